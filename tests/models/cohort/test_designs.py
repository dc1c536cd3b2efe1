"""Events, entry, follow-up and covariates, each on a few people whose values are worked out here."""

import pytest

from rwd2cdisc.audit.baseline import baseline_table
from rwd2cdisc.database import connect
from rwd2cdisc.errors import InputError
from rwd2cdisc.pages.survival import estimates

SETS = {
    "a": {"names": ["apixaban"]},
    "b": {"names": ["warfarin"]},
    "c": {"names": ["aspirin"]},
    "mi": {"codes": {"ICD10CM": ["I21*"]}, "except": {"codes": {"ICD10CM": ["I21.A*"]}}},
}
COHORT = {
    "arms": [
        {"code": "A5", "name": "Full dose", "exposure": {"concept_set": "a", "dose": "5 mg"}},
        {"code": "A2", "name": "Low dose", "exposure": {"concept_set": "a", "dose": "2500 mcg"}},
        {"code": "B", "name": "Warfarin", "exposure": "b"},
        {"code": "BC", "name": "Both", "exposure": "b", "together_with": {"concept_set": "c", "window": [-7, 0]}},
    ],
    "start_date": "2020-01-01",
    "end_date": "2020-12-31",
    "washout_days": 100,
    "eras": {"gap_days": 10, "extend_days": 5, "stockpile": True},
    "emergent_days": 10,
}
OUTCOMES = [
    {
        "code": "MI",
        "name": "MI",
        "concept_set": "mi",
        "censor_at": ["discontinuation", "switch"],
        "adverse_event_term": "MI",
    },
    {"code": "TWICE", "name": "Twice", "concept_set": "mi", "count": 2, "days_apart": 10, "window": [1, 200]},
    {"code": "LOW", "name": "Low", "test": "GLUC", "below": "54 mg/dL"},
    {"code": "STOP", "name": "Stop", "any": ["discontinuation"]},
]
COVARIATES = [
    {"code": "AVAL", "name": "Glucose", "test": "GLUC", "window": [-30, 0]},
    {"code": "MIFL", "name": "Infarction", "concept_set": "mi", "setting": "inpatient"},
    {"code": "CCI", "name": "Charlson", "score": "charlson", "window": [-365, 0]},
]
A = "apixaban 5 mg tablet,2020-01-01,30"
FILLS = {
    "gap of 10": [A, "apixaban 5 mg tablet,2020-02-10,30"],
    "gap of 11": [A, "apixaban 5 mg tablet,2020-02-11,30"],
    "early twice": [A, "apixaban 5 mg tablet,2020-01-11,30", "apixaban 5 mg tablet,2020-01-21,30"],
    "lowered": [A, "apixaban 2.5 mg tablet,2020-01-20,30"],
    "other dose": [A, "apixaban 10 mg tablet,2020-01-31,30"],
    "to the end": ["apixaban 5 mg tablet,2020-12-15,30"],
    "ran into": ["warfarin,2019-08-25,30", A],
    "ran out": ["warfarin,2019-08-24,30", A],
    "only before": ["warfarin,2019-06-01,30"],
    "vaguely before": ["warfarin,2019-10,30", A],
    "vaguely long ago": ["warfarin,2015,30", A],
    "both": ["aspirin,2019-12-30,30", "warfarin,2020-01-01,30"],
    "apart": ["aspirin,2019-12-01,30", "warfarin,2020-01-01,30"],
    "no supply": ["warfarin,2020-01-01,"],
} | {name: [A] for name in ("last day", "too late", "mild", "limit", "less than", "urine", "no unit", "old codes")}
DIAGNOSES = [
    "last day,,ICD10CM,I21.4,2020-02-04",
    "last day,,ICD10CM,I21.4,2020-02-08",
    "last day,,ICD10CM,I21.4,2020-02-14",
    "too late,,ICD10CM,I21.4,2020-02-09",
    "too late,,ICD10CM,I21.A1,2020-03-09",
    "too late,,ICD10CM,I21.4,2020-10-09",
    "mild,stay,ICD10CM,I21.4,2017-02-09",
    "mild,,ICD10CM,K70.30,2019-06-01",
    "mild,,ICD10CM,K74.60,2019-07-01",
    "old codes,,ICD9CM,571.2,2019-06-01",
    "old codes,,ICD9CM,572.3,2019-06-01",
    "old codes,,ICD9CM,410.71,2019-06-01",
]
RESULTS = [
    "limit,2345-7,54,mg/dL,2020-02-01",
    "limit,2345-7,2.9,mmol/L,2020-03-01",
    "limit,2345-7,90,mg/dL,2019-12-20",
    "limit,2345-7,6,mmol/L,2019-12-21",
    "limit,2345-7,>30,mmol/L,2019-12-22",
    "less than,2345-7,<60,mg/dL,2020-02-01",
    "less than,2345-7,<54,mg/dL,2020-02-02",
    "urine,2350-7,10,mg/dL,2020-02-01",
    "no unit,2345-7,2,,2020-02-01",
]


