"""The stages of a selection: drive facts, then each family's types, candidates, shafts and assemblies."""

import itertools
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

from couplewise.engine.chaining import Chainer, Memo, Step, steps_of, without_unread
from couplewise.engine.matcher import Matcher, chosen_matcher
from couplewise.engine.rule import Rule
from couplewise.engine.trace import Subject
from couplewise.kb import Family, ProductType
from couplewise.kb.designation import Match
from couplewise.knowledge import Knowledge
from couplewise.rules import Plan, Stage
from couplewise.rules.rulebook import BULK
from couplewise.selection.hubs import assemble, choose_halves, hub_options, on_its_own
from couplewise.selection.judgement import Judgement, Rank, rank, standing

MatchesOf = Callable[[ProductType], Sequence[Match]]
FIRST_TRANCHE = 2


class Screening:
    """One drive against the knowledge."""

    def __init__(
        self, knowledge: Knowledge, values: Mapping[str, Any], matcher: Matcher | None = None
    ) -> None:
        self.knowledge = knowledge
        self.given = values
        self.matcher = matcher or chosen_matcher()
        self.chainer = Chainer(self.matcher)
        self.drive = Subject(knowledge.factors | dict(values))
        self.product: str = values.get("product") or knowledge.vocabulary.default_product
        rules = knowledge.rulebook.drive_rules[self.product]
        # The steps are made as they run, since the list under `each` may itself be derived.
        steps = (step for rule in rules for step in steps_of(rule, self.drive.values))
        self.chainer.run(steps, [self.drive], stop_failed=False)
        self._gated: dict[Rule, list[Step]] = {}
        self._memo: Memo = {}

    def judge(self, matches: Iterable[Match], *, stop_withheld: bool = False) -> list[Judgement]:
        """Every rule on every one of these, best first."""
        judged = []
        for family, by_type in grouped(matches).items():
            run = FamilyRun(self, family, list(by_type), stop_failed=False, stop_withheld=stop_withheld)
            judged += run.assemblies(run.candidates(run.offered, by_type.__getitem__))
        return sorted(judged, key=self.rank)

    def rank(self, judgement: Judgement) -> Rank:
        return rank(judgement, self.knowledge.rulebook.checks)

    def open_steps(self, plan: Plan, stage: Stage) -> list[Step]:
        """A stage's rules, less those that the drive alone rules out."""
        steps = []
        for rule in plan.stages[stage]:
            gated = self._gated.get(rule)
            if gated is None:
                gated = self._gated[rule] = self.chainer.narrow(
                    steps_of(rule, self.drive.values),
                    [self.drive],
                    lambda term: not plan.stage_of(term),
                    self._memo,
                )
            steps += gated
        return steps


