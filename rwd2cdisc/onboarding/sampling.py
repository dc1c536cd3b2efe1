"""The tables of an unknown delivery, with what their columns hold and which of them share values."""

import logging
import re
from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property

from rwd2cdisc.database import Connection, connect, literal, named_queries, scalar
from rwd2cdisc.files.intake import Part, open_part
from rwd2cdisc.files.sheet import Sheet, name_key, plain_name
from rwd2cdisc.onboarding.wordings import table_kind, wordings, words_of
from rwd2cdisc.sources.tables.twin_columns import twin_names

MOST_CELLS = 10_000_000
"""Of one table. What lies beyond is not looked at."""
_MOST_FILES = 200
_WHOLE_CELLS = 200_000
_progress = logging.getLogger("rwd2cdisc.progress")
MARKERS = ("NA", "N/A", "NaN", "nan", "None", "null", "?", ".")
_EMPTY = {"", "NULL", "\\N", *MARKERS}
_MONTH = "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*"
_DAYS = (
    r"\d{3,4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.](\d\d|\d{4})|(民國)?\d{2,4}年\d\d?月\d\d?日"
    rf"|\d\d?[- /]?{_MONTH}[- /]?(\d\d|\d{{4}})|{_MONTH} \d\d?,? \d{{4}}"
)
_SHAPES = {
    "date": rf"({_DAYS})([T :-].*)?|(19|2[012])\d\d-(0[1-9]|1[012])",
    "digit_date": r"(19\d|2[012]\d|0\d|1[01])\d(0[1-9]|1[012])([0-2]\d|3[01])(\d{4}|\d{6})?",
    "time": r"\d\d?:\d\d(:\d\d)?( ?[ap]m)?",
    "year": r"(18|19|2[012])\d\d",
    "month": r"(18|19|2[012])\d\d(-?(0[1-9]|1[012]))?",
    "age": r"[<>≥≤]?=? ?(\d\d?|1[012]\d)(\.\d+)?(\D.*)?|[\[(].*",
    "answer": (
        r"y|n|yes|no|true|false|unknown|none|other|n/?a|positive|negative|present|absent|(ab)?normal|mild|moderate|severe"
        r"|high|medium|low|good|fair|poor|stable|critical|serious|improved|worse|(in)?active|resolved|primary|secondary|是|否"
    ),
    "yes_or_no": r"yes|no|true|false|是|否",
    "ward": r".*\b(\w?icu|ccu|ed|er|ward|floor|surgery|medicine|emergency|\w+ology|\w+atrics)\b.*",
    "icd_procedure": r"\d\d\.\d\d?|\d[\dA-HJ-NP-Z]{6}(?<!\d{7})",
    "integer": r"-?\d+",
    "number": r"[<>]?=? ?[-+]?(\d[\d,]*(\.\d*)?|\.\d+)(e[-+]?\d+)?",
    "pressure": r"\d{2,3} ?/ ?\d{2,3}",
    "sex": r"m|f|male|female|man|woman|男性?|女性?|u|unknown|other|intersex",
    "race": r"(white|black|asian|african|caucasian).*",
    "flag": r"[01yntf]|yes|no|true|false|dead|alive|deceased",
    "code": r"\S*\d\S*",
    "wording": r"(?s).*[^\W\d_]{2}.*",
    "range": r"[\d.]+ ?[-–~] ?[\d.]+.*|[<>].*",
    "comparator": r"[<>]=?|=|~|[≤≥]|lt|gt|le|ge|eq",
}


