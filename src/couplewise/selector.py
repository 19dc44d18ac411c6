"""`select` and `why`: from a read drive to a finished result."""

from collections.abc import Mapping

from couplewise.advice import Adviser
from couplewise.advice.bench import Bench
from couplewise.collector import collector_paused
from couplewise.engine.matcher import Matcher
from couplewise.explain.wording import wording_digest
from couplewise.facts import Drive
from couplewise.kb.designation import Match
from couplewise.knowledge import Knowledge
from couplewise.result import Narrator, Notice, Result, Withheld
from couplewise.selection.judgement import Judgement
from couplewise.selection.pool import Pool
from couplewise.selection.screening import Screening
from couplewise.selection.search import search
from couplewise.selection.tracing import Tracer
from couplewise.version import __version__


class Selector:
    def __init__(self, knowledge: Knowledge, narrator: Narrator, matcher: Matcher | None = None) -> None:
        self._knowledge = knowledge
        self._narrator = narrator
        self._matcher = matcher

    @collector_paused()
    def select(self, drive: Drive, *, every: bool = False) -> Result:
        screening = Screening(self._knowledge, drive.values, self._matcher)
        pool = Pool(screening)
        judged: list[Judgement] = []
        withheld: list[Withheld] = []
        for family in pool.families:
            run = pool.run(family)
            if every:
                judged += run.assemblies(run.candidates(run.offered, pool.matches_of))
            elif best := search(run, pool.matches_of, traced=True):
                judged.append(best)
            withheld += [
                Withheld(family.name, product_type.name, subject.withheld_by)
                for product_type, subject in run.types.items()
                if subject.withheld_by and product_type not in run.offered
            ]
        judged.sort(key=screening.rank)
        return self._result(drive, screening, judged, {"command": "select", "all": every}, withheld)

    @collector_paused()
    def why(self, drive: Drive, designation: str, matches: list[Match]) -> Result:
        screening = Screening(self._knowledge, drive.values, self._matcher)
        request = {"command": "why", "designation": designation}
        return self._result(drive, screening, _nearest_first(screening.judge(matches)), request, [])

    @collector_paused()
    def compare(self, drive: Drive, designations: Mapping[str, list[Match]]) -> Result:
        screening = Screening(self._knowledge, drive.values, self._matcher)
        bests = (_nearest_first(screening.judge(matches))[0] for matches in designations.values())
        distinct = {(best.match.item, *(half.values["hub"] for half in best.halves)): best for best in bests}
        request = {"command": "compare", "designations": list(designations)}
        return self._result(drive, screening, sorted(distinct.values(), key=screening.rank), request, [])

    def _result(
        self,
        drive: Drive,
        screening: Screening,
        judged: list[Judgement],
        request: Mapping[str, object],
        withheld: list[Withheld],
    ) -> Result:
        tracer = Tracer(screening, self._narrator)
        known = (name for name, value in screening.drive.values.items() if value is not None)
        names = [name for name in known if name in drive.values or name in screening.drive.set_by]
        warnings = (outcome for outcome in screening.drive.outcomes if outcome.rule.action == "warn")
        candidates = tuple(map(tracer.candidate, judged))
        bench = Bench(drive, screening, self._narrator)
        return Result(
            request=dict(request),
            version=__version__,
            digest=self._knowledge.rulebook.digest,
            wording_digest=wording_digest(),
            house=self._knowledge.house,
            drive=drive,
            facts={name: tracer.fact(name) for name in names},
            candidates=candidates,
            notices=tuple(
                Notice(outcome.rule, tracer.inputs_of(outcome), self._narrator) for outcome in warnings
            ),
            withheld=tuple(withheld),
            advice=Adviser(bench, candidates, whole_catalogue=request["command"] == "select"),
            narrator=self._narrator,
        )


def _nearest_first(ranked: list[Judgement]) -> list[Judgement]:
    """Where all of a type fail alike, the one worth showing is that which fails nothing else."""

    def distance(judgement: Judgement) -> tuple[int, bool, int]:
        subject = judgement.subject
        failed = {outcome.rule.target for outcome in subject.all_outcomes() if outcome.status == "fail"}
        return subject.verdict, bool(subject.withheld_by), len(failed)

    return sorted(ranked, key=distance)
