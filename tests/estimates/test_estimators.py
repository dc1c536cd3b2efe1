"""Scores, weights, balance and hazard ratios, from small tables in place of ADSL and ADTTE."""

import subprocess
import sys

import numpy as np
import pandas as pd
import pyreadstat
import pytest
from statsmodels.duration.hazard_regression import PHReg
from studies import SHARED, needs_shared

from rwd2cdisc.database import connect
from rwd2cdisc.estimates import figures, propensity
from rwd2cdisc.estimates.analyse import analyse
from rwd2cdisc.estimates.cox import FollowUp, hazard_ratio, survival
from rwd2cdisc.estimates.results import RATIO
from rwd2cdisc.study.analysis import Analysis

# Three of four women and one of four men are in A. The arm's name has what SQL and templates could misread.
A, B = "A's {drug}", "B"
EIGHT = {
    "trt01p": [A, A, A, B, A, B, B, B],
    "sex": list("FFFFMMMM"),
    "age": [50, 61, 70, 64, 58, 52, 66, 75],
    "aval": [3, 5, 5, 5, 9, 2, 9, 12],
    "cnsr": [0, 0, 0, 0, 1, 0, 0, 1],
}


def analysed(columns, weights="att", covariates=("SEX",), from_day=0, arms=(A, B)):
    """The results, and the database."""
    db, subjects = connect(), pd.DataFrame(columns)
    db.register("subjects", subjects.assign(usubjid=[f"{n:04}" for n in subjects.index]))
    db.execute(
        "create schema adam; create schema settings;"
        "create table adam.adsl as select * exclude (aval, cnsr) from subjects;"
        "create table adam.adtte as select usubjid, trt01p as trtp, 'OUT' as paramcd, aval, cnsr from subjects;"
        f"create table settings.outcomes as select 1 as number, 'OUT' as code, 'Out' as name, {from_day} as from_day;"
        "create table settings.arms (number integer, armcd varchar, arm varchar)"
    )
    db.executemany("insert into settings.arms values (?, ?, ?)", [(n, arm[0], arm) for n, arm in enumerate(arms)])
    return analyse(db, Analysis(reference="B", weights=weights, covariates=covariates)), db


def ratios(found, weights, arm="A"):
    return next([row[name] for name in RATIO] for row in found.rows if (row["arm"], row["weights"]) == (arm, weights))


@pytest.mark.parametrize(
    ("weights", "expected"),
    [("ate", [4 / 3, 4, 4, 4 / 3]), ("att", [1, 1, 3, 1 / 3]), ("overlap", [1 / 4, 3 / 4, 3 / 4, 1 / 4])],
)
def test_the_weights_of_each_kind_balance_the_arms(weights, expected):
    found, db = analysed(EIGHT, weights)
    scores, given = zip(
        *db.execute(
            "select distinct on (trt01p, sex) pscore, psweight from adam.adsl_weighted order by trt01p, sex"
        ).fetchall(),
        strict=True,
    )
    assert (scores, given) == (pytest.approx([0.75, 0.25, 0.75, 0.25]), pytest.approx(expected))
    assert figures.differences(found.comparisons[0]) == [("SEX: F", 1.1547, 0), ("SEX: M", -1.1547, 0)]


# From R's survival 3.8: coxph(Surv(aval, cnsr == 0) ~ arm, weights = w, ties = "efron", robust = TRUE) if weighted,
# on the scores of glm(arm ~ sex + age, binomial).
@pytest.mark.parametrize(
    ("weights", "from_day", "expected"),
    [
        ("none", 0, [1.155782, 0.228997, 5.833412]),
        ("ate", 0, [0.543711, 0.111574, 2.649563]),
        ("att", 0, [0.677548, 0.234501, 1.957655]),
        ("overlap", 0, [0.368830, 0.077015, 1.766359]),
        ("att", 2, [0.847137, 0.292759, 2.451303]),
    ],
)
def test_hazard_ratios_with_ties_are_those_of_r(weights, from_day, expected):
    found, _ = analysed(EIGHT, weights, ("SEX", "AGE"), from_day)
    assert ratios(found, weights) == pytest.approx(expected, abs=2e-6)


