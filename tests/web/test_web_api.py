import json

import pytest
from fastapi.testclient import TestClient
from typer.testing import CliRunner

from couplewise import cli
from couplewise.api import narrator_for
from couplewise.audit.cells import cells_by_family
from couplewise.folders import ROOT
from couplewise.knowledge import Knowledge
from couplewise.web.app import create_app

EXAMPLE = str(ROOT / "facts" / "examples" / "screw-compressor.yaml")
DRIVE = {"power": "160 kW", "speed": "1485", "only": "ROTEX 90 GJL"}
ARGUMENTS = [f"{key}={value}" for key, value in DRIVE.items()]
PAIR = ["ROTEX 90", "POLY-NORM 100"]


@pytest.mark.parametrize(
    ("address", "body", "command"),
    [
        ("select", DRIVE, ["select", *ARGUMENTS]),
        (
            "select?all=true&lang=de&units=us",
            DRIVE,
            ["select", *ARGUMENTS, "--all", "--lang=de", "--units=us"],
        ),
        ("why", {"drive": DRIVE, "designation": "POLY 30"}, ["why", "POLY 30", *ARGUMENTS]),
        ("why?designation=POLY+30", DRIVE, ["why", "POLY 30", *ARGUMENTS]),
        ("compare", {"drive": DRIVE, "designations": PAIR}, ["compare", *PAIR, *ARGUMENTS]),
        ("compare?designation=ROTEX+90&designation=POLY-NORM+100", DRIVE, ["compare", *PAIR, *ARGUMENTS]),
        ("catalogue?designation=POLY+30", None, ["catalogue", "POLY 30"]),
        ("rules/din740.rated_torque", None, ["rules", "din740.rated_torque"]),
        ("rules/din740?lang=de", None, ["rules", "din740", "--lang=de"]),
        ("audit/matrix?designation=POLY&approval=DNV", None, ["audit", "matrix", "POLY", "--approval=DNV"]),
    ],
)
def test_answers_are_the_command_lines_to_the_byte(client, address, body, command):
    answer = client.request("POST" if body else "GET", f"/api/{address}", json=body)
    assert answer.status_code == 200
    assert answer.text == CliRunner().invoke(cli.app, [*command, "--json"]).stdout


@pytest.mark.parametrize(
    ("address", "body", "key", "cause"),
    [
        ("select", '{"power": "much", "speed": 1485}', "power", "not a number"),
        ("select", '{"power": 160}', "speed", "missing"),
        ("select", '{"torque": 1, "colour": "red"}', "colour", "unknown key"),
        ("select", '{"torque": 1, "torque": 2}', "torque", "given twice"),
        ("select", '{"torque": NaN}', "torque", "not a finite number"),
        ("select", '{"torque": 1, "name": [1e999]}', "name", "not a finite number"),
        ("select", '{"torque": ' + "9" * 5000 + "}", "torque", "longer than"),
        ("select", '{"torque": [[[1]]]}', "torque", "nested"),
        ("select", '{"torque": 1, "\\ud800": 1, "\\ud800": 2}', "\ud800", "given twice"),
        ("select", "[" * 60_000, "body", "nested"),
        ("select", '{"torque": ', "body", "not valid JSON"),
        ("select", "", "body", "not valid JSON"),
        ("select", "null", "body", "not a JSON object"),
        ("select", '[["torque", 1]]', "body", "not a JSON object"),
        ("select", b"\x89PNG\x01\x02", "body", "not a text file"),
        ("select?lang=fr", '{"torque": 1}', "lang", "'en' or 'de'"),
        ("select?all=perhaps", '{"torque": 1}', "all", "boolean"),
        ("why", '{"torque": 1}', "designation", "missing"),
        ("why", '{"drive": {"torque": 1}, "designation": 75}', "designation", "must be text"),
        ("why", '{"drive": {"torque": 1}, "designation": "ROTAX"}', "designation", "no known family"),
        ("why", '{"drive": {"torque": 1}, "designation": "POLY", "speed": 9}', "speed", "unknown key"),
        ("why?designation=POLY", '{"torque": 1, "designation": "ROTEX"}', "designation", "given twice"),
        ("compare?designation=POLY", '{"torque": 1}', "designations", "two designations"),
    ],
    ids=lambda value: ascii(value)[:30],
)
def test_bad_input_gets_422_with_key_and_cause(client, address, body, key, cause):
    answer = client.post(f"/api/{address}", content=body)
    assert (answer.status_code, answer.json()["key"]) == (422, key)
    assert cause in answer.json()["cause"]


