"""The SQL that adds the scores and weights to ADSL, in a run and in the submitted programs."""

from functools import cache

from rwd2cdisc.database import Row, literal, named_queries, quote
from rwd2cdisc.estimates.results import Comparison, Estimates

WEIGHTED_ADSL = "adam.adsl_weighted"


@cache
def _pieces() -> dict[str, str]:
    return {name: sql.strip() for name, sql in named_queries(__file__, "weights").items()}


def number_sql(variable: str) -> str:
    """A date counts the days from 1960, as in an XPT file."""
    return "(indexdt - date '1960-01-01')" if variable == "INDEXDT" else quote(variable.lower())


def _term_sql(term: Row) -> str:
    if term["variable"] is None:
        return "1"
    if term["level"] is None:
        return number_sql(term["variable"])
    return f"({quote(term['variable'].lower())} = {literal(term['level'])})::integer"


def _names(estimates: Estimates, comparison: Comparison) -> dict[str, str]:
    arms = {"arm": literal(comparison.name), "reference": literal(estimates.reference_name)}
    score = comparison.score.lower()
    return arms | {"score": score, "weight": comparison.weight.lower(), "odds": f"odds_of_{score}"}


def weighted_adsl_sql(estimates: Estimates) -> str:
    """The variables of a comparison without a model are empty."""
    odds, variables = [], []
    for each in estimates.comparisons:
        names = _names(estimates, each)
        # As text, a coefficient becomes the nearest double, which a decimal number need not.
        terms = "\n            + ".join(f"'{it['coefficient']}'::double * {_term_sql(it)}" for it in each.terms)
        odds.append(_pieces()["odds"].format(terms=terms or "null", **names))
        variables += [_pieces()[piece].format(**names) for piece in ("score", estimates.weights)]
    return _pieces()["adsl"].format(odds=",\n        ".join(odds), variables=",\n    ".join(variables)) + "\n"


def design_sql(estimates: Estimates, comparison: Comparison) -> str:
    """Each subject's score, whether they are in the compared arm, and the value of each term."""
    terms = ", ".join(map(_term_sql, comparison.terms))
    return _pieces()["design"].format(terms=terms, relation=WEIGHTED_ADSL, **_names(estimates, comparison))
