import csv
import gzip
import io
import json
import random
import zipfile
from datetime import date

import pandas as pd
import pyreadstat
import pytest
from releases import workbook

from rwd2cdisc.database import connect
from rwd2cdisc.errors import InputError
from rwd2cdisc.files import delimited
from rwd2cdisc.files.encoding import Encoding, find_encoding
from rwd2cdisc.files.intake import Part, parts_of
from rwd2cdisc.files.named_columns import read_named_columns
from rwd2cdisc.files.source_files import SourceFile, find_files
from rwd2cdisc.sources.tables.opening import open_tables
from rwd2cdisc.study.profile import load_profile

CLEAN = "person_id,birth_date,sex,site\n007,1961-12-24,F,Köln\n008,1970-02-03,F,NA\n"
PEOPLE = [("007", "1961-12-24", "F", "Köln"), ("008", "1970-02-03", "F", "NA")]
FRAME = pd.DataFrame(
    {
        "PersonID": ["007", "008"],
        "birth_date": [date(1961, 12, 24), date(1970, 2, 3)],
        "SEX": "F",
        "site": ["Köln", "NA"],
    }
)
READ = (
    "select person_id, birth_date, sex.text, site, locator from raw.table_persons "
    "inner join raw.records using (record_id) order by position"
)


def zipped(name, text):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        archive.writestr(name, text)
    return buffer.getvalue()


def numbered(heading, name):
    header, *rows = CLEAN.splitlines(keepends=True)
    return heading + header + "".join(name.format(number) + row for number, row in enumerate(rows, 1))


ROWS = [
    ["Export"],
    [],
    ["Person ID", "Birth Date", "Sex", "Site"],
    ["007", date(1961, 12, 24), "F", "Köln"],
    [],
    ["008", 25602, "F", "NA"],
]
SAVED = {
    "clean": ("persons.csv", CLEAN.encode(), "line 2", "line 3"),
    "bom": ("Persons.CSV", CLEAN.replace("\n", "\r\n").encode("utf-8-sig"), "line 2", "line 3"),
    "old mac": ("persons.csv", CLEAN.replace("\n", "\r").encode(), "line 2", "line 3"),
    "utf-16": ("persons.txt", CLEAN.replace(",", "\t").encode("utf-16"), "line 2", "line 3"),
    "cp1252": ("persons.csv", CLEAN.replace(",", " ; ").encode("cp1252"), "line 2", "line 3"),
    "title": ("persons (1).csv", f"Export, of Monday\n\n{CLEAN}".encode(), "line 4", "line 5"),
    "sep": ("persons.csv", f"sep=|\n{CLEAN.replace(',', '|')}".encode(), "line 3", "line 4"),
    "gaps": ("persons.csv", CLEAN.replace("\n008", "\n\n,,,\n008").encode(), "line 2", "line 5"),
    "joined": ("persons.csv", CLEAN.replace("\n008", f"\n{CLEAN.split()[0]}\n008").encode(), "line 2", "line 4"),
    "trailing": ("persons.csv", CLEAN.replace("n\n", "n,\n").replace("A\n", "A,\n").encode(), "line 2", "line 3"),
    "guarded": ("persons.csv", CLEAN.replace("007", '="007"').encode(), "line 2", "line 3"),
    "write.csv": ("persons.csv", numbered('"",', '"{}",').encode(), "line 2", "line 3"),
    "pandas": ("persons.csv", numbered(",", "{},").encode(), "line 2", "line 3"),
    "write.table": ("persons.txt", numbered("", '"{}",').replace(",", " ").encode(), "line 2", "line 3"),
    "unquoted names": ("persons.tsv", numbered("", "row{},").replace(",", "\t").encode(), "line 2", "line 3"),
    "gzip": ("persons.csv.gz", gzip.compress(CLEAN.encode()), "line 2", "line 3"),
    "zip": ("delivery.zip", zipped("2024/persons.csv", CLEAN), "line 2", "line 3"),
    "text as xls": ("persons.xls", CLEAN.encode(), "line 2", "line 3"),
    "workbook": ("persons.xlsx", workbook(Sheet1=ROWS), "sheet Sheet1, row 4", "sheet Sheet1, row 6"),
    "sheets": ("all.xlsx", workbook(About=[["x"]], Persons=ROWS), "sheet Persons, row 4", "sheet Persons, row 6"),
    "parquet": ("persons/part-0.parquet", FRAME.to_parquet(), "row 1", "row 2"),
}


