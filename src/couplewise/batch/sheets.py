"""From a file's bytes to its lists, each with its rows read."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from couplewise.batch.answers import ADDED, Answer
from couplewise.batch.csvfile import read_csv
from couplewise.batch.headings import Headings
from couplewise.batch.layout import MAX_TITLE_ROWS, Block, Layout
from couplewise.batch.lexicon import mentions
from couplewise.batch.rows import Row, RowReader, decimal_mark_in
from couplewise.batch.table import MAX_BYTES, MAX_DRIVES, MIB, Table, check_size, text_of
from couplewise.batch.workbook import SAVE_AS, Workbook, is_notes_sheet, is_workbook
from couplewise.errors import InputError
from couplewise.explain.narrator import Narrator
from couplewise.explain.wording import LANGUAGES, load_wording

OWN_MARK = " (couplewise)"  # sets an added heading apart from one of the user's
_FOREIGN = {
    b"\xd0\xcf\x11\xe0": "an old Excel file (.xls) or a workbook with a password",
    b"%PDF": "a PDF file",
    b"<": "an HTML or XML file",
}


@dataclass
class Sheet:
    table: Table
    blocks: list[Block]
    earlier: dict[str, int]  # the columns that an earlier run added
    rows: list[Row] = field(default_factory=list)
    answers: dict[int, Answer] = field(default_factory=dict)  # by row
    warnings: list[str] = field(default_factory=list)  # about all its drives


@dataclass
class ListFile:
    workbook: Workbook | None
    sheets: list[Sheet]  # those to be answered
    left_out: list[Sheet]
    without_list: list[Table]


def open_list(content: bytes, headings: Headings, wanted: str | None, only_one: bool) -> ListFile:
    if len(content) > MAX_BYTES:
        raise InputError(f"larger than the limit of {MAX_BYTES // MIB} MiB", mend="Split the list.")
    for start, kind in _FOREIGN.items():
        if content.startswith(start):
            raise InputError(f"{kind}, which cannot be read", mend=SAVE_AS)
    workbook = Workbook(content) if is_workbook(content) else None
    if wanted and not workbook:
        raise InputError("only a workbook has sheets", key="--sheet", value=wanted)
    tables = _tables(workbook, wanted) if workbook else [read_csv(content, headings)]
    # A single known heading makes a header only if there is no better one anywhere.
    lists = _lists(tables, headings, 2) or _lists(tables, headings, 1)
    if not lists:
        mend = "Head the columns like 'Power [kW]' and 'Speed [rpm]', or start from --template."
        cause = f"no header with power, speed or torque in the first {MAX_TITLE_ROWS} rows"
        raise InputError(cause, mend=mend)
    filled = [sheet for sheet in lists if any(block.rows for block in sheet.blocks)]
    if not filled:
        raise InputError("holds a header, but no drives")
    if sum(len(block.rows) for sheet in filled for block in sheet.blocks) > MAX_DRIVES:
        raise InputError(f"more than the limit of {MAX_DRIVES:,} rows with drives", mend="Split the list.")
    chosen = ([sheet for sheet in filled if not sheet.table.is_hidden] or filled)[: 1 if only_one else None]
    left_out = [sheet for sheet in filled if not any(sheet is other for other in chosen)]
    others = [table for table in tables if table.rows and not any(table is sheet.table for sheet in lists)]
    return ListFile(workbook, chosen, left_out, others)


def read_rows(
    sheet: Sheet, headings: Headings, given: Mapping[str, object], mark: str | None, say: Narrator
) -> None:
    layout = Layout(sheet.table, headings, sheet.earlier.values())
    for block in sheet.blocks:
        layout.settle(block, given)
    reader = RowReader(sheet.table, headings, given, mark or decimal_mark_in(sheet.table, sheet.blocks), say)
    sheet.rows = [row for block in sheet.blocks for row in reader.rows(block)]
    sheet.warnings = list(_demands_in_titles(sheet, headings, say))[:5]


def _tables(workbook: Workbook, wanted: str | None) -> list[Table]:
    sheets = [sheet for sheet in workbook.book.worksheets if not is_notes_sheet(sheet)]
    if wanted:
        named = [sheet for sheet in sheets if sheet.title.strip().casefold() == wanted.strip().casefold()]
        numbered = [sheet for number, sheet in enumerate(sheets, 1) if str(number) == wanted]
        if not named and not numbered:
            mend = f"The sheets are {', '.join(repr(sheet.title) for sheet in sheets)}."
            raise InputError("no such sheet", key="--sheet", value=wanted, mend=mend)
        sheets = named or numbered
    tables = []
    cells = 0
    for sheet in sheets:
        tables.append(workbook.table(sheet))
        cells += len(tables[-1].rows) * tables[-1].width
        check_size(cells=cells)
    return tables


def _lists(tables: list[Table], headings: Headings, least_keys: int) -> list[Sheet]:
    sheets = []
    for table in tables:
        earlier = _earlier_columns(table)
        if blocks := Layout(table, headings, earlier.values()).blocks(least_keys):
            sheets.append(Sheet(table, blocks, earlier))
    return sheets


def _earlier_columns(table: Table) -> dict[str, int]:
    phrases = load_wording()["phrases"]
    names = {phrases[f"batch_{name}"][lang]: name for name in ADDED for lang in LANGUAGES}
    for cells in table.rows[: MAX_TITLE_ROWS + 1]:
        found = [names.get(text_of(cell).removesuffix(OWN_MARK)) for cell in cells]
        for start in range(len(found)):
            if tuple(found[start : start + 3]) == ADDED[:3]:
                # The first of each name, since the user may have added a column of that name since.
                return {name: i for i, name in reversed(list(enumerate(found))) if name and i >= start}
    return {}


def _demands_in_titles(sheet: Sheet, headings: Headings, say: Narrator) -> Iterator[str]:
    """A title, a section heading or a footnote may state what holds for many drives."""
    top = range(sheet.blocks[0].header[0])
    for index in (*top, *(row.index for row in sheet.rows if row.skipped)):
        cells = (cell for i, cell in enumerate(sheet.table.rows[index]) if i not in sheet.earlier.values())
        text = " ".join(filter(None, map(text_of, cells)))
        if mentions(headings.lexicon.demand_texts, text):
            yield say.phrase("batch_unread_title", text=text[:200], row=index + 1)
