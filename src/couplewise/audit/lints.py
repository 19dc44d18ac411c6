"""Faults in knowledge that loads: what lacks a source or wording, can never apply, or conflicts."""

import functools
import itertools
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from couplewise.audit.contradictions import contradiction
from couplewise.audit.grid import members_of
from couplewise.audit.inventory import sourced
from couplewise.engine.chaining import Chainer
from couplewise.engine.matcher import chosen_matcher
from couplewise.engine.rule import Rule, Term
from couplewise.engine.trace import Subject
from couplewise.explain.wording import Wording, placeholders
from couplewise.kb import KEYS
from couplewise.kb.catalogue import placeholders as named_in_code
from couplewise.knowledge import Knowledge
from couplewise.rules.rulebook import BULK, CHOSEN_HUBS, PARTNER, PARTNER_DRIVE, SHAFT_FACTS
from couplewise.rules.sides import bare_name, targets_of

RESERVED = "house"  # shipped names never begin so, which keeps such house rules loadable in later releases
# Keys that the reading of a drive, or the choice of candidates, uses up.
READ_WITHOUT_RULES = ("text", "designations", "application", "motor_frame")


class Finding(NamedTuple):
    lint: str
    subject: str
    place: str = ""
    detail: str = ""  # the other rule, the terms or the name concerned


class Linter:
    def __init__(self, knowledge: Knowledge, wording: Wording) -> None:
        self._knowledge = knowledge
        self._wording = wording
        self._catalogue = knowledge.catalogue
        self._rules = list(knowledge.rulebook.rules.values())
        self._chainer = Chainer(chosen_matcher())
        self._scope: dict[Rule, set[str]] = {rule: set() for rule in self._rules}
        self._by_target: dict[tuple[str, str], list[Rule]] = {}
        for name, family in self._catalogue.families.items():
            stages = knowledge.rulebook.plans[name].stages
            for rule in itertools.chain(knowledge.rulebook.drive_rules[family.product], *stages):
                self._scope[rule].add(name)
        for rule in self._rules:
            kind = "fact" if rule.sets_fact else rule.action
            self._by_target.setdefault((kind, rule.target), []).append(rule)
        self._handed: dict[str, str] = knowledge.factors[PARTNER_DRIVE]
        self._declared = {"family", "hub", *KEYS, *self._catalogue.fields, *self._catalogue.factors}
        self._constant = {name for name in self._declared - self._handed.keys() if not self._setters(name)}
        self._subjects = functools.cache(self._subjects_of)

    def findings(self) -> list[Finding]:
        unreachable = (next(self._unreachable(rule), None) for rule in self._rules)
        return [
            *self._without_source(),
            *filter(None, unreachable),
            *self._never_set(),
            *self._never_read(),
            *self._conflicts(),
            *self._wording_faults(),
            *self._reserved_names(),
        ]

    def _without_source(self) -> Iterator[Finding]:
        for entry in sourced(self._knowledge):
            source = entry.source
            is_placed = source.page or source.section
            if source.basis in ("printed", "older_edition", "inferred") and not is_placed:
                yield Finding("no_source", entry.title, entry.place, source.title)

    def _unreachable(self, rule: Rule) -> Iterator[Finding]:
        if not self._scope[rule]:
            yield _about(rule, "no_family")
        if terms := contradiction(rule.terms, self._knowledge.factors, self._chainer):
            yield _about(rule, "contradictory", " and ".join(term.text for term in terms))
        ahead = [other for other in self._rivals(rule) if _always_first(other, rule)]
        if ahead and self._scope[rule] <= set().union(*map(self._scope.__getitem__, ahead)):
            yield _about(rule, "shadowed", ", ".join(other.id for other in ahead))
        terms = [term for term in rule.terms if self._constant.issuperset(term.reads)]
        families = (name for name in self._catalogue.families if name in self._scope[rule])
        if terms and not any(self._meeting(terms, family) for family in families):
            yield _about(rule, "no_candidate", " and ".join(term.text for term in terms))

    def _meeting(self, terms: list[Term], family: str) -> list[Subject]:
        subjects = self._subjects(family)
        for term in terms:
            subjects = self._chainer.holding(term, subjects)
        return subjects

    def _never_set(self) -> Iterator[Finding]:
        """Facts that a rule reads, though no table or rule gives them to any family in its scope."""
        stated = {*self._knowledge.vocabulary.keys, *self._handed}
        for rule in filter(self._scope.get, self._rules):
            scope = self._scope[rule]
            for name in _reads([rule]):
                setters = self._setters(name)
                if name in stated or not (setters or name in self._catalogue.fields):
                    continue
                is_derived = any(scope & self._scope[setter] for setter in setters)
                if not is_derived and not any(self._is_tabulated(name, family) for family in scope):
                    yield _about(rule, "never_set", name)

    def _never_read(self) -> Iterator[Finding]:
        read = {BULK, PARTNER, PARTNER_DRIVE, *_reads(self._rules), *self._handed.values()}
        for family in self._catalogue.families.values():
            read.update(name for own in family.types for name in named_in_code(own.order_code or ""))
        for texts in self._wording["rules"].values():
            read.update(name for text in texts.values() for name in placeholders(text))
        keys = self._knowledge.vocabulary.keys
        for rule in self._rules:
            # Reports show keys and fields, such as a spacer's weight, even if no rule reads them.
            is_shown = rule.target in keys or rule.target in self._catalogue.fields
            if rule.sets_fact and not is_shown and rule.target not in read:
                yield _about(rule, "never_read", rule.target)
        for name in self._catalogue.factors:
            if name not in read:
                yield Finding("never_read", name, "kb/factors", name)
        for name, key in keys.items():
            if key.settable and key.type not in READ_WITHOUT_RULES and name not in read | {"product"}:
                yield Finding("never_read", name, "facts/vocabulary", name)

    def _conflicts(self) -> Iterator[Finding]:
        for rules in self._by_target.values():
            for one, other in itertools.combinations(rules, 2):
                if self._scope[one] & self._scope[other] and (lint := _clash(one, other)):
                    yield _about(other, lint, one.id)

    def _wording_faults(self) -> Iterator[Finding]:
        worded = self._wording
        shipped = [rule for rule in self._rules if not rule.house]
        facts = {*_reads(shipped), *(rule.target for rule in shipped if rule.sets_fact)}
        nameable = {*facts, *self._declared, *self._knowledge.vocabulary.keys, *SHAFT_FACTS, *CHOSEN_HUBS}
        for rule in shipped:
            texts = worded["rules"].get(rule.id, {})
            if not rule.text and not (texts and all(text.strip() for text in texts.values())):
                yield _about(rule, "no_wording", f"rules: {rule.id}")
            named = {name for text in texts.values() for name in placeholders(text)}
            for name in sorted(named - {*rule.reads, *rule.each[:1]}):
                if bare_name(name) not in nameable:
                    yield _about(rule, "wording_names_unknown", name)
        checks = {name for rule in shipped if rule.action == "check" for name in targets_of(rule)}
        for section, names in (("checks", checks), ("names", facts)):
            for name in sorted(names - worded[section].keys()):
                yield Finding("no_wording", name, "explain/wording", f"{section}: {name}")
        for name in sorted(worded["rules"].keys() - {rule.id for rule in shipped}):
            yield Finding("wording_unused", name, "explain/wording")

    def _reserved_names(self) -> Iterator[Finding]:
        names = [name for rule in self._rules if not rule.house for name in (rule.id, rule.target)]
        names += [*self._catalogue.fields, *self._catalogue.factors, *self._knowledge.vocabulary.keys]
        for name in names:
            if name.startswith((f"{RESERVED}.", f"{RESERVED}_")):
                yield Finding("reserved_name", name)

    def _setters(self, fact: str) -> list[Rule]:
        return self._by_target.get(("fact", fact), [])

    def _rivals(self, rule: Rule) -> list[Rule]:
        rivals = self._setters(rule.target) if rule.sets_fact else self._by_target[rule.action, rule.target]
        return [other for other in rivals if other is not rule and self._scope[other] & self._scope[rule]]

    def _is_tabulated(self, name: str, family: str) -> bool:
        own = self._catalogue.families[family]
        return name in own.levels or any(name in product_type.facts for product_type in own.types)

    def _subjects_of(self, family: str) -> list[Subject]:
        return [
            Subject(self._knowledge.factors | item.facts | (item.hubs[hub].facts if hub else {}))
            for item, hub in members_of(self._catalogue.families[family])
        ]


