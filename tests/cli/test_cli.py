"""The command line as a user meets it: arguments, files, exit status, pipes and encodings."""

import json
import os
import subprocess
import sys

import pytest
from casebook import example

import couplewise
from couplewise.cli import main
from couplewise.folders import PACKAGE

COMPRESSOR = str(example("screw-compressor"))
SMALL = ["torque=100", "only=POLY"]


@pytest.fixture
def run(monkeypatch, capsys, tmp_path):
    monkeypatch.chdir(tmp_path)

    def running(*arguments):
        monkeypatch.setattr(sys, "argv", ["couplewise", *arguments])
        with pytest.raises(SystemExit) as exit:
            main()
        return exit.value.code, *capsys.readouterr()

    return running


def process(*arguments, **environment):
    return subprocess.Popen(
        [sys.executable, "-m", "couplewise", *arguments],
        env=os.environ | {"PYTHONPATH": str(PACKAGE.parent)} | environment,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
    )


def test_select_prints_plain_text_into_a_pipe(run):
    status, out, err = run("select", COMPRESSOR)
    assert (status, err) == (0, "")
    assert "ROTEX 90 standard GJL 92 ShA T-PUR: suitable" in out
    assert "\x1b" not in out and len(out.splitlines()) <= 60


def test_json_equals_the_python_result(run):
    _, out, _ = run("select", COMPRESSOR, "--json")
    assert json.loads(out) == couplewise.select(COMPRESSOR).to_dict()
    assert all(question["text"] for question in json.loads(out)["questions"])


def test_select_exits_1_when_nothing_fits_and_why_does_not(run):
    assert run("select", "torque=1e6", "only=POLY")[0] == 1
    assert run("why", "POLY 8", "torque=1e6")[0] == 0


@pytest.mark.parametrize(
    ("arguments", "named"),
    [
        ([COMPRESSOR, "ROTEX 75 92 ShA"], "ROTEX 75 standard"),
        ([COMPRESSOR, "ROTEX", "75", "92", "ShA"], "ROTEX 75 standard"),
        (["ROTEX", "75", "torque=930"], "ROTEX 75 standard"),
        (["POLY PKZ 30 d1=Ø60 d2=Ø50", "torque=930"], "POLY 30 PKZ"),
    ],
)
def test_why_takes_a_designation_with_or_without_quotes_and_file(run, arguments, named):
    _, out, _ = run("why", *arguments, "--json")
    assert json.loads(out)["candidates"][0]["designation"].startswith(named)


def test_language_units_and_reader(run):
    _, out, _ = run("why", COMPRESSOR, "ROTEX 90", "--lang", "de", "--units", "us", "--for", "auditor")
    assert "8231,2 lb-in · 1,45" in out  # 930 Nm · 8.85075
    assert "din740.rated_torque" in out


def test_compare(run):
    status, out, _ = run("compare", COMPRESSOR, "ROTEX 90", "POLY-NORM 100", "--json")
    assert status == 0
    assert json.loads(out) == couplewise.compare(COMPRESSOR, "ROTEX 90", "POLY-NORM 100").to_dict()


@pytest.mark.parametrize(
    ("name", "start"),
    [("a.json", "{"), ("a.md", "# "), ("a.HTML", "<!DOCTYPE html>"), ("a.txt", "  Read as")],
)
def test_the_extension_chooses_the_format(run, tmp_path, name, start):
    (tmp_path / name).write_text("old")
    status, out, _ = run("select", *SMALL, "-o", name)
    assert (status, out) == (0, "")
    assert (tmp_path / name).read_text(encoding="utf-8").startswith(start)
    assert os.listdir(tmp_path) == [name]


def test_the_input_is_never_written_over(run, tmp_path):
    drive = tmp_path / "drive.json"
    drive.write_text('{"torque": 100}')
    (tmp_path / "link.json").symlink_to(drive)
    for name in ("./drive.json", "link.json"):
        status, _, err = run("select", "drive.json", "-o", name)
        assert status == 2 and "this is the input" in err
    assert drive.read_text() == '{"torque": 100}'


def test_a_failed_run_leaves_the_old_file(run, tmp_path):
    (tmp_path / "a.md").write_text("old")
    assert run("select", "torque=-1", "-o", "a.md")[0] == 2
    assert (tmp_path / "a.md").read_text() == "old"


@pytest.mark.parametrize(
    ("arguments", "told"),
    [
        (["select", *SMALL, "-o", "a.docx"], "no known format"),
        (["select", *SMALL, "-o", "a.md", "--json"], "Leave out --json"),
        (["select", *SMALL, "-o", "missing/a.md"], "cannot be written"),
        (["select", *SMALL, "--for", "boss"], "engineer, customer, auditor"),
        (["select", *SMALL, "--lang", "fr"], "en or de"),
        (["select", *SMALL, "--units", "cgs"], "si or us"),
        (["select", "power=300", "hp", "rpm"], "KEY=VALUE"),
        (["why", COMPRESSOR], "no designation"),
        (["why", "missing.yaml", "ROTEX"], "missing.yaml"),
        (["compare", COMPRESSOR, "ROTEX 90"], "two designations"),
        (["catalogue", "ROTEKS"], "ROTEX"),
        (["rules", "din740.rated_torgue"], "din740.rated_torque"),
    ],
)
def test_bad_input_is_told_on_standard_error(run, arguments, told):
    status, out, err = run(*arguments)
    assert (status, out) == (2, "")
    assert told in err