@pytest.mark.parametrize(
    ("address", "body"),
    [
        ("select", EXAMPLE),
        ("select", {"drive": EXAMPLE}),
        ("select", {"torque": 1, "rules": EXAMPLE}),
        ("why?designation=POLY", EXAMPLE),
        ("why", {"drive": EXAMPLE, "designation": "POLY"}),
        ("compare", {"drive": EXAMPLE, "designations": PAIR}),
    ],
    ids=range(6),
)
def test_a_text_is_never_taken_for_a_file(client, address, body):
    answer = client.post(f"/api/{address}", json=body)
    assert answer.status_code == 422
    assert answer.json()["cause"] in ("not a JSON object", "unknown key")


@pytest.mark.parametrize(("address", "size"), [("/api/select", 65 << 10), ("/api/batch", 17 << 20)])
def test_an_oversized_body_gets_413(client, address, size):
    answer = client.post(address, content=b" " * size)
    assert answer.status_code == 413
    assert "larger than" in answer.json()["cause"]


def test_a_motor_list_goes_in_and_comes_out_as_a_file(client):
    rows = "Tag;Power [kW];Speed\nK-1;160;1485\n"
    answer = client.post("/api/batch", params={"for_all": "only=POLY-NORM"}, content=rows)
    assert answer.headers["content-disposition"] == 'attachment; filename="list-couplings.csv"'
    assert "POLY-NORM" in answer.text.splitlines()[1]


def test_a_workers_refusal_reaches_the_client_whole(client):
    answer = client.post("/api/audit/replay", json={"format": 99})
    assert (answer.status_code, answer.json()["key"]) == (422, "format")
    assert "newer" in answer.json()["mend"]


def test_house_rules_hold_for_every_answer(tmp_path, client):
    rule = {"id": "house.slow", "check": "speed", "require": "speed <= 1000", "text": "Keep it slow."}
    source = {"document": "Works standard 7"}
    (tmp_path / "house.yaml").write_text(json.dumps({"rules": [rule | {"source": source}]}))
    with TestClient(create_app(tmp_path)) as house:
        (tmp_path / "house.yaml").unlink()
        assert house.post("/api/select", json=DRIVE).json()["recommended"] is None
        assert "Keep it slow." in house.get("/", params=DRIVE).text
        assert house.get("/rules/house.slow").status_code == 200
        assert house.get("/api/health").json()["digest"] != client.get("/api/health").json()["digest"]


def test_the_description_covers_the_vocabulary_and_no_page_loads_outside_assets(client):
    described = client.get("/openapi.json").json()
    body = described["paths"]["/api/select"]["post"]["requestBody"]["content"]["application/json"]
    assert body["schema"] == {"$ref": "#/components/schemas/Drive"}
    assert "kW" in described["components"]["schemas"]["Drive"]["properties"]["power"]["description"]
    assert all(path.startswith("/api/") for path in described["paths"])
    assert client.get("/docs").status_code == client.get("/redoc").status_code == 404


def test_working_out_the_matrix_leaves_nothing_behind_for_later_selections(monkeypatch):
    knowledge = Knowledge()
    say = narrator_for(knowledge)
    monkeypatch.setenv("COUPLEWISE_CACHE", "off")
    assert cells_by_family(knowledge, say, ["POLY"])["POLY"]
    assert not knowledge.between_drives
