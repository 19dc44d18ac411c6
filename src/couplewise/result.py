"""A finished selection: verdicts, checks and the figures behind them. `to_dict()` is the audit record."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal, NamedTuple, Protocol

from couplewise.checksum import checksum
from couplewise.collector import collector_paused
from couplewise.engine.rule import Rule, Status
from couplewise.facts import Drive
from couplewise.guidance import Advice, Question
from couplewise.rules.house_files import House
from couplewise.source import Erratum, Source
from couplewise.torsion.figures import Torsion

FORMAT = 1
MOST_DETAILED = 30
Verdict = Literal["suitable", "consult", "rejected"]
VERDICTS: tuple[Verdict, ...] = ("suitable", "consult", "rejected")
RANKING_AIDS = ("plainness",)  # fields of our own, which say nothing about a product
SEVERITY: dict[Status, int] = {"pass": 0, "not_checked": 1, "warn": 2, "consult": 3, "fail": 4}


class Narrator(Protocol):
    """Puts the parts of a result into words, in one language and one system of units."""

    lang: str
    units: str

    def check_text(self, check: "Check") -> str: ...
    def sentence(self, rule: Rule, inputs: Mapping[str, "Figure"]) -> str: ...
    def working(self, figure: "Figure") -> str: ...
    def input_warning(self, code: str, details: Mapping[str, Any]) -> str: ...
    def advice_record(self, result: "Result") -> dict[str, Any]: ...


def plain(value: Any) -> Any:
    """A value as JSON holds it. Twelve digits drop the noise of binary arithmetic."""
    if isinstance(value, float):
        return float(f"{value:.12g}") + 0.0 if value - value == 0 else None
    if isinstance(value, dict):
        return {
            f"{key:g}" if isinstance(key, float) else str(key): plain(entry) for key, entry in value.items()
        }
    return [plain(entry) for entry in value] if isinstance(value, tuple | list) else value


@dataclass(eq=False, slots=True)
class Figure:
    """A fact with its origin: given, assumed, derived, catalogue, factor, or a name such as the size."""

    key: str  # the name, with `driver_hub.` or `load_hub.` before a hub's
    name: str
    value: Any
    unit: str | None
    origin: str
    source: Source | None = None
    rule: Rule | None = None
    inputs: Mapping[str, "Figure"] = field(default_factory=dict)  # by the names that the rule uses
    errata: tuple[Erratum, ...] = ()
    over: str | None = None  # the unit of a map's keys
    row: str | None = None  # the element or hub whose row of a table this is

    @property
    def is_for_readers(self) -> bool:
        return self.name not in RANKING_AIDS

    @property
    def is_repaired(self) -> bool:
        """A tabulated figure that is not simply as printed in the current edition."""
        if self.value is None or self.origin not in ("catalogue", "factor"):
            return False
        return bool(self.errata or (self.source and self.source.basis in ("inferred", "older_edition")))

    def to_dict(self, narrator: Narrator) -> dict[str, Any]:
        told = {"value": plain(self.value), "unit": self.unit, "origin": self.origin, "rule": None}
        if self.rule:
            inputs = [figure.key for figure in self.inputs.values()]
            told |= {"rule": self.rule.id, "formula": self.rule.formula, "inputs": inputs}
            told |= {"text": narrator.working(self), "house_rule": self.rule.house}
        if self.source:
            told["source"] = self.source.to_dict()
        if self.errata:
            told["errata"] = [erratum.to_dict() for erratum in self.errata]
        return told


def with_their_inputs(figures: Iterable[Figure]) -> dict[str, Figure]:
    """These figures and all that they rest on, each before its inputs."""
    found: dict[str, Figure] = {}
    waiting = list(figures)[::-1]
    while waiting:
        figure = waiting.pop()
        if figure.key not in found:
            found[figure.key] = figure
            waiting += reversed(list(figure.inputs.values()))
    return found


@dataclass(eq=False)
class Check:
    check: str
    definition: Rule = field(repr=False)
    status: Status
    required: float | None  # the demand with all factors applied
    available: float | None
    is_ceiling: bool  # `available` is an upper limit, not a lower one
    entry: Any  # the society, standard or property that it is about
    deciding: bool  # the first failure in the order of screening
    values: Mapping[str, Any] = field(repr=False)  # the facts as the rule saw them, untraced
    read: Callable[[], Mapping[str, Figure]] = field(repr=False)
    narrator: Narrator = field(repr=False)

    @property
    def rule(self) -> str:
        return self.definition.id

    @property
    def source(self) -> Source:
        cited = self.definition.cites
        return (self.inputs[cited].source if cited else None) or self.definition.source

    @property
    def unit(self) -> str | None:
        return self.definition.unit

    @cached_property
    def inputs(self) -> Mapping[str, Figure]:
        return self.read()

    @property
    def text(self) -> str:
        return self.narrator.check_text(self)

    @property
    def utilisation(self) -> float | None:
        """Demand over capacity. A temperature has no true zero on its scale, and so no utilisation."""
        if self.is_ceiling and self.required is not None and self.available and self.unit != "°C":
            return self.required / self.available
        return None

    def to_dict(self, *, with_inputs: bool = True) -> dict[str, Any]:
        told = {
            "check": self.check,
            "rule": self.rule,
            "status": self.status,
            "required": plain(self.required),
            "available": plain(self.available),
            "unit": self.unit,
            "utilisation": plain(self.utilisation),
            "about": self.entry,
            "formula": self.definition.formula,
            "text": self.text,
            "source": self.source.to_dict(),
            "house_rule": self.definition.house,
        }
        if with_inputs:
            told["inputs"] = [figure.key for figure in self.inputs.values() if figure.origin != "name"]
        return told


class Preference(NamedTuple):
    definition: Rule
    points: float
    inputs: Mapping[str, Figure]
    narrator: Narrator

    def to_dict(self) -> dict[str, Any]:
        return {"preference": self.definition.target, "points": plain(self.points)} | _told(self)


class Notice(NamedTuple):
    """A rule's warning about the drive itself."""

    definition: Rule
    inputs: Mapping[str, Figure]
    narrator: Narrator

    def to_dict(self) -> dict[str, Any]:
        return {"warning": self.definition.target} | _told(self)


