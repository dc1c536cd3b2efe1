"""The typed model of study.yaml. docs/keys.md and the JSON Schema are made from its docstrings."""

from collections.abc import Iterator
from functools import cache, partial
from typing import Annotated, Any, Literal, Self

from pydantic import (
    AfterValidator,
    Field,
    ModelWrapValidatorHandler,
    PrivateAttr,
    ValidationInfo,
    field_validator,
    model_validator,
)

from rwd2cdisc import text
from rwd2cdisc.bundle import read_seed
from rwd2cdisc.errors import suggestion
from rwd2cdisc.study.analysis import Analysis
from rwd2cdisc.study.concept_sets import ConceptSet, SetName
from rwd2cdisc.study.design import Arm, Cohort, Eras
from rwd2cdisc.study.events import Definition
from rwd2cdisc.study.lines import Lines
from rwd2cdisc.study.operation import Engine, Schedule, Sensor
from rwd2cdisc.study.outcomes import Covariate, Outcome
from rwd2cdisc.study.people import Linkage, Notes, Privacy
from rwd2cdisc.study.review import Conformance, Guide, Quality
from rwd2cdisc.study.sensitivity import Changes, Name, varied_studies
from rwd2cdisc.study.source import Source
from rwd2cdisc.study.values import ExistingPath, FullDate, fitting, shaped
from rwd2cdisc.typed_yaml import Mistake, Place, Settings, Several, refuse

TITLE_PIECES = 4
UNKNOWN_COUNTRY = "ZZZ"
"""One of the codes that ISO 3166 leaves to its users. A run submits it with a warning."""
_DEFINE_IT = "Define it under concept_sets."
_OWN_PARAMETERS = {"TITLE", "SPONSOR", "SSTDTC", "STYPE", "ACTSUB", "SDTIGVER", "SDTMVER", "OUTMSPRI", "OUTMSSEC"}


def _fits_trial_summary(value: str) -> str:
    if not 0 < len(text.split(text.fold(value))) <= TITLE_PIECES:
        raise ValueError(f"write between 1 and about {TITLE_PIECES * text.VALUE_LIMIT} characters, counted as ASCII.")
    return value


@cache
def _countries() -> frozenset[str]:
    return frozenset(row["alpha_3"] for row in read_seed("countries"))


def _country(value: str) -> str:
    if value not in _countries() and value != UNKNOWN_COUNTRY:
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
    """STUDYID: up to 40 letters, digits, dots, - and _."""
    title: Prose
    """The study's title, for the trial summary (TS)."""
    sponsor: Prose
    """The sponsor's name, for the trial summary."""
    start_date: FullDate
    """The study's start as a full date, like 2024-01-15."""
    country: Annotated[str, AfterValidator(_country)]
    """An ISO 3166 three-letter code. It is COUNTRY for a subject whose source states none. ZZZ means not known."""
    trial_summary: dict[Annotated[str, AfterValidator(_parameter)], Several[Prose]] = Field(default_factory=dict)
    """Further parameters of the trial summary by TSPARMCD, like {INDIC: Depression}."""
    codes: dict[str, Annotated[str, AfterValidator(shaped(r"[\w.-]{1,40}", "Write the code alone."))]] = Field(
        default_factory=dict
    )
    """A code for a value of the trial summary: UNII for a treatment, SNOMED CT for an indication, MED-RT for a class.
    """


class Decisions(Settings):
    sex_from: Literal["birth_sex", "administrative", "gender_identity"] = "birth_sex"
    """Which of a source's answers SEX prefers."""
    drug_mapping: Literal["detailed", "least_granular"] = "detailed"
    """Submit a drug as the source names it, or as its ingredients."""
    diagnosis_mapping: Literal["detailed", "least_granular"] = "detailed"
    """Submit a diagnosis with its whole code, or with its three-character category."""
    meddra_by_parent_code: bool = True
    """Code a long ICD-10-CM code to MedDRA by its nearest WHO code."""
    reconcile_medications: bool = True
    """Merge the order, the fill and the doses of one use of a drug into one row."""
    medication_window_days: int = Field(default=30, ge=0, le=3650)
    """How many days after an order a fill of the same drug counts as filling it."""
    exposure_from: Literal["any", "dispensed"] = "any"
    """Whether any record of a drug is an exposure, or only a fill or a given dose."""
    sum_doses_at_one_instant: bool = True
    """Add up the doses of one drug that are given at one instant, as with several tablets."""
    reversal_window_days: int = Field(default=30, ge=0, le=3650)
    """How many days after a fill a reversal can cancel it."""
    require_pharmacy_cover: bool = True
    """In a study of drugs, a person counts as covered only while they also have pharmacy cover."""
    count_uncertain_diagnoses: bool = False
    """Let a provisional or differential diagnosis match a concept set."""
    history_is_prior: bool = False
    """Let a personal history of a condition count as a record of it before the index date."""
    left_dying_is_death: bool = False
    """Count leaving hospital while dying (Taiwan's discharge code A) as a death on that day."""
    infer_serious_events: bool = False
    """Mark an adverse event as serious where a source gives it as the reason for an admission or a death."""


