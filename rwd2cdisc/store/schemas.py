"""The tables that the dbt models read, each schema from its SQL file."""

from typing import Literal

from rwd2cdisc.database import Connection, read_sql, transaction
from rwd2cdisc.intermediary import FACT_COLUMNS, PERSON_COLUMNS, column_definitions

_FILES = {"settings": ("settings", "design"), "terminology": ("terminology",), "linkage": ("linkage",)}


def renew_schema(db: Connection, name: Literal["settings", "terminology", "linkage"]) -> None:
    db.execute(f"drop schema if exists {name} cascade")
    for file in _FILES[name]:
        db.execute(read_sql(__file__, file))


def create_tables(db: Connection) -> None:
    """Those of a new warehouse, all empty."""
    persons, facts = map(column_definitions, (PERSON_COLUMNS, FACT_COLUMNS))
    with transaction(db):
        db.execute(read_sql(__file__, "empty").format(person_columns=persons, fact_columns=facts))
        db.execute(read_sql(__file__, "trials"))
        for name in ("settings", "terminology", "linkage"):
            renew_schema(db, name)