def ingested(study, name, content, **settings):
    study.write(f"site/{name}", content)
    return study.source("site", "tables", **settings).ingest()


@pytest.mark.parametrize("way", SAVED)
def test_every_way_of_saving_gives_the_same_people_and_their_place(study, way):
    name, content, *places = SAVED[way]
    assert ingested(study, name, content).rows(READ) == [
        (*person, place) for person, place in zip(PEOPLE, places, strict=True)
    ]


def test_a_sas_file_gives_the_same_people(study):
    path = study.write("site/persons.xpt", b"")
    pyreadstat.write_xport(FRAME, path)
    assert [row[:4] for row in study.source("site", "tables").ingest().rows(READ)] == PEOPLE


def test_a_record_keeps_its_id_however_it_is_saved(study):
    ids = "select record_id from raw.records order by 1"
    before = ingested(study, "persons.csv", CLEAN).rows(ids)
    again = "SITE;Sex;Birth Date;Person_ID\nNA;F;1970-02-03;008\nKöln;F;1961-12-24;007\n"
    assert ingested(study, "persons.csv", again.encode("utf-16")).rows(ids) == before


def test_a_broken_row_costs_only_itself(study):
    text = 'person_id,site,sex\n1,"two\nlines",F\n2,short\n3,"open,F\n4,x,F,extra\n5,61,5,\n6,Köln é ü ä,F\n7,y,M\n8,"a" ,F\n'
    built = ingested(study, "persons.csv", text.encode().replace(b"7,y", b"7,\xff"))
    assert built.rows("select locator, fault from raw.records order by position") == [
        ("line 2", None),
        *((f"line {number}", "ROW_RAGGED") for number in (4, 5, 6, 7)),
        ("line 8", None),
        ("line 9", "RECORD_ENCODING"),
        ("line 10", None),
    ]
    assert json.loads(built.rows("select body from raw.records where locator = 'line 2'")[0][0])["site"] == "two\nlines"


def test_a_clean_file_is_not_read_row_by_row(study, monkeypatch):
    monkeypatch.setattr(delimited, "_Rows", None)
    assert len(ingested(study, "persons [1].csv", CLEAN.replace("NA", '"a,b"')).rows(READ)) == 2


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("persons.csv", "id,sex\n1,F", 'persons.csv has no column "person_id"'),
        ("persons.csv", "person_id,sex,Sex\n1,F,M", 'has the columns "sex" and "Sex".* Rename one of them'),
        ("persons.csv", "person_id\n1.11520E+18", "rounded by a spreadsheet"),
        ("persons.csv", "person_id,Birth Date\n1,03/04/1980", 'persons.csv, column "Birth Date": 03/04/1980 could be'),
        ("persons.csv", "person_id,site\n1,東京都の病院".encode("shift-jis"), "Set sources.site.encoding"),
        ("persons.csv", "person_id\n" + "1" * 3000, "line 2: longer than the limit"),
        ("persons.csv", "person_id,site\n1,北京病床".encode("gbk"), "Set sources.site.encoding"),
        ("persons.xlsx", workbook(Sheet1=ROWS)[:900], "cannot be read as a workbook"),
        ("persons.parquet", b"PAR1 cut", "cannot be read as Parquet"),
        ("persons.sas7bdat", b"nothing", "cannot be read as a SAS data set"),
        ("patients.csv", CLEAN, "holds no people"),
    ],
    ids=range(11),
)
def test_an_unusable_file_is_refused_with_its_cause(study, monkeypatch, name, content, message):
    monkeypatch.setattr(delimited, "LINE_LIMIT", 2000)
    with pytest.raises(InputError, match=message):
        ingested(study, name, content)


