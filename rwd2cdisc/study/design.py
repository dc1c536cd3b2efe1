"""The typed model of a study's cohort. docs/cohort.md and docs/designs.md describe each key."""

import re
from collections.abc import Iterator
from typing import Annotated, ClassVar, Literal, Self

from pydantic import AfterValidator, Field, Tag, model_validator

from rwd2cdisc.errors import suggestion
from rwd2cdisc.moved import names_that_left
from rwd2cdisc.study.concept_sets import BY_SHAPE
from rwd2cdisc.study.events import Days, Definition, Event, Window
from rwd2cdisc.study.lines import Line
from rwd2cdisc.study.trial import TrialArms
from rwd2cdisc.study.values import ExistingPath, FullDate, Label, shaped
from rwd2cdisc.typed_yaml import Settings, Several

IndexEvent = Annotated[Annotated[str, Tag("[name]")] | Annotated[Definition, Tag("[block]")], BY_SHAPE]
_OF_REAL_WORLD_ARMS = ("COHORT_BEFORE_START", "COHORT_WASHOUT", "COHORT_LOOKBACK")
_ENTITIES = {"exposure": "medication", "diagnosis": "condition", "procedure": "procedure"}


class Companion(Definition):
    """The second drug of a combination."""

    window: Window
    """The days around the arm's own event in which the second drug must begin."""
    counted_from: Literal["event", "discharge"] = "event"
    """With discharge, the window's days count from the end of the encounter of the arm's own event."""


class Arm(Settings):
    code: Annotated[str, AfterValidator(shaped(r"[\w-]{1,20}", "Use up to 20 letters, digits, - and _."))]
    """ARMCD: up to 20 letters, digits, - and _."""
    name: Label
    """ARM, as the guides show it."""
    exposure: IndexEvent | None = None
    """The drug whose first record sets the index date: a concept set's name, or an event."""
    diagnosis: IndexEvent | None = None
    """The diagnosis, or the result past a threshold, that sets the index date."""
    procedure: IndexEvent | None = None
    """The procedure that sets the index date."""
    line: Line | None = None
    """The line of therapy whose start is the index date."""
    trial: TrialArms | None = None
    """The arms of a trial whose subjects make up this arm. Their index date is RFSTDTC."""
    index_at: Literal["event", "discharge"] = "event"
    """With discharge, the index date is the end of the event's encounter."""
    together_with: Companion | None = None
    """The second drug of a combination."""

    @model_validator(mode="after")
    def _has_one_index_event(self) -> Self:
        if sum(getattr(self, key) is not None for key in _ENTITIES) > 1:
            raise ValueError("give exactly one of exposure, diagnosis and procedure.")
        if self.trial and (self.events or self.line or self.together_with or self.index_at == "discharge"):
            raise ValueError("a trial's subjects enter on their RFSTDTC. Remove the arm's other index event.")
        if self.line and (self.events or self.together_with or self.index_at == "discharge"):
            raise ValueError(
                "a line has its own start and regimen. Remove the arm's other event, together_with or index_at."
            )
        if (second := self.together_with) and (
            second.needed > 1 or any(it.count > 1 or not it.concept_set for it in second.events)
        ):
            raise ValueError("together_with takes one record of a drug. Use require_prior for a count or a test.")
        if self.exposure and any(each.is_encounter for each in self.events):
            raise ValueError("an encounter is no exposure. Give it as the arm's procedure.")
        if not self.diagnosis and any(each.test for each in self.events):
            raise ValueError("a test's result is no exposure or procedure. Give it as the arm's diagnosis.")
        return self

    @property
    def entity(self) -> str | None:
        return "medication" if self.line else next((it for key, it in _ENTITIES.items() if getattr(self, key)), None)

    @property
    def events(self) -> tuple[Event, ...]:
        given = self.exposure or self.diagnosis or self.procedure
        return (Event(concept_set=given),) if isinstance(given, str) else given.events if given else ()

    @property
    def concept_set(self) -> str:
        return next((each.concept_set or "" for each in self.events), "")


