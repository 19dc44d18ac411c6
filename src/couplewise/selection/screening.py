"""The stages of a selection: drive facts, then each family's types, candidates, shafts and assemblies."""

import functools
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

from couplewise.engine.chaining import Chainer, for_each_entry
from couplewise.engine.matcher import Matcher, chosen_matcher
from couplewise.engine.trace import Subject
from couplewise.kb import Family, ProductType
from couplewise.kb.designation import Match
from couplewise.knowledge import Knowledge
from couplewise.rules import Stage
from couplewise.rules.rulebook import PARTNER, STATED
from couplewise.selection.agenda import OpenSteps, ProductRules, Schedule
from couplewise.selection.hubs import assemble, choose_halves, hub_options, on_its_own
from couplewise.selection.judgement import Judgement, Rank, rank
from couplewise.selection.partners import Partners

MatchesOf = Callable[[ProductType], Sequence[Match]]
Halves = tuple[Subject, ...]
chainer_for = functools.cache(Chainer)


class Screening:
    """One drive against the knowledge."""

    def __init__(
        self, knowledge: Knowledge, values: Mapping[str, Any], matcher: Matcher | None = None
    ) -> None:
        self.knowledge = knowledge
        self.given = values
        self.matcher = matcher or chosen_matcher()
        self.chainer = chainer_for(self.matcher)
        self.drive = Subject(knowledge.factors | dict(values) | {STATED: tuple(values)})
        self.product: str = values.get("product") or knowledge.vocabulary.default_product
        kept = knowledge.between_drives
        if (self.product, self.matcher) not in kept:
            kept[self.product, self.matcher] = ProductRules(knowledge, self.product, self.chainer)
        self.rules: ProductRules = kept[self.product, self.matcher]
        # Entries are taken as the steps run, since the list under `each` may itself be derived.
        steps = (one for step in self.rules.drive_steps for one in for_each_entry(step, self.drive.values))
        self.chainer.run(steps, [self.drive])
        self.open_steps = OpenSteps(self.chainer, self.drive, self.rules.gates)

    @functools.cached_property
    def partners(self) -> Partners:
        return Partners(self.knowledge, functools.partial(Screening, self.knowledge, matcher=self.matcher))

    def judge(self, matches: Iterable[Match], *, stop_withheld: bool = False) -> list[Judgement]:
        """Every rule on every one of these, best first."""
        judged = []
        for family, by_type in grouped(matches).items():
            run = FamilyRun(self, family, list(by_type), stop_withheld=stop_withheld)
            judged += run.assemblies(run.candidates(run.offered, by_type.__getitem__))
        return sorted(judged, key=self.rank)

    def rank(self, judgement: Judgement) -> Rank:
        return rank(judgement, self.knowledge.rulebook.checks)


class FamilyRun:
    """Some types of one family, after the type stage. With `stop_withheld`, only those offered go on."""

    def __init__(
        self, screening: Screening, family: Family, types: list[ProductType], *, stop_withheld: bool
    ) -> None:
        self.screening = screening
        self._chainer = screening.chainer
        self._checks = screening.knowledge.rulebook.checks
        self._stop_withheld = stop_withheld
        self._rules = screening.rules.of(family)
        self.types = {product_type: Subject(product_type.facts, screening.drive) for product_type in types}
        steps = self._rules.type_steps(screening.open_steps)
        self._chainer.run(steps, list(self.types.values()), stop_withheld=stop_withheld)
        self._lean_types: dict[ProductType, Subject] = {}
        self._subjects = list(self.types.values())
        self.offered = [t for t, subject in self.types.items() if not (stop_withheld and subject.withheld_by)]

    @functools.cached_property
    def schedule(self) -> Schedule:
        agenda = self._rules.agenda(self.screening.open_steps)
        return agenda.schedule({product_type: self.types[product_type] for product_type in self.offered})

    def candidates(self, types: Iterable[ProductType], matches_of: MatchesOf) -> list[Judgement]:
        return self.candidates_of([match for product_type in types for match in matches_of(product_type)])

    def in_full(self, match: Match) -> Judgement:
        (judgement,) = self.assemblies(self.candidates_of([match]))
        return judgement

    def candidates_of(self, matches: Sequence[Match], *, lean: bool = False) -> list[Judgement]:
        """The candidate stage. `lean` stops at a first failure and keeps no full trace, here and below."""
        parents = self.types
        if lean:
            parents = self._lean_types
            for product_type in {match.item.type for match in matches} - parents.keys():
                parents[product_type] = self.types[product_type].with_only(self.schedule.lean.facts)
        subjects = [Subject(match.item.facts, parents[match.item.type]) for match in matches]
        self._run(Stage.CANDIDATE, subjects, lean)
        judged = map(Judgement, matches, subjects)
        return [j for j in judged if not j.subject.withheld_by] if self._stop_withheld else list(judged)

    def assemblies(self, candidates: Sequence[Judgement]) -> list[Judgement]:
        return self.assembled(candidates, self.halves_of(candidates))

    def halves_of(self, candidates: Sequence[Judgement], *, lean: bool = False) -> list[Halves]:
        options = [hub_options(judgement) for judgement in candidates]
        subjects = [hub for hubs in options for hub in hubs.values()]
        self._run(Stage.SHAFT, subjects, lean)
        for hub in subjects if self.schedule.rules.handed_to_partners else ():
            if hub.values.get(PARTNER) and not (lean and hub.failure):
                self.screening.partners.attach(hub)
        return [
            choose_halves(judgement, hubs, self._checks) if hubs else ()
            for judgement, hubs in zip(candidates, options, strict=True)
        ]

    def assembled(
        self, candidates: Sequence[Judgement], halves: Sequence[Halves], *, lean: bool = False
    ) -> list[Judgement]:
        judged = []
        for (match, candidate, _), chosen in zip(candidates, halves, strict=True):
            checked = chosen or (self._without_hubs(candidate, lean),)
            assembly = assemble(candidate, checked, self.schedule.from_hubs, self._checks)
            judged.append(Judgement(match, assembly, chosen))
        self._run(Stage.ASSEMBLY, [judgement.subject for judgement in judged], lean)
        return judged

    def close(self, keep: Judgement | None = None) -> None:
        """Ends the run. A subject and its outcomes refer to each other; parted, they need no collector."""
        kept = set()
        for last in (keep.subject, *keep.halves) if keep else ():
            subject: Subject | None = last
            while subject:
                kept.add(subject)
                subject = subject.parent
        for subject in self._subjects:
            if subject not in kept:
                subject.failure = None
                subject.outcomes.clear()

    def _without_hubs(self, candidate: Subject, lean: bool) -> Subject:
        """Where other types of the family tabulate a limit by hub, a type without hubs is still checked."""
        subject = on_its_own({}, candidate)
        self._chainer.run((self.schedule.lean if lean else self.schedule).without_hubs, [subject])
        return subject

    def _run(self, stage: Stage, subjects: list[Subject], lean: bool) -> None:
        self._subjects += subjects
        if subjects:
            steps = (self.schedule.lean if lean else self.schedule).steps[stage]
            # Withholding comes before any check, so a candidate that has already failed is still asked.
            going = [s for s in subjects if not s.failure] if lean and stage != Stage.CANDIDATE else subjects
            self._chainer.run(steps, going, stop_failed=lean, stop_withheld=self._stop_withheld)


def grouped(matches: Iterable[Match]) -> dict[Family, dict[ProductType, list[Match]]]:
    families: dict[Family, dict[ProductType, list[Match]]] = {}
    for match in matches:
        families.setdefault(match.item.family, {}).setdefault(match.item.type, []).append(match)
    return families
