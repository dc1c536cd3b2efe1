"""Each person is one row of a table of inputs and expected rows."""

import pytest

EVENT = "person_id,system,code,text,start,end"
RESULT = "person_id,system,code,value,unit,date"
DRUG = "person_id,kind,text,dose,route,start,days_supply"

CONDITIONS = {
    "dots": (["ICD10CM,E11.9,,2020-01-01,"], ["ICD10CM,e119,,2020-01-01T10:00,2020-03-01"], [("2020-03-01", 2)]),
    "other_day": (["ICD10CM,I10,,2020-01-01,"], ["ICD10CM,I10,,2020-01-02,"], [(None, 1), (None, 1)]),
    "wording": (["SNOMED,38341003,Hypertension,2020-01-01,"], [",,HYPERTENSION,2020-01-01,"], [(None, 2)]),
    "two_codes": (
        ["ICD10CM,E11.9,Diabetes,2020-01-01,"],
        ["ICD10CM,E10.9,Diabetes,2020-01-01,"],
        [(None, 1), (None, 1)],
    ),
    "two_systems": (["ICD9CM,V462,,2020-01-01,"], ["ICD10CM,V462,,2020-01-01,"], [(None, 1), (None, 1)]),
    "no_system": (["ICD9CM,401.9,,2020-01-01,"], [",4019,,2020-01-01,"], [(None, 2)]),
    "placeholder": (["ICD10CM,UNK,Gout,2020-01-01,"], ["ICD10CM,UNK,Acne,2020-01-01,"], [(None, 1), (None, 1)]),
    "partial": (["ICD10CM,I10,,2020,"], ["ICD10CM,I10,,2020,"], [(None, 2)]),
    "finer": (["ICD10CM,I10,,2020,"], ["ICD10CM,I10,,2020-03,"], [(None, 1), (None, 1)]),
}
WEIGHTS = {
    "utc": (["70,kg,2020-01-01T22:00:00-05:00"], ["70,kg,2020-01-02T03:00:00Z"], [2]),
    "rounded": (["70.04,kg,2020-01-01T08:00"], ["70.0,kg,2020-01-01T08:00:00"], [2]),
    "pounds": (["70,kg,2020-01-01T08:00"], ["154.3,lb,2020-01-01T08:00"], [2]),
    "twice": (["70,kg,2020-01-01T08:00", "70,kg,2020-01-01T14:00"], ["70,kg,2020-01-01T14:00"], [1, 2]),
    "two_times": (["70,kg,2020-01-01T08:00"], ["70,kg,2020-01-01T09:00"], [1, 1]),
    "disputed": (["70,kg,2020-01-01T08:00"], ["71,kg,2020-01-01T08:00"], [1, 1]),
    "date_only": (["70,kg,2020-01-01T08:00", "71,kg,2020-01-01T14:00"], ["71,kg,2020-01-01"], [1, 2]),
}
DRUGS = {
    "all": (
        [
            "ordered,Fluoxetine,20,,2020-01-01,",
            "dispensed,Prozac,,,2020-01-03,30",
            "administered,Fluoxetine,20,,2020-01-04,",
            "administered,Fluoxetine,20,,2020-01-05,",
            "reported,Prozac,,,2020-01-20,",
        ],
        [("ADMINISTERED", 20, "2020-01-04", "2020-01-05", 5)],
    ),
    "refill": (
        [
            "ordered,Prozac,20,,2020-01-01,",
            "dispensed,Fluoxetine,,,2020-01-02,14",
            "dispensed,Fluoxetine,,,2020-01-16,14",
        ],
        [("DISPENSED", 20, "2020-01-02", None, 2), ("DISPENSED", None, "2020-01-16", None, 1)],
    ),
    "dose_change": (
        [
            "ordered,Warfarin,,,2020-01-01,",
            *(f"administered,Warfarin,{dose},,2020-01-0{day}," for day, dose in enumerate([5, 5, 2, 5], 1)),
        ],
        [
            ("ADMINISTERED", 5, "2020-01-01", "2020-01-02", 3),
            ("ADMINISTERED", 2, "2020-01-03", None, 2),
            ("ADMINISTERED", 5, "2020-01-04", None, 2),
        ],
    ),
    "last_day": (
        ["ordered,Warfarin,,,2020-01-01,", "dispensed,Warfarin,,,2020-01-31,"],
        [("DISPENSED", None, "2020-01-31", None, 2)],
    ),
    "late": (
        ["ordered,Warfarin,,,2020-01-01,", "dispensed,Warfarin,,,2020-02-01,"],
        [("ORDERED", None, "2020-01-01", None, 1), ("DISPENSED", None, "2020-02-01", None, 1)],
    ),
    "other_drug": (
        ["ordered,Warfarin,,,2020-01-01,", "dispensed,Apixaban,,,2020-01-02,"],
        [("ORDERED", None, "2020-01-01", None, 1), ("DISPENSED", None, "2020-01-02", None, 1)],
    ),
    "other_route": (
        ["ordered,Timolol,,oral,2020-01-01,", "dispensed,Timolol,,ophthalmic,2020-01-02,"],
        [("ORDERED", None, "2020-01-01", None, 1), ("DISPENSED", None, "2020-01-02", None, 1)],
    ),
    "in_supply": (
        ["dispensed,Warfarin,,,2020-01-01,90", "reported,Warfarin,,,2020-04-01,"],
        [("DISPENSED", None, "2020-01-01", None, 2)],
    ),
    "long_after": (
        ["dispensed,Warfarin,,,2020-01-01,", "administered,Warfarin,,,2020-04-01,"],
        [("DISPENSED", None, "2020-01-01", None, 1), ("ADMINISTERED", None, "2020-04-01", None, 1)],
    ),
    "earlier_use": (
        ["reported,Warfarin,,,2020-01-01,", "dispensed,Warfarin,,,2020-01-02,"],
        [("REPORTED", None, "2020-01-01", None, 1), ("DISPENSED", None, "2020-01-02", None, 1)],
    ),
}


