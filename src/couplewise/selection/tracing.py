"""Turns what the rules left on a subject into the figures, checks and candidates of a result."""

import ast
import functools
from collections.abc import Iterator, Mapping

from couplewise.engine.grammar import names_in, parse
from couplewise.engine.rule import Rule
from couplewise.engine.trace import Outcome, Subject
from couplewise.kb import KEYS
from couplewise.kb.order_code import order_code
from couplewise.knowledge import Knowledge
from couplewise.result import VERDICTS, Candidate, Check, Figure, Narrator, Preference
from couplewise.rules import Stage
from couplewise.rules.rulebook import PARTNER, PARTNER_DRIVE, STATED
from couplewise.selection.judgement import Judgement
from couplewise.selection.partners import Partner
from couplewise.selection.screening import Screening

SHAFT_ALIASES = {"shaft": "shaft", "shaft_keyed": "keyed"}


class Tracer:
    """The figures of one candidate, or with no judgement those of the drive, which all candidates share."""

    def __init__(
        self,
        screening: Screening,
        narrator: Narrator,
        judgement: Judgement | None = None,
        drive: "Tracer | None" = None,
    ) -> None:
        self._screening = screening
        self._knowledge = screening.knowledge
        self._narrator = narrator
        self.judgement = judgement
        self._drive = drive
        self._stages = (
            self._knowledge.rulebook.plans[judgement.match.item.family.name].fact_stages if judgement else {}
        )
        self._figures: dict[str, Figure] = {}
        self._partners: dict[Subject, Tracer] = {}

    def candidate(self, judgement: Judgement) -> Candidate:
        tracer = Tracer(self._screening, self._narrator, judgement, self)
        item, subject = judgement.match.item, judgement.subject
        halves = sorted(judgement.halves, key=lambda half: half.values["side"])
        return Candidate(
            designation=item.designation,
            order_code=order_code(item, subject.values, [half.values for half in judgement.halves]),
            family=item.family.name,
            **item.keys,
            hubs=tuple(half.values["hub"] for half in halves),
            verdict=VERDICTS[subject.verdict],
            points=subject.points,
            withheld_by=subject.withheld_by,
            source=item.type.source,
            trace=tracer,
        )

    def checks(self) -> list[Check]:
        assert self.judgement
        order = self._knowledge.rulebook.checks
        subject = self.judgement.subject
        outcomes = [outcome for outcome in subject.all_outcomes() if outcome.rule.action == "check"]
        outcomes.sort(key=lambda outcome: (outcome.partner is not None, order[outcome.rule.target]))
        first = subject.failure
        deciding = first and (first.rule, first.partner, "fail")
        return [self.check(o, deciding=(o.rule, o.partner, o.status) == deciding) for o in outcomes]

    def preferences(self) -> list[Preference]:
        assert self.judgement
        outcomes = (o for o in self.judgement.subject.all_outcomes() if o.rule.action == "prefer")
        return [Preference(o.rule, o.operands[0], self.inputs_of(o), self._narrator) for o in outcomes]

    def fact(self, name: str) -> Figure:
        return self.figure(name, self.judgement.subject if self.judgement else self._screening.drive)

    def tabulated(self) -> list[Figure]:
        """All that the tables say of the candidate and its chosen hubs, whether or not a rule read it."""
        assert self.judgement
        subjects = (self.judgement.subject, *sorted(self.judgement.halves, key=lambda h: h.values["side"]))
        found = (
            self.figure(name, subject)
            for name in self._knowledge.catalogue.fields
            for subject in subjects
            if subject.values.get(name) is not None
        )
        return list({figure.key: figure for figure in found}.values())

    def check(self, outcome: Outcome, *, deciding: bool = False) -> Check:
        rule = outcome.rule
        required = available = None
        is_ceiling = False
        if outcome.operands and (layout := _layout(rule, self._knowledge)):
            demand, is_ceiling = layout
            required, available = outcome.operands[demand], outcome.operands[1 - demand]
        name = rule.target.replace("{side}", outcome.subject.values.get("side") or "")
        return Check(
            check=f"{PARTNER}_{name}" if outcome.partner else name,
            definition=rule,
            status=outcome.status,
            required=required,
            available=available,
            is_ceiling=is_ceiling,
            entry=outcome.entry,
            deciding=deciding,
            values=outcome.subject.values,
            read=functools.partial(self.inputs_of, outcome),
            narrator=self._narrator,
        )

    def figure(self, name: str, subject: Subject) -> Figure:
        """A fact as this subject sees it."""
        owner, dot, fact = name.partition(".")
        halves = self.judgement.halves if self.judgement else ()
        if dot:
            half = next((half for half in halves if f"{half.values['side']}_hub" == owner), None)
            return self.figure(fact, half) if half else Figure(name, fact, None, None, "catalogue")
        side = subject.values.get("side") if "hub" in subject.values else None
        if name in SHAFT_ALIASES and side:
            return self.figure(f"{side}_{SHAFT_ALIASES[name]}", subject)
        if (
            self._drive
            and name not in self._stages
            and name not in self._knowledge.catalogue.fields
            and not _is_key(name)
        ):
            return self._drive.fact(name)
        by_hub = self._stages.get(name) == Stage.SHAFT
        if by_hub and not side and halves and subject.values.get(name) is not None:
            return self.figure(name, halves[0])
        key = f"{side}_hub.{name}" if by_hub and side else name
        if key not in self._figures:
            self._figures[key] = self._traced(key, name, subject)
        return self._figures[key]

    def _traced(self, key: str, name: str, subject: Subject) -> Figure:
        value, unit = subject.values.get(name), self._knowledge.rulebook.units.get(name)
        owner: Subject | None = subject
        while owner and name not in owner.set_by:
            owner = owner.parent
        if owner:
            rule = owner.set_by[name]
            origin = "assumed" if rule.action == "assume" else "derived"
            return Figure(key, name, value, unit, origin, rule.source, rule, Inputs(self, rule, owner, {}))
        catalogue = self._knowledge.catalogue
        if name in catalogue.factors:
            factor = catalogue.factors[name]
            return Figure(key, name, value, unit, "factor", factor.source, over=factor.field.over)
        if name in catalogue.fields and self.judgement:
            item = self.judgement.match.item
            hub = subject.values.get("hub") if "." in key else None
            found = item.provenance(name, hub)
            source, errata = (
                (found.source, found.errata) if found else (item.type.source if value else None, ())
            )
            over, row = catalogue.fields[name].over, hub or item.keys["element"]
            return Figure(key, name, value, unit, "catalogue", source, errata=errata, over=over, row=row)
        return Figure(key, name, value, unit, "name" if _is_key(name) else "given")

    def inputs_of(self, outcome: Outcome) -> Mapping[str, Figure]:
        if outcome.partner:
            return self._partner_inputs(outcome)
        return Inputs(self, outcome.rule, outcome.subject, _entry(outcome))

    def mentioned(self, name: str, subject: Subject) -> Figure:
        """A fact that only a sentence names. It may belong to a later stage than the sentence's rule."""
        if self.judgement and "." not in name and subject.values.get(name) is None:
            later = (self.judgement.subject, *self.judgement.halves)
            subject = next((other for other in later if other.values.get(name) is not None), subject)
        return self.figure(name, subject)

    def _partner_inputs(self, outcome: Outcome) -> Mapping[str, Figure]:
        assert self.judgement
        hub = next(
            half for half in self.judgement.halves if any(o.partner is outcome.partner for o in half.outcomes)
        )
        if hub not in self._partners:
            self._partners[hub] = PartnerTracer(outcome.partner, self._narrator, self, hub)
        also = {PARTNER: self.figure(PARTNER, hub)}
        return Inputs(self._partners[hub], outcome.rule, outcome.subject, _entry(outcome) | also)


