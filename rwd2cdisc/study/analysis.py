"""The typed model of `analysis`. docs/estimates.md describes each key."""

from collections.abc import Iterator, Sequence
from typing import Literal, Self

from pydantic import model_validator

from rwd2cdisc.errors import suggestion
from rwd2cdisc.study.design import Cohort
from rwd2cdisc.study.outcomes import Covariate
from rwd2cdisc.typed_yaml import Mistake, Settings, Several

Weights = Literal["none", "ate", "att", "overlap"]
AT_BASELINE = ("AGE", "SEX", "RACE", "ETHNIC", "COUNTRY", "SITEID", "INDEXDT")
"""The variables of every ADSL that are known on the index date, and do not state the arm."""


class Analysis(Settings):
    reference: str
    """The code of the arm with which each other arm is compared."""
    weights: Weights = "none"
    """Whom the weighted arms stand for: all subjects (ate), the compared arm (att), or those who could be in either."""
    covariates: Several[str] = ()
    """The ADSL variables of the propensity score: AGE, SEX, RACE, ETHNIC, COUNTRY, SITEID, INDEXDT and covariates."""

    @model_validator(mode="after")
    def _has_something_to_weight_by(self) -> Self:
        if self.is_weighted and not self.covariates:
            raise ValueError("weights come from covariates. List some, such as [AGE, SEX], or set weights to none.")
        return self

    @property
    def is_weighted(self) -> bool:
        return self.weights != "none"

    def variables(self, arms: Sequence[str]) -> dict[str, tuple[str, str]]:
        """For each arm that is compared, the names of its score and its weight in ADSL."""
        compared = [each for each in arms if each != self.reference]
        if len(compared) == 1:
            return {compared[0]: ("PSCORE", "PSWEIGHT")}
        return {arm: (f"PSCORE{number}", f"PSWGT{number}") for number, arm in enumerate(compared, 1)}

    def misfits(self, cohort: Cohort | None, covariates: Sequence[Covariate]) -> Iterator[Mistake]:
        """Where it does not fit the study's design."""
        arms, codes = [each.code for each in cohort.arms] if cohort else [], [each.code for each in covariates]
        if len(arms) < 2:
            yield Mistake(("analysis",), "an analysis compares arms. Give the cohort two or more, or remove it.")
            return
        if self.reference not in arms:
            message = f'"{self.reference}" is not the code of an arm. {suggestion(self.reference, arms)}'
            yield Mistake(("analysis", "reference"), message)
        for index, name in enumerate(self.covariates):
            place = ("analysis", "covariates", index)
            if name not in (known := (*AT_BASELINE, *codes)):
                yield Mistake(place, f'"{name}" is no baseline variable of ADSL. {suggestion(name, known)}')
            elif name in self.covariates[:index]:
                yield Mistake(place, f'"{name}" is listed twice. Remove one.')
        added = {name for pair in self.variables(arms).values() for name in pair if self.is_weighted}
        for index, code in enumerate(codes):
            if code in added:
                message = f"the analysis adds a variable {code} to ADSL. Give the covariate another code."
                yield Mistake(("covariates", index), message)