@dataclass(eq=False)
class Column:
    header: str
    table: "Sampled" = field(repr=False)
    filled: int = 0
    distinct: int = 0
    values: Counter[str] = field(default_factory=Counter)
    """Some hundreds of them, each with its rows."""
    markers: list[str] = field(default_factory=list)
    """Those of `MARKERS` that it holds, which count as empty here."""
    shared: dict["Column", int] = field(default_factory=dict, repr=False)
    """How many of its values each column of another table has too."""
    cells: list[str | None] = field(default_factory=list, repr=False)
    """Those of the table's first rows, in order."""
    own_name: str | None = None
    """Where another column's name differs only in case or sign."""

    @cached_property
    def key(self) -> str:
        return name_key(self.header)

    @property
    def name(self) -> str:
        return self.own_name or plain_name(self.header)

    @property
    def is_unique(self) -> bool:
        """A few repeated rows do not make a key any less of one."""
        return self.distinct >= 0.9 * self.filled and self.filled >= 0.9 * self.table.rows

    @property
    def examples(self) -> str:
        """Its commonest values, for a comment. Only a column of few values is shown, as another may name people."""
        return ", ".join(value[:30] for value, _ in self.values.most_common(5)) + ", ..." * (self.distinct > 5)

    @cached_property
    def median(self) -> float | None:
        numbers = sorted(float(it) for it in self.cells if it and re.fullmatch(r"-?\d+(\.\d+)?", it, re.ASCII))
        return numbers[len(numbers) // 2] if numbers else None

    def holds(self, shape: str, share: float = 0.85) -> bool:
        fitting = sum(rows for value, rows in self.values.items() if re.fullmatch(_SHAPES[shape], value, re.IGNORECASE))
        return fitting >= share * self.values.total()

    @cached_property
    def is_date(self) -> bool:
        """Bare digits are a date only under a name that says so."""
        is_named = re.search("date|dt$|dob|dod|day$|time|birth|日", self.key)
        is_serial = (
            self.table.has_date_numbers and self.holds("number") and re.search("date|dt$|dob|dod|日期", self.key)
        )
        return self.holds("date") or bool(is_named and self.holds("digit_date")) or bool(is_serial)


@dataclass(eq=False)
class Sampled:
    """The files that have one header and, to judge by their names, one kind of content."""

    name: str
    suggests: str | None
    parts: list[tuple[Part, Sheet]] = field(default_factory=list, repr=False)
    columns: list[Column] = field(default_factory=list, repr=False)
    """Those that are filled, and have a name of their own."""
    rows: int = 0

    @property
    def header(self) -> list[str]:
        return self.parts[0][1].header

    @property
    def has_date_numbers(self) -> bool:
        return bool(self.parts[0][1].date_numbers)

    @property
    def files(self) -> list[str]:
        return list(dict.fromkeys(own_name(part) for part, _ in self.parts))

    def named(self, field_name: str, among: Iterable[Column] | None = None) -> list[Column]:
        """The columns that are named like a field, the likeliest first."""
        columns = list(self.columns if among is None else among)
        patterns = wordings()["fields"][field_name]
        return list(dict.fromkeys(each for it in patterns for each in columns if re.fullmatch(it, each.key)))


def own_name(part: Part) -> str:
    return plain_name(part.sheet) if part.sheet and not part.is_only_sheet else part.own_name


def _suggested(part: Part) -> str | None:
    written = (
        part.sheet if part.sheet and not part.is_only_sheet else part.file.name.rpartition("/")[2].partition(".")[0]
    )
    return next(filter(None, (table_kind(words_of(it)) for it in (written, *part.names))), None)


def _grouped(parts: Iterable[Part], setting: str) -> list[Sampled]:
    groups: dict[object, Sampled] = {}
    taken: Counter[str] = Counter()
    for part in parts:
        if not any((sheet := open_part(part, (), None, setting)).header):
            continue
        key = (tuple(map(name_key, sheet.header)), suggests := _suggested(part))
        if key not in groups:
            taken[name := own_name(part) or "table"] += 1
            groups[key] = Sampled(name if taken[name] == 1 else f"{name}_v{taken[name]}", suggests)
        groups[key].parts.append((part, sheet))
    return list(groups.values())


def _tally(db: Connection, table: Sampled, columns: list[Column]) -> None:
    _progress.debug("Looking at the values of %s", table.name)
    written, twins = Counter(table.header), twin_names(table.header)
    numbers = table.parts[0][1].row_numbers
    usable = {n: it for n, it in enumerate(table.header) if name_key(it) and written[it] == 1 and n not in numbers}
    places = ", ".join(str(len(columns) + offset) for offset in range(len(usable)))
    cells, most = ", ".join(f"c{index}" for index in usable), MOST_CELLS // len(table.header)
    found = [Column(name, table, own_name=twins.get(name)) for name in usable.values()]
    for _, sheet in table.parts[:_MOST_FILES] if usable else ():
        if table.rows >= most:
            break
        sheet.load(db, "cells")
        rows = f"(from cells where fault is null limit {most - table.rows})"
        db.execute(
            "insert into tallies select place, regexp_replace(trim(value), '^(\\d+)\\.0$', '\\1'), count(*) "
            f"from (select unnest([{places}]) as place, unnest([{cells}]) as value from {rows}) "
            "where trim(value) not in ('', 'NULL', '\\N') group by all"
        )
        room = max(_WHOLE_CELLS // len(table.header) - table.rows, 0)
        for row in db.execute(f"select {cells} from {rows} limit {room}").fetchall():
            for column, cell in zip(found, row, strict=True):
                column.cells.append(text if (text := (cell or "").strip()) not in _EMPTY else None)
        table.rows += scalar(db, f"select count(*) from {rows}")
    columns += found


def sample_tables(parts: Iterable[Part], setting: str) -> list[Sampled]:
    tables, queries = _grouped(parts, setting), named_queries(__file__, "sampling")
    columns: list[Column] = []
    with connect() as db:
        db.execute("create table tallies (place integer, value varchar, rows bigint)")
        for table in tables:
            _tally(db, table, columns)
        markers = defaultdict(list)
        is_marker = f"value in ({', '.join(map(literal, MARKERS))})"
        for place, value in db.execute(f"select distinct place, value from tallies where {is_marker}").fetchall():
            markers[place].append(value)
        db.execute(f"delete from tallies where {is_marker}; {queries['merge']}")
        for place, filled, distinct, values in db.execute(queries["columns"]).fetchall():
            column = columns[place]
            column.filled, column.distinct, column.markers = filled, distinct, sorted(markers[place])
            column.values = Counter({each["value"]: each["rows"] for each in values})
            column.table.columns.append(column)
        # A measurement or a date is no key.
        keys = [
            place
            for place, each in enumerate(columns)
            if each.filled and not each.is_date and not each.holds("flag") and (each.is_unique or _may_refer(each))
        ]
        for place, other, count in db.execute(queries["shared"], [keys]).fetchall():
            if columns[place].table is not columns[other].table:
                columns[place].shared[columns[other]] = count
    return tables


def _may_refer(column: Column) -> bool:
    return all(len(value) <= 64 for value in column.values) and not re.search("value|result|amount|cost", column.key)
