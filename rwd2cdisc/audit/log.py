"""transformation_log.parquet. The steps that the rows of one result share follow all others.

They are most of a large log. Only their rows are sorted, each with the numbers of its steps, and the steps are put
beside them here, because a join would not keep the order.
"""

from collections.abc import Iterator
from pathlib import Path

import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.parquet as pq

from rwd2cdisc.database import Connection, literal, named_queries
from rwd2cdisc.export.tables import Table

_QUERIES = named_queries(__file__, "log")
_ENTRIES = 65_536
_ROWS = 16_384
_SOUGHT = ["dataset", "usubjid", "seq", "rule"]


def _shared_entries(db: Connection, tables: list[Table], schema: pa.Schema) -> Iterator[pa.Table]:
    steps = db.sql(_QUERIES["steps"]).to_arrow_table().combine_chunks()
    for table in (each for each in tables if each.dataset.has(f"{each.name}TESTCD") and each.dataset.has("USUBJID")):
        sql = _QUERIES["rows"].format(dataset=literal(table.name), relation=table.dataset.relation)
        for rows in filter(len, db.sql(sql).to_arrow_reader(_ROWS)):
            theirs = steps.take(pc.list_flatten(rows["numbers"]))
            own = rows.drop_columns("numbers").take(pc.list_parent_indices(rows["numbers"]))
            yield pa.table(
                [(own if name in own.schema.names else theirs)[name] for name in schema.names], schema=schema
            )


def write_log(db: Connection, tables: list[Table], path: Path) -> None:
    own = db.sql(_QUERIES["own"]).to_arrow_reader(_ENTRIES)
    with (
        path.open("wb") as file,
        pq.ParquetWriter(file, own.schema, compression="zstd", compression_level=1, write_statistics=_SOUGHT) as log,
    ):
        for batch in own:
            log.write_batch(batch)
        for entries in _shared_entries(db, tables, own.schema):
            log.write_table(entries)
