"""The form of facts/advice.yaml."""

from pathlib import Path
from typing import Any, Literal

from pydantic import Field

from couplewise.yamlfile import Strict, YamlFile


class QuestionSpec(Strict):
    keys: list[str]
    unless: list[str] = Field(default_factory=list)
    products: list[str] = Field(default_factory=list)
    tries: list[dict[str, bool | float | str]] = Field(default_factory=list)
    always: bool = False


class LimitSpec(Strict):
    eases: list[Literal["down", "up"]]
    step: float | None = None
    least: float | None = None
    checks: list[str] = Field(default_factory=list)


class ConflictSpec(Strict):
    context: list[str]
    load: list[str]
    negotiable: list[str]
    not_negotiable: list[str]


class AdviceFile(Strict):
    questions: list[QuestionSpec]
    never_asked: list[str]
    limits: dict[str, LimitSpec]
    headroom: list[list[str]]
    conflicts: ConflictSpec


def read_settings(path: Path) -> dict[str, Any]:
    return YamlFile(path).checked(AdviceFile).model_dump()
