"""What one rule concluded: a check, a preference or a warning."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

from couplewise.engine.rule import Rule, Status
from couplewise.result.figures import Figure, plain
from couplewise.result.narration import Narrator
from couplewise.source import Source

SEVERITY: dict[Status, int] = {"pass": 0, "not_checked": 1, "warn": 2, "consult": 3, "fail": 4}


@dataclass(eq=False)
class Check:
    check: str
    definition: Rule = field(repr=False)
    status: Status
    required: float | None  # the demand with all factors applied
    available: float | None
    is_ceiling: bool  # `available` is an upper limit, not a lower one
    entry: Any  # the society, standard or property that it is about
    deciding: bool  # the first failure in the order of screening
    values: Mapping[str, Any] = field(repr=False)  # the facts as the rule saw them, untraced
    read: Callable[[], Mapping[str, Figure]] = field(repr=False)
    narrator: Narrator = field(repr=False)

    @property
    def rule(self) -> str:
        return self.definition.id

    @property
    def source(self) -> Source:
        cited = self.definition.cites
        return (self.inputs[cited].source if cited else None) or self.definition.source

    @property
    def unit(self) -> str | None:
        return self.definition.unit

    @cached_property
    def inputs(self) -> Mapping[str, Figure]:
        return self.read()

    @property
    def text(self) -> str:
        return self.narrator.check_text(self)

    @property
    def utilisation(self) -> float | None:
        """Demand over capacity. A temperature has no true zero on its scale, and so no utilisation."""
        if self.is_ceiling and self.required is not None and self.available and self.unit != "°C":
            return self.required / self.available
        return None

    def to_dict(self, *, with_inputs: bool = True) -> dict[str, Any]:
        told = {
            "check": self.check,
            "rule": self.rule,
            "status": self.status,
            "required": plain(self.required),
            "available": plain(self.available),
            "unit": self.unit,
            "utilisation": plain(self.utilisation),
            "about": self.entry,
            "formula": self.definition.formula,
            "text": self.text,
            "source": self.source.to_dict(),
            "house_rule": self.definition.house,
        }
        if with_inputs:
            told["inputs"] = [figure.key for figure in self.inputs.values() if figure.origin != "name"]
        return told


class Preference(NamedTuple):
    definition: Rule
    points: float
    inputs: Mapping[str, Figure]
    narrator: Narrator

    def to_dict(self) -> dict[str, Any]:
        return {"preference": self.definition.target, "points": plain(self.points)} | _told(self)


class Notice(NamedTuple):
    """A rule's warning about the drive itself."""

    definition: Rule
    inputs: Mapping[str, Figure]
    narrator: Narrator

    def to_dict(self) -> dict[str, Any]:
        return {"warning": self.definition.target} | _told(self)


def _told(part: Preference | Notice) -> dict[str, Any]:
    rule = part.definition
    return {
        "rule": rule.id,
        "text": part.narrator.sentence(rule, part.inputs),
        "source": rule.source.to_dict(),
        "house_rule": rule.house,
    }
