"""What a run notices by itself: terms without sense, fields that hardly arrive, and rules that drop most records."""

import csv
import json

import pytest
from fhir import about, coded, condition, patient, result

SNOMED, RXNORM = "http://snomed.info/sct", "http://www.nlm.nih.gov/research/umls/rxnorm"
NCI = "http://ncimeta.nci.nih.gov"


def named(text, code, system, display):
    return coded(code, system, display) | {"text": text}


def taken(subject, drug="Aspirin", **dosage):
    concept = {"text": drug} if isinstance(drug, str) else drug
    stated = {"status": "active", "medicationCodeableConcept": concept, "effectiveDateTime": "2021-01-02"}
    return about(subject, "MedicationStatement", **stated, **({"dosage": [dosage]} if dosage else {}))


def observed(subject, text, category=None, **elements):
    stated = {"category": [coded(category, "c")]} if category else {}
    return about(subject, "Observation", code={"text": text}, effectiveDateTime="2021-01-02") | stated | elements


def daily(times):
    return {"repeat": {"frequency": times, "period": 1, "periodUnit": "d"}}


DOUBTED = {
    "TERM_IS_FILLER": lambda who: condition(who, "Null"),
    "TERM_IS_CODE": lambda who: condition(who, "733"),
    "TERM_IS_DOSING": lambda who: taken(who, "Once a week"),
    "TERM_DENIES": lambda who: condition(who, "Mother alive, asthma"),
    "TERM_UNLIKE_CODE": lambda who: condition(who, code=named("Gout", "195967001", SNOMED, "Asthma")),
    "TERM_NOT_NAMED": lambda who: condition(who, code=coded("195967001", SNOMED)),
    "TERM_ROMANISED": lambda who: condition(who, "氣喘"),
    "SYSTEM_UNKNOWN": lambda who: condition(who, code=named("Asthma", "17", "http://example.org/dx", None)),
    "RESULT_IS_NAME": lambda who: observed(who, "Ferritin", "laboratory", valueString="ferritin"),
    "RESULT_IS_FILLER": lambda who: observed(who, "Ferritin", "laboratory", valueString="See note"),
    "DOSE_ZERO": lambda who: taken(who, doseAndRate=[{"doseQuantity": {"value": 0, "unit": "mg"}}]),
    "FREQUENCY_UNLIKE_TEXT": lambda who: taken(who, text="three times a day", timing=daily(1)),
    "VALUE_UNLIKE_CODE": lambda who: taken(who, route=named("Injection", "C38192", NCI, None)),
}
ORGANISM = observed("micro", "Escherichia coli", "laboratory", id="coli")
RECORDS = [
    *(make(rule) for rule, make in DOUBTED.items()),
    condition("sound", code=named("COPD", "13645005", SNOMED, "Chronic obstructive pulmonary disease")),
    taken("sound", text="1 tablet every 12 hours", timing=daily(2)),
    condition("better", code=named("Null", "195967001", SNOMED, "Asthma"), clinicalStatus=coded("resolved", "s")),
    taken("better", named("Once a week", "6851", RXNORM, "Methotrexate")),
    taken("told", text="Take 1 tablet by mouth twice a day", patientInstruction="When required"),
    taken("none", "None"),
    result("range", "2345-7", 90, "mg/dL", referenceRange=[{"text": "<100"}]),
    observed("placed", "Temperature, oral", valueQuantity={"value": 37, "unit": "Cel"}),
    observed("placed", "Pulse oximetry", "laboratory", code=coded("59408-5"), valueQuantity={"value": 97, "unit": "%"}),
    observed("placed", "Weight loss", "exam", valueQuantity={"value": 3, "unit": "kg"}),
    observed("placed", "Tobacco use", "social-history", valueString="Quit in 2010"),
    observed("placed", "CT of the chest", valueString="No nodule is seen in either lung, and the heart is normal."),
    ORGANISM,
    observed(
        "micro",
        "Ampicillin [Susceptibility]",
        "laboratory",
        valueString="R",
        derivedFrom=[{"reference": "Observation/coli"}],
    ),
    *(about("planned", "Procedure", status="preparation", code={"text": f"Scan {n}"}) for n in range(3)),
    *(condition("aged", f"Asthma of grade {n}", onsetString="as a child") for n in range(9)),
]
SITE = {
    "conditions": ["person_id,text,start", "t,Asthma,2021-01-02"],
    "invoices": ["person_id,amount", *(f"t,{n}" for n in range(40))],
}


