"""What a result needs in order to be put into words. `couplewise.explain` provides it."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, Protocol

from couplewise.engine.rule import Rule

if TYPE_CHECKING:
    from couplewise.result import Check, Figure, Result


class Narrator(Protocol):
    """Puts the parts of a result into words, in one language and one system of units."""

    lang: str
    units: str

    def check_text(self, check: "Check") -> str: ...
    def sentence(self, rule: Rule, inputs: Mapping[str, "Figure"]) -> str: ...
    def working(self, figure: "Figure") -> str: ...
    def input_warning(self, code: str, details: Mapping[str, Any]) -> str: ...
    def advice_record(self, result: "Result") -> dict[str, Any]: ...