class FamilyRun:
    """Some types of one family. With `stop_failed`, a candidate leaves the screening at its first failure."""

    def __init__(
        self,
        screening: Screening,
        family: Family,
        types: list[ProductType],
        *,
        stop_failed: bool,
        stop_withheld: bool,
    ) -> None:
        self._screening = screening
        self._checks = screening.knowledge.rulebook.checks
        self._plan = plan = screening.knowledge.rulebook.plans[family.name]
        self._stop_failed, self._stop_withheld = stop_failed, stop_withheld
        self.types = {product_type: Subject(product_type.facts, screening.drive) for product_type in types}
        going = self._run(screening.open_steps(plan, Stage.TYPE), list(self.types.values()))
        self.offered = [t for t, subject in self.types.items() if not (stop_withheld and subject.withheld_by)]
        self._steps: dict[Stage, list[Step]] = {}
        memo: Memo = {}
        wanted = {BULK}
        for stage in (Stage.ASSEMBLY, Stage.SHAFT, Stage.CANDIDATE):
            steps = screening.open_steps(plan, stage) if going else []
            steps = screening.chainer.narrow(
                steps, going, lambda term: plan.stage_of(term) <= Stage.TYPE, memo
            )
            self._steps[stage] = without_unread(steps, wanted) if stop_failed else steps
            wanted.update([name.partition(".")[2] for name in wanted if "." in name])
        self._from_hubs = {
            name
            for step in self._steps[Stage.ASSEMBLY]
            for name in step.rule.reads
            if plan.fact_stages.get(name) == Stage.SHAFT or "." in name
        }

    def candidates(self, types: Iterable[ProductType], matches_of: MatchesOf) -> list[Judgement]:
        judged = []
        for product_type in types:
            parent = self.types[product_type]
            matches = matches_of(product_type)
            # All candidates of a failed type fail alike, so a screening needs only one.
            matches = matches[:1] if self._stop_failed and parent.failure else matches
            judged += [Judgement(match, Subject(match.item.facts, parent)) for match in matches]
        self._run(self._steps[Stage.CANDIDATE], [judgement.subject for judgement in judged])
        return [
            judgement for judgement in judged if not (self._stop_withheld and judgement.subject.withheld_by)
        ]

    def assemblies(self, candidates: Sequence[Judgement]) -> list[Judgement]:
        options = [hub_options(judgement) for judgement in candidates]
        self._run(self._steps[Stage.SHAFT], [hub for hubs in options for hub in hubs.values()])
        judged = []
        for judgement, hubs in zip(candidates, options, strict=True):
            halves = choose_halves(judgement, hubs, self._checks) if hubs else ()
            checked = halves or (self._without_hubs(judgement.subject),)
            assembly = assemble(judgement.subject, checked, self._from_hubs, self._checks)
            judged.append(Judgement(judgement.match, assembly, halves))
        self._run(self._steps[Stage.ASSEMBLY], [judgement.subject for judgement in judged])
        return judged

    def best(self, matches_of: MatchesOf) -> Judgement | None:
        """Best first: types and candidates whose bound cannot beat the best so far are never looked at."""
        best: tuple[Rank, Judgement] | None = None

        def bound(product_type: ProductType) -> Rank:
            return standing(self.types[product_type])

        for type_bound, types in itertools.groupby(sorted(self.offered, key=bound), key=bound):
            if best and not best[1].subject.failure and best[0][: len(type_bound)] < type_bound:
                break
            ranked = sorted(map(self._ranked, self.candidates(types, matches_of)))
            going = [entry for entry in ranked if not entry[1].subject.failure]
            finished = ranked[len(going) : len(going) + 1] + ([best] if best else [])
            start, size = 0, FIRST_TRANCHE
            while start < len(going) and not (finished and min(finished)[0] < going[start][0]):
                tranche = [judgement for _, judgement in going[start : start + size]]
                finished = [min([*finished, *map(self._ranked, self.assemblies(tranche))])]
                start, size = start + size, size * 3
            best = min(finished, default=None)
        return best and best[1]

    def _ranked(self, judgement: Judgement) -> tuple[Rank, Judgement]:
        return rank(judgement, self._checks), judgement

    def _without_hubs(self, candidate: Subject) -> Subject:
        """Where other types of the family tabulate a limit by hub, a type without hubs is still checked."""
        subject = on_its_own({}, candidate)
        self._run([step for step in self._steps[Stage.SHAFT] if step.rule not in self._plan.sided], [subject])
        return subject

    def _run(self, steps: list[Step], subjects: list[Subject]) -> list[Subject]:
        if self._stop_failed:
            # Withholding comes before any check, so it still applies to a drive that has already failed.
            subjects = [s for s in subjects if not s.failure or s.parent is self._screening.drive]
        return self._screening.chainer.run(
            steps, subjects, stop_failed=self._stop_failed, stop_withheld=self._stop_withheld
        )


def grouped(matches: Iterable[Match]) -> dict[Family, dict[ProductType, list[Match]]]:
    families: dict[Family, dict[ProductType, list[Match]]] = {}
    for match in matches:
        families.setdefault(match.item.family, {}).setdefault(match.item.type, []).append(match)
    return families
