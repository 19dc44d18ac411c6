"""Every name that a rule may read, with its kind, and the check of each rule against them."""

import ast
from collections.abc import Sequence

from couplewise.engine.grammar import ExpressionError, parse
from couplewise.engine.kinds import Kind, check_condition, check_words, value_kind
from couplewise.engine.rule import Rule
from couplewise.errors import KnowledgeError, did_you_mean
from couplewise.facts import Vocabulary
from couplewise.kb import KEYS, Catalogue
from couplewise.kb.catalogue import SIDES
from couplewise.rules.rulebook import CHOSEN_HUBS, SHAFT_FACTS, STATED


class Names:
    def __init__(self, vocabulary: Vocabulary, catalogue: Catalogue, rules: Sequence[Rule]) -> None:
        self._kinds = _declared_kinds(vocabulary, catalogue)
        self._fixed = {"family", STATED, *SHAFT_FACTS, *KEYS, *CHOSEN_HUBS, *catalogue.factors}
        self._setters = {rule.target: rule for rule in reversed(rules) if rule.sets_fact}
        self._units = {rule.target: rule.unit for rule in reversed(rules) if rule.sets_fact and rule.unit}

    def units(self) -> dict[str, str]:
        kinds = {name: self.kind_of(name) for name in (*self._kinds, *self._setters)}
        return {name: kind.unit for name, kind in kinds.items() if kind.unit}

    def kind_of(self, name: str) -> Kind:
        owner, dot, fact = name.partition(".")
        if dot and owner in CHOSEN_HUBS:
            return self.kind_of(fact)
        if name not in self._kinds:
            if name not in self._setters:
                mend = did_you_mean(name, [*self._kinds, *self._setters])
                raise ExpressionError(f"unknown name `{name}`. {mend or ''}".strip())
            setter = self._setters[name]
            # A cycle ends here; planning reports it.
            self._kinds[name] = Kind("any")
            try:
                kind = value_kind(parse(setter.formula or ""), self.kind_of)
            except ExpressionError as error:
                raise KnowledgeError(str(error), key=setter.id, place=setter.place) from None
            self._kinds[name] = Kind(kind.name, self._units.get(name))
        return self._kinds[name]

    def check(self, rule: Rule) -> str | None:
        """Refuses a rule whose names or kinds do not fit. Gives the unit of what it sets or compares."""
        try:
            return self._check(rule)
        except ExpressionError as error:
            raise KnowledgeError(str(error), key=rule.id, place=rule.place) from None

    def _check(self, rule: Rule) -> str | None:
        def kind_of(name: str) -> Kind:
            if rule.each and name == rule.each[0]:
                return self.kind_of(rule.each[1])._replace(name="any")
            return self.kind_of(name)

        for name in rule.reads:
            kind_of(name)
        if rule.each and (
            self.kind_of(rule.each[1]).name != "list" or rule.each[0] in self._kinds | self._setters
        ):
            raise ExpressionError("`each` needs a new name and a list")
        for product in rule.products:
            check_words(parse(repr(product)), self.kind_of("product"), "product")
        for term in rule.terms:
            check_condition(parse(term.text, condition=True), kind_of)
        if rule.formula is None:
            return rule.unit
        tree = parse(rule.formula, condition=rule.action == "check")
        if rule.action == "check":
            check_condition(tree, kind_of)
            sides = [tree.left, *tree.comparators] if isinstance(tree, ast.Compare) else []
            return rule.unit or next(filter(None, (value_kind(side, kind_of).unit for side in sides)), None)
        wanted = self.kind_of(rule.target) if rule.sets_fact else Kind("number")
        found = value_kind(tree, kind_of)
        if rule.sets_fact and rule.target in self._fixed:
            raise ExpressionError(f"no rule can set `{rule.target}`")
        if "any" not in (wanted.name, found.name) and wanted.name != found.name:
            raise ExpressionError(f"`{rule.formula}` is a {found.name}, but a {wanted.name} is needed")
        if rule.unit and wanted.unit and rule.unit != wanted.unit:
            raise ExpressionError(f"`{rule.target}` is in {wanted.unit} elsewhere, not in {rule.unit}")
        check_words(tree, wanted, rule.target)
        return wanted.unit


def _declared_kinds(vocabulary: Vocabulary, catalogue: Catalogue) -> dict[str, Kind]:
    kinds = {name: Kind(key.kind, key.unit, key.choices or None) for name, key in vocabulary.keys.items()}
    fields = catalogue.fields | {name: factor.field for name, factor in catalogue.factors.items()}
    for name, field in fields.items():
        if name in kinds:
            raise KnowledgeError("is the name of a drive fact and of a field or factor", key=name, place="kb")
        kinds[name] = Kind(field.kind, field.unit, field.values)
    for key in ("family", "hub", *KEYS):
        words = {name for family in catalogue.families.values() for name in family.names[key]}
        kinds[key] = Kind("text", None, words)
    kinds |= dict.fromkeys(CHOSEN_HUBS, kinds["hub"])
    return kinds | {
        "side": Kind("text", None, SIDES),
        "shaft": Kind("number", "mm"),
        "shaft_keyed": Kind("flag"),
        STATED: Kind("list", None, tuple(vocabulary.keys)),
    }
