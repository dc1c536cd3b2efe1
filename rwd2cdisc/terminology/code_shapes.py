"""What the codes of each system look like, and why a text is none of them."""

import re
from typing import NamedTuple

from rwd2cdisc.terminology.check_digits import passes_luhn, passes_verhoeff
from rwd2cdisc.terminology.systems import system_name


class Shape(NamedTuple):
    code: str
    """A pattern for a whole code, in capitals and without its dot."""
    samples: tuple[str, ...] = ()
    """One code of each form. A beginning is sound if the rest of a sample completes it, so without any, none is."""
    dot: int | None = None
    """How many characters stand before the dot."""


_LEVEL_1 = r"\d{4}[\dAFMTU]"
SHAPES = {
    "ICD9CM": Shape(r"\d{3,5}|V\d{2,4}|E\d{3,4}", ("00000", "V0000", "E0000"), 3),
    "ICD9PROC": Shape(r"\d{2,4}", ("0000",), 2),
    "ICD10": Shape(r"([A-Z]\d[\dAB]|QA\d)[\dA-HJ-NP-Z]{0,4}|Y93I\d?", ("A000000",), 3),
    "ICD10PCS": Shape(r"[\dB-DF-HX][\dA-HJ-NP-Z]{6}", ("0000000",)),
    "OPCS4": Shape(r"[A-Z]\d{2,3}", ("A000",), 3),
    "HCPCS": Shape(rf"{_LEVEL_1}|[A-V]\d{{4}}", ("00000", "A0000")),
    "CDT": Shape(r"D\d{4}", ("D0000",)),
    "ATC": Shape(r"Q?[A-DGHIJL-NPRSV](\d\d([A-Z]([A-Z](\d\d)?)?)?)?", ("A00AA00", "QA00AA00")),
    "NDC": Shape(r"\d{11}|\d{4}-\d{4}-\d\d|\d{5}-(\d{3}-\d\d|\d{4}-\d\d?)", ("00000000000",)),
    "LOINC": Shape(r"(L[AGLP])?\d{1,7}-\d", ("0000000-0", "LP0000000-0", *(f"{'0' * n}-0" for n in range(1, 7)))),
    "READ": Shape(r"[\dA-Za-z.][\dA-Za-z.]{4}([\dA-Za-z]{2})?|[\dA-Za-z]{1,4}\.*", ("00000",)),
    "RXNORM": Shape(r"[1-9]\d{0,7}"),
    "SNOMED": Shape(r"[1-9]\d{5,17}"),
    "CVX": Shape(r"\d{1,3}"),
    "OMOP": Shape(r"\d{1,10}"),
}
_LIKE = {"CPT": "HCPCS", "CTV3": "READ", "DMD": "SNOMED", "DM+D": "SNOMED", "CIM10": "ICD10", "KCD7": "ICD10"}
_EXCEL_DIGITS = 15
_ROUNDED = "rounded by a spreadsheet"


def family_of(system: str) -> str | None:
    """The key of the system's shape, if it has one."""
    name = system_name(system).upper()
    if name in SHAPES:
        return name
    return "ICD10" if re.fullmatch(r"ICD[ _-]?10[ _-]?(CM|AM|CA|CN|GM|SE|UK|WHO)", name) else _LIKE.get(name)


def undotted(family: str, code: str) -> str | None:
    """None if the dot is misplaced. A spreadsheet takes 041.11 for a number and drops its zero."""
    head, dot, tail = code.partition(".")
    if not (size := SHAPES[family].dot) or not dot:
        return code
    if family.startswith("ICD9") and re.fullmatch(r"\d\d?", head):
        head = head.zfill(size)
    return head + tail.rstrip(".") if len(head) == size + (family == "ICD9CM" and head[:1] == "E") else None


def is_beginning(family: str, start: str) -> bool:
    """`_` stands for any one character."""
    shape = SHAPES[family]
    completed = (
        "".join(own if own != "_" else sample[place : place + 1] for place, own in enumerate(start))
        + sample[len(start) :]
        for sample in shape.samples
        if len(start) <= len(sample) or "_" not in start
    )
    return bool(start) and any(re.fullmatch(shape.code, each, re.ASCII) for each in completed)


def _may_be_rounded(code: str) -> bool:
    return bool(re.fullmatch(rf"[0-9]{{{_EXCEL_DIGITS}}}0+", code))


def _snomed_fault(code: str) -> str | None:
    partition = code[-3:-1]
    # One in ten rounded codes has a right check digit. Only the metadata have so many digits and no namespace.
    if _may_be_rounded(code) and (not passes_verhoeff(code) or (partition == "00" and not code.startswith("9000000"))):
        return _ROUNDED
    if not passes_verhoeff(code):
        return "wrong check digit"
    if partition in ("01", "11"):
        return "the id of a description, not of a concept"
    return None if partition == "00" or (partition == "10" and len(code) > 10) else "not the id of a concept"


def fault_of(family: str | None, code: str) -> str | None:
    """Why a text, without its dot, is no whole code."""
    # 2E11. and 1E2 are Read codes, and 0E10000 is one of ICD-10-PCS.
    if re.fullmatch(r"\d([.,]\d+E\+?|E\+)\d+", code.upper()):
        return _ROUNDED
    if family is None:
        return _ROUNDED if _may_be_rounded(code) and not passes_verhoeff(code) else None
    if not re.fullmatch(SHAPES[family].code, code, re.ASCII):
        if family == "NDC" and re.fullmatch(r"\d{4,5}-\d{3,4}", code):
            return "a product without its package, so add a *"
        if family == "NDC" and code.isdecimal() and len(code) < 11:
            return "fewer than 11 digits, so restore the hyphens or the leading zeros"
        return "not in the form of a code"
    if family == "LOINC" and code[0].isdecimal() and not passes_luhn(code.replace("-", "")):
        return "wrong check digit"
    return _snomed_fault(code) if family == "SNOMED" else None
