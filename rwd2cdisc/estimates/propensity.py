"""The logistic regression of the arm on the covariates."""

import math
import warnings
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from rwd2cdisc.database import Row
from rwd2cdisc.estimates.cox import Flags, Numbers

Covariates = Mapping[str, NDArray[Any]]
"""By name, numbers with NaN where one is missing, or texts with an empty one."""
_DECIMALS = 8
"""Of a term's part in the log odds. The fit's last digits depend on the machine and its threads."""
_MOST_STEPS = 50
_CERTAIN = 15
"""Log odds from which on a fit that has not converged is running off to a certainty."""


class NoModelError(Exception):
    def __init__(self, rule: str, variables: Iterable[str]) -> None:
        super().__init__(rule)
        self.rule, self.variables = rule, ", ".join(dict.fromkeys(variables))


def is_text(values: NDArray[Any]) -> bool:
    return values.dtype.kind != "f"


def is_missing(values: NDArray[Any]) -> Flags:
    return np.asarray(values == "" if is_text(values) else np.isnan(values))


def _are_apart(own: NDArray[Any], other: NDArray[Any]) -> bool:
    return set(own).isdisjoint(other) if is_text(own) else bool(own.min() > other.max() or own.max() < other.min())


def _check_values(covariates: Covariates, is_compared: Flags) -> None:
    if lacking := [name for name, values in covariates.items() if is_missing(values).any()]:
        raise NoModelError("SCORE_COVARIATE_MISSING", lacking)
    if is_compared.all() or not is_compared.any():
        raise NoModelError("SCORE_NO_OVERLAP", covariates)
    if apart := [name for name, it in covariates.items() if _are_apart(it[is_compared], it[~is_compared])]:
        raise NoModelError("SCORE_NO_OVERLAP", apart)
    levels = {name: (set(it[is_compared]), set(it[~is_compared])) for name, it in covariates.items() if is_text(it)}
    if one_sided := [name for name, (own, other) in levels.items() if own != other]:
        raise NoModelError("SCORE_SEPARATED", one_sided)


def _terms(covariates: Covariates) -> Iterator[tuple[Row, Numbers]]:
    for name, values in covariates.items():
        if is_text(values):
            yield from (({"variable": name, "level": it}, (values == it) * 1.0) for it in sorted(set(values))[1:])
        elif values.min() < values.max():
            yield {"variable": name, "level": None}, values


def _independent(design: Numbers) -> list[int]:
    """The columns that are no sum of earlier ones. The others would change no score."""
    left, kept = design.T @ design / len(design), []
    for column in range(len(left)):
        if left[column, column] > 1e-10:
            kept.append(column)
            left = left - np.outer(left[column], left[column]) / left[column, column]
    return kept


def _maximise(design: Numbers, is_compared: Flags) -> tuple[Numbers, bool]:
    """The coefficients, and whether they have converged."""
    # It takes seconds to import, which a study without weights is spared.
    from statsmodels.discrete.discrete_model import Logit

    with warnings.catch_warnings(action="ignore"):
        try:
            fit = Logit(is_compared * 1.0, design, check_rank=False).fit(
                maxiter=_MOST_STEPS, disp=False, skip_hessian=True
            )
        except np.linalg.LinAlgError:
            return np.zeros(design.shape[1]), False
    return fit.params, bool(fit.mle_retvals["converged"] and np.isfinite(fit.params).all())


def fit_terms(covariates: Covariates, is_compared: Flags) -> list[Row]:
    """The variable, the level and the rounded coefficient of each term, after the intercept."""
    _check_values(covariates, is_compared)
    terms = list(_terms(covariates))
    design = np.column_stack([np.ones(len(is_compared)), *((it - it.mean()) / it.std() for _, it in terms)])
    kept = _independent(design)
    design, terms = design[:, kept], [terms[column - 1] for column in kept[1:]]
    fitted, has_converged = _maximise(design, is_compared)
    slopes = [(term, values, float(it / values.std())) for (term, values), it in zip(terms, fitted[1:], strict=True)]
    log_odds = design @ fitted
    running = [term["variable"] for term, values, slope in slopes if abs(slope) * np.ptp(values) > _CERTAIN]
    if log_odds[is_compared].min() > log_odds[~is_compared].max() + 1e-6:
        raise NoModelError("SCORE_NO_OVERLAP", running or covariates)
    if not has_converged:
        raise NoModelError("SCORE_SEPARATED" if running else "SCORE_NOT_CONVERGED", running or covariates)
    intercept = float(fitted[0] - sum(slope * values.mean() for _, values, slope in slopes))
    # Adding zero takes the sign off a zero.
    return [{"variable": None, "level": None, "coefficient": round(intercept, _DECIMALS) + 0.0}] + [
        term | {"coefficient": round(slope, _DECIMALS + math.ceil(math.log10(np.abs(values).max()))) + 0.0}
        for term, values, slope in slopes
    ]
