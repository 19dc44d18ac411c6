"""Leaves out the steps and terms that an earlier stage has already decided."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any

from couplewise.engine.chaining import Chainer, Step, bind
from couplewise.engine.rule import Term
from couplewise.engine.trace import Subject

# Whether a term is true of all subjects, of none, or (None) of some.
Truth = bool | None
# A term, with the entry under `each` if it reads that.
Test = Term | tuple[Term, Any]


class Narrowing:
    """The terms of some steps that can be decided early, for all subjects that follow."""

    def __init__(self, steps: Iterable[Step], is_settled: Callable[[Term], bool]) -> None:
        self._tests: dict[Test, Step] = {}
        for step in steps:
            for term in filter(is_settled, step.terms):
                self._tests.setdefault(_test(term, step), step)

    def truths(self, chainer: Chainer, subjects: Sequence[Subject]) -> tuple[Truth, ...]:
        truths = []
        for test, step in self._tests.items():
            term = test if isinstance(test, Term) else test[0]
            if term is not test:
                bind(step, subjects)
            count = len(chainer.holding(term, subjects))
            truths.append(None if 0 < count < len(subjects) else count > 0)
        return tuple(truths)

    def applied(self, steps: Iterable[Step], truths: Sequence[Truth]) -> list[Step]:
        truth_of = dict(zip(self._tests, truths, strict=True))
        return narrowed(steps, lambda term, step: truth_of.get(_test(term, step)))


def narrowed(steps: Iterable[Step], truth_of: Callable[[Term, Step], Truth]) -> list[Step]:
    """Without the steps that hold for none, and without the terms that are true of all."""
    left = []
    for step in steps:
        open_terms = []
        for term in step.terms:
            truth = truth_of(term, step)
            if truth is False:
                break
            if truth is None:
                open_terms.append(term)
        else:
            left.append(step.variant(tuple(open_terms), step.entry))
    return left


def for_verdicts_only(steps: Sequence[Step], wanted: set[str], awaited: set[str]) -> list[Step]:
    """Without advice, and without facts that nothing later reads.

    `wanted` (facts) and `awaited` (checks that an `otherwise` rule looks for) grow with the kept steps.
    """
    kept = []
    for step in reversed(steps):
        rule, terms, entry = step.rule, step.terms, step.entry
        is_advice = rule.action == "check" and rule.status not in ("fail", "consult")
        if rule.target in wanted if rule.sets_fact else rule.target in awaited or not is_advice:
            wanted.update(rule.formula_reads, rule.needs, *(term.reads for term in terms))
            kept.append(step.variant(terms, entry, quiet=rule.target not in awaited))
            if rule.otherwise:
                awaited.add(rule.target)
    return kept[::-1]


def _test(term: Term, step: Step) -> Test:
    return (term, step.entry) if step.rule.each and step.rule.each[0] in term.reads else term
