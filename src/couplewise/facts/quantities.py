"""Reads a number with its unit into the key's base unit."""

import math
import re

from couplewise.errors import InputError
from couplewise.facts.numerals import NUMERAL, readings_of, unmistakable
from couplewise.facts.results import Notice
from couplewise.facts.spelling import plain, unit_form
from couplewise.facts.vocabulary import FactKey, Unit, rounded

# No drive comes near these, and the rules' arithmetic stays finite between them.
SMALLEST, LARGEST = 1e-12, 1e12
_ROUGHLY = re.compile(r"(?i)^(ca\.?|circa|approx\.?|about|etwa|~|≈) ?")
_UP_TO = re.compile(r"(?i)^(max\.?|up to|bis( zu)?|<=?|≤) ?")
_POWER_OF_TEN = re.compile(
    r"(?<=[0-9]) ?[x×·*] ?10(?:\^\(?([-+]?[0-9]{1,2})\)?|(-[0-9]{1,2}|⁻?[⁰¹²³⁴-⁹]{1,2}))"
)
_LOWERED = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
_AMOUNT = re.compile(rf"({NUMERAL})(.*)")
_FRACTION = re.compile(r"(?:([0-9]{1,3})(?: ?- ?| |\.))?([0-9]{1,2}) ?/ ?([0-9]{1,2})(?![0-9.,]*[0-9])(.*)")
_TRAILING_MINUS = re.compile(r"[0-9](- |-°| ?-$)(?! ?[-+]?[0-9])")
_MONTH = r"(jan|feb|m[aä]r|mrz|apr|ma[iy]|jun|jul|aug|sep|o[ck]t|nov|de[cz])[a-z]*\.?"
_DATE = re.compile(
    rf"(?i)\d\d?[-./ ]+{_MONTH}([-./ ]+\d+)?|{_MONTH}[-./ ]+\d+"
    r"|(\d\d?([-./])\d\d?\5\d\d(\d\d)?|\d{4}-\d\d-\d\d)([ T][\d:]+)?"
)


def with_unit(value: object, unit: str) -> object:
    """A cell joined to the unit of its column, unless it has its own or is no number."""
    if isinstance(value, int | float) and not isinstance(value, bool) and abs(value) <= LARGEST:
        return f"{unmistakable(value)} {unit}"
    if isinstance(value, str):
        text = plain(value)
        amount = _FRACTION.fullmatch(text) or _AMOUNT.fullmatch(text)
        if amount and not amount.groups()[-1].strip(" ."):
            return f"{text} {unit}"
    return value


def read_number(key: FactKey, given: object, mark: str | None, notices: list[Notice]) -> float:
    if isinstance(given, bool) or not isinstance(given, str | int | float):
        raise InputError("not a number", mend=_example(key))
    number = _from_text(key, given, mark, notices) if isinstance(given, str) else given
    value = _checked(key, number)
    if key.plausible and not _is_plausible(key, value):
        low, high = key.plausible
        details = {"value": shown(key, value), "low": shown(key, low), "high": shown(key, high)}
        notices.append(Notice("implausible", key.name, details))
    return value


def shown(key: FactKey, value: float) -> str:
    return f"{value:.10g} {key.unit or ''}".strip()


def _from_text(key: FactKey, given: str, mark: str | None, notices: list[Notice]) -> float:
    text = _ROUGHLY.sub("", plain(given))
    if key.upper_limit:
        text = _UP_TO.sub("", text)
    text = _POWER_OF_TEN.sub(lambda power: "e" + (power[1] or power[2]).translate(_LOWERED), text)
    if _DATE.fullmatch(text):
        mend = "A spreadsheet may have turned a fraction or a decimal into it: enter the value again as text."
        raise InputError("this is a date", mend=mend)
    if _TRAILING_MINUS.search(text):
        raise InputError("a dash after the number may be its sign", mend="Put a minus sign in front.")
    text, marker = _without_marker(key, text)
    if (fraction := _fraction(key, text, notices)) is not None:
        return fraction
    amount = _AMOUNT.fullmatch(text)
    readings = readings_of(amount[1]) if amount else None
    if not amount or not readings:
        finite = "finite " if re.search(r"(?i)\b(nan|inf|infinity)\b|∞", text) else ""
        raise InputError(f"not a {finite}number", mend=_example(key))
    numeral, spelling = amount[1], amount[2]
    if key.thousands and len(numeral) > 2 and numeral.endswith("1") and spelling.startswith("/"):
        mend = f"Write '{numeral[:-1]} 1{spelling}' or '{numeral} 1{spelling}'."
        raise InputError("the last 1 may belong to the number or to the unit", mend=mend)
    rules = key.quantity.markers.get(marker, {})
    unit = _unit(key, spelling if unit_form(spelling) else rules.get("unit") or "")
    times = 1.0 if unit.name in rules.get("included_in", ()) else rules.get("times", 1.0)
    return float(unit.to_base(_choose(key, numeral, readings, unit, mark, notices)) * times)


