"""What FHIR, US Core, CARIN and Blue Button mean by their own conventions. Each person stands for one question."""

import pytest
from fhir import US_CORE, about, bundle, coded, condition, patient, result

BB = "https://bluebutton.cms.gov/resources/variables/"
NDC, CPT, ICD9 = "http://hl7.org/fhir/sid/ndc", "http://www.ama-assn.org/go/cpt", "http://hl7.org/fhir/sid/icd-9-cm"
NULL_FLAVOUR = "http://terminology.hl7.org/CodeSystem/v3-NullFlavor"
X12 = "https://x12.org/codes/claim-adjustment-reason-codes"
DRUG = {"medicationCodeableConcept": {"text": "Aspirin"}}
MODIFIER = {"modifierExtension": [{"url": "urn:never", "valueBoolean": True}]}
DOSE = {"doseAndRate": [{"doseQuantity": {"value": 5, "unit": "mg"}}]}
DAY = "2021-04-07"


def to(address):
    return {"reference": address}


def medicare(name, code):
    return {"url": BB + name, "valueCoding": {"code": code}}


def glucose(who, **elements):
    return result(who, "2345-7", 91, "mg/dL", **elements)


def unvalued(who, **elements):
    return about(who, "Observation", code=coded("2345-7"), **elements)


def claim(who, type="professional", **elements):
    period = {"start": DAY, "end": "2021-04-09"}
    own = {"patient": to(f"Patient/{who}"), "type": coded(type), "billablePeriod": period}
    return {"resourceType": "ExplanationOfBenefit"} | own | elements


def line(code, system=CPT, **elements):
    return {"productOrService": coded(code, system), "servicedDate": DAY} | elements


def reason(code, paid=0):
    return [
        {"category": coded("denialreason"), "reason": coded(code, X12)},
        {"category": coded("benefit"), "amount": {"value": paid}},
    ]


def info(category, code):
    return {"supportingInfo": [{"category": coded(category), "code": coded(code)}]}


def diagnosis(number, code, type=None):
    return {"sequence": number, "diagnosisCodeableConcept": coded(code), "type": [coded(type)] if type else []}


def coverage(who, plan, start=None, end=None, **elements):
    own = {"beneficiary": to(f"Patient/{who}"), "class": [{"value": plan}], "period": {"start": start, "end": end}}
    return {"resourceType": "Coverage"} | own | elements


def stay(who, **elements):
    return about(who, "Encounter", period={"start": DAY, "end": "2021-04-09"}, **elements)


