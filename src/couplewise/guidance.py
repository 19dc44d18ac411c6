"""The advice that goes with a result: why not, what would mend it, the headroom, and what to ask next."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Literal, Protocol

if TYPE_CHECKING:
    from couplewise.result import Candidate, Check, Preference

# What an answer could do to the recommendation, gravest first.
Effect = Literal["settles", "rules_out", "larger", "unchecked", "family", "smaller", "assumed"]
# What ranks candidates, in the order in which it counts.
Criterion = Literal["verdict", "offered", "points", "open_points", "size", "catalogue_order"]


@dataclass(frozen=True)
class Run:
    """Neighbouring sizes of one type, element and material that fare alike."""

    sizes: tuple[str, ...]
    # The one closest to passing, or the smallest that passes. Its first reason is the run's.
    nearest: "Candidate"


@dataclass(frozen=True)
class Variant:
    """A near relative with a better verdict."""

    changed: str  # size, element, hub_material, variant, hub, or type for the best of the family
    candidate: "Candidate"


@dataclass(frozen=True)
class Limit:
    """How far one input may go with all others unchanged. The rules were run at this very value."""

    key: str
    value: float
    unit: str | None
    present: float
    is_upper: bool
    verdict: str  # the candidate's at this value
    check: "Check | None" = None  # the one that passes up to here; for headroom, the one that stops beyond


@dataclass(frozen=True)
class Mends:
    variants: tuple[Variant, ...]
    limits: tuple[Limit, ...]


@dataclass(frozen=True)
class Demand:
    """One of a set of demands that nothing meets together, though something meets any fewer."""

    key: str
    value: Any
    unit: str | None
    without: "Candidate | None"  # what would fit without it; never sought for an approval or a load


@dataclass(frozen=True)
class Question:
    key: str
    effect: Effect
    together_with: tuple[str, ...] = ()
    assumed: Any = None
    unit: str | None = None
    tried: Any = None  # the value that showed the effect
    instead: str | None = None  # the designation that would then do
    sizes: int = 0  # how many sizes larger or smaller that is
    check: str | None = None  # the check that waits for it


@dataclass(frozen=True)
class Ranking:
    """Why the winner stands above the runner-up."""

    winner: "Candidate"
    runner_up: "Candidate"
    decided_by: Criterion
    against_runner_up: tuple["Preference", ...]  # those that cost it more than the winner, heaviest first


class Advice(Protocol):
    """Each part is worked out when first asked for, by running the rules again."""

    def runs(self, candidate: "Candidate") -> list[Run]: ...
    def sizes(self, candidate: "Candidate") -> list["Candidate"]: ...
    def mends(self, candidate: "Candidate") -> Mends: ...
    def headroom(self, candidate: "Candidate") -> list[Limit]: ...
    def conflict(self) -> list[Demand]: ...
    def questions(self) -> list[Question]: ...
    def ranking(self) -> Ranking | None: ...
