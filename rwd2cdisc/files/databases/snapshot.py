"""A database's tables as Parquet files whose bytes depend on their rows alone."""

import json
import re
import shutil
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import pyarrow as pa
import pyarrow.parquet as pq

from rwd2cdisc.database import Connection, connect, literal, scalar
from rwd2cdisc.errors import InputError
from rwd2cdisc.files.databases.engines import Stored, Unreadable
from rwd2cdisc.files.sheet import ColumnType, Sheet, checked_header, plain_name
from rwd2cdisc.files.source_files import SourceFile
from rwd2cdisc.paths import as_pattern

SUFFIX = ".db-table"
_BATCH = 100_000
_TYPES: dict[ColumnType, str] = {"decimal": "decimal|numeric", "instant": "timestamp with time zone"}


def _locator(db: Connection, table: Stored, rows: str) -> str:
    """By the primary key; without one by the first column if that is unique, or else by the place in sorted order."""
    is_unique = not table.key and scalar(db, f"select count(distinct c0) = count(*) from {rows}")
    key = [f"{literal(name + '=')} || c{table.columns.index(name)}" for name in table.key or table.columns[:is_unique]]
    order = ", ".join(f"c{index}" for index in range(len(table.columns)))
    return f"concat_ws(', ', {', '.join(key)})" if key else f"'row ' || row_number() over (order by {order})"


def _metadata(table: Stored, fault: str | None = None) -> dict[str, str]:
    types = [
        (at, kind) for at, name in enumerate(table.types) for kind in _TYPES if re.match(_TYPES[kind], name.lower())
    ]
    traits = {"types": types, "is_untyped": table.is_untyped, "fault": fault}
    return {"table": json.dumps([table.name, table.columns]), "traits": json.dumps(traits)}


def _write(table: Stored, path: Path) -> None:
    try:
        _write_rows(table, path)
    except Unreadable as error:
        path.with_suffix(".unsorted").unlink()
        pq.write_table(pa.schema([("locator", pa.string())], _metadata(table, str(error))).empty_table(), path)


def _write_rows(table: Stored, path: Path) -> None:
    names = [f"c{index}" for index in range(len(checked_header(table.columns, table.name)))]
    schema, unsorted = pa.schema([(name, pa.string()) for name in names]), path.with_suffix(".unsorted")
    with pq.ParquetWriter(unsorted, schema) as writer:
        for batch in table.batches:
            writer.write_table(pa.Table.from_arrays(batch.columns, names).cast(schema))
    with connect(path.with_suffix(".sorting")) as db:
        rows = f"read_parquet({literal(as_pattern(unsorted))}, hive_partitioning = false)"
        found = db.sql(f"select *, {_locator(db, table, rows)} as locator from {rows} order by all")
        batches: Any = found.to_arrow_reader(_BATCH)
        described = batches.schema.with_metadata(_metadata(table))
        with pq.ParquetWriter(path, described) as writer:
            for batch in batches:
                writer.write_batch(batch)
    unsorted.unlink()
    path.with_suffix(".sorting").unlink()


def take_snapshot(tables: Iterable[Stored], folder: Path) -> None:
    """The folder is whole or absent."""
    draft = folder.with_name(f".{folder.name}")
    for each in (folder, draft):
        shutil.rmtree(each, ignore_errors=True)
    draft.mkdir(parents=True)
    for number, table in enumerate(tables):
        # Two names may differ in case or punctuation alone.
        (place := draft / f"{number:05}").mkdir()
        _write(table, place / f"{plain_name(table.name.rpartition('.')[2])[:60] or 'table'}{SUFFIX}")
    draft.rename(folder)


def _described(path: Path) -> tuple[str, list[str]]:
    name, columns = json.loads(pq.read_schema(path).metadata[b"table"])
    return name, columns


def snapshot_files(folder: Path) -> list[SourceFile]:
    return [SourceFile(path, _described(path)[0]) for path in sorted(folder.glob(f"*/*{SUFFIX}"))]


def rows_in(file: SourceFile) -> int | None:
    """None for a file that is no database's table."""
    return int(pq.read_metadata(file.path).num_rows) if file.suffix == SUFFIX else None


def open_snapshot(file: SourceFile) -> Sheet:
    traits = json.loads(pq.read_schema(file.path).metadata[b"traits"])
    if traits["fault"]:
        raise InputError(f"{file} cannot be read: {traits['fault']}\nRepair it, or get the right to read it.")

    def load(db: Connection, table: str) -> None:
        db.execute(
            f"create or replace temporary table {table} as "
            "select locator, null::varchar as fault, null::varchar as text, * exclude (locator) "
            f"from read_parquet({literal(as_pattern(file.path))}, hive_partitioning = false)"
        )

    header = checked_header(_described(file.path)[1], file)
    return Sheet(header, load, "sqlite" if traits["is_untyped"] else None, types=dict(traits["types"]))
