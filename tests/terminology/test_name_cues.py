import random
import re

import pytest

from rwd2cdisc.terminology.name_cues import qualifier_of


def words(text):
    return f" {' '.join(re.findall(r'[一-鿿]|[a-z]+|[0-9]+', text.lower()))} "


@pytest.mark.parametrize(
    ("term", "name", "qualifier"),
    [
        ("Cerebral artery occlusion, unspecified with cerebral infarction", "cerebral infarction", None),
        ("Occlusion of carotid artery without mention of cerebral infarction", "cerebral infarction", "ABSENT"),
        ("Migraine without aura, with cerebral infarction", "cerebral infarction", None),
        ("Diabetes mellitus without mention of complication", "diabetes", None),
        ("Gastric ulcer with or without hemorrhage", "hemorrhage", None),
        ("Personal history of TIA, and cerebral infarction without residual deficits", "cerebral infarction", "PAST"),
        ("Family history of stroke (cerebrovascular)", "stroke", "RELATIVE"),
        ("Stroke in mother", "stroke", "RELATIVE"),
        ("Old myocardial infarction", "myocardial infarction", "PAST"),
        ("65 year old stroke patient", "stroke", None),
        ("Non-ST elevation (NSTEMI) myocardial infarction", "myocardial infarction", None),
        ("Non-Hodgkin lymphoma", "hodgkin lymphoma", "ABSENT"),
        ("R/O stroke", "stroke", "ABSENT"),
        ("Stroke, ruled out", "stroke", "ABSENT"),
        ("Encounter for screening for malignant neoplasm of colon", "malignant neoplasm", "ABSENT"),
        ("Hemiplegia following cerebral infarction", "cerebral infarction", "PAST"),
        ("History of stroke, now with acute stroke", "stroke", None),
        ("History of stroke", "history of stroke", None),
        ("Suspected stroke", "stroke", "UNSURE"),
        ("陳舊性腦中風", "中風", "PAST"),
        ("中風家族史", "中風", "RELATIVE"),
        ("急性中風", "中風", None),
    ],
)
def test_a_term_that_holds_a_name_may_mean_something_else(term, name, qualifier):
    assert qualifier_of(words(term), words(name), "condition") == qualifier


def test_a_procedure_done_for_screening_was_done():
    assert qualifier_of(words("Colonoscopy screening"), words("colonoscopy"), "procedure") is None


def test_words_that_are_no_cues_qualify_nothing():
    chance, plain = random.Random(1), "acute left chronic golden nodular severe noted priority of artery".split()
    for _ in range(200):
        term = " ".join([*chance.choices(plain, k=chance.randrange(5)), "stroke", *chance.choices(plain, k=3)])
        assert qualifier_of(words(term), " stroke ", "condition") is None, term
