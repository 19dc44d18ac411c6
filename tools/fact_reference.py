"""The page docs/facts.md, from the vocabulary and its wording."""

from collections.abc import Iterable

from couplewise.explain.language import Language
from couplewise.facts import FactKey, Vocabulary

INTRODUCTION = """\
# Fact reference

Every key of a [drive](drive-files.md). A bare number has the unit in the table, and must be above zero
unless the table says otherwise. `facts/vocabulary/` has the other names of each key, choice and unit.
`scripts/generate` writes this page from there."""
FORMS = {
    "flag": "`true`, `false`",
    "text": "text",
    "application": "the driven machine, [in your words](drive-files.md#applications)",
    "designations": "list of [designations](reference.md#designations)",
    "motor_frame": "an IEC or NEMA frame",
}


def fact_reference(vocabulary: Vocabulary) -> str:
    say = Language(vocabulary)
    settable = [key for key in vocabulary.keys.values() if key.settable]
    settable.sort(key=lambda key: not _for_default(key, vocabulary))
    parts = [INTRODUCTION, "## What a drive needs", _needs(vocabulary)]
    for group in dict.fromkeys(key.group for key in settable):
        rows = (
            (f"`{key.name}`", say.name(key.name), _values(key), _products(key, vocabulary))
            for key in settable
            if key.group == group
        )
        title = say.word("groups", group)
        parts += [f"## {title[:1].upper()}{title[1:]}", _table(("Key", "Meaning", "Value", "Products"), rows)]
    return "\n\n".join([*parts, "## Units", _units(vocabulary)]) + "\n"


def _for_default(key: FactKey, vocabulary: Vocabulary) -> bool:
    return not key.products or vocabulary.default_product in key.products


def _products(key: FactKey, vocabulary: Vocabulary) -> str:
    others = [name for name in vocabulary.keys["product"].choices or () if name not in key.products]
    told = f"all but {others[0]}" if len(others) == 1 else ", ".join(key.products) or "all"
    return told.replace("_", " ")


def _needs(vocabulary: Vocabulary) -> str:
    def told(need: dict[str, list[str]]) -> str:
        keys = " with ".join(f"`{key}`" for key in need["keys"])
        return f"{keys} ({need['tag']} only)" if need.get("tag") else keys

    products = vocabulary.keys["product"].choices or ()
    rows = ((f"`{product}`", "; ".join(map(told, vocabulary.required[product]))) for product in products)
    return _table(("`product`", "Any one of"), rows)


def _values(key: FactKey) -> str:
    if key.choices:
        return ("list of " if key.kind == "list" else "") + _codes(key.choices)
    if key.type in FORMS:
        return FORMS[key.type]
    unit = key.unit or ("whole number" if key.whole else "number")
    form = {"numbers": f"list, {unit}", "map": f"pairs of a number and {unit}"}.get(key.type, unit)
    bounds = (
        f"{word} {end:g}" for word, end in (("from", key.minimum), ("up to", key.maximum)) if end is not None
    )
    return ", ".join([form, *bounds])


def _units(vocabulary: Vocabulary) -> str:
    rows = (
        (
            name.replace("_", " "),
            quantity.base.name,
            quantity.us or "",
            ", ".join(filter(None, quantity.units)),
        )
        for name, quantity in sorted(vocabulary.quantities.items())
        if quantity.base.name
    )
    return _table(("Quantity", "Base unit", "With `--units us`", "Accepted"), rows)


def _codes(words: Iterable[str]) -> str:
    return ", ".join(f"`{word}`" for word in words)


def _table(columns: tuple[str, ...], rows: Iterable[tuple[str, ...]]) -> str:
    head, *body = (f"| {' | '.join(cells)} |" for cells in (columns, *rows))
    return "\n".join([head, "|" + "---|" * len(columns), *body])
