"""No product passes an approval that the catalogue does not give it."""

import functools

import pytest
from drives import one
from hypothesis import given, settings
from hypothesis import strategies as st

import couplewise
from couplewise.api import narrator_for
from couplewise.facts import read_drive
from couplewise.kb.designation import Match
from couplewise.knowledge import load_knowledge
from couplewise.selector import Selector

SOCIETIES = ["DNV", "ABS", "BV", "LR", "RS", "CCS", "ClassNK"]
STANDARDS = ["API 610", "API 671", "UL 448A", "GOST"]
ZONES = ["0", "1", "2", "20", "21", "22"]
CATEGORY_3 = {"2", "22"}
CATEGORY_2 = CATEGORY_3 | {"1", "21"}

# What some variant of a family has, read from the catalogues and not from kb/. The others have nothing.
GRANTED = {
    "ROTEX": CATEGORY_2 | {"DNV", "ABS", "BV", "UL 448A", "GOST"},
    "ROFLEX": CATEGORY_3 | {"GOST"},
    "POLY-NORM": CATEGORY_3 | {"GOST"},
    "POLY": CATEGORY_3 | {"GOST"},
    "REVOLEX": CATEGORY_3 | {"DNV", "GOST"},
    "BoWex": CATEGORY_2 | {"DNV", "BV", "GOST"},
    "GEARex": CATEGORY_3 | {"DNV", "ABS"},
    "ROTEX GS": CATEGORY_2,
    "RADEX-NC": CATEGORY_2,
    "COUNTEX": CATEGORY_2,
    "RADEX-N": CATEGORY_3 | {"DNV", "ABS", "API 610", "GOST"},
    "RIGIFLEX-N": CATEGORY_3 | {"DNV", "ABS", "API 610", "API 671", "GOST"},
    "RIGIFLEX-HP": {"DNV", "API 610", "API 671", "GOST"},
    "BoWex HEW Compact": CATEGORY_3 | {"DNV", "BV", "GOST"},
    "MONOLASTIC": {"BV", "GOST"},
    "BoWex-ELASTIC": CATEGORY_3 | {"DNV", "BV", "GOST"},
    "MINEX-S": {"1", "2"},
}
NOT_FOR_CATEGORY_2 = {"1.1", "1.2", "2.0", "2.5", "2.8", "3.5", "7.5", "7.8", "9.0"}
FAMILIES = load_knowledge().catalogue.families
# Between them these drives make every demand, and draw both keyed and keyless hubs.
# The first is the easiest to pass, so it is enough for a family that has nothing.
DEMANDS = [
    {"atex_zone": "2", "keyed": True, "marine": SOCIETIES, "standards": STANDARDS},
    {"atex_zone": "1", "keyed": True},
    {"atex_zone": "21", "keyed": False},
    {"atex_zone": "22", "keyed": False},
]


def slight_drive(product):
    """So little torque that s = 2 cannot hide an approval."""
    return {"product": product, "torque": 0.01} | ({"thread": "M24 x 3"} if product == "clamping_nut" else {})


def approval_checks(candidate):
    return [check for check in candidate.checks if check.check in ("atex", "marine", "standard")]


def judged(family, demand):
    """Every candidate; on keyless shafts only those with a keyless hub, and the first of each type."""
    knowledge = load_knowledge()
    matches = [
        Match.whole(item)
        for item in FAMILIES[family].items
        if demand["keyed"]
        or not item.position
        or not all(h.facts.get("hub_keyed") for h in item.hubs.values())
    ]
    drive = read_drive(slight_drive(FAMILIES[family].product) | demand, knowledge.vocabulary)
    return Selector(knowledge, narrator_for(knowledge)).why(drive, family, matches).candidates


@functools.cache
def findings(family):
    """Each candidate under each drive, with its checks by zone, society or standard."""
    found = []
    for demand in DEMANDS if family in GRANTED else DEMANDS[:1]:
        for candidate in judged(family, demand):
            by_approval = {}
            for check in approval_checks(candidate):
                by_approval.setdefault(check.entry or demand["atex_zone"], []).append(check)
            assert by_approval.keys() == {
                demand["atex_zone"],
                *demand.get("marine", ()),
                *demand.get("standards", ()),
            }
            found += [(candidate, approval, checks) for approval, checks in by_approval.items()]
    return found


def passes(family, approvals=None):
    return [
        (candidate, approval, check)
        for candidate, approval, checks in findings(family)
        for check in checks
        if check.status == "pass" and (approvals is None or approval in approvals)
    ]


def passing(family, approvals, *keys):
    named = {tuple(getattr(candidate, key) for key in keys) for candidate, _, _ in passes(family, approvals)}
    return named if len(keys) > 1 else {name for (name,) in named}


@pytest.mark.parametrize("family", FAMILIES)
def test_a_family_passes_exactly_what_the_catalogues_grant(family):
    passed, granted = {approval for _, approval, _ in passes(family)}, GRANTED.get(family, set())
    assert passed <= granted
    # The dust zones are tried with keyless shafts, for which a family may have no approved hub.
    assert passed >= granted - {"21", "22"}


