"""The columns of an unknown table that say what a row is about, and the system of their codes."""

import re
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from rwd2cdisc.files.sheet import name_key
from rwd2cdisc.onboarding.relations import Relations, own_key
from rwd2cdisc.onboarding.sampling import Column, Sampled
from rwd2cdisc.onboarding.wordings import first_found, system_named, wordings

_OF_PROCEDURES = {"ICD10CM": "ICD10PCS", "ICD9CM": "ICD9PROC"}
_VERSIONS = {"9": "ICD9CM", "09": "ICD9CM", "10": "ICD10CM"}


class Topic(NamedTuple):
    code: Column | None
    text: Column | None
    numbered: tuple[Column, ...] = ()
    """All the columns of a series such as dx1, dx2, of which `code` or `text` is the first."""

    @property
    def lead(self) -> Column:
        return next(filter(None, (self.code, self.text)))

    @property
    def position(self) -> str | None:
        return first_found(self.lead.key, wordings()["positions"])


def _may_be_codes(column: Column, relations: Relations) -> bool:
    """Small numbers are counts, scores or a site's own classes, unless a dictionary says what they mean."""
    is_small = all(re.fullmatch(r"-?\d\d?", value) for value in column.values)
    return not is_small or bool(system_named(column.key) or relations.dictionary(column))


def _of_procedures(column: Column) -> bool:
    """Whether a column such as `icd_code`, whose name does not say, holds procedures and no diagnoses."""
    is_silent = not re.search("diag|dx|dgns|condition|problem|disease|診斷|疾病", column.key)
    says_table = column.table.suggests == "procedures"
    return column.holds("icd_procedure") or (is_silent and says_table and not _has_other_procedures(column))


def _has_other_procedures(column: Column) -> bool:
    """Beside a CPT code, an ICD code is the reason for the procedure."""
    return any(re.search("cpt|hcpcs|opcs|pcs|(proc|procedure|px)(code|cd)", each.key) for each in column.table.columns)


def _candidates(table: Sampled, root: str, relations: Relations) -> Iterator[Column]:
    before, after = wordings()["before"], wordings()["after"]
    pattern = rf"(?:{before})*(?:{wordings()['topics'][root]})\d*(?:{after})*(id)?\d*"
    for column in table.columns:
        if not (found := re.fullmatch(pattern, column.key)) or column.is_date or column.holds("flag"):
            continue
        if (
            column.holds("answer", 0.5)
            or column.holds("yes_or_no", 0.05)
            or (column.holds("number") and not _may_be_codes(column, relations))
        ):
            continue
        # An id says what a row is about only where it is not the row's own.
        is_id = found.groups()[-1]
        if not is_id or (column is not own_key(table) and (relations.dictionary(column) or not column.is_unique)):
            yield column


def _paired(columns: list[Column], numbered: tuple[Column, ...] = ()) -> Topic:
    def is_code(column: Column) -> bool:
        return bool(re.search(r"(code|cd|id|碼)\d*$", column.key) or column.holds("code") or system_named(column.key))

    def is_text(column: Column) -> bool:
        return column.holds("wording") and (bool(re.search("name|desc|text|term", column.key)) or not is_code(column))

    texts = [each for each in columns if is_text(each)]
    codes = [each for each in columns if each not in texts]
    return Topic(
        max(codes, key=lambda it: (2 * it.filled > it.table.rows, bool(system_named(it.key))), default=None),
        max(texts, key=lambda it: it.filled, default=None),
        numbered,
    )


def series(column: Column) -> str:
    """Its name, with `{n}` for its last number."""
    return re.sub(r"\d+(?=\D*$)", "{n}", column.name)


def topics(table: Sampled, root: str, relations: Relations, with_general: bool = False) -> list[Topic]:
    """One for each diagnosis or procedure that a row may hold. `with_general` lets `code` or `name` be one."""
    own = list(_candidates(table, root, relations))
    if root in ("conditions", "procedures"):
        moved = list(filter(_of_procedures, _candidates(table, "conditions", relations)))
        own = [each for each in own if each not in moved] + (moved if root == "procedures" else [])
    elif root == "observations" and not own and table.named("value"):
        is_named = with_general and any(_candidates(table, "any", relations))
        own = [] if is_named else [each for each in table.named("test_kind") if each.holds("wording")][:1]
    general = list(_candidates(table, "any", relations)) if with_general else []
    in_series: dict[str, list[Column]] = defaultdict(list)
    for column in own:
        if not re.fullmatch(r"\D*(icd9|icd10|cpt4|opcs4)\D*", column.key):
            in_series[series(column)].append(column)
    numbered = [columns for name, columns in in_series.items() if "{n}" in name and len(columns) > 1]
    found = [_paired([each[0]], tuple(each)) for each in numbered]
    # One series of codes and one of words belong together.
    if sorted(bool(each.code) for each in found) == [False, True]:
        found = [_paired([each[0] for each in numbered], (*numbered[0], *numbered[1]))]
    by_position: dict[str | None, list[Column]] = defaultdict(list)
    for column in (each for each in own if not any(each in columns for columns in numbered)):
        by_position[first_found(column.key, wordings()["positions"]) if root == "conditions" else None].append(column)
    if general and not found and len(by_position) <= 1:
        by_position[next(iter(by_position), None)] += general
    return found + [_paired(columns) for columns in by_position.values()]


def for_entity(system: str, entity: str) -> str:
    return _OF_PROCEDURES.get(system, system) if entity == "procedures" else system


def systems_in(values: list[str], column_key: str, entity: str) -> dict[str, str]:
    """What the values of a column that names a code's system stand for."""
    versions = _VERSIONS if re.search("icd|ver|dx|diag", column_key) else {}
    found = {value: versions.get(value) or system_named(name_key(value)) for value in sorted(values)}
    return {value: for_entity(system, entity) for value, system in found.items() if system}


def prefixes(column: Column) -> dict[str, str]:
    """The systems that codes such as ICD9:250.00 state for themselves."""
    found = [match[1] for value in column.values if (match := re.match(r"([A-Za-z][\w-]+)(:|//?)\S", value))]
    return systems_in(found, "", "")
