"""The English and German wording of rules, names, checks and values."""

import functools
from pathlib import Path
from typing import Any

from couplewise.cache import cached
from couplewise.errors import KnowledgeError
from couplewise.folders import ROOT, digest, yaml_files

FOLDER = ROOT / "explain" / "wording"
LANGUAGES = ("en", "de")
# By section, then by name, then by language.
Wording = dict[str, dict[str, dict[str, str]]]


@functools.cache
def load_wording(folder: Path = FOLDER) -> Wording:
    return dict(cached("wording", _digest(folder), lambda: _build(folder)))


def wording_digest() -> str:
    return _digest(FOLDER)


@functools.cache
def _digest(folder: Path) -> str:
    return digest(folder)


def _build(folder: Path) -> Any:
    from couplewise.kb.schema import Reason
    from couplewise.yamlfile import YamlFile

    wording: Wording = {}
    for file in map(YamlFile, yaml_files(folder)):
        for section, entries in file.checked(dict[str, dict[str | int, Reason]]).items():
            for name, texts in entries.items():
                told = wording.setdefault(section, {})
                if section == "rules" and name in told:
                    raise KnowledgeError("worded twice", key=str(name), place=file.place(section, name))
                told.setdefault(str(name), texts.model_dump())
    return wording
