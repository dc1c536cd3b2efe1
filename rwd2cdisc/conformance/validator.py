"""The checks of validator.yaml, which follow the FDA's validator rules, on the SDTM datasets."""

import re
from collections.abc import Iterator, Sequence
from functools import cache, partial
from itertools import chain
from pathlib import Path
from textwrap import shorten

import yaml
from pydantic import BaseModel, Field

from rwd2cdisc.database import Connection, Row, insert
from rwd2cdisc.datasets.metadata import Dataset
from rwd2cdisc.datasets.tables import Table
from rwd2cdisc.overlap import at_once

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


def _in_rows(db: Connection, table: Table, own: list[Check]) -> Iterator[tuple[Check, int, str | None]]:
    """In one pass, by the rows' test or term, which tells where a fault lies."""
    dataset = table.dataset
    topics = [f"{table.name}{each}" for each in ("TESTCD", "TERM", "TRT", "PARMCD")] + ["QNAM"]
    topic = next(filter(dataset.has, topics), "null")
    counts = [_for_dataset(each.count or f"sum(_rows) filter ({each.where})", dataset) for each in own]
    read = {word for sql in (topic, *counts) for word in _WORD.findall(sql) if dataset.has(word)}
    relation = table.holding(*read, *(["USUBJID"] if "dm." in "".join(counts) else []))
    if "dm." in "".join(counts):
        relation += f" left join (select usubjid, {', '.join(_OF_DM)} from sdtm.dm) as dm using (usubjid)"
    rows = db.execute(
        f"select {topic}::varchar as topic, {', '.join(counts)} from {relation} group by topic"
    ).fetchall()
    for place, check in enumerate(own, 1):
        found = sorted(((row[place], row[0]) for row in rows if row[place]), key=lambda it: (-it[0], it[1] or ""))
        commonest = "; ".join(f"{shorten(name, 90, placeholder='…')} ({count:,})" for count, name in found[:3] if name)
        yield check, sum(count for count, _ in found), commonest or None


def _of_table(db: Connection, table: Table, names: set[str], chosen: Sequence[Check]) -> Iterator[Row]:
    own = [each for each in chosen if each.applies_to(table.dataset)]

    def has(variable: str) -> bool:
        return table.dataset.has(variable.replace("--", table.name))

    of_rows = [each for each in own if each.where or each.count]
    found = list(_in_rows(db, table, of_rows)) if of_rows else []
    found += [(it, table.rows * (not has(it.lacks)), None) for it in own if it.lacks and has(it.needs or "STUDYID")]
    found += [(each, int(each.absent not in names), None) for each in own if each.absent]
    for check, records, commonest in found:
        yield {
            "rule": check.rule,
            "dataset": check.absent or table.name,
            "records": int(records),
            "rows": None if check.absent else table.rows,
            "commonest": commonest,
            "message": f"{check.says['en']} (FDA {', '.join(check.ids.split())}). {check.why['en']}",
        }


def check_validator_rules(db: Connection, tables: list[Table], chosen: Sequence[Check] | None = None) -> None:
    """Fills audit.validator with a row for each check and dataset."""
    db.execute("delete from audit.validator")
    tabulated = [each for each in tables if not each.dataset.is_analysis]
    names = {each.name for each in tabulated}
    chosen = chosen or list(checks().values())

    def check(table: Table, own: Connection) -> list[Row]:
        own.execute(f"create temporary {_IS_BEFORE}")
        return list(_of_table(own, table, names, chosen))

    insert(db, "audit.validator", chain.from_iterable(at_once(db, [partial(check, each) for each in tabulated])))
