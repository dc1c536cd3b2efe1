import random

import pytest
from fhir import patient
from linkage_people import invent_sources

from rwd2cdisc.errors import InputError


def link(study, name, *rows, header="person_id,link_id,birth_date,sex", **settings):
    study.write(f"{name}/persons.csv", "\n".join([header, *rows]))
    return study.source(name, "tables", **settings)


def groups(study):
    found = study.rows(
        "select string_agg(person_key, ' ' order by person_key) from intermediate.int_people group by subject_key having count(*) > 1 order by 1"
    )
    return [row[0] for row in found]


@pytest.fixture(scope="module")
def linked(shared_study):
    nobody = ["", "0", "000-00-0000", "999999999", "UNKNOWN", "n/a", "-", "OURS"]
    blanks = [f"x{n},{key},," for n, key in enumerate(nobody)]
    link(
        shared_study,
        "a",
        "1,t1,1970,F",
        "2,t2,1980-02-03,",
        "3,,,",
        "4,t4,1950-01-01,M",
        "5,t4,1960-01-01,M",
        "6,t6,1990-01-01,F",
        "7,t6,1990-01-01,F",
        "8,AB-1,,",
        *blanks,
        link_on="link_id",
    )
    link(
        shared_study,
        "b",
        "9,t1,1970-05-06,M",
        "8,t2,1981-01-01,M",
        "3,,,",
        "4,t4,1950-01-01,M",
        "10,ab1,,",
        *blanks,
        header="person_id,Token,birth_date,sex",
        link_on="token",
    )
    ids = [{"system": "urn:other", "value": "t2"}, {"system": "urn:token", "value": "t1"}]
    shared_study.fhir([patient("p", identifier=ids, deceasedDateTime="2020-01-01")], "c", link_on="urn:token")
    link(shared_study, "d", "1,t1,,", "d2,,,")
    shared_study.write("walk.csv", "b,d,remark\n8,d2,x\n77,,\n")
    return shared_study.build(linkage={"crosswalk": "walk.csv", "placeholders": ["ours"]})


def test_only_real_keys_and_crosswalk_rows_link(linked):
    assert groups(linked) == ["a:1 b:9 c:p", "a:2 b:8 d:d2", "a:6 a:7"]


def test_a_value_beats_none_and_then_the_first_source_wins(linked):
    assert linked.of("a-1", "dm", "brthdtc, sex, dthdtc") == [("1970-05-06", "F", "2020-01-01")]
    assert linked.of("2", "dm", "brthdtc, sex") == [("1980-02-03", "M")]


def test_what_was_overruled_is_logged_and_a_finding(linked):
    assert linked.rows("select variable, old_value, new_value from log where rule = 'PERSON_DISPUTED' order by 1") == [
        ("BRTHDTC", "1981-01-01", "1980-02-03"),
        ("SEX", "M", "F"),
    ]
    assert linked.rows("select variable from audit.audit_findings where rule = 'PERSON_DISPUTED' order by 1") == [
        ("BRTHDTC",),
        ("SEX",),
    ]


def test_match_rates_and_doubts_are_reported(linked):
    columns = "people, linked, to_review, placeholder_keys, ambiguous_keys, unknown_crosswalk_ids"
    assert linked.rows(f"select {columns} from audit.audit_linkage where source in ('a', 'b') order by source") == [
        (16, 2, 1, 7, 2, 0),
        (13, 2, 1, 7, 0, 1),
    ]
    assert "a,8,b,10,link_on" in (linked.publish() / "audit/links_to_review.csv").read_text()


def test_a_link_column_or_system_that_is_not_there_is_refused(study):
    with pytest.raises(InputError, match=r'no table of persons has the column "tokn".*Did you mean "token"'):
        link(study, "a", "1,t", header="person_id,token", link_on="tokn").ingest()
    study.settings["sources"].clear()
    with pytest.raises(InputError, match='Did you mean "urn:mrn"'):
        study.fhir([patient("p", identifier=[{"system": "urn:mrn", "value": "1"}])], link_on="urn:mnr").ingest()


def test_a_crosswalk_must_name_two_sources(study):
    study.write("walk.csv", "a,other\n1,2\n")
    with pytest.raises(InputError, match=r"Name its columns after the sources \(a\)"):
        link(study, "a", "1,,,").build(linkage={"crosswalk": "walk.csv"})


def test_probabilistic_linkage_finds_mistyped_people_and_leaves_twins_for_review(study):
    pairs = invent_sources(study.folder, 1000, random.Random(1))
    study.source("a", "tables").source("b", "tables").build(linkage={"probabilistic": True})
    found = set(groups(study))
    assert len(found & pairs) / len(found) >= 0.995
    assert len(found & pairs) / len(pairs) >= 0.9
    assert study.rows(
        "select count(*) > 0 from intermediate.int_links where doubt is not null and other_key like 'b:twin%'"
    ) == [(True,)]
