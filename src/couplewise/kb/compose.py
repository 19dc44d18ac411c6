"""Composes a family's candidates from its tables, as plain data for the cache."""

import itertools
from collections.abc import Mapping
from typing import Any

from couplewise.errors import KnowledgeError
from couplewise.kb.catalogue import KEYS, NO_SIZE, placeholders
from couplewise.kb.schema import TypeSpec
from couplewise.kb.tables import Row, Tables

Combination = dict[str, str]


class Composer:
    def __init__(self, family: str, tables: Tables) -> None:
        self._family = family
        self._tables = tables
        self.used: set[int] = set()
        self.varying_by_hub: set[str] = set()

    def compose(self, name: str, spec: TypeSpec, place: str) -> dict[str, Any]:
        mountings = _mountings(spec, place)
        combinations = self._range(name, spec, place) if spec.range else [{"type": name, "size": NO_SIZE}]
        items = [self._item(keys, mountings, place) for keys in combinations]
        for hub in {hub for mounting in mountings for _, hubs in mounting for hub in hubs}:
            if not any(hub in hubs for _, _, hubs in items):
                raise KnowledgeError("no table gives this hub a `max_bore`", key=name, value=hub, place=place)
        varying = [key for key in KEYS[1:] if len({keys.get(key) for keys in combinations}) > 1]
        for template in filter(None, (spec.order_code, spec.designation)):
            missing = set(varying) - set(placeholders(template))
            # A key may go unnamed where the others settle it, as a size may settle the material.
            told_apart = {
                tuple(keys.get(key) for key in varying if key not in missing) for keys in combinations
            }
            if missing and len(told_apart) < len(combinations):
                raise KnowledgeError(f"must name {', '.join(sorted(missing))}", value=template, place=place)
        named = [f"{{{key}}}" for key in ("variant", "hub_material", "element") if key in varying]
        plain = " ".join([self._family, *(["{size}"] if spec.range else []), "{type}", *named])
        return {
            "name": name,
            "named_only": not spec.range,
            "mountings": mountings,
            "order_code": spec.order_code,
            "designation": spec.designation or plain,
            "rows": self._numbers(self._tables.fitting({"type": name})),
            "items": items,
        }

    def _range(self, name: str, spec: TypeSpec, place: str) -> list[Combination]:
        joined = [{"type": name}]
        for entry in spec.range:
            if isinstance(entry, dict):
                keys = self._tables.keys_of(entry, place)
                offered = [dict(zip(keys, names, strict=True)) for names in itertools.product(*keys.values())]
            else:
                tables = [entry] if isinstance(entry, str) else entry
                rows = (row for table in tables for row in self._tables.named(table, place))
                offered = [keys for row in rows for keys in row.combinations(without="hub")]
            offered = _distinct(offered)
            joined = _distinct([one | other for one in joined for other in offered if _agree(one, other)])
        for selector in spec.excepted:
            barred = self._tables.keys_of(selector, place)
            joined = [keys for keys in joined if not all(keys.get(k) in names for k, names in barred.items())]
        if not joined or not all("size" in keys for keys in joined):
            raise KnowledgeError("the range gives no sizes", key=name, place=place)
        return sorted(joined, key=lambda keys: self._tables.sizes.index(keys["size"]))

    def _item(self, keys: Combination, mountings: list[Any], place: str) -> list[Any]:
        rows = self._tables.fitting(keys)
        hubs: dict[str, list[Row]] = {}
        for _, options in mountings[0] if mountings else ():
            for hub in options:
                hub_rows = hubs.get(hub) or self._tables.fitting(keys | {"hub": hub})
                if any("max_bore" in row.values for row in hub_rows):
                    hubs[hub] = hub_rows
            if not hubs.keys() & set(options):
                cause = f"{' '.join(keys.values())} has none of the hubs {', '.join(options)}"
                raise KnowledgeError(cause, place=place, mend="Give one a `max_bore`, or narrow the range.")
        own = _merged(rows)
        halves = [own | _merged(hub_rows) for hub_rows in hubs.values()]
        for half in halves[1:]:
            self.varying_by_hub.update(
                f for f in half.keys() | halves[0].keys() if half.get(f) != halves[0].get(f)
            )
        numbered = {hub: self._numbers(hub_rows) for hub, hub_rows in hubs.items()}
        return [[keys.get(key) for key in KEYS[1:]], self._numbers(rows), numbered]

    def _numbers(self, rows: list[Row]) -> list[int]:
        numbers = [row.number for row in rows]
        self.used.update(numbers)
        return numbers


def _mountings(spec: TypeSpec, place: str) -> list[list[tuple[str, list[str]]]]:
    """Each way to mount the type: the side and the possible hubs of its first half, then of its second."""
    if isinstance(spec.halves, dict):
        return [[(side, hubs) for side, hubs in spec.halves.items() if hubs]]
    if len(spec.halves) > 2:
        raise KnowledgeError("a type has at most two halves", key="halves", place=place)
    ways = [("driver", "load")] if spec.halves else []
    if len(spec.halves) == 2 and spec.halves[0] != spec.halves[1]:
        ways.append(("load", "driver"))
    return [list(zip(sides, spec.halves, strict=False)) for sides in ways]


def _agree(one: Combination, other: Combination) -> bool:
    return all(one.get(key, name) == name for key, name in other.items())


def _distinct(combinations: list[Combination]) -> list[Combination]:
    return list({frozenset(keys.items()): keys for keys in combinations}.values())


def _merged(rows: list[Row]) -> dict[str, Any]:
    values: dict[str, Any] = {}
    for row in rows:
        values.update(row.values)
    return values


def field_levels(rows: list[Row], varying_by_hub: set[str]) -> Mapping[str, str]:
    """The finest level at which each field varies. `all_hubs`: tabulated by hub, but the same for each."""
    levels: dict[str, str] = {}
    order = ["type", "candidate", "all_hubs", "hub"]
    for row in rows:
        for name in row.values:
            if "hub" in row.keys:
                level = "hub" if name in varying_by_hub else "all_hubs"
            else:
                level = "type" if row.keys.keys() <= {"type"} else "candidate"
            levels[name] = max(level, levels.get(name, level), key=order.index)
    return levels
