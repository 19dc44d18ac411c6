"""What one heading means: `Leistung [kW]` is the key power, in kW."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from couplewise.batch.lexicon import Lexicon, mentions
from couplewise.facts import FactKey, Vocabulary
from couplewise.facts.spelling import folded, plain, unit_form, word_form, words

MAX_HEADING = 120
_BRACKETS = re.compile(r"[(\[{]([^()\[\]{}]*)[)\]}]")
_WORD_START = re.compile(r"(?<=[^\W_])(?=[\W_])|(?<=[\W_])(?=\S)|(?<=[a-z])(?=[A-Z])")
# Comparing words drops these signs, and with them a unit.
_UNIT_SIGNS = re.compile("[%\"'°]")


class Meaning(NamedTuple):
    key: FactKey
    unit: str | None = None
    choice: str | None = None  # what a yes in the column asks for
    is_fallback: bool = False


class Names:
    """Finds a key by a name whose words may be run together or in another order."""

    def __init__(self, names: dict[str, list[str]]) -> None:
        pairs = [(text, key) for key, texts in names.items() for text in texts]
        self.forms = {word_form(text): key for text, key in pairs}
        self._bags = {tuple(sorted(words(text))): key for text, key in pairs}

    def find(self, parts: list[str]) -> str | None:
        return self.forms.get("".join(parts)) or self._bags.get(tuple(sorted(parts)))


class Headings:
    def __init__(self, vocabulary: Vocabulary, lexicon: Lexicon, labels: dict[str, list[str]]) -> None:
        """`labels` are the names that reports and forms give the keys."""
        self.vocabulary = vocabulary
        self.lexicon = lexicon
        self._names = Names(
            {
                name: [*labels.get(name, ()), name, *key.aliases, *lexicon.headings.get(name, ())]
                for name, key in vocabulary.keys.items()
                if key.settable
            }
        )
        self._with_unit_only = Names(lexicon.with_unit_only)
        self._fallbacks = Names(lexicon.fallbacks)
        self._units = {unit_form(u).casefold(): key for key, units in lexicon.units.items() for u in units}
        self._doubtful = set(map(word_form, lexicon.doubtful))
        self._known: dict[str, Meaning | None] = {}

    def meaning(self, heading: str) -> Meaning | None:
        if not heading or len(heading) > MAX_HEADING:
            return None
        if heading not in self._known:
            self._known[heading] = self._meaning(self._tidied(heading))
        return self._known[heading]

    def ticked(self, heading: str) -> Meaning | None:
        form = word_form(self._tidied(heading))
        for key in (self.vocabulary.keys[name] for name in self.lexicon.ticked):
            if choice := key.synonyms.get(form):
                return Meaning(key, choice=choice)
        return None

    def by_unit(self, heading: str) -> Meaning | None:
        """The key that the unit alone suggests, whatever the words before it."""
        for _, spelling in self._splits(self._tidied(heading[:MAX_HEADING])):
            if name := self._units.get(unit_form(spelling).casefold()):
                return self._in_unit(name, spelling)
        return None

    def is_unit(self, text: str) -> bool:
        bare = text.strip("[]() ")
        quantities = self.vocabulary.quantities.values()
        spellings = filter(unit_form, self._spellings(bare))
        return len(bare) < 20 and any(q.find_unit(s) for s in spellings for q in quantities)

    def is_doubtful(self, heading: str) -> bool:
        return word_form(heading) in self._doubtful

    def looks_like_demand(self, heading: str) -> bool:
        from rapidfuzz import fuzz, process

        spaced = heading.replace("_", " ")
        if mentions(self.lexicon.harmless_headings, spaced):
            return False
        if mentions(self.lexicon.demand_headings, spaced):
            return True
        form = word_form(_BRACKETS.sub("", heading[:MAX_HEADING]))
        names = [form for form, key in self._names.forms.items() if self.vocabulary.keys[key].type != "text"]
        return len(form) > 3 and bool(process.extractOne(form, names, scorer=fuzz.ratio, score_cutoff=85))

    def _tidied(self, heading: str) -> str:
        text = plain(heading)
        if self.lexicon.hints.search(folded(text)):
            text = self.lexicon.hints.sub("", folded(text))
        return text.strip(" *:?")

    def _meaning(self, text: str) -> Meaning | None:
        for head, spelling in self._splits(text):
            if _UNIT_SIGNS.search(head):
                continue
            parts = words(head)
            name = self._key(parts) or self._with_unit_only.find(parts)
            if not name and set(parts) <= {*self.lexicon.fillers, *self.lexicon.unit_fillers}:
                name = self._units.get(unit_form(spelling).casefold())
            if name and (meaning := self._in_unit(name, spelling)):
                return meaning
        if not _UNIT_SIGNS.search(text) and (name := self._key(words(text))):
            return Meaning(self.vocabulary.keys[name])
        # A list of the choices, as in "Zone (1/2)". After a number key it would be an unknown unit.
        name = self._key(words(re.sub(r"[(\[][^()\[\]]*[/,][^()\[\]]*[)\]]", "", text)))
        if name and self.vocabulary.keys[name].kind in ("text", "list", "flag"):
            key = self.vocabulary.keys[name]
            return None if key.unit else Meaning(key)
        name = self._fallbacks.find(words(text))
        return Meaning(self.vocabulary.keys[name], is_fallback=True) if name else None

    def _key(self, parts: list[str]) -> str | None:
        if name := self._plain_key(parts):
            return name
        # The same thing twice: "Drehzahl n", "Leistung / Power".
        for cut in range(1, len(parts)):
            name = self._plain_key(parts[:cut])
            if name and name == self._plain_key(parts[cut:]):
                return name
        return None

    def _plain_key(self, parts: list[str]) -> str | None:
        needed = [part for part in parts if part not in self.lexicon.fillers]
        return self._names.find(parts) or self._names.find(needed)

    def _in_unit(self, name: str, spelling: str) -> Meaning | None:
        """A peak torque in per cent is a peak ratio."""
        ratios = (key for key in self.vocabulary.keys.values() if key.multiple_for == name)
        for key in (self.vocabulary.keys[name], *ratios):
            if unit := key.quantity.find_unit(spelling):
                return Meaning(key, unit.name or None)
        return None

    def _splits(self, text: str) -> Iterator[tuple[str, str]]:
        """Every way to take the heading as a name and a unit."""
        pairs = [(f"{text[: m.start()]} {text[m.end() :]}", m[1]) for m in _BRACKETS.finditer(text)]
        pairs += [(text[:cut], text[cut:]) for cut in (0, *(m.start() for m in _WORD_START.finditer(text)))]
        first, _, rest = text.partition(" ")
        if unit_form(first).casefold() in self._units:
            pairs.append((rest, first))
        for head, tail in pairs:
            yield from ((head, spelling) for spelling in self._spellings(tail) if unit_form(spelling))

    def _spellings(self, tail: str) -> list[str]:
        bare = tail.lstrip(" _,:/")
        link, _, rest = bare.partition(" ")
        return [tail, bare, rest] if link.casefold() in self.lexicon.unit_links else [tail, bare]
