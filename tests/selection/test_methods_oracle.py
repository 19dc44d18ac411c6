"""The three methods worked straight from pages 14 to 25 and the rulings, against `why` on seeded drives."""

import math
import random
from typing import NamedTuple

import pytest

import couplewise


def row(*factors):
    """S_t up to +30 °C, then in steps of 10 K."""
    return dict(zip(range(30, 130, 10), factors, strict=False))


class Coupling(NamedTuple):
    method: str
    T_KN: float
    T_Kmax: float
    S_t: dict
    t_max: float
    half_inertia: float | None = None
    T_R: dict | None = None  # for k6 shafts


GS = row(1, 1.2, 1.3, 1.4, 1.55, 1.8, 2.2)
T_PUR = row(1, 1, 1.2, 1.3, 1.45, 1.6, 1.8, 2.1, 2.5, 3)
COUPLINGS = {
    "ROTEX 90 standard GJL 92 ShA T-PUR": Coupling("din", 2400, 4800, T_PUR, 120, 0.0673),
    "ROTEX 42 standard GJL 92 ShA PUR": Coupling("din", 265, 530, row(1, 1, 1.3, 1.4, 1.55, 1.8, 2.2), 90),
    "POLY-NORM 48 AR 78 ShA NBR": Coupling("din", 220, 440, row(1, 1.2, 1.3, 1.4, 1.6, 1.8), 80),
    "RADEX-N 85 NN": Coupling("operating", 2600, 5200, {150: 1, 200: 1.1, 230: 1.25, 270: 1.43}, 280),
    "REVOLEX 105 KX-D GJL": Coupling("operating", 9400, 18800, {30: 1, 40: 1.2, 60: 1.4, 80: 1.8}, 80),
    "ROTEX GS 38 6.0 light 98 ShA": Coupling("jaw", 325, 650, GS, 90, 0.000517, {30: 656, 32: 617}),
    "ROTEX GS 42 6.0 light 98 ShA": Coupling("jaw", 450, 900, GS, 90, 0.001117, {30: 752}),
    "TOOLFLEX 30 S aluminium": Coupling("bellows", 35, 52.5, {120: 1, 200: 1.1}, 200),
}
SHOCKS = {"moderate": 1.5, "medium": 1.8, "heavy": 2.5}
MACHINES = {None: 3, "radial pump": 1.75, "screw compressor": 2, "ball mill": 2.5, "worm conveyor": 1.5}
STARTS = {
    "din": {100: 1, 200: 1.2, 400: 1.4, 800: 1.6},
    "operating": {10: 1, 25: 1.2, 50: 1.4},
    "servo": {20 * 60: 1, 60 * 60: 1.2, 120 * 60: 1.4, 180 * 60: 1.6, 240 * 60: 1.8, math.inf: 2},
}


def column(table, fits):
    """The first column that fits and True, or else the last one and False."""
    return next(((table[key], True) for key in table if fits(key)), ([*table.values()][-1], False))


def servo_factor(drive, coupling):
    application, ratio = drive.get("application"), drive.get("gear_ratio")
    if coupling.method == "bellows":
        unstated = 2 if application == "main spindle" else 4
        return {"uniform": 1.5, "irregular": 2, "shock": 4}.get(drive.get("motion"), unstated)
    spindle = {"moderate": 2.5, "medium": 3, "heavy": 5}[drive.get("shock", "medium")]
    rows = [{"ball screw": 4, "main spindle": spindle}.get(application)]
    rows += [8 if ratio <= 5 else 5 if ratio <= 7 else 3] if ratio else []
    return max(filter(None, rows), default=8)


def demands(drive, coupling):
    """For each check its demand and capacity, or its status where it has no figures."""
    servo = drive.get("driver") == "servo_motor" or "hydraulic_load" in drive
    method = coupling.method if coupling.method in ("din", "operating") else "servo" if servo else "din"
    t_an = drive.get("torque") or 9550 * drive["power"] / drive["speed"]
    t_as, t_ls = drive.get("peak_torque", drive.get("peak_ratio", 2) * t_an), drive.get("load_peak_torque", 0)
    running = max(t_an, drive.get("load_torque", 0))
    t_n = drive.get("load_torque", t_an) if method == "din" else running
    on_top = t_n if drive.get("peak_under_load") else 0
    highest = max(t_as, t_ls) + running if on_top else max(t_as, t_ls, running)
    temperature = drive.get("temperature", 30)
    s_t, has_s_t = column(coupling.S_t, lambda limit: temperature <= limit)
    s_z, has_s_z = column(STARTS[method], lambda limit: drive.get("starts", 6) < limit)
    m_a = m_l = 1
    if "driver_inertia" in drive and "load_inertia" in drive:
        slide = drive.get("slide_mass", 0) * (drive.get("screw_pitch", 0) / 1000 / (2 * math.pi)) ** 2
        j_a = drive["driver_inertia"] + coupling.half_inertia
        j_l = drive["load_inertia"] + slide + coupling.half_inertia
        m_a, m_l = j_l / (j_a + j_l), j_a / (j_a + j_l)
    shock = max(t_as * m_a, t_ls * m_l)
    if method == "din":
        rated = t_n * s_t
        peak = (shock * SHOCKS[drive.get("shock", "medium")] * s_z + on_top) * s_t, coupling.T_Kmax
    elif method == "operating":
        s_r = 1.7 if drive.get("reversing") else 1
        rated = t_n * drive.get("operating_factor", MACHINES[drive.get("application")]) * s_t * s_r
        peak = (on_top + max(t_as, t_ls)) * s_z * s_t * s_r, coupling.T_Kmax
    elif "hydraulic_load" in drive:
        factors = max(s_t * drive.get("operating_factor", 1.3), 1.5)  # pulsating, on aluminium hubs
        rated, peak = t_n * factors, (highest * factors, coupling.T_KN)
    else:
        s_b = drive.get("operating_factor") or servo_factor(drive, coupling)
        rated, peak = t_n * s_t * s_b, ((shock * s_z * s_b + on_top) * s_t, coupling.T_KN)
    expected = {"rated_torque": (rated, coupling.T_KN), "peak_torque": peak}
    expected["temperature"] = "fail" if temperature > coupling.t_max else "pass" if has_s_t else "consult"
    expected["starts"] = None if has_s_z else "consult"
    for side in ("driver", "load") if coupling.T_R else ():
        expected[f"{side}_friction_torque"] = highest, coupling.T_R[drive[f"{side}_shaft"]]
    return expected


