"""`trace --variable` and `trace --person`."""

import json

import pyarrow.parquet as pq
import pytest
from bleeding import bleeding

from orchestration.cli import main
from rwd2cdisc.audit.derivations import Derivations
from rwd2cdisc.audit.run_files import RunFiles
from rwd2cdisc.audit.value_chain import steps_of
from rwd2cdisc.datasets.input_graph import Node

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def built(shared_study):
    bleeding(shared_study).publish()
    return shared_study


@pytest.fixture
def trace(built, capsys):
    def run(*arguments, status=0):
        assert main(["trace", str(built.out.root), *map(str, arguments)]) == status
        printed = "".join(capsys.readouterr())
        return json.loads(printed) if "--json" in arguments else printed

    return run


def fields(steps):
    """Each record's use, place and fields, in a few words."""
    return {
        f"{step['use']} {step['file'].partition('.')[0]} {step['locator']}: "
        + ", ".join(each["value"] for each in step["fields"])
        for step in steps
        if step["kind"] == "record"
    }


INDEX = "index event medications line 2: 2020-02-01"


@pytest.mark.parametrize(
    ("row", "variable", "expected"),
    [
        ("ADSL", "HGBBL", ["primary observations line 3: 12.3"]),
        ("ADLB 3", "BASE", ["primary observations line 3: 12.3"]),
        ("ADLB 3", "CHG", ["primary observations line 3: 12.3", "primary observations line 4: 9.9"]),
        ("ADTTE 1", "STARTDT", [INDEX]),
        ("ADTTE 1", "SEX", ["primary persons line 2: female"]),
        ("DM", "RFENDTC", ["end of coverage coverage line 3: 2020-11-30"]),
        ("DM", "AGE", ["primary persons line 2: 1950-01-01", INDEX]),
        ("DM", "RFXENDTC", ["primary medications line 3: 2020-03-01", "primary medications line 3: 31"]),
        ("EX 2", "EXDOSE", ["primary medications line 3: Apixaban 5 mg"]),
        ("LB 1", "LBDY", ["primary observations line 2: 2019-12-01", INDEX]),
        ("MH 1", "MHTERM", ["primary data line 2: stroke"]),
        ("CE 1", "CEENCCLS", ["encounter encounters line 2: outpatient"]),
        (
            "ADTTE 1",
            "ADT",
            [
                "primary conditions line 9: 2020-05-02",
                "primary conditions line 9: K92.2",
                "stay encounters line 3: inpatient",
                "earlier record conditions line 8: 2020-04-01",
                INDEX,
            ],
        ),
    ],
)
def test_a_value_leads_to_the_fields_that_made_it_and_to_no_other_record(trace, row, variable, expected):
    dataset, *seq = row.split()
    (chain,) = trace(dataset, "T-ann", *seq, "--variable", variable, "--json")["rows"]
    assert fields(steps_of(chain)) == set(expected)


def test_a_covariate_is_printed_as_a_chain_with_its_conversion(trace):
    lines = [line.strip() for line in trace("ADSL", "T-ann", "--variable", "hgbbl").splitlines()]
    starts = ["ADSL.HGBBL = 123", "ADCOV.AVAL of row 1 = 123", "LB.LBSTRESN of row 2 = 123"]
    starts += ['UNIT_CONVERTED: "12.3" -> "123". g/dL x 10 = g/L', 'value = "12.3"', "study.yaml, covariates.HGBBL:"]
    assert [start for line in lines for start in starts if line.startswith(start)] == starts


def test_the_end_of_the_study_is_traced_to_its_setting_and_to_no_record(trace):
    (chain,) = trace("DM", "T-bob", "--variable", "RFENDTC", "--json")["rows"]
    ends = [step for step in steps_of(chain) if step["kind"] != "variable"]
    assert ends == [{"kind": "setting", "key": "cohort.end_date", "value": "2021-12-31"}]


def test_people_lists_everyone_with_their_subject_or_their_rule(built):
    people = pq.read_table(built.out.latest / "audit/people.parquet").to_pylist()
    assert [(each["source"], each["person_id"], each["usubjid"] or each["rule"]) for each in people] == [
        ("chart", "ann", "T-ann"),
        ("site", "ann", "T-ann"),
        ("site", "bob", "T-bob"),
        ("site", "child", "COHORT_AGE"),
        ("site", "gap", "COHORT_LOOKBACK"),
        ("site", "late", "COHORT_LACKS_PRIOR_AF"),
        ("site", "untreated", "COHORT_NO_INDEX"),
        ("site", "valve", "COHORT_HAS_PRIOR_VALVE"),
    ]


