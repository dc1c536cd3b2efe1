"""Writes a study of made-up glucose results with a file for each person, as tables, FHIR Bundles or C-CDA."""

import json
from pathlib import Path

FORMATS = ("tables", "fhir", "ccda")
_HEADER = "person_id,system,code,value,unit,date\n"
Results = list[tuple[int, str]]


def _results(person: int) -> Results:
    return [(80 + (person * 7 + day) % 90, f"2020-01-{day:02}") for day in range(1, 21)]


def _rows(person: int) -> str:
    return "".join(f"P{person},LOINC,2345-7,{value},mg/dL,{day}\n" for value, day in _results(person))


def _bundle(person: int) -> str:
    results = (
        {
            "resourceType": "Observation",
            "id": f"P{person}-{day}",
            "status": "final",
            "subject": {"reference": f"Patient/P{person}"},
            "code": {"coding": [{"system": "http://loinc.org", "code": "2345-7"}]},
            "effectiveDateTime": day,
            "valueQuantity": {"value": value, "unit": "mg/dL"},
        }
        for value, day in _results(person)
    )
    entries = [{"resource": each} for each in ({"resourceType": "Patient", "id": f"P{person}"}, *results)]
    return json.dumps({"resourceType": "Bundle", "type": "collection", "entry": entries})


def _document(person: int) -> str:
    results = "".join(
        '<entry><observation classCode="OBS" moodCode="EVN"><templateId root="2.16.840.1.113883.10.20.22.4.2"/>'
        f'<code code="2345-7" codeSystem="2.16.840.1.113883.6.1"/><effectiveTime value="{day.replace("-", "")}"/>'
        f'<value xsi:type="PQ" value="{value}" unit="mg/dL"/></observation></entry>'
        for value, day in _results(person)
    )
    return (
        '<ClinicalDocument xmlns="urn:hl7-org:v3" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">'
        f'<recordTarget><patientRole><id root="1.2.3" extension="P{person}"/><patient/></patientRole></recordTarget>'
        '<component><structuredBody><component><section><code code="30954-2" codeSystem="2.16.840.1.113883.6.1"/>'
        f"{results}</section></component></structuredBody></component></ClinicalDocument>"
    )


def write_files(folder: Path, format: str, people: int, is_one_file: bool = False) -> Path:
    """`is_one_file` puts the same rows into one table."""
    (data := folder / "data").mkdir(parents=True)
    study = {"id": "FILES", "title": "Files", "sponsor": "Example", "start_date": "2024-01-15", "country": "USA"}
    source = {"format": format, "kind": "ehr", "path": "data"}
    (folder / "study.yaml").write_text(json.dumps({"study": study, "sources": {"site": source}}))
    if format == "tables":
        (data / "persons.csv").write_text("person_id\n" + "".join(f"P{person}\n" for person in range(people)))
    if is_one_file:
        (data / "observations.csv").write_text(_HEADER + "".join(map(_rows, range(people))))
        return folder
    for person in range(people):
        if format == "tables":
            (data / f"observations_{person}.csv").write_text(_HEADER + _rows(person))
        elif format == "fhir":
            (data / f"{person}.json").write_text(_bundle(person))
        else:
            (data / f"{person}.xml").write_text(_document(person))
    return folder