@pytest.fixture(scope="module")
def run(shared_study):
    people = {each["subject"]["reference"].removeprefix("Patient/") for each in RECORDS}
    return shared_study.fhir([*map(patient, sorted(people)), *RECORDS]).plain(**SITE).publish()


@pytest.fixture(scope="module")
def built(shared_study, run):
    return shared_study


def read(run, name):
    return list(csv.DictReader((run / "audit" / name).read_text().splitlines()))


def warned(run, rule):
    return [
        each["message"] for each in read(run, "findings.csv") if (each["rule"], each["severity"]) == (rule, "warning")
    ]


def test_each_doubt_stands_on_its_own_row_and_on_no_sound_one(built):
    doubts = built.rows("select usubjid, rule from audit.audit_doubts where dataset != 'LC' order by rule")
    assert doubts == [(f"T-{rule}", rule) for rule in sorted(DOUBTED)]
    assert set(doubts) <= set(built.rows("select usubjid, rule from audit.audit_remarks"))


def test_the_findings_give_a_doubt_by_source_with_an_example(run):
    assert all(warned(run, rule) for rule in DOUBTED)
    assert 'ehr: "Gout" for 195967001 "Asthma"' in warned(run, "TERM_UNLIKE_CODE")[0]


def test_a_codes_name_replaces_a_text_without_sense_and_the_log_has_both(built):
    assert built.of("better", "mh", "mhterm, mhclstat") == [("Asthma", "resolved")]
    assert built.of("better", "cm", "cmtrt") == [("Methotrexate",)]
    changes = "select old_value, new_value from log where rule = 'TEXT_REPLACED' and usubjid = 'T-better' order by 1"
    assert built.rows(changes) == [("Null", "Asthma"), ("Once a week", "Methotrexate")]


def test_none_is_no_drug(built):
    assert built.of("none", "cm", "cmtrt") == []


def test_the_instruction_supplies_what_the_record_lacks(built):
    assert built.of("told", "cm", "cmdosfrq, cmroute, cmasneed") == [("BID", "ORAL", "Y")]


def test_a_range_may_have_one_side(built):
    assert built.of("range", "lb", "lbornrlo, lbornrhi") == [(None, "100")]


def test_what_is_no_laboratory_test_goes_to_its_own_domain(built):
    assert sorted(built.of("placed", "vs", "vstestcd")) == [("OXYSAT",), ("TEMP",)]
    assert built.of("placed", "su", "sutrt, suncf") == [("TOBACCO", "FORMER")]
    assert built.of("placed", "lb", "lbtest") == []
    assert ("CT of the chest",) in built.of("placed", "fa", "fatest")


def test_a_susceptibility_is_of_the_organism_that_it_is_derived_from(built):
    assert built.of("micro", "mb", "mborres") == [("Escherichia coli",)]
    assert built.of("micro", "ms", "msagent, msorres") == [("Ampicillin", "R")]


def test_a_field_of_which_nothing_arrived_is_not_called_read(run):
    uses = {(each["kind"], each["field"]): each for each in read(run, "field_use.csv") if each["source"] == "ehr"}
    onset, status = uses["Condition", "onsetString"], uses["Condition", "clinicalStatus.coding.code"]
    assert (onset["records"], onset["arrived"], onset["use"]) == ("9", "0", "ignored")
    assert (status["arrived"], status["use"]) == ("1", "read")
    assert '"onsetString" (0 of 9 arrived)' in warned(run, "FIELD_LITTLE_USED")[0]


def test_a_rule_that_drops_most_of_a_kind_is_a_warning(run):
    (message,) = warned(run, "RULE_DROPS_MOST")
    assert "ehr: STATUS_NOT_YET takes 3 of 3 Procedure" in message


def test_the_rows_of_an_unread_file_count_against_the_share_that_is_submitted(run):
    manifest = json.loads((run / "manifest.json").read_bytes())
    (site,) = (each for each in manifest["shares"] if each["source"] == "site")
    assert (site["submitted"], site["unread_rows"]) == (2, 40)
