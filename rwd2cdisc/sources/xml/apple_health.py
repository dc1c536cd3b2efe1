"""The export.xml of Apple Health."""

import re
from collections.abc import Iterator
from datetime import datetime

from rwd2cdisc.sources.files import SourceFile
from rwd2cdisc.sources.tables.adapting import BY_FILE
from rwd2cdisc.sources.xml.entries import Entry, Fields, change, concept
from rwd2cdisc.sources.xml.parsing import Element, as_text, read_pieces, step
from rwd2cdisc.study.source import Source

_PREFIX = re.compile(r"^HK(\w+TypeIdentifier|CategoryValue|WorkoutActivityType|BiologicalSex)")
_DEVICE = re.compile(r"\b(manufacturer|model|hardware):(.*?)(?=, \w[\w ]*:|>?$)")
# Apple's % is a fraction, its Cal a kilocalorie, and its count whatever the type counts.
_UNITS = {"%": "fraction of 1", "Cal": "kcal", "StepCount count": "STEPS", "BodyMassIndex count": "kg/m2"}


def _short(name: str | None) -> str:
    return _PREFIX.sub("", name or "")


def _minutes(element: Element) -> str | None:
    try:
        start, end = (
            datetime.strptime(element.get(name, ""), "%Y-%m-%d %H:%M:%S %z") for name in ("startDate", "endDate")
        )
    except ValueError:
        return None
    return f"{round((end - start).total_seconds() / 60, 4):.10g}"


def _details(element: Element) -> dict[str, str]:
    """The source's name is often its owner's, so it only tells devices apart."""
    stated = dict(_DEVICE.findall(element.get("device", "")))
    details = {
        "device": stated.get("model", "Health app"),
        "device_maker": stated.get("manufacturer"),
        "device_model": stated.get("hardware"),
        "device_id": element.get("sourceName"),
        "activity": re.sub(r"(?<=[a-z])(?=[A-Z])", " ", _short(element.get("workoutActivityType"))),
    }
    return {name: value for name, value in details.items() if value}


def _reading(element: Element, code: str, value: str | None, unit: str | None) -> Fields:
    meant = _UNITS.get(f"{code} {unit}") or _UNITS.get(unit or "") or re.sub(r"<[\d.]+>", "", unit or "")
    start, end = element.get("startDate"), element.get("endDate")
    return {
        "entity": "observation",
        "group_id": "readings",
        "system": "APPLE",
        "code": code,
        "kind": concept(text="device"),
        "value": value,
        "unit": concept(text=meant),
        "start_date": start,
        "end_date": end if end != start else None,
        "details": _details(element),
        "staged": [change("unit", unit, meant, "VALUE_FROM_DOCUMENT")] if unit and meant != unit else [],
    }


def _duration(element: Element, code: str) -> Fields:
    minutes = _minutes(element)
    return _reading(element, code, minutes, "min") | {"staged": [change("value", None, minutes, "VALUE_FROM_DOCUMENT")]}


def _record(element: Element) -> Fields:
    code = _short(element.get("type"))
    if code == "SleepAnalysis":
        return _duration(element, _short(element.get("value")))
    return _reading(element, code, element.get("value"), element.get("unit"))


def _workout(element: Element) -> Iterator[Fields]:
    if element.get("duration"):
        yield _reading(element, "WorkoutDuration", element.get("duration"), element.get("durationUnit"))
    else:
        yield _duration(element, "WorkoutDuration")
    for code, total, statistic in (
        ("WorkoutDistance", "totalDistance", "Distance"),
        ("WorkoutEnergy", "totalEnergyBurned", "ActiveEnergy"),
    ):
        sums = [each for each in element.iter("WorkoutStatistics") if _short(each.get("type")).startswith(statistic)]
        if len(sums) == 1 and sums[0].get("sum"):
            yield _reading(element, code, sums[0].get("sum"), sums[0].get("unit"))
        elif element.get(total):
            yield _reading(element, code, element.get(total), element.get(f"{total}Unit"))


def _person(element: Element) -> Fields:
    stated = {
        _short(str(name)): value for name, value in [*element.items(), *((each.tag, each.text) for each in element)]
    }
    sex = _short(str(stated.get("BiologicalSex") or ""))
    return {"birth_date": stated.get("DateOfBirth") or None, "sex": concept(text=sex.replace("NotSet", ""))}


def read_entries(file: SourceFile, name: str, source: Source) -> Iterator[Entry]:
    given = source.require_person_id(name)
    person_id = re.sub(r"(\.zip!.*|/export\.xml|\.xml)(\.gz)?$", "", file.name) if given == BY_FILE else given
    for number, (root, element, place) in enumerate(read_pieces(file, source.encoding)):
        entry = Entry(step(root, 1) + step(element, place), str(element.tag), as_text(element), person_id)
        if element.tag == "Me":
            entry.persons = [_person(element)]
        elif number == 0:
            entry.persons = [{"role": "fallback"}]
        if element.tag == "Record":
            entry.facts = [_record(element)]
        elif element.tag == "Workout":
            entry.facts = list(_workout(element))
        elif element.tag != "Me":
            # The records within a Correlation also stand by themselves.
            entry.rule = "SECTION_NOT_READ"
        yield entry
