"""The files under audit/. docs/audit-trail.md describes their columns."""

import sys
from collections import deque
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import pyarrow.parquet as pq

from rwd2cdisc.audit.log import log_file
from rwd2cdisc.audit.parts import Writer, in_parts, ranges, record_ranges, write_query
from rwd2cdisc.conformance.results import FINDINGS
from rwd2cdisc.database import Connection, literal, quote, read_sql, scalar
from rwd2cdisc.datasets.buckets import Bucket, buckets_for
from rwd2cdisc.datasets.catalog import is_sponsors_qualifier, study_datasets
from rwd2cdisc.datasets.inputs import Input, study_inputs
from rwd2cdisc.datasets.metadata import Dataset
from rwd2cdisc.datasets.order import checked, write_in_order
from rwd2cdisc.datasets.provenance import Place, Provenance
from rwd2cdisc.datasets.tables import Table, as_published
from rwd2cdisc.estimates.files import write_estimate_files
from rwd2cdisc.overlap import Task, carry_out, side_by_side
from rwd2cdisc.sources.record_files import record_files, records_in
from rwd2cdisc.spreadsheet_text import write_csv
from rwd2cdisc.study.stated import flat_settings
from rwd2cdisc.terminology.code_lists import CODE_LISTS

_RECORDS = "select * exclude (position, dataset, kind) from audit.audit_records where {} order by position"
# A subject's rows lie together, so that Parquet's statistics let `trace` skip most of a file.
_LINEAGE = "from (from audit.audit_lineage union all from own.lineage) where {} order by all"
_MENTIONS = (
    "select record_id, span_start, span_end, words, concept_set, verdict as rule "
    "from intermediate.int_mentions where span is not null order by all"
)
_REMARKS = "from audit.audit_remarks order by all"
_PEOPLE = "from audit.audit_people order by all"
# Numbers sort in half the time of texts. The few ids that are nobody's come last.
_OWNERS = (
    "select source, person_id, record_id from audit.audit_owners left join "
    "(select source, person_id, row_number() over (order by source, person_id) as place from audit.audit_people) "
    "using (source, person_id) order by coalesce(place::ubigint, hash(source, person_id)), hash(record_id)"
)
_EVIDENCE = "from audit.audit_evidence order by all"
_EVENTS = "select * exclude (number) from audit.audit_outcome_events order by number, usubjid, study_day, record_id"
_CSV = {
    "unmapped": "from audit.audit_unmapped order by records desc, variable, source, system, source_value, source_text",
    "mapping_hints": read_sql(__file__, "mapping_hints"),
    "findings": FINDINGS,
    "source_fields": "from raw.fields order by all",
    "field_use": "select source, kind, field, records, use, reason, arrived from audit.audit_field_use order by all",
    "linkage": "from audit.audit_linkage order by source",
    "links_to_review": "select mine.source, mine.person_id, theirs.source as other_source, "
    "theirs.person_id as other_person_id, method, probability, doubt from intermediate.int_links "
    "inner join intermediate.int_people as mine using (person_key) "
    "inner join intermediate.int_people as theirs on theirs.person_key = other_key "
    "where doubt is not null and mine.subject_key != theirs.subject_key order by all",
    "impact": "select * exclude (number) from audit.audit_impact order by number, arm",
    "attrition": "from audit.audit_attrition order by step",
    "baseline": "select * exclude (place) replace (regexp_replace(value::varchar, '\\.0$', '') as value) "
    "from audit.audit_baseline order by place",
    "quality": 'from audit.quality order by source, category, "check", dataset, variable, year nulls first',
    "concept_sets": "from audit.audit_concept_sets order by concept_set, source, records desc, columns(*)",
    "concept_codes": CODE_LISTS,
    "corrections": "select place, record_id, source, action, field, old_value, new_value, reason, who, "
    'signed_on as "when" from staging.stg_corrections group by all order by min(number), field, old_value',
    "validation": "select outcome, arm, events, reviewed, confirmed, refuted, ppv, lower, upper "
    "from audit.audit_validation order by number, arm_number",
    "response_rates": "select * exclude (number) from audit.audit_response_rates order by number",
    "error_rates": "from audit.audit_error_rates order by source, run",
    "mappings": "from settings.mappings order by source nulls first, variable, system, source_value, mapping_id",
    "rules": "select rule, fate, rationale, impact from staging.stg_rules order by rule",
}
_BESIDE = {
    "_subject": "varchar", "_seq": "bigint", "_topic": "varchar", "_date": "varchar", "_record_id": "varchar",
    "_part": "varchar", "_parent_dataset": "varchar", "_parent_seq": "bigint",
}  # fmt: skip