def random_drive(rng, coupling):
    def maybe(chance, key, *values):
        if rng.random() < chance:
            drive[key] = rng.choice(values)

    torque = round(coupling.T_KN * rng.choice([0.03, 0.1, 0.3, 0.6, 1]) * rng.uniform(0.7, 1.2), 2)
    drive = {"torque": torque} if rng.random() < 0.5 else {"power": torque * 980 / 9550, "speed": 980}
    maybe(0.4, "load_torque", torque * 0.8, torque * 1.2)
    maybe(0.6, *rng.choice([("peak_torque", torque * 1.5, torque * 4), ("peak_ratio", 1, 3)]))
    maybe(0.4, "load_peak_torque", torque * 1.3, torque * 5)
    maybe(0.4, "peak_under_load", True)
    maybe(0.3, "reversing", True)
    maybe(0.5, "shock", *SHOCKS)
    maybe(0.25, "operating_factor", 1.2, 2.4)
    limits = [*coupling.S_t, coupling.t_max]
    maybe(0.7, "temperature", *limits, *(limit + 0.5 for limit in limits))
    sides = ["driver_inertia", "load_inertia"] if coupling.half_inertia else ["load_inertia"]
    for key in sides:
        maybe(0.7, key, 0.002, 0.05, 3)
    if coupling.T_R:
        drive |= {"keyed": False, "shaft_fit": "k6"}
        drive |= {f"{side}_shaft": rng.choice([*coupling.T_R]) for side in ("driver", "load")}
    table = coupling.method if coupling.method in STARTS else "din"
    if coupling.method in STARTS:
        maybe(0.7, "application", *filter(None, MACHINES))
    elif coupling.method == "jaw" and rng.random() < 0.2:
        drive["hydraulic_load"] = "pulsating"
    elif rng.random() < 0.75:
        drive["driver"], table = "servo_motor", "servo"
        maybe(0.6, "application", "ball screw", "main spindle")
        maybe(0.4, "gear_ratio", 3, 5, 5.5, 7, 10)
        maybe(0.5, "motion", "uniform", "irregular", "shock")
        if drive.get("application") == "ball screw" and "gear_ratio" not in drive:
            drive |= {"slide_mass": 800, "screw_pitch": 10}
    steps = [limit for limit in STARTS[table] if limit < math.inf]
    if "hydraulic_load" not in drive:
        maybe(0.7, "starts", *steps, *(limit - 1 for limit in steps))
    return drive


def compare(designation, seed):
    coupling = COUPLINGS[designation]
    drive = random_drive(random.Random(f"{designation} {seed}"), coupling)
    drive_checks = couplewise.why(drive, designation).candidates[0].checks
    for name, expected in demands(drive, coupling).items():
        found = [check for check in drive_checks if check.check == name]
        if isinstance(expected, tuple):
            required, available = expected
            status = "pass" if required <= available else "fail"
            told = [(check.status, check.required, check.available) for check in found]
            assert told == [(status, pytest.approx(required), available)], (name, drive)
        else:
            assert [check.status for check in found] == [expected] * bool(expected), (name, drive)


@pytest.mark.parametrize("designation", COUPLINGS)
def test_demands_and_statuses_agree_with_the_pages(designation):
    for seed in range(40):
        compare(designation, seed)


@pytest.mark.parametrize("key", ["speed", "max_speed"])
@pytest.mark.parametrize("designation", COUPLINGS)
def test_the_listed_speed_passes_and_a_higher_one_fails(designation, key):
    limit = couplewise.catalogue(designation)[0].to_dict()["max_speed"]
    for speed, status in ((limit, "pass"), (limit + 1, "fail")):
        checks = couplewise.why({"torque": 1, "speed": 100} | {key: speed}, designation).candidates[0].checks
        assert [(check.status, check.required) for check in checks if check.check == "speed"] == [
            (status, speed)
        ]
