"""A working table's rows as persons and facts of the intermediary model, with what was done to each value."""

from collections.abc import Iterator
from typing import NamedTuple

from rwd2cdisc.database import Connection, literal, quote, read_sql, scalar
from rwd2cdisc.sources.fact_tables import COMMON, new_fact_table
from rwd2cdisc.sources.tables.day_and_time import with_time
from rwd2cdisc.sources.tables.joining import in_profile, verdict_of
from rwd2cdisc.sources.tables.loading import working_table
from rwd2cdisc.sources.tables.plan import REWRITTEN_ROLES, Instance, TablePlan
from rwd2cdisc.sources.tables.whole_numbers import whole
from rwd2cdisc.study.expressions import Column, columns_in
from rwd2cdisc.study.fields import DETAILS, QUALIFIER, Target, target_of
from rwd2cdisc.study.profile import FieldSource

_NOT_A_VALUE = "(?i)n/?a|nan|null|[.]"
_YES = r"(?i)y|yes|t|true|1(\.0+)?|dead|deceased|died|expired|是|死亡|已故|歿"
_NO = r"(?i)n|no|f|false|0(\.0+)?|alive|living|否|存活"
_NO_ANSWER = f"{_NOT_A_VALUE}|u|unk|unknown|不詳"
_MANY = 50_000
_NO_DETAILS = "map {}::map(varchar, varchar)"
_ROW_IDS = ("id", "group_id", "encounter_id", "order_id")


class _Value(NamedTuple):
    """SQL for a field's value before any map, for what the record held, and for the rule between the two."""

    value: str
    was: str
    rule: str


def _is_rewritten(plan: TablePlan, name: str) -> bool:
    return plan.roles.get(name) in REWRITTEN_ROLES or name in plan.restored


def _received(plan: TablePlan, name: str) -> str:
    return f"coalesce({quote(name + '__was')}, {quote(name)})" if _is_rewritten(plan, name) else quote(name)


def _from_expression(plan: TablePlan, sql: str, reads: list[Column]) -> _Value:
    """A value that equals one of the cells read is that cell's. Any other was made from all of the row's own."""
    own = list(dict.fromkeys(name for each in reads if not each.join for name in plan.file_columns(each.name)))
    cells = [_own_cell(plan, name) for name in own] + [_joined_cell(each) for each in plan.origins(reads) if each.join]
    made_from = f"nullif(concat_ws(' | ', {', '.join(_received(plan, name) for name in own) or 'null'}), '')"
    was, rule = (
        f"case {''.join(f'when {cell.value} = {{0}} then {cell[part]} ' for cell in cells)}when true then {rest} end"
        for part, rest in ((1, made_from), (2, "'PROFILE_EXPRESSION'"))
    )
    return _Value(f"nullif(trim(({sql}\n)::varchar), '')", was, rule)


def _own_cell(plan: TablePlan, name: str) -> _Value:
    return _Value(quote(name), _received(plan, name), quote(name + "__rule") if _is_rewritten(plan, name) else "null")


def _joined_cell(column: Column) -> _Value:
    return _Value(f"{column.sql}::varchar", "null", "'PROFILE_JOIN'")


def _from_column(plan: TablePlan, instance: Instance, column: Column) -> _Value:
    if column.join:
        return _joined_cell(column)
    if (split := instance.output.split) and split.column == column.name:
        return _Value(column.sql, "_whole", "'PROFILE_SPLIT'")
    return _own_cell(plan, column.name) if column.name in plan.columns else _from_expression(plan, column.sql, [column])


def _value(plan: TablePlan, instance: Instance, source: FieldSource) -> _Value:
    """In `was` and `rule`, {0} stands for the value."""
    if source.sql is not None:
        return _from_expression(plan, source.sql, plan.reads(source))
    if source.time:
        days, times = ([plan.column(name).sql for name in names] for names in (source.column, source.time))
        return _from_expression(plan, with_time(days, times), plan.reads(source))
    if source.value is not None:
        return _Value(f"nullif({literal(source.value)}, '')", "null", "'PROFILE_CONSTANT'")
    *first, last = (_from_column(plan, instance, plan.column(name)) for name in source.column)
    picks = ("".join(f"when {each.value} is not null then {each[part]} " for each in first) for part in range(3))
    return _Value(*(f"case {pick}else {rest} end" if first else rest for pick, rest in zip(picks, last, strict=True)))


