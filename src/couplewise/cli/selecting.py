"""The commands that judge a drive."""

from typing import Annotated

import typer

from couplewise import api
from couplewise.cli.completion import families_and_keys
from couplewise.cli.options import (
    DriveAndFacts,
    Json,
    Lang,
    Out,
    Reader,
    Rules,
    Units,
    drive_and_assignments,
    split_arguments,
    split_drive,
)
from couplewise.cli.output import Output
from couplewise.cli.status import NOTHING_FITS
from couplewise.errors import InputError, require_choice
from couplewise.explain.render import READERS, render
from couplewise.result import Result


def select(
    arguments: DriveAndFacts = None,
    every: Annotated[bool, typer.Option("--all", help="List every candidate.")] = False,
    reader: Reader = None,
    as_json: Json = False,
    out: Out = None,
    lang: Lang = "en",
    units: Units = "si",
    rules: Rules = None,
) -> None:
    """The recommendation, the best of each family, and why the rest fell out."""
    drive, overrides = drive_and_assignments(arguments)
    output = Output(out, as_json, [drive])
    result = api.select(drive, every, overrides=overrides, rules=rules, lang=lang, units=units)
    report(result, output, reader)
    if not result.recommended:
        raise typer.Exit(NOTHING_FITS)


def why(
    arguments: Annotated[
        list[str],
        typer.Argument(metavar="[DRIVE] DESIGNATION [KEY=VALUE]...", autocompletion=families_and_keys),
    ],
    every: Annotated[bool, typer.Option("--all", help="Show the working of every one that fits.")] = False,
    reader: Reader = None,
    as_json: Json = False,
    out: Out = None,
    lang: Lang = "en",
    units: Units = "si",
    rules: Rules = None,
) -> None:
    """Every check on one coupling with its figures, whatever the verdict."""
    words, overrides = split_arguments(arguments)
    drive, words = split_drive(words)
    if not words:
        raise InputError("no designation was given", mend='Name a product: why drive.yaml "ROTEX 75".')
    output = Output(out, as_json, [drive])
    result = api.why(drive, " ".join(words), overrides=overrides, rules=rules, lang=lang, units=units)
    report(result, output, reader, every=every)


def compare(
    arguments: Annotated[
        list[str],
        typer.Argument(
            metavar="[DRIVE] DESIGNATION DESIGNATION... [KEY=VALUE]...", autocompletion=families_and_keys
        ),
    ],
    reader: Reader = None,
    as_json: Json = False,
    out: Out = None,
    lang: Lang = "en",
    units: Units = "si",
    rules: Rules = None,
) -> None:
    """Candidates side by side: checks, dimensions, properties and approvals."""
    words, overrides = split_arguments(arguments)
    drive, designations = split_drive(words)
    output = Output(out, as_json, [drive])
    result = api.compare(drive, *designations, overrides=overrides, rules=rules, lang=lang, units=units)
    report(result, output, reader)


def report(result: Result, output: Output, reader: str | None = None, *, every: bool = False) -> None:
    require_choice("--for", READERS[0] if reader is None else reader, READERS)
    output.write(render(result, output.format, reader, every=every, screen=output.screen))
