"""The matrix as CSV: one line for each row and approval."""

import csv
import io
import re

from couplewise.audit.approvals import Matrix, open_names
from couplewise.audit.cells import Ground
from couplewise.audit.merging import DIMENSIONS

COLUMNS = (
    "family", "label", *(f"{dimension}s" for dimension in DIMENSIONS), "kind", "approval", "status",
    "conditions", "rule", "document", "page", "basis", "house_rule",
)  # fmt: skip
# Also after a semicolon or tab, where a spreadsheet set to another separator would start a cell.
FORMULA_START = re.compile(r"(^|[;\t\r\n])(?=[\s\"]*[=+\-@＝＋－＠])")


def as_csv(matrix: Matrix) -> str:
    out = io.StringIO()
    writer = csv.writer(out)
    writer.writerow(COLUMNS)
    for row in matrix.rows:
        listed = [" | ".join(filter(None, row.names[dimension])) for dimension in DIMENSIONS]
        for approval, cell in matrix.listed(row):
            names = open_names([row], [approval])
            grounds = [_columns(ground, names) for ground in cell.grounds]
            told = [" | ".join(map(str, column)) for column in zip(*grounds, strict=True)]
            writer.writerow(map(_inert, (row.family, row.label, *listed, *approval, cell.status, *told)))
    return out.getvalue()


def as_csv_file(matrix: Matrix) -> bytes:
    """Without the byte order mark, Excel takes UTF-8 for the local code page."""
    return as_csv(matrix).encode("utf-8-sig")


def _columns(ground: Ground, names: dict[str, str]) -> tuple[object, ...]:
    place, is_house = ground.page or ground.section or "", str(ground.house_rule).lower()
    return ground.text(names), ground.rule, ground.document, place, ground.basis, is_house


def _inert(text: str) -> str:
    return FORMULA_START.sub(r"\1'", text)