def _first_of(dataset: Dataset, *names: str) -> str:
    return f"coalesce({', '.join([*(f'{name}::varchar' for name in names if dataset.has(name)), 'null'])})"


def _continued(db: Connection, whole: Dataset) -> tuple[str, str]:
    """The rest of a row's long texts, and the join that it needs."""
    if whole.name == "DM":
        texts = "list_transform(continuations, lambda it: it.variable || ': ' || array_to_string(it.pieces, ' '))"
        return f"nullif(array_to_string({texts}, '; '), '')", ""
    names = [each.name for each in whole.variables]
    sql = read_sql(__file__, "continued").format(dataset=literal(whole.name), variables=names)
    if scalar(db, f"select count(*) from ({sql})"):
        return "continued", f" left join ({sql}) using (wording_key)"
    return "null::varchar", ""


def _rows_sql(db: Connection, table: Table, whole: Dataset, tabulated: str, bucket: Bucket) -> str:
    """A dataset's values with its qualifiers, and beside them what `trace` and `diff` know a row by."""
    name, relation = table.name, bucket.of(whole.relation)
    columns = [
        f"{quote(v.fields[0] if is_sponsors_qualifier(v) else v.name)} as {quote(v.name)}"
        for v in whole.variables
        if v.supplemental or table.dataset.has(v.name)
    ]
    if not whole.has_subjects:
        beside = {"_topic": f"concat_ws(' ', {', '.join(key for key in whole.keys if key != 'STUDYID')})"}
    else:
        domain = name.removeprefix("AD")
        topics = (
            "PARAMCD",
            f"{domain}TESTCD",
            f"{domain}TRT",
            *(["DSCAT"] if name == "DS" else [f"{domain}TERM"]),
            "ETCD",
        )
        dates = (f"{name}STDTC", f"{name}DTC", "ASTDT", "ADT") if name not in ("ADTTE", "DS", "SE", "DM") else ()
        beside = {
            "_subject": "usubjid",
            "_seq": "seq",
            "_topic": _first_of(whole, *topics),
            "_date": _first_of(whole, *dates),
        }
        beside |= {"_record_id": "record_id", "_part": "part"}
        if whole.is_derived:
            beside |= {"_parent_dataset": "parent_dataset", "_parent_seq": "parent_seq"}
            relation = f"""(
                select mine.*, record_id, part from {relation} as mine left join {bucket.of(f"({tabulated})")} as theirs
                on theirs.dataset = parent_dataset and theirs.usubjid = mine.usubjid
                and theirs.seq is not distinct from parent_seq
            )"""
        else:
            continued, join = _continued(db, whole)
            columns.append(f'{continued} as "CONTINUED"')
            relation += join
            for own in filter(is_sponsors_qualifier, whole.variables):
                values = f"select wording_key, value as {quote(own.fields[0])} from intermediate.int_wordings"
                relation += f" left join ({values} where name = {literal(own.fields[0])}) using (wording_key)"
    columns += [f"{beside.get(column, 'null')}::{kind} as {column}" for column, kind in _BESIDE.items()]
    return f"select {', '.join(columns)} from {relation}"


def _write_rows(db: Connection, sql: str, path: Path, order: str, must_check: bool) -> None:
    write_query(f"{sql} {order}", db, path)
    if must_check:
        with path.open("rb") as file:
            keys = ["_subject", "_seq"]
            deque(checked(pq.ParquetFile(file).iter_batches(columns=keys), keys), maxlen=0)


def _write_dataset(table: Table, whole: Dataset, tabulated: str, bucket: Bucket, db: Connection, path: Path) -> None:
    write_in_order(table, partial(_write_rows, db, _rows_sql(db, table, whole, tabulated, bucket), path))


