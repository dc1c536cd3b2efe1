"""What a profile asks of each table: its outputs with wide columns spelled out, and the columns that they read."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cached_property

from rwd2cdisc.errors import InputError, suggestion
from rwd2cdisc.files.sheet import name_key, plain_name
from rwd2cdisc.study.expressions import Column, columns_in
from rwd2cdisc.study.fields import target_of
from rwd2cdisc.study.profile import FieldSource, Output, Profile, Table, column_pattern

REWRITTEN_ROLES = ("date", "birth", "number", "shown")
"""A column without another role gets `shown` if a workbook shows any of its cells otherwise than it stores them."""


@dataclass(frozen=True)
class Instance:
    """An output, or one column's share of an output with `each`."""

    place: str
    output: Output
    part: str
    column: str | None = None


@dataclass
class TablePlan:
    name: str
    table: Table
    place: str
    """The profile and the table within it, for messages."""
    instances: list[Instance] = field(default_factory=list)
    columns: dict[str, str] = field(default_factory=dict)
    """Each column that is read from the files, with the first place that asks for it."""
    roles: dict[str, str] = field(default_factory=dict)
    """date, birth, number or person, for the columns whose values are rewritten or checked."""
    joined: dict[str, set[str]] = field(default_factory=dict)
    optional: set[str] = field(default_factory=set)
    taken: set[str] = field(default_factory=set)
    """The columns of the files that reach a field, a condition or a join. Others are only checked or rewritten."""
    whole_numbers: list[str] = field(default_factory=list)
    restored: set[str] = field(default_factory=set)
    """Those without a rewritten role whose cells were rewritten all the same, as whole numbers or times."""
    absent: set[str] = field(default_factory=set)
    """Those of `columns` that no file has."""
    askers: dict[str, list[str]] = field(default_factory=dict)
    """Each of `columns` with all the places that ask for it."""

    def column(self, written: str) -> Column:
        alias, _, name = written.partition(".")
        if name and plain_name(alias) in self.table.join:
            return Column(plain_name(alias), name if name.startswith("_") else plain_name(name))
        return Column(None, written if written in ("_file", "_piece") else plain_name(written))

    def reads(self, source: FieldSource) -> list[Column]:
        return [*map(self.column, (*source.column, *source.time)), *columns_in(source.sql or "null")]

    def is_absent(self, source: FieldSource) -> bool:
        """Whether a field is empty in every row, because it only names columns that no file has."""
        is_plain = source.sql is None and source.value is None and not source.time
        return is_plain and all(not each.join and each.name in self.absent for each in self.reads(source))

    def spellings(self, column: str) -> list[str]:
        """The `name_key` of each header that can stand for a column."""
        return [name_key(name) for name in (column, *self.table.columns.get(column, ()))]

    def file_columns(self, column: str) -> list[str]:
        """The columns of the files from which a column comes."""
        origins = self.origins([Column(None, column)])
        return [each.name for each in origins if not each.join and each.name in self.columns]

    def origins(self, columns: Iterable[Column]) -> list[Column]:
        """The same columns, with each derived one replaced by those that it is made from."""
        return _replaced(columns, self._derived)

    @cached_property
    def _derived(self) -> dict[Column, list[Column]]:
        derived: dict[Column, list[Column]] = {}
        for name, sql in self.table.derive.items():
            derived[Column(None, name)] = _replaced(columns_in(sql), derived)
        return derived

    @property
    def person_columns(self) -> set[str]:
        """Those from which a person's id is made."""
        sources = (each.output.fields["person_id"] for each in self.instances)
        return {
            each.name for each in self.origins(it for source in sources for it in self.reads(source)) if not each.join
        }

    def waits_for_joins(self, column: str) -> bool:
        return any(each.join for each in self.origins([Column(None, column)]))


def _replaced(columns: Iterable[Column], derived: dict[Column, list[Column]]) -> list[Column]:
    return list(dict.fromkeys(origin for each in columns for origin in derived.get(each, [each])))


def _filled(output: Output, column: str, number: str) -> Output:
    def fill(text: str | None) -> str | None:
        return text and text.replace("{column}", column).replace("{n}", number)

    def filled(source: FieldSource) -> FieldSource:
        texts = {"column": tuple(map(fill, source.column)), "sql": fill(source.sql), "value": fill(source.value)}
        return source.model_copy(update=texts)

    fields = {name: filled(source) for name, source in output.fields.items()}
    exclude = tuple(each.model_copy(update={"when": fill(each.when)}) for each in output.exclude)
    return output.model_copy(update={"when": fill(output.when), "exclude": exclude, "fields": fields})


def _wide_columns(patterns: Iterable[str], headers: set[str]) -> Iterator[tuple[str, str]]:
    for pattern in patterns:
        before, is_numbered, after = pattern.partition("{n}")
        if not is_numbered:
            yield plain_name(pattern), ""
            continue
        matches = (re.fullmatch(rf"{name_key(before)}(\d+){name_key(after)}", header) for header in headers)
        for number in sorted((found[1] for found in matches if found), key=lambda digits: (int(digits), digits)):
            yield plain_name(before + number + after), number


