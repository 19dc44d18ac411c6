"""Both sides of every step in the factor rows that the YAML cases leave out (pages 15, 19 and 23)."""

from itertools import pairwise

import pytest

import couplewise

NBR = {30: 1, 40: 1.2, 50: 1.3, 60: 1.4, 70: 1.6, 80: 1.8}
LAMINAE = {150: 1, 200: 1.1, 230: 1.25, 270: 1.43}
RUBBER = {60: 1, 70: 1.1, 80: 1.4, 90: 1.7}
POLYURETHANE = {30: 1, 40: 1.2, 50: 1.3, 60: 1.4, 70: 1.55, 80: 1.8}
TEMPERATURE_FACTORS = {
    "ROFLEX 95 N GJL 78 ShA NBR": NBR,
    "POLY 8 PKZ": NBR,
    "GEARex FA 10 steel": {80: 1},
    "RIGIFLEX-N 35 A": LAMINAE,
    "RIGIFLEX-HP 158 C": LAMINAE,
    "ROTEX GS 5 standard aluminium 80 ShA": POLYURETHANE,
    "ROTEX GS 42 standard steel 64 ShD": POLYURETHANE | {90: 2.2, 110: 3},
    "ROTEX GS 24 standard aluminium 52 ShD": {
        60: 1,
        70: 1.2,
        80: 1.3,
        90: 1.4,
        100: 1.55,
        110: 1.8,
        120: 2.2,
    },
    "TOOLFLEX 7 S aluminium": {100: 1},
    "RADEX-NC 5 DK aluminium": {120: 1, 200: 1.1},
    "BoWex HEW Compact 42 HEW1 T50": RUBBER,
    "MONOLASTIC 30 SAE T65": RUBBER,
    "BoWex 48 FLE-PAC": {60: 1, 70: 1.1, 80: 1.2, 90: 1.4, 100: 1.6, 110: 1.9, 120: 2.2},
    "SINULASTIC 20 AK SN": {50: 1, 60: 1.25, 70: 1.4, 80: 1.6},
    "SINULASTIC 20 AK SE": {70: 1.2, 80: 1.3, 90: 1.4, 100: 1.6},
    "SINULASTIC 20 AK SC": {100: 1.3, 110: 1.4, 120: 1.6},
}
# DIN 6885-1: the key's height less the shaft's groove, up to and including each diameter.
BEARING_HEIGHTS = {8: 0.8, 10: 1.2, 12: 1.5, 17: 2, 22: 2.5, 38: 3, 44: 3, 50: 3.5, 65: 4, 75: 4.5, 95: 5}
BEARING_HEIGHTS |= {110: 6, 130: 7, 150: 8, 170: 9, 200: 10, 230: 11}


def judged(designation, **drive):
    return couplewise.why({"torque": 0.1} | drive, designation).candidates[0]


def both_sides(table):
    """Each limit with its own entry, and just above it with the next one."""
    above = ((limit + 0.5, table[higher]) for limit, higher in pairwise(table))
    return [*table.items(), *above]


@pytest.mark.parametrize(("designation", "factors"), TEMPERATURE_FACTORS.items())
def test_temperature_factors(designation, factors):
    for temperature, factor in both_sides(factors):
        assert judged(designation, temperature=temperature).facts["S_t"].value == factor, temperature
    beyond = judged(designation, temperature=max(factors) + 0.5).checks
    assert {check.status for check in beyond if check.check == "temperature"} in ({"fail"}, {"consult"})


@pytest.mark.parametrize("designation", ["BoWex-ELASTIC 42 HE1 T40", "SINULASTIC 20 AK SN"])
def test_starting_factors_of_the_highly_flexible_couplings(designation):
    for starts, factor in {9: 1, 10: 1.5, 59: 1.5, 60: 2, 119: 2, 120: 2}.items():
        candidate = judged(designation, starts=starts)
        assert candidate.facts["S_Z"].value == factor, starts
        assert any(check.check == "starts" for check in candidate.checks) == (starts == 120)


def test_key_sizes():
    for shaft, height in both_sides(BEARING_HEIGHTS):
        checks = judged("REVOLEX 330 KX-D steel", torque=500, driver_shaft=shaft).checks
        (keyway,) = (check for check in checks if check.check == "driver_keyway")
        # A peak of 1000 Nm, and a hub long enough to bear over 1.3 diameters.
        assert keyway.required == pytest.approx(2000 * 1000 / (shaft * height * 1.3 * shaft)), shaft
