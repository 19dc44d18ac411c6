import json
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest
from lists import QUICK, answered, facts_of, grid, opened, rewritten, rows_of, workbook
from openpyxl.styles import Font

import couplewise
from couplewise.batch import Options, answer_list, empty_list
from couplewise.cli import main

LIST = "Plant 2\nTag,Torque,Speed,Price\nA,100,1450,12.50\n\nB,none,1450,\nC,9000000,1450,007\n"


@pytest.fixture
def command(monkeypatch, capsys, tmp_path):
    monkeypatch.chdir(tmp_path)

    def run(*arguments):
        monkeypatch.setattr(sys, "argv", ["couplewise", "batch", *arguments])
        with pytest.raises(SystemExit) as stop:
            main()
        return stop.value.code or 0, *capsys.readouterr()

    return run


def test_the_catalogue_example_gets_its_coupling():
    # Drive Technology 2023/24, p. 17: 160 kW screw compressor at +70 °C, ROTEX 90 with T_KN = 2400 Nm.
    text = (
        "Driven machine;kW;rpm;Load torque;Ambient;Motor inertia;Load inertia\n"
        "screw compressor;160;1485;930;70;2,9;6,8"
    )
    [row] = rows_of(text, {"only": "ROTEX standard 92 ShA T-PUR"})
    assert row["designation"].startswith("ROTEX 90 ") and row["order_code"].startswith("ROTEX 90 ")
    assert row["tightest_check"].endswith("%)")
    assert "160 kW" in row["read_as"] and row["assumptions"] and row["not_checked"]


def test_every_row_and_column_is_kept():
    rows = grid(answered(LIST).content)
    assert [",".join(row[:4]).rstrip(",") for row in rows] == [line.rstrip(",") for line in LIST.splitlines()]
    assert [row[4] for row in rows] == ["", "Verdict", "suitable", "", "error", "rejected"]
    assert rows[5][5] == "" and rows[5][8].startswith("Nothing fits")


@pytest.mark.parametrize("format", ["csv", "xlsx"])
def test_a_second_run_fills_the_same_columns_again(format):
    first = answered("Designation;Torque;Temp\nFan;100;-20...40", format=format, lang="de").content
    second = answered(first, {"starts": "50"}).content
    assert facts_of(second) == [{"name": "Fan", "torque": 100, "temperature": 40, "min_temperature": -20}]
    if format == "csv":
        header = grid(second, ";")[0]
    else:
        assert opened(second).sheetnames == ["Antriebe", "couplewise"]
        header = [cell.value for cell in opened(second).active[1]]
    assert header[:5] == ["Designation", "Torque", "Temp", "Verdict", "Designation (couplewise)"]
    assert len(header) == 12


def test_text_never_becomes_a_formula():
    text = "Name;Torque;Temp;=Note\n=1+1;100;-20;@SUM(A1)\n+cmd|x;100;;-2+3\x0b"
    rows = grid(answered(text).content, ";")
    assert [row[:4] for row in rows] == [
        ["Name", "Torque", "Temp", "'=Note"],
        ["'=1+1", "100", "-20", "'@SUM(A1)"],
        ["'+cmd|x", "100", "", "'-2+3\x0b"],
    ]
    for content in (text, workbook([["Name", "Torque"], ["=1+1", 100]])):
        book = opened(answered(content, format="xlsx").content)
        assert book.active["A2"].value == "=1+1"
        assert not any(cell.data_type == "f" for sheet in book for row in sheet for cell in row)


def test_a_workbook_keeps_formats_other_sheets_and_formulas_with_their_results():
    def change(sheet):
        sheet["A2"].font = Font(italic=True)
        sheet.parent.create_sheet("Prices")["A1"] = "kept"

    plain = workbook([["Torque", "Temp", "Starts"], [100, "=40+20", '=IF(A2,"",1)']], change)
    stored = {
        r"(40\+20</f>)<v ?/?>(</v>)?": r"\1<v>60</v>",
        '<c r="C2"': '<c r="C2" t="str"',
        ' fullCalcOnLoad="1"': "",
    }
    content = answered(rewritten(plain, stored)).content
    book = opened(content)
    assert book.active["A2"].font.italic and book["Prices"]["A1"].value == "kept"
    assert book.active["B2"].value == "=40+20"
    assert facts_of(content) == [{"torque": 100, "temperature": 60}]


@pytest.mark.parametrize(
    ("lang", "units", "power"), [("en", "si", 10), ("de", "si", 10), ("en", "us", 7.457)]
)
def test_every_column_of_the_template_is_read(lang, units, power):
    header = [cell.value for cell in opened(empty_list("xlsx", lang, units)).active[1]]
    content = workbook([header, ["P1", None, None, 10, 1450]])
    assert all(column["key"] for column in answered(content).summary.to_dict()["columns"])
    assert facts_of(content)[0]["power"] == pytest.approx(power, rel=1e-4)


def test_workers_started_from_a_thread_give_the_same_list():
    content = ("Torque\n" + "\n".join(str(40 * n) for n in range(1, 14))).encode()
    progress = []
    with ThreadPoolExecutor() as threads:
        options = Options(QUICK, workers=2)
        shared = threads.submit(
            answer_list, content, "a.csv", options, on_progress=lambda *p: progress.append(p)
        )
    assert shared.result().content == answered(content, workers=1).content
    assert progress == [(done, 13) for done in range(14)]


def test_the_command_answers_a_list_with_bad_rows(command, tmp_path):
    (tmp_path / "in.csv").write_text(LIST)
    status, told, shown = command("in.csv", "-o", "out.xlsx", "only=POLY-NORM")
    assert status == 0
    assert "1 suitable, 1 rejected, 1 error" in told
    assert "B (Torque) → torque" in shown and "3 of 3" in shown
    assert opened((tmp_path / "out.xlsx").read_bytes()).active["E3"].value == "suitable"
    assert sorted(path.name for path in tmp_path.iterdir()) == ["in.csv", "out.xlsx"]


def test_reports_have_safe_names_and_their_records_replay(command, tmp_path):
    (tmp_path / "in.csv").write_text("Name;Torque\n../../Lüfter;1,500\n../../Lüfter;2,5")
    status, told, _ = command("in.csv", "--json", "--reports", "reports", "only=POLY-NORM")
    assert status == 0
    assert [row["report"] for row in json.loads(told)["rows"]] == ["00002-Lufter.html", "00003-Lufter.html"]
    assert "Lüfter" in (tmp_path / "reports" / "00002-Lufter.html").read_text(encoding="utf-8")
    record = json.loads((tmp_path / "reports" / "00002-Lufter.json").read_bytes())
    assert record["facts"]["torque"]["value"] == 1.5
    assert couplewise.select(record["drive"]).to_dict() == record


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["in.csv", "-o", "./in.csv"], "this is the input"),
        (["in.csv", "-o", "out.pdf"], "not a format for a list"),
        (["in.csv", "-o", "nowhere/out.csv"], "cannot be written"),
        (["in.csv", "-o", "out.csv", "temprature=40"], "Did you mean 'temperature'"),
        (["in.csv", "-o", "out.csv", "temperature=hot"], "not a number"),
        (["gone.csv", "-o", "out.csv"], "cannot be read"),
        (["in.csv"], "a file for the answers"),
        (["--template", "-o", "in.csv"], "may be a filled list"),
    ],
)
def test_bad_arguments_change_no_file(command, tmp_path, arguments, cause):
    (tmp_path / "in.csv").write_text(LIST)
    status, _, shown = command(*arguments)
    assert status == 2 and cause in shown
    assert [path.read_text() for path in tmp_path.iterdir()] == [LIST]
