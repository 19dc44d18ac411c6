"""Reads a designation or an order code, and finds the candidates that it stands for."""

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from couplewise.errors import InputError, did_you_mean
from couplewise.kb.catalogue import KEYS, PLACEHOLDER, Catalogue, Family, Item, Mounting, placeholders

Words = tuple[str, ...]
# For each phrase, the names that it can mean under each key.
Lexicon = dict[Words, dict[str, set[str]]]
WORD = re.compile(r"\d+(?:\.\d+)*|[^\W\d_]+|…")
# The figure of a bore or spline belongs to the order, not to the product.
BORE = re.compile(r"[ø⌀∅]\s*(?:\d+(?:\.\d+)?(?:/\d+)?(?:\s*mm\b)?|…|\.\.\.)|din\s*5480[\s-]*\d+x[\d.]+x\d+")
MAX_LENGTH = 160
MAX_WORDS = 32


class Match(NamedTuple):
    item: Item
    mountings: tuple[Mounting, ...]  # narrowed to the hubs that were named
    type_named: bool = False
    hubs_named: frozenset[str] = frozenset()
    figures: Words = ()  # of an order code, other than bores: a spacer length, a set torque

    @classmethod
    def whole(cls, item: Item) -> "Match":
        return cls(item, item.type.mountings)


class Reading(NamedTuple):
    """One way to take the words: what they say of each key and of the hubs, and what is left over."""

    keys: tuple[tuple[str, frozenset[str]], ...] = ()
    hubs: tuple[frozenset[str], ...] = ()
    spare: Words = ()


class Designations:
    def __init__(self, catalogue: Catalogue) -> None:
        self._catalogue = catalogue
        self._lexicons: dict[str, Lexicon] = {}

    def find(self, text: str, key: str = "designation") -> list[Match]:
        words = self._words(text[:MAX_LENGTH], bores=False)
        if len(text) > MAX_LENGTH or len(words) > MAX_WORDS:
            raise InputError("too long for a designation", key=key, value=text)
        starts = [
            (len(name), family)
            for family in self._catalogue.families.values()
            for name in map(self._words, (family.name, *(a for k, _, a in family.aliases if k == "family")))
            if words[: len(name)] == name
        ]
        ordered = len(BORE.findall(text.lower()))  # only an order code has bores
        if not starts and (found := self._without_family(words, ordered)):
            return found
        if not starts:
            names = self._catalogue.families
            mend = did_you_mean(" ".join(words[:1]), names) or f"Start with one of: {', '.join(names)}."
            raise InputError("names no known family", key=key, value=text, mend=mend)
        starts.sort(key=lambda start: -start[0])
        # The longest name wins. Families that share it as an alias take turns.
        for skip, family in starts:
            if skip == starts[0][0] and (found := self._matches(family, words[skip:], ordered)):
                return found
        family = starts[0][1]
        listed = (f"{k.replace('_', ' ')}s: {_some(family.names[k])}" for k in KEYS if family.names[k])
        mend = f"{family.name} has {'; '.join(listed)}. `couplewise catalogue {family.name}` lists them."
        raise InputError(f"no {family.name} fits all of this", key=key, value=text, mend=mend)

    def _without_family(self, words: Words, ordered: int) -> list[Match]:
        """Where a family's order codes leave out its name, the type stands for it."""
        for family in self._catalogue.families.values():
            name = self._words(family.name)[0]
            if all(t.order_code and name not in self._words(t.order_code) for t in family.types):
                found = [match for match in self._matches(family, words, ordered) if match.type_named]
                if found:
                    return found
        return []

    def _matches(self, family: Family, words: Words, ordered: int) -> list[Match]:
        naming = _without_options(words, family.order_options)
        readings = _size_first(set(_readings(naming, self._lexicon(family), Reading())))
        for spare in sorted({len(reading.spare) for reading in readings}):
            found: dict[Item, Match] = {}
            # A word that can name the product itself is not taken for a hub.
            for hubs in range(3):
                for reading in sorted(readings, key=repr):
                    if len(reading.spare) == spare and len(reading.hubs) == hubs:
                        found |= {m.item: m for m in self._fitting(family, reading) if m.item not in found}
                if found and not ordered and not spare:
                    break
            matches = sorted(
                found.values(), key=lambda match: (match.item.type.position, match.item.position)
            )
            if matches:
                return self._as_ordered(matches, words, ordered) if ordered else matches
            if not spare:
                # Every word names something, so none may pass as a figure of the order.
                break
        return []

    def _as_ordered(self, matches: list[Match], words: Words, bores: int) -> list[Match]:
        """An order code that names no type means the type whose own code comes closest to it."""
        aliases = (alias for key, _, alias in matches[0].item.family.aliases if key == "family")
        said = set(words).union(*map(self._words, aliases))

        def distance(item: Item) -> tuple[int, int]:
            unsaid = set(self._fixed_words(item)) - said
            return len(unsaid), abs((item.type.order_code or "").count("Ø") - bores)

        closest = min(distance(match.item) for match in matches)
        return [match for match in matches if distance(match.item) == closest]

    def _fitting(self, family: Family, reading: Reading) -> Iterator[Match]:
        keys = dict(reading.keys)
        for product_type in family.types:
            if product_type.name not in keys.get("type", (product_type.name,)):
                continue
            for item in product_type.items:
                if all(item.keys[key] in names for key, names in reading.keys) and self._has_room(
                    item, reading
                ):
                    mountings = _narrowed(item, reading.hubs)
                    if mountings or not reading.hubs:
                        hubs = frozenset().union(*reading.hubs)
                        yield Match(item, mountings, "type" in keys, hubs, self._order_words(item, reading))

    def _has_room(self, item: Item, reading: Reading) -> bool:
        """Whether the order code has places for the spare words: a spacer length, a set torque."""
        if not reading.spare:
            return True
        others = self._order_words(item, reading)
        return len(others) <= len(free_places(item)) and all(map(_is_figure, others))

    def _order_words(self, item: Item, reading: Reading) -> Words:
        """The spare words that are not the same in every order of this item."""
        if not reading.spare:
            return ()
        texts = (str(item.facts.get(name) or "") for name in free_places(item))
        own = (word for text in texts for word in self._words(text) if not _is_figure(word))
        allowed = {*self._fixed_words(item), *own}
        return tuple(word for word in reading.spare if word not in allowed)

    def _fixed_words(self, item: Item) -> Words:
        template = (item.type.order_code or item.type.designation).replace("{type}", item.type.name)
        family = self._words(item.family.name)
        return tuple(
            word
            for word in self._words(PLACEHOLDER.sub("…", template), bores=False)
            if word not in (*family, "…")
        )

    def _lexicon(self, family: Family) -> Lexicon:
        if family.name not in self._lexicons:
            lexicon: Lexicon = {}
            own = ((key, name, name) for key, names in family.names.items() for name in names)
            for key, name, spelling in (*own, *family.aliases):
                for size in family.names["size"] if "{size}" in spelling else [None]:
                    phrase = self._words(spelling.replace("{size}", size or ""))
                    slot = f"{key} {size}" if size else key
                    if key != "family" and phrase:
                        lexicon.setdefault(phrase, {}).setdefault(slot, set()).add(name)
            self._lexicons[family.name] = lexicon
        return self._lexicons[family.name]

    def _words(self, text: str, *, bores: bool = True) -> Words:
        text = re.sub(r"(?<=\d),(?=\d)", ".", text.lower()).replace("×", "x")
        spelled = f" {' '.join(WORD.findall(re.sub('[ø⌀∅]', ' ', text if bores else BORE.sub(' ', text))))} "
        for other, usual in self._catalogue.spellings.items():
            if other in spelled:  # neighbours share a space, so a plain replace would miss the second
                spelled = re.sub(f"(?<= ){re.escape(other)}(?= )", usual, spelled)
        return tuple(spelled.split())


