"""The rules without a drive: a list, and one rule with its source and the facts that it reads and sets."""

from collections.abc import Iterable, Sequence
from typing import Any

from couplewise.engine.rule import Rule
from couplewise.explain.blocks import Cell, Note, Notes, Prose, Report, Section, Table, headed, titled
from couplewise.explain.language import capitalised
from couplewise.explain.narrator import Narrator
from couplewise.rules.sides import bare_name, targets_of


class Links:
    """Which rules feed which."""

    def __init__(self, rules: Iterable[Rule]) -> None:
        self._setters: dict[str, list[Rule]] = {}
        self._readers: dict[str, list[Rule]] = {}
        for rule in rules:
            if rule.sets_fact:
                self._setters.setdefault(rule.target, []).append(rule)
            for name in {bare_name(name) for name in rule.reads}:
                self._readers.setdefault(name, []).append(rule)

    def setting(self, name: str, reader: Rule) -> list[str]:
        return [rule.id for rule in self._setters.get(bare_name(name), ()) if _can_meet(rule, reader)]

    def reading(self, setter: Rule) -> list[str]:
        readers = self._readers.get(setter.target, ()) if setter.sets_fact else ()
        return [rule.id for rule in readers if _can_meet(rule, setter)]


def listing(rules: Sequence[Rule], say: Narrator) -> Report:
    rows = [
        [
            Cell(rule.id),
            Cell(say.word("actions", rule.action)),
            Cell(say.cite_rule(rule)),
            Cell(say.rule_in_general(rule)),
        ]
        for rule in rules
    ]
    table = Table(headed(say, rule="code", action="", source="cite", statement=""), rows, is_clipped=True)
    sections = [Section("rules", "", [table])]
    return Report("", say.word("reports", "rules"), sections, [say.phrase("rules_hint")])


def one_rule(rule: Rule, links: Links, say: Narrator) -> Report:
    told = record(rule, links, say)
    outcome = say.word("statuses", rule.status) if rule.action == "check" else ""
    notes = [
        Note(_subject(rule, say), capitalised(say.word("actions", rule.action))),
        Note(
            ", ".join(rule.families or map(say.value, rule.products)) or say.phrase("everything"),
            say.phrase("scope"),
        ),
        Note(" ∈ ".join(rule.each), say.phrase("for_each"), style="code"),
        Note(rule.when or "", say.phrase("when"), style="code"),
        Note(rule.formula or "", say.word("formulas", rule.action) if rule.formula else "", style="code"),
        Note(outcome, say.phrase("otherwise" if rule.formula else "conclusion")),
        Note(str(rule.priority or ""), say.phrase("priority")),
        Note(_source(rule, say), say.phrase("source")),
        Note(rule.place, say.phrase("place"), style="code"),
        Note(", ".join(told["read_by"]), say.phrase("read_by"), style="code"),
    ]
    rows = [
        [Cell(fact["name"]), Cell(say.name(bare_name(fact["name"]))), Cell(", ".join(fact["set_by"]))]
        for fact in told["reads"]
    ]
    table = Table(headed(say, fact="code", meaning="", set_by="cite"), rows).without_empty_columns()
    sections = [Section("rule", "", [Prose(told["text"]), Notes([note for note in notes if note.text])])]
    return Report(say.phrase("rule"), rule.id, [*sections, *titled(say, "reads", table)])


def record(rule: Rule, links: Links, say: Narrator) -> dict[str, Any]:
    """A rule as JSON, with the rules that feed it and those that it feeds."""
    return {
        "id": rule.id,
        "action": rule.action,
        "target": rule.target,
        "text": say.rule_in_general(rule),
        "when": rule.when,
        "formula": rule.formula,
        "unit": rule.unit,
        "status": rule.status if rule.action == "check" else None,
        "priority": rule.priority,
        "families": list(rule.families),
        "products": list(rule.products),
        "reads": [{"name": name, "set_by": links.setting(name, rule)} for name in rule.reads],
        "sets": rule.target if rule.sets_fact else None,
        "read_by": links.reading(rule),
        "source": rule.source.to_dict(),
        "place": rule.place,
        "house_rule": rule.house,
    }


def _subject(rule: Rule, say: Narrator) -> str:
    if rule.action != "check" and not rule.sets_fact:
        return "" if rule.action == "withhold" else rule.target
    names = targets_of(rule)
    told = dict.fromkeys(map(say.name if rule.sets_fact else say.check_name, names))
    return f"{' / '.join(told)} ({' / '.join(names)})"


def _can_meet(one: Rule, other: Rule) -> bool:
    scopes = ((one.families, other.families), (one.products, other.products))
    return all(not (ours and theirs) or not set(ours).isdisjoint(theirs) for ours, theirs in scopes)


def _source(rule: Rule, say: Narrator) -> str:
    source = rule.source
    basis = say.phrase("house") if rule.house else say.word("bases", source.basis)
    text = f"{say.cite_in_full(source)} ({basis})".lstrip()
    return f"{text}. {say.translated(source.reason, source.reason_de)}" if source.reason else text
