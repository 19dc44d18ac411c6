"""Where a command's answer goes: a terminal, a pipe or a file."""

import codecs
import contextlib
import json
import os
import sys
import tempfile
import unicodedata
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import TYPE_CHECKING

from couplewise.errors import InputError
from couplewise.explain.language import Language
from couplewise.explain.render import as_json as json_text

if TYPE_CHECKING:
    from couplewise.explain.blocks import Report
    from couplewise.explain.screen import Screen

EXTENSIONS = {".json": "json", ".md": "md", ".html": "html", ".htm": "html", ".pdf": "pdf", ".txt": "text"}
# For a terminal that cannot show these.
SPELLED_OUT = {
    "✓": "+", "✗": "x", "≥": ">=", "≤": "<=", "·": "*", "×": "x", "−": "-", "–": "-", "…": "...",
    "°": "deg", "²": "^2", "³": "^3", "⁻": "^-", "Δ": "d", "π": "pi", "√": "sqrt", "Ø": "D", "∞": "inf",
    "∈": "in", "ä": "ae", "ö": "oe", "ü": "ue", "Ä": "Ae", "Ö": "Oe", "Ü": "Ue", "ß": "ss",
    "“": '"', "”": '"', "„": '"', "’": "'",
}  # fmt: skip


class Output:
    """Settled before the work starts, so that a wrong file name costs nothing."""

    def __init__(self, path: Path | None, as_json: bool, inputs: Iterable[str | Path | None] = ()) -> None:
        self.path = path
        self.format = _format_of(path, as_json) if path else "json" if as_json else "text"
        if path:
            refuse_overwriting(path, inputs)

    @property
    def screen(self) -> "Screen | None":
        if self.path or not sys.stdout.isatty():
            return None
        from rich.console import Console

        from couplewise.explain.screen import Screen

        console = Console()
        has_colour = bool(console.color_system) and not console.no_color and not console.legacy_windows
        return Screen(console.width - 1, colour=has_colour)

    def write_either(self, data: Callable[[], object], report: Callable[[], "Report"], say: Language) -> None:
        """The data as JSON or the report laid out. Only the one that is wanted is made."""
        from couplewise.explain.formats import laid_out

        is_json = self.format == "json"
        self.write(json_text(data()) if is_json else laid_out(report(), self.format, say, self.screen))

    def write(self, content: str | bytes) -> None:
        if self.path:
            write_atomically(self.path, content.encode() if isinstance(content, str) else content)
            tell(f"Wrote {self.path}")
        else:
            assert isinstance(content, str)
            show(content, is_json=self.format == "json")


def tell(*lines: str) -> None:
    """Prints to standard error, so that it stays out of a piped answer."""
    for line in lines:
        print(line, file=sys.stderr)


def show(text: str, *, is_json: bool = False) -> None:
    """Prints in whatever encoding standard output has. A reader that has gone away is no error."""
    encoding = sys.stdout.encoding or "utf-8"
    if is_json and codecs.lookup(encoding).name != "utf-8":
        text = json.dumps(json.loads(text), indent=2) + "\n"
    try:
        sys.stdout.write(text.encode(encoding, "couplewise-spell-out").decode(encoding))
        sys.stdout.flush()
    except BrokenPipeError:
        # Python flushes once more on its way out.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def refuse_overwriting(path: Path, inputs: Iterable[str | Path | None]) -> None:
    for given in filter(None, inputs):
        with contextlib.suppress(OSError):
            if path.samefile(given):
                raise InputError("this is the input", key="-o", value=str(path), mend="Choose another name.")


def write_atomically(path: Path, content: bytes) -> None:
    """The file has either its old content or all of the new."""
    target = Path(os.path.realpath(path))
    try:
        with tempfile.TemporaryDirectory(dir=target.parent, prefix=".couplewise-") as folder:
            part = Path(folder) / "part"
            part.write_bytes(content)
            with contextlib.suppress(FileNotFoundError):
                part.chmod(target.stat().st_mode)
            part.replace(target)
    except OSError as error:
        raise InputError(f"cannot be written: {error.strerror}", key="-o", value=str(path)) from None


def _format_of(path: Path, as_json: bool) -> str:
    found = EXTENSIONS.get(path.suffix.lower())
    if not found:
        mend = f"End the name in one of {', '.join(EXTENSIONS)}."
        raise InputError("no known format", key="-o", value=str(path), mend=mend)
    if as_json and found != "json":
        raise InputError("not a JSON file", key="-o", value=str(path), mend="Leave out --json.")
    return found


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    letter = error.object[error.start]
    bare = unicodedata.normalize("NFKD", letter).encode("ascii", "ignore").decode()
    return SPELLED_OUT.get(letter) or bare or "?", error.start + 1


codecs.register_error("couplewise-spell-out", _spell_out)