@pytest.mark.parametrize("family", FAMILIES)
def test_a_pass_stands_alone(family):
    for candidate, approval, checks in findings(family):
        statuses = [check.status for check in checks]
        assert statuses == ["pass"] or "pass" not in statuses, (candidate.designation, approval)
        if statuses == ["pass"] and approval in ZONES:
            safety_factor = {check.status for check in candidate.checks if "atex_" in check.check}
            assert safety_factor <= {"pass", "not_checked"}, candidate.designation


@pytest.mark.parametrize("family", sorted(GRANTED.keys() & FAMILIES))
def test_a_pass_leads_to_its_evidence(family):
    for _, approval, check in {(c.rule, a): (k, a, c) for k, a, c in passes(family)}.values():
        assert "certificate itself must be checked" in check.text
        if approval in ("1", "21") and family in ("ROTEX", "BoWex"):
            assert check.source.basis == "older_edition"
            assert "older" in check.text
        else:
            assert check.source.document == "drive-technology-2023"
            assert check.source.basis in ("printed", "inferred")
            assert abs(check.source.page - FAMILIES[family].source.page) < 60


def test_no_hub_for_category_3_passes_zone_1():
    for family in ("ROTEX", "BoWex", "ROTEX GS", "RADEX-NC", "COUNTEX"):
        hubs = {hub for hubs in passing(family, {"1", "21"}, "hubs") for hub in hubs}
        assert hubs
        assert not hubs & NOT_FOR_CATEGORY_2, family


def test_approvals_end_where_the_named_range_ends():
    assert not passing("ROTEX", ZONES, "hub_material") & {"Al-D", "Al-H"}
    assert not passing("ROTEX", ZONES, "type") & {"ZR", "ZRS", "BTAN", "SBAN", "AFN-SB special", "SD", "BKN"}
    assert passing("ROTEX", SOCIETIES, "hub_material", "size") == {
        ("steel", size) for size in ("75", "90", "100", "110", "125", "140", "160", "180")
    }
    assert passing("ROTEX", {"UL 448A"}, "hub_material", "element", "size") == {
        ("steel", "92 ShA T-PUR", size) for size in ("42", "55", "65", "75", "90")
    }
    assert passing("BoWex", ZONES, "type") == {"M...C"}
    assert "80" not in passing("BoWex", {"1", "21"}, "size")
    assert not passing("ROTEX GS", ZONES, "type") & {"HP", "P ETP", "ZR1", "ZR2", "ZR3", "expansion hub"}
    assert passing("RADEX-N", {"API 610"}, "type") == {"NANA 3"}
    assert passing("RIGIFLEX-N", {"API 610", "API 671"}, "type") == {"A", "A-J"}


@pytest.mark.parametrize("product", sorted({family.product for family in FAMILIES.values()}))
@pytest.mark.parametrize("zone", ["0", "20"])
def test_nothing_is_recommended_for_category_1(product, zone):
    result = couplewise.select(slight_drive(product) | {"atex_zone": ["2", zone]})
    assert result.recommended is None
    assert {check.status for c in result.candidates for check in approval_checks(c)} == {"fail"}


def subset(names):
    return st.lists(one(*names), unique=True, max_size=2)


DRIVES = st.fixed_dictionaries(
    {"torque": one(3, 40, 600), "atex_zone": subset(["1", "2", "21", "22"])},
    optional={
        "marine": subset(SOCIETIES),
        "standards": subset(STANDARDS),
        "keyed": st.booleans(),
        "driver_shaft": one(19, 30, 55),
        "load_shaft": one(24, 38),
        "shaft_gap": one(100, 140),
        "temperature": one(20, 70),
    },
)
FURTHER_DEMANDS = st.one_of(
    st.tuples(st.just("atex_zone"), one(*ZONES)),
    st.tuples(st.just("marine"), one(*SOCIETIES)),
    st.tuples(st.just("standards"), one(*STANDARDS)),
)
SAMPLES = [
    "ROTEX 42 98 ShA",
    "ROTEX 75 92 ShA",
    "ROTEX GS 38 98 ShA",
    "BoWex 48",
    "RADEX-NC",
    "RADEX-N 60",
    "RIGIFLEX-N",
    "POLY",
]


def verdicts(drive, designation):
    order = ["suitable", "consult", "rejected"]
    stated = {key: value for key, value in drive.items() if value != []}
    return {c.designation: order.index(c.verdict) for c in couplewise.why(stated, designation).candidates}


@settings(max_examples=25)
@given(DRIVES, FURTHER_DEMANDS, one(*SAMPLES))
def test_a_further_zone_society_or_standard_never_improves_a_verdict(drive, demand, designation):
    key, added = demand
    before = verdicts(drive, designation)
    after = verdicts(drive | {key: [*drive.get(key, ()), added]}, designation)
    assert before.keys() == after.keys()
    assert not [name for name in before if after[name] < before[name]]
