"""NAACCR XML: a record per patient, and one per tumour."""

import copy
import hashlib
import re
from collections.abc import Iterator

from rwd2cdisc.errors import InputError
from rwd2cdisc.sources.files import SourceFile
from rwd2cdisc.sources.xml.entries import Entry, Fields, change, concept, with_dates
from rwd2cdisc.sources.xml.parsing import Element, as_text, name_of, read_pieces, step
from rwd2cdisc.study.source import Source

Items = dict[str, str]
_IDENTIFIERS = {
    "given": "nameFirst nameMiddle",
    "family": "nameLast nameMaiden nameBirthSurname",
    "contact": "nameAlias nameSpouseParent",
    "number": "socialSecurityNumber medicalRecordNumber medicareBeneficiaryIdentifier",
    "phone": "telephone",
    "street": "addrCurrentNoStreet addrAtDxNoStreet",
    "postal_code": "addrCurrentPostalCode addrAtDxPostalCode",
}
_SIDES = {"1": "RIGHT", "2": "LEFT", "3": "UNILATERAL", "4": "BILATERAL", "5": "MIDLINE"}
_STAGES = {
    "clinical_stage": "ajccTnmClinStageGroup tnmClinStageGroup",
    "pathological_stage": "ajccTnmPathStageGroup tnmPathStageGroup",
    "summary_stage": "summaryStage2018 derivedSummaryStage2018 seerSummaryStage2000",
}
# Each treatment's entity, its item of date, and its summary items with the codes that say that it was given.
_TREATMENTS = {
    "Surgery of the primary site": (
        "procedure",
        "rxDateSurgery",
        "rxSummSurgPrimSite2023 rxSummSurgPrimSite",
        r"[AB]?([1-8]\d|90)\d?",
    ),
    "Radiotherapy": (
        "procedure",
        "rxDateRadiation",
        "phase1RadiationTreatmentModality rxSummRadiation",
        r"[1-5]|0[1-9]|1[0-6]|98",
    ),
    "Chemotherapy": ("medication", "rxDateChemo", "rxSummChemo", "0[1-3]"),
    "Hormone therapy": ("medication", "rxDateHormone", "rxSummHormone", "01"),
    "Immunotherapy": ("medication", "rxDateBrm", "rxSummBrm", "01"),
}
# SEER used 4 for the dead.
_VITAL = {"0": "DEAD", "4": "DEAD", "1": "ALIVE"}


def _items(element: Element) -> Items:
    found = ((each.get("naaccrId", ""), (each.text or "").strip()) for each in element.iterchildren("{*}Item"))
    return {name: value for name, value in found if value}


def _identifiers(items: Items) -> list[tuple[str, str | None]]:
    return [(kind, items.get(name)) for kind, names in _IDENTIFIERS.items() for name in names.split()]


def _person(items: Items, link_on: str | None) -> Fields:
    is_dead = _VITAL.get(items.get("vitalStatus", "")) == "DEAD"
    races = (items.get(f"race{n}") for n in range(1, 6))
    fields = {
        "sex": concept("NAACCR", items.get("sex")),
        "birth_sex": concept("NAACCR", items.get("sexAssignedAtBirth")),
        # 88 says that there is no further race.
        "races": [concept("NAACCR", code) for code in dict.fromkeys(races) if code and code != "88"],
        "ethnicities": [concept("NAACCR", items.get("spanishHispanicOrigin"))],
        "deceased": is_dead,
        "as_of": items.get("dateOfLastContact"),
        "link_id": items.get(link_on or ""),
    }
    return with_dates(
        fields, birth_date=items.get("dateOfBirth"), death_date=items.get("dateOfLastContact") if is_dead else None
    )


def _last_contact(items: Items) -> Iterator[Fields]:
    if status := _VITAL.get(code := items.get("vitalStatus", "")):
        fields = {"entity": "observation", "system": "NAACCR", "code": "vitalStatus", "value": status}
        staged = [change("value", code, status, "VALUE_FROM_DOCUMENT")]
        yield with_dates(fields | {"staged": staged}, start_date=items.get("dateOfLastContact"))


def _diagnosis(items: Items) -> Fields:
    details = {
        "histology": "/".join(filter(None, map(items.get, ("histologicTypeIcdO3", "behaviorCodeIcdO3")))),
        "laterality": _SIDES.get(items.get("laterality", "")),
    }
    for name, stated in _STAGES.items():
        known = (items[each] for each in stated.split() if items.get(each, "9") not in ("9", "88", "99"))
        details[name] = next(known, None)
    # The Commission on Cancer's date is also that of a decision not to treat.
    treated = with_dates({}, treated=items.get("dateInitialRxSeer"))
    details["treated"] = treated.get("treated")
    side = [change("laterality", items.get("laterality"), details["laterality"], "VALUE_FROM_DOCUMENT")]
    fields = {
        "entity": "condition",
        "system": "ICDO3",
        "code": items.get("primarySite"),
        "text": None if "primarySite" in items else "Neoplasm",
        "details": {name: value for name, value in details.items() if value},
        "staged": treated["staged"] + (side if details["laterality"] else []),
    }
    return with_dates(fields, start_date=items.get("dateOfDiagnosis"))


def _treatments(items: Items) -> Iterator[Fields]:
    for text, (entity, dated, summaries, given) in _TREATMENTS.items():
        fields = with_dates(
            {"entity": entity, "text": text, "staged": [change("text", None, text, "VALUE_FROM_DOCUMENT")]},
            start_date=items.get(dated),
            end_date=items.get(f"{dated}Ended"),
        )
        if fields.get("start_date") or any(re.fullmatch(given, items.get(name, "")) for name in summaries.split()):
            yield fields | ({"kind": concept(text="ADMINISTERED")} if entity == "medication" else {})


def _check_version(file: SourceFile, root: Element) -> None:
    version = re.search(r"dictionary-(\d+)", root.get("baseDictionaryUri", ""))
    if version and int(version[1]) < 180:
        raise InputError(f"{file} is of NAACCR version {int(version[1]) // 10}. Convert it to version 18 or later.")


def read_entries(file: SourceFile, name: str, source: Source) -> Iterator[Entry]:
    registry = ""
    for root, patient, number in read_pieces(file, source.encoding):
        _check_version(file, root)
        if patient.get("naaccrId") == "registryId":
            registry = f"{(patient.text or '').strip()}-"
        if name_of(patient) != "Patient":
            continue
        place, items, alone = step(root, 1) + step(patient, number), _items(patient), copy.copy(patient)
        # A hospital's abstract has no registry id yet, and is a person of its own.
        own_id = items.get("patientIdNumber") or hashlib.sha256(as_text(patient).encode()).hexdigest()[:16]
        for tumour in alone.findall("{*}Tumor"):
            alone.remove(tumour)
        entry = Entry(place, "Patient", as_text(alone), registry + own_id, identifiers=_identifiers(items))
        entry.persons, entry.facts = [_person(items, source.link_on)], list(_last_contact(items))
        yield entry
        for count, tumour in enumerate(patient.findall("{*}Tumor"), 1):
            items = _items(tumour)
            facts = [_diagnosis(items), *_treatments(items)]
            yield Entry(
                place + step(tumour, count),
                "Tumor",
                as_text(tumour),
                entry.person_id,
                facts=facts,
                identifiers=_identifiers(items),
            )
