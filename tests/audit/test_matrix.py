"""The matrix says what a selection would say, and its rows claim no more."""

import csv
import io
import json

import pytest
from typer.testing import CliRunner

import couplewise
from couplewise import audit
from couplewise.api import narrator_for
from couplewise.audit.cells import cells_by_family
from couplewise.audit.grid import CHECKS, approvals_of, lone_demand, members_of
from couplewise.audit.merging import Merger
from couplewise.cli import app
from couplewise.explain.formats import laid_out
from couplewise.knowledge import load_knowledge
from couplewise.rules.house_files import HouseFile
from couplewise.selection.screening import Screening


@pytest.fixture(scope="module")
def cells():
    return cells_by_family(load_knowledge(), narrator_for(load_knowledge()))


def statuses(designation, approval):
    rows = audit.matrix(designation, approvals=approval).rows
    return {cell.status for row in rows for cell in row.cells.values()}


@pytest.mark.parametrize(
    ("designation", "approval", "status"),
    [
        ("", "zone 0, zone 20", "fail"),
        ("ROTEX 75 standard steel", "Det Norske Veritas", "pass"),
        ("ROTEX 65 standard steel", "DNV", "consult"),
        ("ROTEX GS 38 standard 98 ShA 2.5", "zone 1", "fail"),
        ("ROTEX GS 38 standard 98 ShA 2.5", "zone 2", "pass"),
        ("TOOLFLEX", "atex", "fail"),
        ("RADEX-N NANA 3", "API 610", "pass"),
    ],
)
def test_cells_known_from_the_catalogue(designation, approval, status):
    assert statuses(designation, approval) == {status}


def test_cells_agree_with_a_run_of_all_rules(cells):
    knowledge = load_knowledge()
    for column, approval in enumerate(approvals_of(knowledge)):
        for name, lines in cells.items():
            family = knowledge.catalogue.families[name]
            screening = Screening(knowledge, lone_demand(knowledge, family.product, approval))
            # Where another half has a choice of hubs, the other rules could choose differently.
            fixed = [
                (member, line[column])
                for member, line in zip(members_of(family), lines, strict=True)
                if len(member.match.mountings) < 2
                and all(len(hubs) == 1 for way in member.match.mountings for _, hubs in way)
            ]
            for member, cell in fixed[column % 3 :: len(fixed) // 2 + column + 1]:
                outcomes = list(screening.judge([member.match])[0].subject.all_outcomes())
                own = {o.status for o in outcomes if o.rule.target == CHECKS[approval.key]}
                worst = next(status for status in ("fail", "consult", "pass") if status in own)
                assert cell.status == worst, (member.item.designation, member.hub, approval)
                assert {ground.rule for ground in cell.grounds} <= {o.rule.id for o in outcomes}


def test_every_cell_has_a_rule_and_a_source_and_every_pass_a_page(cells):
    for cell in {cell for lines in cells.values() for line in set(lines) for cell in line}:
        assert cell.grounds
        assert all(ground.sentence and ground.cite for ground in cell.grounds)
        assert cell.status != "pass" or cell.grounds[0].page or cell.grounds[0].section


def test_a_row_fits_only_what_fares_alike_and_nothing_is_lost(cells):
    for name, lines in cells.items():
        members = members_of(load_knowledge().catalogue.families[name])
        names = [member.names for member in members]
        groups = Merger(members).groups(lines)
        assert sum(group.count_of_members for group in groups) == len(members)
        for group in groups:
            for own, line in zip(names, lines, strict=True):
                if all(own[limit.dimension] in limit.names for limit in group.limits):
                    assert line == group.fate


def test_rows_merge_and_filters_narrow():
    assert [row.label for row in audit.matrix("TOOLFLEX").rows] == ["every variant"]
    listed = audit.matrix(approvals="UL 448A", statuses="pass").to_dict()["rows"]
    assert {row["family"] for row in listed} == {"ROTEX"}
    assert {size for row in listed for size in row["sizes"]} == {"42", "55", "65", "75", "90"}


@pytest.mark.parametrize("filters", [{"approvals": "DVN"}, {"statuses": "ok"}, {"designations": "ROTAX 9"}])
def test_an_unknown_filter_is_refused(filters):
    with pytest.raises(couplewise.InputError):
        audit.matrix(**filters)


def test_a_house_rule_shows_and_its_text_stays_text():
    text = "=1+1 <b>{{ x }}</b>;@now"
    rule = {"id": "house.a", "check": "ships", "when": "count(marine) > 0", "status": "fail", "text": text}
    rules = (HouseFile("own.yaml", json.dumps([rule | {"source": "-WS 1"}])),)
    matrix = audit.matrix("REVOLEX 105 KX-D", approvals="DNV", rules=rules)
    (line,) = csv.DictReader(io.StringIO(audit.as_csv(matrix)))
    assert (line["status"], line["house_rule"], line["document"]) == ("fail", "true", "'-WS 1")
    assert line["conditions"] == "'=1+1 <b>{{ x }}</b>;'@now"
    assert "&lt;b&gt;{{ x }}" in laid_out(audit.matrix_report(matrix), "html", matrix.say)


@pytest.mark.parametrize("extension", ["csv", "json", "html", "md", "txt"])
def test_each_format_holds_rule_and_page(tmp_path, extension):
    path = tmp_path / f"matrix.{extension}"
    arguments = ["audit", "matrix", "ROTEX", "75", "standard", "steel", "--approval", "DNV", "-o", str(path)]
    assert CliRunner().invoke(app, arguments).exit_code == 0
    written = path.read_text(encoding="utf-8")
    assert "marine.rotex_programme" in written
    assert "lists DNV for ROTEX" in written
    assert any(form in written for form in ("p. 40", ",40,", '"page": 40'))
