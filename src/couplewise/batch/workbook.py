"""Reads the sheets of an xlsx workbook, and keeps the workbook for the answers."""

import datetime
import io
import re
import warnings
import zipfile
from typing import Any

import openpyxl
from openpyxl.utils.cell import range_boundaries

from couplewise.batch.table import (
    MAX_CELLS,
    MAX_UNPACKED_BYTES,
    MIB,
    Cell,
    Formatted,
    Position,
    Table,
    Uncalculated,
    check_size,
    is_figure,
)
from couplewise.errors import InputError

NOTES_SHEET = "couplewise"
SAVE_AS = "Save it as an Excel workbook (.xlsx) or as CSV."
COPY_OUT = "Copy the list into a workbook of its own, or save it as CSV."
PERCENT_FORMAT = "0%"  # shows a hundred times the number, unlike a sign in quotes
_RANGES = re.compile(
    rb"<(?:\w+:)?(?:mergeCell|hyperlink)\s[^>]{0,500}?ref=[\"']([A-Z$]+[0-9$]+:[A-Z$]+[0-9$]+)"
)
_FORMAT_WORD = re.compile(r'"([^"]*)"|\\(.)')
Results = dict[Position, Any]  # of a sheet's formulas


class Workbook:
    def __init__(self, content: bytes) -> None:
        try:
            with warnings.catch_warnings(action="ignore"):
                self._is_stale = _inspect(content)
                self.book: Any = openpyxl.load_workbook(io.BytesIO(content), rich_text=True)
                self.results = self._stored_results(content)
        except InputError:
            raise
        except Exception as error:  # openpyxl has no error class of its own for a damaged file
            cause = f"not a readable workbook ({str(error)[:100] or type(error).__name__})"
            raise InputError(cause, mend=SAVE_AS) from None

    def table(self, sheet: Any) -> Table:
        results = self.results.get(sheet.title, {})
        cells = {position: _cell(cell, results, position) for position, cell in _filled_cells(sheet).items()}
        height = max((row + 1 for row, _ in cells), default=0)
        width = max((column + 1 for _, column in cells), default=0)
        # The added columns must not land inside a merged title.
        width = max([width, *(area.max_col for area in sheet.merged_cells.ranges if area.min_row <= height)])
        check_size(height, width)
        table = Table([[None] * width for _ in range(height)], sheet.title)
        for (row, column), cell in cells.items():
            table.rows[row][column] = cell
        for area in sheet.merged_cells.ranges:
            shown = cells.get((area.min_row - 1, area.min_col - 1))
            for row in range(area.min_row - 1, min(area.max_row, height)):
                for column in range(area.min_col - 1, area.max_col):
                    # Words across several columns are a title, which is no value of theirs.
                    if column == area.min_col - 1 or is_figure(shown):
                        table.rows[row][column] = shown
                    else:
                        table.merged[row, column] = shown
        table.hidden_rows = {row - 1 for row, size in sheet.row_dimensions.items() if size.hidden}
        table.is_hidden = sheet.sheet_state != "visible"
        return table

    def _stored_results(self, content: bytes) -> dict[str, Results]:
        formulas = {
            sheet.title: found
            for sheet in self.book.worksheets
            if (found := {at for at, cell in _filled_cells(sheet).items() if cell.data_type == "f"})
        }
        if not formulas:
            return {}
        calculated: Any = openpyxl.load_workbook(io.BytesIO(content), data_only=True, read_only=True)
        results: dict[str, Results] = {title: {} for title in formulas}
        for title, positions in formulas.items():
            calculated[title].reset_dimensions()
            for row, cells in enumerate(calculated[title].iter_rows()):
                for column, cell in enumerate(cells):
                    if (row, column) not in positions:
                        continue
                    value = "" if cell.value is None and cell.data_type in ("s", "str") else cell.value
                    # Programs that cannot calculate store 0 and ask for a calculation on opening.
                    if value is not None and not (self._is_stale and value == 0):
                        results[title][row, column] = value
        calculated.close()
        if self.book.calculation:
            self.book.calculation.fullCalcOnLoad = self._is_stale
        return results


def is_workbook(content: bytes) -> bool:
    return content.startswith(b"PK\x03\x04")


def is_notes_sheet(sheet: Any) -> bool:
    """Whether an earlier run added this sheet."""
    return bool(sheet.title.startswith(NOTES_SHEET) and str(sheet["A1"].value).startswith(f"{NOTES_SHEET} "))


def _inspect(content: bytes) -> bool:
    """Refuses what would be too large once it is loaded. True if the formulas await their calculation."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        names = archive.namelist()
        if "content.xml" in names:
            raise InputError("an OpenDocument file (.ods), which cannot be read", mend=SAVE_AS)
        if "xl/workbook.bin" in names:
            raise InputError("a binary workbook (.xlsb), which cannot be read", mend=SAVE_AS)
        if sum(part.file_size for part in archive.infolist()) > MAX_UNPACKED_BYTES:
            cause = f"unpacks to more than the limit of {MAX_UNPACKED_BYTES // MIB} MiB"
            raise InputError(cause, mend=COPY_OUT)
        cells = 0
        is_stale = False
        for name in names:
            with archive.open(name) as file:
                part = file.read(MAX_UNPACKED_BYTES)
            is_stale |= bool(re.search(rb'fullCalcOnLoad="(1|true)"', part))
            check_size(part.count(b"</v></c></row>") + part.count(b"</is></c></row>"))
            cells += part.count(b"<c ") + part.count(b"<c>") + part.count(b"<c/>")
            for area in _RANGES.findall(part):
                left, top, right, bottom = (edge or 0 for edge in range_boundaries(area.decode()))
                cells += (abs(right - left) + 1) * (abs(bottom - top) + 1)
            if cells > MAX_CELLS:
                cause = f"more than the limit of {MAX_CELLS:,} cells, counting formatted and merged ones"
                raise InputError(cause, mend=COPY_OUT)
        return is_stale


def _filled_cells(sheet: Any) -> dict[Position, Any]:
    # iter_rows() would create every cell up to the last one that was ever formatted.
    return {(row - 1, column - 1): c for (row, column), c in sheet._cells.items() if c.value is not None}


def _cell(cell: Any, results: Results, position: Position) -> Cell:
    value = cell.value
    if cell.data_type == "f":
        if position not in results:
            return Uncalculated(str(getattr(value, "text", value)))
        value = results[position]
    if isinstance(value, datetime.date):
        return value.isoformat()[:10]
    if isinstance(value, bool):
        return value
    if not isinstance(value, int | float):
        return str(value)
    if cell.has_style and (suffix := _suffix(cell.number_format)):
        return Formatted(100 * value, "%") if suffix == PERCENT_FORMAT else Formatted(value, suffix)
    return value


def _suffix(number_format: str) -> str:
    positive = number_format.partition(";")[0]
    if "%" in _FORMAT_WORD.sub("", positive):
        return PERCENT_FORMAT
    return "".join(quoted or escaped for quoted, escaped in _FORMAT_WORD.findall(positive)).strip()
