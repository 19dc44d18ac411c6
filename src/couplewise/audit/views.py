"""The audits as reports, which `couplewise.explain` lays out as text, Markdown, HTML or PDF."""

import itertools
from dataclasses import dataclass
from typing import ClassVar, NamedTuple

from couplewise.audit.approvals import Matrix, Row, open_names
from couplewise.audit.cells import Ground
from couplewise.audit.checking import Inspection
from couplewise.audit.differences import Difference
from couplewise.audit.grid import Approval
from couplewise.audit.inventory import Sourced
from couplewise.audit.replaying import Decision, Replay
from couplewise.explain.blocks import Block, Note, Notes, Prose, Report, Section, Verdict
from couplewise.explain.narrator import Narrator
from couplewise.version import __version__

DIFFERENCES_SHOWN = 20
DIGEST_SHOWN = 12


class Mark(NamedTuple):
    status: str
    notes: tuple[int, ...]

    @property
    def numbers(self) -> str:
        return ",".join(map(str, self.notes))


@dataclass(frozen=True)
class Grid:
    """One family's rows. Each mark points to the numbered notes below them."""

    kind: ClassVar[str] = "matrix"
    anchor: str
    titles: list[str]
    rows: list[tuple[list[str], list[Mark]]]  # rows that fare alike share one line of marks
    notes: list[Note]

    @property
    def widths(self) -> list[int]:
        columns = zip(self.titles, *(marks for _, marks in self.rows), strict=True)
        return [max(len(title), *(len(mark.numbers) + 1 for mark in marks)) for title, *marks in columns]


def matrix_report(matrix: Matrix) -> Report:
    say = matrix.say
    scope = [Prose(say.phrase(f"audit.matrix_{part}")) for part in ("legend", "scope", "certificate")]
    sections = [Section("scope", "", scope if matrix.rows else [Prose(say.phrase("audit.matrix_empty"))])]
    for number, (family, rows) in enumerate(itertools.groupby(matrix.rows, key=lambda row: row.family)):
        sections.append(Section("matrix", family, [_grid(matrix, list(rows), f"note-{number}")]))
    footer = _footer(matrix.digest, say)
    return Report(say.phrase("audit.kicker"), say.phrase("audit.matrix"), sections, footer)


def _grid(matrix: Matrix, rows: list[Row], anchor: str) -> Grid:
    uses: dict[Ground, list[tuple[Row, Approval]]] = {}
    for row in rows:
        for approval, cell in row.cells.items():
            for ground in cell.grounds:
                uses.setdefault(ground, []).append((row, approval))
    numbers = {ground: number for number, ground in enumerate(uses, 1)}
    notes = [
        Note(
            ground.text(open_names((row for row, _ in used), (approval for _, approval in used))),
            lead=str(numbers[ground]),
            mark=ground.status,
            cite=ground.cite if ground.house_rule else f"{ground.rule}, {ground.cite}",
        )
        for ground, used in uses.items()
    ]
    labels: dict[tuple[Mark, ...], list[str]] = {}
    for row in rows:
        marks = (
            Mark(cell.status, tuple(map(numbers.__getitem__, cell.grounds))) for cell in row.cells.values()
        )
        labels.setdefault(tuple(marks), []).append(row.label)
    titles = [matrix.say.phrase(f"audit.column_{key}", name=value) for key, value in matrix.approvals]
    return Grid(anchor, titles, [(alike, list(line)) for line, alike in labels.items()], notes)


def replay_report(replay: Replay, say: Narrator) -> Report:
    def recommendation(decision: Decision) -> str:
        if not decision.recommended:
            return say.phrase("audit.nothing_recommended")
        return f"{decision.recommended} ({say.word('verdicts', decision.verdict or '?')})"

    def then_and_now(recorded: str | None, present: str | None) -> str:
        recorded, present = ((text or "?")[:DIGEST_SHOWN] for text in (recorded, present))
        return present if recorded == present else f"{recorded} → {present}"

    notes = [Note(say.phrase(f"replay.{cause}"), say.phrase("replay.cause")) for cause in replay.causes]
    if replay.repeated_keys:
        notes.append(Note(", ".join(replay.repeated_keys), say.phrase("replay.repeated_keys")))
    if replay.obstacle:
        notes.append(Note(replay.obstacle, say.phrase("replay.obstacle")))
    elif not replay.confirmed:
        outcome = "same" if replay.same_decision else "same_best" if replay.same_recommendation else "other"
        notes.append(Note(say.phrase(f"replay.decision_{outcome}"), say.phrase("replay.decision")))
    notes.append(Note(recommendation(replay.recorded), say.phrase("replay.recorded"), style="code"))
    if replay.replayed and not replay.same_recommendation:
        notes.append(Note(recommendation(replay.replayed), say.phrase("replay.now"), style="code"))
    notes.append(Note(then_and_now(*replay.versions), say.phrase("replay.version")))
    notes.append(Note(then_and_now(*replay.digests), say.phrase("replay.digest")))
    mark = "suitable" if replay.confirmed else "rejected"
    title = "replay.confirmed" if replay.confirmed else "replay.not_confirmed"
    sections = [Section("verdict", "", [Verdict(mark, "", say.phrase(title), notes)])]
    if replay.differences:
        blocks: list[Block] = [Notes([_difference(d, say) for d in replay.differences[:DIFFERENCES_SHOWN]])]
        if (more := len(replay.differences) - DIFFERENCES_SHOWN) > 0:
            blocks.append(Prose(say.phrase("replay.more", count=more), is_aside=True))
        sections.append(Section("differences", say.phrase("replay.differences"), blocks))
    return Report(say.phrase("audit.kicker"), say.phrase("replay.title"), sections)


def _difference(difference: Difference, say: Narrator) -> Note:
    recorded, replayed = difference.shown()
    told = say.phrase(f"replay.{difference.kind}", recorded=recorded, replayed=replayed)
    return Note(f"{difference.place}: {told}")


def check_report(inspection: Inspection, *, findings_only: bool = False) -> Report:
    say = inspection.say
    findings = [
        Note(f"{finding.subject}: {inspection.finding_text(finding)}", mark="fail", cite=finding.place)
        for finding in inspection.findings
    ]
    counts = {basis: len(entries) for basis, entries in inspection.not_as_printed.items()}
    summary = say.phrase("lint.summary", findings=len(findings), **counts)
    title = say.phrase("lint.faults" if findings else "lint.clean")
    verdict = Verdict("rejected" if findings else "suitable", "", title, findings)
    sections = [Section("verdict", "", [verdict])]
    for basis, entries in () if findings_only else inspection.not_as_printed.items():
        notes = Notes([_entry(inspection, entry) for entry in entries])
        sections.append(Section(basis, say.phrase(f"lint.{basis}"), [notes]))
    footer = [summary, *_footer(inspection.knowledge.rulebook.digest, say)]
    return Report(say.phrase("audit.kicker"), say.phrase("lint.title"), sections, footer)


def _entry(inspection: Inspection, entry: Sourced) -> Note:
    say = inspection.say
    printed = entry.printed and say.phrase("lint.printed", printed=entry.printed)
    text = " ".join(filter(None, (f"{entry.title}.", printed, inspection.reason(entry))))
    return Note(text, say.word("audit_kinds", entry.kind), cite=say.cite(entry.source))


def _footer(digest: str, say: Narrator) -> list[str]:
    return [say.phrase("audit.footer", version=__version__, digest=digest)]
