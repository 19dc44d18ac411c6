"""A sheet of cells, whatever file it came from, and the limits on its size."""

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from couplewise.errors import InputError
from couplewise.facts.spelling import one_line

FORMATS = ("xlsx", "csv", "tsv", "txt")
MIB = 1024 * 1024
MAX_BYTES = 16 * MIB
MAX_UNPACKED_BYTES = 48 * MIB
MAX_DRIVES = 20_000
MAX_ROWS = 25_000  # room for titles and empty rows
MAX_COLUMNS = 256
MAX_CELLS = 1_000_000


class Uncalculated(NamedTuple):
    """A formula whose result the workbook does not hold."""

    formula: str


class Formatted(NamedTuple):
    """A number that its cell format shows with a word, such as `0.0 "hp"`."""

    number: float
    suffix: str


Cell = str | float | bool | Uncalculated | Formatted | None
Position = tuple[int, int]  # row and column, from 0


@dataclass
class Table:
    rows: list[list[Cell]]
    sheet: str | None = None
    separator: str | None = None
    encoding: str | None = None
    merged: dict[Position, Cell] = field(default_factory=dict)  # what a merged range shows in its other cells
    hidden_rows: set[int] = field(default_factory=set)
    is_hidden: bool = False

    @property
    def width(self) -> int:
        return max(map(len, self.rows), default=0)

    def cell(self, row: int, column: int) -> Cell:
        cells = self.rows[row]
        return cells[column] if column < len(cells) else None


def text_of(cell: Cell) -> str:
    match cell:
        case None:
            return ""
        case Uncalculated(formula):
            return formula
        case Formatted(number, _):
            return text_of(number)
        case float():
            return f"{cell:.15g}"
    return one_line(str(cell))


def is_figure(cell: Cell) -> bool:
    """Whether a cell starts with a number. The unit 1/min does not."""
    return bool(re.match(r"(?!1 ?/ ?[A-Za-z])[-+Ø]?[.,]?[0-9]", text_of(cell)))


def column_letter(index: int) -> str:
    higher, last = divmod(index, 26)
    return (column_letter(higher - 1) if higher else "") + chr(ord("A") + last)


def check_size(rows: int = 0, columns: int = 0, cells: int = 0) -> None:
    for count, limit, what in (
        (rows, MAX_ROWS, "rows"),
        (columns, MAX_COLUMNS, "columns"),
        (cells or rows * columns, MAX_CELLS, "cells"),
    ):
        if count > limit:
            mend = f"Split the list: one file takes up to {MAX_DRIVES:,} drives."
            raise InputError(f"more than the limit of {limit:,} {what}", mend=mend)


def separator_for(format: str) -> str | None:
    """The separator that an output format fixes, if it does. An unknown format is refused."""
    if format not in FORMATS:
        mend = f"End the name in one of {', '.join(f'.{known}' for known in FORMATS)}."
        raise InputError("not a format for a list", key="-o", value=format, mend=mend)
    return "\t" if format == "tsv" else None
