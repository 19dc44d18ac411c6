"""Deciding the catalogue's terms beforehand must change nothing."""

from casebook import CASES, run
from drives import outcome

from couplewise.api import narrator_for
from couplewise.knowledge import Knowledge
from couplewise.selector import Selector


def test_named_products_fare_the_same_when_every_term_is_evaluated():
    knowledge = Knowledge()
    knowledge.constant_terms = {family: {} for family in knowledge.constant_terms}
    selector = Selector(knowledge, narrator_for(knowledge))
    for number, (case_id, case) in enumerate(CASES.items()):
        if "why" in case and (number % 8 == 0 or case_id.startswith("limiters")):
            result, _ = run(case_id)
            again = selector.why(result.drive, case["why"], knowledge.designations.find(case["why"]))
            assert outcome(again) == outcome(result), case_id
