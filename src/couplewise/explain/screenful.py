"""`select` at a glance: the recommendation, the best of each family, and why the rest fell out."""

import itertools
from collections.abc import Iterator
from dataclasses import replace

from couplewise.explain.blocks import Note, Notes, Report, Section, Verdict, titled
from couplewise.explain.circumstances import Circumstances
from couplewise.explain.field import Field
from couplewise.explain.narrator import Narrator
from couplewise.explain.sheet import Sheet
from couplewise.result import Result

QUESTIONS = 3
FAMILIES_WHEN_TIGHT = 5


class Screenful:
    def __init__(self, result: Result, say: Narrator) -> None:
        self._result = result
        self._say = say
        self._drive = Circumstances(result, say)
        self._field = Field(result, say)

    def versions(self) -> Iterator[Report]:
        """Ever shorter. None leaves out a warning, an assumption or what was not checked."""
        yield self._report(merged=False, tight=False)
        yield self._report(merged=True, tight=False)
        yield self._report(merged=True, tight=True)

    def _report(self, *, merged: bool, tight: bool) -> Report:
        say, result, field = self._say, self._result, self._field
        gather = _gathered if tight else list
        read = Note("; ".join(self._drive.inputs(symbols=True)), say.phrase("read_as"))
        fitting = field.fitting()
        listed = fitting[:FAMILIES_WHEN_TIGHT] if tight else fitting
        further = [
            Note(", ".join(candidate.family for candidate in alike), mark=verdict)
            for verdict, alike in itertools.groupby(fitting[len(listed) :], key=lambda c: c.verdict)
        ]
        not_offered = [Note(f"{note.lead}: {note.text}", mark="not_checked") for note in field.not_offered()]
        questions = [Note(say.counsel.question(question)) for question in self._drive.questions()]
        sections = [
            Section("drive", "", [Notes([read, *gather(self._drive.warnings())])]),
            Section("verdict", "", [self._verdict(tight)]),
            *titled(say, "families", field.ranked(listed, is_clipped=True), Notes(further)),
            *titled(say, "fallen", field.fallen(merged=merged, is_clipped=True), Notes(gather(not_offered))),
            *titled(say, "questions", Notes(questions[: 1 if tight else QUESTIONS])),
        ]
        if result.request.get("all"):
            sections += titled(say, "candidates", field.ranked(result.candidates, is_clipped=True))
        footer = [f"{say.phrase('joint')} {say.phrase('more')}", say.phrase("independent_briefly")]
        return Report("", self._drive.title, sections, footer)

    def _verdict(self, tight: bool) -> Verdict:
        say, result, field = self._say, self._result, self._field
        shown = field.subjects()
        assumed = "; ".join(self._drive.assumptions(shown))
        notes = [Note(assumed, say.phrase("assumed"))] if assumed else []
        if not shown:
            return field.nothing_fits(*notes)
        sheet = Sheet(shown[0], result.advice, say)
        for repair in sheet.repairs():
            text = f"{repair.lead} ({repair.cite})." if tight else f"{repair.lead}: {repair.text}"
            notes.append(Note(text, say.phrase("repaired"), cite="" if tight else repair.cite))
        mends = [Note(mend.text, say.phrase("mend")) for mend in sheet.mends()][: 1 if tight else None]
        if result.recommended:
            room = "; ".join(map(say.counsel.headroom_briefly, result.advice.headroom(sheet.candidate)))
            notes += [Note(room, say.phrase("room"))] if room else []
            verdict = sheet.verdict(*notes, *mends, *field.ranking(), with_working=True)
        else:
            miss = Note(field.miss(sheet.candidate), say.phrase("nearest_miss"))
            verdict = field.nothing_fits(miss, *mends, *sheet.unchecked(), *notes)
        if not tight:
            return verdict
        alike = itertools.groupby(verdict.notes, key=lambda note: note.mark or note.lead)
        return replace(verdict, notes=[note for _, group in alike for note in _gathered(list(group))])


def _gathered(notes: list[Note]) -> list[Note]:
    """Several notes as one."""
    if len(notes) < 2:
        return notes
    first = notes[0]
    texts = (
        ("" if note.lead in ("", first.lead) else f"{note.lead}: ")
        + note.text
        + (note.cite and f" [{note.cite}]")
        for note in notes
    )
    return [Note(" ".join(texts), first.lead, first.mark)]
