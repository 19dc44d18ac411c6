"""House rules add demands and tighten defaults, and lift nothing."""

import functools
from pathlib import Path

import pytest
from drives import DRIVES
from hypothesis import example, given, settings
from hypothesis import strategies as st

import couplewise
from couplewise.explain.render import render
from couplewise.facts import read_drive
from couplewise.folders import ROOT
from couplewise.kb.designation import Match
from couplewise.knowledge import load_knowledge
from couplewise.rules.house import admitted
from couplewise.rules.house_files import HouseFile, read_house
from couplewise.rules.reading import read_house_rules
from couplewise.selection.screening import Screening

SAMPLE = Path(__file__).parent / "formats" / "house-rules-1"
CAST = "ROTEX 90 standard GJL 92 ShA T-PUR"  # T_KN = 2400 Nm


def house(*rules):
    lines = (f"- {{id: house.r{number}, {rule}, source: WS 1}}\n" for number, rule in enumerate(rules))
    return (HouseFile("own.yaml", "".join(lines)),)


def judged(drive, designation=CAST, rules=SAMPLE):
    return couplewise.why(drive, designation, rules=rules).to_dict()["candidates"][0]


def own_checks(candidate):
    return {check["rule"]: check for check in candidate["checks"] if check["house_rule"]}


def test_no_cast_iron_on_ships():
    ship = {"torque": 500, "marine": "DNV"}
    assert judged(ship, rules=None)["verdict"] == "consult"
    assert judged(ship)["verdict"] == "rejected"
    check = own_checks(judged(ship))["house.no_cast_iron_on_ships"]
    assert check["source"] == {
        "document": "Works standard WS 12",
        "page": None,
        "basis": "policy",
        "section": "4.2",
    }
    assert judged(ship, "ROTEX 90 standard steel 92 ShA T-PUR")["verdict"] == "suitable"
    assert judged({"torque": 500})["verdict"] == "suitable"


@pytest.mark.parametrize(("torque", "verdict"), [(1200, "suitable"), (1201, "rejected")])
def test_a_minimum_factor(torque, verdict):
    candidate = judged({"torque": torque, "peak_ratio": 1})  # 2 · 1200 Nm = 2400 Nm
    assert candidate["verdict"] == verdict
    assert own_checks(candidate)["house.minimum_factor"]["required"] == 2 * torque


def test_a_house_default_is_marked_and_yields_to_the_drive():
    ship = {"torque": 500, "marine": "DNV"}
    assumed = couplewise.why(ship, CAST, rules=SAMPLE).to_dict()["facts"]["temperature"]
    assert (assumed["value"], assumed["origin"], assumed["house_rule"]) == (45, "assumed", True)
    assert couplewise.why(ship | {"temperature": 20}, CAST, rules=SAMPLE).facts["temperature"].value == 20


def test_a_report_marks_a_house_rule_with_its_document():
    text = render(couplewise.why({"torque": 500, "marine": "DNV"}, CAST, rules=SAMPLE))
    assert "Cast iron hubs are not used on ships." in text
    assert "house rule house.no_cast_iron_on_ships, Works standard WS 12, 4.2" in text


def test_the_manual_shows_the_sample():
    rules = (SAMPLE / "works-standard.yaml").read_text(encoding="utf-8").partition("\n")[2]
    assert rules in (ROOT / "docs" / "auditors.md").read_text(encoding="utf-8")


def test_encoding_line_ends_and_hidden_files_do_not_count(tmp_path):
    text = (SAMPLE / "works-standard.yaml").read_text(encoding="utf-8")
    (tmp_path / "works-standard.yaml").write_bytes(text.replace("\n", "\r\n").encode("utf-16"))
    (tmp_path / "._works-standard.yaml").write_bytes(b"\0\5\26\7")
    assert read_house(tmp_path) == read_house(SAMPLE)


def test_a_newer_format_is_refused_before_its_content():
    with pytest.raises(couplewise.InputError, match=r"own\.yaml:1: format = 2: .* of format 1"):
        read_house_rules((HouseFile("own.yaml", "format: 2\nchapters: []"),), load_knowledge().catalogue)


