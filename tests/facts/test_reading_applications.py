import pytest

from couplewise.folders import ROOT
from couplewise.yamlfile import YamlFile

FACTORS = YamlFile(ROOT / "kb/factors/operating_factors.yaml").data["operating_factors"]["value"]
ENTRIES = YamlFile(ROOT / "facts/applications.yaml").data["applications"]


@pytest.mark.parametrize(
    ("text", "factor", "tags"),  # the upper end of the most severe fitting row of p. 19
    [
        ("radial pump", 1.75, {"pump"}),
        ("Kreiselpumpen", 2.5, {"pump"}),
        ("Pumps", 2.5, {"pump"}),
        ("pump, gear", 1.75, {"pump"}),
        ("pump with gear unit", 2.5, {"pump", "gearbox"}),
        ("pump gear motor", 2.5, {"pump", "gearbox"}),
        ("cooling water pump 3", 2.0, {"pump"}),
        ("Kühlwasserpumpe P-101A", 2.0, {"pump"}),
        ("feed pump drive", 2.5, {"pump"}),
        ("piston pump", 2.5, {"pump", "periodic"}),
        ("Hauptkolbenpumpe", 2.5, {"pump", "periodic"}),
        ("fire water pump", 2.0, {"pump", "fire_pump"}),
        ("compressor", 3.0, {"compressor"}),
        ("rotary screw air compressor", 2.0, {"compressor"}),
        ("compressor, reciprocating type", 3.0, {"compressor", "periodic"}),
        ("axial fan", 1.75, {"fan"}),
        ("large axial fan", 2.5, {"fan"}),
        ("Kühlturmlüfter", 2.0, {"fan", "cooling_tower"}),
        ("conveyor belt", 2.0, {"conveyor"}),
        ("hoist", 2.25, {"crane"}),
        ("Kranantrieb", 2.25, {"crane"}),
        ("elevator", 2.5, {"crane", "passenger"}),
        ("bucket elevator", 2.0, {"conveyor"}),
        ("Muehlen", 2.5, {"mill"}),
        ("generator set", 2.0, {"generator", "periodic"}),
        ("tacho generator", None, {"encoder"}),
        ("Kugelgewindetrieb", None, {"servo", "positioning"}),
    ],
)
def test_everyday_words_find_their_rows_and_tags(read, text, factor, tags):
    drive = read(application=text)
    assert max((FACTORS[row][1] for row in drive.values["application_rows"]), default=None) == factor
    assert set(drive.values["application_tags"]) == tags
    assert drive.values["application_known"] and not drive.warnings


def test_a_hydrostatic_machine_is_named(read):
    drive = read(application="Radlader")
    assert drive.values["application_machines"] == ("wheel_loader",)
    assert drive.readings["application"].entries == ("wheel_loader",)


@pytest.mark.parametrize(
    ("text", "code", "suggestion"),
    [
        ("test bench", "application_unknown", None),
        ("compresor", "application_unknown_near", "compressor"),
        ("molasses pump", "application_partly_known", None),
        ("pistn pump", "application_partly_known_near", "piston pump"),
    ],
)
def test_words_that_were_not_understood_are_reported(read, text, code, suggestion):
    drive = read(application=text)
    assert [(notice.code, notice.details.get("suggestion")) for notice in drive.warnings] == [
        (code, suggestion)
    ]
    assert drive.values["application_known"] == bool(drive.values["application_rows"]) == ("partly" in code)


def test_every_listed_phrase_finds_its_own_entry(read):
    for name, entry in ENTRIES.items():
        for phrase in [] if entry.get("qualifier") else entry["en"] + entry["de"]:
            assert read(application=phrase).readings["application"].entries == (name,), phrase
            assert name in read(application=f"{phrase} no. 2").readings["application"].entries, phrase


def test_entries_and_the_factor_table_name_the_same_rows():
    assert {row for entry in ENTRIES.values() for row in entry.get("rows", ())} == FACTORS.keys()
    assert all(1 < low < high <= 3 for low, high in FACTORS.values())
