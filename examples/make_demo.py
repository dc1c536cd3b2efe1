"""Writes the demo's made-up data: python examples/make_demo.py [FOLDER]

The people start apixaban or warfarin for atrial fibrillation, and some bleed. The rates are invented
and say nothing about either drug. One seed gives the same bytes every time.
"""

import base64
import gzip
import json
import random
import sys
from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date, timedelta
from pathlib import Path
from typing import Any

Resource = dict[str, Any]
US_CORE = "http://hl7.org/fhir/us/core/StructureDefinition/us-core-"
LOINC, RXNORM = "http://loinc.org", "http://www.nlm.nih.gov/research/umls/rxnorm"
DRUGS = {
    "apixaban": ("1364445", "Apixaban 5 MG Oral Tablet"),
    "warfarin": ("855332", "Warfarin Sodium 5 MG Oral Tablet"),
}
BRANDS = {"apixaban": "Eliquis", "warfarin": "Coumadin"}
# ICD-9-CM, ICD-10-CM and the clinician's words.
FIBRILLATION = ("427.31", "I48.91", "Atrial fibrillation")
BLEED = ("578.9", "K92.2", "Gastrointestinal bleeding")
OTHERS = [
    ("401.9", "I10", "Hypertension"),
    ("250.00", "E11.9", "Type 2 diabetes"),
    ("428.0", "I50.9", "Heart failure"),
    ("585.3", "N18.3", "Chronic kidney disease, stage 3"),
    ("434.91", "I63.9", "Stroke"),
    ("386.00", "H81.09", "Ménière's disease"),
]
VALVE = ("V43.3", "Z95.2", "Prosthetic heart valve")
ICD10_FROM = date(2015, 10, 1)


@dataclass(frozen=True)
class Person:
    id: str
    is_female: bool
    born: date
    drug: str
    started: date
    bled: date | None
    died: date | None


def invent_people(prefix: str, count: int, rng: random.Random) -> Iterator[Person]:
    for number in range(1, count + 1):
        drug, started = rng.choice(list(DRUGS)), date(2014, 6, 1) + timedelta(rng.randrange(1500))
        bled = started + timedelta(rng.randrange(-60, 400)) if rng.random() < 0.2 else None
        died = started + timedelta(rng.randrange(710, 1200)) if rng.random() < 0.08 else None
        born = started - timedelta(int(365 * rng.triangular(16, 92, 78)))
        yield Person(f"{prefix}{number:03}", rng.random() < 0.5, born, drug, started, bled, died)


def token(person: Person) -> str:
    """What a tokenisation service gives both sources in place of a name."""
    return f"TK{person.born.toordinal():X}{person.started.toordinal():X}"


def coded(system: str, code: str, text: str) -> Resource:
    return {"coding": [{"system": system, "code": code, "display": text}]}


def patient(person: Person, rng: random.Random) -> Resource:
    races = rng.choices([["White"], ["Black"], ["Chinese"], ["Declined"], ["White", "Samoan"]], [50, 20, 20, 6, 4])[0]
    race = {"url": f"{US_CORE}race", "extension": [{"url": "text", "valueString": each} for each in races]}
    return {
        "resourceType": "Patient",
        "id": person.id,
        "identifier": [{"system": "urn:example:token", "value": token(person)}],
        "gender": "female" if person.is_female else "male",
        "birthDate": person.born.isoformat()[: rng.choices([10, 4], [9, 1])[0]],
        "extension": [race],
    } | ({"deceasedDateTime": person.died.isoformat()} if person.died else {})


def condition(diagnosis: tuple[str, str, str], day: date) -> Resource:
    system, code = ("icd-10-cm", diagnosis[1]) if day >= ICD10_FROM else ("icd-9-cm", diagnosis[0])
    concept = coded(f"http://hl7.org/fhir/sid/{system}", code, diagnosis[2])
    # Some onsets are known only to the month.
    return {
        "resourceType": "Condition",
        "code": concept,
        "onsetDateTime": day.isoformat()[: 7 if day.day == 15 else 10],
    }


def stay(person: Person, diagnosis: tuple[str, str, str], day: date) -> Iterator[Resource]:
    name = f"{person.id}-{diagnosis[1]}"
    yield {
        "resourceType": "Encounter",
        "id": f"{name}-stay",
        "status": "finished",
        "class": {"code": "IMP"},
        "period": {"start": str(day), "end": str(day + timedelta(2))},
        "diagnosis": [{"condition": {"reference": f"Condition/{name}"}, "rank": 1}],
    }
    yield condition(diagnosis, day) | {"id": name, "encounter": {"reference": f"Encounter/{name}-stay"}}


