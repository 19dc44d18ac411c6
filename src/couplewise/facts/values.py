"""Reads the value of one key, whatever its type."""

import re
from collections.abc import Mapping

from couplewise.errors import InputError
from couplewise.facts.applications import read_application
from couplewise.facts.choices import read_choice, read_choices
from couplewise.facts.compound import read_range, read_shaft
from couplewise.facts.frames import read_frame
from couplewise.facts.numerals import NUMERAL, readings_of
from couplewise.facts.quantities import LARGEST, read_number, with_unit
from couplewise.facts.results import Notice, Read, Reading, Value
from couplewise.facts.spelling import folded, one_line, plain, word_form
from couplewise.facts.vocabulary import FactKey, Vocabulary

MAX_TEXT = 1000
MAX_ENTRIES = 100
_NUMBER_SEPARATOR = re.compile(r"[;\n]|,\s+|(?<![0-9]),")


def is_blank(value: object, vocabulary: Vocabulary) -> bool:
    """Whether a value says nothing, as an empty cell or a dash does."""
    return value is None or (isinstance(value, str) and folded(value[:MAX_TEXT]) in vocabulary.blanks)


def read_value(key: FactKey, value: object, vocabulary: Vocabulary, decimal_mark: str | None = None) -> Read:
    """Reads text, a native number or a list. `decimal_mark` is the convention of the rest of the file."""
    try:
        text = _as_text(value)
        if is_blank(value, vocabulary):
            return Read()
        if key.kind not in ("list", "map") and isinstance(value, list | tuple | Mapping):
            if len(value) != 1 or isinstance(value, Mapping):
                raise InputError("takes one value, not a list")
            value = value[0]
        return _read(key, value, text, vocabulary, decimal_mark)
    except InputError as error:
        error.key = key.name
        if error.value is None and not (isinstance(value, int) and abs(value) > LARGEST):
            error.value = value if isinstance(value, str | int | float) else None
        raise


def _as_text(value: object, nested: bool = False) -> str:
    if isinstance(value, list | tuple | Mapping):
        if nested:
            raise InputError("a list within a list")
        if len(value) > MAX_ENTRIES:
            raise InputError(f"more than {MAX_ENTRIES} entries")
        if isinstance(value, Mapping):
            return "; ".join(f"{_as_text(k, True)}: {_as_text(v, True)}" for k, v in value.items())
        return ", ".join(_as_text(item, True) for item in value)
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int) and abs(value) > LARGEST:
        raise InputError("too large for any drive")
    text = f"{value:.15g}" if isinstance(value, float) else "" if value is None else str(value)
    if len(text) > MAX_TEXT:
        raise InputError(f"longer than {MAX_TEXT} characters")
    return one_line(text)


def _read(key: FactKey, given: object, text: str, vocabulary: Vocabulary, mark: str | None) -> Read:
    notices: list[Notice] = []
    yielded: dict[str, Value] = {}
    value: Value | None
    match key.type:
        case "application":
            return read_application(text, vocabulary.applications)
        case "shaft":
            value, yielded = read_shaft(key, given, vocabulary, mark, notices)
        case "number" if isinstance(given, str) and key.range_start:
            value, yielded = read_range(key, given, mark, notices)
        case "number":
            value = read_number(key, given, mark, notices)
        case "flag":
            value = vocabulary.flags.get(word_form(text))
            if value is None or text.startswith("-"):
                raise InputError("neither yes nor no", mend="Write true or false.")
        case "choice":
            value = read_choice(key, text)
        case "choices":
            value = read_choices(key, [_as_text(item) for item in _items(given, vocabulary)]) or None
        case "designations":
            items = _items(given, vocabulary, r"[;\n]|,(?![0-9])|(?<![0-9]),")
            value = tuple(_as_text(item).strip("'\"") for item in items) or None
        case "numbers":
            value = _numbers(key, given, vocabulary, mark, notices) or None
        case "map":
            value = _map(key, given, vocabulary, mark, notices) or None
        case "motor_frame":
            value = read_frame(text, vocabulary).name
        case _:
            value = text
    if value is None:
        return Read()
    others = (Reading(name, text, v, vocabulary.keys[name].unit, key.name) for name, v in yielded.items())
    return Read((Reading(key.name, text, value, key.unit), *others), tuple(notices))


def _items(given: object, vocabulary: Vocabulary, separator: str | re.Pattern[str] = "\n") -> list[object]:
    if isinstance(given, Mapping):
        raise InputError("takes a list, not a mapping")
    items: list[object] = list(given) if isinstance(given, list | tuple) else [given]
    if isinstance(given, str):
        items = list(re.split(separator, given.strip().strip("[]{}")))
    return [item for item in items if not is_blank(item, vocabulary)]


def _numbers(
    key: FactKey, given: object, vocabulary: Vocabulary, mark: str | None, notices: list[Notice]
) -> tuple[float, ...]:
    if isinstance(given, str) and mark != "," and re.fullmatch(r"[0-9.]+(,[0-9.]+)+", given.strip()):
        mend = "Separate numbers with semicolons, and write decimals with a point."
        raise InputError("the comma may be a decimal mark or a separator", mend=mend)
    items = _items(given, vocabulary, _NUMBER_SEPARATOR)
    # In "25, 50 Hz" the last unit is meant for all.
    last = re.fullmatch(rf"{NUMERAL}(.+)", plain(items[-1])) if items and isinstance(items[-1], str) else None
    if last and key.quantity.find_unit(last[1]):
        items = [with_unit(item, last[1]) if isinstance(item, str) else item for item in items]
    return tuple(read_number(key, item, mark, notices) for item in items)


def _map(
    key: FactKey, given: object, vocabulary: Vocabulary, mark: str | None, notices: list[Notice]
) -> dict[float, float]:
    pairs: list[tuple[object, ...]]
    if isinstance(given, Mapping):
        pairs = list(given.items())
    else:
        pairs = [tuple(re.split("[:=]", str(item))) for item in _items(given, vocabulary, _NUMBER_SEPARATOR)]
    entries: dict[float, float] = {}
    for pair in pairs:
        numeral = _as_text(pair[0]).strip("'\"")
        readings = readings_of(numeral) if len(pair) == 2 and re.fullmatch(NUMERAL, numeral) else {}
        position = min(readings.values(), default=0.0)
        if not 0 < position <= LARGEST:
            mend = f"Write it like '1.5: 120 {key.unit or ''}; 3: 80 {key.unit or ''}'."
            raise InputError("not pairs of a positive number and a value", mend=mend)
        if position in entries:
            raise InputError(f"{position:g} stands twice")
        entries[position] = read_number(key, pair[1], mark, notices)
    return dict(sorted(entries.items()))
