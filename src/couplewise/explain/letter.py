"""The short, plain reply that support can paste into an email."""

from couplewise.explain.blocks import Block, Note, Notes, Prose, Report, Section
from couplewise.explain.circumstances import Circumstances
from couplewise.explain.field import Field
from couplewise.explain.language import capitalised
from couplewise.explain.narrator import Narrator
from couplewise.explain.sheet import APPROVALS, Sheet
from couplewise.result import Result

QUESTIONS = 5
ALTERNATIVES = 2


def letter(result: Result, say: Narrator) -> Report:
    drive = Circumstances(result, say)
    shown = result.candidates if result.command == "compare" else result.candidates[:1]
    sheets = [Sheet(candidate, result.advice, say) for candidate in shown]
    nothing_fits = result.nothing_fits
    answers = [_nothing_fits(result, say)] if nothing_fits else [_answer(s, result, say) for s in sheets]
    assumed = drive.assumptions(() if nothing_fits else shown)
    read = [Note(text) for text in drive.inputs(symbols=False)]
    repairs = [] if nothing_fits else [_briefly(note) for sheet in sheets for note in sheet.repairs()]
    repaired = "; ".join(dict.fromkeys(repairs))
    asked = [Note(say.counsel.ask(question)) for question in drive.questions()[:QUESTIONS]]
    basis = _listing(say, "letter_read", read)
    if assumed:
        basis.append(Prose(say.phrase("letter_assumed", list="; ".join(assumed))))
    sections = [
        *(Section("verdict", "", answer) for answer in answers),
        Section("warnings", "", _listing(say, "letter_warnings", list(map(_plain, drive.warnings())))),
        Section("drive", "", basis),
        Section("repairs", "", [Prose(say.phrase("letter_repairs", list=repaired))] if repairs else []),
        Section("questions", "", _listing(say, "letter_questions", asked)),
    ]
    footer = [say.phrase("letter_joint"), say.phrase("independent")]
    filled = [section for section in sections if section.blocks]
    return Report(say.word("reports", "customer"), drive.title, filled, footer, is_letter=True)


def _answer(sheet: Sheet, result: Result, say: Narrator) -> list[Block]:
    candidate = sheet.candidate
    is_proposal = result.command == "select"
    opening = f"letter_{'proposal_' if is_proposal else ''}{candidate.verdict}"
    blocks: list[Block] = [Prose(say.phrase(opening, name=candidate.designation))]
    blocks.append(Notes([_plain(note) for note in (*sheet.findings(), *sheet.unchecked())]))
    variants = result.advice.mends(candidate).variants if candidate.verdict != "suitable" else ()
    blocks += _listing(say, "letter_mends", [Note(say.counsel.variant(variant)) for variant in variants])
    others = [c.designation for c in result.best_of_families[1:] if c.verdict == "suitable"]
    if is_proposal and others:
        blocks.append(Prose(say.phrase("letter_alternatives", names=say.joined(others[:ALTERNATIVES]))))
    worse = [other for other in result.candidates if other.verdict != candidate.verdict]
    worse.sort(key=lambda other: other.verdict != "rejected")
    if result.command == "why" and worse:
        text = say.phrase("letter_only_this", name=worse[0].designation, reason=say.standing(worse[0]))
        blocks.append(Prose(text))
    return blocks


def _nothing_fits(result: Result, say: Narrator) -> list[Block]:
    demands = [Note(say.counsel.demand(demand)) for demand in result.advice.conflict()]
    blocks: list[Block] = [Prose(say.phrase("letter_nothing"))]
    blocks += _listing(say, "letter_conflict" if len(demands) > 1 else "letter_unmet", demands)
    for nearest in Field(result, say).nearest_misses()[:1]:
        reason = say.main_reason(nearest)
        # To name a product that lacks an approval would read as an offer.
        if not any(check.check in APPROVALS and check.status == "fail" for check in nearest.checks):
            reason = say.phrase("letter_nearest", name=nearest.designation, reason=reason)
        blocks.append(Prose(reason))
    return blocks


def _listing(say: Narrator, opening: str, notes: list[Note]) -> list[Block]:
    return [Prose(say.phrase(opening)), Notes(notes)] if notes else []


def _briefly(repair: Note) -> str:
    """A customer learns which figures were repaired; how is for the engineer's sheet."""
    return f"{repair.lead} ({repair.cite})" if repair.cite else repair.lead


def _plain(note: Note) -> Note:
    text = f"{note.lead}: {note.text}" if note.lead else capitalised(note.text)
    return Note(f"{text} ({note.cite})" if note.cite else text)
