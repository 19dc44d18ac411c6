"""Puts rules, checks and figures into sentences."""

import re
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from couplewise.engine.rule import Rule
from couplewise.explain.counsel import Counsel
from couplewise.explain.formula import Fact, Operation, Term, operands, table_of
from couplewise.explain.language import capitalised
from couplewise.explain.wording import filled, placeholders
from couplewise.explain.working import Workings, renamings
from couplewise.facts import Vocabulary
from couplewise.result import Candidate, Check, Figure, Result
from couplewise.rules.sides import bare_name

# The details of a warning about the input that quote the user, and so keep their decimal mark.
QUOTED = ("text", "words", "frame", "suggestion")


class Told(NamedTuple):
    """A check in words."""

    working: str  # the comparison with its figures, if it has any
    sentence: str
    text: str  # both, for a reader who sees nothing else


class Narrator(Workings):
    def __init__(self, vocabulary: Vocabulary, lang: str = "en", units: str = "si") -> None:
        super().__init__(vocabulary, lang, units)
        self.counsel = Counsel(self)
        self._told: dict[tuple[Any, ...], Told] = {}
        self._mentions: dict[Rule, tuple[set[str], set[str]]] = {}
        self._worked: dict[Figure, str] = {}

    def check_name(self, check: Check | str) -> str:
        name = check if isinstance(check, str) else check.check
        return capitalised(self.word("checks", name))

    def sentence(self, rule: Rule, inputs: Mapping[str, Figure]) -> str:
        text = self._wording_of(rule)
        if text is None:
            return self._own_text(rule)
        figures = {name: inputs[name] for name in placeholders(text)}
        return filled(text, {name: self.figure(figure) for name, figure in figures.items()})

    def rule_in_general(self, rule: Rule) -> str:
        """A rule's sentence without a drive: each fact stands by its name."""
        text = self._wording_of(rule)
        if text is None:
            return self._own_text(rule)
        names = {name: self.name(bare_name(name)) for name in placeholders(text)}
        return filled(text, {name: f"[{self.in_sentence(told)}]" for name, told in names.items()})

    def briefly(self, figure: Figure) -> str | None:
        """An assumption in a few words, where the wording has them."""
        text = self.worded("briefly", figure.rule.id) if figure.rule else None
        return text and filled(text, {"value": self.figure(figure)})

    def figure(self, figure: Figure) -> str:
        key = self.vocabulary.keys.get(figure.name)
        if key and key.type in ("text", "application", "designations") and figure.value:
            return figure.value if isinstance(figure.value, str) else ", ".join(figure.value)
        return self.value(figure.value, figure.unit, figure.over)

    def input_warning(self, code: str, details: Mapping[str, Any]) -> str:
        mark = self.word("marks", "decimal")
        localised = {
            name: text if name in QUOTED else re.sub(r"(?<=\d)\.(?=\d)", mark, str(text))
            for name, text in details.items()
        }
        return filled(self.word("notices", code), localised)

    def working(self, figure: Figure) -> str:
        """`T_AN = 9550 · P / n = 9550 · 160 kW / 1485 rpm = 1029 Nm (Rated torque of the driving side)`"""
        if figure not in self._worked:
            step = self.step(figure, is_deep=False)
            self._worked[figure] = f"{step.equation} ({step.meaning})" if step.meaning else step.equation
        return self._worked[figure]

    def check_text(self, check: Check) -> str:
        return self.told(check).text

    def told(self, check: Check) -> Told:
        if check.status != "pass" and (check.required is None) != (check.available is None):
            return self._tell(check)  # which figure is missing lies deeper than the key below reaches
        # Most candidates of a long list repeat a check with the same figures.
        read, only_named = self._mentioned(check.definition)
        values = [*map(check.values.get, read), *(check.inputs[name].value for name in only_named)]
        key = (check.definition, check.check, check.status, check.entry, *map(_hashable, values))
        if key not in self._told:
            self._told[key] = self._tell(check)
        return self._told[key]

    def reason(self, check: Check, *, cited: bool = True) -> str:
        """Why a check stands in the way, without the working."""
        rule, told = check.definition, self.told(check)
        if check.required is None or check.available is None or check.status != "fail" or not check.unit:
            text = told.sentence
        else:
            required, available = self.both_sides(check, self.digits_for(check))
            side = "ceiling" if check.is_ceiling else "floor"
            own = None if rule.house else self.worded(f"{side}s", rule.target)
            figures = {"check": self.check_name(check), "required": required, "available": available}
            text = filled(own or self.word("phrases", side), figures)
        return f"{text} [{self.cite_rule(rule)}]" if rule.house and cited else text

    def figures_of(self, check: Check) -> str:
        required, available = self.both_sides(check)
        return self.phrase("against", required=required, available=available)

    def main_reason(self, candidate: Candidate) -> str:
        return self.reason_among(candidate.reasons[0], candidate.reasons)

    def reason_among(self, check: Check, others: list[Check], *, cited: bool = True) -> str:
        """A rule that failed for several entries of a list names them all."""
        rule = check.definition
        entries = tuple(other.entry for other in others if other.definition is rule)
        named = placeholders(self._wording_of(rule) or "")
        if len(entries) == 1 or rule.formula or not set(rule.each[:1]).intersection(named):
            return self.reason(check, cited=cited)
        every = {rule.each[0]: Figure(rule.each[0], rule.each[0], entries, None, "name")}
        return self.sentence(rule, {name: check.inputs[name] for name in named} | every)

    def standing(self, candidate: Candidate) -> str:
        """One sentence on how a candidate fares."""
        return self.main_reason(candidate) if candidate.reasons else self.phrase("passes_all")

    def advice_record(self, result: Result) -> dict[str, Any]:
        return self.counsel.record(result)

    def missing_inputs(self, check: Check) -> list[str]:
        figures = (check.inputs[name] for name in check.definition.needs)
        return [self.name(figure.name) for figure in figures if figure.value is None]

    def _tell(self, check: Check) -> Told:
        rule = check.definition
        if check.status == "not_checked" and (missing := self.missing_inputs(check)):
            sentence = self.phrase("not_given", missing=self.joined(map(self.in_sentence, missing)))
            return Told("", sentence, sentence)
        working, sentence = self.comparison(check), self.sentence(rule, check.inputs)
        if check.status != "pass" and (gaps := self._gaps(check)):
            sentence = f"{self.phrase('no_figure', missing=self.joined(gaps))} {sentence}"
        text = f"{working}. {sentence}" if working else sentence
        if not working and (unsaid := self._unsaid(check)):
            shown = "; ".join(f"{self.symbol(figure.name)}: {self.figure(figure)}" for figure in unsaid)
            text = f"{sentence} ({shown})"
        if rule.house:
            text = f"{text} [{self.cite_rule(rule)}]"
        return Told(working, sentence, text)

    def _unsaid(self, check: Check) -> list[Figure]:
        said = placeholders(self._wording_of(check.definition) or "")
        return [f for f in self.shown_by(check) if f.name not in said and not isinstance(f.value, dict)]

    def _gaps(self, check: Check) -> list[str]:
        """The figures for want of which a comparison could not be made."""
        sides = self.sides(check)
        figures = (figure for side in sides[::2] for figure in _unknown(side)) if sides else ()
        return list(dict.fromkeys(self.in_sentence(self.name(figure.name)) for figure in figures))

    def _mentioned(self, rule: Rule) -> tuple[set[str], set[str]]:
        """The facts in a check's text: those that its rule read, and those that only its sentence names."""
        if rule not in self._mentions:
            named = set(placeholders(self._wording_of(rule) or ""))
            read = {*rule.formula_reads, *rule.needs, *rule.shows, *named.intersection(rule.reads)}
            self._mentions[rule] = read - set(rule.each[:1]), named - read - set(rule.each[:1])
        return self._mentions[rule]

    def _wording_of(self, rule: Rule) -> str | None:
        return None if rule.house or rule.text else self.worded("rules", rule.id)

    def _own_text(self, rule: Rule) -> str:
        if rule.text:
            return self.translated(rule.text, rule.text_de)
        if not rule.house:
            return self.unworded("rules", rule.id)
        if rule.source.reason:
            return self.translated(rule.source.reason, rule.source.reason_de)
        # Its author's own expressions are the only words that such a rule has.
        is_demand = rule.action == "check" and rule.formula
        does = self.phrase("house_requires", formula=rule.formula) if is_demand else ""
        where = self.phrase("house_when", when=rule.when) if rule.when else ""
        return " ".join(filter(None, (does or self.phrase("house_applies"), where)))


def _unknown(term: Term) -> Iterator[Figure]:
    """The deepest figures of a term that have no value."""
    for operand in operands(term):
        figure = table_of(operand)
        if operand.value is None and figure:
            chain, origin = renamings(figure) if isinstance(operand, Fact) else ([figure], None)
            deeper = list(_unknown(origin)) if isinstance(origin, Operation) else []
            yield from deeper or chain[:1]


def _hashable(value: Any) -> Any:
    return tuple(value.items()) if isinstance(value, dict) else value
