"""Which of a family's rules are still open, once the drive and then the types have had their say.

Most terms of `when` ask only about the drive or the type. Drives that answer those alike share one agenda.
"""

import itertools
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from functools import cached_property
from typing import Any, NamedTuple, TypeVar

from couplewise.engine.chaining import Chainer, Step, for_each_entry
from couplewise.engine.narrowing import Narrowing, Truth, for_verdicts_only, narrowed
from couplewise.engine.rule import Rule, Term
from couplewise.engine.trace import Subject
from couplewise.kb import Family, Item, ProductType
from couplewise.knowledge import Knowledge
from couplewise.rules import Stage
from couplewise.rules.constants import constant_names
from couplewise.rules.rulebook import BULK, PARTNER, PARTNER_DRIVE
from couplewise.selection.judgement import bulk_of

T = TypeVar("T")
Stages = dict[Stage, list[Step]]
LATER = (Stage.ASSEMBLY, Stage.SHAFT, Stage.CANDIDATE)
SHAFTS = ("driver_shaft", "load_shaft", "driver_keyed", "load_keyed")
KEPT = 256
Bound = tuple[float, float]


class Gate(NamedTuple):
    """A rule's terms about the drive alone, and the step that is left if they hold."""

    terms: tuple[Term, ...]
    step: Step


class OpenSteps(dict[Rule, Sequence[Step]]):
    """What one drive leaves of each rule. A term is decided once, however many rules and families ask."""

    def __init__(self, chainer: Chainer, drive: Subject, gates: Mapping[Rule, Gate]) -> None:
        self._chainer = chainer
        self._drive = drive
        self._gates = gates
        self._truths: dict[str, bool] = {}

    def __missing__(self, rule: Rule) -> Sequence[Step]:
        terms, step = self._gates[rule]
        steps: Sequence[Step] = ()
        for term in terms:
            if term.text not in self._truths:
                self._truths[term.text] = bool(self._chainer.holding(term, [self._drive]))
            if not self._truths[term.text]:
                break
        else:
            steps = for_each_entry(step, self._drive.values)
        self[rule] = steps
        return steps


class ProductRules:
    """What is kept between drives for the families of one product."""

    def __init__(self, knowledge: Knowledge, product: str, chainer: Chainer) -> None:
        self.drive_steps = [Step(rule, rule.terms) for rule in knowledge.rulebook.drive_rules[product]]
        self._knowledge = knowledge
        self._chainer = chainer
        self.gates: dict[Rule, Gate] = {}
        self._families: dict[Family, FamilyRules] = {}

    def of(self, family: Family) -> "FamilyRules":
        if family not in self._families:
            rules = FamilyRules(self._knowledge, family, self._chainer)
            for rule in rules.all - self.gates.keys():
                later = {*rule.each[:1], *(rules.plan.fact_stages.keys() & rule.reads)}
                early = tuple(term for term in rule.terms if later.isdisjoint(term.reads))
                self.gates[rule] = Gate(early, Step(rule, tuple(t for t in rule.terms if t not in early)))
            self._families[family] = rules
        return self._families[family]


class FamilyRules:
    def __init__(self, knowledge: Knowledge, family: Family, chainer: Chainer) -> None:
        self.chainer = chainer
        self.plan = plan = knowledge.rulebook.plans[family.name]
        self._factors = knowledge.factors
        has_partners = PARTNER in family.levels
        self.handed_to_partners: set[str] = (
            {*self._factors[PARTNER_DRIVE].values()} if has_partners else set()
        )
        self._constant = constant_names(plan, knowledge.catalogue)
        self.decided = knowledge.constant_terms[family.name]
        self._every_type = (1 << len(family.names["type"])) - 1
        never = {text for text, (_, types) in self.decided.items() if types == self._every_type}
        self._possible = [
            [rule for rule in stage if never.isdisjoint([term.text for term in rule.terms])]
            for stage in plan.stages
        ]
        self.all = {rule for stage in self._possible for rule in stage}
        self._for_family: dict[Step, Step] = {}
        self._agendas: dict[Hashable, Agenda] = {}
        self._bounds: dict[Hashable, dict[Item, Bound]] = {}

    def type_steps(self, left: OpenSteps) -> list[Step]:
        steps = self._open(Stage.TYPE, left)
        for step in steps:
            if step not in self._for_family:
                (self._for_family[step],) = self.for_types([step], self._every_type)
        return [*map(self._for_family.__getitem__, steps)]

    def for_types(self, steps: Iterable[Step], types: int) -> list[Step]:
        """What the catalogue leaves of these steps for some types, given as bits."""

        def truth_of(term: Term, _: Step) -> Truth:
            always, never = self.decided.get(term.text, (0, 0))
            return True if always & types == types else False if never & types == types else None

        return narrowed(steps, truth_of)

    def agenda(self, left: OpenSteps) -> "Agenda":
        stages = tuple(self._open(stage, left) for stage in LATER)
        return _remembered(self._agendas, stages, lambda: Agenda(self, dict(zip(LATER, stages, strict=True))))

    def bounds(self, product_type: ProductType, steps: tuple[Step, ...]) -> dict[Item, Bound]:
        """Each candidate's points and bulk from steps that read only the catalogue, best first."""

        def counted() -> dict[Item, Bound]:
            subjects = {item: Subject(self._factors | item.facts) for item in product_type.items}
            self.chainer.run(steps, list(subjects.values()))
            sized = any(step.rule.sets_fact for step in steps)
            found = {item: (s.points, bulk_of(s) if sized else 0.0) for item, s in subjects.items()}
            return dict(sorted(found.items(), key=lambda entry: entry[1]))

        return _remembered(self._bounds, (product_type, steps), counted)

    def _open(self, stage: Stage, left: OpenSteps) -> tuple[Step, ...]:
        return tuple(itertools.chain.from_iterable(map(left.__getitem__, self._possible[stage])))

    def is_constant(self, term: Term) -> bool:
        return self._constant.issuperset(term.reads)

    def is_about_type(self, term: Term) -> bool:
        """Whether the type stage settles a term that the catalogue alone does not."""
        stages = (self.plan.fact_stages.get(name, Stage.DRIVE) for name in term.reads)
        return term.text not in self.decided and max(stages, default=Stage.DRIVE) <= Stage.TYPE


