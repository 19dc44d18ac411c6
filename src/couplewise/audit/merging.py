"""Gathers the members of a family that fare alike into few rows, each named so that it covers no other."""

import functools
import operator
from collections.abc import Hashable, Iterable, Iterator, Sequence
from typing import NamedTuple

from couplewise.audit.grid import Member

# In the order in which rows are split, and named.
DIMENSIONS = ("type", "hub_material", "hub", "element", "variant", "size")
ALWAYS_SPELLED_OUT = ("type", "hub_material")
Name = str | None
Box = dict[str, frozenset[Name]]  # the names that a row allows; a dimension that is left out allows all
Members = int  # a set of members, one bit for each


class Limit(NamedTuple):
    """What narrows a row in one dimension."""

    dimension: str
    names: tuple[Name, ...]
    others: tuple[Name, ...]  # those that exist beside them and belong to other rows
    spans: tuple[tuple[Name, ...], ...]  # `names` as runs of neighbours


class Group(NamedTuple):
    fate: Hashable
    count_of_members: int
    names: dict[str, tuple[Name, ...]]  # all that occur in it, by dimension
    limits: tuple[Limit, ...]


class Merger:
    def __init__(self, members: Sequence[Member]) -> None:
        self._everyone = (1 << len(members)) - 1
        sizes = members[0].item.family.names["size"]
        self._with: dict[str, dict[Name, Members]] = {dimension: {} for dimension in DIMENSIONS}
        self._with["size"] = dict.fromkeys(sizes, 0)
        for position, member in enumerate(members):
            for dimension, name in member.names.items():
                self._with[dimension][name] = self._with[dimension].get(name, 0) | 1 << position

    def groups(self, fates: Sequence[Hashable | None]) -> list[Group]:
        """Members with the same fate, merged. One without a fate is left out, and no row's name covers it."""
        alike: dict[Hashable, Members] = {}
        for position, fate in enumerate(fates):
            if fate is not None:
                alike[fate] = alike.get(fate, 0) | 1 << position
        parts = [(part, fate) for fate, members in alike.items() for part in self._parts(members)]
        parts.sort(key=lambda entry: entry[0] & -entry[0])
        return [Group(fate, part.bit_count(), self._names(part), self._limits(part)) for part, fate in parts]

    def _parts(self, alike: Members) -> list[Members]:
        parts: list[Members] = []
        for piece in self._pieces(alike, alike):
            fits = (at for at, part in enumerate(parts) if not self._around(part | piece) & ~alike)
            if (at := next(fits, None)) is None:
                parts.append(piece)
            else:
                parts[at] |= piece
        return parts

    def _pieces(self, members: Members, alike: Members) -> Iterator[Members]:
        if not self._around(members) & ~alike:
            yield members
            return
        dimension, names = next(entry for entry in self._names(members).items() if len(entry[1]) > 1)
        for name in names:
            yield from self._pieces(members & self._with[dimension][name], alike)

    def _limits(self, members: Members) -> tuple[Limit, ...]:
        box = self._box(members)
        for position, dimension in reversed(list(enumerate(DIMENSIONS))):
            # Type and material are named even where a hub or a size implies them, which few readers know.
            given = DIMENSIONS[:position] if dimension in ALWAYS_SPELLED_OUT else _without(box, dimension)
            wider = self._inside({name: box[name] for name in given})
            if not wider & ~self._inside({dimension: box[dimension]}):
                del box[dimension]
        limits = []
        for dimension, allowed in box.items():
            existing = self._names(self._inside(_without(box, dimension)))[dimension]
            spans: list[tuple[Name, ...]] = [()]
            for name in existing:
                spans[-1:] = [(*spans[-1], name)] if name in allowed else [spans[-1], ()]
            names = tuple(name for name in existing if name in allowed)
            others = tuple(name for name in existing if name not in allowed)
            limits.append(Limit(dimension, names, others, tuple(filter(None, spans))))
        return tuple(limits)

    def _names(self, members: Members) -> dict[str, tuple[Name, ...]]:
        return {
            dimension: tuple(name for name, having in by_name.items() if having & members)
            for dimension, by_name in self._with.items()
        }

    def _box(self, members: Members) -> Box:
        return {dimension: frozenset(names) for dimension, names in self._names(members).items()}

    def _around(self, members: Members) -> Members:
        """All that a row would cover if it named just what these members have."""
        return self._inside(self._box(members))

    def _inside(self, box: Box) -> Members:
        each = (_union(self._with[dimension][name] for name in names) for dimension, names in box.items())
        return functools.reduce(operator.and_, each, self._everyone)


def _without(box: Box, dimension: str) -> Box:
    return {name: names for name, names in box.items() if name != dimension}


def _union(sets: Iterable[Members]) -> Members:
    return functools.reduce(operator.or_, sets, 0)
