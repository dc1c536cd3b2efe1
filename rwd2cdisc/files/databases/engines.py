"""The tables of a DuckDB or SQLite file, or of a PostgreSQL schema, as text and as of one instant."""

import os
import re
import sqlite3
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import parse_qsl, urlencode, urlsplit
from urllib.parse import quote as url_quote

import duckdb
import pyarrow as pa

from rwd2cdisc.database import named_queries, quote
from rwd2cdisc.errors import InputError, PassingError
from rwd2cdisc.files.old_copies import copy_words
from rwd2cdisc.files.sheet import shown
from rwd2cdisc.files.typed_files import cell_text

_BATCH = 50_000
# What another try cannot mend: a refused login, a missing database, or a missing right.
_LASTING = re.compile(r"authentication|password|pg_hba|does not exist|permission denied|invalid", re.IGNORECASE)
_OF_ONE_TABLE = re.compile(
    r"permission denied for|has not been populated|division by zero|invalid input|out of range|more than one row"
    r"|does not exist|user mapping not found|could not connect to server \"",
)


class Unreadable(Exception):
    """A view that fails, or a table that is not granted. It stops a run only if the profile needs it."""


class Stored(NamedTuple):
    name: str
    columns: list[str]
    key: list[str]
    batches: Iterator[pa.RecordBatch]
    """They must be read before the next table is asked for. They may raise `Unreadable`."""
    types: Sequence[str] = ()
    """As the database names them."""
    is_untyped: bool = False
    """Of SQLite, which stores a date as text or as a number."""


def engine_of(path: Path) -> str | None:
    if not path.is_file():
        return None
    with path.open("rb") as file:
        head = file.read(16)
    return "SQLite" if head == b"SQLite format 3\0" else "DuckDB" if head[8:12] == b"DUCK" else None


def _as_text(columns: list[str], table: str) -> str:
    return f"select {', '.join(f'{quote(name)}::text' for name in columns)} from {table}"


def _limit(rows: int | None) -> str:
    return f" limit {rows}" if rows else ""


def _first_line(error: Exception) -> str:
    return str(error).partition("\n")[0]


def _duckdb_batches(db: duckdb.DuckDBPyConnection, query: str, is_view: bool) -> Iterator[pa.RecordBatch]:
    try:
        rows: Any = db.sql(query).to_arrow_reader(_BATCH)
        yield from rows
    except (duckdb.Error, pa.ArrowException, OSError) as error:
        if not is_view:
            raise
        raise Unreadable(_first_line(error)) from None


def _duckdb(path: Path, most_rows: int | None) -> Iterator[Stored]:
    # A view could otherwise read any file of this machine.
    # While the file is open no other program can write it, so all its tables are of one instant.
    settings: dict[str, str | bool | int | float | list[str]] = {"enable_external_access": False}
    with duckdb.connect(path, read_only=True, config=settings) as db:
        db.execute("set TimeZone = 'UTC'")
        tables = db.execute(named_queries(__file__, "catalogs")["duckdb"]).fetchall()
        has_one_schema = len({schema for schema, *_ in tables}) == 1
        for schema, name, columns, key, types, is_view in tables:
            is_alone = sum(other[1] == name for other in tables) == 1 and (has_one_schema or not copy_words(schema))
            rows = _duckdb_batches(db, _as_text(columns, f"{quote(schema)}.{quote(name)}{_limit(most_rows)}"), is_view)
            yield Stored(name if is_alone else f"{schema}.{name}", columns, key or [], rows, types)


def _sqlite_batches(
    db: sqlite3.Connection, name: str, is_view: bool, most_rows: int | None
) -> Iterator[pa.RecordBatch]:
    try:
        rows = db.execute(f"select * from {quote(name)}{_limit(most_rows)}")
        while batch := rows.fetchmany(_BATCH):
            texts = (
                [cell.hex() if isinstance(cell, bytes) else cell_text(cell) for cell in column]
                for column in zip(*batch, strict=True)
            )
            yield pa.record_batch([pa.array(each, pa.string()) for each in texts], [it[0] for it in rows.description])
    except sqlite3.OperationalError as error:
        if not is_view or re.search("lock|busy", str(error)):
            raise
        raise Unreadable(_first_line(error)) from None


