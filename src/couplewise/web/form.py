"""The form for a drive, generated from the vocabulary."""

import functools
import re
from collections.abc import Mapping
from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple

from couplewise.errors import InputError
from couplewise.explain.language import Language, capitalised
from couplewise.facts import FactKey, Vocabulary, read_drive, read_value
from couplewise.facts.files import read_file
from couplewise.facts.schema import ApplicationsFile
from couplewise.folders import ROOT, yaml_files
from couplewise.web.address import PRODUCT, Case
from couplewise.web.complaints import Complaint, complaint
from couplewise.yamlfile import YamlFile

FIRST_GROUP = "main"
FLAGS = {"true": True, "false": False}


class Option(NamedTuple):
    value: str
    label: str
    is_chosen: bool


@dataclass(frozen=True)
class Control:
    name: str
    label: str
    kind: str  # text, menu or boxes
    text: str
    hint: str  # the unit of a bare number, or an example
    suggestions: str  # the list that completes it
    is_short: bool
    options: list[Option]
    error: Complaint | None


@dataclass(frozen=True)
class Group:
    name: str
    title: str
    controls: list[Control]

    @property
    def filled(self) -> int:
        return sum(bool(control.text) for control in self.controls)

    @property
    def paired(self) -> set[str]:
        """The short fields that share a line with a neighbour."""
        runs = (list(run) for is_short, run in groupby(self.controls, lambda c: c.is_short) if is_short)
        return {control.name for run in runs for control in run[: len(run) // 2 * 2]}

    @property
    def has_error(self) -> bool:
        return any(control.error for control in self.controls)


class Example(NamedTuple):
    name: str
    case: Case


def product_of(case: Case, vocabulary: Vocabulary) -> str:
    try:
        chosen = read_value(vocabulary.keys[PRODUCT], case.facts.get(PRODUCT), vocabulary).value
    except InputError:
        chosen = None
    return str(chosen or vocabulary.default_product)


def for_product(case: Case, product: str, vocabulary: Vocabulary) -> Case:
    """The facts that another product also asks for."""
    keys = (vocabulary.keys[name] for name in case.facts if name in vocabulary.keys and name != PRODUCT)
    kept = {k.name: case.facts[k.name] for k in keys if _is_for(k, product) and k.type != "designations"}
    return Case(kept if product == vocabulary.default_product else {PRODUCT: product, **kept})


def groups(case: Case, errors: Mapping[str, InputError], say: Language) -> list[Group]:
    """The facts of the chosen product, and any other that the address holds."""
    vocabulary = say.vocabulary
    product = product_of(case, vocabulary)
    needed = [name for way in vocabulary.untagged_ways(product) for name in way]
    keys = [
        key
        for key in vocabulary.keys.values()
        if key.settable and key.name != PRODUCT and (_is_for(key, product) or key.name in case.facts)
    ]

    def place(key: FactKey) -> tuple[int, int]:
        if key.name in needed:
            return 0, needed.index(key.name)
        return 1, {"application": 0, "text": 2}.get(key.type, 1)

    grouped: dict[str, list[Control]] = {name: [] for name in (FIRST_GROUP, *_group_order(vocabulary))}
    for key in sorted(keys, key=place):
        group = FIRST_GROUP if key.name in needed else key.group
        grouped[group].append(control(key, say, case.facts.get(key.name, ""), errors.get(key.name)))
    return [Group(name, say.word("groups", name), controls) for name, controls in grouped.items() if controls]


def control(key: FactKey, say: Language, text: str = "", error: InputError | None = None) -> Control:
    kind = {"flag": "menu", "choice": "menu", "choices": "boxes"}.get(key.type, "text")
    return Control(
        name=key.name,
        label=say.name(key.name),
        kind=kind,
        text=text,
        hint=say.worded("hints", key.name) or _unit_hint(key, say),
        suggestions=key.type if key.type in ("application", "designations") else "",
        is_short=key.kind == "number" and not error,
        options=[] if kind == "text" else _options(key, text, say),
        error=complaint(error, say) if error else None,
    )


def faults(case: Case, first: InputError, vocabulary: Vocabulary) -> dict[str, InputError]:
    """Every bad field at once, although reading a drive stops at the first."""
    found = {first.key or "": first}
    while (rest := case.without(found)) != case:
        case = rest
        try:
            read_drive(dict(case.facts), vocabulary)
        except InputError as error:
            if error.key and error.key in case.facts:
                found[error.key] = error
    return found


@functools.cache
def examples() -> list[Example]:
    def typed(value: object) -> str:
        return ", ".join(map(str, value)) if isinstance(value, list) else str(value)

    return [
        Example(path.stem, Case({str(entry.key): typed(entry.value) for entry in read_file(path)}))
        for path in sorted(yaml_files(ROOT / "facts" / "examples"), key=lambda path: path.stem)
    ]


@functools.cache
def applications(lang: str) -> list[str]:
    entries = YamlFile(ROOT / "facts" / "applications.yaml").checked(ApplicationsFile).applications.values()
    words = {word for entry in entries if not entry.qualifier for word in getattr(entry, lang)}
    return sorted(words, key=str.casefold)


def _unit_hint(key: FactKey, say: Language) -> str:
    if key.kind == "map":  # its bare numbers keep the base unit
        return f"1: 120 {key.unit or ''}; 2: 80 {key.unit or ''}"
    return say.spelled(say.unit(key.unit))


def _is_for(key: FactKey, product: str) -> bool:
    return not key.products or product in key.products


def _group_order(vocabulary: Vocabulary) -> list[str]:
    """That of the default product's keys."""
    keys = sorted(vocabulary.keys.values(), key=lambda key: not _is_for(key, vocabulary.default_product))
    return list(dict.fromkeys(key.group for key in keys))


def _options(key: FactKey, text: str, say: Language) -> list[Option]:
    """Words that cannot be read stay on offer as typed, so that nothing is lost."""
    offered: Mapping[str, object] = FLAGS if key.type == "flag" else {c: c for c in key.choices or ()}
    try:
        read = read_value(key, text, say.vocabulary).value
        meant: list[object] = list(read) if isinstance(read, tuple) else [read]
        unread = []
    except InputError:
        typed = [word.strip() for word in re.split("[,;]", text)] if key.kind == "list" else [text]
        meant, unread = list(typed), [word for word in typed if word and word not in offered]
    options = [Option(word, capitalised(say.value(v)), v in meant) for word, v in offered.items()]
    return options + [Option(word, word, True) for word in unread]
