"""Chooses a hub for each shaft, from the verdicts that the shaft rules gave to every option."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from couplewise.engine.trace import Outcome, Subject
from couplewise.result import SEVERITY
from couplewise.selection.judgement import Judgement, Rank, miss

Options = dict[tuple[str, str], Subject]  # by side and hub


def hub_options(judgement: Judgement) -> Options:
    item, candidate = judgement.match.item, judgement.subject
    options: Options = {}
    given, available = candidate.values.get, item.hubs
    for mounting in judgement.match.mountings:
        for side, hubs in mounting:
            shaft = {"side": side, "shaft": given(f"{side}_shaft"), "shaft_keyed": given(f"{side}_keyed")}
            for hub in hubs:
                if hub in available and (side, hub) not in options:
                    options[side, hub] = on_its_own(available[hub].facts | shaft, candidate)
    return options


def on_its_own(facts: dict[str, Any], candidate: Subject) -> Subject:
    """A hub is compared with other hubs, so it starts free of its candidate's standing."""
    subject = Subject(facts, candidate)
    subject.failure, subject.consults, subject.points = None, 0, 0.0
    return subject


def choose_halves(judgement: Judgement, options: Options, checks: Mapping[str, int]) -> tuple[Subject, ...]:
    def merit(hub: Subject) -> Rank:
        return (
            (hub.verdict, *miss(hub.failure, checks))
            if hub.failure
            else (hub.verdict, hub.consults, hub.points)
        )

    def merit_of_pair(halves: tuple[Subject, ...]) -> Rank:
        merits = sorted(map(merit, halves), reverse=True)
        # Only the worse half counts against a rejected pair; otherwise both do.
        return tuple(merits) if merits[0][0] else (merits[0][:1], sum(half.points for half in halves))

    pairs = [
        tuple(
            min((options[side, hub] for hub in hubs if (side, hub) in options), key=merit)
            for side, hubs in mounting
        )
        for mounting in judgement.match.mountings
    ]
    return pairs[0] if len(pairs) == 1 else min(pairs, key=merit_of_pair)


def assemble(
    candidate: Subject, halves: tuple[Subject, ...], wanted: Iterable[str], checks: Mapping[str, int]
) -> Subject:
    """The candidate with its hubs' checks, and with those of their facts that `wanted` names."""
    facts: dict[str, Any] = {}
    for half in halves:
        facts[f"{half.values.get('side')}_hub"] = half.values.get("hub")
    by_name = {f"{half.values.get('side')}_hub": half for half in halves}
    for name in wanted:
        owner, dot, fact = name.partition(".")
        if dot:
            facts[name] = by_name[owner].values.get(fact) if owner in by_name else None
        elif halves:
            # Read without a side, a hub's fact is known only if both agree.
            one, other = halves[0].values.get(name), halves[-1].values.get(name)
            facts[name] = one if one == other else None
    assembly = Subject(facts, candidate)
    failures = [half.failure for half in halves if half.failure]
    if failures and not assembly.failure:
        assembly.failure = max(failures, key=lambda failure: miss(failure, checks))
    for outcome in _reported(sorted(halves, key=lambda half: half.values.get("side") or "")):
        assembly.record(outcome)
    return assembly


def _reported(halves: list[Subject]) -> Iterator[Outcome]:
    """Each side's own checks; of a check that both share, the worse side's and any other complaint."""
    shared: dict[tuple[str, Any], list[Outcome]] = {}
    for half in halves:
        for outcome in half.outcomes:
            if "{side}" in outcome.rule.target or outcome.partner:
                yield outcome
            elif outcome.rule.action == "check":
                shared.setdefault((outcome.rule.target, outcome.entry), []).append(outcome)
    for outcomes in shared.values():
        outcomes.sort(key=_badness, reverse=True)
        told = set()
        for outcome in outcomes:
            if outcome.rule not in told and (
                outcome.subject is outcomes[0].subject or outcome.status != "pass"
            ):
                told.add(outcome.rule)
                yield outcome


def _badness(outcome: Outcome) -> tuple[int, float]:
    margin = 0.0
    match outcome.operands:
        case (int() | float() as one, int() | float() as other):
            margin = abs(one - other)
    return SEVERITY[outcome.status], -margin if outcome.status == "pass" else margin
