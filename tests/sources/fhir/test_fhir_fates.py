import pytest
from fhir import about, bundle, coded, condition, patient, result

DRUG = {"medicationCodeableConcept": {"text": "Aspirin"}}
SUBMITTED = ("submitted", None)
FATES = {
    "error": (result("p", "2823-3", 4, status="entered-in-error"), "excluded", "STATUS_ERROR"),
    "refuted": (condition("p", verificationStatus=coded("refuted")), "excluded", "STATUS_REFUTED"),
    "provisional": (condition("p", verificationStatus=coded("provisional")), *SUBMITTED),
    "not-done": (about("p", "Procedure", status="not-done", code={"text": "x"}), "excluded", "STATUS_NOT_DONE"),
    "not-taken": (about("p", "MedicationStatement", status="not-taken", **DRUG), "excluded", "STATUS_NOT_DONE"),
    "cancelled": (about("p", "Encounter", status="cancelled"), "excluded", "STATUS_NOT_DONE"),
    "forbidden": (about("p", "MedicationRequest", doNotPerform=True, **DRUG), "excluded", "STATUS_NOT_DONE"),
    "allowed": (about("p", "MedicationRequest", doNotPerform=False, status="stopped", **DRUG), *SUBMITTED),
    "not-given": (
        about("p", "MedicationAdministration", dosage={"method": coded("Not Given")}, **DRUG),
        "excluded",
        "STATUS_NOT_DONE",
    ),
    "proposal": (about("p", "MedicationRequest", intent="proposal", **DRUG), "excluded", "STATUS_NOT_YET"),
    "no-allergy": (about("p", "AllergyIntolerance", code=coded("716186003")), "excluded", "STATUS_NONE_KNOWN"),
    "modified": (condition("p", modifierExtension=[{"url": "urn:negated"}]), "quarantined", "RECORD_MODIFIED"),
    "misshapen": (result("p", "2823-3", 4, effectivePeriod="2020"), "quarantined", "RECORD_MALFORMED"),
    "care-plan": (about("p", "CarePlan"), "unused", "RESOURCE_NOT_READ"),
    "survey": (result("p", "63586-2", 4, "/a", category=[coded("survey")]), "unused", "OBSERVATION_OTHER"),
    "valueless": (about("p", "Observation", code=coded("2823-3")), "unused", "OBSERVATION_EMPTY"),
}


@pytest.fixture(scope="module")
def built(shared_study):
    survey = result("p", "63586-2", 4, "/a", id="survey-twice", category=[coded("survey")])
    return shared_study.fhir(
        [
            *(patient(name) for name in ("p", "versions", "conflict", "copies", "panel")),
            *(resource | {"id": name} for name, (resource, *_) in FATES.items()),
            condition("versions", "Tenth", id="v", meta={"versionId": "10"}),
            condition("versions", "Ninth", id="v", meta={"versionId": "9"}),
            condition("versions", "Voided", id="w", meta={"lastUpdated": "2020-01-01T10:00:00Z"}),
            condition(
                "versions",
                "Voided",
                id="w",
                meta={"lastUpdated": "2020-01-01T06:00:00-05:00"},
                verificationStatus=coded("entered-in-error"),
            ),
            condition("versions", "Deleted", id="d"),
            bundle({"request": {"method": "DELETE", "url": "Condition/d"}}, type="history"),
            condition("conflict", "One", id="same"),
            condition("conflict", "Two", id="same"),
            *[condition("copies", id="copy")] * 2,
            condition("copies", id="another"),
            survey,
            survey,
            about(
                "panel",
                "Observation",
                code=coded("85354-9"),
                component=[{"code": coded("8480-6"), "valueQuantity": {"value": 120}}, {"code": coded("8462-4")}],
            ),
            '{"resourceType": "Condition", "id": "cut',
            '{"id": "not FHIR"}',
        ]
    ).build()


@pytest.mark.parametrize("name", FATES)
def test_a_status_gives_its_fate(built, name):
    assert built.fate(f'"id": "{name}"') == [FATES[name][1:]]


def test_the_latest_version_counts_even_if_it_voids_the_record(built):
    assert built.of("versions", "mh", "mhterm") == [("Tenth",)]
    assert built.fate("Voided") == [("excluded", "VERSION_SUPERSEDED"), ("excluded", "STATUS_ERROR")]
    assert built.fate("Deleted") == [("excluded", "VERSION_DELETED")]


def test_one_id_with_two_contents_keeps_both_with_a_finding(built):
    assert built.of("conflict", "mh", "mhterm, remarks") == [("One", ["ID_CONFLICT"]), ("Two", ["ID_CONFLICT"])]


def test_a_copy_is_traced_to_the_first_ones_row_and_another_id_is_another_event(built):
    assert built.fate('"id": "copy"') == [SUBMITTED, ("merged", "DUPLICATE")]
    assert sorted(built.of("copies", "mh", "records")) == [(1,), (2,)]


def test_a_copy_of_an_unused_record_is_unused(built):
    assert built.fate("survey-twice") == [("unused", "OBSERVATION_OTHER")] * 2


def test_a_component_that_is_left_out_is_logged(built):
    assert built.of("panel", "vs", "vstestcd") == [("SYSBP",)]
    logged = built.rows("select old_value from log where action = 'deletion' and rule = 'OBSERVATION_EMPTY'")
    assert logged == [("component[1]: 8462-4",)]


def test_broken_lines_are_quarantined_with_their_place(built):
    found = built.rows(
        "select rule, locator from records where body like '%\"cut' or body like '%not FHIR%' order by 2"
    )
    last = len((built.folder / "ehr/data.ndjson").read_text().splitlines())
    assert found == [("RECORD_UNREADABLE", f"line {last - 1}"), ("RECORD_NOT_RESOURCE", f"line {last}")]
