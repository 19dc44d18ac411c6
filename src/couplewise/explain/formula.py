"""A rule's expression as it applied to one case: alternatives are chosen and tables are read."""

import ast
import math
import operator
from collections.abc import Callable, Iterator, Mapping
from typing import Any, NamedTuple

from couplewise.engine.compiler import UNKNOWN
from couplewise.engine.functions import FUNCTIONS
from couplewise.engine.grammar import CONSTANTS, name_of
from couplewise.result import Figure

ARITHMETIC: dict[str, Callable[..., Any]] = {
    "+": operator.add,
    "−": operator.sub,
    "·": operator.mul,
    "/": operator.truediv,
    "^": math.pow,
    "minus": operator.neg,
    "π": lambda: math.pi,
    "list": lambda *entries: entries,
    **{
        name: FUNCTIONS[name].call
        for name in ("min", "max", "abs", "sqrt", "round", "floor", "ceil", "tan", "atan")
    },
    **{name: function.call for name, function in FUNCTIONS.items() if function.is_formula},
}
SIGNS = {ast.Add: "+", ast.Sub: "−", ast.Mult: "·", ast.Div: "/", ast.Pow: "^"}
STRENGTHS = {"+": 1, "−": 1, "·": 2, "/": 2, "minus": 3, "^": 4}
NEUTRAL = {"+": 0, "·": 1}
POWERS = {2: "²", 3: "³"}


class Constant(NamedTuple):
    value: Any
    is_fallback: bool = False  # stands in for a fact that does not apply


class Fact(NamedTuple):
    figure: Figure
    is_sided: bool = False  # the formula names one of the two hubs

    @property
    def value(self) -> Any:
        return self.figure.value


class Lookup(NamedTuple):
    """An entry read from a table or a list."""

    function: str
    table: "Term"
    keys: tuple["Term", ...]
    value: Any


class Operation(NamedTuple):
    sign: str
    parts: tuple["Term", ...]
    value: Any


Term = Constant | Fact | Lookup | Operation


def resolved(node: ast.expr, inputs: Mapping[str, Figure]) -> Term:
    if name := name_of(node):
        return Fact(inputs[name], "." in name)
    match node:
        case ast.Name(id=constant):
            return _operation("π", []) if constant == "pi" else Constant(CONSTANTS[constant])
        case ast.List(elts=entries):
            return _operation("list", [resolved(entry, inputs) for entry in entries])
        case ast.UnaryOp(op=op, operand=operand):
            term = resolved(operand, inputs)
            if isinstance(op, ast.UAdd):
                return term
            return Constant(-term.value) if isinstance(term, Constant) else _operation("minus", [term])
        case ast.BinOp(left=left, op=op, right=right):
            return _operation(SIGNS[type(op)], [resolved(left, inputs), resolved(right, inputs)])
        case ast.Call(func=ast.Name(id=function), args=arguments):
            parts = [resolved(argument, inputs) for argument in arguments]
            if function == "either":
                chosen = next((part for part in parts if part.value is not None), parts[0])
                return Constant(chosen.value, is_fallback=True) if isinstance(chosen, Constant) else chosen
            if function in ARITHMETIC:
                return _operation(function, parts)
            value = _attempt(FUNCTIONS[function].call, [part.value for part in parts])
            return Lookup(function, parts[0], tuple(parts[1:]), value)
    assert isinstance(node, ast.Constant)
    return Constant(node.value)


def operands(term: Term) -> Iterator[Fact | Lookup]:
    if isinstance(term, Operation):
        for part in term.parts:
            yield from operands(part)
    elif not isinstance(term, Constant):
        yield term


def table_of(term: Term) -> Figure | None:
    """The figure that a look-up reads, however deeply it is nested."""
    while isinstance(term, Lookup):
        term = term.table
    return term.figure if isinstance(term, Fact) else None


def unit_of(term: Term) -> str | None:
    if isinstance(term, Lookup):
        if term.function == "keys":
            table = table_of(term)
            return table.over if table else None
        return unit_of(term.table) if FUNCTIONS[term.function].keeps_unit else None
    return term.figure.unit if isinstance(term, Fact) else None


def recomputed(term: Term, value_of: Callable[[Fact | Lookup], Any]) -> Any:
    """What a reader gets who works the formula with these values."""
    if isinstance(term, Operation):
        return _attempt(ARITHMETIC[term.sign], [recomputed(part, value_of) for part in term.parts])
    return term.value if isinstance(term, Constant) else value_of(term)


class Notation(NamedTuple):
    """How to write the leaves of a formula, and the names of its functions."""

    operand: Callable[[Fact | Lookup], str]
    constant: Callable[[Any], str]
    function: Callable[[str], str]

    def write(self, term: Term, binding: int = 0) -> str:
        if not isinstance(term, Operation):
            text = self.constant(term.value) if isinstance(term, Constant) else self.operand(term)
            is_loose = (binding and text[:1] in "+-") or (binding > STRENGTHS["^"] and " " in text)
            return f"({text})" if is_loose else text
        sign, parts, strength = term.sign, term.parts, STRENGTHS.get(term.sign)
        if strength is None:
            return self._call(sign, "; ".join(map(self.write, parts)))
        if sign == "minus":
            text = f"−{self.write(parts[0], strength)}"
        elif sign == "^":
            power = POWERS.get(parts[1].value) if isinstance(parts[1], Constant) else None
            text = self.write(parts[0], strength + 1) + (power or f"^{self.write(parts[1], strength + 1)}")
        else:
            text = f"{self.write(parts[0], strength)} {sign} {self.write(parts[1], strength + 1)}"
        return f"({text})" if strength < binding else text

    def _call(self, function: str, arguments: str) -> str:
        forms = {"π": "π", "abs": f"|{arguments}|", "list": arguments}
        return forms[function] if function in forms else f"{self.function(function)}({arguments})"


def _operation(sign: str, parts: list[Term]) -> Term:
    kept = [part for part in parts if not _is_idle(part, sign, parts)] or parts[:1]
    if len(kept) == 1 < len(parts):
        return kept[0]
    return Operation(sign, tuple(kept), _attempt(ARITHMETIC[sign], [part.value for part in kept]))


def _is_idle(part: Term, sign: str, parts: list[Term]) -> bool:
    """A stand-in that changes nothing, such as the 0 added for a displacement that was not stated."""
    if sign == "merged":
        return part.value is None
    if not (isinstance(part, Constant) and part.is_fallback):
        return False
    if sign == "max":
        return any(other.value is not None and other.value > part.value for other in parts)
    return bool(part.value == NEUTRAL.get(sign))


def _attempt(function: Callable[..., Any], values: list[Any]) -> Any:
    try:
        return function(*values)
    except UNKNOWN:
        return None