def measurements(day: date, rng: random.Random) -> Iterator[Resource]:
    creatinine, weight = rng.uniform(0.6, 1.6), rng.uniform(50, 110)
    tests = [
        ("718-7", "Hemoglobin", round(rng.uniform(10, 16), 1), "g/dL"),
        ("2160-0", "Creatinine", *rng.choice([(round(creatinine, 2), "mg/dL"), (round(creatinine * 88.4), "µmol/L")])),
        ("29463-7", "Body weight", *rng.choice([(round(weight, 1), "kg"), (round(weight * 2.205), "lb")])),
        ("8480-6", "Systolic blood pressure", rng.randrange(105, 170), "mm[Hg]"),
    ]
    for code, name, value, unit in tests:
        yield {
            "resourceType": "Observation",
            "status": "final" if rng.random() < 0.98 else "entered-in-error",
            "code": coded(LOINC, code, name),
            "effectiveDateTime": f"{day}T09:{rng.randrange(60):02}:00-05:00",
            "valueQuantity": {"value": value, "unit": unit},
        }
    if rng.random() < 0.05:
        test = coded("urn:example:local-tests", "AXA", "Anti-Xa, in-house")
        yield {"resourceType": "Observation", "code": test, "effectiveDateTime": str(day), "valueString": "therapeutic"}


def note(person: Person, rng: random.Random) -> Resource:
    history = rng.choice(["No history of stroke.", "Mother had a stroke.", "History of stroke.", "否認中風病史。"])
    text = f"{history} Taking {BRANDS[person.drug]} as prescribed. Return if bleeding."
    return {
        "resourceType": "DocumentReference",
        "status": "current",
        "date": f"{person.started + timedelta(20)}T10:00:00-05:00",
        "content": [{"attachment": {"contentType": "text/plain", "data": base64.b64encode(text.encode()).decode()}}],
    }


def chart(person: Person, rng: random.Random) -> Iterator[Resource]:
    first = person.started - timedelta(rng.randrange(150, 900))
    for day in (first, person.started, person.started + timedelta(90), person.started + timedelta(705)):
        yield {
            "resourceType": "Encounter",
            "status": "finished",
            "class": {"code": "AMB"},
            "period": {"start": str(day)},
        }
        yield from measurements(day, rng)
    yield condition(rng.choice(OTHERS), person.started - timedelta(rng.randrange(1, 150)))
    if rng.random() < 0.95:
        yield from stay(person, FIBRILLATION, person.started - timedelta(rng.randrange(3, 60)))
    yield {
        "resourceType": "MedicationRequest",
        "status": "active",
        "intent": "order",
        "medicationCodeableConcept": coded(RXNORM, *DRUGS[person.drug]),
        "authoredOn": person.started.isoformat(),
        "dispenseRequest": {"expectedSupplyDuration": {"value": 90, "unit": "days"}},
    }
    yield note(person, rng)
    if person.bled:
        yield from stay(person, BLEED, person.bled)
        endoscopy = coded("http://snomed.info/sct", "76009000", "Esophagogastroduodenoscopy")
        yield {
            "resourceType": "Procedure",
            "status": "completed",
            "code": endoscopy,
            "performedDateTime": str(person.bled),
        }


def write_hospital(folder: Path, people: list[Person], rng: random.Random) -> None:
    lines: dict[str, list[str]] = {}
    for person in people:
        lines.setdefault("Patient", []).append(json.dumps(patient(person, rng)))
        for number, resource in enumerate(chart(person, rng), 1):
            resource |= {
                "id": resource.get("id", f"{person.id}-{number}"),
                "subject": {"reference": f"Patient/{person.id}"},
            }
            lines.setdefault(resource["resourceType"], []).append(json.dumps(resource, ensure_ascii=False))
    conditions = lines["Condition"]
    conditions += [conditions[0], conditions[1].replace("H001", "H999"), conditions[2][:60]]
    lines["Organization"] = [json.dumps({"resourceType": "Organization", "id": "1", "name": "Example Hospital"})]
    folder.mkdir(parents=True, exist_ok=True)
    for kind, texts in lines.items():
        (folder / f"{kind}.ndjson.gz").write_bytes(gzip.compress("\n".join([*texts, ""]).encode(), mtime=0))


