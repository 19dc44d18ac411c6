"""Reads and runs the YAML cases in tests/cases/."""

import functools
from pathlib import Path

import couplewise
from couplewise.folders import ROOT, yaml_files
from couplewise.knowledge import load_knowledge
from couplewise.selection.screening import Screening
from couplewise.yamlfile import YamlFile

FOLDER = Path(__file__).parent / "cases"
CASES = {
    f"{path.relative_to(FOLDER).with_suffix('').as_posix()}:{number} {case['name']}": case
    for path in yaml_files(FOLDER)
    for number, case in enumerate(YamlFile(path).data, start=1)
}


def example(name):
    return ROOT / "facts" / "examples" / f"{name}.yaml"


@functools.cache
def run(case_id):
    """The result of a case, and the candidate that it is about."""
    case = CASES[case_id]
    if "example" in case:
        drive, overrides = example(case["example"]), case.get("drive")
    else:
        drive, overrides = case["drive"], None
    if "why" in case:
        result = couplewise.why(drive, case["why"], overrides=overrides)
        return result, result.candidates[0]
    result = couplewise.select(drive, overrides=overrides)
    return result, result.recommended


def fired(result, candidates):
    """The rules that concluded something about the drive or these candidates."""
    drive = Screening(load_knowledge(), result.drive.values).drive
    rules = {*drive.set_by.values(), *(outcome.rule for outcome in drive.outcomes)}
    rules.update(withheld.definition for withheld in result.withheld)
    for candidate in candidates:
        judgement = candidate.trace.judgement
        for subject in (judgement.subject, *judgement.halves):
            while subject:
                rules.update(subject.set_by.values())
                rules.update(
                    o.rule for o in subject.outcomes if o.status != "not_checked" or not o.rule.needs
                )
                subject = subject.parent
    return {rule.id for rule in rules}