VERDICTS = {
    "fetus": (glucose("p", focus=[{"display": "Fetus"}]), "MENTION_OF_OTHER"),
    "mother": (glucose("p", focus=[to("Patient/visit")]), "MENTION_OF_OTHER"),
    "self": (glucose("p", focus=[to("Patient/p")]), None),
    "tumour": (glucose("p", focus=[to("urn:uuid:tumour")]), None),
    "registered": (glucose("p", status="registered"), "STATUS_NOT_YET"),
    "deep-modifier": (glucose("p", referenceRange=[MODIFIER]), "RECORD_MODIFIED"),
    "aside-modifier": (about("p", "Procedure", code={"text": "x"}, performer=[MODIFIER]), None),
    "rules": (condition("p", implicitRules="urn:rules"), "RECORD_MODIFIED"),
    "no-info": (about("p", "Immunization", vaccineCode=coded("no-immunization-info")), "STATUS_NOT_KNOWN"),
    "plan": (about("p", "MedicationRequest", intent="plan", **DRUG), "STATUS_NOT_YET"),
    "waiting": (about("p", "MedicationDispense", status="in-progress", **DRUG), "STATUS_NOT_YET"),
    "held": (about("p", "MedicationDispense", status="on-hold", **DRUG), "STATUS_NOT_YET"),
    "halted": (about("p", "MedicationDispense", status="stopped", **DRUG), "STATUS_NOT_DONE"),
    "part-given": (about("p", "MedicationDispense", status="stopped", whenHandedOver=DAY, **DRUG), None),
    "wrong-note": (about("p", "DocumentReference", docStatus="entered-in-error"), "STATUS_ERROR"),
    "old-note": (about("p", "DocumentReference"), "VERSION_SUPERSEDED"),
    "denied": (claim("p", payment={"type": coded("denied")}), "CLAIM_DENIED"),
    "failed": (claim("p", outcome="error"), "CLAIM_DENIED"),
    "carrier": (claim("p", extension=[medicare("carr_clm_pmt_dnl_cd", "0")]), "CLAIM_DENIED"),
    "all-lines": (claim("p", item=[line("1", adjudication=reason("18"))]), "CLAIM_DENIED"),
    "paid": (claim("p", item=[line("1", adjudication=reason("18"))], payment={"type": coded("paid")}), None),
    "void": (claim("p", **info("typeofbill", "0118")), "CLAIM_VOID"),
    "repeats": (claim("visit"), "CLAIM_REPEATS_CHART"),
    "withdrawn": (coverage("p", "Gold", DAY, status="cancelled"), "STATUS_NOT_DONE"),
    "ended": (coverage("p", "Gold", DAY, "2022-01-01", status="cancelled"), None),
}
UNKNOWN_RACE = {"url": f"{US_CORE}race", "extension": [{"url": "text", "valueString": "Unknown"}]}
PEOPLE = {
    "black": {"extension": [UNKNOWN_RACE, medicare("race", "2")]},
    "hispanic": {"extension": [medicare("race", "5")]},
    "newborn": {"_birthDate": {"extension": [{"url": "patient-birthTime", "valueDateTime": f"{DAY}T23:30:00-05:00"}]}},
    "dated-death": {"deceasedDateTime": "2021-04-08"},
}
RESOURCES = [
    bundle({"fullUrl": "urn:uuid:tumour", "resource": condition("p", "Tumour")}),
    about("p", "DocumentReference", relatesTo=[{"code": "replaces", "target": to("DocumentReference/old-note")}]),
    *(glucose("dates", id=name) for name in ("a", "b", "d")),
    glucose("dates", id="c", issued="2021-05-03"),
    glucose("dates", id="e", effectiveTiming={"event": ["2021-05-05"]}),
    about("dates", "Observation", id="panel", hasMember=[to("Observation/b")]),
    about("dates", "DiagnosticReport", effectiveDateTime=DAY, result=[to(f"Observation/{n}") for n in ("a", "panel")]),
    about("p", "DiagnosticReport", effectiveDateTime=DAY, result=[to("Observation/d")]),
    unvalued("absent", id="1", dataAbsentReason=coded("as-text") | {"text": "1.30 mg/dL"}),
    unvalued("absent", id="2", valueCodeableConcept=coded("UNK", NULL_FLAVOUR)),
    unvalued("absent", id="3", valueCodeableConcept=coded("OTH", NULL_FLAVOUR) | {"text": "Trace"}),
    unvalued("absent", id="4", valueQuantity={"extension": [{"url": "data-absent-reason", "valueCode": "error"}]}),
    about("home", "MedicationRequest", intent="order", reportedBoolean=True, authoredOn=DAY, **DRUG),
    about("modified", "MedicationRequest", dosageInstruction=[DOSE | {"timing": MODIFIER}], **DRUG),
    about("prn", "MedicationRequest", id="1p", dosageInstruction=[DOSE | {"text": "One as needed"}], **DRUG),
    about("prn", "MedicationRequest", id="2p", dosageInstruction=[{"asNeededBoolean": True}, DOSE], **DRUG),
    bundle({"fullUrl": "urn:uuid:rx", "resource": about("orders", "MedicationRequest", id="r1", **DRUG)}),
    about("orders", "MedicationAdministration", id="r2", request=to("urn:uuid:rx"), **DRUG),
    about("orders", "MedicationDispense", id="r3", authorizingPrescription=[to("MedicationRequest/gone")], **DRUG),
    about("orders", "MedicationStatement", id="r4", basedOn=[to("CarePlan/1")], **DRUG),
    *(condition("visit", name, id=name) for name in ("first", "second", "third")),
    stay(
        "visit",
        diagnosis=[
            {"condition": to("Condition/first"), "rank": 1},
            {"condition": to("Condition/second"), "rank": 2},
            {"condition": to("Condition/third"), "rank": 1, "use": coded("AD")},
        ],
    ),
    *(stay(who, hospitalization={"dischargeDisposition": coded("exp")}) for who in ("died", "dated-death")),
    claim("billed-death", **info("discharge-status", "20")),
    claim(
        "lines",
        "institutional",
        **info("typeofbill", "0131"),
        diagnosis=[diagnosis(1, "A", "admitting"), diagnosis(2, "B", "principal"), diagnosis(3, "C")],
        procedure=[{"procedureCodeableConcept": coded("81.54", ICD9)}],
        item=[
            line("1", revenue=coded("0450"), adjudication=reason("45")),
            line("2", adjudication=reason("50")),
            line("3", adjudication=reason("50", paid=10)),
            line("4", extension=[medicare("line_prcsg_ind_cd", "M")]),
            line("RVB10", "urn:hcpcs", revenue=coded("0022")),
            line("6", modifier=[coded("73")]),
            line("J1745", extension=[medicare("rev_cntr_ide_ndc_upc_num", "57894003001")]),
        ],
    ),
    claim("compound", "pharmacy", item=[line("compound", "urn:c4bb", detail=[line(code, NDC) for code in "12"])]),
    coverage("parts", "Part A", "2015-01-01"),
    coverage("parts", "Part B", "2016-01-01", "2019-12-31"),
    coverage("parts", "Part C", "2017-01-01", "2017-12-31"),
    coverage(
        "parts", "Part D", extension=[{"url": f"{BB}rfrnc_yr", "valueDate": "2018"}, medicare("ptdcntrct02", "S1")]
    ),
    coverage("hospital-only", "Part A", "2015-01-01"),
    coverage("hospital-only", "Teeth", "2015-01-01", type=coded("DENTAL")),
]
OTHERS = "p dates absent home modified prn orders visit died billed-death lines compound parts hospital-only"


