"""Finds the shaft diameter of an IEC or NEMA motor frame."""

import re
from dataclasses import dataclass
from typing import Any

from couplewise.errors import InputError
from couplewise.facts.spelling import plain
from couplewise.facts.vocabulary import Vocabulary, rounded

_SYSTEM = re.compile(r"IEC|NEMA|FRAME|SIZE|BAUGR(?:Ö|OE)SSE|\bBG")
_MOUNTING = re.compile(r"[ ,/-]*(?<![A-Z])(IM ?)?[BV](3|5|14|34|35|1)$")
_IEC = re.compile(
    r"(?P<size>\d{2,3}) ?(?P<length>S ?/ ?M|M ?/ ?L|[SML][A-DLMSX]?[A-D]?|[A-D])?"
    r"(?:[ ,/-]*(?<![0-9])(?P<poles>2|4|6|8|10|12)(?:[ -]?(?:POLIG|POLES?|POL\.?|P))?)?"
)
_NEMA = re.compile(r"(?P<size>\d{2,3})[ -]?(?P<series>TS|T)?(?:C|D|H|HC|CH)?(?P<special>[YZ]{1,2})?")


@dataclass(frozen=True)
class Frame:
    name: str
    shafts: tuple[float, ...]  # none if special; else one, or the two-pole and the multi-pole shaft
    poles: int | None = None
    larger: float | None = None  # what the strongest multi-pole motors of this size have instead


def read_frame(text: str, vocabulary: Vocabulary) -> Frame:
    upper = plain(text).upper()
    code = _SYSTEM.sub("", upper).strip(" .:-")
    iec = None if "NEMA" in upper else _iec(_MOUNTING.sub("", code), vocabulary.frames["iec"])
    nema = None if "IEC" in upper else _nema(code, vocabulary)
    if iec and nema:
        raise InputError("both systems have this frame", mend=f"Write '{iec.name}' or '{nema.name}'.")
    if frame := iec or nema:
        return frame
    mend = "Write it like 'IEC 315L', '132 M/4' or 'NEMA 449TS', or give driver_shaft instead."
    raise InputError("not a known motor frame", mend=mend)


def shaft_of(frame: Frame, speed: float | None, vocabulary: Vocabulary) -> float | None:
    """None if the shaft is special, or depends on a pole count that neither frame nor speed tells."""
    if len(set(frame.shafts)) < 2:
        return frame.shafts[0] if frame.shafts else None
    two_pole, multi_pole = frame.shafts
    if frame.poles:
        return two_pole if frame.poles == 2 else multi_pole
    table = vocabulary.frames["iec"]
    low, high = table["two_pole_speeds"]
    if speed and low <= speed <= high:
        return two_pole
    return multi_pole if speed and speed <= table["multi_pole_up_to"] else None


def _iec(code: str, table: dict[str, Any]) -> Frame | None:
    match = _IEC.fullmatch(code)
    if not match or match["size"] not in table["shafts"]:
        return None
    size, poles = match["size"], match["poles"]
    name = f"IEC {size}{(match['length'] or '').replace(' ', '')}" + (f"-{poles}" if poles else "")
    larger = table["larger_multi_pole"].get(size) if (match["length"] or "L")[-1] not in "SM" else None
    return Frame(name, tuple(table["shafts"][size]), int(poles) if poles else None, larger)


def _nema(code: str, vocabulary: Vocabulary) -> Frame | None:
    match = _NEMA.fullmatch(code)
    inches = match and vocabulary.frames["nema"]["shafts"].get(match["size"] + (match["series"] or ""))
    if not match or not inches:
        return None
    shaft = rounded(vocabulary.quantities["length"].units["in"].to_base(inches))
    return Frame("NEMA " + re.sub("[ -]", "", code), () if match["special"] else (shaft,))
