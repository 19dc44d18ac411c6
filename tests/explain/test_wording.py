"""Every rule has its words in both languages, and every fact and check its name."""

import pytest

from couplewise.errors import KnowledgeError
from couplewise.explain.wording import load_wording, placeholders
from couplewise.kb import KEYS
from couplewise.knowledge import load_knowledge


def test_every_rule_has_a_sentence_and_every_sentence_a_rule():
    assert set(load_wording()["rules"]) == set(load_knowledge().rulebook.rules)


def test_both_languages_are_there_and_name_the_same_facts():
    uneven = [
        f"{section}: {name}"
        for section, entries in load_wording().items()
        for name, texts in entries.items()
        if set(placeholders(texts["en"])) != set(placeholders(texts["de"]))
        or (section == "rules" and (texts["en"] == texts["de"] or not texts["de"]))
    ]
    assert uneven == []


def test_every_fact_and_check_has_a_name():
    knowledge, wording = load_knowledge(), load_wording()
    rules = knowledge.rulebook.rules.values()
    facts = {*knowledge.vocabulary.keys, *knowledge.catalogue.fields, *knowledge.factors, *KEYS}
    facts |= {rule.target for rule in rules if rule.sets_fact}
    checks = {name.replace("{side}", s) for name in knowledge.rulebook.checks for s in ("driver", "load")}
    assert facts - set(wording["names"]) == set()
    assert checks - set(wording["checks"]) == set()


@pytest.mark.parametrize("sentence", ["{% if speed %}fast{% endif %}", "{{ speed | upper }}"])
def test_a_sentence_cannot_hold_logic(tmp_path, sentence):
    (tmp_path / "words.yaml").write_text(f'rules:\n  a.rule: {{en: "{sentence}", de: gut}}\n')
    with pytest.raises(KnowledgeError, match=r"words\.yaml:2.*may only name facts"):
        load_wording(tmp_path)
