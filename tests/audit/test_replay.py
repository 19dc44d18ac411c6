"""A record confirms only while it is unedited and still follows from its input."""

import codecs
import copy
import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import couplewise
from couplewise import audit
from couplewise.checksum import checksum
from couplewise.folders import PACKAGE

FORMATS = Path(__file__).parent / "formats"
HOUSE = FORMATS / "house-rules-1"
# Two doubtful values, so that the record holds warnings whose order could follow the keys.
DRIVE = {"name": "P-7", "starts": 50_000, "torque": "930 Nm", "speed": 2, "marine": ["DNV"]}
ONE = "ROTEX 90 standard steel 92 ShA T-PUR"


def saved(record, **layout):
    return json.dumps(record, ensure_ascii=False, **layout).encode()


def resealed(record):
    return saved(record | {"checksum": checksum(record)})


@pytest.fixture(scope="module")
def original():
    return json.loads(saved(couplewise.why(DRIVE, ONE).to_dict()))


@pytest.fixture
def record(original):
    return copy.deepcopy(original)


@pytest.mark.parametrize(
    "result",
    [
        lambda: couplewise.select(DRIVE),
        lambda: couplewise.select(DRIVE | {"only": "POLY"}, all=True, lang="de", units="us"),
        lambda: couplewise.select({"torque": 100, "atex_zone": 0, "only": "POLY"}),
        lambda: couplewise.why({"torque": 200, "driver_shaft": 50}, "CLAMPEX KTR 100 50 x 80"),
        lambda: couplewise.compare(DRIVE, ONE, "POLY-NORM 100"),
    ],
    ids=["select", "all-de-us", "nothing-fits", "why-another-product", "compare"],
)
def test_a_fresh_record_confirms(result):
    replay = audit.replay(saved(result().to_dict()))
    assert replay.confirmed
    assert not replay.differences


def test_a_record_replays_without_its_house_rule_folder(tmp_path):
    folder = shutil.copytree(HOUSE, tmp_path / "ours")
    content = saved(couplewise.why(DRIVE, ONE, rules=folder).to_dict())
    shutil.rmtree(folder)
    assert str(tmp_path).encode() not in content
    assert b"house.minimum_factor" in content
    assert audit.replay(content).confirmed


def whole_numbers(record):
    return json.loads(
        saved(record), parse_float=lambda text: int(f) if (f := float(text)).is_integer() else f
    )


@pytest.mark.parametrize(
    "save",
    [
        lambda record: codecs.BOM_UTF8 + saved(record, indent=4).replace(b"\n", b"\r\n"),
        lambda record: json.dumps(record, sort_keys=True, separators=(",", ":")).encode(),
        lambda record: saved(record, indent="\t").decode().encode("utf-16"),
        lambda record: saved(whole_numbers(record)),
    ],
    ids=["bom-crlf", "sorted-ascii", "utf-16", "whole-numbers"],
)
def test_a_harmless_saving_confirms(record, save):
    assert len(record["warnings"]) > 1
    assert audit.replay(save(record)).confirmed


def places(value, path=()):
    entries = (
        value.items() if isinstance(value, dict) else enumerate(value) if isinstance(value, list) else ()
    )
    for key, entry in entries:
        yield (*path, key)
        yield from places(entry, (*path, key))


@settings(max_examples=30)
@given(data=st.data(), edit=st.sampled_from(["remove", "add", "x", 0, True, None, []]))
def test_no_edit_confirms(original, data, edit):
    record = copy.deepcopy(original)
    part = data.draw(st.sampled_from(sorted(record)))
    *steps, last = data.draw(st.sampled_from([(part,), *places(record[part], (part,))]))
    owner = record
    for step in steps:
        owner = owner[step]
    if edit == "remove":
        del owner[last]
    elif edit == "add":
        owner.append(1) if isinstance(owner, list) else owner.update(note="checked")
    else:
        owner[last] = "y" if saved(owner[last]) == saved(edit) else edit
    assert audit.replay(saved(record)).causes[0] == "edited"


def test_an_edit_of_the_input_that_changes_no_result_is_seen(record):
    record["drive"]["torque"] = "930.0 Nm"
    assert audit.replay(saved(record)).causes == ("edited",)


def test_a_repeated_key_is_an_edit(record):
    content = saved(record).replace(b'"verdict":', b'"verdict": "suitable", "verdict":', 1)
    replay = audit.replay(content)
    assert (replay.causes, replay.repeated_keys) == (("edited",), ("verdict",))


