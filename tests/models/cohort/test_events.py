"""Who is covered, exposed and has the event. Unless a row says otherwise, a person was born in 1950, is fully covered from
2018 on, and is dispensed apixaban for 90 days on 2020-03-10."""

from datetime import date

import pytest
from fhir import about, condition, patient

DESIGN = {
    "concept_sets": {
        "apx": {"names": ["apixaban"]},
        "enx": {"names": ["enoxaparin"], "codes": {"HCPCS": ["J1650"]}},
        "infarct": {"codes": {"ICD10CM": ["I21*"]}},
        "stroke": {"names": ["stroke"], "codes": {"SNOMED": ["230690007"]}},
        "cancer": {"names": ["cancer"]},
    },
    "cohort": {
        "arms": [
            {"code": "APX", "name": "Apixaban", "exposure": "apx"},
            {"code": "ENX", "name": "Enoxaparin", "exposure": "enx"},
            {"code": "MI", "name": "Infarction", "diagnosis": "infarct"},
        ],
        "lookback_days": 180,
        "exclude_prior": ["cancer"],
        "end_date": "2021-12-31",
    },
    "outcomes": [
        {"code": "STROKE", "name": "Stroke", "concept_set": "stroke", "adverse_event_term": "Stroke"},
        {"code": "REINF", "name": "Infarction", "concept_set": "infarct"},
    ],
}
HEADERS = {
    "persons": "birth_date,death_date",
    "coverage": "start,end,kind",
    "medications": "kind,text,start,days_supply,id,order_id",
    "conditions": "text,start,recorded,end,certainty,system,code,other_system,other_code",
    "procedures": "system,code,start",
    "observations": "system,code,date,value,unit",
}
START = "dispensed,Apixaban,2020-03-10,90"
USUAL = {"persons": ["1950-05-05"], "coverage": ["2018-01-01"], "medications": [START]}
MI = ",2020-03-10,,,,ICD10CM,I21.4"
# How a person differs; their arm, or the rule that excludes them; the days to each event.
PEOPLE = {
    "stroke": ({"conditions": ["Acute stroke,2020-04-01"]}, "APX", [23]),
    "second-code": ({"conditions": [",2020-04-01,,,,local,77,http://snomed.info/sct,230690007"]}, "APX", [23]),
    "by-wording": ({"conditions": ["Family history of stroke,2020-04-01", "Old stroke,2020-04-02", "r/o stroke,2020-04-03"]}, "APX", []),
    "by-description": ({"conditions": ["Stroke,2020-04-01,,,,ICD10CM,Z82.3"]}, "APX", []),
    "differential": ({"conditions": ["Stroke,2020-04-01,,,differential"]}, "APX", []),
    "abated": ({"conditions": ["Stroke,,2020-04-01,2011-02-01"]}, "APX", []),
    "abated-since": ({"conditions": ["Stroke,,2020-06-01,2020-04-01"]}, "APX", [23]),
    "at-age": ({"conditions": ["Stroke,age 52 a,2020-04-01"]}, "APX", []),
    "old-cancer": ({"conditions": ["Cancer,,2020-04-01,2011-02-01"]}, "COHORT_HAS_PRIOR_CANCER", []),
    "history": ({"conditions": ["History of cancer,2019-01-01"]}, "APX", []),
    "morning": ({"medications": ["administered,Apixaban,2020-03-10T18:00"], "conditions": ["Stroke,2020-03-10T06:00"]}, "APX", []),
    "padded": ({"medications": ["administered,Apixaban,2020-03-10T18:00"], "conditions": ["Stroke,2020-03-10T00:00"]}, "APX", [1]),
    "one-infarct": ({"medications": [], "conditions": [MI, MI.replace(".4", ".9")]}, "MI", []),
    "two-infarcts": ({"medications": [], "conditions": [MI, MI.replace("03-10", "04-01")]}, "MI", [23]),
    "injected": ({"procedures": ["HCPCS,J1650,2020-02-01"]}, "ENX", []),
    "switched": ({"medications": ["ordered,Apixaban,2020-03-09,,o", "dispensed,Enoxaparin,2020-03-10,,,o"]}, "ENX", []),
    "both-kinds": ({"coverage": ["2018-01-01,,medical", "2019-01-01,2020-04-30,pharmacy"]}, "APX", []),
    "open-ended": ({"coverage": ["2018-01-01,2099-12-31"]}, "APX", []),
    "new-to-part-d": ({"coverage": ["2018-01-01,,medical", "2020-03-01,,pharmacy"]}, "COHORT_LOOKBACK", []),
    "dental": ({"coverage": ["2018-01-01,,dental", "2018-01-01,,pharmacy"]}, "COHORT_LOOKBACK", []),
    "odd-cover": ({"coverage": ["2018-01-01,,gold"]}, "COHORT_LOOKBACK", []),
    "died": ({"persons": ["1950-05-05,2020-03-20"]}, "APX", []),
    "bare-code": ({"conditions": [",2020-04-01,,,,READ,G66.."]}, "APX", []),
    "spoiled": (
        {"observations": [f"LOINC,2823-3,2020-{rest}" for rest in ("03-01,4.0,mmol/L", "03-03,4.4,", "03-05,Hemolyzed", "06-01,5.5,mmol/L")]},
        "APX",
        [],
    ),
}  # fmt: skip


