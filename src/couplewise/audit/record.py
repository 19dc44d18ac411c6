"""Opens a stored record. Nothing in it names a file to read."""

import json
import math
from collections import Counter
from dataclasses import dataclass
from typing import Any

from couplewise import api
from couplewise.checksum import checksum
from couplewise.errors import InputError
from couplewise.facts.content import decode
from couplewise.result import FORMAT, Result
from couplewise.rules.house_files import House, HouseFile, within_limit

MAX_BYTES = 200 * 1024 * 1024
MAX_DEPTH = 20
# A record from which one or two of these were removed is still a record: an edited one.
HALLMARKS = ("knowledge", "request", "drive", "facts", "candidates", "checksum")
ENOUGH_HALLMARKS = 3
HOW_TO_MAKE_ONE = "A record is what `select` or `why` writes with --json or -o FILE.json."


@dataclass(frozen=True)
class Record:
    content: dict[str, Any]
    repeated_keys: tuple[str, ...]  # JSON readers disagree on which of the two counts

    @property
    def is_intact(self) -> bool:
        return not self.repeated_keys and self.content.get("checksum") == checksum(self.content)

    def text_at(self, part: str, key: str) -> str | None:
        entries = self.content.get(part)
        value = entries.get(key) if isinstance(entries, dict) else None
        return value if isinstance(value, str) else None

    def run_again(self, house: House | None = None) -> Result:
        """Today's answer to the recorded request. Raises InputError if it can no longer be asked."""
        request, drive = self._part("request"), self._part("drive")
        options: dict[str, Any] = {"rules": self.house() if house is None else house}
        options |= {key: self.text_at("request", key) for key in ("lang", "units")}
        match request:
            case {"command": "select", "all": bool(every)}:
                return api.select(drive, every, **options)
            case {"command": "why", "designation": str(designation)}:
                return api.why(drive, designation, **options)
            case {"command": "compare", "designations": list(designations)}:
                return api.compare(drive, *designations, **options)
        raise InputError("not a `select`, `why` or `compare`", key="request")

    def _part(self, key: str) -> dict[str, Any]:
        # To the selection, a text in place of the drive would be the name of a file.
        part = self.content.get(key)
        if not isinstance(part, dict):
            raise InputError("missing, or not a mapping", key=key)
        return part

    def house(self) -> House:
        files = self.content.get("house_rules")
        if not isinstance(files, list):
            raise InputError("missing, or not a list", key="house_rules")
        return within_limit(map(_house_file, files))


def open_record(content: bytes, name: str | None = None) -> Record:
    if len(content) > MAX_BYTES:
        raise InputError(f"a record may hold {MAX_BYTES >> 20} MiB at most", place=name)
    repeated: list[str] = []

    def mapping(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        built = dict(pairs)
        if len(built) < len(pairs):
            repeated.extend(key for key, count in Counter(key for key, _ in pairs).items() if count > 1)
        return built

    try:
        text = decode(content)
        data = json.loads(text, object_pairs_hook=mapping, parse_float=_finite, parse_constant=_finite)
    except InputError as error:
        raise _no_record(error.cause, name) from None
    except json.JSONDecodeError as error:
        raise _no_record(f"not valid JSON at line {error.lineno}", name) from None
    except (ValueError, RecursionError):
        raise _no_record("a number is too large or the nesting too deep", name) from None
    if not isinstance(data, dict):
        raise _no_record("the JSON is not a mapping", name)
    stated = data.get("format")
    if type(stated) in (int, float) and data["format"] > FORMAT:
        cause = f"this version reads records up to format {FORMAT}"
        raise InputError(cause, key="format", value=stated, place=name, mend="Use a newer couplewise.")
    if sum(key in data for key in HALLMARKS) < ENOUGH_HALLMARKS:
        raise _no_record(f"it lacks {', '.join(key for key in HALLMARKS if key not in data)}", name)
    if _is_too_deep(data):
        raise _no_record(f"nested more than {MAX_DEPTH} levels deep", name)
    return Record(data, tuple(dict.fromkeys(repeated)))


def _house_file(entry: object) -> HouseFile:
    match entry:
        case {"file": str(label), "text": str(text)}:
            return HouseFile(label, text)
    raise InputError("each entry needs `file` and `text`", key="house_rules")


def _finite(text: str) -> float | str:
    return number if math.isfinite(number := float(text)) else text


def _is_too_deep(data: object) -> bool:
    level: list[Any] = [data]
    for _ in range(MAX_DEPTH):
        children = (child for part in level for child in (part.values() if isinstance(part, dict) else part))
        level = [child for child in children if isinstance(child, dict | list)]
    return bool(level)


def _no_record(cause: str, name: str | None) -> InputError:
    return InputError(f"not a record: {cause}", place=name, mend=HOW_TO_MAKE_ONE)
