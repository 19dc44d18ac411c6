"""The figures of an order code, such as bores and spacer length, as facts of the drive."""

from collections.abc import Mapping
from dataclasses import replace
from math import isclose

from couplewise.facts import Drive, Vocabulary, read_drive
from couplewise.facts.results import Notice
from couplewise.kb.designation import Match
from couplewise.kb.order_code import DIAMETER, stated_figures
from couplewise.result import Result

ORIGIN = "order_code"
CODE_ROUNDING = 0.001


def completed(drive: Drive, designation: str, match: Match, vocabulary: Vocabulary) -> Drive:
    """Takes from an order code what the drive leaves open. Where both speak, the drive holds."""
    figures, _ = _read(drive, designation, match, vocabulary)
    taken = {key: figure for key, figure in figures.items() if key not in drive.values}
    if taken:
        drive = read_drive(drive.given, vocabulary, taken)
        marked = {key: replace(drive.readings[key], from_key=ORIGIN) for key in taken}
        drive = replace(drive, readings=drive.readings | marked)
    return drive


def cautioned(result: Result, designation: str, match: Match, vocabulary: Vocabulary) -> Result:
    """Warns where the verdict is not one on the order code as it was written."""
    drive = result.drive
    code = next((c.order_code for c in result.candidates if c.family == match.item.family.name), "")
    if code.casefold().split() == designation.casefold().split():
        return result
    figures, unread = _read(drive, designation, match, vocabulary)
    notices = []
    for key in _differing(figures, drive):
        stated = f"{figures[key]:g} {vocabulary.keys[key].unit or ''}".strip()
        if key in drive.values:
            notices.append(Notice("order_differs", key, {"value": stated}))
        else:
            unread.append(stated)
    if unread:
        notices.append(Notice("order_unread", ORIGIN, {"text": ", ".join(unread)}))
    written, checked = DIAMETER.findall(designation), DIAMETER.findall(code)
    if written != checked and written == checked[::-1] and not notices:
        notices.append(Notice("order_turned", ORIGIN, {"text": code}))
    warnings = (*drive.warnings, *(notice for notice in notices if notice not in drive.warnings))
    return replace(result, drive=replace(drive, warnings=warnings))


def _read(
    drive: Drive, designation: str, match: Match, vocabulary: Vocabulary
) -> tuple[dict[str, float], list[str]]:
    """Of the ways round that the product can be mounted, the one that contradicts the drive least."""
    keys = {name for name, key in vocabulary.keys.items() if key.settable and key.kind == "number"}
    ways = [stated_figures(designation, match, mounting, keys) for mounting in match.mountings or [()]]
    return min(ways, key=lambda way: sum(key in drive.values for key in _differing(way[0], drive)))


def _differing(figures: Mapping[str, float], drive: Drive) -> list[str]:
    def agrees(key: str) -> bool:
        value = drive.values.get(key)
        return isinstance(value, int | float) and isclose(value, figures[key], abs_tol=CODE_ROUNDING)

    return [key for key in figures if not agrees(key)]
