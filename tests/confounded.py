"""A made-up cohort in which the old and those with hypertension get more of drug A, and bleed sooner."""

import math
from datetime import date, timedelta
from random import Random

ANALYSIS = {"reference": "B", "weights": "att", "covariates": ["AGE", "SEX", "HTNFL"]}
DRUGS = {"A": "Apixaban", "B": "Warfarin", "C": "Edoxaban"}


def confounded(study, arms="AB", people=150):
    draw, start = Random(1).random, date(2020, 1, 1)
    persons, coverage = ["person_id,birth_date,sex"], ["person_id,start,end"]
    medications, conditions = ["person_id,kind,text,start,days_supply"], ["person_id,system,code,start"]
    for person in (f"p{number:03}" for number in range(people)):
        age, is_female, has_hypertension = 40 + int(45 * draw()), draw() < 0.5, draw() < 0.4
        risk = (age - 62) / 20 + has_hypertension - 0.4
        arm = "A" if draw() < 1 / (1 + math.exp(-risk)) else arms[1 + int((len(arms) - 1) * draw())]
        # Whole weeks, so that many events are tied.
        day = 7 * int(-40 * math.log(1 - draw()) / math.exp(risk))
        persons.append(f"{person},{2019 - age}-07-01,{'female' if is_female else 'male'}")
        coverage.append(f"{person},2010-01-01,{start + timedelta(7 * int(1 + 60 * draw()))}")
        medications.append(f"{person},{'ordered' if draw() < 0.2 else 'dispensed'},{DRUGS[arm]},{start},90")
        conditions += [f"{person},ICD10CM,I10,2019-03-01"] * has_hypertension
        conditions += [f"{person},ICD10CM,K92.2,{start + timedelta(day)}"] * (0 < day < 365)
    codes = {"bleed": "K92.2", "hypertension": "I10", "stroke": "I63.9"}
    study.settings |= {
        "concept_sets": {arm: {"names": [DRUGS[arm]]} for arm in arms}
        | {name: {"codes": {"ICD10CM": [code]}} for name, code in codes.items()},
        "cohort": {
            "arms": [{"code": arm, "name": DRUGS[arm], "exposure": arm} for arm in arms],
            "end_date": "2020-12-31",
        },
        "outcomes": [
            {"code": "BLEED", "name": "Bleeding", "concept_set": "bleed"},
            {"code": "LATE", "name": "Late bleeding", "concept_set": "bleed", "window": [30, 180]},
            {"code": "STROKE", "name": "Stroke", "concept_set": "stroke"},
        ],
        "covariates": [
            {"code": "HTNFL", "name": "Hypertension", "concept_set": "hypertension"},
            {"code": "HGBBL", "name": "Haemoglobin", "test": "HGB"},
        ],
        "analysis": ANALYSIS,
    }
    return study.plain(persons=persons, coverage=coverage, medications=medications, conditions=conditions)
