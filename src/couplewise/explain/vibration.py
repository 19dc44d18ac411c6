"""The section of a report on torsional vibration."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import ClassVar

from couplewise.explain.blocks import Cell, Column, Note, Notes, Section, Table, titled
from couplewise.explain.narrator import Narrator
from couplewise.result import Candidate
from couplewise.torsion.figures import FACTS, Torsion
from couplewise.torsion.oscillator import resonance_speeds

DIGITS = 4
LISTED = ("stiffness", "driver_inertia", "load_inertia", "twist")
LIMITS = {"vibratory_torque": "vibratory_torque", "resonance_passage": "passage_torque"}
CAVEATS = ("torsion_omits", "torsion_ask_driver", "torsion_ask_load")


@dataclass(frozen=True)
class Plot:
    """Drawn only for a format that shows it, since Matplotlib is slow to load."""

    kind: ClassVar[str] = "plot"
    caption: str
    draw: Callable[[], str]

    @cached_property
    def svg(self) -> str:
        return self.draw()


def vibration(candidate: Candidate, say: Narrator) -> list[Section]:
    torsion = candidate.torsion
    is_excited = candidate.trace.fact("vibrating_drive").value
    caveats = CAVEATS[0 if torsion else 1 :] if is_excited else ()
    notes = Notes([Note(say.phrase(name), say.phrase(f"{name}_lead")) for name in caveats])
    if not torsion:
        return titled(say, "torsion", notes)
    figures = Notes(_figures(candidate, torsion, say))
    return titled(say, "torsion", figures, _resonances(torsion, say), *_plots(candidate, torsion, say), notes)


def _figures(candidate: Candidate, torsion: Torsion, say: Narrator) -> list[Note]:
    frequency, low, high = (
        say.value(value, "Hz", digits=DIGITS)
        for value in (
            torsion.natural_frequency,
            torsion.lowest_natural_frequency,
            torsion.highest_natural_frequency,
        )
    )
    if torsion.lowest_natural_frequency:
        frequency = say.phrase("torsion_band", value=frequency, low=low, high=high)
    listed = (candidate.trace.fact(FACTS[name]) for name in LISTED)
    return [
        Note(frequency, say.check_name("natural_frequency")),
        *(Note(say.figure(figure), say.name(figure.name)) for figure in listed if figure.value is not None),
    ]


def _resonances(torsion: Torsion, say: Narrator) -> Table:
    def speed(value: float) -> str:
        return say.value(round(value), "rpm")

    speeds = torsion.resonance_speeds or {}
    ends = (torsion.lowest_natural_frequency, torsion.highest_natural_frequency)
    bands = [resonance_speeds(frequency, speeds) for frequency in ends if frequency]
    rows = []
    for order, nominal in speeds.items():
        band = place = Cell()
        if bands and torsion.lowest_speed:
            band = Cell(say.phrase("span", first=round(bands[0][order]), last=speed(bands[1][order])))
            side = "torsion_below" if nominal < torsion.lowest_speed else "torsion_above"
            is_inside = order in (torsion.resonant_orders or ())
            place = Cell(say.phrase("torsion_inside" if is_inside else side), "warn" if is_inside else "pass")
        torque = (torsion.exciting_torques or {}).get(order)
        excited = Cell(say.value(torque, "Nm")) if torque else Cell()
        rows.append([Cell(say.number(order)), excited, Cell(speed(nominal)), band, place])
    columns = [
        Column(say.phrase("torsion_order")),
        Column(say.check_name("exciting_torques"), "number"),
        Column(say.phrase("torsion_speed"), "number"),
        Column(say.phrase("torsion_speed_band"), "number"),
        Column(say.phrase("torsion_place")),
    ]
    return Table(columns, rows).without_empty_columns()


def _plots(candidate: Candidate, torsion: Torsion, say: Narrator) -> list[Plot]:
    def campbell() -> str:
        from couplewise.explain import plots

        return plots.campbell(torsion, say)

    def response() -> str:
        from couplewise.explain import plots

        return plots.response(torsion, _limits(candidate, torsion), say)

    drawn = [Plot(say.phrase("torsion_campbell"), campbell)] if torsion.lowest_natural_frequency else []
    return [*drawn, Plot(say.phrase("torsion_response"), response)] if torsion.vibratory_torque else drawn


def _limits(candidate: Candidate, torsion: Torsion) -> dict[str, float]:
    """By check, the torque at which it would be just met."""
    return {
        check.check: getattr(torsion, LIMITS[check.check]) / check.utilisation
        for check in candidate.checks
        if check.check in LIMITS and check.utilisation and not check.definition.house
    }
