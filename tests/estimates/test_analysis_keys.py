"""`analysis` and `sensitivity` in study.yaml."""

import re

import pytest
from confounded import ANALYSIS, confounded

from rwd2cdisc.errors import InputError
from rwd2cdisc.study.stated import flat_settings


@pytest.fixture
def cohort(study):
    return confounded(study, people=2)


@pytest.mark.parametrize(
    ("analysis", "message"),
    [
        ({"reference": "b"}, 'analysis.reference: "b" is not the code of an arm. Did you mean "B"?'),
        ({"weights": "iptw"}, 'analysis.weights: "iptw" is not known'),
        ({"covariates": []}, "weights come from covariates"),
        ({"covariates": ["AGE", "DTHFL"]}, 'analysis.covariates.1: "DTHFL" is no baseline variable of ADSL'),
        ({"covariates": ["AGE", "AGE"]}, '"AGE" is listed twice'),
    ],
)
def test_an_analysis_that_does_not_fit_the_design_is_refused(cohort, analysis, message):
    with pytest.raises(InputError, match=rf"study.yaml, line \d+, .*{re.escape(message)}"):
        cohort.load(analysis=ANALYSIS | analysis)


def test_an_analysis_needs_two_arms(cohort):
    cohort.settings["cohort"]["arms"].pop()
    with pytest.raises(InputError, match="an analysis compares arms"):
        cohort.load()


def test_a_covariate_may_be_called_pscore_unless_there_are_weights(cohort):
    cohort.settings["covariates"][1]["code"] = "PSCORE"
    with pytest.raises(InputError, match="the analysis adds a variable PSCORE"):
        cohort.load()
    for analysis in (None, {"reference": "B"}):
        assert cohort.load(analysis=analysis).settings.covariates[1].code == "PSCORE"


def test_a_sensitivity_analysis_changes_only_its_own_copy_of_the_study(cohort):
    changes = {"cohort.eras.gap_days": 60, "outcomes.BLEED.window": [1, None], "outcomes.LATE.window": None}
    settings = cohort.load(sensitivity={"other": changes | {"outcomes.STROKE": None}}).settings
    varied = settings.sensitivity_studies["other"]
    assert (varied.cohort.eras.gap_days, [each.window for each in varied.outcomes]) == (60, [(1, None), None])
    assert (settings.cohort.eras, [each.window for each in settings.outcomes]) == (None, [None, (30, 180), None])
    assert flat_settings(settings) == flat_settings(cohort.load(sensitivity={}).settings)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({}, "sensitivity.x: it is empty"),
        ({"cohort.min_aeg": 5}, 'sensitivity.x.cohort.min_aeg: unknown key. Did you mean "min_age"?'),
        ({"cohort.min_age": "old"}, "sensitivity.x.cohort.min_age: Input should be a valid integer"),
        ({"cohort.min_age": None}, 'null removes a key, and the study states no "min_age" there'),
        ({"cohort.end_date.year": 5}, '"end_date" is a single value'),
        ({"outcomes.BLED.window": [1, 2]}, 'the list has no entry "BLED". Did you mean "BLEED"?'),
        ({"privacy.subject_ids": "pseudonym"}, '"privacy" is no key that can change an estimate'),
        ({"covariates.HTNFL": None}, 'with these values, analysis.covariates.2 is wrong: "HTNFL" is no baseline'),
        ({"mappings": "none.csv"}, '"none.csv" does not exist'),
    ],
)
def test_a_wrong_sensitivity_analysis_is_refused_when_the_study_is_read(cohort, changes, message):
    with pytest.raises(InputError, match=rf"study.yaml, line \d+, .*{re.escape(message)}") as error:
        cohort.load(sensitivity={"x": changes})
    assert len(str(error.value).splitlines()) == 1
