"""A hub that belongs to another product brings that product's checks, made by its own rules."""

from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, Any, NamedTuple

from couplewise.engine.trace import Outcome, Subject
from couplewise.kb.designation import Match
from couplewise.knowledge import Knowledge
from couplewise.rules.rulebook import PARTNER, PARTNER_DRIVE
from couplewise.selection.judgement import Judgement

if TYPE_CHECKING:
    from couplewise.selection.screening import Screening


class Partner(NamedTuple):
    screening: "Screening"  # of the drive as the partner sees it
    judgement: Judgement


class Partners:
    """The partners of one screening. Candidates that hand over the same facts share one judgement."""

    def __init__(self, knowledge: Knowledge, screen: Callable[[Mapping[str, Any]], "Screening"]) -> None:
        self._knowledge = knowledge
        self._screen = screen
        self._screenings: dict[tuple[Any, ...], Screening] = {}
        self._judged: dict[tuple[Screening, str, str], Partner] = {}

    def attach(self, hub: Subject) -> None:
        handed = self._knowledge.factors[PARTNER_DRIVE]
        partner = self._partner(hub, handed)
        for outcome in partner.judgement.subject.all_outcomes():
            if outcome.rule.action == "check" and not _asks_in_vain(outcome, handed, self._knowledge):
                hub.record(outcome._replace(partner=partner))

    def _partner(self, hub: Subject, handed: Mapping[str, str]) -> Partner:
        designation, side = hub.values[PARTNER], hub.values["side"]
        matches = self._knowledge.designations.find(designation, PARTNER)
        values = {name: hub.values[own] for name, own in handed.items() if hub.values.get(own) is not None}
        values["product"] = matches[0].item.family.product
        drive = tuple((name, repr(value)) for name, value in values.items())
        if drive not in self._screenings:
            self._screenings[drive] = self._screen(values)
        screening = self._screenings[drive]
        if (screening, designation, side) not in self._judged:
            best = screening.judge(_on_one_side(match, side) for match in matches)[0]
            self._judged[screening, designation, side] = Partner(screening, best)
        return self._judged[screening, designation, side]


def _on_one_side(match: Match, side: str) -> Match:
    mountings = (tuple(half for half in mounting if half[0] == side) for mounting in match.mountings)
    return match._replace(mountings=tuple(dict.fromkeys(mountings)))


def _asks_in_vain(outcome: Outcome, handed: Mapping[str, str], knowledge: Knowledge) -> bool:
    """Whether a check waits for an input that the partner would not be told anyway."""
    inputs = (name for name in outcome.rule.needs if name in knowledge.vocabulary.keys)
    return outcome.status == "not_checked" and any(name not in handed for name in inputs)
