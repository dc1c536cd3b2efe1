"""What an analysis found, as the warehouse keeps it for the export."""

import json
from dataclasses import asdict, dataclass, field
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from rwd2cdisc.database import Connection, Row
from rwd2cdisc.store.state import note_of, remember

PART = "estimates"
RATIO = ("hazard_ratio", "lower", "upper")


@dataclass
class Comparison:
    """Of one arm with the reference."""

    arm: str
    name: str
    score: str
    weight: str
    """The names of its two variables in ADSL."""
    terms: list[Row] = field(default_factory=list)
    """The variable, level and coefficient of each, the intercept first. There are none without a model."""
    balance: list[Row] = field(default_factory=list)
    overlap: list[list[int]] = field(default_factory=list)
    """The subjects of the arm and of the reference, in equal ranges of the score."""
    curves: dict[str, list[list[list[float]]]] = field(default_factory=dict)
    """By outcome, the days and weighted Kaplan-Meier estimates of the arm and of the reference."""


@dataclass
class Estimates:
    reference: str
    reference_name: str
    weights: str
    covariates: list[str]
    outcomes: list[Row]
    """Each with its code, its name and the first day of its window."""
    comparisons: list[Comparison] = field(default_factory=list)
    rows: list[Row] = field(default_factory=list)
    """Those of estimates.csv, each with the `rule` by which it has no hazard ratio."""
    faults: list[Row] = field(default_factory=list)
    """Why a number is lacking or doubtful: a rule, and the values for its wording."""

    @property
    def is_weighted(self) -> bool:
        return self.weights != "none"

    def messages(self, language: str) -> list[str]:
        return [wordings(language)[each["rule"]].format(**each) for each in self.faults]


@cache
def wordings(language: str) -> dict[str, str]:
    stated: dict[str, Any] = yaml.safe_load(Path(__file__).with_name("wordings.yaml").read_bytes())
    return {key: texts[language] for key, texts in stated.items() if language in texts}


def interval(row: Row) -> str:
    """A hazard ratio as a reader sees it."""
    if row.get("hazard_ratio") is None:
        return ""
    return "{} ({}–{})".format(*(f"{row[name]:,.{2 if row[name] >= 0.01 else 4}f}" for name in RATIO))


def store_estimates(db: Connection, estimates: Estimates) -> None:
    remember(db, PART, "", json.dumps(asdict(estimates)))


def stored_estimates(db: Connection) -> Estimates | None:
    """None in a study without an analysis."""
    if not (note := note_of(db, PART)):
        return None
    stated = json.loads(note)
    return Estimates(**stated | {"comparisons": [Comparison(**each) for each in stated["comparisons"]]})
