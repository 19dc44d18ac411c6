"""What decides conditions: the interface, the plain-Python matcher, and the choice of matcher."""

import functools
import operator
import os
from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import Any, NamedTuple

from couplewise.errors import InputError


class Test(NamedTuple):
    comparison: str
    pair: int  # compares operands 2·pair and 2·pair + 1
    if_unknown: bool


class Join(NamedTuple):
    needs_all: bool
    parts: tuple["Shape", ...]


Shape = Test | Join
Operands = tuple[Any, ...]
Encoded = list[int | None]

# Both matchers compare integers, so that rounding noise cannot tip a boundary or make them differ.
SCALE = 1e9
LARGEST = 4 * 10**18
REMEMBERED = 8_000


class Matcher(ABC):
    """Decides a shape for many operand tuples. Equal operands are decided once and remembered."""

    name: str

    def __init__(self) -> None:
        self._decided: dict[Shape, dict[Operands, bool]] = {}

    def decided(self, shape: Shape) -> dict[Operands, bool]:
        """What has been decided for a shape so far."""
        return self._decided.setdefault(shape, {})

    def decide(self, shape: Shape, rows: Sequence[Operands]) -> list[bool]:
        decided = self.decided(shape)
        # Answers are collected here, since another thread may empty `decided` at any time.
        answers = dict(zip(rows, map(decided.get, rows), strict=True))
        if new := [row for row, answer in answers.items() if answer is None]:
            found = dict(zip(new, self.match(shape, encode(new)), strict=True))
            if len(decided) > REMEMBERED:
                decided.clear()
            decided.update(found)
            answers.update(found)
        return [bool(answers[row]) for row in rows]

    @abstractmethod
    def match(self, shape: Shape, rows: Sequence[Encoded]) -> list[bool]: ...


def encode(rows: Sequence[Operands]) -> list[Encoded]:
    """Numbers and flags as scaled integers; each distinct text as an integer beyond them."""
    words: dict[object, int] = {}

    def integer(value: Any) -> int | None:
        if value is None or value != value:
            return None
        if isinstance(value, str | tuple):
            return words.setdefault(value, LARGEST + 1 + len(words))
        scaled: float = value * SCALE
        return round(scaled) if -LARGEST < scaled < LARGEST else LARGEST if scaled > 0 else -LARGEST

    return [[integer(value) for value in row] for row in rows]


class PythonMatcher(Matcher):
    name = "python"

    def match(self, shape: Shape, rows: Sequence[Encoded]) -> list[bool]:
        return [_holds(shape, row) for row in rows]


_COMPARE = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "==": operator.eq,
    "!=": operator.ne,
}


def _holds(shape: Shape, row: Encoded) -> bool:
    if isinstance(shape, Join):
        return (all if shape.needs_all else any)(_holds(part, row) for part in shape.parts)
    left, right = row[2 * shape.pair], row[2 * shape.pair + 1]
    return shape.if_unknown if left is None or right is None else _COMPARE[shape.comparison](left, right)


def chosen_matcher() -> Matcher:
    """The one that COUPLEWISE_MATCHER names; otherwise durable-rules where it is installed."""
    return matcher_named(os.environ.get("COUPLEWISE_MATCHER", "").strip().lower())


@functools.cache
def matcher_named(name: str) -> Matcher:
    if name == "python":
        return PythonMatcher()
    if name not in ("", "durable"):
        raise InputError(
            "unknown matcher", key="COUPLEWISE_MATCHER", value=name, mend="Use durable or python."
        )
    try:
        from couplewise.engine.durable import DurableMatcher
    except ImportError:
        if not name:
            return PythonMatcher()
        mend = "It needs Linux and Python 3.11 or 3.12; elsewhere use python."
        raise InputError("durable-rules is not installed", key="COUPLEWISE_MATCHER", mend=mend) from None
    return DurableMatcher()
