"""Errors in the reader's language. They are raised in English, and the wording knows the usual ones."""

import re

from couplewise.errors import InputError, KnowledgeError
from couplewise.explain.wording import LANGUAGES, PLACEHOLDER, filled, load_wording


def error_message(error: InputError, lang: str) -> str:
    """Keys stay as they must be typed. A broken file may be the wording itself, so that stays English."""
    if lang not in LANGUAGES[1:] or isinstance(error, KnowledgeError):
        return str(error)
    cause, place, mend = (translated(part or "", lang) for part in (error.cause, error.place, error.mend))
    if error.cause == "missing":
        for word in ("or", "with"):
            mend = re.sub(rf"\b{word}\b", translated(word, lang), mend)
    return str(InputError(cause, key=error.key, value=error.value, place=place, mend=mend))


def translated(english: str, lang: str) -> str:
    for texts in load_wording()["complaints"].values():
        parts = PLACEHOLDER.split(texts["en"])
        pattern = "(.+?)".join(map(re.escape, parts[::2]))
        if found := re.fullmatch(pattern, english):
            return filled(texts[lang], dict(zip(parts[1::2], found.groups(), strict=True)))
    return english
