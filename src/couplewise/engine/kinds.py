"""Checks, before any rule runs, that an expression's names exist and that its kinds and units fit."""

import ast
from collections.abc import Callable, Collection
from typing import NamedTuple

from couplewise.engine.functions import ANY, FLAG, FUNCTIONS, LIST, MAP, NUMBER
from couplewise.engine.grammar import CONSTANTS, ExpressionError, name_of
from couplewise.errors import did_you_mean

TEXT = "text"
# Each test joined by `or` doubles the paths through durable-rules, which has hard limits.
MAX_TESTS = 12


class Kind(NamedTuple):
    name: str
    unit: str | None = None
    words: Collection[str] | None = None  # the only texts that it can be or hold


KindOf = Callable[[str], Kind]


def check_condition(node: ast.expr, kind_of: KindOf) -> None:
    if _count_tests(node, kind_of) > MAX_TESTS:
        raise ExpressionError(f"more than {MAX_TESTS} tests in one term: use `in [...]`, or split the rule")


def value_kind(node: ast.expr, kind_of: KindOf) -> Kind:
    if name := name_of(node):
        return kind_of(name)
    match node:
        case ast.Name(id=constant):
            return _literal_kind(CONSTANTS[constant])
        case ast.Constant(value=value):
            return _literal_kind(value)
        case ast.List(elts=entries):
            kinds = [value_kind(entry, kind_of) for entry in entries]
            return Kind(LIST, kinds[0].unit if kinds else None)
        case ast.UnaryOp(operand=operand):
            return _expect(operand, NUMBER, kind_of)
        case ast.BinOp():
            return _arithmetic_kind(node, kind_of)
        case ast.Call(func=ast.Name(id=called), args=arguments):
            function = FUNCTIONS[called]
            wanted = function.takes + function.takes[-1:] * len(arguments)
            kinds = [_expect(given, kind, kind_of) for given, kind in zip(arguments, wanted, strict=False)]
            gives = kinds[0].name if called == "either" else function.gives
            return Kind(gives, kinds[0].unit if function.keeps_unit else None)
    raise AssertionError(f"the grammar admitted {ast.dump(node)}")


def check_words(node: ast.expr, kind: Kind, name: str) -> None:
    """A misspelt word would make a rule silently never apply."""
    for entry in node.elts if isinstance(node, ast.List) else [node]:
        if isinstance(entry, ast.Constant) and kind.words is not None and entry.value not in kind.words:
            mend = (
                did_you_mean(str(entry.value), kind.words)
                or f"It can be: {', '.join(sorted(kind.words)[:30])}"
            )
            raise ExpressionError(f"`{name}` is never {entry.value!r}. {mend}")


def _literal_kind(value: object) -> Kind:
    return Kind(FLAG if isinstance(value, bool) else TEXT if isinstance(value, str) else NUMBER)


def _arithmetic_kind(node: ast.BinOp, kind_of: KindOf) -> Kind:
    left, right = (_expect(side, NUMBER, kind_of).unit for side in (node.left, node.right))
    if isinstance(node.op, ast.Pow) or (isinstance(node.op, ast.Div) and right):
        return Kind(NUMBER)
    return Kind(NUMBER, None if isinstance(node.op, ast.Mult) and left and right else left or right)


def _expect(node: ast.expr, wanted: str, kind_of: KindOf) -> Kind:
    kind = value_kind(node, kind_of)
    if ANY not in (wanted, kind.name) and kind.name != wanted:
        raise ExpressionError(f"`{ast.unparse(node)}` is a {kind.name}, but a {wanted} is needed")
    return kind


def _count_tests(node: ast.expr, kind_of: KindOf) -> int:
    match node:
        case ast.BoolOp(values=parts):
            return sum(_count_tests(part, kind_of) for part in parts)
        case ast.UnaryOp(op=ast.Not(), operand=operand):
            return _count_tests(operand, kind_of)
        case ast.Compare(left=first, ops=ops, comparators=others):
            for left, op, right in zip((first, *others), ops, others, strict=False):
                _check_comparison(left, op, right, kind_of)
            return len(ops)
    _expect(node, FLAG, kind_of)
    return 1


def _check_comparison(left: ast.expr, op: ast.cmpop, right: ast.expr, kind_of: KindOf) -> None:
    one, other = value_kind(left, kind_of), value_kind(right, kind_of)
    if isinstance(op, ast.In | ast.NotIn):
        if other.name != MAP:
            _expect(right, LIST, kind_of)
        for entry in right.elts if isinstance(right, ast.List) else []:
            _expect(entry, one.name, kind_of)
    elif isinstance(op, ast.Eq | ast.NotEq):
        if MAP in (one.name, other.name):
            raise ExpressionError("a map cannot be compared")
        _expect(right, one.name, kind_of)
    else:
        _expect(left, NUMBER, kind_of)
        _expect(right, NUMBER, kind_of)
        if name_of(left) and name_of(right) and one.unit and other.unit and one.unit != other.unit:
            raise ExpressionError(
                f"`{name_of(left)}` is in {one.unit} but `{name_of(right)}` in {other.unit}"
            )
    check_words(right, one, ast.unparse(left))
    check_words(left, other, ast.unparse(right))
