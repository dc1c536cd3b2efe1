"""The typed model of what a study does about people: linking them, reading their notes and keeping them private."""

from collections.abc import Iterator
from pathlib import Path
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Field, ValidationInfo, model_validator

from rwd2cdisc.study.values import ExistingPath, Statement, existing
from rwd2cdisc.typed_yaml import Settings, Several

Probability = Annotated[float, Field(gt=0, lt=1)]


class Linkage(Settings):
    crosswalk: Several[ExistingPath] = ()
    placeholders: Several[str] = ()
    probabilistic: bool = False
    link_above: Probability = 0.99
    review_above: Probability = 0.5

    @model_validator(mode="after")
    def _reviews_what_it_does_not_link(self) -> Self:
        if self.review_above > self.link_above:
            raise ValueError("review_above is greater than link_above. Lower it.")
        return self


def _function(value: str, info: ValidationInfo) -> str:
    """`module:name`, or a file's full path and a name."""
    place, _, name = value.rpartition(":")
    if not place or not name.isidentifier():
        raise ValueError(f'"{value}" names no function. Write it like my_package.nlp:find or extractor.py:find.')
    return f"{existing(Path(place), info)}:{name}" if place.endswith(".py") else value


class Extractor(Settings):
    function: Annotated[str, AfterValidator(_function)]
    name: Statement
    version: Statement

    @property
    def file(self) -> Path | None:
        place = self.function.rpartition(":")[0]
        return Path(place) if place.endswith(".py") else None


class Notes(Settings):
    conditions: Several[str] = ()
    medications: Several[str] = ()
    extractor: Extractor | None = None

    def sets_used(self) -> Iterator[str]:
        yield from (*self.conditions, *self.medications)


class Privacy(Settings):
    subject_ids: Literal["pseudonym", "source"] = "pseudonym"
    date_shift_days: int | None = Field(default=None, ge=1, le=3650)
    truncate_follow_up: bool = True
    birth_year_only: bool = False
    group_ages_over_89: bool = False
    key_file: ExistingPath | None = None
    share_with_group: str | None = None

    @property
    def needs_key(self) -> bool:
        return self.subject_ids == "pseudonym" or self.date_shift_days is not None