def claims_of(person: Person, rng: random.Random) -> Iterator[tuple[str, list[object]]]:
    def us(day: date | None) -> str:
        return f"{day:%m/%d/%Y}" if day else ""

    sex = "F" if person.is_female != (rng.random() < 0.02) else "M"
    key = token(person) if rng.random() < 0.95 else "UNKNOWN"
    yield "persons", [us(person.born), sex, us(person.died), key]
    joined = person.started - timedelta(rng.randrange(150, 1500))
    yield "coverage", [us(joined), us(person.died or person.started + timedelta(rng.randrange(705, 1200)))]
    seen = person.started - timedelta(rng.randrange(1, 60))
    diagnoses = [(each, seen) for each in rng.sample(OTHERS, 2)] + [(VALVE, seen)] * (rng.random() < 0.03)
    diagnoses += [(FIBRILLATION, seen), (FIBRILLATION, seen - timedelta(rng.randrange(1, 90)))]
    diagnoses += [(BLEED, person.bled)] if person.bled else []
    for day in sorted({day for _, day in diagnoses}):
        is_stay = day == person.bled and rng.random() < 0.8
        yield (
            "encounters",
            [
                f"{person.id}-{day:%Y%j}",
                "inpatient" if is_stay else "outpatient",
                us(day),
                us(day + timedelta(2 * is_stay)),
            ],
        )
        for place, (icd9, icd10, _) in enumerate(each for each, on in reversed(diagnoses) if on == day):
            system, code = ("ICD10CM", icd10) if day >= ICD10_FROM else ("ICD9CM", icd9)
            yield (
                "conditions",
                [
                    f"{person.id}-{day:%Y%j}",
                    system,
                    code.replace(".", ""),
                    "secondary" if place else "principal",
                    us(day),
                ],
            )
    wait = rng.randrange(4)
    name = rng.choice([DRUGS[person.drug][1], f"{BRANDS[person.drug]} 5mg tab"])
    if rng.random() < 0.03:
        yield (
            "medications",
            ["dispensed", "Eliquis" if person.drug == "warfarin" else "Warfarin", us(person.started), 30],
        )
    if rng.random() < 0.3:
        yield "medications", ["dispensed", "阿斯匹靈 100 毫克口服錠", f"{person.started - timedelta(40):%m/%Y}", 28]
    day = person.started + timedelta(wait)
    for _ in range(rng.randrange(1, 12)):
        yield "medications", ["dispensed", name, us(day), 30]
        day += timedelta(rng.choices([25, 30, 40, 90], [3, 6, 3, 1])[0])
    if rng.random() < 0.15:
        yield (
            "medications",
            ["dispensed", next(text for drug, (_, text) in DRUGS.items() if drug != person.drug), us(day), 30],
        )


def write_claims(folder: Path, people: list[Person], rng: random.Random) -> None:
    tables: dict[str, list[list[object]]] = {
        "persons": [["Person ID", "Birth Date", "Sex", "Death Date", "Token"]],
        "coverage": [["Person ID", "Start", "End"]],
        "encounters": [["Person ID", "Encounter ID", "Class", "Start", "End"]],
        "conditions": [["Person ID", "Encounter ID", "System", "Code", "Position", "Start"]],
        "medications": [["Person ID", "Kind", "Text", "Start", "Days Supply"]],
    }
    for person in people:
        for table, row in claims_of(person, rng):
            tables[table].append([person.id, *row])
    tables["medications"].append(["00001", "dispensed", "Warfarin", "2,5 mg", "02/30/2016", 30])
    folder.mkdir(parents=True, exist_ok=True)
    for name, rows in tables.items():
        (folder / f"{name}.csv").write_text("".join(",".join(map(str, row)) + "\n" for row in rows), encoding="utf-8")


def write_registry(folder: Path, rng: random.Random) -> None:
    """Cancers of the lung and of the colon, in NAACCR XML."""

    def items(**values: object) -> str:
        return "".join(f'<Item naaccrId="{name}">{value}</Item>' for name, value in values.items())

    patients = []
    for number in range(1, 61):
        site, found = rng.choice(["C341", "C349", "C187", "C509"]), date(2014, 1, 1) + timedelta(rng.randrange(1800))
        lived, followed = round(rng.expovariate(1 / (700 if site[1] == "3" else 2500))), rng.randrange(300, 2500)
        person = items(
            patientIdNumber=number, sex=rng.choice("12"),
            dateOfBirth=f"{found - timedelta(rng.randrange(12000, 32000)):%Y%m%d}",
            vitalStatus=int(lived > followed), dateOfLastContact=f"{found + timedelta(min(lived, followed)):%Y%m%d}",
        )  # fmt: skip
        tumour = items(
            primarySite=site, dateOfDiagnosis=f"{found:%Y%m%d}", tumorSizeSummary=f"{rng.randrange(5, 80):03}"
        )
        patients.append(f"<Patient>{person}<Tumor>{tumour}</Tumor></Patient>")
    folder.mkdir(parents=True, exist_ok=True)
    lines = ['<NaaccrData xmlns="http://naaccr.org/naaccrxml" recordType="I">', *patients, "</NaaccrData>", ""]
    (folder / "tumours.xml").write_text("\n".join(lines), encoding="utf-8")


def write_demo(folder: Path) -> None:
    """The hospital has the first 200 people, and the insurer the last 200."""
    people = list(invent_people("H", 300, random.Random(0)))
    members = [replace(person, id=f"{number:05}") for number, person in enumerate(people[100:], 1)]
    write_hospital(folder / "hospital", people[:200], random.Random(1))
    write_claims(folder / "claims", members, random.Random(2))
    write_registry(folder / "registry", random.Random(3))


if __name__ == "__main__":
    write_demo(Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).with_name("demo"))
