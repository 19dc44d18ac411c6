"""The command for a whole motor list."""

import contextlib
import os
import sys
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from couplewise import api
from couplewise.cli.completion import keys
from couplewise.cli.options import Json, Lang, Rules, Units, split_arguments
from couplewise.cli.output import refuse_overwriting, show, tell, write_atomically
from couplewise.errors import InputError
from couplewise.explain.narrator import Narrator
from couplewise.explain.render import as_json as json_text
from couplewise.facts.content import read_bytes
from couplewise.knowledge import load_knowledge

if TYPE_CHECKING:
    from couplewise.batch.summary import Summary

SECONDS_BETWEEN_LINES = 5


def batch(
    arguments: Annotated[
        list[str] | None, typer.Argument(metavar="LIST [KEY=VALUE]...", autocompletion=keys)
    ] = None,
    out: Annotated[
        Path | None, typer.Option("-o", "--output", metavar="OUT", help="The answered list: .xlsx or .csv.")
    ] = None,
    reports: Annotated[
        Path | None,
        typer.Option("--reports", metavar="DIR", help="Write a report and a record for each row."),
    ] = None,
    template: Annotated[bool, typer.Option("--template", help="Write an empty list to OUT.")] = False,
    sheet: Annotated[
        str | None, typer.Option("--sheet", metavar="NAME", help="Only this sheet, by name or number.")
    ] = None,
    as_json: Json = False,
    lang: Lang = "en",
    units: Units = "si",
    rules: Rules = None,
) -> None:
    """A coupling for every row of a motor list in CSV or xlsx."""
    from couplewise.batch import MAX_BYTES, Options, answer_list

    words, for_all = split_arguments(arguments)
    if template:
        _write_template(words, out, lang, units)
        return
    if len(words) != 1 or not (out or as_json):
        mend = 'As in: couplewise batch motors.xlsx -o couplings.xlsx temperature="40 °C"'
        raise InputError("give one list, and a file for the answers", mend=mend)
    source = words[0]
    content = read_bytes(source, MAX_BYTES)
    if out:
        _check_target(out, source)
    say = api.narrator_for(load_knowledge(rules), lang, units)
    options = Options(for_all, _format_of(out) if out else None, sheet, rules, lang, units)
    with _progress(say) as on_progress:
        answered = answer_list(
            content,
            source,
            options,
            on_read=lambda summary: tell(*summary.mapping, *summary.warnings),
            on_progress=on_progress,
            on_report=_keeper(reports, source) if reports else None,
        )
    if out:
        write_atomically(out, answered.content)
    _conclude(answered.summary, out, as_json)


def _conclude(summary: "Summary", out: Path | None, as_json: bool) -> None:
    if as_json:
        show(json_text(summary.to_dict()), is_json=True)
    else:
        # The warnings come again, because progress has scrolled them away.
        show("".join(f"{line}\n" for line in (*summary.outcome, *summary.warnings)))
    if out:
        tell(f"Wrote {out}")


def _write_template(words: list[str], out: Path | None, lang: str, units: str) -> None:
    from couplewise.batch import empty_list

    targets = [*map(Path, words), *filter(None, [out])]
    if len(targets) != 1:
        mend = "As in: couplewise batch --template -o list.xlsx"
        raise InputError("give one file for the empty list", mend=mend)
    target = targets[0]
    if os.path.isfile(target) and target.stat().st_size:
        cause = "exists, and may be a filled list"
        raise InputError(cause, key="-o", value=str(target), mend="Choose another name.")
    write_atomically(target, empty_list(_format_of(target), lang, units))
    tell(f"Wrote {target}")


def _format_of(path: Path) -> str:
    return path.suffix.lower().removeprefix(".") or path.name or str(path)


def _check_target(out: Path, source: str) -> None:
    """Before the work, so that a wrong name does not cost minutes."""
    refuse_overwriting(out, [source])
    if os.path.isdir(out) or not os.path.isdir(out.parent) or not os.access(out.parent, os.W_OK):
        mend = "Name a file in a folder that exists and is writable."
        raise InputError("cannot be written", key="-o", value=str(out), mend=mend)


def _keeper(folder: Path, source: str) -> Callable[[str, bytes], None]:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"cannot be made: {error.strerror}", key="--reports", value=str(folder)) from None

    def keep(name: str, content: bytes) -> None:
        refuse_overwriting(folder / name, [source])
        write_atomically(folder / name, content)

    return keep


@contextlib.contextmanager
def _progress(say: Narrator) -> Iterator[Callable[[int, int], None]]:
    """One line that is rewritten on a terminal; in a log, a line every few seconds."""
    is_terminal = sys.stderr.isatty()
    shown_at = None

    def on_progress(done: int, total: int) -> None:
        nonlocal shown_at
        pause = 0.1 if is_terminal else SECONDS_BETWEEN_LINES
        if shown_at is None or done == total or time.monotonic() - shown_at > pause:
            shown_at = time.monotonic()
            line = say.phrase("batch_progress", done=done, total=total)
            print(f"\r{line}" if is_terminal else f"{line}\n", end="", file=sys.stderr, flush=True)

    try:
        yield on_progress
    finally:
        if is_terminal and shown_at:
            print(file=sys.stderr)
