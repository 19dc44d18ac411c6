import datetime

import pytest

from couplewise.errors import InputError
from couplewise.facts import decimal_mark_of, read_value, with_unit

# Independent of Pint: the definitions of pound, inch and standard gravity.
LB, INCH, G = 0.45359237, 0.0254, 9.80665
HP = 550 * 12 * INCH * LB * G / 1000
PS = 75 * G / 1000

SPELLINGS = [
    ("power", 160, ["160", "160kW", "160 KW", "160 kw.", "160000 W", "0,16 MW", "ca. 160", "160\u00a0kW"]),
    ("power", 300 * HP, ["300 hp", "300HP", "300 h.p.", "300 bhp"]),
    ("power", 10 * PS, ["10 PS", "10 ps", "10 CV"]),
    ("power", 0.75 * HP, ["3/4 hp", "¾ HP", ".75 hp"]),
    ("speed", 1485, ["1485 RPM", "1485 1/min", "1485 1/min.", "1485min-1", "1485 min⁻¹", "1485 min^-1"]),
    ("speed", 1485, ["1485 U/min", "1485 UpM", "1485 rev/min", "1485/min", "1485 r.p.m.", "24.75 1/s"]),
    ("speed", 1485, ["1,485", "1.485", "1 485", "1'485 rpm", "1,485.0", "1.485,00 1/min", "1.485e3"]),
    ("torque", 930, ["930 Nm", "930 N·m", "930 N m", "930 N-m", "930NM", "0.93 kNm", "930000 mNm"]),
    ("torque", 100 * LB * G * INCH, ["100 lb-in", "100 lb in", "100 in-lbs", "100 in.lb.", "100 lbf·in"]),
    ("torque", 1200 * LB * G * INCH, ["100 ft-lbs", "100 lbs.ft", "100 LB-FT"]),
    ("torque", 10 * G, ["10 kpm", "10 mkp"]),
    ("load_inertia", 0.0108, ["0.0108 kgm2", "0,0108 kg·m²", "108 kgcm²", "108 kg*cm 2", "108 x 10⁻⁴ kgm^2"]),
    ("load_inertia", 3, ["GD² 12 kgm²", "12 kgm2 (GD2)", "GD²=12", "12 kpm²", "GD² 12 kpm²"]),  # J = GD² / 4
    ("load_inertia", 100 * LB * (12 * INCH) ** 2, ["100 lb-ft²", "100 lb-ft2 (WR²)", "WK2 100"]),
    ("load_inertia", 25.7 * LB * G * INCH, ["25.7 lb-in-sec²", "25.7 lb in sec2"]),
    ("temperature", -10, ["-10", "−10 °C", "- 10°c", "–10 ℃", "-10 deg C", "14 °F", "+ 14 F", "263.15 K"]),
    ("driver_shaft", 34.925, ['1-3/8"', "1 3/8 in", "1⅜″", "1-3/8”", "1 3/8''", "1.375 in", "1,375 Zoll"]),
    ("driver_shaft", 38, ["Ø38", "⌀ 38 mm", "38 k6", "38k6", "38 x 80", "Ø38 k6 x 80 mm", "3,8 cm"]),
    ("starts", 900, ["15/min", "15 per minute", "900/h", "900 1/h", "900 pro Stunde", "max. 900"]),
    ("peak_ratio", 2.5, ["2,5", "2.5x", "250 %", "2,5-fach"]),
]


@pytest.mark.parametrize(("key", "expected", "texts"), SPELLINGS)
def test_every_spelling_gives_the_base_unit(read, key, expected, texts):
    assert {text: read(**{key: text}).values[key] for text in texts} == dict.fromkeys(
        texts, pytest.approx(expected, rel=1e-9)
    )


def test_conversion_does_not_tip_a_boundary(read):
    for celsius in range(-50, 275, 5):
        assert read(temperature=f"{celsius * 9 // 5 + 32} °F").values["temperature"] == celsius
    assert read(driver_shaft="1.5 in").values["driver_shaft"] == 38.1


