"""What reading a drive gives."""

from dataclasses import dataclass, field
from typing import Any

Value = float | bool | str | tuple[str, ...] | tuple[float, ...] | dict[float, float]


@dataclass(frozen=True)
class Reading:
    """How one fact was read, so that a report can echo it."""

    key: str
    text: str
    value: Value
    unit: str | None = None
    from_key: str | None = None  # set where another key's text yielded this fact
    entries: tuple[str, ...] = ()  # the entries of facts/applications.yaml that matched


@dataclass(frozen=True)
class Notice:
    """A doubt about the input. Its sentence stands under `notices` in the wording."""

    code: str
    key: str
    details: dict[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Read:
    """What one value gave: its own reading first, then those it yielded."""

    readings: tuple[Reading, ...] = ()
    warnings: tuple[Notice, ...] = ()

    @property
    def value(self) -> Value | None:
        return self.readings[0].value if self.readings else None


@dataclass(frozen=True)
class Drive:
    given: dict[str, Any]  # JSON data that reads to the same values again
    values: dict[str, Value]
    readings: dict[str, Reading]
    warnings: tuple[Notice, ...]
