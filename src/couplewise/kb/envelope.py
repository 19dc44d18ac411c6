"""The utmost that a family's rated types can do. It bounds the types that the catalogue only names."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any

from couplewise.kb.tables import Row

Values = dict[str, Any]
BY_SPEED = {"family_rated_torques": "T_KN", "family_max_torques": "T_Kmax"}
EXTREMES: dict[str, tuple[Callable[[list[float]], float], tuple[str, ...]]] = {
    "family_max_bore": (max, ("max_bore",)),
    "family_t_max": (max, ("t_max", "t_max_special")),
    "family_t_min": (min, ("t_min", "t_min_special")),
}


def envelope(types: Iterable[dict[str, Any]], rows: Sequence[Row]) -> Values:
    """From composed types: the highest torques that reach each speed, the largest bore, the widest range."""
    halves = list(_halves(types, rows))
    limits: Values = {name: _highest_by_speed(halves, field) for name, field in BY_SPEED.items()}
    for name, (extreme, fields) in EXTREMES.items():
        known = [half[field] for half in halves for field in fields if half.get(field) is not None]
        limits[name] = extreme(known) if known else None
    return {name: value for name, value in limits.items() if value not in (None, {})}


def _halves(types: Iterable[dict[str, Any]], rows: Sequence[Row]) -> Iterator[Values]:
    for composed in types:
        for _, own, hubs in composed["items"]:
            for numbers in hubs.values() or [[]]:
                yield {name: value for at in own + numbers for name, value in rows[at].values.items()}


def _highest_by_speed(halves: list[Values], field: str) -> dict[float, float]:
    rated = {(half["n_max"], half[field]) for half in halves if half.get("n_max") and half.get(field)}
    steps: dict[float, float] = {}
    for speed, torque in sorted(rated, reverse=True):
        if torque > max(steps.values(), default=0):
            steps[speed] = torque
    return steps
