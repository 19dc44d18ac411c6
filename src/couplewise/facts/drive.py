"""Reads a whole drive from a file or a mapping, with KEY=VALUE overrides on top."""

import datetime
import decimal
import math
import numbers
import os
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from couplewise.errors import InputError, did_you_mean
from couplewise.facts.consistency import Facts
from couplewise.facts.files import MAX_DEPTH, Entry, read_file
from couplewise.facts.numerals import decimal_mark_of
from couplewise.facts.results import Drive, Value
from couplewise.facts.spelling import one_line, word_form
from couplewise.facts.values import MAX_ENTRIES, is_blank, read_value
from couplewise.facts.vocabulary import Vocabulary

FORMAT = 1
_SETTINGS = ("format", "decimal_mark")  # about the file, not about the drive
_MARKS = {".": ".", "point": ".", "punkt": ".", ",": ",", "comma": ",", "komma": ","}


def parse_assignments(args: Sequence[str]) -> dict[str, str]:
    assigned: dict[str, str] = {}
    for arg in args:
        key, equals, value = (part.strip() for part in arg.partition("="))
        if not equals or not key:
            mend = 'Put a value with spaces in quotes: power="300 hp".'
            raise InputError("not of the form KEY=VALUE", value=arg, mend=mend)
        if assigned.setdefault(key, value) != value:
            mend = "Give it once; a list takes commas: marine=DNV,ABS."
            raise InputError("given twice", key=key, mend=mend)
    return assigned


def read_assignments(
    assigned: Mapping[str, object], vocabulary: Vocabulary
) -> tuple[dict[str, object], str | None]:
    """Checks values that are no whole drive. Gives them by key name, and a stated decimal mark."""
    entries = _by_key(_entries(assigned), vocabulary)
    mark = _decimal_mark(entries, vocabulary) if "decimal_mark" in entries else None
    given = {name: entry.value for name, entry in entries.items() if name not in _SETTINGS}
    for name, value in given.items():
        read_value(vocabulary.keys[name], value, vocabulary, mark)
    return {name: value for name, value in given.items() if not is_blank(value, vocabulary)}, mark


def read_drive(
    source: Mapping[Any, Any] | str | os.PathLike[str] | None,
    vocabulary: Vocabulary,
    overrides: Mapping[Any, Any] | None = None,
) -> Drive:
    """Reads a mapping, or the file at a path. An empty override takes its key out."""
    entries = _by_key(_entries(source), vocabulary)
    if overrides:
        replacements = _by_key(_entries(overrides), vocabulary)
        for key in vocabulary.keys.values():
            # A ratio and its absolute value say the same thing, so either replaces both.
            if key.multiple_for and (key.name in replacements or key.multiple_for in replacements):
                entries.pop(key.name, None)
                entries.pop(key.multiple_for, None)
        entries |= replacements
    facts = Facts(vocabulary)
    try:
        _check_format(entries.get("format"))
        mark = _decimal_mark(entries, vocabulary)
        # In the vocabulary's order, so that the order of a file's lines never shows in a result.
        for name, key in vocabulary.keys.items():
            if name in entries:
                read = read_value(key, entries[name].value, vocabulary, mark)
                facts.notices += read.warnings
                for reading in read.readings:
                    facts.add(reading)
        facts.reconcile()
    except InputError as error:
        if error.key in entries:
            error.place = entries[error.key].place
        elif isinstance(source, str | os.PathLike):
            error.place = os.fspath(source)
        raise
    values: dict[str, Value] = {name: reading.value for name, reading in facts.readings.items()}
    for name, nothing in vocabulary.unstated().items():
        values.setdefault(name, nothing)
    return Drive(
        given={str(entry.key): entry.value for entry in entries.values()},
        values=values,
        readings={name: r for name, r in facts.readings.items() if vocabulary.keys[name].settable},
        warnings=tuple(facts.notices),
    )


