"""The tables of a DuckDB or SQLite file, or of a PostgreSQL schema, as text and as of one instant."""

import os
import re
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import parse_qsl, urlencode, urlsplit
from urllib.parse import quote as url_quote

import duckdb
import pyarrow as pa

from rwd2cdisc.database import named_queries, quote
from rwd2cdisc.errors import InputError, PassingError
from rwd2cdisc.files.sheet import shown
from rwd2cdisc.files.typed_files import cell_text

_BATCH = 50_000
# What another try cannot mend: a refused login, a missing database, or a missing right.
_LASTING = re.compile(r"authentication|password|pg_hba|does not exist|permission denied|invalid", re.IGNORECASE)


class Stored(NamedTuple):
    name: str
    columns: list[str]
    key: list[str]
    batches: Iterator[pa.RecordBatch]
    """They must be read before the next table is asked for."""


def engine_of(path: Path) -> str | None:
    if not path.is_file():
        return None
    with path.open("rb") as file:
        head = file.read(16)
    return "SQLite" if head == b"SQLite format 3\0" else "DuckDB" if head[8:12] == b"DUCK" else None


def _as_text(columns: list[str], table: str) -> str:
    return f"select {', '.join(f'{quote(name)}::text' for name in columns)} from {table}"


def _duckdb(path: Path) -> Iterator[Stored]:
    # A view could otherwise read any file of this machine.
    settings: dict[str, str | bool | int | float | list[str]] = {"enable_external_access": False}
    with duckdb.connect(path, read_only=True, config=settings) as db:
        db.execute("set TimeZone = 'UTC'; begin")
        tables = db.execute(named_queries(__file__, "catalogs")["duckdb"]).fetchall()
        for schema, name, columns, key in tables:
            is_alone = sum(other[1] == name for other in tables) == 1
            rows: Any = db.sql(_as_text(columns, f"{quote(schema)}.{quote(name)}")).to_arrow_reader(_BATCH)
            yield Stored(name if is_alone else f"{schema}.{name}", columns, key or [], iter(rows))


def _sqlite_batches(rows: sqlite3.Cursor) -> Iterator[pa.RecordBatch]:
    while batch := rows.fetchmany(_BATCH):
        texts = (
            [cell.hex() if isinstance(cell, bytes) else cell_text(cell) for cell in column]
            for column in zip(*batch, strict=True)
        )
        yield pa.record_batch([pa.array(each, pa.string()) for each in texts], [each[0] for each in rows.description])


def _sqlite(path: Path) -> Iterator[Stored]:
    with closing(sqlite3.connect(f"{path.absolute().as_uri()}?mode=ro", uri=True, isolation_level=None)) as db:
        db.text_factory = lambda text: shown(text.decode("utf-8", "surrogateescape"))
        db.execute("begin")
        for (name,) in db.execute(named_queries(__file__, "catalogs")["sqlite"]).fetchall():
            key = db.execute("select name from pragma_table_info(?) where pk order by pk", [name]).fetchall()
            rows = db.execute(f"select * from {quote(name)}")
            yield Stored(name, [each[0] for each in rows.description], [each for (each,) in key], _sqlite_batches(rows))


@contextmanager
def file_tables(path: Path) -> Iterator[Iterator[Stored]]:
    engine = engine_of(path)
    try:
        yield (_sqlite if engine == "SQLite" else _duckdb)(path)
    except (sqlite3.Error, duckdb.Error) as error:
        cause = str(error).partition("\n")[0]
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

    def tables(cursor: dbapi.Cursor) -> Iterator[Stored]:
        for statement in queries["postgresql_start"].split(";"):
            cursor.execute(statement)
        cursor.execute(queries["postgresql"], [schema])
        if not (found := cursor.fetchall()):
            raise InputError(f'{address}: the schema "{schema}" has no tables. Name it as in ?schema=cdm.')
        for name, columns, key in found:
            cursor.execute(_as_text(columns, f"{quote(schema)}.{quote(name)} limit {most_rows or 'all'}"))
            yield Stored(name, columns, key or [], iter(cursor.fetch_record_batch()))

    uri = f"postgresql://{parts.netloc}{parts.path}?{urlencode(options, quote_via=url_quote)}"
    try:
        with dbapi.connect(uri) as connection, connection.cursor() as cursor:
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
