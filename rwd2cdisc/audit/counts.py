"""A run in numbers, for the manifest, the report, the guide and Dagster. None of them is a patient's value."""

from rwd2cdisc.database import Connection, Row, fetch

FATES = ("submitted", "merged", "excluded", "quarantined", "unused")
_COVERAGE = """
select
    dataset || '.' || variable as variable,
    coalesce(sum(records) filter (rule = 'MAPPED_BY_SPONSOR'), 0)::bigint as by_sponsor,
    coalesce(sum(records) filter (mapping = 'found' and rule != 'MAPPED_BY_SPONSOR'), 0)::bigint as built_in,
    coalesce(sum(records) filter (mapping = 'missing'), 0)::bigint as unmapped
from audit.audit_rule_counts
inner join staging.stg_rules using (rule)
where mapping is not null and not is_total and dataset != 'LC'
group by all
order by all
"""
_CODED_FINDINGS = """
select source, count(*) as findings, count(*) filter (traced.rule != 'TEST_UNMAPPED') as coded
from intermediate.int_result_rows
inner join (from intermediate.int_wordings where name = 'testcd') using (wording_key)
anti join (from intermediate.int_wordings where name = 'stat') using (wording_key)
group by all
order by all
"""


def fates(db: Connection) -> dict[str, int]:
    found = dict(db.execute("select fate, count(*) from audit.audit_records group by all").fetchall())
    return {fate: found.get(fate, 0) for fate in FATES}


def flows(db: Connection) -> list[Row]:
    """The records of each source by fate and by the first dataset that they feed."""
    return fetch(
        db, "select source, fate, dataset, count(*) as records from audit.audit_records group by all order by all"
    )


def attrition(db: Connection) -> list[Row]:
    return fetch(db, "select * exclude (step) from audit.audit_attrition order by step")


def truncated_subjects(db: Connection) -> int:
    """Those whose follow-up is cut short to hide the date shift."""
    query = "select count(*) from intermediate.int_study_subjects where 'FOLLOW_UP_TRUNCATED' in cohort_remarks"
    return int(db.execute(query).fetchall()[0][0])


def mapping_coverage(db: Connection) -> list[Row]:
    return fetch(db, _COVERAGE)


def coded_findings(db: Connection) -> list[Row]:
    """For each source, its rows of findings that have a value, and how many of them have a known test's code."""
    return [each | {"share": 1000 * each["coded"] // each["findings"] / 10} for each in fetch(db, _CODED_FINDINGS)]


def mapped_share(*variables: Row) -> float:
    """In percent, rounded down, so that 100 means all."""
    mapped, unmapped = (
        sum(each[key] for each in variables for key in keys) for keys in (("by_sponsor", "built_in"), ("unmapped",))
    )
    return 1000 * mapped // (mapped + unmapped) / 10 if unmapped else 100.0