@pytest.fixture(scope="module")
def built(shared_study):
    shared_study.plain(
        medications=[
            "person_id,kind,text,start,days_supply",
            *(f"{n},dispensed,{it}" for n in FILLS for it in FILLS[n]),
        ],
        coverage=["person_id,start,end", *(f"{name},2010-01-01,2021-12-31" for name in FILLS)],
        encounters=["person_id,encounter_id,class,start", "mild,stay,inpatient,2017-02-09"],
        conditions=["person_id,encounter_id,system,code,start", *DIAGNOSES],
        observations=["person_id,code,value,unit,date,system", *(f"{each},LOINC" for each in RESULTS)],
    )
    return shared_study.build(concept_sets=SETS, cohort=COHORT, outcomes=OUTCOMES, covariates=COVARIATES)


def of(study, person, dataset, columns, where="true"):
    return study.rows(f"select {columns} from {dataset} where usubjid = ? and {where} order by all", f"T-{person}")


@pytest.mark.parametrize(
    ("person", "arm", "rule"),
    [
        ("ran into", None, "COHORT_WASHOUT"),
        ("ran out", "A5", None),
        ("only before", None, "COHORT_BEFORE_START"),
        ("vaguely before", None, "COHORT_WASHOUT"),
        ("vaguely long ago", "A5", None),
        ("both", "BC", None),
        ("apart", "B", None),
    ],
)
def test_entry(built, person, arm, rule):
    found = "intermediate.int_cohort inner join intermediate.int_subjects using (subject_key)"
    assert of(built, person, found, "armcd, verdict") == [(arm, rule)]


@pytest.mark.parametrize(
    ("person", "days", "reason"),
    [
        ("gap of 10", 75, 5),
        ("gap of 11", 35, 5),
        ("early twice", 95, 5),
        ("lowered", 20, 6),
        ("other dose", 65, 5),
        ("both", 35, 5),
        ("to the end", 17, 1),
        ("last day", 35, 0),
        ("too late", 35, 5),
    ],
)
def test_follow_up_on_treatment(built, person, days, reason):
    assert of(built, person, "adam.adtte", "aval, cnsr", "paramcd = 'MI'") == [(days, reason)]


@pytest.mark.parametrize(
    ("person", "outcome", "days", "reason"),
    [
        ("last day", "TWICE", 45, 0),
        ("too late", "TWICE", 201, 4),
        ("limit", "LOW", 61, 0),
        ("less than", "LOW", 33, 0),
        ("urine", "LOW", 366, 1),
        ("no unit", "LOW", 366, 1),
        ("gap of 11", "STOP", 35, 0),
        ("to the end", "STOP", 17, 1),
    ],
)
def test_an_outcome(built, person, outcome, days, reason):
    assert of(built, person, "adam.adtte", "aval, cnsr", f"paramcd = '{outcome}'") == [(days, reason)]


def test_emergence_ends_some_days_after_the_last_supply(built):
    assert [flag for _, flag in of(built, "last day", "adam.adae", "astdt, trtemfl")] == ["Y", "Y", None]


@pytest.mark.parametrize(
    ("person", "values", "records"),
    [("limit", (None, "N", 0), 1), ("mild", (None, "Y", 1), 3), ("old codes", (None, "N", 4), 3)],
)
def test_covariates_are_traced_to_their_records(built, person, values, records):
    assert of(built, person, "adam.adsl", "aval, mifl, cci") == [values]
    clinical = "dataset = 'ADSL' and record_id in (select record_id from raw.records where kind in ('conditions', 'observations'))"
    assert of(built, person, "audit.audit_lineage", "count(*)", clinical) == [(records,)]


def test_a_diagnosis_has_the_class_of_its_encounter(built):
    assert of(built, "mild", "sdtm.suppqual", "qval", "qnam = 'MHENCCLS'") == [("INPATIENT",)]


