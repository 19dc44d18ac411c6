"""Formulas and comparisons written out with their figures."""

import ast
import math
from typing import Any

from couplewise.engine.grammar import parse
from couplewise.explain.formula import (
    Constant,
    Fact,
    Lookup,
    Notation,
    Operation,
    Term,
    recomputed,
    resolved,
    table_of,
    unit_of,
)
from couplewise.explain.language import DIGITS, Language
from couplewise.result import Check

MOST_DIGITS = 12
# What holds between the two sides if the requirement is met, and if it is not.
RELATIONS = {ast.Lt: "<≥", ast.LtE: "≤>", ast.Gt: ">≤", ast.GtE: "≥<"}


class Equations(Language):
    def equation(self, term: Term, value: Any, unit: str | None, digits: int = DIGITS) -> str:
        """`T_N · S_t = 930 Nm · 1.45 = 1348.5 Nm`"""
        result = self.quantity(value, unit, digits=digits) if is_number(value) else self.value(value, unit)
        if isinstance(term, Constant):
            return result
        parts = [self.in_symbols(term)]
        if isinstance(term, Operation) and term.value is not None:
            si = self.needs_si(term, unit)
            parts.append(self._notation(lambda operand: self._figure_of(operand, si)).write(term))
            if si:
                parts.append(self.quantity(term.value, unit, si=True))
        return " = ".join(dict.fromkeys([*parts, result] if value is not None else parts))

    def in_symbols(self, term: Term) -> str:
        def written(operand: Fact | Lookup) -> str:
            # A factor without a symbol reads better as its figure, which a step then explains.
            figure = operand.figure if isinstance(operand, Fact) else None
            is_bare = figure and figure.origin == "factor" and not self.own_symbol(figure.name)
            if is_bare and isinstance(term, Operation) and unit_of(operand) is None:
                return self.value(operand.value)
            return self._symbol_of(operand)

        return self._notation(written).write(term)

    def needs_si(self, term: Term, unit: str | None) -> bool:
        """Whether the formula gives another result from US figures, as one with 9550 in it does."""
        if self.units == "si" or not isinstance(term, Operation) or not is_number(term.value):
            return False

        def in_us(operand: Fact | Lookup) -> Any:
            value, own = operand.value, unit_of(operand)
            if isinstance(value, dict):
                return {key: self.converted(entry, own)[0] for key, entry in value.items()}
            return self.converted(value, own)[0] if is_number(value) else None

        by_hand = recomputed(term, in_us)
        return by_hand is None or not math.isclose(by_hand, self.converted(term.value, unit)[0], rel_tol=1e-6)

    def sides(self, check: Check) -> tuple[Term, str, Term] | None:
        """The two sides of a plain inequality that was worked out, and the signs for met and unmet."""
        if check.required is None and check.available is None:
            return None
        match parse(check.definition.formula or "", condition=True):
            case ast.Compare(left=left, ops=[op], comparators=[right]) if type(op) in RELATIONS:
                return resolved(left, check.inputs), RELATIONS[type(op)], resolved(right, check.inputs)
        return None

    def comparison(self, check: Check) -> str:
        """`T_KN ≥ T_N · S_t = 930 Nm · 1.45 = 1348.5 Nm, but T_KN is 1280 Nm (5 % short)`"""
        if not (sides := self.sides(check)):
            return ""
        left, signs, right = sides
        unit, is_met, digits = check.unit, check.status == "pass", self.digits_for(check)
        one, other = (self.equation(side, side.value, unit, digits) for side in (left, right))
        if left.value is None or right.value is None:
            return f"{one} {signs[0]} {other}"
        capacity_leads = check.is_ceiling and signs[0] in ">≥" and isinstance(left, Fact)
        if capacity_leads:
            symbol = self.in_symbols(left)
            value = self.quantity(left.value, unit, digits=digits)
            verdict = self.phrase("and_is" if is_met else "but_is", symbol=symbol, value=value)
            text = f"{symbol} {signs[0]} {other}, {verdict}"
        else:
            text = f"{one} {signs[not is_met]} {other}"
        share = check.utilisation
        if share is None or share < 0 or (not is_met and share <= 1):
            return text
        if is_met:
            return f"{text} ({self.phrase('used', share=self.percent(share))})"
        margin, gap = ("short", 1 - 1 / share) if capacity_leads else ("over", share - 1)
        return f"{text} ({self.phrase(margin, share=self.percent(gap))})"

    def both_sides(self, check: Check, digits: int = DIGITS) -> tuple[str, str]:
        """What is required and what is available."""
        unit = check.unit
        return self.value(check.required, unit, digits=digits), self.value(
            check.available, unit, digits=digits
        )

    def digits_for(self, check: Check) -> int:
        """Enough digits to tell the two sides of a narrow miss apart."""
        one, other = check.required, check.available
        if check.status == "pass" or one is None or other is None or one == other:
            return DIGITS
        for digits in range(DIGITS, MOST_DIGITS):
            required, available = self.both_sides(check, digits)
            if required != available:
                return digits
        return MOST_DIGITS

    def _symbol_of(self, operand: Fact | Lookup) -> str:
        figure = table_of(operand)
        if figure is None:
            return self.value(operand.value)
        if isinstance(operand, Fact) and operand.is_sided and "." in figure.key:
            return f"{self.symbol(figure.name)} ({self.word('owners', figure.key.split('.')[-2])})"
        return self.symbol(figure.name)

    def _figure_of(self, operand: Fact | Lookup, si: bool) -> str:
        value, unit = operand.value, unit_of(operand)
        if isinstance(value, dict):
            entries = (f"{self.value(key)}: {self.quantity(v, unit, si=si)}" for key, v in value.items())
            return f"{{{'; '.join(entries)}}}"
        if isinstance(value, tuple):
            return f"{{{self.value(value, unit)}}}"
        return self.quantity(value, unit, si=si) if is_number(value) else self.value(value, unit)

    def _notation(self, operand: Any) -> Notation:
        return Notation(operand, self.value, lambda function: self.word("functions", function))


def is_number(value: Any) -> bool:
    return isinstance(value, int | float) and not isinstance(value, bool)
