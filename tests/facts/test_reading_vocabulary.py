import re
import shutil
import subprocess
import sys

import pytest

from couplewise.errors import InputError, KnowledgeError
from couplewise.facts import load_vocabulary, read_drive
from couplewise.folders import PACKAGE, ROOT, yaml_files
from couplewise.yamlfile import YamlFile

ADDITION = """
required:
  clamping_nut: [{keys: [test_force]}]
more_choices:
  require: {test_quiet: [test leise]}
keys:
  test_force: {type: number, quantity: force, group: duty, products: [clamping_nut]}
  test_count: {type: number, whole: true, group: duty}
  test_tones: {type: numbers, quantity: frequency, group: duty}
  test_orders: {type: map, quantity: torque, group: duty}
"""


def load_with(folder, addition):
    shutil.copytree(ROOT / "facts", folder / "facts")
    (folder / "facts/vocabulary/zz.yaml").write_text(addition, encoding="utf-8")
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("COUPLEWISE_CACHE", "off")
        return load_vocabulary(folder / "facts")


@pytest.fixture(scope="module")
def extended(tmp_path_factory):
    return load_with(tmp_path_factory.mktemp("extended"), ADDITION)


@pytest.mark.parametrize(
    ("key", "given", "expected"),
    [
        ("test_tones", "1,5; 2 kHz", (1500, 2000)),
        ("test_tones", [25, "50 Hz"], (25, 50)),
        ("test_orders", "1.5: 120 Nm, 3: 80 Nm", {1.5: 120, 3: 80}),
        ("test_orders", "1,5: 0,12 kNm; 3: 80", {1.5: 120, 3: 80}),
        ("test_orders", {3: 80, 1.5: "120 Nm"}, {1.5: 120, 3: 80}),
        ("require", "damping, test leise", ("damping", "test_quiet")),
    ],
)
def test_a_new_file_adds_keys(extended, key, given, expected):
    assert read_drive({"torque": 5, key: given}, extended).values[key] == expected


@pytest.mark.parametrize(
    ("key", "given", "cause"),
    [
        ("test_count", 2.5, "whole number"),
        ("test_tones", "1,5", "decimal mark or a separator"),
        ("test_orders", "120 Nm", "not pairs"),
        ("test_orders", "1.5:120,3:80", "not pairs"),
        ("test_orders", "3: 80; 3.0: 90", "twice"),
    ],
)
def test_new_keys_are_checked(extended, key, given, cause):
    with pytest.raises(InputError, match=cause):
        read_drive({"torque": 5, key: given}, extended)


def test_each_product_has_its_own_inputs(extended):
    assert read_drive({"product": "Spannmutter", "test_force": "2 kN"}, extended).values["test_force"] == 2000
    assert [n.code for n in read_drive({"torque": 5, "test_force": 1}, extended).warnings] == [
        "other_product"
    ]


@pytest.mark.parametrize(
    ("key", "cause"),
    [
        ("{type: number, quantity: lenght, group: duty}", "Did you mean 'length'"),
        ("{type: text, group: duty, aliases: [Leistung]}", "already has another meaning"),
        ("{type: text, group: duty, alias: [x]}", "unknown key"),
    ],
)
def test_a_broken_file_is_named_with_its_line(tmp_path, key, cause):
    with pytest.raises(KnowledgeError, match=rf"zz\.yaml:2: .*{cause}"):
        load_with(tmp_path, f"keys:\n  test_key: {key}")


def test_a_warm_start_imports_nothing_heavy(vocabulary):
    script = (
        "import sys; from couplewise.facts import load_vocabulary, read_drive;"
        "read_drive({'power': '300 hp', 'speed': '1,750', 'application': 'pump'}, load_vocabulary());"
        "print(*{'pydantic', 'pint', 'rapidfuzz'} & sys.modules.keys())"
    )
    run = [sys.executable, "-c", script]
    for _ in range(2):  # the first run may have to fill the cache
        heavy = subprocess.run(run, cwd=PACKAGE.parent, capture_output=True, text=True, check=True).stdout
    assert not heavy.strip()


def test_keys_words_and_notices_have_wording(vocabulary):
    worded = {"names": set(), "values": set(), "notices": set()}
    for path in yaml_files(ROOT / "explain/wording"):
        content = YamlFile(path).data or {}
        for section, names in worded.items():
            names.update(content.get(section, ()))
    choices = {word for key in vocabulary.keys.values() for word in key.choices or ()}
    rows = {row for entry in vocabulary.applications.entries.values() for row in entry.rows}
    code = "".join(path.read_text(encoding="utf-8") for path in (PACKAGE / "facts").glob("*.py"))
    assert vocabulary.keys.keys() <= worded["names"]
    assert {word for word in choices if re.fullmatch("[a-z_]+", word)} <= worded["values"]
    assert rows | vocabulary.applications.entries.keys() <= worded["values"]
    assert set(re.findall(r'[Nn]otice\(\s*"(\w+)"', code)) <= worded["notices"]
