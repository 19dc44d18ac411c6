"""Everything that a selection draws on, loaded once."""

import functools
import os
from pathlib import Path
from typing import Any

from couplewise.facts import load_vocabulary
from couplewise.folders import ROOT, digest
from couplewise.kb import load_catalogue
from couplewise.kb.designation import Designations
from couplewise.rules import load_rulebook

HouseRules = str | os.PathLike[str] | None


class Knowledge:
    def __init__(self, house: Path | None = None, root: Path = ROOT) -> None:
        self.house = house
        self.vocabulary = load_vocabulary(root / "facts")
        self.catalogue = load_catalogue(root / "kb")
        self.rulebook = load_rulebook(self.vocabulary, self.catalogue, house, root)
        self.designations = Designations(self.catalogue)
        self.agendas: dict[
            object, Any
        ] = {}  # kept for `selection.agenda`, so that they go with the knowledge
        self.factors = {name: factor.value for name, factor in self.catalogue.factors.items()}


def load_knowledge(rules: HouseRules = None) -> Knowledge:
    """The shipped knowledge with a folder of house rules on top, which is read again when it changes."""
    house = None if rules is None else Path(rules)
    return _loaded(house, digest(house) if house and house.is_dir() else "")


@functools.lru_cache(maxsize=4)
def _loaded(house: Path | None, _house_digest: str) -> Knowledge:
    return Knowledge(house)
