"""The checked rules in memory, and the order in which they run for each family."""

import hashlib
from enum import IntEnum
from pathlib import Path
from typing import Any

from couplewise.cache import cached
from couplewise.engine.rule import Rule, Term
from couplewise.facts import Vocabulary
from couplewise.folders import ROOT, digest
from couplewise.kb import Catalogue
from couplewise.rules.house_files import House, house_digest
from couplewise.source import Source

CHOSEN_HUBS = ("driver_hub", "load_hub")
SHAFT_FACTS = ("side", "hub", "shaft", "shaft_keyed")
BULK = "bulk"  # the fact that says how large a candidate is, for ranking
STATED = "stated"  # the keys that the user gave, as against those assumed or derived
PARTNER = "partner"  # the field that names the product which a hub belongs to
PARTNER_DRIVE = "partner_drive"  # the factor that says which facts that product is told


class Stage(IntEnum):
    DRIVE = 0
    TYPE = 1
    CANDIDATE = 2
    SHAFT = 3
    ASSEMBLY = 4


class Plan:
    """One family's rules by stage, each stage in running order."""

    def __init__(self, data: dict[str, Any], rules: list[Rule]) -> None:
        self.stages = [[rules[number] for number in stage] for stage in data["stages"]]
        self.fact_stages: dict[str, int] = data["facts"]  # facts of the drive stage are left out
        self.sided = {rules[number] for number in data["sided"]}


class Rulebook:
    def __init__(self, data: dict[str, Any], shipped_digests: str, house: House) -> None:
        self._shipped_digests = shipped_digests
        self.digest = self.digest_with(house)
        self._in_order = [_restored(rule) for rule in data["rules"]]
        self.rules = {rule.id: rule for rule in self._in_order}
        self.checks: dict[str, int] = {name: position for position, name in enumerate(data["checks"])}
        self.units: dict[str, str] = data["units"]
        self.drive_rules: dict[str, list[Rule]] = {
            product: [self._in_order[number] for number in numbers]
            for product, numbers in data["plans"]["drives"].items()
        }
        self.plans = {name: Plan(plan, self._in_order) for name, plan in data["plans"]["families"].items()}

    def digest_with(self, house: House) -> str:
        """Of facts/, kb/, rules/ and these house rules, which need not load."""
        return _joined(self._shipped_digests, house)


def _joined(shipped_digests: str, house: House) -> str:
    return hashlib.sha256(f"{shipped_digests} {house_digest(house)}".encode()).hexdigest()


def _restored(rule: dict[str, Any]) -> Rule:
    fields: dict[str, Any] = {
        name: tuple(value) if isinstance(value, list) else value for name, value in rule.items()
    }
    fields["terms"] = tuple(Term(text, tuple(reads)) for text, reads in rule["terms"])
    fields["source"] = Source(**rule["source"])
    return Rule(**fields)


def load_rulebook(
    vocabulary: Vocabulary, catalogue: Catalogue, house: House = (), root: Path = ROOT
) -> Rulebook:
    def build() -> Any:
        from couplewise.rules.build import build_rulebook

        return build_rulebook(root / "rules", house, vocabulary, catalogue)

    shipped = " ".join([digest(root / "facts"), catalogue.digest, digest(root / "rules")])
    # Under a name of their own, house rules never push the shipped ones out of the cache.
    return Rulebook(cached("house" if house else "rules", _joined(shipped, house), build), shipped, house)
