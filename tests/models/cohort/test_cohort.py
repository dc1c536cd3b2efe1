"""A cohort small enough to work out on paper. Unless a row says otherwise, a person was born in 1950, is covered from
2019 on, had depression in 2019 and starts fluoxetine on 2020-03-10."""

import json
from datetime import date

import pyreadstat
import pytest
from fhir import about, coded, condition, patient

from orchestration.cli import main
from rwd2cdisc.errors import InputError
from rwd2cdisc.pipeline.run import package_folder

DESIGN = {
    "concept_sets": {
        "flx": {"names": ["Fluoxetine"]},
        "ser": {"names": ["sertraline"], "codes": {"NDC": ["0049-4900*"]}},
        "low": {"names": ["depression", "憂鬱症"]},
        "bleed": {"codes": {"ICD9CM": ["578*"], "icd-10-cm": ["K92.2"]}},
        "scope": {"names": ["endoscopy"]},
        "nothing": {"codes": {"ICD10CM": ["Q99*"]}},
    },
    "cohort": {
        "arms": [
            {"code": "FLX", "name": "Fluoxetine", "exposure": "flx"},
            {"code": "SER", "name": "Sertraline", "exposure": "ser"},
        ],
        "lookback_days": 180,
        "allowed_gap_days": 5,
        "min_age": 18,
        "exclude_prior": [{"concept_set": "bleed", "days": 30}],
        "require_prior": ["low"],
        "end_date": "2021-12-31",
    },
    "outcomes": [
        {"code": "BLEED", "name": "Bleeding", "concept_set": "bleed", "adverse_event_term": "Haemorrhage"},
        {"code": "SCOPE", "name": "Endoscopy", "concept_set": "scope"},
    ],
}
HEADERS = {
    "persons": "birth_date,death_date",
    "coverage": "start,end",
    "medications": "text,start,days_supply,end,system,code",
    "conditions": "text,start,system,code",
    "procedures": "text,start",
    "observations": "text,date,value,unit",
}
START, LOW = "Prozac 20 mg,2020-03-10,30", "Major depression,2019-06-01"
USUAL = {"persons": ["1950-01-01"], "coverage": ["2019-01-01"], "medications": [START], "conditions": [LOW]}
# How a person differs, and the rule that excludes them.
PEOPLE = {
    "usual": ({}, None),
    "by-code": ({"medications": [",2020-03-10,,,NDC,00049490066"]}, None),
    "part-of-a-word": ({"medications": ["Norfluoxetine,2020-03-10"]}, "COHORT_NO_INDEX"),
    "too-late": ({"medications": ["Fluoxetine,2022-01-01"]}, "COHORT_NO_INDEX"),
    "partial-first": ({"medications": [START, "Fluoxetine,2020-03"]}, "COHORT_INDEX_UNDATED"),
    "partial-later": ({"medications": [START, "Fluoxetine,2020-04"]}, None),
    "two-arms": ({"medications": [START, "Zoloft,2020-03-10T09:00"]}, "COHORT_TWO_ARMS"),
    "dead": ({"persons": ["1950-01-01,2020-03-09"]}, "COHORT_DIED_BEFORE"),
    "just-covered": ({"coverage": ["2019-09-12,2020-03-10"]}, None),
    "a-day-short": ({"coverage": ["2019-09-13"], "persons": ["2010"]}, "COHORT_LOOKBACK"),
    "left-before": ({"coverage": ["2019-01-01,2020-03-09"]}, "COHORT_LOOKBACK"),
    "small-gap": ({"coverage": ["2019-01-01,2019-12-31", "2019-02-01,2019-02-02", "2020-01-06"]}, None),
    "large-gap": ({"coverage": ["2019-01-01,2019-12-31", "2020-01-07"]}, "COHORT_LOOKBACK"),
    "birthday": ({"persons": ["2002-03-10"]}, None),
    "eve": ({"persons": ["2002-03-11"]}, "COHORT_AGE"),
    "maybe-18": ({"persons": ["2002"]}, "COHORT_AGE"),
    "in-window": ({"conditions": [LOW, ",2020-02-09,ICD9CM,578.9"]}, "COHORT_HAS_PRIOR_BLEED"),
    "before-window": ({"conditions": ["重度憂鬱症,", ",2020-02-08,ICD9CM,578.9"]}, None),
    "same-day": ({"conditions": ["Depression,2020-03-10"]}, "COHORT_LACKS_PRIOR_LOW"),
    "bleeds": (
        {
            "conditions": [
                LOW,
                "Cough,2020-03",
                "Rash,2020-03-10",
                ",2020-05,ICD10CM,k922",
                ",2020-06-01,ICD10CM,K92.2",
            ],
            "procedures": ["Upper endoscopy,2020-03-10"],
            "medications": [START, "Sertraline,2020-05-01,30,2020-05-05", "Aspirin,2020-03-09,,2020-06"],
            "persons": ["1950-01-01,2020-06-20"],
            "observations": ["Weight,2019-01-01,80,kg", "Weight,2020-03-10,70.1,kg", "Weight,2020-04-01,72.3,kg"],
        },
        None,
    ),
    "leaves": (
        {
            "coverage": ["2019-01-01,2020-12-31", "2021-06-01"],
            "conditions": [LOW, *[",2021-01-01,ICD10CM,K92.2"] * 2],
            "persons": ["1950-01-01,2021-07-01"],
        },
        None,
    ),
    "dies-that-month": ({"persons": ["1950-01-01,2020-03"], "conditions": [LOW, "Fall,2020-03-30"]}, None),
}