def _mapped(source: FieldSource, value: str, is_code: bool) -> str:
    """A map that knows 1 knows 1.0, but 250.0 is another code than 250."""
    if source.map is None:
        return value
    floats = [] if is_code else [(f"{key}.0", to) for key, to in source.map.items() if key.lstrip("-").isdigit()]
    cases = "".join(f"when {literal(key.lower())} then {literal(to)} " for key, to in (*source.map.items(), *floats))
    otherwise = value if source.otherwise is None else f"if({value} is null, null, {literal(source.otherwise)})"
    return f"nullif(case lower({value}) {cases}else {otherwise} end, '')" if cases else f"nullif({otherwise}, '')"


def _concept(source: FieldSource, given: str, value: str) -> str:
    """A mapped value keeps the source's own as its code, so that the sponsor's mappings can name it."""
    system = literal(source.system) if source.system else "null::varchar"
    code = given if source.system else f"nullif({given}, {value})" if source.value is None else "null::varchar"
    text = f"nullif({value}, {given})" if source.system else value
    return f"if({value} is null, null, {{'system': {system}, 'code': {code}, 'text': {text}}})"


def _column(source: FieldSource, target: Target, given: str, value: str) -> str:
    match target.kind:
        case "concept":
            return _concept(source, given, value)
        case "concepts" if source.map is None:
            answers = f"string_split_regex({value}, '\\s*[;|]\\s*')"
            return f"list_transform({answers}, lambda each: {_concept(source, 'each', 'each')})"
        case "concepts":
            return f"[{_concept(source, given, value)}]"
        case "flag":
            return f"regexp_full_match({value}, '{_YES}')"
    return value


def _rows(plan: TablePlan, instance: Instance) -> str:
    rows = f"from {working_table(plan)} where _verdict is null"
    if instance.column:
        rows += f" and {quote(instance.column)} is not null"
    if split := instance.output.split:
        column, pieces = quote(split.column), f"string_split({quote(split.column)}, {literal(split.by)})"
        rows = (
            f"from (select * replace (nullif(trim(unnest({pieces})), '') as {column}), "
            f"_rows.{column} as _whole, generate_subscripts({pieces}, 1) as _piece from ({rows}) as _rows) "
            f"where {column} is not null"
        )
    return rows


def _staged(field: str, was: str, value: str, rule: str) -> tuple[str, str]:
    """SQL for whether a field was changed, and for its entry in `staged`."""
    change = f"{{'field': '{field}', 'was': ({was})::varchar, 'value': {value}, 'rule': ({rule})::varchar}}"
    return f"(({rule}) is not null and ({was})::varchar is distinct from {value})", change


def _listed(changes: list[tuple[str, str]]) -> str:
    entries = ", ".join(f"if({is_changed}, {change}, null)" for is_changed, change in changes)
    is_any = " or ".join(is_changed for is_changed, _ in changes)
    return f"if({is_any}, list_filter([{entries}], lambda each: each is not null), [])"


def _lenders(plan: TablePlan, plans: dict[str, TablePlan]) -> list[str]:
    """The joins whose rows support the table's facts: all of records, but for those that only tell of the person."""

    def joins(of_persons: bool) -> set[str | None]:
        outputs = [each.output for each in plan.instances if (each.output.to == "persons") == of_persons]
        reads = [column for each in outputs for source in each.fields.values() for column in plan.reads(source)]
        reads += [column for each in outputs for sql in each.conditions for column in columns_in(sql)]
        return {column.join for column in plan.origins(reads)}

    apart = joins(of_persons=True) - joins(of_persons=False) if plan.table.join else set()
    return [name for name, join in plan.table.join.items() if not plans[join.table].table.lookup and name not in apart]


def unknown_flags(db: Connection, plan: TablePlan, instance: Instance) -> Iterator[str]:
    """Each field that should say yes or no and in some rows says something else."""
    output = instance.output
    for name, source in output.fields.items():
        if target_of(output.to, name).kind == "flag" and source.value is None:
            value = _mapped(source, _value(plan, instance, source).value, is_code=False)
            rows = f"select {value} as _flag, ({output.when or 'true'}\n) as _wanted {_rows(plan, instance)}"
            is_unknown = f"_wanted and not regexp_full_match(_flag, '{_YES}|{_NO}|{_NO_ANSWER}')"
            if count := scalar(db, f"select count(*) from ({rows}) where {is_unknown}"):
                yield f"{name}, in {count:,} of its rows"