@pytest.fixture(scope="module")
def built(shared_study):
    tables = {name: [f"person_id,{header}"] for name, header in HEADERS.items()}
    for person, (differences, *_) in PEOPLE.items():
        for name, rows in (USUAL | differences).items():
            tables[name] += [f"{person},{row}{',' * (HEADERS[name].count(',') - row.count(','))}" for row in rows]
    drug = {"medicationCodeableConcept": {"text": "Apixaban"}, "whenHandedOver": "2020-03-10"}
    chart = [
        patient("old-onset"),
        condition("old-onset", onsetDateTime="2001-01-01", recordedDate="2020-03-01"),
        about("old-onset", "MedicationDispense", status="completed", **drug),
        patient("resolved"),
        about("resolved", "Encounter", period={"start": "2019-01-01"}),
        about("resolved", "MedicationDispense", status="completed", **drug),
        condition("resolved", "Stroke", clinicalStatus={"coding": [{"code": "resolved"}]}, recordedDate="2020-04-01"),
    ]
    return shared_study.plain(**tables).fhir(chart).build(**DESIGN)


@pytest.mark.parametrize("person", PEOPLE)
def test_each_person_has_their_arm_and_their_events(built, person):
    _, standing, days = PEOPLE[person]
    found = built.of(person, "dm", "armcd") or [(rule,) for _, rule in built.fate(f'"{person}", "birth_date')]
    events = built.rows("select aval from adam.adtte where usubjid = ? and cnsr = 0", f"T-{person}")
    assert (found, events) == ([(standing,)], [(each,) for each in days])


def test_a_condition_that_is_recorded_as_resolved_without_a_date_is_history(built):
    assert built.of("resolved", "mh", "mhterm, remarks") == [("Stroke", ["BEGAN_BEFORE_INDEX"])]


def test_an_old_onset_is_no_evidence_of_observation(built):
    assert set(built.fate("old-onset")) == {("excluded", "COHORT_LOOKBACK")}


@pytest.mark.parametrize(
    ("person", "end"), [("died", "2020-03-20"), ("both-kinds", "2020-04-30"), ("stroke", "2020-06-07")]
)
def test_treatment_ends_with_the_observation_whatever_supply_is_left(built, person, end):
    assert built.of(person, "ex", "exendtc") == [(end,)]
    assert built.rows("select trtedt from adam.adsl where usubjid = ?", f"T-{person}") == [(date.fromisoformat(end),)]


def test_the_baseline_is_the_last_result_with_a_value(built):
    assert built.rows("select base, chg from adam.adlb where usubjid = 'T-spoiled' and ady > 1") == [(4.0, 1.5)]


@pytest.mark.parametrize(
    ("rule", "words"),
    [
        ("DIAGNOSIS_UNCERTAIN", "stroke: unsure, not counted (1)"),
        ("CONCEPT_SET_BLIND", "stroke: site has conditions in READ (1)"),
        ("COVERAGE_KIND_UNKNOWN", "site: gold"),
    ],
)
def test_a_warning_tells_of_what_did_not_count(built, rule, words):
    assert built.rows("select severity from audit.findings where rule = ? and contains(message, ?)", rule, words) == [
        ("warning",)
    ]


def test_the_sponsor_may_decide_otherwise(built):
    built.build(
        decisions={"count_uncertain_diagnoses": True, "history_is_prior": True, "require_pharmacy_cover": False}
    )
    assert built.of("differential", "ae", "aeverif") == [("differential",)]
    assert (built.of("history", "dm", "armcd"), built.of("new-to-part-d", "dm", "armcd")) == ([], [("APX",)])
    assert built.of("by-wording", "ae", "aeterm") == []
