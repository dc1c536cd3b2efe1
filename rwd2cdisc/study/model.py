"""The typed model of study.yaml. docs/study-file.md describes each key."""

import codecs
import os
from functools import cache
from pathlib import Path
from typing import Annotated, Literal, Self
from zoneinfo import available_timezones

from pydantic import AfterValidator, Field, ValidationInfo, field_validator, model_validator

from rwd2cdisc import text
from rwd2cdisc.bundle import read_seed
from rwd2cdisc.errors import suggestion
from rwd2cdisc.sources.tables.profile import BUILT_IN
from rwd2cdisc.study.design import Cohort, ConceptSet, Outcome, SetName
from rwd2cdisc.study.values import FullDate, shaped
from rwd2cdisc.terminology.codelists import load_terminology
from rwd2cdisc.typed_yaml import Settings, Several

TITLE_PIECES = 4
_OWN_PARAMETERS = {"TITLE", "SPONSOR", "SSTDTC", "STYPE", "ACTSUB", "SDTIGVER", "SDTMVER", "OUTMSPRI", "OUTMSSEC"}
_TABLE_KEYS = {"profile", "date_numbers", "calendar", "latest_birth_year", "decimal_mark"}


def _existing(path: Path, info: ValidationInfo) -> Path:
    full = Path(os.path.normpath((info.context or {})["folder"] / path.expanduser()))
    if not full.exists():
        raise ValueError(
            f'"{path}" does not exist (looked for {full}). Paths are relative to the file that names them.'
        )
    return full


def _profile(value: str, info: ValidationInfo) -> str:
    """A built-in name, or a file's full path."""
    if value in BUILT_IN:
        return value
    if not value.lower().endswith((".yaml", ".yml")):
        raise ValueError(f'"{value}" is neither a built-in profile nor a .yaml file. {suggestion(value, BUILT_IN)}')
    return str(_existing(Path(value), info))


def _fits_trial_summary(value: str) -> str:
    if not 0 < len(text.split(text.fold(value))) <= TITLE_PIECES:
        raise ValueError(f"write between 1 and about {TITLE_PIECES * text.VALUE_LIMIT} characters, counted as ASCII.")
    return value


@cache
def _countries() -> frozenset[str]:
    return frozenset(row["alpha_3"] for row in read_seed("countries"))


def _country(value: str) -> str:
    if value not in _countries():
        raise ValueError(f'"{value}" is not an ISO 3166 three-letter code. Write it like USA or TWN.')
    return value


def _parameter(code: str) -> str:
    if code in _OWN_PARAMETERS:
        raise ValueError(f"{code} comes from the study itself. Remove it here.")
    if code not in (codes := load_terminology().codelists["TSPARMCD"].terms):
        raise ValueError(f'"{code}" is not a trial summary parameter. {suggestion(code, codes)}')
    return code


def _time_zone(value: str) -> str:
    if value not in (zones := available_timezones()):
        raise ValueError(f'"{value}" is not an IANA time zone. {suggestion(value, zones)}')
    return value


def _encoding(value: str) -> str:
    try:
        b"\x00\x00\x00\x00".decode(value)
    except (LookupError, ValueError):
        raise ValueError(f'"{value}" is not a text encoding. Write it like utf-8, cp950 or cp1252.') from None
    return codecs.lookup(value).name


ExistingPath = Annotated[Path, AfterValidator(_existing)]
StudyId = Annotated[
    str, AfterValidator(shaped(r"[A-Za-z0-9][\w.-]{0,39}", "Use up to 40 letters, digits, dots, - and _."))
]
SourceName = Annotated[
    str, AfterValidator(shaped(r"[A-Za-z0-9][\w-]{0,39}", "Name a source with up to 40 letters, digits, - and _."))
]
Prose = Annotated[str, AfterValidator(_fits_trial_summary)]


class Identity(Settings):
    id: StudyId
    title: Prose
    sponsor: Prose
    start_date: FullDate
    country: Annotated[str, AfterValidator(_country)]
    trial_summary: dict[Annotated[str, AfterValidator(_parameter)], Several[Prose]] = Field(default_factory=dict)


