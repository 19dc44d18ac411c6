"""`audit check`: the lints, and all that does not rest on the printed catalogue or a standard."""

from dataclasses import dataclass, field
from typing import Any

from couplewise.api import narrator_for
from couplewise.audit.inventory import Sourced, sourced
from couplewise.audit.lints import Finding, Linter
from couplewise.explain.narrator import Narrator
from couplewise.explain.wording import load_wording
from couplewise.knowledge import HouseRules, Knowledge, load_knowledge
from couplewise.version import __version__

LISTED_BASES = ("inferred", "older_edition", "policy")


@dataclass(frozen=True)
class Inspection:
    findings: tuple[Finding, ...]
    not_as_printed: dict[str, list[Sourced]]  # by basis
    knowledge: Knowledge = field(repr=False)
    say: Narrator = field(repr=False)

    def finding_text(self, finding: Finding) -> str:
        return self.say.phrase(f"lint.{finding.lint}", detail=finding.detail)

    def reason(self, entry: Sourced) -> str:
        """Why it departs from the print; for a rule without a stated reason, what it says."""
        reason = self.say.translated(entry.source.reason, entry.source.reason_de)
        if not reason and entry.kind in ("rule", "house_rule"):
            return self.say.rule_in_general(self.knowledge.rulebook.rules[entry.name])
        return reason

    def to_dict(self) -> dict[str, Any]:
        return {
            "knowledge": {"version": __version__, "digest": self.knowledge.rulebook.digest},
            "findings": [
                finding._asdict() | {"text": self.finding_text(finding)} for finding in self.findings
            ],
            **{
                basis: [
                    entry._asdict() | {"source": entry.source.to_dict(), "text": self.reason(entry)}
                    for entry in entries
                ]
                for basis, entries in self.not_as_printed.items()
            },
        }


def check(rules: HouseRules = None, *, lang: str = "en") -> Inspection:
    knowledge = load_knowledge(rules)
    say = narrator_for(knowledge, lang)
    entries = list(sourced(knowledge))
    listed = {basis: [entry for entry in entries if entry.source.basis == basis] for basis in LISTED_BASES}
    return Inspection(tuple(Linter(knowledge, load_wording()).findings()), listed, knowledge, say)
