"""The typed model of lines of therapy. docs/oncology.md describes each key."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from rwd2cdisc.errors import suggestion
from rwd2cdisc.study.events import Days, Definition
from rwd2cdisc.typed_yaml import Settings, Several


class Lines(Settings):
    drugs: Several[str] = Field(min_length=1, max_length=200)
    """The concept sets of the drugs that make up lines, one set for each drug."""
    after: Definition | None = None
    """Doses count from the first such event on, such as a diagnosis of advanced disease. Without it, all do."""
    regimen_days: Annotated[Days, Field(ge=1)] = 28
    """A line's regimen is the drugs that begin in that many first days of it."""
    gap_days: Days = 120
    """A dose that follows more than that many days without any of the drugs begins a new line."""
    substitutes: tuple[Annotated[tuple[str, ...], Field(min_length=2)], ...] = ()
    """Lists of drugs that replace each other without beginning a line, like [[carboplatin, cisplatin]]."""

    @model_validator(mode="after")
    def _names_each_drug_once(self) -> Self:
        grouped = [name for group in self.substitutes for name in group]
        if stranger := next((name for name in grouped if name not in self.drugs), None):
            raise ValueError(f'the substitute "{stranger}" is not among the drugs. {suggestion(stranger, self.drugs)}')
        for key, names in {"drugs": list(self.drugs), "substitutes": grouped}.items():
            if repeated := next((name for name in names if names.count(name) > 1), None):
                raise ValueError(f'"{repeated}" is given twice in {key}. Name it once.')
        return self

    def family_of(self, drug: str) -> str:
        """The same for drugs that replace each other."""
        return min(next((group for group in self.substitutes if drug in group), (drug,)))


class Line(Settings):
    number: int = Field(ge=1, le=99)
    """Which line of therapy it is, like 2."""
    regimen: Several[str] = ()
    """Exactly these of `lines.drugs`. Without it, any regimen that no other arm names."""

    @property
    def regimen_name(self) -> str | None:
        return " + ".join(sorted(set(self.regimen))) or None
