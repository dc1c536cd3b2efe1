"""What becomes of each filled column of a table. It follows from the plan that the outputs are written by."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

import pyarrow.parquet as pq

from rwd2cdisc.database import Connection, literal
from rwd2cdisc.files.intake import Part
from rwd2cdisc.files.sheet import Sheet, name_key
from rwd2cdisc.sources.tables.identifying import identifier_columns
from rwd2cdisc.sources.tables.loading import find_columns
from rwd2cdisc.sources.tables.parsing import parsed_rows
from rwd2cdisc.sources.tables.piles import Pile
from rwd2cdisc.sources.tables.plan import TablePlan
from rwd2cdisc.study.profile import IgnoredColumns, Profile, column_pattern

_IDENTIFIES = "It identifies a person. It serves linkage, and is removed from other texts."
_ROW_NUMBERS = "It numbers the rows, as R and pandas do when they save a table."
_COUNTED_AT_ONCE = 100
"""DuckDB takes quadratic time to plan the aggregates of one query."""
_WITHHELD = "The profile withholds it."


class Filling(NamedTuple):
    rows: int
    columns: list[int]
    """For each column, the readable rows that fill it."""


def count_filling(db: Connection, rows: Path, width: int, missing: Sequence[str]) -> Filling:
    markers = ", ".join(map(literal, ("", *missing)))
    counts = [f"count(*) filter (if(is_bare, c{index}, trim(c{index})) not in ({markers}))" for index in range(width)]
    columns: list[int] = []
    for first in range(0, width, _COUNTED_AT_ONCE):
        some = ", ".join(counts[first : first + _COUNTED_AT_ONCE])
        columns += db.execute(f"select {some} from {parsed_rows(rows)} where fault is null").fetchall()[0]
    return Filling(pq.read_metadata(rows).num_rows, columns)


def parts_without_rows(db: Connection, pile: Pile, rows: Path, filling: Filling) -> list[Part]:
    if not pile.parts[1:]:
        return [] if filling.rows else pile.parts
    read = f"select distinct part::integer from {parsed_rows(rows)}"
    filled = {number for (number,) in db.execute(read).fetchall()}
    return [part for number, part in enumerate(pile.parts) if number not in filled]


def _reason(header: str, ignored: Sequence[IgnoredColumns]) -> str | None:
    key = name_key(header)
    return next((each.reason for each in ignored if column_pattern(tuple(each.columns)).fullmatch(key)), None)


def _rows(kind: str, sheet: Sheet, filling: Filling, uses: dict[int, str | None]) -> Iterator[dict[str, object]]:
    """`uses` has None for a column that is read, and the reason for one that is ignored."""
    for index, (header, records) in enumerate(zip(sheet.header, filling.columns, strict=True)):
        if records:
            use = "unread" if index not in uses else "ignored" if uses[index] else "read"
            field = header or f"column {index + 1}"
            yield {"kind": kind, "field": field, "records": records, "use": use, "reason": uses.get(index)}


def uses_in_table(
    plan: TablePlan, profile: Profile, part: Part, sheet: Sheet, filling: Filling
) -> Iterator[dict[str, object]]:
    withheld = {key for column in plan.table.withheld for key in plan.spellings(column)}
    identifiers = () if plan.table.lookup else identifier_columns(plan, sheet.header)
    uses: dict[int, str | None] = dict.fromkeys(identifiers, _IDENTIFIES)
    for index, header in enumerate(sheet.header):
        stated = _reason(header, (*plan.table.ignore, *profile.ignore))
        if reason := stated or (_WITHHELD if name_key(header) in withheld else None):
            uses[index] = reason
    uses |= dict.fromkeys(sheet.row_numbers, _ROW_NUMBERS)
    uses |= {index: None for column, index in find_columns(plan, part, sheet).items() if column in plan.taken}
    return _rows(plan.name, sheet, filling, uses)


def uses_in_stray_part(part: Part, sheet: Sheet, filling: Filling) -> Iterator[dict[str, object]]:
    """Of a file or a sheet that belongs to no table of the profile."""
    return _rows(part.label, sheet, filling, {})
