"""A dataset that is too large for the regulator's tools, again in parts: by category, and then between subjects."""

from dataclasses import dataclass, replace
from typing import NamedTuple

from rwd2cdisc.database import Connection, literal
from rwd2cdisc.datasets.tables import Table
from rwd2cdisc.export.xpt import columns_of
from rwd2cdisc.export.xpt_format import LINE

FOLDER = "split"


class Part(NamedTuple):
    table: Table
    category: str
    first_subject: str
    last_subject: str


@dataclass
class _Span:
    category: str
    first: str
    last: str
    rows: list[int]


def _capacity(table: Table, limit: float) -> int:
    """In rows. A header has nine lines and 140 bytes for each variable, and two lines may be padding."""
    columns = columns_of(table)
    return int(limit - 11 * LINE - 140 * len(columns)) // sum(each.width for each in columns)


def _spans(db: Connection, relations: list[str], capacities: list[int]) -> list[_Span]:
    """A subject's rows of one category stay together, even if they alone pass the limit."""
    counted = " union all ".join(
        f"select {n} as member, _category, usubjid from {each}" for n, each in enumerate(relations)
    )
    counts = ", ".join(f"count(*) filter (member = {n})" for n in range(len(relations)))
    units, spans = (
        db.execute(f"select _category, usubjid, {counts} from ({counted}) group by all order by 1, 2"),
        list[_Span](),
    )
    while batch := units.fetchmany(100_000):
        for category, subject, *rows in batch:
            grown = [sum(pair) for pair in zip(spans[-1].rows, rows, strict=True)] if spans else rows
            if spans and spans[-1].category == category and all(map(int.__le__, grown, capacities)):
                spans[-1].last, spans[-1].rows = subject, grown
            else:
                spans.append(_Span(category, subject, subject, rows))
    return spans


def _parts_of(db: Connection, family: list[Table], limit: float) -> list[Part]:
    parent, *qualifiers = family
    category = (
        f"coalesce({parent.name}CAT, '')"
        if parent.name in ("LB", "LC") and parent.dataset.has(f"{parent.name}CAT")
        else "''"
    )
    categories = f"(select usubjid, coalesce(seq, 0) as _row, {category} as _category from {parent.dataset.relation})"
    relations = [
        f"(select *, {category} as _category from {parent.dataset.relation})",
        *(
            f"(from (select *, coalesce(seq, 0) as _row from {each.dataset.relation}) inner join "
            f"{categories} using (usubjid, _row))"
            for each in qualifiers
        ),
    ]
    parts = []
    for number, span in enumerate(_spans(db, relations, [_capacity(each, limit) for each in family]), 1):
        within = (
            f"_category = {literal(span.category)} and usubjid between {literal(span.first)} and {literal(span.last)}"
        )
        for table, relation, rows in zip(family, relations, span.rows, strict=True):
            dataset = replace(table.dataset, name=f"{table.name}{number}", relation=f"(from {relation} where {within})")
            parts += (
                [Part(replace(table, dataset=dataset, rows=rows, buckets=()), span.category, span.first, span.last)]
                if rows
                else []
            )
    return parts


def split_tables(db: Connection, tables: list[Table], limit: float) -> list[Part]:
    """A dataset and its SUPP-- are split alike if either is larger than the limit, in bytes."""
    owners = (each for each in tables if each.dataset.has_subjects and not each.parent)
    families = ([owner, *(each for each in tables if each.parent == owner.name)] for owner in owners)
    large = (family for family in families if any(each.rows > _capacity(each, limit) for each in family))
    return [part for family in large for part in _parts_of(db, family, limit)]
