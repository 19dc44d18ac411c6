"""The answered list: every cell of the input, and the added columns beside them."""

import copy
from collections.abc import Iterator
from typing import Any

from openpyxl.styles import Font, PatternFill

from couplewise.batch.answers import ADDED
from couplewise.batch.csvfile import write_csv
from couplewise.batch.saving import new_workbook, saved, set_text
from couplewise.batch.sheets import OWN_MARK, ListFile, Sheet
from couplewise.batch.table import Cell, Uncalculated, column_letter, text_of
from couplewise.batch.workbook import NOTES_SHEET, is_notes_sheet
from couplewise.explain.narrator import Narrator

COLOURS = {"suitable": "C6EFCE", "consult": "FFEB9C", "rejected": "FFC7CE", "error": "FFC7CE"}
FILLS = {name: PatternFill("solid", fgColor=colour) for name, colour in COLOURS.items()}
NARROW, WIDE = 14, 44


class Additions:
    """The added cells of one sheet. Columns of an earlier run are filled again."""

    def __init__(self, sheet: Sheet, say: Narrator) -> None:
        self._sheet = sheet
        self._say = say
        has_reports = any(answer.report for answer in sheet.answers.values())
        new = [name for name in ADDED if name not in sheet.earlier and (has_reports or name != "report")]
        self.columns = sheet.earlier | {name: index for index, name in enumerate(new, sheet.table.width)}
        self.header_rows = {block.main for block in sheet.blocks}
        taken = {column.heading.casefold() for block in sheet.blocks for column in block.columns}
        headings = {name: say.phrase(f"batch_{name}") for name in self.columns}
        self._headings = {n: text + OWN_MARK * (text.casefold() in taken) for n, text in headings.items()}

    def of_row(self, row: int) -> dict[int, str]:
        texts = {}
        if row in self.header_rows:
            texts = self._headings
        elif answer := self._sheet.answers.get(row):
            texts = answer.texts() | {"verdict": self._say.phrase(f"batch_{answer.verdict}")}
        elif row < self._sheet.blocks[0].main:
            return {}
        return {index: texts.get(name, "") for name, index in self.columns.items()}


def as_csv(sheet: Sheet, say: Narrator, separator: str | None) -> bytes:
    additions = Additions(sheet, say)
    width = max(sheet.table.width, max(additions.columns.values()) + 1)

    def rows() -> Iterator[list[Cell]]:
        for index, cells in enumerate(sheet.table.rows):
            row = cells + [None] * (width - len(cells))
            for column, text in additions.of_row(index).items():
                row[column] = text
            yield row

    return write_csv(rows(), separator or sheet.table.separator or ",")


def as_workbook(file: ListFile, notes: list[str], say: Narrator) -> bytes:
    book = file.workbook.book if file.workbook else new_workbook(say.phrase("batch_list"))
    for sheet in file.sheets:
        if file.workbook:
            page = book[sheet.table.sheet]
            _disarm_names(page, sheet)
        else:
            page = book.active
            _copy_texts(page, sheet)
        _add_answers(page, sheet, Additions(sheet, say))
    for page in filter(is_notes_sheet, book.worksheets):
        book.remove(page)
    page = book.create_sheet(NOTES_SHEET)
    for number, line in enumerate(notes, 1):
        set_text(page.cell(number, 1), line)
    return saved(book, file.workbook.results if file.workbook else {})


def _copy_texts(page: Any, sheet: Sheet) -> None:
    for row, cells in enumerate(sheet.table.rows, 1):
        for column, cell in enumerate(cells, 1):
            if cell:
                set_text(page.cell(row, column), str(cell))


def _disarm_names(page: Any, sheet: Sheet) -> None:
    """An exporting program turns a name that starts with = into a formula, which nothing ever calculated."""
    for block in sheet.blocks:
        for column in block.columns:
            if column.is_name:
                for row in block.rows:
                    if isinstance(cell := sheet.table.cell(row, column.index), Uncalculated):
                        set_text(page.cell(row + 1, column.index + 1), text_of(cell))


def _add_answers(page: Any, sheet: Sheet, additions: Additions) -> None:
    for row in range(len(sheet.table.rows)):
        for column, text in additions.of_row(row).items():
            if text or sheet.table.cell(row, column) is not None:
                set_text(page.cell(row + 1, column + 1), text)
    for row, answer in sheet.answers.items():
        verdict, warnings = (page.cell(row + 1, additions.columns[n] + 1) for n in ("verdict", "warnings"))
        verdict.fill = FILLS.get(answer.verdict, PatternFill())
        if answer.warnings or warnings.has_style:
            warnings.fill = FILLS["consult"] if answer.warnings else PatternFill()
    for block in sheet.blocks:
        model = page.cell(block.main + 1, next(c.index for c in block.columns if c.meaning) + 1)
        for column in additions.columns.values():
            cell = page.cell(block.main + 1, column + 1)
            cell.fill, cell.border = copy.copy(model.fill), copy.copy(model.border)
            cell.font = copy.copy(model.font) if model.has_style else Font(bold=True)
    _make_room(page, {name: index for name, index in additions.columns.items() if name not in sheet.earlier})


def _make_room(page: Any, columns: dict[str, int]) -> None:
    if not columns:
        return
    # One width may stand for all columns up to the sheet's edge, hidden ones too; ranges must not overlap.
    first, last = min(columns.values()) + 1, max(columns.values()) + 1
    for letter, size in list(page.column_dimensions.items()):
        if size.min and first <= size.min <= last:
            del page.column_dimensions[letter]
        elif size.min and size.min < first <= size.max:
            size.max = first - 1
    for name, index in columns.items():
        page.column_dimensions[column_letter(index)].width = NARROW if name == "verdict" else WIDE
