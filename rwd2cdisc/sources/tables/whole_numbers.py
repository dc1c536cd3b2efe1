"""Whole numbers that went through a floating-point type: pandas writes 8532.0, and R writes 1e+05."""

from collections.abc import Callable

from rwd2cdisc.database import Connection, named_queries, quote, scalar
from rwd2cdisc.sources.fact_tables import fact_tables
from rwd2cdisc.sources.tables.loading import working_table
from rwd2cdisc.sources.tables.plan import TablePlan

# Three zeros may be a group of thousands.
_FRACTION = r"^(-?\d+)[.,](?:00?|0000+)$"
_POWER = r"[1-9]e\+(0\d|1[0-5])"


def _is_float(cell: str) -> str:
    could_be = f"(contains({cell}, '.0') or contains({cell}, ',0') or contains({cell}, 'e+'))"
    return f"case when {could_be} then regexp_matches({cell}, '{_FRACTION}|^{_POWER}$') else false end"


def whole(cell: str) -> str:
    """SQL for the digits of such a number, and for any other text as it is."""
    return (
        f"case when not {_is_float(cell)} then {cell} "
        f"when contains({cell}, 'e') then {cell}::double::bigint::varchar "
        f"else regexp_replace({cell}, '{_FRACTION}', '\\1') end"
    )


def restore_columns(db: Connection, plan: TablePlan) -> None:
    """Those that the profile lists. Like any rewritten column, each keeps its cells as received."""
    table = working_table(plan)
    tests = ", ".join(f"bool_or({_is_float(quote(name))})" for name in plan.whole_numbers)
    found = db.execute(f"select {tests} from {table}").fetchall()[0] if tests else ()
    for column in (name for name, has_floats in zip(plan.whole_numbers, found, strict=True) if has_floats):
        name, was, rule = (quote(column + suffix) for suffix in ("", "__was", "__rule"))
        db.execute(
            f"alter table {table} add if not exists {was} varchar; "
            f"alter table {table} add if not exists {rule} varchar; "
            f"update {table} set {name} = {whole(name)}, {was} = coalesce({was}, {name}), {rule} = 'NUMBER_REWRITTEN' "
            f"where {_is_float(name)}"
        )
        plan.restored.add(column)


def comparable(db: Connection, *sides: tuple[TablePlan, str]) -> list[str]:
    """The keys of a join. Where either has another value with a point, they are codes, and 250.0 is not 250."""

    def anywhere(test: Callable[[str], str]) -> bool:
        return any(scalar(db, f"select exists (from {working_table(plan)} where {test(key)})") for plan, key in sides)

    are_floats = anywhere(_is_float) and not anywhere(lambda key: f"contains({whole(key)}, '.')")
    return [whole(key) if are_floats else key for _, key in sides]


def match_person_ids(db: Connection, source: str) -> None:
    """A row of person 1.0 is one of person 1, and the reverse. The table of persons says which is the id."""
    queries = named_queries(__file__, "whole_numbers")
    db.execute(f"create or replace temporary macro whole_number(cell) as {whole('cell')}")
    db.execute(queries["spellings"], {"source": source})
    if scalar(db, "select count(*) from person_spellings"):
        for table in ("raw.table_persons", "raw.table_owners", *fact_tables(db, source)):
            db.execute(queries["respell"].format(table=table), {"source": source})
    db.execute("drop table person_spellings; drop macro whole_number")
