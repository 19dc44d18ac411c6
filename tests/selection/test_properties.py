"""What must hold for every drive."""

import random
import shutil

import pytest
import yaml
from drives import DRIVES, SOME_FAMILIES, one, outcome
from hypothesis import given, settings

import couplewise
from couplewise.api import narrator_for
from couplewise.engine.matcher import matcher_named
from couplewise.facts import read_drive
from couplewise.folders import ROOT, yaml_files
from couplewise.kb.designation import Match
from couplewise.knowledge import Knowledge, load_knowledge
from couplewise.selection.screening import Screening
from couplewise.selector import Selector
from couplewise.yamlfile import YamlFile


def selected(drive, knowledge=None, matcher=None):
    knowledge = knowledge or load_knowledge()
    selector = Selector(knowledge, narrator_for(knowledge), matcher)
    return selector.select(read_drive(drive, knowledge.vocabulary))


def verdicts(drive):
    result = couplewise.select(drive | {"only": SOME_FAMILIES}, all=True)
    return {candidate.designation: candidate.verdict for candidate in result.candidates}


def assert_no_better(milder, harsher):
    order = ["suitable", "consult", "rejected"]
    before, after = verdicts(milder), verdicts(harsher)
    assert before
    assert not [
        name for name in before.keys() & after if order.index(after[name]) < order.index(before[name])
    ]


@settings(max_examples=15)
@given(DRIVES)
def test_both_matchers_give_the_same_result(drive):
    pytest.importorskip("durable_rules_engine")
    durable, plain = (selected(drive, matcher=matcher_named(name)) for name in ("durable", "python"))
    assert outcome(durable) == outcome(plain)


@settings(max_examples=15)
@given(DRIVES)
def test_the_search_finds_what_judging_every_candidate_finds(drive):
    best = couplewise.select(drive, all=True).best_of_families
    found = couplewise.select(drive).candidates
    assert [(c.designation, c.hubs, c.verdict) for c in found] == [
        (c.designation, c.hubs, c.verdict) for c in best
    ]


@settings(max_examples=12)
@given(DRIVES, one(1.01, 1.5, 4))
def test_more_torque_never_improves_a_verdict(drive, factor):
    assert_no_better(drive, drive | {"torque": drive["torque"] * factor})


@settings(max_examples=12)
@given(DRIVES, one(("moderate", "medium"), ("medium", "heavy")))
def test_more_shock_never_improves_a_verdict(drive, shocks):
    assert_no_better(drive | {"shock": shocks[0]}, drive | {"shock": shocks[1]})


@settings(max_examples=12)
@given(one(5, 75, 300), one(86, 104, 140, 176), one(0.5, 1.375, 2.375), one(1, 25.7))
def test_si_and_us_input_agree(hp, fahrenheit, inches, inertia):
    common = {"speed": 1750, "load_inertia": 1}
    us = {
        "power": f"{hp} hp",
        "temperature": f"{fahrenheit} °F",
        "driver_shaft": f"{inches} in",
        "driver_inertia": f"{inertia} lb-in-s²",
    }
    si = {
        "power": hp * 0.745699872,
        "temperature": (fahrenheit - 32) * 5 / 9,
        "driver_shaft": inches * 25.4,
        "driver_inertia": inertia * 0.112984829,
    }
    results = [couplewise.select(common | drive).candidates for drive in (us, si)]
    for one_way, other_way in zip(*results, strict=True):
        assert (one_way.designation, one_way.verdict) == (other_way.designation, other_way.verdict)
        assert [c.required for c in one_way.checks] == pytest.approx([c.required for c in other_way.checks])


@pytest.fixture(scope="module")
def shuffled_knowledge(tmp_path_factory):
    """The same rules, in one file and in another order."""
    root = tmp_path_factory.mktemp("shuffled")
    for folder in ("facts", "kb"):
        shutil.copytree(ROOT / folder, root / folder)
    rules = []
    for content in (YamlFile(path).data for path in yaml_files(ROOT / "rules")):
        content = {"rules": content} if isinstance(content, list) else content
        scope = {key: content[key] for key in ("families", "products") if key in content}
        rules += [scope | rule for rule in content.get("rules", [])]
    random.Random(1).shuffle(rules)
    (root / "rules").mkdir()
    content = {"checks": list(load_knowledge().rulebook.checks), "rules": rules}
    (root / "rules" / "all.yaml").write_text(yaml.safe_dump(content))
    return Knowledge(root=root)


@settings(max_examples=15)
@given(DRIVES)
def test_the_order_of_rules_changes_nothing(shuffled_knowledge, drive):
    assert outcome(selected(drive, shuffled_knowledge)) == outcome(selected(drive))


@settings(max_examples=10)
@given(DRIVES, one(1, 2, 3))
def test_the_order_of_candidates_changes_nothing(drive, seed):
    knowledge = load_knowledge()
    families = [knowledge.catalogue.families[name] for name in ("POLY", "TOOLFLEX", "RADEX-N")]
    matches = [Match.whole(item) for family in families for item in family.items]
    screening = Screening(knowledge, read_drive(drive, knowledge.vocabulary).values)

    def judged(order):
        return [(judgement.match, judgement.subject.verdict) for judgement in screening.judge(order)]

    assert judged(random.Random(seed).sample(matches, len(matches))) == judged(matches)
