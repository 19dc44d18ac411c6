"""The working says what the catalogue's formula says, and can be redone from the printed figures."""

import pytest
from casebook import example

import couplewise
from couplewise.explain.narrator import Narrator
from couplewise.explain.working import flattened
from couplewise.knowledge import load_knowledge

COMPRESSOR = example("screw-compressor")
SIZE_75 = "ROTEX 75 standard GJL 92 ShA T-PUR"


def check_of(name, drive=COMPRESSOR, designation=SIZE_75, **options):
    result = couplewise.why(drive, designation, **options)
    check = next(check for check in result.candidates[0].checks if check.check == name and check.available)
    steps = [step for _, step in flattened(result.narrator.steps_of(check), set())]
    return check, {step.equation: step for step in steps}


def test_a_failing_check_reads_as_on_paper():
    check, steps = check_of("rated_torque")
    # 1280 / 1348.5 = 0.949
    assert check.text.startswith(
        "T_KN ≥ T_N · S_t = 930 Nm · 1.45 = 1348.5 Nm, but T_KN is 1280 Nm (5 % short). "
    )
    assert list(steps) == ["T_KN = 1280 Nm", "T_N = 930 Nm", "S_t = 1.45"]
    assert steps["S_t = 1.45"].meaning == "Temperature factor: 92 ShA T-PUR at +70 °C"
    assert (steps["T_KN = 1280 Nm"].cite, steps["T_N = 930 Nm"].cite) == ("p. 32", "given")


def test_german_has_decimal_commas():
    check, _ = check_of("rated_torque", lang="de")
    assert "930 Nm · 1,45 = 1348,5 Nm, aber T_KN beträgt 1280 Nm (5 % zu wenig)" in check.text


def test_a_value_between_columns_names_the_column_used():
    _, steps = check_of("rated_torque", overrides={"temperature": 63})
    assert steps["S_t = 1.45"].meaning.endswith("at +63 °C, column up to +70 °C")


def test_a_formula_that_presumes_si_is_worked_in_si():
    check, steps = check_of("rated_torque", {"power": "300 hp", "speed": 1780}, units="us")
    # 300 hp = 223.71 kW; 9550 · 223.71 / 1780 = 1200.2 Nm; · 8.85075 = 10623 lb-in
    assert "T_N = 9550 · P / n = 9550 · 223.71 kW / 1780 rpm = 1200.2 Nm = 10623 lb-in" in steps
    assert "P = 300 hp = 223.71 kW" in steps
    assert "10623 lb-in · 1 = 10623 lb-in" in check.text


def test_a_narrow_miss_gets_the_digits_that_show_it():
    check, _ = check_of("rated_torque", {"torque": 1280.004})
    assert "= 1280.004 Nm, but T_KN is 1280 Nm (0.0003 % short)" in check.text


def test_a_lower_limit_is_told_as_one():
    check, _ = check_of("driver_bore", designation=f"{SIZE_75} 1 1", overrides={"driver_shaft": 20})
    assert check.text.startswith("d_A = 20 mm < d_min = 30 mm")


def test_a_displacement_that_was_not_stated_is_left_out_of_the_sum():
    _, steps = check_of("misalignment", overrides={"radial_offset": 0.24})
    assert "sum of the fractions = ΔW_r / ΔK_r = 0.24 mm / 0.48 mm = 0.5" in steps


@pytest.mark.parametrize(
    ("share", "shown"), [(0.5, "50 %"), (1, "100 %"), (0.9996, "99.9 %"), (1.0004, "100.1 %")]
)
def test_a_percentage_does_not_round_across_the_limit(share, shown):
    assert Narrator(load_knowledge().vocabulary).percent(share) == shown


def test_a_converted_limit_is_rounded_to_the_safe_side():
    say = Narrator(load_knowledge().vocabulary, units="us")
    # 160 kW = 214.563 hp
    assert say.bound(160, "kW", is_upper=True) == "214.5 hp"
    assert say.bound(160, "kW", is_upper=False) == "214.6 hp"
