"""Lays text out in columns. Nothing in a text can act on the terminal: colour is added only here."""

import re
import textwrap
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from couplewise.explain.blocks import Cell, Note, Table

SIGNS = {
    "pass": "✓",
    "suitable": "✓",
    "warn": "!",
    "consult": "?",
    "fail": "✗",
    "rejected": "✗",
    "not_checked": "–",
}
STYLES = {
    "pass": "green",
    "suitable": "bold green",
    "warn": "yellow",
    "consult": "bold yellow",
    "fail": "bold red",
    "rejected": "red",
    "not_checked": "dim",
    "title": "bold",
    "lead": "cyan",
    "code": "bold",
    "cite": "dim",
}
CONTROLS = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]")
# A figure stays with its unit.
WORD = re.compile(r"\s*\S+(?:(?<=\d) [^\s=·/+−≤≥<>(]{1,8}(?= |$))?|\s+$")
WIDEST_COLUMN = 46
WIDEST_PADDING = 64
WIDEST_LEAD = 26
NARROWEST = 12
FIRMNESS = {"name": 1.6, "code": 1.8, "cite": 0.6}
GAP = "  "


class Span(NamedTuple):
    text: str
    style: str = ""


def printable(text: object) -> str:
    return CONTROLS.sub(" ", str(text))


class Screen:
    """Without a width, as in a pipe or a file, no line is ever broken or cut."""

    def __init__(self, width: int | None = None, *, colour: bool = False) -> None:
        self._width = width
        self._colour = colour

    def paint(self, text: str, style: str = "") -> str:
        text = printable(text)
        if not (self._colour and text and style in STYLES):
            return text
        from rich.style import Style

        return Style.parse(STYLES[style]).render(text)

    def sign(self, mark: str) -> str:
        return self.paint(SIGNS.get(mark, " "), mark)

    def line(self, *parts: tuple[str, str], indent: int = 0, mark: str | None = None, hang: int = 0) -> str:
        """Parts of a line, each a text and its style. A wrapped line goes on `hang` columns further in."""
        start = " " * indent + ("" if mark is None else f"{self.sign(mark)} ")
        margin = indent + (0 if mark is None else 2)
        spans = [Span(printable(text), style) for text, style in parts if text]
        lines = self._wrapped(spans, margin, hang)
        return (start + f"\n{' ' * (margin + hang)}".join(lines)).rstrip()

    def notes(self, notes: Sequence[Note]) -> Iterator[str]:
        width = max((len(note.lead) for note in notes if len(note.lead) <= WIDEST_LEAD), default=0)
        hang = width + len(GAP) if width else 0
        for note in notes:
            lead = note.lead.ljust(width) + GAP if width or note.lead else ""
            parts = ((lead, "lead"), (note.text, note.style), (note.cite and GAP + note.cite, "cite"))
            yield self.line(*parts, mark=note.mark, hang=hang)

    def table(self, table: Table) -> Iterator[str]:
        rows = [[_signed(cell) for cell in row] for row in table.rows]
        needs_titles = len(table.columns) > 3 or not table.is_clipped
        has_titles = needs_titles and any(column.title for column in table.columns)
        titles = [[printable(column.title) for column in table.columns]] if has_titles else []
        widths = self._widths([*titles, *rows], table)
        indent = "" if all(row[0].mark for row in table.rows) else GAP
        for texts in titles:
            cells = [Cell()] * len(texts)
            shifted = [("" if indent else GAP) + texts[0], *texts[1:]]
            yield from self._row(shifted, cells, widths, indent, table, "cite")
        for texts, cells in zip(rows, table.rows, strict=True):
            yield from self._row(texts, cells, widths, indent, table, "")

    def _widths(self, rows: list[list[str]], table: Table) -> list[int]:
        widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
        if self._width is None:
            # One long entry must not push a whole column to the right.
            return [
                max((len(t) for t in column if len(t) <= WIDEST_PADDING), default=0)
                for column in zip(*rows, strict=True)
            ]
        # A designation is of no use cut short, so its column gives way last.
        firmness = [FIRMNESS.get(column.style, 1) ** (1 + table.is_clipped) for column in table.columns]
        while sum(widths) + len(GAP) * len(widths) > self._width and max(widths) > NARROWEST:
            yielding = (at for at, width in enumerate(widths) if width > NARROWEST)
            widths[max(yielding, key=lambda at: widths[at] / firmness[at])] -= 1
        return widths

    def _row(
        self, texts: list[str], cells: list[Cell], widths: list[int], indent: str, table: Table, style: str
    ) -> Iterator[str]:
        stacks = [
            self._fitted(text, width, table.is_clipped) for text, width in zip(texts, widths, strict=True)
        ]
        for at in range(max(map(len, stacks))):
            painted = []
            for stack, cell, column, width in zip(stacks, cells, table.columns, widths, strict=True):
                text = stack[at] if at < len(stack) else ""
                padding = " " * (width - len(text))
                if cell.mark and not at:
                    text = self.sign(cell.mark) + self.paint(text[1:])
                else:
                    text = self.paint(text, style or ("cite" if column.style == "cite" else ""))
                painted.append(padding + text if column.style == "number" else text + padding)
            yield (indent + GAP.join(painted)).rstrip()

    def _fitted(self, text: str, width: int, is_clipped: bool) -> list[str]:
        if self._width is None or len(text) <= width:
            return [text]
        return [text[: width - 1] + "…"] if is_clipped else textwrap.wrap(text, width, break_on_hyphens=False)

    def _wrapped(self, spans: list[Span], margin: int, hang: int) -> list[str]:
        if self._width is None:
            return ["".join(self.paint(*span) for span in spans)]
        lines: list[list[Span]] = [[]]
        used = margin
        for text, style in spans:
            is_whole = style == "cite" and len(text) <= min(WIDEST_COLUMN, self._width - margin - hang)
            for word in [text] if is_whole else WORD.findall(text):
                if used + len(word) > self._width and used > margin + hang:
                    lines.append([])
                    used, word = margin + hang, word.lstrip()
                if lines[-1] and lines[-1][-1].style == style:
                    lines[-1][-1] = Span(lines[-1][-1].text + word, style)
                else:
                    lines[-1].append(Span(word, style))
                used += len(word)
        return ["".join(self.paint(*span) for span in line) for line in lines]


def _signed(cell: Cell) -> str:
    return printable(f"{SIGNS[cell.mark]} {cell.text}" if cell.mark else cell.text)
