"""The tables of the raw layer that hold the rows of trials, one for each source and dataset."""

from typing import NamedTuple

from rwd2cdisc.database import Connection, quote

MARKS = ("OUTCM", "COVAR", "COVRES", "COVRSU", "ARMCD", "LINE", "LINDRG")
"""The supplemental qualifiers that the design adds to a trial's rows, without their dataset's code."""
_PREFIX = "trial of "
_TABLES = """
select table_name, list(column_name order by column_index), list(lower(data_type) order by column_index)
from duckdb_columns()
where database_name = current_database() and schema_name = 'raw' and starts_with(table_name, ?)
    and column_name not in ('source', 'record_id')
group by table_name
order by table_name
"""


class LockedTable(NamedTuple):
    source: str
    dataset: str
    columns: dict[str, str]
    """The type of each variable, by its name in lower case. The table also has source and record_id."""

    @property
    def relation(self) -> str:
        return locked_name(self.source, self.dataset)


def locked_name(source: str, dataset: str) -> str:
    return f"raw.{quote(f'{_PREFIX}{source}: {dataset}')}"


def locked_tables(db: Connection) -> list[LockedTable]:
    tables = []
    for name, columns, types in db.execute(_TABLES, [_PREFIX]).fetchall():
        source, dataset = name.removeprefix(_PREFIX).split(": ")
        tables.append(LockedTable(source, dataset, dict(zip(columns, types, strict=True))))
    return tables
