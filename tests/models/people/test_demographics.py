import re

import pytest
from fhir import US_CORE, coded, patient, race

from rwd2cdisc.pipeline.settings_tables import store_settings
from rwd2cdisc.privacy.keys import pseudonym

BIRTH_F = {"url": f"{US_CORE}birthsex", "valueCode": "F"}
IDENTITY_M = {
    "url": f"{US_CORE}genderIdentity",
    "valueCodeableConcept": coded("446151000124109", "http://snomed.info/sct"),
}
WORDINGS = {
    "Caucasian": "WHITE",
    "black": "BLACK OR AFRICAN AMERICAN",
    "華人": "ASIAN",
    "Navajo": "AMERICAN INDIAN OR ALASKA NATIVE",
    "Declined": "NOT REPORTED",
    "unknown": "UNKNOWN",
    "Other": "OTHER",
    "Hispanic": None,
    "Mexican": None,
    "Dominican": None,
}


def worded(text):
    return {"url": f"{US_CORE}race", "extension": [{"url": "text", "valueString": text}]}


@pytest.fixture(scope="module")
def built(shared_study):
    shared_study.fhir([patient("shared")], "second")
    return shared_study.fhir(
        [
            patient("shared", address=[{"country": "US", "use": "old"}, {"country": "TW"}]),
            patient("three", gender="male", extension=[BIRTH_F, IDENTITY_M]),
            patient("other", gender="other"),
            patient("two", extension=[race("2106-3", "2028-9", "2034-7")]),
            patient("known", extension=[race("2106-3", "UNK")]),
            patient("agree", birthDate="1980"),
            patient("agree", birthDate="1980-05-02", gender="female", deceasedDateTime="2020-01"),
            patient("clash", birthDate="1980-01-01", gender="female"),
            patient("clash", birthDate="1981-01-01", gender="unknown"),
            patient("é"),
            patient("e"),
            *(patient(f"w{number}", extension=[worded(text)]) for number, text in enumerate(WORDINGS)),
        ]
    ).build()


@pytest.mark.parametrize(("number", "text"), list(enumerate(WORDINGS)))
def test_a_wording_gives_its_race_and_an_ethnicity_gives_none(built, number, text):
    assert built.of(f"w{number}", "dm", "race, racesrc") == [(WORDINGS[text], None if WORDINGS[text] else text)]


def test_several_races_are_multiple_and_a_repeat_or_an_unknown_is_not_one(built):
    assert built.of("two", "dm", "race, race1, race2, race3") == [("MULTIPLE", "ASIAN", "WHITE", None)]
    assert built.of("known", "dm", "race, race1") == [("WHITE", None)]


def test_birth_sex_wins_and_the_others_are_kept_where_they_differ(built):
    assert built.of("three", "dm", "sex, sexbirth, sexadmin, genident") == [("F", None, "M", "M")]


def test_a_sex_with_no_term_is_u_and_is_kept_and_listed(built):
    assert built.of("other", "dm", "sex, sexadmin") == [("U", "other")]
    assert built.rows("select source_value, records from audit.audit_unmapped where variable = 'SEX'") == [("other", 1)]


def test_records_that_agree_give_the_fullest_answer(built):
    assert built.of("agree", "dm", "brthdtc, sex, dthfl, remarks") == [("1980-05-02", "F", "Y", [])]
    assert built.of("agree", "ds", "dsdecod, dsstdtc") == [("DEATH", "2020-01")]


def test_records_that_clash_leave_the_value_out_but_an_answer_beats_unknown(built):
    assert built.of("clash", "dm", "brthdtc, sex") == [(None, "F")]
    assert built.rows("select old_value from log where rule = 'PERSON_UNDECIDED'") == [("1980-01-01 / 1981-01-01",)]


def test_people_who_would_share_an_id_stay_apart(built):
    found = built.rows("select subjid, country from sdtm.dm where subjid like '%shared' order by 1")
    assert found == [("ehr-shared", "TWN"), ("second-shared", "USA")]
    assert built.rows("select count(distinct subjid) from sdtm.dm where subjid like 'ehr-e-%'") == [(2,)]


@pytest.mark.parametrize(
    ("meaning", "expected"), [("administrative", ("M", "F", None, None)), ("gender_identity", ("M", "F", None, None))]
)
def test_the_study_chooses_what_sex_means(study, meaning, expected):
    study.fhir(
        [patient("three", gender="male", extension=[BIRTH_F, IDENTITY_M]), patient("one", extension=[IDENTITY_M])]
    )
    study.build(decisions={"sex_from": meaning})
    assert study.of("three", "dm", "sex, sexbirth, sexadmin, genident") == [expected]
    assert study.of("one", "dm", "sex") == [("M" if meaning == "gender_identity" else "U",)]


def test_a_pseudonym_depends_on_a_key_that_is_made_once(study, key_from_file):
    study.fhir([patient("secret-id")])
    first, again = (study.build(privacy={}).rows("select subjid from sdtm.dm") for _ in range(2))
    assert re.fullmatch("[0-9A-F]{16}", first[0][0])
    assert first == again == [(pseudonym(str(study.out.key_file), "ehr:secret-id"),)]
    assert study.out.key_file.stat().st_mode & 0o077 == 0
    run = study.publish()
    assert not [path for path in (run / "m5").rglob("*") if path.is_file() and b"secret-id" in path.read_bytes()]
    study.out.key_file.unlink()
    store_settings(study.load(), study.out, new_key=True)
    assert pseudonym(str(study.out.key_file), "ehr:secret-id") != first[0][0]
