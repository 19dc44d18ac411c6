"""Reads words from a closed set, one or several."""

import re

from couplewise.errors import InputError, did_you_mean
from couplewise.facts.spelling import word_form
from couplewise.facts.vocabulary import FactKey

_SEPARATOR = re.compile(r"(?i)[,;/+&|\n]|\s(?:and|und)\s")


def read_choice(key: FactKey, text: str) -> str | None:
    """The canonical word, or None for a word such as "none"."""
    form = word_form(text)
    if form in key.synonyms:
        return key.synonyms[form]
    choices = key.choices or ()
    mend = _nearest(key, form) or f"Use one of: {', '.join(choices)}."
    raise InputError("not a known value", value=text.strip(), mend=mend)


def read_choices(key: FactKey, texts: list[str]) -> tuple[str, ...]:
    found = [read_choice(key, part) for text in texts for part in _parts(key, text)]
    chosen = tuple(dict.fromkeys(filter(None, found)))
    if chosen and None in found:
        raise InputError("says both that there is none and that there is one")
    return chosen


def _parts(key: FactKey, text: str) -> list[str]:
    if word_form(text) in key.synonyms:
        return [text]
    parts: list[str] = []
    for part in filter(str.strip, _SEPARATOR.split(text)):
        spaced = part.split()
        apart = word_form(part) not in key.synonyms and all(key.synonyms.get(word_form(w)) for w in spaced)
        parts += spaced if apart else [part]
    return parts or [text]


def _nearest(key: FactKey, form: str) -> str | None:
    """Suggests the canonical word even where the near miss is of a synonym."""
    from rapidfuzz import fuzz, process

    # Among numbered choices, such as zones, every one is equally near.
    if re.search(r"\d", form):
        return None
    near = process.extractOne(form, list(key.synonyms), scorer=fuzz.ratio, score_cutoff=82)
    choice = key.synonyms[near[0]] if near else None
    return f"Did you mean {choice!r}?" if choice else did_you_mean(form, key.choices or ())
