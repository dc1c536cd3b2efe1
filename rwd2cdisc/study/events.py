"""The typed model of an event, which serves arms, criteria, outcomes and covariates. See docs/designs.md."""

import re
from typing import Annotated, Any, ClassVar, Literal, Self

from pydantic import AfterValidator, BeforeValidator, Field, model_validator

from rwd2cdisc.study.values import shaped
from rwd2cdisc.typed_yaml import Settings, Several

ENDINGS = ("death", "discontinuation", "next_line")
"""What an outcome may list beside events."""
_AMOUNT = re.compile(r"(-?(?:\d+(?:\.\d+)?|\.\d+))(?![\d.,])\s*(.*)")


def split_amount(amount: str) -> tuple[float, str | None]:
    if not (found := _AMOUNT.fullmatch(amount)):
        raise ValueError(f'"{amount}" is no amount. Write a number and its unit, like 2.5 mg/dL.')
    return float(found[1]), found[2] or None


def _amount(value: str) -> str:
    split_amount(value)
    return value


def _dose(value: str) -> str:
    if not split_amount(value)[1]:
        raise ValueError(f'"{value}" has no unit. Write it like 150 mg.')
    return value


def _pair(given: Any) -> Any:
    if not isinstance(given, list | tuple) or len(given) != 2:
        raise ValueError("write the first and the last day, like [-365, 0], with null for an open end.")
    return given


def _forward(window: tuple[int | None, int | None]) -> tuple[int | None, int | None]:
    if window[0] is not None and window[1] is not None and window[0] > window[1]:
        raise ValueError("the window ends before it begins. Days before the index date are negative.")
    return window


Days = Annotated[int, Field(ge=0, le=36500)]
Day = Annotated[int, Field(ge=-36500, le=36500)]
Window = Annotated[tuple[Day | None, Day | None], BeforeValidator(_pair), AfterValidator(_forward)]
Amount = Annotated[str, AfterValidator(_amount)]
TestCode = Annotated[str, AfterValidator(shaped(r"[A-Z][A-Z0-9_]{0,7}", "Write a --TESTCD, like CREAT."))]
Position = Annotated[
    Literal["principal", "secondary", "admitting"],
    BeforeValidator(lambda it: it.lower() if isinstance(it, str) else it),
]


def _from_name(given: Any) -> Any:
    return {"concept_set": given} if isinstance(given, str) else given


def _written(field: str) -> str:
    return "is" if field == "terms" else field


class _Keys(Settings):
    concept_set: str | None = None
    """The event is a record of this concept set."""
    test: TestCode | None = None
    """The event is a result of this --TESTCD, like CREAT."""
    specimen: str | None = None
    """Count only results of a specimen with this word."""
    setting: Several[str] = ()
    """Count only records of an encounter of this class, like inpatient. Alone, the event is such an encounter."""
    position: Several[Position] = ()
    """Count only diagnoses of this rank."""
    dose: Several[Annotated[str, AfterValidator(_dose)]] = ()
    """Count only this dose or strength, like 150 mg."""
    below: Amount | None = None
    """Count only results under this amount, like 8 g/dL."""
    above: Amount | None = None
    """Count only results over this amount, like 2.5 mg/dL."""
    terms: Several[Annotated[str, Field(min_length=1)]] = Field(default=(), alias="is")
    """Count only results that are one of these terms, in any case, like PD."""
    count: int = Field(default=1, ge=1, le=1000)
    """The number of days on which the event must be recorded."""
    days_apart: Days = 0
    """The least number of days between the first and the last of those records."""

    @property
    def is_encounter(self) -> bool:
        return bool(self.setting) and not (self.concept_set or self.test)

    def _check_keys(self) -> None:
        if (self.concept_set is None) == (self.test is None) and not self.is_encounter:
            raise ValueError("give exactly one of concept_set and test. For an encounter, give its setting alone.")
        for owner, keys in {
            "concept_set": ("position", "dose"),
            "test": ("below", "above", "specimen", "terms"),
        }.items():
            if not getattr(self, owner) and (stray := next((key for key in keys if getattr(self, key)), None)):
                raise ValueError(f"{_written(stray)} belongs to a {owner}. Remove it.")
        if self.terms and (self.below or self.above):
            raise ValueError(
                "is names results, and below and above compare numbers. For either, list two events under any."
            )
        if self.position and self.dose:
            raise ValueError("position is a diagnosis's and dose a drug's. Remove one.")
        if self.days_apart and self.count < 2:
            raise ValueError("days_apart lies between the first and the last record. Add a count of 2 or more.")
        if self.below and self.above:
            (high, unit), (low, other) = split_amount(self.below), split_amount(self.above)
            if unit == other and high <= low:
                raise ValueError("no result is both below and above these. For either, list two events under any.")


