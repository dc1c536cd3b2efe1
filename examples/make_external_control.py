"""Writes the made-up data of examples/external-control: a single-arm trial as Dataset-JSON, and a registry."""

import json
import math
import random
import sys
from collections import defaultdict
from datetime import date, timedelta
from pathlib import Path

TRIAL = "HF-201"
VARIABLES = {
    "DM": "SUBJID RFSTDTC RFENDTC RFXSTDTC RFXENDTC DTHDTC DTHFL SITEID AGE AGEU SEX RACE ETHNIC ARMCD ARM ACTARMCD "
    "ACTARM COUNTRY",
    "AE": "AESEQ AETERM AEDECOD AESEV AESER AESHOSP AEREL AESTDTC AEENDTC",
    "DS": "DSSEQ DSTERM DSDECOD DSCAT DSSTDTC",
    "EX": "EXSEQ EXTRT EXDOSE EXDOSU EXDOSFRM EXDOSFRQ EXROUTE EXSTDTC EXENDTC",
    "LB": "LBSEQ LBTESTCD LBTEST LBORRES LBORRESU LBSTRESC LBSTRESN LBSTRESU LBSPEC VISITNUM VISIT LBDTC",
    "MH": "MHSEQ MHTERM MHDECOD MHSTDTC",
    "SV": "VISITNUM VISIT SVSTDTC SVENDTC",
}
HEADERS = {
    "persons": "person_id,birth_date,sex,race,death_date",
    "coverage": "person_id,start,end",
    "conditions": "person_id,system,code,text,start",
    "medications": "person_id,kind,text,start,days_supply",
    "observations": "person_id,system,code,text,value,unit,date",
}
Rows = dict[str, list[list[object]]]


class Patient:
    """Age, diabetes and creatinine raise the risk. The trial's subjects are younger, and their drug halves it."""

    def __init__(self, rng: random.Random, is_treated: bool) -> None:
        self.start = date(2022 if is_treated else 2019, 1, 1) + timedelta(rng.randrange(540))
        self.age, self.sex = round(rng.gauss(66 if is_treated else 71, 8)), rng.choice("FM")
        self.has_diabetes = rng.random() < (0.25 if is_treated else 0.4)
        self.creatinine = round(rng.uniform(0.8, 2.0 if is_treated else 2.8), 2)
        risk = math.exp(0.03 * (self.age - 70) + 0.5 * self.has_diabetes + 0.4 * (self.creatinine - 1.4))
        days = {"worse": 450, "death": 3500, "left": 2000}
        self.days = {name: 1 + int(rng.expovariate(risk / (1 + is_treated) / mean)) for name, mean in days.items()}
        self.last = min(self.days["death"], self.days["left"], 364)
        self.has_died = self.last == self.days["death"]

    def day(self, number: int) -> str:
        return (self.start + timedelta(number)).isoformat()


def _add_subject(rows: Rows, number: int, it: Patient, rng: random.Random) -> None:
    first, last, arm = it.day(0), it.day(it.last), ["VEL10", "Velotrin 10 mg"]
    death = [last, "Y"] if it.has_died else [None, None]
    person = [f"10{number % 4}", it.age, "YEARS", it.sex, "WHITE", "NOT HISPANIC OR LATINO"]
    ending = "DEATH" if it.has_died else "COMPLETED" if it.last == 364 else "WITHDRAWAL BY SUBJECT"
    own: Rows = defaultdict(list)
    own["DM"].append([f"{number:03}", first, last, first, last, *death, *person, *arm, *arm, "USA"])
    own["DS"].append([1, ending, ending, "DISPOSITION EVENT", last])
    own["EX"].append([1, "VELOTRIN", 10, "mg", "TABLET", "QD", "ORAL", first, last])
    own["MH"].append([1, "HFrEF", "Cardiac failure chronic", it.day(-rng.randrange(200, 2000))[:7]])
    own["MH"] += [[2, "T2DM", "Type 2 diabetes mellitus", it.day(-3000)[:4]]] * it.has_diabetes
    events = [("Light-headed", "Dizziness", "MILD", "N", "N", "POSSIBLE", rng.randrange(1, 900))]
    events.append(("Worsening CHF", "Cardiac failure acute", "SEVERE", "Y", "Y", "NOT RELATED", it.days["worse"]))
    for *event, day in (each for each in events if each[-1] <= it.last):
        own["AE"].append([len(own["AE"]) + 1, *event, it.day(day), it.day(min(day + 5, it.last))])
    for visit, day in enumerate((day for day in (-7, 28, 112, 196, 280, 364) if day <= it.last), 1):
        name, value = f"WEEK {day // 7}" if day > 0 else "SCREENING", round(it.creatinine + 0.02 * (visit - 1), 2)
        result = [str(value), "mg/dL", str(value), value, "mg/dL", "SERUM"]
        own["LB"].append([visit, "CREAT", "Creatinine", *result, visit, name, it.day(day)])
        own["SV"].append([visit, name, it.day(day), it.day(day)])
    for domain, listed in own.items():
        rows[domain] += [[TRIAL, domain, f"{TRIAL}-{number:03}", *each] for each in listed]


