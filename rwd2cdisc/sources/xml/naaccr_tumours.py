"""What a NAACCR tumour says: its diagnosis, its treatments, and what else befell the patient."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from rwd2cdisc.sources.xml.entries import Fields, change, concept, with_dates
from rwd2cdisc.sources.xml.naaccr_findings import NOT_STAGED, STAGE_GROUPS
from rwd2cdisc.sources.xml.naaccr_items import Items

_SIDES = {"1": "RIGHT", "2": "LEFT", "3": "UNILATERAL", "4": "BILATERAL", "5": "MIDLINE"}
_SURGERY, _RADIATION = r"[AB]?([1-8]\d|90)\d?", r"[1-5]|0[1-9]|1[0-6]|98"
_SMOKING = {"0": "Never smoker", "1": "Current smoker", "2": "Former smoker", "3": "Smoker, current status unknown"}


class _Treatment(NamedTuple):
    text: str
    entity: str
    dates: str
    summaries: str
    given: str
    """The codes of the summary items which say that it was given."""


_TREATMENTS = [
    _Treatment(*row)
    for row in (
        (
            "Surgery of the primary site",
            "procedure",
            "rxDateSurgery rxDateMostDefinSurg",
            "rxSummSurgPrimSite2023 rxSummSurgPrimSite rxSummSurgSite9802 "
            "rxHospSurgPrimSite2023 rxHospSurgPrimSite rxHospSurgSite9802",
            _SURGERY,
        ),
        (
            "Radiotherapy",
            "procedure",
            "rxDateRadiation",
            "phase1RadiationTreatmentModality rxSummRadiation rxHospRadiation",
            _RADIATION,
        ),
        ("Chemotherapy", "medication", "rxDateChemo", "rxSummChemo rxHospChemo", "0[1-3]"),
        ("Hormone therapy", "medication", "rxDateHormone", "rxSummHormone rxHospHormone", "01"),
        ("Immunotherapy", "medication", "rxDateBrm", "rxSummBrm rxHospBrm", "01"),
        (
            "Biopsy or removal of regional lymph nodes",
            "procedure",
            "dateSentinelLymphNodeBiopsy dateRegionalLNDissection",
            "rxSummScopeRegLnSur rxHospScopeRegLnSur rxSummScopeReg9802 rxHospScopeReg9802",
            "[1-7]",
        ),
        (
            "Surgery of another site",
            "procedure",
            "",
            "rxSummSurgOthRegDis rxHospSurgOthRegDis rxSummSurgOth9802 rxHospSurgOth9802",
            "[1-8]",
        ),
        (
            "Diagnostic or staging procedure",
            "procedure",
            "rxDateDxStgProc",
            "rxSummDxStgProc rxHospDxStgProc",
            "0[1-7]",
        ),
        ("Bone marrow or stem cell transplant", "procedure", "", "rxSummTransplntEndocr", "1[0-2]|20|40"),
        ("Endocrine surgery or irradiation", "procedure", "", "rxSummTransplntEndocr", "30|40"),
        ("Radiotherapy of the central nervous system", "procedure", "", "rxSummRadToCns", "1"),
        ("Palliative care", "procedure", "", "rxSummPalliativeProc rxHospPalliativeProc", "[1-7]"),
        ("Other cancer treatment", "procedure", "rxDateOther", "rxSummOther rxHospOther", "[1236]"),
    )
]
_LATER_COURSES = [
    _Treatment(text, entity, f"subsqRx{course}CourseDate", f"subsqRx{course}Course{item}", given)
    for course in ("2nd", "3rd", "4th")
    for text, entity, item, given in (
        ("Surgery of the primary site", "procedure", "Surg", _SURGERY),
        ("Radiotherapy", "procedure", "Rad", "[1-5]"),
        ("Chemotherapy", "medication", "Chemo", "[1-3]"),
        ("Hormone therapy", "medication", "Horm", "[1-3]"),
        ("Immunotherapy", "medication", "Brm", "1"),
        ("Other cancer treatment", "procedure", "Oth", "[1236]"),
    )
]


def _diagnosis(items: Items) -> Fields:
    details = {
        "histology": "/".join(filter(None, map(items.get, ("histologicTypeIcdO3", "behaviorCodeIcdO3")))),
        "laterality": _SIDES.get(items.get("laterality", "")),
    }
    for name, stated in STAGE_GROUPS.items():
        known = (each for each in items.all(stated) if each not in NOT_STAGED)
        details[name] = next(known, None)
    # The Commission on Cancer's date is also that of a decision not to treat.
    treated = with_dates({}, treated=items.get("dateInitialRxSeer"))
    details["treated"] = treated.get("treated")
    side = [change("laterality", items.get("laterality"), details["laterality"], "VALUE_FROM_DOCUMENT")]
    fields = {
        "entity": "condition",
        "system": "ICDO3",
        "code": items.get("primarySite"),
        "text": None if items.get("primarySite") else "Neoplasm",
        # 1 says that the diagnosis rests on words such as "suspicious for" alone.
        "certainty": "provisional" if items.get("ambiguousTerminologyDx") == "1" else None,
        "details": {name: value for name, value in details.items() if value},
        "staged": treated["staged"] + (side if details["laterality"] else []),
    }
    return with_dates(fields, start_date=items.get("dateOfDiagnosis"))


def _named(entity: str, text: str, start: str | None, end: str | None = None) -> Fields:
    fields = {"entity": entity, "text": text, "staged": [change("text", None, text, "VALUE_FROM_DOCUMENT")]}
    kind = {"kind": concept(text="ADMINISTERED")} if entity == "medication" else {}
    return with_dates(fields | kind, start_date=start, end_date=end)


def _treatments(items: Items) -> Iterator[Fields]:
    for each in _TREATMENTS:
        codes, dates = items.all(each.summaries), items.all(each.dates)
        if not codes and not dates:
            continue
        end = items.get("rxDateRadiationEnded") if each.text == "Radiotherapy" else None
        found = [_named(each.entity, each.text, date, end) for date in dict.fromkeys(dates)]
        if any(re.fullmatch(each.given, code) for code in codes):
            yield from (
                [it for it in found if it["start_date"]] or found[:1] or [_named(each.entity, each.text, None, end)]
            )
        # The date of the first surgery is also that of one on the lymph nodes or another site alone.
        elif each.dates.startswith("rxDateSurgery") and any(re.fullmatch("[AB]?00+|98|A980", code) for code in codes):
            yield from (_named("procedure", "Surgery", dates[0]) for it in found[:1] if it["start_date"])
        else:
            yield from (it for it in found if it["start_date"])
    for each in _LATER_COURSES:
        if (code := items.get(each.summaries)) and re.fullmatch(each.given, code):
            yield _named(each.entity, each.text, items.get(each.dates))


def _other_conditions(items: Items) -> Iterator[Fields]:
    recurrence = _named("condition", "Recurrence of neoplasm", items.get("recurrenceDate1st"))
    # 00 is none, 70 a cancer that never left, and 99 unknown.
    kind = items.get("recurrenceType1st", "99")
    if kind not in ("00", "70", "99") or (kind == "99" and recurrence.get("start_date")):
        yield recurrence
    older = "ICD10CM" if items.get("icdRevisionComorbid") == "1" else "ICD9CM"
    for system, stem in (("ICD10CM", "secondaryDiagnosis"), (older, "comorbidComplication")):
        for code in items.all(" ".join(f"{stem}{n}" for n in range(1, 11))):
            # ICD-9's codes are filled up with zeros, which cannot be told from their own.
            shorter = [code[:n] for n in (4, 3) if system == "ICD9CM" and set(code[n:]) == {"0"}]
            if code.strip("0"):
                others = [{"system": system, "code": each} for each in shorter]
                yield {"entity": "condition", "system": system, "code": code, "other_codes": others}


def tumour_facts(items: Items) -> Iterator[Fields]:
    yield _diagnosis(items)
    yield from _treatments(items)
    yield from _other_conditions(items)
    stay = _named("encounter", "Inpatient stay", items.get("dateOfInptAdm"), items.get("dateOfInptDisch"))
    if stay.get("start_date") or stay.get("end_date"):
        yield stay | {"kind": concept(code="IMP"), "group_id": "stays"}
    if answer := _SMOKING.get(code := items.get("tobaccoUseSmokingStatus", "")):
        fields = {"entity": "observation", "system": "LOINC", "code": "72166-2", "value": answer}
        staged = [change("value", code, answer, "VALUE_FROM_DOCUMENT")]
        yield with_dates(fields | {"staged": staged}, start_date=items.get("dateOfDiagnosis"))