class Event(_Keys):
    """A concept set's name stands for `{concept_set: ...}`."""

    min_age: int | None = Field(default=None, ge=0, le=150)
    """In a criterion, in place of a record: being at least this old on the index date."""
    max_age: int | None = Field(default=None, ge=0, le=150)
    """In a criterion, in place of a record: being at most this old on the index date."""

    @model_validator(mode="before")
    @classmethod
    def _may_be_a_name(cls, given: Any) -> Any:
        return _from_name(given)

    @model_validator(mode="after")
    def _is_whole(self) -> Self:
        if not self.is_age:
            self._check_keys()
        elif stray := sorted(self.model_fields_set & _Keys.model_fields.keys()):
            raise ValueError(f"an age is an alternative of its own. Move {_written(stray[0])} into another item.")
        elif self.min_age is not None and self.max_age is not None and self.min_age > self.max_age:
            raise ValueError("min_age lies past max_age. Swap or correct them.")
        return self

    @property
    def is_age(self) -> bool:
        return self.min_age is not None or self.max_age is not None

    @property
    def topic(self) -> str:
        return self.concept_set or self.test or ("age" if self.is_age else " ".join(self.setting))


class Definition(_Keys):
    """One event, or several under `any` or `all`."""

    takes_ages: ClassVar[bool] = False

    any: Several[Event] = ()
    """Several events, of which one suffices."""
    at_least: int = Field(default=1, ge=1)
    """How many different events of `any` are needed."""
    all: Several[Event] = ()
    """Several events, of which every one is needed."""

    @model_validator(mode="before")
    @classmethod
    def _may_be_a_name(cls, given: Any) -> Any:
        return _from_name(given)

    @model_validator(mode="after")
    def _is_whole(self) -> Self:
        stated = sorted(self.model_fields_set & _Keys.model_fields.keys())
        if not self._has_own_event and stated:
            raise ValueError(f"{_written(stated[0])} belongs to one event. Move it into an item of any, or remove it.")
        if self.all and (self.any or self.at_least > 1):
            raise ValueError("all needs every event, and any only some. Keep one of the two, or write two definitions.")
        if self.at_least > max(len(self.any), 1):
            raise ValueError(
                f"at_least is {self.at_least}, and any lists {len(self.any)} events. To count days, use count."
            )
        listed = self.any or self.all
        if self.needed > 1 and len(set(listed)) < len(listed):
            raise ValueError("an event is listed twice, so one record would meet both. To count days, use count.")
        if not self.takes_ages and [each for each in listed if each.is_age]:
            raise ValueError("an age has no record and no date, so only a criterion can list it. Remove it.")
        if self._has_own_event:
            self._check_keys()
        return self

    @property
    def _has_own_event(self) -> bool:
        return not (self.any or self.all)

    @property
    def needed(self) -> int:
        """How many of its events must be met."""
        return len(self.all) or self.at_least

    @property
    def events(self) -> tuple[Event, ...]:
        if not self._has_own_event:
            return self.any or self.all
        return (Event.model_construct(**{key: getattr(self, key) for key in _Keys.model_fields}),)
