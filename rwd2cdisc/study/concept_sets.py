"""The typed model of a concept set. docs/concept-sets.md describes each key."""

from typing import Annotated, Self

from pydantic import AfterValidator, Discriminator, Field, Tag, model_validator

from rwd2cdisc.study.values import ExistingPath, shaped
from rwd2cdisc.typed_yaml import Settings, Several

SetName = Annotated[str, AfterValidator(shaped(r"[A-Za-z][\w-]{0,39}", "Use up to 40 letters, digits, - and _."))]
_STARRED = r"[^*]+(\*+[^\w*.][^*]*)*\**"
Code = Annotated[str, AfterValidator(shaped(_STARRED, "Write a code, or its beginning and one * at the end."))]
BY_SHAPE = Discriminator(lambda given: "[name]" if isinstance(given, str) else "[block]")


class Members(Settings):
    codes: dict[str, Several[Code]] = Field(default_factory=dict)
    """Codes by system, like {ICD10CM: [K92.0, "I21*", I60-I69]}."""
    names: Several[Annotated[str, Field(pattern=r"[^\W_]")]] = ()
    """Words that a drug's name, an ingredient or a term must contain."""
    file: ExistingPath | None = None
    """A table of systems and codes, or a concept set that ATLAS exported as JSON."""
    omop: Several[Annotated[int, Field(ge=1)]] = ()
    """OMOP concept ids."""
    descendants: bool = False
    """Also take the descendants of the OMOP concepts."""

    @model_validator(mode="after")
    def _holds_something(self) -> Self:
        if not (self.names or any(self.codes.values()) or self.file or self.omop):
            raise ValueError("the set is empty. Give it codes or names, a file, or omop ids.")
        if self.descendants and not self.omop:
            raise ValueError("descendants are those of the omop ids. List some, or remove it. A code takes a *.")
        return self


class ConceptSet(Members):
    without: Annotated[Annotated[str, Tag("[name]")] | Annotated[Members, Tag("[block]")], BY_SHAPE] | None = Field(
        default=None, alias="except"
    )
    """What to leave out: another set's name, or a block like this one."""