def _without_marker(key: FactKey, text: str) -> tuple[str, str]:
    for marker in key.quantity.markers:
        rest, found = re.subn(rf"(?i)[(\[]?{re.escape(marker)}[)\]]? ?[=:]?", " ", text, count=1)
        if found:
            return rest.strip(), marker
    return text, ""


def _fraction(key: FactKey, text: str, notices: list[Notice]) -> float | None:
    match = _FRACTION.fullmatch(text)
    if not match:
        return None
    whole, above, below, spelling = int(match[1] or 0), int(match[2]), int(match[3]), match[4]
    bare = not unit_form(spelling)
    unit = _unit(key, (key.quantity.bare_fractions or "") if bare else spelling)
    # 55/60 or 3/4 kW are the two figures of a pole-changing motor, not a fraction.
    usual = below in (2, 4, 8, 16, 32, 64) or not (bare or whole or below > 6 or above > 1)
    if not (unit.fractions and usual and 0 < above < below and (above % 2 or whole or not bare)):
        raise InputError("two values, or a fraction that is not usual in this unit", mend=_example(key))
    if bare:
        notices.append(Notice("unit_assumed", key.name, {"text": text, "unit": unit.name}))
    return unit.to_base(whole + above / below)


def _unit(key: FactKey, spelling: str) -> Unit:
    quantity = key.quantity
    form = unit_form(spelling)
    if not form:
        return quantity.base
    if unit := quantity.find_unit(spelling):
        return unit
    if form in quantity.unclear:
        raise InputError(f"the unit {form!r} is unclear", mend=quantity.unclear[form])
    if re.match(r"(?i) ?([-/;,x×]|\.\.+|…|to|bis|or|oder)? ?[-+]?[0-9](?!/)", spelling):
        raise InputError("more than one number", mend="Give one value: the most severe in service.")
    if not key.unit:
        raise InputError("takes a plain number, without a unit")
    mend = f"Use {', '.join(quantity.units)}."
    raise InputError(f"{spelling.strip()[:30]!r} is not a unit of this key", mend=mend)


def _choose(
    key: FactKey,
    numeral: str,
    readings: dict[str, float],
    unit: Unit,
    mark: str | None,
    notices: list[Notice],
) -> float:
    """Settles whether the mark in 1,500 or 1.500 is a decimal mark."""
    small, large = min(readings.values(), key=abs), max(readings.values(), key=abs)
    if small == large or key.thousands:
        return large
    plausible = [number for number in (small, large) if _is_plausible(key, unit.to_base(number))]
    if len(plausible) == 1:
        return plausible[0]
    both = [f"{text} {unit.name}".strip() for text in (unmistakable(small), unmistakable(large))]
    if mark is None:
        raise InputError(f"may mean {both[0]} or {both[1]}", mend="Write the one you mean, with its unit.")
    # People mix conventions, so say it where the result surprises: 1,500 as 1.5, or 1.125 as 1125.
    as_decimal, padded = readings[mark] == small, numeral.endswith("0")
    if padded if as_decimal else mark == "," and not padded:
        read, other = both if as_decimal else reversed(both)
        notices.append(Notice("decimal_mark", key.name, {"text": numeral, "read": read, "other": other}))
    return readings[mark]


def _is_plausible(key: FactKey, value: float) -> bool:
    return key.plausible is None or key.plausible[0] <= value <= key.plausible[1]


def _checked(key: FactKey, number: float) -> float:
    if isinstance(number, float) and not math.isfinite(number):
        raise InputError("not a finite number", mend=_example(key))
    if abs(number) > LARGEST:
        raise InputError("too large for any drive", mend="Check the number and its unit.")
    value = rounded(number)
    if key.minimum is None and value < SMALLEST:
        cause = "too small for any drive" if number > 0 else "must be greater than zero"
        raise InputError(cause, mend="Leave the key out if the value is not known.")
    if key.minimum is not None and value < key.minimum:
        raise InputError(f"must be at least {shown(key, key.minimum)}")
    if key.maximum is not None and value > key.maximum:
        raise InputError(f"must be at most {shown(key, key.maximum)}")
    if key.whole and not value.is_integer():
        raise InputError("must be a whole number")
    return value


def _example(key: FactKey) -> str:
    return f"Give one number, in {key.unit} or with its unit." if key.unit else "Give one number."