def test_catalogue_without_a_designation_lists_the_families(run):
    _, out, _ = run("catalogue")
    rotex = next(line for line in out.splitlines() if line.split()[:1] == ["ROTEX"])
    assert "7.5 to 35000 Nm" in rotex
    assert "DATAFLEX" in out and len(out.splitlines()) < 70


def test_catalogue_gives_ratings_with_their_pages(run):
    _, table, _ = run("catalogue", "ROTEX", "75", "standard")
    _, one, _ = run("catalogue", "ROTEX 75 standard GJL 92 ShA T-PUR")
    assert "ROTEX 75 standard GJL 92 ShA T-PUR 1280 Nm 2560 Nm" in " ".join(table.split())
    assert "rated torque 1280 Nm p. 32" in " ".join(one.split())
    _, out, _ = run("catalogue", "ROTEX 75 standard GJL 92 ShA T-PUR", "--json")
    assert json.loads(out)[0]["rated_torque"] == 1280


def test_a_rule_shows_its_source_and_the_facts_that_it_reads_and_sets(run):
    _, text, _ = run("rules", "din740.driver_shock")
    assert "T_AS * M_A * S_A" in text and "Drive Technology 2023/24, p. 16 (printed)" in text
    rule = json.loads(run("rules", "din740.driver_shock", "--json")[1])
    assert rule["sets"] == "T_S" and "din740.peak_torque" in rule["read_by"]
    assert {"name": "S_A", "set_by": ["din740.driver_shock_factor"]} in rule["reads"]


def test_rules_lists_all_or_those_that_begin_alike(run):
    every = [rule["id"] for rule in json.loads(run("rules", "--json")[1])]
    _, out, _ = run("rules", "din740")
    assert [line.split()[0] for line in out.splitlines() if line.startswith("  din740.")] == [
        name for name in every if name.startswith("din740")
    ]
    assert "{{" not in run("rules")[1]


def test_a_terminal_without_utf8_gets_the_signs_spelled_out():
    out, err = process("why", COMPRESSOR, "ROTEX 75 92 ShA", PYTHONIOENCODING="ascii").communicate()
    assert err == b""
    assert b"T_KN >= T_N * S_t = 930 Nm * 1.45" in out


def test_json_survives_a_terminal_without_utf8():
    out, _ = process("select", *SMALL, "name=Lüfter ≥", "--json", PYTHONIOENCODING="ascii").communicate()
    assert json.loads(out)["drive"]["name"] == "Lüfter ≥"


def test_a_closed_pipe_is_no_error():
    with process("rules") as command:
        command.stdout.close()
        assert (command.stderr.read(), command.wait()) == (b"", 0)


@pytest.mark.parametrize(
    ("arguments", "told"),
    [
        (["power=abc", "speed=1500"], "power = 'abc': keine Zahl. Bitte eine Zahl angeben, in kW"),
        (["torque=5", "reversing=vielleicht"], "weder ja noch nein"),
        (["torque=5", "atex_zon=1"], "unbekannte Angabe. Meinten Sie 'atex_zone'?"),
        (["temperature=20"], "Bitte angeben: torque, oder power mit speed"),
    ],
)
def test_errors_follow_the_language(run, arguments, told):
    status, _, err = run("select", *arguments, "--lang=de")
    assert status == 2 and told in err


def test_row_errors_follow_the_language(run, tmp_path):
    (tmp_path / "liste.csv").write_text("Name;Leistung [kW];Drehzahl\nP1;-3;1500\n")
    run("batch", "liste.csv", "-o", "aus.csv", "--lang", "de")
    assert "muss größer als null sein" in (tmp_path / "aus.csv").read_text("utf-8-sig")


def test_a_replay_under_other_house_rules_differs(run, tmp_path):
    (tmp_path / "house").mkdir()
    (tmp_path / "house" / "margin.yaml").write_text(
        "- {id: house.nine, check: rated_torque, require: T_KN >= 9 * T_AN, source: {document: W, page: 2}}"
    )
    run("select", *SMALL, "-o", "plain.json")
    run("select", *SMALL, "-o", "strict.json", "--rules", "house")
    assert run("audit", "replay", "strict.json", "--rules", "house", "--units", "us")[0] == 0
    status, out, _ = run("audit", "replay", "plain.json", "--rules", "house", "--json")
    assert (status, json.loads(out)["causes"]) == (1, ["knowledge_changed"])


def test_the_reply_names_repaired_figures_without_the_proof_reading(run):
    screw = str(example("ball-screw"))
    _, reply, _ = run("select", screw, "--for", "customer", "--lang", "de")
    assert "Reibschlussmoment" in reply and "verrutscht" not in reply
    _, sheet, _ = run("select", screw, "--for", "engineer", "--lang", "de")
    assert "verrutscht" in sheet and "wrong size" not in sheet


def test_the_reply_offers_no_product_that_lacks_the_approval(run):
    status, reply, _ = run("select", "torque=100", "only=ROTEX", "atex_zone=0", "--for", "customer")
    assert status == 1 and "category 1" in reply and "The nearest" not in reply
