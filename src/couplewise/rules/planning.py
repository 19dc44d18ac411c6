"""Places each rule in the earliest stage that has all the facts it reads, and orders each stage."""

from collections.abc import Mapping, Sequence
from typing import Any

from couplewise.engine.chaining import in_chaining_order
from couplewise.engine.rule import Rule
from couplewise.errors import KnowledgeError
from couplewise.kb import KEYS, Catalogue, Family
from couplewise.rules.rulebook import BULK, CHOSEN_HUBS, SHAFT_FACTS, Stage

LEVELS = {"type": Stage.TYPE, "candidate": Stage.CANDIDATE, "all_hubs": Stage.CANDIDATE, "hub": Stage.SHAFT}
GIVEN_STAGES = {
    **dict.fromkeys(KEYS, Stage.CANDIDATE),
    **dict.fromkeys(("family", "type"), Stage.TYPE),
    **dict.fromkeys(SHAFT_FACTS, Stage.SHAFT),
    **dict.fromkeys(CHOSEN_HUBS, Stage.ASSEMBLY),
}
URGENCY = {"withhold": 0, "warn": 1, "check": 2, "prefer": 3}


class Staging:
    """The stages of the facts and rules in one scope, given the stages of the facts that no rule sets."""

    def __init__(
        self, rules: Sequence[Rule], given: Mapping[str, Stage], outside: Sequence[Rule] = ()
    ) -> None:
        self._given = given
        self._outside = set(outside)
        self._setters: dict[str, list[Rule]] = {}
        # A fallback waits only for checks of its own origin: a house rule must not move it to a later stage.
        self._checks: dict[tuple[str, bool], list[Rule]] = {}
        for rule in (*rules, *outside):
            if rule.sets_fact:
                self._setters.setdefault(rule.target, []).append(rule)
            elif rule.action == "check":
                self._checks.setdefault((rule.target, rule.house), []).append(rule)
        self.facts: dict[str, Stage] = {}
        self._open: list[str] = []

    def of_fact(self, name: str) -> Stage:
        if "." in name:
            self.of_fact(name.partition(".")[2])
            self.facts[name] = Stage.ASSEMBLY
        if name not in self.facts:
            setters = self._setters.get(name, [])
            if name in self._open:
                cycle = " → ".join([*self._open[self._open.index(name) :], name])
                cause = f"the rules form a cycle: {cycle}"
                raise KnowledgeError(cause, key=setters[0].id, place=setters[0].place)
            self._open.append(name)
            self.facts[name] = max([self._given.get(name, Stage.DRIVE), *map(self._of_reads, setters)])
            self._open.pop()
        return self.facts[name]

    def of_rule(self, rule: Rule) -> Stage:
        if rule.sets_fact:
            return self.of_fact(rule.target)
        stages = [self._of_reads(rule)]
        if "{side}" in rule.target:
            stages.append(Stage.SHAFT)
        if rule.action == "withhold":
            stages.append(Stage.TYPE)
        if rule.otherwise:
            stages += map(self._of_reads, self._checks[rule.target, rule.house])
        return max(stages)

    def is_sided(self, rule: Rule) -> bool:
        """Whether a rule means nothing without a shaft and its hub."""
        setters = (setter for name in rule.reads for setter in self._setters.get(name, ()))
        direct = "{side}" in rule.target or not set(rule.reads).isdisjoint(SHAFT_FACTS)
        return direct or any(
            self.of_rule(setter) == Stage.SHAFT and self.is_sided(setter) for setter in setters
        )

    def _of_reads(self, rule: Rule) -> Stage:
        if rule in self._outside:
            return Stage.TYPE
        return max([Stage.TYPE if rule.families else Stage.DRIVE, *map(self.of_fact, rule.reads)])


def plan(rules: Sequence[Rule], checks: Sequence[str], catalogue: Catalogue, products: Sequence[str]) -> Any:
    """For each product the drive stage, and for each family the later ones, as lists of rule numbers."""
    numbers = {rule: number for number, rule in enumerate(rules)}

    def ordered(staged: list[Rule]) -> list[int]:
        def urgency(rule: Rule) -> tuple[Any, ...]:
            position = checks.index(rule.target) if rule.action == "check" else 0
            return URGENCY[rule.action], position, rule.otherwise, -rule.priority, rule.id

        return [numbers[rule] for rule in in_chaining_order(staged, urgency)]

    plans: dict[str, Any] = {"drives": {}, "families": {}}
    for product in products:
        families = [family for family in catalogue.families.values() if family.product == product]
        offered = [rule for rule in rules if product in (rule.products or [product])]
        general = [rule for rule in offered if not rule.families]
        special = [rule for rule in offered if any(family.name in rule.families for family in families)]
        later = dict.fromkeys(catalogue.fields, Stage.TYPE) | GIVEN_STAGES
        staging = Staging(general, later, outside=special)
        first = {rule for rule in general if staging.of_rule(rule) == Stage.DRIVE}
        _refuse_rivals(general)
        plans["drives"][product] = ordered(list(first))
        for family in families:
            own = general + [rule for rule in special if family.name in rule.families]
            _refuse_rivals(own)
            given = later | {name: max(stage, Stage.TYPE) for name, stage in staging.facts.items() if stage}
            given |= dict.fromkeys(given.keys() - GIVEN_STAGES.keys(), Stage.TYPE)
            remaining = [rule for rule in own if rule not in first]
            stages, facts, sided = _family_stages(family, remaining, own, given)
            plans["families"][family.name] = {
                "stages": [ordered(staged) for staged in stages],
                "facts": facts,
                "sided": [numbers[rule] for rule in sided],
            }
    return plans


def _family_stages(
    family: Family, remaining: list[Rule], own: list[Rule], given: dict[str, Stage]
) -> tuple[list[list[Rule]], dict[str, Stage], list[Rule]]:
    staging = Staging(own, given | {name: LEVELS[level] for name, level in family.levels.items()})
    stages: list[list[Rule]] = [[] for _ in Stage]
    for rule in remaining:
        stage = max(staging.of_rule(rule), Stage.TYPE)
        stages[stage].append(rule)
        is_needed_early = rule.action == "withhold" or (rule.sets_fact and rule.target == BULK)
        too_late = is_needed_early and stage > Stage.CANDIDATE
        if too_late or ("{side}" in rule.target and stage == Stage.ASSEMBLY):
            late = ", ".join(name for name in rule.reads if staging.of_fact(name) == stage)
            cause = f"for {family.name} it reads {late}, which depends on the hubs and is known too late"
            raise KnowledgeError(cause, key=rule.id, place=rule.place)
    facts = {name: stage for name, stage in staging.facts.items() if stage}
    return stages, facts, [rule for rule in stages[Stage.SHAFT] if staging.is_sided(rule)]


def _refuse_rivals(rules: Sequence[Rule]) -> None:
    seen: dict[tuple[str, int], Rule] = {}
    for rule in rules:
        rival = seen.setdefault((rule.target, rule.priority), rule) if rule.sets_fact else rule
        if rival is not rule:
            cause = f"sets `{rule.target}` with the same priority as {rival.id} ({rival.place})"
            raise KnowledgeError(cause, key=rule.id, place=rule.place, mend="Give one a higher `priority`.")
