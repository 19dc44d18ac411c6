"""What the rules leave behind on the thing that they reason about."""

from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from couplewise.engine.rule import Rule, Status

SUITABLE, CONSULT, REJECTED = range(3)


class Outcome(NamedTuple):
    rule: Rule
    status: Status
    subject: "Subject"
    entry: Any = None  # the loop variable's value, under `each`
    operands: tuple[Any, ...] = ()  # as the matcher saw them; a preference has its points here
    partner: Any = None  # where it was concluded about another product, which this one includes


class Subject:
    """Facts, and what rules concluded from them. A child starts from its parent's facts and standing."""

    __slots__ = (
        "consults",
        "depth",
        "failure",
        "outcomes",
        "parent",
        "points",
        "set_by",
        "values",
        "withheld_by",
    )

    def __init__(self, facts: dict[str, Any], parent: "Subject | None" = None) -> None:
        self.parent = parent
        self.set_by: dict[str, Rule] = {}
        self.outcomes: list[Outcome] = []
        if parent is None:
            self.values: dict[str, Any] = dict(facts)
            self.failure: Outcome | None = None  # the first one
            self.withheld_by: Rule | None = None
            self.consults: int = 0
            self.points: float = 0.0
            self.depth: int = 0
        else:
            self.values = parent.values | facts
            self.failure, self.withheld_by = parent.failure, parent.withheld_by
            self.consults, self.points, self.depth = parent.consults, parent.points, parent.depth + 1

    def with_only(self, names: Iterable[str]) -> "Subject":
        """A twin with fewer facts, whose children are cheaper to make."""
        twin = Subject({name: self.values[name] for name in self.values.keys() & names})
        twin.parent, twin.depth, twin.outcomes = self.parent, self.depth, self.outcomes
        twin.failure, twin.withheld_by = self.failure, self.withheld_by
        twin.consults, twin.points = self.consults, self.points
        return twin

    @property
    def verdict(self) -> int:
        return REJECTED if self.failure else CONSULT if self.consults else SUITABLE

    def record(self, outcome: Outcome) -> None:
        self.outcomes.append(outcome)
        if outcome.status == "consult":
            self.consults += 1
        elif outcome.status == "fail" and not self.failure:
            self.failure = outcome

    def all_outcomes(self) -> Iterator[Outcome]:
        if self.parent:
            yield from self.parent.all_outcomes()
        yield from self.outcomes