class Terminologies(Settings):
    """Each is a publisher's release: a folder, a zip archive or a file, or a list of them."""

    cdisc_ct: ExistingPath | None = None
    """A newer release of CDISC's controlled terminology, as NCI EVS publishes it in text."""
    icd_gems: Several[ExistingPath] = ()
    """CMS's General Equivalence Mappings between ICD-9 and ICD-10."""
    fda_ndc: Several[ExistingPath] = ()
    """The FDA's NDC Directory, which names the drug of an NDC."""
    rxnorm: Several[ExistingPath] = ()
    """A release of RxNorm."""
    athena: Several[ExistingPath] = ()
    """Vocabularies from OHDSI's Athena."""
    nhi_drugs: Several[ExistingPath] = ()
    """The drug list of Taiwan's National Health Insurance Administration."""
    loinc_lb: Several[ExistingPath] = ()
    """CDISC's mapping from LOINC to LB."""
    meddra: Several[ExistingPath] = ()
    """Your licensed release of MedDRA."""
    whodrug: Several[ExistingPath] = ()
    """Your licensed release of WHODrug."""


class Outputs(Settings):
    lc: bool = True
    """Also write LC, the laboratory results in conventional units."""
    repeat_source_codes: bool = True
    """Put a source's code in SUPP-- even where a standard variable holds it."""
    dataset_json: bool = False
    """Also write the datasets as Dataset-JSON."""
    rwd_lineage: bool = False
    """Also write the lineage in the format of CDISC's RWD Lineage project."""
    results_in_define: bool = False
    """Put the analysis results metadata into ADaM's define.xml itself, and not into define-arm.xml beside it."""
    split_above_gb: float = Field(default=5, gt=0, allow_inf_nan=False)
    """A dataset that is larger than this is also written in parts."""
    ectd_folder_name: bool = False
    """Name the study's folder in m5/datasets as eCTD asks, in lower case and with hyphens: abc-01 for ABC_01."""


def _sets_named(design: Cohort | Notes | Lines | tuple[Definition, ...]) -> Iterator[tuple[Place, str]]:
    if isinstance(design, Notes):
        for key in ("conditions", "medications"):
            yield from (((key, index), name) for index, name in enumerate(getattr(design, key)))
        return
    users: list[tuple[Place, Definition | Arm | None]] = []
    if isinstance(design, tuple):
        users += [((index,), each) for index, each in enumerate(design)]
        for index, each in ((index, it) for index, it in enumerate(design) if isinstance(it, Outcome)):
            users.append(((index, "assessed_by"), each.assessed_by))
            yield from (((index, "censor_at"), it.concept_set) for it in each.censoring_events if it.concept_set)
    elif isinstance(design, Lines):
        users.append((("after",), design.after))
        yield from ((("drugs", index), name) for index, name in enumerate(design.drugs))
    else:
        users += [(("arms", index, "together_with"), arm.together_with) for index, arm in enumerate(design.arms)]
        for key in ("arms", "exclude_prior", "require_prior"):
            users += [((key, index), each) for index, each in enumerate(getattr(design, key))]
    yield from ((place, it.concept_set) for place, user in users if user for it in user.events if it.concept_set)