class Inputs(Mapping[str, Figure]):
    """What a rule read, traced when it is asked for. Any other fact can be looked up too."""

    __slots__ = ("_rule", "_stated", "_subject", "_tracer")

    def __init__(self, tracer: Tracer, rule: Rule, subject: Subject, stated: Mapping[str, Figure]) -> None:
        self._tracer, self._rule, self._subject, self._stated = tracer, rule, subject, stated

    def __getitem__(self, name: str) -> Figure:
        if name in self._stated:
            return self._stated[name]
        trace = self._tracer.figure if name in self._rule.reads else self._tracer.mentioned
        return trace(name, self._subject)

    def __contains__(self, name: object) -> bool:
        return name in self._rule.reads or name in self._stated

    def __iter__(self) -> Iterator[str]:
        return iter(dict.fromkeys((*self._rule.reads, *self._stated)))

    def __len__(self) -> int:
        return len({*self._rule.reads, *self._stated})


class PartnerTracer(Tracer):
    """The figures of a partner, under `partner.`. What it was told leads back to the host's own figures."""

    def __init__(self, partner: Partner, narrator: Narrator, host: Tracer, hub: Subject) -> None:
        super().__init__(partner.screening, narrator, partner.judgement)
        self._host = host
        self._hub = hub

    def _traced(self, key: str, name: str, subject: Subject) -> Figure:
        own = self._knowledge.factors[PARTNER_DRIVE].get(name)
        if own and subject.values.get(name) == self._hub.values.get(own):
            return self._host.figure(own, self._hub)
        shared = name in self._knowledge.factors
        figure = super()._traced(key, name, subject)
        figure.key = key if shared else f"{PARTNER}.{key}"
        return figure


def _entry(outcome: Outcome) -> dict[str, Figure]:
    return {name: Figure(name, name, outcome.entry, None, "name") for name in outcome.rule.each[:1]}


def _is_key(name: str) -> bool:
    return name in KEYS or name in ("family", "side", "hub", "driver_hub", "load_hub", STATED)


@functools.lru_cache(maxsize=4096)
def _layout(rule: Rule, knowledge: Knowledge) -> tuple[int, bool] | None:
    """For a plain inequality: which operand is the demand, and whether the other is its upper limit."""
    match parse(rule.formula or "", condition=True):
        case ast.Compare(
            left=left, ops=[ast.Gt() | ast.GtE() | ast.Lt() | ast.LtE() as op], comparators=[right]
        ):
            smaller = int(isinstance(op, ast.Gt | ast.GtE))
            reads = [set(names_in(side)) for side in (left, right)]
            of_drive = [bool(names) and names <= {*knowledge.vocabulary.keys, "shaft"} for names in reads]
            is_floor = of_drive[1 - smaller] and not of_drive[smaller]
            # A room to fit into is an upper limit, although the drive states it.
            is_floor = is_floor and not any(
                name.startswith("max_") or (name != "shaft" and knowledge.vocabulary.keys[name].available)
                for name in reads[1 - smaller]
            )
            return (1 - smaller, False) if is_floor else (smaller, True)
    return None
