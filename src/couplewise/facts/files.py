"""Reads a drive file. YAML's own conversions stay off, so `1.500`, `no` and `01` arrive as written."""

import json
import os
import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from couplewise.errors import InputError
from couplewise.facts.content import decode, read_bytes, unique_keys, whole_number

MAX_BYTES = 64 * 1024
MAX_DEPTH = 2  # the drive, and a list or mapping as one of its values
MAX_ALIASES = 20
_FORM = "A drive file has one `key: value` a line."
_TOO_DEEP = f"nested more than {MAX_DEPTH} levels deep"


class Entry(NamedTuple):
    key: object
    value: object
    place: str | None = None


def read_file(source: str | os.PathLike[str]) -> list[Entry]:
    name = os.fspath(source)
    content = read_bytes(name, MAX_BYTES)
    if len(content) > MAX_BYTES:
        raise InputError(f"a drive file may hold {MAX_BYTES // 1024} KiB at most", place=name)
    try:
        return _entries(decode(content), name)
    except InputError as error:
        error.place = error.place or name
        raise


def _entries(text: str, name: str) -> list[Entry]:
    text = re.sub("\r\n?", "\n", text).replace("\ufeff", "")
    text = re.sub("[\t\u00a0\u2007\u2009\u202f]", " ", text)
    if text.lstrip().startswith("{"):
        try:
            return [Entry(key, value, name) for key, value in _json(text).items()]
        except json.JSONDecodeError as error:
            if name.lower().endswith(".json"):
                raise InputError(f"not valid JSON: {error.msg}", place=f"{name}:{error.lineno}") from None
    return _Yaml(name).entries(text)


def _json(text: str) -> dict[str, Any]:
    try:
        return dict(json.loads(text, object_pairs_hook=unique_keys, parse_int=whole_number))
    except RecursionError:
        raise InputError(_TOO_DEEP, mend=_FORM) from None


class _Yaml:
    """Builds values from the parser's events, so that limits hold before anything is expanded."""

    def __init__(self, name: str) -> None:
        self._name = name
        self._anchors: dict[str, object] = {}
        self._aliases = 0
        self._events: Iterator[Any] = iter(())

    def entries(self, text: str) -> list[Entry]:
        import yaml

        try:
            self._events = iter(yaml.parse(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader)))
            documents = [self._document() for e in self._events if isinstance(e, yaml.DocumentStartEvent)]
        except yaml.YAMLError as error:
            mark = getattr(error, "problem_mark", None)
            cause = f"not valid YAML: {getattr(error, 'problem', None) or getattr(error, 'reason', error)}"
            mend = f"{_FORM} Put a value that holds a colon in quotes."
            raise InputError(cause, place=mark and f"{self._name}:{mark.line + 1}", mend=mend) from None
        drives = [entries for entries in documents if entries]
        if len(drives) != 1:
            raise InputError("holds more than one drive" if drives else "is empty", mend=_FORM)
        return drives[0]

    def _document(self) -> list[Entry]:
        event = next(self._events)
        if _kind(event) == "MappingStart":
            return self._pairs(1)
        if _kind(event) == "Scalar" and not event.value:
            return []
        raise self._error(event, "not a drive")

    def _pairs(self, depth: int) -> list[Entry]:
        entries = []
        while _kind(event := next(self._events)) != "MappingEnd":
            key = self._value(event, MAX_DEPTH)
            entries.append(Entry(key, self._value(next(self._events), depth), self._place(event)))
        return entries

    def _value(self, event: Any, depth: int) -> object:
        kind = _kind(event)
        if kind == "Alias":
            self._aliases += 1
            if self._aliases > MAX_ALIASES or event.anchor not in self._anchors:
                raise self._error(event, f"up to {MAX_ALIASES} aliases are allowed, each of a single value")
            return self._anchors[event.anchor]
        if event.tag and not re.fullmatch(r"tag:yaml.org,2002:(str|int|float|bool|seq|map)", event.tag):
            raise self._error(event, f"the tag {event.tag[:60]} is not allowed")
        if kind == "Scalar":
            spans_lines = event.end_mark.line > event.start_mark.line
            if spans_lines and event.style in ("'", '"') and ": " in event.value:
                raise self._error(event, "a quote that is not closed on its line swallows the keys below")
            value = None if not event.style and event.value in ("~", "null", "Null", "NULL") else event.value
            if event.anchor:
                self._anchors[event.anchor] = value
            return value
        if depth >= MAX_DEPTH:
            raise self._error(event, _TOO_DEEP)
        if kind == "MappingStart":
            pairs = self._pairs(depth + 1)
            mapping = {pair.key: pair.value for pair in pairs}
            if len(mapping) < len(pairs):
                raise self._error(event, "an entry stands twice")
            return mapping
        items = []
        while _kind(item := next(self._events)) != "SequenceEnd":
            items.append(self._value(item, depth + 1))
        return items

    def _place(self, event: Any) -> str:
        return f"{self._name}:{event.start_mark.line + 1}"

    def _error(self, event: Any, cause: str) -> InputError:
        return InputError(cause, place=self._place(event), mend=_FORM)


def _kind(event: object) -> str:
    return type(event).__name__.removesuffix("Event")
