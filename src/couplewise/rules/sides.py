"""Names that belong to one side of a coupling."""

from couplewise.engine.rule import Rule
from couplewise.kb.catalogue import SIDES


def bare_name(name: str) -> str:
    """`driver_hub.T_R` is the fact `T_R`."""
    return name.rpartition(".")[2]


def targets_of(rule: Rule) -> list[str]:
    """`{side}_bore` stands for `driver_bore` and `load_bore`; any other target for itself."""
    return list(dict.fromkeys(rule.target.replace("{side}", side) for side in SIDES))
