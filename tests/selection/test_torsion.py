"""The two-mass calculation against opentorsion, and what ranking, record and report make of it."""

import math
import random
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from xml.etree import ElementTree

import numpy as np
import pytest
from opentorsion import Assembly, Disk, Shaft

import couplewise
from couplewise.explain.render import render
from couplewise.torsion.oscillator import strongest_tuning

BARE = {"driver": "diesel", "application": "generator set", "power": 400, "speed": 1500}
GENERATOR_SET = BARE | {"driver_inertia": 3.2, "load_inertia": 6.5, "cylinders": 6, "idle_speed": 700}
EXCITED = GENERATOR_SET | {"exciting_torques": {3: 900, 6: 250}}
SOFT, HARD = "EVOLASTIC 360 EFH WN", "EVOLASTIC 360 EFH MN"
# Stiffness, resonance factor and the inertias of both halves, from pages 207, 211 and 218.
COUPLINGS = {
    "BoWex HEW Compact 65 HEW1 T50": (2850, 7.9, 0.014, 0.006),
    "BoWex HEW Compact 100 HEW1 T65": (44000, 2 * math.pi / 1.2, 0.152, 0.087),
    SOFT: (48500, 2 * math.pi / 0.7, 0.628, 0.13),
}


def assembly(stiffness, inertias):
    disks = [Disk(node, I=inertia) for node, inertia in enumerate(inertias)]
    return Assembly([Shaft(0, 1, k=stiffness, I=0)], disk_elements=disks)


def loads(stiffness, inertias, factor, side, torques, speeds):
    """By speed, the summed amplitudes in the coupling and the power that its damper takes."""
    system, torque, power = assembly(stiffness, inertias), 0, 0
    for order, amplitude in torques.items():
        omegas = order * speeds * math.pi / 30
        excitation = np.zeros((2, len(speeds)), dtype=complex)
        excitation[side] = amplitude
        angles, _ = system.ss_response(excitation, omegas, C_func=lambda omega: system.K / (factor * omega))
        twist = abs(angles[0] - angles[1])
        torque += twist * stiffness * math.hypot(1, 1 / factor)
        power += stiffness / factor * omegas * twist**2 / 2
    return torque, power


@pytest.mark.parametrize("seed", range(12))
def test_the_rules_agree_with_opentorsion(seed):
    chance = random.Random(seed)
    designation = list(COUPLINGS)[seed % len(COUPLINGS)]
    stiffness, factor, *halves = COUPLINGS[designation]
    machines = [stiffness / 10 ** chance.uniform(3.5, 5) for _ in halves]
    orders = chance.sample([0.5, 1, 1.5, 2, 3, 4, 4.5, 6], chance.randint(1, 3))
    torques = {order: chance.uniform(20, 500) for order in orders}
    idle, speed, side = chance.uniform(500, 900), chance.uniform(1000, 2400), seed % 2
    drive = {
        "torque": 300,
        "speed": speed,
        "idle_speed": idle,
        "driver_inertia": machines[0],
        "load_inertia": machines[1],
        "exciting_torques": torques,
        "exciting_side": ("driver", "load")[side],
    }
    found = couplewise.why(drive, designation).candidates[0].torsion

    inertias = [machine + half for machine, half in zip(machines, halves, strict=True)]
    frequency = math.sqrt(max(assembly(stiffness, inertias).undamped_modal_analysis()[0].real)) / math.tau
    running = np.geomspace(idle, speed, 150)
    band = [loads(share * stiffness, inertias, factor, side, torques, running) for share in (0.8, 1, 1.2)]
    assert found.natural_frequency == pytest.approx(frequency, rel=0.01)
    assert found.resonance_speeds == pytest.approx({i: 60 * frequency / i for i in orders}, rel=0.01)
    assert found.vibratory_torque == pytest.approx(max(max(torque) for torque, _ in band), rel=0.01)
    # The most heat can lie at a stiffness inside the band, where the resonance meets an end of the range.
    ends = np.array([idle, speed])
    band += [loads(s * stiffness, inertias, factor, side, torques, ends) for s in np.linspace(0.8, 1.2, 21)]
    assert found.damping_power == pytest.approx(max(max(power) for _, power in band), rel=0.01)
    if found.passage_torque:
        run_up = np.geomspace(40 * frequency / max(orders), speed, 500)
        passing, _ = loads(0.8 * stiffness, inertias, factor, side, torques, run_up)
        assert found.passage_torque == pytest.approx(max(passing), rel=0.01)
    else:
        assert 60 * frequency / max(orders) > speed


@pytest.mark.parametrize("seed", range(40))
def test_the_search_finds_the_peak_among_crowded_orders(seed):
    chance = random.Random(seed)
    torques = {
        half / 2: chance.uniform(1, 100) for half in chance.sample(range(1, 25), chance.randint(2, 24))
    }
    factor, low = chance.uniform(4, 16), chance.uniform(0, 0.6)
    high = low + chance.uniform(0.01, 1)

    def torque(tuning):
        spring = 1 + 1j / factor
        return sum(size * abs(spring / (spring - (order * tuning) ** 2)) for order, size in torques.items())

    tuning = strongest_tuning(torques, factor, low, high)
    assert low <= tuning <= high
    assert torque(tuning) >= 0.998 * max(torque(np.linspace(low, high, 5000)))


