"""The typed model of one source in study.yaml."""

import codecs
from pathlib import Path
from typing import Annotated, Literal, Self
from urllib.parse import urlsplit

from pydantic import AfterValidator, Field, ValidationInfo, model_validator

from rwd2cdisc.errors import InputError, suggestion
from rwd2cdisc.study.profile import BUILT_IN
from rwd2cdisc.study.values import ExistingPath, FullDate, Statement, TimeZone, existing
from rwd2cdisc.typed_yaml import Settings, Several

_TABLE_KEYS = {"database", "password_env", "profile", "date_numbers", "calendar", "latest_birth_year", "decimal_mark"}
_NOT_FOR_A_TRIAL = {"date_order", "timezone", "daily_summary", "link_on", "mappings"}


def _profile(value: str, info: ValidationInfo) -> str:
    """A built-in name, or a file's full path."""
    if value in BUILT_IN:
        return value
    if not value.lower().endswith((".yaml", ".yml")):
        raise ValueError(f'"{value}" is neither a built-in profile nor a .yaml file. {suggestion(value, BUILT_IN)}')
    return str(existing(Path(value), info))


def checked_address(value: str) -> str:
    """No message repeats the value, which may hold a password."""
    try:
        address = urlsplit(value)
        has_password = address.password is not None or "password" in address.query.lower()
    except ValueError:
        address, has_password = urlsplit(""), False
    if has_password:
        raise ValueError(
            "it holds a password. Remove that, and set PGPASSWORD or the variable that password_env names."
        )
    if address.scheme not in ("postgresql", "postgres"):
        raise ValueError("write it like postgresql://user@host/name?schema=cdm. A DuckDB or SQLite file is a path.")
    return value


def _encoding(value: str) -> str:
    try:
        b"\x00\x00\x00\x00".decode(value)
    except (LookupError, ValueError):
        raise ValueError(f'"{value}" is not a text encoding. Write it like utf-8, cp950 or cp1252.') from None
    return codecs.lookup(value).name


class Period(Settings):
    start: FullDate
    """The first day."""
    end: FullDate
    """The last day."""

    @model_validator(mode="after")
    def _runs_forward(self) -> Self:
        if self.end < self.start:
            raise ValueError("the end lies before the start. Swap or correct them.")
        return self


class Source(Settings):
    format: Literal["fhir", "tables", "ccda", "naaccr", "apple-health", "sdtm"]
    """How the data are stored."""
    kind: Literal["ehr", "claims", "registry", "device", "trial"]
    """Who made the data: a provider (ehr), a payer (claims), a registry, a device or a clinical trial."""
    path: ExistingPath = Path()
    """A file, or a folder that is read with its subfolders."""
    database: Annotated[str, AfterValidator(checked_address)] | None = None
    """A PostgreSQL schema in place of a path, like postgresql://user@host/name?schema=cdm."""
    password_env: Statement | None = None
    """The environment variable that holds the database's password, by default PGPASSWORD."""
    profile: Annotated[str, AfterValidator(_profile)] = "plain"
    """For tables: the name of a built-in profile, or a YAML file of your own."""
    encoding: Annotated[str, AfterValidator(_encoding)] | None = None
    """The encoding of files that are neither marked nor UTF-8, such as cp950."""
    date_order: Literal["dmy", "mdy", "ymd"] | None = None
    """The order of day, month and year in a date such as 03/04/2021."""
    date_numbers: Literal["excel", "sas", "unix"] | None = None
    """What a date such as 21000 counts from: 1900 (excel), 1960 (sas) or 1970 (unix)."""
    calendar: Literal["gregorian", "roc"] | None = None
    """Whether a year such as 99 is Gregorian or of the Republic of China."""
    latest_birth_year: int | None = Field(default=None, ge=1900, le=2299)
    """The last year in which anyone was born. It settles the century of a birth on 28-Apr-22."""
    decimal_mark: Literal["point", "comma"] | None = None
    """Whether 1,234 is a thousand (point) or about one (comma)."""
    timezone: TimeZone | None = None
    """An IANA name, like America/New_York. Times in UTC are converted to it."""
    person_id: Statement | None = None
    """For files without ids: the id of the one person, or "{file}" for a person per file."""
    daily_summary: bool = False
    """Submit a device's readings as one row per test, device and day."""
    link_on: Statement | None = None
    """The column or identifier system whose value is the same for one person in other sources."""
    mappings: Several[ExistingPath] = ()
    """Mapping files for this source alone. They win over the study's."""
    ignore_fields: dict[Statement, Statement] = Field(default_factory=dict)
    """Fields and files that are not read, each with your reason. They are then no warning."""
    max_quarantined: float = Field(default=0.05, ge=0, le=1)
    """The share of records that may be unreadable or of no known person before the run stops."""
    access: Statement | None = None
    """For the guide: how much of the source you could see."""
    period: Period | None = None
    """For the guide: the time that the source covers. It filters nothing."""
    algorithm: Statement | None = None
    """For the guide: how the data's holder produced the extract."""
    deidentification: Statement | None = None
    """For the guide: what the holder removed or changed to protect people."""

    @model_validator(mode="after")
    def _fits_its_format(self) -> Self:
        if self.format != "tables" and (stray := sorted(self.model_fields_set & _TABLE_KEYS)):
            raise ValueError(f"{stray[0]} applies to tables only. Remove it, or correct the format.")
        if ("path" in self.model_fields_set) == bool(self.database):
            raise ValueError("give either path or database." if self.database else "path is missing. Add it.")
        if self.person_id and self.format not in ("tables", "apple-health"):
            raise ValueError(f"person_id is for files without ids, and {self.format} has its own. Remove it.")
        if (self.format == "sdtm") != (self.kind == "trial"):
            raise ValueError("a trial is read from its SDTM datasets. Give format: sdtm together with kind: trial.")
        if self.format == "sdtm" and (stray := sorted(self.model_fields_set & _NOT_FOR_A_TRIAL)):
            raise ValueError(f"a trial's rows are submitted as they are, so {stray[0]} cannot apply. Remove it.")
        return self

    def require_person_id(self, name: str) -> str:
        if not self.person_id:
            raise InputError(
                f"{self.path}: such a file holds one person and no id. Set sources.{name}.person_id in study.yaml "
                'to their id, or to "{file}" for a person per file.'
            )
        return self.person_id

    @property
    def place(self) -> str:
        return self.database or str(self.path)

    @property
    def profile_path(self) -> Path:
        return BUILT_IN.get(self.profile) or Path(self.profile)

    @property
    def person_records(self) -> str:
        """For a message that the source has no people."""
        return "no Patient resource" if self.format == "fhir" else "no record of a person"
