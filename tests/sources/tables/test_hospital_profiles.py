import pytest

OMOP = {
    "person": "person_id,gender_concept_id,year_of_birth,month_of_birth,race_concept_id\n-1115201667562228350,8532,1980,5,8516",
    "measurement": "measurement_id,person_id,measurement_concept_id,measurement_date,measurement_datetime,operator_concept_id,"
    "value_as_number,unit_source_value\n1,-1115201667562228350,3016723,2020-01-02,2020-01-02 00:00:00,4171756,0.2,mg/dL",
    "condition_occurrence": "person_id,condition_concept_id,condition_source_value,condition_start_date\n-1115201667562228350,320128,I10,20200103",
}
CONCEPTS = 'concept_id\tconcept_name\tvocabulary_id\tconcept_code\n0\tNo matching concept\tNone\tx\n320128\t"Essential" hypertension\tSNOMED\t59621000\n'
MIMIC = {
    "patients": "subject_id,gender,anchor_age,anchor_year\n1,F,50,2150\n2,M,91,2150",
    "admissions": "subject_id,hadm_id,admittime,race\n1,10,2150-01-01 08:00:00,UNKNOWN\n1,11,2151-01-01 08:00:00,HISPANIC/LATINO - CUBAN",
    "labevents": "subject_id,itemid,value,valuenum,valueuom\n1,50912,___,1.2,mg/dL",
    "omr": "subject_id,result_name,result_value\n1,Blood Pressure Standing (1 min),110/70\n1,Weight (Lbs),150",
    "emar": "subject_id,emar_id,pharmacy_id,medication,event_txt\n1,a,,Heparin,Not Given\n1,b,,Senna,Administered\n"
    "1,c,7.0,Aspirin,Administered\n1,d,,Nicotine,Delayed Not Applied\n1,e,,Insulin,Administered",
    "emar_detail": "emar_id,dose_given,dose_given_unit,route\nb,,,PO\nb,8.6,mg,\nc,81,mg,\nc,19,mg,\ne,2,UNIT,\ne,___,UNIT,",
    "prescriptions": "subject_id,pharmacy_id,drug\n2,7,Aspirin",
    "diagnoses_icd": "subject_id,seq_num,icd_code,icd_version\n1,1,I10,10\n1,2,E119,10",
    "d_items": "itemid,label\n221906,Norepinephrine\n225792,Invasive Ventilation",
    "inputevents": "subject_id,itemid,amount,amountuom,rate,rateuom,statusdescription\n"
    "2,221906,1.5,mg,0.1,mcg/kg/min,Stopped\n2,221906,9,mg,,,Rewritten",
    "procedureevents": "subject_id,itemid,starttime\n2,225792,2150-01-01 09:00:00",
}
SYNTHEA = {
    "patients": "Id,BIRTHDATE,GENDER,RACE,ETHNICITY\ns,1990-01-01,M,native,nonhispanic",
    "allergies": "START,PATIENT,CODE,DESCRIPTION\n2000-01-01,s,111088007,Latex",
}


@pytest.fixture(scope="module")
def built(shared_study):
    sources = {
        "bare": ("omop", OMOP),
        "full": ("omop", OMOP | {"CONCEPT": CONCEPTS}),
        "mimic": ("mimic-iv", MIMIC),
        "synthea": ("synthea", SYNTHEA),
    }
    for name, (profile, files) in sources.items():
        for file, text in files.items():
            shared_study.write(f"{name}/{file}.csv", text)
        shared_study.source(name, "tables", profile=profile)
    return shared_study.build()


@pytest.mark.parametrize("source", ["bare", "full"])
def test_omop_people_and_measurements_need_no_vocabulary(built, source):
    subject = f"{source}--1115201667562228350"
    assert built.of(subject, "dm", "sex, brthdtc, race") == [("F", "1980-05", "BLACK OR AFRICAN AMERICAN")]
    assert built.of(subject, "lb", "lbtestcd, lbloinc, lborres, lbdtc") == [("CREAT", "2160-0", "<0.2", "2020-01-02")]


def test_an_omop_vocabulary_names_the_code_and_its_system(built):
    columns = "mhterm, mhsrccd, mhsrcsys, mhstdtc"
    assert built.of("bare--1115201667562228350", "mh", columns) == [("I10", "I10", None, "2020-01-03")]
    assert built.of("full--1115201667562228350", "mh", columns) == [
        ('"Essential" hypertension', "59621000", "SNOMED", "2020-01-03")
    ]


def test_mimic_gives_no_birth_year_for_a_grouped_age_and_no_race_for_an_ethnicity(built):
    assert built.of("1", "dm", "brthdtc, race, ethnic") == [("2100", "UNKNOWN", "HISPANIC OR LATINO")]
    assert built.of("2", "dm", "brthdtc") == [(None,)]


def test_mimic_results(built):
    assert built.of("1", "lb", "lbtestcd, lborres") == [("CREAT", "1.2")]
    expected = [("DIABP", 70, "STANDING"), ("SYSBP", 110, "STANDING"), ("WEIGHT", 68.0389, None)]
    assert built.of("1", "vs", "vstestcd, vsstresn, vspos") == expected


def test_mimic_adds_up_the_parts_of_a_dose_unless_one_is_masked(built):
    expected = [("Aspirin", 100, None), ("Insulin", None, None), ("Senna", 8.6, "ORAL")]
    assert sorted(built.of("1", "cm", "cmtrt, cmdose, cmroute")) == expected


def test_mimic_leaves_out_what_was_not_given(built):
    assert built.fate("Not Given") + built.fate("Not Applied") == [("excluded", "STATUS_NOT_DONE")] * 2
    assert built.fate("Rewritten") == [("excluded", "STATUS_ERROR")]


def test_mimic_names_a_doses_order_and_a_diagnosis_position(built):
    facts = "from raw.table_facts where source = 'mimic'"
    assert built.rows(f"select order_id {facts} and text = 'Aspirin'") == [("7",), ("7",)]
    assert built.rows(f"select code, position.text {facts} and entity = 'condition' order by 1") == [
        ("E119", "secondary"),
        ("I10", "principal"),
    ]


def test_mimic_reads_the_intensive_care_units_drugs_and_procedures(built):
    assert ("Norepinephrine", 1.5, "0.1 mcg/kg/min") in built.of("2", "cm", "cmtrt, cmdose, cmrate")
    assert built.of("2", "pr", "prtrt") == [("Invasive Ventilation",)]


def test_synthea(built):
    assert built.of("s", "dm", "race, ethnic") == [("AMERICAN INDIAN OR ALASKA NATIVE", "NOT HISPANIC OR LATINO")]
    assert built.of("s", "mh", "mhterm, mhcat, mhsrcsys") == [("Latex", "ALLERGY", "SNOMED")]
