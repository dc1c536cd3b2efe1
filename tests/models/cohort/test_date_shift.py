"""What someone who has only the package can learn of the shifts."""

from datetime import date, timedelta

import pypdf
import pytest

from orchestration.summary import summarize

pytestmark = pytest.mark.slow

END = date(2020, 12, 31)
COVERED_TO = {"open": "2025-06-30", "year": "2019-12-31", "month": "2019-09-30", "day": "2019-09-17"}
PEOPLE = [f"{kind}{number}" for kind in COVERED_TO for number in range(12)]


@pytest.fixture(scope="module")
def built(shared_study):
    return shared_study.plain(
        persons=["person_id,birth_date", *(f"{id},1950-06-01" for id in (*PEOPLE, "late"))],
        coverage=["person_id,start,end", "late,2015-01-01,", *(f"{id},2015-01-01,{COVERED_TO[id.rstrip('0123456789')]}" for id in PEOPLE)],
        medications=["person_id,text,start", "late,warfarin,2020-12-30", *(f"{id},warfarin,2018-01-10" for id in PEOPLE)],
        conditions=["person_id,text,start", *(f"open{number},Gout,{END - timedelta(days)}" for number in range(12) for days in range(0, 400, 20))],
    ).build(
        privacy={"subject_ids": "source", "date_shift_days": 180},
        concept_sets={"w": {"names": ["warfarin"]}},
        cohort={"arms": [{"code": "W", "name": "W", "exposure": "w"}], "end_date": str(END)},
    )  # fmt: skip


def ends(built, kind):
    """Each subject's true shift, and their end as each place in the package gives it."""
    rows = built.rows(
        "select rfstdtc::date - date '2018-01-10', list_distinct([dsstdtc::date, rfendtc::date, rfpendtc::date, "
        "rfstdtc::date + dsstdy::integer - 1, eosdt, (select max(seendtc)::date from sdtm.se where usubjid = dm.usubjid)]) "
        "from sdtm.dm inner join sdtm.ds using (usubjid) inner join adam.adsl using (usubjid) where dm.subjid like ?",
        f"{kind}%",
    )
    assert len({shift for shift, _ in rows}) > 8
    return [(shift, end) for shift, (end,) in rows]


def test_the_studys_last_day_is_the_same_for_every_shift(built):
    assert {end for _, end in ends(built, "open")} == {END - timedelta(180)}


@pytest.mark.parametrize("kind", ["month", "year"])
def test_the_end_of_a_month_of_coverage_is_the_end_of_a_shifted_month(built, kind):
    for shift, end in ends(built, kind):
        assert (end + timedelta(1)).day == 1
        assert 0 <= (date.fromisoformat(COVERED_TO[kind]) - (end - timedelta(shift))).days <= 30


def test_an_end_on_any_other_day_is_only_shifted(built):
    assert {end - timedelta(shift) for shift, end in ends(built, "day")} == {date(2019, 9, 17)}


def test_no_record_shows_a_later_day_and_the_loss_is_a_warning(built):
    assert built.rows("select max(cestdtc::date) <= ? from sdtm.ce", END - timedelta(180)) == [(True,)]
    assert built.rows("select severity from audit.findings where rule = 'FOLLOW_UP_TRUNCATED'") == [("warning",)]
    assert built.of("late", "ds", "dsstdy, dsdecod") == [(1, "COMPLETED")]
    assert built.rows("select severity, records from audit.findings where rule = 'FOLLOW_UP_NONE'") == [("warning", 1)]


def test_the_summary_and_the_guide_say_that_follow_up_was_lost(built):
    run = built.publish()
    real_ends = {"open": END, "year": date(2019, 12, 31), "month": date(2019, 9, 30)}
    early = sum(end - timedelta(shift) < real for kind, real in real_ends.items() for shift, end in ends(built, kind))
    late = 1
    assert f"follow-up ends early (subjects: {early + late})" in summarize(run, run, run)
    pages = pypdf.PdfReader(next(run.rglob("csdrg.pdf"))).pages
    guide = " ".join(word for page in pages for word in page.extract_text().split())
    assert "cut short" in guide
    assert "can still be narrowed" in guide


def test_a_day_of_birth_that_the_source_made_up_is_not_shown_shifted(built):
    assert built.rows("select distinct brthdtc from sdtm.dm") == [("1950",)]


def test_without_truncation_the_follow_up_is_whole_and_gives_the_shift_away(built):
    built.build(privacy=built.settings["privacy"] | {"truncate_follow_up": False})
    assert all((end - END).days == shift for shift, end in ends(built, "open"))
    built.build(privacy=built.settings["privacy"] | {"truncate_follow_up": True})
