"""A profile that is drafted from the values, and what `init` says of what it cannot read."""

import json

import pytest
import yaml
from pypdf import PdfReader

from orchestration.cli import main
from orchestration.progress import showing_progress
from orchestration.summary import summarize

FACTS = "select entity, person_id, system, code, text, value, coalesce(start_date, recorded_date) from raw.table_facts order by all"


def drafted(study, **tables):
    for name, rows in tables.items():
        study.write(f"data/{name}.csv", "\n".join(rows))
    assert main(["init", str(study.folder), str(study.folder / "data")]) == 0
    study.settings["sources"] = yaml.safe_load((study.folder / "study.yaml").read_text())["sources"]
    return study.ingest()


def test_the_key_of_the_people_is_found_by_the_values_that_tables_share(study):
    drafted(
        study,
        t1=["ref,g,born", "K-101,F,1950-01-31", "K-102,M,1960-02-01"],
        t2=[
            "nr,who,analyte,result,unit,taken",
            "1,K-102,Glucose,100,mg/dL,2021-01-01",
            "2,K-102,Glucose,90,mg/dL,2021-02-01",
        ],
    )
    assert study.rows("select person_id, sex.text, birth_date from raw.table_persons order by 1") == [
        ("K-101", "F", "1950-01-31"),
        ("K-102", "M", "1960-02-01"),
    ]
    assert study.rows(FACTS) == [
        ("observation", "K-102", None, None, "Glucose", "100", "2021-01-01"),
        ("observation", "K-102", None, None, "Glucose", "90", "2021-02-01"),
    ]


def test_a_table_takes_person_and_date_from_its_encounter_and_not_from_a_sibling(study):
    drafted(
        study,
        patients=["id,sex", "1,F", "2,M"],
        visits=[
            "id,patient_id,visit_date,status",
            "1,2,31/01/2021,done",
            "2,1,28/02/2021,done",
            "3,1,03/04/2021,Cancelled",
        ],
        labs=["id,visit_id,test,value,date", "1,1,Sodium,140,05/02/2021", "2,2,Sodium,141,05/03/2021"],
        orders=["id,visit_id,drug_id", "1,1,20", "2,2,10", "3,3,10"],
        drugs=["id,name", "10,Aspirin", "20,Warfarin"],
    )
    assert [each for each in study.rows(FACTS) if each[0] != "encounter"] == [
        ("medication", "1", None, "10", "Aspirin", None, "2021-02-28"),
        ("medication", "2", None, "20", "Warfarin", None, "2021-01-31"),
        ("observation", "1", None, None, "Sodium", "141", "2021-03-05"),
        ("observation", "2", None, None, "Sodium", "140", "2021-02-05"),
    ]


def test_wide_columns_are_folded_and_a_sibling_column_names_their_system(study):
    drafted(
        study,
        claims=[
            "member_id,claim_id,from_date,icd_version,dx1,dx2",
            "a,1,2014-01-01,9,V462,",
            "a,2,2020-01-01,10,V462,I10",
        ],
    )
    assert [each[2:4] + each[6:] for each in study.rows(FACTS) if each[0] == "condition"] == [
        ("ICD10CM", "I10", "2020-01-01"),
        ("ICD10CM", "V462", "2020-01-01"),
        ("ICD9CM", "V462", "2014-01-01"),
    ]


def test_the_shape_of_a_code_names_no_system(study):
    drafted(study, diagnoses=["patient_id,code,date", "a,E11.9,2020-01-01"])
    assert study.rows(FACTS) == [("condition", "a", None, "E11.9", None, None, "2020-01-01")]


def test_one_table_of_all_facts_is_parted_by_the_prefixes_of_its_codes(study):
    rows = ["1,ICD9:250.00,2014-01-01,", "1,LOINC:2345-7,2014-01-02,100", "2,NDC:00777310502,2014-01-03,"]
    drafted(study, observation_fact=["patient_num,concept_cd,start_date,nval_num", *rows])
    assert study.rows(FACTS) == [
        ("condition", "1", "ICD9CM", "250.00", None, None, "2014-01-01"),
        ("medication", "2", "NDC", "00777310502", None, None, "2014-01-03"),
        ("observation", "1", "LOINC", "2345-7", None, "100", "2014-01-02"),
    ]


def test_a_row_for_each_person_gives_an_age_and_measurements(study):
    drafted(study, sheet=["Age,Sex,Weight (kg),BP,Name", "61,F,70.5,150/95,Ada", "70-79,M,80,120/80,Bob"]).build()
    assert study.rows("select age, agegroup from sdtm.dm order by usubjid") == [(61, None), (None, "70-79")]
    assert study.of("1", "vs", "vstestcd, vsorres, vsorresu") == [
        ("DIABP", "95", "mmHg"),
        ("SYSBP", "150", "mmHg"),
        ("WEIGHT", "70.5", "kg"),
    ]


def test_init_says_what_it_reads_and_the_run_what_to_do_next(study, capsys):
    drafted(
        study, fills=["patient_id,ndc,fill_date,pharmacist", "a,00777310502,2020-01-01,x"], wards=["ward,beds", "A,3"]
    )
    said = " ".join(capsys.readouterr().out.split())
    assert "fills 1 1 1 medications pharmacist" in said
    assert "Left: wards.csv" in said
    identity = study.settings["study"] | {"title": "Title to be written"}
    said = summarize(run := study.publish(study=identity), study.folder, study.out.root)
    guide = "".join(page.extract_text() for page in PdfReader(next(run.rglob("csdrg.pdf"))).pages)
    assert "open guesses: 1" in " ".join(guide.split())
    assert "nobody has checked: 1 in data.profile.yaml" in (run / "report.html").read_text()
    for words in (
        "of 2 records, 50 % submitted, 50 % in files that are not read; 1 lack a standard term",
        "NDC Directory",
        "guess in data.profile.yaml",
        "It is the title",
    ):
        assert words in said


def test_a_silence_is_filled_with_what_is_under_way(capsys):
    with showing_progress(quiet_seconds=0.01) as progress:
        progress.debug("Reading site")
        while "Reading site ..." not in capsys.readouterr().out:
            pass
        progress.info("Read site")
    assert "s  Read site" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("name", "content", "named"),
    [
        ("adt.hl7", "MSH|^~\\&|A|B\rPID|1||7", "HL7 version 2"),
        ("adt.txt", "MSH|^~\\&|A|B\nPID|1||7", "HL7 version 2"),
        ("study.xml", '<ODM xmlns="http://www.cdisc.org/ns/odm/v1.3"/>', "CDISC ODM"),
        ("p.xml", '<Patient xmlns="http://hl7.org/fhir"/>', "FHIR as XML"),
        ("c.ndjson", json.dumps({"resourceType": "Condition", "clinicalStatus": "active"}), "STU3 or older"),
        (
            "b.json",
            json.dumps({"resourceType": "Bundle", "entry": [{"resource": {"resourceType": "MedicationOrder"}}]}),
            "STU3",
        ),
        ("p.csv", '"id,sex,born"\n"1,F,1950"', "quoted as one cell"),
    ],
)
def test_init_names_what_cannot_be_read(study, capsys, name, content, named):
    assert main(["init", str(study.folder), str(study.write(f"data/{name}", content).parent)]) == 2
    assert named in capsys.readouterr().err
    assert not (study.folder / "study.yaml").exists()
