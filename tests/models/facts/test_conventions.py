"""What any source means by its placeholders, its "none known" and its codes. One build holds all the inputs."""

import pytest
from fhir import about, coded, patient

# The date of death as written; DTHFL and DTHDTC.
DEATHS = [
    ("2021-05-05", "Y", "2021-05-05"),
    ("2021-02-30", "Y", None),
    ("dead", "Y", None),
    ("alive", None, None),
    ("N", None, None),
    ("9999-12-31", None, None),
    ("2099-12-31", None, None),
    ("2999-01-01", None, None),
    ("1900-01-01", None, None),
]
# A drug's start and end; CMENDTC.
ENDS = [
    ("2020-01-01", "2099-12-31", None),
    ("2020-01-01", "2079-06-06", None),
    ("2020-01-01", "9999-12-31T23:59:59", None),
    ("2099-12-01", "2099-12-31", "2099-12-31"),
    ("2020-01-01", "2021-12-31", "2021-12-31"),
]
# The table, the system, the code and the text; the rule that keeps it out.
TOPICS = [
    ("conditions", "", "", "NKDA", "STATUS_NONE_KNOWN"),
    ("conditions", "", "", "No Known Drug Allergies (NKDA)", "STATUS_NONE_KNOWN"),
    ("conditions", "", "", "No known latex allergy", "STATUS_NONE_KNOWN"),
    ("conditions", "", "", "No active problems.", "STATUS_NONE_KNOWN"),
    ("conditions", "", "", "無藥物過敏史", "STATUS_NONE_KNOWN"),
    ("conditions", "SNOMED", "716186003", "", "STATUS_NONE_KNOWN"),
    ("conditions", "SNOMED", "1631000175102", "Ask again", "STATUS_NOT_KNOWN"),
    ("conditions", "", "", "Allergies not reviewed", "STATUS_NOT_KNOWN"),
    ("medications", "", "", "No current medications", "STATUS_NONE_KNOWN"),
    ("procedures", "", "", "No known procedures", "STATUS_NONE_KNOWN"),
    ("conditions", "", "", "Urticaria with no known allergy", None),
    ("conditions", "", "", "No appetite", None),
    ("conditions", "ICD10CM", "I10", "None", None),
    ("medications", "", "", "NoDoz", None),
]
# The table, the system and the code; the term.
CODES = [
    ("conditions", "ICD9CM", "518.5", "Pulmonary insufficiency following trauma and surgery"),
    ("conditions", "ICD9CM", "4100", "Acute myocardial infarction of anterolateral wall"),
    ("conditions", "ICD9CM", "E888.9", "Unspecified fall"),
    ("conditions", "ICD9CM", "4280.0", "4280.0"),
    ("conditions", "ICD10CM", "I6.39", "I6.39"),
    ("procedures", "ICD9PROC", "99.16", "Injection of antidote"),
    ("procedures", "ICD9PROC", "991.6", "991.6"),
]


