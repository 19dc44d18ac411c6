"""The Campbell diagram and the vibratory torque over speed, as SVG to stand inside a page."""

import io
import math
import re
import threading
from collections.abc import Callable, Mapping
from xml.etree import ElementTree

import matplotlib.style
import numpy as np
from matplotlib.axes import Axes
from matplotlib.backends.backend_svg import FigureCanvasSVG
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter

from couplewise.explain.language import Language
from couplewise.torsion.figures import Torsion
from couplewise.torsion.oscillator import magnified, resonance_speeds, strongest_tuning

INK, SOFT, GRID, BRAND, BAD, RANGE = "#1b2530", "#566270", "#e6eaee", "#14304f", "#b3261e", "#1e7a4c"
BAND = "#b7791f"
SIZE = (9.4, 3.3)
MARGINS = {"left": 0.11, "right": 0.975, "bottom": 0.14, "top": 0.89}
ROOM = 1.2  # beyond the highest speed and frequency
SAMPLES = 240
LABEL_GAP = 0.06  # of an axis, between the labels of two orders
STYLE = {
    "svg.fonttype": "none",
    "svg.hashsalt": "couplewise",
    "font.size": 10.5,
    "text.color": INK,
    "text.parse_math": False,
    "axes.edgecolor": SOFT,
    "axes.labelcolor": SOFT,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.grid": True,
    "axes.axisbelow": True,
    "grid.color": GRID,
    "xtick.color": SOFT,
    "ytick.color": SOFT,
}
FONT = "Helvetica, Arial, sans-serif"
# Matplotlib's settings and fonts belong to the whole process.
_DRAWING = threading.Lock()


def campbell(torsion: Torsion, say: Language) -> str:
    speeds, frequency = torsion.resonance_speeds or {}, torsion.natural_frequency
    low, high = _band(torsion)
    right = _right_end(torsion)
    top = max(1.6 * high, min(min(speeds) * right / 60, 3 * high))

    def draw(axes: Axes) -> None:
        axes.axhspan(low, high, color=BAND, alpha=0.2, linewidth=0)
        label = f"{say.phrase('torsion_natural')} {say.value(frequency, 'Hz', digits=4)}"
        axes.axhline(frequency, color=BAND, linewidth=1.6, label=label)
        labelled: list[tuple[float, float]] = []
        for at, (order, speed) in enumerate(speeds.items()):
            colour = BAD if order in (torsion.resonant_orders or ()) else BRAND
            axes.plot([0, right], [0, order * right / 60], color=colour, linewidth=1.1)
            axes.plot([speed], [frequency], "o", color=colour, markersize=5)
            x = min(0.97 * right, 0.93 * 60 * top / order)
            place = (x / right, order * x / 60 / top)
            if all(math.dist(place, other) > LABEL_GAP for other in labelled):
                labelled.append(place)
                name = say.number(order) if at else say.phrase("torsion_order_line", order=say.number(order))
                axes.annotate(
                    name, (x, order * x / 60), (-5, 2), textcoords="offset points", ha="right", color=colour
                )
        axes.set(ylim=(0, top), ylabel=f"{say.phrase('torsion_frequency')} (Hz)")

    return _drawn("campbell", draw, torsion, say)


