"""The pages that show the knowledge itself."""

import functools

from fastapi import APIRouter, Response

from couplewise import api
from couplewise.engine.rule import Rule
from couplewise.errors import InputError, did_you_mean
from couplewise.explain import catalogue_pages, rule_pages
from couplewise.explain.blocks import Report
from couplewise.knowledge import load_knowledge
from couplewise.web.complaints import BAD_INPUT
from couplewise.web.visit import Visiting

router = APIRouter()


@router.get("/catalogue")
def catalogue(visit: Visiting, q: str = "") -> Response:
    report, error = _overview(visit.lang, visit.units), None
    try:
        if q.strip():
            report = catalogue_pages.listing(api.catalogue(q), q, visit.say)
    except InputError as failure:
        error = failure
    return visit.page(
        "catalogue.j2",
        BAD_INPUT if error else 200,
        report=report,
        q=q,
        error=error,
        link=lambda designation: visit.url("/catalogue", [("q", designation)]),
    )


@router.get("/rules")
def rules(visit: Visiting, q: str = "") -> Response:
    """Those whose id, statement, formula or source holds every word, by how their ids begin."""
    say, words = visit.say, q.casefold().split()
    found: dict[str, list[Rule]] = {}
    for rule in visit.service.knowledge.rulebook.rules.values():
        texts = (rule.id, say.rule_in_general(rule), rule.when, rule.formula, say.cite_rule(rule))
        searched = " ".join(filter(None, (*texts, *rule.families))).casefold()
        if all(word in searched for word in words):
            found.setdefault(rule.id.partition(".")[0], []).append(rule)
    groups = [
        (name, len(members), rule_pages.listing(members, say).sections[0])
        for name, members in sorted(found.items())
    ]
    return visit.page("rules.j2", groups=groups, count=sum(map(len, found.values())), q=q)


@router.get("/rules/{rule_id}")
def rule(visit: Visiting, rule_id: str) -> Response:
    every = visit.service.knowledge.rulebook.rules
    if rule_id not in every:
        error = InputError("no such rule", value=rule_id, mend=did_you_mean(rule_id, every))
        return visit.page("error.j2", 404, error=error)
    report = rule_pages.one_rule(every[rule_id], rule_pages.Links(every.values()), visit.say)
    return visit.page("rule.j2", report=report)


@functools.cache
def _overview(lang: str, units: str) -> Report:
    return catalogue_pages.overview(api.catalogue(), api.narrator_for(load_knowledge(), lang, units))
