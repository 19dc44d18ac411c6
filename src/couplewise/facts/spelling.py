"""Reduces the many spellings of a word or a unit to one form that tables can be keyed by."""

import functools
import re
import unicodedata

_TYPOGRAPHY = str.maketrans(
    dict.fromkeys("‐‑‒–—−", "-")
    | dict.fromkeys("“”„″", '"')
    | dict.fromkeys("‘’′´`", "'")
    | dict.fromkeys("º˚", "°")
    | dict.fromkeys("\u200b\u200e\u200f\u2060\ufeff\u00ad", "")
    | {"⁄": "/"}
    | {chr(code + 0xFEE0): chr(code) for code in range(ord("!"), ord("~") + 1)}  # full-width forms
)
_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})
_CONTROLS = re.compile(r"[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")
_FRACTION_SIGN = re.compile("[¼-¾⅐-⅞]")
_BETWEEN_DIGITS = re.compile(r"(?<=\d)[\W_]+(?=\d)")
_UNIT_FILLERS = re.compile(r"[\s.·⋅•*×^_()\[\]-]")


def one_line(text: str) -> str:
    return " ".join((text if text.isprintable() else _CONTROLS.sub(" ", text)).split())


def plain(text: str) -> str:
    """The text with a word processor's dashes, quotes, spaces and fraction signs as a keyboard types them."""
    if not text.isascii():
        text = _FRACTION_SIGN.sub(lambda sign: " " + unicodedata.normalize("NFKC", sign[0]), text)
        text = text.translate(_TYPOGRAPHY)
    return one_line(text)


@functools.lru_cache(maxsize=1024)
def folded(text: str) -> str:
    return unicodedata.normalize("NFKC", plain(text)).casefold().translate(_UMLAUTS)


@functools.lru_cache(maxsize=4096)
def word_form(text: str) -> str:
    """Letters and digits alone, but digits stay apart: zones `2, 1` are not zone 21."""
    return re.sub(r"[^\w\0]|_", "", _BETWEEN_DIGITS.sub("\0", folded(text))).replace("\0", ".")


@functools.lru_cache(maxsize=1024)
def unit_form(text: str) -> str:
    """A unit without its spaces, dots and dashes. Letter case stays, since mNm is not MNm."""
    text = re.sub(r"(?i)\b(per|pro|je)\b", "/", plain(unicodedata.normalize("NFKC", plain(text))))
    return _UNIT_FILLERS.sub("", text.replace("''", '"'))


def slug(text: str) -> str:
    """ASCII letters and digits joined by hyphens, as any file system and any header takes them."""
    letters = unicodedata.normalize("NFKD", text.replace("ß", "ss")).encode("ascii", "ignore").decode()
    return "-".join(re.findall("[A-Za-z0-9]+", letters))


def words(text: str) -> list[str]:
    return re.findall(r"[^\W\d_]+|\d+", folded(text))


def stem(word: str) -> str:
    """A word without its English or German plural ending. It need not be a word itself."""
    return word if len(word) < 4 else re.sub(r"(?<=e[rl])n$|ies$|y$|es$|en?$|(?<!s)s$", "", word)
