import datetime

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from lists import answered, facts_of, rewritten, rows_of, workbook

from couplewise import InputError

CLEAN = (
    "Tag;Leistung [kW];Drehzahl [1/min];Anläufe/h;Temperatur [°C]\nLüfter 1;7,5;1.450;10;40\nP2;11;2950;;\n"
)
DRIVES = [
    {"name": "Lüfter 1", "power": 7.5, "speed": 1450, "starts": 10, "temperature": 40},
    {"name": "P2", "power": 11, "speed": 2950},
]
HEADER, FIRST, SECOND = CLEAN.splitlines()
SAVED_AS = {
    **{
        name: CLEAN.encode(name)
        for name in ("utf-8-sig", "utf-16", "utf-16-be", "cp1252", "cp850", "mac_roman")
    },
    "Unicode text": CLEAN.replace(";", "\t").replace("\n", "\r\n").encode("utf-16"),
    "commas": CLEAN.replace("7,5", '"7,5"').replace(";", ","),
    "sep line": "sep=|\r\n" + CLEAN.replace(";", "|"),
    "old Mac line ends": CLEAN.replace("\n", "\r"),
    "titles": "Motorenliste, Werk 2, Halle 3\nStand:;01.02.2024\n;;;;\n" + CLEAN,
    "empty rows and columns": f";{HEADER};;\n\n;{FIRST};;\n;;;\n;{SECOND};;\n" + ";;;;;\n" * 30_000,
    "units row": f"Tag;Leistung;Drehzahl;Anläufe;Temperatur\n-;kW;1/min;1/h;°C\n{FIRST}\n{SECOND}",
    "repeated header": f"{HEADER}\n{FIRST}\n{HEADER}\n{SECOND}",
    "full-width digits": CLEAN.replace("2950", "２９５０"),
    "units said twice": f"{HEADER}\n$;[kW];-;-;\n{FIRST}\n{SECOND}",
    "short row": f"{HEADER}\n{FIRST}\nP2;11;2950",
    "padding": CLEAN.replace(";", " ; ").replace("7,5", '"7,5"'),
    "workbook": workbook(
        [["Liste"], [], HEADER.split(";"), ["Lüfter 1", 7.5, 1450, 10, 40], ["P2", "11", 2950]]
    ),
}


@pytest.mark.parametrize("form", SAVED_AS)
def test_a_list_reads_the_same_however_it_was_saved(form):
    assert facts_of(SAVED_AS[form]) == DRIVES


@pytest.mark.parametrize(
    ("heading", "cell", "key", "value"),
    [
        ("Power (HP)", "100", "power", 74.57),
        ("Motor HP", "ca. 100", "power", 74.57),
        ("power_hp", "55 kW", "power", 55),
        ("Leistung P in PS", "100", "power", 73.55),
        ("Leistung / Power [W]", "750", "power", 0.75),
        ("Speed (rpm) max", "3,600", "max_speed", 3600),
        ("Ambient °F", "-4...104", "min_temperature", -20),
        ("Ambient °F", "104°", "temperature", 40),
        ("Temp. min [°F]", "-4", "min_temperature", -20),
        ('Motor shaft Ø "', "Ø1.5 k6", "driver_shaft", 38.1),
        ("Pump shaft dia. (in)", "1-3/8", "load_shaft", 34.925),
        ("Welle in mm", "38", "driver_shaft", 38),
        ("Starts/min", "2", "starts", 120),
        ("Peak torque [%]", "250", "peak_ratio", 2.5),
        ("Kippmoment [lb-ft]", "1000", "peak_torque", 1355.8),
        ("Reversing (y/n)", "y", "reversing", True),
        ("Zone (1/2)", "2", "atex_zone", ("2",)),
        ("Ex-Zone", "2.0", "atex_zone", ("2",)),
        ("T [°F]", "104", "temperature", 40),
        ("API 610", "x", "standards", ("API 610",)),
        ("Bauform", "IM V1", "orientation", "vertical"),
        ("Service description", "gear pump", "application", "gear pump"),
    ],
)
def test_everyday_headings(heading, cell, key, value):
    [facts] = facts_of(f"Torque;Speed;{heading}\n100;1000;{cell}")
    assert facts[key] == (pytest.approx(value, rel=1e-4) if isinstance(value, float) else value)


@pytest.mark.parametrize(
    "heading",
    [
        "Service factor",
        "Temperatur Medium",
        "Power [kVA]",
        "Ambient [°R]",
        "Tempreature",
        "Starting torque",
        "Ex class",
    ],
)
def test_an_unread_demand_is_warned_about_in_each_row_that_has_one(heading):
    summary = answered(f"Torque;{heading};Voltage\n100;80;400\n100;;400").summary
    first, second = summary.to_dict()["rows"]
    [warning] = summary.warnings
    assert f"NOT READ: column B ({heading})" in warning
    assert warning in first["warnings"] and warning not in second["warnings"]
    assert first["drive"] == second["drive"]


