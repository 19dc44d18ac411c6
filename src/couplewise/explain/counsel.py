"""Words the advice around a verdict: runs, mends, headroom, conflicts, questions and the ranking."""

from typing import TYPE_CHECKING, Any

from couplewise.guidance import Demand, Limit, Question, Ranking, Run, Variant
from couplewise.result import Candidate, Figure, Result, plain

if TYPE_CHECKING:
    from couplewise.explain.narrator import Narrator

ROUGH_DIGITS = 3


class Counsel:
    def __init__(self, say: "Narrator") -> None:
        self._say = say

    def sizes(self, run: Run) -> str:
        """`ROTEX 14 to 75 with 92 ShA T-PUR`"""
        say, nearest = self._say, run.nearest
        first, last = run.sizes[0], run.sizes[-1]
        span = say.phrase("span", first=first, last=last) if len(run.sizes) > 2 else say.joined(run.sizes)
        name = f"{nearest.family} {span}"
        return say.phrase("run_with", sizes=name, element=nearest.element) if nearest.element else name

    def fate(self, run: Run) -> str:
        return self._say.standing(run.nearest)

    def variant(self, variant: Variant) -> str:
        say, candidate = self._say, variant.candidate
        name = candidate.designation
        if variant.changed == "hub":
            name = f"{name} ({' / '.join(candidate.hubs)})"
        change = say.word("changes", variant.changed)
        return say.phrase(f"variant_{candidate.verdict}", change=change, name=name)

    def limit(self, limit: Limit) -> str:
        say = self._say
        return say.phrase(
            "limit_upper" if limit.is_upper else "limit_lower",
            **self._figures(limit),
            then=say.word("outcomes", limit.verdict),
        )

    def headroom(self, limit: Limit) -> str:
        if limit.value == limit.present:
            return self._say.phrase("headroom_none", **self._figures(limit))
        return self._say.phrase("headroom" if limit.check else "headroom_open", **self._figures(limit))

    def headroom_briefly(self, limit: Limit) -> str:
        form = "headroom_none_briefly" if limit.value == limit.present else "headroom_briefly"
        return self._say.in_sentence(self._say.phrase(form, **self._figures(limit)))

    def demand(self, demand: Demand) -> str:
        value = self._say.figure(Figure(demand.key, demand.key, demand.value, demand.unit, "given"))
        text = f"{self._say.name(demand.key)}: {value}."
        if demand.without:
            form = f"without_{demand.without.verdict}"
            return f"{text} {self._say.phrase(form, name=demand.without.designation)}"
        return text

    def ask(self, question: Question, *, alone: bool = False) -> str:
        """The question itself. Unless `alone`, it also asks for the facts that belong with it."""
        say = self._say
        keys = [question.key, *(() if alone else question.together_with)]
        form = "question_flag" if say.vocabulary.keys[question.key].kind == "flag" else "question"
        names = say.joined(say.in_sentence(say.name(key)) for key in keys)
        return say.worded("questions", "+".join(sorted(keys))) or say.phrase(form, name=names)

    def effect(self, question: Question) -> str:
        """What the answer could change."""
        say = self._say
        effect = question.effect
        if effect == "assumed":
            return say.phrase("effect_assumed", value=say.value(question.assumed, question.unit))
        if question.check:
            name = say.check_name(question.check)
            return say.phrase(f"effect_{effect}_check", check=name, subject=say.in_sentence(name))
        tried = say.phrase("if_known")
        if isinstance(question.tried, bool):
            tried = say.phrase("if_yes" if question.tried else "if_no")
        elif question.tried is not None:
            form = "if_word" if isinstance(question.tried, str) else "if_value"
            tried = say.phrase(form, value=say.value(question.tried, question.unit, digits=ROUGH_DIGITS))
        sizes = say.phrase("one_size" if question.sizes == 1 else "sizes", count=question.sizes)
        return say.phrase(f"effect_{effect}", tried=tried, sizes=sizes, name=question.instead)

    def question(self, question: Question) -> str:
        return f"{self.ask(question)} {self.effect(question)}"

    def ranking(self, ranking: Ranking) -> str:
        say = self._say
        reasons = [say.sentence(p.definition, p.inputs) for p in ranking.against_runner_up[:1]]
        if ranking.runner_up.verdict == "rejected":
            return say.phrase("ranking_alone")
        because = say.word("criteria", ranking.decided_by)
        if ranking.decided_by == "points" and reasons:
            return say.phrase("ranking_against", name=ranking.runner_up.designation, because=reasons[0])
        if ranking.decided_by in ("verdict", "open_points") and ranking.runner_up.reasons:
            because = f"{because} {say.main_reason(ranking.runner_up)}"
        return say.phrase("ranking", name=ranking.runner_up.designation, because=because)

    def record(self, result: Result) -> dict[str, Any]:
        """The advice as JSON. Only `why` has time to search for limits and relatives."""
        advice = result.advice
        told: dict[str, Any] = {
            "questions": [plain(vars(q)) | {"text": self.question(q)} for q in result.questions],
            "ranking": None,
            "conflict": [
                plain(vars(d) | {"without": d.without and d.without.designation, "text": self.demand(d)})
                for d in advice.conflict()
            ],
        }
        if ranking := advice.ranking():
            told["ranking"] = {
                "runner_up": ranking.runner_up.designation,
                "decided_by": ranking.decided_by,
                "text": self.ranking(ranking),
            }
        if result.command == "why" and result.candidates:
            told["advice"] = self._about(result, result.candidates[0])
        return told

    def _about(self, result: Result, candidate: Candidate) -> dict[str, Any]:
        def limit(found: Limit, text: str) -> Any:
            return plain(vars(found) | {"check": found.check and found.check.check, "text": text})

        mends = result.advice.mends(candidate)
        return {
            "designation": candidate.designation,
            "runs": [
                {
                    "sizes": list(run.sizes),
                    "verdict": run.nearest.verdict,
                    "check": next((check.check for check in run.nearest.reasons), None),
                    "text": f"{self.sizes(run)}: {self.fate(run)}",
                }
                for run in result.advice.runs(candidate)
            ],
            "variants": [
                {
                    "changed": variant.changed,
                    "designation": variant.candidate.designation,
                    "order_code": variant.candidate.order_code,
                    "verdict": variant.candidate.verdict,
                    "text": self.variant(variant),
                }
                for variant in mends.variants
            ],
            "limits": [limit(found, self.limit(found)) for found in mends.limits],
            "headroom": [limit(found, self.headroom(found)) for found in result.advice.headroom(candidate)],
        }

    def _figures(self, limit: Limit) -> dict[str, str]:
        say = self._say
        return {
            "name": say.name(limit.key),
            "value": say.bound(limit.value, limit.unit, is_upper=limit.is_upper),
            "present": say.value(limit.present, limit.unit),
            "check": say.check_name(limit.check) if limit.check else "",
        }
