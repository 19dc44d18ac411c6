"""The steps from any file of a user's to its data: bytes, text and strict JSON."""

import codecs
import contextlib
import os
import re
from pathlib import Path
from typing import Any

from couplewise.errors import InputError

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)


def read_bytes(source: str | os.PathLike[str], limit: int) -> bytes:
    """One byte beyond the limit at most, by which the caller knows a file that is too large."""
    try:
        with Path(source).open("rb") as file:
            return file.read(limit + 1)
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or "not a usable file name"
        raise InputError(f"cannot be read: {cause.lower()}", place=os.fspath(source)[:200]) from None


def unique_keys(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """Builds a JSON object, and refuses a repeated key."""
    built: dict[str, Any] = {}
    for key, value in pairs:
        if key in built:
            raise InputError("given twice", key=key[:80], mend="Keep one of them.")
        built[key] = value
    return built


def whole_number(text: str) -> int | str:
    """One too long for Python's int stays text, and its key is named later."""
    return text if text[20:] else int(text)


def decode(content: bytes) -> str:
    """Text in any Unicode encoding, or else in the Western Windows code page."""
    encoding = next((name for mark, name in _BYTE_ORDER_MARKS if content.startswith(mark)), None)
    if encoding is None and b"\0" in content[:2]:
        encoding = "utf-16-be" if content[0] == 0 else "utf-16-le"
    with contextlib.suppress(UnicodeDecodeError):
        text = content.decode(encoding) if encoding else "".join(map(_line, content.splitlines(True)))
        text = text.rstrip("\0\x1a")
        if not re.search("[\0-\x08]", text):
            return text
    raise InputError("not a text file in a known encoding", mend="Save it as plain text in UTF-8.")


def _line(content: bytes) -> str:
    """Line by line, because a file that two editors touched may hold both encodings."""
    try:
        return content.decode()
    except UnicodeDecodeError:
        return content.decode("cp1252")
