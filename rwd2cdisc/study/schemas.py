"""JSON Schemas of study.yaml and of profiles, by which an editor completes and checks their keys.

They are made from the typed models, and a key's description is the docstring under its field.
"""

import ast
import inspect
import json
import sys
from functools import cache
from itertools import pairwise
from typing import Any

from pydantic import BaseModel
from pydantic.json_schema import GenerateJsonSchema, JsonSchemaValue
from pydantic_core import core_schema

from rwd2cdisc.study.field_meanings import meaning_of
from rwd2cdisc.study.fields import FIELDS
from rwd2cdisc.study.model import Study
from rwd2cdisc.study.profile import BUILT_IN, Profile

STUDY_SCHEMA, PROFILE_SCHEMA = "study.schema.json", "profile.schema.json"
_SCALAR = {"type": ["string", "number", "boolean"]}
"""The files are read as text, while an editor takes 007 for a number."""
_NAMES = {"anyOf": [_SCALAR, {"type": "array", "items": _SCALAR}]}
_SHORT_FORMS: dict[str, dict[str, Any]] = {
    "_from_names": _NAMES,
    "_may_be_a_name": {"type": "string"},
    "_from_shared_names": _NAMES,
    "_span": {"type": ["string", "integer"]},
}
"""What each of these validators accepts beside the model's own form."""


@cache
def _docstrings(module: str) -> dict[tuple[str, str], str]:
    classes = (
        each for each in ast.parse(inspect.getsource(sys.modules[module])).body if isinstance(each, ast.ClassDef)
    )
    return {
        (each.name, field.target.id): " ".join(str(after.value.value).split())
        for each in classes
        for field, after in pairwise(each.body)
        if isinstance(field, ast.AnnAssign) and isinstance(field.target, ast.Name)
        if isinstance(after, ast.Expr) and isinstance(after.value, ast.Constant)
    }


def description_of(model: type[BaseModel], field: str) -> str:
    owners = (each for each in model.__mro__ if each.__module__.startswith("rwd2cdisc."))
    return next(filter(None, (_docstrings(each.__module__).get((each.__name__, field)) for each in owners)), "")


class _AsWritten(GenerateJsonSchema):
    """For the YAML that people write, with its short forms."""

    def field_title_should_be_set(self, schema: object) -> bool:
        return False

    def str_schema(self, schema: core_schema.StringSchema) -> JsonSchemaValue:
        return dict(_SCALAR)

    def tagged_union_schema(self, schema: core_schema.TaggedUnionSchema) -> JsonSchemaValue:
        """A name fits the short form of a block too."""
        return {"anyOf": [self.generate_inner(each) for each in schema["choices"].values()]}

    def function_before_schema(self, schema: core_schema.BeforeValidatorFunctionSchema) -> JsonSchemaValue:
        whole, name = self.generate_inner(schema["schema"]), schema["function"]["function"].__name__
        if name == "as_list":
            return {"anyOf": [whole, _SCALAR]}
        return {"anyOf": [whole, _SHORT_FORMS[name]]} if name in _SHORT_FORMS else whole

    def model_schema(self, schema: core_schema.ModelSchema) -> JsonSchemaValue:
        whole, model = super().model_schema(schema), schema["cls"]
        block = whole
        while "anyOf" in block:
            block = block["anyOf"][0]
        block["additionalProperties"] = whole.pop("additionalProperties", False)
        for name, field in model.model_fields.items():
            (key := block["properties"][field.alias or name])["description"] = description_of(model, name)
            if not _is_plain(field.default):
                key.pop("default", None)
        return whole


def _is_plain(default: object) -> bool:
    return isinstance(default, str | int | float | bool) and default != ""


def _fields_by_entity(source: dict[str, str]) -> list[dict[str, Any]]:
    return [
        {
            "if": {"properties": {"to": {"const": entity}}},
            "then": {
                "properties": {
                    "fields": {
                        "properties": {
                            name: source | {"description": meaning_of(entity, name).whole} for name in names
                        },
                        "required": ["person_id"],
                        "additionalProperties": False,
                    }
                }
            },
        }
        for entity, names in FIELDS.items()
    ]


def _schema(model: type[BaseModel], title: str) -> dict[str, Any]:
    found = model.model_json_schema(schema_generator=_AsWritten)
    return {"$schema": _AsWritten.schema_dialect, **found, "title": title}


def study_schema() -> dict[str, Any]:
    schema = _schema(Study, "A study of rwd2cdisc")
    schema["$defs"]["Source"]["properties"]["profile"]["examples"] = list(BUILT_IN)
    return schema


def profile_schema() -> dict[str, Any]:
    schema = _schema(Profile, "A profile of rwd2cdisc")
    schema["$defs"]["Output"]["allOf"] = _fields_by_entity({"$ref": "#/$defs/FieldSource"})
    return schema


def schema_files() -> dict[str, str]:
    schemas = {STUDY_SCHEMA: study_schema(), PROFILE_SCHEMA: profile_schema()}
    return {name: json.dumps(each, indent=1, ensure_ascii=False) + "\n" for name, each in schemas.items()}


def schema_line(name: str) -> str:
    """The comment by which the YAML language server, and so most editors, find a file's schema."""
    return f"# yaml-language-server: $schema={name}\n"
