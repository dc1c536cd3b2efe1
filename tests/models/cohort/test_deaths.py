"""Deaths with a partial date, with several and with none, and what a run says of a result that makes no sense."""

from datetime import date

import pytest

from rwd2cdisc.conformance.quality import quality_totals
from rwd2cdisc.database import connect

# The index date is 2019-03-01 and the study ends on 2020-12-31. By person: their dates of death, the end of their
# coverage, and the date of a bleed.
PEOPLE = {
    "year": (["2019"], "", "2019-09-17"),
    "month": (["2019-06"], "", "2019-06-20"),
    "unseen": (["2019"], "", ""),
    "outlived": (["2019"], "2019-05-31", "2019-09-17"),
    "twice": (["2019-05-01", "2019-05-03"], "", ""),
    "between": (["2019-05-01", "2019-05-03"], "", "2019-05-02"),
    "far": (["2019-05-01", "2021-05-01"], "", ""),
    "undated": ([""], "", "2019-04-01"),
    "later": ([""], "", "2021-04-01"),
    "after": (["2019-05-10"], "", "2019-08-12"),
    "alive": ([], "", "2019-04-01"),
}
DESIGN = {
    "concept_sets": {"drug": {"names": ["letrozole"]}, "bleed": {"names": ["bleed"]}},
    "cohort": {"arms": [{"code": "L", "name": "L", "exposure": "drug"}], "end_date": "2020-12-31"},
    "outcomes": [{"code": "OS", "name": "Death", "any": ["death"]}, {"code": "BLEED", "name": "Bleed", "concept_set": "bleed"}],
}  # fmt: skip


def write(study, people, name="site"):
    return study.plain(
        name,
        persons=["person_id,deceased,death_date", *(f"{id},{'yes' if deaths else ''},{death}" for id, (deaths, *_) in people.items() for death in deaths or [""])],
        coverage=["person_id,start,end", *(f"{id},2015-01-01,{end}" for id, (_, end, _) in people.items())],
        medications=["person_id,text,start,days_supply", *(f"{id},letrozole,2019-03-01,30" for id in people)],
        conditions=["person_id,text,start", *(f"{id},bleed,{day}" for id, (*_, day) in people.items() if day)],
    )  # fmt: skip


@pytest.fixture(scope="module")
def built(shared_study):
    return write(shared_study, PEOPLE).build(**DESIGN)


@pytest.mark.parametrize(
    ("person", "last_alive", "end", "cnsr", "dthfl"),
    [
        ("year", "2019-09-17", "2019-09-17", 0, "Y"),
        ("month", "2019-06-20", "2019-06-20", 0, "Y"),
        ("unseen", "2019-03-01", "2019-03-01", 0, "Y"),
        ("outlived", "2019-05-31", "2019-05-31", 2, None),
        ("twice", "2019-03-01", "2019-05-01", 0, "Y"),
        ("between", "2019-05-02", "2019-05-03", 0, "Y"),
        ("far", "2019-03-01", "2019-05-01", 0, "Y"),
        ("undated", "2019-04-01", "2019-04-01", 2, "Y"),
        ("later", "2020-12-31", "2020-12-31", 1, None),
        ("after", "2019-03-01", "2019-05-10", 0, "Y"),
        ("alive", "2020-12-31", "2020-12-31", 1, None),
    ],
)
def test_survival_ends_between_the_last_sign_of_life_and_the_death(built, person, last_alive, end, cnsr, dthfl):
    found = built.rows(
        "select lstalvdt, adt, cnsr, dthfl from adam.adsl inner join adam.adtte using (usubjid) where subjid = ? and paramcd = 'OS'",
        person,
    )
    assert found == [(date.fromisoformat(last_alive), date.fromisoformat(end), cnsr, dthfl)]


