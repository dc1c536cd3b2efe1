"""OMOP's conventions, in one study with a person for each."""

import pytest

TABLES = {
    "concept": """concept_id,concept_name,domain_id,vocabulary_id,concept_class_id,concept_code
0.0,No matching concept,Metadata,None,Undefined,No matching concept
1340204,History of event,Observation,OMOP Extension,Context-dependent,OMOP5165859
4167217,Family history of clinical finding,Observation,SNOMED,Context-dependent,416471007
439224,Allergy to drug,Observation,SNOMED,Clinical Finding,416098002
4188540,No,Meas Value,SNOMED,Qualifier Value,373067005
11,Personal history of pulmonary embolism,Observation,ICD10CM,,Z86.711
12,Pulmonary embolism,Condition,SNOMED,Disorder,59282003
13,Type 2 diabetes mellitus with diabetic chronic kidney disease,Condition,ICD10CM,,E11.22
14,Chronic kidney disease,Condition,SNOMED,Disorder,709044004
15,Type 2 diabetes mellitus,Condition,SNOMED,Disorder,44054006
16,penicillin G,Drug,RxNorm,Ingredient,7980
17,History of myocardial infarction,Observation,SNOMED,Context-dependent,399211009
18,Elevated prostate specific antigen,Measurement,ICD10CM,,R97.20
19,Office visit,Observation,CPT4,CPT4,99213
20,Fall,Observation,SNOMED,Clinical Finding,1912002
21,Encounter for antineoplastic chemotherapy,Procedure,ICD10CM,,Z51.11
3004501,Glucose,Measurement,LOINC,Lab Test,2345-7""",
    "person": "person_id,gender_concept_id,year_of_birth,month_of_birth\n1.0,8532.0,1961.0,3.0\n100000,8507,1950,\n"
    + "\n".join(f"{each},8507,1950," for each in "history relative denied twice status results died buried".split()),
    "death": "person_id,death_date\nburied,2021-02-03",
    "visit_occurrence": """visit_occurrence_id,person_id,visit_concept_id,visit_start_date,visit_end_date,discharge_to_concept_id
7.0,1,8717.0,2021-02-01,2021-02-04,
8,1e+05,77,2021-02-01,,
9,died,9201,2021-02-01,2021-02-04,4216643
10,buried,9201,2021-02-01,2021-02-04,4216643""",
    "condition_occurrence": """condition_occurrence_id,person_id,condition_concept_id,condition_source_concept_id,condition_start_date,condition_status_concept_id,condition_type_concept_id,visit_occurrence_id
1,twice,14,13,2021-02-01,,,
2,twice,15,13,2021-02-01,,,
3,status,12,0,2021-02-01,32899,,
4,status,14,0,2021-02-01,32903,,
5,status,15,0,2021-02-01,0,38000203,
6,1,12,0,,,,7""",
    "drug_exposure": """drug_exposure_id,person_id,drug_concept_id,drug_exposure_start_date,drug_type_concept_id,sig
1,twice,16,2021-01-01,32857,
2,twice,16,2021-01-01,32857,
3,status,16,2021-01-01,123,1 tablet as needed""",
    "procedure_occurrence": "person_id,procedure_concept_id,procedure_source_concept_id,procedure_date\nresults,0,21,2021-01-01",
    "measurement": """person_id,measurement_concept_id,measurement_source_concept_id,measurement_date,measurement_datetime,measurement_time,operator_concept_id,value_as_number,value_as_concept_id,value_source_value
results,3004501,,2021-01-01,2021-01-01 00:00:00,14:30:00,4171756.0,20,,
results,3004501,,2021-01-02,,2:05 PM,0,20,,<=20
results,3004501,,2021-01-03,2021-01-03T00:00,2021-01-03,,2,,2+
results,3004501,,2021-01-04 00:00:00,,1899-12-30 08:00:00,,,9189,
results,3004501,,2021-01-05,2021-01-05 10:00:00,,4172703,200,4328749,
results,0,18,2021-01-06,,,,,,""",
    "observation": """person_id,observation_concept_id,observation_source_concept_id,observation_date,value_as_concept_id
history,1340204,11,2021-01-01,12
history,1340204,0,2021-01-02,14
history,439224,0,2021-01-03,16
history,17,17,2021-01-04,0
history,20,0,2021-01-05,0
history,19,19,2021-01-06,0
relative,4167217,0,2021-01-01,12
denied,17,0,2021-01-01,4188540""",
}


