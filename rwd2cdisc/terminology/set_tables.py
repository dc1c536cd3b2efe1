"""A concept set in a CSV file or a workbook: its codes, and which of them it marks as excluded."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from rwd2cdisc.errors import InputError, noting
from rwd2cdisc.files.headed_sheets import HeadedSheet, headed_sheets
from rwd2cdisc.files.named_columns import read_named_columns
from rwd2cdisc.files.sheet import name_key, plain_name
from rwd2cdisc.terminology.code_shapes import SHAPES, family_of
from rwd2cdisc.terminology.systems import system_name

_COLUMNS = {
    "system": "code_system coding_system codesystem_name vocabulary vocabulary_id terminology code_type 編碼系統",
    "code": "codes concept_code code_value 代碼",
}
_SYSTEM_HEADINGS = {
    name_key(system + suffix)
    for system in (*SHAPES, "ICD9", "ICD10CM", "CPT", "CTV3", "SNOMEDCT", "RXCUI")
    for suffix in ("", "code", "codes", "id")
}
_YES = {"y", "yes", "t", "true", "1", "1.0", "x", "✓", "✔", "是"}
_NO = {"n", "no", "f", "false", "0", "0.0", "否"}
_IN = {"include", "included", "inclusion", "incl", "inc", "in", "keep", "納入"}
_OUT = {"exclude", "excluded", "exclusion", "excl", "exc", "out", "omit", "drop", "remove", "removed", "排除"}
_SAYS_OUT = re.compile(r"exclu|(^|_)(excl?|except|omit(ted)?|drop(ped)?|removed?|ignored?)(_|$)|排除")
_SAYS_IN = re.compile(r"inclu|(^|_)(incl|keep)(_|$)|^inc(_|$)|納入")
_SAYS_OTHER = re.compile(r"descend|mapped|child|term|descr|note|comment|date|cludes")
_MAY_SAY = ("status", "action", "decision", "use", "type", "flag", "role", "criterion", "criteria")


class Row(NamedTuple):
    system: str
    cell: str
    is_excluded: bool


def _systems_by_heading(sheet: HeadedSheet) -> dict[str, str]:
    """Published lists often have no column of systems, and a heading such as ICD10code or CTV3ID."""
    names = {each: re.sub(r"(?<=.{3})(concept)?(codes?|id)$", "", name_key(each)) for each in sheet.header}
    return {} if sheet.columns else {each: system_name(name) for each, name in names.items() if family_of(name)}


def _marking_columns(header: list[str]) -> dict[str, str]:
    """What a yes means under each heading that may mark a row: `in`, `out`, `either`, or `maybe` for a general one."""
    marks = {}
    for heading in header:
        name = plain_name(heading)
        says_in, says_out = bool(_SAYS_IN.search(name)), bool(_SAYS_OUT.search(name))
        if name in _MAY_SAY:
            marks[heading] = "maybe"
        elif (says_in or says_out) and not _SAYS_OTHER.search(name):
            is_denied = bool(re.search(r"(^|_)(not|don_?t)_|不", name))
            marks[heading] = "either" if says_in and says_out else "out" if says_out != is_denied else "in"
    flags = {heading: kind for heading, kind in marks.items() if "reason" not in name_key(heading)}
    return flags if set(flags.values()) - {"maybe"} else marks


def _excludes(kind: str, value: str, column: set[str]) -> bool | None:
    """None if the value does not say. Beside a yes under `include`, an empty cell may be a no or an oversight."""
    if value in _IN | _OUT or kind == "maybe":
        return value in _OUT
    if kind != "either" and value in _YES | _NO:
        return (value in _YES) == (kind == "out")
    if value or (kind != "out" and column & (_IN | _YES)):
        return None
    return False


def _rows(sheet: HeadedSheet, is_excluded: bool, mistakes: list[str] | None) -> Iterator[tuple[str, Row]]:
    by_heading, marks = _systems_by_heading(sheet), _marking_columns(sheet.header)
    names = [*sheet.columns.values(), *by_heading, *marks]
    rows = list(read_named_columns(sheet.part, names, names, True, mistakes))
    values = {heading: {cells[heading].lower() for _, cells in rows} for heading in marks}
    for locator, cells in rows:
        place = f"{sheet.part.file}, {locator}"
        said = {each: _excludes(kind, cells[each].lower(), values[each]) for each, kind in marks.items()}
        with noting(mistakes):
            if heading := next((each for each, answer in said.items() if answer is None), None):
                words = "include or exclude" if marks[heading] == "either" else "yes or no"
                raise InputError(
                    f'{place}: "{cells[heading]}" in the column "{heading}" does not say whether the code is excluded. '
                    f"Write {words}, or rename the column if it means something else."
                )
            listed = [(system, cells[each]) for each, system in by_heading.items() if cells[each]]
            if not by_heading:
                listed = [(cells[sheet.columns["system"]], cells[sheet.columns["code"]])]
                if not all(listed[0]):
                    raise InputError(f"{place}: give a system and a code, or remove the row.")
            yield from ((place, Row(*each, is_excluded or any(said.values()))) for each in listed)


def read_placed_rows(path: Path, mistakes: list[str] | None = None) -> tuple[list[tuple[str, Row]], list[str]]:
    """As `read_set_table`, with each row's place. With a list of `mistakes`, a wrong row is noted there."""
    sheets, unread = headed_sheets(path, _COLUMNS, _SYSTEM_HEADINGS, lambda sheet: bool(_systems_by_heading(sheet)))
    rows: list[tuple[str, Row]] = []
    for sheet in sheets:
        is_excluded = len(sheets) > 1 and bool(re.search("exclu|排除", plain_name(sheet.part.sheet or "")))
        rows += _rows(sheet, is_excluded, mistakes)
    return rows, unread


def read_set_table(path: Path) -> tuple[list[Row], list[str]]:
    """Its rows, and the names of the sheets that hold something else."""
    rows, unread = read_placed_rows(path)
    return [row for _, row in rows], unread
