"""The form of the files in kb/."""

from typing import Any, Literal

from pydantic import Field

from couplewise.errors import KnowledgeError, did_you_mean
from couplewise.yamlfile import Strict

Basis = Literal["printed", "inferred", "older_edition", "standard", "policy"]
Name = str | int
Selector = dict[
    Literal["type", "size", "element", "hub_material", "variant", "hub"], Name | list[Name] | None
]
POLICY_DOCUMENT = "couplewise"


class DocumentSpec(Strict):
    title: str
    basis: Basis


class Reason(Strict):
    en: str
    de: str


class SourceSpec(Strict):
    document: str | None = None
    page: int | str | None = None
    section: str | None = None
    basis: Basis | None = None
    reason: Reason | None = None

    def resolved(self, documents: dict[str, dict[str, str]], place: str) -> dict[str, Any]:
        """The arguments of a `Source`."""
        authority = next(iter(documents))
        own_ruling = self.basis == "policy" and self.page is None
        document = self.document or (POLICY_DOCUMENT if own_ruling else authority)
        if document not in documents:
            mend = did_you_mean(document, documents)
            raise KnowledgeError("unknown document", key="source", value=document, place=place, mend=mend)
        if document == authority and self.page is None:
            raise KnowledgeError("needs a page, or `basis: policy`", key="source", place=place)
        if self.basis == "inferred" and not self.reason:
            raise KnowledgeError("`inferred` needs a reason", key="source", place=place)
        return {
            "document": document,
            "title": documents[document]["title"],
            "basis": self.basis or documents[document]["basis"],
            "page": self.page,
            "section": self.section,
            "reason": self.reason and self.reason.en,
            "reason_de": self.reason and self.reason.de,
        }


class FieldSpec(Strict):
    kind: Literal["number", "text", "flag", "list", "map"]
    unit: str | None = None
    over: str | None = None
    values: list[str] | None = None


class FactorSpec(Strict):
    source: SourceSpec
    value: Any
    unit: str | None = None
    over: str | None = None


class TypeSpec(Strict):
    source: SourceSpec
    range: list[str | list[str] | Selector] = Field(default_factory=list)
    excepted: list[Selector] = Field(default_factory=list, alias="except")
    halves: list[list[str]] | dict[Literal["driver", "load"], list[str]] = Field(default_factory=list)
    order_code: str | None = None
    designation: str | None = None


class TableSpec(Strict):
    source: SourceSpec
    where: Selector = Field(default_factory=dict)
    priority: int = 0
    columns: list[str] = Field(default_factory=list)
    rows: list[list[Any]] = Field(default_factory=list)
    values: dict[str, Any] = Field(default_factory=dict)


class ErratumSpec(Strict):
    table: str | list[str]
    where: Selector = Field(default_factory=dict)
    columns: list[str] = Field(default_factory=list)
    printed: str | int | float | None = None
    basis: Basis = "inferred"
    reason: Reason


class FamilyFile(Strict):
    family: str | None = None
    product: str | None = None
    source: SourceSpec | None = None
    sizes: list[Name] = Field(default_factory=list)
    order_options: list[str] = Field(default_factory=list)
    aliases: dict[
        Literal["family", "type", "size", "element", "hub_material", "variant", "hub"], dict[Name, list[Name]]
    ] = Field(default_factory=dict)
    fields: dict[str, FieldSpec] = Field(default_factory=dict)
    types: dict[Name, TypeSpec] = Field(default_factory=dict)
    tables: dict[str, TableSpec] = Field(default_factory=dict)
    errata: list[ErratumSpec] = Field(default_factory=list)
