"""Reads and checks the kb/ folder, and gives it as plain data for the cache."""

import json
from pathlib import Path
from typing import Any

from couplewise.errors import KnowledgeError, did_you_mean
from couplewise.folders import yaml_files
from couplewise.kb.catalogue import KEYS, storable
from couplewise.kb.compose import Composer, field_levels
from couplewise.kb.envelope import envelope
from couplewise.kb.schema import DocumentSpec, FactorSpec, FamilyFile, FieldSpec, TableSpec, TypeSpec
from couplewise.kb.tables import KINDS, Tables
from couplewise.yamlfile import YamlFile

Parts = list[tuple[YamlFile, FamilyFile]]
Documents = dict[str, dict[str, str]]
ENVELOPE = "limits of the family"


def build_catalogue(folder: Path) -> dict[str, Any]:
    listed = YamlFile(folder / "documents.yaml").checked(dict[str, DocumentSpec])
    documents = {name: document.model_dump() for name, document in listed.items()}
    fields = YamlFile(folder / "fields.yaml").checked(dict[str, FieldSpec])
    families: list[Parts] = []
    for family_folder in sorted(path for path in folder.glob("families/*") if yaml_files(path)):
        files = [YamlFile(path) for path in yaml_files(family_folder)]
        families.append([(file, file.checked(FamilyFile)) for file in files])
        for file, part in families[-1]:
            _declare(part.fields, fields, file)
    built = [_build_family(parts, fields, documents) for parts in families]
    built.sort(key=lambda family: (int(str(family["source"]["page"]).split("-")[0]), family["name"]))
    return {
        "documents": documents,
        "fields": {name: declared.model_dump() for name, declared in fields.items()},
        "factors": _build_factors(folder / "factors", fields, documents),
        "spellings": YamlFile(folder / "spellings.yaml").checked(dict[str, str]),
        "families": built,
    }


def _declare(own: dict[str, FieldSpec], fields: dict[str, FieldSpec], file: YamlFile) -> None:
    for name, declared in own.items():
        if name in (*KEYS, "hub", "family") or fields.setdefault(name, declared) != declared:
            raise KnowledgeError(
                "declared elsewhere in another way", key=name, place=file.place("fields", name)
            )


def _build_factors(folder: Path, fields: dict[str, FieldSpec], documents: Documents) -> dict[str, Any]:
    factors: dict[str, Any] = {}
    for file in map(YamlFile, yaml_files(folder)):
        for name, factor in file.checked(dict[str, FactorSpec]).items():
            if name in factors or name in fields:
                raise KnowledgeError("the name is taken", key=name, place=file.place(name))
            factors[name] = {
                "kind": next(
                    (kind for kind, types in KINDS.items() if type(factor.value) in types), "number"
                ),
                "unit": factor.unit,
                "over": factor.over,
                "value": storable(factor.value),
                "source": factor.source.resolved(documents, file.place(name, "source")),
            }
    return factors


def _build_family(parts: Parts, fields: dict[str, FieldSpec], documents: Documents) -> dict[str, Any]:
    head_file, head = next(((file, part) for file, part in parts if part.family and part.source), parts[0])
    if not (head.family and head.source and head.source.page):
        raise KnowledgeError(
            "one file of a family needs `family` and a `source` with a page", place=head_file.name
        )
    tables = Tables([str(size) for _, part in parts for size in part.sizes], fields)
    sources = {}
    for file, part in parts:
        for name, table in part.tables.items():
            tables.add(name, table, file)
            sources[name] = table.source.resolved(documents, file.place("tables", name, "source"))
    errata = _attach_errata(parts, tables)
    composer = Composer(head.family, tables)
    types: dict[str, dict[str, Any]] = {}
    specs = _type_specs(parts)

    def compose(names: list[str]) -> None:
        for name in names:
            spec, place = specs[name]
            types[name] = composer.compose(name, spec, place)
            types[name]["source"] = spec.source.resolved(documents, place)

    compose([name for name, (spec, _) in specs.items() if spec.range])
    if named_only := [name for name in specs if name not in types]:
        limits = envelope(types.values(), tables.rows)
        table = TableSpec.model_validate(
            {
                "source": {"page": head.source.page, "basis": "policy"},
                "where": {"type": named_only},
                "values": {name: value for name, value in limits.items() if name in fields},
            }
        )
        tables.add(ENVELOPE, table, head_file)
        sources[ENVELOPE] = table.source.resolved(documents, head_file.name)
        compose(named_only)
    names = _names(head.family, types, tables)
    for rows in tables.by_table.values():
        if not any(row.number in composer.used for row in rows) and any(row.values for row in rows):
            raise KnowledgeError("the table fits no candidate", key=rows[0].table, place=rows[0].place)
    body = {
        "sources": sources,
        "rows": [row.stored() for row in tables.rows],
        "errata": errata,
        "types": list(types.values()),
    }
    return {
        "name": head.family,
        "product": head.product or "coupling",
        "source": head.source.resolved(documents, head_file.place("source")),
        "names": names,
        "aliases": _aliases(parts, names),
        "order_options": [word.lower() for _, part in parts for word in part.order_options],
        "levels": field_levels(tables.rows, composer.varying_by_hub),
        # Kept as text, so that a selection parses only the families it looks at.
        "body": json.dumps(body, separators=(",", ":")),
    }


def _type_specs(parts: Parts) -> dict[str, tuple[TypeSpec, str]]:
    specs: dict[str, tuple[TypeSpec, str]] = {}
    for file, part in parts:
        for name, spec in part.types.items():
            place = file.place("types", name)
            if str(name) in specs:
                raise KnowledgeError("another type has this name", key=str(name), place=place)
            specs[str(name)] = spec, place
    return specs


def _attach_errata(parts: Parts, tables: Tables) -> list[dict[str, Any]]:
    errata: list[dict[str, Any]] = []
    for file, part in parts:
        for index, erratum in enumerate(part.errata):
            tables.attach(len(errata), erratum, file.place("errata", index))
            printed = None if erratum.printed is None else str(erratum.printed)
            reason = erratum.reason
            errata.append(
                {"printed": printed, "basis": erratum.basis, "reason": reason.en, "reason_de": reason.de}
            )
    return errata


def _names(family: str, types: dict[str, dict[str, Any]], tables: Tables) -> dict[str, list[str]]:
    """The names that each key takes among the candidates. A row may use no other, or it would be lost."""
    items = [item for built in types.values() for item in built["items"]]
    names = {"family": [family], "type": list(types)}
    for index, key in enumerate(KEYS[1:]):
        names[key] = list(dict.fromkeys(keys[index] for keys, _, _ in items if keys[index]))
    names["hub"] = list(dict.fromkeys(hub for _, _, hubs in items for hub in hubs))
    names["size"] = list(dict.fromkeys(tables.sizes + names["size"]))
    for row in tables.rows:
        for key, spelled in row.keys.items():
            for name in set(spelled) - set(names[key]):
                mend = did_you_mean(name, names[key])
                raise KnowledgeError("no candidate has it", key=key, value=name, place=row.place, mend=mend)
    return names


def _aliases(parts: Parts, names: dict[str, list[str]]) -> list[tuple[str, str, str]]:
    aliases = []
    for file, part in parts:
        for key, by_name in part.aliases.items():
            for name, spellings in by_name.items():
                if str(name) not in names[key]:
                    place = file.place("aliases", key, name)
                    raise KnowledgeError("no candidate has it", key=key, value=name, place=place)
                aliases += [(str(key), str(name), str(spelling)) for spelling in spellings]
    return aliases
