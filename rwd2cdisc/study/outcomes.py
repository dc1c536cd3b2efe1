"""The typed model of outcomes and covariates. docs/cohort.md and docs/designs.md describe each key."""

from typing import Annotated, Literal, Self

from pydantic import Discriminator, Tag, model_validator

from rwd2cdisc.study.events import ENDINGS, Definition, Event, Window
from rwd2cdisc.study.values import ExistingPath, Label, ShortName
from rwd2cdisc.typed_yaml import Settings, Several

_CENSORING = ("discontinuation", "switch", "next_line")
_BY_WORD = Discriminator(lambda given: "[name]" if isinstance(given, str) and given in _CENSORING else "[block]")
Censoring = Annotated[
    Annotated[Literal["discontinuation", "switch", "next_line"], Tag("[name]")] | Annotated[Event, Tag("[block]")],
    _BY_WORD,
]
CovariateKind = Literal["flag", "result", "score", "text", "count", "days_since_first", "days_since_last"]


class Review(Settings):
    file: Several[ExistingPath]
    """Tables of record_id, verdict, reason, who and when, such as the workbooks of `rwd2cdisc sample --outcome`."""
    counts: Literal["all", "not_refuted", "confirmed"] = "all"
    """Which events count. With all, the review only measures."""


class Outcome(Definition):
    code: ShortName
    """PARAMCD in ADTTE: up to 8 capitals, digits and _."""
    name: Label
    """PARAM in ADTTE."""
    adverse_event_term: Label | None = None
    """With it, the outcome's records are adverse events (AE) under this term."""
    window: Window | None = None
    """The first and last day at risk, counted from the index date, like [1, 365]. An open end is null."""
    censor_at: Several[Censoring] = ()
    """Also end follow-up with the first treatment era, at another arm's drug, at the next line, or at any event."""
    assessed_by: Definition | None = None
    """Censor at the last such event within follow-up, such as a scan, or else at the index date."""
    review: Review | None = None
    """The verdicts of a chart review on its events."""

    @model_validator(mode="after")
    def _follows_the_index_date(self) -> Self:
        if min((day for day in self.window or () if day is not None), default=0) < 0:
            raise ValueError("an outcome follows the index date. Let its window begin at 0 or later.")
        if any(each.concept_set in ENDINGS and each.model_fields_set != {"concept_set"} for each in self.any):
            raise ValueError(
                "death and discontinuation stand alone in any, as next_line does. Remove their other keys."
            )
        if self.needed > 1 and any(each.concept_set in ENDINGS for each in self.any or self.all):
            raise ValueError(
                "death, discontinuation and next_line each end follow-up alone. List them under a plain any."
            )
        if both := set(self.endings) & set(self.censoring) - {"discontinuation"}:
            raise ValueError(f"{min(both)} cannot be both the event and censor. Remove it from any or from censor_at.")
        if any(each.is_age or each.concept_set == "death" for each in self.censoring_events):
            raise ValueError("censor_at takes events, and a death always ends follow-up. Remove the age or the death.")
        if self.assessed_by and (self.assessed_by.needed > 1 or any(it.count > 1 for it in self.assessed_by.events)):
            raise ValueError("each assessment counts alone. Remove count, all and at_least from assessed_by.")
        if self.review and not self.events:
            raise ValueError("a review judges records, and death and discontinuation are none. Remove the review.")
        return self

    @property
    def endings(self) -> tuple[str, ...]:
        return tuple(each.concept_set for each in self.any if each.concept_set in ENDINGS)

    @property
    def events(self) -> tuple[Event, ...]:
        return tuple(each for each in super().events if not self.any or each.concept_set not in ENDINGS)

    @property
    def needs_eras(self) -> bool:
        return bool({"discontinuation", "switch"} & {*self.censoring, *self.endings})

    @property
    def censoring(self) -> tuple[str, ...]:
        """Those of `censor_at` that are words."""
        return tuple(each for each in self.censor_at if isinstance(each, str))

    @property
    def censoring_events(self) -> tuple[Event, ...]:
        return tuple(each for each in self.censor_at if isinstance(each, Event))


class Covariate(Definition):
    """Without a window, at any time before the index date."""

    code: ShortName
    """The variable's name in ADSL: up to 8 capitals, digits and _."""
    name: Label
    """The variable's label."""
    score: Literal["charlson"] | None = None
    """A comorbidity score in place of an event."""
    value: Literal["count", "days_since_first", "days_since_last", "result"] | None = None
    """In place of Y or N: the days with the event, the days since the first or the last, or the last result as text."""
    window: Window | None = None
    """The first and last day, counted from the index date, like [-365, 0]. An open end is null."""

    @model_validator(mode="after")
    def _is_one_kind(self) -> Self:
        if self.score and (self.any or self.all):
            raise ValueError("give a score or events, and not both.")
        if self.value and (self.score or self.needed > 1):
            raise ValueError("value counts or dates single records, so it takes no score, all or at_least. Remove one.")
        if self.value == "result" and not all(
            it.test and it.count == 1 and not (it.terms or it.below or it.above) for it in self.events
        ):
            raise ValueError(
                "value: result is a test's last result, whatever it is. Give a test without is, below, above or count."
            )
        return self

    @property
    def _has_own_event(self) -> bool:
        return not (self.any or self.all or self.score)

    @property
    def kind(self) -> CovariateKind:
        if self.value:
            return "text" if self.value == "result" else self.value
        is_result = self.test and not (self.below or self.above or self.terms) and self.count == 1
        return "score" if self.score else "result" if is_result else "flag"
