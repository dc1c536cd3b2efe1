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
    "emar": "subject_id,emar_id,medication,event_txt\n1,a,Heparin,Not Given\n1,b,Senna,Administered\n1,c,Aspirin,Administered",
    "emar_detail": "emar_id,dose_given,dose_given_unit\nb,,\nb,8.6,mg\nc,81,mg\nc,81,mg",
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


def test_mimic_administrations_leave_out_a_dose_not_given_and_a_dose_in_parts(built):
    assert built.of("1", "cm", "cmtrt, cmdose") == [("Aspirin", None), ("Senna", 8.6)]
    assert built.fate("Not Given") == [("excluded", "STATUS_NOT_DONE")]


def test_synthea(built):
    assert built.of("s", "dm", "race, ethnic") == [("AMERICAN INDIAN OR ALASKA NATIVE", "NOT HISPANIC OR LATINO")]
    assert built.of("s", "mh", "mhterm, mhcat, mhsrcsys") == [("Latex", "ALLERGY", "SNOMED")]
