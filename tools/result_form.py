"""The form of `Result.to_dict()`. Only its schema is used, and the tests hold real results against that."""

from typing import Any, Literal

from pydantic import Field

from couplewise.engine.rule import Status
from couplewise.guidance import Criterion, Effect
from couplewise.kb.schema import Basis
from couplewise.result import Verdict
from couplewise.torsion.figures import Torsion
from couplewise.yamlfile import Strict

# Pydantic copies each default, which ruff cannot see through a base class of another module.
# ruff: noqa: RUF012


class Source(Strict):
    document: str
    page: int | str | None
    basis: Basis
    section: str = ""
    reason: str = ""


class Erratum(Strict):
    printed: str | None
    basis: Basis
    reason: str


class Fact(Strict):
    """A figure in its base unit. One that a rule set has the formula, and the keys of its inputs."""

    value: Any
    unit: str | None
    origin: Literal["given", "assumed", "derived", "catalogue", "factor"]
    rule: str | None
    formula: str | None = None
    inputs: list[str] = []
    text: str = ""
    house_rule: bool = False
    source: Source | None = None
    errata: list[Erratum] = []


class FromRule(Strict):
    rule: str
    text: str
    source: Source
    house_rule: bool


class Check(FromRule):
    check: str
    status: Status
    required: float | None = Field(description="The demand with all factors applied.")
    available: float | None
    unit: str | None
    utilisation: float | None
    about: Any = Field(description="The society, standard or property that the check is about.")
    formula: str | None
    inputs: list[str] = Field([], description="Keys of the candidate's facts, or else of the result's.")


class Preference(FromRule):
    preference: str
    points: float


class RuleWarning(FromRule):
    warning: str


class InputWarning(Strict):
    warning: str
    key: str | None
    text: str


class Candidate(Strict):
    """Only the first candidates of a result carry preferences, assumptions, repaired and facts."""

    designation: str
    order_code: str
    family: str
    type: str
    size: str
    element: str | None
    hub_material: str | None
    variant: str | None
    hubs: list[str] = Field(description="The driver's, then the load's.")
    verdict: Verdict
    checks: list[Check]
    not_checked: list[str]
    points: float = Field(description="Fewer rank higher.")
    source: Source
    torsion: Torsion | None = None
    preferences: list[Preference] = []
    assumptions: list[str] = []
    repaired: list[str] = []
    facts: dict[str, Fact] = {}
    figures: dict[str, Fact] = Field({}, description="All that the tables say of it; only in `compare`.")


class Knowledge(Strict):
    version: str
    digest: str
    wording: str


class Request(Strict):
    command: Literal["select", "why", "compare"]
    lang: Literal["en", "de"]
    units: Literal["si", "us"]
    all: bool = False
    designation: str = ""
    designations: list[str] = []


class HouseFile(Strict):
    file: str
    text: str


class NotOffered(Strict):
    family: str
    type: str
    rule: str
    house_rule: bool


class Question(Strict):
    key: str
    effect: Effect
    together_with: list[str]
    assumed: Any
    unit: str | None
    tried: Any
    instead: str | None
    sizes: int
    check: str | None
    text: str


class Ranking(Strict):
    runner_up: str
    decided_by: Criterion
    text: str


class Demand(Strict):
    key: str
    value: Any
    unit: str | None
    without: str | None
    text: str


class Run(Strict):
    sizes: list[str]
    verdict: Verdict
    check: str | None
    text: str


class Variant(Strict):
    changed: str
    designation: str
    order_code: str
    verdict: Verdict
    text: str


class Limit(Strict):
    key: str
    value: float
    unit: str | None
    present: float
    is_upper: bool
    verdict: Verdict
    check: str | None
    text: str


class Advice(Strict):
    """About the best candidate of `why`."""

    designation: str
    runs: list[Run]
    variants: list[Variant]
    limits: list[Limit]
    headroom: list[Limit]


class Result(Strict):
    format: Literal[1]
    knowledge: Knowledge
    request: Request
    drive: dict[str, Any] = Field(description="The input as given.")
    house_rules: list[HouseFile]
    facts: dict[str, Fact]
    warnings: list[InputWarning | RuleWarning]
    recommended: Candidate | None = Field(description="The best candidate, unless it is rejected.")
    candidates: list[Candidate] = Field(description="Best first.")
    not_offered: list[NotOffered]
    questions: list[Question]
    ranking: Ranking | None
    conflict: list[Demand]
    advice: Advice | None = None
    checksum: str
