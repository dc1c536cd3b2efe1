"""Access to DuckDB."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import duckdb
import pyarrow as pa

Connection = duckdb.DuckDBPyConnection
Row = dict[str, Any]


DEFAULT_MEMORY = "3GB"


@dataclass
class Limits:
    """What DuckDB may use in this process. Past its memory it spills to disk, beside the database."""

    memory: str | None = DEFAULT_MEMORY
    threads: int | None = None


limits = Limits()


def connect(path: Path | None = None, read_only: bool = False) -> Connection:
    """A connection that downloads nothing and does not depend on the host's time zone."""
    db = duckdb.connect(path or ":memory:", read_only, config={"autoinstall_known_extensions": False})
    # That optimizer holds a wide relation in memory to save reading its few needed columns twice.
    db.execute("set TimeZone = 'UTC'; set enable_progress_bar = false; set disabled_optimizers = 'common_subplan'")
    # A checkpoint takes one core, and holds up every other query.
    db.execute("set preserve_insertion_order = true; set checkpoint_threshold = '1GB'")
    # One query's memory serves the next, and a local file is in the system's cache already.
    db.execute("set allocator_flush_threshold = '1TB'; set allocator_bulk_deallocation_flush_threshold = '1TB'")
    db.execute("set enable_external_file_cache = false")
    db.execute(f"set memory_limit = {literal(limits.memory)}" if limits.memory else "reset memory_limit")
    if limits.threads:
        db.execute(f"set threads = {limits.threads}")
    if path:
        attach_shards(db, path)
    return db


def attach_shards(db: Connection, warehouse: Path) -> None:
    """Those beside a warehouse, which its views read, and likewise the shares of the models by record."""
    for shard in warehouse.parent.glob(f"shard_*/.work/{warehouse.name}"):
        db.execute(f"attach if not exists {literal(str(shard))} as {quote(shard.parents[1].name)} (read_only)")
    for share in shares_folder(warehouse).glob("*.duckdb"):
        db.execute(f"attach if not exists {literal(str(share))} as {quote(share.stem)} (read_only)")


def shares_folder(warehouse: Path) -> Path:
    return warehouse.parent / "shares"


@contextmanager
def lent_out(db: Connection, warehouse: Path) -> Iterator[None]:
    """Lets other processes read the warehouse meanwhile. DuckDB allows no reader beside a writer."""
    name = scalar(db, "select current_database()")
    # With its own gone, DuckDB gives new connections any database that is left, which must not be a shard.
    attached = db.execute("select database_name from duckdb_databases() where not internal").fetchall()
    db.execute("attach ':memory:' as meanwhile; use meanwhile")
    for (each,) in attached:
        db.execute(f"detach {quote(each)}")
    try:
        yield
    finally:
        db.execute(f"attach {literal(str(warehouse))} as {quote(name)}; use {quote(name)}; detach meanwhile")
        attach_shards(db, warehouse)


@contextmanager
def transaction(db: Connection) -> Iterator[None]:
    """Many small changes as one, which goes to the disk once."""
    db.begin()
    try:
        yield
    except BaseException:
        db.rollback()
        raise
    db.commit()


def quote(name: str) -> str:
    """Any text as a SQL identifier."""
    return '"' + name.replace('"', '""') + '"'


def literal(text: str) -> str:
    """Any text as a SQL string, for the places that take no parameter."""
    return "'" + text.replace("'", "''") + "'"


def read_sql(beside: str, name: str) -> str:
    """The statements of NAME.sql in the folder of the module whose `__file__` is given."""
    return Path(beside).with_name(f"{name}.sql").read_text(encoding="utf-8")


def named_queries(beside: str, name: str) -> dict[str, str]:
    """The statements of a file in which a line such as `-- name: totals` goes before each."""
    return split_queries(read_sql(beside, name))


def split_queries(text: str) -> dict[str, str]:
    _, *parts = re.split(r"^-- name: (\w+)$", text, flags=re.MULTILINE)
    return dict(zip(parts[::2], parts[1::2], strict=True))


def fetch(db: Connection, sql: str, parameters: Sequence[object] | Mapping[str, object] = ()) -> list[Row]:
    result = db.execute(sql, parameters)
    names = [column[0] for column in result.description]
    return [dict(zip(names, row, strict=True)) for row in result.fetchall()]


def scalar(db: Connection, sql: str, parameters: Sequence[object] = ()) -> Any:
    return db.execute(sql, parameters).fetchall()[0][0]


def insert(db: Connection, table: str, rows: Iterable[Mapping[str, object]]) -> None:
    """Append rows to a table by column name. Every row has the keys of the first."""
    if batch := list(rows):
        db.register("new_rows", pa.Table.from_pylist(batch))
        db.execute(f"insert into {table} by name from new_rows")
        db.unregister("new_rows")
