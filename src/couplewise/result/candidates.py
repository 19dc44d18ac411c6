"""One product as judged for one drive."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal, Protocol

from couplewise.engine.rule import Rule
from couplewise.result.checks import Check, Preference
from couplewise.result.figures import Figure, plain, with_their_inputs
from couplewise.result.narration import Narrator
from couplewise.source import Source
from couplewise.torsion.figures import Torsion

Verdict = Literal["suitable", "consult", "rejected"]
VERDICTS: tuple[Verdict, ...] = ("suitable", "consult", "rejected")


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
        return [f for f in self.facts.values() if f.origin == "assumed" and f.value is not None]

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
        reasons = (check for check in self.checks if check.status == status)
        return sorted(reasons, key=lambda check: not check.deciding)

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
