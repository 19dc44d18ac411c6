"""The interview in the terminal. The dialogue goes to standard error, the report to standard output."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from couplewise.api import narrator_for
from couplewise.cli.options import (
    DriveAndFacts,
    Json,
    Lang,
    Out,
    Reader,
    Rules,
    Units,
    drive_and_assignments,
)
from couplewise.cli.output import Output, tell, write_atomically
from couplewise.cli.selecting import report
from couplewise.cli.status import NOTHING_FITS
from couplewise.errors import InputError
from couplewise.explain.complaints import error_message
from couplewise.explain.narrator import Narrator
from couplewise.facts import read_drive
from couplewise.facts.drive import FORMAT
from couplewise.interview import Interview
from couplewise.knowledge import load_knowledge


def ask(
    arguments: DriveAndFacts = None,
    save: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Save the answers as a drive file.")
    ] = None,
    reader: Reader = None,
    as_json: Json = False,
    out: Out = None,
    lang: Lang = "en",
    units: Units = "si",
    rules: Rules = None,
) -> None:
    """An interview that asks first for what matters most."""
    drive, known = drive_and_assignments(arguments)
    if out and out.suffix.lower() in (".yaml", ".yml"):
        save, out = out, None
    output = Output(out, as_json, [drive, save])
    knowledge = load_knowledge(rules)
    say = narrator_for(knowledge, lang, units)
    answers = known if drive is None else read_drive(drive, knowledge.vocabulary, known).given
    interview = Interview(answers, rules=rules, lang=lang, units=units)
    _converse(interview, say)
    if save:
        _save(interview, save)
    result = interview.finished()
    report(result, output, reader)
    if not save and sys.stdin.isatty():
        _offer_to_save(interview, say)
    if not result.recommended:
        raise typer.Exit(NOTHING_FITS)


def _converse(interview: Interview, say: Narrator) -> None:
    tell(say.phrase("interview_start"))
    so_far = None
    while question := interview.next_question():
        best = interview.result and interview.result.recommended
        if best and best.designation != so_far:
            so_far = best.designation
            tell("\n" + say.phrase("interview_so_far", name=so_far))
        tell("\n" + say.counsel.ask(question, alone=True))
        if interview.result:
            tell(f"  {say.counsel.effect(question)}")
        unit = say.unit(question.unit)
        choices = say.vocabulary.keys[question.key].choices or ()
        text = _prompt(f"{say.name(question.key)} [{unit}]" if unit else " / ".join(choices[:8]))
        if text is None or _is_one_of(text, "interview_stop", say):
            break
        if _is_one_of(text, "interview_unknown", say):
            text = ""
        elif unit and unit != question.unit and text[-1:].isdigit():
            text = f"{text} {unit}"  # the prompt promised US units
        try:
            interview.answer(question.key, text)
        except InputError as error:
            tell(error_message(error, say.lang))
    tell("")


def _is_one_of(text: str, phrase: str, say: Narrator) -> bool:
    return text.lower().replace("’", "'").rstrip(".!") in say.phrase(phrase).split(", ")


def _offer_to_save(interview: Interview, say: Narrator) -> None:
    while name := _prompt("\n" + say.phrase("interview_save")):
        try:
            if Path(name).exists():
                raise InputError("exists already", value=name, mend="Choose another name.")
            _save(interview, Path(name))
        except InputError as error:
            tell(error_message(error, say.lang))
        else:
            return


def _save(interview: Interview, path: Path) -> None:
    import yaml

    text = yaml.safe_dump({"format": FORMAT} | interview.answers, allow_unicode=True, sort_keys=False)
    write_atomically(path, text.encode())
    tell(f"Wrote {path}")


def _prompt(label: str) -> str | None:
    """None at the end of the input."""
    print(f"{label}> ", end="", file=sys.stderr, flush=True)
    line = sys.stdin.readline()
    return line.strip() if line else None
