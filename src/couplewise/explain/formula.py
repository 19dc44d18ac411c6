"""Writes a rule's expression as the catalogue would print it, with a place for each fact."""

import ast
import functools
from collections.abc import Callable
from typing import NamedTuple

from couplewise.engine.grammar import name_of, parse

SIGNS = {
    ast.Add: ("+", 4),
    ast.Sub: ("−", 4),
    ast.Mult: ("·", 5),
    ast.Div: ("/", 5),
    ast.Pow: ("^", 7),
    ast.Lt: ("<", 3),
    ast.LtE: ("≤", 3),
    ast.Gt: (">", 3),
    ast.GtE: ("≥", 3),
    ast.Eq: ("=", 3),
    ast.NotEq: ("≠", 3),
    ast.In: ("∈", 3),
    ast.NotIn: ("∉", 3),
    ast.And: ("and", 2),
    ast.Or: ("or", 1),
}


class Fact(NamedTuple):
    name: str


Piece = str | float | Fact


class Formula(NamedTuple):
    pieces: tuple[Piece, ...]
    sides: tuple["Formula", ...] = ()  # of a plain comparison

    @property
    def is_simple(self) -> bool:
        return len(self.pieces) == 1

    def written(self, fact: Callable[[str], str], number: Callable[[float], str]) -> str:
        return "".join(
            [
                p if isinstance(p, str) else fact(p.name) if isinstance(p, Fact) else number(p)
                for p in self.pieces
            ]
        )


@functools.cache
def formula_of(text: str) -> Formula:
    tree = parse(text, condition=True)
    is_plain = isinstance(tree, ast.Compare) and len(tree.ops) == 1
    sides = [tree.left, *tree.comparators] if isinstance(tree, ast.Compare) and is_plain else []
    return Formula(tuple(_pieces(tree, 0)), tuple(Formula(tuple(_pieces(side, 0))) for side in sides))


def _pieces(node: ast.expr, binding: int) -> list[Piece]:
    if name := name_of(node):
        return [Fact(name)]
    pieces: list[Piece]
    match node:
        case ast.Name(id=constant):
            return ["π" if constant == "pi" else constant]
        case ast.Constant(value=int() | float() as number):
            return [float(number)]
        case ast.Constant(value=text):
            return [str(text)]
        case ast.List(elts=entries):
            return ["[", *_joined(entries, ", ", 0), "]"]
        case ast.Call(func=ast.Name(id=function), args=arguments):
            return ["√(" if function == "sqrt" else f"{function}(", *_joined(arguments, "; ", 0), ")"]
        case ast.UnaryOp(op=op, operand=operand):
            return [{ast.USub: "−", ast.Not: "not "}.get(type(op), ""), *_pieces(operand, 6)]
        case ast.BinOp(left=left, op=ast.Pow(), right=ast.Constant(value=2)):
            return ["(", *_pieces(left, 0), ")²"]
        case ast.BinOp(left=left, op=operator, right=right):
            sign, strength = SIGNS[type(operator)]
            pieces = [*_pieces(left, strength), f" {sign} ", *_pieces(right, strength + 1)]
        case ast.BoolOp(op=joint, values=parts):
            sign, strength = SIGNS[type(joint)]
            pieces = _joined(parts, f" {sign} ", strength)
        case ast.Compare(left=left, ops=ops, comparators=others):
            strength, pieces = 3, _pieces(left, 4)
            for comparison, other in zip(ops, others, strict=True):
                pieces += [f" {SIGNS[type(comparison)][0]} ", *_pieces(other, 4)]
    return ["(", *pieces, ")"] if strength < binding else pieces


def _joined(nodes: list[ast.expr], joint: str, binding: int) -> list[Piece]:
    return [piece for node in nodes for piece in (joint, *_pieces(node, binding))][1:]
