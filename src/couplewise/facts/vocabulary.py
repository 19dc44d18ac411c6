"""The loaded content of facts/: keys, units, applications and motor frames."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from couplewise.cache import cached
from couplewise.facts.spelling import unit_form, word_form
from couplewise.folders import ROOT, digest, yaml_files

_KINDS = {
    "number": "number",
    "shaft": "number",
    "flag": "flag",
    "choices": "list",
    "numbers": "list",
    "designations": "list",
    "map": "map",
}


@dataclass(frozen=True)
class Unit:
    name: str
    factor: float
    offset: float
    fractions: bool

    def to_base(self, number: float) -> float:
        # An offset leaves noise around zero, which rounding to significant digits would keep.
        return round(number * self.factor + self.offset, 9) if self.offset else number * self.factor


@dataclass(frozen=True)
class Quantity:
    base: Unit
    units: dict[str, Unit]  # by name
    spellings: dict[str, str]
    unclear: dict[str, str]
    markers: dict[str, dict[str, Any]]
    us: str | None
    bare_fractions: str | None

    def find_unit(self, text: str) -> Unit | None:
        form = unit_form(text)
        name = self.spellings.get(form)
        if name is None and form not in self.unclear:
            name = self.spellings.get(form.casefold())
        return None if name is None else self.units[name]


@dataclass(frozen=True)
class FactKey:
    name: str
    kind: str  # what rules see: number, text, flag, list or map
    type: str  # how it is read
    unit: str | None
    choices: tuple[str, ...] | None
    group: str
    products: tuple[str, ...]
    settable: bool
    aliases: tuple[str, ...]
    quantity: Quantity
    synonyms: dict[str, str | None]  # None for a word that says "none of them"
    minimum: float | None  # None means above zero
    maximum: float | None
    whole: bool
    plausible: tuple[float, float] | None
    thousands: bool
    upper_limit: bool
    available: bool  # a capacity of the machine, not a demand
    not_above: str | None
    expected_below: str | None
    range_start: str | None
    multiple_for: str | None
    severity: str | tuple[str, ...] | None  # rising, falling, or the choices from mild to severe
    severity_for: tuple[str, ...]  # the products for which that holds, if not all


@dataclass(frozen=True)
class Application:
    rows: tuple[str, ...]
    tags: tuple[str, ...]
    machines: tuple[str, ...]
    qualifier: bool


@dataclass(frozen=True)
class Applications:
    entries: dict[str, Application]
    phrases: dict[str, list[tuple[list[str], str]]]  # by one of their stems: all stems, and the entry
    whole_texts: dict[str, list[str]]
    stems: frozenset[str]
    neutral: frozenset[str]
    links: frozenset[str]
    words: tuple[str, ...]


@dataclass(frozen=True)
class Vocabulary:
    keys: dict[str, FactKey]
    key_names: dict[str, str]
    quantities: dict[str, Quantity]
    flags: dict[str, bool]
    blanks: frozenset[str]
    default_product: str
    required: dict[str, list[dict[str, Any]]]
    applications: Applications
    frames: dict[str, Any]

    def find_key(self, text: str) -> FactKey | None:
        """The key that a name or an alias means, in any letter case and spacing."""
        return self.keys.get(text) or self.keys.get(self.key_names.get(word_form(text[:200]), ""))

    def untagged_ways(self, product: str) -> list[list[str]]:
        """The sets of keys that are enough whatever the application, the longest first.

        People know their power and speed sooner than their torque.
        """
        ways = (way["keys"] for way in self.required.get(product, ()) if not way["tag"])
        return sorted(ways, key=len, reverse=True)

    def unstated(self) -> dict[str, Any]:
        """What the keys that cannot be given hold where nothing yields them."""
        return {
            key.name: () if key.kind == "list" else False for key in self.keys.values() if not key.settable
        }

    def to_us(self, value: float, unit: str | None) -> tuple[float, str | None]:
        """A value in the US unit of its quantity, or unchanged if there is none.

        Units finer than the base unit (W, µm) stay, and so does K, which may be a difference.
        """
        for quantity in self.quantities.values():
            given = quantity.units.get(unit or "")
            if quantity.us and given and given.factor >= 1 and not given.offset:
                us = quantity.units[quantity.us]
                return rounded((given.to_base(value) - us.offset) / us.factor), us.name
        return value, unit


def rounded(number: float) -> float:
    """Ten digits, so that a conversion cannot tip a boundary: 140 °F is exactly 60 °C."""
    return float(f"{number:.10g}") if abs(number) > 1e-13 else 0.0


def load_vocabulary(folder: Path = ROOT / "facts") -> Vocabulary:
    def build() -> dict[str, Any]:
        from couplewise.facts.build import build_vocabulary

        return build_vocabulary(folder)

    files = [path for path in yaml_files(folder) if path.parent != folder / "examples"]
    data = cached("vocabulary", digest(folder, files), build)
    quantities = {name: _quantity(entry) for name, entry in data["quantities"].items()}
    return Vocabulary(
        keys={name: _key(name, entry, quantities) for name, entry in data["keys"].items()},
        key_names=data["key_names"],
        quantities=quantities,
        flags=data["flags"],
        blanks=frozenset(data["blanks"]),
        default_product=data["default_product"],
        required=data["required"],
        applications=_applications(data["applications"]),
        frames=data["frames"],
    )


def _frozen(entry: dict[str, Any]) -> dict[str, Any]:
    return {name: tuple(value) if isinstance(value, list) else value for name, value in entry.items()}


def _quantity(entry: dict[str, Any]) -> Quantity:
    units = {name: Unit(name, **unit) for name, unit in entry["units"].items()}
    fields: dict[str, Any] = entry | {"units": units, "base": units[entry["base"]]}
    return Quantity(**fields)


def _key(name: str, entry: dict[str, Any], quantities: dict[str, Quantity]) -> FactKey:
    quantity = quantities[entry["quantity"]]
    fields: dict[str, Any] = _frozen(entry) | {"quantity": quantity}
    return FactKey(name, _KINDS.get(entry["type"], "text"), unit=quantity.base.name or None, **fields)


def _applications(data: dict[str, Any]) -> Applications:
    return Applications(
        entries={name: Application(**_frozen(entry)) for name, entry in data["entries"].items()},
        phrases=data["phrases"],
        whole_texts=data["whole_texts"],
        stems=frozenset(data["stems"]),
        neutral=frozenset(data["neutral"]),
        links=frozenset(data["links"]),
        words=tuple(data["words"]),
    )