@pytest.fixture(scope="module")
def built(shared_study):
    for name, text in TABLES.items():
        shared_study.write(f"cdm/{name}.csv", text)
    return shared_study.source("cdm", "tables", profile="omop").build()


def facts(study, person, columns):
    return study.rows(f"select {columns} from raw.table_facts where person_id = ? order by all", person)


def test_whole_numbers_saved_as_floats_are_the_same_numbers(built):
    assert built.rows("select sex, brthdtc from sdtm.dm where subjid = '1.0'") == [("F", "1961-03")]
    assert facts(built, "1.0", "entity, encounter_id") == [("condition", "7"), ("encounter", "7")]
    assert built.rows("select mhdtc from sdtm.mh where mhterm = 'Pulmonary embolism' and mhdtc is not null") == [
        ("2021-02-01",)
    ]
    assert facts(built, "100000", "entity") == [("encounter",)]
    assert ("8717.0", "8717") in built.rows("select old_value, new_value from log where rule = 'NUMBER_REWRITTEN'")


def test_history_allergies_and_diagnoses_in_observation_are_medical_history(built):
    assert sorted(built.of("history", "mh", "mhterm, mhcat, mhstdtc")) == [
        ("Allergy to penicillin G", "ALLERGY", None),
        ("Fall", None, "2021-01-05"),
        ("History of Chronic kidney disease", None, None),
        ("History of myocardial infarction", None, None),
        ("Personal history of pulmonary embolism", None, None),
    ]


def test_a_billed_code_is_what_its_vocabulary_says_in_whichever_table(built):
    assert built.of("history", "pr", "prsrccd") == [("99213",)]
    assert sorted(built.of("results", "mh", "mhsrccd")) == [("R97.20",), ("Z51.11",)]
    assert built.of("results", "pr", "prsrccd") == []


def test_a_relatives_disease_and_a_denied_one_are_not_the_subjects(built):
    assert built.of("relative", "mh", "mhterm") + built.of("denied", "mh", "mhterm") == []
    assert built.fate("4167217") == [("excluded", "ABOUT_RELATIVE")]


def test_one_source_code_is_one_row_with_all_its_standard_codes(built):
    assert built.of("twice", "mh", "mhsrccd") == [("E11.22",)]
    codes = "select list_transform(other_codes, lambda each: each.code) from raw.table_facts where code = 'E11.22'"
    assert built.rows(codes) == [(["44054006", "709044004"],)] * 2


def test_two_fills_with_the_same_concept_stay_two(built):
    assert built.of("twice", "cm", "cmcat") == [("DISPENSED",)] * 2


def test_a_conditions_status_is_its_position_or_its_certainty(built):
    assert facts(built, "status", "code, position.text, certainty")[:3] == [
        ("44054006", "secondary", None),
        ("59282003", None, "provisional"),
        ("709044004", "principal", None),
    ]


def test_a_concept_that_is_not_known_is_passed_on(built):
    assert built.of("status", "cm", "cmcat, cmasneed") == [("123", "Y")]
    assert built.of("100000", "ho", "hocat") == [("77",)]
    listed = built.rows("select variable, source_value from audit.audit_unmapped")
    assert {("CMCAT", "123"), ("HOCAT", "77")} <= set(listed)


def test_a_result_keeps_its_comparator_and_its_time(built):
    assert sorted(built.of("results", "lb", "lbdtc, lborres, lbnrind")) == [
        ("2021-01-01T14:30:00", "<20", None),
        ("2021-01-02T14:05", "<=20", None),
        ("2021-01-03", "2+", None),
        ("2021-01-04T08:00:00", "Negative", None),
        ("2021-01-05T10:00:00", "200", "HIGH"),
    ]


def test_a_visit_that_ends_in_death_dates_it_unless_the_table_of_deaths_does(built):
    assert built.of("died", "dm", "dthdtc") + built.of("buried", "dm", "dthdtc") == [("2021-02-04",), ("2021-02-03",)]
    assert built.of("buried", "ho", "records") == [(1,)]