def _instances(plan: TablePlan, headers: set[str], lenient: bool) -> Iterator[Instance]:
    for index, output in enumerate(each.with_qualifiers() for each in plan.table.gives):
        place = f"{plan.place}.gives.{index}"
        is_repeated = sum(other.to == output.to for other in plan.table.gives) > 1
        part = f"{output.to} {index + 1}" if is_repeated else output.to
        columns = dict(_wide_columns(output.each, headers))
        if not output.each:
            yield Instance(place, output, part)
        elif headers and not columns and not lenient:
            raise InputError(f"{place}.each: no column of the files is named like {output.each[0]}. Correct the name.")
        yield from (Instance(place, _filled(output, name, n), f"{part} {name}", name) for name, n in columns.items())


def _uses(plan: TablePlan) -> Iterator[tuple[Column, str, str | None]]:
    """Each column that the table reads, with the place that reads it and the role that this gives it."""
    table, place = plan.table, plan.place
    for names, key, role in (
        (table.required, "required", None),
        (table.dates, "dates", "date"),
        (table.numbers, "numbers", "number"),
    ):
        yield from ((Column(None, name), f"{place}.{key}", role) for name in names)
    expressions = {f"{place}.derive.{name}": sql for name, sql in table.derive.items()}
    expressions |= {f"{place}.exclude.{index}": each.when for index, each in enumerate(table.exclude)}
    yield from ((column, at, None) for at, sql in expressions.items() for column in columns_in(sql))
    for alias, join in table.join.items():
        theirs = [*join.on.values(), *(column.name for column in columns_in(join.where or "null"))]
        for column in (*map(plan.column, join.on), *(Column(alias, name) for name in theirs)):
            yield column, f"{place}.join.{alias}", None
    for instance in plan.instances:
        output = instance.output
        yield from ((column, f"{instance.place}.when", None) for sql in output.conditions for column in columns_in(sql))
        spread = (instance.column, output.split.column if output.split else None)
        yield from ((Column(None, name), instance.place, None) for name in spread if name)
        for name, source in output.fields.items():
            kind = {"birth_date": "birth", "person_id": "person"}.get(name, target_of(output.to, name).kind)
            role = kind if source.column and not source.map and kind in ("date", "birth", "number", "person") else None
            for column in plan.reads(source):
                yield column, f"{instance.place}.fields.{name}", None if column.name in source.time else role


def plan_tables(profile: Profile, file: str, headers: dict[str, set[str]]) -> dict[str, TablePlan]:
    """`headers` holds the `name_key` of every header in each table's files."""
    plans = {name: TablePlan(name, profile.tables[name], f"{file}, tables.{name}") for name in profile.order}
    for plan in plans.values():
        plan.instances = list(_instances(plan, headers.get(plan.name, set()), profile.lenient))
        plan.joined = {alias: set() for alias in plan.table.join}
        plan.optional = {
            *plan.table.optional,
            *(each.column for each in plan.instances if each.column and "{n}" in "".join(each.output.each)),
        }
    taken: list[tuple[TablePlan, Column]] = []
    for plan in plans.values():
        _check_derivations(plan)
        for column, place, role in _uses(plan):
            owner = plan
            if column.join:
                if column.join not in plan.table.join:
                    hint = suggestion(column.join, plan.table.join) if plan.table.join else "Add it under `join`."
                    raise InputError(f'{place}: "{column.join}" is not joined. {hint}')
                owner = plans[plan.table.join[column.join].table]
                plan.joined[column.join].add(column.name)
            if not column.name.startswith("_") and column.name not in owner.table.derive:
                owner.columns.setdefault(column.name, place)
                owner.askers.setdefault(column.name, []).append(place)
            is_only_named = place.removeprefix(plan.place).split(".")[1] in ("required", "dates", "numbers", "derive")
            if not is_only_named and plan.name in headers:
                taken.append((plan, column))
            if role and owner.roles.get(column.name) != "birth":
                owner.roles[column.name] = role
    for plan, column in taken:
        _take(plan, column, plans)
    for plan in plans.values():
        plan.whole_numbers = _whole_numbers(plan, profile)
    return plans


def _take(plan: TablePlan, column: Column, plans: dict[str, TablePlan]) -> None:
    for origin in plan.origins([column]):
        if origin.join:
            _take(plans[plan.table.join[origin.join].table], Column(None, origin.name), plans)
        else:
            plan.taken.add(origin.name)


def _whole_numbers(plan: TablePlan, profile: Profile) -> list[str]:
    """A person's ids stay as they are written, since subjects' ids are made from them."""
    pattern = column_pattern((*plan.table.whole_numbers, *profile.whole_numbers))
    sources = (each.output.fields.get(name) for each in plan.instances for name in ("person_id", "link_id"))
    ids = plan.origins(column for source in sources if source for column in plan.reads(source))
    free = (name for name in plan.columns if name not in plan.roles and Column(None, name) not in ids)
    return [name for name in free if pattern.fullmatch(name_key(name))]


def _check_derivations(plan: TablePlan) -> None:
    later = set(plan.table.derive)
    for name, sql in plan.table.derive.items():
        if early := [each.name for each in columns_in(sql) if not each.join and each.name in later]:
            raise InputError(
                f'{plan.place}.derive.{name}: "{early[0]}" is not there yet. A derived column has a new name, '
                "and reads the table's own columns, its joins and those derived above it."
            )
        later.remove(name)
    for alias, join in plan.table.join.items():
        for key in (key for key in map(plan.column, join.on) if not key.join and plan.waits_for_joins(key.name)):
            raise InputError(
                f'{plan.place}.join.{alias}: "{key.name}" is derived from a join, and so comes after all joins. '
                "Name the joined column itself, as alias.column."
            )
