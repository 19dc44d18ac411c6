"""The matrix of products against approvals."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, cast

from couplewise.api import narrator_for
from couplewise.audit.cells import APPROVAL, Cell, cells_by_family
from couplewise.audit.grid import CHECKS, Approval, Member, approvals_of, members_of
from couplewise.audit.merging import Limit, Merger, Name
from couplewise.errors import InputError, did_you_mean
from couplewise.explain.narrator import Narrator
from couplewise.facts.spelling import word_form
from couplewise.kb import Item
from couplewise.knowledge import HouseRules, Knowledge, load_knowledge
from couplewise.version import __version__

STATUSES = ("pass", "consult", "fail")
SHORTEST_SPAN = 3


@dataclass(frozen=True)
class Row:
    family: str
    label: str  # what sets it apart within its family
    names: dict[str, tuple[Name, ...]]  # every type, hub material, hub, element, variant and size in it
    variants: int  # how many pairs of candidate and hub it stands for
    cells: dict[Approval, Cell]


@dataclass(frozen=True)
class Matrix:
    approvals: tuple[Approval, ...]
    rows: tuple[Row, ...]
    statuses: tuple[str, ...]
    digest: str
    say: Narrator = field(repr=False)

    def listed(self, row: Row) -> Iterator[tuple[Approval, Cell]]:
        return ((approval, cell) for approval, cell in row.cells.items() if cell.status in self.statuses)

    def to_dict(self) -> dict[str, Any]:
        return {
            "knowledge": {"version": __version__, "digest": self.digest},
            "approvals": [approval._asdict() for approval in self.approvals],
            "rows": [
                {
                    "family": row.family,
                    "label": row.label,
                    **{f"{key}s": [n for n in names if n is not None] for key, names in row.names.items()},
                    "count": row.variants,
                    "cells": [_cell_dict(row, approval, cell) for approval, cell in self.listed(row)],
                }
                for row in self.rows
            ],
        }


def matrix(
    designations: str | Sequence[str] = (),
    *,
    approvals: str | Sequence[str] = (),
    statuses: str | Sequence[str] = (),
    rules: HouseRules = None,
    lang: str = "en",
    units: str = "si",
) -> Matrix:
    """Products against approvals. Each filter takes one text or several; an empty one takes all."""
    knowledge = load_knowledge(rules)
    say = narrator_for(knowledge, lang, units)
    every = approvals_of(knowledge)
    named = {approval for text in _split(approvals) for approval in _approvals_meant(text, every, knowledge)}
    columns = [at for at, approval in enumerate(every) if approval in named or not named]
    chosen = tuple(every[at] for at in columns)
    wanted = tuple(map(_status_meant, _split(statuses))) or STATUSES
    asked = _members_meant(_several(designations), knowledge)
    rows = []
    families = {member.item.family.name for member in asked or ()}
    for name, lines in cells_by_family(knowledge, say, families).items():
        members = members_of(knowledge.catalogue.families[name])
        cut = {id(line): line for line in lines}
        numbers: dict[tuple[Cell, ...], int] = {}
        fate_of = {
            key: numbers.setdefault(tuple(line[at] for at in columns), len(numbers))
            for key, line in cut.items()
            if any(line[at].status in wanted for at in columns)
        }
        fates = [
            fate_of.get(id(line)) if asked is None or member in asked else None
            for member, line in zip(members, lines, strict=True)
        ]
        cells = list(numbers)
        for group in Merger(members).groups(fates):
            label = "; ".join(_limit_text(limit, say) for limit in group.limits) or say.phrase("audit.all")
            by_approval = dict(zip(chosen, cells[cast(int, group.fate)], strict=True))
            rows.append(Row(name, label, group.names, group.count_of_members, by_approval))
    return Matrix(chosen, tuple(rows), wanted, knowledge.rulebook.digest, say)


def open_names(rows: Iterable[Row], approvals: Iterable[Approval]) -> dict[str, str]:
    """What a cell's sentence leaves open, for some rows and approvals that share it."""
    found: dict[str, dict[Name, None]] = {APPROVAL: dict.fromkeys(approval.value for approval in approvals)}
    for row in rows:
        for dimension, names in row.names.items():
            found.setdefault(dimension, {}).update(dict.fromkeys(names))
    return {dimension: " / ".join(filter(None, names)) for dimension, names in found.items()}


def _cell_dict(row: Row, approval: Approval, cell: Cell) -> dict[str, Any]:
    names = open_names([row], [approval])
    rules = [
        {
            "rule": ground.rule,
            "status": ground.status,
            "conditions": ground.text(names),
            "source": {key: getattr(ground, key) for key in ("document", "page", "section", "basis")},
            "house_rule": ground.house_rule,
        }
        for ground in cell.grounds
    ]
    return approval._asdict() | {"status": cell.status, "rules": rules}


def _limit_text(limit: Limit, say: Narrator) -> str:
    def listed(names: Iterable[Name]) -> str:
        return ", ".join(say.value(name) if name else "–" for name in names)

    if limit.dimension == "size":
        spans = (f"{s[0]} … {s[-1]}" if len(s) >= SHORTEST_SPAN else listed(s) for s in limit.spans)
        names = ", ".join(spans)
    elif 0 < 2 * len(limit.others) < len(limit.names):
        names = say.phrase("audit.all_but", names=listed(limit.others))
    else:
        names = listed(limit.names)
    return f"{say.word('audit_dimensions', limit.dimension)} {names}"


def _several(texts: str | Sequence[str]) -> Sequence[str]:
    return [texts] if isinstance(texts, str) else texts


def _split(texts: str | Sequence[str]) -> list[str]:
    parts = (part.strip() for text in _several(texts) for part in text.split(","))
    return list(filter(None, parts))


def _approvals_meant(text: str, every: Sequence[Approval], knowledge: Knowledge) -> list[Approval]:
    """`DNV`, `zone 1`, or a whole kind such as `atex`, in any spelling that a drive file takes."""
    keys = knowledge.vocabulary.keys
    kind = knowledge.vocabulary.find_key(text)
    found = [
        a for a in every if keys[a.key] is kind or keys[a.key].synonyms.get(word_form(text[:200])) == a.value
    ]
    if not found:
        names = [*CHECKS.values(), *(f"zone {a.value}" if a.value.isdigit() else a.value for a in every)]
        mend = did_you_mean(text, names) or f"Use {', '.join(names)}."
        raise InputError("unknown approval", key="approval", value=text, mend=mend)
    return found


def _status_meant(text: str) -> str:
    if text.lower() not in STATUSES:
        raise InputError("unknown status", key="status", value=text, mend=f"Use {', '.join(STATUSES)}.")
    return text.lower()


def _members_meant(designations: Sequence[str], knowledge: Knowledge) -> set[Member] | None:
    hubs: dict[Item, set[str | None]] = {}
    matches = (match for text in designations if text.strip() for match in knowledge.designations.find(text))
    for match in matches:
        mounted = (hub for way in match.mountings for _, names in way for hub in names)
        hubs.setdefault(match.item, {None}).update(match.hubs_named or mounted)
    return {Member(item, hub) for item, names in hubs.items() for hub in names} if hubs else None
