import json

import pytest
from fhir import about, coded, patient, result

SNOMED = "http://snomed.info/sct"
# LOINC, value, unit; then test code, original unit, standard result, standard unit.
LAB = [
    ("2345-7", "100", "mg/dL", "GLUC", "mg/dL", "5.55074", "mmol/L"),
    ("2823-3", "5.10", "mEq/L", "K", "mEq/L", "5.10", "mmol/L"),
    ("2160-0", "1.0", "MG/DL", "CREAT", "mg/dL", "88.4017", "umol/L"),
    ("14682-9", "70", "μmol/L", "CREAT", "umol/L", "70", "umol/L"),
    ("1975-2", "0", "mg/dL", "BILI", "mg/dL", "0", "umol/L"),
    ("17861-6", "5", "mEq/L", "CA", "mEq/L", "2.5", "mmol/L"),
    ("777-3", "250", "K/uL", "PLAT", "10^9/L", "250", "10^9/L"),
    ("777-3", "250", "G/L", "PLAT", "G/L", "250", "10^9/L"),
    ("718-7", "135", "G/L", "HGB", "G/L", "135", "g/L"),
    ("2276-4", "80", "ng/mL", "FERRITIN", "ug/L", "80", "ug/L"),
    ("14959-1", "30", "mg/g", "ALBCREAT", "g/kg", "3.3936", "g/mol"),
    ("11556-8", "100", "mm Hg", "PO2", "mmHg", "13.3322", "kPa"),
    ("6301-6", "1.1", None, "INR", None, "1.1", None),
    ("2345-7", "100", None, "GLUC", None, "100", None),
    ("2345-7", "12", "blips", "GLUC", "blips", "12", None),
    ("2345-7", "12", "kg", "GLUC", "kg", "12", None),
]
VITAL = [
    ("8310-5", "98.6", "[degF]", "TEMP", "F", "37", "C"),
    ("8310-5", "32", "°F", "TEMP", "F", "0", "C"),
    ("29463-7", "150", "lbs", "WEIGHT", "LB", "68.0389", "kg"),
    ("8302-2", "1.8", "m", "HEIGHT", "m", "180", "cm"),
    ("8867-4", "60", "/min", "HR", "beats/min", "60", "beats/min"),
    ("9279-1", "16", "/min", "RESP", "breaths/min", "16", "breaths/min"),
]
# Value, comparator, low, high, the source's flag; then LBNRIND.
FLAGS = [
    (3.4, None, 3.5, 5, None, "LOW"),
    (3.5, None, 3.5, 5, None, "NORMAL"),
    (5.1, None, None, 5, None, "HIGH"),
    (3.5, "<", 3.5, 5, None, "LOW"),
    (4, "<", 3.5, 5, None, None),
    (4, None, None, None, None, None),
    (4, None, 3.5, 5, "HH", "HIGH"),
    (6, None, 3.5, 5, "A", "HIGH"),
]


def written(resource, digits):
    """JSON in which the number stands as the source wrote it."""
    return json.dumps(resource).replace('"digits"', digits)


def flagged(subject, value, comparator, low, high, flag):
    limits = {name: {"value": limit} for name, limit in {"low": low, "high": high}.items() if limit}
    quantity = {"value": value, "unit": "mmol/L", "comparator": comparator}
    return result(subject, "2823-3", 0, valueQuantity=quantity, referenceRange=[limits], interpretation=[coded(flag)])


def local(subject, code, name, value=1, unit="mg/L"):
    return result(subject, "", value, unit) | {"code": coded(code, "urn:local", name)}


@pytest.fixture(scope="module")
def built(shared_study):
    resources = [result("below", "1975-2", 0, valueQuantity={"value": 0.2, "comparator": "<", "unit": "mg/dL"})]
    resources += [written(result(f"r{n}", row[0], "digits", row[2]), row[1]) for n, row in enumerate(LAB + VITAL)]
    resources += [flagged(f"f{n}", *row[:-1]) for n, row in enumerate(FLAGS)]
    resources += [
        result("ucum", "718-7", 0, valueQuantity={"value": 13, "unit": "grams", "code": "g/dL", "system": "ucum"}),
        result("range", "2345-7", 90, "mg/dL", referenceRange=[{"low": {"value": 3.9, "unit": "mmol/L"}}]),
        result("slip", "8310-5", 36.5, "[degF]"),
        about("absent", "Observation", code=coded("2823-3"), dataAbsentReason=coded("error", display="Error")),
        about("text", "Observation", code=coded("5778-6"), valueCodeableConcept={"text": "Straw"}),
        about(
            "titer",
            "Observation",
            code={"text": "ANA"},
            valueRatio={"numerator": {"value": 1}, "denominator": {"value": 80}},
        ),
        local("local", "A", "A name that runs on for more than forty characters, first"),
        local("local", "B", "A name that runs on for more than forty characters, second"),
        local("uncoded", "UNKNOWN", "Haze"),
        local("uncoded", "UNKNOWN", "Tint"),
        local("uncoded", "UNKNOWN", "Odour") | {"code": coded("99999-9", display="Odour")},
        local("pooled", "P", "Haze of fluid"),
        local("pooled", "P", "Tint of fluid"),
        about("smoker", "Observation", code=coded("72166-2"), valueCodeableConcept=coded("266919005", SNOMED, "Nil")),
        local("mixed", "C", "Own test", 1, "mg/L"),
        local("mixed", "C", "Own test", 2, "mg/L"),
        local("mixed", "C", "Own test", 3, "mg/dL"),
    ]
    subjects = {(json.loads(each) if isinstance(each, str) else each)["subject"]["reference"][8:] for each in resources}
    return shared_study.fhir([*map(patient, sorted(subjects)), *resources]).build()


