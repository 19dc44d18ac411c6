"""Errors as a page tells them: in the reader's language, and by the labels of the form."""

import re
from typing import NamedTuple

from couplewise.errors import InputError
from couplewise.explain.complaints import translated
from couplewise.explain.language import Language, capitalised

BAD_INPUT = 422


class Complaint(NamedTuple):
    cause: str
    mend: str


def complaint(error: InputError, say: Language) -> Complaint:
    cause = capitalised(translated(error.cause, say.lang)).rstrip(".")
    # A page has no use for advice about the command line.
    mend = re.sub(r" ?`couplewise [^`]*` lists them\.", "", error.mend or "")
    if key := say.vocabulary.keys.get(error.key or ""):
        # In a form, a bare number has the unit that its field shows.
        mend = mend.replace(f" in {key.unit} or ", f" in {say.unit(key.unit)} or ")
    if error.cause == "missing":
        mend = _with_labels(mend, say)
    return Complaint(f"{cause}.", translated(mend, say.lang))


def _with_labels(mend: str, say: Language) -> str:
    """`Give torque, or power with speed.` by the labels of the form."""

    def label(word: re.Match[str]) -> str:
        if word[0] in say.vocabulary.keys:
            return say.in_sentence(say.name(word[0]))
        return {"or": say.phrase("or"), "with": say.phrase("and")}.get(word[0], word[0])

    return re.sub(r"\w+", label, mend)
