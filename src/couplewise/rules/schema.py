"""The form of a rule file."""

from typing import Literal, Self

from pydantic import Field, field_validator, model_validator

from couplewise.engine.rule import Action
from couplewise.kb.schema import Reason, SourceSpec
from couplewise.yamlfile import Strict

ACTIONS: tuple[Action, ...] = ("derive", "assume", "check", "prefer", "withhold", "warn")
OPTIONS = {
    "derive": {"value", "unit", "priority"},
    "assume": {"value", "unit", "priority"},
    "check": {"require", "failing", "status", "needs", "otherwise", "priority", "each", "unit", "cites"},
    "prefer": {"penalty", "each"},
    "withhold": set(),
    "warn": set(),
}
COMMON = {"id", "source", "text", "when", "shows", "families", "products"}
FORMAT = 1
Formula = bool | int | float | str | list[str | int | float]


class RuleSpec(Strict):
    id: str = Field(pattern=r"^[A-Za-z0-9][\w.-]*$")
    source: SourceSpec
    text: Reason | str | None = None
    when: str | None = None
    derive: str | None = Field(None, pattern=r"^[A-Za-z]\w*$")
    assume: str | None = Field(None, pattern=r"^[A-Za-z]\w*$")
    value: Formula | None = None
    unit: str | None = None
    priority: int = Field(0, gt=-10_000, lt=10_000)
    check: str | None = None
    require: str | None = None
    failing: Literal["fail", "consult", "warn"] = Field("fail", alias="else")
    status: Literal["pass", "warn", "consult", "fail", "not_checked"] | None = None
    needs: list[str] = Field(default_factory=list)
    otherwise: bool = False
    cites: str | None = None
    each: dict[str, str] = Field(default_factory=dict, max_length=1)
    prefer: str | None = None
    penalty: int | float | str | None = None
    withhold: Literal[True] | None = None
    warn: str | None = None
    shows: list[str] = Field(default_factory=list)
    families: list[str] = Field(default_factory=list)
    products: list[str] = Field(default_factory=list)

    @field_validator("source", mode="before")
    @classmethod
    def _document_alone(cls, source: object) -> object:
        return {"document": source} if isinstance(source, str) else source

    @property
    def action(self) -> Action:
        return next(action for action in ACTIONS if getattr(self, action))

    @model_validator(mode="after")
    def _does_one_thing(self) -> Self:
        if sum(bool(getattr(self, action)) for action in ACTIONS) != 1:
            raise ValueError(f"{self.id} needs exactly one of {', '.join(ACTIONS)}")
        if stray := self.model_fields_set - COMMON - OPTIONS[self.action] - {self.action}:
            names = ", ".join(sorted(stray)).replace("failing", "else")
            raise ValueError(f"{self.id}: `{self.action}` does not take {names}")
        if self.action == "check" and (self.require is None) == (self.status is None):
            raise ValueError(f"{self.id}: a check needs either `require` or `status`")
        if self.status and "failing" in self.model_fields_set:
            raise ValueError(f"{self.id}: `else` goes with `require`, not with `status`")
        if self.action == "check" and self.priority and not self.otherwise:
            raise ValueError(f"{self.id}: a check takes `priority` only with `otherwise`")
        for option in {"value", "penalty"} & OPTIONS[self.action]:
            if getattr(self, option) is None:
                raise ValueError(f"{self.id}: `{self.action}` needs `{option}`")
        if isinstance(self.penalty, int | float) and self.penalty < 0:
            raise ValueError(f"{self.id}: a penalty cannot be negative")
        return self


class RuleFile(Strict):
    format: Literal[1] = 1
    families: list[str] = Field(default_factory=list)
    products: list[str] = Field(default_factory=list)
    checks: list[str] = Field(default_factory=list)
    rules: list[RuleSpec] = Field(default_factory=list)
