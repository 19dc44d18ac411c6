"""Settles a key for which one row has several values: from two columns, or from a cell and KEY=VALUE."""

import math
from typing import Any, NamedTuple

from couplewise.batch.lexicon import Stricter
from couplewise.errors import InputError
from couplewise.facts import FactKey, Vocabulary, read_value
from couplewise.facts.consistency import AGREEMENT
from couplewise.facts.spelling import word_form


class Claim(NamedTuple):
    value: object
    column: str | None  # None for KEY=VALUE
    is_fallback: bool = False


class Overruled(NamedTuple):
    key: str
    taken: Claim
    other: Claim


class Claims:
    """The values of one row, by key."""

    def __init__(self, vocabulary: Vocabulary, stricter: Stricter, mark: str | None) -> None:
        self._vocabulary = vocabulary
        self._stricter = stricter
        self._mark = mark
        self._by_key: dict[str, list[Claim]] = {}
        self.overruled: list[Overruled] = []

    def add(self, name: str, claim: Claim) -> None:
        self._by_key.setdefault(name, []).append(claim)

    def columns(self) -> dict[str, str]:
        return {name: claims[0].column for name, claims in self._by_key.items() if claims[0].column}

    def settled(self) -> dict[str, object]:
        keys = self._vocabulary.keys
        for name in list(self._by_key):
            self._split_ranges(keys[name])
        # Settling these adds a claim to another key, so they come first.
        early = [name for name in self._stricter.keeps_other_as if name in self._by_key]
        drive = {name: self._settle(keys[name]) for name in early}
        return {name: drive[name] if name in drive else self._settle(keys[name]) for name in self._by_key}

    def _split_ranges(self, key: FactKey) -> None:
        """The lower end of `-20 ... 40` must survive when its upper end is overruled."""
        claims = self._by_key[key.name]
        if key.range_start and (len(claims) > 1 or key.range_start in self._by_key):
            for position, claim in enumerate(claims):
                readings = self._read(key, claim).readings
                if len(readings) == 2:
                    claims[position] = claim._replace(value=readings[0].value)
                    self.add(key.range_start, claim._replace(value=readings[1].value))

    def _settle(self, key: FactKey) -> object:
        claims = self._by_key[key.name]
        claims = [claim for claim in claims if not claim.is_fallback] or claims
        cells = [claim for claim in claims if claim.column]
        if key.name in self._stricter.joined and key.kind == "list":
            return self._joined(key, claims)
        if len(claims) == 1:
            return claims[0].value
        is_ordered = key.name in (*self._stricter.higher, *self._stricter.lower)
        rivals = claims if is_ordered and key.name not in self._stricter.cell_first else cells
        if key.name in self._stricter.joined:
            texts = dict.fromkeys(str(claim.value) for claim in rivals)
            taken = rivals[0]._replace(value=", ".join(texts))
            claims = [claim for claim in claims if claim not in rivals]
        elif is_ordered:
            pick = max if key.name in self._stricter.higher else min
            taken = pick(rivals, key=lambda claim: self._severity(key, claim))
        else:
            taken = rivals[0]
        for other in claims:
            if self._agree(key, taken, other, AGREEMENT if is_ordered else 1e-3):
                continue
            if other in rivals and not is_ordered:
                cause = f"contradicts {taken.value!r} in column {taken.column}"
                place, mend = f"column {other.column}", "Correct or rename one of the two."
                raise InputError(cause, key=key.name, value=other.value, place=place, mend=mend)
            self.overruled.append(Overruled(key.name, taken, other))
            if other in rivals and key.name in self._stricter.keeps_other_as:
                self.add(self._stricter.keeps_other_as[key.name], other)
        return taken.value

    def _joined(self, key: FactKey, claims: list[Claim]) -> object:
        # "Ex: yes" announces a demand that another column or KEY=VALUE has to name.
        ticks = [claim for claim in claims if self._is_bare_yes(key, claim.value)]
        named = [claim for claim in claims if claim not in ticks]
        if len(named) == 1 and not ticks:
            return named[0].value
        entries = [entry for claim in named for entry in self._read(key, claim).value or ()]
        if ticks and not entries:
            mend = f"Write which: {', '.join(key.choices or ())}." if key.choices else None
            place = ticks[0].column and f"column {ticks[0].column}"
            raise InputError("yes is not enough", key=key.name, value=ticks[0].value, place=place, mend=mend)
        return list(dict.fromkeys(entries))

    def _is_bare_yes(self, key: FactKey, value: object) -> bool:
        form = word_form(str(value))
        return form not in key.synonyms and self._vocabulary.flags.get(form, False)

    def _severity(self, key: FactKey, claim: Claim) -> float:
        value = self._read(key, claim).value
        if key.choices:
            return key.choices.index(value) if value else -1
        return float(value)

    def _agree(self, key: FactKey, first: Claim, second: Claim, tolerance: float) -> bool:
        one, other = self._read(key, first).value, self._read(key, second).value
        if isinstance(one, float) and isinstance(other, float):
            return math.isclose(one, other, rel_tol=tolerance)
        return bool(one == other)

    def _read(self, key: FactKey, claim: Claim) -> Any:
        try:
            return read_value(key, claim.value, self._vocabulary, self._mark)
        except InputError as error:
            error.place = claim.column and f"column {claim.column}"
            raise
