"""What `diff` says of a new delivery, of a changed design and of a changed code list."""

import json

import pytest
from bleeding import DESIGN, TABLES, bleeding
from lxml import html

from orchestration.cli import main
from rwd2cdisc.pages.views import VIEWS, Request

pytestmark = pytest.mark.slow


def replaced(table, *pairs):
    text = "\n".join(TABLES[table])
    for old, new in pairs:
        text = text.replace(old, new)
    return {table: text.splitlines()}


@pytest.fixture(scope="module")
def out(shared_study):
    """Run 2 has a new delivery, run 3 another second outcome, and run 4 one more code in a list."""
    study = shared_study
    sets = {"concept_sets": DESIGN["concept_sets"] | {"valve": {"file": "valve.csv"}}}
    study.write("valve.csv", "system,code\nICD10CM,Z95.2")
    bleeding(study).publish("First", **sets)
    delivery = replaced(
        "conditions", ("valve,ICD10CM,Z95.2", "bob,ICD10CM,Z95.2"), ("2020-05-02", "2020-05-03"), ("12-24", "12-25")
    )
    bleeding(study, **delivery).publish("June delivery", **sets)
    outcomes = [DESIGN["outcomes"][0], DESIGN["outcomes"][1] | {"code": "AGAIN"}]
    study.publish("Renamed an outcome", outcomes=outcomes)
    study.write("valve.csv", "system,code\nICD10CM,Z95.2\nICD10CM,Z95.3")
    study.publish("One more code")
    return study.out


def compared(capsys, out, *runs):
    assert main(["diff", str(out.root), *map(str, runs), "--json"]) == 0
    return json.loads(capsys.readouterr().out)


def test_a_comparison_says_who_made_each_run_when_and_why(out, capsys):
    runs = compared(capsys, out, 1, 3)["runs"]
    assert [each["reason"] for each in runs] == ["First", "June delivery", "Renamed an outcome"]
    assert all(each["who"] and each["when"] for each in runs)


def test_it_says_who_entered_and_left_and_by_which_criterion(out, capsys):
    assert [(it["change"], it["usubjid"], it["other_run"]) for it in compared(capsys, out, 1, 2)["subjects"]] == [
        ("entered", "T-valve", "COHORT_HAS_PRIOR_VALVE"),
        ("left", "T-bob", "COHORT_HAS_PRIOR_VALVE"),
    ]


def test_it_says_which_events_changed(out, capsys):
    events = compared(capsys, out, 1, 2)["events"]
    assert [(it["change"], it["outcome"], it["old_date"], it["new_date"]) for it in events] == [
        ("moved", outcome, "2020-05-02", "2020-05-03") for outcome in ("BLEED", "TWICE")
    ]


def test_it_says_which_records_changed_without_reaching_a_dataset(out, capsys):
    unseen = compared(capsys, out, 1, 2)["unseen_records"]
    assert [(it["rule"], it["added"], it["deleted"], it["altered"]) for it in unseen] == [
        ("AFTER_OBSERVATION", 0, 0, 1),
        ("COHORT_HAS_PRIOR_VALVE", 0, 0, 1),
    ]


def test_rows_of_different_outcomes_are_not_paired(out, capsys):
    found = compared(capsys, out, 2, 3)
    assert {(it["change"], it["topic"]) for it in found["rows"] if it["dataset"] == "ADTTE"} == {
        ("added", "AGAIN"),
        ("deleted", "TWICE"),
    }
    assert (found["changed"], [each["key"] for each in found["settings"]]) == (
        ["settings"],
        ["outcomes.AGAIN", "outcomes.TWICE"],
    )


def test_with_the_same_study_file_the_cause_is_the_file_that_changed(out, capsys):
    assert compared(capsys, out, 3, 4)["changed"] == ["code list"]


def test_the_terminal_and_the_page_show_the_same(out, capsys):
    assert main(["diff", str(out.root), "1", "2"]) == 0
    page = html.fromstring(VIEWS["/runs"](Request(out, {"old": "1", "new": "2"})))
    for shown in (capsys.readouterr().out, page.text_content()):
        assert all(text in shown for text in ("June delivery", "T-valve", "moved", "AFTER_OBSERVATION"))
    export = VIEWS["/runs"](Request(out, {"old": "1", "new": "2", "format": "csv", "of": "records"}))
    assert [row[3] for row in export.rows] == ["line 10", "line 11"]
