"""Every candidate's standing under every approval, worked out once for a state of the knowledge."""

from collections.abc import Collection, Mapping
from typing import Any, NamedTuple

from couplewise.audit.grid import CHECKS, Examiner, Member, approvals_of, members_of
from couplewise.cache import cached
from couplewise.explain.narrator import Narrator
from couplewise.explain.wording import filled, placeholders, wording_digest
from couplewise.kb import Family
from couplewise.knowledge import Knowledge
from couplewise.result import Check

APPROVAL = "approval"  # stands in a sentence for the society or standard of the cell


class Ground(NamedTuple):
    """One rule's say in a cell. Its sentence leaves the row's own names open, so that rows can merge."""

    status: str
    rule: str
    sentence: str
    open_names: tuple[str, ...]
    document: str
    page: int | str | None
    section: str | None
    basis: str
    cite: str
    house_rule: bool

    def text(self, names: Mapping[str, str]) -> str:
        return filled(self.sentence, names) if self.open_names else self.sentence


class Cell(NamedTuple):
    status: str
    grounds: tuple[Ground, ...]  # the deciding rules; after a pass, its further conditions


def cells_by_family(
    knowledge: Knowledge, say: Narrator, only: Collection[str] = ()
) -> dict[str, list[tuple[Cell, ...]]]:
    """For each family and each of its members, one cell for each approval."""
    families = [family for name, family in knowledge.catalogue.families.items() if name in only or not only]
    key = f"{knowledge.rulebook.digest} {wording_digest()} {say.lang} {say.units} {sorted(only)}"
    data = cached("part-of-matrix" if only else "matrix", key, lambda: _worked_out(knowledge, say, families))
    cells = [
        Cell(status, tuple(Ground(*ground)._replace(open_names=tuple(ground[3])) for ground in grounds))
        for status, grounds in data["cells"]
    ]
    lines = [tuple(cells[number] for number in line) for line in data["lines"]]
    return {name: [lines[number] for number in numbers] for name, numbers in data["families"].items()}


def _worked_out(knowledge: Knowledge, say: Narrator, wanted: list[Family]) -> dict[str, Any]:
    examiners = {key: Examiner(knowledge, key, say) for key in CHECKS}
    approvals = approvals_of(knowledge)
    cells: dict[Cell, int] = {}
    lines: dict[tuple[int, ...], int] = {}
    families = {}
    for family in wanted:
        by_member: dict[Member, list[int]] = {member: [] for member in members_of(family)}
        groups = {key: examiner.alike(list(by_member)) for key, examiner in examiners.items()}
        for key, value in approvals:
            judged = examiners[key].checks([group[0] for group in groups[key]], value)
            for group, checks in zip(groups[key], judged, strict=True):
                number = cells.setdefault(cell_of(checks, group[0], say), len(cells))
                for member in group:
                    by_member[member].append(number)
        families[family.name] = [lines.setdefault(tuple(line), len(lines)) for line in by_member.values()]
    return {"cells": list(cells), "lines": list(lines), "families": families}


def cell_of(checks: list[Check], member: Member, say: Narrator) -> Cell:
    """From the checks that a demand brought, gravest first."""
    status: str = checks[0].status if checks else "consult"
    if status != "fail" and not any(c.check in CHECKS.values() and c.status == "pass" for c in checks):
        status = "consult"
    told = (check for check in checks if status == "pass" or check.status == checks[0].status)
    return Cell(status, tuple(dict.fromkeys(_ground(check, member, say) for check in told)))


def _ground(check: Check, member: Member, say: Narrator) -> Ground:
    rule, source = check.definition, check.source
    wording = None if rule.house else say.worded("rules", rule.id)
    open_names: dict[str, str] = {}
    if wording:
        own = member.names
        details = {}
        for name in placeholders(wording):
            if name in rule.each[:1] or (name in own and own[name] == check.inputs[name].value):
                open_names[name] = APPROVAL if name in rule.each[:1] else name
            is_open = name in open_names
            details[name] = f"{{{{ {open_names[name]} }}}}" if is_open else say.figure(check.inputs[name])
        wording = filled(wording, details)
    return Ground(
        status=check.status,
        rule=rule.id,
        sentence=wording or say.sentence(rule, check.inputs),
        open_names=tuple(open_names.values()),
        document=source.document,
        page=source.page,
        section=source.section,
        basis=source.basis,
        cite=say.cite_rule(rule) if rule.house else say.cite(source),
        house_rule=rule.house,
    )
