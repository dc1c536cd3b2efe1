"""A study's `analysis`, from the ADSL and ADTTE of its warehouse."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from rwd2cdisc.database import Connection, Row, fetch, named_queries, quote
from rwd2cdisc.estimates.balance import balance, overlap
from rwd2cdisc.estimates.cox import FollowUp, hazard_ratio, survival
from rwd2cdisc.estimates.propensity import NoModelError, fit_terms
from rwd2cdisc.estimates.results import RATIO, Comparison, Estimates
from rwd2cdisc.estimates.weights import WEIGHTED_ADSL, number_sql, weighted_adsl_sql
from rwd2cdisc.study.analysis import Analysis

_NO_EVENTS = "ESTIMATE_NO_EVENTS"
_SMALL_DIFFERENCE = 0.1
"""The usual bound of a standardised difference between arms that count as alike."""


class _Analyst:
    def __init__(self, db: Connection, analysis: Analysis) -> None:
        self.db, self.queries = db, named_queries(__file__, "analyse")
        names, outcomes = dict(db.execute(self.queries["arms"]).fetchall()), fetch(db, self.queries["outcomes"])
        compared = [Comparison(arm, names[arm], *pair) for arm, pair in analysis.variables(list(names)).items()]
        reference, covariates = analysis.reference, list(analysis.covariates)
        self.found = Estimates(reference, names[reference], analysis.weights, covariates, outcomes, compared)
        self.unweighted: dict[str, str] = {}
        """The rule by which an arm's comparison has no weights."""

    def _columns(self, sql: str, comparison: Comparison, **parameters: object) -> dict[str, Any]:
        arms = {"arm": comparison.name, "reference": self.found.reference_name}
        return self.db.execute(sql, arms | parameters).fetchnumpy()

    def _subjects(self, comparison: Comparison, relation: str, names: list[str]) -> tuple[Any, dict[str, Any]]:
        """Whether each is in the compared arm, and some of their variables."""
        types = {name.upper(): kind for name, kind, *_ in self.db.execute(f"describe {relation}").fetchall()}
        texts = {name: f"coalesce({quote(name)}, '')" for name in names if types[name] == "VARCHAR"}
        numbers = {name: f"coalesce({number_sql(name)}::double, 'nan')" for name in names}
        columns = ", ".join(f"{sql} as {quote(name)}" for name, sql in (numbers | texts).items())
        found = self._columns(self.queries["subjects"].format(columns=columns, relation=relation), comparison)
        return found.pop("is_compared"), found

    def _note(self, rule: str, comparison: Comparison, **values: str) -> None:
        fault = {"rule": rule, "arm": comparison.arm, "reference": self.found.reference} | values
        self.found.faults += [] if fault in self.found.faults else [fault]

    def fit(self, comparison: Comparison) -> None:
        is_compared, covariates = self._subjects(comparison, "adam.adsl", self.found.covariates)
        try:
            comparison.terms = fit_terms(covariates, is_compared)
        except NoModelError as error:
            self.unweighted[comparison.arm] = error.rule
            self._note(error.rule, comparison, variables=error.variables)

    def compare_covariates(self, comparison: Comparison) -> None:
        is_compared, covariates = self._subjects(comparison, "adam.adsl", self.found.covariates)
        weights = {"none": np.ones(len(is_compared))}
        if comparison.terms:
            _, added = self._subjects(comparison, WEIGHTED_ADSL, [comparison.score, comparison.weight])
            weights[self.found.weights] = added[comparison.weight]
            comparison.overlap = overlap(added[comparison.score], is_compared)
        comparison.balance = list(balance(covariates, is_compared, weights))
        weighted = (each for each in comparison.balance if each["weights"] != "none")
        if apart := dict.fromkeys(each["variable"] for each in weighted if abs(each["smd"] or 0) > _SMALL_DIFFERENCE):
            self._note("SCORE_UNBALANCED", comparison, variables=", ".join(apart))

    def _ratio(self, comparison: Comparison, outcome: Row, is_weighted: bool) -> Row:
        if is_weighted and not comparison.terms:
            return {"rule": self.unweighted[comparison.arm]}
        relation, weight = (WEIGHTED_ADSL, comparison.weight) if is_weighted else ("adam.adsl", "1")
        sql = self.queries["follow_up"].format(relation=relation, weight=weight)
        found = self._columns(sql, comparison, code=outcome["code"], from_day=outcome["from_day"])
        subjects = FollowUp(found["days"], found["has_event"], found["is_compared"], found["weight"])
        if is_weighted and subjects.has_event.any():
            arms = (subjects.is_compared, ~subjects.is_compared)
            comparison.curves[outcome["code"]] = [survival(subjects.among(arm)) for arm in arms]
        if ratio := hazard_ratio(subjects, is_robust=is_weighted):
            return {name: round(value, 6) for name, value in zip(RATIO, ratio, strict=True)}
        self._note(_NO_EVENTS, comparison, outcome=outcome["code"])
        return {"rule": _NO_EVENTS}

    def rows(self, outcome: Row) -> Iterator[Row]:
        compared = {each.arm: each for each in self.found.comparisons}
        totals = fetch(self.db, self.queries["totals"], {name: outcome[name] for name in ("code", "from_day")})
        for kind in dict.fromkeys(("none", self.found.weights)):
            for arm in totals:
                ratio = self._ratio(compared[arm["arm"]], outcome, kind != "none") if arm["arm"] in compared else {}
                yield {"outcome": outcome["code"], "weights": kind} | arm | dict.fromkeys((*RATIO, "rule")) | ratio


def analyse(db: Connection, analysis: Analysis) -> Estimates:
    """With weights, it also makes the table of ADSL that has them."""
    analyst = _Analyst(db, analysis)
    found = analyst.found
    if analysis.is_weighted:
        for comparison in found.comparisons:
            analyst.fit(comparison)
        db.execute(f"create or replace table {WEIGHTED_ADSL} as {weighted_adsl_sql(found)}")
    for comparison in found.comparisons if analysis.covariates else ():
        analyst.compare_covariates(comparison)
    found.rows = [row for outcome in found.outcomes for row in analyst.rows(outcome)]
    return found
