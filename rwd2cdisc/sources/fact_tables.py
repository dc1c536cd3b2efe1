"""The tables behind the view raw.table_facts.

An empty column costs nearly as much to store as a full one, and a fact has forty. So a large output of a profile gets
a table with its own columns alone. All other facts share raw.common_facts.
"""

from collections.abc import Iterable, Mapping

from rwd2cdisc.database import Connection, quote

COMMON = "raw.common_facts"


def _own_tables(db: Connection, source: str | None = None) -> list[str]:
    names = db.execute(
        "select table_name from duckdb_tables() where schema_name = 'raw' and database_name = current_database() "
        "and starts_with(table_name, ?) order by 1",
        ["facts of " + (f"{source}: " if source else "")],
    )
    return [f"raw.{quote(name)}" for (name,) in names.fetchall()]


def fact_tables(db: Connection, source: str | None = None) -> list[str]:
    return [COMMON, *_own_tables(db, source)]


def _list_tables(db: Connection) -> None:
    union = " union all by name ".join(f"from {table}" for table in fact_tables(db))
    db.execute(f"create or replace view raw.table_facts as {union}")


def _types(db: Connection) -> dict[str, str]:
    return {name: kind for name, kind, *_ in db.execute(f"describe {COMMON}").fetchall()}


def new_fact_table(
    db: Connection, source: str, columns: Iterable[str], constants: Mapping[str, str] | None = None
) -> str:
    """The `constants` are further columns, each with the SQL of its one value. They are not stored."""
    table = f"raw.{quote(f'facts of {source}: {len(_own_tables(db, source))}')}"
    # Compressing ids would take four times as long as storing them.
    types = _types(db) | dict.fromkeys(
        ("record_id", "fact_id", "encounter_id"), "varchar using compression uncompressed"
    )
    declared = [f"{quote(name)} {types[name]}" for name in columns]
    declared += [f"{quote(name)} {types[name]} as ({sql})" for name, sql in (constants or {}).items()]
    db.execute(f"create table {table} ({', '.join(declared)})")
    _list_tables(db)
    return table


def add_columns(db: Connection, table: str, columns: Iterable[str]) -> None:
    """Those that the table lacks."""
    types = _types(db)
    for name in columns:
        db.execute(f"alter table {table} add if not exists {quote(name)} {types[name]}")


def drop_fact_tables(db: Connection, source: str) -> None:
    for table in _own_tables(db, source):
        db.execute(f"drop table {table}")
    _list_tables(db)
