"""The geometry of the chart that sets the demand against the sizes of one type."""

import math
from dataclasses import dataclass
from typing import ClassVar, NamedTuple

from couplewise.explain.narrator import Narrator
from couplewise.guidance import Advice
from couplewise.result import Candidate, Check

WIDTH, HEIGHT = 680, 190
LEFT, TOP, BOTTOM = 56, 16, 164
SIZES_EACH_WAY = 6
WIDEST_BAR = 38
LABEL_HEIGHT = 14
TORQUE_UNIT = "Nm"


class Bar(NamedTuple):
    x: float  # of its middle
    top: float
    label: float  # the height of its figure, clear of the demand
    demand: float  # the height of the demand, which can differ from size to size
    size: str
    value: str
    verdict: str
    is_own: bool


@dataclass(frozen=True)
class SizeChart:
    kind: ClassVar[str] = "chart"
    width: ClassVar[int] = WIDTH
    height: ClassVar[int] = HEIGHT
    left: ClassVar[int] = LEFT
    bottom: ClassVar[int] = BOTTOM
    caption: str
    demand: str
    pitch: float
    bar_width: float
    bars: list[Bar]
    ticks: list[tuple[float, str]]


def size_chart(candidate: Candidate, advice: Advice, say: Narrator) -> SizeChart | None:
    """For the tightest torque check, on a logarithmic scale."""
    rated = [c for c in candidate.checks if _is_plottable(c) and c.definition.status == "fail"]
    if not rated:
        return None
    own = max(rated, key=lambda c: (c.deciding, c.unit == TORQUE_UNIT, c.utilisation))
    sizes = [(size, check) for size in advice.sizes(candidate) for check in _counterpart(size, own)]
    at = next((at for at, (size, _) in enumerate(sizes) if size.size == candidate.size), 0)
    most = 2 * SIZES_EACH_WAY + 1
    first = max(0, min(at - SIZES_EACH_WAY, len(sizes) - most))
    sizes = sizes[first : first + most]
    if len({check.available for _, check in sizes}) < 2:
        return None

    def shown(value: float | None) -> float:
        return say.converted(value or 0, own.unit)[0]

    values = [shown(value) for _, check in sizes for value in (check.required, check.available)]
    low, high = math.log10(min(values)) - 0.3, math.log10(max(values))

    def height(value: float) -> float:
        return round(BOTTOM - (BOTTOM - TOP) * (math.log10(value) - low) / (high - low), 1)

    pitch = (WIDTH - LEFT) / len(sizes)
    bars = [
        Bar(
            x=round(LEFT + pitch * (place + 0.5), 1),
            top=height(shown(check.available)),
            label=_clear(height(shown(check.available)), height(shown(check.required))),
            demand=height(shown(check.required)),
            size=size.size,
            value=say.number(shown(check.available), 4),
            verdict=size.verdict,
            is_own=size.size == candidate.size,
        )
        for place, (size, check) in enumerate(sizes)
    ]
    steps = (1,) if high - low > 2 else (1, 2, 5)
    rungs = (step * 10.0**power for power in range(math.floor(low), math.ceil(high) + 1) for step in steps)

    return SizeChart(
        caption=say.phrase("chart", check=say.check_name(own), unit=say.spelled(say.unit(own.unit))),
        demand=say.phrase("chart_demand", value=say.value(own.required, own.unit)),
        pitch=round(pitch, 1),
        bar_width=round(min(WIDEST_BAR, 0.62 * pitch), 1),
        bars=bars,
        ticks=[(height(rung), say.number(rung)) for rung in rungs if low <= math.log10(rung) <= high],
    )


def _clear(top: float, demand: float) -> float:
    return round((demand if 0 < top - demand < LABEL_HEIGHT else top) - 4, 1)


def _counterpart(size: Candidate, own: Check) -> list[Check]:
    alike = [c for c in size.checks if (c.check, c.unit) == (own.check, own.unit) and _is_plottable(c)]
    return sorted(alike, key=lambda check: -(check.utilisation or 0))[:1]


def _is_plottable(check: Check) -> bool:
    return bool(check.unit) and (check.utilisation or 0) > 0 and 0 < (check.available or 0) < math.inf
