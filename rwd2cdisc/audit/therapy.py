"""Lines of therapy and responses in numbers, for the guide and the report."""

from rwd2cdisc.audit.entries import with_estimate
from rwd2cdisc.database import Connection, Row, fetch, read_sql


def response_rates(db: Connection) -> list[Row]:
    return [with_estimate(each, "rate") for each in fetch(db, "from audit.audit_response_rates order by number")]


def line_flows(db: Connection) -> list[Row]:
    """The subjects by the regimens of their first three lines."""
    return fetch(db, read_sql(__file__, "therapy"))
