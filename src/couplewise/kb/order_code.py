"""Fills in a type's order code, and reads the figures back from one."""

import re
from collections.abc import Container, Iterable, Mapping
from typing import Any

from couplewise.kb.catalogue import KEYS, PLACEHOLDER, Item, Mounting, placeholders
from couplewise.kb.designation import Match, free_places

UNKNOWN_IN_CODE = "…"
DIAMETER_SIGN = r"[Øø⌀∅]\s*(?:[Dd]\d?\s*=\s*)?"
DIAMETER_PLACE = re.compile(DIAMETER_SIGN + r"(?:\{(\w+)\})?")
# A fraction or an inch mark is kept with its figure, so that it is never taken for millimetres.
DIAMETER = re.compile(DIAMETER_SIGN + r"""([\d.,]*\d(?:(?:[ -]\d+)?/\d+)?(?: ?(?:["”″]|in(?:ch)?\b))?)?""")
PLAIN_FIGURE = re.compile(r"\d+(?:[.,]\d+)?")
TORQUE = re.compile(rf"(?<![\d.,])({PLAIN_FIGURE.pattern}) ?Nm\b", re.IGNORECASE)
TORQUE_PLACE = re.compile(r"\{(\w+)\} Nm")
# Places that rules fill, and the fact of the drive that each stands for.
STANDS_FOR = {"T_trip": "set_torque", "nearest_gap": "shaft_gap"}


def order_code(item: Item, values: Mapping[str, Any], halves: Iterable[Mapping[str, Any]] = ()) -> str:
    template = item.type.order_code
    if not template:
        return item.designation
    named = {name: values.get(name) for name in placeholders(template)}
    for place, half in zip(("first", "second"), halves, strict=False):
        named |= {name: half.get(name) for name, value in named.items() if value is None}
        for prefix in (place, half["side"]):
            named |= {f"{prefix}_hub": half["hub"], f"{prefix}_shaft": half["shaft"]}

    def spelled(name: str) -> str:
        value = named.get(name)
        if value is None:
            return "" if name in KEYS else UNKNOWN_IN_CODE
        return f"{round(value, 3):.10g}" if isinstance(value, int | float) else str(value)

    return " ".join(PLACEHOLDER.sub(lambda found: spelled(found[1]), template).split())


def stated_figures(
    text: str, match: Match, mounting: Mounting, keys: Container[str]
) -> tuple[dict[str, float], list[str]]:
    """The figures of a written order code by the `keys` that they state, and those that state none."""
    item = match.item
    halves = zip(("first", "second"), mounting, strict=False)
    sides = {f"{place}_shaft": f"{side}_shaft" for place, (side, _) in halves}
    template, diameters, torques = item.type.order_code or "", DIAMETER.findall(text), TORQUE.findall(text)
    bores = _paired(DIAMETER_PLACE.findall(template), diameters)
    settings = TORQUE_PLACE.findall(template)
    places = [name for name in free_places(item) if name not in (*sides, *settings, *item.facts)]
    # What is accounted for: the item's own figures, the torque, and a bore after `ØD=`.
    words = list(match.figures)
    own = [str(item.facts.get(name)) for name in free_places(item)]
    for word in (*own, *torques, *(diameters if "ØD" in template else ())):
        if (word := word.replace(",", ".")) in words:
            words.remove(word)
    others = _paired(places, words) + _paired(settings, torques)
    stated: dict[str, float] = {}
    unread: list[str] = []
    for sign, pairs in (("Ø", bores), ("", others)):
        for place, figure in pairs:
            key = (sides | STANDS_FOR).get(place, place)
            if key in keys and PLAIN_FIGURE.fullmatch(figure):
                stated[key] = float(figure.replace(",", "."))
            elif figure not in ("", UNKNOWN_IN_CODE, str(item.facts.get(place))):
                unread.append(sign + figure)
    return stated, unread


def _paired(places: list[str], figures: list[str]) -> list[tuple[str, str]]:
    """Unless each place has its figure, there is no telling which is which."""
    return list(zip(places if len(places) == len(figures) else [""] * len(figures), figures, strict=True))
