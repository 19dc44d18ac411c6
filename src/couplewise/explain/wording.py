"""The English and German wording of rules, names, checks and values."""

import functools
import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from couplewise.cache import cached
from couplewise.errors import KnowledgeError
from couplewise.folders import ROOT, digest, yaml_files

FOLDER = ROOT / "explain" / "wording"
LANGUAGES = ("en", "de")
# By section, then by name, then by language.
Wording = dict[str, dict[str, dict[str, str]]]
PLACEHOLDER = re.compile(r"\{\{\s*([\w.]+)\s*\}\}")


@functools.cache
def load_wording(folder: Path = FOLDER) -> Wording:
    return dict(cached("wording", _digest(folder), lambda: _build(folder)))


def wording_digest() -> str:
    return _digest(FOLDER)


@functools.cache
def _digest(folder: Path) -> str:
    return digest(folder)


@functools.cache
def wording_in(lang: str) -> dict[tuple[str, str], str]:
    """By section and name."""
    sections = load_wording().items()
    return {(section, name): texts[lang] for section, entries in sections for name, texts in entries.items()}


@functools.cache
def _parts(text: str) -> list[str]:
    return PLACEHOLDER.split(text)


def placeholders(text: str) -> list[str]:
    return _parts(text)[1::2]


def filled(text: str, details: Mapping[str, object]) -> str:
    """A sentence with each `{{ name }}` filled in. What is filled in is never read as a template."""
    parts = _parts(text).copy()
    parts[1::2] = [str(details[name]) for name in parts[1::2]]
    return "".join(parts)


def _build(folder: Path) -> Any:
    from couplewise.kb.schema import Reason
    from couplewise.yamlfile import YamlFile

    wording: Wording = {}
    for file in map(YamlFile, yaml_files(folder)):
        for section, entries in file.checked(dict[str, dict[str | int, Reason | str]]).items():
            for name, entry in entries.items():
                texts = dict.fromkeys(LANGUAGES, entry) if isinstance(entry, str) else entry.model_dump()
                told = wording.setdefault(section, {})
                if cause := _fault(section, texts, is_repeat=name in told):
                    raise KnowledgeError(cause, key=str(name), place=file.place(section, name))
                told.setdefault(str(name), texts)
    return wording


def _fault(section: str, texts: Mapping[str, str], *, is_repeat: bool) -> str | None:
    if is_repeat and section in ("rules", "phrases"):
        return "worded twice"
    if any(re.search(r"\{[{%]", PLACEHOLDER.sub("", text)) for text in texts.values()):
        return "a sentence may only name facts, as in {{ speed }}"
    return None
