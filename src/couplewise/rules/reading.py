"""Reads rule files into rules. What needs the other rules to check is left to `names` and `planning`."""

import ast
import json
from pathlib import Path

from couplewise.engine.grammar import ExpressionError, names_in, parse, terms_of
from couplewise.engine.rule import Rule, Term
from couplewise.errors import KnowledgeError, did_you_mean
from couplewise.folders import yaml_files
from couplewise.kb import Catalogue
from couplewise.rules.schema import Formula, RuleFile, RuleSpec
from couplewise.source import Source
from couplewise.yamlfile import YamlFile


def read_rules(folder: Path, catalogue: Catalogue, *, house: bool = False) -> tuple[list[Rule], list[str]]:
    """A folder's rules, and the check names that it declares, those of its checks.yaml first."""
    rules: list[Rule] = []
    checks: list[str] = []
    for path in sorted(yaml_files(folder), key=lambda path: path != folder / "checks.yaml"):
        file = YamlFile(path)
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
        if family not in catalogue.families and not LENIENT:
            mend = did_you_mean(family, catalogue.families)
            raise KnowledgeError(f"unknown family {family!r}", key=spec.id, place=place, mend=mend)
    written = next((f for f in (spec.value, spec.require, spec.penalty) if f is not None), None)
    formula = None if written is None else _as_expression(written)
    terms = terms_of(parse(spec.when, condition=True)) if spec.when is not None else []
    return Rule(
        id=spec.id,
        action=spec.action,
        target="withheld" if spec.withhold else getattr(spec, spec.action),
        source=Source(**spec.source.resolved(catalogue.documents, place)),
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
    )


def _as_expression(written: Formula) -> str:
    return " ".join(written.split()) if isinstance(written, str) else json.dumps(written, ensure_ascii=False)


LENIENT = True
