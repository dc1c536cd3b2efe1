import pytest
from fhir import about, coded, patient


def dose(value, unit="mg"):
    return {"doseAndRate": [{"doseQuantity": {"value": value, "unit": unit}}]}


def order(*dosages):
    return {"resourceType": "MedicationRequest", "dosageInstruction": list(dosages)}


TWICE_DAILY = {"timing": {"repeat": {"frequency": 2, "period": 1.0, "periodUnit": "d"}}}
BY_MOUTH = {"route": coded("26643006", "http://snomed.info/sct")}
RANGE = {"doseAndRate": [{"doseRange": {"low": {"value": 1, "unit": "tab"}, "high": {"value": 2, "unit": "tab"}}}]}
# CMCAT, CMDOSE, CMDOSTXT, CMDOSU, CMDOSFRQ, CMROUTE
USES = {
    "plain": (order(dose(5) | TWICE_DAILY | BY_MOUTH), ("ORDERED", 5, None, "mg", "BID", "ORAL")),
    "taper": (order(dose(20) | BY_MOUTH, dose(10) | BY_MOUTH), ("ORDERED", None, "20 mg; 10 mg", None, None, "ORAL")),
    "range": (order(RANGE), ("ORDERED", None, "1-2", "TABLET", None, None)),
    "words": (order({"text": "As directed"}), ("ORDERED", None, "As directed", None, None, None)),
    "million": (order(dose(3, "MIU")), ("ORDERED", 3, None, "MIU", None, None)),
    "dispensed": ({"resourceType": "MedicationDispense"}, ("DISPENSED", None, None, None, None, None)),
    "reported": ({"resourceType": "MedicationStatement", "dosage": [dose(0)]}, ("REPORTED", 0, None, "mg", None, None)),
    "given": (
        {"resourceType": "MedicationAdministration", "dosage": {"dose": {"value": 50, "unit": "mcg"}} | BY_MOUTH},
        ("ADMINISTERED", 50, None, "ug", None, "ORAL"),
    ),
}


@pytest.fixture(scope="module")
def built(shared_study):
    uses = [about(name, "", medicationCodeableConcept={"text": "Drug"}) | use for name, (use, _) in USES.items()]
    vaccine = {
        "resourceType": "Immunization",
        "patient": {"reference": "Patient/jab"},
        "vaccineCode": coded("140", "http://hl7.org/fhir/sid/cvx", "Influenza"),
        "occurrenceDateTime": "2020-10-01",
    }
    return shared_study.fhir([*map(patient, [*USES, "jab"]), *uses, vaccine]).build()


@pytest.mark.parametrize("name", USES)
def test_dosing_becomes_cdisc_terms_or_stays_text(built, name):
    assert built.of(name, "cm", "cmcat, cmdose, cmdostxt, cmdosu, cmdosfrq, cmroute") == [USES[name][1]]


def test_an_immunization_is_an_administered_vaccine_with_its_code(built):
    found = built.of("jab", "cm", "cmtrt, cmcat, cmscat, cmstdtc, cmsrccd, cmsrcsys")
    assert found == [("Influenza", "ADMINISTERED", "VACCINE", "2020-10-01", "140", "CVX")]
