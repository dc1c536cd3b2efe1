"""The typed model of a profile. docs/profiles.md describes the language."""

import re
from collections.abc import Iterator
from functools import cache
from graphlib import CycleError, TopologicalSorter
from pathlib import Path
from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, Field, ValidationInfo, field_validator, model_validator

from rwd2cdisc.bundle import PROFILES, read_seed
from rwd2cdisc.errors import suggestion
from rwd2cdisc.files.fixed_width import FixedWidth
from rwd2cdisc.files.sheet import name_key, plain_name
from rwd2cdisc.study.expressions import columns_in
from rwd2cdisc.study.fields import FIELDS, QUALIFIER
from rwd2cdisc.study.values import fitting, shaped
from rwd2cdisc.typed_yaml import Mistake, Place, Settings, Several, load_yaml, mistyped, refuse

BUILT_IN = {path.stem: path for path in sorted(PROFILES.glob("*.yaml"))}

_KEYS = ("person_id", "link_id")


def _checked_sql(sql: str) -> str:
    columns_in(sql.replace("{column}", "x").replace("{n}", "1"))
    return sql


def _checked_signature(signature: str) -> str:
    for word in signature.split() or [""]:
        column, _, shape = word.partition("=")
        try:
            re.compile(shape)
        except re.error as error:
            raise ValueError(f'"{shape}" is no regular expression: {error}.') from None
        if not name_key(column):
            raise ValueError("write the names of columns with blanks between them, like `pat_no visit_no seen`.")
    return signature


Signature = Annotated[str, AfterValidator(_checked_signature)]
Sql = Annotated[str, AfterValidator(_checked_sql)]
IdentifierKind = Literal[
    "given", "family", "name", "contact", "street", "city", "postal_code", "phone", "email", "number"
]
Name = Annotated[str, AfterValidator(plain_name)]


class FieldSource(Settings):
    """A column's name, or a list of them, stands for `{column: ...}`."""

    column: Several[str] = ()
    """A column's name, or several of which the first that is filled counts."""
    time: Several[Name] = ()
    """Columns with the time of day that belongs to the date."""
    sql: Sql | None = None
    """One DuckDB expression over the table's columns, all of which are text."""
    value: str | None = None
    """The same text for every row."""
    map: dict[str, str] | None = None
    """Values to replace, whatever their case. An empty text means no value."""
    otherwise: str | None = None
    """What a value that the map lacks becomes. By default it stays as it is."""
    system: str | None = None
    """The code system of a coded field's values."""

    @model_validator(mode="before")
    @classmethod
    def _from_names(cls, given: Any) -> Any:
        return given if isinstance(given, dict) else {"column": given}

    @model_validator(mode="after")
    def _has_one_origin(self) -> Self:
        if [bool(self.column), self.sql is not None, self.value is not None].count(True) != 1:
            raise ValueError("give exactly one of column, sql and value.")
        if self.time and not self.column:
            raise ValueError("time adds to the day in a column. Name that column, or remove it.")
        if self.otherwise is not None and self.map is None:
            raise ValueError("otherwise belongs to a map. Add one, or remove it.")
        return self


class Qualifier(FieldSource):
    label: Annotated[str, AfterValidator(fitting(40))]
    """QLABEL, of up to 40 characters."""


Qnam = Annotated[str, AfterValidator(shaped(r"[A-Z][A-Z0-9_]{0,7}", "Use up to 8 capitals, digits and _."))]


class Split(Settings):
    column: Name
    """The column whose cells hold several values."""
    by: str = Field(min_length=1)
    """The text between them."""
    model_config = Settings.model_config | {"str_strip_whitespace": False}


class Exclusion(Settings):
    when: Sql
    """SQL that is true for the rows to leave out."""
    rule: str
    """The reason: a built-in rule such as STATUS_ERROR, or one under `rules`."""


