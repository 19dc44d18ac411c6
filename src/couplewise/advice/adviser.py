"""The advice for one result. Each part is worked out on first use."""

import functools
from collections.abc import Sequence
from typing import get_args

from couplewise.advice import conflicts, limits, questions, relatives
from couplewise.advice.bench import Bench, judgement_of
from couplewise.guidance import Criterion, Demand, Limit, Mends, Question, Ranking, Run
from couplewise.result import Candidate, Preference

CRITERIA: tuple[Criterion, ...] = get_args(Criterion)


class Adviser:
    def __init__(self, bench: Bench, candidates: Sequence[Candidate], *, whole_catalogue: bool) -> None:
        self._bench = bench
        self._candidates = candidates
        self._nothing_fits = whole_catalogue and all(c.verdict == "rejected" for c in candidates)
        self._runs: dict[Candidate, list[Run]] = {}
        self._mends: dict[Candidate, Mends] = {}
        self._headroom: dict[Candidate, list[Limit]] = {}

    def runs(self, candidate: Candidate) -> list[Run]:
        if candidate not in self._runs:
            self._runs[candidate] = list(relatives.runs(self._bench, candidate))
        return self._runs[candidate]

    def sizes(self, candidate: Candidate) -> list[Candidate]:
        return relatives.sizes(self._bench, candidate)

    def mends(self, candidate: Candidate) -> Mends:
        if candidate not in self._mends:
            self._mends[candidate] = Mends(
                tuple(relatives.passing_variants(self._bench, candidate)),
                tuple(limits.limits_of_failing_inputs(self._bench, candidate)),
            )
        return self._mends[candidate]

    def headroom(self, candidate: Candidate) -> list[Limit]:
        if candidate not in self._headroom:
            self._headroom[candidate] = list(limits.headroom(self._bench, candidate))
        return self._headroom[candidate]

    def conflict(self) -> list[Demand]:
        return self._conflict

    def questions(self) -> list[Question]:
        return self._questions

    def ranking(self) -> Ranking | None:
        if len(self._candidates) < 2 or self._candidates[0].verdict == "rejected":
            return None
        winner, runner_up = self._candidates[:2]
        ranks = (self._bench.screening.rank(judgement_of(candidate)) for candidate in (winner, runner_up))
        differing = (name for name, one, other in zip(CRITERIA, *ranks, strict=False) if one != other)
        decided_by = next(differing, CRITERIA[-1])
        return Ranking(winner, runner_up, decided_by, _dearer(runner_up, winner))

    @functools.cached_property
    def _conflict(self) -> list[Demand]:
        return conflicts.conflict(self._bench) if self._nothing_fits else []

    @functools.cached_property
    def _questions(self) -> list[Question]:
        return questions.questions(self._bench, self._candidates[0]) if self._candidates else []


def _dearer(candidate: Candidate, other: Candidate) -> tuple[Preference, ...]:
    paid = {preference.definition: preference.points for preference in other.preferences}
    dearer = (p for p in candidate.preferences if p.points > paid.get(p.definition, 0))
    return tuple(sorted(dearer, key=lambda preference: -preference.points))
