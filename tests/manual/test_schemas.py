"""The generated files are current, and the schemas take what the product takes and gives."""

import functools
import json

import pytest
from casebook import example
from jsonschema import Draft202012Validator

import couplewise
from couplewise.folders import ROOT, yaml_files
from couplewise.yamlfile import YamlFile
from tools.generate import generated
from tools.schemas import result_schema

HOUSE = ROOT / "tests" / "audit" / "formats" / "house-rules-1"
RULE = {"id": "a.b", "source": {"page": 16}}
RESULTS = {
    "select": lambda: couplewise.select(example("screw-compressor"), rules=HOUSE),
    "all": lambda: couplewise.select({"torque": 50, "only": "POLY PKZ", "application": "??"}, all=True),
    "nothing fits": lambda: couplewise.select({"torque": 900, "temperature": 150, "only": "POLY"}),
    "why": lambda: couplewise.why(
        example("screw-compressor"), "ROTEX 75 standard GJL 92 ShA T-PUR", lang="de"
    ),
    "headroom": lambda: couplewise.why(example("ball-screw"), "ROTEX GS 38 98 ShA 6.0 light", units="us"),
    "compare": lambda: couplewise.compare({"torque": 900, "marine": "DNV"}, "ROTEX 90 AFN", "POLY 30"),
    "engine": lambda: couplewise.select(
        {
            "driver": "diesel",
            "power": 90,
            "speed": 2100,
            "driver_inertia": 1,
            "load_inertia": 2,
            "cylinders": 4,
            "exciting_torques": {2: 300},
            "only": "EVOLASTIC",
        }
    ),
    "limiter": lambda: couplewise.select(
        {"product": "torque_limiter", "torque": 100, "speed": 1000, "driver_shaft": 25, "load_shaft": 30}
    ),
    "clamping set": lambda: couplewise.select({"product": "clamping_set", "torque": 900, "driver_shaft": 50}),
    "clamping nut": lambda: couplewise.select({"product": "clamping_nut", "thread": "M33"}),
    "joint": lambda: couplewise.select({"product": "joint", "torque": 63, "speed": 400, "bend_angle": 30}),
    "sensor": lambda: couplewise.select({"product": "torque_sensor", "torque": 300, "speed": 3000}),
}


@functools.cache
def validator(name):
    schema = json.loads((ROOT / "schemas" / f"{name}.schema.json").read_text(encoding="utf-8"))
    Draft202012Validator.check_schema(schema)
    return Draft202012Validator(schema)


def test_generated_files_are_current():
    stale = [path for path, text in generated().items() if (ROOT / path).read_text(encoding="utf-8") != text]
    assert not stale, "run scripts/generate"


@pytest.mark.parametrize(
    ("name", "folder"),
    [("drive", "facts/examples"), ("rules", "rules"), ("rules", HOUSE), ("family", "kb/families")],
    ids=["drives", "rules", "house rules", "families"],
)
def test_shipped_files_are_valid(name, folder):
    paths = yaml_files(ROOT / folder)
    assert paths
    for path in paths:
        assert [error.message for error in validator(name).iter_errors(YamlFile(path).data)] == [], path


@pytest.mark.parametrize("name", RESULTS)
def test_the_schema_describes_every_field_of_a_result(name):
    Draft202012Validator(result_schema(closed=True)).validate(RESULTS[name]().to_dict())


def test_a_record_of_the_first_format_is_valid_with_fields_of_a_later_release():
    record = json.loads((HOUSE.parent / "record-1.json").read_bytes())
    validator("result").validate(record | {"added_later": 1})
    record["candidates"][0]["verdict"] = "fine"
    assert not validator("result").is_valid(record)


@pytest.mark.parametrize(
    ("name", "right", "wrong"),
    [
        ("drive", {"atex_zone": 1}, {"atex_zon": 1}),
        ("drive", {"power": "300 hp"}, {"power": -5}),
        ("drive", {"marine": ["DNV"]}, {"speed": [1450, 1750]}),
        ("rules", [RULE | {"warn": "w"}], [{"id": "a.b", "warn": "w"}]),
        ("rules", [RULE | {"derive": "x", "value": 1}], [RULE | {"derive": "x"}]),
        ("rules", [RULE | {"withhold": True}], [RULE | {"withhold": True, "warn": "w"}]),
        ("rules", [RULE | {"check": "c", "require": "a > b", "else": "warn"}], [RULE | {"check": "c"}]),
        ("family", {"tables": {"t": {"source": {"page": 1}}}}, {"tables": {"t": {}}}),
        ("family", {"aliases": {"size": {}}}, {"aliases": {"colour": {}}}),
    ],
)
def test_a_wrong_file_is_invalid(name, right, wrong):
    validator(name).validate(right)
    assert not validator(name).is_valid(wrong)
