"""transformation_log.parquet: the rows' own steps, the deletions, people's entries, and the steps that rows share.

The last are most of a large log. Each row comes with the numbers of its steps, and the steps are put beside it here,
because a join would not keep a row's steps together.
"""

from functools import partial
from pathlib import Path

import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.parquet as pq

from rwd2cdisc.audit.parts import Writer, in_parts, record_ranges, write_query
from rwd2cdisc.database import Connection, literal, named_queries, scalar
from rwd2cdisc.datasets.buckets import Bucket, buckets_for
from rwd2cdisc.datasets.order import order_by
from rwd2cdisc.datasets.tables import Table
from rwd2cdisc.overlap import Task, carry_out, side_by_side

_QUERIES = named_queries(__file__, "log")
_OWN_ORDER = "dataset, usubjid, seq, variable, step, hash(record_id, rule, old_value, new_value)"
_ROWS = 16_384
_SOUGHT = ["dataset", "usubjid", "seq", "rule"]
_FEW_VALUES = ("action", "rule", "dataset", "usubjid", "variable", "origin", "rationale")


def _encoded(rows: pa.Table) -> pa.Table:
    """Parquet takes a column that is already numbered far quicker."""
    names = rows.column_names
    return pa.table([rows[name].dictionary_encode() if name in _FEW_VALUES else rows[name] for name in names], names)


def _with_steps(batch: pa.RecordBatch, steps: pa.Table, names: list[str]) -> pa.Table:
    rows = _encoded(pa.table(batch.drop_columns("numbers"))).take(pc.list_parent_indices(batch["numbers"]))
    theirs = steps.take(pc.list_flatten(batch["numbers"]))
    columns = {name: (rows if name in rows.column_names else theirs)[name] for name in names}
    for name, own in {"old_value": "was", "new_value": "value"}.items():
        columns[name] = pc.if_else(theirs["takes_number"], rows[own], theirs[name])
    return pa.table(columns)


def _write_shared_steps(dataset: str, bucket: Bucket, db: Connection, path: Path) -> None:
    named, rows = literal(dataset), bucket.of("intermediate.int_rows")
    schema = _encoded(db.sql(f"from ({_QUERIES['own']}) limit 0").to_arrow_table()).schema
    steps = _encoded(db.sql(_QUERIES["steps"].format(dataset=named)).to_arrow_table().combine_chunks())
    order = order_by(db, f"{rows} where dataset = {named}", "usubjid, seq")
    batches = db.sql(_QUERIES["rows"].format(dataset=named, rows=rows, order=order)).to_arrow_reader(_ROWS)
    options = {"compression": "zstd", "compression_level": 1, "write_statistics": _SOUGHT, "store_schema": False}
    repeating = [name for name in schema.names if name != "record_id"]
    with path.open("wb") as file, pq.ParquetWriter(file, schema, use_dictionary=repeating, **options) as log:
        for entries in filter(len, (_with_steps(batch, steps, schema.names) for batch in batches)):
            log.write_table(entries)


def log_file(db: Connection, tables: list[Table], path: Path) -> Task:
    own = buckets_for(db, scalar(db, "select count(*) from audit.audit_own_steps"))
    queries = [f"from ({_QUERIES['own']}) where {each.condition} order by {_OWN_ORDER}" for each in own]
    queries += [_QUERIES["deletions"].format(within=within) for within in record_ranges(db)]
    queries += [_QUERIES["entries"]] if scalar(db, "select exists (from audit.audit_entries)") else []
    writers: list[Writer] = [partial(write_query, sql) for sql in queries]
    with_steps = {name for (name,) in db.execute("select distinct dataset from audit.audit_shared_steps").fetchall()}
    for table in (each for each in tables if each.name in with_steps):
        writers += [partial(_write_shared_steps, table.name, bucket) for bucket in buckets_for(db, table.rows)]
    return in_parts(path, writers)


def write_log(db: Connection, tables: list[Table], path: Path) -> None:
    carry_out(db, side_by_side, [log_file(db, tables, path)])
