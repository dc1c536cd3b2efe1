"""What a column of codes holds, tested on its values: one system's codes, lists of them, or pairs of editions."""

import re

from rwd2cdisc.onboarding.sampling import Column
from rwd2cdisc.terminology.code_shapes import SHAPES, family_of, undotted

ICD10 = r"\b([A-DF-UW-Z]\d[\dAB](\.?\w+)?|E\d\d(\.\w+)?)\b"
"""An ICD-10 code that ICD-9 cannot have."""
_PIECE = r"[A-Za-z\d]\d[\w.-]+"


def share_of_system(column: Column, system: str) -> float:
    """Of the values with a digit, those that have the form of the system's codes. A form can only speak against one."""
    if not (family := family_of(system)):
        return 1
    values = {re.split("[,;|]", value)[0].strip().upper(): rows for value, rows in column.values.items()}
    coded = {value: rows for value, rows in values.items() if re.search(r"\d", value)}
    # A spreadsheet takes the leading zeros from an NDC.
    form = r"[\d-]{7,13}|0" if family == "NDC" else SHAPES[family].code
    fitting = sum(rows for value, rows in coded.items() if re.fullmatch(form, undotted(family, value) or ""))
    return fitting / sum(coded.values()) if coded else 0


def separator_in(column: Column) -> str | None:
    """The sign between the codes of cells that list several."""
    lists = (re.fullmatch(rf"{_PIECE}(?: ?([,;|]) ?{_PIECE})+", value) for value in column.values)
    return min((found[1] for found in lists if found), default=None)


def pairs_editions(column: Column) -> bool:
    """Whether its lists give one diagnosis in ICD-9 and in ICD-10, as "493.90, J45.909" does."""
    return any(re.search(r"(^|[,;| ])\d{3}\b", value) and re.search(ICD10, value) for value in column.values)
