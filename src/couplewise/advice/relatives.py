"""How a candidate's other sizes fare, and which near relative would pass."""

import itertools
from collections.abc import Iterator

from couplewise.advice.bench import Bench, judgement_of, relatives
from couplewise.engine.trace import SUITABLE
from couplewise.guidance import Run, Variant
from couplewise.kb import KEYS
from couplewise.kb.designation import Match
from couplewise.result import Candidate
from couplewise.selection.judgement import Judgement
from couplewise.selection.pool import Pool
from couplewise.selection.search import search


def runs(bench: Bench, candidate: Candidate) -> Iterator[Run]:
    judged = bench.screening.judge(relatives(judgement_of(candidate).match, "size"))
    for _, group in itertools.groupby(sorted(judged, key=lambda j: j.match.item.position), key=_fate):
        alike = list(group)
        (nearest,) = bench.candidates([min(alike, key=bench.screening.rank)])
        yield Run(tuple(judgement.match.item.keys["size"] for judgement in alike), nearest)


def sizes(bench: Bench, candidate: Candidate) -> list[Candidate]:
    """Every size of the candidate's type, element and material, small to large."""
    judged = bench.screening.judge(relatives(judgement_of(candidate).match, "size"))
    return bench.candidates(sorted(judged, key=lambda judgement: judgement.match.item.position))


def _fate(judgement: Judgement) -> object:
    failure = judgement.subject.failure
    if failure:
        return failure.rule.target, failure.subject.values.get("side"), failure.rule.formula, failure.entry
    return {
        outcome.rule.target for outcome in judgement.subject.all_outcomes() if outcome.status == "consult"
    }


def passing_variants(bench: Bench, candidate: Candidate) -> list[Variant]:
    """For each thing that can be changed alone, the nearest change that passes; else the family's best."""
    own = judgement_of(candidate)
    if own.subject.verdict == SUITABLE:
        return []
    screening, item, pool = bench.screening, own.match.item, Pool(bench.screening)
    options = {key: relatives(own.match, key) for key in KEYS[1:]}
    options["hub"] = [Match.whole(item)] if own.match.hubs_named else []
    better: dict[str, Judgement] = {}
    for changed, matches in options.items():
        judged = screening.judge(filter(None, map(pool.unless_excluded, matches)))
        judged = [judgement for judgement in judged if judgement.subject.verdict < own.subject.verdict]
        if judged:
            better[changed] = min(
                judged,
                key=lambda j: (
                    j.subject.verdict,
                    changed == "size" and abs(j.match.item.position - item.position),
                ),
            )
    best_verdict = min(
        (judgement.subject.verdict for judgement in better.values()), default=own.subject.verdict
    )
    if best_verdict != SUITABLE and item.family in pool.families:
        best = search(pool.run(item.family), pool.matches_of)
        if best and best.subject.verdict < best_verdict:
            better, best_verdict = {"type": screening.judge([best.match])[0]}, best.subject.verdict
    return [
        Variant(changed, bench.candidates([judgement])[0])
        for changed, judgement in better.items()
        if judgement.subject.verdict == best_verdict
    ]