def test_a_misspelt_column_and_an_unread_file_are_noted(study):
    study.write("site/labs.csv", "a,b\n")
    built = ingested(study, "persons.csv", CLEAN.replace("birth", "brith"))
    assert built.rows("select rule, file from raw.notes") == [("COLUMN_NOT_READ", "persons.csv")]
    assert built.rows("select file from raw.files where use = 'not read'") == [("labs.csv",)]


@pytest.mark.parametrize(
    ("text", "rows"),
    [
        ('"id" "b"\n"1" 7 "a \\"b\\""\n"3" 8 ""\n', [(None, "7", 'a "b"'), (None, "8", "")]),
        ("id,b\n1,61,5\n2,70,2\n", [("ROW_RAGGED", None, None)] * 2),
        ('"id","sex"\n"1","F","x"\n"2","M","y"\n', [("ROW_RAGGED", None, None)] * 2),
        ('"id","b"\n"1","x",\n"2","y",\n', [(None, "1", "x"), (None, "2", "y")]),
    ],
)
def test_row_names_are_told_from_a_cell_too_many(tmp_path, text, rows):
    (tmp_path / "a").write_text(text)
    with connect() as db:
        delimited.open_delimited(SourceFile(tmp_path / "a", "a"), Encoding("utf-8"), {"id"}).load(db, "t")
        assert db.execute("select fault, c0, c1 from t").fetchall() == rows


def test_a_file_goes_to_the_table_of_its_own_name_and_a_false_piece_to_none(tmp_path):
    gives = "{gives: [{to: persons, fields: {person_id: id}}]}"
    (tmp_path / "p.yaml").write_text(f"tables:\n  patient: {gives}\n  patient_2: {gives}\n")
    headers = {"PATIENT": "id,a", "PATIENT_1": "id,a", "PATIENT_2": "id,b", "PATIENT_2_1": "id,b", "PATIENT_3": "id,c"}
    for name, header in headers.items():
        (tmp_path / name).write_text(f"{header}\n1,x\n")
    profile, parts = load_profile(tmp_path / "p.yaml"), [Part(SourceFile(tmp_path / name, name)) for name in headers]
    assert {
        table: [part.label for part, _ in found] for table, found in open_tables(profile, "p", parts, None, "").items()
    } == {"patient": ["PATIENT", "PATIENT_1"], "patient_2": ["PATIENT_2", "PATIENT_2_1"]}


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("Körpergewicht", "cp1252"),
        ("37 °C, 5 µg", "cp1252"),
        ("Größe", "cp1252"),
        ("男", "cp950"),
        ("糖尿病，第二型", "cp950"),
    ],
)
def test_big5_and_windows_1252_are_told_apart(tmp_path, text, encoding):
    (tmp_path / "a").write_bytes(f"id,{text}\n".encode(encoding))
    assert find_encoding(SourceFile(tmp_path / "a", "a"), None, "") == Encoding(encoding, is_guess=True)


@pytest.mark.parametrize("seed", range(40))
def test_whatever_a_csv_writer_writes_is_read_back(tmp_path, seed):
    rng = random.Random(seed)
    letters = ["a", "0", ",", ";", "\t", "é", "陳", "\\", "'", *(['"', "\n"] if seed % 2 else [])]
    rows = [[f"r{n}", *("x" + "".join(rng.choices(letters, k=rng.randrange(6))) for _ in range(2))] for n in range(5)]
    with (tmp_path / "a").open("w", encoding="utf-8", newline="") as file:
        style = {"delimiter": rng.choice(",;\t|"), "quoting": rng.choice([csv.QUOTE_ALL, csv.QUOTE_MINIMAL])}
        csv.writer(file, **style).writerows([["id", "b", "c"], *rows])
    with connect() as db:
        delimited.open_delimited(SourceFile(tmp_path / "a", "a"), Encoding("utf-8"), {"id"}).load(db, "t")
        assert [list(row) for row in db.execute("select c0, c1, c2 from t").fetchall()] == rows


def test_a_small_tables_cells_are_read_as_a_sources_are(study):
    (file,) = find_files(study.write("ids.csv", 'a,b\n"=""007""", x\0\0\n'))
    (part,) = parts_of(file)
    assert list(read_named_columns(part, ["a", "b"], ["a"])) == [("line 2", {"a": "007", "b": "x"})]
