"""Whether a text can name a thing, and what an instruction says."""

import random

import pytest

from rwd2cdisc.terminology.instructions import contradicts, read_instruction
from rwd2cdisc.terminology.sense import are_unlike, best_text, fault_of


@pytest.mark.parametrize(
    ("rule", "texts"),
    [
        ("TERM_IS_FILLER", "Null|N/A|Unknown.|None:None|RxNorm|drug or medication|Disease (disorder)|---|其他"),
        ("TERM_IS_CODE", "733|E11.9|2021-03-04|J1234|urn:oid:1.2.3|#problem1"),
        ("TERM_IS_DOSING", "Once a week|1 tablet by mouth twice daily|500 mg|as directed|q6h prn"),
        (None, "B12|T3|Vitamin D|5-FU|Oral thrush|Daily Vite|Other asthma|HbA1c|Night sweats|氣喘|Aspirin 81 mg daily"),
    ],
)
def test_a_text_that_names_nothing_has_its_rule(rule, texts):
    assert {text: fault_of(text) for text in texts.split("|")} == dict.fromkeys(texts.split("|"), rule)


def test_the_first_text_with_sense_is_taken_or_else_the_first():
    assert best_text(["Null", None, "733", "Ampicillin", "Other name"]) == "Ampicillin"
    assert best_text(["Null", "733"]) == "Null"
    assert best_text([None, " "]) is None


@pytest.mark.parametrize(
    ("text", "name", "is_unlike"),
    [
        ("Hypothyroidism", "Kidney transplant rejection", True),
        ("Fracture of left wrist", "Acute pain of left knee", True),
        ("COPD", "Chronic obstructive pulmonary disease", False),
        ("Essential HTN", "Hypertension", False),
        ("Anaemia", "Iron deficiency anemia", False),
        ("氣喘", "Asthma", False),
        ("Asthma", "SNOMED CT", False),
    ],
)
def test_two_names_are_unlike_without_a_shared_stem_or_an_abbreviation(text, name, is_unlike):
    assert are_unlike(text, name) == are_unlike(name, text) == is_unlike


@pytest.mark.parametrize(
    ("instruction", "frequency", "route", "as_needed"),
    [
        ("Take 1 tablet by mouth twice a day", "2 per 1 d", "oral", None),
        ("1 tab p.o. t.i.d. prn pain", "3 per 1 d", "oral", "Y"),
        ("2 puffs every 4 to 6 hours as needed, max 12 puffs per day", "1 per 4-6 h", None, "Y"),
        ("Inject under the skin every other week", "1 per 2 wk", "subcutaneous", None),
        ("one daily at bedtime", "at bedtime", None, None),
        ("每日三次，口服", "3 per 1 d", "oral", None),
        ("2 tablets daily for 3 days, then 1 daily", None, None, None),
        ("daily on Monday and Thursday", None, None, None),
        ("before each meal and at bedtime", None, None, None),
        ("daily, 21 days on and 7 off", None, None, None),
        ("twice daily and as needed", "2 per 1 d", None, None),
        ("by mouth or IV", None, None, None),
    ],
)
def test_an_instruction_gives_what_it_states_just_once(instruction, frequency, route, as_needed):
    assert read_instruction(instruction) == {"frequency": frequency, "route": route, "as_needed": as_needed}


def test_the_amount_and_the_purpose_do_not_change_the_frequency_and_a_second_step_removes_it():
    draw = random.Random(26)
    paces = {"twice a day": "2 per 1 d", "every 8 hours": "1 per 8 h", "once weekly": "1 per 1 wk", "QID": "4 per 1 d"}
    for _ in range(300):
        words, meaning = draw.choice(list(paces.items()))
        amount = f"{draw.choice(['Take', 'give', ''])} {draw.randint(1, 500)} {draw.choice(['mg', 'tablets', 'mL'])}"
        text = f"{amount} {words} {draw.choice(['', 'for pain', 'with food', f'for {draw.randint(2, 30)} days'])}"
        assert read_instruction(draw.choice([text, text.upper()]))["frequency"] == meaning, text
        assert read_instruction(f"{text}, then {draw.choice(list(paces))}")["frequency"] is None, text


@pytest.mark.parametrize(
    ("frequency", "instruction", "differs"),
    [
        ("1 per 1 week", "four times daily", True),
        ("BID", "every 8 hours", True),
        ("1 per 12 h", "twice a day", False),
        ("1 per 1 d", "at bedtime", False),
        ("1 per 4 wk", "monthly", False),
        ("1 per 0 d", "daily", False),
        ("BID", "with food", False),
    ],
)
def test_a_frequency_contradicts_an_instruction_of_another_pace(frequency, instruction, differs):
    assert contradicts(frequency, instruction) == differs
