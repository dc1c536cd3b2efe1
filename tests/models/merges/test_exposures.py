"""Which records are one exposure, and its dose. Each person is one row of a table of inputs and expected rows."""

import pytest

HEADER = "person_id,kind,id,order_id,code,text,dose,dose_unit,route,frequency,quantity,days_supply,start"
ORAL, VEIN = "ordered,o1,,,Labetalol,200,mg,oral,BID,,,2021-03-01", "ordered,o2,,,Labetalol,10,mg,IV,ONCE,,,2021-03-02"


def fill(amount, day, id=""):
    return f"dispensed,{id},,,Sertraline,,,,,{amount},{amount},2021-{day}"


def given(id, order, dose, at, text="Labetalol"):
    return f"administered,{id},{order},,{text},{dose},mg,,,,,2021-03-{at}"


# A person's records; their rows as CMCAT, CMTRT, CMDOSE, CMROUTE, CMDOSFRQ and CMSTDTC.
PEOPLE = {
    "names-its-order": (
        [ORAL, VEIN, given("a", "o1", 200, "02T09:00")],
        [("ORDERED", "Labetalol", 10, "INTRAVENOUS", "ONCE", "2021-03-02"), ("ADMINISTERED", "Labetalol", 200, "ORAL", "BID", "2021-03-02T09:00")],
    ),
    "names-nothing": ([ORAL, given("a", "", 200, "02T09:00")], [("ADMINISTERED", "Labetalol", 200, "ORAL", "BID", "2021-03-02T09:00")]),
    "names-a-missing-order": (
        [VEIN, given("a", "o9", 200, "02T09:00"), given("b", "o9", 200, "02T21:00")],
        [("ORDERED", "Labetalol", 10, "INTRAVENOUS", "ONCE", "2021-03-02"), ("ADMINISTERED", "Labetalol", 200, None, None, "2021-03-02T09:00")],
    ),
    "filled-late": ([ORAL, "dispensed,,o1,,Labetalol 100 mg tablet,,,,,,,2021-08-01"], [("DISPENSED", "Labetalol", 200, "ORAL", "BID", "2021-08-01")]),
    "undated": (
        [ORAL, "dispensed,f,o1,LAB2T,,,,,,,,", "dispensed,g,o1,,,,,,,,,"],
        [("DISPENSED", "Labetalol", 200, "ORAL", "BID", "2021-03-01")],
    ),
    "substituted": ([ORAL.replace("Labetalol", "Fluoxetine"), "dispensed,,o1,,Sertraline,,,,,,,2021-03-02"], [("DISPENSED", "Sertraline", None, None, None, "2021-03-02")]),
    "tablets": (
        [ORAL, *(given(id, "o1", dose, at) for id, dose, at in zip("abcde", (100, 100, 50, 50, 100), ["01T09:00"] * 2 + ["01T21:00"] * 3, strict=True))],
        [("ADMINISTERED", "Labetalol", 200, "ORAL", "BID", "2021-03-01T09:00")],
    ),
    "paced-by-the-pharmacy": (
        [ORAL.replace("BID", ""), "dispensed,,o1,,Labetalol,,,,Q12H,,,", given("a", "o1", 200, "02T09:00")],
        [("ADMINISTERED", "Labetalol", 200, "ORAL", "Q12H", "2021-03-02T09:00")],
    ),
    "other-concentration": (
        ["ordered,,,,Dextrose 50%,12.5,g,IV,PRN,,,2021-03-01", given("a", "", 5, "02T09:00", "Dextrose 5%")],
        [("ORDERED", "Dextrose", 12.5, "INTRAVENOUS", "PRN", "2021-03-01"), ("ADMINISTERED", "Dextrose", 5, None, None, "2021-03-02T09:00")],
    ),
    "two-days": (
        [given("a", "", 2, "01"), given("b", "", 2, "01")],
        [("ADMINISTERED", "Labetalol", 2, None, None, "2021-03-01")] * 2,
    ),
    "reversed": ([fill(30, "03-10"), fill(-30, "03-10")], []),
    "reversed-later": ([fill(30, "03-01"), fill(30, "03-10"), fill(-30, "03-12")], [("DISPENSED", "Sertraline", None, None, None, "2021-03-01")]),
    "filled-again": ([fill(30, "03-10"), fill(-30, "03-10"), fill(30, "03-10")], [("DISPENSED", "Sertraline", None, None, None, "2021-03-10")]),
    "reversed-too-late": ([fill(30, "03-10"), fill(-30, "09-10")], [("DISPENSED", "Sertraline", None, None, None, "2021-03-10")]),
    "other-amount": ([fill(30, "03-10"), fill(-90, "03-10")], [("DISPENSED", "Sertraline", None, None, None, "2021-03-10")]),
}  # fmt: skip
# The dose, its unit and the frequency as written; CMDOSE, CMDOSTXT, CMDOSU, CMDOSFRQ and CMASNEED.
DOSINGS = [
    ("40 mg", "", "Q6H:PRN", (40, None, "mg", "Q6H", "Y")),
    ("0.5mg", "MG", "every 6 hours as needed for pain", (0.5, None, "mg", "Q6H", "Y")),
    ("40 mg", "mL", "PRN q4h", (None, "40 mg", "mL", "Q4H", "Y")),
    ("1-2 tablets", "", "PRN", (None, "1-2 tablets", None, "PRN", "Y")),
    ("40 mg at night", "", "BID", (None, "40 mg at night", None, "BID", None)),
]