class Agenda:
    """A family's rules after the type stage, for one kind of drive."""

    def __init__(self, rules: FamilyRules, stages: Mapping[Stage, Sequence[Step]]) -> None:
        self._rules = rules
        self._stages = stages
        self._by_type = Narrowing((step for stage in LATER for step in stages[stage]), rules.is_about_type)
        self._schedules: dict[Hashable, Schedule] = {}

    def schedule(self, types: Mapping[ProductType, Subject]) -> "Schedule":
        truths = self._by_type.truths(self._rules.chainer, list(types.values()))
        bits = sum(1 << product_type.position for product_type in types)

        def planned() -> Schedule:
            left = {stage: self._rules.for_types(self._stages[stage], bits) for stage in LATER}
            return Schedule(
                self._rules, {stage: self._by_type.applied(left[stage], truths) for stage in LATER}
            )

        return _remembered(self._schedules, (bits, truths), planned)


class Schedule:
    """The steps of the candidate, shaft and assembly stages for some types."""

    def __init__(self, rules: FamilyRules, steps: Stages) -> None:
        self.rules = rules
        self.steps = steps

    @cached_property
    def without_hubs(self) -> list[Step]:
        return [step for step in self.steps[Stage.SHAFT] if step.rule not in self.rules.plan.sided]

    @cached_property
    def from_hubs(self) -> set[str]:
        """The facts of the chosen hubs that the assembly's rules read."""
        read = (name for step in self.steps[Stage.ASSEMBLY] for name in step.rule.reads)
        return {name for name in read if self.rules.plan.fact_stages.get(name) == Stage.SHAFT or "." in name}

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
    def facts(self) -> set[str]:
        """Every fact that these steps, the choice of hubs or the rank can read."""
        read = {
            name.rpartition(".")[2]
            for steps in self.steps.values()
            for step in steps
            for name in step.rule.reads
        }
        return read | {BULK, *SHAFTS, *self.rules.handed_to_partners}

    @cached_property
    def seen_by_hubs(self) -> list[str]:
        """The facts of a candidate that its hubs' rules can see."""
        read = {name for step in self.steps[Stage.SHAFT] for name in step.rule.reads}
        read |= {*SHAFTS, *self.rules.handed_to_partners}
        read |= {name.rpartition(".")[2] for name in self.from_hubs}
        return sorted(read & self.rules.plan.fact_stages.keys())

    @cached_property
    def hubs_look_back(self) -> bool:
        return any(step.rule.otherwise for step in self.steps[Stage.SHAFT])

    @cached_property
    def constant_ranking(self) -> tuple[Step, ...]:
        """The steps that rank a candidate alike for every drive. Its bulk counts only if all its rules do."""

        def is_constant(step: Step) -> bool:
            return all(map(self.rules.is_constant, (*step.terms, Term("", step.rule.formula_reads))))

        steps = self.steps[Stage.CANDIDATE]
        sizing = [step for step in steps if step.rule.sets_fact and step.rule.target == BULK]
        preferences = [step for step in steps if step.rule.action == "prefer" and is_constant(step)]
        return (*preferences, *(sizing if all(map(is_constant, sizing)) else ()))


def _remembered(kept: dict[Hashable, T], key: Any, make: Callable[[], T]) -> T:
    found = kept.get(key)
    if found is None:
        if len(kept) >= KEPT:
            kept.clear()
        found = kept[key] = make()
    return found
