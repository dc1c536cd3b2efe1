"""report.html: one run in numbers. It holds no value of a patient's, so it may go to anyone."""

from collections.abc import Mapping, Sequence
from datetime import datetime
from pathlib import Path

from rwd2cdisc.audit import advice, counts, unread
from rwd2cdisc.audit.baseline import baseline_table
from rwd2cdisc.audit.entries import entered
from rwd2cdisc.audit.sides import compared_sides
from rwd2cdisc.audit.therapy import line_flows, response_rates
from rwd2cdisc.conformance.quality import quality_totals
from rwd2cdisc.conformance.results import findings
from rwd2cdisc.database import Connection, Row
from rwd2cdisc.datasets.tables import Table
from rwd2cdisc.pages.estimates import estimates_section
from rwd2cdisc.pages.flow import lay_out
from rwd2cdisc.pages.rendering import render
from rwd2cdisc.pages.survival import charts
from rwd2cdisc.pages.trends import failure_charts, rate_charts
from rwd2cdisc.study.model import Identity

_LINES = {"Line 1": 0, "Line 2": 340, "Line 3": 680}


def write_report(
    db: Connection,
    study: Identity,
    tables: list[Table],
    created: datetime,
    path: Path,
    pages: Mapping[str, str] | None = None,
    alternatives: Sequence[Row] = (),
) -> None:
    """`pages` has the name and the address of each other page of the run. `alternatives` are `impact`'s rows."""
    coverage = counts.mapping_coverage(db)
    page = render(
        "report",
        study=study,
        pages=pages or {},
        created=created,
        rows={table.name: table.rows for table in tables},
        fates=counts.fates(db),
        flow=lay_out(counts.flows(db)),
        sides=compared_sides(db),
        attrition=counts.attrition(db),
        baseline=baseline_table(db),
        lines=lay_out(flows, _LINES) if (flows := line_flows(db)) else None,
        responses=response_rates(db),
        curves=charts(db),
        estimates=estimates_section(db, alternatives),
        entered=entered(db),
        quality=quality_totals(db),
        failures=failure_charts(db),
        rates=rate_charts(db),
        coverage=[each | {"share": counts.mapped_share(each)} for each in coverage],
        share=counts.mapped_share(*coverage),
        coded=counts.coded_findings(db),
        fields=unread.field_totals(db),
        gaps=[each | {"fault": unread.GAPS[each["rule"]]} for each in unread.gaps(db)],
        guesses=advice.guess_counts(db),
        most_gaps=unread.MOST_SHOWN,
        findings=findings(db),
        # A finding's own message may name a file, and a file a patient.
        rationales=dict(
            db.execute(
                "select rule, message from own.findings union all select rule, message from audit.validator "
                "union all select rule, rationale from staging.stg_rules"
            ).fetchall()
        ),
    )
    path.write_text(page, encoding="utf-8")
