"""Dates and numbers of a working table in their plain form. Each file's column is judged by itself.

A rewritten column keeps its cells as received in `<name>__was`, and the rule in `<name>__rule`.
"""

from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

from rwd2cdisc.database import Connection, insert, quote
from rwd2cdisc.errors import InputError
from rwd2cdisc.sources.tables.dates import ISO, DateSettings, rewrite_dates
from rwd2cdisc.sources.tables.intake import Part
from rwd2cdisc.sources.tables.loading import find_columns, working_table
from rwd2cdisc.sources.tables.numbers import Mark, rewrite_numbers
from rwd2cdisc.sources.tables.plan import TablePlan
from rwd2cdisc.sources.tables.sheet import Sheet

REWRITTEN_ROLES = ("date", "birth", "number")
_NUMBER = r"[<>=≤≥ +−-]*[\p{Nd}.,'’ \x{A0}\x{202F}．，]*\p{Nd}"
_PLAIN_NUMBER = r"[<>=≤≥ +-]*\d*\.?\d+"
Changes = Mapping[str, tuple[str | None, str]]


class Conventions(NamedTuple):
    dates: DateSettings
    decimal_mark: Mark | None


class Rewriter:
    def __init__(
        self, db: Connection, plan: TablePlan, parts: list[tuple[Part, Sheet]], conventions: Conventions
    ) -> None:
        self.db, self.plan, self.parts, self.conventions = db, plan, parts, conventions
        self.table = working_table(plan)

    def rewrite(self, columns: list[str]) -> None:
        roles = {column: self.plan.roles[column] for column in columns if column in self.plan.roles}
        changes: dict[str, dict[int, Changes]] = {name: {} for name, role in roles.items() if role in REWRITTEN_ROLES}
        for number in range(len(self.parts)):
            numbers = self._numbers(number, [column for column, role in roles.items() if role == "number"])
            for column, role in roles.items():
                if role == "person":
                    self._check_ids(number, column)
                else:
                    changes[column][number] = numbers if role == "number" else self._dates(number, column)
        for column, by_part in changes.items():
            self._apply(column, by_part)

    def _header(self, number: int, column: str) -> str:
        part, sheet = self.parts[number]
        index = find_columns(self.plan, part, sheet).get(column)
        return column if index is None else sheet.header[index]

    def _distinct(self, number: int, column: str, condition: str) -> list[str]:
        cells = f"select distinct {quote(column)} as cell from {self.table} where _part = ?"
        return [cell for (cell,) in self.db.execute(f"from ({cells}) where {condition}", [number]).fetchall()]

    def _check_ids(self, number: int, column: str) -> None:
        if rounded := self._distinct(number, column, r"regexp_full_match(cell, '-?\d\.\d+[eE]\+\d\d')"):
            raise InputError(
                f'{self.parts[number][0]}, column "{self._header(number, column)}": the id {min(rounded)} was rounded '
                "by a spreadsheet, so people could be confused. Export the file again with its ids as text."
            )

    def _dates(self, number: int, column: str) -> Changes:
        if not (values := self._distinct(number, column, f"not regexp_full_match(cell, '{ISO}')")):
            return {}
        part, sheet = self.parts[number]
        settings = replace(
            self.conventions.dates,
            place=f'{part}, column "{self._header(number, column)}"',
            is_birth=self.plan.roles[column] == "birth",
            in_taiwan=self.conventions.dates.in_taiwan or sheet.encoding in ("cp950", "big5"),
            date_numbers=sheet.date_numbers or self.conventions.dates.date_numbers,
        )
        has_iso_dates = bool(self._distinct(number, column, f"regexp_full_match(cell, '{ISO}') limit 1"))
        return {was: new for was, new in rewrite_dates(values, has_iso_dates, settings).items() if new.iso != was}

    def _numbers(self, number: int, columns: list[str]) -> Changes:
        """The columns of numbers in one file share a decimal mark."""
        is_number, mark = f"regexp_full_match(cell, $${_NUMBER}$$)", self.conventions.decimal_mark
        is_odd = f"{is_number} and not regexp_full_match(cell, '{_PLAIN_NUMBER}')"
        part, sheet = self.parts[number]
        if mark != "comma" and not any(self._distinct(number, column, f"{is_odd} limit 1") for column in columns):
            return {}
        values = {
            v: self._header(number, column) for column in columns for v in self._distinct(number, column, is_number)
        }
        # In a workbook or a data set a point comes from a typed number, whatever the locale.
        if not sheet.encoding:
            values = {value: column for value, column in values.items() if "," in value or "." not in value}
        numbers = rewrite_numbers(values, mark, str(part), self.conventions.dates.keys)
        return {was: (new, "NUMBER_REWRITTEN") for was, new in numbers.items()}

    def _apply(self, column: str, by_part: dict[int, Changes]) -> None:
        name, was, rule = (quote(column + suffix) for suffix in ("", "__was", "__rule"))
        self.db.execute(f"alter table {self.table} add {was} varchar; alter table {self.table} add {rule} varchar")
        if not any(by_part.values()):
            return
        self.db.execute(
            "create or replace temporary table changes (part integer, was varchar, new varchar, rule varchar)"
        )
        rows = ((part, old, *change) for part, changes in by_part.items() for old, change in changes.items())
        insert(self.db, "changes", (dict(zip(("part", "was", "new", "rule"), row, strict=True)) for row in rows))
        self.db.execute(
            f"update {self.table} as rows set {name} = changes.new, {was} = changes.was, {rule} = changes.rule "
            f"from changes where changes.part = rows._part and changes.was = rows.{name}"
        )
