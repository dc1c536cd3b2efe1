"""The audit pages by their address. A view takes the query's parameters and gives a page, or rows for a CSV file."""

from collections.abc import Callable

from rwd2cdisc.pages.record_views import record, row
from rwd2cdisc.pages.request import PAGE, Export, Request
from rwd2cdisc.pages.run_files_view import report
from rwd2cdisc.pages.run_views import log, runs
from rwd2cdisc.pages.subject_views import person, subject, subjects
from rwd2cdisc.pages.variable_views import variable, variables

__all__ = ["FOR_ANYONE", "PAGE", "VIEWS", "Export", "Request", "log", "record", "row", "runs", "subject", "subjects"]

_View = Callable[[Request], str | Export]
FOR_ANYONE: dict[str, _View] = {"/": variables, "/variables": variables, "/variable": variable}
"""These hold no patient's data."""
VIEWS: dict[str, _View] = FOR_ANYONE | {
    "/": subjects,
    "/subject": subject,
    "/person": person,
    "/row": row,
    "/record": record,
    "/log": log,
    "/runs": runs,
    "/report": report,
}
