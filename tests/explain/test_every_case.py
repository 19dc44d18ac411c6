"""No text of any case shows a hole or a name of the engine, and every equation can be redone by hand."""

import itertools
import math
import re

import pytest
from casebook import CASES, run

from couplewise.explain.narrator import Narrator
from couplewise.explain.wording import LANGUAGES, load_wording, placeholders
from couplewise.explain.working import flattened
from couplewise.knowledge import load_knowledge

CALCULATOR = {
    "π": math.pi,
    "sqrt": math.sqrt,
    "tan": lambda degrees: math.tan(math.radians(degrees)),
    "arctan": lambda ratio: math.degrees(math.atan(ratio)),
    "floor": math.floor,
    "ceil": math.ceil,
    "rounded": round,
    "min": min,
    "max": max,
    "abs": abs,
}
UNIT = re.compile(r"(?<=\d)(?:°(?![CF])|/h|/min| (?:°[CF]|[A-Za-zµ][\w·²/-]*))")
SIGNS = {"·": "*", "−": "-", "²": "**2", "³": "**3", "^": "**", ";": ",", "√": "sqrt"}


def by_hand(printed):
    """What a pocket calculator makes of printed figures, or None if the text is in symbols."""
    text = UNIT.sub("", printed).replace("rounded down", "floor").replace("rounded up", "ceil")
    text = re.sub(r"\|([^|]*)\|", r"abs(\1)", text.translate(str.maketrans(SIGNS)))
    if set(re.findall(r"[^\W\d]\w*", text)) <= set(CALCULATOR) and re.fullmatch(r"[\w\s.,+*/()-]+", text):
        return eval(text, dict(CALCULATOR))
    return None


SNAKE_CASE = re.compile(r"\b[a-z]{2,}_[a-z]+\w*|\b(?:either|up_to|below|at|highest|lowest|keys)\(")


class StrictNarrator(Narrator):
    """Leaves a name without wording as it is, so that it shows."""

    def unworded(self, section, name):
        return name if section == "values" else f"no_wording({section}: {name})"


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


@pytest.mark.parametrize("units", ["si", "us"])
def test_every_equation_of_every_case_can_be_redone_from_its_printed_figures(units):
    say = Narrator(load_knowledge().vocabulary, units=units)
    equations = set()
    for _, candidate in map(run, CASES):
        for check in candidate.checks if candidate else ():
            equations.update(re.split(r" [≥≤<>] |, (?:and|but) | \(\d[\d.]* % ", say.told(check).working))
            equations.update(step.equation for _, step in flattened(say.steps_of(check), set()))
    redone, wrong = 0, []
    for equation in equations:
        parts = equation.split(" = ")
        for sum_, result in itertools.pairwise(parts):
            if re.search(r" [·/+−] |[(|]", sum_) and (worked := by_hand(sum_)) is not None:
                redone += 1
                if worked != pytest.approx(by_hand(result), rel=1e-3, abs=1e-9):
                    wrong.append(equation)
    assert wrong == []
    assert redone > len(CASES) / 2
