"""What the rules leave behind on the thing that they reason about."""

from collections.abc import Iterator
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

    __slots__ = ("consults", "failure", "outcomes", "parent", "points", "set_by", "values", "withheld_by")

    def __init__(self, facts: dict[str, Any], parent: "Subject | None" = None) -> None:
        self.parent = parent
        self.values: dict[str, Any] = parent.values | facts if parent else dict(facts)
        self.set_by: dict[str, Rule] = {}
        self.outcomes: list[Outcome] = []
        self.failure: Outcome | None = parent.failure if parent else None  # the first one
        self.withheld_by: Rule | None = parent.withheld_by if parent else None
        self.consults: int = parent.consults if parent else 0
        self.points: float = parent.points if parent else 0.0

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
