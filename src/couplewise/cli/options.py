"""What the commands share: options, and the way arguments split into a drive file, words and KEY=VALUE."""

import os
import re
from pathlib import Path
from typing import Annotated

import typer

from couplewise.api import UNIT_SYSTEMS
from couplewise.cli.completion import families, keys
from couplewise.errors import InputError
from couplewise.explain.render import READERS
from couplewise.explain.wording import LANGUAGES
from couplewise.facts import parse_assignments

DriveAndFacts = Annotated[
    list[str] | None, typer.Argument(metavar="[DRIVE] [KEY=VALUE]...", autocompletion=keys)
]
Designation = Annotated[list[str] | None, typer.Argument(metavar="[DESIGNATION]", autocompletion=families)]
Json = Annotated[bool, typer.Option("--json", help="Print JSON.")]
Lang = Annotated[
    str,
    typer.Option("--lang", metavar="en|de", help="Language of the text.", autocompletion=lambda: LANGUAGES),
]
Units = Annotated[
    str,
    typer.Option("--units", metavar="si|us", help="Units of the text.", autocompletion=lambda: UNIT_SYSTEMS),
]
# Every command takes the shared options, also one that prints no quantities.
IgnoredUnits = Annotated[str, typer.Option("--units", hidden=True)]
Rules = Annotated[Path | None, typer.Option("--rules", metavar="DIR", help="House rules on top.")]
Reader = Annotated[
    str | None,
    typer.Option(
        "--for",
        metavar="engineer|customer|auditor",
        help="Calculation sheet, short reply or audit view.",
        autocompletion=lambda: READERS,
    ),
]
Out = Annotated[
    Path | None, typer.Option("-o", "--output", metavar="FILE", help="Write json, md, html, pdf or txt.")
]

# An order code such as `POLY PKZ 30 d1=Ø40` has a size before its first `=`, which no key has.
ORDER_CODE = re.compile(r"[^=]* [^=]*\d")
FILE_NAME = re.compile(r".*\.(ya?ml|json|txt)|\S*[/\\]\S*", re.IGNORECASE)


def split_arguments(arguments: list[str] | None) -> tuple[list[str], dict[str, str]]:
    """The plain words, and the KEY=VALUE assignments. A file with `=` in its name stays a file."""
    words = [a for a in arguments or () if "=" not in a or os.path.isfile(a) or ORDER_CODE.match(a)]
    return words, parse_assignments([argument for argument in arguments or () if argument not in words])


def drive_and_assignments(arguments: list[str] | None) -> tuple[str | None, dict[str, str]]:
    """For a command that takes no plain word but the name of a drive file."""
    words, assignments = split_arguments(arguments)
    if len(words) > 1:
        raise InputError("not of the form KEY=VALUE", value=words[1], mend='Use quotes: power="300 hp".')
    return next(iter(words), None), assignments


def split_drive(words: list[str]) -> tuple[str | None, list[str]]:
    """The drive file, if the first word is one or looks like one, and the other words."""
    is_file = bool(words) and (
        FILE_NAME.fullmatch(words[0]) or (os.path.exists(words[0]) and not os.path.isdir(words[0]))
    )
    return (words[0], words[1:]) if is_file else (None, words)
