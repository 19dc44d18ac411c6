"""The parts of a report about all its candidates: the ranking, those that fell out, and what conflicts."""

from collections.abc import Iterable

from couplewise.explain.blocks import Cell, Column, Note, Table, Verdict, headed
from couplewise.explain.narrator import Narrator
from couplewise.result import Candidate, Result

NEAREST_MISSES = 3


class Field:
    def __init__(self, result: Result, say: Narrator) -> None:
        self._result = result
        self._say = say
        self._nearest: tuple[Candidate, ...] | None = None

    def fitting(self) -> list[Candidate]:
        return [candidate for candidate in self._result.best_of_families if candidate.verdict != "rejected"]

    def ranked(self, candidates: Iterable[Candidate], *, is_clipped: bool = False) -> Table:
        """Each with its tightest check, or with what stands in its way."""
        say, rows = self._say, []
        for candidate in candidates:
            check = candidate.tightest if candidate.verdict != "rejected" else None
            share = check.utilisation if check else None
            remark = say.check_name(check) if check else ""
            rows.append(
                [
                    Cell(candidate.designation, candidate.verdict, designation=candidate.designation),
                    Cell() if share is None else Cell(say.percent(share), share=share),
                    Cell(say.main_reason(candidate) if candidate.reasons else remark),
                ]
            )
        columns = headed(say, candidate="name", utilisation="number", tightest_or_reason="")
        return Table(columns, rows, is_clipped).without_empty_columns()

    def fallen(self, *, merged: bool = False, is_clipped: bool = False) -> Table:
        """A line for each family that fell out, or one for all that fell out for the same reason."""
        say = self._say
        lines: dict[object, list[Candidate]] = {}
        for candidate in self._result.best_of_families:
            if candidate.verdict == "rejected":
                lines.setdefault(say.main_reason(candidate) if merged else candidate, []).append(candidate)
        rows = []
        for alike in lines.values():
            nearest = alike[0]
            reason = say.main_reason(nearest)
            if len(alike) == 1 and nearest.reasons[0].utilisation:
                reason = f"{reason} ({nearest.designation})"
            families = ", ".join(candidate.family for candidate in alike)
            link = nearest.designation if len(alike) == 1 else ""
            cite = "" if is_clipped else say.cite_check(nearest.reasons[0])
            rows.append([Cell(families, "rejected", designation=link), Cell(reason), Cell(cite)])
        columns = [
            Column(say.name("family"), "" if merged else "name"),
            *headed(say, reason="", source="cite"),
        ]
        return Table(columns, rows, is_clipped).without_empty_columns()

    def not_offered(self) -> list[Note]:
        """The families of which the drive calls for no type at all."""
        shown = {candidate.family for candidate in self._result.candidates}
        first = {w.family: w.definition for w in reversed(self._result.withheld) if w.family not in shown}
        families: dict[str, list[str]] = {}
        for family, rule in reversed(first.items()):
            families.setdefault(self._say.rule_in_general(rule), []).append(family)
        return [Note(reason, ", ".join(names)) for reason, names in families.items()]

    def ranking(self) -> list[Note]:
        ranking = self._result.advice.ranking()
        return [Note(self._say.counsel.ranking(ranking), self._say.phrase("why_first"))] if ranking else []

    def nearest_misses(self) -> tuple[Candidate, ...]:
        """The families and sizes that fail the fewest checks, and those the most narrowly."""
        if self._nearest is None:
            nearest = sorted(map(self.nearest_size, self._result.best_of_families), key=_distance)
            self._nearest = tuple(nearest[:NEAREST_MISSES])
        return self._nearest

    def nearest_size(self, candidate: Candidate) -> Candidate:
        return min([candidate, *self._result.advice.sizes(candidate)], key=_distance)

    def subjects(self) -> tuple[Candidate, ...]:
        """Those whose working a report shows."""
        result = self._result
        first = self.nearest_misses() if result.nothing_fits else result.candidates
        return first if result.command == "compare" else first[:1]

    def miss(self, candidate: Candidate) -> str:
        return f"{candidate.designation}. {self._say.main_reason(candidate)}"

    def nothing_fits(self, *more: Note) -> Verdict:
        say, demands = self._say, self._result.advice.conflict()
        lead = say.phrase("conflict" if len(demands) > 1 else "unmet")
        notes = [Note(say.counsel.demand(demand), "" if at else lead) for at, demand in enumerate(demands)]
        if not self._result.candidates:
            notes.append(Note(say.phrase("no_candidates")))
        return Verdict("rejected", "", say.phrase("nothing_fits"), [*notes, *more])


def _distance(candidate: Candidate) -> tuple[int, float]:
    return len(candidate.reasons), max((check.utilisation or 1 for check in candidate.reasons), default=0)
