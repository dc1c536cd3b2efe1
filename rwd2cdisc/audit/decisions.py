"""The mapping decisions that bear on a study, and the columns in which their impact is reported."""

from collections.abc import Sequence

from rwd2cdisc.database import Connection, Row, fetch, read_sql
from rwd2cdisc.estimates.results import RATIO
from rwd2cdisc.study.model import Decisions, Study

COLUMNS = ("decision", "value", "arm", "subjects", "female", "outcome", "events", "person_years", "rate")


def columns_of(rows: Sequence[Row]) -> tuple[str, ...]:
    """With an analysis, the hazard ratio follows, or the rule by which there is none."""
    return (*COLUMNS, "weights", *RATIO, "no_estimate") if any("weights" in row for row in rows) else COLUMNS


def open_decisions(db: Connection, settings: Study) -> list[str]:
    """Those that can change this study."""
    matters = fetch(db, read_sql(__file__, "decisions"))[0] | {"meddra_by_parent_code": settings.terminologies.meddra}
    return [name for name in Decisions.model_fields if matters.get(name, True)]
