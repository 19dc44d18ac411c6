"""Finds terms of one `when` that no drive and no product can meet together."""

import ast
import itertools
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from couplewise.engine.chaining import Chainer
from couplewise.engine.grammar import name_of, parse
from couplewise.engine.rule import Term
from couplewise.engine.trace import Subject

# Which of `a < b`, `a == b` and `a > b` each comparison allows. `in` counts as a kind of equality.
ALLOWS = {ast.Lt: "<", ast.LtE: "<=", ast.Eq: "=", ast.GtE: "=>", ast.Gt: ">", ast.NotEq: "<>?", ast.In: "i"}
ALLOWS[ast.NotIn] = "<=>?o"
EVERY_OUTCOME = frozenset("<=>?io")  # ? is unknown; i and o are inside and outside a list
MIRRORED = str.maketrans("<>", "><")
PLAIN = (ast.Compare, ast.BoolOp, ast.UnaryOp, ast.Name, ast.Attribute, ast.Constant, ast.List)


def contradiction(terms: Sequence[Term], factors: Mapping[str, Any], chainer: Chainer) -> list[Term]:
    """Some terms that exclude each other, or none if no such set is found."""
    return next(itertools.chain(_opposed(terms), _without_a_value(terms, factors, chainer)), [])


def _opposed(terms: Sequence[Term]) -> Iterator[list[Term]]:
    """Tests of the same two expressions."""
    tests: dict[tuple[str, str], list[tuple[Term, frozenset[str]]]] = {}
    for term in terms:
        pair, outcomes = _test(parse(term.text, condition=True))
        tests.setdefault(pair, []).append((term, outcomes))
    for same in tests.values():
        if not EVERY_OUTCOME.intersection(*(outcomes for _, outcomes in same)):
            yield [term for term, _ in same]


def _test(node: ast.expr) -> tuple[tuple[str, str], frozenset[str]]:
    match node:
        case ast.UnaryOp(op=ast.Not(), operand=operand):
            pair, outcomes = _test(operand)
            return pair, EVERY_OUTCOME - outcomes
        case ast.Compare(left=left, ops=[op], comparators=[right]):
            one, other, allowed = ast.unparse(left), ast.unparse(right), ALLOWS[type(op)]
            if one > other and not isinstance(op, ast.In | ast.NotIn):
                one, other, allowed = other, one, allowed.translate(MIRRORED)
            return (one, other), frozenset(allowed)
    return (ast.unparse(node), "true"), frozenset("=")


def _without_a_value(
    terms: Sequence[Term], factors: Mapping[str, Any], chainer: Chainer
) -> Iterator[list[Term]]:
    """Terms that hold one fact against constants are tried on a value from every stretch between those."""
    about: dict[str, list[Term]] = {}
    for term in terms:
        facts = [name for name in term.reads if name not in factors]
        if len(facts) == 1 and _is_plain(parse(term.text, condition=True), facts[0]):
            about.setdefault(facts[0], []).append(term)
    for fact, same in about.items():
        subjects = [Subject({**factors, fact: value}) for value in _trial_values(same, factors)]
        for term in same:
            subjects = chainer.holding(term, subjects)
        if not subjects:
            yield same


def _is_plain(tree: ast.expr, fact: str) -> bool:
    for node in ast.walk(tree):
        match node:
            case ast.Compare(ops=ops, comparators=others) if any(
                (isinstance(op, ast.In | ast.NotIn) and name_of(other) == fact)
                or _is_list_equality(op, other)
                for op, other in zip(ops, others, strict=True)
            ):
                return False
            case ast.Call(func=ast.Name(id="known")):
                pass
            case ast.expr() if not isinstance(node, PLAIN):
                return False
    return True


def _is_list_equality(op: ast.cmpop, other: ast.expr) -> bool:
    return isinstance(other, ast.List) and not isinstance(op, ast.In | ast.NotIn)


def _trial_values(terms: Sequence[Term], factors: Mapping[str, Any]) -> list[Any]:
    trees = (parse(term.text, condition=True) for term in terms)
    values: list[Any] = [
        node.value for tree in trees for node in ast.walk(tree) if isinstance(node, ast.Constant)
    ]
    for value in (factors[name] for term in terms for name in term.reads if name in factors):
        values += value if isinstance(value, tuple | dict) else [value]
    marks = sorted({sign * float(v) for v in values if type(v) in (int, float) for sign in (1, -1)})
    between = [(low + high) / 2 for low, high in itertools.pairwise(marks)]
    beyond = [2 * marks[0] - 1, 2 * marks[-1] + 1] if marks else []
    texts = [value for value in values if isinstance(value, str)]
    if marks:
        return [None, *marks, *between, *beyond]
    return [None, *texts, "\0"] if texts else [None, True, False]
