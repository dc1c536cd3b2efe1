"""What people corrected and reviewed, in numbers, for the guides and the report."""

from typing import NamedTuple

from rwd2cdisc.database import Connection, Row, fetch, named_queries


class Entered(NamedTuple):
    corrections: list[Row]
    validation: list[Row]
    error_rates: list[Row]
    """A source that nobody has reviewed has a row too."""


def with_estimate(row: Row, name: str) -> Row:
    """Such as 60.0 % (23.1–88.2)."""
    share, lower, upper = (None if row[key] is None else f"{100 * row[key]:.1f}" for key in (name, "lower", "upper"))
    return row | {"estimate": share and f"{share} % ({lower}–{upper})"}


def entered(db: Connection) -> Entered:
    corrections, validation, rates = (fetch(db, named_queries(__file__, "entries")[name]) for name in Entered._fields)
    return Entered(
        corrections,
        [with_estimate(it, "ppv") for it in validation],
        [with_estimate(it, "error_rate") for it in rates],
    )
