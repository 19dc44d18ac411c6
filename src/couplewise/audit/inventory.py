"""Everything in the knowledge that has a source, with that source."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Literal, NamedTuple

from couplewise.kb import Family
from couplewise.knowledge import Knowledge
from couplewise.source import Source


class Sourced(NamedTuple):
    kind: Literal["rule", "house_rule", "factor", "table", "type", "erratum"]
    name: str
    source: Source
    family: str | None = None
    place: str = ""
    printed: str | None = None  # what an erratum found in the source

    @property
    def title(self) -> str:
        return f"{self.family}: {self.name}" if self.family else self.name


def sourced(knowledge: Knowledge) -> Iterator[Sourced]:
    for rule in knowledge.rulebook.rules.values():
        yield Sourced("house_rule" if rule.house else "rule", rule.id, rule.source, place=rule.place)
    for name, factor in knowledge.catalogue.factors.items():
        yield Sourced("factor", name, factor.source, place="kb/factors")
    for family in knowledge.catalogue.families.values():
        for product_type in family.types:
            yield Sourced("type", product_type.name, product_type.source, family.name, "kb/families")
        for table, source in family.sources.items():
            yield Sourced("table", table, source, family.name, "kb/families")
        yield from _errata(family)


def _errata(family: Family) -> Iterator[Sourced]:
    tables: dict[int, dict[str, None]] = {}
    spots: dict[int, list[str]] = {}
    for row in family.rows:
        for number, columns, where in row.errata:
            tables.setdefault(number, {})[row.table] = None
            keys = (f"{key} {', '.join(names)}" for key, names in where.items())
            spots[number] = [*keys, *([", ".join(columns)] if columns else [])]
    for number, erratum in enumerate(family.errata):
        names = list(tables.get(number, ()))
        source = family.sources[names[0]] if names else family.source
        source = replace(source, basis=erratum.basis, reason=erratum.reason, reason_de=erratum.reason_de)
        name = "; ".join([", ".join(names), *spots.get(number, ())])
        yield Sourced("erratum", name, source, family.name, "kb/families", erratum.printed)