def _told(part: Preference | Notice) -> dict[str, Any]:
    rule = part.definition
    return {
        "rule": rule.id,
        "text": part.narrator.sentence(rule, part.inputs),
        "source": rule.source.to_dict(),
        "house_rule": rule.house,
    }


class Withheld(NamedTuple):
    """A special type that this drive does not call for."""

    family: str
    type: str
    definition: Rule


class CandidateTrace(Protocol):
    def checks(self) -> list[Check]: ...
    def preferences(self) -> list[Preference]: ...
    def fact(self, name: str) -> Figure: ...
    def tabulated(self) -> list[Figure]: ...


@dataclass(eq=False)
class Candidate:
    designation: str
    order_code: str
    family: str
    type: str
    size: str
    element: str | None
    hub_material: str | None
    variant: str | None
    hubs: tuple[str, ...]  # the driver's, then the load's
    verdict: Verdict
    points: float
    withheld_by: Rule | None = field(repr=False)
    source: Source = field(repr=False)
    trace: CandidateTrace = field(repr=False)

    @cached_property
    def checks(self) -> list[Check]:
        return self.trace.checks()

    @cached_property
    def preferences(self) -> list[Preference]:
        return self.trace.preferences()

    @cached_property
    def facts(self) -> dict[str, Figure]:
        """Every figure that its checks rest on."""
        found = with_their_inputs(figure for check in self.checks for figure in check.inputs.values())
        return {key: figure for key, figure in found.items() if figure.origin != "name"}

    @cached_property
    def torsion(self) -> Torsion | None:
        """The two-mass calculation, where the drive calls for one and the stiffness is known."""
        return Torsion.read(lambda name: self.trace.fact(name).value)

    @property
    def assumptions(self) -> list[Figure]:
        return [
            figure
            for figure in self.facts.values()
            if figure.origin == "assumed" and figure.value is not None
        ]

    @property
    def repaired(self) -> list[Figure]:
        return [figure for figure in self.facts.values() if figure.is_repaired]

    @property
    def not_checked(self) -> list[str]:
        return list(dict.fromkeys(check.check for check in self.checks if check.status == "not_checked"))

    @property
    def reasons(self) -> list[Check]:
        """The checks that make the verdict, the deciding one first."""
        status = "fail" if self.verdict == "rejected" else "consult"
        return sorted(
            (check for check in self.checks if check.status == status), key=lambda c: not c.deciding
        )

    @property
    def tightest(self) -> Check | None:
        rated = [check for check in self.checks if check.utilisation and check.definition.status == "fail"]
        return max(rated, key=lambda check: check.utilisation or 0, default=None)

    def to_dict(self, narrator: Narrator | None = None) -> dict[str, Any]:
        """With a narrator, also the figures behind the checks, other than the drive's own."""
        told = {
            "designation": self.designation,
            "order_code": self.order_code,
            "family": self.family,
            "type": self.type,
            "size": self.size,
            "element": self.element,
            "hub_material": self.hub_material,
            "variant": self.variant,
            "hubs": list(self.hubs),
            "verdict": self.verdict,
            "checks": [check.to_dict(with_inputs=narrator is not None) for check in self.checks],
            "not_checked": self.not_checked,
            "points": plain(self.points),
            "source": self.source.to_dict(),
        }
        if self.torsion:
            told["torsion"] = plain(vars(self.torsion))
        if narrator:
            told["preferences"] = [preference.to_dict() for preference in self.preferences]
            told["assumptions"] = [figure.key for figure in self.assumptions]
            told["repaired"] = [figure.key for figure in self.repaired]
            told["facts"] = {key: f.to_dict(narrator) for key, f in self.facts.items() if f.origin != "given"}
        return told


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
        detailed = set(self.candidates[: 1 if self.request["command"] == "select" else MOST_DETAILED])
        candidates = [c.to_dict(self.narrator if c in detailed else None) for c in self.candidates]
        if self.request["command"] == "compare":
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
            "not_offered": [
                {
                    "family": w.family,
                    "type": w.type,
                    "rule": w.definition.id,
                    "house_rule": w.definition.house,
                }
                for w in self.withheld
            ],
            **self.narrator.advice_record(self),
        }
        return record | {"checksum": checksum(record)}
