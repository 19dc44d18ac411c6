"""Assembles the full report on a result: the engineer's sheet, and with its evidence the auditor's view."""

from couplewise.explain.blocks import Note, Notes, Prose, Report, Section, titled
from couplewise.explain.chart import size_chart
from couplewise.explain.circumstances import Circumstances
from couplewise.explain.comparison import side_by_side
from couplewise.explain.evidence import Evidence
from couplewise.explain.field import Field
from couplewise.explain.narrator import Narrator
from couplewise.explain.sheet import Sheet
from couplewise.explain.vibration import vibration
from couplewise.result import Candidate, Result

OTHERS_LISTED = 25
SHORT_DIGEST = 12


class FullReport:
    def __init__(self, result: Result, say: Narrator, *, for_auditor: bool = False) -> None:
        self._result = result
        self._say = say
        self._for_auditor = for_auditor

        self._drive = Circumstances(result, say)
        self._field = Field(result, say)
        self._subjects = self._field.subjects()

    def assembled(self, *, every: bool = False) -> Report:
        """With `every`, the working of each candidate of `why` rather than of the best alone."""
        say, result, drive = self._say, self._result, self._drive
        repairs = dict.fromkeys(note for subject in self._subjects for note in self._sheet(subject).repairs())
        sections = [
            self._verdicts(),
            *titled(say, "drive", drive.input_table(), Notes(drive.warnings())),
            *(side_by_side(result, say) if self._result.command == "compare" else self._working()),
            *titled(say, "assumptions", drive.assumption_table(self._subjects)),
            *titled(say, "repairs", Notes(list(repairs))),
            *titled(say, "questions", Notes([Note(say.counsel.question(q)) for q in drive.questions()])),
            *self._others(every),
            *(Evidence(result, self._subjects, say).sections() if self._for_auditor else ()),
        ]
        kicker = say.word("reports", "auditor" if self._for_auditor else self._result.command)
        stamp = say.phrase("stamp", version=result.version, digest=result.digest[:SHORT_DIGEST])
        footer = [say.phrase("joint"), say.phrase("pages"), f"{say.phrase('independent')} {stamp}"]
        return Report(kicker, drive.title, sections, footer)

    def _sheet(self, candidate: Candidate) -> Sheet:
        return Sheet(candidate, self._result.advice, self._say)

    def _verdicts(self) -> Section:
        field, sheets = self._field, list(map(self._sheet, self._subjects))
        if self._result.nothing_fits:
            lead = self._say.phrase("nearest_misses")
            misses = [
                Note(field.miss(miss), "" if at else lead, designation=miss.designation)
                for at, miss in enumerate(field.nearest_misses())
            ]
            unchecked = [note for sheet in sheets for note in sheet.unchecked()]
            return Section("verdict", "", [field.nothing_fits(*misses, *unchecked)])
        best, *others = sheets
        ranking = field.ranking() if self._result.command != "why" else []
        return Section("verdict", "", [best.verdict(*ranking), *(sheet.verdict() for sheet in others)])

    def _working(self) -> list[Section]:
        if not self._subjects:
            return []
        say, candidate = self._say, self._subjects[0]
        sheet, title = self._sheet(candidate), say.word("sections", "checks")
        if self._result.nothing_fits:
            title = say.phrase("checks_of", name=candidate.designation)
        return [
            Section("checks", title, [sheet.checks(with_rules=self._for_auditor)]),
            *vibration(candidate, say),
            *titled(say, "mends", Notes(sheet.mends())),
            *titled(say, "headroom", Notes(sheet.headroom())),
            *titled(say, "sizes", size_chart(candidate, self._result.advice, say), sheet.runs()),
        ]

    def _others(self, every: bool) -> list[Section]:
        say, result, field = self._say, self._result, self._field
        if self._result.command == "select":
            return [
                *titled(say, "families", field.ranked(field.fitting())),
                *titled(say, "fallen", field.fallen(), Notes(field.not_offered())),
                *titled(say, "candidates", field.ranked(result.candidates if result.request["all"] else ())),
            ]
        others = result.candidates[len(self._subjects) :]
        if every:
            return [self._in_short(self._sheet(candidate)) for candidate in others]
        unlisted = len(others) - OTHERS_LISTED
        more = Prose(say.phrase("more_candidates", count=unlisted), is_aside=True) if unlisted > 0 else None
        return titled(say, "others", field.ranked(others[:OTHERS_LISTED]), more)

    def _in_short(self, sheet: Sheet) -> Section:
        checks = sheet.checks(with_rules=self._for_auditor)
        return Section("other", "", [sheet.verdict(), checks, Notes(sheet.repairs())])
