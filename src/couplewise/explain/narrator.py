"""Puts figures, checks and rules into words."""

import functools
import math
from collections.abc import Mapping
from typing import Any

from jinja2 import Template
from jinja2.sandbox import SandboxedEnvironment

from couplewise.engine.rule import Rule
from couplewise.explain.formula import Formula, formula_of
from couplewise.explain.wording import load_wording
from couplewise.facts import Vocabulary
from couplewise.result import Check, Figure
from couplewise.source import Source

SENTENCES = SandboxedEnvironment(autoescape=False)
SIGNIFICANT_DIGITS = 5


@functools.cache
def _template(text: str) -> Template:
    return SENTENCES.from_string(text)


class Narrator:
    def __init__(self, vocabulary: Vocabulary, lang: str = "en", units: str = "si") -> None:
        self.lang = lang
        self.units = units
        self._vocabulary = vocabulary
        self._wording = load_wording()

    def word(self, section: str, name: str, default: str | None = None) -> str:
        entry = self._wording.get(section, {}).get(name)
        return entry[self.lang] if entry else name if default is None else default

    def phrase(self, name: str, /, **details: object) -> str:
        return _template(self.word("phrases", name)).render(details)

    def check_name(self, check: Check) -> str:
        return self.word("checks", check.check, self.word("checks", check.definition.target, check.check))

    def number(self, value: float) -> str:
        if not math.isfinite(value):
            return "∞"
        digits = max(0, SIGNIFICANT_DIGITS - 1 - math.floor(math.log10(abs(value)))) if value else 0
        text = f"{value:.{digits}f}"
        text = text.rstrip("0").rstrip(".") if digits else text
        return text.replace(".", ",") if self.lang == "de" else text

    def value(self, value: Any, unit: str | None = None) -> str:
        if value is None or isinstance(value, bool):
            return self.word("phrases", {None: "unknown", True: "yes", False: "no"}[value])
        if isinstance(value, str):
            return self.word("values", value)
        if isinstance(value, dict):
            return ", ".join(f"{self.value(key)}: {self.value(entry, unit)}" for key, entry in value.items())
        if isinstance(value, tuple | list):
            return ", ".join(self.value(entry, unit) for entry in value)
        if self.units == "us":
            value, unit = self._vocabulary.to_us(value, unit)
        return self.number(value) + (unit if unit == "°" else f" {unit}" if unit else "")

    def cite(self, source: Source | None) -> str:
        if source is None:
            return ""
        if source.page is None and source.basis == "policy":
            return self.word("bases", "policy")
        parts = [self.phrase("page", page=source.page) if source.page else source.title]
        return ", ".join(parts if source.basis == "printed" else [*parts, self.word("bases", source.basis)])

    def sentence(self, rule: Rule, inputs: Mapping[str, Figure]) -> str:
        text = self.word("rules", rule.id, "")
        if "{" not in text:
            return text
        told: dict[str, Any] = {}
        for name, figure in inputs.items():
            told[name.replace(".", "_")] = self.value(figure.value, figure.unit)
        return _template(text).render(told)

    def input_warning(self, code: str, details: Mapping[str, Any]) -> str:
        return _template(self.word("notices", code)).render(details)

    def working(self, figure: Figure) -> str:
        """`T_AN = 9550 · power / speed = 9550 · 160 kW / 1485 rpm = 1029 Nm`"""
        steps = [figure.key]
        if figure.rule and figure.rule.formula and figure.inputs:
            formula = formula_of(figure.rule.formula)
            steps += [formula.written(str, self.number), self._substituted(formula, figure.inputs)]
        return " = ".join(dict.fromkeys([*steps, self.value(figure.value, figure.unit)]))

    def check_text(self, check: Check) -> str:
        rule = check.definition
        if check.status == "not_checked" and rule.needs:
            missing = (figure.key for name in rule.needs if (figure := check.inputs[name]).value is None)
            return self.phrase("not_given", missing=", ".join(missing))
        sentence = self.sentence(rule, check.inputs)
        formula = formula_of(rule.formula) if rule.formula else None
        if not formula or (check.required is None and check.available is None):
            return sentence
        sides = [
            " = ".join(dict.fromkeys([side.written(str, self.number), self._substituted(side, check.inputs)]))
            for side in formula.sides
        ]
        demand, capacity = (self.value(value, check.unit) for value in (check.required, check.available))
        return f"{formula.written(str, self.number)}: {'; '.join(sides)}; {demand} / {capacity}. {sentence}"

    def _substituted(self, formula: Formula, inputs: Mapping[str, Figure]) -> str:
        def fact(name: str) -> str:
            figure = inputs[name]
            return name if isinstance(figure.value, dict) else self.value(figure.value, figure.unit)

        return formula.written(fact, self.number)
