import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from couplewise.errors import InputError
from couplewise.facts import load_vocabulary, parse_assignments, read_drive
from couplewise.folders import ROOT

VOCABULARY = load_vocabulary()


def codes(drive):
    return [notice.code for notice in drive.warnings]


@pytest.mark.parametrize(
    ("drive", "key"),
    [
        ({}, "torque"),
        ({"power": 5}, "speed"),
        ({"power": 5, "speed": ""}, "speed"),
        ({"speed": 1500}, "power"),
        ({"application": "pump", "driver_shaft": 6}, "torque"),
    ],
)
def test_a_missing_input_is_named(drive, key):
    with pytest.raises(InputError, match=f"{key}: missing. Give torque, or power with speed"):
        read_drive(drive, VOCABULARY)


def test_an_encoder_needs_only_a_shaft_and_nothing_is_assumed():
    assert read_drive({"application": "Drehgeber", "driver_shaft": 6}, VOCABULARY).values == {
        "application": "Drehgeber",
        "application_known": True,
        "application_tags": ("encoder",),
        "application_rows": (),
        "application_machines": (),
        "driver_shaft": 6,
    }


@pytest.mark.parametrize(
    ("drive", "message"),
    [
        ({"atex_zoen": 1}, "atex_zoen: unknown key. Did you mean 'atex_zone'"),
        ({"atex_zoen": None}, "atex_zoen: unknown key"),
        ({"Drehzal": 1}, "Did you mean 'speed'"),
        ({"service factor": 1.15}, "unknown key"),
        ({"application_tags": ["pump"]}, "cannot be given"),
        ({"power": 5, "Leistung": 5}, "power: given twice"),
        ({"speed": 3000, "max_speed": 1500}, "above max_speed"),
        ({"temperature": 20, "min_temperature": 30}, "above temperature"),
        ({"temperature": "-20..40", "min_temperature": -30}, "contradicts temperature"),
        ({"format": 2}, "format 1"),
        ({"only": [["ROTEX"]]}, "nested"),
    ],
)
def test_a_bad_drive_is_refused(read, drive, message):
    with pytest.raises(InputError, match=message):
        read(**drive)


def test_of_two_peaks_the_larger_counts(read):
    # The rated torque is 100 Nm, so a ratio of 3 means 300 Nm.
    by_ratio, by_torque = read(peak_ratio=3, peak_torque=200), read(peak_ratio=3, peak_torque=400)
    assert (by_ratio.values["peak_ratio"], by_ratio.values.get("peak_torque")) == (3, None)
    assert (by_torque.values.get("peak_ratio"), by_torque.values["peak_torque"]) == (None, 400)
    assert codes(by_ratio) == codes(by_torque) == ["two_peaks"]
    # 2 · 9550 · 160 / 1485 = 2058 Nm
    assert not read(torque=None, power=160, speed=1485, peak_ratio=2, peak_torque=2058).warnings


def test_of_two_fits_the_looser_counts(read):
    drive = read(driver_shaft="Ø32 k6", load_shaft="30 h6", shaft_fit="m6")
    fit = drive.readings["shaft_fit"]
    assert (fit.value, fit.from_key, fit.text) == ("h6", "load_shaft", "30 h6")
    assert set(codes(drive)) == {"two_fits"}


@pytest.mark.parametrize(
    ("frame", "speed", "shaft", "warnings"),
    [
        ("132 M / 4", None, 38, []),
        ("IEC 90S B5", None, 24, []),
        ("280S", 2970, 65, []),
        ("280S", 1785, 75, []),
        ("280 S-2", None, 65, []),
        ("280S", None, None, ["frame_poles"]),
        ("280S", 2200, None, ["frame_poles"]),
        ("IEC 315L", 1485, 80, ["frame_larger"]),
        ("IEC 56", None, 9, []),
        ("NEMA 56", None, 15.875, []),  # 5/8 in
        ("NEMA 449TS", None, 60.325, []),  # 2-3/8 in
        ("449t", None, 85.725, []),  # 3-3/8 in
        ("184TCZ", None, None, ["frame_special"]),
    ],
)
def test_a_motor_frame_gives_the_shaft(read, frame, speed, shaft, warnings):
    drive = read(motor_frame=frame, speed=speed)
    assert (drive.values.get("driver_shaft"), codes(drive)) == (shaft, warnings)
    assert shaft is None or drive.readings["driver_shaft"].from_key == "motor_frame"


def test_a_given_shaft_wins_over_the_frame(read):
    drive = read(motor_frame="IEC 132M", driver_shaft=42)
    assert (drive.values["driver_shaft"], codes(drive)) == (42, ["frame_differs"])


def test_overrides_replace_by_meaning_and_can_take_out():
    overrides = parse_assignments(["Temperatur=40", "peak_torque=1500 Nm", "load_torque="])
    values = read_drive(ROOT / "facts/examples/screw-compressor.yaml", VOCABULARY, overrides).values
    assert (values["temperature"], values["peak_torque"]) == (40, 1500)
    assert not {"peak_ratio", "load_torque"} & values.keys()


@pytest.mark.parametrize("args", [["power=300", "hp"], ["=5"], ["power=1", "power=2"]])
def test_bad_assignments_are_refused(args):
    with pytest.raises(InputError, match=r"KEY=VALUE|twice"):
        parse_assignments(args)


PIECES = [*"0123456789", *".,-/ :;x\"'eØ½²", "500", "kW", "in", "°F", "k6", "GD²", "pump", "IEC", "T", "Zone"]
TEXTS = st.text(max_size=30) | st.lists(st.sampled_from(PIECES), max_size=7).map("".join)
SCALARS = TEXTS | st.floats() | st.integers() | st.booleans() | st.none()


@settings(derandomize=True, max_examples=100, deadline=None, database=None)
@given(TEXTS | SCALARS | st.lists(SCALARS, max_size=3) | st.dictionaries(TEXTS, SCALARS, max_size=2))
def test_anything_at_any_key_is_refused_or_read_and_replays(value):
    for key in [*VOCABULARY.keys, "format", "decimal_mark", str(value)]:
        try:
            drive = read_drive({"power": 5, "speed": 1500} | {key: value}, VOCABULARY)
        except InputError as error:
            assert error.key and str(error).encode()
        else:
            record = json.dumps(drive.given, allow_nan=False)
            assert read_drive(json.loads(record), VOCABULARY).values == drive.values
