"""The JSON Schemas of study.yaml and of profiles."""

import json

import pytest
import yaml
from jsonschema import Draft202012Validator

from orchestration.cli import main
from rwd2cdisc.bundle import ROOT
from rwd2cdisc.study.profile import BUILT_IN
from rwd2cdisc.study.schemas import profile_schema, study_schema

EXAMPLES = sorted((ROOT / "examples").glob("*/*.yaml"))


class AsAnEditorReads(yaml.SafeLoader):
    """YAML 1.2, in which `on` and 2024-01-15 are text."""


AsAnEditorReads.yaml_implicit_resolvers = {
    first: [(tag, form) for tag, form in resolvers if not tag.endswith("timestamp") and not (tag.endswith("bool") and first not in "tf")]
    for first, resolvers in yaml.SafeLoader.yaml_implicit_resolvers.items()
}  # fmt: skip


def faults(schema, text):
    data = json.loads(json.dumps(yaml.load(text, AsAnEditorReads)))
    return [each.message for each in Draft202012Validator(schema).iter_errors(data)]


def test_every_example_and_built_in_profile_fits_its_schema():
    study, profile = study_schema(), profile_schema()
    found = {
        path.name: faults(study if path in EXAMPLES and "profile" not in path.name else profile, path.read_text())
        for path in (*EXAMPLES, *BUILT_IN.values())
    }
    assert {name: each[0][:300] for name, each in found.items() if each} == {}


@pytest.mark.parametrize(
    "output",
    [
        "{to: conditions, fields: {person_id: id, dose: x}}",
        "{to: conditions, fields: {code: x}}",
        "{to: diagnoses, fields: {person_id: id}}",
        "{to: conditions, wen: x, fields: {person_id: id}}",
        "{to: conditions, fields: {person_id: {colum: id}}}",
    ],
)
def test_an_editor_is_told_of_a_wrong_key(output):
    assert faults(profile_schema(), "tables: {t: {gives: [{to: conditions, fields: {person_id: id}}]}}") == []
    assert faults(profile_schema(), f"tables: {{t: {{gives: [{output}]}}}}")


def keys_in(node):
    if isinstance(node, dict):
        yield from node["properties"].items() if "additionalProperties" in node and "properties" in node else ()
    for child in node.values() if isinstance(node, dict) else node if isinstance(node, list) else ():
        yield from keys_in(child)


def test_every_key_has_a_description():
    keys = [*keys_in(study_schema()), *keys_in(profile_schema())]
    assert len(keys) > 300
    assert [name for name, each in keys if not each.get("description")] == []


def test_init_names_the_schemas_that_it_writes_and_its_files_fit_them(study, capsys):
    study.write("data/dx.csv", "MRN,ICD10,Date\n1,I10,2021-01-01\n")
    assert main(["init", str(study.folder), str(study.folder / "data")]) == 0
    assert "s  Drafted a profile for data" in capsys.readouterr().out
    for name in ("study.yaml", "data.profile.yaml"):
        text = (study.folder / name).read_text()
        schema = text.splitlines()[0].removeprefix("# yaml-language-server: $schema=")
        assert faults(json.loads((study.folder / schema).read_text()), text) == []