def test_of_two_strong_couplings_the_resonant_one_ranks_lower_and_says_why():
    # Order 3 resonates at 450 rpm with the soft element and at 693 rpm with the hard one; idle is 700 rpm.
    record = couplewise.compare(GENERATOR_SET, HARD, SOFT).to_dict()
    assert [(c["designation"], c["verdict"]) for c in record["candidates"]] == [
        (SOFT, "consult"),
        (HARD, "consult"),
    ]
    assert "resonance lies in or near the operating range (order 3: 692.9" in record["ranking"]["text"]


def test_a_resonance_at_the_working_speed_changes_the_recommendation():
    # Size 360 WN puts order 1 at 1350 rpm.
    drive = BARE | {"driver_inertia": 3.2, "load_inertia": 6.5}
    assert couplewise.select(drive).recommended.designation == SOFT
    best = couplewise.select(drive | {"orders": [1]}).recommended
    assert best.designation != SOFT
    assert best.torsion.resonance_speeds[1] != pytest.approx(1500, rel=0.17)


def test_what_cannot_be_checked_ranks_behind_all_that_can():
    fitting = [c for c in couplewise.select(GENERATOR_SET).candidates if c.verdict != "rejected"]
    is_checked = [candidate.torsion is not None for candidate in fitting]
    assert set(is_checked) == {True, False}
    assert is_checked == sorted(is_checked, reverse=True)


def test_the_search_finds_what_judging_every_candidate_finds():
    drive = EXCITED | {"only": ["EVOLASTIC", "SINULASTIC", "POLY-NORM", "BoWex-ELASTIC"]}
    searched, judged = couplewise.select(drive), couplewise.select(drive, all=True)
    assert [c.designation for c in searched.candidates] == [c.designation for c in judged.best_of_families]


def test_only_a_calculated_candidate_has_torsion_in_its_record():
    torsion = couplewise.why(GENERATOR_SET, SOFT).to_dict()["candidates"][0]["torsion"]
    assert torsion["resonance_speeds"] == pytest.approx({"3": 450, "6": 225}, rel=0.001)
    assert torsion["vibratory_torque"] is None
    smooth = {"power": 400, "speed": 1500, "driver_inertia": 3.2, "load_inertia": 6.5}
    assert "torsion" not in couplewise.why(smooth, SOFT).to_dict()["candidates"][0]


def test_a_periodic_drive_is_asked_for_what_the_calculation_needs():
    def asked(drive):
        return {question.key for question in couplewise.select(drive).questions}

    needed = {"driver_inertia", "load_inertia", "cylinders", "exciting_torques"}
    assert needed <= asked(BARE)
    assert "idle_speed" in asked(BARE | {"cylinders": 6})
    assert not needed & asked(EXCITED)
    assert not {"cylinders", "exciting_torques"} & asked({"power": 400, "speed": 1500})


def plots_of(page):
    return re.findall(r'<figure class="chart plot">.*?(<svg.*?</svg>)', page, re.DOTALL)


def test_the_report_draws_both_plots_alike_in_every_thread():
    result = couplewise.why(EXCITED, SOFT, lang="de", units="us")
    page = render(result, "html")
    with ThreadPoolExecutor(2) as pool:
        assert set(pool.map(lambda _: render(result, "html"), range(2))) == {page}
    campbell, response = plots_of(page)
    assert "Eigenfrequenz 22,5 Hz" in ElementTree.fromstring(campbell).itertext()
    assert "Wechseldrehmoment (lb-in)" in ElementTree.fromstring(response).itertext()
    assert "style" not in campbell + response
    ids = re.findall(r' id="([^"]+)"', campbell + response)
    assert len(ids) == len(set(ids))
    assert "KTR-Norm 20004" in page


def test_without_exciting_torques_there_is_only_the_campbell_diagram():
    page = render(couplewise.why(GENERATOR_SET, SOFT), "html")
    assert len(plots_of(page)) == 1
    assert "What two masses leave out" in page


def test_a_text_report_loads_neither_numpy_nor_matplotlib():
    couplewise.why(EXCITED, SOFT)  # the knowledge is in the cache from here on
    script = (
        "import sys, couplewise; from couplewise.explain.render import render;"
        f"render(couplewise.why({EXCITED!r}, {SOFT!r}), 'text');"
        "print(sorted({'numpy', 'matplotlib'} & set(sys.modules)))"
    )
    start = f"import sys; sys.path[:] = {sys.path!r};"
    ran = subprocess.run([sys.executable, "-c", start + script], capture_output=True, text=True, check=True)
    assert ran.stdout.strip() == "[]"