def test_the_coefficients_are_those_of_r_whatever_the_order_of_the_subjects():
    for columns in (EIGHT, {name: values[::-1] for name, values in EIGHT.items()}):
        (comparison,) = analysed(columns, covariates=("SEX", "AGE"))[0].comparisons
        assert [tuple(each.values()) for each in comparison.terms] == [
            (None, None, 6.69954030),
            ("SEX", "M", -2.31517717),
            ("AGE", None, -0.0897328760),
        ]


def test_a_crude_hazard_ratio_is_that_of_statsmodels():
    draw = np.random.default_rng(1)
    days, has_event, is_compared = draw.integers(1, 30, 400), draw.random(400) < 0.6, draw.random(400) < 0.3
    theirs = PHReg(days, is_compared * 1.0, has_event * 1, ties="efron").fit()
    ours = hazard_ratio(FollowUp(days, has_event, is_compared, np.ones(400)), is_robust=False)
    assert ours == pytest.approx(np.exp([theirs.params[0], *theirs.conf_int()[0]]), abs=1e-8)


def test_a_curve_falls_by_the_weight_of_its_events():
    subjects = FollowUp(
        np.array([2, 3, 5, 8]), np.array([True, False, True, False]), np.ones(4, bool), np.array([1.0, 3, 3, 1])
    )
    assert survival(subjects) == [[2, 7 / 8], [5, 7 / 32], [8, 7 / 32]]


def test_a_constant_or_repeated_covariate_changes_no_score():
    more = {"site": ["one"] * 8, "zero": [0] * 8, "months": [12 * each + 6 for each in EIGHT["age"]]}
    found, _ = analysed(EIGHT | more, covariates=("SITE", "SEX", "ZERO", "AGE", "MONTHS"))
    assert found.comparisons[0].terms == analysed(EIGHT, covariates=("SEX", "AGE"))[0].comparisons[0].terms


def test_the_index_date_counts_in_days():
    days = pd.Series(pd.to_datetime(EIGHT["age"], unit="D", origin="2020-01-01")).dt.date
    by_date, by_age = (analysed(EIGHT | {"indexdt": days}, covariates=(name,))[0] for name in ("INDEXDT", "AGE"))
    assert ratios(by_date, "att") == pytest.approx(ratios(by_age, "att"), abs=2e-6)


@pytest.mark.parametrize(
    ("values", "rule", "words"),
    [
        ([1, 2, None, 4, 5, 6, 7, 8], "SCORE_COVARIATE_MISSING", "subjects lack a value of X."),
        (["a", None, "b", "a", "b", "a", "b", "a"], "SCORE_COVARIATE_MISSING", "subjects lack a value of X."),
        (list("aaababbb"), "SCORE_NO_OVERLAP", "is like any of the other in X."),
        ([5, 6, 7, 1, 8, 2, 3, 4], "SCORE_NO_OVERLAP", "is like any of the other in X."),
        ([2, 3, 4, 1, 8, 5, 6, 7], "SCORE_NO_OVERLAP", "is like any of the other in SEX, X."),
        (list("abcabbab"), "SCORE_SEPARATED", "some values of X occur in only one"),
        ([0, 0, 2, 0, 0, 0, 0, 0], "SCORE_SEPARATED", "some values of X occur in only one"),
    ],
)
def test_a_model_that_cannot_be_fitted_gives_a_message_and_only_the_crude_ratio(values, rule, words):
    found, db = analysed(EIGHT | {"x": values}, covariates=("SEX", "X"))
    assert [each["rule"] for each in found.faults] == [rule]
    assert words in found.messages("en")[0]
    assert "X" in found.messages("zh")[0]
    assert db.execute("select count(*), count(pscore), count(psweight) from adam.adsl_weighted").fetchall() == [
        (8, 0, 0)
    ]
    assert ratios(found, "att") == [None] * 3
    assert ratios(found, "none") == ratios(analysed(EIGHT)[0], "none")


