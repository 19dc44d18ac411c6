"""What the commands share: options, and the way arguments split into a drive file, words and KEY=VALUE."""

import json
import os
from pathlib import Path
from typing import Annotated

import typer

from couplewise.facts import parse_assignments

Json = Annotated[bool, typer.Option("--json", help="Print JSON.")]
Lang = Annotated[str, typer.Option("--lang", metavar="en|de", help="Language of the text.")]
Units = Annotated[str, typer.Option("--units", metavar="si|us", help="Units of the text.")]
Rules = Annotated[Path | None, typer.Option("--rules", metavar="DIR", help="House rules on top.")]


def split_arguments(arguments: list[str] | None) -> tuple[list[str], dict[str, str]]:
    """The plain words, and the KEY=VALUE assignments. A file with `=` in its name stays a file."""
    words = [argument for argument in arguments or () if "=" not in argument or os.path.isfile(argument)]
    return words, parse_assignments([argument for argument in arguments or () if argument not in words])


def print_json(data: object) -> None:
    print(json.dumps(data, indent=2, ensure_ascii=False, allow_nan=False))
