"""What the auditor sees beyond the calculation: every rule applied, every source, and the digest."""

from collections.abc import Iterator, Sequence

from couplewise.engine.rule import Rule
from couplewise.explain.blocks import Cell, Note, Notes, Section, Table, headed
from couplewise.explain.narrator import Narrator
from couplewise.result import Candidate, Figure, Result, with_their_inputs
from couplewise.source import Source

Applied = tuple[Rule, str, str, str]  # with its sentence, what it concluded, and its mark


class Evidence:
    def __init__(self, result: Result, candidates: Sequence[Candidate], say: Narrator) -> None:
        self._result = result
        self._candidates = candidates
        self._say = say
        self._others = [c for c in result.best_of_families if c not in candidates]
        preferred = (figure for c in candidates for p in c.preferences for figure in p.inputs.values())
        used = (figure for candidate in candidates for figure in candidate.facts.values())
        self._figures: list[Figure] = list(
            dict.fromkeys([*result.facts.values(), *used, *with_their_inputs(preferred).values()])
        )

    def sections(self) -> list[Section]:
        parts = {"rules": self._rules(), "figures": self._tabulated(), "withheld": self._withheld()}
        tables = [Section(key, self._say.word("sections", key), [t]) for key, t in parts.items() if t.rows]
        return [*tables, Section("record", self._say.word("sections", "record"), [Notes(self._record())])]

    def _applied(self) -> Iterator[Applied]:
        say = self._say
        for figure in self._figures:
            if figure.rule and figure.value is not None:
                sign = " =" if say.own_symbol(figure.name) else ":"
                conclusion = f"{say.symbol(figure.name)}{sign} {say.figure(figure)}"
                yield figure.rule, say.sentence(figure.rule, figure.inputs), conclusion, ""
        for rule, inputs, _ in self._result.notices:
            yield rule, say.sentence(rule, inputs), say.word("statuses", "warn"), "warn"
        for candidate in self._candidates:
            for check in candidate.checks:
                yield check.definition, say.told(check).sentence, say.check_name(check), check.status
            for rule, points, inputs, _ in candidate.preferences:
                yield rule, say.sentence(rule, inputs), say.phrase("points", points=say.number(points)), ""
        for fallen in self._others:
            for check in fallen.reasons[:1]:
                yield check.definition, say.told(check).sentence, fallen.family, check.status

    def _rules(self) -> Table:
        say = self._say
        conclusions: dict[tuple[Rule, str, str], list[str]] = {}
        for rule, sentence, conclusion, mark in self._applied():
            conclusions.setdefault((rule, sentence, mark), []).append(conclusion)
        rows = [
            [
                Cell(rule.id),
                Cell(sentence),
                Cell(", ".join(dict.fromkeys(told)), mark),
                Cell(self._cited(rule)),
            ]
            for (rule, sentence, mark), told in conclusions.items()
        ]
        return Table(headed(say, rule="code", statement="", conclusion="formula", source="cite"), rows)

    def _tabulated(self) -> Table:
        say = self._say
        rows = {
            (
                Cell(say.meaning(figure)),
                Cell(say.phrase("table") if isinstance(figure.value, dict) else say.figure(figure)),
                Cell(self._with_basis(figure.source)),
            ): None
            for figure in self._figures
            if figure.source and not figure.rule and figure.value is not None
        }
        return Table(headed(say, figure="name", value="", source="cite"), list(map(list, rows)))

    def _withheld(self) -> Table:
        say = self._say
        types: dict[Rule, dict[str, list[str]]] = {}
        for family, name, rule in self._result.withheld:
            types.setdefault(rule, {}).setdefault(family, []).append(name)
        rows = [
            [
                Cell(rule.id),
                Cell(say.rule_in_general(rule)),
                Cell("; ".join(f"{family} {', '.join(names)}" for family, names in families.items())),
                Cell(self._cited(rule)),
            ]
            for rule, families in types.items()
        ]
        return Table(headed(say, rule="code", statement="", types="", source="cite"), rows)

    def _record(self) -> list[Note]:
        say, result = self._say, self._result
        sources = [figure.source for figure in self._figures if figure.source]
        sources += [rule.source for rule, *_ in self._applied()]
        titles = dict.fromkeys(source.title for source in sources if source.basis != "policy")
        return [
            Note(f"couplewise {result.version}", say.phrase("program")),
            Note(result.digest, say.phrase("digest"), style="code"),
            Note("; ".join(titles), say.phrase("documents")),
            Note(say.phrase("bases_explained"), say.phrase("basis")),
        ]

    def _cited(self, rule: Rule) -> str:
        return self._say.cite_rule(rule) if rule.house else self._with_basis(rule.source)

    def _with_basis(self, source: Source) -> str:
        cite, basis = self._say.cite(source), self._say.word("bases", source.basis)
        return cite if cite.endswith(basis) else f"{cite}, {basis}"
