"""Candidates side by side: their checks, their figures and their properties."""

from collections.abc import Iterator

from couplewise.explain.blocks import Cell, Column, Section, Table
from couplewise.explain.narrator import Narrator
from couplewise.result import SEVERITY, Candidate, Check, Figure, Result

ABSENT = Cell("–")


def side_by_side(result: Result, say: Narrator) -> list[Section]:
    candidates = result.candidates
    columns = [Column(style="name"), *(Column(candidate.designation) for candidate in candidates)]
    tabulated = [{f.key: f for f in c.trace.tabulated() if f.is_for_readers} for c in candidates]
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
    required, available = (
        say.quantity(value, check.unit, digits=say.digits_for(check))
        for value in (check.required, check.available)
    )
    share = f" ({say.percent(check.utilisation)})" if check.utilisation else ""
    return Cell(f"{required} / {available}{share}", check.status, check.utilisation)


def _figures(tabulated: list[dict[str, Figure]], say: Narrator) -> Iterator[list[Cell]]:
    """Those that more than one candidate has. Where both hubs agree, they share a row."""
    for name in dict.fromkeys(f.name for figures in tabulated for f in figures.values()):
        found = [[f for f in figures.values() if f.name == name] for figures in tabulated]
        is_single = all(
            isinstance(f.value, int | float | str) and not isinstance(f.value, bool)
            for fs in found
            for f in fs
        )
        if is_single and sum(map(bool, found)) >= min(2, len(tabulated)):
            yield [Cell(say.name(name)), *(_stated(figures, say) for figures in found)]


def _properties(tabulated: list[dict[str, Figure]], say: Narrator) -> Iterator[list[Cell]]:
    """A row for each word in a list of words: properties and approvals."""
    listed = [
        dict.fromkeys(
            (f.name, entry)
            for f in figures.values()
            if isinstance(f.value, tuple)
            for entry in f.value
            if isinstance(entry, str)
        )
        for figures in tabulated
    ]
    every = dict.fromkeys(pair for pairs in listed for pair in pairs)
    names = list(dict.fromkeys(name for name, _ in every))
    for name, entry in sorted(every, key=lambda pair: names.index(pair[0])):
        cells = (Cell(say.value(True)) if (name, entry) in pairs else ABSENT for pairs in listed)
        yield [Cell(f"{say.name(name)}: {say.value(entry)}"), *cells]


def _stated(figures: list[Figure], say: Narrator) -> Cell:
    if not figures:
        return ABSENT
    values = " / ".join(dict.fromkeys(map(say.figure, figures)))
    cite = say.cite_figure(figures[0])
    return Cell(f"{values} ({cite})" if cite else values)
