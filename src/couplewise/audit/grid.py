"""Runs the approval rules on every candidate and hub of a family, for a drive that holds one demand."""

import copy
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from couplewise.audit.relevance import Relevance
from couplewise.engine.rule import Rule
from couplewise.explain.narrator import Narrator
from couplewise.explain.wording import placeholders
from couplewise.kb import Family, Item
from couplewise.kb.catalogue import SIDES
from couplewise.kb.designation import Match
from couplewise.knowledge import Knowledge
from couplewise.result import Check
from couplewise.rules.rulebook import PARTNER, PARTNER_DRIVE
from couplewise.rules.sides import bare_name
from couplewise.selection.judgement import Judgement
from couplewise.selection.screening import Screening
from couplewise.selection.tracing import Tracer

# The drive's key for each kind of approval, and the check that answers it.
CHECKS = {"atex_zone": "atex", "marine": "marine", "standards": "standard"}
GRAVITY = ("fail", "consult", "pass", "warn", "not_checked")  # the last two are conditions of a pass


class Approval(NamedTuple):
    key: str
    value: str


class Member(NamedTuple):
    """A candidate with one of its hubs."""

    item: Item
    hub: str | None

    @property
    def names(self) -> dict[str, str | None]:
        return self.item.keys | {"hub": self.hub}

    @property
    def match(self) -> Match:
        """The hub on every half that can take it. Another half gets its best hub, as in a selection."""
        ways = self.item.type.mountings
        pinned = tuple(
            tuple((side, (self.hub,) if self.hub in hubs else hubs) for side, hubs in way)
            for way in ways
            if any(self.hub in hubs for _, hubs in way)
        )
        return Match(self.item, pinned or ways)


def approvals_of(knowledge: Knowledge) -> list[Approval]:
    return [Approval(key, value) for key in CHECKS for value in knowledge.vocabulary.keys[key].choices or ()]


def members_of(family: Family) -> list[Member]:
    members = []
    for item in family.items:
        mounted = {hub for way in item.type.mountings for _, hubs in way for hub in hubs}
        hubs: list[str | None] = [hub for hub in item.hub_names if hub in mounted]
        members += [Member(item, hub) for hub in hubs or [None]]
    return members


