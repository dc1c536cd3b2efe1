"""Concept sets from tables, from ATLAS and from OMOP's ids."""

import json

import pytest

from rwd2cdisc.errors import InputError

CONCEPTS = "concept_id,vocabulary_id,concept_code,concept_name\n1,SNOMED,11,a\n2,SNOMED,22,b\n3,SNOMED,33,c\n4,ICD10CM,K92.2,d\n5,SNOMED,55,e"
ANCESTORS = "ancestor_concept_id,descendant_concept_id\n1,1\n1,2.0\n1,3\n3,3\n5,5"
LINKS = "concept_id_1,concept_id_2,relationship_id,invalid_reason\n4,2,Maps to,\n5,2,Is a,"


def item(id, **flags):
    return {"concept": {"CONCEPT_ID": id, "STANDARD_CONCEPT": "S"}} | flags


def omop(study, ancestors=ANCESTORS):
    rows = "".join(f"\n{n},{n},{n},2020-01-01" for n in (1, 2, 3, 5))
    study.write("cdm/person.csv", "person_id,gender_concept_id\n1,8507\n2,8507\n3,8507\n5,8507")
    study.write(
        "cdm/condition_occurrence.csv",
        f"condition_occurrence_id,person_id,condition_concept_id,condition_start_date{rows}",
    )
    for name, text in {"concept": CONCEPTS, "concept_ancestor": ancestors, "concept_relationship": LINKS}.items():
        study.write(f"cdm/{name}.csv", text)
    return study.source("cdm", "tables", profile="omop")


def test_each_way_of_listing_finds_its_records(study):
    study.write("atlas.json", json.dumps({"items": [item(1, includeDescendants=True), item(3, isExcluded=True)]}))
    study.write("codes.csv", "Description;Code;System\nBleeding;K92*;ICD-10-CM\nOther;55;SNOMED")
    sets = {
        "atlas": {"file": "atlas.json"},
        "table": {"file": "codes.csv"},
        "alone": {"omop": [1]},
        "below": {"omop": [1], "descendants": True, "except": "alone"},
    }
    omop(study).plain(conditions=["person_id,system,code", "p,ICD10CM,K922"]).build(concept_sets=sets)
    assert dict(
        study.rows(
            "select concept_set, list_sort(list(code) filter (records > 0)) from audit.audit_concept_sets group by 1"
        )
    ) == {
        "atlas": ["11", "22", "K922"],
        "table": ["55", "K922"],
        "alone": ["11"],
        "below": ["22", "33", "K922"],
    }


@pytest.mark.parametrize(
    "ancestors", ["ancestor_concept_id,descendant_concept_id\n", ANCESTORS.replace("\n1,", "\n9,")]
)
def test_descendants_that_no_table_lists_are_an_error(study, ancestors):
    with pytest.raises(InputError, match="descendants of 1, and no CONCEPT_ANCESTOR"):
        omop(study, ancestors).ingest(concept_sets={"s": {"omop": [1], "descendants": True}})


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("a.csv", "code\nK92", 'no column "system"'),
        ("a.csv", "system,code\n,K92", "line 2: give a system"),
        ("a.csv", "system,code\n", "lists no code"),
        ("a.json", "[1]", "no concept set of ATLAS"),
        ("a.json", '{"items": [{"concept": {}}]}', "item 1"),
    ],
)
def test_a_file_that_is_no_concept_set_is_refused(study, name, text, message):
    study.write(name, text)
    with pytest.raises(InputError, match=message):
        omop(study).ingest(concept_sets={"s": {"file": name}})
