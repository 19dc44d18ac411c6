"""Runs the manual as a reader would: each page in a folder of its own, from top to bottom.

A YAML block whose first line is `# PATH` is saved there. A `text` block is part of the last command's output.
"""

import io
import json
import os
import re
import shlex
import shutil
import subprocess
import sys

import pytest
import typer
from fastapi.testclient import TestClient
from markdown_it import MarkdownIt
from openpyxl import Workbook

from couplewise.cli import app, main
from couplewise.engine.functions import FUNCTIONS
from couplewise.facts import load_vocabulary, read_drive
from couplewise.facts.schema import KeyEntry
from couplewise.folders import ROOT
from couplewise.kb import schema as kb_schema
from couplewise.knowledge import load_knowledge
from couplewise.rules.schema import RuleSpec
from couplewise.web.app import create_app
from couplewise.yamlfile import YamlFile

PAGES = {path.name: path for path in [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]}
COMMAND = re.compile(r"(?:scripts/)?couplewise (.+)")
PLACEHOLDER = re.compile(r"\b(DRIVE|RECORD|DESIGNATION|LIST|FILE|DIR)\b|\.\.\.")
# These wait for a person or change the user's shell; or they only name a command, which has its own tests.
NOT_RUN = re.compile(r"(serve|ask|--install-completion)\b.*|batch|select|why|compare|audit \w+")
RUN_THE_SAMPLES = """
import couplewise, casebook, test_cases
for case in casebook.CASES:
    test_cases.test_case(case)
drive = {"torque": 4, "speed": 7000, "altitude": "3000 feet", "require": "damping"}
print(len(casebook.CASES), couplewise.render(couplewise.why(drive, "EXAMPLE-N 19", lang="de")))
"""


def tokens(page):
    blocks = MarkdownIt("commonmark").enable("table").parse(page.read_text(encoding="utf-8"))
    return [token for block in blocks for token in (block, *(block.children or ()))]


def save_sample(token, folder):
    if named := re.match(r"# (\S+\.yaml)\n", token.content):
        (folder / named[1]).parent.mkdir(parents=True, exist_ok=True)
        (folder / named[1]).write_text(token.content, encoding="utf-8")
    return named


def motor_list():
    book, content = Workbook(), io.BytesIO()
    for row in (["Name", "Power [kW]", "Speed [rpm]"], ["P-101", 15, 1470]):
        book.active.append(row)
    book.save(content)
    return content.getvalue()


def curl(line, folder):
    _, address, *words = shlex.split(line, comments=True)
    options = dict(zip(words[::2], words[1::2], strict=True))
    sent = options.get("--data-binary")
    body = {"content": (folder / sent[1:]).read_bytes()} if sent else {"json": json.loads(options["--json"])}
    with TestClient(create_app()) as client:
        assert client.post(address[address.index("/") :], **body).status_code == 200, line


@pytest.mark.parametrize("name", PAGES)
def test_the_examples_of_a_page_run(name, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    shutil.copytree(ROOT / "facts" / "examples", tmp_path / "facts" / "examples")
    (tmp_path / "motors.xlsx").write_bytes(motor_list())
    printed = ""
    for token in tokens(PAGES[name]):
        is_shell = token.type == "code_inline" or (token.type == "fence" and token.info in ("", "sh"))
        for line in token.content.replace("\\\n", "").splitlines() if is_shell else ():
            command = COMMAND.fullmatch(line)
            if command and not PLACEHOLDER.search(line) and not NOT_RUN.fullmatch(command[1]):
                monkeypatch.setattr(sys, "argv", ["couplewise", *shlex.split(command[1], comments=True)])
                with pytest.raises(SystemExit) as ended:
                    main()
                printed, errors = capsys.readouterr()
                assert ended.value.code == 0, f"{line}\n{errors}"
                if "--template" in line:  # the reader fills it in
                    (tmp_path / "list.xlsx").write_bytes(motor_list())
            elif line.startswith("curl "):
                curl(line, tmp_path)
        if token.info == "python":
            exec(token.content, {"__name__": "__main__"})
        elif token.info == "text":
            shown = [" ".join(line.split()) for line in token.content.splitlines()]
            assert [line for line in shown if line not in " ".join(printed.split())] == []
        elif token.info == "yaml" and not save_sample(token, tmp_path):
            read_drive(YamlFile(name, token.content.encode()).data, load_vocabulary())


def test_the_sample_family_loads_and_selects(tmp_path):
    for folder in ("src", "facts", "kb", "rules", "explain"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    for token in tokens(PAGES["knowledge.md"]):
        assert token.info != "yaml" or save_sample(token, tmp_path)
    for module in ("casebook.py", "test_cases.py"):
        shutil.copy(ROOT / "tests" / module, tmp_path / "tests")
    run = subprocess.run(
        [sys.executable, "-c", RUN_THE_SAMPLES],
        cwd=tmp_path / "tests",
        env=os.environ | {"PYTHONPATH": str(tmp_path / "src"), "PYTHONUTF8": "1"},
        capture_output=True,
        encoding="utf-8",
    )
    assert run.returncode == 0, run.stderr
    assert run.stdout.startswith("2 ")
    assert "sollten die Naben ausgewuchtet werden." in run.stdout
    assert "914,4 m" in run.stdout  # 3000 ft · 0.3048


@pytest.mark.parametrize("name", PAGES)
def test_links_lead_somewhere(name):
    page = PAGES[name]
    for token in tokens(page):
        target = token.attrs.get("href") or token.attrs.get("src")
        if target and "://" not in target:
            path, _, anchor = target.partition("#")
            linked = page.parent / path if path else page
            assert linked.exists(), target
            if anchor:
                headings = re.findall(r"^#+ (.+)", linked.read_text(encoding="utf-8"), re.MULTILINE)
                assert anchor in [re.sub(r"[^\w -]", "", h).lower().replace(" ", "-") for h in headings], (
                    target
                )


def unnamed(name, words):
    text = PAGES[name].read_text(encoding="utf-8")
    return [word for word in words if not re.search(rf"(?<![\w-]){re.escape(word)}(?![\w-])", text)]


def test_the_manual_names_every_page_family_command_and_option_of_the_knowledge():
    models = [kb_schema.FamilyFile, kb_schema.TypeSpec, kb_schema.TableSpec, kb_schema.ErratumSpec]
    models += [kb_schema.FieldSpec, kb_schema.FactorSpec, kb_schema.SourceSpec, RuleSpec, KeyEntry]
    options = [field.alias or name for model in models for name, field in model.model_fields.items()]
    assert unnamed("knowledge.md", [*options, *FUNCTIONS]) == []
    assert unnamed("README.md", PAGES.keys() - {"README.md"}) == []
    assert unnamed("coverage.md", load_knowledge().catalogue.families) == []
    assert unnamed("reference.md", typer.main.get_command(app).commands) == []
