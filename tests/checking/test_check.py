"""`rwd2cdisc check`: every mistake at once, and a few rows beside what they become."""

import gzip
import sqlite3

import openpyxl
import pandas as pd
import pyreadstat
import pytest

from orchestration.cli import main
from rwd2cdisc.checking.heads import HEAD_ROWS, sample_of
from rwd2cdisc.database import connect, fetch
from rwd2cdisc.files.intake import open_part, parts_of
from rwd2cdisc.study.source import Source

STUDY = """\
study: {id: T, title: A test, sponsor: S, start_date: 2024-01-15, country: US}
sources:
  site:
    format: tables
    kind: hospital
    path: site
    profile: p.yaml
mapings: [terms.csv]
concept_sets:
  af: {file: af.csv}
  gout: {codes: {ICD10CM: [M10, M1O.9]}}
cohort:
  arms:
    - {code: A, name: A, diagnosis: {concept_set: gout, setting: indoors}}
  end_date: 2021-12-31
  exclude_prior: [af, stroke]
outcomes:
  - {code: X, name: X, concept_set: bleed}
"""
PROFILE = """\
tables:
  people:
    gives:
      - to: persons
        fields:
          person_id: id
          sex: sexx
          brith_date: born
  labs:
    exclude:
      - {when: "result = 'x'", rule: NO_SUCH_RULE}
    gives:
      - to: observations
        fields:
          person_id: id
          text: test  # guess: it holds words
          value: result
          unit: units
      - to: conditions
        fields:
          person_id: id
          text: {sql: "no_such_function(test)"}
  visits:
    gives: [{to: encounters, fields: {person_id: id, start: day}}]
  notes:
    gives: [{to: notes, fields: {person_id: id}}]
  more_labs:
    join: {visit: {table: visits, on: id}}
    gives: [{to: observations, fields: {person_id: id, text: test, date: visit.day}}]
"""
MISTAKES = [
    'study.yaml, line 1, study.country: "US" is not',
    'study.yaml, line 5, sources.site.kind: "hospital" is not known',
    'study.yaml, line 8, mapings: unknown key. Did you mean "mappings"?',
    'study.yaml, line 16, cohort.exclude_prior.1: "stroke" is not a concept set',
    'study.yaml, line 18, outcomes.0: "bleed" is not a concept set',
    "af.csv, line 3: give a system and a code",
    "af.csv, line 4: give a system and a code",
    'terms.csv, line 2: "SEXX" is not a variable',
    'terms.csv, line 4: "Woman" is outside the closed codelist',
    'study.yaml, line 14, cohort.arms.0.diagnosis.setting: the setting "indoors"',
    'visits.csv, column "day": 03/04/2021 could be',
    'p.yaml, line 7, tables.people.gives.0.fields.sex: people.csv has no column "sexx". Did you mean "sex"?',
    'p.yaml, line 8, tables.people.gives.0.fields.brith_date: persons have no field "brith_date"',
    'p.yaml, line 11, tables.labs.exclude.0: it names the unknown rule "NO_SUCH_RULE"',
    'p.yaml, line 18, tables.labs.gives.0.fields.unit: labs.csv has no column "units"',
    "p.yaml, line 19, tables.labs.gives.1: Scalar Function with name no_such_function",
    "p.yaml, line 25, tables.notes: no file",
]