@pytest.mark.parametrize(("number", "row"), list(enumerate(LAB + VITAL)))
def test_a_result_keeps_its_digits_and_is_standardised(built, number, row):
    d = "lb" if number < len(LAB) else "vs"
    found = built.of(f"r{number}", d, f"{d}orres, {d}testcd, {d}orresu, {d}stresc, {d}stresu, {d}stresn")
    is_converted = row[5] and (row[6] or row[3] == "INR")
    assert found == [(row[1], *row[3:], float(row[5]) if is_converted else None)]


@pytest.mark.parametrize(("number", "row"), list(enumerate(FLAGS)))
def test_the_sources_flag_counts_and_else_the_range(built, number, row):
    assert built.of(f"f{number}", "lb", "lbnrind") == [(row[-1],)]


def test_a_comparator_gives_no_number_but_is_converted(built):
    assert built.of("below", "lb", "lborres, lbstresc, lbstresn") == [("<0.2", "<3.42079", None)]
    assert built.of("below", "lc", "lcstresc, lcstresu") == [("<0.2", "mg/dL")]


def test_a_ucum_code_outranks_the_text_beside_it(built):
    assert built.of("ucum", "lb", "lborresu, lbstresn") == [("g/dL", 130)]


def test_a_limit_in_another_unit_is_left_out_and_logged(built):
    assert built.of("range", "lb", "lbornrlo, lbnrind") == [(None, None)]
    assert built.rows("select old_value from log where rule = 'RANGE_IN_OTHER_UNIT' and dataset = 'LB'") == [
        ("3.9 mmol/L",)
    ]


def test_an_implausible_value_is_reported_and_not_corrected(built):
    assert built.of("slip", "vs", "vsstresn, remarks") == [(2.5, ["RESULT_IMPLAUSIBLE"])]


def test_results_that_are_no_numbers(built):
    assert built.of("absent", "lb", "lborres, lbstat, lbreasnd") == [(None, "NOT DONE", "Error")]
    assert built.of("text", "lb", "lborres, lbstresc, lbstresn") == [("Straw", "Straw", None)]
    assert built.of("titer", "lb", "lborres, lbstresn") == [("1:80", None)]


def test_unmapped_tests_keep_stable_codes_and_distinct_names_and_are_listed(built):
    found = built.of("local", "lb", "lbtestcd, lbtest")
    assert [code for code, _ in found] == ["XHRPV571", "XSXQQX4I"], "a later release must give the same codes"
    assert [name for _, name in found] == [f"A name that runs on for more ({code})" for code, _ in found]
    listed = built.rows("select source_value, records from audit.audit_unmapped where system = 'urn:local' order by 1")
    assert listed == [("A", 1), ("B", 1), ("C", 3), ("P", 1), ("P", 1)]


def test_an_unmapped_test_is_standardised_to_its_commonest_unit(built):
    assert sorted(built.of("mixed", "lb", "lbstresn, lbstresu")) == [(1, "mg/L"), (2, "mg/L"), (30, "mg/L")]


def test_tests_with_a_placeholder_for_a_code_are_told_apart_by_name(built):
    found = built.of("uncoded", "lb", "lbtest, lbloinc, lbtestcd")
    assert sorted(row[:2] for row in found) == [("Haze", None), ("Odour", None), ("Tint", None)]
    assert len({row[2] for row in found}) == 3
    assert built.rows("select system from audit.audit_unmapped where source_value = 'Tint'") == [(None,)]


def test_a_local_code_with_several_names_is_a_finding(built):
    assert built.of("pooled", "lb", "lbtest") == [("Haze of fluid",)] * 2
    assert built.rows("select records from audit.audit_findings where rule = 'TESTS_POOLED'") == [(2,)]


def test_a_smoking_status_is_known_by_its_code_whatever_its_words(built):
    assert built.of("smoker", "su", "suoccur, suncf, suanswer") == [("N", "NEVER", "Nil")]
