"""Ranks the missing facts by what their answers could do to the recommendation."""

import json
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any, get_args

from couplewise.advice.bench import Bench, judgement_of, relatives, settings
from couplewise.engine.compiler import compile_value
from couplewise.engine.trace import REJECTED
from couplewise.guidance import Effect, Question
from couplewise.kb.designation import Match
from couplewise.result import Candidate, with_their_inputs
from couplewise.selection.screening import FamilyRun
from couplewise.selection.search import search

SIZES_BELOW = 3
GRAVITY = {effect: position for position, effect in enumerate(get_args(Effect))}


def questions(bench: Bench, candidate: Candidate) -> list[Question]:
    given, keys = bench.drive.values, bench.knowledge.vocabulary.keys
    in_vocabulary = {key: position for position, key in enumerate(keys)}
    found = sorted(_from_open_checks(candidate), key=lambda question: in_vocabulary.get(question.key, 0))
    sizes = _neighbours(candidate)
    listed = set(settings()["never_asked"])
    for entry in settings()["questions"]:
        listed.update(entry["keys"])
        missing = [key for key in entry["keys"] if key not in given]
        applies = bench.screening.product in (entry["products"] or [bench.screening.product])
        if missing and applies and given.keys().isdisjoint(entry["unless"]):
            effects = (_effect_of(bench, candidate, sizes, missing, values) for values in entry["tries"])
            shown = next(filter(None, effects), Question(missing[0], "family") if entry["always"] else None)
            if shown:
                found += [
                    replace(shown, key=k, together_with=tuple(o for o in missing if o != k)) for k in missing
                ]
    found += [Question(figure.key, "assumed") for figure in candidate.assumptions if figure.key not in listed]
    ranked: dict[str, Question] = {}
    for question in sorted(found, key=lambda question: (GRAVITY[question.effect], -question.sizes)):
        key = question.key
        if key in keys and keys[key].settable and key not in given and key not in ranked:
            ranked[key] = replace(
                question, assumed=bench.screening.drive.values.get(key), unit=keys[key].unit
            )
    return list(ranked.values())


def _from_open_checks(candidate: Candidate) -> Iterator[Question]:
    for check in candidate.checks:
        if check.status == "not_checked" and candidate.verdict != "rejected":
            needed = check.definition.needs or check.definition.shows
            missing = (check.inputs[name] for name in needed if check.inputs[name].value is None)
            yield from (Question(figure.key, "unchecked", check=check.check) for figure in missing)
        elif check.status == "consult" and candidate.verdict == "consult":
            read = (check.inputs[name] for name in (*check.definition.formula_reads, *check.definition.shows))
            unknown = with_their_inputs(figure for figure in read if figure.value is None)
            yield from (
                Question(key, "settles", check=check.check) for key, f in unknown.items() if f.value is None
            )


def _neighbours(candidate: Candidate) -> list[Match]:
    """The candidate's type and element, from a few sizes below its own upwards."""
    matches = relatives(judgement_of(candidate).match, "size", "hub_material")
    order = list(dict.fromkeys(match.item.keys["size"] for match in matches))
    near = set(order[max(order.index(candidate.size) - SIZES_BELOW, 0) :])
    return [match for match in matches if match.item.keys["size"] in near]


def _effect_of(
    bench: Bench, candidate: Candidate, sizes: list[Match], missing: list[str], tries: Mapping[str, Any]
) -> Question | None:
    """What these values do among the sizes of the candidate's own type and element."""
    values = {}
    for key in missing:
        written = tries[key]
        (values[key],) = compile_value(written if isinstance(written, str) else json.dumps(written))(
            [bench.screening.drive]
        )
    if None in values.values():
        return None
    own = judgement_of(candidate)
    screening = bench.with_values(bench.drive.values | values)
    run = FamilyRun(screening, own.match.item.family, [own.match.item.type], stop_withheld=False)
    best = search(run, lambda _: sizes)
    assert best
    tried = values[missing[0]] if len(missing) == len(tries) == 1 else None
    if best.subject.verdict > own.subject.verdict:
        return Question(missing[0], "rules_out", tried=tried)
    order = list(dict.fromkeys(match.item.keys["size"] for match in sizes))
    steps = order.index(best.match.item.keys["size"]) - order.index(candidate.size)
    if best.subject.verdict == REJECTED or (not steps and best.subject.verdict == own.subject.verdict):
        return None
    if best.subject.verdict < own.subject.verdict and steps > 0:
        return None  # the larger size is what helps, not the answer
    effect: Effect = (
        "settles" if best.subject.verdict < own.subject.verdict else "larger" if steps > 0 else "smaller"
    )
    return Question(missing[0], effect, tried=tried, instead=best.match.item.designation, sizes=abs(steps))
