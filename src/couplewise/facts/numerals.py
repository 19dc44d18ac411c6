"""Reads digits with decimal marks and thousands marks of either convention."""

import re
from collections.abc import Iterable

from couplewise.facts.spelling import plain

NUMERAL = (
    r"[-+]?\s?(?:[1-9][0-9]{0,2}(?:[ '][0-9]{3}(?![0-9]))+(?:[.,][0-9]+)?|[.,]?[0-9]+(?:[.,][0-9]+)*)"
    r"(?:[eE][-+]?[0-9]{1,3})?"
)
OTHER_MARK = {".": ",", ",": "."}
# The dots of "ca.40" and "20..40" are no decimal points.
_FREE_NUMERAL = re.compile(rf"(?<![A-Za-z.0-9]){NUMERAL}")
_UNDER_MARK = {
    mark: re.compile(rf"[-+]?([0-9]*|[1-9][0-9]{{0,2}}([{other}][0-9]{{3}})+)([{mark}][0-9]+)?")
    for mark, other in OTHER_MARK.items()
}


def readings_of(numeral: str) -> dict[str, float]:
    """The numeral's value under each decimal mark that can read it."""
    digits, _, exponent = re.sub("[ ']", "", numeral.lower()).partition("e")
    # A numeral with an exponent, or one grouped by spaces, has no other thousands mark.
    ungrouped = exponent or re.search("[0-9][ ']", numeral)
    return {
        mark: float(f"{digits.replace(other, '').replace(mark, '.')}e{exponent or 0}")
        for mark, other in OTHER_MARK.items()
        if _UNDER_MARK[mark].fullmatch(digits) and not (ungrouped and other in digits)
    }


def decimal_mark_of(values: Iterable[object], speeds: Iterable[object] = ()) -> str | None:
    """The decimal mark that these texts use, or None if they do not show it or use both.

    Pass only values of number keys. Those in `speeds` also count where they have a group of three digits.
    """
    marks: set[str] = set()
    for grouped, texts in ((False, values), (True, speeds)):
        for text in texts:
            if isinstance(text, str) and ("." in text or "," in text):
                for numeral in _FREE_NUMERAL.findall(plain(text[:200])):
                    readings = readings_of(numeral)
                    if len(readings) == 1:
                        marks.update(readings)
                    elif grouped and len(set(readings.values())) == 2:
                        marks.add(max(readings, key=lambda mark: abs(readings[mark])))
    return marks.pop() if len(marks) == 1 else None


def unmistakable(number: float) -> str:
    """A number as text that reads the same under both conventions: 1.125 becomes 1.1250."""
    text = f"{number:.15g}"
    return text + "0" if re.fullmatch(r"-?[1-9][0-9]{0,2}\.[0-9]{3}", text) else text
