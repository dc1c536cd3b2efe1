"""What the report shows of an analysis."""

from collections.abc import Sequence

from rwd2cdisc.database import Connection, Row
from rwd2cdisc.estimates import figures
from rwd2cdisc.estimates.results import Comparison, Estimates, interval, stored_estimates


def _label(row: Row) -> str:
    return str(row["value"] if row["decision"] == "sensitivity" else f"{row['decision']}: {row['value']}".strip(": "))


def _drawn(found: Estimates, comparison: Comparison) -> Row:
    outcomes = (each for each in found.outcomes if each["code"] in comparison.curves)
    return {
        "name": comparison.name,
        "balance": list(figures.balance_figures(comparison, "en")),
        "overlap": figures.overlap_figure(found, comparison, "en") if comparison.overlap else None,
        "curves": [(it["name"], figures.survival_figure(found, comparison, it["code"], "en")) for it in outcomes],
    }


def estimates_section(db: Connection, alternatives: Sequence[Row]) -> Row | None:
    if not (found := stored_estimates(db)):
        return None
    return {
        "found": found,
        "rows": [row | {"ratio": interval(row)} for row in found.rows],
        "messages": found.messages("en"),
        "comparisons": [_drawn(found, each) for each in found.comparisons if each.balance],
        "forests": list(figures.forest_figures(alternatives, _label, "en")),
    }
