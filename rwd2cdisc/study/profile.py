"""The typed model of a profile. docs/profiles.md describes the language."""

import re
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
from rwd2cdisc.typed_yaml import Settings, Several, load_yaml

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
    time: Several[Name] = ()
    sql: Sql | None = None
    value: str | None = None
    map: dict[str, str] | None = None
    otherwise: str | None = None
    system: str | None = None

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


Qnam = Annotated[str, AfterValidator(shaped(r"[A-Z][A-Z0-9_]{0,7}", "Use up to 8 capitals, digits and _."))]


class Split(Settings):
    column: Name
    by: str = Field(min_length=1)
    model_config = Settings.model_config | {"str_strip_whitespace": False}


class Exclusion(Settings):
    when: Sql
    rule: str


class Output(Settings):
    to: Literal["persons", "encounters", "conditions", "medications", "observations", "procedures", "coverage", "notes"]
    role: Literal["defines", "describes", "fallback"] = "defines"
    when: Sql | None = None
    each: Several[str] = ()
    split: Split | None = None
    exclude: tuple[Exclusion, ...] = ()
    merge_codes: bool = False
    fields: dict[str, FieldSource]
    qualifiers: dict[Qnam, Qualifier] = Field(default_factory=dict)

    @field_validator("fields")
    @classmethod
    def _fit_the_model(cls, fields: dict[str, FieldSource], info: ValidationInfo) -> dict[str, FieldSource]:
        if (to := info.data.get("to")) and (unknown := [name for name in fields if name not in FIELDS[to]]):
            raise ValueError(f'{to} have no field "{unknown[0]}". {suggestion(unknown[0], FIELDS[to])}')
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
    on: dict[str, Name] = Field(min_length=1)
    where: Sql | None = None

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
    impact: str = Field(min_length=1)


class IgnoredColumns(Settings):
    columns: Several[str]
    reason: str = Field(min_length=1)


class IgnoredFiles(Settings):
    files: Several[str]
    known_by: Several[Signature] = ()
    reason: str = Field(min_length=1)


class Table(Settings):
    files: Several[str] = ()
    known_by: Several[Signature] = ()
    lookup: bool = False
    fixed_width: tuple[FixedWidth, ...] = ()
    columns: dict[Name, Several[str]] = Field(default_factory=dict)
    required: Several[Name] = ()
    optional: Several[Name] = ()
    dates: Several[Name] = ()
    numbers: Several[Name] = ()
    whole_numbers: Several[str] = ()
    identifiers: dict[Name, IdentifierKind] = Field(default_factory=dict)
    withheld: Several[Name] = ()
    ignore: tuple[IgnoredColumns, ...] = ()
    derive: dict[Name, Sql] = Field(default_factory=dict)
    join: dict[Name, Join] = Field(default_factory=dict)
    exclude: tuple[Exclusion, ...] = ()
    gives: tuple[Output, ...] = ()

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
    kind: Literal["ehr", "claims", "registry", "device"] = "ehr"
    lenient: bool = False
    one_person: bool = False
    missing: Several[str] = ("NULL", "\\N")
    date_order: Literal["dmy", "mdy", "ymd"] | None = None
    decimal_mark: Literal["point", "comma"] | None = None
    whole_numbers: Several[str] = ()
    rules: dict[str, Rule] = Field(default_factory=dict)
    ignore: tuple[IgnoredColumns, ...] = ()
    ignore_files: tuple[IgnoredFiles, ...] = ()
    tables: dict[str, Table] = Field(min_length=1)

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
        for name, table in tables.items():
            for alias, join in table.join.items():
                if join.table not in tables:
                    raise ValueError(f"{name}.join.{alias} names no table. {suggestion(join.table, tables)}")
            for exclusion in (*table.exclude, *(each for output in table.gives for each in output.exclude)):
                if exclusion.rule not in rules:
                    hint = suggestion(exclusion.rule, rules)
                    raise ValueError(
                        f'{name}.exclude names the unknown rule "{exclusion.rule}". {hint} Or state it under rules.'
                    )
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
