"""The files under audit/. docs/audit-trail.md describes their columns."""

from pathlib import Path

from rwd2cdisc.conformance.results import FINDINGS
from rwd2cdisc.database import Connection, literal, quote
from rwd2cdisc.metadata import traced_datasets
from rwd2cdisc.spreadsheet_text import write_csv

# Each is sorted by what `trace` looks up, so that Parquet's statistics let it skip most of the file.
_PARQUET = {
    "records": "select * exclude (position) from audit.audit_records order by record_id",
    "source_records": "select record_id, format, body from raw.records order by record_id",
    "lineage": "from audit.audit_lineage order by all",
    "transformation_log": "from audit.audit_log order by dataset, usubjid, seq, variable, step, columns(*)",
    "mentions": "select record_id, span_start, span_end, words, concept_set, verdict as rule "
    "from intermediate.int_mentions where span is not null order by all",
    "remarks": "from audit.audit_remarks order by all",
}
_CSV = {
    "unmapped": "from audit.audit_unmapped order by records desc, variable, source, system, source_value, source_text",
    "findings": FINDINGS,
    "source_fields": "from raw.fields order by all",
    "linkage": "from audit.audit_linkage order by source",
    "links_to_review": "select mine.source, mine.person_id, theirs.source as other_source, "
    "theirs.person_id as other_person_id, method, probability, doubt from intermediate.int_links "
    "inner join intermediate.int_people as mine using (person_key) "
    "inner join intermediate.int_people as theirs on theirs.person_key = other_key "
    "where doubt is not null and mine.subject_key != theirs.subject_key order by all",
    "impact": "select * exclude (number) from audit.audit_impact order by number, arm",
    "attrition": "from audit.audit_attrition order by step",
    "concept_sets": "from audit.audit_concept_sets order by concept_set, source, records desc, columns(*)",
    "rules": "select rule, fate, rationale, impact from staging.stg_rules order by rule",
}


def _rows_sql() -> str:
    """The values of every submitted row, so that `trace` need not read an XPT file."""
    selects = []
    for dataset in traced_datasets():
        pairs = ", ".join(f"{literal(each.name)}: {quote(each.name)}" for each in dataset.variables if not each.empty)
        parent = (
            "parent_dataset, parent_seq"
            if dataset.is_analysis
            else "null::varchar as parent_dataset, null::bigint as parent_seq"
        )
        selects.append(
            f"select '{dataset.name}' as dataset, usubjid, seq, "
            f"json_merge_patch('{{}}', to_json({{{pairs}}}))::varchar as submitted, {parent} from {dataset.relation}"
        )
    return f"{' union all '.join(selects)} order by dataset, usubjid, seq"


def write_audit_files(db: Connection, folder: Path) -> None:
    for name, sql in (_PARQUET | {"rows": _rows_sql()}).items():
        path = literal(str(folder / f"{name}.parquet"))
        db.execute(f"copy ({sql}) to {path} (format parquet, compression zstd, row_group_size 20480)")
    for name, sql in _CSV.items():
        result = db.execute(sql)
        write_csv(folder / f"{name}.csv", [column[0] for column in result.description], result.fetchall())
