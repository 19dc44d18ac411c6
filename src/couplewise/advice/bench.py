"""Where a result's drive and candidates are tried again with one thing changed."""

import functools
from collections.abc import Iterable, Mapping
from typing import Any

from couplewise.cache import cached
from couplewise.facts import Drive
from couplewise.folders import ROOT, digest
from couplewise.kb import KEYS
from couplewise.kb.designation import Match
from couplewise.result import Candidate, Narrator
from couplewise.selection.judgement import Judgement
from couplewise.selection.screening import Screening
from couplewise.selection.tracing import Tracer


@functools.cache
def settings() -> dict[str, Any]:
    path = ROOT / "facts" / "advice.yaml"

    def build() -> dict[str, Any]:
        from couplewise.advice.schema import read_settings

        return read_settings(path)

    return dict(cached("advice", digest(path.parent, [path]), build))


class Bench:
    def __init__(self, drive: Drive, screening: Screening, narrator: Narrator) -> None:
        self.drive = drive
        self.screening = screening
        self.knowledge = screening.knowledge
        self._narrator = narrator

    def with_values(self, values: Mapping[str, Any]) -> Screening:
        return Screening(self.knowledge, values, self.screening.matcher)

    def candidates(self, judged: Iterable[Judgement], screening: Screening | None = None) -> list[Candidate]:
        return list(map(Tracer(screening or self.screening, self._narrator).candidate, judged))

    def unit_of(self, key: str) -> str | None:
        return self.knowledge.rulebook.units.get(key)


def judgement_of(candidate: Candidate) -> Judgement:
    assert isinstance(candidate.trace, Tracer) and candidate.trace.judgement
    return candidate.trace.judgement


def relatives(match: Match, *free: str) -> list[Match]:
    """The candidates of the same type that differ at most in these keys, with the hubs that were named."""
    item = match.item
    fixed = [key for key in KEYS if key not in free]
    return [
        match._replace(item=other)
        for other in item.type.items
        if all(other.keys[key] == item.keys[key] for key in fixed)
        and all(not set(hubs).isdisjoint(other.hub_names) for way in match.mountings for _, hubs in way)
    ]
