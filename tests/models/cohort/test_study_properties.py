"""What must hold of a study's result for any people. `populations` draws them, with seeds, around every edge."""

from collections import Counter
from dataclasses import replace
from datetime import timedelta

import pytest
from populations import formats
from populations.people import BLEED, DRUGS, END, OTHER, SEEDS, START, draw_designs, draw_people
from populations.reference import ASSESSED, LINES, OUTCOMES, result_of

PEOPLE = 400
RICH = {
    "combination": [-28, 28],
    "washout_days": 30,
    "lookback_days": None,
    "allowed_gap_days": 10,
    "entry": "first_eligible",
    "death_grace_days": 30,
    "eras": {"gap_days": 30, "extend_days": 10, "stockpile": True},
}

RETRIED = RICH | {"washout_days": None, "lookback_days": 90}


def build(study, design, **settings):
    """The result of each subject, by their id, in the reference's form."""
    arms = [{"code": drug, "name": drug, "exposure": drug.lower()} for drug in "AB"]
    if window := design["combination"]:
        arms.insert(
            0, {"code": "C", "name": "C", "exposure": "c", "together_with": {"concept_set": "b", "window": window}}
        )
    criteria = [{"concept_set": "bleed", "days": 10}, {"test": "CREAT", "above": "2 mg/dL", "window": [-30, 0]}]
    required = [
        {"name": "Risks", "at_least": 2, "any": [{"min_age": 30}, {"max_age": 80}, "other"]},
        {"test": "CREAT", "below": "3 mg/dL", "window": [-60, 0], "if_missing": "include"},
    ]
    defined = {"second bleed": {"concept_set": "bleed", "count": 2, "days_apart": 10}}
    study.build(
        concept_sets={drug.lower(): {"codes": {"NDC": [code]}} for drug, code in DRUGS.items()}
        | {"bleed": {"codes": {"ICD10CM": [BLEED]}}, "other": {"codes": {"ICD10CM": [OTHER]}}},
        lines=LINES,
        cohort={"arms": arms, "start_date": str(START), "end_date": str(END), "min_age": 18, "exclude_prior": criteria, "require_prior": required}
        | {key: value for key, value in design.items() if key != "combination" and value is not None},
        outcomes=[
            {"code": code, "name": code, "any": [defined.get(each, each) for each in sorted(events)], "window": list(window), "censor_at": list(censor_at)}
            | ({"assessed_by": "other"} if code == ASSESSED else {})
            for code, (events, window, censor_at) in OUTCOMES.items()
        ],
        **settings,
    )  # fmt: skip
    rows = study.rows(
        "select subjid, arm, indexdt, "
        "array(select (split_part(param, ' ', 3), astdy, aendy, ongofl is not null) from adam.adex where usubjid = adsl.usubjid), "
        "array(select (astdt - indexdt, regimen) from adam.adlot where usubjid = adsl.usubjid order by aline), "
        "array(select (paramcd, (aval, cnsr)) from adam.adtte where usubjid = adsl.usubjid) from adam.adsl"
    )
    return {id: {"arm": arm, "index": index, "eras": sorted(eras), "lines": lines, "adtte": dict(adtte)} for id, arm, index, eras, lines, adtte in rows}  # fmt: skip


def assert_same(people, found, expected):
    """People do not affect each other, so the simplest who differs is a whole example."""
    differing = sorted((each for each in people if found.get(each.id) != expected.get(each.id)), key=lambda each: len(repr(each)))  # fmt: skip
    assert not differing, f"{len(differing)} people differ.\n" + "\n".join(
        f"{each}\n  found    {found.get(each.id)}\n  expected {expected.get(each.id)}" for each in differing[:4]
    )


def reference(people, design):
    return {each.id: result for each in people if (result := result_of(each, design))}


def test_the_people_reach_every_arm_and_every_end_of_follow_up():
    results = reference(draw_people(PEOPLE, 0), RICH).values()
    reached = Counter(each for result in results for each in (result["arm"], *(cnsr for _, cnsr in result["adtte"].values())))  # fmt: skip
    assert all(reached[each] >= 5 for each in (*"ABC", *range(9))), reached
    people = draw_people(PEOPLE, 0)
    assert len(reference(people, RETRIED)) - len(reference(people, RETRIED | {"entry": "first"})) >= 5


@pytest.mark.parametrize(("number", "design"), [(number, design) for number in SEEDS for design in (RICH, RETRIED, *draw_designs(1, number))])  # fmt: skip
def test_a_reference_in_plain_python_gives_the_same_cohort_eras_and_times(study, number, design):
    people = formats.plain(study, "site", draw_people(PEOPLE, number))
    assert_same(people, build(study, design), reference(people, design))
    assert study.rows("select message from audit.findings where rule = 'FOLLOWED_AFTER_DEATH'") == []


@pytest.mark.parametrize("number", SEEDS)
@pytest.mark.slow
@pytest.mark.long
def test_the_same_people_give_the_same_result_in_every_format(study, number):
    drawn, people = draw_people(PEOPLE, number), []
    for write in (formats.plain, formats.fhir, formats.omop, formats.sentinel, formats.pcornet):
        people += write(study, write.__name__, [replace(each, id=f"{write.__name__}{each.id}") for each in drawn])
    found = {id.rpartition("-")[2]: result for id, result in build(study, RICH).items()}
    assert_same(people, found, reference(people, RICH))


@pytest.mark.slow
@pytest.mark.parametrize("number", SEEDS)
def test_a_second_copy_of_a_source_and_other_peoples_records_change_nothing(study, number):
    people = formats.plain(study, "site", draw_people(PEOPLE, number))
    formats.plain(study, "copy", people + draw_people(30, number + 1, "stranger"))
    for source in study.settings["sources"].values():
        source["link_on"] = "link_id"
    found = {id.rpartition("-")[2]: result for id, result in build(study, RICH).items()}
    assert_same(people, found, reference(people, RICH))


@pytest.mark.slow
@pytest.mark.parametrize(("number", "most"), [(number, most) for number in SEEDS for most in (30, 180)])
def test_a_date_shift_changes_no_event_before_a_cut_that_depends_on_the_shift_alone(study, number, most):
    people = formats.plain(study, "site", draw_people(PEOPLE, number))
    found = build(study, RICH, privacy={"subject_ids": "source", "date_shift_days": most})
    expected = reference(people, RICH)
    assert found.keys() == expected.keys()

    def events(person, result):
        index = expected[person.id]["index"]
        cut = END - timedelta(((found[person.id]["index"] - index).days + most) % 365)
        last_day = max((cut - index).days + 1, 1)
        # A partial date moves by whole months or years, so its event is kept but not its day.
        is_exact = all(
            len(dtc or "0000-00-00") == 10 for dtc in (*person.deaths, *(each[1] for each in person.diagnoses))
        )
        times = {code: result["adtte"][code] for code in ("OS", "BLEED")}
        return {code: is_exact and day for code, (day, cnsr) in times.items() if cnsr == 0 and (result is found[person.id] or day <= last_day)}  # fmt: skip

    subjects = [each for each in people if each.id in expected]
    kept, due = ({each.id: events(each, results[each.id]) for each in subjects} for results in (found, expected))
    assert sum(map(len, due.values())) > 30
    assert_same(subjects, kept, due)
    assert study.rows("select message from audit.findings where rule = 'FOLLOWED_AFTER_DEATH' or message like '%FOLLOW_UP_TRUNCATED takes%'") == []  # fmt: skip
