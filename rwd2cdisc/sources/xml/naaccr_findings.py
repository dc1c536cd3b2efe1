"""What a NAACCR tumour says of its extent at diagnosis."""

import re
from collections.abc import Iterator

from rwd2cdisc.sources.xml.entries import Fields, change, concept, with_dates
from rwd2cdisc.sources.xml.naaccr_items import Items

STAGE_GROUPS = {
    "clinical_stage": "ajccTnmClinStageGroup tnmClinStageGroup",
    "pathological_stage": "ajccTnmPathStageGroup tnmPathStageGroup",
    "summary_stage": "summaryStage2018 derivedSummaryStage2018 seerSummaryStage2000 derivedSs2000",
}
NOT_STAGED = ("9", "88", "99")
_STAGES = {
    "21908-9": STAGE_GROUPS["clinical_stage"],
    "21905-5": "ajccTnmClinT tnmClinT",
    "21906-3": "ajccTnmClinN tnmClinN",
    "21907-1": "ajccTnmClinM tnmClinM",
    "21902-2": STAGE_GROUPS["pathological_stage"],
    "21899-0": "ajccTnmPathT tnmPathT",
    "21900-6": "ajccTnmPathN tnmPathN",
    "21901-4": "ajccTnmPathM tnmPathM",
    "summaryStage": STAGE_GROUPS["summary_stage"],
}
# A test's items, the code that means "this or more", and its unit. Higher codes say why there is no number.
_MEASURES = {
    "21889-1": ("tumorSizeSummary tumorSizePathologic tumorSizeClinical", 989, "mm"),
    "21894-1": ("regionalNodesExamined", 90, None),
    "21893-3": ("regionalNodesPositive", 90, None),
}


def _measure(written: str, ceiling: int, unit: str | None) -> str | None:
    # A size of 000 says that no tumour was found, and 001 stands for any up to 1 mm.
    if not re.fullmatch(r"[0-9]+", written) or int(written) > ceiling or (unit and not int(written)):
        return None
    return {ceiling: f">={ceiling}", 1: "<=1" if unit else "1"}.get(int(written), str(int(written)))


def findings(items: Items, number: int) -> Iterator[Fields]:
    """`number` counts the patient's tumours."""

    def finding(code: str, written: str | None, value: str, **more: object) -> Fields:
        fields = {"entity": "observation", "system": "LOINC" if code[0].isdigit() else "NAACCR", "code": code}
        staged = [change("value", written, value, "VALUE_FROM_DOCUMENT")] if value != written else []
        stated = {"value": value, "staged": staged, "details": {"tumour": f"T{number}"}} | more
        return with_dates(fields | stated, start_date=items.get("dateOfDiagnosis"))

    if site := items.get("primarySite"):
        yield finding("tumor", None, "PRIMARY", details={"tumour": f"T{number}", "tumour_site": site})
    for code, names in _STAGES.items():
        if stage := next((each for each in items.all(names) if each not in NOT_STAGED), None):
            yield finding(code, stage, stage)
    for code, (names, ceiling, unit) in _MEASURES.items():
        measured = ((each, _measure(each, ceiling, unit)) for each in items.all(names))
        if found := next(((written, value) for written, value in measured if value), None):
            yield finding(code, *found, unit=concept(code=unit))
