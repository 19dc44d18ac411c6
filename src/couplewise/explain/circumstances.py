"""The parts of a report about the drive: how it was read, what was assumed, and what to ask next."""

import re
from collections.abc import Sequence

from couplewise.explain.blocks import Cell, Column, Note, Table, headed
from couplewise.explain.narrator import Narrator
from couplewise.facts import Reading
from couplewise.guidance import Question
from couplewise.result import Candidate, Figure, Result

TITLE_KEY = "name"
ROWS_NAMED = 2


class Circumstances:
    def __init__(self, result: Result, say: Narrator) -> None:
        self._result = result
        self._say = say
        self._readings = [r for key, r in result.drive.readings.items() if key != TITLE_KEY]

    @property
    def title(self) -> str:
        return str(self._result.drive.values.get(TITLE_KEY) or "")

    def input_table(self) -> Table:
        say = self._say
        columns = [
            Column(say.phrase("input"), "name"),
            Column(style="formula"),
            Column(say.phrase("read_as")),
            Column(say.phrase("written_as"), "cite"),
        ]
        rows = [
            [
                Cell(say.name(r.key)),
                Cell(say.own_symbol(r.key) or ""),
                Cell(self._read_as(r)),
                Cell(self._origin(r)),
            ]
            for r in self._readings
        ]
        return Table(columns, rows, is_narrow=True).without_empty_columns()

    def inputs(self, *, symbols: bool) -> list[str]:
        """`P = 223.71 kW (300 hp)`, or without symbols `Power: 223.71 kW (300 hp)`"""
        say, told = self._say, []
        for reading in self._readings:
            symbol, name = say.own_symbol(reading.key), say.name(reading.key)
            start = f"{name}:" if not symbols else f"{symbol} =" if symbol else f"{say.in_sentence(name)}:"
            origin = self._origin(reading)
            told.append(f"{start} {self._read_as(reading)}{f' ({origin})' if origin else ''}")
        return told

    def warnings(self) -> list[Note]:
        say, result = self._say, self._result
        misread = [
            Note(say.input_warning(warning.code, warning.details), say.name(warning.key), "warn")
            for warning in result.drive.warnings
        ]
        return misread + [
            Note(say.sentence(rule, inputs), say.phrase("warning"), "warn", say.cite_rule(rule))
            for rule, inputs, _ in result.notices
        ]

    def assumed(self, candidates: Sequence[Candidate]) -> list[Figure]:
        """Those of the candidates' working, and the defaults that kept other rules from applying."""
        used = [figure for candidate in candidates for figure in candidate.assumptions]
        defaults = (
            figure
            for figure in self._result.facts.values()
            if figure.origin == "assumed" and (figure in used or self._is_general(figure))
        )
        in_order = {key: position for position, key in enumerate(self._say.vocabulary.keys)}
        distinct = {(figure.key, figure.rule, repr(figure.value)): figure for figure in (*defaults, *used)}
        return sorted(distinct.values(), key=lambda figure: in_order.get(figure.key, len(in_order)))

    def assumption_table(self, candidates: Sequence[Candidate]) -> Table:
        say = self._say
        columns = headed(say, figure="name", value="formula", reason="", source="cite")
        rows = [
            [
                Cell(say.meaning(f)),
                Cell(say.figure(f)),
                Cell(say.sentence(f.rule, f.inputs)),
                Cell(say.cite_figure(f)),
            ]
            for f in self.assumed(candidates)
            if f.rule
        ]
        return Table(columns, rows)

    def assumptions(self, candidates: Sequence[Candidate]) -> list[str]:
        """Each in a few words."""
        say, told = self._say, []
        for figure in self.assumed(candidates):
            assert figure.rule
            text = say.briefly(figure) or f"{say.in_sentence(say.meaning(figure))} {say.figure(figure)}"
            told.append(f"{text} [{say.cite_rule(figure.rule)}]" if figure.rule.house else text)
        return list(dict.fromkeys(told))

    def questions(self) -> list[Question]:
        """Facts that belong together make one question."""
        asked: dict[frozenset[str], Question] = {}
        for question in self._result.questions:
            asked.setdefault(frozenset((question.key, *question.together_with)), question)
        return list(asked.values())

    def _is_general(self, figure: Figure) -> bool:
        assert figure.rule
        key = self._say.vocabulary.keys.get(figure.name)
        product = self._result.facts["product"].value
        applies = key is not None and product in (key.products or (self._say.vocabulary.default_product,))
        return figure.rule.house or (applies and self._say.briefly(figure) is not None)

    def _read_as(self, reading: Reading) -> str:
        say = self._say
        text = say.figure(Figure(reading.key, reading.key, reading.value, reading.unit, "given"))
        rows = self._result.drive.values.get(f"{reading.key}_rows")
        if isinstance(rows, tuple) and len(rows) > ROWS_NAMED:
            return say.phrase("taken_as_worst", text=text, count=len(rows))
        if rows and say.value(rows).casefold().rstrip("s") != text.casefold().rstrip("s"):
            return say.phrase("taken_as", text=text, rows=say.value(rows))
        return text

    def _origin(self, reading: Reading) -> str:
        """What the user wrote, where the value no longer shows it."""
        say, value = self._say, reading.value
        if reading.from_key:
            return say.phrase("from_input", name=say.in_sentence(say.name(reading.from_key)))
        if isinstance(value, float):
            number = re.escape(f"{say.converted(value, reading.unit)[0]:.10g}").replace(r"\.", "[.,]")
            is_evident = bool(re.match(rf"\+?{number}([.,]?0*)?(?![\d.,/]\d)(?!\d)", reading.text))
        else:
            spellings = (
                str(value),
                " ".join(map(str, value)) if isinstance(value, tuple) else say.value(value),
            )
            is_evident = _letters(reading.text) in map(_letters, (*spellings, self._read_as(reading)))
        if is_evident:
            return ""
        is_bare = reading.unit and re.fullmatch(r"[-+\d.,]+", reading.text)
        return say.phrase("quoted", text=reading.text) + (f" {reading.unit}" if is_bare else "")


def _letters(text: str) -> str:
    return re.sub(r"[\W_]", "", text.casefold())
