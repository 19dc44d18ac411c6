"""The form of the files in facts/."""

# Pydantic copies each default, which ruff cannot see through a base class of another module.
# ruff: noqa: RUF012

from typing import Literal

from couplewise.yamlfile import Strict


class UnitEntry(Strict):
    pint: str
    times: float = 1
    spellings: list[str] = []
    exact_case: bool = False
    fractions: bool = False


class Marker(Strict):
    spellings: list[str]
    times: float = 1
    unit: str | None = None
    included_in: list[str] = []


class QuantityEntry(Strict):
    units: dict[str, UnitEntry]  # the first is the base unit
    us: str | None = None
    bare_fractions: str | None = None
    unclear: dict[str, str] = {}
    markers: list[Marker] = []


class KeyEntry(Strict):
    type: Literal[
        "number",
        "shaft",
        "text",
        "flag",
        "choice",
        "choices",
        "numbers",
        "map",
        "designations",
        "application",
        "motor_frame",
    ]
    group: str
    quantity: str = "number"
    products: list[str] = []
    settable: bool = True
    aliases: list[str] = []
    choices: dict[str, list[str]] | None = None
    prefixes: list[str] = []
    suffixes: list[str] = []
    none: list[str] = []
    minimum: float | None = None
    maximum: float | None = None
    whole: bool = False
    plausible: tuple[float, float] | None = None
    thousands: bool = False
    upper_limit: bool = False
    available: bool = False
    not_above: str | None = None
    expected_below: str | None = None
    range_start: str | None = None
    multiple_for: str | None = None
    severity: Literal["rising", "falling"] | list[str] | None = None
    severity_for: list[str] = []


class Requirement(Strict):
    keys: list[str]
    tag: str | None = None


class VocabularyFile(Strict):
    quantities: dict[str, QuantityEntry] = {}
    keys: dict[str, KeyEntry] = {}
    more_choices: dict[str, dict[str, list[str]]] = {}
    required: dict[str, list[Requirement]] = {}


class WordsFile(Strict):
    default_product: str
    yes: list[str]
    no: list[str]
    none: list[str]
    blank: list[str]


class ApplicationEntry(Strict):
    rows: list[str] = []
    tags: list[str] = []
    machines: list[str] = []
    en: list[str] = []
    de: list[str] = []
    alone: list[str] = []
    qualifier: bool = False


class ApplicationsFile(Strict):
    neutral: list[str]
    links: list[str]
    applications: dict[str, ApplicationEntry]


class IecFrames(Strict):
    source: dict[str, str | int]
    two_pole_speeds: tuple[float, float]
    multi_pole_up_to: float
    shafts: dict[str, tuple[float, float]]
    larger_multi_pole: dict[str, float]


class NemaFrames(Strict):
    source: dict[str, str | int]
    shafts: dict[str, float]


class FramesFile(Strict):
    iec: IecFrames
    nema: NemaFrames
