"""Fits a model of the propensity score again, to show that the coefficients in weights.txt follow from the data.

run.txt calls it. NumPy is installed with pyreadstat.
"""

from typing import Any

import numpy as np

TOLERANCE = 1e-6


def refit(db: Any, step: dict[str, Any]) -> bool:
    """By Newton's method, from coefficients of zero. Gives whether the scores are those in ADSL."""
    scores, is_compared, ones, *terms = db.execute(step["query"]).fetchnumpy().values()
    design = np.column_stack([ones, *((each - each.mean()) / each.std() for each in terms)]).astype(float)
    coefficients = np.zeros(design.shape[1])
    for _ in range(50):
        fitted = 1 / (1 + np.exp(-design @ coefficients))
        change = np.linalg.solve(design.T * (fitted * (1 - fitted)) @ design, design.T @ (is_compared - fitted))
        coefficients += change
        if np.abs(change).max() < 1e-10:
            break
    is_same = bool(np.abs(fitted - scores).max() < TOLERANCE)
    outcome = "the same scores" if is_same else "DIFFERENT scores"
    print(f"{step['score']}: fitted again to {len(scores):,} subjects, which gives {outcome}", flush=True)
    return is_same