@pytest.fixture(scope="module")
def built(shared_study):
    tables = {name: [f"person_id,{header}"] for name, header in HEADERS.items()}
    for person, (differences, _) in PEOPLE.items():
        for name, rows in (USUAL | differences).items():
            tables[name] += [f"{person},{row}{',' * (HEADERS[name].count(',') - row.count(','))}" for row in rows]
    both = {"coding": [*coded("D62", "icd10cm")["coding"], *coded("5789", "icd9cm")["coding"]]}
    chart = [
        patient("charted", birthDate="1950"),
        condition("charted", "Depression", recordedDate="2019-01-01"),
        about("charted", "AllergyIntolerance", code={"text": "Bleeding after endoscopy"}, onsetDateTime="2020-04-01"),
        about(
            "charted", "MedicationRequest", medicationCodeableConcept={"text": "Fluoxetine"}, authoredOn="2020-03-10"
        ),
        condition("charted", code=both, onsetDateTime="2020-04-09"),
    ]
    return shared_study.plain(**tables).fhir(chart).build(**DESIGN)


@pytest.mark.parametrize("person", PEOPLE)
def test_a_person_gets_the_first_rule_that_they_fail_and_their_records_share_it(built, person):
    rule = PEOPLE[person][1]
    assert built.of(person, "dm", "rfstdtc") == ([] if rule else [("2020-03-10",)])
    assert not rule or set(built.fate(f'"{person}"')) == {("excluded", rule)}


def test_the_attrition_adds_up(built):
    steps = built.rows("select excluded, remaining from audit.audit_attrition order by step")
    assert steps == [(0, 23), (2, 21), (1, 20), (1, 19), (1, 18), (3, 15), (2, 13), (1, 12), (1, 11)]


def test_a_concept_set_that_matches_nothing_is_a_finding(built):
    assert built.rows("select message from audit.audit_findings where rule = 'CONCEPT_SET_EMPTY'")[0][0].endswith(
        " nothing"
    )
    assert built.rows(
        "select source, sum(records) from audit.audit_concept_sets where concept_set = 'ser' group by 1 order by 1"
    ) == [("ehr", 0), ("site", 3)]


def test_dm_has_the_reference_dates_the_age_and_the_arm(built):
    assert built.of("bleeds", "dm", "rfendtc, rfxstdtc, rfxendtc, age, armcd") == [
        ("2020-06-20", "2020-03-10", "2020-05-05", 70, "FLX")
    ]
    assert built.of("by-code", "dm", "actarm") == [("Sertraline",)]


def test_study_drugs_end_with_their_supply_unless_the_record_says_otherwise(built):
    assert built.of("bleeds", "ex", "extrt, exendtc, exstdy") == [
        ("Prozac", "2020-04-08", 1),
        ("Sertraline", "2020-05-05", 53),
    ]
    assert built.of("bleeds", "cm", "cmtrt, cmstdy, epoch") == [("Aspirin", -1, "BASELINE")]


def test_conditions_are_divided_at_the_index_date_and_a_straddling_one_is_history(built):
    assert built.of("bleeds", "mh", "mhterm, remarks") == [
        ("Major depression", []),
        ("Cough", ["DATE_STRADDLES_INDEX"]),
    ]
    assert built.of("bleeds", "ce", "ceterm, cestdy") == [("Rash", 1)]
    assert built.of("bleeds", "ae", "aedecod, aestdtc, aestdy") == [
        ("Haemorrhage", "2020-05", None),
        ("Haemorrhage", "2020-06-01", 84),
    ]