def _sqlite_columns(db: sqlite3.Connection, name: str, is_view: bool) -> tuple[list[str], list[str]]:
    """All, and those of the key. A view whose table is gone has none."""
    try:
        key = db.execute("select name from pragma_table_info(?) where pk order by pk", [name]).fetchall()
        return [each[0] for each in db.execute(f"select * from {quote(name)} limit 0").description], [
            it for (it,) in key
        ]
    except sqlite3.OperationalError:
        if not is_view:
            raise
        return [], []


def _sqlite(path: Path, most_rows: int | None) -> Iterator[Stored]:
    with closing(sqlite3.connect(f"{path.absolute().as_uri()}?mode=ro", uri=True, isolation_level=None)) as db:
        db.text_factory = lambda text: shown(text.decode("utf-8", "surrogateescape"))
        db.execute("begin")
        for name, is_view in db.execute(named_queries(__file__, "catalogs")["sqlite"]).fetchall():
            columns, key = _sqlite_columns(db, name, is_view)
            yield Stored(name, columns, key, _sqlite_batches(db, name, is_view, most_rows), is_untyped=True)


@contextmanager
def file_tables(path: Path, most_rows: int | None = None) -> Iterator[Iterator[Stored]]:
    engine = engine_of(path)
    try:
        yield (_sqlite if engine == "SQLite" else _duckdb)(path, most_rows)
    except (sqlite3.Error, duckdb.Error) as error:
        cause = _first_line(error)
        if re.search("lock|busy", cause):
            raise PassingError(f"{path} is being written by another program. Run again when that is done.") from None
        raise InputError(f"{path} cannot be read as a {engine} database ({cause}). Get a whole copy.") from None


@contextmanager
def postgresql_tables(
    address: str, password_env: str | None, most_rows: int | None = None
) -> Iterator[Iterator[Stored]]:
    try:
        from adbc_driver_postgresql import dbapi
    except ImportError:
        raise InputError("Reading PostgreSQL needs an extra: pip install 'rwd2cdisc[postgresql]'") from None
    if password_env and password_env not in os.environ:
        raise InputError(f"{address}: the variable {password_env}, which password_env names, is not set. Set it.")
    parts, password = urlsplit(address), os.environ.get(password_env or "PGPASSWORD")
    options = {"connect_timeout": "20", "keepalives_idle": "30", **dict(parse_qsl(parts.query))}
    schema = options.pop("schema", "public")
    options |= {"password": password} if password else {}
    queries = named_queries(__file__, "catalogs")

    def batches(cursor: dbapi.Cursor, query: str) -> Iterator[pa.RecordBatch]:
        cursor.execute("savepoint before_table")
        try:
            cursor.execute(query)
            yield from cursor.fetch_record_batch()
        except (dbapi.Error, pa.ArrowException, OSError) as error:
            if not _OF_ONE_TABLE.search(cause := " ".join(str(error).partition("Query was")[0].split())):
                raise
            cursor.execute("rollback to savepoint before_table")
            raise Unreadable(cause) from None

    def tables(cursor: dbapi.Cursor) -> Iterator[Stored]:
        for statement in queries["postgresql_start"].split(";"):
            cursor.execute(statement)
        cursor.execute(queries["postgresql"], [schema])
        if not (found := cursor.fetchall()):
            raise InputError(f'{address}: the schema "{schema}" has no tables. Name it as in ?schema=cdm.')
        for name, columns, key, types in found:
            query = _as_text(columns, f"{quote(schema)}.{quote(name)}{_limit(most_rows)}")
            yield Stored(name, columns, key or [], batches(cursor, query), types)

    uri = f"postgresql://{parts.netloc}{parts.path}?{urlencode(options, quote_via=url_quote)}"
    try:
        # The driver cannot roll back to a savepoint in a transaction that it began itself.
        with dbapi.connect(uri, autocommit=True) as connection, connection.cursor() as cursor:
            yield tables(cursor)
    except (dbapi.Error, pa.ArrowException, OSError) as error:
        if isinstance(error, OSError) and error.errno:
            raise
        cause = " ".join(str(error).partition("Query was")[0].split())
        for form in (password, url_quote(password, safe="")) if password else ():
            cause = cause.replace(form, "***")
        if _LASTING.search(cause):
            raise InputError(
                f"{address} cannot be read: {cause}\nCheck the address, the password and the rights."
            ) from None
        raise PassingError(f"{address} cannot be reached, or the connection was lost: {cause}\nRun again.") from None
