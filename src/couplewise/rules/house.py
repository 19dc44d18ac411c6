"""What house rules may do: add demands and tighten defaults, but never lift a rejection or a consult."""

import json
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from couplewise.engine.compiler import compile_value
from couplewise.engine.rule import Rule
from couplewise.engine.trace import Subject
from couplewise.errors import KnowledgeError
from couplewise.facts import Vocabulary
from couplewise.facts.vocabulary import FactKey
from couplewise.kb import Catalogue
from couplewise.rules.sides import targets_of

ABOVE_ALL_OTHERS = 20_000


def admitted(
    house: list[Rule], shipped: list[Rule], vocabulary: Vocabulary, catalogue: Catalogue
) -> list[Rule]:
    """The house rules as they will run. One that could soften a verdict is refused."""
    setters: dict[str, list[Rule]] = {}
    for rule in shipped:
        if rule.sets_fact:
            setters.setdefault(rule.target, []).append(rule)
    taken = {*vocabulary.keys, *catalogue.fields, *catalogue.factors, *setters}
    changeable = sorted(
        name
        for name, key in vocabulary.keys.items()
        if key.severity and {rule.action for rule in setters.get(name, ())} == {"assume"}
    )
    checks = {name for rule in shipped if rule.action == "check" for name in _check_names(rule)}
    rules = []
    for rule in house:
        if rule.action == "check" and rule.status == "pass" and not checks.isdisjoint(_check_names(rule)):
            mend = "It can add a demand under that name, with `require` or another status."
            raise _refusal(rule, f"a house rule cannot pass the catalogue's check `{rule.target}`", mend)
        if rule.cites:
            raise _refusal(rule, "a house rule cannot take a catalogue figure's source", "Leave out `cites`.")
        if rule.action == "assume" and rule.target in changeable:
            rule = _tightened(rule, vocabulary.keys[rule.target], setters)
        elif rule.sets_fact and rule.target in taken:
            mend = f"It may add a `check`, or `assume` a more severe {', '.join(changeable)}."
            raise _refusal(rule, f"a house rule cannot set `{rule.target}`", mend)
        rules.append(rule)
    return rules


def refuse_defaults_by_product(rules: Sequence[Rule], plans: Any, vocabulary: Vocabulary) -> None:
    """A default that waited for a family would hold back every rule that reads it."""
    late = {number for plan in plans["families"].values() for stage in plan["stages"] for number in stage}
    for number, rule in enumerate(rules):
        if rule.house and rule.target in vocabulary.keys and rule.sets_fact and number in late:
            cause = f"a default for `{rule.target}` describes the drive, so it cannot depend on the product"
            raise _refusal(rule, cause, "Leave out `families`, and name only drive facts in `when`.")


def _tightened(rule: Rule, key: FactKey, setters: dict[str, list[Rule]]) -> Rule:
    """A house default applies only where a shipped one would, and is never the milder of the two."""
    value = _constant(rule, key)
    shipped = setters[key.name]
    formula = json.dumps(value)
    for default in shipped:
        usual = _usual_value(default, setters)
        if usual is not None and _severity(value, key) < _severity(usual, key):
            cause = f"the default {_shown(value)} for `{key.name}` is milder than the shipped {_shown(usual)}"
            mend = f"A house default may only be more severe ({_direction(key)})."
            raise _refusal(rule, cause, mend)
        if default.formula_reads and key.kind == "number":
            formula = f"{'max' if key.severity == 'rising' else 'min'}({default.formula}, {formula})"
    shared = tuple(term for term in shipped[0].terms if all(term in other.terms for other in shipped))
    if key.severity_for and not set(rule.products) <= set(key.severity_for):
        cause = f"the default for `{key.name}` can be changed only for {', '.join(key.severity_for)}"
        raise _refusal(rule, cause, "For other products no value of it is the more severe one.")
    return replace(
        rule,
        formula=formula,
        formula_reads=tuple(dict.fromkeys(name for default in shipped for name in default.formula_reads)),
        terms=shared + rule.terms,
        products=rule.products or key.severity_for,
        priority=rule.priority + ABOVE_ALL_OTHERS,
    )


def _constant(rule: Rule, key: FactKey) -> Any:
    if rule.formula in (key.choices or ()):
        return rule.formula
    value: Any = None if rule.formula_reads else _evaluated(rule, {})
    if key.choices:
        fits, wanted = value in key.choices, f"one of {', '.join(key.choices)}"
    elif key.kind == "flag":
        fits, wanted = isinstance(value, bool), "true or false"
    else:
        fits, wanted = type(value) in (int, float) and abs(value) < 1e9, f"a number ({key.unit or 'no unit'})"
    if not fits:
        raise _refusal(rule, f"a house default for `{key.name}` must be {wanted}, not {rule.formula}", None)
    return value


def _usual_value(default: Rule, setters: dict[str, list[Rule]]) -> Any:
    """What a shipped default gives for a drive that states nothing."""
    read = (name for name in default.formula_reads if name in setters)
    return _evaluated(default, {name: _usual_value(setters[name][0], setters) for name in read})


def _evaluated(rule: Rule, facts: dict[str, Any]) -> Any:
    return compile_value(rule.formula or "")([Subject(facts)])[0]


def _severity(value: Any, key: FactKey) -> float:
    if isinstance(key.severity, tuple):
        return key.severity.index(value) if value in key.severity else -1
    return float(value if key.severity == "rising" else -value)


def _direction(key: FactKey) -> str:
    if isinstance(key.severity, tuple):
        return f"from mild to severe: {', '.join(key.severity)}"
    words = ("true", "false") if key.kind == "flag" else ("higher", "lower")
    return words[key.severity == "falling"]


def _shown(value: Any) -> str:
    return f"{value:g}" if isinstance(value, float) else json.dumps(value)


def _check_names(rule: Rule) -> set[str]:
    return {name.lower() for name in targets_of(rule)}


def _refusal(rule: Rule, cause: str, mend: str | None) -> KnowledgeError:
    return KnowledgeError(cause, key=rule.id, place=rule.place, mend=mend)
