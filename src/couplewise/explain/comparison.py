"""Candidates side by side: their checks, their figures and their properties."""

from collections.abc import Iterator
from types import UnionType

from couplewise.explain.blocks import Cell, Column, Section, Table
from couplewise.explain.language import capitalised
from couplewise.explain.narrator import Narrator
from couplewise.result import SEVERITY, Candidate, Check, Figure, Result

ABSENT = Cell("–")
PROPERTIES = "properties"
Tabulated = list[list[Figure]]  # for each candidate


def side_by_side(result: Result, say: Narrator) -> list[Section]:
    candidates = result.candidates
    columns = [Column(style="name"), *(Column(candidate.designation) for candidate in candidates)]
    tabulated = [list(filter(_is_stated, candidate.trace.tabulated())) for candidate in candidates]
    parts = {
        "checks": list(_checks(candidates, say)),
        "figures": list(_figures(tabulated, say)),
        "properties": list(_properties(tabulated, say)),
    }
    return [
        Section(key, say.word("sections", f"compared_{key}"), [Table(columns, rows)])
        for key, rows in parts.items()
        if rows
    ]


def _is_stated(figure: Figure) -> bool:
    return figure.is_for_readers and not (figure.source and figure.source.basis == "policy")


def _checks(candidates: tuple[Candidate, ...], say: Narrator) -> Iterator[list[Cell]]:
    worst: dict[tuple[str, object], dict[Candidate, Check]] = {}
    for candidate in candidates:
        for check in sorted(candidate.checks, key=lambda c: (SEVERITY[c.status], c.utilisation or 0)):
            worst.setdefault((check.check, check.entry), {})[candidate] = check
    order = list(dict.fromkeys((check.check, check.entry) for c in candidates for check in c.checks))
    for name, entry in order:
        title = say.check_name(name) + (f": {say.value(entry)}" if entry else "")
        checks = (worst[name, entry].get(candidate) for candidate in candidates)
        yield [Cell(title), *(_outcome(check, say) if check else ABSENT for check in checks)]


def _outcome(check: Check, say: Narrator) -> Cell:
    if check.required is None or check.available is None:
        return Cell(say.word("statuses", check.status), check.status)
    required, available = say.both_sides(check, say.digits_for(check))
    share = f" ({say.percent(check.utilisation)})" if check.utilisation else ""
    return Cell(f"{required.partition(' ')[0]} / {available}{share}", check.status, check.utilisation)


def _figures(tabulated: Tabulated, say: Narrator) -> Iterator[list[Cell]]:
    """The numbers that more than one candidate has. Where both hubs agree, they share a figure."""
    for name, found in _by_name(tabulated, float | int):
        if sum(map(bool, found)) >= min(2, len(tabulated)):
            yield [Cell(say.name(name)), *(_stated(figures, say) for figures in found)]


def _properties(tabulated: Tabulated, say: Narrator) -> Iterator[list[Cell]]:
    """A row for each property, then all else that is said in words, such as materials and approvals."""
    owned = [[entry for f in figures if f.name == PROPERTIES for entry in f.value] for figures in tabulated]
    for entry in dict.fromkeys(entry for entries in owned for entry in entries):
        cells = (Cell(say.value(True)) if entry in entries else ABSENT for entries in owned)
        yield [Cell(capitalised(say.value(entry))), *cells]
    for name, found in _by_name(tabulated, str):
        if name != PROPERTIES:
            yield [Cell(say.name(name)), *(_stated(figures, say) for figures in found)]


def _by_name(tabulated: Tabulated, kind: type | UnionType) -> Iterator[tuple[str, list[list[Figure]]]]:
    def is_of_kind(value: object) -> bool:
        entry = value[0] if isinstance(value, tuple) and value and kind is str else value
        return isinstance(entry, kind) and not isinstance(entry, bool)

    for name in dict.fromkeys(f.name for figures in tabulated for f in figures if is_of_kind(f.value)):
        yield name, [[f for f in figures if f.name == name] for figures in tabulated]


def _stated(figures: list[Figure], say: Narrator) -> Cell:
    if not figures:
        return ABSENT
    values = " / ".join(dict.fromkeys(map(say.figure, figures)))
    cite = say.cite_briefly(figures[0].source)
    return Cell(f"{values} ({cite})" if cite else values)
