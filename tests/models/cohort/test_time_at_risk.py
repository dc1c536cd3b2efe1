"""Ends of treatment, washouts, combinations, and the results that a design can and cannot read."""

from pathlib import Path

import pytest

from rwd2cdisc import pipeline
from rwd2cdisc.database import named_queries
from rwd2cdisc.guide import facts

FILLS = {
    "stopped": ["letrozole,2019-03-01,30"],
    "gap_seen": ["letrozole,2019-03-01,30"],
    "gap_unseen": ["letrozole,2019-03-01,30"],
    "partial": ["letrozole,2019-03-01,30", "letrozole,2019-07,90"],
    "half_day": ["letrozole,2019-03-01,7.5"],
    "stocked": ["letrozole,2018-10-01,90", "letrozole,2018-10-02,60", "letrozole,2019-03-01,30"],
    "unstocked": ["letrozole,2018-10-01,90", "letrozole,2019-03-01,30"],
    "added_first": ["palbociclib,2019-02-25,30", "letrozole,2019-03-01,30"],
    "added_second": ["letrozole,2019-03-01,30", "palbociclib,2019-03-06,30"],
    "added_late": ["letrozole,2019-03-01,30", "palbociclib,2019-04-06,30"],
}
COVERED_TO = {"gap_seen": "2019-04-30", "gap_unseen": "2019-04-29"}
SCORES = {
    "ECOG 3": 3, "ECOG PS: 2": 2, "Grade 1": 1, "3 - Capable of only limited self-care": 3, "PS=0": 0,
    "ECOG performance status - grade 4": 4, "2 (ambulatory)": 2, "ECOG 1-2": None, "1 or 2": None, "ECOG 70": None, "frail": None,
}  # fmt: skip
SCORED = {f"score{number}": text for number, text in enumerate(SCORES)}
CRP = {"measured": "12", "below": "<5", "in_words": "negative", "spoiled": "hemolysed"}


@pytest.fixture(scope="module")
def built(shared_study):
    fills = FILLS | dict.fromkeys((*SCORED, *CRP), FILLS["stopped"])
    return shared_study.plain(
        coverage=["person_id,start,end", *(f"{id},2015-01-01,{COVERED_TO.get(id, '')}" for id in fills)],
        medications=["person_id,text,start,days_supply", *(f"{id},{each}" for id, own in fills.items() for each in own)],
        conditions=["person_id,text,start", "stopped,bleed,2019-05", "partial,rash,2019-09-28", "partial,rash,2019-09-29"],
        observations=[
            "person_id,system,code,value,unit,date",
            *(f"{id},LOINC,89247-1,{text},,2019-02-20" for id, text in SCORED.items()),
            *(f"{id},LOINC,1988-5,{value},mg/L,{day}" for id in CRP for value, day in [(80, "2019-01-01"), (CRP[id], "2019-02-01")]),
        ],
    ).build(
        concept_sets={name: {"names": [name]} for name in ("letrozole", "palbociclib", "bleed", "rash")},
        cohort={
            "arms": [
                {"code": "BOTH", "name": "Both", "exposure": "palbociclib", "together_with": {"concept_set": "letrozole", "window": [-28, 28]}},
                {"code": "ALONE", "name": "Alone", "exposure": "letrozole"},
            ],
            "start_date": "2019-01-01", "end_date": "2020-12-31", "washout_days": 30, "emergent_days": 0,
            "exclude_prior": [{"name": "Frail", "test": "ECOG101", "above": 4}],
            "eras": {"gap_days": 30, "stockpile": True},
        },
        outcomes=[
            {"code": "TTD", "name": "End of treatment", "any": ["discontinuation"]},
            {"code": "XRASH", "name": "Rash", "concept_set": "rash", "adverse_event_term": "Rash"},
            {"code": "LATE", "name": "Late bleed", "concept_set": "bleed", "window": [70, 434]},
        ],
        covariates=[{"code": "CRPBL", "name": "CRP", "test": "CRP"}, {"code": "ECOGBL", "name": "ECOG", "test": "ECOG101"}],
    )  # fmt: skip


def of(built, person, columns, dataset="adsl"):
    return built.rows(f"select {columns} from adam.{dataset} where usubjid = ? order by all", f"T-{person}")


def warnings(built, rule):
    return " ".join(text for (text,) in built.rows("select message from audit.findings where rule = ? and severity = 'warning'", rule))  # fmt: skip


@pytest.mark.parametrize(("person", "expected"), [("gap_seen", (30, 0)), ("gap_unseen", (60, 2)), ("half_day", (8, 0))])
def test_treatment_has_ended_only_if_the_whole_gap_was_observed(built, person, expected):
    assert of(built, person, "paramcd, aval, cnsr", "adtte")[1] == ("TTD", *expected)


def test_a_fill_with_a_partial_date_lasts_its_supply(built):
    assert of(built, "partial", "astdt::varchar, aval", "adex") == [("2019-03-01", 30), ("2019-07-01", 90)]
    assert of(built, "partial", "trtedt::varchar") == [("2019-09-28",)]
    assert built.of("partial", "ae", "aetrtem") == [("Y",), ("N",)]


def test_the_washout_sees_stockpiled_supply(built):
    assert (of(built, "stocked", "arm"), of(built, "unstocked", "arm")) == ([], [("Alone",)])


@pytest.mark.parametrize(
    ("person", "expected"),
    [("added_first", ("Both", "2019-02-25")), ("added_second", ("Both", "2019-03-01")), ("added_late", ("Alone", "2019-03-01"))],
)  # fmt: skip
def test_a_combination_begins_with_whichever_drug_comes_first(built, person, expected):
    assert of(built, person, "arm, indexdt::varchar") == [expected]


def test_person_years_leave_out_the_days_before_the_window(built):
    followed_to_the_end = len(FILLS) + len(SCORED) + len(CRP) - len(["stocked", *COVERED_TO])
    years = round((followed_to_the_end - 2) * 365 / 365.25, 1)
    impact = built.rows((Path(pipeline.__file__).parent / "impact.sql").read_text())
    assert [row[5] for row in impact if (row[0], row[3]) == ("ALONE", "LATE")] == [years]
    guide = built.rows(named_queries(facts.__file__, "facts")["outcomes"])
    assert [row[5] for row in guide if (row[0], row[2]) == ("LATE", "ALONE")] == [years]


def test_an_event_that_may_lie_on_either_side_of_the_windows_start_is_a_warning(built):
    assert "1 of 1 records of bleed have no full date" in warnings(built, "DESIGN_NOT_STATED")


@pytest.mark.parametrize("person", SCORED, ids=SCORES)
def test_a_score_in_words_is_its_number_only_if_it_is_one_score_of_the_scale(built, person):
    assert built.of(person, "rs", "rsorres, rsstresn") == [(SCORED[person], SCORES[SCORED[person]])]
    assert of(built, person, '"ECOGBL"') == [(SCORES[SCORED[person]],)]


def test_a_covariate_is_the_last_result_even_if_that_gives_no_number(built):
    found = {id: of(built, id, "aval, avalc", "adcov") for id in CRP}
    assert found == {"measured": [(12, None)], "below": [(None, "<5")], "in_words": [(None, "negative")], "spoiled": [(80, None)]}  # fmt: skip


def test_results_that_the_design_cannot_read_are_warnings(built):
    assert "4 of 11 records of ECOG101 have no number" in warnings(built, "RESULT_NOT_READ")
    assert "2 values of CRPBL are missing" in warnings(built, "RESULT_NOT_READ")
