"""Where a figure or a rule comes from."""

from dataclasses import dataclass
from typing import Any

HOUSE_DOCUMENT = "house rules"  # of a house rule that names none


@dataclass(frozen=True)
class Source:
    document: str
    title: str
    basis: str  # printed, inferred, older_edition, standard or policy
    page: int | str | None = None
    section: str | None = None
    reason: str | None = None
    reason_de: str | None = None

    def to_dict(self) -> dict[str, Any]:
        optional = {key: value for key in ("section", "reason") if (value := getattr(self, key))}
        return {"document": self.document, "page": self.page, "basis": self.basis, **optional}


@dataclass(frozen=True)
class Erratum:
    """A repair of the source: what it prints, and why another figure is used."""

    printed: str | None
    basis: str
    reason: str
    reason_de: str

    def to_dict(self) -> dict[str, Any]:
        return {"printed": self.printed, "basis": self.basis, "reason": self.reason}
