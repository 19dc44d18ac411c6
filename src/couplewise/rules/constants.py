"""Terms that read only the catalogue, decided for each type once and kept in the cache."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from couplewise.cache import cached
from couplewise.engine.chaining import Chainer
from couplewise.engine.matcher import chosen_matcher
from couplewise.engine.rule import Term
from couplewise.engine.trace import Subject
from couplewise.kb import KEYS, Catalogue, Family, ProductType
from couplewise.rules.rulebook import PARTNER_DRIVE, Plan, Rulebook, Stage

# By a term's text, two sets of types as bits: where it holds for every candidate and hub, and where for none.
Decided = Mapping[str, Sequence[int]]


def constant_names(plan: Plan, catalogue: Catalogue) -> set[str]:
    derived = {rule.target for stage in plan.stages for rule in stage if rule.sets_fact}
    # A product that has this one as its partner can hand it fields along with the drive.
    handed: set[str] = set(catalogue.factors[PARTNER_DRIVE].value)
    return {"family", *KEYS, *catalogue.fields, *catalogue.factors} - derived - handed


def load_constant_terms(rulebook: Rulebook, catalogue: Catalogue) -> dict[str, Decided]:
    """By family. Only shipped rules count, so that house rules need no build of their own."""

    def build() -> dict[str, Decided]:
        families = catalogue.families
        return {name: _decided(family, rulebook.plans[name], catalogue) for name, family in families.items()}

    return dict(cached("constants", rulebook.digest_with(()), build))


def _decided(family: Family, plan: Plan, catalogue: Catalogue) -> Decided:
    chainer = Chainer(chosen_matcher())
    factors = {name: factor.value for name, factor in catalogue.factors.items()}
    subjects = [_subjects(product_type, factors) for product_type in family.types]
    decided = {}
    for term, stage in dict(_constant_terms(plan, catalogue)).items():
        always = never = 0
        for position, by_stage in enumerate(subjects):
            count = len(chainer.holding(term, by_stage[stage]))
            always |= (count == len(by_stage[stage])) << position
            never |= (count == 0) << position
        decided[term.text] = (always, never)
    return decided


def _constant_terms(plan: Plan, catalogue: Catalogue) -> Iterator[tuple[Term, int]]:
    names = constant_names(plan, catalogue)
    # An assembly sees a hub's field only where both hubs agree, which no single hub shows.
    of_assemblies = {term for rule in plan.stages[Stage.ASSEMBLY] for term in rule.terms}
    for rule in (rule for stage in plan.stages for rule in stage if not rule.house):
        for term in rule.terms:
            stage = max([Stage.TYPE, *(plan.fact_stages.get(name, 0) for name in term.reads)])
            if names.issuperset(term.reads) and not (stage == Stage.SHAFT and term in of_assemblies):
                yield term, stage


def _subjects(product_type: ProductType, factors: dict[str, Any]) -> dict[int, list[Subject]]:
    whole = Subject(factors | product_type.facts)
    candidates = [Subject(item.facts, whole) for item in product_type.items]
    hubs = [
        Subject(facts, candidate)
        for item, candidate in zip(product_type.items, candidates, strict=True)
        for facts in [hub.facts for hub in item.hubs.values()] or [{}]
    ]
    return {Stage.TYPE: [whole], Stage.CANDIDATE: candidates, Stage.SHAFT: hubs}
