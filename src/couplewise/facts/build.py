"""Checks the files of facts/ and compiles them to look-up tables. Runs only when they have changed."""

from pathlib import Path
from typing import Any, TypeVar

import pint

from couplewise.errors import KnowledgeError, did_you_mean
from couplewise.facts import schema
from couplewise.facts.spelling import folded, stem, unit_form, word_form, words
from couplewise.folders import yaml_files
from couplewise.yamlfile import YamlFile

T = TypeVar("T")
_KEY_REFERENCES = ("not_above", "expected_below", "range_start", "multiple_for")


def build_vocabulary(folder: Path) -> dict[str, Any]:
    common = YamlFile(folder / "words.yaml").checked(schema.WordsFile)
    files = [YamlFile(path) for path in yaml_files(folder / "vocabulary")]
    checked = [(file, file.checked(schema.VocabularyFile)) for file in files]
    registry: Any = pint.UnitRegistry()
    quantities: dict[str, Any] = {}
    keys: dict[str, schema.KeyEntry] = {}
    places: dict[str, str] = {}
    for file, content in checked:
        for name, quantity in content.quantities.items():
            place = file.place("quantities", name)
            _enter(quantities, name, _quantity(quantity, registry, place), place)
        for name, key in content.keys.items():
            places[name] = file.place("keys", name)
            _enter(keys, name, key, places[name])
    required: dict[str, list[dict[str, Any]]] = {}
    for file, content in checked:
        for name, more in content.more_choices.items():
            _refer(name, keys, file.place("more_choices", name))
            choices = keys[name].choices = keys[name].choices or {}
            choices.update({word: choices.get(word, []) + others for word, others in more.items()})
        for product, ways in content.required.items():
            _refer(product, keys["product"].choices or {}, file.place("required", product))
            for name in (name for way in ways for name in way.keys):
                _refer(name, keys, file.place("required", product))
            required.setdefault(product, []).extend(way.model_dump() for way in ways)
    key_names: dict[str, str] = {}
    for name, key in keys.items():
        _refer(key.quantity, quantities, places[name])
        for choice in key.severity if isinstance(key.severity, list) else ():
            _refer(choice, key.choices or {}, places[name])
        for product in (*key.products, *key.severity_for):
            _refer(product, keys["product"].choices or {}, places[name])
        for other in filter(None, (getattr(key, field) for field in _KEY_REFERENCES)):
            _refer(other, keys, places[name])
        for alias in (name, *key.aliases):
            _enter(key_names, word_form(alias), name, places[name])
    return {
        "quantities": quantities,
        "keys": {name: _key(key, common.none, places[name]) for name, key in keys.items()},
        "key_names": key_names,
        "flags": {word_form(word): word in common.yes for word in common.yes + common.no},
        "blanks": [folded(word) for word in common.blank],
        "default_product": common.default_product,
        "required": required,
        "applications": _applications(YamlFile(folder / "applications.yaml"), keys["application_tags"]),
        "frames": YamlFile(folder / "motor_frames.yaml").checked(schema.FramesFile).model_dump(),
    }


def _enter(table: dict[str, T], name: str, meaning: T, place: str) -> None:
    if table.setdefault(name, meaning) != meaning:
        raise KnowledgeError("already has another meaning", value=name, place=place)


def _refer(name: str, known: dict[str, Any], place: str) -> None:
    if name not in known:
        raise KnowledgeError("unknown name", value=name, place=place, mend=did_you_mean(name, known))


def _quantity(entry: schema.QuantityEntry, registry: Any, place: str) -> dict[str, Any]:
    if not entry.units:
        raise KnowledgeError("a quantity needs a unit", place=place)
    base = next(iter(entry.units))
    units: dict[str, Any] = {}
    spellings: dict[str, str] = {}
    for name, unit in entry.units.items():
        try:
            zero, one = (registry.Quantity(x, unit.pint).m_as(entry.units[base].pint) for x in (0.0, 1.0))
        except (pint.PintError, ValueError, TypeError) as error:
            raise KnowledgeError(str(error), key=name, place=place) from None
        units[name] = {"factor": (one - zero) * unit.times, "offset": zero, "fractions": unit.fractions}
        for form in map(unit_form, (name, *unit.spellings)):
            _enter(spellings, form if unit.exact_case else form.casefold(), name, place)
    for name in filter(None, (entry.us, entry.bare_fractions, *(marker.unit for marker in entry.markers))):
        _refer(name, units, place)
    return {
        "base": base,
        "units": units,
        "spellings": spellings,
        "unclear": entry.unclear,
        "markers": {
            spelling.casefold(): marker.model_dump(exclude={"spellings"})
            for marker in entry.markers
            for spelling in marker.spellings
        },
        "us": entry.us,
        "bare_fractions": entry.bare_fractions,
    }


def _key(key: schema.KeyEntry, none: list[str], place: str) -> dict[str, Any]:
    if key.settable and (key.type in ("choice", "choices")) != bool(key.choices):
        raise KnowledgeError("`choices` belongs to the types choice and choices, which need it", place=place)
    synonyms: dict[str, str | None] = {}
    for choice, others in (key.choices or {}).items():
        for word in (choice, *others):
            for prefix in ("", *key.prefixes):
                for suffix in ("", *key.suffixes):
                    _enter(synonyms, word_form(f"{prefix} {word} {suffix}"), choice, place)
    for word in key.none + (none if key.type == "choices" or key.none else []):
        _enter(synonyms, word_form(word), None, place)
    compiled = key.model_dump(exclude={"prefixes", "suffixes", "none"})
    return compiled | {"choices": list(key.choices) if key.choices else None, "synonyms": synonyms}


def _applications(file: YamlFile, tags: schema.KeyEntry) -> dict[str, Any]:
    content = file.checked(schema.ApplicationsFile)
    phrases: dict[str, list[tuple[list[str], str]]] = {}
    whole_texts: dict[str, list[str]] = {}
    all_stems: set[str] = set()
    for name, entry in content.applications.items():
        for tag in entry.tags:
            _refer(tag, tags.choices or {}, file.place("applications", name))
        for phrase in entry.en + entry.de + entry.alone:
            stems = [stem(word) for word in words(phrase)]
            if not stems:
                raise KnowledgeError("an empty phrase", key=name, place=file.place("applications", name))
            if name not in whole_texts.setdefault(stem("".join(words(phrase))), []):
                whole_texts[stem("".join(words(phrase)))].append(name)
            if phrase not in entry.alone:
                phrases.setdefault(stems[0], []).append((stems, name))
                all_stems.update(stems)
    entries = content.applications
    return {
        "entries": {name: entry.model_dump(exclude={"en", "de", "alone"}) for name, entry in entries.items()},
        "phrases": phrases,
        "whole_texts": whole_texts,
        "stems": sorted(all_stems),
        "neutral": [stem(word) for phrase in content.neutral for word in words(phrase)],
        "links": [stem(word) for phrase in content.links for word in words(phrase)],
        "words": sorted({word for e in entries.values() if not e.qualifier for word in e.en + e.de}),
    }
