"""Selects for one row, and puts the result into the added cells."""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from couplewise.api import narrator_for
from couplewise.errors import InputError
from couplewise.explain.circumstances import Circumstances
from couplewise.explain.complaints import error_message
from couplewise.explain.narrator import Narrator
from couplewise.explain.render import render
from couplewise.facts import read_drive
from couplewise.knowledge import HouseRules, load_knowledge
from couplewise.result import Candidate, Result, Verdict
from couplewise.selector import Selector

ADDED = (
    "verdict",
    "designation",
    "order_code",
    "tightest_check",
    "reason",
    "assumptions",
    "not_checked",
    "warnings",
    "read_as",
    "report",
)
REPORT_FORMATS: tuple[Literal["html", "json"], ...] = ("html", "json")
Outcome = Verdict | Literal["error", "skipped"]


@dataclass(slots=True)
class Answer:
    verdict: Outcome
    reason: str
    designation: str = ""
    order_code: str = ""
    tightest_check: str = ""
    assumptions: str = ""
    not_checked: str = ""
    warnings: tuple[str, ...] = ()
    read_as: str = ""
    report: str = ""
    documents: dict[str, bytes] = field(default_factory=dict)  # by extension

    def texts(self) -> dict[str, str]:
        return {name: getattr(self, name) for name in ADDED} | {"warnings": " | ".join(self.warnings)}


class Settings(NamedTuple):
    rules: HouseRules
    lang: str
    units: str
    with_reports: bool


class Job(NamedTuple):
    drive: dict[str, object]
    columns: dict[str, str]  # where each key came from


class Answerer:
    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        self._knowledge = load_knowledge(settings.rules)

    def answer(self, job: Job) -> Answer:
        say = narrator_for(self._knowledge, self._settings.lang, self._settings.units)
        try:
            result = Selector(self._knowledge, say).select(read_drive(job.drive, self._knowledge.vocabulary))
            answer = _answer(result, say)
            if self._settings.with_reports:
                answer.documents = {format: render(result, format).encode() for format in REPORT_FORMATS}
        except InputError as error:
            if not error.place and error.key in job.columns:
                error.place = f"column {job.columns[error.key]}"
            return Answer("error", error_message(error, say.lang))
        except Exception as fault:  # even a fault of our own must not cost the other rows
            return Answer("error", say.phrase("batch_fault", fault=repr(fault)[:200]))
        return answer


def _answer(result: Result, say: Narrator) -> Answer:
    drive = Circumstances(result, say)
    chosen = result.recommended
    nearest = next(iter(result.candidates), None)
    answer = Answer(
        chosen.verdict if chosen else "rejected",
        _reason(nearest, say),
        assumptions="; ".join(drive.assumptions(result.candidates[:1])),
        read_as="; ".join(drive.inputs(symbols=False)),
    )
    warnings = [f"{say.name(w.key)}: {say.input_warning(w.code, w.details)}" for w in result.drive.warnings]
    warnings += [say.sentence(notice.definition, notice.inputs) for notice in result.notices]
    if chosen:
        answer.designation, answer.order_code = chosen.designation, chosen.order_code
        answer.tightest_check = _tightest(chosen, say)
        answer.not_checked = "; ".join(map(say.check_name, chosen.not_checked))
        advice = (check for check in chosen.checks if check.status == "warn")
        warnings += [f"{say.check_name(check)}: {say.told(check).sentence}" for check in advice]
    answer.warnings = tuple(dict.fromkeys(warnings))
    return answer


def _reason(candidate: Candidate | None, say: Narrator) -> str:
    if not candidate:
        return say.phrase("batch_nothing_offered")
    if candidate.verdict == "suitable":
        return say.phrase("batch_passes")
    reasons = " ".join(dict.fromkeys(say.reason(check).rstrip(".") + "." for check in candidate.reasons))
    if candidate.verdict == "consult":
        return say.phrase("batch_consult_because", reasons=reasons)
    return say.phrase("batch_nothing_fits", designation=candidate.designation, reasons=reasons)


def _tightest(candidate: Candidate, say: Narrator) -> str:
    check = candidate.tightest
    if not check or check.utilisation is None:
        return ""
    required, available = say.both_sides(check)
    return f"{say.check_name(check)}: {required} / {available} ({say.percent(check.utilisation)})"
