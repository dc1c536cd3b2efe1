"""The files under audit/. docs/audit-trail.md describes their columns."""

from collections import deque
from functools import partial
from pathlib import Path

import pyarrow.parquet as pq

from rwd2cdisc.audit.log import write_log
from rwd2cdisc.conformance.results import FINDINGS
from rwd2cdisc.database import Connection, literal, quote, read_sql, scalar
from rwd2cdisc.datasets.catalog import is_sponsors_qualifier, study_datasets
from rwd2cdisc.datasets.metadata import Dataset
from rwd2cdisc.datasets.order import checked, order_by, write_in_order
from rwd2cdisc.datasets.provenance import Provenance
from rwd2cdisc.datasets.tables import Table
from rwd2cdisc.overlap import side_by_side
from rwd2cdisc.spreadsheet_text import write_csv

# A subject's rows lie together, so that Parquet's statistics let `trace` skip most of a file.
_PARQUET = {
    "records": "select * exclude (position, dataset) from audit.audit_records order by source, position",
    "lineage": "from (from audit.audit_lineage union all from own.lineage) order by all",
    "mentions": "select record_id, span_start, span_end, words, concept_set, verdict as rule "
    "from intermediate.int_mentions where span is not null order by all",
    "remarks": "from audit.audit_remarks order by all",
}
_CSV = {
    "unmapped": "from audit.audit_unmapped order by records desc, variable, source, system, source_value, source_text",
    "findings": FINDINGS,
    "source_fields": "from raw.fields order by all",
    "field_use": "select source, kind, field, records, use, reason from audit.audit_field_use order by all",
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


def _rows_sql(db: Connection, table: Table, whole: Dataset, tabulated: str) -> str:
    """A dataset's values with its qualifiers, and beside them what `trace` and `diff` know a row by."""
    name, relation = table.name, whole.relation
    columns = [
        f"{quote(v.name)} as {quote(v.name)}" for v in whole.variables if v.supplemental or table.dataset.has(v.name)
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
                select mine.*, record_id, part from {relation} as mine left join ({tabulated}) as theirs
                on theirs.dataset = parent_dataset and theirs.usubjid = mine.usubjid
                and theirs.seq is not distinct from parent_seq
            )"""
        else:
            continued, join = _continued(db, whole)
            columns.append(f'{continued} as "CONTINUED"')
            relation += join
            for own in filter(is_sponsors_qualifier, whole.variables):
                values = f"select wording_key, value as {quote(own.name)} from intermediate.int_wordings"
                relation += f" left join ({values} where name = {literal(own.fields[0])}) using (wording_key)"
    columns += [f"{beside.get(column, 'null')}::{kind} as {column}" for column, kind in _BESIDE.items()]
    return f"select {', '.join(columns)} from {relation}"


def _write_parquet(db: Connection, sql: str, path: Path) -> None:
    db.execute(
        f"copy ({sql}) to {literal(str(path))} (format parquet, compression zstd, compression_level 1, "
        "row_group_size 61440)"
    )


def _write_rows(db: Connection, sql: str, path: Path, order: str, must_check: bool) -> None:
    _write_parquet(db, f"{sql} {order}", path)
    if must_check:
        with path.open("rb") as file:
            keys = ["_subject", "_seq"]
            deque(checked(pq.ParquetFile(file).iter_batches(columns=keys), keys), maxlen=0)


def _write_dataset(db: Connection, table: Table, whole: Dataset, tabulated: str, path: Path) -> None:
    write_in_order(table, partial(_write_rows, db, _rows_sql(db, table, whole, tabulated), path))


def _write_source_records(db: Connection, path: Path) -> None:
    order = order_by(db, "raw.records", "source, position")
    _write_parquet(db, f"select record_id, format, kind, body from raw.records {order}", path)


def write_audit_files(db: Connection, tables: list[Table], provenance: Provenance, folder: Path) -> None:
    datasets = study_datasets(db)
    owners = [(table, datasets[table.name]) for table in tables if not table.parent]
    tabulated = " union all ".join(
        f"select '{each.name}' as dataset, usubjid, seq, record_id, part from {each.relation}"
        for _, each in owners
        if each.has_subjects and not each.is_derived
    )
    (rows := folder / "rows").mkdir()
    jobs = [partial(write_log, tables=tables, path=folder / "transformation_log.parquet")]
    jobs += [partial(_write_source_records, path=folder / "source_records.parquet")]
    jobs += [partial(_write_parquet, sql=sql, path=folder / f"{name}.parquet") for name, sql in _PARQUET.items()]
    jobs += [
        partial(
            _write_dataset, table=table, whole=whole, tabulated=tabulated, path=rows / f"{table.name.lower()}.parquet"
        )
        for table, whole in owners
    ]
    side_by_side(db, jobs)
    for name, sql in _CSV.items():
        result = db.execute(sql)
        write_csv(folder / f"{name}.csv", [column[0] for column in result.description], result.fetchall())
    write_csv(
        folder / "variables.csv",
        ("dataset", "variable", "label", "method", "predecessor"),
        (
            (whole.name, each.name, each.label, each.method, each.predecessor)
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
