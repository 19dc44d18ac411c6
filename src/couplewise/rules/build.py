"""Reads, checks and plans all rules, and gives them as plain data for the cache."""

from dataclasses import asdict, replace
from pathlib import Path
from typing import Any

from couplewise.engine.rule import Rule
from couplewise.errors import KnowledgeError, did_you_mean
from couplewise.facts import Vocabulary
from couplewise.kb import Catalogue
from couplewise.rules.house import admitted
from couplewise.rules.names import Names
from couplewise.rules.planning import plan
from couplewise.rules.reading import read_rules


def build_rulebook(folder: Path, house: Path | None, vocabulary: Vocabulary, catalogue: Catalogue) -> Any:
    rules, checks = read_rules(folder, catalogue)
    if house:
        own, _ = read_rules(house, catalogue, house=True)
        rules += admitted(own, rules, vocabulary, catalogue)
        checks += sorted(rule.target for rule in own if rule.action == "check")
    checks = list(dict.fromkeys(checks))
    _refuse_repeats_and_strays(rules, checks)
    names = Names(vocabulary, catalogue, rules)
    rules = [replace(rule, unit=names.check(rule)) for rule in rules]
    return {
        "rules": [asdict(rule) for rule in rules],
        "checks": checks,
        "units": names.units(),
        "plans": plan(rules, checks, catalogue, vocabulary.keys["product"].choices or ()),
    }


def _refuse_repeats_and_strays(rules: list[Rule], checks: list[str]) -> None:
    seen: dict[str, Rule] = {}
    for rule in rules:
        if seen.setdefault(rule.id, rule) is not rule:
            raise KnowledgeError(
                f"the id is also used at {seen[rule.id].place}", key=rule.id, place=rule.place
            )
        if rule.action == "check" and rule.target not in checks:
            mend = did_you_mean(rule.target, checks) or "Declare it under `checks`."
            raise KnowledgeError(f"unknown check {rule.target!r}", key=rule.id, place=rule.place, mend=mend)
