"""Reads and writes lists as separated text."""

import contextlib
import csv
import io
import itertools
import re
from collections.abc import Iterable, Iterator

from couplewise.batch.headings import Headings
from couplewise.batch.layout import MAX_TITLE_ROWS
from couplewise.batch.table import MAX_COLUMNS, Cell, Formatted, Table, check_size, is_figure, text_of
from couplewise.errors import InputError
from couplewise.facts import decode
from couplewise.facts.numerals import unmistakable

SEPARATORS = (",", ";", "\t", "|")
# Besides Windows-1252, what Excel writes as "CSV (MS-DOS)" and "CSV (Macintosh)", and Cyrillic.
OTHER_CODE_PAGES = ("cp850", "mac_roman", "cp1251")
SAMPLE_LENGTH = 64 * 1024
_DECLARATION = re.compile(r'\s*"?sep=([^\r\n])"?[,;\t ]*(\r\n?|\n)', re.IGNORECASE)
_USUAL_SIGNS = re.compile(r"[a-zA-Z][äöüßé]|[ÄÖÜ][a-z]|°[CF]|Ø ?[0-9]|m²|[а-я]{3}")
_FORMULA = re.compile(r"\s*[-+=@]|[\t\r]")
_HARMLESS = re.compile(r"\s*([-+]?[0-9.,]+|-+)\s*")


def read_csv(content: bytes, headings: Headings) -> Table:
    text, encoding = _decoded(content)
    text = text.replace("\ufeff", "")
    if not text.strip():
        raise InputError("is empty")
    if declared := _DECLARATION.match(text):
        separator, text = declared[1], text[declared.end() :]
    else:
        separator = max(SEPARATORS, key=lambda each: _fitness(text[:SAMPLE_LENGTH], each, headings))
    # Spreadsheets save every row that was ever formatted.
    end = len(text.rstrip(f"\r\n {separator}"))
    text = text[:end] + re.split("[\r\n]", text[end:], maxsplit=1)[0]
    return Table(_rows(text, separator), separator=separator, encoding=encoding)


def write_csv(rows: Iterable[list[Cell]], separator: str) -> bytes:
    """UTF-8 with a byte-order mark, without which Excel garbles it."""
    text = io.StringIO(newline="")
    writer = csv.writer(text, delimiter=separator)
    writer.writerows([_guarded(cell) for cell in row] for row in rows)
    return text.getvalue().encode("utf-8-sig", errors="replace")


def _guarded(cell: Cell) -> str:
    text = cell if isinstance(cell, str) else text_of(cell)
    # As text, 1.125 could be read back as 1125.
    if isinstance(cell, float):
        text = unmistakable(cell)
    if isinstance(cell, Formatted):
        text = f"{unmistakable(cell.number)} {cell.suffix}"
    return f"'{text}" if _FORMULA.match(text) and not _HARMLESS.fullmatch(text) else text


def _decoded(content: bytes) -> tuple[str, str | None]:
    """The text, and its code page where that had to be guessed."""
    with contextlib.suppress(UnicodeDecodeError):
        content.decode()
        return decode(content), None
    if b"\0" in content.rstrip(b"\0") or content.startswith(b"\xef\xbb\xbf"):
        return decode(content), None
    readings = {}
    with contextlib.suppress(InputError):
        readings["cp1252"] = decode(content)
    if not re.search(b"[\0-\x08]", content):
        readings |= {name: content.decode(name) for name in OTHER_CODE_PAGES}
    if not readings:
        return decode(content), None
    best = max(readings, key=lambda name: len(_USUAL_SIGNS.findall(readings[name][:SAMPLE_LENGTH])))
    return readings[best], best


def _fitness(sample: str, separator: str, headings: Headings) -> tuple[int, int, int]:
    """The most headings that a separator lays bare in a row, and that row's length.

    In a list of one column, the best separator is one that does not occur.
    """
    best = (0, 0)
    with contextlib.suppress(csv.Error):
        for row in itertools.islice(_parsed(sample, separator, strict=False), MAX_TITLE_ROWS):
            texts = (text_of(cell) for cell in row[:MAX_COLUMNS] if not is_figure(cell))
            known = sum(bool(headings.meaning(text) or headings.by_unit(text)) for text in texts)
            best = max(best, (known, len(row) if known else 0))
    return *best, -sample.count(separator)


def _parsed(text: str, separator: str, strict: bool) -> Iterator[list[str]]:
    return csv.reader(
        io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True, strict=strict
    )


def _rows(text: str, separator: str) -> list[list[Cell]]:
    rows: list[list[Cell]] = []
    lines = io.StringIO(text, newline="")
    width = 0
    while True:
        start = lines.tell()
        try:
            row = next(csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=True), None)
        except csv.Error:
            lines.seek(start)
            row = _with_stray_quote(lines.readline(), separator, len(rows) + 1)
        if row is None:
            return rows
        while len(row) > MAX_COLUMNS and not row[-1]:
            row.pop()
        rows.append(list(row))
        width = max(width, len(row))
        check_size(len(rows), width)


def _with_stray_quote(line: str, separator: str, number: int) -> list[str]:
    """One line by itself, so that its quote swallows neither the next cells nor the next rows."""
    if len(line) > csv.field_size_limit():
        raise InputError(f"row {number} holds a cell of more than {csv.field_size_limit():,} characters")
    line = line.rstrip("\r\n")
    return line.split(separator) if line.count('"') % 2 else next(_parsed(line, separator, strict=False))