@pytest.fixture(scope="module")
def built(shared_study):
    header = "person_id,system,code,text,start,end"
    tables = {name: [header] for name in ("conditions", "medications", "procedures")}
    for number, (table, *topic, _) in enumerate(TOPICS):
        tables[table].append(f"topic{number},{','.join(topic)},2020-01-01,")
    for number, (table, system, code, _) in enumerate(CODES):
        tables[table].append(f"code{number},{system},{code},,2010-01-01,")
    tables["medications"] += [f"end{number},,,Aspirin,{start},{end}" for number, (start, end, _) in enumerate(ENDS)]
    tables["observations"] = [
        "person_id,text,value,unit,date,category",
        "grade,Urine protein,+2,mg/dL,2020-01-01,",
        "grade,Base excess,+2,mmol/L,2020-01-02,",
        "grade,Oedema,+3,,2020-01-03,",
        "other,Arm span,170,cm,2020-01-01,intake",
    ]
    people = {row.partition(",")[0] for rows in tables.values() for row in rows[1:]}
    tables["persons"] = [
        "person_id,birth_sex,sex,ethnicity,death_date,dying_date",
        *(f"{each},,F,,," for each in sorted(people)),
        *(f"death{number},,F,,{written}," for number, (written, *_) in enumerate(DEATHS)),
        "unsure,UNK,male,puerto_rican,,",
        "dying,,F,,,2016-01-15",
        "registered,,F,,2016-01-17,2016-01-15",
    ]
    stay = [
        "person_id,encounter_id,group_id,system,code,recorded,position,certainty",
        "stay,e,e,ICD10CM,I63.9,2020-01-01,admitting,",
        "stay,e,e,ICD10CM,I63.9,2020-01-01,principal,",
        "stay,e,e,ICD10CM,I10,2020-01-01,secondary,confirmed",
        "stay,e,e,ICD10CM,C50.9,2020-01-01,secondary,Ruled out",
        "stay,e,e,ICD10CM,E11.9,2020-01-01,secondary,entered-in-error",
    ]
    order = {"timing": {"code": {"text": "WITH DIALYSIS"}}}
    drug = {"medicationCodeableConcept": coded("2180", "rxnorm", "Cefazolin")}
    chart = [
        patient("dosed", gender="male"),
        about("dosed", "MedicationRequest", id="o", authoredOn="2021-03-02", dosageInstruction=[order], **drug),
        about("dosed", "MedicationAdministration", effectiveDateTime="2021-03-02T10:00:00-05:00", **drug),
    ]
    shared_study.plain(**tables).plain("ward", conditions=stay).fhir(chart)
    return shared_study.build(decisions={"left_dying_is_death": True})


@pytest.mark.parametrize("number", range(len(DEATHS)))
def test_a_placeholder_or_a_word_among_the_dates_of_death_is_no_death(built, number):
    assert built.of(f"death{number}", "dm", "dthfl, dthdtc") == [DEATHS[number][1:]]


@pytest.mark.parametrize("number", range(len(ENDS)))
def test_a_placeholder_is_no_end_unless_the_data_lies_in_its_years(built, number):
    assert built.of(f"end{number}", "cm", "cmendtc") == [ENDS[number][2:]]


@pytest.mark.parametrize("number", range(len(TOPICS)))
def test_none_known_and_not_asked_are_no_events(built, number):
    rule = TOPICS[number][-1]
    assert built.fate(f'"topic{number}", "system' if TOPICS[number][1] else f'"topic{number}", "text') == [
        ("excluded" if rule else "submitted", rule)
    ]


@pytest.mark.parametrize("number", range(len(CODES)))
def test_a_retired_code_has_its_description_and_a_misplaced_dot_makes_no_other_code(built, number):
    table, *_, term = CODES[number]
    assert built.of(f"code{number}", *(("mh", "mhterm") if table == "conditions" else ("pr", "prtrt"))) == [(term,)]


def test_a_grade_is_no_number(built):
    found = built.rows("select lbtest, lbstresc, lbstresn from sdtm.lb where usubjid = 'T-grade' order by lbdtc")
    assert found == [("Urine protein", "+2", None), ("Base excess", "+2", 2), ("Oedema", "+3", None)]


def test_an_unknown_birth_sex_does_not_hide_a_known_sex(built):
    assert built.of("unsure", "dm", "sex, sexbirth, ethnic") == [("M", "U", "HISPANIC OR LATINO")]


def test_leaving_while_dying_is_a_death_by_decision_unless_the_death_has_its_own_date(built):
    assert built.of("dying", "dm", "dthfl, dthdtc") == [("Y", "2016-01-15")]
    assert built.of("registered", "dm", "dthfl, dthdtc") == [("Y", "2016-01-17")]


def test_a_stay_has_each_standing_diagnosis_once_in_its_most_telling_position(built):
    assert sorted(built.of("stay", "mh", "mhsrccd, mhdxpos, mhverif")) == [
        ("I10", "SECONDARY", None),
        ("I63.9", "PRINCIPAL", None),
    ]
    assert built.fate("C50.9") + built.fate("E11.9") == [("excluded", "STATUS_REFUTED"), ("excluded", "STATUS_ERROR")]


def test_what_no_mapping_knows_is_offered_even_if_it_gives_no_row_or_comes_from_an_order(built):
    offered = built.rows("select variable, source_value from audit.audit_unmapped")
    assert {("FATESTCD", "Arm span"), ("CMDOSFRQ", "WITH DIALYSIS")} <= set(offered)