@pytest.fixture(scope="module")
def merged(shared_study):
    for side, name in enumerate("ab"):
        conditions = [f"{id},{row}" for id, case in CONDITIONS.items() for row in case[side]]
        weights = [f"{id},LOINC,29463-7,{row}" for id, case in WEIGHTS.items() for row in case[side]]
        drugs = [f"{id},{row}" for id, case in DRUGS.items() for row in case[0] if ("dispensed" in row) == bool(side)]
        visits = [
            "person_id,class,start",
            "visit,emergency,2020-01-01",
            f"visit,{('inpatient', 'outpatient')[side]},2020-01-01",
        ]
        both = f"both,dispensed,{('Prozac', 'Fluoxetine')[side]},,,2020-01-01,30"
        shared_study.plain(
            name,
            conditions=[EVENT, *conditions],
            observations=[RESULT, *weights],
            medications=[DRUG, *drugs, both],
            encounters=visits,
        )
        shared_study.settings["sources"][name]["link_on"] = "person_id"
    return shared_study.build()


@pytest.mark.parametrize("id", CONDITIONS)
def test_a_condition_of_two_sources_on_one_day_is_one_row(merged, id):
    assert merged.of(id, "mh", "mhendtc, records") == CONDITIONS[id][2]


@pytest.mark.parametrize("id", WEIGHTS)
def test_a_result_of_two_sources_at_one_instant_is_one_row(merged, id):
    assert [row[0] for row in merged.of(id, "vs", "records")] == WEIGHTS[id][2]


@pytest.mark.parametrize("id", DRUGS)
def test_the_best_evidence_stands_for_an_exposure(merged, id):
    assert merged.of(id, "cm", "cmcat, cmdose, cmstdtc, cmendtc, records") == DRUGS[id][1]


def test_encounters_of_a_day_merge_by_class_and_fills_by_ingredient(merged):
    assert sorted(merged.of("visit", "ho", "hocat, records")) == [
        ("EMERGENCY", 2),
        ("INPATIENT", 1),
        ("OUTPATIENT", 1),
    ]
    assert merged.of("both", "cm", "cmtrt, records") == [("Prozac", 2)]


def test_unfilled_orders_substitutions_and_disputes_are_counted(merged):
    counts = dict(merged.rows("select rule, records from audit.audit_findings"))
    assert [counts[rule] for rule in ("ORDER_NOT_FILLED", "GENERIC_SUBSTITUTED", "RESULT_DISPUTED")] == [3, 1, 1]
    assert merged.of("refill", "cm", "cmordtrt, cmorddtc")[0] == ("Prozac", "2020-01-01")


def test_a_merged_record_names_the_rule_that_merged_it(merged):
    assert merged.fate("e119") == [("merged", "DUPLICATE_ACROSS_SOURCES")]
    assert merged.fate('"2020-01-20"') == [("merged", "SAME_EXPOSURE")]


@pytest.mark.parametrize(
    ("decisions", "index"),
    [
        ({}, "2020-01-01"),
        ({"medication_window_days": 31}, "2020-02-01"),
        ({"exposure_from": "dispensed"}, "2020-02-01"),
    ],
)
def test_the_window_and_the_evidence_decide_the_index_date(study, decisions, index):
    late = ["ordered,Warfarin,,,2020-12-30,"] * 2 + ["dispensed,Warfarin,,,2021-01-02,"]
    study.plain(medications=[DRUG, *(f"p,{row}" for row in DRUGS["late"][0] + late)]).build(
        decisions=decisions,
        concept_sets={"w": {"names": ["warfarin"]}},
        cohort={"arms": [{"code": "W", "name": "W", "exposure": "w"}], "end_date": "2020-12-31"},
    )
    assert study.of("p", "dm", "rfstdtc") == [(index,)]
    assert study.fate("2020-12-30") == [("excluded", "AFTER_OBSERVATION")] * 2