def test_an_edited_digest_does_not_pass_for_changed_knowledge(record):
    record["knowledge"]["digest"] = "0" * 64
    assert audit.replay(saved(record)).causes == ("edited",)


@pytest.mark.parametrize(
    ("key", "cause"),
    [("digest", "knowledge_changed"), ("version", "version_changed"), ("wording", "wording_changed")],
)
def test_a_record_from_another_state_names_what_changed(record, key, cause):
    record["knowledge"][key] = "earlier"
    replay = audit.replay(resealed(record))
    assert replay.causes == (cause,)
    assert replay.same_decision


def test_a_false_result_with_a_new_checksum_does_not_follow(record):
    check = next(check for check in record["candidates"][0]["checks"] if check["check"] == "rated_torque")
    check["available"] = 9999
    record["recommended"] = record["candidates"][0] if record["recommended"] else None
    replay = audit.replay(resealed(record))
    (difference,) = replay.differences
    assert replay.causes == ("does_not_follow",)
    assert difference.path[-2:] == ("rated_torque din740.rated_torque", "available")
    assert (difference.recorded, difference.replayed) == (9999, 2400)  # ROTEX 90, 92 ShA


def test_a_record_never_names_a_file_to_read(record, tmp_path):
    (tmp_path / "drive.yaml").write_text("torque: 100")
    for key, value in (("drive", str(tmp_path / "drive.yaml")), ("house_rules", str(HOUSE))):
        replay = audit.replay(resealed(record | {key: value}))
        assert replay.obstacle.startswith(f"{key}: missing, or not a")
        assert not replay.confirmed
    labelled = record | {"house_rules": [{"file": str(HOUSE / "works-standard.yaml"), "text": "- {id: a"}]}
    assert "not valid YAML" in audit.replay(resealed(labelled)).obstacle


@pytest.mark.parametrize(
    "content",
    [
        b"",
        b"torque: 100",
        b"[]",
        b'{"format": 1, "torque": 100}',
        b"\x89PNG\0\1",
        b"[" * 100_000,
        b"1" * 9000,
    ],
    ids=range(7),
)
def test_what_is_no_record_is_refused(content):
    with pytest.raises(couplewise.InputError, match=r"upload\.json: not a record"):
        audit.replay(content, "upload.json")


def test_a_newer_format_is_refused(record):
    with pytest.raises(couplewise.InputError, match="reads records up to format 1"):
        audit.replay(resealed(record | {"format": 2}))


def test_a_record_of_format_1_opens_in_every_later_version():
    """Never write this sample again: it stands for the records that users have stored."""
    replay = audit.replay((FORMATS / "record-1.json").read_bytes())
    assert set(replay.causes) <= {"knowledge_changed", "version_changed", "wording_changed"}
    assert replay.same_decision


def test_the_command_line_writes_the_same_bytes_anywhere_and_replays_them(tmp_path):
    def run(folder, *arguments, **environment):
        environment = os.environ | environment | {"PYTHONPATH": str(PACKAGE.parent)}
        command = [sys.executable, "-m", "couplewise", *arguments]
        return subprocess.run(command, cwd=folder, env=environment, capture_output=True, encoding="utf-8")

    for name, seed, matcher in (("here", "1", ""), ("there", "2", "python")):
        rules = shutil.copytree(HOUSE, tmp_path / name / f"rules-{seed}")
        select = [
            "select",
            "torque=930",
            "speed=1485",
            "marine=DNV,ABS",
            "only=POLY,ROTEX GS",
            "--rules",
            str(rules),
        ]
        run(rules.parent, *select, "-o", "record.json", PYTHONHASHSEED=seed, COUPLEWISE_MATCHER=matcher)
    content = (tmp_path / "here/record.json").read_bytes()
    assert content == (tmp_path / "there/record.json").read_bytes()
    assert run(tmp_path, "audit", "replay", "here/record.json").returncode == 0
    (tmp_path / "edited.json").write_bytes(content.replace(b'"torque": "930"', b'"torque": "93"'))
    edited = run(tmp_path, "audit", "replay", "edited.json")
    assert edited.returncode == 1
    assert "was edited" in edited.stdout
    assert run(tmp_path, "audit", "replay", "absent.json").returncode == 2