def test_treatment_ends_with_an_imputed_death(built):
    ended = "select trtedt::varchar, dthdtf, eosstt from adam.adsl where subjid in ('unseen', 'month', 'alive') order by subjid"
    assert built.rows(ended) == [("2019-03-30", None, "COMPLETED"), ("2019-03-30", "D", "DISCONTINUED"), ("2019-03-01", "M", "DISCONTINUED")]  # fmt: skip


def test_the_date_of_death_that_was_not_taken_is_in_the_log(built):
    logged = built.rows("select usubjid, old_value, new_value from log where rule = 'DEATH_DISPUTED' order by all")
    assert logged == [("T-between", "2019-05-01", "2019-05-03"), ("T-far", "2021-05-01", "2019-05-01"), ("T-twice", "2019-05-03", "2019-05-01")]  # fmt: skip


def test_each_doubt_about_a_death_is_a_warning_with_its_count(built):
    warnings = dict(built.rows("select rule, records from audit.findings where severity = 'warning' and rule like '%DEATH%'"))  # fmt: skip
    assert warnings == {"DEATH_DISPUTED": 3, "DEATH_UNDATED": 1, "EVENT_AFTER_DEATH": 1}


def test_the_guides_counts_have_a_record_after_death_that_the_cohort_left_out(built):
    assert built.fate("2019-08-12") == [("excluded", "AFTER_OBSERVATION")]
    assert built.rows("select records from audit.audit_rule_counts where rule = 'EVENT_AFTER_DEATH' and is_total") == [(1,)]  # fmt: skip
    with connect(built.out.warehouse) as db:
        assert [each["failed"] for each in quality_totals(db) if each["check"] == "before_death"] == [1]
    by_dataset = "select dataset, failed, checked from audit.quality where \"check\" = 'before_death' and year is null and failed > 0"
    assert built.rows(by_dataset) == [("CE", 1, 4)]


def test_a_run_warns_where_coverage_takes_the_deaths_and_where_a_subject_outlives_an_overruled_death(study):
    people = {f"d{n}": (["2020-11-02"], "2020-10-31", "") for n in range(8)} | {
        f"a{n}": ([], "", "") for n in range(20)
    }
    write(study, people | {"two": (["2020-06-01"], "", "")}).plain("second", persons=["person_id,death_date", "two,2019-06-01"])  # fmt: skip
    for source in study.settings["sources"].values():
        source["link_on"] = "person_id"
    assert study.build(**DESIGN).rows("select rule, records, detail from audit.audit_sense order by all") == [
        ("FOLLOWED_AFTER_DEATH", 1, "Subjects with a day of censoring after it: 1"),
        ("FOLLOWED_AFTER_DEATH", 1, "Subjects with a day of follow-up after it: 1"),
        ("FOLLOWED_AFTER_DEATH", 1, "Subjects with an event after it: 1"),
        ("RULE_TAKES_EVENTS", 8, "The end of coverage takes 8 of 9 deaths (89 %) and 0.1 % of the person-time"),
    ]
    assert study.rows("select count(*) from audit.findings semi join audit.audit_sense using (rule) where severity = 'warning'") == [(4,)]  # fmt: skip


def test_the_end_of_a_sources_data_is_cut_for_the_living_and_the_dead_alike(study):
    people = {f"a{n}": ([], "2019-12-31", "") for n in range(12)}
    people |= {f"last{n}": (["2019-12-31"], "2019-12-31", "") for n in range(12)}
    people |= {f"early{n}": (["2019-08-30"], "2019-08-31", "") for n in range(12)}
    write(study, people).build(**DESIGN, privacy={"subject_ids": "source", "date_shift_days": 60})
    ends = "select distinct rtrim(subjid, '0123456789'), if(cnsr = 0, aval::varchar, adt::varchar) from adam.adsl inner join adam.adtte using (usubjid) where paramcd = 'OS' order by all"  # fmt: skip
    assert study.rows(ends) == [("a", "2019-11-01"), ("early", "183"), ("last", "2019-11-01")]
