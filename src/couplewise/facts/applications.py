"""Recognises the driven machine in the user's words."""

import functools

from couplewise.facts.results import Notice, Read, Reading
from couplewise.facts.spelling import stem, words
from couplewise.facts.vocabulary import Applications

SHORTEST_PART = 4  # of a compound word; shorter stems turn up inside unrelated words
SHORTEST_WORD = 3  # anything shorter is taken for part of a tag number


def read_application(text: str, table: Applications) -> Read:
    names, unread = _match(text, table)
    entries = [table.entries[name] for name in names]
    known = any(not entry.qualifier for entry in entries)
    readings = [Reading("application", text, text, entries=tuple(names) if known else ())]
    for key, lists in (
        ("application_rows", [entry.rows for entry in entries if known]),
        ("application_tags", [entry.tags for entry in entries]),
        ("application_machines", [entry.machines for entry in entries]),
    ):
        merged = tuple(dict.fromkeys(item for items in lists for item in items))
        readings.append(Reading(key, text, merged, from_key="application"))
    readings.append(Reading("application_known", text, known, from_key="application"))
    if known and not unread:
        return Read(tuple(readings))
    code, details = "application_unknown", {"text": text}
    if known:
        code, details = "application_partly_known", details | {"words": ", ".join(unread)}
    if suggestion := _nearest(text, table.words, 85 if known else 75):
        code, details = f"{code}_near", details | {"suggestion": suggestion}
    return Read(tuple(readings), (Notice(code, "application", details),))


def _match(text: str, table: Applications) -> tuple[list[str], list[str]]:
    """The entries whose words all occur, in any order, and the words that none of them explains."""
    all_words = words(text)
    if names := table.whole_texts.get(stem("".join(all_words))):
        return names, []
    parts = [(part, word) for word in all_words for part in _stems(word, table)]
    order, spelt = [part for part, _ in parts], dict(parts)
    found = [
        (stems, name)
        for part in spelt
        for stems, name in table.phrases.get(part, ())
        if all(other in spelt for other in stems)
    ]
    # "gear pump" says more than "pump" and replaces it, but not in "pump with gear unit".
    phrases = [set(stems) for stems, _ in found]
    firm = [set(stems) for stems, _ in found if _is_firm(stems, order, phrases, table)]
    names = [name for stems, name in found if not any(set(stems) < other for other in firm)]
    explained = table.neutral.union(table.links, *phrases)
    unread = [
        word
        for part, word in spelt.items()
        if part not in explained and len(word) >= SHORTEST_WORD and not word.isdigit()
    ]
    return list(dict.fromkeys(names)), list(dict.fromkeys(unread))


def _is_firm(stems: list[str], order: list[str], phrases: list[set[str]], table: Applications) -> bool:
    """Whether the words occur once, stand together and are not better read as part of another phrase."""
    own = set(stems)
    if any(order.count(part) > 1 for part in own):
        return False
    places = [order.index(part) for part in stems]
    if not set(order[min(places) : max(places)]) <= own | table.neutral:
        return False
    contested = any(own & other and not (own <= other or other <= own) for other in phrases)
    return places == sorted(places) or not contested


def _stems(word: str, table: Applications) -> list[str]:
    """The stem of a word, or of each part of a compound such as Hauptkolbenpumpe."""
    whole = stem(word)
    if whole in table.stems or whole in table.neutral or whole in table.links:
        return [whole]
    for start in range(SHORTEST_WORD, min(len(whole), 40) - SHORTEST_PART + 1):
        if whole[start:] in table.stems or whole[start:] in table.neutral:
            return [*_stems(word[:start], table), whole[start:]]
    for end in range(min(len(word), 40) - SHORTEST_WORD, SHORTEST_PART, -1):
        if stem(word[:end]) in table.stems:
            return [stem(word[:end]), stem(word[end:])]
    return [whole]


@functools.lru_cache(maxsize=256)
def _nearest(text: str, phrases: tuple[str, ...], cutoff: int) -> str | None:
    from rapidfuzz import fuzz, process

    near = process.extractOne(text, phrases, scorer=fuzz.ratio, processor=str.lower, score_cutoff=cutoff)
    return near[0] if near else None
