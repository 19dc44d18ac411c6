"""Forward chaining. Rules run in the order of their dependencies, so one pass leaves nothing to change."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import compress
from typing import Any

from couplewise.engine.compiler import Evaluate, compile_condition, compile_value
from couplewise.engine.matcher import Matcher, Operands, Shape
from couplewise.engine.rule import Rule, Status, Term
from couplewise.engine.trace import Outcome, Subject


@dataclass(eq=False, slots=True)
class Step:
    """A rule with the terms that are still open, and under `each` one entry of its list."""

    rule: Rule
    terms: tuple[Term, ...]
    entry: Any = None
    quiet: bool = False  # a pass need not be recorded
    _variants: dict[tuple[Any, ...], "Step"] = field(default_factory=dict, repr=False)

    def variant(self, terms: tuple[Term, ...], entry: Any, quiet: bool = False) -> "Step":
        """The same object each time, so that the many lists of steps share them."""
        if terms == self.terms and entry == self.entry and quiet == self.quiet:
            return self
        key = (terms, entry, quiet)
        if key not in self._variants:
            self._variants[key] = Step(self.rule, terms, entry, quiet, self._variants)
        return self._variants[key]


def for_each_entry(step: Step, values: Mapping[str, Any]) -> Sequence[Step]:
    if not step.rule.each:
        return (step,)
    return [step.variant(step.terms, entry) for entry in values.get(step.rule.each[1]) or ()]


def in_chaining_order(rules: Iterable[Rule], urgency: Callable[[Rule], Any]) -> list[Rule]:
    """The most urgent conclusions first, each just after the rules that set the facts it reads."""
    setters: dict[str, list[Rule]] = {}
    conclusions: list[Rule] = []
    for rule in sorted(rules, key=lambda rule: (-rule.priority, rule.id)):
        (setters.setdefault(rule.target, []) if rule.sets_fact else conclusions).append(rule)
    ordered: list[Rule] = []

    def supply(facts: Iterable[str]) -> None:
        for fact in facts:
            if rivals := setters.pop(fact, None):
                supply(name for rule in rivals for name in rule.reads)
                ordered.extend(rivals)

    for rule in sorted(conclusions, key=urgency):
        supply(rule.reads)
        ordered.append(rule)
    supply(sorted(setters))
    return ordered


class Chainer:
    def __init__(self, matcher: Matcher) -> None:
        self._matcher = matcher
        self._sieves: dict[str, tuple[Evaluate, Callable[[Operands], bool], Shape]] = {}

    def holding(self, term: Term, subjects: Sequence[Subject]) -> list[Subject]:
        """The subjects of which a term is true."""
        try:
            operands, remembered, shape = self._sieves[term.text]
        except KeyError:
            condition = compile_condition(term.text)
            operands, shape = condition.operands, condition.holds
            remembered = self._matcher.decided(shape).__getitem__
            self._sieves[term.text] = operands, remembered, shape
        rows = operands(subjects)
        try:
            return [*compress(subjects, map(remembered, rows))]
        except KeyError:
            return [*compress(subjects, self._matcher.decide(shape, rows))]

    def run(
        self,
        steps: Iterable[Step],
        subjects: list[Subject],
        *,
        stop_failed: bool = False,
        stop_withheld: bool = False,
    ) -> None:
        """Applies the steps. A subject that is stopped meets no further ones."""
        holding = self.holding
        for step in steps:
            if not subjects:
                return
            rule = step.rule
            action, chosen = rule.action, subjects
            if rule.sets_fact:
                fact = rule.target
                chosen = [s for s in chosen if s.values.get(fact) is None and fact not in s.set_by]
            elif rule.otherwise:
                chosen = [subject for subject in chosen if not _is_judged(subject, step)]
            if rule.each:
                bind(step, chosen)
            for term in step.terms:
                if not chosen:
                    break
                chosen = holding(term, chosen)
            if not chosen:
                continue
            if rule.sets_fact:
                _set_fact(rule, chosen)
            elif action == "check":
                self._check(step, chosen)
                if stop_failed and rule.status == "fail":
                    subjects = [subject for subject in subjects if not subject.failure]
            elif action == "prefer":
                _add_points(step, chosen)
            else:
                _note(step, chosen)
                if stop_withheld:
                    subjects = [subject for subject in subjects if not subject.withheld_by]

    def _check(self, step: Step, subjects: list[Subject]) -> None:
        rule, entry, quiet = step.rule, step.entry, step.quiet
        for fact in rule.needs:
            for subject in () if quiet else subjects:
                if subject.values.get(fact) is None:
                    subject.record(Outcome(rule, "not_checked", subject, entry))
            subjects = [subject for subject in subjects if subject.values.get(fact) is not None]
        if rule.formula is None or not subjects:
            for subject in subjects:
                subject.record(Outcome(rule, rule.status, subject, entry))
            return
        condition, decide = compile_condition(rule.formula), self._matcher.decide
        rows = condition.operands(subjects)
        for subject, row, holds in zip(subjects, rows, decide(condition.surely_holds, rows), strict=True):
            if holds:
                if not quiet:
                    subject.outcomes.append(Outcome(rule, "pass", subject, entry, row))
                continue
            status: Status = rule.status
            # Unknown never passes, and fails only where the rest decides. Mere advice stays advice.
            if status == "fail" and None in row and not decide(condition.surely_fails, [row])[0]:
                status = "consult"
            subject.record(Outcome(rule, status, subject, entry, row))


def bind(step: Step, subjects: Sequence[Subject]) -> None:
    if step.rule.each:
        for subject in subjects:
            subject.values[step.rule.each[0]] = step.entry


def _is_judged(subject: Subject | None, step: Step) -> bool:
    fallback = step.rule
    while subject:
        for outcome in subject.outcomes:
            rule = outcome.rule
            if (
                rule.target == fallback.target
                and rule.action == "check"
                and rule.house == fallback.house
                and (outcome.entry == step.entry or not fallback.each)
            ):
                return True
        subject = subject.parent
    return False


def _set_fact(rule: Rule, subjects: list[Subject]) -> None:
    for subject, value in zip(subjects, compile_value(rule.formula or "")(subjects), strict=True):
        subject.values[rule.target] = value
        subject.set_by[rule.target] = rule


def _add_points(step: Step, subjects: list[Subject]) -> None:
    for subject, points in zip(subjects, compile_value(step.rule.formula or "")(subjects), strict=True):
        if points and points > 0:
            subject.points += points
            subject.outcomes.append(Outcome(step.rule, "pass", subject, step.entry, (points,)))


def _note(step: Step, subjects: list[Subject]) -> None:
    for subject in subjects:
        subject.outcomes.append(Outcome(step.rule, "warn", subject, step.entry))
        if step.rule.action == "withhold" and not subject.withheld_by:
            subject.withheld_by = step.rule
