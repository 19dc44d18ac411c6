"""The whole answer to a request. Its `to_dict()` is the audit record."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

from couplewise.checksum import checksum
from couplewise.collector import collector_paused
from couplewise.engine.rule import Rule
from couplewise.facts import Drive
from couplewise.guidance import Advice, Question
from couplewise.result.candidates import Candidate
from couplewise.result.checks import Notice
from couplewise.result.figures import Figure
from couplewise.result.narration import Narrator
from couplewise.rules.house_files import House

FORMAT = 1
MOST_DETAILED = 30


class Withheld(NamedTuple):
    """A special type that this drive does not call for."""

    family: str
    type: str
    definition: Rule

    def to_dict(self) -> dict[str, Any]:
        rule = self.definition
        return {"family": self.family, "type": self.type, "rule": rule.id, "house_rule": rule.house}


@dataclass(eq=False)
class Result:
    request: dict[str, Any]
    version: str
    digest: str
    wording_digest: str
    house: House = field(repr=False)
    drive: Drive
    facts: dict[str, Figure]
    candidates: tuple[Candidate, ...]
    notices: tuple[Notice, ...]
    withheld: tuple[Withheld, ...]
    advice: Advice = field(repr=False)
    narrator: Narrator = field(repr=False)

    @property
    def command(self) -> str:
        return str(self.request["command"])

    @property
    def nothing_fits(self) -> bool:
        """Only `select` has tried everything."""
        return self.command == "select" and not self.recommended

    @property
    def recommended(self) -> Candidate | None:
        return next((candidate for candidate in self.candidates[:1] if candidate.verdict != "rejected"), None)

    @property
    def questions(self) -> list[Question]:
        return self.advice.questions()

    @cached_property
    def best_of_families(self) -> list[Candidate]:
        best: dict[str, Candidate] = {}
        for candidate in self.candidates:
            best.setdefault(candidate.family, candidate)
        return list(best.values())

    @collector_paused()
    def to_dict(self) -> dict[str, Any]:
        """Every candidate has its checks. The first also have every figure behind them."""
        detailed = set(self.candidates[: 1 if self.command == "select" else MOST_DETAILED])
        candidates = [c.to_dict(self.narrator if c in detailed else None) for c in self.candidates]
        if self.command == "compare":
            for told, candidate in zip(candidates, self.candidates, strict=True):
                told["figures"] = {f.key: f.to_dict(self.narrator) for f in candidate.trace.tabulated()}
        misread = [
            {"warning": w.code, "key": w.key, "text": self.narrator.input_warning(w.code, w.details)}
            for w in self.drive.warnings
        ]
        record = {
            "format": FORMAT,
            "knowledge": {"version": self.version, "digest": self.digest, "wording": self.wording_digest},
            "request": self.request | {"lang": self.narrator.lang, "units": self.narrator.units},
            "drive": self.drive.given,
            "house_rules": [file._asdict() for file in self.house],
            "facts": {name: figure.to_dict(self.narrator) for name, figure in self.facts.items()},
            "warnings": misread + [notice.to_dict() for notice in self.notices],
            "recommended": candidates[0] if self.recommended else None,
            "candidates": candidates,
            "not_offered": [withheld.to_dict() for withheld in self.withheld],
            **self.narrator.advice_record(self),
        }
        return record | {"checksum": checksum(record)}
