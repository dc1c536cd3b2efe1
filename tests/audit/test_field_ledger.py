"""What a delivery holds and nothing reads, as the run tells of it."""

import csv

import pypdf
import pytest

from orchestration.summary import summarize


@pytest.fixture(scope="module")
def run(shared_study):
    shared_study.plain(
        persons=["person_id,last_name,Transplant Year,office,spare", "p,Halvorsen,2011,North,", "q,Ng,,South,"],
        encounters=["person_id,class,seen_on", "p,INPATIENT,2020-01-01"],
        observations=["person_id,text,reading,date", "p,Weight,70,2020-01-01"],
        conditions=["person_id,text,start"],
        labs=["person_id,potassium", "p,4.1", "q,3.9", "q,"],
        billing=["person_id,amount", "p,10"],
        halvorsen=["a,b", "1,2"],
    )
    shared_study.write("site/README.txt", "About this delivery")
    shared_study.write("site/Ng scan.pdf", "%PDF")
    reasons = {"persons.office": "Where the bill went", "billing": "Money", "person_id": "Never mind"}
    shared_study.settings["sources"]["site"]["ignore_fields"] = reasons
    return shared_study.publish()


def table(run, name):
    with (run / "audit" / f"{name}.csv").open(encoding="utf-8-sig") as lines:
        return list(csv.DictReader(lines))


def test_each_filled_column_has_one_use(run):
    uses = {(row["kind"], row["field"]): (row["records"], row["use"]) for row in table(run, "field_use")}
    assert {field: use for (kind, field), use in uses.items() if kind == "persons"} == {
        "person_id": ("2", "read"),
        "last_name": ("2", "ignored"),
        "Transplant Year": ("1", "unread"),
        "office": ("2", "ignored"),
    }
    assert (uses["labs.csv", "potassium"], uses["billing.csv", "amount"]) == (("2", "unread"), ("1", "ignored"))


@pytest.mark.parametrize(
    ("rule", "named", "spared"),
    [
        ("FIELD_NOT_READ", '"Transplant Year" (1)', "office"),
        ("FILE_NOT_READ", "labs.csv (no table of the profile takes it; 3 rows)", "billing"),
        ("FILE_NOT_READ", "Ng scan.pdf", "README"),
        ("FILE_EMPTY", "conditions.csv", "persons"),
        ("TABLE_WITHOUT_DATES", "encounters.csv", "observations"),
        ("TABLE_WITHOUT_RESULTS", "observations.csv", "encounters"),
        ("TABLE_WITHOUT_SEX", "persons.csv", "encounters"),
    ],
)
def test_a_warning_names_what_is_missing_and_not_what_has_a_reason(run, rule, named, spared):
    (finding,) = [row for row in table(run, "findings") if row["rule"] == rule]
    assert finding["severity"] == "warning"
    assert named in finding["message"]
    assert spared not in finding["message"]


def test_the_summary_the_report_and_the_guide_tell_of_the_gaps_without_naming_a_patient(run):
    guide = " ".join(page.extract_text() for page in pypdf.PdfReader(next(run.rglob("csdrg.pdf"))).pages)
    for text in (summarize(run, run, run), (run / "report.html").read_text(), guide):
        assert "Transplant Year" in text
        assert "labs.csv" in text
        assert "halvorsen" not in text.lower()
        assert "scan" not in text
    assert "Where the bill went" in guide
