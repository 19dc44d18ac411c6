"""Which facts can sway some checks when the drive leaves most facts unknown.

Without a torque, `T_KN >= T_Ex` comes out the same whatever T_KN is, so sizes need not be told apart by it.
"""

import ast
from collections.abc import Iterable, Sequence

from couplewise.engine.functions import FUNCTIONS
from couplewise.engine.grammar import name_of, parse
from couplewise.engine.rule import Rule
from couplewise.rules.sides import bare_name


class Relevance:
    def __init__(self, rules: Sequence[Rule], unknown: set[str], tabulated: set[str]) -> None:
        """`rules` in running order; `unknown`: what no candidate will know; `tabulated`: what tables give."""
        self._unknown = set(unknown)
        self._setters: dict[str, list[Rule]] = {}
        for rule in rules:
            if rule.sets_fact:
                self._setters.setdefault(rule.target, []).append(rule)
        for name, setters in self._setters.items():
            if name not in tabulated and all(self._is_unknown(parse(rule.formula or "")) for rule in setters):
                self._unknown.add(name)
        self.by_value: set[str] = set()
        self.by_presence: set[str] = set()

    def follow(self, rule: Rule, named_in_sentence: Iterable[str] = ()) -> None:
        for text in filter(None, (rule.formula, *(term.text for term in rule.terms))):
            self._visit(parse(text, condition=True))
        for name in filter(None, (*rule.needs, *rule.each[1:], rule.cites, *named_in_sentence)):
            self._read(name)

    def _visit(self, node: ast.expr) -> None:
        if self._is_unknown(node):
            return
        match node:
            case _ if name := name_of(node):
                self._read(name)
            case ast.Compare(left=left, comparators=[right]) if any(map(self._is_unknown, (left, right))):
                pass
            case ast.Call(func=ast.Name(id="known"), args=[ast.Name(id=name)]) if name not in self._setters:
                self.by_presence.add(name)
            case _:
                for child in _operands(node):
                    self._visit(child)

    def _read(self, name: str) -> None:
        name = bare_name(name)
        if name not in self.by_value and name not in self._unknown:
            self.by_value.add(name)
            for rule in self._setters.get(name, ()):
                self.follow(rule)

    def _is_unknown(self, node: ast.expr) -> bool:
        if name := name_of(node):
            return bare_name(name) in self._unknown
        match node:
            case ast.Call(func=ast.Name(id="either")):
                return all(map(self._is_unknown, _operands(node)))
            case ast.Call(func=ast.Name(id=called)) if not FUNCTIONS[called].tolerant:
                return any(map(self._is_unknown, _operands(node)))
            case ast.BinOp():
                return any(map(self._is_unknown, _operands(node)))
        return False


def _operands(node: ast.expr) -> list[ast.expr]:
    children = node.args if isinstance(node, ast.Call) else ast.iter_child_nodes(node)
    return [child for child in children if isinstance(child, ast.expr)]
