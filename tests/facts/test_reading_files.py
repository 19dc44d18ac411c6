import json
from pathlib import Path

import pytest

from couplewise.errors import InputError
from couplewise.facts import read_drive

SAMPLE = (Path(__file__).parent / "format-1.yaml").read_text(encoding="utf-8")
VALUES = {
    "name": "2.10",
    "application": "Kreiselpumpe",
    "application_known": True,
    "application_rows": ("centrifugal_pumps_light", "centrifugal_pumps_viscous"),
    "application_tags": ("pump",),
    "application_machines": (),
    "power": 7.5,
    "speed": 1450,
    "load_torque": 1200,
    "motor_frame": "IEC 132M-4",
    "driver_shaft": 38,
    "load_shaft": 32,
    "shaft_fit": "k6",
    "keyed": False,
    "temperature": 40,
    "min_temperature": -20,
    "atex_zone": ("1", "21"),
    "marine": ("DNV",),
}


@pytest.fixture
def read_saved(tmp_path, vocabulary):
    def read(content, name="drive.yaml"):
        (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        return read_drive(tmp_path / name, vocabulary)

    return read


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_format_1_reads_however_it_was_saved(read_saved, encoding, line_end):
    assert read_saved(SAMPLE.replace("\n", line_end).encode(encoding)).values == VALUES


@pytest.mark.parametrize("gap", [":\t", ":\u00a0", " :   "])
def test_any_space_may_follow_the_colon(read_saved, gap):
    assert read_saved("---\n" + SAMPLE.replace(": ", gap) + "...\n").values == VALUES


def test_what_was_given_reads_again_as_json(read_saved):
    assert read_saved(json.dumps(read_saved(SAMPLE).given, indent="\t"), "drive.json").values == VALUES


def test_a_file_may_mix_encodings(read_saved):
    assert read_saved(SAMPLE.encode() + "# Größe".encode("cp1252")).values == VALUES


def test_json_numbers_are_numbers(read_saved):
    assert read_saved('{"torque": 1.125}', "drive.json").values["torque"] == 1.125


def test_an_alias_repeats_a_value(read_saved):
    assert read_saved("torque: 5\ndriver_shaft: &d 20 mm\nload_shaft: *d").values["load_shaft"] == 20


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("speed: 1500\npower: 1.500", r"drive.yaml:2: power = '1.500': may mean 1.5 kW or 1500 kW"),
        ("torque: 5\n\natex_zoen: 1", "drive.yaml:3: atex_zoen: unknown key"),
        ("torque: 5\ntorque: 6", "drive.yaml:2: torque: given twice"),
        ('{"torque": 5, "torque": 6}', "torque: given twice"),
        ("{torque: 1,500}", "500: unknown key"),
        ("power: 5", "drive.yaml: speed: missing"),
        ("# nothing", "is empty"),
        ("- torque: 5", "not a drive"),
        ("torque: 5\n---\ntorque: 6", "more than one drive"),
        ("torque: 5\nname: a: b", "drive.yaml:2: not valid YAML"),
        ("torque: !!python/name:math.pi ''", "tag .* is not allowed"),
        (b"PK\x03\x04\x00\x00", "not a text file"),
        ("torque: 5\n" + "#" * 65536, "64 KiB"),
        ("only: " + "[" * 30000, "nest"),
        ('{"only": ' + "[" * 30000 + "]" * 30000 + "}", "nested more than 2"),
        ('torque: 5\nname: "P 1\natex_zone: 1\nload_shaft: 2"', "drive.yaml:2: a quote"),
        ("only: [[a]]", "drive.yaml:1: nested more than 2"),
        ("only: &a [x, y]\nexclude: *a", "aliases"),
        ("name: &a x\nonly: [" + "*a, " * 21 + "]", "up to 20 aliases"),
    ],
    ids=lambda part: str(part)[:20],
)
def test_a_bad_file_is_refused_with_its_place(read_saved, content, message):
    with pytest.raises(InputError, match=message):
        read_saved(content)


def test_an_unreadable_path_is_named(tmp_path, vocabulary):
    for path in (tmp_path / "absent.yaml", tmp_path):
        with pytest.raises(InputError, match="cannot be read") as refusal:
            read_drive(path, vocabulary)
        assert refusal.value.place == str(path)
