"""Finds the header rows of a sheet, and what each column under them holds."""

from collections.abc import Collection
from dataclasses import dataclass, field
from typing import Literal

from couplewise.batch.headings import Headings, Meaning
from couplewise.batch.lexicon import mentions
from couplewise.batch.table import Cell, Table, column_letter, is_figure, text_of
from couplewise.errors import InputError
from couplewise.facts import is_blank, read_value
from couplewise.facts.spelling import word_form

MAX_HEADER_ROWS = 3
MAX_TITLE_ROWS = 200
MAX_HEADERS = 1000
Doubt = Literal["unread_column", "service_factor", "by_unit"]


@dataclass
class Column:
    index: int
    heading: str
    meaning: Meaning | None
    doubt: Doubt | None = None

    @property
    def letter(self) -> str:
        return column_letter(self.index)

    @property
    def is_name(self) -> bool:
        return self.meaning is not None and self.meaning.key.type == "text"

    @property
    def label(self) -> str:
        return f"{self.letter} ({self.heading[:60]})" if self.heading else self.letter


@dataclass
class Block:
    """A header and the rows under it. A sheet has several where the header is repeated or changes."""

    header: list[int]  # its rows
    main: int  # the one that takes the added headings
    columns: list[Column]
    rows: list[int] = field(default_factory=list)

    @property
    def keys(self) -> set[str]:
        return {c.meaning.key.name for c in self.columns if c.meaning and not c.meaning.is_fallback}


