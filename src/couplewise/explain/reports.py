"""Assembles the reports on a result: the screenful, the calculation sheet and the auditor's record."""

from collections.abc import Iterator
from dataclasses import replace

from couplewise.explain.blocks import Block, Note, Notes, Prose, Report, Section, Table
from couplewise.explain.chart import size_chart
from couplewise.explain.circumstances import Circumstances
from couplewise.explain.comparison import side_by_side
from couplewise.explain.evidence import Evidence
from couplewise.explain.field import Field
from couplewise.explain.narrator import Narrator
from couplewise.explain.sheet import Sheet
from couplewise.result import Result

QUESTIONS_ON_SCREEN = 3
OTHERS_LISTED = 25
SHORT_DIGEST = 12


class Reports:
    def __init__(self, result: Result, say: Narrator) -> None:
        self._result = result
        self._say = say
        self._command = result.request["command"]
        self._drive = Circumstances(result, say)
        self._field = Field(result, say)
        self._nothing_fits = self._command == "select" and not result.recommended
        self._shown = self._field.nearest_misses() if self._nothing_fits else result.candidates
        self._sheets = [Sheet(candidate, result.advice, say) for candidate in self._shown]

    def screenful(self, *, tight: bool = False) -> Report:
        """`select` in a terminal. `tight` spends one line where several notes would each take their own."""
        say, result, field = self._say, self._result, self._field
        read = Note("; ".join(self._drive.inputs(symbols=True)), say.phrase("read_as"))
        fitting = [c for c in result.best_of_families if c.verdict != "rejected"]
        questions = self._questions()[:QUESTIONS_ON_SCREEN]
        not_offered = [replace(note, mark="not_checked") for note in field.not_offered()]
        sections = [
            Section("drive", "", [Notes([read, *self._gathered(self._drive.warnings(), tight)])]),
            Section("verdict", "", list(self._verdict_on_screen(tight))),
            *self._section("families", field.ranked(fitting, is_clipped=True)),
            *self._section(
                "fallen",
                field.fallen(merged=tight, is_clipped=True),
                Notes(self._gathered(not_offered, tight)),
            ),
            *self._section("questions", Notes(self._gathered(questions, tight))),
        ]
        if result.request.get("all"):
            sections += self._section("candidates", field.ranked(result.candidates, is_clipped=True))
        return Report("", self._drive.title, sections, self.footer(briefly=True))

    def in_full(self, *, for_auditor: bool = False, every: bool = False) -> Report:
        """With `every`, the working of each candidate rather than of the best alone."""
        say, result = self._say, self._result
        best = self._sheets[0] if self._sheets else None
        candidate = best.candidate if best else None
        sections = [
            *self._verdicts(),
            *self._section("drive", self._drive.input_table(), Notes(self._drive.warnings())),
        ]
        if self._command == "compare":
            sections += side_by_side(result, say)
        elif best:
            sections += self._working(best, for_auditor)
        sections += self._section("assumptions", self._assumptions())
        repairs = [note for sheet in self._sheets[: self._reported] for note in sheet.repairs()]
        sections += self._section("repairs", Notes(list(dict.fromkeys(repairs))))
        sections += self._section("questions", Notes(self._questions()))
        sections += self._others(for_auditor, every)
        if for_auditor:
            reported = self._shown[: self._reported]
            sections += Evidence(result, reported, say).sections()
        kicker = say.word("reports", "auditor" if for_auditor else self._command)
        title = self._drive.title or (candidate.designation if candidate and not self._nothing_fits else "")
        return Report(kicker, title, sections, self.footer())

    def footer(self, *, briefly: bool = False) -> list[str]:
        say, result = self._say, self._result
        stamp = say.phrase("stamp", version=result.version, digest=result.digest[:SHORT_DIGEST])
        if briefly:
            return [f"{say.phrase('joint')} {say.phrase('more')}", say.phrase("independent_briefly")]
        return [say.phrase("joint"), say.phrase("pages"), f"{say.phrase('independent')} {stamp}"]

    @property
    def _reported(self) -> int:
        return len(self._sheets) if self._command == "compare" else 1

    def _verdict_on_screen(self, tight: bool) -> Iterator[Block]:
        say, best = self._say, self._sheets[0] if self._sheets else None
        assumed = "; ".join(self._drive.assumptions(self._shown[:1]))
        more = [Note(assumed, say.phrase("assumed"))] if assumed else []
        if best and (repairs := best.repairs()):
            told = [Note(f"{r.lead}: {r.text}", say.phrase("repaired"), cite=r.cite) for r in repairs]
            more += self._gathered(told, tight)
        if not best:
            yield self._field.nothing_fits(*more)
            return
        mends = [Note(mend.text, say.phrase("mend")) for mend in best.mends()]
        if self._nothing_fits:
            miss = Note(self._miss(best), say.phrase("nearest_miss"))
            yield self._field.nothing_fits(miss, *self._gathered(mends, tight), *best.unchecked(), *more)
            return
        if limits := self._result.advice.headroom(best.candidate):
            more.append(Note("; ".join(map(say.counsel.headroom_briefly, limits)), say.phrase("room")))
        verdict = best.verdict(
            *more, *self._gathered(mends, tight), *self._field.ranking(), with_working=True
        )
        notes = verdict.notes
        if tight:
            marked = [note for note in notes if note.mark in ("consult", "pass", "warn")]
            by_mark = (
                self._gathered([n for n in marked if n.mark == m], tight) for m in ("consult", "pass", "warn")
            )
            notes = [
                notes[0],
                *(n for group in by_mark for n in group),
                *(n for n in notes[1:] if n not in marked),
            ]
        yield replace(verdict, notes=notes)

    def _verdicts(self) -> list[Section]:
        say = self._say
        if self._nothing_fits:
            misses = [
                Note(
                    self._miss(sheet),
                    "" if at else say.phrase("nearest_misses"),
                    designation=sheet.candidate.designation,
                )
                for at, sheet in enumerate(self._sheets)
            ]
            unchecked = self._sheets[0].unchecked() if self._sheets else []
            return [Section("verdict", "", [self._field.nothing_fits(*misses, *unchecked)])]
        ranking = self._field.ranking() if self._command != "why" else []
        best, *others = self._sheets[: self._reported]
        return [Section("verdict", "", [best.verdict(*ranking), *(sheet.verdict() for sheet in others)])]

    def _working(self, sheet: Sheet, for_auditor: bool) -> list[Section]:
        checks = Section(
            "checks", self._say.word("sections", "checks"), [sheet.checks(with_rules=for_auditor)]
        )
        if self._nothing_fits:
            checks = replace(checks, title=self._say.phrase("checks_of", name=sheet.candidate.designation))
        chart = size_chart(sheet.candidate, self._result.advice, self._say)
        return [
            checks,
            *self._section("mends", Notes(sheet.mends())),
            *self._section("headroom", Notes(sheet.headroom())),
            *self._section("sizes", chart, sheet.runs()),
        ]

    def _assumptions(self) -> Table:
        return self._drive.assumption_table(self._shown[: self._reported])

    def _others(self, for_auditor: bool, every: bool) -> list[Section]:
        say, result, field = self._say, self._result, self._field
        if self._command == "select":
            fitting = [c for c in result.best_of_families if c.verdict != "rejected"]
            listed = result.candidates if result.request.get("all") else ()
            return [
                *self._section("families", field.ranked(fitting)),
                *self._section("fallen", field.fallen(), Notes(field.not_offered())),
                *self._section("candidates", field.ranked(listed)),
            ]
        if every:
            return [
                Section(
                    f"candidate-{at}",
                    "",
                    [sheet.verdict(), sheet.checks(with_rules=for_auditor), Notes(sheet.repairs())],
                )
                for at, sheet in enumerate(self._sheets[1:], start=2)
            ]
        others = result.candidates[self._reported :]
        unlisted = len(others) - OTHERS_LISTED
        more = Prose(say.phrase("more_candidates", count=unlisted), is_aside=True) if unlisted > 0 else None
        return self._section("others", field.ranked(others[:OTHERS_LISTED]), more)

    def _questions(self) -> list[Note]:
        return [Note(self._say.counsel.question(question)) for question in self._drive.questions()]

    def _miss(self, sheet: Sheet) -> str:
        return f"{sheet.candidate.designation}. {self._say.main_reason(sheet.candidate)}"

    def _section(self, key: str, *blocks: Block | None) -> list[Section]:
        """The section under its standing title, if it has anything to show."""
        filled = [block for block in blocks if block and not _is_empty(block)]
        return [Section(key, self._say.word("sections", key), filled)] if filled else []

    @staticmethod
    def _gathered(notes: list[Note], tight: bool) -> list[Note]:
        if not tight or len(notes) < 2:
            return notes
        first = notes[0]
        texts = (n.text if n.lead in ("", first.lead) else f"{n.lead}: {n.text}" for n in notes)
        return [Note(" ".join(texts), first.lead, first.mark)]


def _is_empty(block: Block) -> bool:
    return (isinstance(block, Table) and not block.rows) or (isinstance(block, Notes) and not block.notes)
