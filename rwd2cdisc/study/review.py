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
# No file can be written that breaks these.
_BEYOND_EXPLAINING = ("VALUE_NOT_ASCII", "VALUE_TOO_LONG", "REJECT_NO_DM")


def _finding(rule: str) -> str:
    rules = [row["rule"] for row in read_seed("rules") if row["severity"] and row["rule"] not in _BEYOND_EXPLAINING]
    if rule not in rules:
        raise ValueError(f'"{rule}" is not a rule of findings.csv that can be named here. {suggestion(rule, rules)}')
    return rule


Finding = Annotated[str, AfterValidator(_finding)]


class Explanation(Settings):
    rule: Finding
    dataset: str | None = None
    variable: str | None = None
    text: Statement


class Conformance(Settings):
    errors: Several[Finding] = ()
    explanations: tuple[Explanation, ...] = ()


class Guide(Settings):
    prose: dict[Section, ExistingPath] = Field(default_factory=dict)
    font: ExistingPath | None = None
