"""The typed model of study.yaml. docs/study-file.md describes each key."""

from functools import cache
from typing import Annotated, Literal

from pydantic import AfterValidator, Field, ValidationInfo, field_validator

from rwd2cdisc import text
from rwd2cdisc.bundle import read_seed
from rwd2cdisc.errors import suggestion
from rwd2cdisc.study.design import Cohort, ConceptSet, Covariate, Eras, Outcome, SetName
from rwd2cdisc.study.events import Definition
from rwd2cdisc.study.operation import Engine, Schedule, Sensor
from rwd2cdisc.study.people import Linkage, Notes, Privacy
from rwd2cdisc.study.review import Conformance, Guide, Quality
from rwd2cdisc.study.source import Source
from rwd2cdisc.study.values import ExistingPath, FullDate, fitting, shaped
from rwd2cdisc.typed_yaml import Settings, Several

TITLE_PIECES = 4
_OWN_PARAMETERS = {"TITLE", "SPONSOR", "SSTDTC", "STYPE", "ACTSUB", "SDTIGVER", "SDTMVER", "OUTMSPRI", "OUTMSSEC"}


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
    if code not in (codes := [row["term"] for row in read_seed("cdisc/terms") if row["codelist"] == "TSPARMCD"]):
        raise ValueError(f'"{code}" is not a trial summary parameter. {suggestion(code, codes)}')
    return code


StudyId = Annotated[
    str, AfterValidator(shaped(r"[A-Za-z0-9][\w.-]{0,39}", "Use up to 40 letters, digits, dots, - and _."))
]
SourceName = Annotated[
    str, AfterValidator(shaped(r"[A-Za-z0-9][\w-]{0,39}", "Name a source with up to 40 letters, digits, - and _."))
]
Prose = Annotated[str, AfterValidator(_fits_trial_summary)]

DomainCode = Annotated[
    str, AfterValidator(shaped(r"[XYZ][A-Z]", "Use two capitals that begin with X, Y or Z, as SDTM keeps those free."))
]


class Identity(Settings):
    id: StudyId
    title: Prose
    sponsor: Prose
    start_date: FullDate
    country: Annotated[str, AfterValidator(_country)]
    trial_summary: dict[Annotated[str, AfterValidator(_parameter)], Several[Prose]] = Field(default_factory=dict)
    codes: dict[str, Annotated[str, AfterValidator(shaped(r"[\w.-]{1,40}", "Write the code alone."))]] = Field(
        default_factory=dict
    )


class Decisions(Settings):
    sex_from: Literal["birth_sex", "administrative", "gender_identity"] = "birth_sex"
    drug_mapping: Literal["detailed", "least_granular"] = "detailed"
    diagnosis_mapping: Literal["detailed", "least_granular"] = "detailed"
    meddra_by_parent_code: bool = True
    reconcile_medications: bool = True
    medication_window_days: int = Field(default=30, ge=0, le=3650)
    exposure_from: Literal["any", "dispensed"] = "any"
    sum_doses_at_one_instant: bool = True
    reversal_window_days: int = Field(default=30, ge=0, le=3650)
    require_pharmacy_cover: bool = True
    count_uncertain_diagnoses: bool = False
    history_is_prior: bool = False
    left_dying_is_death: bool = False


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


class Outputs(Settings):
    lc: bool = True
    repeat_source_codes: bool = True
    dataset_json: bool = False
    rwd_lineage: bool = False
    split_above_gb: float = Field(default=5, gt=0, allow_inf_nan=False)


