"""Searches how far one input can go: until a failing check passes, or until a verdict gets worse."""

import math
from collections.abc import Callable, Iterable, Iterator
from typing import Any

from couplewise.advice.bench import Bench, judgement_of, settings
from couplewise.errors import InputError
from couplewise.facts import read_drive
from couplewise.guidance import Limit
from couplewise.result import VERDICTS, Candidate, Check, with_their_inputs

DIGITS = 3


class Trial:
    """One candidate under the drive with other values of one input, read as a user's would be."""

    def __init__(self, bench: Bench, candidate: Candidate, key: str) -> None:
        self._bench = bench
        self._match = judgement_of(candidate).match
        self.key = key
        self.spec: dict[str, Any] = settings()["limits"].get(key, {})
        self.present: float = bench.screening.drive.values[key]
        self._tried: dict[float, Candidate | None] = {self.present: candidate}

    def at(self, value: float) -> Candidate | None:
        if value not in self._tried:
            self._tried[value] = None
            try:
                drive = read_drive(
                    self._bench.drive.given, self._bench.knowledge.vocabulary, {self.key: value}
                )
            except InputError:
                return None
            if value >= (self.spec.get("least") or -math.inf):
                screening = self._bench.with_values(drive.values)
                self._tried[value] = self._bench.candidates(screening.judge([self._match]), screening)[0]
        return self._tried[value]

    def ladder(self, upwards: bool) -> Iterator[float]:
        """Values ever further from the present one."""
        for rung in (1, 2, 4, 8, 16, 32):
            if self._bench.unit_of(self.key) == "°C":
                yield self.rounded(self.present + 10 * rung * (1 if upwards else -1))
            else:
                yield self.rounded(self.present * 1.25 ** (rung if upwards else -rung))

    def rounded(self, value: float) -> float:
        step = self.spec.get("step")
        return float(round(value / step) * step) if step else float(f"{value:.{DIGITS}g}")

    def boundary(self, good: float, bad: float, is_good: Callable[[float], bool]) -> tuple[float, float]:
        """The two neighbouring round values between which `is_good` turns."""
        while min(good, bad) < (middle := self.rounded((good + bad) / 2)) < max(good, bad):
            good, bad = (middle, bad) if is_good(middle) else (good, middle)
        return good, bad

    def limit(self, value: float, *, is_upper: bool, check: Check | None) -> Limit:
        there = self.at(value)
        assert there
        return Limit(
            self.key, value, self._bench.unit_of(self.key), self.present, is_upper, there.verdict, check
        )


def limits_of_failing_inputs(bench: Bench, candidate: Candidate) -> Iterator[Limit]:
    trials: dict[str, Trial] = {}
    by_name: dict[str, Check] = {}
    for check in candidate.reasons:
        by_name.setdefault(check.check, check)
    for check in by_name.values():
        read = with_their_inputs(check.inputs.values())
        for key, spec in settings()["limits"].items():
            is_input = (
                key in read
                and read[key].value is not None
                and (read[key].origin == "given" or not read[key].inputs)
            )
            if is_input and check.check in (spec["checks"] or [check.check]):
                if key not in trials:
                    trials[key] = Trial(bench, candidate, key)
                yield from _limit_for(trials[key], check)


def _limit_for(trial: Trial, check: Check) -> Iterable[Limit]:
    def passes(value: float) -> bool:
        there = trial.at(value)
        statuses = {other.status for other in there.checks if other.check == check.check} if there else set()
        return bool(there) and "pass" in statuses and not statuses & {"fail", "consult"}

    for way in trial.spec["eases"]:
        bad = trial.present
        rungs = list(trial.ladder(way == "up"))
        if check.available is not None and check.required == trial.present:
            rungs = [check.available, *rungs] if (check.available > bad) == (way == "up") else []
        for rung in rungs:
            if passes(rung):
                return [
                    trial.limit(trial.boundary(rung, bad, passes)[0], is_upper=way == "down", check=check)
                ]
    return []


def headroom(bench: Bench, candidate: Candidate) -> Iterator[Limit]:
    if candidate.verdict == "rejected":
        return
    # An input that an open check rests on has no headroom that anyone could vouch for.
    in_doubt = with_their_inputs(
        check.inputs[name]
        for check in candidate.reasons
        for name in (*check.definition.formula_reads, *check.definition.shows)
    )
    for group in settings()["headroom"]:
        key = next((key for key in group if key in bench.drive.values), group[0])
        if key in candidate.facts and candidate.facts[key].value is not None and key not in in_doubt:
            limits = _rise(Trial(bench, candidate, key), candidate)
            yield from (limit for limit in limits if limit.check or candidate.verdict == "suitable")


def _rise(trial: Trial, candidate: Candidate) -> Iterable[Limit]:
    open_now = {check.rule for check in candidate.reasons}

    def holds(value: float) -> bool:
        there = trial.at(value)
        # With another hub or another setting it would no longer be the product that was ordered.
        if there is None or there.order_code != candidate.order_code:
            return False
        no_worse = VERDICTS.index(there.verdict) <= VERDICTS.index(candidate.verdict)
        return no_worse and {check.rule for check in there.reasons} <= open_now

    good = trial.present
    for rung in trial.ladder(upwards=True):
        if not holds(rung):
            good, bad = trial.boundary(good, rung, holds)
            beyond = trial.at(bad)
            stops = [check for check in beyond.reasons if check.rule not in open_now] if beyond else []
            return [trial.limit(good, is_upper=True, check=stops[0])] if stops else []
        good = rung
    return [trial.limit(good, is_upper=True, check=None)]
