"""When nothing fits: a smallest set of the drive's demands that nothing meets together."""

from collections.abc import Iterator
from typing import Any

from couplewise.advice.bench import Bench, settings
from couplewise.guidance import Demand
from couplewise.result import Candidate
from couplewise.selection.judgement import Judgement
from couplewise.selection.pool import Pool
from couplewise.selection.screening import Screening
from couplewise.selection.search import search


def conflict(bench: Bench) -> list[Demand]:
    """Takes each demand away in turn, and puts it back only if something then fits."""
    spec = settings()["conflicts"]
    whole: dict[str, Any] = dict(bench.drive.values)
    # With the torque written out, the speed is a demand of its own.
    whole[spec["load"][0]] = bench.screening.drive.values.get(spec["load"][0])
    values, conflicting = whole, []
    for key, entry in _demands(bench, whole):
        fewer = _without(values, key, entry)
        if any(_fitting(bench.with_values(fewer))):
            negotiable = key in spec["negotiable"] and entry not in spec["not_negotiable"]
            instead = _recommended(bench, _without(bench.drive.values, key, entry)) if negotiable else None
            conflicting.append(
                Demand(key, whole[key] if entry is None else entry, bench.unit_of(key), instead)
            )
        else:
            values = fewer
    return conflicting


def _demands(bench: Bench, values: dict[str, Any]) -> Iterator[tuple[str, Any]]:
    """The load comes last, so that it is not dropped as a reason while it explains the failure as well."""
    spec = settings()["conflicts"]
    for key, reading in bench.drive.readings.items():
        if key not in (*spec["context"], *spec["load"]):
            by_entry = bench.knowledge.vocabulary.keys[key].choices and isinstance(reading.value, tuple)
            yield from ((key, entry) for entry in (values[key] if by_entry else [None]))
    if values[spec["load"][0]] is not None:
        yield spec["load"][0], None


def _without(values: dict[str, Any], key: str, entry: Any) -> dict[str, Any]:
    load = settings()["conflicts"]["load"]
    left = tuple(other for other in values[key] if other != entry) if entry else ()
    kept = {name: value for name, value in values.items() if name not in (load if key == load[0] else [key])}
    return kept | {key: left} if left else kept


def _fitting(screening: Screening) -> Iterator[Judgement]:
    pool = Pool(screening)
    for family in pool.families:
        best = search(pool.run(family), pool.matches_of)
        if best and not best.subject.failure:
            yield best


def _recommended(bench: Bench, values: dict[str, Any]) -> Candidate | None:
    screening = bench.with_values(values)
    best = sorted(_fitting(screening), key=screening.rank)[:1]
    return next(
        iter(bench.candidates(screening.judge(judgement.match for judgement in best), screening)), None
    )