class Prior(Definition):
    """Without `days` or `window`, at any time before the index date."""

    takes_ages: ClassVar[bool] = True

    name: Label | None = None
    """A name for the criterion in the attrition and in its rule."""
    days: Annotated[Days, Field(ge=1)] | None = None
    """Look only at that many days before the index date."""
    window: Window | None = None
    """The first and last day, counted from the index date, like [-365, 0]. An open end is null."""
    arms: Several[str] = ()
    """The codes of the arms that it applies to, by default all."""
    if_missing: Literal["include", "exclude"] | None = None
    """What to do with someone who has no result of its test in the window. The attrition counts them apart."""

    @model_validator(mode="after")
    def _has_one_window(self) -> Self:
        if self.if_missing and not any(each.test for each in self.events):
            raise ValueError("if_missing is about a test's result, and this criterion has no test. Remove it.")
        if self.if_missing and self.needed > 1:
            raise ValueError(
                "if_missing cannot tell which of several needed events is missing. Write one criterion for each."
            )
        if self.days and self.window:
            raise ValueError("give days or window, and not both.")
        return self

    @property
    def key(self) -> str:
        """What its rule's id ends in."""
        return re.sub(r"[^A-Z0-9]", "_", (self.name or self.events[0].topic).upper())


class Eras(Settings):
    gap_days: Days = 0
    """A fill joins an era if at most that many days lie between the end of supply and it."""
    extend_days: Days = 0
    """An era ends that many days after its last supply."""
    stockpile: bool = False
    """An early fill starts when the supply before it ends."""


