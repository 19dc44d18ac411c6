"""A candidate after the rules have run on it, and the order of such candidates."""

import math
from collections.abc import Mapping
from typing import Any, NamedTuple

from couplewise.engine.trace import REJECTED, Outcome, Subject
from couplewise.kb.designation import Match
from couplewise.rules.rulebook import BULK

Rank = tuple[Any, ...]


class Judgement(NamedTuple):
    match: Match
    subject: Subject  # of the last stage that it reached
    halves: tuple[Subject, ...] = ()  # the chosen hubs, in the order of the type's halves


def rank(judgement: Judgement, checks: Mapping[str, int]) -> Rank:
    """Smaller is better. A later stage can only worsen it, so an early rank is a bound."""
    subject = judgement.subject
    if subject.failure:
        return REJECTED, bool(subject.withheld_by), miss(subject.failure, checks), listed(judgement)
    return *standing(subject), bulk_of(subject), listed(judgement)


def listed(judgement: Judgement) -> tuple[int, int, int]:
    item = judgement.match.item
    return item.family.position, item.type.position, item.position


def bulk_of(subject: Subject) -> float:
    return subject.values.get(BULK) or math.inf


def standing(subject: Subject) -> Rank:
    """The part of the rank that does not depend on size."""
    return subject.verdict, bool(subject.withheld_by), round(subject.points, 6), subject.consults


def miss(failure: Outcome, checks: Mapping[str, int]) -> tuple[int, int, float]:
    """How far a first failure is from passing: the later in the screening and the narrower, the smaller."""
    shortfall = 0.0
    match failure.operands:
        case (int() | float() as one, int() | float() as other) if one != other:
            shortfall = abs(one - other) / max(abs(one), abs(other))
    return -failure.subject.depth, -checks[failure.rule.target], shortfall
