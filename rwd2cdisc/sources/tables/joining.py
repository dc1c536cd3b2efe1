"""A working table's derived columns, its joins and its exclusions."""

from collections.abc import Iterator
from contextlib import contextmanager

import duckdb

from rwd2cdisc.database import Connection, literal, quote
from rwd2cdisc.errors import InputError
from rwd2cdisc.sources.tables.loading import working_table
from rwd2cdisc.sources.tables.plan import TablePlan
from rwd2cdisc.sources.tables.rewriting import Rewriter
from rwd2cdisc.sources.tables.whole_numbers import comparable, restore_columns
from rwd2cdisc.study.profile import Exclusion

_PROFILE_ERRORS = (
    duckdb.BinderException,
    duckdb.CatalogException,
    duckdb.ParserException,
    duckdb.DataError,
    duckdb.InvalidInputException,
)


@contextmanager
def in_profile(place: str) -> Iterator[None]:
    """Report a failing expression at its place in the profile, and not in the SQL that was made from it."""
    try:
        yield
    except _PROFILE_ERRORS as error:
        cause = str(error).partition("\n")[0].partition("Error: ")[2]
        raise InputError(
            f"{place}: {cause}\nCorrect the expression. Every column is text: try_cast(x as double) makes a number."
        ) from None


def verdict_of(exclusion: Exclusion) -> str:
    return f"if(({exclusion.when}\n), {literal(exclusion.rule)}, null)"


def _extend(db: Connection, plan: TablePlan, columns: str, joined: str = "") -> None:
    table = working_table(plan)
    db.execute(f"create or replace temporary table {table} as select _rows.*, {columns} from {table} as _rows {joined}")


def _join(db: Connection, plan: TablePlan, alias: str, other: TablePlan) -> None:
    """Rows that share a key give only the values on which they agree, so a join never multiplies rows."""
    join = plan.table.join[alias]
    pairs = (comparable(db, (plan, plan.column(own).sql), (other, quote(name))) for own, name in join.on.items())
    mine, keys = zip(*pairs, strict=True)
    names = [quote(name) for name in sorted(plan.joined[alias] - {"_rows"})]
    agreed = "".join(f", {name}: if(count(distinct {name}) = 1, min({name}), null)" for name in names)
    conditions = [f"({join.where or 'true'}\n)", *(f"{key} is not null" for key in keys)]
    # An excluded row counts only where no standing row has its key, and in a lookup not at all.
    is_all_excluded = f"bool_and(_verdict is not null) over (partition by {', '.join(keys)})"
    rows = (
        f"from {working_table(other)} where {' and '.join(conditions)} "
        f"qualify _verdict is null or ({is_all_excluded} and {not other.table.lookup})"
    )
    grouped = (
        f"select [{', '.join(keys)}] as _key, {{'_rows': count(*), '_record_id': min(_record_id), "
        f"'_verdict': min(_verdict){agreed}}} as _found from ({rows}) group by _key"
    )
    _extend(db, plan, f"_found as {quote(alias)}", f"left join ({grouped}) on _key = [{', '.join(mine)}]")


def _derive(db: Connection, plan: TablePlan, rewriter: Rewriter, after_joins: bool) -> None:
    for name, sql in plan.table.derive.items():
        if plan.waits_for_joins(name) == after_joins:
            with in_profile(f"{plan.place}.derive.{name}"):
                _extend(db, plan, f"nullif(({sql}\n)::varchar, '') as {quote(name)}")
            rewriter.rewrite([name])


def complete_table(db: Connection, plan: TablePlan, plans: dict[str, TablePlan], rewriter: Rewriter) -> None:
    """Afterwards the table has a struct for each join, and in `_verdict` the rule that excludes a row."""
    rewriter.rewrite(list(plan.columns))
    rewriter.read_types()
    restore_columns(db, plan)
    _derive(db, plan, rewriter, after_joins=False)
    for alias, join in plan.table.join.items():
        if alias in plan.columns or alias in plan.table.derive:
            raise InputError(f"{plan.place}.join.{alias}: a column has this name too. Rename the join.")
        with in_profile(f"{plan.place}.join.{alias}"):
            _join(db, plan, alias, plans[join.table])
    _derive(db, plan, rewriter, after_joins=True)
    own = [verdict_of(each) for each in plan.table.exclude]
    inherited = [
        f"{quote(alias)}._verdict" for alias, join in plan.table.join.items() if not plans[join.table].table.lookup
    ]
    if not own and not inherited:
        db.execute(f"alter table {working_table(plan)} add _verdict varchar")
        return
    with in_profile(f"{plan.place}.exclude"):
        _extend(db, plan, f"coalesce({', '.join(own + inherited)}) as _verdict")
