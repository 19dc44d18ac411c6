"""The commands that judge a drive."""

from typing import Annotated

import typer

from couplewise import api
from couplewise.cli.completion import families_and_keys, keys
from couplewise.cli.options import Json, Lang, Out, Reader, Rules, Units, split_arguments, split_drive
from couplewise.cli.output import Output
from couplewise.errors import InputError
from couplewise.explain.render import READERS, render, require_choice
from couplewise.result import Result

NOTHING_FITS = 1


def select(
    arguments: Annotated[
        list[str] | None, typer.Argument(metavar="[DRIVE] [KEY=VALUE]...", autocompletion=keys)
    ] = None,
    every: Annotated[bool, typer.Option("--all", help="List every candidate.")] = False,
    reader: Reader = None,
    as_json: Json = False,
    out: Out = None,
    lang: Lang = "en",
    units: Units = "si",
    rules: Rules = None,
) -> None:
    """The recommendation, the best of each family, and why the rest fell out."""
    words, overrides = split_arguments(arguments)
    if len(words) > 1:
        raise InputError("not of the form KEY=VALUE", value=words[1], mend='Use quotes: power="300 hp".')
    drive = next(iter(words), None)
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
    """The whole working for one coupling, accepted or not."""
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
    report(
        api.compare(drive, *designations, overrides=overrides, rules=rules, lang=lang, units=units),
        output,
        reader,
    )


def report(result: Result, output: Output, reader: str | None = None, *, every: bool = False) -> None:
    require_choice("--for", READERS[0] if reader is None else reader, READERS)
    output.write(render(result, output.format, reader, every=every, screen=output.screen))
