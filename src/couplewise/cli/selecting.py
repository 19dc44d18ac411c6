"""The commands that judge a drive."""

from typing import Annotated

import typer

from couplewise import api
from couplewise.cli.options import Json, Lang, Rules, Units, print_json, split_arguments
from couplewise.errors import InputError
from couplewise.explain.views import render_text
from couplewise.result import Result

NOTHING_FITS = 1


def select(
    arguments: Annotated[list[str] | None, typer.Argument(metavar="[DRIVE] [KEY=VALUE]...")] = None,
    every: Annotated[bool, typer.Option("--all", help="List every candidate.")] = False,
    as_json: Json = False,
    lang: Lang = "en",
    units: Units = "si",
    rules: Rules = None,
) -> None:
    """The recommendation, the best of each family, and why the rest fell out."""
    words, overrides = split_arguments(arguments)
    if len(words) > 1:
        raise InputError("not of the form KEY=VALUE", value=words[1], mend='Use quotes: power="300 hp".')
    result = api.select(
        next(iter(words), None), every, overrides=overrides, rules=rules, lang=lang, units=units
    )
    _report("select", result, as_json)
    if not result.recommended:
        raise typer.Exit(NOTHING_FITS)


def why(
    arguments: Annotated[list[str], typer.Argument(metavar="[DRIVE] DESIGNATION [KEY=VALUE]...")],
    as_json: Json = False,
    lang: Lang = "en",
    units: Units = "si",
    rules: Rules = None,
) -> None:
    """The whole working for one coupling, accepted or not."""
    words, overrides = split_arguments(arguments)
    drive = words.pop(0) if len(words) > 1 else None
    _report(
        "why",
        api.why(drive, " ".join(words), overrides=overrides, rules=rules, lang=lang, units=units),
        as_json,
    )


def _report(view: str, result: Result, as_json: bool) -> None:
    if as_json:
        print_json(result.to_dict())
    else:
        print(render_text(view, result=result, say=result.narrator))
