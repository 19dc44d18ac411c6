"""`why` with an order code judges the figures in it, or says that it does not."""

import json

import pytest

import couplewise
from couplewise import audit
from couplewise.explain.render import render

DRIVE = {"power": 30, "speed": "1.480"}
SPACER = "RADEX-N 85 NANA 3 Ø80 Ø75 250"


def taken(result):
    return {key: r.value for key, r in result.drive.readings.items() if r.from_key == "order_code"}


def warned(result):
    return [(notice.code, notice.key) for notice in result.drive.warnings]


@pytest.mark.parametrize(
    ("code", "figures"),
    [
        (SPACER, {"driver_shaft": 80, "load_shaft": 75, "shaft_gap": 250}),
        ("ROTEX 75 GJL 92 ShA T-PUR 1 Ø73.025 1 Ø…", {"driver_shaft": 73.025}),
        ("ROFLEX 140 N ØD=50 ØD1=45,5", {"driver_shaft": 50, "load_shaft": 45.5}),
        ("POLY-NORM 60 AZR 140 Ø40 Ø45", {"driver_shaft": 40, "load_shaft": 45, "shaft_gap": 140}),
        ("RUFLEX 3 2TF 1.0 b1 20 d Ø40 520 Nm", {"driver_shaft": 40, "drive_width": 20, "set_torque": 520}),
        ("SYNTEX-NC 60 DK 1.0 T3 d Ø40 520 Nm", {"driver_shaft": 40, "set_torque": 520}),
        ("ROTEX 75", {}),
    ],
)
def test_figures_fill_what_the_drive_leaves_open(code, figures):
    result = couplewise.why(DRIVE, code)
    assert (taken(result), warned(result)) == (figures, [])


def test_a_bore_too_large_is_rejected():
    # The hubs of size 85 are bored to 90 mm at most.
    candidate = couplewise.why(DRIVE, "RADEX-N 85 NANA 3 Ø180 Ø75 250").candidates[0]
    assert [check.check for check in candidate.checks if check.status == "fail"] == ["driver_bore"]


def test_the_drive_holds_against_the_code_and_the_reply_says_so():
    result = couplewise.why(DRIVE | {"driver_shaft": 70}, SPACER)
    assert result.facts["driver_shaft"].value == 70
    assert "The order code states 80 mm" in render(result, "text", "customer")


def test_a_figure_of_unclear_place_is_not_guessed():
    result = couplewise.why(DRIVE, "ROTEX 48 Ø38")
    assert (taken(result), warned(result)) == ({}, [("order_unread", "order_code")])


def test_a_comparison_says_that_it_took_no_figures():
    result = couplewise.compare(DRIVE, SPACER, "ROTEX 75")
    assert (taken(result), warned(result)) == ({}, [("order_unread", "order_code")])


def test_the_record_keeps_the_input_and_replays():
    record = couplewise.why(DRIVE, SPACER).to_dict()
    assert record["drive"] == DRIVE
    assert audit.replay(json.dumps(record).encode()).confirmed
