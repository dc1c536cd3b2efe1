"""What programs/ has of an analysis: the SQL that adds the weights to ADSL, and the check of its coefficients."""

from collections.abc import Iterator
from pathlib import Path

from rwd2cdisc.database import Connection
from rwd2cdisc.estimates.results import stored_estimates
from rwd2cdisc.estimates.weights import WEIGHTED_ADSL, design_sql, weighted_adsl_sql
from rwd2cdisc.export.programs.sql_text import column_types, empty_table

PROGRAM = "weights.txt"


class Weighting:
    """It adds nothing to a study without weights."""

    def __init__(self, db: Connection) -> None:
        self.db, self.found = db, found if (found := stored_estimates(db)) and found.is_weighted else None

    def sql_files(self) -> Iterator[tuple[str, str, str]]:
        if self.found:
            yield PROGRAM, weighted_adsl_sql(self.found), WEIGHTED_ADSL

    def empty_tables(self) -> Iterator[str]:
        if self.found:
            yield empty_table(WEIGHTED_ADSL, column_types(self.db, WEIGHTED_ADSL))

    @property
    def steps(self) -> dict[str, list[dict[str, str]]]:
        if not (found := self.found):
            return {}
        fits = [{"score": each.score, "query": design_sql(found, each)} for each in found.comparisons if each.terms]
        return {"fit": fits} if fits else {}

    @property
    def texts(self) -> dict[str, str]:
        return {"refit.txt": Path(__file__).with_name("refit.py").read_text("utf-8")} if self.steps else {}