class Layout:
    def __init__(self, table: Table, headings: Headings, skipped: Collection[int] = ()) -> None:
        """`skipped` are the columns that an earlier run added."""
        self._table = table
        self._headings = headings
        self._vocabulary = headings.vocabulary
        self._indexes = [index for index in range(table.width) if index not in skipped]
        ways = (way for ways in self._vocabulary.required.values() for way in ways)
        self._essential = {name for way in ways for name in way["keys"]}

    def blocks(self, least_keys: int) -> list[Block]:
        """A header names at least so many keys, one of them essential to a selection."""
        blocks: list[Block] = []
        for row in range(len(self._table.rows)):
            last = blocks[-1] if blocks else None
            if not last and row > MAX_TITLE_ROWS:
                break
            if (last and row <= last.header[-1]) or not any(self._texts(row)):
                continue
            if block := self._block_at(row, last, least_keys):
                if last:
                    last.rows = [earlier for earlier in last.rows if earlier < block.header[0]]
                blocks.append(block)
                if len(blocks) > MAX_HEADERS:
                    raise InputError(f"more than the limit of {MAX_HEADERS:,} header rows")
            elif last:
                last.rows.append(row)
        return blocks

    def settle(self, block: Block, given: Collection[str]) -> None:
        """Looks at the cells of columns whose heading is not enough. `given` are the keys of KEY=VALUE."""
        lexicon = self._headings.lexicon
        for column in block.columns:
            if column.meaning and not self._headings.is_doubtful(column.heading):
                continue
            cells = [self._table.cell(row, column.index) for row in block.rows]
            cells = [cell for cell in cells if not is_blank(cell, self._vocabulary)]
            if not cells:
                continue
            if column.meaning:
                if not any(self._reads(column.meaning, cell) for cell in set(cells)):
                    column.meaning, column.doubt = None, "unread_column"
            elif ticked := self._headings.ticked(column.heading):
                if self._holds_ticks(cells):
                    column.meaning = ticked
                elif self._headings.looks_like_demand(column.heading):
                    column.doubt = "unread_column"
            elif mentions(lexicon.service_factor_headings, column.heading):
                column.doubt = "service_factor"
            elif self._headings.looks_like_demand(column.heading):
                column.doubt = "unread_column"
        self._map_by_unit(block, given)

    def _holds_ticks(self, cells: list[Cell]) -> bool:
        flags = self._vocabulary.flags
        has_other_figures = any(is_figure(cell) and text_of(cell) not in flags for cell in cells)
        return not has_other_figures and any(word_form(text_of(cell)) in flags for cell in cells)

    def _map_by_unit(self, block: Block, given: Collection[str]) -> None:
        """`Puissance (kW)` is the power if the list is useless otherwise and no other column is in kW."""
        known = {*block.keys, *given}
        if any(map(known.issuperset, self._vocabulary.untagged_ways(self._vocabulary.default_product))):
            return
        guesses = [(c, self._headings.by_unit(c.heading)) for c in block.columns if not c.meaning]
        names = [meaning.key.name for _, meaning in guesses if meaning]
        for column, meaning in guesses:
            if meaning and meaning.key.name in self._essential - known and names.count(meaning.key.name) == 1:
                column.meaning, column.doubt = meaning, "by_unit"

    def _reads(self, meaning: Meaning, cell: Cell) -> bool:
        try:
            read_value(meaning.key, text_of(cell), self._vocabulary)
        except InputError:
            return meaning.key.kind == "number" and is_figure(cell)
        return True

    def _block_at(self, row: int, last: Block | None, least_keys: int) -> Block | None:
        numeric = (c for c in last.columns if c.meaning and c.meaning.key.kind == "number") if last else ()
        if any(is_figure(self._table.cell(row, column.index)) for column in numeric):
            return None
        texts = self._texts(row)
        named = sum(
            bool(self._headings.meaning(t) or self._headings.by_unit(t)) for t in texts if not is_figure(t)
        )
        if named <= sum(map(is_figure, texts)):
            return None
        header = [row]
        while (
            len(header) < MAX_HEADER_ROWS
            and (below := self._next_row(header[-1]))
            and self._refines(header, below)
        ):
            header.append(below)
        if last and header == [row] and texts == self._texts(last.main):
            # A header repeated for a new page keeps the units that stood under the first one.
            return Block(header, row, [Column(c.index, c.heading, c.meaning) for c in last.columns])
        above = row - 1
        is_free = above >= 0 and (not last or above > last.header[-1])
        if is_free and self._is_group_row(above, header):
            header.insert(0, above)
        named_by = header
        if last and header == [row] and self._is_units_row(row):
            named_by = [last.main, row]
        main = header[0] if self._is_units_row(row) else row
        block = Block(header, main, self._columns(named_by))
        guessed = (self._headings.by_unit(c.heading) for c in block.columns if not c.meaning)
        keys = block.keys | {meaning.key.name for meaning in guessed if meaning}
        return block if len(keys) >= least_keys and keys & self._essential else None

    def _next_row(self, row: int) -> int | None:
        following = range(row + 1, min(row + 3, len(self._table.rows)))
        return next((below for below in following if any(self._texts(below))), None)

    def _refines(self, header: list[int], row: int) -> bool:
        """Whether a row holds units or subheadings for the rows above it."""
        if any(map(is_figure, self._texts(row))):
            return False
        if self._texts(row) == self._texts(header[0]):
            return False
        columns = self._columns(header)
        if any(map(_repeats_unit, (column.meaning for column in columns), self._texts(row))):
            return True
        pairs = zip(columns, self._columns([*header, row]), strict=True)
        return self._is_units_row(row) or any(
            both.meaning and not both.meaning.is_fallback and both.meaning != upper.meaning
            for upper, both in pairs
        )

    def _is_group_row(self, row: int, header: list[int]) -> bool:
        """Whether the row above a header changes what a heading means, as `Pump` does above `Shaft`."""
        texts = self._texts(row)
        if any(map(is_figure, texts)) or not any(texts):
            return False
        if self._is_units_row(header[0]):
            return sum(map(bool, texts)) > 1
        pairs = zip(self._columns(header), self._columns([row, *header]), strict=True)
        return any(both.meaning and both.meaning != lower.meaning for lower, both in pairs)

    def _is_units_row(self, row: int) -> bool:
        texts = [text for text in self._texts(row) if text]
        units = sum(self._headings.is_unit(text) and text not in ("n", "N", "x") for text in texts)
        return 2 * units > len(texts)

    def _columns(self, header: list[int]) -> list[Column]:
        columns = []
        group = ""
        rows = [self._texts(row, merged=True) for row in header]
        for index, *texts in zip(self._indexes, *rows, strict=True):
            parts = list(dict.fromkeys(filter(None, texts)))
            if len(parts) > 1 and _repeats_unit(self._headings.meaning(parts[-2]), parts[-1]):
                parts.pop()
            # In CSV a merged group heading stands only above its first column.
            options = [parts] if texts[0] or not parts else [[group, *parts], parts]
            group = texts[0] or group
            if len(parts) > 1 and not self._headings.is_unit(parts[1]):
                options.append(parts[1:])
            headings = (" ".join(option).strip() for option in options)
            heading = next(filter(self._headings.meaning, headings), " ".join(parts))
            columns.append(Column(index, heading, self._headings.meaning(heading)))
        return columns

    def _texts(self, row: int, merged: bool = False) -> list[str]:
        cells = (self._table.cell(row, index) for index in self._indexes)
        if merged:
            cells = (self._table.merged.get((row, i), self._table.cell(row, i)) for i in self._indexes)
        texts = map(text_of, cells)
        return ["" if is_blank(text.strip("[]()"), self._vocabulary) else text for text in texts]


def _repeats_unit(meaning: Meaning | None, text: str) -> bool:
    unit = meaning.key.quantity.find_unit(text) if meaning else None
    return bool(meaning and unit and unit.name == meaning.unit)