class Output(Settings):
    to: Literal["persons", "encounters", "conditions", "medications", "observations", "procedures", "coverage", "notes"]
    """The kind of thing that each row gives."""
    role: Literal["defines", "describes", "fallback"] = "defines"
    """For persons: `defines` makes a subject, `describes` only adds to one, and `fallback` makes one if no table does.
    """
    when: Sql | None = None
    """SQL. Rows for which it is not true give nothing here."""
    each: Several[str] = ()
    """Columns that each give a row if they are filled, like dx{n}. In fields, {column} stands for each."""
    split: Split | None = None
    """Give a row for each piece of a cell."""
    exclude: tuple[Exclusion, ...] = ()
    """Leave out only this output's event, with a reason."""
    merge_codes: bool = False
    """Rows that differ only in id and other_code are one event with all those codes."""
    fields: dict[str, FieldSource]
    """Where each field of the intermediary model comes from."""
    qualifiers: dict[Qnam, Qualifier] = Field(default_factory=dict)
    """Fields of your own for SUPP--, by QNAM."""

    @field_validator("fields")
    @classmethod
    def _fit_the_model(cls, fields: dict[str, FieldSource], info: ValidationInfo) -> dict[str, FieldSource]:
        if to := info.data.get("to"):
            refuse(mistyped(it, FIELDS[to], f'{to} have no field "{it}".') for it in fields if it not in FIELDS[to])
        if "person_id" not in fields:
            raise ValueError("person_id is missing. Name the column that says whose row it is.")
        return fields

    @model_validator(mode="after")
    def _treats_facts_only(self) -> Self:
        if self.to == "persons" and (self.exclude or self.merge_codes):
            raise ValueError("exclude and merge_codes are for events. To leave out a person, exclude the table's row.")
        if self.qualifiers and self.to in ("persons", "coverage", "notes"):
            raise ValueError(f"{self.to} take no qualifiers. Give them to an output of events or observations.")
        return self

    def with_qualifiers(self) -> Self:
        """With a field for each."""
        fields = self.fields | {QUALIFIER + name: each for name, each in self.qualifiers.items()}
        return self.model_copy(update={"fields": fields})

    @property
    def conditions(self) -> list[str]:
        """Its SQL apart from that of the fields."""
        return [*filter(None, [self.when]), *(each.when for each in self.exclude)]


class Join(Settings):
    table: str
    """Another table of this profile."""
    on: dict[str, Name] = Field(min_length=1)
    """The names that both tables share, or {mine: theirs}."""
    where: Sql | None = None
    """SQL over the other table's columns. Only its rows for which it is true are joined."""

    @field_validator("on", mode="before")
    @classmethod
    def _from_shared_names(cls, given: Any) -> Any:
        return (
            given
            if isinstance(given, dict)
            else {name: name for name in ([given] if isinstance(given, str) else given)}
        )


class Rule(Settings):
    rationale: str = Field(min_length=1)
    """Why such rows are left out."""
    impact: str = Field(min_length=1)
    """What leaving them out may do to the study's findings."""


class IgnoredColumns(Settings):
    columns: Several[str]
    """Names, in which * stands for anything and {n} for digits."""
    reason: str = Field(min_length=1)
    """Why they are not read, for the guide."""


class IgnoredFiles(Settings):
    files: Several[str]
    """Patterns for the names of files, sheets or folders."""
    known_by: Several[Signature] = ()
    """Sets of columns by which a file of any name is one of these."""
    reason: str = Field(min_length=1)
    """Why they are not read, for the guide."""


class Table(Settings):
    files: Several[str] = ()
    """Patterns for the name of a file, a sheet or a folder. By default it is the table's name."""
    known_by: Several[Signature] = ()
    """Sets of columns, like "patid adate dx", by which a file of any name is this table."""
    lookup: bool = False
    """The table is a dictionary for joins, and its rows are no records."""
    fixed_width: tuple[FixedWidth, ...] = ()
    """The layouts of a file without a header, whose fields lie at fixed positions."""
    columns: dict[Name, Several[str]] = Field(default_factory=dict)
    """Other names of a column. Of two that differ only in case or sign, write one exactly."""
    required: Several[Name] = ()
    """The columns that must be there even in a lenient profile."""
    optional: Several[Name] = ()
    """The columns that may be absent even in a strict profile."""
    dates: Several[Name] = ()
    """The columns that SQL should see as ISO dates."""
    numbers: Several[Name] = ()
    """The columns that SQL should see as plain numbers."""
    whole_numbers: Several[str] = ()
    """Patterns for the columns in which SQL should see 8532.0 as 8532."""
    identifiers: dict[Name, IdentifierKind] = Field(default_factory=dict)
    """Identifying columns with unusual names, each with its kind. Their values are removed from other texts."""
    withheld: Several[Name] = ()
    """The columns that no field but an id may read."""
    ignore: tuple[IgnoredColumns, ...] = ()
    """Columns that nothing reads, with your reason. They are then no warning."""
    derive: dict[Name, Sql] = Field(default_factory=dict)
    """New columns, each made by SQL."""
    join: dict[Name, Join] = Field(default_factory=dict)
    """Other tables whose columns this one reads as alias.column, by alias."""
    exclude: tuple[Exclusion, ...] = ()
    """Rows to leave out. The first condition that holds gives the reason."""
    gives: tuple[Output, ...] = ()
    """What each row becomes: one or more persons, events or results."""

    @model_validator(mode="after")
    def _has_a_purpose(self) -> Self:
        if self.lookup and self.gives:
            raise ValueError("a lookup's rows are no records, so it gives nothing. Remove lookup or gives.")
        return self

    @model_validator(mode="after")
    def _submits_nothing_withheld(self) -> Self:
        sources = [each for output in self.gives for name, each in output.fields.items() if name not in _KEYS]
        read = {plain_name(name) for each in sources for name in (*each.column, *each.time)}
        read |= {plain_name(name) for output in self.gives for name in output.each}
        for sql in filter(None, (*self.derive.values(), *(each.sql for each in sources))):
            read |= {column.name for column in columns_in(sql.replace("{column}", "x").replace("{n}", "1"))}
        if leaked := sorted(read & set(self.withheld)):
            raise ValueError(f'"{leaked[0]}" is withheld, and so no field may read it. Remove the field.')
        return self

    @property
    def makes_people(self) -> bool:
        return any(output.to == "persons" and output.role != "describes" for output in self.gives)


