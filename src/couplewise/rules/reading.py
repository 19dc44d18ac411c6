"""Reads rule files into rules. What needs the other rules to check is left to `names` and `planning`."""

import ast
import json
from collections.abc import Iterable
from pathlib import Path

from couplewise.engine.grammar import ExpressionError, names_in, parse, terms_of
from couplewise.engine.rule import Rule, Term
from couplewise.errors import KnowledgeError, did_you_mean
from couplewise.folders import yaml_files
from couplewise.kb import Catalogue
from couplewise.kb.schema import Reason, SourceSpec
from couplewise.rules.house_files import House
from couplewise.rules.schema import FORMAT, Formula, RuleFile, RuleSpec
from couplewise.source import HOUSE_DOCUMENT, Source
from couplewise.yamlfile import YamlFile


def read_rules(folder: Path, catalogue: Catalogue) -> tuple[list[Rule], list[str]]:
    """A folder's rules, and the check names that it declares, those of its checks.yaml first."""
    paths = sorted(yaml_files(folder), key=lambda path: path != folder / "checks.yaml")
    return _read(map(YamlFile, paths), catalogue, house=False)


def read_house_rules(house: House, catalogue: Catalogue) -> list[Rule]:
    files = (YamlFile(name, text.encode(errors="replace")) for name, text in house)
    return _read((file for file in files if file.data is not None), catalogue, house=True)[0]


def _read(files: Iterable[YamlFile], catalogue: Catalogue, *, house: bool) -> tuple[list[Rule], list[str]]:
    rules: list[Rule] = []
    checks: list[str] = []
    for file in files:
        _check_format(file)
        plain_list = isinstance(file.data, list)
        content = RuleFile(rules=file.checked(list[RuleSpec])) if plain_list else file.checked(RuleFile)
        checks += content.checks
        for index, spec in enumerate(content.rules):
            place = file.place(index) if plain_list else file.place("rules", index)
            try:
                rules.append(_rule(spec, content, catalogue, place, house))
            except ExpressionError as error:
                raise KnowledgeError(str(error), key=spec.id, place=place) from None
    return rules, checks


def _rule(spec: RuleSpec, file: RuleFile, catalogue: Catalogue, place: str, house: bool) -> Rule:
    families = spec.families or file.families
    for family in families:
        if family not in catalogue.families:
            mend = did_you_mean(family, catalogue.families)
            raise KnowledgeError(f"unknown family {family!r}", key=spec.id, place=place, mend=mend)
    written = next((f for f in (spec.value, spec.require, spec.penalty) if f is not None), None)
    formula = None if written is None else _as_expression(written)
    terms = terms_of(parse(spec.when, condition=True)) if spec.when is not None else []
    text, text_de = (spec.text.en, spec.text.de) if isinstance(spec.text, Reason) else (spec.text, None)
    return Rule(
        id=spec.id,
        action=spec.action,
        target="withheld" if spec.withhold else getattr(spec, spec.action),
        source=_source(spec.source, catalogue, place, house),
        place=place,
        house=house,
        when=spec.when and " ".join(spec.when.split()),
        terms=tuple(Term(ast.unparse(term), names_in(term)) for term in terms),
        formula=formula,
        formula_reads=() if formula is None else names_in(parse(formula, condition=spec.action == "check")),
        unit=spec.unit,
        status=spec.status or spec.failing,
        priority=spec.priority,
        needs=tuple(spec.needs),
        otherwise=spec.otherwise,
        each=next(iter(spec.each.items()), ()),
        shows=(*spec.shows, *filter(None, [spec.cites])),
        cites=spec.cites,
        families=tuple(families),
        products=tuple(spec.products or file.products),
        text=text,
        text_de=text_de,
    )


def _check_format(file: YamlFile) -> None:
    stated = file.data.get("format", FORMAT) if isinstance(file.data, dict) else FORMAT
    if stated != FORMAT:
        cause = f"this version reads rule files of format {FORMAT}"
        mend = "A newer couplewise may read it."
        raise KnowledgeError(cause, key="format", value=stated, place=file.place("format"), mend=mend)


def _source(spec: SourceSpec, catalogue: Catalogue, place: str, house: bool) -> Source:
    """A house rule may name any document, and is its author's policy whatever it cites."""
    if not house:
        return Source(**spec.resolved(catalogue.documents, place))
    if not (spec.document or spec.page or spec.basis):
        raise KnowledgeError("needs a page, or the title of your own document", key="source", place=place)
    document = spec.document or (next(iter(catalogue.documents)) if spec.page else HOUSE_DOCUMENT)
    title = catalogue.documents[document]["title"] if document in catalogue.documents else document
    reasons = (spec.reason.en, spec.reason.de) if spec.reason else ()
    return Source(document, title, "policy", spec.page, spec.section, *reasons)


def _as_expression(written: Formula) -> str:
    return " ".join(written.split()) if isinstance(written, str) else json.dumps(written, ensure_ascii=False)
