"""The checked catalogue in memory: families, their types, and the candidates composed from their tables."""

import json
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

from couplewise.cache import cached
from couplewise.folders import ROOT, digest
from couplewise.source import Erratum, Source

KEYS = ("type", "size", "element", "hub_material", "variant")
NO_SIZE = "on request"
SIDES = ("driver", "load")
PLACEHOLDER = re.compile(r"\{(\w+)\}")
# For each half: its side, and the hubs it may have.
Mounting = tuple[tuple[str, tuple[str, ...]], ...]


def placeholders(template: str) -> list[str]:
    return PLACEHOLDER.findall(template)


def storable(value: Any) -> Any:
    """JSON has only text keys, so a map is stored as pairs, in rising order where its keys are numbers."""
    if isinstance(value, dict):
        numeric = all(isinstance(key, int | float) for key in value)
        return {"pairs": [[key, storable(value[key])] for key in (sorted(value) if numeric else value)]}
    return [storable(entry) for entry in value] if isinstance(value, list) else value


class Curve(dict[Any, Any]):
    """A map from a table. It never changes, so it can be part of a key."""

    def __hash__(self) -> int:  # type: ignore[override]
        return len(self)


def restored(value: Any) -> Any:
    if isinstance(value, dict):
        return Curve((key, restored(entry)) for key, entry in value["pairs"])
    return tuple(map(restored, value)) if isinstance(value, list) else value


@dataclass(frozen=True)
class Field:
    kind: str
    unit: str | None = None
    over: str | None = None
    values: list[str] | None = None


class Factor(NamedTuple):
    field: Field
    value: Any
    source: Source


class Provenance(NamedTuple):
    table: str
    source: Source
    errata: tuple[Erratum, ...]


class Row:
    def __init__(self, table: str, values: dict[str, Any], errata: list[Any]) -> None:
        self.table = table
        self.stored = values
        self.errata = errata

    @cached_property
    def values(self) -> dict[str, Any]:
        return {name: restored(value) for name, value in self.stored.items()}


class Family:
    def __init__(self, data: dict[str, Any], position: int) -> None:
        self.name: str = data["name"]
        self.product: str = data["product"]
        self.source = Source(**data["source"])
        self.position = position
        self.names: dict[str, list[str]] = data["names"]
        self.aliases: list[list[str]] = data["aliases"]
        self.order_options: list[str] = data["order_options"]
        self.levels: dict[str, str] = data["levels"]
        self.same_for_all_hubs = [name for name, level in self.levels.items() if level == "all_hubs"]
        self._text: str = data["body"]

    @cached_property
    def _body(self) -> dict[str, Any]:
        return dict(json.loads(self._text))

    @cached_property
    def rows(self) -> list[Row]:
        return [Row(*row) for row in self._body["rows"]]

    @cached_property
    def sources(self) -> dict[str, Source]:
        return {table: Source(**source) for table, source in self._body["sources"].items()}

    @cached_property
    def errata(self) -> list[Erratum]:
        return [Erratum(**erratum) for erratum in self._body["errata"]]

    @cached_property
    def types(self) -> list["ProductType"]:
        return [ProductType(self, data, position) for position, data in enumerate(self._body["types"])]

    @property
    def items(self) -> Iterator["Item"]:
        return (item for product_type in self.types for item in product_type.items)

    def merged(self, rows: list[int]) -> dict[str, Any]:
        values: dict[str, Any] = {}
        for number in rows:
            values.update(self.rows[number].values)
        return values


class ProductType:
    def __init__(self, family: Family, data: dict[str, Any], position: int) -> None:
        self.family = family
        self.name: str = data["name"]
        self.position = position
        self.source = Source(**data["source"])
        self.named_only: bool = data["named_only"]
        self.order_code: str | None = data["order_code"]
        self.designation: str = data["designation"]
        self.mountings: tuple[Mounting, ...] = restored(data["mountings"])
        self._data = data

    @cached_property
    def facts(self) -> dict[str, Any]:
        facts = {"family": self.family.name, "type": self.name} | self.family.merged(self._data["rows"])
        return facts | {"on_request": True} if self.named_only else facts

    @cached_property
    def items(self) -> list["Item"]:
        return [Item(self, position, *data) for position, data in enumerate(self._data["items"])]


class Hub(NamedTuple):
    name: str
    facts: dict[str, Any]


class Item:
    """One product: a type in one size, element and material, with the hubs that it can have."""

    def __init__(
        self,
        product_type: ProductType,
        position: int,
        keys: list[Any],
        rows: list[int],
        hubs: dict[str, list[int]],
    ) -> None:
        self.family = product_type.family
        self.type = product_type
        self.position = position
        self.keys: dict[str, Any] = dict(zip(KEYS, (product_type.name, *keys), strict=True))
        self.hub_names = tuple(hubs)
        self._rows = rows
        self._hub_rows = hubs
        self.hub_rows = str(hubs)  # equal for candidates that have the very same hubs

    @cached_property
    def facts(self) -> dict[str, Any]:
        facts = self.type.facts | self.family.merged(self._rows) | self.keys
        if self.hub_names and self.family.same_for_all_hubs:
            hub = self.hubs[self.hub_names[0]].facts
            facts.update({name: hub[name] for name in self.family.same_for_all_hubs if name in hub})
        return facts

    @cached_property
    def hubs(self) -> dict[str, Hub]:
        return {
            name: Hub(name, self.family.merged(rows) | {"hub": name}) for name, rows in self._hub_rows.items()
        }

    @cached_property
    def designation(self) -> str:
        return " ".join(
            PLACEHOLDER.sub(lambda found: self.keys.get(found[1]) or "", self.type.designation).split()
        )

    def provenance(self, field: str, hub: str | None = None) -> Provenance | None:
        """The table that gave a field its value. A repaired figure takes its erratum's basis."""
        if hub is None and field in self.family.same_for_all_hubs:
            hub = next(iter(self.hub_names), None)
        for number in reversed(self._rows + self._hub_rows.get(hub or "", [])):
            row = self.family.rows[number]
            if field in row.stored:
                keys = self.keys | {"hub": hub}
                errata = tuple(
                    self.family.errata[erratum]
                    for erratum, columns, where in row.errata
                    if (field in columns or not columns)
                    and all(keys[key] in (None, *names) for key, names in where.items())
                )
                source = self.family.sources[row.table]
                if errata and source.basis == "printed":
                    source = replace(source, basis=errata[0].basis)
                return Provenance(row.table, source, errata)
        return None


class Catalogue:
    def __init__(self, data: dict[str, Any], content_digest: str) -> None:
        self.digest = content_digest
        self.documents: dict[str, dict[str, str]] = data["documents"]
        self.spellings: dict[str, str] = data["spellings"]
        self.fields = {name: Field(**declared) for name, declared in data["fields"].items()}
        self.factors = {
            name: Factor(Field(f["kind"], f["unit"], f["over"]), restored(f["value"]), Source(**f["source"]))
            for name, f in data["factors"].items()
        }
        self.families = {family["name"]: Family(family, at) for at, family in enumerate(data["families"])}


def load_catalogue(folder: Path = ROOT / "kb") -> Catalogue:
    def build() -> dict[str, Any]:
        from couplewise.kb.build import build_catalogue

        return build_catalogue(folder)

    content = digest(folder)
    return Catalogue(cached("kb", content, build), content)
