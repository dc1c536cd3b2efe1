"""Dates and numbers of a working table in their plain form. Each file's column is judged by itself.

A rewritten column keeps its cells as received in `<name>__was`, and the rule in `<name>__rule`.
"""

from collections import defaultdict
from collections.abc import Collection, Mapping
from dataclasses import replace
from typing import NamedTuple

from rwd2cdisc.database import Connection, insert, literal, quote
from rwd2cdisc.errors import InputError
from rwd2cdisc.files.intake import Part
from rwd2cdisc.files.sheet import SPREADSHEET_ERROR, Sheet
from rwd2cdisc.sources.tables.dates import ISO, DateSettings, rewrite_dates
from rwd2cdisc.sources.tables.loading import find_columns, working_table
from rwd2cdisc.sources.tables.numbers import Mark, rewrite_numbers
from rwd2cdisc.sources.tables.placeholders import LIKE_REAL
from rwd2cdisc.sources.tables.plan import REWRITTEN_ROLES, TablePlan
from rwd2cdisc.sources.tables.showing import shown_table
from rwd2cdisc.sources.tables.typed_cells import mark_instants, read_times, trim_decimals

_NUMBER = r"[<>=≤≥＜＞ +−–‒‐－-]*[\p{Nd}.,'’ \x{A0}\x{202F}．，]*\p{Nd}([ \x{A0}\x{202F}]*[%％])?"
_PLAIN_NUMBER = r"[<>=≤≥ +-]*\d*\.?\d+( ?%)?"
Changes = Mapping[str, tuple[str | None, str]]


class Conventions(NamedTuple):
    dates: DateSettings
    decimal_mark: Mark | None
    keeps_decimal_ids: bool = False


