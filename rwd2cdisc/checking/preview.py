"""A few records of each table beside the SDTM rows that they become. The product's own models make those rows."""

from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass, field

from rwd2cdisc.checking.models import Builder
from rwd2cdisc.database import Connection, Row, fetch, named_queries
from rwd2cdisc.datasets.catalog import standard_datasets
from rwd2cdisc.datasets.metadata import Dataset
from rwd2cdisc.pipeline.own_datasets import create_domain

ROWS_SHOWN = 3
MODELS = ("int_rows", "audit_part_verdicts", "int_doubts", "dm", "stg_rules")
"""What preview.sql reads."""
_PLUMBING = ("STUDYID", "DOMAIN", "USUBJID", "SUBJID", "EPOCH", "ARMNRS")


@dataclass
class Shown:
    """A source record, and what becomes of it."""

    record: Row
    rows: list[tuple[str, dict[str, object]]] = field(default_factory=list)
    """Each with its dataset."""
    verdicts: list[Row] = field(default_factory=list)
    doubts: list[Row] = field(default_factory=list)


def _values(db: Connection, dataset: Dataset, usubjid: str, seq: int | None) -> dict[str, object]:
    (row,) = fetch(db, f"from {dataset.relation} where usubjid = ? and seq is not distinct from ?", [usubjid, seq])
    names = (each.name for each in dataset.variables if each.name not in (*_PLUMBING, f"{dataset.name}SEQ"))
    return {name: row[name.lower()] for name in names if row.get(name.lower()) not in (None, "")}


def preview(db: Connection, builder: Builder, cut_sources: Collection[str]) -> list[Shown]:
    """Of the records in `raw`. Only the beginning of each of the `cut_sources` is there."""
    queries = named_queries(__file__, "preview")
    db.execute(queries["choose"], {"rows": ROWS_SHOWN})
    db.execute(queries["narrow"])
    db.execute(queries["vouch"], {"cut": list(cut_sources)})
    builder.build(*MODELS)
    rows = fetch(db, queries["rows"])
    names = {row["dataset"] for row in rows}
    builder.build(*("int_findings" if name[0] in "XYZ" else name.lower() for name in names))
    for name in (each for each in names if each[0] in "XYZ"):
        create_domain(db, name)
    datasets = standard_datasets(db)
    shown = {row["record_id"]: Shown(row) for row in fetch(db, queries["records"])}
    for row in rows:
        values = _values(db, datasets[row["dataset"]], row["usubjid"], row["seq"])
        shown[row["record_id"]].rows.append((row["dataset"], values))
    for row in fetch(db, queries["verdicts"]):
        shown[row["record_id"]].verdicts.append(row)
    for row in fetch(db, queries["doubts"]):
        shown[row["record_id"]].doubts.append(row)
    return list(shown.values())


def unread_fields(db: Connection) -> dict[tuple[str, str], list[str]]:
    """By source and table."""
    return {
        (row["source"], row["kind"]): row["fields"] for row in fetch(db, named_queries(__file__, "preview")["unread"])
    }


def files_left(db: Connection) -> dict[str, list[str]]:
    """By source."""
    left = defaultdict(list)
    for source, file in db.execute(named_queries(__file__, "preview")["files_left"]).fetchall():
        left[source].append(file)
    return left