class Profile(Settings):
    title: str = ""
    """What `init` says of a source that fits this profile."""
    kind: Literal["ehr", "claims", "registry", "device"] = "ehr"
    """The kind that `init` gives such a source."""
    lenient: bool = False
    """Tables and columns may be absent, but for the required ones."""
    one_person: bool = False
    """The files have no ids, so the source needs person_id."""
    missing: Several[str] = ("NULL", "\\N")
    """The cells that mean no value."""
    date_order: Literal["dmy", "mdy", "ymd"] | None = None
    """The order of day, month and year, unless the source states it."""
    decimal_mark: Literal["point", "comma"] | None = None
    """The decimal mark, unless the source states it."""
    whole_numbers: Several[str] = ()
    """As in a table, and for all of them."""
    rules: dict[str, Rule] = Field(default_factory=dict)
    """Your own reasons for `exclude`, by a name in capitals."""
    ignore: tuple[IgnoredColumns, ...] = ()
    """As in a table, and for all of them."""
    ignore_files: tuple[IgnoredFiles, ...] = ()
    """Files that no table takes, with your reason. They are then no warning."""
    tables: dict[str, Table] = Field(min_length=1)
    """The tables by name."""

    @field_validator("rules")
    @classmethod
    def _are_new_rules(cls, rules: dict[str, Rule]) -> dict[str, Rule]:
        for rule in rules:
            if rule in _built_in_rules() or not re.fullmatch("[A-Z][A-Z0-9_]{0,39}", rule):
                raise ValueError(
                    f'"{rule}" cannot name a new rule. Choose an unused name in capitals, like TEST_PATIENT.'
                )
        return rules

    @field_validator("tables")
    @classmethod
    def _refer_to_what_exists(cls, tables: dict[str, Table], info: ValidationInfo) -> dict[str, Table]:
        rules = [
            *info.data.get("rules", {}),
            *(r for r, fate in _built_in_rules().items() if fate in ("excluded", "unused")),
        ]
        refuse(each for name in tables for each in _unknown_names(name, tables, rules))
        if not any(table.makes_people for table in tables.values()):
            raise ValueError("no table gives persons. Add `- {to: persons, fields: {person_id: ...}}` to one.")
        try:
            _in_join_order(tables)
        except CycleError as error:
            raise ValueError(f"the joins go round in a circle: {', '.join(error.args[1])}. Remove one.") from None
        return tables

    @property
    def withholds_ids(self) -> bool:
        return any(
            plain_name(column) in table.withheld
            for table in self.tables.values()
            for output in table.gives
            for column in output.fields["person_id"].column
        )

    @property
    def people_tables(self) -> set[str]:
        """Those that can make a subject."""
        return {name for name, table in self.tables.items() if table.makes_people}

    @property
    def order(self) -> list[str]:
        """Each table after those that it joins."""
        return _in_join_order(self.tables)


def _unknown_names(name: str, tables: dict[str, Table], rules: list[str]) -> Iterator[Mistake]:
    for alias, join in tables[name].join.items():
        if join.table not in tables:
            yield Mistake((name, "join", alias), f'"{join.table}" names no table. {suggestion(join.table, tables)}')
    lists: dict[Place, tuple[Exclusion, ...]] = {(name,): tables[name].exclude}
    lists |= {(name, "gives", index): output.exclude for index, output in enumerate(tables[name].gives)}
    for place, exclusions in lists.items():
        for index, rule in enumerate(each.rule for each in exclusions):
            if rule not in rules:
                hint = f"{suggestion(rule, rules)} Or state it under rules."
                yield Mistake((*place, "exclude", index), f'it names the unknown rule "{rule}". {hint}')


def _in_join_order(tables: dict[str, Table]) -> list[str]:
    return list(TopologicalSorter({n: [j.table for j in t.join.values()] for n, t in tables.items()}).static_order())


@cache
def _built_in_rules() -> dict[str, str]:
    return {row["rule"]: row["fate"] for row in read_seed("rules")}


@cache
def column_pattern(names: tuple[str, ...]) -> re.Pattern[str]:
    """For a `name_key`. In a name, `*` stands for anything and `{n}` for digits."""
    wild = {"*": ".*", "{n}": r"\d+"}
    pieces = (re.split(r"(\*|\{n\})", name) for name in names)
    return re.compile("|".join("".join(wild.get(piece) or name_key(piece) for piece in name) for name in pieces))


@cache
def _built_in(path: Path) -> Profile:
    return load_yaml(path, Profile)


def load_profile(path: Path) -> Profile:
    return _built_in(path) if path in BUILT_IN.values() else load_yaml(path, Profile)
