"""The tables in which a sponsor lists codes or people."""

import pytest
from openpyxl import Workbook
from studies import Study

from rwd2cdisc.errors import InputError
from rwd2cdisc.pipeline.cohort_file import read_cohort_file, read_cohort_sheets
from rwd2cdisc.terminology.set_files import read_set_file


@pytest.fixture
def study(tmp_path):
    return Study(tmp_path).plain(persons=["person_id", "a"])


def workbook(study, **sheets):
    book = Workbook()
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row.split(","))
    book.save(study.folder / "list.xlsx")
    return study.folder / "list.xlsx"


def codes(path):
    return tuple([code for _, code in listing.codes] for listing in read_set_file(path))


@pytest.mark.parametrize(
    ("heading", "kept", "dropped"),
    [
        ("exclude", "", "x"),
        ("Excluded?", "No", "Yes"),
        ("isExcluded", "FALSE", "TRUE"),
        ("exclusion_flag", "0", "1"),
        ("Exclusion (Y/N)", "N", "Y"),
        ("include", "y", "n"),
        ("Included", "", "no"),
        ("Do not include", "", "yes"),
        ("Include/Exclude", "Include", "Exclude"),
        ("status", "active", "excluded"),
        ("排除", "否", "是"),
    ],
)
def test_a_column_marks_a_code_as_excluded(study, heading, kept, dropped):
    text = f"system,code,{heading},includeDescendants\nICD10,I21*,{kept},no\nICD10,I21.4,{dropped},no"
    assert codes(study.write("a.csv", text)) == (["I21*"], ["I21.4"])


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("system,code,exclude\nICD10,I21,maybe", r'a\.csv, line 2: "maybe" in the column "exclude".*Write yes or no'),
        ("system,code,include\nICD10,I21,yes\nICD10,I22,", r'line 3: "" in the column "include"'),
        ("system,code,include/exclude\nICD10,I21,yes", "Write include or exclude"),
        ("system,code,exclude\nICD10,I21,yes", "excludes every code"),
        ("vocabulary,terminology,code\nICD10,ICD10,I21", "could both be the system"),
    ],
)
def test_a_table_that_leaves_a_doubt_is_refused(study, text, message):
    with pytest.raises(InputError, match=message):
        read_set_file(study.write("a.csv", text))


def test_a_heading_may_name_the_system(study):
    path = study.write(
        "a.csv", 'Disease,ICD-9-CM codes,ICD10code,ICD10codeDescr\nMI,410.x,"I21, I22",Infarction\nOld,412,,'
    )
    assert read_set_file(path)[0].codes == [("ICD9CM", "410.x"), ("ICD10", "I21, I22"), ("ICD9CM", "412")]


def test_each_sheet_of_codes_is_read_or_named(study):
    path = workbook(
        study,
        About=["Written by,Version", "Ann,2"],
        Ten=["system,code", "ICD10,I21*"],
        Nine=["Coding system,Concept code", "ICD9CM,410*"],
        Exclusions=["system,code", "ICD10,I21.4"],
    )
    assert codes(path) == (["I21*", "410*"], ["I21.4"])
    assert read_set_file(path)[0].unread_sheets == ["list.xlsx, sheet About"]
    with pytest.raises(InputError, match='sheet "Nine" has no column "system"'):
        read_set_file(workbook(study, Ten=["system,code", "ICD10,I21*"], Nine=["scheme,code", "ICD9CM,410*"]))


def people(study, path, **more):
    cohort = {"file": path.name, "end_date": "2021-12-31", "arms": [{"code": "A", "name": "A"}]} | more
    settings = study.load(cohort=cohort).settings
    listed, unread = read_cohort_sheets(path, settings.cohort, settings)
    assert list(read_cohort_file(path, settings.cohort, settings)) == listed
    return [str(each["index_date"]) for each in listed], unread


def test_each_sheet_of_people_is_read_or_named(study):
    first = ["source,person_id,arm,index_date", "site,a,A,2020-03-04"]
    path = workbook(
        study, One=first, Two=["Source,Patient ID,ARMCD,Index dt", "site,b,A,2020-03-05"], About=["Draft 2"]
    )
    assert people(study, path) == (["2020-03-04", "2020-03-05"], ["list.xlsx, sheet About"])
    with pytest.raises(InputError, match='sheet "Two" has no column "index_date"'):
        people(study, workbook(study, One=first, Two=["source,person_id,arm,began", "site,b,A,2020-03-05"]))


def dated(study, dates):
    rows = (f"\nsite,{number},A,{day}" for number, day in enumerate(dates))
    return study.write("a.csv", "source,person_id,arm,index_date" + "".join(rows))


@pytest.mark.parametrize(
    ("dates", "settings"),
    [
        (["04MAR2020"], {}),
        (["20200304"], {}),
        (["2020/3/4"], {}),
        (["2020-03-04 14:30:00"], {}),
        (["43894"], {}),
        (["109/03/04"], {}),
        (["4.3.2020", "25.3.2020"], {}),
        (["3/4/2020"], {"date_order": "mdy"}),
        (["21978"], {"date_numbers": "sas"}),
    ],
)
def test_an_index_date_is_read_as_a_sources_date_is(study, dates, settings):
    assert people(study, dated(study, dates), **settings)[0][0] == "2020-03-04"


@pytest.mark.parametrize(
    ("day", "message"),
    [
        ("3/4/2020", "3 April 2020 or 4 March 2020(.|\n)*Set cohort.date_order"),
        *(
            (day, "line 2: .* is no index date")
            for day in ("", "2020-03", "2020-02-30", "9999-12-31", "2020-03-04T23:00Z")
        ),
    ],
)
def test_an_index_date_is_never_guessed(study, day, message):
    with pytest.raises(InputError, match=message):
        people(study, dated(study, [day]))
