"""From the bytes of a motor list to the bytes of the answered one."""

import contextlib
import dataclasses
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from pathlib import PurePath

from couplewise.api import narrator_for
from couplewise.batch.answers import Answer, Job, Settings
from couplewise.batch.headings import Headings
from couplewise.batch.lexicon import load_lexicon
from couplewise.batch.output import as_csv, as_workbook
from couplewise.batch.rows import Row
from couplewise.batch.sheets import ListFile, Sheet, open_list, read_rows
from couplewise.batch.summary import Summary
from couplewise.batch.table import separator_for
from couplewise.batch.workbook import NOTES_SHEET, is_workbook
from couplewise.batch.workers import answers
from couplewise.errors import InputError
from couplewise.explain.wording import load_wording
from couplewise.facts import Vocabulary
from couplewise.facts.drive import read_assignments
from couplewise.facts.spelling import slug
from couplewise.knowledge import HouseRules, load_knowledge
from couplewise.version import __version__

Progress = Callable[[int, int], None]
KeepReport = Callable[[str, bytes], None]


@dataclass(frozen=True)
class Options:
    for_all: Mapping[str, object] = field(default_factory=dict)  # KEY=VALUE
    format: str | None = None  # of the output: xlsx, csv, tsv or txt; by default the input's
    sheet: str | None = None
    rules: HouseRules = None
    lang: str = "en"
    units: str = "si"
    workers: int | None = None  # by default one for each core, if the list is long enough


@dataclass(frozen=True)
class AnsweredList:
    content: bytes
    file_name: str  # a safe suggestion
    summary: Summary


def answer_list(
    content: bytes,
    file_name: str,
    options: Options | None = None,
    *,
    on_read: Callable[[Summary], None] | None = None,
    on_progress: Progress | None = None,
    on_report: KeepReport | None = None,
) -> AnsweredList:
    """Raises InputError for a list that cannot be used at all. Any thread may call it.

    `on_progress` gets the drives done and their total, and cancels the run by raising. `on_report` gets
    the file name and content of each row's report and record, which are only made if it is given.
    """
    options = options or Options()
    knowledge = load_knowledge(options.rules)
    say = narrator_for(knowledge, options.lang, options.units)
    format = options.format or ("xlsx" if is_workbook(content) else "csv")
    separator = separator_for(format)
    given, mark = read_assignments(options.for_all, knowledge.vocabulary)
    headings = _headings(knowledge.vocabulary)
    try:
        file = open_list(content, headings, options.sheet, only_one=format != "xlsx")
    except InputError as error:
        error.place = file_name
        raise
    for sheet in file.sheets:
        read_rows(sheet, headings, given, mark, say)
    summary = Summary(file, given, say)
    if on_read:
        on_read(summary)
    _answer_rows(file, options, on_progress, on_report)
    if format == "xlsx":
        origin = f"{NOTES_SHEET} {__version__}, {knowledge.rulebook.digest}"
        answered = as_workbook(file, [origin, *summary.warnings, *summary.outcome, *summary.mapping], say)
    else:
        answered = as_csv(file.sheets[0], say, separator)
    return AnsweredList(answered, f"{_safe(PurePath(file_name).stem) or 'list'}-couplings.{format}", summary)


def _headings(vocabulary: Vocabulary) -> Headings:
    labels = {name: list(texts.values()) for name, texts in load_wording()["names"].items()}
    return Headings(vocabulary, load_lexicon(vocabulary), labels)


def _answer_rows(
    file: ListFile, options: Options, on_progress: Progress | None, on_report: KeepReport | None
) -> None:
    alike: dict[str, list[tuple[Sheet, Row]]] = {}
    for sheet in file.sheets:
        for row in sheet.rows:
            if row.drive is None:
                answer = Answer("skipped", row.skipped) if row.skipped else Answer("error", row.error or "")
                _enter(sheet, row, answer)
            else:
                # Only a report shows the name, so drives that differ in nothing else share one selection.
                facts = {key: value for key, value in row.drive.items() if on_report or key != "name"}
                alike.setdefault(repr((facts, row.columns)), []).append((sheet, row))
    jobs = [Job(row.drive or {}, row.columns) for (_, row), *_ in alike.values()]
    settings = Settings(options.rules, options.lang, options.units, with_reports=bool(on_report))
    done, total = 0, sum(map(len, alike.values()))
    if on_progress:
        on_progress(done, total)
    with contextlib.closing(answers(jobs, settings, options.workers)) as answered:
        for places, answer in zip(alike.values(), answered, strict=True):
            for sheet, row in places:
                report = ""
                if on_report and answer.documents:
                    stem = _report_stem(file, sheet, row)
                    for extension, document in answer.documents.items():
                        on_report(f"{stem}.{extension}", document)
                    report = f"{stem}.{next(iter(answer.documents))}"
                _enter(sheet, row, dataclasses.replace(answer, report=report, documents={}))
            done += len(places)
            if on_progress:
                on_progress(done, total)


def _enter(sheet: Sheet, row: Row, answer: Answer) -> None:
    if not row.skipped:
        answer.warnings = (*sheet.warnings, *row.warnings, *answer.warnings)
    sheet.answers[row.index] = answer


def _report_stem(file: ListFile, sheet: Sheet, row: Row) -> str:
    """The numbers make it unique, and keep it from being a name that Windows reserves."""
    number = next(number for number, other in enumerate(file.sheets, 1) if other is sheet)
    parts = (str(number) if file.sheets[1:] else "", f"{row.index + 1:05}", _safe(row.name))
    return "-".join(filter(None, parts))


def _safe(text: str) -> str:
    return slug(text)[:60].rstrip("-")
