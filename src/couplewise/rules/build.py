"""Reads, checks and plans all rules, and gives them as plain data for the cache."""

from dataclasses import asdict, replace
from pathlib import Path
from typing import Any

from couplewise.engine.grammar import ExpressionError
from couplewise.engine.rule import Rule
from couplewise.errors import InputError, KnowledgeError, did_you_mean
from couplewise.facts import Vocabulary
from couplewise.kb import Catalogue
from couplewise.kb.designation import Designations
from couplewise.rules.house import admitted, refuse_defaults_by_product
from couplewise.rules.house_files import House
from couplewise.rules.names import Names
from couplewise.rules.planning import plan
from couplewise.rules.reading import read_house_rules, read_rules
from couplewise.rules.rulebook import PARTNER, PARTNER_DRIVE


def build_rulebook(folder: Path, house: House, vocabulary: Vocabulary, catalogue: Catalogue) -> Any:
    rules, checks = read_rules(folder, catalogue)
    if house:
        own = read_house_rules(house, catalogue)
        rules += admitted(own, rules, vocabulary, catalogue)
        checks += sorted(rule.target for rule in own if rule.action == "check")
    checks = list(dict.fromkeys(checks))
    _refuse_repeats_and_strays(rules, checks)
    names = Names(vocabulary, catalogue, rules)
    rules = [replace(rule, unit=names.check(rule)) for rule in rules]
    _refuse_strange_partners(catalogue, names)
    plans = plan(rules, checks, catalogue, vocabulary.keys["product"].choices or ())
    refuse_defaults_by_product(rules, plans, vocabulary)
    return {
        "rules": [asdict(rule) for rule in rules],
        "checks": checks,
        "units": names.units(),
        "plans": plans,
    }


def _refuse_repeats_and_strays(rules: list[Rule], checks: list[str]) -> None:
    seen: dict[str, Rule] = {}
    for rule in rules:
        if seen.setdefault(rule.id, rule) is not rule:
            cause = f"the id is also used at {seen[rule.id].place}"
            raise KnowledgeError(cause, key=rule.id, place=rule.place)
        if rule.action == "check" and rule.target not in checks:
            mend = did_you_mean(rule.target, checks) or "Declare it under `checks`."
            raise KnowledgeError(f"unknown check {rule.target!r}", key=rule.id, place=rule.place, mend=mend)


def _refuse_strange_partners(catalogue: Catalogue, names: Names) -> None:
    """Each partner must be in the catalogue and stand alone, and what it is told must be known facts."""
    find = Designations(catalogue).find
    for family in (family for family in catalogue.families.values() if PARTNER in family.levels):
        if family.levels[PARTNER] not in ("hub", "all_hubs") or PARTNER_DRIVE not in catalogue.factors:
            cause = f"a partner needs a row with a `hub`, and the factor `{PARTNER_DRIVE}`"
            raise KnowledgeError(cause, key=PARTNER, place=family.name)
        for designation in sorted({row.values.get(PARTNER) or "" for row in family.rows} - {""}):
            try:
                matches = find(designation)
            except InputError:
                matches = []
            if not matches or PARTNER in matches[0].item.family.levels:
                cause = "names no product that can be a partner"
                raise KnowledgeError(cause, key=PARTNER, value=designation, place=family.name)
    if handed := catalogue.factors.get(PARTNER_DRIVE):
        try:
            for name in (*handed.value, *handed.value.values()):
                names.kind_of(name)
        except ExpressionError as error:
            raise KnowledgeError(str(error), key=PARTNER_DRIVE, place="kb/factors") from None
