"""The sponsor's mapping files, and the loop from unmapped values back to them."""

import csv

import openpyxl
import pytest
from releases import workbook

from orchestration.cli import main
from rwd2cdisc.bundle import read_seed
from rwd2cdisc.errors import InputError
from rwd2cdisc.terminology.codelists import load_terminology
from rwd2cdisc.terminology.mappings import read_mappings, unread_sheets
from rwd2cdisc.terminology.review import suggest

HEADER = "variable,system,source_value,target_value,rationale\n"


def test_the_sources_files_win_over_the_studys_and_those_over_the_seeds(study):
    study.write(
        "all.csv",
        f"{HEADER}SEX,,1,M,Usual\nRACE,,Chinese,OTHER,Ours\nLBTESTCD,LOINC,2345-7,MYGLUC\nMHTERM,icd-10-cm,E11.9,Diabetes",
    )
    study.write("b.csv", f"{HEADER}SEX,,1,F,Old system".encode("utf-16"))
    tables = {
        "observations": ["person_id,system,code,text,value", "a,LOINC,2345-7,Sugar,5"],
        "conditions": ["person_id,system,code", "a,ICD10CM,e119"],
    }
    study.plain("a", persons=["person_id,sex,race", "a,1,CHINESE"], **tables).plain(
        "b", ["b.csv"], persons=["person_id,sex,race", "b,1,"]
    )
    study.build(mappings=["all.csv"])
    assert study.rows("select sex, race from sdtm.dm order by usubjid") == [("M", "OTHER"), ("F", None)]
    assert study.of("a", "lb", "lbtestcd, lbtest") + study.of("a", "mh", "mhterm") == [
        ("MYGLUC", "Sugar"),
        ("Diabetes",),
    ]
    logged = study.rows("select origin, rationale from log where variable = 'SEX' order by usubjid")
    assert logged == [("all.csv, line 2", "Usual"), ("b.csv, line 2", "Old system")]


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ("SEX,,1,Female,", 'line 2: "Female" is outside the closed codelist of SEX'),
        ("RACE,,x,White,", 'Did you mean "WHITE"'),
        ("SEX,,1,M,\nSEX,,1,F,", 'line 3 maps SEX "1" to "F", but map.csv, line 2 maps it to "M"'),
        ("CMTRT,NDC,0093-7198-56,A,\nCMTRT,ndc,00093719856,B,", "line 3 maps CMTRT"),
        ("CMRUOTE,,x,ORAL,", 'Did you mean "CMROUTE"'),
        ("LBTESTCD,,x,Glucose level,", "is no test code"),
        ("SEX,,1,M,because, you see", "line 2: it has more cells"),
    ],
)
def test_an_unusable_row_is_refused_with_its_line(study, rows, message):
    study.write("map.csv", HEADER + rows)
    with pytest.raises(InputError, match=message):
        study.plain(persons=["person_id", "1"]).ingest(mappings=["map.csv"])


def test_every_sheet_of_a_workbook_is_applied_or_named(study):
    header = ["variable", "source_value", "target_value"]
    sheets = {
        "About": [["By Ann"]],
        "Sex": [header, ["SEX", 1, "M"]],
        "Drugs": [header, ["CMTRT", "x", "Y"]],
        "New": [],
    }
    study.write("map.xlsx", workbook(**sheets))
    loaded = study.plain(persons=["person_id", "1"]).load(mappings=["map.xlsx"])
    assert [each.variable for each in read_mappings(loaded, load_terminology())] == ["SEX", "CMTRT"]
    assert unread_sheets(loaded) == ["map.xlsx, sheet About"]
    study.write("map.xlsx", workbook(**sheets, More=[["variable", "source_value", "target"]]))
    with pytest.raises(InputError, match='sheet "More" has no column "target_value"'):
        read_mappings(loaded, load_terminology())


def test_a_newer_terminology_brings_its_terms_and_its_date(study):
    rows = ["Code\tCodelist Code\tCodelist Extensible (Yes/No)\tCodelist Name\tCDISC Submission Value"]
    codes = {row["codelist"]: row["code"] for row in read_seed("cdisc/codelists")}
    rows += [
        f"{row['code']}\t\t{row['extensible'].title()}\t{row['name']}\t{row['codelist']}"
        for row in read_seed("cdisc/codelists")
    ]
    rows += [f"{row['code']}\t{codes[row['codelist']]}\t\t\t{row['term']}" for row in read_seed("cdisc/terms")]
    study.write("SDTM Terminology 2099-01-01.txt", "\n".join([*rows, f"C1\t{codes['RACE']}\t\t\tA NEW RACE"]))
    study.plain(persons=["person_id,race", "1,A new race"]).build(
        terminologies={"cdisc_ct": "SDTM Terminology 2099-01-01.txt"}
    )
    assert study.of("1", "dm", "race") == [("A NEW RACE",)]
    assert study.rows("select tsvcdver from sdtm.ts where tsparmcd = 'STYPE'") == [("2099-01-01",)]


@pytest.mark.parametrize(
    ("variable", "value", "best"),
    [
        ("LBTESTCD", "Serum magnesium", "MG (Magnesium)"),
        ("CMROUTE", "intravenus", "INTRAVENOUS"),
        ("RACE", "Caucasion", "WHITE"),
    ],
)
def test_the_likeliest_target_is_suggested_first(variable, value, best):
    assert suggest(variable, value)[0] == best


@pytest.mark.slow
def test_the_review_file_is_completed_and_listed_and_no_suggestion_applies_itself(study):
    drugs = ["person_id,text,route", "1,A,=cmd()", "1,B,intravenus", "1,C,intravenus", "1,D,007"]
    results = ["person_id,text,value,unit", *(f"1,-lymphs,{value},%" for value in (9, 11, 30))]
    study.plain(medications=[*drugs, "1,Coumadin 5 mg tab,"], observations=results).build().publish()
    book, text = study.out.root / "unmapped-run-1.xlsx", study.folder / "review.csv"
    assert main(["mappings", str(study.out.root)]) == main(["mappings", str(study.out.root), "--to", str(text)]) == 0
    assert main(["mappings", str(study.out.root)]) == 2, "the user's work is not overwritten"

    sheet = (workbook := openpyxl.load_workbook(book)).active
    offered = {row[2]: (row[0], row[8], *row[11:]) for row in sheet.values}
    assert offered["-lymphs"] == ("LBTESTCD", "LYMLE (Lymphocytes/Leukocytes)", "%", "11 (9 to 30)")
    assert offered["Coumadin"] == ("CMTRT", "warfarin", None, None)
    sheet.delete_rows(2)
    assert [(row[2].value, row[2].data_type, row[3].value) for row in sheet["2:4"]] == [
        (v, "s", None) for v in ("intravenus", "007", "=cmd()")
    ]
    assert sheet["I2"].value == "INTRAVENOUS"
    sheet["D3"] = "ORAL"
    workbook.save(book)
    rows = list(csv.reader(text.read_text(encoding="utf-8-sig").splitlines()))
    assert rows[4][2] == "'=cmd()"
    rows[4][3] = "TOPICAL"
    text.write_text("\n".join(map(",".join, (row[:5] for row in rows))))

    study.build(mappings=["out/unmapped-run-1.xlsx", "review.csv"])
    assert study.of("1", "cm", "cmroute") == [("TOPICAL",), ("intravenus",), ("intravenus",), (None,), ("ORAL",)]
