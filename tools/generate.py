"""Writes the files that follow from the vocabulary and the models."""

from couplewise.explain.render import as_json
from couplewise.facts import load_vocabulary
from couplewise.folders import ROOT
from tools import schemas
from tools.fact_reference import fact_reference


def generated() -> dict[str, str]:
    """Content by path in the checkout."""
    vocabulary = load_vocabulary()
    return {
        "schemas/drive.schema.json": as_json(schemas.drive_schema(vocabulary)),
        "schemas/rules.schema.json": as_json(schemas.rules_schema()),
        "schemas/family.schema.json": as_json(schemas.family_schema()),
        "schemas/result.schema.json": as_json(schemas.result_schema()),
        "docs/facts.md": fact_reference(vocabulary),
    }


if __name__ == "__main__":
    for path, content in generated().items():
        (ROOT / path).write_text(content, encoding="utf-8")
