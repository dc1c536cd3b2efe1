"""The codes from one to another, such as I60-I69. The last code's children belong too."""

import re
from functools import cache
from string import ascii_uppercase
from typing import NamedTuple

from rwd2cdisc.terminology.code_shapes import SHAPES, is_beginning, undotted

WITH_RANGES = ("ICD9CM", "ICD9PROC", "ICD10", "ICD10PCS", "OPCS4", "HCPCS", "CDT", "ATC")
# ICD-10-CM's categories that have a second letter, each with the one that it follows in the tabular list.
_FOLLOWS = {"C4A": "C43", "C7A": "C75", "C7B": "C75", "D3A": "D36", "I1A": "I16", "I5A": "I52", "J4A": "J44"}
_FOLLOWS |= {"M1A": "M10", "O9A": "O99", "QA0": "Q99", "Z3A": "Z36"}
_REVERSED, _UNREADABLE = "a range that ends before it begins", "not a range of two codes"


class Sought(NamedTuple):
    """A code, a beginning, a range or a pattern, as the models match it."""

    code: str
    is_prefix: bool = False
    last_code: str | None = None
    is_pattern: bool = False
    """`code` is a pattern for SQL's `like`."""


class NoCodeError(ValueError):
    """An entry stands for no code of its system. The message says why."""


@cache
def _categories() -> list[str]:
    plain = [f"{letter}{number:02}" for letter in ascii_uppercase for number in range(100)]
    return sorted([*plain, *_FOLLOWS], key=lambda each: (_FOLLOWS.get(each, each), each))


def _in_tabular_order(first: str, last: str) -> list[Sought]:
    """By the alphabet, C77-C80 would hold C7A, which is a primary tumour, and C43-C44 would lack C4A."""
    order = _categories()
    if first[:3] not in order or last[:3] not in order:
        raise NoCodeError(_UNREADABLE)
    # The block J40-J4A ends with J47.
    end = "J47" if last == "J4A" else last[:3]
    found = order[order.index(first[:3]) : order.index(end) + 1]
    if not found or (len(found) == 1 and first[: len(last)] > last):
        raise NoCodeError(_REVERSED)
    ends = ((first if each == first[:3] else each, last if each == last[:3] else each) for each in found)
    return [Sought(low, is_prefix=True) if low == high else Sought(low, last_code=high) for low, high in ends]


def _counted(first: str, last: str) -> list[Sought]:
    """Code by code, because the alphabet would put the category III code 0100T among 00100-01999."""
    low, high = (re.fullmatch(r"([A-Z]?)(\d+)([A-Z]?)", each) for each in (first, last))
    if not low or not high or low.group(1, 3) != high.group(1, 3) or {len(first), len(last)} != {5}:
        raise NoCodeError(_UNREADABLE)
    if first > last:
        raise NoCodeError(_REVERSED)
    return [Sought(f"{low[1]}{number:0{len(low[2])}}{low[3]}") for number in range(int(low[2]), int(high[2]) + 1)]


def _written_out(family: str, first: str, last: str) -> str:
    """The end of I60-69, I60.0-9 or 425.4-.9."""
    head, dot, tail = first.partition(".")
    is_decimals = len(last) == len(tail) and last.isdecimal() and (len(last) == 1 or family != "ICD9PROC")
    if dot and (last.startswith(".") or (is_decimals and len(last) < 3)):
        return f"{head}.{last.removeprefix('.')}"
    if head[:1].isalpha() and re.fullmatch(rf"\d{{{len(head) - 1}}}(\.\w*)?", last) and (not dot or "." in last):
        return head[0] + last
    return last


def _key(family: str, end: str) -> str:
    size = SHAPES[family].dot
    key = undotted(family, end.zfill(size) if size and end.isdecimal() and family.startswith("ICD9") else end)
    if not key or not is_beginning(family, key) or "_" in key or len(key) < (size or 1):
        raise NoCodeError(_UNREADABLE)
    return key


def read_range(family: str, first: str, last: str) -> list[Sought]:
    """Its ends are in capitals, and have no wildcards."""
    first, last = _key(family, first), _key(family, _written_out(family, first, last))
    if family in ("HCPCS", "CDT"):
        return _counted(first, last)
    if size := SHAPES[family].dot:
        size += family == "ICD9CM" and first[0] == "E"
        # 430.0-438.9 means to begin with 430, which has no fourth digit.
        if not first[size:].strip("0") and (first[:size] < last[:size] or not last[size:].strip("9")):
            first = first[:size]
    if family == "ICD10":
        return _in_tabular_order(first, last)
    if family == "ICD9CM" and first[0] != last[0] and not (first[0] + last[0]).isdecimal():
        raise NoCodeError("a range across the numbers, the V codes and the E codes")
    if first[: len(last)] > last:
        raise NoCodeError(_REVERSED)
    return [Sought(first, last_code=last)]
