"""Checks of data quality, each with what failed of what was checked, by source and year. Nothing is corrected."""

from collections.abc import Iterator
from functools import partial

import pyarrow as pa

from rwd2cdisc.bundle import read_seed
from rwd2cdisc.conformance.results import Outcome
from rwd2cdisc.database import Connection, Row, fetch, insert, literal, named_queries, quote, read_sql
from rwd2cdisc.datasets.metadata import Dataset
from rwd2cdisc.datasets.tables import Table
from rwd2cdisc.overlap import Task, carry_out, in_turn
from rwd2cdisc.study.model import Study

CATEGORIES = ("conformance", "completeness", "plausibility")
_SETTINGS = """
create or replace temporary table quality_checks ("check" varchar, category varchar);
create or replace temporary table thresholds
("check" varchar, at_most double, source varchar, dataset varchar, variable varchar, each_year boolean)
"""
_TOTALS = """
select category, "check", source, sum(failed)::bigint as failed, sum(checked)::bigint as checked
from audit.quality
where year is null
group by category, "check", source
order by list_position(?, "check"), source
"""


def _count_filling(db: Connection, dataset: Dataset) -> None:
    name = dataset.name
    names = [
        each.name
        for each in dataset.variables
        if each.role != "Identifier" and not (each.empty or each.day_of or each.name.endswith("FL"))
    ]
    if name == "DM":
        sources, year = "(select usubjid, source from intermediate.int_subjects) using (usubjid)", "null"
    else:
        wordings = f"select distinct wording_key, source from worded_rows where dataset = '{name}'"
        sources = f"({wordings}) using (wording_key)"
        dates = ", ".join(filter(dataset.has, (f"{name}STDTC", f"{name}DTC")))
        year = f"left(coalesce({dates or 'null'}), 4)"
    empty = ", ".join(f"count(*) - count({quote(each)})" for each in names)
    db.execute(
        "insert into quality_counts "
        f"select source, year, 'filled', {literal(name)}, unnest(?), unnest(empty), rows from "
        f"(select source, {year} as year, count(*) as rows, [{empty}] as empty "
        f"from {dataset.relation} inner join {sources} group by source, year)",
        [names],
    )


def _measure(tables: list[Table], thresholds: list[Row], db: Connection) -> dict[str, pa.Table]:
    queries = named_queries(__file__, "quality")
    db.execute(f"{queries['start']}; {_SETTINGS}")
    insert(db, "code_limits", ({key: value or None for key, value in row.items()} for row in read_seed("code_limits")))
    insert(
        db, "quality_checks", ({"check": it["check"], "category": it["category"]} for it in read_seed("quality_checks"))
    )
    insert(db, "thresholds", thresholds)
    for name in ("of_records", "of_subjects", "of_wordings", "of_dates", "of_codes"):
        db.execute(queries[name])
    db.execute(read_sql(__file__, "monthly_rates"))
    worded = {name for (name,) in db.execute("select distinct dataset from worded_rows").fetchall()}
    for table in (each for each in tables if each.name in worded or each.name == "DM"):
        _count_filling(db, table.dataset)
    results = {"quality": queries["total"], "monthly_rates": "from monthly_rates"}
    return {name: db.sql(sql).to_arrow_table() for name, sql in results.items()}


def _store(db: Connection, results: list[dict[str, pa.Table]]) -> None:
    for name, rows in results[0].items():
        db.register("measured", rows)
        db.execute(f"create or replace table audit.{name} as from measured")
        db.unregister("measured")


def quality_task(db: Connection, tables: list[Table], study: Study) -> Task:
    """Fills audit.quality and audit.monthly_rates."""
    thresholds = [each.model_dump() for each in study.quality.thresholds]
    return Task([partial(_measure, tables, thresholds)], partial(_store, db))


def measure_quality(db: Connection, tables: list[Table], study: Study) -> None:
    carry_out(db, in_turn, [quality_task(db, tables, study)])


def past_thresholds(db: Connection, study: Study) -> Iterator[Outcome]:
    known = fetch(db, 'select distinct "check", source, dataset, upper(variable) as variable from audit.quality')
    for number, threshold in enumerate(study.quality.thresholds, 1):
        wanted = {"check": threshold.check, "source": threshold.source}
        wanted |= {name: (getattr(threshold, name) or "").upper() for name in ("dataset", "variable")}
        # A misspelt name would otherwise pass for ever. So would a variable that has become empty, and is left out.
        if not any(all(row[name] == value for name, value in wanted.items() if value) for row in known):
            yield Outcome(
                "QUALITY_THRESHOLD", wanted["dataset"] or None, None, 1, f"Threshold {number} finds nothing to check"
            )
    for row in fetch(db, "from audit.quality where failed > threshold * checked order by all"):
        place = " ".join(filter(None, (row["check"], "in", row["source"], row["year"])))
        detail = f"{place}: {row['failed']:,} of {row['checked']:,}, past {row['threshold']:.1%}"
        yield Outcome("QUALITY_THRESHOLD", row["dataset"], row["variable"], row["failed"], detail)


def quality_totals(db: Connection) -> list[Row]:
    """Of each check and source, over all years and datasets, with the words of its seed."""
    stated = {row["check"]: row for row in read_seed("quality_checks")}
    return [stated[row["check"]] | row for row in fetch(db, _TOTALS, [list(stated)])]
