"""The columns and joins that a draft reads for one table, under the names that a profile gives them."""

import re
from collections.abc import Iterable
from functools import cache
from typing import Any, NamedTuple

from rwd2cdisc.database import connect, literal, quote
from rwd2cdisc.onboarding.relations import Reference, Relations, wording_in
from rwd2cdisc.onboarding.sampling import Column, Sampled
from rwd2cdisc.onboarding.wordings import wordings

Block = dict[str, Any]


class Doubted(NamedTuple):
    """A value of a profile that the draft marks as a guess."""

    value: Any
    evidence: str


def doubted(value: Any, evidence: str | None) -> Any:
    return Doubted(value, evidence) if evidence else value


def plain(value: Any) -> Any:
    return value.value if isinstance(value, Doubted) else value


@cache
def _keywords() -> set[str]:
    with connect() as db:
        reserved = "select keyword_name from duckdb_keywords() where keyword_category != 'unreserved'"
        return {name for (name,) in db.execute(reserved).fetchall()}


def _in_sql(name: str) -> str:
    return name if re.fullmatch("[a-z][a-z0-9_]*", name) and name not in _keywords() else quote(name)


def dates_in(table: Sampled) -> dict[str, list[Column]]:
    """Its columns of dates by what their names say of them, each list with the fullest first."""
    of_person = {*table.named("birth_date"), *table.named("death_date")}
    found: dict[str, list[Column]] = {kind: [] for kind in (*wordings()["dates"], "plain")}
    for column in sorted(table.columns, key=lambda each: 2 * each.filled < table.rows):
        if column.is_date and column not in of_person:
            kinds = (kind for kind, pattern in wordings()["dates"].items() if re.search(pattern, column.key))
            found[next(kinds, "plain")].append(column)
    return found


def main_date(table: Sampled) -> Column | None:
    found = dates_in(table)
    booked = [each for each in found["clerical"] if table.suggests == "encounters" and "schedul" in each.key]
    return next(iter(found["start"] + found["taken"] + found["plain"] + booked), None)


class Reading:
    def __init__(self, table: Sampled, relations: Relations) -> None:
        self.table, self.relations = table, relations
        self.joins: dict[str, Reference] = {}
        self.read: set[Column] = set()
        self.derived: dict[str, str] = {}

    def alias(self, reference: Reference) -> str:
        alias = next((name for name, each in self.joins.items() if each == reference), None)
        taken = {*self.joins, *(each.name for each in self.table.columns)}
        names = (reference.theirs.table.name + "_row" * count for count in range(len(taken) + 1))
        self.joins[alias := alias or next(name for name in names if name not in taken)] = reference
        self.read |= set(reference)
        return alias

    def use(self, column: Column, through: Reference | None = None) -> str:
        """For a field."""
        self.read.add(column)
        if through:
            return f"{self.alias(through)}.{column.name}"
        return column.header if re.fullmatch(r"[^\W_][^.{}]*", column.header) and not column.own_name else column.name

    def sql(self, column: Column, through: Reference | None = None) -> str:
        self.read.add(column)
        return (f"{_in_sql(self.alias(through))}." if through else "") + _in_sql(column.name)

    def is_yes(self, column: Column) -> str:
        return f"lower({self.sql(column)}) in ('1', '1.0', 'y', 'yes', 't', 'true')"

    def is_no(self, column: Column) -> str:
        return f"lower({self.sql(column)}) in ('0', '0.0', 'n', 'no', 'f', 'false')"

    def is_among(self, column: Column, values: Iterable[str]) -> str:
        return f"{self.sql(column)} in ({', '.join(map(literal, sorted(values)))})"

    def worded(self, column: Column) -> str:
        """A column, or its meaning where a dictionary has one."""
        dictionary = self.relations.dictionary(column) if re.search("(id|cd|code)$", column.key) else None
        wording = wording_in(dictionary.theirs) if dictionary else None
        return self.use(wording, dictionary) if wording else self.use(column)

    def timed(self, day: Column) -> str | Block:
        times = [each for each in self.table.columns if each.holds("time")]
        own = [each for each in times if each.key in ("time", day.key.replace("date", "time"))]
        return {"column": self.use(day), "time": self.use(own[0])} if own else self.use(day)
