"""The files of an analysis under audit/."""

from pathlib import Path

from rwd2cdisc.database import Connection, Row
from rwd2cdisc.estimates.results import RATIO, stored_estimates
from rwd2cdisc.spreadsheet_text import write_csv

_COLUMNS = {
    "estimates": ("outcome", "arm", "weights", "subjects", "events", "person_years", *RATIO),
    "balance": ("arm", "variable", "level", "weights", "mean", "reference_mean", "smd"),
    "coefficients": ("arm", "variable", "level", "coefficient"),
}


def write_estimate_files(db: Connection, folder: Path) -> None:
    """Without an analysis they have no rows."""
    found = stored_estimates(db)
    comparisons = found.comparisons if found else []
    rows: dict[str, list[Row]] = {
        "estimates": found.rows if found else [],
        "balance": [row | {"arm": each.arm} for each in comparisons for row in each.balance],
        "coefficients": [row | {"arm": each.arm} for each in comparisons for row in each.terms],
    }
    for name, columns in _COLUMNS.items():
        write_csv(folder / f"{name}.csv", columns, ([row[each] for each in columns] for row in rows[name]))
