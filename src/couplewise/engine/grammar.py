"""The expression grammar: a whitelist over Python's syntax tree. Nothing outside it gets further."""

import ast
import functools
import math

from couplewise.engine.functions import FUNCTIONS

CONSTANTS = {"true": True, "false": False, "pi": math.pi}
OPERATORS = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**"}
COMPARISONS = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!="}
MAX_LENGTH = 1500
MAX_DEPTH = 40


class ExpressionError(ValueError):
    """An expression outside the grammar, or one that mixes kinds."""


@functools.cache
def parse(text: str, *, condition: bool = False) -> ast.expr:
    if len(text) > MAX_LENGTH:
        raise ExpressionError(f"an expression may have at most {MAX_LENGTH} characters")
    try:
        tree = ast.parse(" ".join(text.split()), mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
        raise ExpressionError(f"cannot read `{text}`: {getattr(error, 'msg', 'too deeply nested')}") from None
    (_admit_condition if condition else _admit_value)(tree, 0)
    return tree


def name_of(node: ast.expr) -> str | None:
    """The fact that a node stands for, if it is just that: `T_KN`, `driver_hub.T_R`."""
    if isinstance(node, ast.Name) and node.id not in CONSTANTS:
        return node.id
    if isinstance(node, ast.Attribute) and isinstance(node.value, ast.Name):
        return f"{node.value.id}.{node.attr}"
    return None


def names_in(node: ast.expr) -> tuple[str, ...]:
    """The facts that an expression reads, each once, in reading order."""
    if name := name_of(node):
        return (name,)
    children = node.args if isinstance(node, ast.Call) else ast.iter_child_nodes(node)
    found = (name for child in children if isinstance(child, ast.expr) for name in names_in(child))
    return tuple(dict.fromkeys(found))


def terms_of(condition: ast.expr) -> list[ast.expr]:
    """The parts of a condition that are joined by `and` at its top."""
    if isinstance(condition, ast.BoolOp) and isinstance(condition.op, ast.And):
        return [term for part in condition.values for term in terms_of(part)]
    return [condition]


def _admit_condition(node: ast.expr, depth: int) -> None:
    match node:
        case ast.BoolOp(values=parts) if depth < MAX_DEPTH:
            for part in parts:
                _admit_condition(part, depth + 1)
        case ast.UnaryOp(op=ast.Not(), operand=operand) if depth < MAX_DEPTH:
            _admit_condition(operand, depth + 1)
        case ast.Compare(left=left, ops=ops, comparators=others):
            if any(isinstance(op, ast.Is | ast.IsNot) for op in ops):
                raise ExpressionError("`is` is not allowed: use == or known()")
            for side in (left, *others):
                _admit_value(side, depth + 1)
        case _:
            _admit_value(node, depth)


def _admit_value(node: ast.expr, depth: int) -> None:
    if depth > MAX_DEPTH:
        raise ExpressionError("the expression is nested too deeply")
    children: list[ast.expr]
    match node:
        case ast.Constant(value=str()):
            children = []
        case ast.Constant(value=int() | float() as number) if abs(number) < 1e18:
            children = []
        case ast.Name() | ast.Attribute(value=ast.Name()):
            children = []
        case ast.List(elts=entries):
            children = entries
        case ast.UnaryOp(op=ast.USub() | ast.UAdd(), operand=operand):
            children = [operand]
        case ast.BinOp(left=left, op=op, right=right) if type(op) in OPERATORS:
            children = [left, right]
        case ast.Call(func=ast.Name(id=name), args=children, keywords=[]):
            if name not in FUNCTIONS:
                raise ExpressionError(f"unknown function `{name}`; there are {', '.join(FUNCTIONS)}")
            wanted, more = len(FUNCTIONS[name].takes), FUNCTIONS[name].more
            if len(children) < wanted or (len(children) > wanted and not more):
                raise ExpressionError(f"`{name}` takes {wanted} argument(s), not {len(children)}")
        case ast.Compare() | ast.BoolOp() | ast.UnaryOp(op=ast.Not()):
            raise ExpressionError(f"the test `{ast.unparse(node)}` belongs in `when` or `require`")
        case _:
            raise ExpressionError(f"`{ast.unparse(node)}` is not allowed in an expression")
    for child in children:
        _admit_value(child, depth + 1)