def _entries(source: object) -> list[Entry]:
    if isinstance(source, Mapping):
        return [Entry(key, value) for key, value in source.items()]
    if isinstance(source, str | os.PathLike):
        return read_file(source)
    if source is None:
        return []
    raise InputError(f"a drive is a mapping of keys to values or a file name, not {type(source).__name__}")


def _by_key(entries: Iterable[Entry], vocabulary: Vocabulary) -> dict[str, Entry]:
    found: dict[str, Entry] = {}
    for entry in entries:
        text = _encodable(str(entry.key))
        key = vocabulary.find_key(text)
        name = key.name if key else text.strip().lower()
        if not key and name not in _SETTINGS:
            shown = one_line(text)[:80] or "''"
            raise InputError("unknown key", key=shown, place=entry.place, mend=_mend_key(text, vocabulary))
        if key and not key.settable:
            raise InputError("cannot be given", key=name, place=entry.place, mend="Give application instead.")
        if name in found:
            cause = f"given twice, as {found[name].key!r} and as {text!r}"
            raise InputError(cause, key=name, place=entry.place, mend="Keep one of them.")
        try:
            found[name] = Entry(text, _as_json(entry.value, 1), entry.place)
        except InputError as error:
            error.key, error.place = name, entry.place
            raise
    return found


def _mend_key(text: str, vocabulary: Vocabulary) -> str:
    from rapidfuzz import fuzz, process

    settable = {form: name for form, name in vocabulary.key_names.items() if vocabulary.keys[name].settable}
    if near := process.extractOne(word_form(text[:200]), list(settable), scorer=fuzz.ratio, score_cutoff=80):
        return f"Did you mean {settable[near[0]]!r}?"
    return did_you_mean(text, sorted(set(settable.values()))) or "The keys are listed in docs/facts.md."


def _encodable(text: str) -> str:
    """Undecodable bytes of a command line arrive as lone surrogates, which no report could print."""
    return text if text.isascii() else text.encode(errors="replace").decode()


def _as_json(value: object, depth: int) -> object:
    if isinstance(value, str):
        return _encodable(str.__str__(value))
    if value is None or isinstance(value, bool):
        return value
    if isinstance(value, numbers.Integral):
        return int(value)
    if isinstance(value, numbers.Real | decimal.Decimal):
        return float(value) if math.isfinite(value) else str(value)
    if isinstance(value, datetime.date):
        return value.isoformat()[:10]
    if not isinstance(value, Mapping | list | tuple | set | frozenset):
        raise InputError(f"cannot take a value of type {type(value).__name__}")
    if depth >= MAX_DEPTH:
        raise InputError(f"nested more than {MAX_DEPTH} levels deep")
    if len(value) > MAX_ENTRIES:
        raise InputError(f"more than {MAX_ENTRIES} entries")
    if isinstance(value, Mapping):
        return {_encodable(str(key)): _as_json(item, depth + 1) for key, item in value.items()}
    items = value if isinstance(value, list | tuple) else sorted(value, key=str)
    return [_as_json(item, depth + 1) for item in items]


def _check_format(entry: Entry | None) -> None:
    if entry and entry.value not in (FORMAT, str(FORMAT), None, ""):
        mend = "A newer couplewise may read it."
        raise InputError(f"this version reads drive files of format {FORMAT}", key="format", mend=mend)


def _decimal_mark(entries: dict[str, Entry], vocabulary: Vocabulary) -> str | None:
    stated = entries.get("decimal_mark")
    if stated and not is_blank(stated.value, vocabulary):
        if isinstance(stated.value, str) and (mark := _MARKS.get(stated.value.strip().lower())):
            return mark
        raise InputError("not a decimal mark", key="decimal_mark", mend="Write point or comma.")
    plain: list[object] = []
    speeds: list[object] = []
    for name, entry in entries.items():
        key = vocabulary.keys.get(name)
        if key and key.kind == "number":
            (speeds if key.thousands else plain).append(entry.value)
    return decimal_mark_of(plain, speeds)