@pytest.mark.parametrize(
    ("person", "reason"),
    [
        ("valve", "failed conditions line 11: Z95.2, 2018-01-01"),
        ("child", "failed persons line 4: 2015-01-01, female"),
        ("gap", "failed coverage line 4: 2020-01-15, 2022-12-31"),
        ("late", "near miss conditions line 6: I48.0, 2019-01-20"),
    ],
)
def test_someone_who_is_left_out_has_the_record_that_decided_it(trace, person, reason):
    found = trace("--person", "site", person, "--json")
    assert fields(each for each in found["reasons"] if each["use"] != "index event") == {reason}
    assert {(each["fate"], each["rule"]) for each in found["records"]} == {("excluded", found["rule"])}
    assert found["criterion"] in " ".join(trace("--person", "site", person).split())


def test_a_linked_person_has_the_records_of_both_sources_with_their_fates(trace):
    found = trace("--person", "chart", "ann", "--json")
    assert (found["usubjid"], found["linked"]) == ("T-ann", [{"source": "site", "person_id": "ann"}])
    assert len(found["records"]) == 17
    assert [(each["source"], each["rule"]) for each in found["records"] if each["rule"]] == [
        ("chart", "PERSON_LINKED"),
        ("chart", "RESOURCE_NOT_READ"),
        ("site", "AFTER_OBSERVATION"),
    ]


def test_an_id_that_no_person_has_shows_its_quarantined_records(trace):
    assert "quarantined PERSON_UNKNOWN" in trace("--person", "site", "nobody")


def test_a_row_that_its_profile_excludes_is_still_its_persons(study):
    profile = """
    tables:
      people: {gives: [{to: persons, fields: {person_id: id}}]}
      claims:
        exclude: [{when: "status = 'void'", rule: CLAIM_VOID}]
        gives: [{to: conditions, when: "dx is not null", fields: {person_id: id, text: dx}}]
    """
    study.write("p.yaml", profile)
    study.write("site/people.csv", "id\n1")
    study.write("site/claims.csv", "id,status,dx\n1.0,void,Gout\n1,paid,\n1,paid,Asthma")
    study.source("site", "tables", profile="p.yaml").build()
    owned = "select distinct person_id, locator, rule from audit.audit_owners inner join records using (record_id)"
    assert study.rows(f"{owned} where kind = 'claims' order by 2") == [
        ("1", "line 2", "CLAIM_VOID"),
        ("1", "line 3", "ROW_EMPTY"),
        ("1", "line 4", None),
    ]


def test_a_value_that_the_profile_states_or_joins_is_traced_to_that(study, capsys):
    profile = """
    tables:
      people: {gives: [{to: persons, fields: {person_id: id}}]}
      names: {lookup: true}
      stays:
        join: {named: {table: names, on: code}}
        gives: [{to: encounters, fields: {person_id: id, class: {value: inpatient}, text: named.label}}]
    """
    files = {"people": "id\n1", "names": "code,label\nA,Admission", "stays": "id,code\n1,A"}
    for name, text in files.items():
        study.write(f"site/{name}.csv", text)
    study.write("p.yaml", profile)
    study.source("site", "tables", profile="p.yaml").publish()
    for variable, field in {
        "HOCAT": 'the profile\'s constant = "inpatient"',
        "HOTERM": 'names.label = "Admission"',
    }.items():
        assert main(["trace", str(study.out.root), "HO", "T-1", "--variable", variable]) == 0
        assert field in capsys.readouterr().out
    graph = Derivations(RunFiles(study.out.run())).graph
    assert [each.name for each in graph.inputs(Node("variable", "HO", "HOCAT"))] == [
        "stays.kind, a constant of the profile"
    ]


def test_a_deletion_names_its_subject(built):
    log = pq.read_table(built.out.latest / "audit/transformation_log.parquet").to_pylist()
    named = {(each["rule"], each["usubjid"]) for each in log if each["action"] == "deletion"}
    assert {(rule, "T-ann") for rule in ("AFTER_OBSERVATION", "PERSON_LINKED", "MENTION_NEGATED")} < named
    assert {usubjid for rule, usubjid in named if rule.startswith("COHORT_")} == {None}


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (("DM", "T-ann", "--variable", "SEXX"), 'DM has no variable "SEXX". Did you mean "SEX"?'),
        (("--variable", "SEX"), "Name a row as DATASET USUBJID"),
        (("--person", "sight", "ann"), 'no source "sight". Did you mean "site"?'),
        (("--person", "site", "' or true --"), "No record of site names the person"),
        (("DM", "T-ann", "--person", "site", "ann"), "Name a row as"),
    ],
)
def test_a_wrong_request_gets_a_message(trace, arguments, message):
    assert message in trace(*arguments, status=2)
