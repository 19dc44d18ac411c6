"""The shipped knowledge lints clean, and each lint can fail."""

import copy
from dataclasses import replace

import pytest

from couplewise import audit
from couplewise.audit.lints import Linter
from couplewise.explain.formats import laid_out
from couplewise.explain.wording import load_wording
from couplewise.knowledge import load_knowledge
from couplewise.rules.house_files import HouseFile

FAULTY = {
    "no_family": "check: a, status: fail, families: [ROTEX], products: [joint]",
    "no_candidate": "check: b, status: fail, families: [POLY], when: T_KN > 1e7",
    "no_candidate.2": "check: c, status: fail, when: family == 'POLY' and size == '180'",
    "contradictory": "check: d, status: fail, when: speed > 3000 and speed <= 1500",
    "contradictory.2": "check: e, status: fail, when: T_KN > T_N and not T_N < T_KN",
    "contradictory.3": "check: f, status: fail, when: not known(shaft_gap) and shaft_gap > 5",
    "contradictory.4": "check: g, status: fail, when: shock == 'heavy' and shock == 'medium'",
    "shadowed": "derive: house_x, value: 2, when: reversing",
    "shadowed.2": "check: h, status: fail, otherwise: true, when: reversing",
    "never_read": "derive: house_y, value: 1",
    "never_set": "check: i, families: [POLY], require: house_z > 0",
    "never_set.2": "check: j, families: [POLY], require: ul_max_bore > 0",
    "conflicting": "check: k, status: fail, when: reversing and speed > 10",
    "repeated": "check: l, require: T_KN > 5",
}
SOUND = [
    "derive: house_x, value: 1, priority: 5",
    "derive: house_z, value: house_x, families: [ROTEX]",
    "check: h, require: T_KN > 1",
    "check: k, status: pass, when: reversing",
    "check: l, require: T_KN > 5",
    "check: m, status: fail, when: speed >= 1500 and speed <= 1500",
    "check: n, status: fail, when: not speed > 5 and not speed <= 5",  # holds where the speed is unknown
    "assume: temperature, value: 40",  # covering a shipped default is what it is for
]


@pytest.fixture(scope="module")
def shipped():
    return audit.check()


def test_the_shipped_knowledge_lints_clean(shipped):
    assert [f"{f.subject}: {shipped.finding_text(f)}" for f in shipped.findings] == []


def test_all_that_is_not_as_printed_is_listed(shipped):
    listed = {(basis, e.kind, e.name) for basis, entries in shipped.not_as_printed.items() for e in entries}
    assert ("policy", "rule", "default.shock") in listed
    assert ("policy", "factor", "tight_fits") in listed
    assert ("older_edition", "table", "atex_category") in listed
    assert "din740.rated_torque" not in {name for _, _, name in listed}
    errata = [e for family in load_knowledge().catalogue.families.values() for e in family.errata]
    told = [entry for entry in shipped.to_dict()["inferred"] if entry["kind"] == "erratum"]
    assert [entry["text"] for entry in told] == [e.reason for e in errata if e.basis == "inferred"]


def test_each_fault_in_house_rules_is_found_and_told():
    rules = {f"sound.{number}": rule for number, rule in enumerate(SOUND)} | FAULTY
    text = "".join(f"- {{id: {name}, {rule}, source: WS 1}}\n" for name, rule in rules.items())
    inspection = audit.check((HouseFile("own.yaml", text),), lang="de")
    found = {(f.subject, f.lint) for f in inspection.findings if f.place.startswith("own.yaml")}
    assert found == {(name, name.partition(".")[0]) for name in FAULTY}
    report = laid_out(audit.check_report(inspection, findings_only=True), "text", inspection.say)
    assert "shadowed: unerreichbar, da sound.0 immer zuerst greift." in report


def test_each_fault_in_shipped_sources_and_wording_is_found():
    knowledge = copy.copy(load_knowledge())
    knowledge.catalogue = catalogue = copy.copy(knowledge.catalogue)
    factor = catalogue.factors["shock_factors"]
    catalogue.factors = catalogue.factors | {
        "house_factor": factor._replace(source=replace(factor.source, page=None))
    }
    wording = copy.deepcopy(load_wording())
    wording["rules"]["gone.long_ago"] = wording["rules"].pop("default.shock")
    wording["rules"]["default.starts"]["de"] = "{{ strats }}"
    del wording["checks"]["speed"], wording["names"]["T_KN"]
    assert {(finding.lint, finding.subject) for finding in Linter(knowledge, wording).findings()} >= {
        ("no_source", "house_factor"),
        ("never_read", "house_factor"),
        ("reserved_name", "house_factor"),
        ("no_wording", "default.shock"),
        ("no_wording", "speed"),
        ("no_wording", "T_KN"),
        ("wording_names_unknown", "default.starts"),
        ("wording_unused", "gone.long_ago"),
    }
