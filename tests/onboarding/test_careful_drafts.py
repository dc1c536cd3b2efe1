"""A draft tests each guess on the values, reads what changes a row's meaning, and marks what is left in doubt."""

import pytest
import yaml

from orchestration.cli import main
from rwd2cdisc.study.guesses import guesses_in

pytestmark = pytest.mark.slow

PEOPLE = ["patient_id,sex", "a,F", "b,M"]


def initialised(study, **tables):
    for name, rows in tables.items():
        study.write(f"data/{name}.csv", "\n".join(rows))
    assert main(["init", str(study.folder), str(study.folder / "data")]) == 0
    return yaml.safe_load((study.folder / "study.yaml").read_text())


def drafted(study, **tables):
    study.settings["sources"] = initialised(study, **tables)["sources"]
    return study.ingest()


def marks(study, name="data.profile.yaml"):
    return [each.evidence for each in guesses_in(study.folder / name) if "whole file" not in each.evidence]


DAY = "2021-03-14"
# A table's name and rows, and the facts that they give: entity, system, code or text, and value.
TABLES = [
    ("labs", ["code_system,code,lab_result_num_val,units_of_measure", "LOINC,2345-7,91,mg/dL"], [("observation", "LOINC", "2345-7", "91")]),
    ("lab_panel", ["test_code,oddly_named,unit", "2345-7,91,mg/dL"], []),
    ("chemistry", ["test,result,modifier", "Troponin,0.01,LT", "Troponin,<0.02,EQ"], [("observation", None, "Troponin", "<0.01"), ("observation", None, "Troponin", "<0.02")]),
    ("results", ["test,result_num,result_text", "CRP,5,<5"], [("observation", None, "CRP", "<5")]),
    ("drug_test_results", ["test,result", "Opiates,Negative"], [("observation", None, "Opiates", "Negative")]),
    ("exams", ["temp,glucose,height,shoe_size", "37.1,2,9999,42"], [("observation", None, "body temperature", "37.1")]),
    ("blood_counts", ["Neut%,Neut#", "60,4.2"], [("observation", None, "Neut#", "4.2"), ("observation", None, "Neut%", "60")]),
    ("icd_proc", ["icd_version,icd_code", "9,4513"], [("procedure", "ICD9PROC", "4513", None)]),
    ("coded", ["icd9_code", "45.13"], [("procedure", "ICD9PROC", "45.13", None)]),
    ("procedures", ["cpt_code,icd10_code", "43235,K21.9"], [("procedure", "CPT", "43235", None)]),
    ("procedures", ["diagnosis_code", "K21.9"], []),
    ("procedure_orders", ["procedure_name", "Colonoscopy"], []),
    ("treatment_payments", ["treatment,amount", "Cash,20"], []),
    ("treatments", ["treatment", "Warfarin 5 mg"], [("medication", None, "Warfarin 5 mg", None)]),
    ("diagnoses", ["icd9_code", "J45.909"], [("condition", None, "J45.909", None)]),
    ("diagnoses", ["icd10_code", '"I10; E11.9"'], [("condition", "ICD10CM", "E11.9", None), ("condition", "ICD10CM", "I10", None)]),
    ("diagnoses", ["icd9code", '"493.90, J45.909"', "E849.0"], [("condition", "ICD10CM", "J45.909", None), ("condition", "ICD9CM", "E849.0", None)]),
    ("clinical_documents", ["title", "Discharge letter"], []),
    ("screening", ["disease", "Yes", "Not sure"], []),
    ("clinical_events", ["snomed_code,value", "80146002,"], []),
    ("vaccines", ["vaccine,administration_status", "Zoster,notAdministered", "Flu,doseGiven"], [("medication", None, "Flu", None)]),
    ("emar", ["drug,given", "Heparin,N", "Aspirin,Y"], [("medication", None, "Aspirin", None)]),
    ("medications", ["drug,payment_status", "Aspirin,Cancelled"], [("medication", None, "Aspirin", None)]),
]  # fmt: skip


