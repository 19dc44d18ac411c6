"""Words, numbers, units and citations in one language and one system of units."""

import math
import re
from collections.abc import Iterable
from typing import Any

from couplewise.engine.rule import Rule
from couplewise.explain.wording import filled, wording_in
from couplewise.facts import Vocabulary
from couplewise.source import HOUSE_DOCUMENT, Source

DIGITS = 5
BOUND_DIGITS = 4
MOST_PERCENT = 999
SYMBOL = re.compile(r"[A-Za-z](_[A-Za-z0-9]{1,4})?")
TEMPERATURES = ("°C", "°F")
CONSTANT_WORDS = {None: "unknown", True: "yes", False: "no"}


class Language:
    def __init__(self, vocabulary: Vocabulary, lang: str = "en", units: str = "si") -> None:
        self.lang = lang
        self.units = units
        self.vocabulary = vocabulary
        self._wording = wording_in(lang)
        self._decimal_mark = self.word("marks", "decimal")
        self._symbols: dict[str, str] = {}

    def worded(self, section: str, name: str) -> str | None:
        return self._wording.get((section, name))

    def word(self, section: str, name: str) -> str:
        text = self.worded(section, name)
        return self.unworded(section, name) if text is None else text

    def unworded(self, section: str, name: str) -> str:
        """Sizes, hubs and the names in house rules have no wording."""
        return name.replace("_", " ")

    def phrase(self, name: str, /, **details: object) -> str:
        return filled(self._wording["phrases", name], details)

    def name(self, fact: str) -> str:
        return capitalised(self.word("names", fact))

    def in_sentence(self, name: str) -> str:
        """A name as it stands inside a sentence. German nouns and abbreviations keep their capital."""
        is_plain = self.word("marks", "nouns") == "lower" and name[1:2].islower()
        return name[:1].lower() + name[1:] if is_plain else name

    def own_symbol(self, fact: str) -> str | None:
        return self.worded("symbols", fact) or (fact if SYMBOL.fullmatch(fact) else None)

    def symbol(self, fact: str) -> str:
        """How a fact stands in a formula: as the catalogue's symbol, or else by its name."""
        if fact not in self._symbols:
            self._symbols[fact] = self.own_symbol(fact) or self.in_sentence(self.name(fact))
        return self._symbols[fact]

    def number(self, value: float, digits: int = DIGITS) -> str:
        if not math.isfinite(value):
            return "∞"
        decimals = max(0, digits - 1 - math.floor(math.log10(abs(value)))) if value else 0
        text = f"{value + 0:.{decimals}f}"
        return (text.rstrip("0").rstrip(".") if decimals else text).replace(".", self._decimal_mark)

    def percent(self, share: float) -> str:
        """Whole per cent, with decimals only where rounding would hide a margin or a shortfall."""
        points = 100 * share
        if points > MOST_PERCENT:
            return f"> {MOST_PERCENT} %"
        if 0 < points < 0.95:
            return f"{self.number(points, 1)} %"
        if round(points) == 100 and abs(points - 100) > 1e-6:
            away_from_full = math.floor if points < 100 else math.ceil
            return f"{self.number(away_from_full(10 * points) / 10)} %"
        return f"{points:.0f} %"

    def converted(self, value: float, unit: str | None) -> tuple[float, str | None]:
        return self.vocabulary.to_us(value, unit) if self.units == "us" else (value, unit)

    def unit(self, unit: str | None) -> str | None:
        """The one that the reader gets in place of a base unit."""
        return self.converted(1, unit)[1]

    def spelled(self, unit: str | None) -> str:
        return (self.worded("units", unit) or unit) if unit else ""

    def quantity(self, value: float, unit: str | None, *, digits: int = DIGITS, si: bool = False) -> str:
        if not si:
            value, unit = self.converted(value, unit)
        text = self.number(value, digits)
        if unit in TEMPERATURES and value > 0:
            text = f"+{text}"
        if not unit:
            return text
        spelled = self.spelled(unit)
        return text + spelled if spelled == "°" or spelled[0] == "/" else f"{text} {spelled}"

    def bound(self, value: float, unit: str | None, *, is_upper: bool) -> str:
        """A limit that still holds as printed: after a conversion it is rounded towards the safe side."""
        shown, shown_unit = self.converted(value, unit)
        if shown_unit != unit and shown:
            scale = 10 ** (BOUND_DIGITS - 1 - math.floor(math.log10(abs(shown))))
            shown = (math.floor if is_upper else math.ceil)(round(shown * scale, 6)) / scale
        return self.quantity(shown, shown_unit, si=True)

    def value(
        self, value: Any, unit: str | None = None, over: str | None = None, *, digits: int = DIGITS
    ) -> str:
        if value is None or isinstance(value, bool):
            return self.phrase(CONSTANT_WORDS[value])
        if isinstance(value, str):
            return self.word("values", value)
        if isinstance(value, dict):
            return "; ".join(f"{self.value(key, over)}: {self.value(v, unit)}" for key, v in value.items())
        if isinstance(value, tuple | list):
            return self._series(value, unit) if value else self.phrase("none")
        return self.quantity(value, unit, digits=digits)

    def joined(self, words: Iterable[str], joint: str = "and") -> str:
        *first, last = words
        return f"{', '.join(first)} {self.phrase(joint)} {last}" if first else last

    def cite(self, source: Source | None) -> str:
        """Short: the current catalogue goes without its title, and `printed` goes without saying."""
        if source is None:
            return ""
        title = self.worded("documents", source.document)
        basis = None if source.basis in ("printed", "standard") else self.word("bases", source.basis)
        parts = (source.title if title is None else title, self._place(source), basis)
        return ", ".join(filter(None, parts)) or source.title

    def cite_in_full(self, source: Source) -> str:
        title = None if source.document == HOUSE_DOCUMENT else source.title
        return ", ".join(filter(None, (title, self._place(source))))

    def cite_briefly(self, source: Source | None) -> str:
        """Where room is short, an older edition goes by its basis alone."""
        if source and source.basis == "older_edition":
            return self.word("bases", source.basis)
        return self.cite(source)

    def cite_rule(self, rule: Rule) -> str:
        source = rule.source
        if not rule.house:
            return self.cite(source)
        return ", ".join(filter(None, (self.phrase("house_rule", id=rule.id), self.cite_in_full(source))))

    def translated(self, english: str | None, german: str | None) -> str:
        """Of a text that the knowledge holds in both languages, the reader's."""
        return {"de": german}.get(self.lang) or english or ""

    def _place(self, source: Source) -> str | None:
        if source.page:
            return self.phrase("page", page=source.page)
        return self.worded("document_parts", source.section or "") or source.section

    def _series(self, values: Any, unit: str | None) -> str:
        if not all(isinstance(entry, int | float) for entry in values):
            return ", ".join(self.value(entry, unit) for entry in values)
        numbers = [self.number(self.converted(entry, unit)[0]) for entry in values[:-1]]
        return self.word("marks", "series").join([*numbers, self.quantity(values[-1], unit)])


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]
