"""House rules as text, so that a record can carry them and a replay needs no folder."""

import hashlib
import json
import re
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from couplewise.errors import InputError
from couplewise.facts.content import decode, read_bytes
from couplewise.folders import yaml_files

MAX_BYTES = 256 * 1024
_TOO_LARGE = f"house rules may hold {MAX_BYTES // 1024} KiB at most"


class HouseFile(NamedTuple):
    file: str  # a label for messages, never opened
    text: str


House = tuple[HouseFile, ...]


def read_house(folder: Path) -> House:
    """The YAML files below a folder, alike whatever their encoding and line ends. Hidden ones are skipped."""
    try:
        paths = yaml_files(folder) if folder.is_dir() else []
    except OSError:
        paths = []
    named = {path.relative_to(folder).as_posix(): path for path in paths if not path.is_dir()}
    house = within_limit(
        HouseFile(name.encode(errors="replace").decode(), _text(path))
        for name, path in named.items()
        if not re.search(r"(^|/)\.", name)
    )
    if not house:
        raise InputError("not a folder with YAML files", key="--rules", value=str(folder))
    return house


def within_limit(files: Iterable[HouseFile]) -> House:
    house = tuple(files)
    if sum(len(file.text) for file in house) > MAX_BYTES:
        raise InputError(_TOO_LARGE, key="--rules")
    return house


def house_digest(house: House) -> str:
    return hashlib.sha256(json.dumps(house).encode()).hexdigest() if house else ""


def _text(path: Path) -> str:
    content = read_bytes(path, MAX_BYTES)
    try:
        if len(content) > MAX_BYTES:
            raise InputError(_TOO_LARGE)
        return re.sub("\r\n?", "\n", decode(content))
    except InputError as error:
        error.place = str(path)
        raise
