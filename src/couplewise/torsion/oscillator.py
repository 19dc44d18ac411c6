"""The steady response of a spring between two masses to several orders, with damping that a cycle fixes.

`tuning` is the rotational frequency over the natural frequency, so order i resonates at a tuning of 1 / i.
"""

import itertools
import math
from collections.abc import Callable, Iterable, Mapping

Spectrum = Mapping[float, float]  # amplitudes by order
GOLDEN = (math.sqrt(5) - 1) / 2
PRECISION = 1e-3
CONTENDER = 0.9  # a point this close to the highest may lie below a higher summit


def resonance_speeds(frequency: float, orders: Iterable[float]) -> dict[float, float]:
    return {order: 60 * frequency / order for order in orders}


def magnified(amplitudes: Spectrum, tuning: float, resonance_factor: float) -> dict[float, float]:
    loss = resonance_factor**-2
    return {
        order: amplitude * math.sqrt((1 + loss) / ((1 - (order * tuning) ** 2) ** 2 + loss))
        for order, amplitude in amplitudes.items()
    }


def squares_by_order(amplitudes: Spectrum) -> float:
    """The damping power is proportional to this sum."""
    return sum(order * amplitude**2 for order, amplitude in amplitudes.items())


def strongest_tuning(amplitudes: Spectrum, resonance_factor: float, low: float, high: float) -> float:
    """Where in this range the amplitudes add up to the most."""

    def torque(tuning: float) -> float:
        return sum(magnified(amplitudes, tuning, resonance_factor).values())

    return _highest_point(torque, [1 / order for order in amplitudes], low, high)


def hottest_tuning(
    amplitudes: Spectrum, resonance_factor: float, low: float, high: float, softest_from: float
) -> float:
    """Where in this range the damping power is highest.

    At one tuning the softest spring heats most. Below `softest_from` it would need a speed below the range,
    so there the natural frequency rises as the tuning falls.
    """

    def power(tuning: float) -> float:
        squares = squares_by_order(magnified(amplitudes, tuning, resonance_factor))
        return squares * tuning * min(1, tuning / softest_from)

    return _highest_point(power, [softest_from, *(1 / order for order in amplitudes)], low, high)


def _highest_point(curve: Callable[[float], float], peaks: list[float], low: float, high: float) -> float:
    """Of a curve whose summits lie near `peaks`. Neighbouring peaks shift each other, or merge."""
    marks = sorted({low, high, *(peak for peak in peaks if low < peak < high)})
    points = sorted({*marks, *((one + other) / 2 for one, other in itertools.pairwise(marks))})
    heights = [curve(point) for point in points]
    worth_climbing = CONTENDER * max(heights)
    summits = []
    for at, point in enumerate(points):
        around = slice(max(at - 1, 0), at + 2)
        if heights[at] >= worth_climbing and heights[at] == max(heights[around]):
            summits.append(_climbed(curve, point, points[around][0], points[around][-1]))
    return max(summits, key=curve) if len(summits) > 1 else summits[0]


def _climbed(curve: Callable[[float], float], best: float, low: float, high: float) -> float:
    """A golden-section search that never gives up the best point so far."""
    height = curve(best)
    if best in (low, high) and curve(best + PRECISION * (low + high - 2 * best)) <= height:
        return best
    while high - low > PRECISION * high:
        far = high if high - best > best - low else low
        trial = far + GOLDEN * (best - far)
        if (trial_height := curve(trial)) > height:
            low, high = sorted((best, far))
            best, height = trial, trial_height
        elif far == high:
            high = trial
        else:
            low = trial
    return best