@pytest.mark.parametrize(("name", "rows", "facts"), TABLES, ids=[f"{each[0]}-{each[1][0]}" for each in TABLES])
def test_a_table_gives_only_what_its_names_and_values_bear_out(study, name, rows, facts):
    table = [f"patient_id,date,{rows[0]}", *(f"a,{DAY},{row}" for row in rows[1:])]
    found = drafted(study, patients=PEOPLE, **{name: table}).rows(
        "select entity, system, coalesce(code, text), value from raw.table_facts order by all"
    )
    assert found == facts


def test_the_key_that_repeats_across_stays_is_the_persons(study):
    stays = [f"{70 + n},{900 + n // 3},{n % 2},2013-0{n + 1}-14,2013-0{n + 1}-19,{'FM'[n // 3]}" for n in range(6)]
    drafted(
        study, pat=["pat_key,medrec_key,floor_no,adm_date,disc_date,gender", *stays], dx=["pat_key,icd10", "74,I10"]
    )
    assert study.rows("select distinct person_id from raw.table_persons order by 1") == [("900",), ("901",)]
    facts = "select entity, person_id, coalesce(start_date, recorded_date), end_date from raw.table_facts where encounter_id = '74' order by 1"
    assert study.rows(facts) == [
        ("condition", "901", "2013-05-14", None),
        ("encounter", "901", "2013-05-14", "2013-05-19"),
    ]
    assert "pat_key seems to name a stay" in marks(study)[0]


def test_certainty_and_deaths_are_read(study):
    drafted(
        study,
        patients=["patient_id,sex,birth_yr,date_of_death", "a,F,1948,202206", "b,M,1950,"],
        admissions=["admission_id,patient_id,admit_date,discharge_date,discharge_disposition", f"1,b,{DAY},2021-03-20,Expired"],
        problems=["patient_id,since,problem,status", f"a,{DAY},Stroke,Possible diagnosis of", f"a,{DAY},Gout,Diagnosis of"],
    )  # fmt: skip
    assert study.rows(
        "select text, certainty, start_date from raw.table_facts where entity = 'condition' order by 1"
    ) == [
        ("Gout", None, DAY),
        ("Stroke", "Possible diagnosis of", DAY),
    ]
    deaths = "select person_id, death_date from raw.table_persons where death_date is not null order by 1"
    assert study.rows(deaths) == [("a", "2022-06"), ("b", "2021-03-20")]
    assert marks(study) == []


def test_a_column_that_may_change_the_meaning_comes_first_among_the_unread(study):
    drafted(study, patients=PEOPLE, drugs=["patient_id,date,drug,room,status", f"a,{DAY},Heparin,12,Z9"])
    lines = (study.folder / "data.profile.yaml").read_text().splitlines()
    assert lines[lines.index("  drugs:") + 1 :][:2] == [
        "    # guess: status is not read: rows with Z9 are taken as events that happened",
        "    # Not read: room",
    ]


@pytest.mark.parametrize(
    ("tables", "kind", "country", "marked"),
    [
        ({"dx": ["patient_id,icd10", "a,I10"]}, "ehr", "ZZZ", 0),
        ({"medical": ["member_id,icd10,paid_amount", "a,I10,20"]}, "claims", "ZZZ", 0),
        ({"visits": ["patient_id,icd10", "a,I10"], "claims": ["patient_id,claim_id", "a,1"]}, "ehr", "ZZZ", 1),
        ({"dx": ["病歷號,診斷", "a,高血壓"]}, "ehr", "TWN", 1),
    ],
)
def test_the_kind_and_the_country_are_only_what_the_data_show(study, tables, kind, country, marked):
    written = initialised(study, **tables)
    assert (written["sources"]["data"]["kind"], written["study"]["country"]) == (kind, country)
    assert len(marks(study, "study.yaml")) == marked


def test_only_a_comment_is_a_mark(study):
    text = 'a: "x # guess"\nb: |\n  # guess\n# guess: why\nc: 1  # guess\nd: 2  # guesswork\ne: x# guess\n'
    found = guesses_in(study.write("p.yaml", text.replace("\n", "\r\n"), "utf-16"))
    assert [each[1:] for each in found] == [(4, "", "why"), (5, "c: 1", "")]
