"""transformation_log.parquet: the rows' own steps, the deletions, and the steps that the rows of one wording share.

The last are most of a large log. Each row comes with the numbers of its steps, and the steps are put beside it here,
because a join would not keep a row's steps together.
"""

from collections.abc import Iterator
from pathlib import Path

import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.parquet as pq

from rwd2cdisc.database import Connection, literal, named_queries
from rwd2cdisc.datasets.order import order_by
from rwd2cdisc.datasets.tables import Table
from rwd2cdisc.overlap import consume_beside

_QUERIES = named_queries(__file__, "log")
_ENTRIES = 65_536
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


def _entries(db: Connection, tables: list[Table]) -> Iterator[pa.Table]:
    """The first is empty."""
    own = db.sql(_QUERIES["own"]).to_arrow_reader(_ENTRIES)
    yield (empty := _encoded(own.schema.empty_table()))
    yield from (_encoded(pa.table(batch)) for batch in own)
    for batch in db.sql(_QUERIES["deletions"]).to_arrow_reader(_ENTRIES):
        yield pa.concat_tables([empty, _encoded(pa.table(batch))], promote_options="default")
    steps = _encoded(db.sql(_QUERIES["steps"]).to_arrow_table().combine_chunks())
    for table in (each for each in tables if each.dataset.has_subjects and not each.parent):
        order = order_by(db, f"intermediate.int_rows where dataset = {literal(table.name)}", "usubjid, seq")
        sql = _QUERIES["rows"].format(dataset=literal(table.name), order=order)
        yield from (_with_steps(batch, steps, empty.column_names) for batch in db.sql(sql).to_arrow_reader(_ROWS))


def write_log(db: Connection, tables: list[Table], path: Path) -> None:
    schema = next(entries := _entries(db, tables)).schema
    options = {"compression": "zstd", "compression_level": 1, "write_statistics": _SOUGHT, "store_schema": False}
    repeating = [name for name in schema.names if name != "record_id"]
    with path.open("wb") as file, pq.ParquetWriter(file, schema, use_dictionary=repeating, **options) as log:
        consume_beside(filter(len, entries), log.write_table)
