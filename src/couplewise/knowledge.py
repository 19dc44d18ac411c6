"""Everything that a selection draws on, loaded once."""

import functools
import os
from pathlib import Path
from typing import Any

from couplewise.collector import collector_paused
from couplewise.errors import KnowledgeError
from couplewise.facts import load_vocabulary
from couplewise.folders import ROOT
from couplewise.kb import load_catalogue
from couplewise.kb.designation import Designations
from couplewise.rules import load_rulebook
from couplewise.rules.constants import load_constant_terms
from couplewise.rules.house_files import House, read_house

HouseRules = str | os.PathLike[str] | House | None


class Knowledge:
    @collector_paused()
    def __init__(self, house: House = (), root: Path = ROOT) -> None:
        self.house = house
        self.vocabulary = load_vocabulary(root / "facts")
        self.catalogue = load_catalogue(root / "kb")
        self.rulebook = load_rulebook(self.vocabulary, self.catalogue, house, root)
        self.constant_terms = load_constant_terms(self.rulebook, self.catalogue)
        self.designations = Designations(self.catalogue)
        self.between_drives: dict[object, Any] = {}  # what `selection` keeps as long as this knowledge lives
        self.factors = {name: factor.value for name, factor in self.catalogue.factors.items()}


def load_knowledge(rules: HouseRules = None) -> Knowledge:
    """The shipped knowledge, with house rules on top: a folder, which is read each time, or their text."""
    if rules is None or isinstance(rules, tuple):
        return _loaded(rules) if rules else _shipped()
    house = read_house(Path(rules))
    try:
        return _loaded(house)
    except KnowledgeError as error:
        if error.place and error.place.startswith(tuple(file.file for file in house)):
            error.place = os.path.join(rules, error.place)
        raise


@functools.cache
def _shipped() -> Knowledge:
    return Knowledge()


@functools.lru_cache(maxsize=4)
def _loaded(house: House) -> Knowledge:
    try:
        return Knowledge(house)
    except RecursionError:
        raise KnowledgeError("the house rules derive facts in too long a chain", key="--rules") from None
