"""What a column's type says of its cells, and times of day that are stored as numbers. Each change is logged."""

from collections.abc import Collection, Iterator

from rwd2cdisc.database import Connection, quote, scalar
from rwd2cdisc.files.intake import Part
from rwd2cdisc.files.sheet import ColumnType, Sheet
from rwd2cdisc.sources.tables.loading import find_columns, working_table
from rwd2cdisc.sources.tables.plan import TablePlan

Parts = list[tuple[Part, Sheet]]
_PADDED = r"\.\d{5,}$"
"""No result is stated to five decimals or more that end in zeros. They are the column's."""


def _change(db: Connection, plan: TablePlan, column: str, value: str, rule: str, where: str) -> None:
    """Like any rewritten column, it keeps its cells as received."""
    table, (name, was, why) = working_table(plan), (quote(column + suffix) for suffix in ("", "__was", "__rule"))
    db.execute(
        f"alter table {table} add if not exists {was} varchar; alter table {table} add if not exists {why} varchar; "
        f"update {table} set {name} = {value}, {was} = coalesce({was}, {name}), {why} = '{rule}' "
        f"where {where} and {name} is distinct from {value}"
    )
    plan.restored.add(column)


def _among(numbers: Collection[int]) -> str:
    return f"_part in (select unnest({sorted(numbers)}::integer[]))"


def _typed(plan: TablePlan, parts: Parts, type: ColumnType) -> dict[str, list[int]]:
    """The columns of a type, each with the parts in which it has it."""
    found: dict[str, list[int]] = {}
    for number, (part, sheet) in enumerate(parts):
        for column, index in find_columns(plan, part, sheet).items() if sheet.types else ():
            if sheet.types.get(index) == type:
                found.setdefault(column, []).append(number)
    return found


def trim_decimals(db: Connection, plan: TablePlan, parts: Parts, untouched: Collection[str]) -> None:
    """81.000000 is 81 in a column of whole numbers. Among fractions, 250.00 may be a code or a result's digits."""
    for column, numbers in _typed(plan, parts, "decimal").items():
        if column in untouched or plan.roles.get(column) in ("date", "birth"):
            continue
        name, among = quote(column), _among(numbers)
        has_fractions = scalar(
            db, rf"select bool_or(regexp_matches({name}, '\.\d*[1-9]')) from {working_table(plan)} where {among}"
        )
        is_whole = "false" if has_fractions or plan.roles.get(column) == "number" else "true"
        trimmed = rf"regexp_replace({name}, '\.0+$|(\.\d*[1-9])0+$', '\1')"
        _change(
            db,
            plan,
            column,
            trimmed,
            "NUMBER_REWRITTEN",
            f"{among} and ({is_whole} or regexp_matches({name}, '{_PADDED}'))",
        )


def mark_instants(db: Connection, plan: TablePlan, parts: Parts) -> None:
    """Midnight in UTC pads a day, unless it is as rare in a column of instants as any other hour."""
    for column, numbers in _typed(plan, parts, "instant").items():
        name, among = quote(column), _among(numbers)
        at_midnight = f"regexp_full_match({name}, '.{{10}}[T ]00:00:00\\+00')"
        if plan.roles.get(column) != "date" or not scalar(
            db,
            f"select midnights between 1 and greatest(2, others / 10) and others > midnights from (select "
            f"count(*) filter ({at_midnight}) as midnights, count({name}) - midnights as others "
            f"from {working_table(plan)} where {among})",
        ):
            continue
        _change(
            db,
            plan,
            column,
            f"left({name}, 10) || 'T00:00:00Z[UTC]'",
            "INSTANT_AT_MIDNIGHT",
            f"{among} and {at_midnight}",
        )


def _seconds(numbers: list[float], texts: list[str], is_sas: bool) -> str | None:
    """SQL for the seconds since midnight that `_n` stands for, if the whole column allows one reading only."""
    if all(0 <= each < 1 for each in numbers) and not is_sas:
        return "round(_n * 86400)"
    if not all(0 <= each <= 86400 for each in numbers):
        is_packed = all(each % 100 < 60 and each % 10000 < 6000 and 0 <= each < 240000 for each in numbers)
        return "_n::bigint // 10000 * 3600 + _n::bigint // 100 % 100 * 60 + _n % 100" if is_packed else None
    if is_sas or any(each % 100 >= 60 or each % 10000 >= 6000 for each in numbers):
        return "_n"
    if all(len(each) == 4 and each < "2400" for each in texts):
        return "_n::bigint // 100 * 3600 + _n % 100 * 60"
    return (
        "_n"
        if all(each % 60 == 0 for each in numbers) and not any(it.startswith("0") and it != "0" for it in texts)
        else None
    )


def read_times(db: Connection, plan: TablePlan, parts: Parts) -> Iterator[tuple[Part, str]]:
    """29100 is 08:05. Gives each part and header with times that are not read: they could mean several."""
    sources = (source for each in plan.instances for source in each.output.fields.values())
    for column in sorted({name for source in sources for name in source.time} & plan.columns.keys() - plan.absent):
        name = quote(column)
        is_number = rf"not contains({name}, ':') and regexp_full_match({name}, '\d{{1,6}}(\.\d+)?')"
        table, by_part = working_table(plan), "group by _part order by _part"
        cells = f"select _part, list(distinct {name}) from {table} where {is_number} {by_part}"
        if plan.roles.get(column) in ("date", "birth"):
            continue
        is_odd = rf"not ({is_number} or contains({name}, ':') or regexp_full_match({name}, '\d{{4}}(-\d\d)+|\D*'))"
        odd = f"select _part from {table} where {is_odd} {by_part}"
        for (number,) in db.execute(odd).fetchall():
            yield parts[number][0], parts[number][1].header[find_columns(plan, *parts[number])[column]]
        for number, texts in db.execute(cells).fetchall():
            part, sheet = parts[number]
            index = find_columns(plan, part, sheet)[column]
            is_sas = sheet.date_numbers == "sas" and index not in sheet.text_columns
            if not (seconds := _seconds([float(each) for each in texts], texts, is_sas)):
                yield part, sheet.header[index]
                continue
            moment = f"timestamp '2000-01-01' + to_seconds({seconds.replace('_n', f'{name}::double')})"
            clock = f"regexp_replace(strftime({moment}, '%H:%M:%S'), ':00$', '')"
            _change(db, plan, column, f"if({is_number}, {clock}, {name})", "DATE_FROM_NUMBER", _among([number]))
