"""Turns parts of the shared report into parts that can be worked with. The rest is shown as it is."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import ClassVar, NamedTuple

from couplewise.explain.blocks import Block, Notes, Prose, Section, Table, titled
from couplewise.explain.circumstances import Circumstances
from couplewise.explain.field import Field
from couplewise.explain.render import narrator_of, report_of
from couplewise.explain.sheet import Sheet
from couplewise.result import Candidate, Figure, Result
from couplewise.web.form import Control, control

# What a visitor looks for first. Other sections follow in the report's order.
LEADING = {
    "select": ("verdict", "mends", "families", "torsion", "questions", "assumptions"),
    "why": ("verdict", "mends", "checks"),
    "compare": ("verdict", "checks", "figures", "properties"),
}


class Foldout(NamedTuple):
    title: str
    designation: str
    verdict: str
    reason: str


class Query(NamedTuple):
    text: str
    remark: str
    cite: str
    controls: list[Control]


@dataclass(frozen=True)
class Foldouts:
    """Each loads its reasons and mends when it is opened."""

    kind: ClassVar[str] = "foldouts"
    rows: list[Foldout]
    with_sizes: bool


@dataclass(frozen=True)
class Queries:
    """Questions or assumptions, each beside the fields that settle it."""

    kind: ClassVar[str] = "queries"
    name: str
    rows: list[Query]

    @property
    def keys(self) -> list[str]:
        return [control.name for row in self.rows for control in row.controls]


@dataclass(frozen=True)
class Shortlist:
    kind: ClassVar[str] = "shortlist"
    table: Table


class Panels:
    def __init__(self, result: Result) -> None:
        self._result = result
        self._say = narrator_of(result)
        self._drive = Circumstances(result, self._say)
        self._subjects = Field(result, self._say).subjects()

    def sections(self, shared: Sequence[Section]) -> list[Section]:
        leading = LEADING[self._result.command]

        def place(section: Section) -> int:
            return leading.index(section.key) if section.key in leading else len(leading)

        verdict, *rest = map(self._alive, sorted(shared, key=place))
        # The form shows the input, but a doubt about it must not sink down the page with its section.
        doubts = Notes(self._drive.warnings())
        rest = [replace(one, blocks=[block for block in one.blocks if block != doubts]) for one in rest]
        return [verdict, *([Section("warnings", "", [doubts])] if doubts.notes else []), *rest]

    def nearest_size(self) -> Candidate:
        return Field(self._result, self._say).nearest_size(self._result.candidates[0])

    def reasons(self, candidate: Candidate, *, with_sizes: bool) -> list[Section]:
        """What a foldout opens onto."""
        say = self._say
        sheet = Sheet(candidate, self._result.advice, say)
        sections = [Section("verdict", "", [sheet.verdict(with_working=True)])]
        sections += titled(say, "mends", Notes(sheet.mends()))
        return sections + titled(say, "sizes", self._sizes(candidate) if with_sizes else None)

    def _alive(self, section: Section) -> Section:
        def alive(block: Block) -> Block:
            match section.key, block:
                case "families", Table() as table:
                    return Shortlist(table)
                case "fallen", Table():
                    return self._fallen()
                case "sizes", Table():
                    return self._sizes(self._subjects[0])
                case "assumptions", Table():
                    return self._assumptions()
                case "questions", Notes():
                    return self._questions()
                case "others", Prose():
                    return Prose(self._say.phrase("web.more_fit"), is_aside=True)
            return block

        return replace(section, blocks=list(map(alive, section.blocks)))

    def _fallen(self) -> Foldouts:
        fallen = (c for c in self._result.best_of_families if c.verdict == "rejected")
        return Foldouts([self._foldout(c.family, c) for c in fallen], with_sizes=True)

    def _sizes(self, candidate: Candidate) -> Foldouts:
        sizes = self._result.advice.sizes(candidate)
        return Foldouts([self._foldout(f"{c.family} {c.size}", c) for c in sizes], with_sizes=False)

    def _foldout(self, title: str, candidate: Candidate) -> Foldout:
        return Foldout(title, candidate.designation, candidate.verdict, self._say.standing(candidate))

    def _questions(self) -> Queries:
        counsel = self._say.counsel
        offered: set[str] = set()
        rows = [
            Query(counsel.ask(q), counsel.effect(q), "", self._controls([q.key, *q.together_with], offered))
            for q in self._drive.questions()
        ]
        return Queries("questions", rows)

    def _assumptions(self) -> Queries:
        say = self._say
        offered: set[str] = set()
        rows = [
            Query(
                f"{say.meaning(figure)}: {say.figure(figure)}",
                say.sentence(figure.rule, figure.inputs),
                f"{say.cite_figure(figure)} · {figure.rule.id}",
                self._controls(self._settled_by(figure), offered),
            )
            for figure in self._drive.assumed(self._subjects)
            if figure.rule
        ]
        return Queries("assumptions", rows)

    def _settled_by(self, figure: Figure) -> list[str]:
        """Its own key, or else the missing facts that its rule looked for."""
        if figure.name in self._say.vocabulary.keys:
            return [figure.name]
        return [read.name for read in figure.inputs.values() if read.value is None]

    def _controls(self, names: Sequence[str], offered: set[str]) -> list[Control]:
        """One form holds each key once."""
        keys, given = self._say.vocabulary.keys, self._result.drive.given
        fresh = [n for n in dict.fromkeys(names) if n in keys and keys[n].settable and n not in offered]
        offered.update(fresh)
        return [control(keys[name], self._say, str(given.get(name, ""))) for name in fresh]


def page_sections(result: Result) -> tuple[list[Section], list[str]]:
    """The sections of the result page, and its small print."""
    report = report_of(result)
    return Panels(result).sections(report.sections), report.footer
