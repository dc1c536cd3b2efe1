"""The suggestions for unmapped values: right, or absent."""

import pytest
from studies import SHARED, needs_shared

from rwd2cdisc.bundle import read_seed
from rwd2cdisc.terminology.codelists import load_terminology
from rwd2cdisc.terminology.suggestions import suggest

TESTS = [
    ("lactate", "mmol/L", 1.6, "LACTICAC"),
    ("Lactate dehydrogenase", "U/L", 220, "LDH"),
    ("alkaline phos.", None, None, "ALP"),
    ("NTproBNP", "pg/mL", 900, "BNPPRONT"),
    ("Potasium", None, None, "K"),
    ("-lymphs", "%", 11, "LYMLE"),
    ("Lymphs", "K/mcL", 1.2, "LYM"),
    ("Neut %", None, None, "NEUTLE"),
    ("T4", None, None, "T4"),
    ("free T4", None, None, "T4FR"),
    ("urinary sodium", "mmol/L", 48, "SODIUM"),
    ("S-Creatinine", "umol/L", 80, "CREAT"),
    ("BUN/Creat ratio", None, None, "UREANCRT"),
    ("Sodium", "mmol/L", 4, None),
    ("Glucose", "U/L", None, None),
    ("Insulin antibody binding", None, None, None),
    ("Vent Rate", "/min", 14, None),
    ("TV", "mL", 500, None),
]


@pytest.mark.parametrize(("name", "unit", "typical", "first"), TESTS)
def test_a_test_is_suggested_by_its_words_its_unit_and_its_size(name, unit, typical, first):
    assert next((each.split()[0] for each in suggest("LBTESTCD", name, unit, typical)), None) == first


@pytest.mark.parametrize(
    ("variable", "value", "suggested"),
    [
        ("CMDOSFRQ", "three times daily with meals", ["TID"]),
        ("CMDOSFRQ", "3xDaily ac", ["TID"]),
        ("CMDOSFRQ", "Q8HPRN", ["PRN", "Q8H"]),
        ("CMDOSFRQ", "Before meals & nightly", []),
        ("CMDOSFRQ", "Q15 min", []),
        ("CMROUTE", "INTRAMUSC", ["INTRAMUSCULAR"]),
        ("CMROUTE", "PO or NG", []),
        ("LBORRESU", "mcg/dL", ["ug/dL"]),
        ("LBORRESU", "mg/dK", []),
        ("CMTRT", "Coumadin", ["warfarin"]),
        ("CMTRT", "warfarn", ["warfarin"]),
        ("CMTRT", "Zzyzx drops", []),
    ],
)
def test_another_value_gets_a_suggestion_only_if_it_means_the_same(variable, value, suggested):
    assert suggest(variable, value) == suggested


def test_the_seeds_name_only_terms_that_exist():
    codelists = load_terminology().codelists
    named = [(row["codelist"], row["term"]) for row in read_seed("cdisc/synonyms")]
    named += [("LBTESTCD", row["testcd"]) for row in read_seed("test_wordings")]
    own = {row["testcd"] for row in read_seed("analytes") if row["own_name"]}
    assert [each for each in named if each[1] not in codelists[each[0]].terms and each[1] not in own] == []


@needs_shared
def test_most_of_a_hospitals_names_get_the_right_suggestion_and_few_a_wrong_one(script):
    path = SHARED / "data/terminology/mimic_maps/d_labitems_to_loinc.csv"
    verdicts, _ = script("suggestions").score(path, "label", "valueuom", "omop_concept_code")
    assert verdicts["right"] >= 0.85 * verdicts.total() > 300
    assert verdicts["wrong"] <= 0.03 * verdicts.total()
