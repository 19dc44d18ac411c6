"""A broken rule file or table is refused with its file, its line and the cause."""

import shutil

import pytest

import couplewise
from couplewise.folders import ROOT
from couplewise.kb import load_catalogue

GOOD = "- {id: house.first, check: house, require: T_KN >= 1, source: {basis: policy}}\n"
POLICY = "source: {basis: policy}"


@pytest.mark.parametrize(
    ("rule", "cause"),
    [
        (f"{{id: a, check: c, require: T_KM >= 1, {POLICY}}}", "unknown name `T_KM`. Did you mean 'T_K"),
        ("{id: a, check: c, require: T_KN >= 1}", "source: missing"),
        ("{id: a, check: c, require: T_KN >= 1, source: {}}", "needs a page"),
        (f"{{id: a, check: c, requier: T_KN >= 1, {POLICY}}}", "requier: unknown key"),
        (f"{{id: a, check: c, require: 'T_KN >=', {POLICY}}}", "cannot read"),
        (f"{{id: a, check: c, require: \"eval('1') > 0\", {POLICY}}}", "unknown function `eval`"),
        (f"{{id: a, check: c, require: T_KN >= speed, {POLICY}}}", "is in Nm but `speed` in rpm"),
        (f"{{id: a, check: c, require: size > 38, {POLICY}}}", "is a text, but a number is needed"),
        (f"{{id: a, check: c, require: driver == 'diesel', {POLICY}}}", "is never 'diesel'"),
        (f"{{id: a, check: c, require: hub_material != 'GLJ', {POLICY}}}", "is never 'GLJ'"),
        (f"{{id: a, check: c, status: fail, families: [ROTTEX], {POLICY}}}", "unknown family"),
        (f"{{id: a, derive: x, value: y, {POLICY}}}\n- {{id: b, derive: y, value: x, {POLICY}}}", "cycle"),
        (
            f"{{id: a, derive: x, value: 1, {POLICY}}}\n- {{id: b, derive: x, value: 2, {POLICY}}}",
            "same priority",
        ),
        (f"{{id: house.first, check: c, status: fail, {POLICY}}}", "also used"),
        (f"{{id: a, id: b, check: c, status: fail, {POLICY}}}", "stands twice"),
        ("!!python/object/apply:os.getcwd []", "not allowed"),
        ("{id: a", "not valid YAML"),
    ],
)
def test_a_broken_rule_is_named(tmp_path, rule, cause):
    (tmp_path / "own.yaml").write_text(f"{GOOD}- {rule}\n")
    with pytest.raises(couplewise.InputError) as refused:
        couplewise.select({"torque": 100}, rules=tmp_path)
    assert cause in str(refused.value)
    assert refused.value.place.endswith(("own.yaml:2", "own.yaml:3"))


FAMILY = """family: SAMPLE
source: {page: 1}
types:
  standard: {source: {page: 1}, range: [ratings]}
tables:
  ratings:
    source: {page: 2}
    columns: [size, T_KN]
    rows:
      - ["10", 5]
"""


@pytest.mark.parametrize(
    ("addition", "cause"),
    [
        ('      - ["20"]', "1 cells for 2 columns"),
        ('      - ["20", "7,5"]', "must be a number"),
        ("      - [1.0, 7]", "must be in quotes"),
        ("  more: {source: {page: 3}, values: {T_KM: 1}}", "unknown field"),
        ("  more: {source: {page: 3}, values: {T_KN: 6}}", "has 5 here and 6 at"),
        ("  more: {source: {page: 3}, where: {type: standart}, values: {n_max: 6}}", "no candidate has it"),
        ("  more: {values: {n_max: 6}}", "source: missing"),
    ],
)
def test_a_broken_table_is_named(tmp_path, addition, cause):
    shutil.copytree(ROOT / "kb", tmp_path / "kb", ignore=shutil.ignore_patterns("families"))
    (tmp_path / "kb/families/sample").mkdir(parents=True)
    (tmp_path / "kb/families/sample/family.yaml").write_text(f"{FAMILY}{addition}\n")
    with pytest.raises(couplewise.InputError) as refused:
        load_catalogue(tmp_path / "kb")
    assert cause in str(refused.value)
    assert "family.yaml:11" in str(refused.value)
