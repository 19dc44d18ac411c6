from casebook import CASES, fired, run

from couplewise.knowledge import load_knowledge


def test_every_rule_fires_in_some_case(record_property):
    rules = set(load_knowledge().rulebook.rules)
    covered = set()
    for case_id in CASES:
        result, _ = run(case_id)
        covered |= fired(result, result.candidates)
    record_property(
        "summary", f"rule coverage: {len(covered)} of {len(rules)} rules fired in {len(CASES)} cases"
    )
    assert not rules - covered, "never fired: " + " ".join(sorted(rules - covered))
