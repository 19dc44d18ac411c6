"""The functions that an expression may call. Giving None and raising both mean unknown."""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from couplewise.torsion import oscillator

Curve = Mapping[Any, Any]
# A converted value must not fall off the column that it stands on.
SLACK = 1e-9


def _entries(collection: Any) -> Sequence[Any]:
    if isinstance(collection, dict):
        return list(collection.values())
    return collection if isinstance(collection, tuple) else (collection + 0,)


def _highest(collection: Any) -> Any:
    return max(_entries(collection))


def _either(*values: Any) -> Any:
    for value in values:
        if value is not None:
            return value
    return None


def _up_to(curve: Curve, x: float) -> Any:
    x -= SLACK
    for key in curve:
        if key >= x:
            return curve[key]
    return None


def _below(curve: Curve, x: float) -> Any:
    return _up_to(curve, x + 2 * SLACK)


def _from_key(curve: Curve, x: float) -> Any:
    return curve[max(key for key in curve if key <= x + SLACK)]


def _lower_neighbour(curve: Curve, x: float) -> Any:
    return min(_from_key(curve, x), _up_to(curve, x))


def _most_severe(curve: Curve, keys: Iterable[Any]) -> Any:
    return max(sorted(key for key in keys if key in curve), key=lambda key: _highest(curve[key]))


def _merged(*lists: Iterable[Any] | None) -> tuple[Any, ...] | None:
    return tuple(sorted({entry for entries in lists for entry in entries or ()})) or None


def _between(entries: Iterable[float], low: float, high: float) -> tuple[float, ...]:
    return tuple(entry for entry in entries if low <= entry <= high)


class Function(NamedTuple):
    call: Callable[..., Any]
    takes: tuple[str, ...]
    gives: str
    more: bool = False  # further arguments like the last may follow
    tolerant: bool = False  # sees unknown arguments
    keeps_unit: bool = False  # the result has the unit of the first argument
    is_formula: bool = False  # the working writes it out with its arguments


NUMBER, MAP, LIST, ANY, FLAG = "number", "map", "list", "any", "flag"
FUNCTIONS = {
    "known": Function(lambda value: value is not None, (ANY,), FLAG, tolerant=True),
    "either": Function(_either, (ANY, ANY), ANY, more=True, tolerant=True, keeps_unit=True),
    "min": Function(min, (NUMBER, NUMBER), NUMBER, more=True, keeps_unit=True),
    "max": Function(max, (NUMBER, NUMBER), NUMBER, more=True, keeps_unit=True),
    "abs": Function(abs, (NUMBER,), NUMBER, keeps_unit=True),
    "sqrt": Function(math.sqrt, (NUMBER,), NUMBER),
    "round": Function(
        lambda x, digits=0: round(x, int(digits)), (NUMBER,), NUMBER, more=True, keeps_unit=True
    ),
    "floor": Function(lambda x: math.floor(x + SLACK), (NUMBER,), NUMBER, keeps_unit=True),
    "ceil": Function(lambda x: math.ceil(x - SLACK), (NUMBER,), NUMBER, keeps_unit=True),
    "tan": Function(lambda degrees: math.tan(math.radians(degrees)), (NUMBER,), NUMBER),
    "atan": Function(lambda ratio: math.degrees(math.atan(ratio)), (NUMBER,), NUMBER),
    "at": Function(dict.get, (MAP, ANY), ANY, keeps_unit=True),
    "up_to": Function(_up_to, (MAP, NUMBER), ANY, keeps_unit=True),
    "below": Function(_below, (MAP, NUMBER), ANY, keeps_unit=True),
    "from_key": Function(_from_key, (MAP, NUMBER), ANY, keeps_unit=True),
    "lower_neighbour": Function(_lower_neighbour, (MAP, NUMBER), NUMBER, keeps_unit=True),
    "lowest": Function(lambda collection: min(_entries(collection)), (ANY,), ANY, keeps_unit=True),
    "highest": Function(_highest, (ANY,), ANY, keeps_unit=True),
    "last": Function(lambda collection: _entries(collection)[-1], (ANY,), ANY, keeps_unit=True),
    "count": Function(len, (ANY,), NUMBER),
    "keys": Function(tuple, (MAP,), LIST),
    "next_up": Function(
        lambda entries, x: min(e for e in entries if e >= x - SLACK), (LIST, NUMBER), NUMBER, keeps_unit=True
    ),
    "nearest": Function(
        lambda entries, x: min(entries, key=lambda e: abs(e - x)), (LIST, NUMBER), NUMBER, keeps_unit=True
    ),
    "most_severe": Function(_most_severe, (MAP, LIST), ANY),
    "any_of": Function(lambda one, other: not set(one).isdisjoint(other), (LIST, LIST), FLAG),
    "merged": Function(_merged, (LIST, LIST), LIST, more=True, tolerant=True, is_formula=True),
    "without": Function(
        lambda one, other: tuple(e for e in one if e not in other), (LIST, LIST), LIST, is_formula=True
    ),
    "between": Function(_between, (LIST, NUMBER, NUMBER), LIST, keeps_unit=True, is_formula=True),
    "total": Function(lambda c: sum(_entries(c)), (ANY,), NUMBER, keeps_unit=True, is_formula=True),
    "resonance_speeds": Function(oscillator.resonance_speeds, (NUMBER, LIST), MAP, is_formula=True),
    "magnified": Function(oscillator.magnified, (MAP, NUMBER, NUMBER), MAP, keeps_unit=True, is_formula=True),
    "squares_by_order": Function(oscillator.squares_by_order, (MAP,), NUMBER, is_formula=True),
    "strongest_tuning": Function(oscillator.strongest_tuning, (MAP, *[NUMBER] * 3), NUMBER, is_formula=True),
    "hottest_tuning": Function(oscillator.hottest_tuning, (MAP, *[NUMBER] * 4), NUMBER, is_formula=True),
}
