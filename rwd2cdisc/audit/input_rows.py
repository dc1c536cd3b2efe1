"""Which of a subject's rows an input reads. docs/architecture.md explains `rows`, `where`, `when` and `unless`."""

import re
from collections.abc import Collection
from fnmatch import fnmatchcase
from functools import cache, partial
from typing import NamedTuple

from rwd2cdisc.audit.run_files import Entry
from rwd2cdisc.audit.trace import Trail
from rwd2cdisc.datasets.inputs import Input


class Cell(NamedTuple):
    dataset: str
    row: Entry
    variable: str

    @property
    def value(self) -> object:
        value = self.row.get(self.variable)
        return value if value is None or isinstance(value, str | int | float) else str(value)

    @property
    def key(self) -> tuple[str, int | None, str]:
        return self.dataset, self.row["_seq"], self.variable


def _meets(clause: str, row: Entry, rules: Collection[str], own: Entry) -> bool:
    """A clause is like `DSTERM = DEATH`, `ASTDTF = D | M` or `PARAMCD = {PARAMCD}`."""
    name, _, wanted = clause.partition(" = ")
    if copied := re.fullmatch(r"\{(\w+)\}", wanted):
        return row.get(name) == own.get(copied[1])
    values = rules if name == "rule" else [str(row.get(name) or "")]
    return any(fnmatchcase(value, pattern) for value in values for pattern in wanted.split(" | "))


def _meets_all(condition: str, row: Entry, rules: Collection[str], own: Entry) -> bool:
    return all(_meets(clause, row, rules, own) for clause in filter(None, condition.split("; ")))


def applies(stated: Input, row: Entry, rules: Collection[str]) -> bool:
    """`rules` are those that changed the value or remarked on its row."""
    is_barred = stated.unless and _meets_all(stated.unless, row, rules, row)
    return not is_barred and _meets_all(stated.when, row, rules, row)


def _is_same_day(first: object, second: object) -> bool:
    """A partial date counts for each of its days."""
    shorter, longer = sorted((str(first)[:10], str(second)[:10]), key=len)
    return longer.startswith(shorter)


class SubjectRows:
    """One subject's part of the audit trail. Each file is read once for each dataset."""

    def __init__(self, trail: Trail, usubjid: str) -> None:
        self.trail, self.usubjid = trail, usubjid
        self.rows = cache(self._rows)
        self.by_row = cache(partial(trail.by_row, usubjid=usubjid, seq=None))

    def _rows(self, dataset: str) -> list[Entry]:
        is_there = dataset in self.trail.datasets
        return self.trail.read(f"rows/{dataset}", "_subject = ?", [self.usubjid]) if is_there else []

    def listed(self, file: str, dataset: str, row: Entry) -> list[Entry]:
        """The row's entries in the lineage, the log or the remarks."""
        return list(self.by_row(file, dataset).get(row["_seq"], ()))

    def _candidates(self, stated: Input, cell: Cell, dataset: str) -> list[Entry]:
        own = cell.row
        if stated.rows.startswith("source "):
            is_named = own.get("SRCDOM") == dataset and (
                stated.rows == "source row" or (dataset, own.get("SRCVAR")) in stated.variables
            )
            return [row for row in self.rows(dataset) if row["_seq"] == own.get("SRCSEQ")] if is_named else []
        if stated.rows == "linked":
            linked = {each["record_id"] for each in self.listed("lineage", cell.dataset, own)}
            return [row for row in self.rows(dataset) if row["_record_id"] in linked]
        if stated.where or stated.rows in ("first", "last"):
            return [row for row in self.rows(dataset) if _meets_all(stated.where, row, (), own)]
        if dataset == cell.dataset:
            return [own]
        is_parent = dataset == own["_parent_dataset"]
        return [row for row in self.rows(dataset) if not is_parent or row["_seq"] == own["_parent_seq"]]

    def cells(self, stated: Input, cell: Cell) -> list[Cell]:
        """The values that an input of the kind `variable` gives to a cell."""
        dataset, found = stated.variables[0][0], []
        for row in self._candidates(stated, cell, dataset):
            found += [Cell(dataset, row, name) for _, name in stated.variables if row.get(name) is not None][:1]
        if stated.rows == "equal":
            return [each for each in found if _is_same_day(each.value, cell.value)][:1]
        if stated.rows in ("first", "last") and found:
            return [(min if stated.rows == "first" else max)(found, key=lambda each: str(each.value))]
        return found