def write_owners(db: Connection, source_name: str, plan: TablePlan, is_whole: bool) -> None:
    """The person of each excluded row and, unless all others give something, of those too."""
    for instance in [each for each in plan.instances if "person_id" in each.output.fields][:1]:
        source = instance.output.fields["person_id"]
        with in_profile(instance.place):
            db.execute(
                f"insert into raw.table_owners select {literal(source_name)}, _record_id, "
                f"{_mapped(source, _value(plan, instance, source).value, is_code=False)} from {working_table(plan)} "
                f"where {'_verdict is not null' if is_whole else 'true'}"
            )


def _destination(
    db: Connection, source: str, plan: TablePlan, instance: Instance, columns: dict[str, str]
) -> tuple[str, dict[str, str]]:
    """A table for these columns, which come with their SQL, and those of them that it stores."""
    if instance.output.to == "persons":
        return "raw.table_persons", columns
    rows = scalar(db, f"select count({quote(instance.column or '_position')}) from {working_table(plan)}")
    if rows < _MANY or instance.output.merge_codes:
        return COMMON, columns
    same = {"source", "entity", *(() if instance.output.split else ("part",))}
    constants = {name: sql for name, sql in columns.items() if name in same or sql == _NO_DETAILS}
    stored = {name: sql for name, sql in columns.items() if name not in constants}
    return new_fact_table(db, source, dict.fromkeys((*stored, "person_id")), constants), stored


def write_output(
    db: Connection, source_name: str, plan: TablePlan, plans: dict[str, TablePlan], instance: Instance
) -> int:
    """Gives the number of persons or facts."""
    output, computed, columns, changes = instance.output, [f"({instance.output.when or 'true'}\n) as _wanted"], {}, []
    fields = {name: each for name, each in output.fields.items() if output.to == "persons" or not plan.is_absent(each)}
    if any(name in DETAILS or name.startswith(QUALIFIER) for name in output.fields):
        columns["details"] = _NO_DETAILS
    for name, source in fields.items():
        target, found, given = target_of(output.to, name), _value(plan, instance, source), quote(f"_given {name}")
        computed.append(f"{found.value} as {given}")
        value = _mapped(source, given, name.endswith("code"))
        if name in _ROW_IDS:
            value = whole(value)
        if target.kind == "number" and name != "value":
            value = f"if(regexp_full_match({value}, '{_NOT_A_VALUE}'), null, {value})"
        columns[target.column] = _column(source, target, given, value)
        if target.kind not in ("id", "other_code"):
            field = name if output.to == "persons" else target.column
            if found.rule != "null":
                changes.append(_staged(field, found.was.replace("{0}", given), given, found.rule.replace("{0}", given)))
            if value != given:
                changes.append(
                    _staged(field, given, value, "'PROFILE_MAP'" if source.map is not None else "'NUMBER_MISSING'")
                )
    rare = sorted(name for name in columns if name in DETAILS or name.startswith(QUALIFIER))
    if details := [f"{{'key': '{name}', 'value': {columns.pop(name)}}}" for name in rare]:
        columns["details"] = (
            f"map_from_entries(list_filter([{', '.join(details)}], lambda each: each.value is not null))"
        )
    other_system, other_code = (columns.pop(name, "null::varchar") for name in ("other_system", "other_code"))
    if "other_code" in fields:
        columns["other_codes"] = f"if({other_code} is null, null, [{{'system': {other_system}, 'code': {other_code}}}])"
    if "fact_id" in columns:
        columns["fact_id"] = f"{literal(plan.name + '/')} || {columns['fact_id']}"
    lenders = [f"{quote(alias)}._record_id" for alias in _lenders(plan, plans)]
    columns |= (
        {"role": literal(output.role)} if output.to == "persons" else {"entity": literal(output.to.removesuffix("s"))}
    )
    if lenders and output.to != "persons":
        columns["support_ids"] = f"list_filter([{', '.join(lenders)}], lambda each: each is not null)"
    if output.exclude:
        computed.append(f"coalesce({', '.join(map(verdict_of, output.exclude))}) as _excluded")
        columns["verdict"] = "_excluded"
    if changes:
        columns["staged"] = _listed(changes)
    part = literal(instance.part) + (" || ' ' || _piece" if output.split else "")
    columns = {"source": literal(source_name), "record_id": "_record_id", "part": part} | columns
    table, stored = _destination(db, source_name, plan, instance, columns)
    with in_profile(instance.place):
        given = scalar(
            db,
            f"insert into {table} by name "
            f"select {', '.join(f'{sql} as {quote(name)}' for name, sql in stored.items())} "
            f"from (select *, {', '.join(computed)} {_rows(plan, instance)}) as _given where _wanted",
        )
    if output.merge_codes:
        db.execute(read_sql(__file__, "merging_codes"), {"source": source_name, "part": instance.part})
    return int(given)
