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
    "tagged": (
        order(dose(2, "puff(s)") | {"route": {"text": "Oral route (qualifier value)"}}),
        ("ORDERED", 2, None, "PUFF", None, "ORAL"),
    ),
}
DAILY = {"frequency": 1, "period": 1, "periodUnit": "d"}
SCHEDULES = [
    (DAILY | {"when": ["MORN"]}, "QD"),
    (DAILY | {"dayOfWeek": ["mon", "wed", "fri"]}, "1 per 1 d on mon, wed, fri"),
    (DAILY | {"dayOfWeek": ["mon", "tue", "wed", "thu", "fri", "sat", "sun"]}, "QD"),
    (DAILY | {"periodUnit": "wk", "dayOfWeek": ["mon"]}, "EVERY WEEK"),
    (DAILY | {"when": ["MORN", "EVE"]}, "1 per 1 d at EVE, MORN"),
    ({"count": 1}, "ONCE"),
    ({"count": 1, "periodUnit": "d"}, None),
    (DAILY | {"count": 1}, "1 per 1 d once in all"),
    ({"period": 1, "periodUnit": "d", "timeOfDay": ["08:00:00", "20:00:00"]}, "BID"),
    ({"when": ["ACM", "ACD", "ACV"]}, "TID"),
    ({"period": 1, "periodUnit": "d", "when": ["AC"]}, "at AC"),
    ({"dayOfWeek": ["sun"]}, "on sun"),
    ({"frequency": 2}, None),
]


@pytest.fixture(scope="module")
def built(shared_study):
    uses = [about(name, "", medicationCodeableConcept={"text": "Drug"}) | use for name, (use, _) in USES.items()]
    vaccine = {
        "resourceType": "Immunization",
        "patient": {"reference": "Patient/jab"},
        "vaccineCode": coded("140", "http://hl7.org/fhir/sid/cvx", "Influenza"),
        "occurrenceDateTime": "2020-10-01",
    }
    ratio = {"numerator": {"value": 250, "unit": "mL"}, "denominator": {"value": 2, "unit": "h"}}
    dosages = {f"s{n}": {"timing": {"repeat": repeat}} for n, (repeat, _) in enumerate(SCHEDULES)}
    dosages["drip"] = {"doseAndRate": [{"rateRatio": ratio}], "timing": {"event": ["2020-03-09", "2020-03-02"]}}
    uses += [
        about(name, "", medicationCodeableConcept={"text": "Drug"}) | order(each) for name, each in dosages.items()
    ]
    return shared_study.fhir([*map(patient, [*USES, *dosages, "jab"]), *uses, vaccine]).build()


@pytest.mark.parametrize("name", USES)
def test_dosing_becomes_cdisc_terms_or_stays_text(built, name):
    assert built.of(name, "cm", "cmcat, cmdose, cmdostxt, cmdosu, cmdosfrq, cmroute") == [USES[name][1]]


def test_an_immunization_is_an_administered_vaccine_with_its_code(built):
    found = built.of("jab", "cm", "cmtrt, cmcat, cmscat, cmstdtc, cmsrccd, cmsrcsys")
    assert found == [("Influenza", "ADMINISTERED", "VACCINE", "2020-10-01", "140", "CVX")]


@pytest.mark.parametrize("number", range(len(SCHEDULES)))
def test_a_frequency_accounts_for_times_of_day_and_days_of_the_week(built, number):
    assert built.of(f"s{number}", "cm", "cmdosfrq") == [(SCHEDULES[number][1],)]


def test_a_rate_may_be_a_ratio(built):
    assert built.of("drip", "cm", "cmrate") == [("250 mL per 2 h",)]


def test_an_order_starts_at_its_first_planned_dose(built):
    assert built.of("drip", "cm", "cmstdtc") == [("2020-03-02",)]
