"""Fills in a type's order code."""

from collections.abc import Iterable, Mapping
from typing import Any

from couplewise.kb.catalogue import KEYS, PLACEHOLDER, Item, placeholders

UNKNOWN_IN_CODE = "…"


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
