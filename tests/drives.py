"""Varied drives for property tests."""

from hypothesis import strategies as st


def one(*values):
    return st.sampled_from(values)


DRIVES = st.fixed_dictionaries(
    {"torque": one(0.8, 6, 43, 150, 930, 4000, 30_000, 900_000)},
    optional={
        "speed": one(300, 985, 1485, 2950, 9000),
        "driver": one("electric_motor", "servo_motor", "diesel_engine"),
        "application": one("centrifugal pump", "ball screw", "hoist", "ball mill", "piston compressor"),
        "temperature": one(-35, 20, 60, 85, 130),
        "starts": one(5, 30, 150, 900),
        "driver_shaft": one(14, 32, 48, 80),
        "load_shaft": one(19, 30, 55),
        "keyed": st.booleans(),
        "driver_inertia": one(0.01, 2.9),
        "load_inertia": one(0.004, 6.8),
        "shaft_gap": one(20, 140, 800),
        "angular_offset": one(0.2, 1.1),
        "require": one("fail_safe", "backlash_free", "double_cardanic"),
    },
)
# Small families that between them use every method, both kinds of hub and spacers.
SOME_FAMILIES = ["ROTEX standard steel", "ROTEX GS 98 ShA", "RADEX-N", "POLY", "TOOLFLEX"]


def outcome(result):
    """What a result decides, without its wording."""
    return [
        (c.designation, c.hubs, c.verdict, [(k.rule, k.status, k.required, k.available) for k in c.checks])
        for c in result.candidates
    ]
