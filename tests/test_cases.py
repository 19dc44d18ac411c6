"""Runs the YAML cases. docs/knowledge.md says how to write one."""

import pytest
from casebook import CASES, fired, run

from couplewise.knowledge import load_knowledge
from couplewise.result import SEVERITY, plain

NAMING = {
    "verdict",
    "designation",
    "order_code",
    "family",
    "type",
    "size",
    "element",
    "hub_material",
    "variant",
}
TOLERANCE = 0.005


def like(expected):
    is_number = isinstance(expected, int | float) and not isinstance(expected, bool)
    return pytest.approx(expected, rel=TOLERANCE) if is_number else expected


@pytest.mark.parametrize("case_id", CASES)
def test_case(case_id):
    case = CASES[case_id]
    expect = case["expect"]
    assert set(case) <= {"name", "example", "drive", "why", "expect"}
    assert expect
    assert set(expect) <= NAMING | {"recommended", "hubs", "checks", "facts", "fired", "silent"}
    result, candidate = run(case_id)
    if "recommended" in expect:
        assert (result.recommended and result.recommended.designation) == expect["recommended"]
        candidate = candidate or next(iter(result.candidates), None)
        if len(expect) == 1:
            return
    assert candidate, "nothing was recommended"
    told = f"{candidate.designation}: " + "; ".join(f"{c.rule} {c.status}" for c in candidate.checks)
    for key in NAMING & set(expect):
        accepted = expect[key] if isinstance(expect[key], list) else [expect[key]]
        assert getattr(candidate, key) in map(str, accepted), told
    if "hubs" in expect:
        assert list(candidate.hubs) == [str(hub) for hub in expect["hubs"]]
    for name, wanted in expect.get("checks", {}).items():
        entries = [check for check in candidate.checks if name in (check.check, check.rule)]
        assert entries, f"no check {name} in {told}"
        worst = max(entries, key=lambda check: (SEVERITY[check.status], check.utilisation or 0))
        for key, value in ({"status": wanted} if isinstance(wanted, str) else wanted).items():
            assert getattr(worst, key) == like(value), f"{name}: {worst.text}"
    for name, value in expect.get("facts", {}).items():
        assert plain(candidate.trace.fact(name).value) == like(value), name
    if {"fired", "silent"} & set(expect):
        rules = fired(result, [candidate])
        assert set(expect.get("fired", ())) <= rules
        assert set(expect.get("silent", ())) <= load_knowledge().rulebook.rules.keys() - rules