def test_demands_in_titles_and_remarks_are_warned_about():
    first, second = rows_of("All drives ATEX\nTorque;Remarks\n100;painted blue\n100;vertical shaft")
    assert ["“All drives ATEX” in row 1" in text for text in first["warnings"]] == [True]
    assert "“vertical shaft” in column B" in second["warnings"][1]


def test_a_heading_with_another_meaning_does_not_spoil_the_rows():
    result = answered("Torque;Connection;Power factor\n100;star;0.85")
    assert result.summary.counts["suitable"] == 1
    assert ["column B" in text for text in result.summary.warnings] == [True]


def test_foreign_headings_are_read_by_their_units_with_a_warning():
    text = "Puissance (kW);Vitesse (tr/min)\n11;1450"
    assert facts_of(text) == [{"power": 11, "speed": 1450}]
    assert len(answered(text).summary.warnings) == 2


def test_group_headings_tell_equal_subheadings_apart():
    text = "Motor;;;Pump;Ambient;\nPower;Speed;Shaft;Shaft;min;max\nhp;rpm;mm;mm;°F;°F\n10;1450;38;32;14;122"
    [facts] = facts_of(text)
    assert facts == pytest.approx(
        {
            "power": 7.457,
            "speed": 1450,
            "driver_shaft": 38,
            "load_shaft": 32,
            "min_temperature": -10,
            "temperature": 50,
        },
        rel=1e-4,
    )


@pytest.mark.parametrize(
    ("between", "power"),
    [("Speed;Power", 10), ("Power;Speed", 7.457), ("Power [W];Speed", 0.01), ("W;rpm", 0.01)],
)
def test_a_later_header_holds_for_the_rows_under_it(between, power):
    row = "1450;10" if between.startswith("Speed") else "10;1450"
    _, later = facts_of(f"Power;Speed\nhp;rpm\n10;1450\n{between}\n{row}")
    assert later == pytest.approx({"power": power, "speed": 1450}, rel=1e-4)


def test_a_list_of_one_column_may_have_decimal_commas():
    assert facts_of("Torque\n7,5\n11") == [{"torque": 7.5}, {"torque": 11}]


def test_cyrillic_names_survive():
    assert rows_of("Name;Torque\nНасос;100".encode("cp1251"))[0]["name"] == "Насос"


def test_the_whole_list_settles_a_doubtful_number():
    assert facts_of("Torque;Speed\n1,500;1450\n2,5;1450")[0]["torque"] == 1.5
    assert facts_of("Torque;Speed\n1,500;1450\n2.5;1450")[0]["torque"] == 1500
    assert "may mean 1.5 Nm or 1500 Nm" in rows_of("Torque;Speed\n1,500;1450")[0]["reason"]
    assert facts_of("Torque;Speed\n1,500;1450", {"decimal_mark": "point"})[0]["torque"] == 1500


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("A,lots,1450,", "column B (Power): power = 'lots': not a number"),
        ("A,7,5,1450,", "the row has 5 cells, but the header has 4"),
        ("A,4-Mar,1450,", "this is a date"),
        ("A,11-,1450,", "may be its sign"),
        ("A,11,,", "speed: missing"),
        ("A,11,1450,yes", "yes is not enough"),
    ],
)
def test_a_bad_row_names_its_cause_and_stops_nothing(row, cause):
    bad, good = rows_of(f"Name,Power,Speed,Ex\n{row}\nB,11,1450,no")
    assert (bad["verdict"], good["verdict"]) == ("error", "suitable")
    assert cause in bad["reason"]


def test_a_stray_quote_loses_no_row_silently():
    assert [facts["power"] for facts in facts_of('Name,Power,Speed\n"A,11,1450\nB,15,1450')] == [11, 15]
    [joined] = rows_of('Name,Power,Speed\n"A,11,1450\nB 2",15,1450')
    assert "quote" in joined["reason"]


def test_sections_and_totals_are_no_drives():
    rows = rows_of("Name;Power;Speed\nPump house\nTotal flow pump;11;1450\nSumme;11;\nTotal;11;1450")
    assert [row["verdict"] for row in rows] == ["skipped", "suitable", "skipped", "skipped"]


@pytest.mark.parametrize(
    ("columns", "cells", "for_all", "expected", "is_told"),
    [
        ("Temperature", "60", {"temperature": "40"}, {"temperature": 60}, True),
        ("Temperature", "40", {"temperature": "60"}, {"temperature": 60}, True),
        ("Temperature", "", {"Temperatur": "60"}, {"temperature": 60}, False),
        ("Temperature", "-20...40", {"temperature": "60"}, {"temperature": 60, "min_temperature": -20}, True),
        ("Shock", "light", {"shock": "heavy"}, {"shock": "heavy"}, True),
        ("Zone", "21", {"atex_zone": "1"}, {"atex_zone": ("21", "1")}, False),
        ("Ex", "no", {"atex_zone": "1"}, {"atex_zone": ("1",)}, False),
        ("Ex;Zone", "yes;2", {}, {"atex_zone": ("2",)}, False),
        ("Speed", "2900", {"speed": "1450"}, {"speed": 2900}, True),
        ("kW;HP", "75;100", {}, {"power": 75}, False),
        ("Power;Rated power", "55;75", {}, {"power": 75}, True),
        ("Speed;Full load speed", "1800;1750", {}, {"speed": 1750, "max_speed": 1800}, True),
    ],
)
def test_of_two_values_no_stricter_demand_is_lost(columns, cells, for_all, expected, is_told):
    text = f"Torque;{columns}\n100;{cells}"
    assert facts_of(text, for_all) == [{"torque": 100, **expected}]
    assert any(" counts, not " in text for text in rows_of(text, for_all)[0]["warnings"]) == is_told


