"""What a report is made of. Every text is finished and plain; a template only lays it out."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import ClassVar, Protocol

from couplewise.explain.language import Language
from couplewise.explain.working import Step


@dataclass(frozen=True)
class Note:
    text: str
    lead: str = ""
    mark: str = ""  # a status or a verdict
    cite: str = ""
    designation: str = ""  # the product that it is about, for a link
    style: str = ""  # `code` or `formula`


@dataclass(frozen=True)
class Cell:
    text: str = ""
    mark: str = ""
    share: float | None = None  # a utilisation, drawn as a bar
    designation: str = ""


@dataclass(frozen=True)
class Column:
    title: str = ""
    style: str = ""  # `name`, `number`, `code`, `formula` or `cite`


@dataclass(frozen=True)
class CheckRow:
    status: str
    name: str
    working: str
    sentence: str
    cite: str
    share: float | None
    share_text: str
    steps: list[Step]
    is_notable: bool  # its sentence says more than its working does
    is_unfolded: bool
    rule: str = ""


@dataclass(frozen=True)
class Verdict:
    kind: ClassVar[str] = "verdict"
    verdict: str
    label: str
    title: str
    notes: list[Note]


@dataclass(frozen=True)
class Notes:
    kind: ClassVar[str] = "notes"
    notes: list[Note]


@dataclass(frozen=True)
class Prose:
    kind: ClassVar[str] = "prose"
    text: str
    is_aside: bool = False


@dataclass(frozen=True)
class Table:
    kind: ClassVar[str] = "table"
    columns: list[Column]
    rows: list[list[Cell]]
    is_clipped: bool = False  # a narrow terminal cuts its rows short rather than wrapping them
    is_narrow: bool = False  # a page has room for its two halves side by side

    def without_empty_columns(self) -> "Table":
        kept = [at for at in range(len(self.columns)) if any(row[at] != Cell() for row in self.rows)]
        rows = [[row[at] for at in kept] for row in self.rows]
        return replace(self, columns=[self.columns[at] for at in kept], rows=rows)


@dataclass(frozen=True)
class Checks:
    kind: ClassVar[str] = "checks"
    rows: list[CheckRow]


class Block(Protocol):
    """Laid out by the template `<kind>.j2` of each format. A format without one leaves it out."""

    kind: ClassVar[str]


@dataclass(frozen=True)
class Section:
    key: str
    title: str
    blocks: Sequence[Block]


@dataclass(frozen=True)
class Report:
    kicker: str  # the kind of document
    title: str
    sections: list[Section]
    footer: list[str] = field(default_factory=list)
    is_letter: bool = False  # to be pasted into an email: no signs, no colour

    def section(self, key: str) -> Section | None:
        return next((section for section in self.sections if section.key == key), None)


def headed(say: Language, /, **styles: str) -> list[Column]:
    """A column for each keyword, which is the phrase of its title."""
    return [Column(say.phrase(title), style) for title, style in styles.items()]


def titled(say: Language, key: str, *blocks: Block | None) -> list[Section]:
    """The section under its standing title, if it has anything to show."""
    filled = [block for block in blocks if block and not _is_empty(block)]
    return [Section(key, say.word("sections", key), filled)] if filled else []


def _is_empty(block: Block) -> bool:
    return (isinstance(block, Table) and not block.rows) or (isinstance(block, Notes) and not block.notes)
