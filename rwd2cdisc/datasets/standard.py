"""The datasets and variables of SDTMIG 3.4 and SDTM 2.0, for those of a trial that the product has no model for."""

from functools import cache
from typing import NamedTuple

from rwd2cdisc.bundle import read_seed


class Standard(NamedTuple):
    label: str
    is_text: bool
    core: str
    role: str | None


@cache
def guide_variables(dataset: str) -> dict[str, Standard]:
    """In the implementation guide's order. A domain that it lacks has none, and -- has those of the model."""
    return {
        row["variable"]: Standard(row["label"], row["type"] == "text", row["core"], row["role"] or None)
        for row in read_seed("cdisc/variables")
        if row["dataset"] == dataset
    }


@cache
def standard_variables(dataset: str) -> dict[str, Standard]:
    """Those of the guide, and all that the model lets a dataset add."""
    of_the_model = {name.replace("--", dataset): each for name, each in guide_variables("--").items()}
    return of_the_model | guide_variables(dataset)


def label_and_class(dataset: str) -> tuple[str, str] | None:
    return next(
        ((row["label"], row["class"]) for row in read_seed("cdisc/datasets") if row["dataset"] == dataset), None
    )