def _about(rule: Rule, lint: str, detail: str = "") -> Finding:
    return Finding(lint, rule.id, rule.place, detail)


def _reads(rules: Iterable[Rule]) -> list[str]:
    return list(dict.fromkeys(bare_name(name) for rule in rules for name in rule.reads))


def _covers(one: Rule, other: Rule) -> bool:
    """Whether the first applies whenever the second does."""
    return set(one.terms) <= set(other.terms) and one.each in ((), other.each)


def _always_first(one: Rule, other: Rule) -> bool:
    if one.house != other.house or not _covers(one, other):
        return False
    if other.sets_fact:
        return one.priority > other.priority
    return other.otherwise and one.each == other.each and (not one.otherwise or one.priority > other.priority)


def _clash(one: Rule, other: Rule) -> str | None:
    if (
        one.sets_fact
        or one.house != other.house
        or (one.otherwise, one.priority) != (other.otherwise, other.priority)
    ):
        return None
    same_terms = _covers(one, other) and _covers(other, one)
    is_advice = one.formula is None and "warn" in (one.status, other.status) and not one.otherwise
    if same_terms and one.formula == other.formula and not is_advice:
        return "repeated" if one.status == other.status else "conflicting"
    if one.action != "check" or not (_covers(one, other) or _covers(other, one)):
        return None
    outright = {rule.status for rule in (one, other) if rule.formula is None}
    # Of two fallbacks with one priority, only the order of their ids would decide.
    return "conflicting" if one.otherwise or outright in ({"pass", "fail"}, {"pass", "consult"}) else None
