"""A case as its address holds it: the drive's facts as typed, and the designations asked about."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from couplewise.errors import InputError
from couplewise.explain.language import Language
from couplewise.facts import FactKey, Vocabulary, with_unit

DESIGNATION = "designation"
PRODUCT = "product"
SETTINGS = ("lang", "units")
MOST_COMPARED = 12
BARE_RANGE = re.compile(r"[-+−–\d\s.,;…]*\d")
Pairs = list[tuple[str, str]]


@dataclass(frozen=True)
class Case:
    facts: Mapping[str, str]
    designations: tuple[str, ...] = ()

    @classmethod
    def read(cls, pairs: Iterable[tuple[str, str]], vocabulary: Vocabulary) -> "Case":
        """Ticked boxes repeat their key. Any other repeat is left for the reading of the value to refuse."""
        texts: dict[str, dict[str, None]] = {}
        for name, text in pairs:
            if name not in SETTINGS and text.strip():
                key = None if name == DESIGNATION else vocabulary.find_key(name)
                texts.setdefault(key.name if key else name, {})[text.strip()] = None
        designations = tuple(texts.pop(DESIGNATION, ()))
        # Between numbers, a comma could pass for a decimal mark.
        lists = {name for name, key in vocabulary.keys.items() if key.type in ("choices", "designations")}
        facts = {name: (", " if name in lists else "; ").join(entries) for name, entries in texts.items()}
        return cls(facts, designations)

    @property
    def pairs(self) -> Pairs:
        return [*self.facts.items(), *((DESIGNATION, text) for text in self.designations)]

    @property
    def is_blank(self) -> bool:
        return set(self.facts) <= {PRODUCT} and not self.designations

    def about(self, *designations: str) -> "Case":
        return Case(self.facts, designations)

    def only(self, *names: str) -> "Case":
        return self.without(set(self.facts) - set(names))

    def without(self, names: Iterable[str]) -> "Case":
        left_out = set(names)
        return Case({n: text for n, text in self.facts.items() if n not in left_out}, self.designations)

    def with_units(self, say: Language) -> "Case":
        """Each bare number in the reader's unit, so that no later change of units alters it."""
        facts = dict(self.facts)
        for name, text in facts.items():
            if key := say.vocabulary.keys.get(name):
                facts[name] = _stated_in(say.unit(key.unit), key, text)
        return Case(facts, self.designations)


def _stated_in(unit: str | None, key: FactKey, text: str) -> str:
    if not unit or key.kind not in ("number", "list"):
        return text
    if unit[0].isdigit():  # 1/h would run into the number before it
        unit = unit[1:]
    return f"{text} {unit}" if BARE_RANGE.fullmatch(text) else str(with_unit(text, unit))


def require_few(designations: Sequence[str]) -> Sequence[str]:
    if len(designations) > MOST_COMPARED:
        raise InputError(f"more than {MOST_COMPARED} entries", key=DESIGNATION)
    return designations