@pytest.mark.parametrize(
    ("given", "power"),
    [
        ({"power": "1,500 MW"}, 1500),  # 1500 MW is no drive
        ({"power": "1,500 kW", "driver_inertia": "2.9"}, 1500),
        ({"power": "1,500 kW", "driver_inertia": "2,9"}, 1.5),
        ({"power": "1,500 kW", "speed": "1,750"}, 1500),
        ({"power": "1.500 kW", "speed": "1.485"}, 1500),
        ({"power": "1.500 kW", "decimal_mark": "point"}, 1.5),
        ({"power": "0,750 kW"}, 0.75),
        ({"power": 1.125}, 1.125),
    ],
)
def test_three_digits_follow_plausibility_then_the_file(read, given, power):
    assert read(**given).values["power"] == power


@pytest.mark.parametrize(
    "others",
    [{}, {"driver_inertia": "2.9", "load_inertia": "6,8"}, {"name": "2.5"}, {"temperature": "20..40"}],
)
def test_an_open_number_is_refused_with_both_readings(read, others):
    with pytest.raises(InputError, match=r"power = '1,500 kW': may mean 1\.5 kW or 1500 kW"):
        read(power="1,500 kW", **others)


@pytest.mark.parametrize(
    ("key", "value", "cause"),
    [
        ("power", 0, "greater than zero"),
        ("power", "-5 kW", "greater than zero"),
        ("power", float("nan"), "finite"),
        ("power", float("inf"), "finite"),
        ("power", "1e400", "finite"),
        ("power", 10**400, "too large"),
        ("power", "1e-300", "too small"),
        ("power", True, "not a number"),
        ("power", [1, 2], "one value"),
        ("power", "1,234,5", "not a number"),
        ("power", "5 Nm", "not a unit of this key"),
        ("power", "2 mW", "unclear"),
        ("power", "3/4 kW", "two values"),
        ("power", "2×55 kW", "more than one number"),
        ("power", "10² kW", "not a unit"),
        ("load_torque", "5 mnm", "not a unit"),
        ("speed", "1450/1750", "more than one number"),
        ("speed", "14851/min", "1485 1/min"),
        ("speed", "50 Hz", "not a unit"),
        ("driver_shaft", "55/60", "two values"),
        ("driver_shaft", "2 x 30", "diameter × length"),
        ("driver_shaft", "4-Mar", "date"),
        ("driver_shaft", "03. Apr", "date"),
        ("driver_shaft", "1/1/2004", "date"),
        ("driver_shaft", datetime.datetime(2024, 3, 4), "date"),
        ("temperature", "-300", "at least -273.15"),
        ("starts", -1, "at least 0"),
        ("operating_factor", 0.5, "at least 1"),
        ("reversing", "maybe", "yes nor no"),
        ("driver", "diesl", "Did you mean 'diesel_engine'"),
        ("marine", "DVN", "Did you mean 'DNV'"),
        ("marine", "DNV, RINA", "'RINA': not a known value"),
        ("atex_zone", "yes", "0, 1, 2, 20, 21, 22"),
        ("atex_zone", "2.0", "not a known value"),
        ("atex_zone", "none, 1", "both"),
        ("require", "no damping", "not a known value"),
        ("flywheel", "SAE 3", "not a known value"),
        ("motor_frame", "56", "'IEC 56' or 'NEMA 56'"),
        ("motor_frame", "IEC 317", "not a known motor frame"),
        ("name", "x" * 1001, "longer than 1000"),
        ("only", ["ROTEX"] * 101, "more than 100"),
    ],
    ids=lambda part: str(part)[:20],
)
def test_a_bad_value_is_refused_by_key_and_cause(read, key, value, cause):
    with pytest.raises(InputError) as refusal:
        read(**{key: value})
    assert refusal.value.key == key
    assert cause in str(refusal.value)


