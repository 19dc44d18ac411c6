"""Reads values that hold more than one number: a shaft with its fit and length, a range of temperatures."""

import re

from couplewise.errors import InputError
from couplewise.facts.choices import read_choice
from couplewise.facts.numerals import NUMERAL
from couplewise.facts.quantities import read_number, with_unit
from couplewise.facts.results import Notice, Value
from couplewise.facts.spelling import plain
from couplewise.facts.vocabulary import FactKey, Vocabulary

SHAFT_LENGTHS = (0.5, 8)  # in diameters; outside it, "2 x 30" is rather a count and a diameter
_DIAMETER_SIGN = re.compile(r"(?i)[Ø⌀∅Φ]|^d ?=|\b(dia|diam|diameter)\b\.?")
_FIT = re.compile(r"(?i)(?<![a-z])\(?((?:js|[a-hjkmnprs]) ?[0-9]{1,2})\)?(?=\.?$| ?[x×]| mm)")
_EIGHTHS = re.compile(r"[2-7][.,](125|25|375|625|75|875)0*")
_RANGE = re.compile(rf"(?i)({NUMERAL})([^0-9.…/+-]{{0,20}}?) ?(?:\.\.+|…|to|bis|/|-) ?({NUMERAL})(.*)")


def read_shaft(
    key: FactKey, given: object, vocabulary: Vocabulary, mark: str | None, notices: list[Notice]
) -> tuple[float, dict[str, Value]]:
    """The diameter out of `Ø32 k6` or `38 x 80 mm`, and the fit if there is one."""
    if _EIGHTHS.fullmatch(str(given).strip()):
        notices.append(Notice("maybe_inches", key.name, {"text": str(given).strip()}))
    if not isinstance(given, str):
        return read_number(key, given, mark, notices), {}
    text = _DIAMETER_SIGN.sub("", plain(given)).strip()
    yielded: dict[str, Value] = {}
    fit = _FIT.search(text)
    # In 3e1 the letter is an exponent.
    if fit and fit.start() and not re.fullmatch(NUMERAL, text[: fit.end()]):
        yielded["shaft_fit"] = read_choice(vocabulary.keys["shaft_fit"], fit[1]) or ""
        text = text[: fit.start()] + text[fit.end() :]
    sizes = re.fullmatch(r"(?i)([0-9][^x×]*)[x×] ?([0-9][0-9.,/ -]*)(.*)", text)
    if not sizes:
        return read_number(key, text, mark, notices), yielded
    diameter = read_number(key, with_unit(sizes[1], sizes[3]), mark, notices)
    length = read_number(key, sizes[2] + sizes[3], mark, [])
    if not SHAFT_LENGTHS[0] <= length / diameter <= SHAFT_LENGTHS[1]:
        raise InputError("does not read as diameter × length", mend="Give the diameter alone.")
    return diameter, yielded


def read_range(
    key: FactKey, given: str, mark: str | None, notices: list[Notice]
) -> tuple[float, dict[str, Value]]:
    """The upper end of `-20 ... +40 °C`, and the lower one for the key that takes it. One number will do."""
    span = _RANGE.fullmatch(plain(given))
    if not span or not key.range_start:
        return read_number(key, given, mark, notices), {}
    first, second = span[2].strip(), span[4].strip()
    ends = (f"{span[1]} {first or second}", f"{span[3]} {second or first}")
    low, high = sorted(read_number(key, end, mark, notices) for end in ends)
    # "40 °C / 104 °F" is one value in two units.
    return high, {key.range_start: low} if high - low > 1 else {}