def free_places(item: Item) -> list[str]:
    """The places in an order code that hold neither a name, a hub nor a bore."""
    template = BORE.sub("", re.sub(r"Ø\s*\{\w+\}", "", item.type.order_code or ""))
    return [name for name in placeholders(template) if name not in KEYS and not name.endswith("_hub")]


def _without_options(words: Words, options: list[str]) -> Words:
    """Leaves out each option of an order with its figure, such as a spider's `d 20` or a cable's `5 m`."""
    starts = [
        at
        for at, (first, second) in enumerate(pairwise(words))
        if (first in options and _is_figure(second)) or (_is_figure(first) and f"… {second}" in options)
    ]
    return tuple(word for at, word in enumerate(words) if at not in starts and at - 1 not in starts)


def _size_first(readings: set[Reading]) -> set[Reading]:
    """A figure that can be the size is the size, and not also a count of elements."""
    sized = {reading for reading in readings if "size" in dict(reading.keys)}
    rivals = {(reading.hubs, reading.spare) for reading in sized}
    return sized | {reading for reading in readings if (reading.hubs, reading.spare) not in rivals}


def _readings(words: Words, lexicon: Lexicon, so_far: Reading) -> Iterator[Reading]:
    if not words:
        yield so_far
        return
    taken = dict(so_far.keys)
    for length in range(1, len(words) + 1):
        for slot, names in lexicon.get(words[:length], {}).items():
            key, _, size = slot.partition(" ")
            said = {key: frozenset(names)} | ({"size": frozenset([size])} if size else {})
            if key == "hub" and len(so_far.hubs) < 2:
                yield from _readings(words[length:], lexicon, so_far._replace(hubs=(*so_far.hubs, said[key])))
            elif key != "hub" and not said.keys() & taken.keys():
                keys = tuple(sorted((taken | said).items()))
                yield from _readings(words[length:], lexicon, so_far._replace(keys=keys))
    # Figures of the order follow the size, so one that stands before it is never spare.
    if "size" in taken or not _is_figure(words[0]):
        yield from _readings(words[1:], lexicon, so_far._replace(spare=(*so_far.spare, words[0])))


def _narrowed(item: Item, hubs: tuple[frozenset[str], ...]) -> tuple[Mounting, ...]:
    """One named hub goes on every half that can take it; two go on one half each."""
    if not hubs:
        return item.type.mountings
    narrowed: list[Mounting] = []
    for mounting in item.type.mountings:
        for wanted in dict.fromkeys([hubs, hubs[::-1]]) if len(hubs) == 2 else [hubs * 2]:
            halves = [
                tuple(hub for hub in options if hub in names and hub in item.hub_names)
                for (_, options), names in zip(mounting, wanted, strict=False)
            ]
            if (len(halves) == 2 and all(halves)) if len(hubs) == 2 else any(halves):
                narrowed.append(
                    tuple((side, h or options) for (side, options), h in zip(mounting, halves, strict=True))
                )
    return tuple(dict.fromkeys(narrowed))


def _is_figure(word: str) -> bool:
    return word[0].isdigit() or word == "…"


def _some(names: list[str]) -> str:
    return ", ".join(names if len(names) <= 24 else [*names[:20], "…", names[-1]])