def _add_control(rows: Rows, number: int, it: Patient, rng: random.Random) -> None:
    own: Rows = defaultdict(list)
    born = it.day(-round(365.25 * (it.age + 0.5)))
    own["persons"].append([born, it.sex, "White", it.day(it.last) if it.has_died else ""])
    own["coverage"].append([it.day(-rng.randrange(100, 2500)), it.day(it.last)])
    own["conditions"].append(["ICD10CM", "I50.22", "Chronic systolic heart failure", it.day(-rng.randrange(10, 90))])
    own["conditions"] += [["ICD10CM", "E11.9", "Type 2 diabetes", it.day(-rng.randrange(1, 90))]] * it.has_diabetes
    if it.days["worse"] <= it.last:
        own["conditions"].append(["ICD10CM", "I50.23", "Acute on chronic heart failure", it.day(it.days["worse"])])
    own["medications"] += [["dispensed", "Spironolactone", it.day(day), 90] for day in range(0, it.last, 90)]
    own["observations"].append(["LOINC", "2160-0", "Creatinine", it.creatinine, "mg/dL", it.day(-rng.randrange(1, 60))])
    for table, listed in own.items():
        rows[table] += [[f"R{number:03}", *each] for each in listed]


def _dataset_json(domain: str, rows: list[list[object]]) -> str:
    """As NDJSON: a line of metadata, and a line for each row."""
    names = ["STUDYID", "DOMAIN", "USUBJID", *VARIABLES[domain].split()]
    types = ["double" if isinstance(cell, int | float) else "string" for cell in rows[0]]
    columns = [
        {"itemOID": f"IT.{domain}.{name}", "name": name, "label": name, "dataType": kind}
        for name, kind in zip(names, types, strict=True)
    ]
    head = {"datasetJSONCreationDateTime": "2024-09-02T09:00:00", "datasetJSONVersion": "1.1.0"}
    head |= {"itemGroupOID": f"IG.{domain}", "name": domain, "label": domain}
    return "".join(json.dumps(line) + "\n" for line in [head | {"records": len(rows), "columns": columns}, *rows])


def write_study(folder: Path) -> None:
    rng, trial, registry = random.Random(8), defaultdict(list), defaultdict(list)
    for number in range(1, 61):
        _add_subject(trial, number, Patient(rng, is_treated=True), rng)
    for number in range(1, 141):
        _add_control(registry, number, Patient(rng, is_treated=False), rng)
    files = {f"trial/{domain.lower()}.ndjson": _dataset_json(domain, rows) for domain, rows in trial.items()}
    for table, rows in registry.items():
        files[f"registry/{table}.csv"] = "".join(f"{','.join(map(str, row))}\n" for row in [[HEADERS[table]], *rows])
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")


if __name__ == "__main__":
    write_study(Path(sys.argv[1]) if sys.argv[1:] else Path(__file__).with_name("external-control"))
