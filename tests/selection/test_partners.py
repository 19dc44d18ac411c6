"""A combination's coupling, judged by its own family's rules inside the limiter's trace."""

import json
import shutil

import pytest

import couplewise
from couplewise.errors import KnowledgeError
from couplewise.facts import load_vocabulary
from couplewise.folders import ROOT
from couplewise.kb import load_catalogue
from couplewise.rules.build import build_rulebook

DRIVE = {"product": "torque_limiter", "torque": 100, "peak_torque": 150, "speed": 1000, "load_shaft": 30}
TWO_SHAFTS = DRIVE | {"driver_shaft": 25}


def test_the_partner_is_judged_as_it_would_be_alone():
    combined = couplewise.why(TWO_SHAFTS | {"temperature": 60, "starts": 150}, "RUFLEX 2 ROTEX 2TF")
    alone = couplewise.why(
        DRIVE | {"product": "coupling", "peak_torque": 195, "temperature": 60, "starts": 150},
        "ROTEX 38 standard steel 98 ShA T-PUR",
    )
    inside = {check.check: check for check in combined.candidates[0].checks}
    compared = [c for c in alone.candidates[0].checks if c.status != "not_checked"]
    assert {"rated_torque", "peak_torque", "speed", "load_bore"} <= {check.check for check in compared}
    for check in compared:
        twin = inside[f"partner_{check.check}"]
        assert (twin.status, twin.required, twin.available) == (check.status, check.required, check.available)


def test_its_working_leads_back_to_the_setting_and_keeps_its_figures_apart():
    record = json.loads(json.dumps(couplewise.why(TWO_SHAFTS, "RUFLEX 2 ROTEX 2TF").to_dict()))
    facts = record["candidates"][0]["facts"]
    assert (facts["T_Kmax"]["value"], facts["partner.T_Kmax"]["value"]) == (280, 650)
    assert "T_trip" in facts["partner.T_AS"]["inputs"]
    assert facts["partner.T_Kmax"]["source"]["page"] == 32


def test_it_asks_for_nothing_that_it_would_not_be_told():
    unchecked = couplewise.why(TWO_SHAFTS, "RUFLEX 2 ROTEX 2TF").candidates[0].not_checked
    assert "partner_misalignment" in unchecked
    assert "partner_shaft_gap" not in unchecked


@pytest.mark.parametrize(
    "more",
    [
        {},
        {"peak_torque": 430, "torque": 300},
        {"peak_torque": 60, "torque": 20, "max_machine_torque": 200, "keyed": False},
        {"driver": "servo_motor", "torque": 10, "peak_torque": 30, "driver_shaft": 24, "load_shaft": 20},
    ],
)
def test_the_search_finds_what_judging_everything_finds(more):
    def best(result):
        return [(c.order_code, c.verdict) for c in result.best_of_families if c.verdict != "rejected"]

    found = best(couplewise.select(TWO_SHAFTS | more))
    assert found
    assert found == best(couplewise.select(TWO_SHAFTS | more, all=True))


def test_a_partner_that_is_not_in_the_catalogue_stops_the_load(tmp_path):
    shutil.copytree(ROOT / "kb", tmp_path / "kb", ignore=shutil.ignore_patterns("families"))
    shutil.copytree(ROOT / "kb/families/ktr-si-fra", tmp_path / "kb/families/ktr-si-fra")
    with pytest.raises(KnowledgeError, match="POLY-NORM 100 AR"):
        build_rulebook(tmp_path / "no rules", None, load_vocabulary(), load_catalogue(tmp_path / "kb"))


@pytest.mark.parametrize(
    ("code", "designation"),
    [
        ("RUFLEX® 1 2TF b1 10 d Ø20", "RUFLEX 1 standard 2TF"),
        ("RUFLEX® 1 2TF d Ø20 08 B-1 (1/2 x 5/16), z = 29 100 Nm", "RUFLEX 1 sprocket 2TF"),
        ("RUFLEX® 1 2TF d Ø20 ROTEX® 28 98 ShA d1 Ø25 100 Nm", "RUFLEX 1 ROTEX 2TF"),
        ("KTR-SI 2 DK T2 d Ø20 ROTEX® 28 98 ShA d2 Ø25 40 Nm", "KTR-SI 2 DK T2 ROTEX"),
        ("KTR-SI FRE 12 1T2 9 d Ø85 7500 Nm", "KTR-SI FRE 12 flange 1T2 9 elements"),
        ("KTR-SI FRA 3 T3 d Ø35 POLY-NORM® 75 AR d1 Ø45 300 Nm", "KTR-SI FRA 3 POLY-NORM T3"),
        ("SYNTEX® 25 DK1 1.0 d Ø20 AT10, z = 24 32 45 Nm", "SYNTEX 25 pulley DK1"),
        ("SYNTEX®-NC 32 SK 6.1 T3 d1 Ø25 120", "SYNTEX-NC 32 standard SK T3"),
        ("SYNTEX®-NC 32 SK 6.1 T3 d1 Ø25 42-S 2.5 d2 Ø20 120", "SYNTEX-NC 32 TOOLFLEX SK T3"),
        ("KTR-SI Compact 1 DK T2 4.5 d1 Ø25 6.0 / d3 Ø25 150 Nm", "KTR-SI Compact 1 ROTEX GS DK T2"),
    ],
)
def test_an_ordering_example_names_one_limiter(code, designation):
    assert [item.designation for item in couplewise.catalogue(code)] == [designation]


def test_a_coupling_that_the_size_does_not_come_with_is_refused():
    with pytest.raises(couplewise.InputError):
        couplewise.catalogue("RUFLEX 1 ROTEX 38")
