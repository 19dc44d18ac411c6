"""The steady response of a spring between two masses to several orders, with damping that a cycle fixes.

`tuning` is the rotational frequency over the natural frequency, so order i resonates at a tuning of 1 / i.
"""

import functools
import math
from collections.abc import Callable, Iterable, Mapping

Spectrum = Mapping[float, float]  # amplitudes by order
Curve = Callable[[float], float]  # over the tuning
SAMPLES_PER_PEAK = 4  # a peak is about 1 / resonance factor wide
GOLDEN = (math.sqrt(5) - 1) / 2
PRECISION = 1e-4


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
    return _highest(amplitudes, resonance_factor, None, low, high)[1]


def hottest_tuning(
    amplitudes: Spectrum, resonance_factor: float, low: float, high: float, softest_from: float
) -> float:
    """Where in this range the damping power is highest.

    At one tuning the softest spring heats most. Below `softest_from` it would need a speed below the range,
    so there the natural frequency rises as the tuning falls, and the power gains a factor of the tuning.
    """
    height, tuning = _highest(amplitudes, resonance_factor, 2, low, softest_from)
    softest = _highest(amplitudes, resonance_factor, 1, softest_from, high)
    return max((height / softest_from, tuning), softest)[1]


def _highest(
    amplitudes: Spectrum, resonance_factor: float, exponent: int | None, low: float, high: float
) -> tuple[float, float]:
    """Height and tuning of a curve's highest point: an end of the range, or a summit inside it."""
    curve, summits = _surveyed(tuple(amplitudes.items()), resonance_factor, exponent)
    inside = (summit for summit in summits if low < summit[1] < high)
    return max((curve(low), low), (curve(high), high), *inside)


@functools.lru_cache(maxsize=256)
def _surveyed(
    spectrum: tuple[tuple[float, float], ...], resonance_factor: float, exponent: int | None
) -> tuple[Curve, list[tuple[float, float]]]:
    """The torque, or with an exponent the power, and its summits. Couplings that damp alike share them."""
    amplitudes = dict(spectrum)

    def curve(tuning: float) -> float:
        response = magnified(amplitudes, tuning, resonance_factor)
        return sum(response.values()) if exponent is None else squares_by_order(response) * tuning**exponent

    # Neighbouring peaks shift each other or merge, so the summits are not simply the resonances.
    first, last = 0.5 / max(amplitudes), 2 / min(amplitudes)
    step = 1 / (SAMPLES_PER_PEAK * resonance_factor)
    points = [first * math.exp(step * at) for at in range(math.ceil(math.log(last / first) / step) + 1)]
    heights = [curve(point) for point in points]
    tops = (at for at in range(1, len(points) - 1) if heights[at - 1] < heights[at] >= heights[at + 1])
    return curve, [_climbed(curve, points[at - 1], points[at], points[at + 1]) for at in tops]


def _climbed(curve: Curve, low: float, best: float, high: float) -> tuple[float, float]:
    """A golden-section search for the summit near `best`."""
    height = curve(best)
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
    return height, best
