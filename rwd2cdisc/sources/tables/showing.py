"""A workbook's cells as they are shown, in a working table. The record and its id keep what is stored."""

from pathlib import Path

from rwd2cdisc.database import Connection, literal, quote, read_sql, scalar
from rwd2cdisc.paths import as_pattern
from rwd2cdisc.sources.tables.plan import TablePlan, plan_tables
from rwd2cdisc.study.profile import Profile

SHOWN_FILE = "shown.parquet"
NO_FORMATS_FILE = "formats-not-read"


def shown_table(plan: TablePlan) -> str:
    return quote(f"shown {plan.name}")


def create_shown_table(db: Connection, plan: TablePlan) -> None:
    db.execute(
        f"create or replace temporary table {shown_table(plan)} "
        "(position bigint, name varchar, was varchar, value varchar, rule varchar, is_typed boolean)"
    )
    db.execute("create temporary table if not exists shown_ids (source varchar, stored varchar, shown varchar)")


def _person_columns(plan: TablePlan, profile: Profile) -> set[str]:
    """The columns of which a person's id is made, and those that are joined to them."""
    plans = plan_tables(profile, "", {})
    ids = {
        (each.table.join[column.join].table if column.join else each.name, column.name)
        for each in plans.values()
        for output in each.table.gives
        if "person_id" in output.fields
        for column in each.reads(output.fields["person_id"])
    }
    pairs = [
        {(each.name, own), (join.table, theirs)}
        for each in plans.values()
        for join in each.table.join.values()
        for own, theirs in join.on.items()
    ]
    for _ in plans:
        ids = ids.union(*(pair for pair in pairs if pair & ids))
    return {name for table, column in ids if table == plan.name for name in plan.file_columns(column)}


def load_shown(
    db: Connection, source: str, plan: TablePlan, profile: Profile, columns: dict[str, int], entry: Path, start: int
) -> None:
    """Adds the cells of one sheet. `start` is the position of its first row."""
    persons = _person_columns(plan, profile)
    db.execute(
        f"create or replace temporary view sheet_cells as from read_parquet({literal(as_pattern(entry / SHOWN_FILE))}, "
        "hive_partitioning = false)"
    )
    db.execute(
        f"insert into {shown_table(plan)} {read_sql(__file__, 'shown_cells')}",
        {
            "start": start,
            "names": list(columns),
            "places": list(columns.values()),
            "roles": ["person" if name in persons else plan.roles.get(name, "") for name in columns],
            "missing": ["", *profile.missing],
        },
    )
    db.execute(
        "insert into shown_ids select distinct ?, stored, shown from sheet_cells "
        "where shown != stored and list_contains(?::integer[], place)",
        [source, [place for name, place in columns.items() if name in persons]],
    )


def respell_ids(db: Connection, source: str, plan: TablePlan, table: str) -> None:
    """Lets 007 in one file find the person whom a workbook stores as 7 and shows as 007, and the other way round."""
    if plan.table.makes_people or plan.table.join or not scalar(db, "select count(*) from shown_ids"):
        return
    for column in (
        quote(name) for name in plan.columns if plan.roles.get(name) == "person" and name not in plan.absent
    ):
        db.execute(
            f"update {table} set {column} = _ids.person_id from ({read_sql(__file__, 'other_spellings')}) as _ids "
            f"where {table}.{column} = _ids.written",
            {"source": source},
        )