def response(torsion: Torsion, limits: Mapping[str, float], say: Language) -> str:
    amplitudes, factor = torsion.exciting_torques or {}, torsion.resonance_factor or 1
    low, high = _band(torsion)
    right = _right_end(torsion)
    scale, unit = say.converted(1, "Nm")
    frequencies = (low, torsion.natural_frequency, high)
    peaks = [n for f in frequencies for n in resonance_speeds(f, amplitudes).values() if n < right]
    speeds = sorted({*map(float, np.linspace(0, right, SAMPLES)), *peaks})

    def torque(tuning: float) -> float:
        return scale * (torsion.mass_factor or 1) * sum(magnified(amplitudes, tuning, factor).values())

    nominal = [torque(n / 60 / torsion.natural_frequency) for n in speeds]
    worst = [torque(strongest_tuning(amplitudes, factor, n / 60 / high, n / 60 / low)) for n in speeds]

    def draw(axes: Axes) -> None:
        axes.plot(speeds, nominal, color=BRAND, linewidth=1.6, label=say.phrase("torsion_nominal"), zorder=3)
        tolerance = say.phrase("torsion_tolerance")
        axes.fill_between(speeds, nominal, worst, color=BAND, alpha=0.3, linewidth=0, label=tolerance)
        spans = {
            "vibratory_torque": (min(torsion.lowest_speed or 0, 0.95 * right / ROOM), right, "-"),
            "resonance_passage": (0, torsion.highest_speed or right, "--"),
        }
        for check, limit in limits.items():
            start, end, dashes = spans[check]
            label = say.phrase(f"torsion_limit_{check}")
            axes.plot([start, end], [scale * limit] * 2, dashes, color=BAD, linewidth=1.3, label=label)
        top = 1.08 * max(*worst, *(scale * limit for limit in limits.values()))
        axes.set(ylim=(0, top), ylabel=f"{say.word('checks', 'vibratory_torque')} ({unit})")

    return _drawn("response", draw, torsion, say)


def _band(torsion: Torsion) -> tuple[float, float]:
    nominal = torsion.natural_frequency
    return torsion.lowest_natural_frequency or nominal, torsion.highest_natural_frequency or nominal


def _right_end(torsion: Torsion) -> float:
    return ROOM * (torsion.highest_speed or 1)


def _drawn(name: str, draw: Callable[[Axes], None], torsion: Torsion, say: Language) -> str:
    """A plot over speed, with the operating range behind it."""
    with _DRAWING, matplotlib.style.context(["default", STYLE]):
        figure = Figure(figsize=SIZE)
        figure.subplots_adjust(**MARGINS)
        axes = figure.add_subplot()
        slowest, fastest = torsion.lowest_speed or 0, torsion.highest_speed or 0
        label = say.phrase("torsion_range")
        if slowest < fastest:
            axes.axvspan(slowest, fastest, color=RANGE, alpha=0.12, linewidth=0, label=label)
        else:
            axes.axvline(fastest, color=RANGE, alpha=0.5, linewidth=3, label=label)
        draw(axes)
        axes.set(xlim=(0, _right_end(torsion)), xlabel=f"{say.name('speed')} ({say.word('units', 'rpm')})")
        for axis in (axes.xaxis, axes.yaxis):
            axis.set_major_formatter(FuncFormatter(lambda value, _: say.number(value)))
        axes.legend(
            loc="lower left", bbox_to_anchor=(0, 1), ncols=5, frameon=False, fontsize=9.5, columnspacing=1.2
        )
        written = io.StringIO()
        FigureCanvasSVG(figure).print_svg(written)  # type: ignore[no-untyped-call]
    return _inline(written.getvalue(), name)


def _inline(document: str, name: str) -> str:
    """Styles become attributes, which a content security policy allows, and ids get the plot's name."""
    root = ElementTree.fromstring(document)
    for element in list(root.iter()):
        element.tag = element.tag.rpartition("}")[2]
        element[:] = [child for child in element if not child.tag.endswith(("}metadata", "}style"))]
        attributes = {key.rpartition("}")[2]: value for key, value in element.attrib.items()}
        declarations = attributes.pop("style", "")
        attributes |= dict(re.findall(r"([\w-]+): *([^;]+)", declarations))
        # Older releases of Matplotlib write size and family as one `font`.
        if size := re.search(r"[\d.]+px", attributes.pop("font", "")):
            attributes["font-size"] = size[0]
        attributes.pop("font-family", None)
        if "id" in attributes:
            attributes["id"] = f"{name}-{attributes['id']}"
        for key in attributes.keys() & {"href", "clip-path"}:
            attributes[key] = attributes[key].replace("#", f"#{name}-")
        element.attrib = attributes
    root.attrib = {"viewBox": root.attrib["viewBox"], "font-family": FONT, "stroke-linejoin": "round"}
    return ElementTree.tostring(root, encoding="unicode")
