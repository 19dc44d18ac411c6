"""The parts of a report about one candidate."""

import re
from collections.abc import Iterable

from couplewise.explain.blocks import Cell, CheckRow, Checks, Column, Note, Table, Verdict
from couplewise.explain.narrator import Narrator
from couplewise.guidance import Advice
from couplewise.result import SEVERITY, Candidate, Check, Figure
from couplewise.source import Erratum

APPROVALS = ("atex", "marine", "standard")
OPEN_IN_CODE = "…"
ENGLISH_WORD = re.compile(r"\b(?!min\b|max\b|kgm\b|rad\b)[a-z]{3,}\b| (?:to|or|in|at|as|of) ")


class Sheet:
    def __init__(self, candidate: Candidate, advice: Advice, say: Narrator) -> None:
        self.candidate = candidate
        self._advice = advice
        self._say = say

    def verdict(self, *more: Note, with_working: bool = False) -> Verdict:
        """All that must stand beside a verdict."""
        say, candidate = self._say, self.candidate
        notes = self.findings(with_working=with_working)
        if rule := candidate.withheld_by:
            notes.append(Note(say.rule_in_general(rule), say.phrase("special_type")))
        label = say.word("verdicts", candidate.verdict)
        return Verdict(candidate.verdict, label, candidate.designation, [*notes, *self.unchecked(), *more])

    def findings(self, *, with_working: bool = False) -> list[Note]:
        """The reasons; unless it is rejected, also what to order and what to heed."""
        reasons = self.reasons(with_working=with_working)
        if self.candidate.verdict == "rejected":
            return reasons
        margin = self.margin(with_working=with_working)
        return [*self.order(), *reasons, *margin, *self.approvals(), *self.warnings()]

    def order(self) -> list[Note]:
        say, candidate = self._say, self.candidate
        hint = say.phrase("open_in_code") if OPEN_IN_CODE in candidate.order_code else ""
        notes = [Note(candidate.order_code, say.phrase("order_code"), cite=hint, style="code")]
        if not all(hub in candidate.order_code for hub in candidate.hubs) and len(set(candidate.hubs)) > 1:
            notes.append(Note(" / ".join(map(say.value, candidate.hubs)), say.phrase("hubs")))
        return notes

    def reasons(self, *, with_working: bool = False) -> list[Note]:
        say, candidate = self._say, self.candidate
        if candidate.verdict != "rejected":
            return _distinct(self._note(check, with_working) for check in candidate.reasons)
        told = {say.reason_among(c, candidate.reasons, cited=False): c for c in reversed(candidate.reasons)}
        leads = (say.phrase("reason"), say.phrase("also"))
        ordered = sorted(told.items(), key=lambda item: candidate.reasons.index(item[1]))
        return [Note(text, leads[at > 0], "fail", say.cite_check(c)) for at, (text, c) in enumerate(ordered)]

    def margin(self, *, with_working: bool) -> list[Note]:
        say, check = self._say, self.candidate.tightest
        if not check or check.utilisation is None or check.status != "pass":
            return []
        lead, name = say.phrase("tightest"), say.check_name(check)
        if with_working:
            text = f"{name}: {say.told(check).working}"
            return [Note(text, lead, cite=say.cite_check(check), style="formula")]
        required, available = say.both_sides(check)
        share = say.percent(check.utilisation)
        form = "margin" if check.unit else "margin_share"
        return [Note(say.phrase(form, check=name, required=required, available=available, share=share), lead)]

    def approvals(self) -> list[Note]:
        passed = [c for c in self.candidate.checks if c.check in APPROVALS and c.status == "pass"]
        notes = _distinct(self._note(check) for check in passed)
        if all(self._say.phrase("certificate_itself") in note.text for note in notes):
            return notes
        return [*notes, Note(self._say.phrase("check_certificate"), mark="warn")]

    def warnings(self) -> list[Note]:
        """Advice, and conditions that no input can settle."""
        checks = self.candidate.checks
        advice = [
            c for c in checks if c.status == "warn" or (c.status == "not_checked" and not c.definition.needs)
        ]
        return _distinct(self._note(check) for check in advice)

    def unchecked(self) -> list[Note]:
        say = self._say
        waiting = (c for c in self.candidate.checks if c.status == "not_checked" and c.definition.needs)
        names = dict.fromkeys(say.in_sentence(say.check_name(check)) for check in waiting)
        return [Note(", ".join(names), say.phrase("not_checked"), "not_checked")] if names else []

    def checks(self, *, with_rules: bool = False) -> Checks:
        """Those that make the verdict first, those that wait for input last."""
        candidate, reasons = self.candidate, self.candidate.reasons

        def place(check: Check) -> tuple[int, int]:
            if check in reasons:
                return 0, reasons.index(check)
            return (2, 0) if check.status == "not_checked" else (1, -SEVERITY[check.status])

        unfolded = reasons[0] if reasons else candidate.tightest
        return Checks([self._row(c, c is unfolded, with_rules) for c in sorted(candidate.checks, key=place)])

    def repairs(self) -> list[Note]:
        """The figures used that are not as printed, each with its reason."""
        say = self._say
        names: dict[tuple[str, str], list[str]] = {}
        for figure in self.candidate.repaired:
            name = say.name(figure.name)
            alike = names.setdefault((repair_of(say, figure), say.cite(figure.source)), [])
            alike += [] if name in alike else [name]
        return [Note(reason, ", ".join(alike), cite=cite) for (reason, cite), alike in names.items()]

    def runs(self) -> Table | None:
        say, runs = self._say, self._advice.runs(self.candidate)
        if len(runs) == 1 and len(runs[0].sizes) == 1:
            return None
        rows = [
            [
                Cell(say.counsel.sizes(run), run.nearest.verdict, designation=run.nearest.designation),
                Cell(say.counsel.fate(run)),
            ]
            for run in runs
        ]
        return Table([Column(style="name"), Column()], rows)

    def mends(self) -> list[Note]:
        if self.candidate.verdict == "suitable":
            return []
        counsel, mends = self._say.counsel, self._advice.mends(self.candidate)
        variants = [
            Note(counsel.variant(v), mark=v.candidate.verdict, designation=v.candidate.designation)
            for v in mends.variants
        ]
        return variants + [Note(counsel.limit(limit), mark=limit.verdict) for limit in mends.limits]

    def headroom(self) -> list[Note]:
        return [Note(self._say.counsel.headroom(limit)) for limit in self._advice.headroom(self.candidate)]

    def _note(self, check: Check, with_working: bool = False) -> Note:
        say, told = self._say, self._say.told(check)
        text = f"{told.working}. {told.sentence}" if told.working else told.sentence
        if not with_working and told.working:
            text = say.reason(check, cited=False)
            if text == told.sentence and check.required is not None and check.available is not None:
                text = f"{text} {say.figures_of(check)}"
        name = say.check_name(check)
        return Note(text.removeprefix(f"{name}: "), name, check.status, say.cite_check(check))

    def _row(self, check: Check, is_unfolded: bool, with_rule: bool) -> CheckRow:
        say, rule, told = self._say, check.definition, self._say.told(check)
        cite = "" if check.status == "not_checked" and rule.needs else say.cite_check(check)
        share = check.utilisation
        return CheckRow(
            status=check.status,
            name=say.check_name(check),
            working=told.working,
            sentence=told.sentence,
            cite=" · ".join(filter(None, (rule.id, cite))) if with_rule and not rule.house else cite,
            share=share,
            share_text="" if share is None else say.percent(share),
            steps=say.steps_of(check),
            is_notable=with_rule or rule.house or check.status != "pass" or check.check in APPROVALS,
            is_unfolded=is_unfolded,
            rule=rule.id,
        )


def repair_of(say: Narrator, figure: Figure) -> str:
    """Why a figure is not simply as printed."""
    reasons = [
        say.translated(erratum.reason, erratum.reason_de)
        + (f" {say.phrase('printed_as', printed=erratum.printed)}" if _is_quotable(erratum, say) else "")
        for erratum in figure.errata
    ]
    if figure.source and figure.source.reason:
        reasons.append(say.translated(figure.source.reason, figure.source.reason_de))
    return " ".join(reasons) or say.phrase("from_older_edition", title=figure.source and figure.source.title)


def _is_quotable(erratum: Erratum, say: Narrator) -> bool:
    """Where the misprint is described in words, these are English."""
    return bool(erratum.printed) and (say.lang == "en" or not ENGLISH_WORD.search(erratum.printed or ""))


def _distinct(notes: Iterable[Note]) -> list[Note]:
    """Checks that say the same, as those of two like hubs do, share one note."""
    alike: dict[tuple[str, str, str], list[str]] = {}
    for note in notes:
        alike.setdefault((note.text, note.mark, note.cite), []).append(note.lead)
    return [
        Note(text, ", ".join(dict.fromkeys(leads)), mark, cite) for (text, mark, cite), leads in alike.items()
    ]
