import random

import pytest

from rwd2cdisc.terminology.drug_text import parse_drug
from rwd2cdisc.terminology.ingredients import ingredients_of, plain_ingredients


def pieces(text):
    return "|".join(f"{piece}={wording}" for piece, wording in parse_drug(text).items() if wording)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (
            "FLUoxetine 40 mg Oral Capsule Generic Permitted",
            "name=FLUoxetine|dose=40|unit=mg|form=Oral Capsule|route=Oral",
        ),
        ("PROzac 40 毫克口服膠囊", "name=PROzac|dose=40|unit=毫克|form=膠囊|route=口服"),
        ("阿斯匹靈１００毫克每日一次", "name=阿斯匹靈|dose=100|unit=毫克|frequency=每日一次"),
        ("metformin 500mg PO BID prn", "name=metformin|dose=500|unit=mg|route=PO|frequency=BID|as_needed=Y"),
        ("Warfarin 2,5 mg, 1 tab daily", "name=Warfarin|dose=2.5|unit=mg|form=tab|frequency=daily"),
        ("Vitamin D 50,000 IU weekly", "name=Vitamin D|dose=50000|unit=IU|frequency=weekly"),
        ("Vitamin B 12 5 MG/ML Injectable Solution", "name=Vitamin B 12|strength=5 MG/ML|form=Injectable Solution"),
        ("Lidocaine 5% Ointment", "name=Lidocaine|strength=5%|form=Ointment"),
        ("Fish Oil 1000 mg", "name=Fish Oil|dose=1000|unit=mg"),
        ("Colchicine 0.6 MG [Colcrys]", "name=Colchicine [Colcrys]|dose=0.6|unit=MG"),
        ('GLIX TABLETS 5MG (GLIPIZIDE) "YUNG SHIN"', "name=GLIX (GLIPIZIDE)|dose=5|unit=MG|form=TABLETS"),
        (
            "24 HR Metformin 500 MG Extended Release Oral Tablet",
            "name=Metformin|dose=500|unit=MG|strength=24 HR|form=Extended Release Oral Tablet|route=Oral",
        ),
    ],
)
def test_text_is_split_and_the_name_keeps_its_spelling(text, expected):
    assert pieces(text) == expected


@pytest.mark.parametrize(
    "text",
    [
        "Acetaminophen 325 MG / Oxycodone 5 MG Oral Tablet",
        "Metformin 500 mg 2 tabs BID",
        "Metformin 2 x 500 mg",
        "Metformin 2 tabs 500 mg",
        "Metformin 1 000 mg",
        "Metformin 2 500 mg",
        "Metformin 1,250 mg",
        "Aspirin 81-325 mg",
        "Aspirin 81 to 325 mg",
        "Aspirin 81 - 325 mg",
        "Co-codamol 30/500 mg",
        "Prednisone 20 mg then 10 mg",
        "Prednisone 1/2 tab 10 mg",
        "Warfarin half 5 mg tablet",
        "Morphine up to 10 mg",
        "Morphine 2 mg IV or PO",
        "Potassium Chloride 20 mEq in 100 mL",
        "Fluticasone 0.25 MG/ACTUAT / salmeterol 0.05 MG/ACTUAT Dry Powder Inhaler",
        "Factor IV",
        "Mineral Oil",
        "40 mg",
    ],
)
def test_what_cannot_be_split_safely_stays_whole(text):
    assert pieces(text) == f"name={text}"


@pytest.mark.parametrize("seed", range(30))
def test_a_dose_is_the_texts_only_amount_and_the_name_its_start(seed):
    rng = random.Random(seed)
    words = ["Drug", "藥", "5 mg", "0.5mL", "20 mg", "/", "+", "(", ")", "tab", "PO", "BID", "口服", "x", "%", "\n"]
    for _ in range(100):
        chosen = rng.choices(words, k=rng.randrange(1, 7))
        found = parse_drug(text := " ".join(["Name", *chosen]))
        assert text.startswith(found["name"].partition(" (")[0])
        if found["dose"] and not found["strength"]:
            assert [word[:3].strip(" m") for word in set(chosen) if word[0].isdigit()] == [found["dose"]], text


@pytest.mark.parametrize(
    ("name", "ingredients"),
    [
        ("PROzac", "fluoxetine"),
        ("百憂解", "fluoxetine"),
        ("Warfarin Sodium", "warfarin"),
        ("Verapamil HCl", "verapamil"),
        ("Potassium Chloride", "potassium chloride"),
        ("GLIX (GLIPIZIDE)", "glipizide"),
        ("HYDROcodone-Acetaminophen (5mg-325mg)", "acetaminophen + hydrocodone"),
        ("Acetaminophen 325 MG / Oxycodone Hydrochloride 5 MG Oral Tablet", "acetaminophen + oxycodone"),
        ("Tylenol with Codeine", None),
        ("Tylenol 300 mg with Codeine 30 mg", None),
        ("Losartan 50 mg-Mysterium 12.5 mg", None),
        ("Aspirin + Mysterium", None),
        ("Iso-Osmotic Sodium Chloride", None),
        ("Mysterium", None),
    ],
)
def test_a_name_gives_all_its_ingredients_or_none(name, ingredients):
    assert ingredients_of(name) == ingredients


def test_a_dictionarys_substances_lose_their_salts():
    assert plain_ingredients(["SITAGLIPTIN PHOSPHATE", "METFORMIN HYDROCHLORIDE"]) == "metformin + sitagliptin"
