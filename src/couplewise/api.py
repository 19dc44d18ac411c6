"""The Python interface. The command line and the web app call these."""

import os
from collections.abc import Mapping
from typing import Any

from couplewise.errors import InputError
from couplewise.explain.narrator import Narrator
from couplewise.explain.wording import LANGUAGES
from couplewise.facts import read_drive
from couplewise.kb.designation import Match
from couplewise.knowledge import HouseRules, Knowledge, load_knowledge
from couplewise.listing import CatalogueItem, listed
from couplewise.result import Result
from couplewise.selector import Selector

DriveSource = Mapping[str, Any] | str | os.PathLike[str] | None
UNIT_SYSTEMS = ("si", "us")


def select(
    drive: DriveSource,
    all: bool = False,
    *,
    overrides: Mapping[str, Any] | None = None,
    rules: HouseRules = None,
    lang: str = "en",
    units: str = "si",
) -> Result:
    """The best candidate of each family for a drive (a mapping or a path); with `all`, every one."""
    knowledge = load_knowledge(rules)
    selector = Selector(knowledge, narrator_for(knowledge, lang, units))
    return selector.select(read_drive(drive, knowledge.vocabulary, overrides), every=all)


def why(
    drive: DriveSource,
    designation: str,
    *,
    overrides: Mapping[str, Any] | None = None,
    rules: HouseRules = None,
    lang: str = "en",
    units: str = "si",
) -> Result:
    """The whole working for every candidate that fits a designation, accepted or not."""
    knowledge = load_knowledge(rules)
    matches = _found(knowledge, designation)
    # The designation says what kind of product is meant.
    product = matches[0].item.family.product
    with_product = {**(overrides or {}), "product": product}
    is_default = product == knowledge.vocabulary.default_product
    read = read_drive(drive, knowledge.vocabulary, overrides if is_default else with_product)
    if read.values.get("product", product) != product:
        read = read_drive(drive, knowledge.vocabulary, with_product)
    return Selector(knowledge, narrator_for(knowledge, lang, units)).why(read, designation, matches)


def catalogue(designation: str | None = None) -> list[CatalogueItem]:
    """The products that fit a designation, or all of them."""
    knowledge = load_knowledge()
    if designation is None:
        matches = [
            Match.whole(item) for family in knowledge.catalogue.families.values() for item in family.items
        ]
    else:
        matches = _found(knowledge, designation)
    return [listed(match, knowledge.catalogue) for match in matches]


def narrator_for(knowledge: Knowledge, lang: str = "en", units: str = "si") -> Narrator:
    for key, value, choices in (("lang", lang, LANGUAGES), ("units", units, UNIT_SYSTEMS)):
        if value not in choices:
            raise InputError("not offered", key=key, value=value, mend=f"Use {' or '.join(choices)}.")
    return Narrator(knowledge.vocabulary, lang, units)


def _found(knowledge: Knowledge, designation: object) -> list[Match]:
    if not isinstance(designation, str):
        raise InputError("must be text", key="designation", value=designation)
    return knowledge.designations.find(designation)
