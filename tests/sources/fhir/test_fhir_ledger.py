import json
import random

import pytest
from fhir import US_CORE, about, bundle, coded, condition, patient, race

from rwd2cdisc.errors import InputError
from rwd2cdisc.sources.fhir.field_use import knowledge, owners, shapes, use_of
from rwd2cdisc.sources.fhir.paths import JsonPath
from rwd2cdisc.sources.fhir.releases import signs_among

OWN = "http://example.org/frailty"
ABSENT = "http://hl7.org/fhir/StructureDefinition/data-absent-reason"


def random_object(rng, depth=0):
    def value():
        if depth > 2 or rng.random() < 0.5:
            return rng.choice([None, "", [], {}, 0, False, 'a":"', "x\\", ["a", "b"]])
        return random_object(rng, depth + 1)

    return {f"k{key}": value() for key in rng.sample(range(4), rng.randrange(4))}


def filled(value, path=""):
    if isinstance(value, dict):
        return {each for key, inner in value.items() for each in filled(inner, f"{path}.{key}")}
    return set() if value in (None, "", []) else {path[1:]}


RANDOM = [random_object(random.Random(seed)) | {"resourceType": "Basic"} for seed in range(200)]


def output(name, kind, count=None):
    return {"type": kind, "url": f"https://example.org/files/{name}?token=secret", "count": count}


@pytest.fixture(scope="module")
def ingested(shared_study):
    photo = {"url": "http://example.org/photo"}
    drug = {"resourceType": "Medication", "id": "m", "code": {"text": "Aspirin"}, "colour": "red"}
    resources = [
        patient("a", extension=[race("2106-3"), {"url": OWN, "valueInteger": 4}], gender="", photo=[photo]),
        patient("b", gender="male", _birthDate={"extension": [{"url": ABSENT}]}, name=[{"family": "F"}] * 2),
        patient("c", name=[{"family": "F", "nickname": "N"}], address=[{"extension": [{"url": OWN}]}]),
        about("a", "MedicationRequest", contained=[drug, {"resourceType": "Practitioner", "id": "p"}]),
        bundle({"fullUrl": "urn:uuid:1", "resource": condition("a"), "search": {"mode": "match"}}),
        about("a", "CarePlan"),
        about("a", "Horoscope"),
        *RANDOM,
    ]
    listed = [
        output("Patient.ndjson", "Patient", 2),
        output("1f3a", "Condition", 1),
        output("77b0", "Condition", 1),
        output("Observation.ndjson", "Observation"),
        output("9c2e", "Procedure"),
    ]
    shared_study.write("bulk/manifest.json", json.dumps({"transactionTime": "2024", "output": listed}, indent=1))
    shared_study.write("bulk/Patient.ndjson", json.dumps(patient("a")))
    shared_study.write("bulk/renamed.ndjson", f"{json.dumps(condition('a'))}\n" * 2)
    shared_study.write("bulk/Procedure.000.ndjson", json.dumps(about("a", "Procedure")))
    shared_study.write("bulk/Encounter.ndjson", "\n")
    shared_study.write("bulk/none.json", json.dumps(bundle()))
    shared_study.write("bulk/log.ndjson", '{"exportId": "1", "eventId": "kickoff"}')
    shared_study.write("bulk/other.ndjson", '{"a": 1}\n{"a": 2}')
    return shared_study.source("bulk", "fhir").fhir(resources).ingest()


@pytest.fixture(scope="module")
def ledger(ingested):
    rows = ingested.rows("select kind, field, records, use from raw.field_use where source = 'ehr'")
    return {(kind, field): (records, use) for kind, field, records, use in rows}


@pytest.mark.parametrize(
    ("kind", "field", "records", "use"),
    [
        ("Patient", "gender", 1, "read"),
        ("Patient", "name.family", 2, "ignored"),
        ("Patient", "photo.url", 1, "ignored"),
        ("Patient", "name.nickname", 1, "unread"),
        ("Patient", f"extension({US_CORE}race)", 1, "read"),
        ("Patient", f"extension({OWN})", 1, "unread"),
        ("Patient", f"address.extension({OWN})", 1, "unread"),
        ("Patient", f"_birthDate.extension({ABSENT})", 1, "ignored"),
        ("MedicationRequest", "contained(Medication).code.text", 1, "read"),
        ("MedicationRequest", "contained(Medication).colour", 1, "unread"),
        ("MedicationRequest", "contained(Practitioner).id", 1, "ignored"),
        ("Condition", "fullUrl", 1, "read"),
        ("Condition", "search.mode", 1, "ignored"),
        ("Condition", "code.text", 1, "read"),
        ("CarePlan", "subject.reference", 1, "ignored"),
        ("Horoscope", "subject.reference", 1, "unread"),
    ],
)
def test_a_filled_path_has_its_count_of_records_and_its_use(ledger, kind, field, records, use):
    assert ledger[kind, field] == (records, use)


def test_any_records_are_counted_under_exactly_the_paths_that_they_fill(ledger):
    paths = [filled(each) for each in RANDOM]
    wanted = {path: sum(path in each for each in paths) for path in set().union(*paths)}
    assert {field: records for (kind, field), (records, _) in ledger.items() if kind == "Basic"} == wanted


def plain_values(owner, steps=()):
    for name, _, type in (each.partition(":") for each in knowledge("elements")[owner].split()):
        if not type:
            yield (*steps, name)
        elif name != "assigner":
            yield from plain_values(f"{owner}.{name}" if type == "." else type, (*steps, name))


@pytest.mark.parametrize("kind", shapes()["bodies"])
def test_every_element_of_r4_is_read_or_has_a_reason_and_shows_no_other_release(kind):
    # R4 forbids a comparator on the limit of a range.
    paths = [JsonPath(kind, steps) for steps in plain_values(kind) if steps[-2:] not in FORBIDDEN]
    assert [path.name for path in paths if use_of(path)[0] == "unread"] == []
    assert signs_among(paths, 0) == []


FORBIDDEN = {("low", "comparator"), ("high", "comparator")}


def test_each_reason_names_elements_that_r4_has():
    named = [name for group in knowledge("ignored") for name in group.get("elements", "").split() if "*" not in name]
    assert [name for name in named if not owners(name.rpartition(".")[0], (name.rpartition(".")[2],))] == []


def test_a_manifest_shows_what_is_missing_or_cut_short_and_accepts_renamed_files(ingested):
    assert ingested.rows("select rule, file from raw.notes order by all") == [
        ("FILE_EMPTY", "Encounter.ndjson"),
        ("FILE_EMPTY", "none.json"),
        ("FILE_MISSING", "Observation.ndjson"),
        ("FILE_MISSING", "Patient.ndjson"),
    ]


def test_an_exports_own_files_are_meant_and_other_json_is_counted(ingested):
    found = ingested.rows("select file, is_meant, note like '%2 rows' from raw.files where use = 'not read' order by 1")
    assert found == [("log.ndjson", True, False), ("manifest.json", True, False), ("other.ndjson", False, True)]


@pytest.mark.parametrize(
    ("resource", "message"),
    [
        (
            about("p", "ExplanationOfBenefit", item=[{}, {"service": coded("1")}]),
            "STU3.*ExplanationOfBenefit.item.service",
        ),
        (about("p", "Encounter", **{"class": [coded("AMB")]}), "R5.*Encounter.class.coding"),
    ],
    ids=["STU3", "R5"],
)
def test_another_release_is_refused_at_its_first_record(study, resource, message):
    with pytest.raises(InputError, match=f"line 2: this is FHIR {message}"):
        study.fhir([patient("p"), resource, resource]).ingest()