def test_every_mistake_is_listed_at_once_with_its_line_and_the_rest_is_still_shown(study, capsys):
    files = {
        "study.yaml": STUDY,
        "p.yaml": PROFILE,
        "terms.csv": "variable,source_value,target_value\nSEXX,w,F\nLBTESTCD,Sugar,GLUC\nSEX,w,Woman",
        "af.csv": "system,code\nICD10CM,I48\n,I49\nICD10CM,\nICD10CM,1O0",
        "site/people.csv": "id,sex,born\n1,F,1950-01-31",
        "site/labs.csv": "id,test,result,unit\n1,Sugar,100,mg/dL",
        "site/more_labs.csv": "id,test\n1,Salt",
        "site/visits.csv": "id,day\n1,03/04/2021",
    }
    for name, text in files.items():
        study.write(name, text)
    assert main(["check", str(study.folder)]) == 2
    shown, errors = capsys.readouterr()
    listed = [line for line in errors.splitlines() if line.startswith("  /")]
    assert [each for each in MISTAKES if sum(each in line for line in listed) != 1] == []
    assert len(listed) == len(MISTAKES), errors
    for words in (
        "source id=1  test=Sugar  result=100  unit=mg/dL\n    > LB   LBTESTCD=GLUC",
        "BRTHDTC=1950-01-31",
        "p.yaml, line 16: text: test\n    Why: it holds words.",
        'study.yaml, line 11, concept_sets.gout.codes.ICD10CM.1: "M1O.9" is',
        'af.csv, line 5: "1O0" is',
    ):
        assert words in shown
    assert sorted(each.name for each in study.folder.rglob("*") if each.is_file()) == sorted(
        name.rpartition("/")[2] for name in files
    )


def test_rows_of_people_beyond_the_sample_are_shown_and_unlike_rows_are_preferred(study, capsys):
    people = ["person_id,sex", *(f"{number:08},F" for number in range(20_000))]
    rows = [f"00019999,Gout,{'refuted' if number == 40 else ''}" for number in range(50)]
    study.write("terms.csv", "variable,source_value,target_value\nXCTESTCD,Calprotectin,CALPRO")
    results = ["person_id,text,value", "00000001,Calprotectin,80"]
    study.plain(persons=people, conditions=["person_id,text,certainty", *rows], observations=results)
    study.load(domains={"XC": "Markers"}, mappings=["terms.csv"])
    study.write("site/drugs_x.csv", "a,b\n1,2")
    assert main(["check", str(study.folder)]) == 0
    shown = capsys.readouterr().out
    for words in ("> MH   MHTERM=Gout", "Only a sample of site was read", "nothing reads drugs_x.csv", "No mistakes"):
        assert words in shown
    assert "> XC   XCTESTCD=CALPRO" in shown
    assert "conditions.csv, line 42" in shown
    assert "excluded (STATUS_REFUTED)" in shown


def as_workbook(frame, path):
    book = openpyxl.Workbook(write_only=True)
    sheet = book.create_sheet()
    for row in (list(frame), *frame.to_numpy().tolist()):
        sheet.append(row)
    book.save(path)


WRITERS = {
    "t.csv": lambda frame, path: frame.to_csv(path, index=False),
    "t.txt": lambda frame, path: frame.to_csv(path, index=False, sep="\t", encoding="utf-16"),
    "t.csv.gz": lambda frame, path: path.write_bytes(gzip.compress(frame.to_csv(index=False).encode())),
    "t.zip": lambda frame, path: frame.to_csv(
        path, index=False, compression={"method": "zip", "archive_name": "t.csv"}
    ),
    "t.parquet": lambda frame, path: frame.to_parquet(path, compression=None),
    "t.xlsx": as_workbook,
    "t.xpt": lambda frame, path: pyreadstat.write_xport(frame, str(path)),
    "t.sqlite": lambda frame, path: frame.to_sql("t", sqlite3.connect(path), index=False),
}


@pytest.mark.parametrize("name", WRITERS)
def test_of_a_large_file_only_some_whole_rows_are_read(tmp_path, name):
    rows = 12 * HEAD_ROWS
    frame = pd.DataFrame({"id": [f"p{n * 7919:09}" for n in range(rows)], "note": ['two\n"lines"'] * rows})
    WRITERS[name](frame, tmp_path / name)
    sample = sample_of(Source.model_construct(format="tables", path=tmp_path / name), None, tmp_path / "heads")
    (part,) = parts_of(*sample.files)
    with connect() as db:
        open_part(part, (), None, None).load(db, "cells")
        read = fetch(db, "select fault, c0, c1 from cells")
    assert not sample.is_whole
    assert 100 < len(read) < rows
    assert read == [{"fault": None, "c0": each, "c1": 'two\n"lines"'} for each in frame["id"][: len(read)]]
