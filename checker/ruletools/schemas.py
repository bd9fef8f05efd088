"""The published JSON Schemas: of designs, of every sort of rule file, and of reports."""

from typing import Any

from pydantic import BaseModel
from pydantic.json_schema import models_json_schema

from checker.drafts.starter import StarterFile
from checker.reports.model import Report
from checker.rulesets.library import Library
from checker.rulesets.schema import Block, KindFile, Manifest, MeasureFile, StandardFile, TableFile, WordFile
from checker.rulesets.specs import Spec, model_of
from checker.ruletools.design_schema import Schema, design_schema
from checker.ruletools.testing.schema import TestFile

RULE_FILES: dict[str, tuple[type[Spec | BaseModel], ...]] = {
    "standard": (StandardFile,),
    "tables": (TableFile,),
    "manifest": (Manifest,),
    "topic": (Block,),
    "kinds": (KindFile, MeasureFile, WordFile),
    "examples": (TestFile,),
    "properties": (TestFile,),
    "starters": (StarterFile,),
}
_LISTED = (Block, KindFile, MeasureFile, WordFile)
"""A file may hold a list of these."""
_REPEATED: Schema = {"type": "string", "pattern": "[$]"}
"""Text in which `each` replaces a word."""


def schema(name: str, library: Library) -> Schema:
    """`design`, `report`, one of RULE_FILES, or `rules` for any of those."""
    if name == "design":
        body = design_schema(library)
    elif name == "report":
        body = _report()
    else:
        body = _rule_file([x for key, models in RULE_FILES.items() if name in (key, "rules") for x in models])
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", "title": f"standards-checker {name}", **body}


def _rule_file(files: list[type[Spec | BaseModel]]) -> Schema:
    models = [model_of(each) if issubclass(each, Spec) else each for each in files]
    refs, body = models_json_schema([(model, "validation") for model in models])
    forms = [refs[model, "validation"] for model in models]
    if listed := [refs[model, "validation"] for model in models if model in map(model_of, _LISTED)]:
        forms.append({"type": "array", "items": {"anyOf": listed}})
    return {"anyOf": forms, "$defs": {name: _as_typed(each) for name, each in body["$defs"].items()}}


def _as_typed(node: Any) -> Any:
    """A model's schema, widened to what a YAML editor makes of a file that the checker reads as text."""
    if not isinstance(node, dict):
        return node
    node = {key: value for key, value in node.items() if key != "title"}
    for key, value in node.items():
        if key in ("properties", "patternProperties"):
            node[key] = {name: _as_typed(each) for name, each in value.items()}
        elif key in ("anyOf", "prefixItems"):
            node[key] = [_as_typed(each) for each in value]
        elif key in ("items", "additionalProperties"):
            node[key] = _as_typed(value)
    for pattern, value in node.pop("patternProperties", {}).items():
        node |= {"propertyNames": {"pattern": f"{pattern}|[$]"}, "additionalProperties": value}
    if "enum" in node or "pattern" in node:
        return {"anyOf": [node, _REPEATED]}
    if node.get("type") == "boolean":
        return {"anyOf": [node, {"enum": ["yes", "no", "on", "off", "true", "false"]}, _REPEATED]}
    if node.get("type") == "string" and "pattern" not in node:
        node["type"] = ["string", "number", "boolean"]
    return node


def _report() -> Schema:
    refs, body = models_json_schema([(Report, "validation")])
    one = refs[Report, "validation"]
    entries = body["$defs"]["Report"]["properties"]
    several = {
        "description": "The reports of several designs.",
        "type": "object",
        "properties": {
            "format": entries["format"],
            "verdict": entries["verdict"],
            "unusable": {"type": "array", "description": "The designs that could not be checked, and why."},
            "reports": {"type": "array", "items": one},
        },
        "required": ["format", "verdict", "reports"],
        "additionalProperties": False,
    }
    return {"anyOf": [one, several], **body}