class Source(Settings):
    format: Literal["fhir", "tables"]
    kind: Literal["ehr", "claims", "registry", "device"]
    path: ExistingPath
    profile: Annotated[str, AfterValidator(_profile)] = "plain"
    encoding: Annotated[str, AfterValidator(_encoding)] | None = None
    date_order: Literal["dmy", "mdy", "ymd"] | None = None
    date_numbers: Literal["excel", "sas"] | None = None
    calendar: Literal["gregorian", "roc"] | None = None
    latest_birth_year: int | None = Field(default=None, ge=1900, le=2299)
    decimal_mark: Literal["point", "comma"] | None = None
    timezone: Annotated[str, AfterValidator(_time_zone)] | None = None
    mappings: Several[ExistingPath] = ()
    max_quarantined: float = Field(default=0.05, ge=0, le=1)

    @model_validator(mode="after")
    def _fits_its_format(self) -> Self:
        if self.format != "tables" and (stray := sorted(self.model_fields_set & _TABLE_KEYS)):
            raise ValueError(f"{stray[0]} applies to tables only. Remove it, or correct the format.")
        return self

    @property
    def profile_path(self) -> Path:
        return BUILT_IN.get(self.profile) or Path(self.profile)

    @property
    def person_records(self) -> str:
        """For a message that the source has no people."""
        return "no Patient resource" if self.format == "fhir" else "no row of a person"


class Decisions(Settings):
    sex_from: Literal["birth_sex", "administrative", "gender_identity"] = "birth_sex"
    drug_mapping: Literal["detailed", "least_granular"] = "detailed"
    diagnosis_mapping: Literal["detailed", "least_granular"] = "detailed"
    meddra_by_parent_code: bool = True


class Terminologies(Settings):
    """Each is a publisher's release: a folder, a zip archive or a file, or a list of them."""

    cdisc_ct: ExistingPath | None = None
    icd_gems: Several[ExistingPath] = ()
    fda_ndc: Several[ExistingPath] = ()
    rxnorm: Several[ExistingPath] = ()
    athena: Several[ExistingPath] = ()
    nhi_drugs: Several[ExistingPath] = ()
    loinc_lb: Several[ExistingPath] = ()
    meddra: Several[ExistingPath] = ()
    whodrug: Several[ExistingPath] = ()


class Privacy(Settings):
    subject_ids: Literal["pseudonym", "source"] = "pseudonym"


class Outputs(Settings):
    lc: bool = True


class Study(Settings):
    study: Identity
    regulator: Literal["fda", "tfda"] = "fda"
    sources: dict[SourceName, Source]
    mappings: Several[ExistingPath] = ()
    terminologies: Terminologies = Terminologies()
    decisions: Decisions = Decisions()
    privacy: Privacy = Privacy()
    outputs: Outputs = Outputs()
    concept_sets: dict[SetName, ConceptSet] = Field(default_factory=dict)
    cohort: Cohort | None = None
    outcomes: tuple[Outcome, ...] = Field(default=(), max_length=20)

    @field_validator("cohort", "outcomes")
    @classmethod
    def _name_concept_sets(cls, design: Cohort | tuple[Outcome, ...], info: ValidationInfo) -> object:
        used = design.sets_used() if isinstance(design, Cohort) else (each.concept_set for each in design)
        # Sets that failed their own checks are reported there.
        known = info.data.get("concept_sets")
        if known is not None and (unknown := next((name for name in used if name not in known), None)):
            hint = suggestion(unknown, known) if known else "Define it under concept_sets."
            raise ValueError(f'"{unknown}" is not a concept set. {hint}')
        return design

    @field_validator("outcomes")
    @classmethod
    def _follow_a_cohort(cls, outcomes: tuple[Outcome, ...], info: ValidationInfo) -> tuple[Outcome, ...]:
        if outcomes and info.data.get("cohort", True) is None:
            raise ValueError("outcomes are counted from an index date. Add a cohort, or remove them.")
        if len({each.code for each in outcomes}) + len({each.name for each in outcomes}) < 2 * len(outcomes):
            raise ValueError("two outcomes have one code or one name. Rename one.")
        return outcomes

    @field_validator("sources", "concept_sets")
    @classmethod
    def _have_distinct_names(cls, named: dict[str, object], info: ValidationInfo) -> dict[str, object]:
        if not named and info.field_name == "sources":
            raise ValueError("list at least one source.")
        if len({name.lower().replace("-", "_") for name in named}) < len(named):
            raise ValueError("two names differ only in case or in - and _. Rename one.")
        return named
