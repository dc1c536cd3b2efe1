"""The typed model of what the sponsor tells the reviewer: its own prose, and its explanations of findings."""

from typing import Annotated, Literal

from pydantic import AfterValidator, Field

from rwd2cdisc.bundle import read_seed
from rwd2cdisc.errors import suggestion
from rwd2cdisc.study.values import ExistingPath, Statement
from rwd2cdisc.typed_yaml import Settings, Several

Section = Literal[
    "introduction", "protocol", "subject_data", "sources", "mapping", "challenges", "conformance", "analysis"
]
EVENT_VERDICTS = ("confirmed", "refuted", "unclear")
ROW_VERDICTS = ("right", "wrong", "unclear")
# No file can be written that breaks these.
_BEYOND_EXPLAINING = ("VALUE_NOT_ASCII", "VALUE_TOO_LONG", "REJECT_NO_DM")


def _finding(rule: str) -> str:
    rules = [row["rule"] for row in read_seed("rules") if row["severity"] and row["rule"] not in _BEYOND_EXPLAINING]
    rules += [row["id"] for it in ("fda_rules", "adam_rules") for row in read_seed(it) if row["id"] == row["check"]]
    if rule not in rules:
        raise ValueError(f'"{rule}" is not a rule of findings.csv that can be named here. {suggestion(rule, rules)}')
    return rule


def _quality_check(name: str) -> str:
    if name not in (names := [row["check"] for row in read_seed("quality_checks")]):
        raise ValueError(f'"{name}" is not a check of quality.csv. {suggestion(name, names)}')
    return name


Finding = Annotated[str, AfterValidator(_finding)]


class Explanation(Settings):
    rule: Finding
    """The finding's rule, as findings.csv has it."""
    dataset: str | None = None
    """Explain it only in this dataset."""
    variable: str | None = None
    """Explain it only in this variable."""
    text: Statement
    """Your explanation, for the guide."""


class Conformance(Settings):
    errors: Several[Finding] = ()
    """The rules whose findings should be errors, and so stop a run unless they are explained."""
    explanations: tuple[Explanation, ...] = ()
    """Your explanations of findings."""


class Threshold(Settings):
    check: Annotated[str, AfterValidator(_quality_check)]
    """A check of quality.csv."""
    at_most: float = Field(ge=0, le=1)
    """The greatest share of records that may fail it, from 0 to 1."""
    source: str | None = None
    """Apply the limit only to this source."""
    dataset: str | None = None
    """Apply the limit only to this dataset."""
    variable: str | None = None
    """Apply the limit only to this variable."""
    each_year: bool = False
    """Apply the limit to each calendar year by itself."""


class Quality(Settings):
    thresholds: tuple[Threshold, ...] = ()
    """The limits past which a run stops."""
    reviews: Several[ExistingPath] = ()
    """Workbooks of `rwd2cdisc sample` that someone has filled in. They give each source's measured error rate."""


class Guide(Settings):
    prose: dict[Section, ExistingPath] = Field(default_factory=dict)
    """A Markdown file of your own for each of these sections."""
    font: ExistingPath | None = None
    """A font file for the Chinese guides."""
