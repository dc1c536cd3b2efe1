"""How alike two arms are in their covariates, before and after weighting."""

from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from rwd2cdisc.database import Row
from rwd2cdisc.estimates.cox import Flags, Numbers
from rwd2cdisc.estimates.propensity import Covariates, is_missing, is_text

RANGES = 20


def _characteristics(values: NDArray[Any]) -> Iterator[tuple[str | None, Numbers]]:
    if not is_text(values):
        yield None, values
        return
    levels = set(values)
    yield from ((level, (values == level) * 1.0) for level in (["Y"] if levels <= {"N", "Y"} else sorted(levels)))


def _compared(values: Numbers, is_compared: Flags, weights: Numbers, is_share: bool) -> Row:
    """The spread is always the unweighted one, so that the difference shrinks only if the means come together."""
    arms = (is_compared, ~is_compared)
    own, other = (float(np.average(values[arm], weights=weights[arm])) for arm in arms)
    variances = [values[arm].var(ddof=0 if is_share or arm.sum() < 2 else 1) for arm in arms]
    spread = float(np.sqrt(np.mean(variances)))
    difference = 0.0 if np.ptp(values) == 0 else (own - other) / spread if spread else None
    found = {"mean": own, "reference_mean": other, "smd": difference}
    return {name: None if value is None else round(value, 4) + 0.0 for name, value in found.items()}


def balance(covariates: Covariates, is_compared: Flags, weights: dict[str, Numbers]) -> Iterator[Row]:
    """A row for each number or level and each kind of weights, among the subjects who have a value."""
    for name, values in covariates.items():
        known = ~is_missing(values)
        if not (arms := is_compared[known]).any() or arms.all():
            continue
        for level, numbers in _characteristics(values[known]):
            subjects = len(numbers) if level is None else int(numbers.sum())
            for kind, each in weights.items():
                row = {"variable": name, "level": level, "weights": kind, "subjects": subjects}
                yield row | _compared(numbers, arms, each[known], level is not None)


def overlap(scores: Numbers, is_compared: Flags) -> list[list[int]]:
    return [np.histogram(scores[arm], RANGES, (0, 1))[0].tolist() for arm in (is_compared, ~is_compared)]
