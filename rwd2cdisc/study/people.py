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
    """Tables that say which ids of different sources are one person."""
    placeholders: Several[str] = ()
    """Values of the linking column that stand for no id, and so link nobody."""
    probabilistic: bool = False
    """Also link by names, birth dates and addresses. It needs the extra `linkage`."""
    link_above: Probability = 0.99
    """Link a pair whose probability of being one person is at least this."""
    review_above: Probability = 0.5
    """List for review a pair that is not linked and whose probability is at least this."""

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
    """Your function, like my_package.nlp:find or extractor.py:find."""
    name: Statement
    """Its name, for the guide."""
    version: Statement
    """Its version, for the guide."""

    @property
    def file(self) -> Path | None:
        place = self.function.rpartition(":")[0]
        return Path(place) if place.endswith(".py") else None


class Notes(Settings):
    conditions: Several[str] = ()
    """The concept sets whose names are sought in notes as conditions."""
    medications: Several[str] = ()
    """The concept sets whose names are sought in notes as drugs."""
    extractor: Extractor | None = None
    """Your own function in place of the built-in search."""

    def sets_used(self) -> Iterator[str]:
        yield from (*self.conditions, *self.medications)


class Privacy(Settings):
    subject_ids: Literal["pseudonym", "source"] = "pseudonym"
    """Whether USUBJID is a keyed pseudonym, or holds the source's own id."""
    date_shift_days: int | None = Field(default=None, ge=1, le=3650)
    """Shift each subject's dates by up to that many days."""
    truncate_follow_up: bool = True
    """Under a date shift, end follow-up early so that its end does not give the shift away."""
    birth_year_only: bool = False
    """Submit the year of birth without month and day."""
    group_ages_over_89: bool = False
    """Submit ages over 89 as one group."""
    key_file: ExistingPath | None = None
    """The file of the secret key from which pseudonyms and shifts are made."""
    share_with_group: str | None = None
    """A Unix group that may read the output folder."""

    @property
    def needs_key(self) -> bool:
        return self.subject_ids == "pseudonym" or self.date_shift_days is not None
