"""One code of a list, which may have wildcards: I21.x, 410.x1, I22%, I21.-, I21*."""

import re

from rwd2cdisc.terminology.code_ranges import NoCodeError, Sought
from rwd2cdisc.terminology.code_shapes import SHAPES, fault_of, is_beginning, undotted
from rwd2cdisc.terminology.releases.icd import beginnings_with_placeholder

_NO_FORM = "not in the form of a code"


def _masked(family: str, code: str) -> str:
    """In capitals, with `_` for each x that stands for any character. The first character is a chapter."""
    head, rest = code[:1].upper(), code[1:]
    if family == "ICD10":
        is_real = code.upper().replace(".", "") in beginnings_with_placeholder() if "X" in rest.upper() else False
        if is_real and not code.endswith("x"):
            return code.upper()
        # In T36.0X1x the capital is the placeholder.
        rest = re.sub("x" if "x" in rest else "X", "_", rest)
    elif family == "ICD10PCS":
        # X is a value in every place, so it takes a small x among capitals, or an end that no code has.
        rest = rest if re.search("[a-wyz]", code) else rest.replace("x", "_")
        rest = re.sub("(?i)x{2,}$" if len(code) == 7 else "(?i)x+$", "_", rest)
    elif family == "ATC":
        rest = re.sub(
            r"(?i:(?<=^\d\d[A-Z]{2})x+$)" if re.search("[a-wyz]", code) else r"x+$|(?<=^\d\d[A-Z]{2})X+$", "_", rest
        )
    elif family != "LOINC":
        rest = re.sub("[xX]", "_", rest)
    return head + rest.upper()


def without_wildcards(family: str, end: str) -> str:
    """An end of the range I60.x-I69.x."""
    return _masked(family, end.rstrip("*%")).rstrip("_.")


def _ndc_beginning(code: str) -> str:
    """It is padded like a whole one."""
    if parts := re.fullmatch(r"(\d{4,5})-(?:(\d{3,4})-?)?", code):
        return parts[1].zfill(5) + (parts[2].zfill(4) if parts[2] else "")
    return code


def _read_code(code: str, is_open: bool, is_version_3: bool) -> Sought:
    """A Read code has five characters, filled with dots, and may have two more for its term."""
    if fault := fault_of("READ", code):
        raise NoCodeError(fault)
    if is_open and is_version_3:
        raise NoCodeError("its children do not begin like it, so list them")
    if is_open:
        return Sought(code[:5].rstrip(".") or code, is_prefix=True)
    return Sought(code) if len(code) == 7 else Sought(code[:5].ljust(5, "."), is_prefix=True)


def read_code(family: str, written: str, is_ctv3: bool = False) -> Sought:
    code = written.rstrip("*%")
    is_open = code != written
    if family == "READ":
        return _read_code(re.sub(r"^(\d{7})\.0$", r"\1", code), is_open, is_ctv3 and written.endswith("%"))
    if SHAPES[family].dot and code.endswith("-"):
        code, is_open = code.rstrip("-"), True
    if family in ("SNOMED", "RXNORM", "OMOP", "HCPCS"):
        code = re.sub(r"(?<=\d)\.0$", "", code)
    # Before a *, an X is what it is: a part of the beginning.
    is_literal = is_open and not re.search("x|\\.X+$", code[1:])
    masked = code.upper() if is_literal or not SHAPES[family].samples else _masked(family, code)
    if not (key := undotted(family, masked)) or "_" in code:
        raise NoCodeError(fault_of(None, code) or _NO_FORM)
    if family == "ICD10" and len(key) < 7 and key[3:].endswith("X"):
        # A record's W19X has lost its padding.
        key, is_open = re.sub(r"(?<=^...)X+$", "", key), True
    if not is_open and "_" not in key:
        if fault := fault_of(family, key):
            raise NoCodeError(fault)
        return Sought(key)
    if not SHAPES[family].samples:
        raise NoCodeError("these codes have no common beginning, so list each")
    start = _ndc_beginning(re.sub(r"(_+-?)+$", "", key)) if family == "NDC" else key.rstrip("_")
    if not is_beginning(family, start):
        raise NoCodeError(_NO_FORM)
    return Sought(f"{start}%", is_pattern=True) if "_" in start else Sought(start, is_prefix=True)