def test_a_fit_that_stops_short_gives_no_weights(monkeypatch):
    monkeypatch.setattr(propensity, "_MOST_STEPS", 1)
    found, _ = analysed(EIGHT)
    assert found.messages("en") == ["A against B has no weights, because the regression on SEX does not converge."]


@pytest.mark.parametrize(
    "columns",
    [{"cnsr": [1, 1, 1, 0, 1, 0, 0, 1]}, {"cnsr": [0, 0, 0, 1, 1, 1, 1, 1]}, {"aval": [3, 5, 5, 6, 5, 6, 9, 12]}],
)
def test_an_arm_without_events_beside_the_other_has_no_hazard_ratio(columns):
    found, _ = analysed(EIGHT | columns)
    assert [each["rule"] for each in found.faults] == ["ESTIMATE_NO_EVENTS"]
    assert ratios(found, "none") == ratios(found, "att") == [None] * 3


def test_each_of_several_arms_has_its_own_model_and_an_empty_arm_spoils_no_other():
    third = {"trt01p": ["C"] * 4, "sex": list("FMMM"), "age": [60] * 4, "aval": [1, 4, 6, 8], "cnsr": [0] * 4}
    found, db = analysed({name: EIGHT[name] + third[name] for name in EIGHT}, arms=(A, B, "C", "D"))
    rows = "select distinct trt01p, round(pswgt1, 6), round(pswgt2, 6), pswgt3 from adam.adsl_weighted where sex = 'F' order by 1"
    assert db.execute(rows).fetchall() == [(A, 1, None, None), (B, 3, 1, None), ("C", None, 1, None)]
    assert ratios(found, "att") == ratios(analysed(EIGHT)[0], "att")
    assert [(each["arm"], each["rule"]) for each in found.faults] == [
        ("D", "SCORE_NO_OVERLAP"),
        ("D", "ESTIMATE_NO_EVENTS"),
    ]


def test_the_rare_values_of_free_text_are_not_shown():
    texts = ["common"] * 12 + [f"note {number}" for number in range(12)]
    found, _ = analysed({name: values * 3 for name, values in EIGHT.items()} | {"x": texts}, "none", ("X",))
    assert [each.label for each in figures.differences(found.comparisons[0])] == ["X: common"]


@needs_shared
def test_the_pilot_trial_against_its_placebo_arm_has_the_known_ratios():
    case, trial = SHARED / "cases/external-control", SHARED / "data/rwd/pilot_trial"
    dm, mh = (pyreadstat.read_xport(trial / f"{name}.xpt", encoding="latin1")[0] for name in ("dm", "mh"))
    persons, conditions = (pd.read_csv(case / f"registry/{name}.csv") for name in ("persons", "conditions"))
    of_trial = dm[dm.ARMCD.str.startswith("Xan")].rename(columns={"USUBJID": "id", "AGE": "age"}).assign(trt01p=A)
    subjects = pd.concat([of_trial, persons.rename(columns={"person_id": "id"}).assign(trt01p=B)])
    ill = {
        *mh.USUBJID[mh.MHDECOD.str.contains("HYPERTENSION")],
        *conditions.person_id[conditions.text.str.contains("hypertension")],
    }
    subjects = subjects[["id", "trt01p", "age", "SEX"]].merge(pd.read_csv(case / "published_adtte.csv"))
    subjects = subjects.assign(htnfl=np.where(subjects.id.isin(ill), "Y", "N"))
    found, _ = analysed(subjects, covariates=("AGE", "SEX", "HTNFL"))
    assert ratios(found, "none") == pytest.approx([4.522, 2.981, 6.860], abs=1e-3)
    assert ratios(found, "att")[0] == pytest.approx(4.5687, abs=1e-3)


def test_a_study_without_an_analysis_does_not_wait_for_the_libraries():
    code = "import sys, rwd2cdisc.pipeline.run; print(*{'scipy.optimize', 'statsmodels'} & sys.modules.keys())"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout == "\n"