@pytest.mark.parametrize(
    ("rule", "cause"),
    [
        ("check: atex, status: pass", "cannot pass the catalogue's check"),
        ("check: driver_bore, status: pass", "cannot pass the catalogue's check"),
        ("check: atex, require: T_KN > 0, cites: T_KN", "cannot take a catalogue figure's source"),
        ("derive: T_KN, value: 1e6, priority: 9999", "cannot set `T_KN`"),
        ("assume: S_t, value: 1", "cannot set `S_t`"),
        ("derive: atex_category, value: 3", "cannot set `atex_category`"),
        ("derive: shock_factors, value: 1", "cannot set `shock_factors`"),
        ("assume: operating_factor, value: 1", "cannot set `operating_factor`"),
        ("assume: keyed, value: false", "cannot set `keyed`"),
        ("derive: temperature, value: 60", "cannot set `temperature`"),
        ("assume: temperature, value: 20", "default 20 for `temperature` is milder than the shipped 30"),
        ("assume: min_temperature, value: 35", "milder than the shipped 30"),
        ("assume: peak_ratio, value: 1.5", "milder than the shipped 2"),
        ("assume: starts, value: 1", "milder than the shipped 6"),
        ("assume: shock, value: moderate", "from mild to severe: moderate, medium, heavy"),
        ("assume: shaft_fit, value: k6", "milder"),
        ("assume: temperature, value: speed / 100", "must be a number"),
        ("assume: temperature, value: 1 / 0", "must be a number"),
        ("assume: peak_ratio, value: 3, products: [torque_limiter]", "only for coupling"),
    ],
)
def test_a_rule_that_could_soften_a_verdict_is_refused(rule, cause):
    shipped = load_knowledge()
    own = read_house_rules(house(rule), shipped.catalogue)
    with pytest.raises(couplewise.InputError) as refused:
        admitted(own, list(shipped.rulebook.rules.values()), shipped.vocabulary, shipped.catalogue)
    assert cause in str(refused.value)
    assert refused.value.place == "own.yaml:1"


def test_a_default_cannot_depend_on_the_product():
    with pytest.raises(couplewise.InputError, match="cannot depend on the product"):
        load_knowledge(house("assume: temperature, value: 60, when: T_KN > 100"))


# All that loads and might lift something. The drive's name switches on one of them, or all.
ATTEMPTS = [
    *(
        f"check: {name}, require: 1 > 0"
        for name in ("atex", "marine", "flywheel", "rated_torque", "temperature")
    ),
    "check: atex, require: known(driver_hub.hub_keyed) or 1 > 0, otherwise: true, priority: 9999",
    "check: marine, each: {society: marine}, require: known(hub) or 1 > 0, otherwise: true",
    "check: connection, status: not_checked",
    "check: standard, each: {norm: standards}, status: warn",
    "check: '{side}_bore', require: hub_keyed",
    "prefer: hub, penalty: max_bore",
    "assume: temperature, value: 45",
    "assume: temperature, value: 95, priority: 1",
    "assume: min_temperature, value: -10",
    "assume: starts, value: 900",
    "assume: shock, value: heavy",
    "assume: peak_ratio, value: 4",
    "assume: peak_under_load, value: true",
    "assume: reversing, value: true",
    "assume: orientation, value: vertical",
    "assume: shaft_fit, value: h9",
]
EVERY_ATTEMPT = house(*(f'{rule}, when: \'name in ["n{n}", "all"]\'' for n, rule in enumerate(ATTEMPTS)))
DEMANDS = st.fixed_dictionaries(
    {"name": st.sampled_from(["all"] * 8 + [f"n{number}" for number in range(len(ATTEMPTS))])},
    optional={
        "atex_zone": st.sampled_from([0, 1, 22]),
        "marine": st.sampled_from(["DNV", "LR"]),
        "standards": st.just("API 610"),
        "connection": st.just("flange_shaft"),
        "min_temperature": st.just(-40),
    },
)


@functools.cache
def some_of(product, rules):
    """The same spread of candidates, under the shipped knowledge or with house rules."""
    families = [f for f in load_knowledge(rules).catalogue.families.values() if f.product == product]
    ranges = [list(family.items) for family in families]
    return [item for items in ranges for item in items[:: len(items) // 3 + 1]]


def verdicts(drive, rules, mountings=None):
    knowledge = load_knowledge(rules)
    values = read_drive(drive, knowledge.vocabulary).values
    items = some_of(drive["product"], rules)
    matches = list(map(Match, items, mountings) if mountings else map(Match.whole, items))
    found = {j.match.item: j for j in Screening(knowledge, values).judge(matches)}
    return [found[item] for item in items]


@settings(max_examples=25)
@example({"torque": 150}, {"name": "all", "min_temperature": 40}, "coupling")
@example({"torque": 150, "temperature": -35}, {"name": "all"}, "coupling")
@given(DRIVES, DEMANDS, st.sampled_from(["coupling"] * 4 + ["torque_limiter", "torque_sensor", "joint"]))
def test_no_house_rule_improves_a_verdict(drive, demands, product):
    drive = {"speed": 1485} | drive | demands | {"product": product}
    with_house = verdicts(drive, EVERY_ATTEMPT)
    # A house rule may steer the choice of hubs, so the catalogue is asked about those very hubs.
    mountings = [
        (tuple((half.values["side"], (half.values["hub"],)) for half in j.halves),) if j.halves else ()
        for j in with_house
    ]
    for ours, theirs in zip(with_house, verdicts(drive, None, mountings), strict=True):
        assert ours.subject.verdict >= theirs.subject.verdict, ours.match.item.designation


def test_a_house_default_fills_only_the_gap_that_the_shipped_one_would():
    facts = couplewise.why(
        {"name": "all", "torque": 100, "peak_torque": 150, "temperature": -20}, CAST, rules=EVERY_ATTEMPT
    ).facts
    assert (facts["T_AS"].value, facts["min_temperature"].value) == (150, -20)
