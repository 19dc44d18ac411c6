"""Which of a family's rules are still open, once the drive and then the types have had their say.

Most terms of `when` ask only about the drive or the type. Drives that answer those alike share one agenda.
"""

from collections.abc import Callable, Hashable, Sequence
from functools import cached_property
from typing import Any, TypeVar

from couplewise.engine.chaining import Chainer, Step, steps_of
from couplewise.engine.narrowing import Narrowing, for_verdicts_only
from couplewise.engine.rule import Term
from couplewise.engine.trace import Subject
from couplewise.kb import KEYS, Family, Item, ProductType
from couplewise.knowledge import Knowledge
from couplewise.rules import Stage
from couplewise.rules.rulebook import BULK, PARTNER, PARTNER_DRIVE

T = TypeVar("T")
Stages = dict[Stage, list[Step]]
LATER = (Stage.ASSEMBLY, Stage.SHAFT, Stage.CANDIDATE)
KEPT = 64


class DriveTruths(dict[Term, bool]):
    """Decides each term about the drive once, however many families ask."""

    def __init__(self, chainer: Chainer, drive: Subject) -> None:
        self._chainer = chainer
        self._drive = [drive]

    def __missing__(self, term: Term) -> bool:
        truth = self[term] = bool(self._chainer.holding(term, self._drive))
        return truth


class FamilyRules:
    def __init__(self, knowledge: Knowledge, family: Family, chainer: Chainer) -> None:
        self.chainer = chainer
        self.plan = plan = knowledge.rulebook.plans[family.name]
        self._factors = knowledge.factors
        has_partners = PARTNER in family.levels
        self.handed_to_partners: set[str] = (
            {*self._factors[PARTNER_DRIVE].values()} if has_partners else set()
        )
        rules = [rule for stage in plan.stages for rule in stage]
        derived = {rule.target for rule in rules if rule.sets_fact}
        self._constant = {"family", *KEYS, *knowledge.catalogue.fields, *knowledge.factors} - derived
        self._lists = sorted({rule.each[1] for rule in rules if rule.each})
        self._variables = {rule.each[0] for rule in rules if rule.each}
        self._by_drive = Narrowing((Step(rule, rule.terms) for rule in rules), self._is_about_drive)
        self._drive_terms = self._by_drive.terms
        self._types = [Subject(knowledge.factors | product_type.facts) for product_type in family.types]
        self._agendas: dict[Hashable, Agenda] = {}
        self._points: dict[Hashable, dict[Item, float]] = {}

    def agenda(self, drive: Subject, truths: DriveTruths) -> "Agenda":
        answers = tuple(map(truths.__getitem__, self._drive_terms))

        def narrowed() -> Agenda:
            stages: Stages = {}
            for stage in (Stage.TYPE, *LATER):
                steps = (step for rule in self.plan.stages[stage] for step in steps_of(rule, drive.values))
                stages[stage] = self._by_drive.applied(steps, answers)
            by_family = Narrowing(stages[Stage.TYPE], self.is_constant)
            stages[Stage.TYPE] = by_family.applied(
                stages[Stage.TYPE], by_family.truths(self.chainer, self._types)
            )
            return Agenda(self, stages)

        return _remembered(self._agendas, (answers, *map(drive.values.get, self._lists)), narrowed)

    def constant_points(self, product_type: ProductType, steps: tuple[Step, ...]) -> dict[Item, float]:
        """The points that each candidate of a type gets from steps that read only the catalogue."""

        def counted() -> dict[Item, float]:
            subjects = {item: Subject(self._factors | item.facts) for item in product_type.items}
            self.chainer.run(steps, list(subjects.values()))
            return {item: subject.points for item, subject in subjects.items()}

        return _remembered(self._points, (product_type, steps), counted)

    def is_constant(self, term: Term) -> bool:
        return self._constant.issuperset(term.reads)

    def is_about_type(self, term: Term) -> bool:
        return all(self.plan.fact_stages.get(name, Stage.DRIVE) <= Stage.TYPE for name in term.reads)

    def _is_about_drive(self, term: Term) -> bool:
        return self.plan.fact_stages.keys().isdisjoint(term.reads) and self._variables.isdisjoint(term.reads)


class Agenda:
    """A family's rules for one kind of drive."""

    def __init__(self, rules: FamilyRules, stages: Stages) -> None:
        self._rules = rules
        self._stages = stages
        self.type_steps = stages[Stage.TYPE]
        self._by_type = Narrowing((step for stage in LATER for step in stages[stage]), rules.is_about_type)
        self._schedules: dict[Hashable, Schedule] = {}

    def schedule(self, types: Sequence[Subject]) -> "Schedule":
        truths = self._by_type.truths(self._rules.chainer, types)

        def narrowed() -> Schedule:
            return Schedule(self._rules, {s: self._by_type.applied(self._stages[s], truths) for s in LATER})

        return _remembered(self._schedules, truths, narrowed)


class Schedule:
    """The steps of the candidate, shaft and assembly stages for some types."""

    def __init__(self, rules: FamilyRules, steps: Stages) -> None:
        self.rules = rules
        self.steps = steps
        stages = rules.plan.fact_stages
        self.without_hubs = [step for step in steps[Stage.SHAFT] if step.rule not in rules.plan.sided]
        read = (name for step in steps[Stage.ASSEMBLY] for name in step.rule.reads)
        self.from_hubs = {name for name in read if stages.get(name) == Stage.SHAFT or "." in name}

    @cached_property
    def lean(self) -> "Schedule":
        """Only what verdict, rank and the choice of hubs depend on."""
        wanted: set[str] = {BULK, *self.rules.handed_to_partners}
        awaited: set[str] = set()
        steps = {}
        for stage in LATER:
            steps[stage] = for_verdicts_only(self.steps[stage], wanted, awaited)
            wanted.update([name.partition(".")[2] for name in wanted if "." in name])
        return Schedule(self.rules, steps)

    @cached_property
    def seen_by_hubs(self) -> list[str]:
        """The facts of a candidate that its hubs' rules can see."""
        read = {name for step in self.steps[Stage.SHAFT] for name in step.rule.reads}
        read |= {"driver_shaft", "load_shaft", "driver_keyed", "load_keyed", *self.rules.handed_to_partners}
        read |= {name.rpartition(".")[2] for name in self.from_hubs}
        return sorted(read & self.rules.plan.fact_stages.keys())

    @cached_property
    def hubs_look_back(self) -> bool:
        return any(step.rule.otherwise for step in self.steps[Stage.SHAFT])

    @cached_property
    def constant_preferences(self) -> tuple[Step, ...]:
        return tuple(
            step
            for step in self.steps[Stage.CANDIDATE]
            if step.rule.action == "prefer"
            and all(map(self.rules.is_constant, (*step.terms, Term("", step.rule.formula_reads))))
        )


def _remembered(kept: dict[Hashable, T], key: Any, make: Callable[[], T]) -> T:
    found = kept.get(key)
    if found is None:
        if len(kept) >= KEPT:
            kept.clear()
        found = kept[key] = make()
    return found
