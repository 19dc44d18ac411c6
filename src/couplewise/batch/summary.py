"""What is told about a list as a whole: how its columns were read, the warnings and the counts."""

from collections import Counter
from collections.abc import Iterator, Mapping
from typing import Any

from couplewise.batch.layout import Block, Column
from couplewise.batch.rows import doubt_about
from couplewise.batch.sheets import ListFile, Sheet
from couplewise.explain.narrator import Narrator
from couplewise.result import VERDICTS

OUTCOMES = (*VERDICTS, "error", "skipped")
ERRORS_SHOWN = 5


class Summary:
    def __init__(self, file: ListFile, given: Mapping[str, object], say: Narrator) -> None:
        self._file = file
        self._given = given
        self._say = say

    @property
    def mapping(self) -> list[str]:
        """Lines that show how each column was read."""
        say, lines = self._say, []
        for sheet in self._file.sheets:
            if sheet.table.encoding:
                lines.append(say.phrase("batch_code_page", encoding=sheet.table.encoding))
            for block in _distinct(sheet.blocks):
                lines.append(self._on(sheet, say.phrase("batch_header", row=block.main + 1)) + ":")
                lines += [f"  {c.label} → {self._use_of(c)}" for c in block.columns if c.heading]
        lines += [say.phrase("batch_sheet_without_list", sheet=t.sheet) for t in self._file.without_list]
        if self._given:
            values = ", ".join(f"{key}={value}" for key, value in self._given.items())
            lines.append(say.phrase("batch_for_all", values=values))
        return lines

    @property
    def warnings(self) -> list[str]:
        say, lines = self._say, []
        for sheet in self._file.sheets:
            doubts = [doubt_about(c, say) for block in sheet.blocks for c in block.columns if c.doubt]
            lines += [self._on(sheet, text) for text in (*doubts, *sheet.warnings)]
        lines += [say.phrase("batch_unread_sheet", sheet=sheet.table.sheet) for sheet in self._file.left_out]
        return list(dict.fromkeys(lines))

    @property
    def counts(self) -> dict[str, int]:
        counted: Counter[str] = Counter(
            a.verdict for sheet in self._file.sheets for a in sheet.answers.values()
        )
        return {outcome: counted[outcome] for outcome in OUTCOMES}

    @property
    def outcome(self) -> list[str]:
        """Lines with the counts and the first errors."""
        say = self._say
        counts = (f"{count} {say.phrase(f'batch_{name}')}" for name, count in self.counts.items() if count)
        answers = [
            (sheet, *answer) for sheet in self._file.sheets for answer in sorted(sheet.answers.items())
        ]
        errors = [(sheet, row, answer) for sheet, row, answer in answers if answer.verdict == "error"]
        lines = [say.phrase("batch_counts", counts=", ".join(counts))]
        for sheet, row, answer in errors[:ERRORS_SHOWN]:
            error = say.phrase("batch_row_error", row=row + 1, error=answer.reason)
            lines.append(f"  {self._on(sheet, error)}")
        if errors[ERRORS_SHOWN:]:
            lines.append("  …")
        if warned := sum(bool(answer.warnings) for _, _, answer in answers):
            lines.append(say.phrase("batch_warned", count=warned))
        return lines

    def to_dict(self) -> dict[str, Any]:
        return {
            "for_all_rows": dict(self._given),
            "columns": [
                {
                    "sheet": sheet.table.sheet,
                    "row": block.main + 1,
                    "column": column.letter,
                    "heading": column.heading,
                    "key": column.meaning.key.name if column.meaning else None,
                    "unit": column.meaning and (column.meaning.unit or column.meaning.key.unit),
                }
                for sheet in self._file.sheets
                for block in _distinct(sheet.blocks)
                for column in block.columns
            ],
            "warnings": self.warnings,
            "counts": self.counts,
            "rows": list(self._rows()),
        }

    def _rows(self) -> Iterator[dict[str, Any]]:
        for sheet in self._file.sheets:
            for row in sheet.rows:
                answer = sheet.answers[row.index]
                place = {
                    "sheet": sheet.table.sheet,
                    "row": row.index + 1,
                    "name": row.name,
                    "drive": row.drive,
                }
                yield place | answer.texts() | {"warnings": list(answer.warnings)}

    def _on(self, sheet: Sheet, text: str) -> str:
        title = sheet.table.sheet
        return f"{self._say.phrase('batch_sheet', sheet=title)}. {text}" if title else text

    def _use_of(self, column: Column) -> str:
        say, meaning = self._say, column.meaning
        if not meaning:
            return say.phrase("batch_unused")
        details = [meaning.key.name, meaning.choice or meaning.unit]
        if meaning.key.unit and not meaning.unit:
            details.append(say.phrase("batch_no_unit", unit=meaning.key.unit))
        if meaning.is_fallback:
            details.append(say.phrase("batch_fallback"))
        return ", ".join(filter(None, details))


def _distinct(blocks: list[Block]) -> list[Block]:
    """A repeated header is told once."""
    first: dict[tuple[str, ...], Block] = {}
    for block in blocks:
        first.setdefault(tuple(column.heading for column in block.columns), block)
    return list(first.values())
