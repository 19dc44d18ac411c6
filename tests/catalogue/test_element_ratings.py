"""Clamping sets, joints and sensors against figures that the catalogue prints elsewhere."""

import math

import pytest

import couplewise
from couplewise.knowledge import load_knowledge

FAMILIES = load_knowledge().catalogue.families
# Pages 318 and 319: smallest and largest shaft, smallest and largest torque.
OVERVIEW = {
    "KTR 100": (17, 1000, 260, 3017100),
    "KTR 105": (5, 50, 5, 1900),
    "KTR 130": (5, 50, 10, 2320),
    "KTR 131": (5, 35, 10, 836),
    "KTR 150": (6, 440, 2, 215000),
    "KTR 200": (20, 200, 530, 68000),
    "KTR 201": (20, 200, 320, 48800),
    "KTR 203": (18, 400, 370, 487000),
    "KTR 206": (18, 400, 290, 342000),
    "KTR 225": (14, 50, 287, 1796),
    "KTR 250": (6, 130, 11, 25000),
    "KTR 400": (24, 600, 700, 1640000),
    "KTR 603": (10, 420, 28, 1460000),
    "KTR 620": (13, 700, 70, 7394000),
    "KTR 700": (10, 100, 62, 8350),
}
# Pages 368 to 376: the twist at T_KN in degrees, from the smallest sensor up.
TWISTS = [0.63, 0.61, 0.7, 0.32, 0.37, 0.48, 0.43, 0.44, 0.57, 0.25, 0.32]


def ratings(items):
    for facts in (item.facts for item in items):
        if "T_by_shaft" in facts:
            yield from ((d, torque, facts["F_ax_by_shaft"][d]) for d, torque in facts["T_by_shaft"].items())
        elif "T_KN" in facts:
            yield facts["max_bore"], facts["T_KN"], facts["F_ax"]


def test_each_series_spans_what_the_overview_says():
    spans = {}
    for series in FAMILIES["CLAMPEX"].types:
        shafts, torques, _ = zip(*ratings(series.items), strict=True)
        spans[series.name] = (min(shafts), max(shafts), round(min(torques)), max(torques))
    assert spans == OVERVIEW


def test_axial_force_is_twice_the_torque_over_the_shaft():
    rows = list(ratings(FAMILIES["CLAMPEX"].items))
    bending = [item.facts for item in FAMILIES["CLAMPEX"].items if item.type.name == "KTR 400"]
    rows += [(facts["max_bore"], facts["T_bending"], facts["F_ax_bending"]) for facts in bending]
    for shaft, torque, force in rows:
        # Forces are printed in whole kN.
        assert force == pytest.approx(2 * torque / shaft, rel=0.01, abs=1), (shaft, torque)


def test_a_sensors_range_and_stiffness_give_its_printed_twist():
    sensors = [item.facts for item in FAMILIES["DATAFLEX"].items if item.type.name == "standard"]
    assert [round(math.degrees(s["T_KN"] / s["static_stiffness"]), 2) for s in sensors] == TWISTS


def test_recommended_couplings_exist_and_carry_the_measuring_range():
    paired = [item.facts for item in FAMILIES["DATAFLEX"].items if "recommended_coupling" in item.facts]
    assert len(paired) == 9
    for sensor in paired:
        couplings = couplewise.catalogue(sensor["recommended_coupling"])
        assert max(coupling.rated_torque for coupling in couplings) >= sensor["T_KN"]


@pytest.mark.parametrize(
    ("code", "designation"),
    [
        ("KTR 100 50 x 80", "CLAMPEX KTR 100 50 x 80"),
        ("CLAMPEX® KTR 105 6,35×16", "CLAMPEX KTR 105 6.35 x 16"),
        ("KTR 400 100x145", "CLAMPEX KTR 400 100 x 145"),
        ("KTR clamping nut M33 x 3.5", "Clamping nuts M33 x 3.5"),
        ("04 G Ø12 Ø12 keyway to DIN", "Precision joints 04 G"),
        ("4 G", "Precision joints 4 G"),
        ("6 G1", "Precision joints 6 G1"),
        ("03 HR d1 = Ø10 d2 = Ø10 keyway to DIN", "Precision joints 03 HR"),
        ("DATAFLEX® 16/30 DF2", "DATAFLEX 16/30"),
        ("DATAFLEX® 16/30 DF2 2 m, 5 m and 10 m RADEX®-NC 21 EK Ø16/20-Ø16/30", "DATAFLEX 16/30"),
        (
            "DATAFLEX 32/300 DF2 5 m RADEX-N 60 NN Ø32/50 keyway to DIN Ø32/60 keyway to DIN",
            "DATAFLEX 32/300",
        ),
        ("DATAFLEX 110/10000, DF2, cable 10 m", "DATAFLEX 110/10000"),
        ("KTR-SI FRE 00-2 T2 6 Ø350 Ø400 349 25000 Nm", "KTR-SI FRE 00-2 customised 2T2 6 elements"),
    ],
)
def test_a_printed_code_names_one_product(code, designation):
    assert [item.designation for item in couplewise.catalogue(code)] == [designation]


@pytest.mark.parametrize("code", ["DATAFLEX 16/20 DF2 5 m", "DATAFLEX 32/300 DF2 5 m RADEX-N 80 NN"])
def test_a_sensor_order_with_an_unlisted_range_or_coupling_is_refused(code):
    with pytest.raises(couplewise.InputError, match="no DATAFLEX fits"):
        couplewise.catalogue(code)


@pytest.mark.parametrize("size", ["9", "12"])
def test_a_size_is_not_taken_for_a_count_of_elements(size):
    assert {item.size for item in couplewise.catalogue(f"KTR-SI FRE {size}")} == {size}


def test_a_size_alone_names_no_family():
    with pytest.raises(couplewise.InputError, match="no known family"):
        couplewise.catalogue("50 x 80")
