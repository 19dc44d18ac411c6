"""The command line. Each command is a thin layer over `couplewise.api`."""

import gc
import sys
from itertools import pairwise
from typing import Annotated

import typer

from couplewise.cli import asking, audit, batch, browsing, selecting, serve
from couplewise.cli.status import BAD_INPUT
from couplewise.engine.matcher import chosen_matcher
from couplewise.errors import InputError
from couplewise.explain.complaints import error_message
from couplewise.version import __version__

YOUNG_OBJECTS = 300_000

app = typer.Typer(no_args_is_help=True, pretty_exceptions_enable=False)
app.command()(selecting.select)
app.command()(selecting.why)
app.command()(selecting.compare)
app.command()(asking.ask)
app.command()(batch.batch)
app.command()(browsing.catalogue)
app.command()(browsing.rules)
app.command()(serve.serve)
app.add_typer(audit.app, name="audit")


def _show_version(wanted: bool) -> None:
    if wanted:
        print(f"couplewise {__version__} (matcher: {chosen_matcher().name})")
        raise typer.Exit


@app.callback()
def _options(
    _version: Annotated[
        bool,
        typer.Option("--version", callback=_show_version, is_eager=True, help="Show version and matcher."),
    ] = False,
) -> None:
    """Selects KTR shaft couplings, and explains every recommendation and every rejection."""


def _language(arguments: list[str]) -> str:
    words = [word for argument in arguments for word in argument.split("=", 1)]
    return dict(pairwise(words)).get("--lang", "en")


def main() -> None:
    # The knowledge lives as long as the command, so collecting often, or on the way out, finds little.
    gc.set_threshold(YOUNG_OBJECTS)
    try:
        app(prog_name="couplewise")
    except InputError as error:
        print(f"couplewise: {error_message(error, _language(sys.argv))}", file=sys.stderr)
        sys.exit(BAD_INPUT)
    finally:
        gc.freeze()
