"""Saves a workbook so that text stays text and formulas keep their results."""

import datetime
import io
import re
import zipfile
from typing import Any
from xml.sax.saxutils import escape

import openpyxl
from openpyxl.cell.cell import ERROR_CODES, MergedCell
from openpyxl.utils.datetime import to_excel

from couplewise.batch.table import column_letter
from couplewise.batch.workbook import Results

_NOT_IN_XML = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_FORMULA_CELL = re.compile(r'<c r="([A-Z]+[0-9]+)"([^>]*)>(<f[^>]*/>|<f[^>]*>[^<]*</f>)<v ?(?:/>|></v>)')


def new_workbook(title: str) -> Any:
    book: Any = openpyxl.Workbook()
    book.active.title = title
    return book


def set_text(cell: Any, text: str) -> None:
    if isinstance(cell, MergedCell):
        return
    cell.value = _NOT_IN_XML.sub(" ", text) or None
    if text:
        cell.data_type = "s"
        if text.startswith(("=", "+", "-", "@")):
            cell.quotePrefix = True  # also after the cell is edited


def saved(book: Any, results: dict[str, Results]) -> bytes:
    content = io.BytesIO()
    book.template = False
    book.save(content)
    if not any(results.values()):
        return content.getvalue()
    # openpyxl writes a formula without its result, which previews and a second run need.
    by_part = {book[title].path.lstrip("/"): found for title, found in results.items()}
    mended = io.BytesIO()
    with zipfile.ZipFile(content) as source, zipfile.ZipFile(mended, "w", zipfile.ZIP_DEFLATED) as target:
        for name in source.namelist():
            part = source.read(name)
            if by_part.get(name):
                part = _with_results(part.decode(), by_part[name], book.epoch).encode()
            target.writestr(name, part)
    return mended.getvalue()


def _with_results(sheet: str, results: Results, epoch: datetime.datetime) -> str:
    by_name = {f"{column_letter(column)}{row + 1}": value for (row, column), value in results.items()}

    def mended(cell: re.Match[str]) -> str:
        if cell[1] not in by_name:
            return cell[0]
        kind, text = _stored(by_name[cell[1]], epoch)
        attributes = re.sub(r' t="\w+"', "", cell[2])
        return f'<c r="{cell[1]}"{attributes} t="{kind}">{cell[3]}<v>{text}</v>'

    return _FORMULA_CELL.sub(mended, sheet)


def _stored(value: Any, epoch: datetime.datetime) -> tuple[str, object]:
    if isinstance(value, bool):
        return "b", int(value)
    if isinstance(value, str):
        return "e" if value in ERROR_CODES else "str", escape(value)
    return "n", value if isinstance(value, int | float) else to_excel(value, epoch)  # type: ignore[no-untyped-call]
