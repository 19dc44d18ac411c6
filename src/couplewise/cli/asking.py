"""The interview in the terminal. The dialogue goes to standard error, the report to standard output."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from couplewise.api import narrator_for
from couplewise.cli.completion import keys
from couplewise.cli.options import Json, Lang, Out, Reader, Rules, Units, split_arguments
from couplewise.cli.output import Output, write_atomically
from couplewise.cli.selecting import NOTHING_FITS, report
from couplewise.errors import InputError
from couplewise.explain.counsel import Counsel
from couplewise.explain.narrator import Narrator
from couplewise.facts import Vocabulary, read_drive
from couplewise.facts.drive import FORMAT
from couplewise.guidance import Question
from couplewise.interview import Interview
from couplewise.knowledge import load_knowledge


def ask(
    arguments: Annotated[
        list[str] | None, typer.Argument(metavar="[DRIVE] [KEY=VALUE]...", autocompletion=keys)
    ] = None,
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
    words, known = split_arguments(arguments)
    if len(words) > 1:
        raise InputError("not of the form KEY=VALUE", value=words[1], mend='Use quotes: power="300 hp".')
    if out and out.suffix.lower() in (".yaml", ".yml"):
        save, out = out, None
    output = Output(out, as_json, [*words, save])
    knowledge = load_knowledge(rules)
    say = narrator_for(knowledge, lang, units)
    answers = read_drive(words[0], knowledge.vocabulary, known).given if words else known
    interview = Interview(answers, rules=rules, lang=lang, units=units)
    _converse(interview, say, knowledge.vocabulary)
    if save:
        _save(interview, save)
    result = interview.finished()
    report(result, output, reader)
    if not save and sys.stdin.isatty():
        _offer_to_save(interview, say)
    if not result.recommended:
        raise typer.Exit(NOTHING_FITS)


def _converse(interview: Interview, say: Narrator, vocabulary: Vocabulary) -> None:
    _tell(say.phrase("interview_start"))
    so_far = None
    while question := interview.next_question():
        best = interview.result and interview.result.recommended
        if best and best.designation != so_far:
            so_far = best.designation
            _tell("\n" + say.phrase("interview_so_far", name=so_far))
        _tell("\n" + Counsel(say).ask(question, alone=True))
        if interview.result:
            _tell(f"  {Counsel(say).effect(question)}")
        unit = _unit(question, say, vocabulary)
        choices = vocabulary.keys[question.key].choices or ()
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
            _tell(str(error))
    _tell("")


def _unit(question: Question, say: Narrator, vocabulary: Vocabulary) -> str | None:
    return vocabulary.to_us(1, question.unit)[1] if say.units == "us" else question.unit


def _is_one_of(text: str, phrase: str, say: Narrator) -> bool:
    return text.lower().replace("’", "'").rstrip(".!") in say.phrase(phrase).split(", ")


def _offer_to_save(interview: Interview, say: Narrator) -> None:
    while name := _prompt("\n" + say.phrase("interview_save")):
        try:
            if Path(name).exists():
                raise InputError("exists already", value=name, mend="Choose another name.")
            _save(interview, Path(name))
        except InputError as error:
            _tell(str(error))
        else:
            return


def _save(interview: Interview, path: Path) -> None:
    import yaml

    text = yaml.safe_dump({"format": FORMAT} | interview.answers, allow_unicode=True, sort_keys=False)
    write_atomically(path, text.encode())
    _tell(f"Wrote {path}")


def _prompt(label: str) -> str | None:
    """None at the end of the input."""
    print(f"{label}> ", end="", file=sys.stderr, flush=True)
    line = sys.stdin.readline()
    return line.strip() if line else None


def _tell(text: str) -> None:
    print(text, file=sys.stderr)
