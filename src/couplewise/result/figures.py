"""A fact together with where it came from."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

from couplewise.engine.rule import Rule
from couplewise.result.narration import Narrator
from couplewise.source import Erratum, Source

RANKING_AIDS = ("plainness",)  # fields of our own, which say nothing about a product


def plain(value: Any) -> Any:
    """A value as JSON holds it. Twelve digits drop the noise of binary arithmetic."""
    if isinstance(value, float):
        return float(f"{value:.12g}") + 0.0 if value - value == 0 else None
    if isinstance(value, dict):
        return {f"{k:g}" if isinstance(k, float) else str(k): plain(v) for k, v in value.items()}
    return [plain(entry) for entry in value] if isinstance(value, tuple | list) else value


@dataclass(eq=False, slots=True)
class Figure:
    """A fact with its origin: given, assumed, derived, catalogue, factor, or a name such as the size."""

    key: str  # the name, with `driver_hub.` or `load_hub.` before a hub's
    name: str
    value: Any
    unit: str | None
    origin: str
    source: Source | None = None
    rule: Rule | None = None
    inputs: Mapping[str, "Figure"] = field(default_factory=dict)  # by the names that the rule uses
    errata: tuple[Erratum, ...] = ()
    over: str | None = None  # the unit of a map's keys
    row: str | None = None  # the element or hub whose row of a table this is

    @property
    def is_for_readers(self) -> bool:
        return self.name not in RANKING_AIDS

    @property
    def is_repaired(self) -> bool:
        """A tabulated figure that is not simply as printed in the current edition."""
        if self.value is None or self.origin not in ("catalogue", "factor"):
            return False
        return bool(self.errata or (self.source and self.source.basis in ("inferred", "older_edition")))

    def to_dict(self, narrator: Narrator) -> dict[str, Any]:
        told = {"value": plain(self.value), "unit": self.unit, "origin": self.origin, "rule": None}
        if self.rule:
            inputs = [figure.key for figure in self.inputs.values()]
            told |= {"rule": self.rule.id, "formula": self.rule.formula, "inputs": inputs}
            told |= {"text": narrator.working(self), "house_rule": self.rule.house}
        if self.source:
            told["source"] = self.source.to_dict()
        if self.errata:
            told["errata"] = [erratum.to_dict() for erratum in self.errata]
        return told


def with_their_inputs(figures: Iterable[Figure]) -> dict[str, Figure]:
    """These figures and all that they rest on, each before its inputs."""
    found: dict[str, Figure] = {}
    waiting = list(figures)[::-1]
    while waiting:
        figure = waiting.pop()
        if figure.key not in found:
            found[figure.key] = figure
            waiting += reversed(list(figure.inputs.values()))
    return found