@pytest.mark.parametrize(
    ("person", "ending", "bleeding"),
    [
        ("usual", ("COMPLETED", "2021-12-31"), (662, 1, None)),
        ("just-covered", ("LOST TO FOLLOW-UP", "2020-03-10"), (1, 2, None)),
        ("leaves", ("LOST TO FOLLOW-UP", "2020-12-31"), (297, 2, None)),
        ("dies-that-month", ("DEATH", "2020-03"), (21, 3, "D")),
        ("bleeds", ("DEATH", "2020-06-20"), (53, 0, "D")),
        ("charted", ("LOST TO FOLLOW-UP", "2020-04-09"), (31, 0, None)),
    ],
)
def test_observation_ends_at_the_first_of_death_coverage_and_the_end_date(built, person, ending, bleeding):
    assert built.of(person, "ds", "dsdecod, dsstdtc") == [ending]
    assert built.rows(
        "select aval, cnsr, adtf from adam.adtte where usubjid = ? and paramcd = 'BLEED'", f"T-{person}"
    ) == [bleeding]


def test_what_follows_the_end_of_observation_is_left_out_by_rule(built):
    assert built.fate('"2021-01-01"') == [("excluded", "AFTER_OBSERVATION")] * 2
    assert built.of("leaves", "dm", "dthdtc, dthfl") == [(None, None)]
    assert built.rows("select old_value from log where rule = 'DEATH_AFTER_OBSERVATION'") == [("2021-07-01",)]
    assert built.of("dies-that-month", "ce", "ceterm") == [("Fall",)]


def test_a_source_without_coverage_falls_back_on_its_records_and_says_so(built):
    assert built.rows("select usubjid from audit.audit_remarks where rule = 'COVERAGE_FROM_RECORDS'") == [
        ("T-charted",)
    ]


def test_a_procedure_can_be_an_outcome_and_an_allergy_cannot(built):
    assert built.rows("select usubjid, aval, srcdom, srcvar from adam.adtte where paramcd = 'SCOPE' and cnsr = 0") == [
        ("T-bleeds", 1, "PR", "PRSTDTC")
    ]


def test_an_imputed_end_does_not_pass_the_death(built):
    assert built.rows("select astdt, aendt, aendtf, prefl from adam.adcm") == [
        (date(2020, 3, 9), date(2020, 6, 20), "D", "Y")
    ]


def test_the_baseline_is_the_last_result_up_to_the_index_date(built):
    found = built.rows("select aval, ablfl, base, chg from adam.advs order by adt")
    assert found == [(80, None, 70.1, None), (70.1, "Y", 70.1, None), (72.3, None, 70.1, 2.2)]


def test_the_trial_design_follows_from_the_cohort(built):
    assert built.of("usual", "se", "epoch, sestdtc, seendtc") == [
        ("BASELINE", "2019-09-12", "2020-03-10"),
        ("OBSERVATION", "2020-03-10", "2021-12-31"),
    ]
    summary = "select tsval, tsvalnf from sdtm.ts where tsparmcd in ('AGEMAX', 'AGEMIN', 'OBSMODEL') order by tsparmcd"
    assert built.rows(summary) == [(None, "PINF"), ("P18Y", None), ("COHORT", None)]


def test_adam_is_exported_with_its_programs_and_traces_back_to_the_source(built, capsys):
    run = built.publish()
    adsl, _ = pyreadstat.read_xport(package_folder(run, "T", "adam") / "adsl.xpt")
    assert set(adsl.INDEXDT) == {date(2020, 3, 10)}
    assert 'from "sdtm"."ae"' in (package_folder(run, "T", "programs") / "adae.txt").read_text()
    assert main(["trace", str(built.out.root), "ADTTE", "T-bleeds", "1", "--json"]) == 0
    (row,) = json.loads(capsys.readouterr().out)["rows"]
    assert row["derived_from"] == {"dataset": "AE", "seq": 1}
    assert "k922" in row["records"][0]["as_received"]
    assert "OUTCOME_TERM" in {change["rule"] for change in row["changes"]}


def test_an_empty_cohort_stops_the_run_with_its_attrition(study):
    with pytest.raises(InputError, match=r"(?s)nobody is left.*0 left  The index event.*No record matches flx"):
        study.plain(persons=["person_id", "1"]).build(**DESIGN)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"cohort": DESIGN["cohort"] | {"require_prior": ["lwo"]}}, '"lwo" is not a concept set. Did you mean "low"'),
        ({"cohort": DESIGN["cohort"] | {"arms": DESIGN["cohort"]["arms"][:1] * 2}}, '"FLX" is given twice'),
        ({"cohort": None}, "outcomes are counted from an index date"),
        ({"concept_sets": {"flx": {"codes": {"ICD9CM": ["5*8"]}}}}, "one \\* at the end"),
    ],
)
def test_a_mistake_in_the_design_is_named(study, change, message):
    with pytest.raises(InputError, match=message):
        study.plain(persons=["person_id", "1"]).load(**DESIGN | change)