class Cohort(Settings):
    arms: tuple[Arm, ...] = Field(min_length=1)
    """The groups to compare, each with the event that admits a person."""
    end_date: FullDate
    """The last day of the study period."""
    start_date: FullDate | None = None
    """The first day on which an index event counts."""
    file: ExistingPath | None = None
    """A cohort that you chose elsewhere: a table of source, person_id, arm and index_date."""
    date_order: Literal["dmy", "mdy", "ymd"] | None = None
    """The order of day, month and year in the cohort's file."""
    date_numbers: Literal["excel", "sas"] | None = None
    """What a date such as 21000 in the cohort's file counts from."""
    calendar: Literal["gregorian", "roc"] | None = None
    """The calendar of the cohort's file."""
    entry: Literal["first", "first_eligible"] = "first"
    """Try only a person's first index event, or each in turn until one meets every criterion."""
    lookback_days: Days | None = None
    """The days of continuous coverage that a person needs before the index date."""
    allowed_gap_days: Days = 0
    """Periods of coverage that lie at most that many days apart are continuous."""
    death_grace_days: Days = 0
    """A death at most that many days after coverage ends is observed."""
    coverage: Several[Literal["medical", "pharmacy"]] = ()
    """The kinds of coverage that must run together."""
    washout_days: Days | None = None
    """An event counts as new use only if no arm's drug was supplied in that many days before it."""
    sex: Literal["F", "M"] | None = None
    """Admit only people of this sex."""
    min_age: int | None = Field(default=None, ge=0, le=150)
    """The least age in completed years on the index date."""
    max_age: int | None = Field(default=None, ge=0, le=150)
    """The greatest age in completed years on the index date."""
    exclude_prior: Several[Prior] = ()
    """Exclude a person who has any of these events before the index date."""
    require_prior: Several[Prior] = ()
    """Exclude a person who lacks one of these events before the index date."""
    eras: Eras | None = None
    """How fills are joined into treatment eras."""
    emergent_days: Days | None = None
    """An adverse event is treatment-emergent until that many days after the last exposure."""

    @model_validator(mode="after")
    def _has_index_events(self) -> Self:
        if not self.file and (arm := next((arm for arm in self.real_world_arms if not (arm.events or arm.line)), None)):
            raise ValueError(
                f"give the arm {arm.code} an exposure, a diagnosis or a procedure, a line or a trial, "
                "or the cohort a file."
            )
        if self.file and self.entry == "first_eligible":
            raise ValueError(
                "the cohort's file gives each person one index date, so there is no other to try. Remove entry."
            )
        if self.washout_days is not None and any(arm.line for arm in self.arms):
            raise ValueError(
                "a line follows earlier treatment, so it has no washout. Use exclude_prior for earlier drugs."
            )
        are_drugs = all(arm.entity == "medication" for arm in self.real_world_arms)
        if (self.eras and not self.has_drugs) or (self.emergent_days is not None and not are_drugs):
            raise ValueError("eras and emergent_days follow an arm's drug. Give each arm an exposure, or remove them.")
        if self.washout_days is not None and not all(arm.events for arm in self.real_world_arms):
            raise ValueError("a washout is free of the arms' events. Give each arm one, or remove washout_days.")
        if self.washout_days and any(each.count > 1 for arm in self.arms for each in arm.events):
            raise ValueError("the first of a count of records would break the washout. Remove one of the two.")
        return self

    @model_validator(mode="after")
    def _admits_someone(self) -> Self:
        for least, most in (("start_date", "end_date"), ("min_age", "max_age")):
            if None not in (pair := (getattr(self, least), getattr(self, most))) and pair[0] > pair[1]:
                raise ValueError(f"{least} lies past {most}. Swap or correct them.")
        return self

    @model_validator(mode="after")
    def _has_no_repeats(self) -> Self:
        lists = {f"the arms' {key}": [getattr(arm, key) for arm in self.arms] for key in ("code", "name")}
        lists |= {key: [each.key for each in getattr(self, key)] for key in ("exclude_prior", "require_prior")}
        for place, values in lists.items():
            if repeated := next((value for value in values if values.count(value) > 1), None):
                raise ValueError(f'"{repeated}" is given twice in {place}. Remove one, or give it another name.')
        lines = [(arm.line.number, arm.line.regimen_name) for arm in self.arms if arm.line]
        if len(set(lines)) < len(lines):
            raise ValueError("two arms are the same line with the same regimen. Remove or change one.")
        missing = [each.key for each in (*self.exclude_prior, *self.require_prior) if each.if_missing == "exclude"]
        if len(set(missing)) < len(missing):
            raise ValueError("two criteria with if_missing: exclude have the same name. Give one another name.")
        entries = [repr((arm.entity, arm.events, arm.together_with)) for arm in self.arms]
        if twin := next(
            (a for a, it in zip(self.arms, entries, strict=True) if a.events and entries.count(it) > 1), None
        ):
            raise ValueError(f'"{twin.events[0].topic}" is given twice as an arm\'s event. Remove or change one.')
        return self

    @model_validator(mode="after")
    def _names_its_arms(self) -> Self:
        codes = [arm.code for arm in self.arms]
        for code in (code for prior in (*self.exclude_prior, *self.require_prior) for code in prior.arms):
            if code not in codes:
                raise ValueError(f'a criterion names the arm "{code}", which is none. {suggestion(code, codes)}')
        pooled = [(arm.trial.source, code) for arm in self.arms if arm.trial for code in arm.trial.arms]
        if repeated := next((each for each in pooled if pooled.count(each) > 1), None):
            raise ValueError(f'the trial\'s arm "{repeated[1]}" is listed twice. Keep it in one arm.')
        return self

    @property
    def real_world_arms(self) -> tuple[Arm, ...]:
        return tuple(arm for arm in self.arms if not arm.trial)

    def arms_under(self, kind: str, prior: Prior | None = None) -> tuple[Arm, ...]:
        """Those that a criterion applies to. `kind` is its built-in rule."""
        if kind in _OF_REAL_WORLD_ARMS:
            return self.real_world_arms
        return tuple(arm for arm in self.arms if not (prior and prior.arms) or arm.code in prior.arms)

    @property
    def has_trial(self) -> bool:
        return any(arm.trial for arm in self.arms)

    @property
    def has_drugs(self) -> bool:
        return all(arm.exposure for arm in self.real_world_arms)

    @property
    def covered_days(self) -> int | None:
        """Kinds of coverage that are asked for must run on the index date at least."""
        return 0 if self.coverage and self.lookback_days is None else self.lookback_days

    def events(self) -> Iterator[Event]:
        yield from (each for arm in self.arms for each in arm.events)
        others = (*(arm.together_with for arm in self.arms), *self.exclude_prior, *self.require_prior)
        yield from (each for definition in others if definition for each in definition.events)

    def sets_used(self) -> Iterator[str]:
        yield from (each.concept_set for each in self.events() if each.concept_set)


__getattr__ = names_that_left(__name__)
