"""Turns admitted expressions into functions over many subjects at once, and conditions into shapes."""

import ast
import functools
import math
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple, cast

from couplewise.engine.functions import FUNCTIONS
from couplewise.engine.grammar import COMPARISONS, CONSTANTS, OPERATORS, name_of, names_in, parse
from couplewise.engine.matcher import Join, Shape, Test
from couplewise.engine.trace import Subject

Evaluate = Callable[[Sequence[Subject]], list[Any]]
UNKNOWN = (TypeError, ValueError, ArithmeticError, LookupError)
OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}


class Condition(NamedTuple):
    """The logic, for a matcher, and the arithmetic that feeds it: two operands for each test."""

    operands: Evaluate
    holds: Shape  # as `when` reads it: the `not` of an unknown holds
    surely_holds: Shape
    surely_fails: Shape
    reads: tuple[str, ...]


@functools.cache
def compile_value(text: str) -> Evaluate:
    return _function([_python(parse(text))], "x0")


@functools.cache
def compile_condition(text: str) -> Condition:
    tree = parse(text, condition=True)
    operands: list[str] = []
    shape = _shape(tree, operands)
    return Condition(
        _function(operands, f"({', '.join(f'x{slot}' for slot in range(len(operands)))})"),
        holds=shape,
        surely_holds=_strict(shape),
        surely_fails=_strict(_negated(shape)),
        reads=names_in(tree),
    )


def _shape(node: ast.expr, operands: list[str]) -> Shape:
    def test(comparison: str, left: str, right: str) -> Test:
        operands.extend((left, right))
        return Test(comparison, len(operands) // 2 - 1, if_unknown=False)

    match node:
        case ast.BoolOp(op=op, values=parts):
            return Join(isinstance(op, ast.And), tuple(_shape(part, operands) for part in parts))
        case ast.UnaryOp(op=ast.Not(), operand=operand):
            return _negated(_shape(operand, operands))
        case ast.Compare(left=first, ops=ops, comparators=others):
            tests = []
            for left, comparison, right in zip((first, *others), ops, others, strict=False):
                if isinstance(comparison, ast.In | ast.NotIn):
                    found = test("==", f"_member({_python(left)}, {_python(right)})", "True")
                else:
                    symbol = COMPARISONS[type(comparison)].replace("!=", "==")
                    found = test(symbol, _python(left), _python(right))
                tests.append(_negated(found) if isinstance(comparison, ast.NotIn | ast.NotEq) else found)
            return tests[0] if len(tests) == 1 else Join(True, tuple(tests))
    return test("==", _python(node), "True")


def _negated(shape: Shape) -> Shape:
    if isinstance(shape, Test):
        return Test(OPPOSITE[shape.comparison], shape.pair, not shape.if_unknown)
    return Join(not shape.needs_all, tuple(map(_negated, shape.parts)))


def _strict(shape: Shape) -> Shape:
    if isinstance(shape, Test):
        return shape._replace(if_unknown=False)
    return Join(shape.needs_all, tuple(map(_strict, shape.parts)))


def _python(node: ast.expr) -> str:
    """Source for an admitted node. Text from a rule file only ever enters it through `repr`."""
    if name := name_of(node):
        return f"get({name!r})"
    match node:
        case ast.Name(id=constant):
            return repr(CONSTANTS[constant])
        case ast.Constant(value=value):
            return repr(float(value) if type(value) is int else value)
        case ast.List(elts=entries):
            return f"({''.join(_python(entry) + ',' for entry in entries)})"
        case ast.UnaryOp(op=op, operand=operand):
            return f"({'-' if isinstance(op, ast.USub) else '+'}{_python(operand)})"
        case ast.BinOp(left=left, op=ast.Pow(), right=right):
            return f"_power({_python(left)}, {_python(right)})"
        case ast.BinOp(left=left, op=operator, right=right):
            # Starting from a float keeps a text, list or whole number from growing without limit.
            return f"((1.0 * {_python(left)}) {OPERATORS[type(operator)]} {_python(right)})"
        case ast.Call(func=ast.Name(id=function), args=arguments):
            argument = _guarded if FUNCTIONS[function].tolerant else _python
            return f"{function}({', '.join(map(argument, arguments))})"
    raise AssertionError(f"the grammar admitted {ast.dump(node)}")


def _guarded(node: ast.expr) -> str:
    plain = name_of(node) or isinstance(node, ast.Constant)
    return _python(node) if plain else f"_attempt(lambda: {_python(node)})"


def _attempt(compute: Callable[[], Any]) -> Any:
    try:
        return compute()
    except UNKNOWN:
        return None


_SCOPE = {
    **{name: function.call for name, function in FUNCTIONS.items()},
    "__builtins__": {},
    "_UNKNOWN": UNKNOWN,
    "_attempt": _attempt,
    "_member": lambda entry, entries: None if entry is None or entries is None else entry in entries,
    "_power": math.pow,
}


def _function(expressions: list[str], answer: str) -> Evaluate:
    lines = [
        "def evaluate(subjects):",
        " answers = []",
        " for subject in subjects:",
        "  get = subject.values.get",
    ]
    for slot, expression in enumerate(expressions):
        lines += [f"  try: x{slot} = {expression}", f"  except _UNKNOWN: x{slot} = None"]
    lines += [f"  answers.append({answer})", " return answers"]
    defined: dict[str, Any] = {}
    exec("\n".join(lines), _SCOPE, defined)
    return cast(Evaluate, defined["evaluate"])
