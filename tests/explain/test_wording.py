"""Every rule has its words, and no sentence of any case shows a hole or a name of the engine."""

import re

import pytest
from casebook import CASES, run

from couplewise.errors import KnowledgeError
from couplewise.explain.narrator import Narrator
from couplewise.explain.wording import LANGUAGES, load_wording, placeholders
from couplewise.explain.working import flattened
from couplewise.kb import KEYS
from couplewise.knowledge import load_knowledge

SNAKE_CASE = re.compile(r"\b[a-z]{2,}_[a-z]+\w*|\b(?:either|up_to|below|at|highest|lowest|keys)\(")


class StrictNarrator(Narrator):
    """Leaves a name without wording as it is, so that it shows."""

    def unworded(self, section, name):
        return name if section == "values" else f"no_wording({section}: {name})"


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


def sentences(result, candidate):
    yield from ((rule, inputs) for rule, inputs, _ in result.notices)
    if candidate:
        yield from ((c.definition, c.inputs) for c in candidate.checks if c.status != "not_checked")
        yield from ((p.definition, p.inputs) for p in candidate.preferences)
        yield from ((f.rule, f.inputs) for f in candidate.facts.values() if f.rule and f.value is not None)


def test_no_sentence_of_any_case_has_a_hole():
    wording = load_wording()["rules"]
    holes = {
        f"{rule.id}: {name}"
        for case in CASES
        for rule, inputs in sentences(*run(case))
        for name in placeholders(wording[rule.id]["en"])
        if inputs[name].value is None
    }
    assert holes == set()


@pytest.mark.parametrize("lang", LANGUAGES)
def test_no_text_of_any_case_shows_a_name_of_the_engine(lang):
    say = StrictNarrator(load_knowledge().vocabulary, lang)
    texts = set()
    for result, candidate in map(run, CASES):
        texts.update(say.sentence(rule, inputs) for rule, inputs in sentences(result, candidate))
        for check in candidate.checks if candidate else ():
            texts.add(f"{say.check_name(check)} {say.check_text(check)}")
            texts.update(f"{s.equation} {s.meaning}" for _, s in flattened(say.steps_of(check), set()))
    assert len(texts) > len(CASES)
    assert sorted({found[0]: text for text in texts if (found := SNAKE_CASE.search(text))}.values()) == []


@pytest.mark.parametrize("sentence", ["{% if speed %}fast{% endif %}", "{{ speed | upper }}"])
def test_a_sentence_cannot_hold_logic(tmp_path, sentence):
    (tmp_path / "words.yaml").write_text(f'rules:\n  a.rule: {{en: "{sentence}", de: gut}}\n')
    with pytest.raises(KnowledgeError, match=r"words\.yaml:2.*may only name facts"):
        load_wording(tmp_path)
