"""A row that meets more covariates than one qualifier can list."""

import pytest

from rwd2cdisc.errors import InputError

pytestmark = pytest.mark.slow

SETTINGS = {
    "concept_sets": {"drug": {"names": ["warfarin"]}, "gout": {"names": ["gout"]}},
    "cohort": {"arms": [{"code": "W", "name": "W", "exposure": "drug"}], "end_date": "2020-12-31"},
}


def covariates(count, prefix, **event):
    return [{"code": f"{prefix}{number:04}", "name": f"{prefix} {number}", **event} for number in range(count)]


def test_the_codes_continue_in_further_qualifiers_and_all_reach_adsl(study):
    listed = covariates(50, "GOUT", concept_set="gout") + covariates(30, "GLUC", test="GLUC")
    study.plain(
        medications=["person_id,text,start", "p,warfarin,2020-01-01"],
        conditions=["person_id,text,start", "p,gout,2019-01-01"],
        observations=["person_id,system,code,value,unit,date", "p,LOINC,2345-7,5,mmol/L,2019-01-01"],
    ).build(**SETTINGS, covariates=listed)
    pieces = study.rows(
        "select qnam, qval from sdtm.suppqual where qnam like '%COVAR%' and rdomain != 'LC' order by qnam"
    )
    assert [name for name, _ in pieces] == ["LBCOVAR", "LBCOVAR1", "MHCOVAR", "MHCOVAR1", "MHCOVAR2"]
    assert [code for _, codes in pieces for code in codes.split(" ")] == sorted(each["code"] for each in listed)
    assert study.rows("select columns('^G') from adam.adsl") == [("Y",) * 50 + (5,) * 30]


def test_more_covariates_than_the_limit_are_refused_in_plain_words(study):
    with pytest.raises(InputError, match=r"line \d+, covariates: the limit is 200, and \w+ are listed"):
        study.plain(persons=["person_id", "p"]).load(**SETTINGS, covariates=covariates(201, "GOUT", concept_set="gout"))