def test_two_columns_that_contradict_are_an_error():
    assert "contradicts '38'" in rows_of("Torque;Motor shaft;d1\n100;38;42")[0]["reason"]


def test_merged_hidden_and_formatted_cells():
    def change(sheet):
        sheet.merge_cells("D2:D3")
        sheet.row_dimensions[3].hidden = True
        sheet["A2"].number_format = '0.0 "hp"'
        sheet["C2"].number_format = "0%"

    header = ["Power", "Speed", "Peak ratio [%]", "Temperature", "Motor shaft [in]"]
    content = workbook([header, [10, 1450, 2.5, 60, 1.125], [11, 1450, 300]], change)
    first, second = facts_of(content)
    expected = {"power": 7.457, "speed": 1450, "peak_ratio": 2.5, "temperature": 60, "driver_shaft": 28.575}
    assert first == pytest.approx(expected, rel=1e-4)
    assert second == {"power": 11, "speed": 1450, "peak_ratio": 3, "temperature": 60}
    assert "hidden" in rows_of(content)[1]["warnings"][0]


def test_dates_and_uncalculated_formulas_are_errors():
    content = workbook([["Torque", "Temperature"], [datetime.date(2024, 3, 4)], [100, "=40+20"]])
    date, formula = rows_of(content)
    assert "this is a date" in date["reason"]
    assert "without a stored result" in formula["reason"]
    with_placeholder = rewritten(content, {"<v ?/>|<v></v>": "<v>0</v>"})
    assert "without a stored result" in rows_of(with_placeholder)[1]["reason"]


def test_every_visible_sheet_with_a_list_is_answered():
    def change(sheet):
        for title, torque in (("North", 100), ("South", 200), ("Old", 300)):
            page = sheet.parent.create_sheet(title)
            page.append(["Torque", "Speed"])
            page.append([torque, 1450])
        page.sheet_state = "hidden"

    content = workbook([["Cover"]], change)
    assert [facts["torque"] for facts in facts_of(content)] == [100, 200]
    assert [facts["torque"] for facts in facts_of(content, sheet="south")] == [200]
    assert ["“Old”" in text for text in answered(content).summary.warnings] == [True]
    assert "“South”" in answered(content, format="csv").summary.warnings[0]
    with pytest.raises(InputError, match="'North', 'South'"):
        answered(content, sheet="West")


SMALL = workbook([["Torque"], [100]])
REFUSED = {
    "is empty": lambda: b"",
    "no header": lambda: b"a,b\n1,2",
    "no drives": lambda: b"power,speed\n",
    r"\.xls\)": lambda: b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1",
    r"\.ods": lambda: SMALL.replace(b"docProps/app.xml", b"content.xml\0\0\0\0\0"),
    "not a readable workbook": lambda: SMALL[:900],
    "not a text file": lambda: b"\x89PNG\r\n\x1a\n\0\0\0\x01",
    "16 MiB": lambda: b"1" * (16 * 2**20 + 1),
    "20,000 rows": lambda: b"torque,speed\n" + b"1,1\n" * 20_001,
    "25,000 rows": lambda: b"torque\n" + b"1\n" * 100_000,
    "256 columns": lambda: b"torque" + b",x" * 256,
    "48 MiB": lambda: rewritten(SMALL, {"<sheetData>": "<sheetData>" + " " * 48 * 2**20}),
    "1,000,000 cells": lambda: rewritten(
        SMALL, {"</sheetData>": '</sheetData><mergeCells><mergeCell ref="B1:XFD99999"/></mergeCells>'}
    ),
}


@pytest.mark.parametrize("cause", REFUSED)
def test_an_unusable_file_is_refused_with_its_cause(cause):
    with pytest.raises(InputError, match=f"^motors: .*{cause}"):
        answered(REFUSED[cause]())


PIECES = st.sampled_from(
    ["Torque", "kW", "rpm", "Temp [°F]", "Ex", "yes", "1,5", "100", '"', "=A1", "-", "", "\n"]
)


@settings(max_examples=40)
@given(
    st.lists(st.lists(PIECES | st.text(max_size=6), max_size=5), max_size=5), st.sampled_from(["csv", "xlsx"])
)
def test_any_text_gives_answers_or_an_input_error(rows, format):
    text = "\n".join(";".join(row) for row in [["Torque", "Temp [°F]", "Ex"], *rows])
    try:
        reasons = [row["reason"] for row in rows_of(text, format=format)]
    except InputError as error:
        reasons = [error.cause]
    assert all(reason and "Please report" not in reason for reason in reasons)