@pytest.mark.parametrize("key", ["temperature", "starts", "shaft_gap", "radial_offset", "angular_offset"])
def test_zero_is_a_value_where_it_means_something(read, key):
    assert read(**{key: 0}).values[key] == 0


@pytest.mark.parametrize(
    ("key", "given", "expected"),
    [
        ("driver", "Drehstrommotor", "electric_motor"),
        ("driver", "Servo Motor", "servo_motor"),
        ("shock", "schwere Stöße", "heavy"),
        ("keyed", "Nein", False),
        ("reversing", 1, True),
        ("atex_zone", 0, ("0",)),
        ("atex_zone", "Zone 1", ("1",)),
        ("atex_zone", "2,1", ("2", "1")),
        ("atex_zone", "Zone 2/22", ("2", "22")),
        ("atex_zone", [1.0, "Zone 21"], ("1", "21")),
        ("gas_group", "II B", "IIB"),
        ("marine", "DNV/GL, Lloyd’s Register", ("DNV", "LR")),
        ("standards", "api610; API-671", ("API 610", "API 671")),
        ("require", "[fail-safe, spielfrei]", ("fail_safe", "backlash_free")),
        ("flywheel", 'SAE 11½"', "11.5"),
        ("flywheel", 6.5, "6.5"),
        ("only", "ROTEX GS 6,0 light, BoWex", ("ROTEX GS 6,0 light", "BoWex")),
        ("name", 101, "101"),
    ],
)
def test_words_are_read_by_synonym(read, key, given, expected):
    assert read(**{key: given}).values[key] == expected


@pytest.mark.parametrize("nothing", [None, "", " - ", "n/a", [], "none", "keine", False, "safe area"])
def test_no_zone_is_no_fact(read, nothing):
    assert "atex_zone" not in read(atex_zone=nothing).values


@pytest.mark.parametrize(
    ("given", "code"),
    [
        ({"power": 160000}, "implausible"),
        ({"power": "1,500", "load_inertia": "6,8"}, "decimal_mark"),
        ({"driver_inertia": "1.125", "power": "7,5"}, "decimal_mark"),
        ({"driver_shaft": "1-3/8"}, "unit_assumed"),
        ({"driver_shaft": 2.375}, "maybe_inches"),
        ({"driver_shaft": "32 k6", "load_shaft": 30}, "fit_borrowed"),
        ({"peak_torque": 50}, "below_other"),
    ],
)
def test_a_doubtful_value_gets_a_warning(read, given, code):
    assert [notice.code for notice in read(**given).warnings] == [code]


def test_a_cell_takes_its_columns_unit_and_the_lists_convention(vocabulary):
    def power(cell, mark=None):
        return read_value(vocabulary.keys["power"], with_unit(cell, "hp"), vocabulary, mark).value

    assert power(1.125, ",") == pytest.approx(1.125 * HP)
    assert power("1,500", decimal_mark_of(["7.5", 3, "1,500"])) == pytest.approx(1500 * HP)
    assert power("3/4") == pytest.approx(0.75 * HP)
    assert power("11 kW") == 11
    assert power("") is None


def test_us_units_for_display(vocabulary):
    assert vocabulary.to_us(60, "°C") == (140, "°F")
    assert vocabulary.to_us(25.4, "mm") == (1, "in")
    assert vocabulary.to_us(100, "kW") == (pytest.approx(100 / HP), "hp")
    assert vocabulary.to_us(100, "Nm") == (pytest.approx(100 / (LB * G * INCH)), "lb-in")
    assert vocabulary.to_us(1, "kg·m²") == (pytest.approx(1 / (LB * G * INCH)), "lb-in-s²")
    assert vocabulary.to_us(1500, "rpm") == (1500, "rpm")
    assert vocabulary.to_us(20, "K") == (20, "K")