class Rewriter:
    def __init__(
        self, db: Connection, plan: TablePlan, parts: list[tuple[Part, Sheet]], conventions: Conventions
    ) -> None:
        self.db, self.plan, self.parts, self.conventions = db, plan, parts, conventions
        self.table = working_table(plan)
        self.unread_times: list[tuple[Part, str]] = []

    def read_types(self) -> None:
        """Follows the rewriting of the files' own columns."""
        kept = self.plan.person_columns if self.conventions.keeps_decimal_ids else ()
        trim_decimals(self.db, self.plan, self.parts, kept)
        mark_instants(self.db, self.plan, self.parts)
        self.unread_times += read_times(self.db, self.plan, self.parts)

    def rewrite(self, columns: list[str]) -> None:
        shown = {
            name
            for (name,) in self.db.execute(
                f"select distinct name from {shown_table(self.plan)} where rule is not null"
            ).fetchall()
        }
        self.plan.roles |= dict.fromkeys(shown - self.plan.roles.keys(), "shown")
        present = (column for column in columns if column not in self.plan.absent)
        roles = {column: self.plan.roles[column] for column in present if column in self.plan.roles}
        for column, role in roles.items():
            self._prepare(column, role in REWRITTEN_ROLES, column in shown)
        for column in (column for column, role in roles.items() if role == "person"):
            self._check_ids(column)
        numbers = self._numbers([column for column, role in roles.items() if role == "number"])
        for column, role in roles.items():
            if role in ("number", "date", "birth"):
                self._apply(column, numbers if role == "number" else self._dates(column))

    def _prepare(self, column: str, is_logged: bool, is_shown: bool) -> None:
        """Gives a workbook's cells as they are shown, and empties a spreadsheet's errors in any file."""
        name, was, rule = (quote(column + suffix) for suffix in ("", "__was", "__rule"))
        if is_logged:
            self.db.execute(f"alter table {self.table} add {was} varchar; alter table {self.table} add {rule} varchar")
            self.db.execute(
                f"update {self.table} set {name} = null, {was} = {name}, {rule} = 'CELL_ERROR' "
                f"where starts_with({name}, '#') and regexp_full_match({name}, '{SPREADSHEET_ERROR}')"
            )
        if is_shown:
            logged = f", {was} = _shown.was, {rule} = _shown.rule" if is_logged else ""
            self.db.execute(
                f"update {self.table} set {name} = _shown.value{logged} from {shown_table(self.plan)} as _shown "
                "where _shown.position = _position and _shown.name = ? and _shown.rule is not null",
                [column],
            )

    def _is_written(self, column: str) -> str:
        """SQL for the cells that are text. In a typed number a point is the decimal mark, whatever the locale."""
        if self.plan.roles[column] != "number" or all(sheet.encoding for _, sheet in self.parts):
            return "true"
        texts = [
            number
            for number, (part, sheet) in enumerate(self.parts)
            if sheet.encoding
            or (sheet.load_shown and column in self.plan.columns)
            or find_columns(self.plan, part, sheet).get(column) in sheet.text_columns
        ]
        typed = f"select position from {shown_table(self.plan)} where is_typed and name = {literal(column)}"
        is_plain_fraction = f"regexp_full_match({self.table}.{quote(column)}, '[\\d-]*\\.\\d+')"
        return f"(list_contains({texts}::integer[], _part) or not {is_plain_fraction}) and _position not in ({typed})"

    def _header(self, number: int, column: str) -> str:
        part, sheet = self.parts[number]
        index = find_columns(self.plan, part, sheet).get(column)
        return column if index is None else sheet.header[index]

    def _cells(self, column: str, parts: Collection[int] | None) -> str:
        among = "" if parts is None else f" and _part in (select unnest({sorted(parts)}::integer[]))"
        return (
            f"select distinct _part, {quote(column)} as cell from {self.table} where {self._is_written(column)}{among}"
        )

    def _distinct(self, column: str, condition: str, parts: Collection[int] | None = None) -> dict[int, list[str]]:
        """The cells that meet a condition, by the number of their part."""
        cells = f"select _part, list(cell) from ({self._cells(column, parts)}) where {condition}"
        return dict(self.db.execute(f"{cells} group by _part order by _part").fetchall())

    def _parts_with(self, column: str, condition: str, parts: Collection[int] | None = None) -> set[int]:
        found = self.db.execute(f"select distinct _part from ({self._cells(column, parts)}) where {condition}")
        return {number for (number,) in found.fetchall()}

    def _check_ids(self, column: str) -> None:
        for number, rounded in self._distinct(column, r"regexp_full_match(cell, '-?\d\.\d+[eE]\+\d\d')").items():
            raise InputError(
                f'{self.parts[number][0]}, column "{self._header(number, column)}": the id {min(rounded)} was rounded '
                "by a spreadsheet, so people could be confused. Export the file again with its ids as text."
            )

    def _dates(self, column: str) -> dict[int, Changes]:
        is_odd = f"not regexp_full_match(cell, '{ISO}') or regexp_full_match(cell, '{LIKE_REAL}')"
        if not (odd := self._distinct(column, is_odd)):
            return {}
        with_iso_dates, heaped = (
            self._parts_with(column, f"regexp_full_match(cell, '{ISO}')", odd),
            self._heaped(column),
        )
        changes: dict[int, Changes] = {}
        for number, values in odd.items():
            part, sheet = self.parts[number]
            stated, is_sqlite = self.conventions.dates.date_numbers, sheet.date_numbers == "sqlite"
            settings = replace(
                self.conventions.dates,
                place=f'{part}, column "{self._header(number, column)}"',
                is_birth=self.plan.roles[column] == "birth",
                in_taiwan=self.conventions.dates.in_taiwan or sheet.encoding in ("cp950", "big5"),
                date_numbers=stated or sheet.date_numbers if is_sqlite else sheet.date_numbers or stated,
                counts_seconds=sheet.types.get(find_columns(self.plan, part, sheet).get(column, -1)) == "seconds",
                heaped=heaped.get(number, []),
            )
            dates = rewrite_dates(values, number in with_iso_dates, settings)
            changes[number] = {was: new for was, new in dates.items() if new.iso != was}
        return changes

    def _heaped(self, column: str) -> dict[int, list[str]]:
        counts = f"select _part, {quote(column)} as cell, count(*) as rows from {self.table} group by all"
        usual = "quantile_disc(rows, 0.5) over (partition by _part)"
        heaped = f"from ({counts}) where cell is not null qualify rows > 10 * {usual}"
        return dict(self.db.execute(f"select _part, list(cell) from ({heaped}) group by _part").fetchall())

    def _numbers(self, columns: list[str]) -> dict[int, Changes]:
        """The columns of numbers in one file share a decimal mark."""
        is_number, mark = f"regexp_full_match(cell, $${_NUMBER}$$)", self.conventions.decimal_mark
        is_odd = f"{is_number} and not regexp_full_match(cell, '{_PLAIN_NUMBER}')"
        parts = None if mark == "comma" else {it for column in columns for it in self._parts_with(column, is_odd)}
        values: dict[int, dict[str, str]] = defaultdict(dict)
        for column in () if parts == set() else columns:
            for number, cells in self._distinct(column, is_number, parts).items():
                values[number] |= dict.fromkeys(cells, self._header(number, column))
        changes: dict[int, Changes] = {}
        for number, headers in sorted(values.items()):
            numbers = rewrite_numbers(headers, mark, str(self.parts[number][0]), self.conventions.dates.keys)
            changes[number] = {was: (new, "NUMBER_REWRITTEN") for was, new in numbers.items()}
        return changes

    def _apply(self, column: str, by_part: dict[int, Changes]) -> None:
        name, was, rule = (quote(column + suffix) for suffix in ("", "__was", "__rule"))
        if not any(by_part.values()):
            return
        self.db.execute(
            "create or replace temporary table _changes (part integer, was varchar, new varchar, rule varchar)"
        )
        rows = ((part, old, *change) for part, changes in by_part.items() for old, change in changes.items())
        insert(self.db, "_changes", (dict(zip(("part", "was", "new", "rule"), row, strict=True)) for row in rows))
        self.db.execute(
            f"update {self.table} set {name} = _changes.new, {rule} = _changes.rule, "
            f"{was} = coalesce({was}, _changes.was) from _changes "
            f"where _changes.part = _part and _changes.was = {self.table}.{name} and {self._is_written(column)}"
        )
