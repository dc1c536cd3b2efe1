import pytest
from fhir import about, bundle, coded, condition, patient

MRN = {"system": "urn:example:mrn", "value": "77"}
SUBJECTS = {
    "relative": ({"reference": "Patient/a"}, "a"),
    "absolute": ({"reference": "https://ehr.example/fhir/Patient/a"}, "a"),
    "versioned": ({"reference": "Patient/a/_history/2"}, "a"),
    "uuid": ({"reference": "urn:uuid:1234"}, "b"),
    "conditional": ({"reference": "Patient?identifier=urn:example:mrn|77"}, "a"),
    "escaped": ({"reference": "Patient?identifier=urn%3Aexample%3Amrn%7C77"}, "a"),
    "logical": ({"identifier": MRN}, "a"),
    "replaced": ({"reference": "Patient/old"}, "a"),
    "own server": ({"reference": "https://one.example/Patient/c"}, "c"),
    "other server": ({"reference": "https://two.example/Patient/c"}, None),
    "ambiguous": ({"reference": "Patient?identifier=twin"}, None),
    "group": ({"reference": "Group/a"}, None),
    "unknown": ({"reference": "Patient/nobody"}, None),
    "display only": ({"display": "a"}, None),
}


def own_bundle(gender, text):
    """Some generators give every Bundle's patient the same address."""
    person = {"fullUrl": "urn:uuid:same", "resource": {"resourceType": "Patient", "gender": gender}}
    return bundle(person, condition("", text, subject={"reference": "urn:uuid:same"}))


def export(id, born, gender, given):
    person = patient(id, birthDate=born, gender=gender, name=[{"given": [given]}])
    return bundle(person, condition(id, f"{id} {born}", id="1"))


@pytest.fixture(scope="module")
def built(shared_study):
    salt, sugar = ({"resourceType": "Medication", "id": name, "code": {"text": name}} for name in ("Salt", "Sugar"))
    mixture = [{"itemReference": {"reference": f"Medication/{name}"}} for name in ("Sugar", "Salt")]
    return shared_study.fhir(
        [
            patient("a", identifier=[MRN]),
            patient("old", link=[{"type": "replaced-by", "other": {"reference": "Patient/a"}}]),
            patient("t1", identifier=[{"value": "twin"}]),
            patient("t2", identifier=[{"value": "twin"}]),
            bundle(
                {"fullUrl": "urn:uuid:1234", "resource": patient("b")},
                {"fullUrl": "https://one.example/Patient/c", "resource": patient("c")},
            ),
            export("one", "1950-01-02", "male", "Quill"),
            export("one", "1980-03-04", "female", "Ysolde"),
            export("fixed", "1950-01-02", "male", "Quill"),
            export("fixed", "1950-02-01", "male", "Quill"),
            own_bundle("male", "His"),
            own_bundle("female", "Hers"),
            *(condition("", name, subject=link) for name, (link, _) in SUBJECTS.items()),
            condition("", "contained", subject={"reference": "#p"}, contained=[patient("p", identifier=[MRN])]),
            about("t1", "Encounter", id="visit", period={"start": "2020-05-06"}),
            condition("t1", "own visit", encounter={"reference": "Encounter/visit"}),
            condition("t2", "other's visit", encounter={"reference": "Encounter/visit"}),
            salt,
            sugar,
            {"resourceType": "Medication", "id": "mix", "ingredient": mixture},
            {"resourceType": "Medication", "id": "idle", "code": {"text": "Idle"}},
            about("b", "MedicationRequest", medicationReference={"reference": "Medication/mix"}),
            about("b", "MedicationRequest", id="lost", medicationReference={"reference": "Medication/gone"}),
            {
                "resourceType": "DiagnosticReport",
                "contained": [about("c", "Observation", id="o", code=coded("2823-3"), valueString="4.1")],
            },
        ]
    ).build()


@pytest.mark.parametrize("name", SUBJECTS)
def test_a_reference_leads_to_its_person_or_to_quarantine(built, name):
    subject = SUBJECTS[name][1]
    assert built.rows("select usubjid from sdtm.mh where mhterm = ?", name) == ([(f"T-{subject}",)] if subject else [])
    assert built.fate(f'"text": "{name}"') == [("submitted", None) if subject else ("quarantined", "PERSON_UNKNOWN")]


def test_a_replaced_patient_is_no_subject_of_its_own(built):
    assert built.of("old", "dm", "subjid") == []
    assert built.fate('"replaced-by"') == [("merged", "PERSON_REPEATED")]


def test_a_contained_patient_is_found_by_its_identifier(built):
    assert built.rows("select usubjid from sdtm.mh where mhterm = 'contained'") == [("T-a",)]


def test_an_address_that_bundles_reuse_stays_within_each(built):
    found = built.rows("select mhterm, sex from sdtm.mh join sdtm.dm using (usubjid) where mhterm in ('His', 'Hers')")
    assert sorted(found) == [("Hers", "F"), ("His", "M")]


def test_only_the_persons_own_encounter_lends_its_date_and_never_as_the_onset(built):
    assert built.of("t1", "mh", "mhdtc, mhstdtc") == [("2020-05-06", None)]
    assert built.of("t2", "mh", "mhdtc, mhstdtc") == [(None, None)]


def test_a_mixture_is_named_by_its_ingredients_which_are_then_submitted(built):
    assert built.of("b", "cm", "cmtrt") == [("Sugar + Salt",)]
    assert built.fate('"id": "Salt"') == [("submitted", None)]
    assert built.fate('"id": "idle"') == [("unused", "RESOURCE_NOT_REFERENCED")]


def test_an_order_for_a_missing_medication_is_excluded_not_named_by_its_id(built):
    assert built.fate('"id": "lost"') == [("excluded", "TOPIC_MISSING")]


def test_results_contained_in_a_report_are_read(built):
    assert built.of("c", "lb", "lbtestcd, lborres") == [("K", "4.1")]


def test_bundles_that_give_one_id_to_two_people_make_two_subjects(built):
    found = built.rows(
        "select mhterm, sex, brthdtc from sdtm.mh join sdtm.dm using (usubjid) where subjid like 'one-%' order by 1"
    )
    assert found == [("one 1950-01-02", "M", "1950-01-02"), ("one 1980-03-04", "F", "1980-03-04")]
    assert built.rows("select count(*) from log where rule = 'ID_SHARED'") == [(2,)]


def test_a_corrected_birth_date_makes_no_second_subject(built):
    assert built.rows("select subjid from sdtm.dm where subjid like 'fixed%'") == [("fixed",)]
