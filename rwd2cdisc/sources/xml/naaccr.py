"""NAACCR XML: a record per patient, and one per tumour."""

import copy
import hashlib
import re
from collections import Counter
from collections.abc import Iterator

from rwd2cdisc.errors import InputError
from rwd2cdisc.files.source_files import SourceFile
from rwd2cdisc.sources.xml.entries import Entry, Fields, change, concept, with_dates
from rwd2cdisc.sources.xml.field_use import READ, UNREAD, Ledger, Walker, specification
from rwd2cdisc.sources.xml.naaccr_findings import findings
from rwd2cdisc.sources.xml.naaccr_items import Items
from rwd2cdisc.sources.xml.naaccr_tumours import tumour_facts
from rwd2cdisc.sources.xml.parsing import Element, as_text, name_of, read_pieces, step
from rwd2cdisc.study.source import Source

_IDENTIFIERS = {
    "given": "nameFirst nameMiddle",
    "family": "nameLast nameMaiden nameBirthSurname",
    "contact": "nameAlias nameSpouseParent followUpContactName",
    "number": "socialSecurityNumber medicalRecordNumber medicareBeneficiaryIdentifier dcStateFileNumber",
    "phone": "telephone",
    "street": "addrCurrentNoStreet addrAtDxNoStreet",
    "postal_code": "addrCurrentPostalCode addrAtDxPostalCode",
}
# SEER used 4 for the dead.
_VITAL = {"0": "DEAD", "4": "DEAD", "1": "ALIVE"}
_WALKER = Walker("naaccr", (), lambda _: None)


def _identifiers(items: Items) -> list[tuple[str, str | None]]:
    return [(kind, items.filled.get(name)) for kind, names in _IDENTIFIERS.items() for name in names.split()]


def _person(items: Items, link_on: str | None) -> Fields:
    is_dead = _VITAL.get(items.get("vitalStatus", "")) == "DEAD"
    races = (items.get(f"race{n}") for n in range(1, 6))
    fields = {
        "sex": concept("NAACCR", items.get("sex")),
        "birth_sex": concept("NAACCR", items.get("sexAssignedAtBirth")),
        # 88 says that there is no further race.
        "races": [concept("NAACCR", code) for code in dict.fromkeys(races) if code and code != "88"],
        "ethnicities": [concept("NAACCR", items.get("spanishHispanicOrigin"))],
        # The codes that begin with ZZ name a continent, or say that the country is not known.
        "country": None
        if (country := items.get("addrCurrentCountry", "ZZ")).startswith("ZZ")
        else concept(text=country),
        "deceased": is_dead,
        "as_of": items.get("dateOfLastContact"),
        "link_id": items.get(link_on or ""),
    }
    died = items.get("dateOfDeathCanada") or (items.get("dateOfLastContact") if is_dead else None)
    return with_dates(fields, birth_date=items.get("dateOfBirth"), death_date=died)


def _last_contact(items: Items) -> Iterator[Fields]:
    if status := _VITAL.get(code := items.get("vitalStatus", "")):
        fields = {"entity": "observation", "system": "NAACCR", "code": "vitalStatus", "value": status}
        staged = [change("value", code, status, "VALUE_FROM_DOCUMENT")]
        yield with_dates(fields | {"staged": staged}, start_date=items.get("dateOfLastContact"))


def _cause_of_death(items: Items) -> Iterator[Fields]:
    # These say that the patient is alive, or that the certificate or its cause is not to be had.
    if (code := items.get("causeOfDeath", "0000")) not in ("0000", "7777", "7797"):
        revision = {"1": "ICD-10 ", "7": "ICD-7 ", "8": "ICDA-8 ", "9": "ICD-9 "}.get(
            items.get("icdRevisionNumber", "")
        )
        fields = {"entity": "observation", "system": "LOINC", "code": "79378-6", "value": (revision or "") + code}
        staged = [change("value", code, fields["value"], "VALUE_FROM_DOCUMENT")] if revision else []
        yield with_dates(fields | {"staged": staged}, start_date=items.get("dateOfLastContact"))


def _check_version(file: SourceFile, root: Element) -> None:
    version = re.search(r"dictionary-(\d+)", root.get("baseDictionaryUri", ""))
    if version and int(version[1]) < 180:
        raise InputError(f"{file} is of NAACCR version {int(version[1]) // 10}. Convert it to version 18 or later.")


def _account(ledger: Ledger, kind: str, filled: Counter[str], taken: set[str]) -> None:
    reasons = specification("naaccr").reasons
    for item, records in filled.items():
        ledger.add(kind, {item: READ if item in taken else reasons.get(item, UNREAD)}, records)


def read_entries(file: SourceFile, name: str, source: Source, ledger: Ledger | None = None) -> Iterator[Entry]:
    registry, ledger = "", ledger or Ledger()
    filled = {kind: Counter[str]() for kind in ("NaaccrData", "Patient", "Tumor")}
    taken = {"NaaccrData": {"registryId"}, "Patient": set[str](), "Tumor": set[str]()}

    def items_of(element: Element) -> Items:
        items = Items(element, taken[kind := name_of(element)])
        filled[kind].update(items.filled.keys())
        # What a vendor adds beside the items.
        if len(element) != len(items.filled) or element.attrib:
            ledger.add(kind, _WALKER.uses(element, {*element.iterchildren("{*}Item", "{*}Tumor")}))
        return items

    for index, (root, patient, number) in enumerate(read_pieces(file, source.encoding)):
        if index == 0:
            _check_version(file, root)
            ledger.add("NaaccrData", _WALKER.uses(root, set(root)))
        if name_of(patient) == "Item":
            filled["NaaccrData"].update([patient.get("naaccrId", "Item")] if (patient.text or "").strip() else [])
            if patient.get("naaccrId") == "registryId":
                registry = f"{(patient.text or '').strip()}-"
            continue
        if name_of(patient) != "Patient":
            ledger.add("NaaccrData", _WALKER.uses(patient, is_named=True))
            continue
        place, items, alone = step(root, 1) + step(patient, number), items_of(patient), copy.copy(patient)
        # A hospital's abstract has no registry id yet, and is a person of its own.
        own_id = items.get("patientIdNumber") or hashlib.sha256(as_text(patient).encode()).hexdigest()[:16]
        for tumour in alone.findall("{*}Tumor"):
            alone.remove(tumour)
        entry = Entry(place, "Patient", as_text(alone), registry + own_id, identifiers=_identifiers(items))
        entry.persons, entry.facts = [_person(items, source.link_on)], [*_last_contact(items), *_cause_of_death(items)]
        yield entry
        for count, tumour in enumerate(patient.findall("{*}Tumor"), 1):
            items = items_of(tumour)
            yield Entry(
                place + step(tumour, count),
                "Tumor",
                as_text(tumour),
                entry.person_id,
                facts=[*tumour_facts(items), *findings(items, count)],
                identifiers=_identifiers(items),
            )
    for kind, counts in filled.items():
        _account(ledger, kind, counts, taken[kind])
