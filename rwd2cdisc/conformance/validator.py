"""The checks of validator.yaml, which follow the FDA's validator rules, on the SDTM datasets."""

import re
from collections import Counter
from collections.abc import Sequence
from functools import cache, partial
from itertools import chain
from pathlib import Path
from textwrap import shorten

import yaml
from pydantic import BaseModel, Field

from rwd2cdisc.database import Connection, Row, insert
from rwd2cdisc.datasets.metadata import Dataset
from rwd2cdisc.datasets.tables import Table
from rwd2cdisc.overlap import Task, carry_out, in_turn

Faults = Counter[tuple[str, str | None]]
"""By rule and topic."""
_OF_DM = ("RFSTDTC", "RFXSTDTC", "RFXENDTC", "RFPENDTC", "DTHDTC", "DTHFL")
_WORD = re.compile(r"'[^']*'|(?:--)?\b[A-Z]{3,}\b")
_IS_BEFORE = "macro is_before(a, b) as if(a < b, left(a, length(b)) < left(b, length(a)), false)"


class Check(BaseModel):
    ids: str
    scope: str = Field(alias="in")
    not_in: str = ""
    where: str | None = None
    count: str | None = None
    lacks: str | None = None
    needs: str | None = None
    absent: str | None = None
    says: dict[str, str]
    why: dict[str, str]

    @property
    def rule(self) -> str:
        return self.ids.split()[0]

    def applies_to(self, dataset: Dataset) -> bool:
        kind = dataset.kind.removesuffix(" ABOUT")
        is_named = bool({kind, dataset.name} & set(self.scope.split())) and dataset.name != self.not_in
        # LC repeats the rows of LB.
        return is_named and dataset.name not in ("LC", "RELREC")


@cache
def checks() -> dict[str, Check]:
    stated = yaml.load(Path(__file__).with_name("validator.yaml").read_bytes(), yaml.CSafeLoader)
    return {each.rule: each for each in map(Check.model_validate, stated)}


def _for_dataset(sql: str, dataset: Dataset) -> str:
    def named(word: re.Match[str]) -> str:
        name = word[0].replace("--", dataset.name)
        if word[0].startswith("'"):
            return word[0]
        return name if dataset.has(name) else f"dm.{name}" if name in _OF_DM else "null"

    return _WORD.sub(named, sql)


def _topic(table: Table) -> str:
    """The rows' test or term, which tells where a fault lies."""
    topics = [f"{table.name}{each}" for each in ("TESTCD", "TERM", "TRT", "PARMCD")] + ["QNAM"]
    return next(filter(table.dataset.has, topics), "null")


def _aggregate(table: Table, check: Check) -> str:
    return _for_dataset(check.count or f"sum(_rows) filter ({check.where})", table.dataset)


def _reads(table: Table, check: Check) -> set[str]:
    sql = f"{_topic(table)} {_aggregate(table, check)}"
    return set(filter(table.dataset.has, _WORD.findall(sql))) | ({"USUBJID"} if "dm." in sql else set())


def _in_rows(table: Table, own: list[Check], db: Connection) -> Faults:
    """In one pass."""
    counts = [_aggregate(table, each) for each in own]
    relation = table.holding(*(name for each in own for name in _reads(table, each)))
    if "dm." in "".join(counts):
        relation += f" left join (select usubjid, {', '.join(_OF_DM)} from sdtm.dm) as dm using (usubjid)"
    db.execute(f"create or replace temporary {_IS_BEFORE}")
    query = f"select {_topic(table)}::varchar as topic, {', '.join(counts)} from {relation} group by topic"
    rows = db.execute(query).fetchall()
    return Faults({(it.rule, row[0]): row[place] for row in rows for place, it in enumerate(own, 1) if row[place]})


def _findings(table: Table, own: list[Check], names: set[str], results: list[Faults]) -> list[Row]:
    faults = sum(results, Faults())

    def has(variable: str) -> bool:
        return table.dataset.has(variable.replace("--", table.name))

    def in_rows(check: Check) -> tuple[Check, int, str | None]:
        counts = ((count, topic) for (rule, topic), count in faults.items() if rule == check.rule)
        found = sorted(counts, key=lambda it: (-it[0], it[1] or ""))
        commonest = "; ".join(f"{shorten(name, 90, placeholder='…')} ({count:,})" for count, name in found[:3] if name)
        return check, sum(count for count, _ in found), commonest or None

    found = [in_rows(each) for each in own if each.where or each.count]
    found += [(it, table.rows * (not has(it.lacks)), None) for it in own if it.lacks and has(it.needs or "STUDYID")]
    found += [(each, int(each.absent not in names), None) for each in own if each.absent]
    return [
        {
            "rule": check.rule,
            "dataset": check.absent or table.name,
            "records": int(records),
            "rows": None if check.absent else table.rows,
            "commonest": commonest,
            "message": f"{check.says['en']} (FDA {', '.join(check.ids.split())}). {check.why['en']}",
        }
        for check, records, commonest in found
    ]


def _table_task(table: Table, names: set[str], chosen: Sequence[Check]) -> Task:
    def is_of_whole(check: Check) -> bool:
        """A count that takes no account of subjects cannot be added up over buckets."""
        is_not_added = check.count is not None and "USUBJID" not in check.count
        return bool(table.census.relation) and (is_not_added or _reads(table, check) <= table.census.columns)

    own = [each for each in chosen if each.applies_to(table.dataset)]
    of_rows = [each for each in own if each.where or each.count]
    groups = [(table, [each for each in of_rows if is_of_whole(each)])]
    groups += [(part, [each for each in of_rows if not is_of_whole(each)]) for _, part in table.by_bucket()]
    jobs = [partial(_in_rows, part, group) for part, group in groups if group]
    return Task(jobs, partial(_findings, table, own, names))


def validator_tasks(tables: list[Table], chosen: Sequence[Check] | None = None) -> list[Task]:
    """Each gives the rows of audit.validator for one dataset."""
    tabulated = [each for each in tables if not each.dataset.is_analysis]
    names = {each.name for each in tabulated}
    return [_table_task(each, names, chosen or list(checks().values())) for each in tabulated]


def check_validator_rules(db: Connection, tables: list[Table], chosen: Sequence[Check] | None = None) -> None:
    """Fills audit.validator with a row for each check and dataset."""
    db.execute("delete from audit.validator")
    insert(db, "audit.validator", chain.from_iterable(carry_out(db, in_turn, validator_tasks(tables, chosen))))
