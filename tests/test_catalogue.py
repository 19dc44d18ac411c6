"""The catalogue checked against itself."""

import pytest

import couplewise
from couplewise.knowledge import load_knowledge

FAMILIES = load_knowledge().catalogue.families


@pytest.fixture(params=FAMILIES, ids=lambda name: name.lower().replace(" ", "-"))
def family(request):
    return FAMILIES[request.param]


def halves_of(item):
    return [item.facts | hub.facts for hub in item.hubs.values()] or [item.facts]


def test_designations_and_order_codes_parse_back(family):
    find = load_knowledge().designations.find
    listed = {entry.designation: entry for entry in couplewise.catalogue(family.name)}
    assert len(listed) == len(list(family.items))
    for item in family.items:
        assert item in [match.item for match in find(item.designation)]
        code = listed[item.designation].order_code
        assert item in [match.item for match in find(code)], code


def test_bores_lie_within_the_outside_diameter(family):
    for item in family.items:
        for half in halves_of(item):
            bores = [half[name] for name in ("min_bore", "max_bore") if half.get(name)]
            assert bores == sorted(bores), item.designation
            outside = max(half.get("outside_diameter") or 0, half.get("swing_diameter") or 0)
            assert not outside or all(bore < outside for bore in bores), item.designation


def test_torques_are_in_order(family):
    for item in family.items:
        torques = [item.facts[name] for name in ("T_KW", "T_KN", "T_Kmax") if item.facts.get(name)]
        assert torques == sorted(torques), item.designation