def _source_records(db: Connection) -> Iterator[str]:
    """Queries for all records, by source and position."""
    stored = "select source, min(position), max(position) from raw.stored_records group by all"
    spans = {source: (first, last + 1) for source, first, last in db.execute(stored).fetchall()}
    files = record_files(db)

    def between(source: str, first: int, end: int) -> Iterator[str]:
        first, end = max(first, spans.get(source, (0, 0))[0]), min(end, spans.get(source, (0, 0))[1])
        for within in ranges("position", first, end - first) if first < end else ():
            yield f"from raw.stored_records where source = {literal(source)} and {within} order by position"

    for source in sorted({*spans, *(each.source for each in files)}):
        position = 1
        for file in (each for each in files if each.source == source and each.rows):
            yield from between(source, position, file.start)
            yield from (records_in(db, [file], within) for within in ranges("file_row_number", 0, file.rows))
            position = file.start + file.rows
        yield from between(source, position, sys.maxsize)


def _owners(db: Connection, tables: list[Table]) -> list[tuple[Table, Dataset]]:
    """Each dataset but SUPP--, as it is submitted and with all its variables."""
    datasets = study_datasets(db)
    return [(table, datasets[table.name]) for table in tables if not table.parent]


def parquet_files(db: Connection, tables: list[Table], folder: Path) -> list[Task]:
    owners = _owners(db, tables)
    tabulated = " union all ".join(
        f"select '{each.name}' as dataset, usubjid, seq, record_id, part from {each.relation}"
        for _, each in owners
        if each.has_subjects and not each.is_derived
    )
    queries = {
        "source_records": [f"select record_id, format, kind, body from ({each})" for each in _source_records(db)],
        "records": [_RECORDS.format(within) for within in record_ranges(db)],
        "lineage": [_LINEAGE.format(it.condition) for it in buckets_for(db, sum(each.rows for each, _ in owners))],
        "mentions": [_MENTIONS],
        "remarks": [_REMARKS],
        "people": [_PEOPLE],
        "evidence": [_EVIDENCE],
        "events": [_EVENTS],
    }
    # The one file that sorts all records has one part. It starts first, so that the others fill the time beside it.
    files = [in_parts(folder / "record_people.parquet", [partial(write_query, _OWNERS)])]
    files.append(log_file(db, tables, folder / "transformation_log.parquet"))
    (folder / "rows").mkdir()
    for table, whole in sorted(owners, key=lambda pair: -pair[0].rows):
        buckets = buckets_for(db, table.rows if whole.has_subjects else 0)
        writers: list[Writer] = [partial(_write_dataset, table, whole, tabulated, each) for each in buckets]
        files.append(in_parts(folder / "rows" / f"{table.name.lower()}.parquet", writers))
    # The shortest jobs come last, so that no core waits long for the other.
    return files + [
        in_parts(folder / f"{name}.parquet", [partial(write_query, sql) for sql in parts])
        for name, parts in queries.items()
    ]


def write_audit_files(db: Connection, tables: list[Table], provenance: Provenance, folder: Path) -> None:
    carry_out(db, side_by_side, parquet_files(db, tables, folder))
    write_csv_files(db, tables, provenance, folder)


def write_csv_files(db: Connection, tables: list[Table], provenance: Provenance, folder: Path) -> None:
    owners = _owners(db, tables)
    for name, sql in _CSV.items():
        result = db.execute(sql)
        write_csv(folder / f"{name}.csv", [column[0] for column in result.description], result.fetchall())
    write_estimate_files(db, folder)
    inputs = study_inputs(db, as_published(db, tables), provenance.study)
    write_csv(folder / "variable_inputs.csv", Input._fields, inputs)
    write_csv(folder / "field_places.csv", Place._fields, provenance.places())
    write_csv(folder / "settings.csv", ("key", "value"), sorted(flat_settings(provenance.study).items()))
    write_csv(
        folder / "variables.csv",
        ("dataset", "variable", "label", "method", "predecessor", "fields"),
        (
            (whole.name, each.name, each.label, each.method, each.predecessor, " ".join(each.fields))
            for _, whole in owners
            for each in whole.variables
        ),
    )
    write_csv(
        folder / "variable_sources.csv",
        ("dataset", "variable", "source", "kind", "field"),
        (
            (whole.name, each.name, origin.source, origin.table, origin.field)
            for _, whole in owners
            for each in whole.variables
            for origin in provenance.of(whole.name, each)
        ),
    )