class Study(Settings):
    study: Identity
    regulator: Literal["fda", "tfda"] = "fda"
    sources: dict[SourceName, Source]
    mappings: Several[ExistingPath] = ()
    terminologies: Terminologies = Terminologies()
    decisions: Decisions = Decisions()
    privacy: Privacy = Privacy()
    linkage: Linkage = Linkage()
    guide: Guide = Guide()
    conformance: Conformance = Conformance()
    quality: Quality = Quality()
    outputs: Outputs = Outputs()
    concept_sets: dict[SetName, ConceptSet] = Field(default_factory=dict)
    cohort: Cohort | None = None
    outcomes: tuple[Outcome, ...] = Field(default=(), max_length=20)
    covariates: tuple[Covariate, ...] = Field(default=(), max_length=200)
    domains: dict[DomainCode, Annotated[str, AfterValidator(fitting(40))]] = Field(default_factory=dict)
    models: ExistingPath | None = None
    notes: Notes = Notes()
    engine: Engine = Engine()
    schedule: Schedule | None = None
    sensor: Sensor | None = None
    on_failure: Several[str] = ()

    @property
    def eras(self) -> Eras | None:
        """None where nothing asks for them."""
        stated = self.cohort.eras if self.cohort else None
        return stated or (Eras() if any(each.needs_eras for each in self.outcomes) else None)

    @field_validator("concept_sets")
    @classmethod
    def _except_what_exists(cls, sets: dict[str, ConceptSet]) -> dict[str, ConceptSet]:
        for name in (each.without for each in sets.values() if isinstance(each.without, str)):
            if name not in sets:
                raise ValueError(f'except names "{name}", which is not a concept set. {suggestion(name, sets)}')
            if sets[name].without:
                raise ValueError(f'except names "{name}", which has exceptions of its own. Write out what is meant.')
        return sets

    @field_validator("cohort", "outcomes", "covariates", "notes")
    @classmethod
    def _name_concept_sets(cls, design: Cohort | Notes | tuple[Definition, ...], info: ValidationInfo) -> object:
        if isinstance(design, tuple):
            used = [event.concept_set for each in design for event in each.events if event.concept_set]
        else:
            used = list(design.sets_used())
        # Sets that failed their own checks are reported there.
        known = info.data.get("concept_sets")
        if known is not None and (unknown := next((name for name in used if name not in known), None)):
            hint = suggestion(unknown, known) if known else "Define it under concept_sets."
            raise ValueError(f'"{unknown}" is not a concept set. {hint}')
        return design

    @field_validator("notes")
    @classmethod
    def _seek_names(cls, notes: Notes, info: ValidationInfo) -> Notes:
        known = info.data.get("concept_sets", {})
        if bare := next((name for name in notes.sets_used() if name in known and not known[name].names), None):
            raise ValueError(f'"{bare}" has only codes, and notes hold words. Give the set names.')
        return notes

    @field_validator("outcomes", "covariates")
    @classmethod
    def _follow_a_cohort(cls, listed: tuple[Outcome | Covariate, ...], info: ValidationInfo) -> object:
        if listed and info.data.get("cohort", True) is None:
            raise ValueError(f"{info.field_name} are counted from an index date. Add a cohort, or remove them.")
        if len({each.code for each in listed}) + len({each.name for each in listed}) < 2 * len(listed):
            raise ValueError(f"two {info.field_name} have one code or one name. Rename one.")
        return listed

    @field_validator("outcomes")
    @classmethod
    def _can_end_as_they_say(cls, outcomes: tuple[Outcome, ...], info: ValidationInfo) -> tuple[Outcome, ...]:
        for each in outcomes:
            if each.needs_eras and (cohort := info.data.get("cohort")) and not cohort.has_drugs:
                raise ValueError(f"{each.code} follows a drug's discontinuation or switch. Give each arm an exposure.")
            if shadowed := set(each.endings) & set(info.data.get("concept_sets", ())):
                raise ValueError(f'under any, "{min(shadowed)}" is not the concept set of that name. Rename the set.')
        return outcomes

    @field_validator("sources", "concept_sets")
    @classmethod
    def _have_distinct_names(cls, named: dict[str, object], info: ValidationInfo) -> dict[str, object]:
        if not named and info.field_name == "sources":
            raise ValueError("list at least one source.")
        if len({name.lower().replace("-", "_") for name in named}) < len(named):
            raise ValueError("two names differ only in case or in - and _. Rename one.")
        return named
