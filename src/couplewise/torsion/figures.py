"""The torsional figures of a candidate, as the rules left them."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Self

FACTS = {
    "natural_frequency": "f_e",
    "lowest_natural_frequency": "f_low",
    "highest_natural_frequency": "f_high",
    "stiffness": "C_dyn",
    "driver_inertia": "J_1",
    "load_inertia": "J_2",
    "twist": "peak_twist",
    "lowest_speed": "n_low",
    "highest_speed": "top_speed",
    "resonance_speeds": "n_R",
    "resonant_orders": "resonant_orders",
    "exciting_torques": "exciting_torques",
    "mass_factor": "M_W",
    "resonance_factor": "V_R",
    "vibratory_torque": "T_W",
    "passage_torque": "T_SR",
    "damping_power": "P_WV",
}


@dataclass(frozen=True)
class Torsion:
    """In Hz, Nm/rad, kg·m², degrees, rpm, Nm and W, before any service factor. Maps are by order."""

    natural_frequency: float
    lowest_natural_frequency: float | None
    highest_natural_frequency: float | None
    stiffness: float
    driver_inertia: float
    load_inertia: float
    twist: float | None
    lowest_speed: float | None
    highest_speed: float | None
    resonance_speeds: dict[float, float] | None
    resonant_orders: tuple[float, ...] | None
    exciting_torques: dict[float, float] | None
    mass_factor: float | None
    resonance_factor: float | None
    vibratory_torque: float | None
    passage_torque: float | None
    damping_power: float | None

    @classmethod
    def read(cls, value_of: Callable[[str], Any]) -> Self | None:
        if value_of(FACTS["natural_frequency"]) is None:
            return None
        return cls(**{name: value_of(fact) for name, fact in FACTS.items()})
