"""The Python interface. The command line and the web app call these."""

import os
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from couplewise.errors import InputError, require_choice
from couplewise.explain.narrator import Narrator
from couplewise.explain.wording import LANGUAGES
from couplewise.facts import Drive, read_drive
from couplewise.kb.designation import Match
from couplewise.knowledge import HouseRules, Knowledge, load_knowledge
from couplewise.listing import CatalogueItem, listed
from couplewise.ordered import cautioned, completed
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
    read = _read_for(matches[0].item.family.product, drive, overrides, knowledge)
    as_ordered = completed(read, designation, matches[0], knowledge.vocabulary)
    result = Selector(knowledge, narrator_for(knowledge, lang, units)).why(as_ordered, designation, matches)
    # The record keeps the input as given; a replay reads the order code again.
    result = replace(result, drive=replace(as_ordered, given=read.given))
    return cautioned(result, designation, matches[0], knowledge.vocabulary)


def compare(
    drive: DriveSource,
    *designations: str,
    overrides: Mapping[str, Any] | None = None,
    rules: HouseRules = None,
    lang: str = "en",
    units: str = "si",
) -> Result:
    """For each designation the best candidate that fits it; of these, the best first."""
    if len(designations) < 2:
        mend = 'Put each in quotes: "ROTEX 90" "POLY-NORM 100".'
        raise InputError("a comparison needs two designations or more", mend=mend)
    knowledge = load_knowledge(rules)
    found = [_found(knowledge, designation) for designation in designations]
    product = found[0][0].item.family.product
    for designation, matches in zip(designations, found, strict=True):
        if matches[0].item.family.product != product:
            cause = f"not the same kind of product as {designations[0]}"
            raise InputError(cause, key="designation", value=designation)
    selector = Selector(knowledge, narrator_for(knowledge, lang, units))
    read = _read_for(product, drive, overrides, knowledge)
    result = selector.compare(read, dict(zip(designations, found, strict=True)))
    for designation, matches in zip(designations, found, strict=True):
        result = cautioned(result, designation, matches[0], knowledge.vocabulary)
    return result


def catalogue(designation: str | None = None) -> list[CatalogueItem]:
    """The products that fit a designation, or all of them."""
    knowledge = load_knowledge()
    if designation is None:
        families = knowledge.catalogue.families.values()
        matches = [Match.whole(item) for family in families for item in family.items]
    else:
        matches = _found(knowledge, designation)
    return [listed(match, knowledge.catalogue) for match in matches]


def narrator_for(knowledge: Knowledge, lang: str = "en", units: str = "si") -> Narrator:
    require_choice("lang", lang, LANGUAGES)
    require_choice("units", units, UNIT_SYSTEMS)
    return Narrator(knowledge.vocabulary, lang, units)


def _read_for(
    product: str, drive: DriveSource, overrides: Mapping[str, Any] | None, knowledge: Knowledge
) -> Drive:
    """A designation says what kind of product is meant, whatever the drive says."""
    with_product = {**(overrides or {}), "product": product}
    is_default = product == knowledge.vocabulary.default_product
    read = read_drive(drive, knowledge.vocabulary, overrides if is_default else with_product)
    if read.values.get("product", product) != product:
        return read_drive(drive, knowledge.vocabulary, with_product)
    return read


def _found(knowledge: Knowledge, designation: object) -> list[Match]:
    if not isinstance(designation, str):
        raise InputError("must be text", key="designation", value=designation)
    return knowledge.designations.find(designation)
