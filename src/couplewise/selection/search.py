"""Finds a family's best candidate without judging them all.

A stage can only worsen a rank, so the rank so far is a bound: what cannot beat the best goes no further.
"""

import heapq
import itertools
from collections.abc import Hashable, Iterator, Sequence
from operator import itemgetter

from couplewise.engine.trace import REJECTED, Outcome
from couplewise.kb import ProductType
from couplewise.kb.designation import Match
from couplewise.selection.judgement import Judgement, Rank, listed, miss, standing
from couplewise.selection.screening import FamilyRun, Halves, MatchesOf

FIRST_SCREENING = 12
FIRST_TRANCHE = 2
GROWTH = 4
Ranked = tuple[Rank, Judgement]


def search(run: FamilyRun, matches_of: MatchesOf, *, traced: bool = False) -> Judgement | None:
    """Ends a run with its best candidate. Only if `traced` does that one go on to meet every rule."""
    best = Search(run).best(matches_of) if run.offered else None
    if best and traced:
        best = run.in_full(best.match)
    run.close(keep=best)
    return best


class Search:
    def __init__(self, run: FamilyRun) -> None:
        self._run = run
        self._rank = run.screening.rank
        self._checks = run.screening.knowledge.rulebook.checks
        self._best: Ranked | None = None
        self._halves: dict[Hashable, Halves] = {}

    def best(self, matches_of: MatchesOf) -> Judgement | None:
        # Types that cannot win are never opened, and of the others only the head of the queue.
        types = sorted(self._run.offered, key=self._type_bound)
        size = FIRST_SCREENING
        for bound, alike in itertools.groupby(types, key=self._type_bound):
            if not self._can_win(bound):
                break
            queue = heapq.merge(*(self._queued(t, matches_of(t)) for t in alike), key=itemgetter(0))
            while matches := [m for bound, m in itertools.islice(queue, size) if self._can_win(bound)]:
                self._screen(matches)
                size *= GROWTH
        return self._best and self._best[1]

    def _type_bound(self, product_type: ProductType) -> Rank:
        subject = self._run.types[product_type]
        if subject.failure:
            return REJECTED, bool(subject.withheld_by), miss(subject.failure, self._checks)
        return standing(subject)

    def _queued(self, product_type: ProductType, matches: Sequence[Match]) -> Iterator[tuple[Rank, Match]]:
        """A type's candidates, best bound first, before any of them is looked at."""
        bound = self._type_bound(product_type)
        if bound[0] == REJECTED:
            # All its candidates fail alike, so the first that is offered stands for them.
            yield from ((bound, match) for match in self._first_offered(matches))
            return
        verdict, withheld, points, consults = bound
        schedule = self._run.schedule
        by_item = {match.item: match for match in matches}
        for item, (more, bulk) in schedule.rules.bounds(product_type, schedule.constant_ranking).items():
            if item in by_item:
                yield (verdict, withheld, round(points + more, 6), consults, bulk), by_item[item]

    def _first_offered(self, matches: Sequence[Match]) -> list[Match]:
        return next(([m] for m in matches if self._run.candidates_of([m], lean=True)), [])

    def _screen(self, matches: list[Match]) -> None:
        screened = self._run.candidates_of(matches, lean=True)
        self._consider_failed([(j.subject.failure, j) for j in screened if j.subject.failure])
        going = sorted(self._ranked([j for j in screened if not j.subject.failure]), key=itemgetter(0))
        size = FIRST_TRANCHE
        while going and self._can_win(going[0][0]):
            self._finish([judgement for bound, judgement in going[:size] if self._can_win(bound)])
            del going[:size]
            size *= GROWTH

    def _finish(self, candidates: list[Judgement]) -> None:
        """Candidates that differ in nothing that their hubs' rules read share one choice of hubs."""
        schedule = self._run.schedule.lean
        keys: list[Hashable] = [
            (
                match.item.hub_rows,
                match.mountings,
                bool(candidate.withheld_by),
                schedule.hubs_look_back and tuple((o.rule, o.entry) for o in candidate.all_outcomes()),
                *map(candidate.values.get, schedule.seen_by_hubs),
            )
            for match, candidate, _ in candidates
        ]
        new = {key: c for key, c in zip(keys, candidates, strict=True) if key not in self._halves}
        self._halves.update(zip(new, self._run.halves_of(list(new.values()), lean=True), strict=True))
        failed: dict[Hashable, Judgement] = {}
        fitting: list[tuple[Judgement, Halves]] = []
        for key, candidate in zip(keys, candidates, strict=True):
            halves = self._halves[key]
            if not any(half.failure for half in halves):
                fitting.append((candidate, halves))
            elif key not in failed or listed(candidate) < listed(failed[key]):
                failed[key] = candidate
        for key, (match, _, _) in failed.items():
            judged = [Judgement(match, half) for half in self._halves[key] if half.failure]
            self._consider([max(self._ranked(judged), key=itemgetter(0))])
        if fitting:
            assembled = self._run.assembled([c for c, _ in fitting], [h for _, h in fitting], lean=True)
            self._consider(list(self._ranked(assembled)))

    def _consider_failed(self, failed: list[tuple[Outcome, Judgement]]) -> None:
        """Only those that came furthest can be the nearest miss, and only while nothing has passed."""
        if failed and self._can_win((REJECTED,)):
            came = [
                (not j.subject.withheld_by, f.subject.depth, self._checks[f.rule.target]) for f, j in failed
            ]
            furthest = max(came)
            nearest = [judgement for (_, judgement), far in zip(failed, came, strict=True) if far == furthest]
            self._consider(list(self._ranked(nearest)))

    def _ranked(self, judged: Sequence[Judgement]) -> Iterator[Ranked]:
        return zip(map(self._rank, judged), judged, strict=True)

    def _consider(self, finished: list[Ranked]) -> None:
        self._best = min([*finished, self._best] if self._best else finished, key=itemgetter(0), default=None)

    def _can_win(self, bound: Rank) -> bool:
        return not self._best or bound <= self._best[0][: len(bound)]
