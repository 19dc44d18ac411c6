"""Products as the catalogue describes them, without a drive."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from couplewise.kb import KEYS, Catalogue
from couplewise.kb.designation import Match
from couplewise.kb.order_code import order_code
from couplewise.result import Figure, plain
from couplewise.source import Source

RATINGS = {
    "rated_torque": "T_KN",
    "max_torque": "T_Kmax",
    "vibratory_torque": "T_KW",
    "max_speed": "n_max",
    "max_bore": "max_bore",
}


@dataclass(eq=False)
class CatalogueItem:
    designation: str
    order_code: str
    product: str
    family: str
    type: str
    size: str
    element: str | None
    hub_material: str | None
    variant: str | None
    hubs: tuple[str, ...]  # those it can have
    rated_torque: float | None  # where hubs differ, each rating is that of the best one
    max_torque: float | None
    vibratory_torque: float | None
    max_speed: float | None
    max_bore: float | None
    _match: Match = field(repr=False)
    _catalogue: Catalogue = field(repr=False)

    @cached_property
    def figures(self) -> list[Figure]:
        """All that the tables say of it. The key of a hub's figure starts with that hub."""
        item = self._match.item
        by_hub = {name for name, level in item.family.levels.items() if level == "hub"}
        found = [
            self._figure(name, item.facts[name]) for name in self._catalogue.fields if name in item.facts
        ]
        for hub in self.hubs:
            found += [
                self._figure(name, v, hub) for name, v in item.hubs[hub].facts.items() if name in by_hub
            ]
        return found

    @property
    def sources(self) -> list[Source]:
        cited = (figure.source for figure in self.figures if figure.source)
        return list(dict.fromkeys([self._match.item.type.source, *cited]))

    @property
    def rating_sources(self) -> list[Source]:
        item = self._match.item
        found = (item.provenance(name, hub) for name in RATINGS.values() for hub in self.hubs or (None,))
        sources = dict.fromkeys(provenance.source for provenance in found if provenance)
        return list(sources) or [item.type.source]

    @property
    def family_source(self) -> Source:
        return self._match.item.family.source

    def fact(self, name: str) -> Any:
        return self._match.item.facts.get(name)

    def to_dict(self) -> dict[str, Any]:
        naming = ("designation", "order_code", "product", "family", *KEYS, "hubs", *RATINGS)
        return {name: plain(getattr(self, name)) for name in naming} | {
            "sources": [source.to_dict() for source in self.sources],
            "figures": {figure.key: plain(figure.value) for figure in self.figures},
            "repaired": [figure.key for figure in self.figures if figure.errata],
        }

    def _figure(self, name: str, value: Any, hub: str | None = None) -> Figure:
        found = self._match.item.provenance(name, hub)
        source, errata = (found.source, found.errata) if found else (None, ())
        declared = self._catalogue.fields[name]
        key = f"{hub}: {name}" if hub else name
        return Figure(key, name, value, declared.unit, "catalogue", source, errata=errata, over=declared.over)


def listed(match: Match, catalogue: Catalogue) -> CatalogueItem:
    item = match.item
    named = {hub for mounting in match.mountings for _, hubs in mounting for hub in hubs}
    hubs = tuple(hub for hub in item.hub_names if hub in named)
    rated = [hub for hub in hubs if hub in match.hubs_named] or hubs

    def rating(name: str) -> float | None:
        own = item.facts.get(name)
        values = [item.hubs[hub].facts.get(name, own) for hub in rated] or [own]
        return max((value for value in values if value is not None), default=None)

    first_hubs = {
        f"{prefix}_hub": next(hub for hub in options if hub in hubs)
        for place, (side, options) in zip(("first", "second"), next(iter(match.mountings), ()), strict=False)
        for prefix in (place, side)
    }
    ratings: dict[str, Any] = {rating_name: rating(name) for rating_name, name in RATINGS.items()}
    return CatalogueItem(
        designation=item.designation,
        order_code=order_code(item, item.facts | first_hubs),
        product=item.family.product,
        family=item.family.name,
        **item.keys,
        hubs=hubs,
        **ratings,
        _match=match,
        _catalogue=catalogue,
    )
