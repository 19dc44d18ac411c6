"""Working that can be redone on paper: the steps that lead to a figure or a check."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import Any

from couplewise.engine.grammar import parse
from couplewise.explain.equations import Equations, is_number
from couplewise.explain.formula import (
    Fact,
    Lookup,
    Operation,
    Term,
    operands,
    resolved,
    table_of,
    unit_of,
)
from couplewise.explain.lookups import entry_read
from couplewise.result import Check, Figure


@dataclass(frozen=True)
class Step:
    """One figure of a derivation, with the steps that it rests on."""

    equation: str  # `T_S = T_AS · M_A · S_A = 2058 Nm · 0.7 · 1.8 = 2593.1 Nm`
    meaning: str
    cite: str
    origin: str  # given, assumed, derived, catalogue or factor
    figures: tuple[Figure, ...]  # itself, then those that it merely took over
    is_repaired: bool = False
    steps: tuple["Step", ...] = ()


def renamings(figure: Figure) -> tuple[list[Figure], Term | None]:
    """A figure and those that it merely takes over, and the term that the last of them comes from."""
    chain = [figure]
    while (rule := chain[-1].rule) and rule.formula:
        term = resolved(parse(rule.formula), chain[-1].inputs)
        if not isinstance(term, Fact):
            return chain, term
        chain.append(term.figure)
    return chain, None


class Workings(Equations):
    def steps_of(self, check: Check) -> list[Step]:
        """The figures that decide a check. Those that only chose the rule are left out."""
        sides = self.sides(check)
        steps = [step for side in sides[::2] for step in self._steps_under(side, check.unit)] if sides else []
        return _distinct([*steps, *map(self.step, self.shown_by(check))])

    def shown_by(self, check: Check) -> list[Figure]:
        """The figures that a rule asks to have shown, and those of a requirement that is no inequality."""
        rule = check.definition
        if check.status == "not_checked" and rule.needs:
            return []
        names = rule.shows if self.sides(check) else (*rule.formula_reads, *rule.shows)
        figures = (check.inputs[name] for name in dict.fromkeys(names))
        return [figure for figure in figures if figure.value is not None and figure.origin != "name"]

    def cite_check(self, check: Check) -> str:
        """A ruling of ours that names no page is cited with the page of the figure that it judges."""
        source = check.source
        if check.definition.house:
            return self.cite_rule(check.definition)
        if source.basis == "policy" and not source.page:
            read = (renamings(figure)[0][-1] for figure in check.inputs.values() if figure.value is not None)
            judged = next((figure.source for figure in read if figure.origin == "catalogue"), None)
            if judged and judged.page:
                source = replace(judged, basis=source.basis)
        return self.cite(source)

    def step(
        self, figure: Figure, *, is_sided: bool = False, also_si: bool = False, is_deep: bool = True
    ) -> Step:
        chain, term = renamings(figure)
        last = chain[-1]
        symbol = self._symbol_of(Fact(figure, is_sided))
        value = self._stated(figure.value, figure.unit, figure.over, also_si=also_si)
        cited, meaning = last, self.meaning(last)
        if isinstance(term, Operation) and term.value is not None:
            value = self.equation(term, figure.value, figure.unit)
            if also_si and not self.needs_si(term, figure.unit):
                value += self._in_si(figure.value, figure.unit)
        elif isinstance(term, Lookup):
            cited = _tabulated(term) or last
            meaning = self._with_entry(meaning, term)
        is_assumed = any(link.origin == "assumed" for link in chain)
        return Step(
            equation=f"{symbol} = {value}" if is_number(figure.value) else f"{symbol}: {value}",
            meaning="" if meaning.casefold() == symbol.casefold() else meaning,
            cite=self.cite_figure(cited),
            origin="assumed" if is_assumed else cited.origin,
            figures=tuple(chain),
            is_repaired=cited.is_repaired,
            steps=tuple(self._steps_beneath(term, figure.unit)) if is_deep else (),
        )

    def meaning(self, figure: Figure) -> str:
        """A figure's name, and whose it is."""
        owners = (self.word("owners", owner) for owner in figure.key.split(".")[:-1])
        return ", ".join([self.name(figure.name), *owners])

    def cite_figure(self, figure: Figure) -> str:
        if figure.origin == "given":
            return self.word("origins", "given") if figure.value is not None else ""
        return self.cite_rule(figure.rule) if figure.rule else self.cite(figure.source)

    def _steps_beneath(self, term: Term | None, unit: str | None) -> list[Step]:
        if not isinstance(term, Lookup):
            return self._steps_under(term, unit) if term else []
        keys = [step for key in term.keys for step in self._steps_under(key, None)]
        table = term.table
        if isinstance(table, Fact) and table.figure.rule:
            table = renamings(table.figure)[1] or table
        # The meaning already gives the key's value, so only a key that was worked out needs a step.
        worked_out = [step for step in keys if step.steps]
        return worked_out + (self._steps_beneath(table, None) if isinstance(table, Lookup) else [])

    def _steps_under(self, term: Term, unit: str | None) -> list[Step]:
        also_si = self.needs_si(term, unit)
        return _distinct(
            self.step(operand.figure, is_sided=operand.is_sided, also_si=also_si)
            if isinstance(operand, Fact)
            else self._entry_step(operand, also_si)
            for operand in operands(term)
        )

    def _entry_step(self, lookup: Lookup, also_si: bool) -> Step:
        table = _tabulated(lookup) or table_of(lookup)
        value = self._stated(lookup.value, unit_of(lookup), None, also_si=also_si)
        return Step(
            equation=f"{self._symbol_of(lookup)} = {value}",
            meaning=self._with_entry(self.meaning(table), lookup) if table else "",
            cite=self.cite_figure(table) if table else "",
            origin=table.origin if table else "derived",
            figures=(table,) if table else (),
            is_repaired=bool(table and table.is_repaired),
            steps=tuple(self._steps_beneath(lookup, None)),
        )

    def _with_entry(self, meaning: str, lookup: Lookup) -> str:
        table = table_of(lookup)
        earlier = renamings(table)[1] if table else None
        entry = ", ".join([*(entry_read(self, earlier) if earlier else ()), *entry_read(self, lookup)])
        row = self.value(table.row) if table and table.row else ""
        return f"{meaning}: {' '.join(filter(None, (row, entry)))}" if entry else meaning

    def _stated(self, value: Any, unit: str | None, over: str | None, *, also_si: bool) -> str:
        return self.value(value, unit, over) + (self._in_si(value, unit) if also_si else "")

    def _in_si(self, value: Any, unit: str | None) -> str:
        differs = is_number(value) and self.converted(value, unit)[1] != unit
        return f" = {self.quantity(value, unit, si=True)}" if differs else ""


def flattened(
    steps: Iterable[Step], seen: set[tuple[str, str]], depth: int = 0
) -> Iterator[tuple[int, Step]]:
    """A derivation line by line with its depth. `seen` holds the steps that the page already shows."""
    for step in steps:
        if (step.equation, step.meaning) not in seen:
            seen.add((step.equation, step.meaning))
            yield depth, step
            yield from flattened(step.steps, seen, depth + 1)


def _tabulated(lookup: Lookup) -> Figure | None:
    """The printed table behind a look-up, also where a rule took a row out of it first."""
    table = table_of(lookup)
    if table is None:
        return None
    chain, earlier = renamings(table)
    if isinstance(earlier, Lookup):
        return _tabulated(earlier)
    return chain[-1] if chain[-1].source and not chain[-1].rule else None


def _distinct(steps: Iterable[Step]) -> list[Step]:
    return list({(step.equation, step.meaning): step for step in steps}.values())
