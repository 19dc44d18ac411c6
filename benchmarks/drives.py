"""Seeded, varied drives."""

import random
from typing import Any

SHAFTS = (9, 14, 19, 24, 28, 38, 42, 48, 55, 65, 80, 95, 110, 140, 180, 220)
OPTIONAL: dict[str, tuple[float, list[Any]]] = {
    "application": (
        0.7,
        [
            "centrifugal pump",
            "fan",
            "screw compressor",
            "belt conveyor",
            "ball mill",
            "hoist",
            "agitator",
            "ball screw",
            "generator",
        ],
    ),
    "temperature": (0.4, [-25, 20, 40, 55, 70, 110]),
    "starts": (0.2, [2, 20, 120]),
    "shock": (0.2, ["moderate", "heavy"]),
    "shaft_gap": (0.2, [20, 100, 140, 250, 900]),
    "require": (0.2, ["fail_safe", "backlash_free", "damping", ["all_steel", "double_cardanic"]]),
    "radial_offset": (0.1, [0.1, 0.8]),
    "driver": (0.15, ["diesel_engine", "servo_motor"]),
    "atex_zone": (0.12, [1, 2, 22]),
    "marine": (0.06, ["DNV", "ABS"]),
}


def varied_drives(count: int, seed: int) -> list[dict[str, Any]]:
    """From 0.2 kW to 2 MW; each optional fact comes with the share of drives given above."""
    chance = random.Random(seed)
    drives = []
    for _ in range(count):
        power, speed = round(10 ** chance.uniform(-0.7, 3.3), 2), chance.choice([740, 985, 1485, 1485, 2950])
        drive: dict[str, Any] = {"power": power, "speed": speed}
        torque = 9550 * power / speed
        if chance.random() < 0.6:
            for key in ("driver_shaft", "load_shaft"):
                usual = chance.uniform(6.5, 9) * torque ** (1 / 3)
                drive[key] = min(SHAFTS, key=lambda shaft: abs(shaft - usual))
        if chance.random() < 0.2:
            drive["driver_inertia"] = round(torque**1.4 / 5000, 6)
            drive["load_inertia"] = round(drive["driver_inertia"] * chance.uniform(0.3, 4), 6)
        drive |= {
            key: chance.choice(values) for key, (share, values) in OPTIONAL.items() if chance.random() < share
        }
        drives.append(drive)
    return drives
