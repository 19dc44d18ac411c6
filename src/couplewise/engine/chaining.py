"""Forward chaining. Rules run in the order of their dependencies, so one pass leaves nothing to change."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from itertools import compress
from typing import Any, NamedTuple

from couplewise.engine.compiler import compile_condition, compile_value
from couplewise.engine.matcher import Matcher
from couplewise.engine.rule import Rule, Status, Term
from couplewise.engine.trace import Outcome, Subject


class Step(NamedTuple):
    """A rule with the terms that are still open, and under `each` one entry of its list."""

    rule: Rule
    terms: tuple[Term, ...]
    entry: Any = None


# For how many subjects a term holds, by its text and the step's entry.
Memo = dict[tuple[str, Any], int]
OPEN, UNDECIDED = -1, -2


def steps_of(rule: Rule, values: Mapping[str, Any]) -> list[Step]:
    entries = values.get(rule.each[1]) or () if rule.each else (None,)
    return [Step(rule, rule.terms, entry) for entry in entries]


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


def without_unread(steps: Sequence[Step], wanted: set[str]) -> list[Step]:
    """Drops the rules whose facts nothing later reads. `wanted` grows by what the kept ones read."""
    kept = []
    for step in reversed(steps):
        if not step.rule.sets_fact or step.rule.target in wanted:
            wanted.update(step.rule.reads)
            kept.append(step)
    return kept[::-1]


class Chainer:
    def __init__(self, matcher: Matcher) -> None:
        self._decide = matcher.decide

    def narrow(
        self, steps: Iterable[Step], subjects: Sequence[Subject], settled: Callable[[Term], bool], memo: Memo
    ) -> list[Step]:
        """The steps for these subjects' children: without those that hold for none, or terms true of all."""
        narrowed = []
        for step in steps:
            open_terms = []
            for term in step.terms:
                holding = memo.get((term.text, step.entry), UNDECIDED)
                if holding == UNDECIDED:
                    _bind(step, subjects)
                    holding = len(self._holding(term, subjects)) if settled(term) else OPEN
                    memo[term.text, step.entry] = holding
                if holding == 0:
                    break
                if holding != len(subjects):
                    open_terms.append(term)
            else:
                unchanged = len(open_terms) == len(step.terms)
                narrowed.append(step if unchanged else Step(step.rule, tuple(open_terms), step.entry))
        return narrowed

    def run(
        self,
        steps: Iterable[Step],
        subjects: list[Subject],
        *,
        stop_failed: bool,
        stop_withheld: bool = False,
    ) -> list[Subject]:
        """Applies the steps, and returns the subjects that were not stopped on the way."""
        for step in steps:
            if not subjects:
                break
            rule = step.rule
            chosen = subjects
            if rule.sets_fact:
                fact = rule.target
                chosen = [s for s in chosen if s.values.get(fact) is None and fact not in s.set_by]
            elif rule.otherwise:
                chosen = [subject for subject in chosen if not _is_judged(subject, step)]
            _bind(step, chosen)
            for term in step.terms:
                chosen = chosen and self._holding(term, chosen)
            if not chosen:
                continue
            if rule.sets_fact:
                _set_fact(rule, chosen)
            elif rule.action == "check":
                self._check(step, chosen)
                if stop_failed and rule.status == "fail":
                    subjects = [subject for subject in subjects if not subject.failure]
            elif rule.action == "prefer":
                _add_points(step, chosen)
            else:
                _note(step, chosen)
                if stop_withheld:
                    subjects = [subject for subject in subjects if not subject.withheld_by]
        return subjects

    def _holding(self, term: Term, subjects: Sequence[Subject]) -> list[Subject]:
        condition = compile_condition(term.text)
        return list(compress(subjects, self._decide(condition.holds, condition.operands(subjects))))

    def _check(self, step: Step, subjects: list[Subject]) -> None:
        rule, _, entry = step
        for fact in rule.needs:
            for subject in subjects:
                if subject.values.get(fact) is None:
                    subject.record(Outcome(rule, "not_checked", subject, entry))
            subjects = [subject for subject in subjects if subject.values.get(fact) is not None]
        if rule.formula is None:
            for subject in subjects:
                subject.record(Outcome(rule, rule.status, subject, entry))
            return
        condition = compile_condition(rule.formula)
        rows = condition.operands(subjects)
        for subject, row, holds in zip(
            subjects, rows, self._decide(condition.surely_holds, rows), strict=True
        ):
            status: Status = "pass" if holds else rule.status
            in_doubt = not holds and (None in row or any(value != value for value in row))
            if in_doubt and status != "consult" and not self._decide(condition.surely_fails, [row])[0]:
                # Unknown never passes. Mere advice stays advice.
                status = "warn" if status == "warn" else "consult"
            subject.record(Outcome(rule, status, subject, entry, row))


def _bind(step: Step, subjects: Sequence[Subject]) -> None:
    if step.rule.each:
        for subject in subjects:
            subject.values[step.rule.each[0]] = step.entry


def _is_judged(subject: Subject, step: Step) -> bool:
    return any(
        outcome.rule.target == step.rule.target
        and outcome.rule.action == "check"
        and outcome.rule.house == step.rule.house
        and (outcome.entry == step.entry or not step.rule.each)
        for outcome in subject.all_outcomes()
    )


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