@pytest.fixture(scope="module")
def built(shared_study):
    rows = [f"{person},{row}" for person, (records, _) in PEOPLE.items() for row in records]
    rows += [
        f"dosing{n},ordered,,,,Morphine,{dose},{unit},,{pace},,," for n, (dose, unit, pace, _) in enumerate(DOSINGS)
    ]
    return shared_study.plain(medications=[HEADER, *rows]).build()


@pytest.mark.parametrize("person", PEOPLE)
def test_a_stated_link_beats_the_window_and_a_reversal_cancels_one_fill(built, person):
    assert built.of(person, "cm", "cmcat, cmtrt, cmdose, cmroute, cmdosfrq, cmstdtc") == PEOPLE[person][1]


@pytest.mark.parametrize("number", range(len(DOSINGS)))
def test_a_dose_is_split_from_its_unit_and_a_frequency_from_as_needed(built, number):
    assert built.of(f"dosing{number}", "cm", "cmdose, cmdostxt, cmdosu, cmdosfrq, cmasneed") == [DOSINGS[number][-1]]


def test_the_log_says_whether_a_link_or_the_window_joined_two_records(built):
    assert built.fate('"names-its-order", "kind": "ordered", "id": "o1"') == [("merged", "SAME_ORDER")]
    assert built.fate('"names-nothing", "kind": "ordered"') == [("merged", "SAME_EXPOSURE")]


def test_tablets_at_one_instant_are_one_administration_traced_to_them_all(built):
    assert built.of("tablets", "cm", "cmnadm") == [("2",)]
    assert built.rows("select count(*) from audit.audit_lineage where usubjid = 'T-tablets' and dataset = 'CM'") == [
        (6,)
    ]


def test_a_reversal_without_its_fill_is_a_warning(built):
    assert built.rows("select severity, records from audit.findings where rule = 'REVERSAL_UNMATCHED'") == [
        ("warning", 2)
    ]


def test_a_dose_takes_from_its_order_what_it_lacks_and_the_log_credits_the_order_with_nothing_else(study):
    study.plain(
        medications=[
            "person_id,id,order_id,kind,text,start,frequency,as_needed,route",
            "ordered,o1,,ordered,Morphine,2020-01-01,QID,yes,Dialysate",
            "ordered,g1,o1,administered,Morphine,2020-01-02,,,",
            "named,f1,,dispensed,Warfarin 5 MG Oral Tablet,2020-01-02,,,",
        ]
    ).build()
    assert study.of("ordered", "cm", "cmdosfrq, cmasneed, cmroute") == [("QID", "Y", "Dialysate")]
    assert study.of("named", "cm", "cmroute") == [("ORAL",)]
    logged = study.rows("select usubjid, variable from log where rule = 'DOSING_FROM_ORDER' order by all")
    assert logged == [("T-ordered", "CMASNEED"), ("T-ordered", "CMDOSFRQ"), ("T-ordered", "CMROUTE")]
