"""Checks one family's tables, and finds the rows that fit a candidate."""

import itertools
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from couplewise.errors import KnowledgeError, did_you_mean
from couplewise.kb.catalogue import KEYS, storable
from couplewise.kb.schema import ErratumSpec, FieldSpec, TableSpec
from couplewise.yamlfile import YamlFile

Keys = dict[str, tuple[str, ...]]
KINDS: dict[str, tuple[type, ...]] = {
    "number": (int, float),
    "text": (str,),
    "flag": (bool,),
    "list": (list,),
    "map": (dict,),
}


@dataclass
class Row:
    number: int
    table: str
    priority: int
    keys: Keys
    values: dict[str, Any]
    file: YamlFile
    path: tuple[object, ...]
    errata: list[tuple[int, list[str], Keys]] = field(default_factory=list)

    @property
    def place(self) -> str:
        return self.file.place(*self.path)

    def combinations(self, *, without: str = "") -> Iterator[dict[str, str]]:
        keys = {key: names for key, names in sorted(self.keys.items()) if key != without}
        return (dict(zip(keys, names, strict=True)) for names in itertools.product(*keys.values()))

    def stored(self) -> list[Any]:
        return [self.table, {name: storable(value) for name, value in self.values.items()}, self.errata]


class Tables:
    def __init__(self, sizes: list[str], fields: Mapping[str, FieldSpec]) -> None:
        self.sizes = list(sizes)
        self._sizes_declared = bool(sizes)
        self._fields = fields
        self.rows: list[Row] = []
        self.by_table: dict[str, list[Row]] = {}
        self._index: dict[tuple[str, ...], dict[tuple[str, ...], list[Row]]] = {}

    def add(self, name: str, table: TableSpec, file: YamlFile) -> None:
        place = file.place("tables", name)
        if name in self.by_table:
            raise KnowledgeError("another table has this name", key=name, place=place)
        if len(set(table.columns) | set(table.values)) < len(table.columns) + len(table.values):
            raise KnowledgeError("a column stands twice", key=name, place=place)
        self.by_table[name] = []
        shared = self.keys_of(table.where, place)
        for index, cells in enumerate(table.rows or [[]]):
            path = ("tables", name, "rows", index)
            if len(cells) != len(table.columns):
                cause = f"{len(cells)} cells for {len(table.columns)} columns"
                raise KnowledgeError(cause, key=name, place=file.place(*path))
            values = dict(zip(table.columns, cells, strict=True)) | table.values
            own = {key: values.pop(key) for key in (*KEYS, "hub") if key in values}
            keys = shared | self.keys_of(own, file.place(*path))
            row = Row(len(self.rows), name, table.priority, keys, values, file, path)
            for column, value in values.items():
                self._check_value(column, value, row)
            self.rows.append(row)
            self.by_table[name].append(row)
            for named in row.combinations():
                self._index.setdefault(tuple(named), {}).setdefault(tuple(named.values()), []).append(row)

    def named(self, name: str, place: str) -> list[Row]:
        if name not in self.by_table:
            raise KnowledgeError(
                "unknown table", value=name, place=place, mend=did_you_mean(name, self.by_table)
            )
        return self.by_table[name]

    def attach(self, number: int, erratum: ErratumSpec, place: str) -> None:
        wanted = self.keys_of(erratum.where, place)
        tables = [erratum.table] if isinstance(erratum.table, str) else erratum.table
        rows = [
            row
            for table in tables
            for row in self.named(table, place)
            if all(set(names) & set(row.keys.get(key, names)) for key, names in wanted.items())
        ]
        if not rows:
            raise KnowledgeError("the erratum fits no row", place=place)
        for column in erratum.columns:
            if column not in (*KEYS, "hub") and not any(column in row.values for row in rows):
                raise KnowledgeError("the table has no such column", value=column, place=place)
        # A repaired label moves the whole row.
        columns = [] if set(erratum.columns) & {*KEYS, "hub"} else erratum.columns
        for row in rows:
            row.errata.append((number, columns, wanted))

    def fitting(self, keys: Mapping[str, str | None]) -> list[Row]:
        """The rows for a candidate, or for its hub if the keys name one; those that prevail come last."""
        rows = [
            row
            for signature, index in self._index.items()
            if ("hub" in signature) == ("hub" in keys)
            for row in index.get(tuple(keys.get(key) or "" for key in signature), ())
        ]
        rows.sort(key=lambda row: (row.priority, row.number))
        _refuse_conflicts(rows, keys)
        return rows

    def keys_of(self, selector: Mapping[Any, Any], place: str) -> Keys:
        keys: Keys = {}
        for key, cell in selector.items():
            if cell is None:
                continue
            names = cell if isinstance(cell, list) else [cell]
            if not all(type(name) in (str, int) for name in names):
                raise KnowledgeError("a name must be in quotes", key=key, value=cell, place=place)
            spelled = [str(name) for name in names]
            keys[key] = tuple(self._sizes(spelled, place) if key == "size" else spelled)
        return keys

    def _sizes(self, names: list[str], place: str) -> Iterator[str]:
        for name in names:
            ends = [end.strip() for end in name.split("..")]
            for end in ends:
                if end not in self.sizes:
                    if self._sizes_declared or len(ends) > 1:
                        raise KnowledgeError(
                            "not among the family's `sizes`", key="size", value=end, place=place
                        )
                    self.sizes.append(end)
            yield from self.sizes[self.sizes.index(ends[0]) : self.sizes.index(ends[-1]) + 1]

    def _check_value(self, column: str, value: Any, row: Row) -> None:
        if column not in self._fields:
            mend = did_you_mean(column, self._fields) or "Declare it under `fields`."
            raise KnowledgeError("unknown field", key=column, place=row.place, mend=mend)
        declared = self._fields[column]
        if value is None:
            return
        if type(value) not in KINDS[declared.kind]:
            raise KnowledgeError(f"must be a {declared.kind}", key=column, value=value, place=row.place)
        if declared.values and not set(value if isinstance(value, list) else [value]) <= set(declared.values):
            mend = f"Use one of: {', '.join(declared.values)}."
            raise KnowledgeError("unknown word", key=column, value=value, place=row.place, mend=mend)
        if declared.over and not all(type(key) in KINDS["number"] for key in value):
            raise KnowledgeError("the keys must be numbers", key=column, value=value, place=row.place)


def _refuse_conflicts(rows: list[Row], keys: Mapping[str, str | None]) -> None:
    deciding: dict[str, Row] = {}
    for row in reversed(rows):
        for name, value in row.values.items():
            rival = deciding.setdefault(name, row)
            if rival is not row and rival.priority == row.priority and rival.values[name] != value:
                product = " ".join(key for key in keys.values() if key)
                cause = f"{product} has {value} here and {rival.values[name]} at {rival.place}"
                mend = "Narrow `where`, or give one table a higher `priority`."
                raise KnowledgeError(cause, key=name, place=row.place, mend=mend)