class Study(Settings):
    study: Identity
    """What identifies the study."""
    regulator: Literal["fda", "tfda"] = "fda"
    """With tfda the guides are in Traditional Chinese. The datasets are the same."""
    sources: dict[SourceName, Source]
    """The deliveries by name, in order of trust: where two disagree about a person, the first wins."""
    mappings: Several[ExistingPath] = ()
    """Mapping files, as CSV or workbooks, that apply to every source."""
    corrections: Several[ExistingPath] = ()
    """Tables of corrections to single records, each with its reason, its author and its date."""
    terminologies: Terminologies = Terminologies()
    """Publishers' releases of code systems and dictionaries that you have downloaded."""
    decisions: Decisions = Decisions()
    """The choices on which two sponsors could differ. `rwd2cdisc impact` measures their effect."""
    privacy: Privacy = Privacy()
    """Subject ids, date shifts and ages."""
    linkage: Linkage = Linkage()
    """How the people of several sources are found to be the same."""
    guide: Guide = Guide()
    """Your own text for the reviewer's guides."""
    conformance: Conformance = Conformance()
    """Your explanations of findings, and the findings that should stop a run."""
    quality: Quality = Quality()
    """Limits on the checks of data quality."""
    outputs: Outputs = Outputs()
    """Optional datasets and exports."""
    concept_sets: dict[SetName, ConceptSet] = Field(default_factory=dict)
    """Code lists by name. Arms, criteria, outcomes and covariates refer to them."""
    lines: Lines | None = None
    """How doses are joined into lines of therapy, which ADLOT lists."""
    cohort: Cohort | None = None
    """Who is a subject, and from which date. Without it, everyone is."""
    outcomes: tuple[Outcome, ...] = Field(default=(), max_length=20)
    """The events that ADTTE counts the days to."""
    covariates: tuple[Covariate, ...] = Field(default=(), max_length=200)
    """The baseline variables that ADSL gains."""
    analysis: Analysis | None = None
    """Weights and hazard ratios, to check what the handling of the data does to the finding."""
    sensitivity: dict[Name, Changes] = Field(default_factory=dict)
    """By name, other values for `rwd2cdisc impact` to try, like {long_gap: {cohort.eras.gap_days: 60}}."""
    domains: dict[DomainCode, Annotated[str, AfterValidator(fitting(40))]] = Field(default_factory=dict)
    """Findings domains of your own, each a code that begins with X, Y or Z and its label."""
    models: ExistingPath | None = None
    """A folder of your own dbt models, seeds and checks."""
    notes: Notes = Notes()
    """What to seek in clinical notes."""
    engine: Engine = Engine()
    """Memory, threads and a cluster."""
    schedule: Schedule | None = None
    """Run the study at fixed times, under `rwd2cdisc ui --daemon` or your own Dagster."""
    sensor: Sensor | None = None
    """Run the study when its files have changed."""
    on_failure: Several[str] = ()
    """A command and its arguments, which Dagster runs after a failed run."""

    _varied: dict[str, "Study"] = PrivateAttr(default_factory=dict)

    @property
    def sensitivity_studies(self) -> dict[str, "Study"]:
        """The study as each sensitivity analysis has it."""
        return self._varied

    @property
    def has_trial(self) -> bool:
        return bool(self.cohort and self.cohort.has_trial)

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

    @field_validator("lines", "cohort", "outcomes", "covariates", "notes")
    @classmethod
    def _name_concept_sets(
        cls, design: Cohort | Notes | Lines | tuple[Definition, ...], info: ValidationInfo
    ) -> object:
        # Sets that failed their own checks are reported there.
        if (known := info.data.get("concept_sets")) is not None:
            refuse(
                Mistake(place, f'"{name}" is not a concept set. {suggestion(name, known) if known else _DEFINE_IT}')
                for place, name in _sets_named(design)
                if name not in known
            )
        return design

    @field_validator("cohort")
    @classmethod
    def _has_the_lines_of_its_arms(cls, cohort: Cohort, info: ValidationInfo) -> Cohort:
        # Lines that failed their own checks are reported there.
        for code, line in ((arm.code, arm.line) for arm in cohort.arms if arm.line and "lines" in info.data):
            if not (lines := info.data["lines"]):
                raise ValueError(f"the arm {code} is a line of therapy. Say under lines how those are found.")
            if other := next((name for name in line.regimen if name not in lines.drugs), None):
                raise ValueError(f'"{other}" of the arm {code} is not in lines.drugs. {suggestion(other, lines.drugs)}')
        return cohort

    @model_validator(mode="after")
    def _has_an_arm_for_each_trial(self) -> Self:
        trials = [name for name, source in self.sources.items() if source.kind == "trial"]
        named = {at: arm.trial.source for at, arm in enumerate(self.cohort.arms if self.cohort else ()) if arm.trial}
        unknown = (
            Mistake(("cohort", "arms", at, "trial"), f'"{name}" is no source with format: sdtm. Name one that is.')
            for at, name in named.items()
            if name not in trials
        )
        hint = "no arm takes this trial's subjects. Give the cohort an arm with trial: {{source: {}, arms: [...]}}."
        refuse([*unknown, *(Mistake(("sources", it), hint.format(it)) for it in trials if it not in named.values())])
        return self

    @model_validator(mode="after")
    def _has_a_cohort_for_its_lines(self) -> Self:
        if self.lines and not self.cohort:
            refuse(
                [
                    Mistake(
                        ("lines",), "lines are analysis data, which need an index date. Add a cohort, or remove them."
                    )
                ]
            )
        return self

    @model_validator(mode="after")
    def _can_be_analysed(self) -> Self:
        refuse(self.analysis.misfits(self.cohort, self.covariates) if self.analysis else ())
        return self

    @model_validator(mode="wrap")
    @classmethod
    def _can_be_varied(cls, given: Any, handler: ModelWrapValidatorHandler[Self], info: ValidationInfo) -> Self:
        study = handler(given)
        if isinstance(given, dict):
            validate = partial(Study.model_validate, context=info.context)
            study._varied = varied_studies(given, study.sensitivity, validate)
        return study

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
            if "next_line" in (*each.endings, *each.censoring) and info.data.get("lines", True) is None:
                raise ValueError(f"{each.code} ends at the next line of therapy. Say under lines how those are found.")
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