@pytest.fixture(scope="module")
def built(shared_study):
    people = [patient(name, **PEOPLE.get(name, {})) for name in (*PEOPLE, *OTHERS.split())]
    judged = [resource | {"id": name} for name, (resource, _) in VERDICTS.items()]
    return shared_study.fhir([*people, *judged, *RESOURCES]).build()


def facts(built, who, entity, columns):
    order = "order by if(entity = 'coverage', start_date, fact_id), part"
    return built.rows(
        f"select {columns} from staging.stg_fhir__facts where person_id = ? and entity = ? {order}", who, entity
    )


@pytest.mark.parametrize("name", VERDICTS)
def test_what_a_resource_says_of_whether_and_whose_decides_its_verdict(built, name):
    found = built.rows("select distinct verdict from staging.stg_fhir__facts where fact_id like '%/' || ?", name)
    assert found == [(VERDICTS[name][1],)]


def test_a_result_without_a_time_takes_that_of_its_own_persons_report_or_of_its_issue(built):
    assert facts(built, "dates", "observation", "start_date, staged[1].rule")[:5] == [
        (DAY, "DATE_FROM_REPORT"),
        (DAY, "DATE_FROM_REPORT"),
        ("2021-05-03", "DATE_FROM_ISSUE"),
        (None, None),
        ("2021-05-05", None),
    ]


def test_a_result_as_text_is_a_result_and_a_null_flavour_is_none(built):
    assert facts(built, "absent", "observation", "value, unit.text, absent_reason") == [
        ("1.30", "mg/dL", None),
        (None, None, "UNK"),
        ("Trace", None, None),
        (None, None, "error"),
    ]


def test_a_reported_drug_did_not_begin_when_it_was_noted(built):
    assert facts(built, "home", "medication", "kind.text, start_date, recorded_date") == [("reported", None, DAY)]


def test_a_modifier_deep_in_a_dosage_voids_the_dosage_alone(built):
    assert facts(built, "modified", "medication", "verdict, dose, staged[1].rule") == [(None, None, "DOSAGE_MODIFIED")]


def test_a_drug_is_taken_as_needed_only_if_all_its_instructions_say_so(built):
    assert facts(built, "prn", "medication", "as_needed") == [("Y",), (None,)]


def test_a_use_names_its_order_even_if_the_source_lacks_it(built):
    assert dict(facts(built, "orders", "medication", "right(fact_id, 2), order_id")) == {
        "r1": "MedicationRequest/r1",
        "r2": "MedicationRequest/r1",
        "r3": "missing MedicationRequest/gone",
        "r4": None,
    }


def test_a_diagnosis_has_the_position_that_its_encounter_or_its_claim_gives_it(built):
    assert facts(built, "visit", "condition", "position.text") == [("principal",), ("secondary",), ("admitting",)]
    assert facts(built, "lines", "condition", "position.text") == [("admitting",), ("principal",), ("secondary",)]


def test_a_stay_that_ends_in_death_dates_a_death_that_the_patient_does_not(built):
    found = [built.of(who, "dm", "dthfl, dthdtc") for who in ("died", "billed-death", "dated-death")]
    assert found == [[("Y", "2021-04-09")], [("Y", "2021-04-09")], [("Y", "2021-04-08")]]


def test_a_persons_traits_may_stand_in_other_extensions(built):
    assert built.of("black", "dm", "race") == [("BLACK OR AFRICAN AMERICAN",)]
    assert built.of("hispanic", "dm", "race, ethnic") == [(None, "HISPANIC OR LATINO")]
    assert built.of("newborn", "dm", "brthdtc") == [(DAY,)]


def test_each_line_of_a_claim_has_its_own_verdict(built):
    assert facts(built, "lines", "procedure", "topic.code, verdict") == [
        ("1", None),
        ("2", "CLAIM_DENIED"),
        ("3", None),
        ("4", "CLAIM_DENIED"),
        ("RVB10", "PAYMENT_GROUP"),
        ("6", "STATUS_NOT_DONE"),
        ("J1745", None),
        ("81.54", None),
    ]
    assert facts(built, "lines", "procedure", "topic.system")[-1] == ("ICD9PROC",)
    assert built.of("lines", "ho", "hocat") == [("EMERGENCY",)]


def test_drugs_are_found_beside_a_service_and_in_the_details_of_a_compound(built):
    assert facts(built, "lines", "medication", "topic.code, kind.text") == [("57894003001", "administered")]
    assert facts(built, "compound", "medication", "topic.code, start_date") == [("1", DAY), ("2", DAY)]


def test_medicare_is_medical_cover_while_parts_a_and_b_run_and_no_plan_does(built):
    assert [
        row for row in facts(built, "parts", "coverage", "kind.text, start_date, end_date") if row[0] != "other"
    ] == [
        ("medical", "2016-01-01", "2016-12-31"),
        ("medical", "2018-01-01", "2019-12-31"),
        ("pharmacy", "2018-02-01", "2018-02-28"),
    ]
    assert facts(built, "hospital-only", "coverage", "kind.text") == [("other",), ("other",)]
