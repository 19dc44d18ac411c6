"""JSON Schemas for drive files, rule files, family files and results."""

from typing import Any

from pydantic import TypeAdapter
from pydantic.json_schema import GenerateJsonSchema, JsonSchemaValue

from couplewise.explain.language import Language
from couplewise.facts import FactKey, Vocabulary
from couplewise.kb.schema import FamilyFile
from couplewise.rules.schema import ACTIONS, COMMON, OPTIONS, RuleFile, RuleSpec
from tools.result_form import Result

Schema = dict[str, Any]
DIALECT = GenerateJsonSchema.schema_dialect


class Untitled(GenerateJsonSchema):
    """Leaves out titles and defaults, which would only repeat names or say "empty"."""

    def field_title_should_be_set(self, schema: object) -> bool:
        return False

    def default_schema(self, schema: Any) -> JsonSchemaValue:
        return self.generate_inner(schema["schema"])


def drive_schema(vocabulary: Vocabulary) -> Schema:
    """Keys and choices by their own names. The reader also takes aliases, which would crowd an editor."""
    say = Language(vocabulary)
    keys = {
        key.name: {"description": say.name(key.name) + (f" ({key.unit})" if key.unit else ""), **_value(key)}
        for key in vocabulary.keys.values()
        if key.settable
    }
    settings = {"format": {"const": 1}, "decimal_mark": {"enum": ["point", "comma"]}}
    body = {"type": "object", "properties": keys | settings, "additionalProperties": False}
    return _titled("couplewise drive file", body)


def rules_schema() -> Schema:
    schema = _of(RuleFile | list[RuleSpec])
    rule = schema["$defs"]["RuleSpec"]
    rule["properties"]["source"] = {"anyOf": [rule["properties"]["source"], {"type": "string"}]}
    written = {name: field.alias or name for name, field in RuleSpec.model_fields.items()}
    rule["oneOf"] = [
        {
            "required": [action, *sorted({"value", "penalty"} & OPTIONS[action])],
            "propertyNames": {"enum": sorted(written[name] for name in {action, *COMMON, *OPTIONS[action]})},
        }
        for action in ACTIONS
    ]
    rule["dependentSchemas"] = {"check": {"oneOf": [{"required": ["require"]}, {"required": ["status"]}]}}
    return _titled("couplewise rule file", schema)


def family_schema() -> Schema:
    return _titled("couplewise family file", _of(FamilyFile))


def result_schema(*, closed: bool = False) -> Schema:
    """Open to further fields unless `closed`, since a later release may add some."""
    schema = _of(Result)
    for part in () if closed else (schema, *schema["$defs"].values()):
        part.pop("additionalProperties", None)
    return _titled("couplewise result", schema)


def _of(form: Any) -> Schema:
    return TypeAdapter(form).json_schema(schema_generator=Untitled, union_format="primitive_type_array")


def _titled(title: str, schema: Schema) -> Schema:
    return {"$schema": DIALECT, "title": title} | {k: v for k, v in schema.items() if k != "title"}


def _value(key: FactKey) -> Schema:
    if key.kind == "number":
        lowest = {"exclusiveMinimum": 0} if key.minimum is None else {"minimum": key.minimum}
        highest = {} if key.maximum is None else {"maximum": key.maximum}
        return {"type": ["number", "string", "null"], **lowest, **highest}
    if key.kind == "flag":
        return {"type": ["boolean", "string", "null"], "examples": [True, False]}
    # As examples, the choices are offered without ruling out their synonyms.
    offered = {"examples": list(key.choices)} if key.choices else {}
    if key.kind == "list":
        entry = {"type": ["string", "number"], **offered}
        return {"type": ["array", "string", "number", "null"], "items": entry, **offered}
    return {"type": ["object" if key.kind == "map" else "number", "string", "null"], **offered}
