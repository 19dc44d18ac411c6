from typer.testing import CliRunner

import couplewise
from couplewise.cli import app
from couplewise.interview import Interview


def ask(typed, *arguments):
    return CliRunner().invoke(app, ["ask", *arguments], input="\n".join(typed) + "\n")


def test_it_asks_for_what_is_required_and_then_in_the_order_of_the_questions():
    interview = Interview({}, rules=None, lang="en", units="si")
    for key, text in (("power", "160"), ("speed", "1485")):
        assert interview.next_question().key == key
        interview.answer(key, text)
    asked = []
    while question := interview.next_question():
        asked.append(question.key)
        interview.answer(question.key, "")
    assert asked == [q.key for q in couplewise.select({"power": 160, "speed": 1485}).questions]


def test_a_bad_answer_is_asked_again_and_the_drive_is_saved(tmp_path):
    saved = tmp_path / "drive.yaml"
    run = ask(["don't know", "lots", "930 Nm", "done"], "--save", str(saved))
    assert run.exit_code == 0
    assert "'lots'" in run.stderr
    assert "ROTEX" in run.stdout
    assert couplewise.select(saved).facts["torque"].value == 930


def test_a_bare_number_has_the_unit_of_its_prompt(tmp_path):
    saved = tmp_path / "drive.yaml"
    ask(["300", "1750"], "--units", "us", "--save", str(saved))
    assert round(couplewise.select(saved).facts["power"].value, 1) == 223.7  # 300 hp · 0.7457


def test_without_a_load_there_is_no_answer():
    assert isinstance(ask(["", ""]).exception, couplewise.InputError)
