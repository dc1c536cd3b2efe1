"""Cox's regression on the arm alone, and Kaplan-Meier's estimate, both with weights.

statsmodels' Cox regression takes no weights. With one indicator the score is a sum over the events, and SciPy finds
its root. The tests hold the results to those of statsmodels and of R's survival.
"""

from statistics import NormalDist
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Numbers = NDArray[np.float64]
Flags = NDArray[np.bool_]
_Z = NormalDist().inv_cdf(0.975)
_WIDEST = 60
"""Of the logarithm of a hazard ratio. Weights have 10 decimals, so no finite one lies beyond."""


class FollowUp(NamedTuple):
    """One entry for each subject. All are at risk from the same day on."""

    days: NDArray[np.int64]
    has_event: Flags
    is_compared: Flags
    weights: Numbers

    def among(self, chosen: Flags) -> "FollowUp":
        return FollowUp(self.days[chosen], self.has_event[chosen], self.is_compared[chosen], self.weights[chosen])


def _by_day(subjects: FollowUp, length: int) -> tuple[Numbers, Numbers]:
    """The weight of the events, and of those at risk."""
    events = np.bincount(subjects.days, subjects.weights * subjects.has_event, length)
    leaving = np.bincount(subjects.days, subjects.weights, length)
    return events.astype(float), np.cumsum(leaving[::-1], dtype=float)[::-1]


def survival(subjects: FollowUp) -> list[list[float]]:
    """The day and the estimate at each event, and at the end of follow-up."""
    subjects = subjects.among(subjects.weights > 0)
    if not len(subjects.days):
        return []
    events, at_risk = _by_day(subjects, last := int(subjects.days.max()))
    shares = np.cumprod(1 - events / at_risk)
    return [[int(day), round(float(shares[day]), 6)] for day in np.union1d(np.flatnonzero(events), [last])]


class _Ties(NamedTuple):
    """Efron's method lets the events of a day leave its risk set by degrees. This has one entry for each event."""

    day: NDArray[np.int64]
    gone: Numbers
    """The share of the day's events that has left."""
    weight: Numbers
    """The mean of the day's events."""
    reference: Numbers
    compared: Numbers
    """The weight of each arm in the risk set."""

    def expected(self, ratio: float) -> Numbers:
        """The chance that the event is the compared arm's."""
        return ratio * self.compared / (self.reference + ratio * self.compared)


def _ties(subjects: FollowUp, length: int) -> _Ties:
    day = np.sort(subjects.days[subjects.has_event])
    tied = np.bincount(day, minlength=length)[day]
    gone = (np.arange(len(day)) - np.searchsorted(day, day)) / tied
    arms = [_by_day(subjects.among(subjects.is_compared == each), length) for each in (False, True)]
    reference, compared = (at_risk[day] - gone * events[day] for events, at_risk in arms)
    return _Ties(day, gone, sum(events[day] for events, _ in arms) / tied, reference, compared)


def _score_residuals(subjects: FollowUp, ties: _Ties, ratio: float, length: int) -> Numbers:
    expected, hazard = ties.expected(ratio), ties.weight / (ties.reference + ratio * ties.compared)
    tied = np.maximum(np.bincount(ties.day, minlength=length), 1)
    residuals = np.zeros(len(subjects.days))
    for arm, risk in ((0, 1.0), (1, ratio)):
        steps = risk * hazard * (arm - expected)
        at_risk = np.cumsum(np.bincount(ties.day, steps, length))
        at_event = arm - np.bincount(ties.day, expected, length) / tied
        at_event += np.bincount(ties.day, steps * ties.gone, length)
        own = subjects.is_compared == arm
        residuals[own] = (subjects.has_event * at_event[subjects.days] - at_risk[subjects.days])[own]
    return residuals


def _has_events_beside_the_other(subjects: FollowUp, arm: bool) -> bool:
    own, other = subjects.days[subjects.has_event & (subjects.is_compared == arm)], subjects.is_compared != arm
    return bool(len(own) and other.any() and own.min() <= subjects.days[other].max())


def hazard_ratio(subjects: FollowUp, is_robust: bool) -> tuple[float, float, float] | None:
    """With its 95 % interval. None if the likelihood has no maximum."""
    from scipy.optimize import brentq

    subjects = subjects.among(subjects.weights > 0)
    if not all(_has_events_beside_the_other(subjects, arm) for arm in (False, True)):
        return None
    ties = _ties(subjects, length := int(subjects.days.max()) + 1)
    observed = subjects.weights[subjects.has_event & subjects.is_compared].sum()
    log_ratio = brentq(lambda it: observed - (ties.weight * ties.expected(np.exp(it))).sum(), -_WIDEST, _WIDEST)
    expected = ties.expected(ratio := float(np.exp(log_ratio)))
    information = (ties.weight * expected * (1 - expected)).sum()
    variance = 1 / information
    if is_robust:
        variance = np.square(subjects.weights * _score_residuals(subjects, ties, ratio, length)).sum() / information**2
    margin = float(np.exp(_Z * np.sqrt(variance)))
    return ratio, ratio / margin, ratio * margin