def test_what_a_source_does_not_state_is_a_warning_that_names_it(built):
    messages = built.rows(
        "select message from audit.findings where rule = 'DESIGN_NOT_STATED' and severity = 'warning'"
    )
    assert sorted(text.partition("site: ")[2].partition(" records of ")[2] for (text,) in messages) == [
        "GLUC have no unit that converts.",
        "mi have no class of encounter.",
        "the arms' drugs have no end or days of supply.",
    ]


def test_the_baseline_table_and_the_curves(built):
    with connect(built.out.warehouse) as db:
        (arms, lines), curve = baseline_table(db), estimates(db)
    assert arms == ["A5", "A2", "B", "BC"]
    share = 1 / 16
    assert next((each.cells, each.differences) for each in lines if each.variable == "MIFL") == (
        ["1 (6.2%)", "", "0 (0.0%)", "0 (0.0%)"],
        ["", *[f"{-share / (share * (1 - share) / 2) ** 0.5:.2f}"] * 2],
    )
    falls = [each["survival"] for each in curve if (each["code"], each["arm_number"]) == ("LOW", 1) and each["events"]]
    assert falls == pytest.approx([14 / 15, 13 / 15])


def test_an_index_at_discharge_or_at_a_procedure(study):
    arms = [
        {
            "code": "MI",
            "name": "MI",
            "diagnosis": {"concept_set": "mi", "position": "principal"},
            "index_at": "discharge",
        },
        {"code": "TX", "name": "Transplant", "procedure": "graft"},
        {"code": "DM", "name": "Diabetes", "diagnosis": {"test": "GLUC", "above": "7 mmol/L", "count": 2}},
    ]
    study.plain(
        persons=["person_id,birth_date", "home,1940", "open,1950", "side,1950", "graft,1950", "old,1939", "sweet,1950"],
        encounters=["person_id,encounter_id,start,end", "home,1,2020-01-01,2020-01-09", "open,2,2020-01-01,"],
        conditions=[
            "person_id,encounter_id,position,system,code,start",
            *(
                f"{each},ICD10CM,I21.4,2020-01-01"
                for each in ("home,1,principal", "open,2,principal", "side,,secondary")
            ),
        ],
        procedures=["person_id,text,start", "graft,Kidney transplant,2020-02-02", "old,Kidney transplant,2020-02-02"],
        observations=[
            "person_id,system,code,value,unit,date",
            *(f"sweet,LOINC,2345-7,130,mg/dL,2020-0{n}-01" for n in "3356"),
        ],
    )
    cohort = {"arms": arms, "end_date": "2020-12-31", "max_age": 80}
    study.build(concept_sets=SETS | {"graft": {"names": ["transplant"]}}, cohort=cohort)
    assert study.rows("select subjid, rfstdtc from sdtm.dm order by 1") == [
        ("graft", "2020-02-02"),
        ("home", "2020-01-09"),
        ("sweet", "2020-05-01"),
    ]
    assert study.rows("select rule from audit.audit_attrition where excluded > 0 order by step") == [
        ("COHORT_NO_INDEX",),
        ("COHORT_INDEX_UNDATED",),
        ("COHORT_MAX_AGE",),
    ]


@pytest.mark.parametrize(
    ("outcome", "message"),
    [
        ({"concept_set": "mi", "window": [-1, 5]}, "begin at 0"),
        ({"concept_set": "mi", "window": [9, 5]}, "ends before"),
        ({"concept_set": "mi", "window": 5}, "first and the last day"),
        ({"concept_set": "mi", "below": "5 mg"}, "below belongs to a test"),
        ({"concept_set": "mi", "days_apart": 5}, "count of 2"),
        ({"concept_set": "mi", "setting": "inpatent"}, 'no class of encounter.*"inpatient"'),
        ({"test": "GLUC", "below": "1,5 mg/dL"}, "no amount"),
        ({"any": ["mi"], "setting": "inpatient"}, "belongs to one event"),
        ({"any": ["deth"]}, "not a concept set"),
        ({}, "exactly one of concept_set and test"),
    ],
)
def test_a_mistake_in_an_event_is_named(study, outcome, message):
    study.plain(medications=["person_id,text", "p,x"])
    with pytest.raises(InputError, match=message):
        study.ingest(concept_sets=SETS, cohort=COHORT, outcomes=[{"code": "X", "name": "X"} | outcome])
