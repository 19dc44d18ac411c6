"""The catalogue checked against itself."""

from pathlib import Path

import pytest

import couplewise
from couplewise.knowledge import load_knowledge
from couplewise.yamlfile import YamlFile

FAMILIES = load_knowledge().catalogue.families
REGULARITIES = YamlFile(Path(__file__).parent / "regularities.yaml").data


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


def test_maximum_torque_keeps_its_ratio_to_rated_torque(family):
    ratios = [pytest.approx(ratio, rel=0.02) for ratio in REGULARITIES["ratios"].get(family.name, [])]
    for item in family.items:
        if item.facts.get("T_KN") and item.facts.get("T_Kmax"):
            assert item.facts["T_Kmax"] / item.facts["T_KN"] in ratios, item.designation


def test_a_couplings_torque_rises_with_its_size():
    weaker = {}
    for family in FAMILIES.values():
        before = {}
        for item in family.items if family.product == "coupling" else ():
            series = tuple(name for key, name in item.keys.items() if key != "size")
            if torque := item.facts.get("T_KN"):
                if torque < before.get(series, 0):
                    weaker.setdefault(family.name, set()).add(item.keys["size"])
                before[series] = torque
    assert weaker == {name: set(sizes) for name, sizes in REGULARITIES["weaker_than_the_size_before"].items()}


def test_lengths_add_up():
    odd = {}
    for family in FAMILIES.values():
        for item in family.items:
            hubs = [half.get("hub_length") for half in halves_of(item)]
            lengths = {half.get("length") for half in halves_of(item)} - {None}
            gap = item.facts.get("gap")
            if all(hubs) and lengths and gap is not None and len(next(iter(item.type.mountings), ())) == 2:
                sums = {one + gap + other for one in hubs for other in hubs}
                if not any(abs(total - length) <= 0.6 for total in sums for length in lengths):
                    odd.setdefault(family.name, set()).add(f"{item.type.name} {item.keys['size']}")
    assert odd == {name: set(sizes) for name, sizes in REGULARITIES["lengths_that_do_not_add_up"].items()}


def test_every_table_cites_a_page_or_says_why_not(family):
    for table, source in family.sources.items():
        assert source.page or source.basis in ("older_edition", "standard", "policy"), table
