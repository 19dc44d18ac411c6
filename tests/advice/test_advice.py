"""Advice against figures worked out from pages 15, 17 and 32, and against the rules themselves."""

from casebook import example
from drives import DRIVES, one
from hypothesis import given, settings

import couplewise

COMPRESSOR = example("screw-compressor")
TOO_SMALL = "ROTEX 75 standard GJL 92 ShA T-PUR"
LARGE_ENOUGH = "ROTEX 90 standard GJL 92 ShA T-PUR"


def about(drive, designation):
    result = couplewise.why(drive, designation)
    return result.advice, result.candidates[0]


def test_sizes_that_fail_alike_form_one_run():
    advice, candidate = about(COMPRESSOR, "ROTEX 90 standard steel 92 ShA T-PUR")
    weak, strong = advice.runs(candidate)
    assert (weak.sizes[0], weak.sizes[-1], strong.sizes[0]) == ("14", "75", "90")
    assert (weak.nearest.reasons[0].check, weak.nearest.reasons[0].available) == ("rated_torque", 1280)


def test_mends_name_the_nearest_variants_and_the_limits():
    advice, candidate = about(COMPRESSOR, TOO_SMALL)
    mends = advice.mends(candidate)
    assert {variant.changed: variant.candidate.designation for variant in mends.variants} == {
        "size": LARGE_ENOUGH,
        "element": "ROTEX 75 standard GJL 98 ShA T-PUR",
    }
    limits = {(limit.check.check, limit.key): limit.value for limit in mends.limits}
    assert limits["rated_torque", "temperature"] == 60  # 930 · 1.3 = 1209 ≤ 1280 < 930 · 1.45
    assert limits["rated_torque", "load_torque"] == 882  # 1280 / 1.45 = 882.8


def test_headroom():
    advice, candidate = about(COMPRESSOR, LARGE_ENOUGH)
    # 160 kW · 4800 / 3751 = 204.8 kW; 2587 Nm · 1.8 at 90 °C = 4656 ≤ 4800 < 2587 · 2.1
    assert {limit.key: (limit.value, limit.check.check) for limit in advice.headroom(candidate)} == {
        "power": (204, "peak_torque"),
        "temperature": (90, "peak_torque"),
    }


def test_questions_are_ranked_by_their_effect():
    result = couplewise.select({"power": 160, "speed": 1485})
    asked = {question.key: question for question in result.questions}
    # Equal inertias: 2058 · 0.5 · 1.8 = 1852 ≤ 2560 Nm of size 75. At 80 °C: 3704 · 1.6 > 4800 Nm of size 90.
    assert (asked["driver_inertia"].effect, asked["driver_inertia"].instead) == ("smaller", TOO_SMALL)
    assert asked["temperature"].effect in ("larger", "rules_out")
    assert asked["driver_shaft"].effect == "unchecked"
    order = list(asked)
    assert order.index("temperature") < order.index("driver_shaft") < order.index("driver_inertia")
    assert "application" in asked
    assert not {"power", "speed", "torque"} & set(asked)


def test_a_conflict_names_only_the_demands_that_clash():
    drive = {"power": 15, "speed": 1450, "temperature": 40, "require": ["all_steel", "damping", "fail_safe"]}
    demands = couplewise.select(drive).advice.conflict()
    assert {demand.value for demand in demands} == {"all_steel", "damping"}
    assert all(demand.without for demand in demands)


def test_dropping_an_approval_is_never_suggested():
    (demand,) = couplewise.select({"power": 15, "speed": 1450, "atex_zone": 0}).advice.conflict()
    assert (demand.key, demand.without) == ("atex_zone", None)


def test_the_ranking_says_what_decided():
    ranking = couplewise.select({"power": 15, "speed": 1450, "only": ["ROTEX", "ROTEX GS"]}).advice.ranking()
    assert (ranking.winner.family, ranking.decided_by) == ("ROTEX", "points")
    assert ranking.against_runner_up[0].definition.target == "fitness"


@settings(max_examples=40)
@given(
    DRIVES,
    one(TOO_SMALL, "ROTEX GS 24 standard 98 ShA 2.5", "RADEX-N 60 NANA 3", "BoWex M-28", "POLY PKZ 12"),
)
def test_every_mend_really_passes(drive, designation):
    advice, candidate = about(drive, designation)
    mends = advice.mends(candidate)
    for variant in mends.variants:
        again = {
            c.designation: c.verdict for c in couplewise.why(drive, variant.candidate.designation).candidates
        }
        assert again[variant.candidate.designation] not in (candidate.verdict, "rejected")
    for limit in mends.limits:
        _, there = about(drive | {limit.key: limit.value}, designation)
        statuses = {check.status for check in there.checks if check.check == limit.check.check}
        assert "pass" in statuses
        assert not statuses & {"fail", "consult"}
    for limit in advice.headroom(candidate):
        assert about(drive | {limit.key: limit.value}, designation)[1].verdict in (
            candidate.verdict,
            "suitable",
        )


def test_a_family_that_fails_as_a_whole_is_shown_by_a_size_that_would_otherwise_do():
    drive = {"power": 15, "speed": 1450, "require": "fail_safe"}
    compared = {c.family: c for c in couplewise.compare(drive, "ROTEX", "BoWex").candidates}
    for candidate in (compared["BoWex"], couplewise.why(drive, "BoWex").candidates[0]):
        assert [check.check for check in candidate.reasons] == ["property"]


def test_a_limiter_has_no_headroom_that_would_need_another_setting():
    result = couplewise.select({"product": "torque_limiter", "power": 2.2, "speed": 90, "driver_shaft": 40})
    assert "607 Nm" in result.recommended.order_code  # 1.3 · 2 · 9550 · 2.2 / 90
    assert result.advice.headroom(result.recommended) == []