class Examiner:
    """Judges one kind of approval, with only the rules that bear on it."""

    def __init__(self, knowledge: Knowledge, key: str, narrator: Narrator) -> None:
        self._key = key
        self._narrator = narrator
        self._knowledge = narrowed = copy.copy(knowledge)
        narrowed.between_drives = {}
        if key not in knowledge.factors[PARTNER_DRIVE]:
            narrowed.factors = knowledge.factors | {PARTNER_DRIVE: {}}
        narrowed.rulebook = rulebook = copy.copy(knowledge.rulebook)
        rulebook.plans = {name: copy.copy(plan) for name, plan in rulebook.plans.items()}
        self._bearing: dict[str, set[Rule]] = {}
        for name, plan in rulebook.plans.items():
            first = rulebook.drive_rules[knowledge.catalogue.families[name].product]
            rules = [*first, *(rule for stage in plan.stages for rule in stage)]
            self._bearing[name] = checks = _checks_about(key, rules)
            needed = _needed_by(checks, rules) | {PARTNER, *narrowed.factors[PARTNER_DRIVE].values()}
            plan.stages = [
                [rule for rule in stage if rule in checks or (rule.sets_fact and rule.target in needed)]
                for stage in plan.stages
            ]
        self._any_bearing = set().union(*self._bearing.values())
        self._screenings: dict[tuple[str, str], Screening] = {}

    def alike(self, members: Sequence[Member]) -> list[list[Member]]:
        """Members of one family in groups that these rules cannot tell apart, by figure or by page."""
        relevance = self._relevance(members[0].item.family)
        looks = {item: _as_rules_see(item, relevance) for item in {member.item for member in members}}
        groups: dict[tuple[str, str | None], list[Member]] = {}
        for member in members:
            groups.setdefault((looks[member.item], member.hub), []).append(member)
        return list(groups.values())

    def checks(self, members: Sequence[Member], value: str) -> list[list[Check]]:
        """For each of some members of one family, the checks that the demand brings, gravest first."""
        screening = self._screening(members[0].item.family.product, value)
        matches = [member.match for member in members]
        judged = {id(judgement.match): judgement for judgement in screening.judge(matches)}
        drive = Tracer(screening, self._narrator)
        return [self._traced(screening, drive, judged[id(match)]) for match in matches]

    def _traced(self, screening: Screening, drive: Tracer, judgement: Judgement) -> list[Check]:
        tracer = Tracer(screening, self._narrator, judgement, drive)
        outcomes = [
            outcome
            for outcome in judgement.subject.all_outcomes()
            # A house rule that is met is no evidence of an approval.
            if outcome.rule in self._any_bearing and not (outcome.rule.house and outcome.status == "pass")
        ]
        outcomes.sort(key=lambda outcome: GRAVITY.index(outcome.status))
        return list(map(tracer.check, outcomes))

    def _screening(self, product: str, value: str) -> Screening:
        if (product, value) not in self._screenings:
            self._screenings[product, value] = Screening(
                self._knowledge, lone_demand(self._knowledge, product, Approval(self._key, value))
            )
        return self._screenings[product, value]

    def _relevance(self, family: Family) -> Relevance:
        plan = self._knowledge.rulebook.plans[family.name]
        rules = [rule for stage in plan.stages for rule in stage]
        values = self._knowledge.vocabulary.keys[self._key].choices or ()
        drives = [self._screening(family.product, value).drive.values for value in values]
        known = {name for drive in drives for name, value in drive.items() if value is not None}
        read = {name for rule in rules for name in rule.reads} | {f"{side}_shaft" for side in SIDES}
        unknown = read - known - plan.fact_stages.keys()
        if all(f"{side}_shaft" in unknown for side in SIDES):
            unknown.add("shaft")
        relevance = Relevance(rules, unknown, known | self._knowledge.catalogue.fields.keys())
        for rule in self._bearing[family.name]:
            relevance.follow(rule, placeholders(self._narrator.worded("rules", rule.id) or ""))
        if self._knowledge.factors[PARTNER_DRIVE]:
            relevance.by_value.add(PARTNER)
        return relevance


def lone_demand(knowledge: Knowledge, product: str, approval: Approval) -> dict[str, Any]:
    """The values of a drive that states nothing but one approval."""
    return knowledge.vocabulary.unstated() | {"product": product, approval.key: (approval.value,)}


def _as_rules_see(item: Item, relevance: Relevance) -> str:
    seen: list[object] = [item.type.name]
    for hub, facts in ((None, item.facts), *((name, hub.facts) for name, hub in item.hubs.items())):
        seen += [hub, [name for name in relevance.by_presence if facts.get(name) is not None]]
        for name in sorted(relevance.by_value & facts.keys()):
            found = item.provenance(name, hub)
            seen.append((name, facts[name], found and (found.table, found.source.basis)))
    return repr(seen)


def _checks_about(key: str, rules: Sequence[Rule]) -> set[Rule]:
    """The approval's own checks, and any other that reads the demand or what follows from it."""
    following = {key}
    for rule in rules:
        if rule.sets_fact and not following.isdisjoint(_reads(rule)):
            following.add(rule.target)
    checks = (rule for rule in rules if rule.action == "check")
    return {rule for rule in checks if rule.target == CHECKS[key] or not following.isdisjoint(_reads(rule))}


def _needed_by(checks: Iterable[Rule], rules: Sequence[Rule]) -> set[str]:
    needed = {name for rule in checks for name in _reads(rule)}
    for rule in reversed(rules):
        if rule.sets_fact and rule.target in needed:
            needed.update(_reads(rule))
    return needed


def _reads(rule: Rule) -> list[str]:
    return [bare_name(name) for name in rule.reads]
