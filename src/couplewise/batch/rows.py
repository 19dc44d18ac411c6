"""Turns the rows under a header into drives."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from couplewise.batch.claims import Claim, Claims
from couplewise.batch.headings import Headings, Meaning
from couplewise.batch.layout import Block, Column
from couplewise.batch.lexicon import mentions
from couplewise.batch.table import Cell, Formatted, Table, Uncalculated, is_figure, text_of
from couplewise.errors import InputError
from couplewise.explain.complaints import error_message
from couplewise.explain.narrator import Narrator
from couplewise.facts import FactKey, decimal_mark_of, is_blank, with_unit
from couplewise.facts.spelling import plain, word_form, words
from couplewise.facts.values import MAX_TEXT

MARK_NAMES = {".": "point", ",": "comma"}
_LAST_NUMBER = re.compile(r"(.*(?<![A-Za-z0-9])[0-9]+)(?![0-9])(.*)")
_EXPORTED_WHOLE = re.compile(r"([1-9][0-9]*)\.0")  # zone 2 from a column of floats
_GUARDED = re.compile(r"^'(?=\s*[-+=@])")


@dataclass(slots=True)
class Row:
    """A row with a drive, an error, or the reason why it is no drive."""

    index: int
    name: str = ""
    drive: dict[str, object] | None = None
    error: str | None = None
    skipped: str | None = None
    warnings: list[str] = field(default_factory=list)
    columns: dict[str, str] = field(default_factory=dict)  # where each key came from


def decimal_mark_in(table: Table, blocks: list[Block]) -> str | None:
    others: list[Cell] = []
    speeds: list[Cell] = []
    for block in blocks:
        for column in block.columns:
            if column.meaning and column.meaning.key.kind == "number":
                cells = (table.cell(row, column.index) for row in block.rows)
                (speeds if column.meaning.key.thousands else others).extend(cells)
    return decimal_mark_of(set(others), set(speeds))


def doubt_about(column: Column, say: Narrator) -> str:
    key = column.meaning.key.name if column.meaning else ""
    return say.phrase(f"batch_{column.doubt}", column=column.label, key=key)


class RowReader:
    def __init__(
        self, table: Table, headings: Headings, given: Mapping[str, object], mark: str | None, say: Narrator
    ) -> None:
        self._table = table
        self._vocabulary = headings.vocabulary
        self._lexicon = headings.lexicon
        self._given = given
        self._mark = mark
        self._say = say

    def rows(self, block: Block) -> Iterator[Row]:
        lengths = Counter(len(self._table.rows[index]) for index in block.rows)
        usual_length = min(lengths, key=lambda length: (-lengths[length], length), default=0)
        for index in block.rows:
            cells = [(column, self._table.cell(index, column.index)) for column in block.columns]
            filled = [(column, cell) for column, cell in cells if not is_blank(cell, self._vocabulary)]
            row = Row(index, skipped=self._why_no_drive(filled))
            if not row.skipped:
                row.name = next((text_of(cell) for column, cell in filled if column.is_name), "")
                row.warnings += self._doubts(index, filled)
                try:
                    self._check_length(index, block, usual_length)
                    self._read(row, filled)
                except InputError as error:
                    row.error = error_message(error, self._say.lang)
            yield row

    def _why_no_drive(self, filled: list[tuple[Column, Cell]]) -> str | None:
        numeric = [
            (c.meaning.key, cell) for c, cell in filled if c.meaning and c.meaning.key.kind == "number"
        ]
        if len(filled) < 2 and not any(not isinstance(cell, str) or is_figure(cell) for _, cell in numeric):
            return self._say.phrase("batch_no_drive")
        labels = (cell for _, cell in filled if isinstance(cell, str))
        # A row with a speed may be a drive named "Total flow pump", so there the word must stand alone.
        has_speed = any(key.thousands and is_figure(cell) for key, cell in numeric)
        labels = (label for label in labels if not has_speed or len(words(label[:MAX_TEXT])) == 1)
        if any(mentions(self._lexicon.totals, label) for label in labels):
            return self._say.phrase("batch_totals")
        return None

    def _doubts(self, index: int, filled: list[tuple[Column, Cell]]) -> Iterator[str]:
        for column, cell in filled:
            is_free_text = not column.meaning or column.is_name
            if column.doubt:
                yield doubt_about(column, self._say)
            elif is_free_text and isinstance(cell, str) and mentions(self._lexicon.demand_texts, cell):
                yield self._say.phrase("batch_unread_cell", column=column.label, text=text_of(cell)[:200])
        if index in self._table.hidden_rows:
            yield self._say.phrase("batch_hidden_row")

    def _check_length(self, index: int, block: Block, usual_length: int) -> None:
        """In CSV, a separator inside a value moves every later value into the wrong column."""
        separator, cells = self._table.separator, self._table.rows[index]
        if not separator:
            return
        length = max(len(self._table.rows[row]) for row in block.header)
        is_longer = separator == "," and len(cells) > max(length, usual_length)
        if is_longer or any(map(text_of, cells[length:])):
            mend = f"Put quotes around a value that holds {separator!r}, or give the last column a heading."
            raise InputError(f"the row has {len(cells)} cells, but the header has {length}", mend=mend)
        swallowed = re.compile(
            rf"[\r\n].*{re.escape(separator)}[0-9]|({re.escape(separator)}[0-9][^\r\n]*){{2}}[\r\n]"
        )
        for text in (str(cell)[:MAX_TEXT] for cell in cells):
            has_break = "\n" in text or "\r" in text
            if has_break and text.count(separator) >= length - 1 and swallowed.search(text):
                raise InputError("a quote that is not closed joins this row to the next", mend="Remove it.")

    def _read(self, row: Row, filled: list[tuple[Column, Cell]]) -> None:
        claims = Claims(self._vocabulary, self._lexicon.stricter, self._mark)
        for column, cell in filled:
            if column.meaning and (value := self._value(column, column.meaning, cell)) is not None:
                claims.add(column.meaning.key.name, Claim(value, column.label, column.meaning.is_fallback))
        for name, value in self._given.items():
            claims.add(name, Claim(value, None))
        row.drive, row.columns = claims.settled(), claims.columns()
        row.name = str(row.drive.get("name", ""))
        if self._mark:
            row.drive["decimal_mark"] = MARK_NAMES[self._mark]
        for key, taken, other in claims.overruled:
            told = {"key": key, "taken": self._told(taken), "other": self._told(other)}
            row.warnings.append(self._say.phrase("batch_overruled", **told))

    def _told(self, claim: Claim) -> str:
        value = f"{claim.value:g}" if isinstance(claim.value, float) else claim.value
        form = "batch_from_cell" if claim.column else "batch_from_all"
        return self._say.phrase(form, value=value, column=claim.column)

    def _value(self, column: Column, meaning: Meaning, cell: Cell) -> object:
        key, place = meaning.key, f"column {column.label}"
        if key.type == "text":
            return _GUARDED.sub("", text_of(cell))[:MAX_TEXT]
        if isinstance(cell, Uncalculated):
            mend = "Open the workbook in a spreadsheet program and save it, or enter the value."
            cause = "a formula without a stored result"
            raise InputError(cause, key=key.name, value=cell.formula, place=place, mend=mend)
        if meaning.choice:
            ticked = self._vocabulary.flags.get(word_form(text_of(cell)))
            if ticked is None:
                raise InputError("neither yes nor no", value=text_of(cell), place=place)
            return meaning.choice if ticked else None
        if isinstance(cell, Formatted):
            return self._formatted(meaning, cell)
        if isinstance(cell, str):
            text = _GUARDED.sub("", cell.strip())
            if key.kind != "number" and (whole := _EXPORTED_WHOLE.fullmatch(text)):
                return whole[1]
            return _in_unit(key, text, meaning.unit) if len(text) <= MAX_TEXT else text
        return with_unit(cell, meaning.unit) if meaning.unit and meaning.unit != key.unit else cell

    def _formatted(self, meaning: Meaning, cell: Formatted) -> object:
        is_unit = cell.suffix.strip("°") and meaning.key.quantity.find_unit(cell.suffix)
        unit = cell.suffix if is_unit or cell.suffix == "%" else meaning.unit
        return with_unit(cell.number, unit) if unit else cell.number


def _in_unit(key: FactKey, given: str, unit: str | None) -> str:
    """The column's unit goes after the last number, even in `Ø1.5 k6`, unless the cell has one."""
    if not unit or unit == key.unit:
        return given
    text = plain(given)
    if unit.startswith("°"):
        text = re.sub(r"°(?! ?[A-Za-z])", "", text)
    endings = (text[found.end() :] for found in re.finditer("[0-9 ]", text))
    pieces = (*endings, *(word.lstrip("0123456789.,/+-Ø") for word in text.split()))
    if any(piece.strip(" .") and key.quantity.find_unit(piece) for piece in pieces):
        return given
    number = _LAST_NUMBER.fullmatch(text)
    return f"{number[1]} {unit}{number[2]}" if number else f"{text} {unit}"
