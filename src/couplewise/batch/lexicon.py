"""Loads facts/motor_lists.yaml."""

import functools
import re

from couplewise.errors import KnowledgeError
from couplewise.facts import Vocabulary
from couplewise.facts.spelling import folded
from couplewise.folders import ROOT
from couplewise.yamlfile import Strict, YamlFile

PATH = ROOT / "facts" / "motor_lists.yaml"


class Stricter(Strict):
    higher: list[str]
    lower: list[str]
    joined: list[str]
    keeps_other_as: dict[str, str]
    cell_first: list[str]


class Lexicon(Strict):
    headings: dict[str, list[str]]
    with_unit_only: dict[str, list[str]]
    fallbacks: dict[str, list[str]]
    doubtful: list[str]
    units: dict[str, list[str]]
    ticked: list[str]
    fillers: list[str]
    unit_fillers: list[str]
    unit_links: list[str]
    hints: re.Pattern[str]
    stricter: Stricter
    demand_headings: list[re.Pattern[str]]
    harmless_headings: list[re.Pattern[str]]
    service_factor_headings: list[re.Pattern[str]]
    demand_texts: list[re.Pattern[str]]
    totals: list[re.Pattern[str]]
    template: list[str]


def load_lexicon(vocabulary: Vocabulary) -> Lexicon:
    file, lexicon = _read()
    named = {
        section: getattr(lexicon, section)
        for section in ("headings", "with_unit_only", "fallbacks", "units", "ticked", "template")
    }
    named["stricter"] = [name for _, names in lexicon.stricter for name in names]
    for section, names in named.items():
        for name in names:
            if name not in vocabulary.keys:
                raise KnowledgeError("unknown key", value=name, place=file.place(section, name))
    return lexicon


@functools.cache
def _read() -> tuple[YamlFile, Lexicon]:
    file = YamlFile(PATH)
    return file, file.checked(Lexicon)


def mentions(patterns: list[re.Pattern[str]], text: str) -> bool:
    form = folded(text[:2000])
    return any(pattern.search(form) for pattern in patterns)
