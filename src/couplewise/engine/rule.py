"""A checked rule, as the engine runs it."""

from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple

from couplewise.source import Source

Action = Literal["derive", "assume", "check", "prefer", "withhold", "warn"]
Status = Literal["pass", "warn", "fail", "consult", "not_checked"]


class Term(NamedTuple):
    """One of the parts of `when` that are joined by `and`."""

    text: str
    reads: tuple[str, ...]


@dataclass(frozen=True, eq=False)
class Rule:
    id: str
    action: Action
    target: str  # the fact, check, preference or warning
    source: Source
    place: str
    house: bool = False
    when: str | None = None
    terms: tuple[Term, ...] = ()
    formula: str | None = None  # the value, the requirement or the penalty
    formula_reads: tuple[str, ...] = ()
    unit: str | None = None
    status: Status = "fail"  # what a check gives if its requirement fails, or if it has none
    priority: int = 0
    needs: tuple[str, ...] = ()
    otherwise: bool = False
    each: tuple[str, ...] = ()  # the variable, and the list that it runs over
    shows: tuple[str, ...] = ()
    cites: str | None = None  # the fact whose source a check reports as its own
    families: tuple[str, ...] = ()
    products: tuple[str, ...] = ()
    text: str | None = None  # plain text, for a rule that has no wording file
    text_de: str | None = None

    @cached_property
    def sets_fact(self) -> bool:
        return self.action in ("derive", "assume")

    @cached_property
    def reads(self) -> tuple[str, ...]:
        """Every fact that the rule needs, other than its own loop variable."""
        tested = (name for term in self.terms for name in term.reads)
        names = dict.fromkeys((*self.formula_reads, *tested, *self.needs, *self.shows, *self.each[1:]))
        return tuple(name for name in names if name not in self.each[:1])
