"""Which candidates a selection looks at, after `only` and `exclude`."""

import functools
from collections.abc import Sequence

from couplewise.errors import InputError
from couplewise.kb import Family, Item, ProductType
from couplewise.kb.designation import Match
from couplewise.selection.screening import FamilyRun, Screening, grouped


class Pool:
    def __init__(self, screening: Screening) -> None:
        self._screening = screening
        find = screening.knowledge.designations.find
        self._excluded: dict[Item, list[Match]] = {}
        for text in screening.given.get("exclude") or ():
            for match in find(text, "exclude"):
                self._excluded.setdefault(match.item, []).append(match)
        named: dict[Item, Match] = {}
        for text in screening.given.get("only") or ():
            for match in self._admitted(text):
                earlier = named.get(match.item, match)
                named[match.item] = match._replace(
                    mountings=tuple(dict.fromkeys(earlier.mountings + match.mountings))
                )
        self._named = grouped(sorted(named.values(), key=lambda match: match.item.position))

    @property
    def families(self) -> list[Family]:
        every = self._screening.knowledge.catalogue.families.values()
        return list(self._named) or [family for family in every if family.product == self._screening.product]

    def run(self, family: Family) -> FamilyRun:
        types = list(self._named[family]) if self._named else family.types
        return FamilyRun(self._screening, family, types, stop_withheld=not self._named)

    def matches_of(self, product_type: ProductType) -> Sequence[Match]:
        matches = self._named[product_type.family][product_type] if self._named else _whole(product_type)
        return list(filter(None, map(self.unless_excluded, matches))) if self._excluded else matches

    def _admitted(self, text: str) -> list[Match]:
        """A designation admits a withheld type if it names that type, or if it leaves nothing else."""
        matches = self._screening.knowledge.designations.find(text, "only")
        product = matches[0].item.family.product
        if product != self._screening.product:
            cause = f"this is not a {self._screening.product.replace('_', ' ')}"
            raise InputError(cause, key="only", value=text, mend=f"Add product={product}.")
        offered = []
        for family, by_type in grouped(matches).items():
            run = FamilyRun(self._screening, family, list(by_type), stop_withheld=True)
            offered += [judgement.match for judgement in run.candidates(run.offered, by_type.__getitem__)]
        return offered or matches

    def unless_excluded(self, match: Match) -> Match | None:
        exclusions = self._excluded.get(match.item, [])
        if not exclusions:
            return match
        if not all(exclusion.hubs_named for exclusion in exclusions):
            return None
        left = set(match.item.hub_names).difference(*(exclusion.hubs_named for exclusion in exclusions))
        mountings = tuple(
            tuple((side, tuple(hub for hub in hubs if hub in left)) for side, hubs in mounting)
            for mounting in match.mountings
            if all(left.intersection(hubs) for _, hubs in mounting)
        )
        return match._replace(mountings=mountings) if mountings else None


@functools.lru_cache(maxsize=4096)
def _whole(product_type: ProductType) -> list[Match]:
    return [Match.whole(item) for item in product_type.items]
