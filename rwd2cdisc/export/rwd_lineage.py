"""CDISC's draft RWD Lineage XML: for each value that a source gave, its place there and in SDTM.

A source's file may be named after a patient, so a record is given by its table and its id in the sponsor's audit trail.
"""

import uuid
from collections.abc import Iterator
from datetime import datetime
from pathlib import Path
from urllib.parse import quote as url_quote
from xml.sax.saxutils import escape, quoteattr

from rwd2cdisc import __version__
from rwd2cdisc.database import Connection, literal, quote
from rwd2cdisc.export.office import xml_text
from rwd2cdisc.export.provenance import Provenance
from rwd2cdisc.export.tables import Table
from rwd2cdisc.metadata import Variable
from rwd2cdisc.study.model import Identity

FILE_NAME = "rwd-lineage.xml"
_NAMESPACE = "http://www.cdisc.org/ns/rwd-lineage/v1"
_VALUES = """
with rows as (select row_number() over (order by {order}) as number, usubjid, seq, {column} as value from {relation}),
changes as (
    select usubjid, seq, string_agg(distinct rule, ' ' order by rule) as rules from audit.audit_log
    where dataset = {dataset} and variable = {variable} group by all
)
select number, lineage.record_id, source, kind, rules
from rows
inner join audit.audit_lineage as lineage
    on lineage.dataset = {dataset} and lineage.usubjid = rows.usubjid and lineage.seq is not distinct from rows.seq
inner join raw.records using (record_id)
left join changes on changes.usubjid = rows.usubjid and changes.seq is not distinct from rows.seq
where value is not null and role = 'primary'
order by number, lineage.record_id
"""


def _coordinate(side: str, structure: str, **parts: str) -> str:
    # The draft's validator wants these in title case, where its text has capitals.
    inner = "".join(f"<{tag}>{text}</{tag}>" for tag, text in parts.items())
    return f'<{side}><Coordinate storage="Filesystem" structure="{structure}">{inner}</Coordinate></{side}>'


def _entries(db: Connection, table: Table, variable: Variable, provenance: Provenance) -> Iterator[str]:
    origins = {
        each[:2]: (url_quote("/".join(each[:2])), escape(xml_text(each.field)))
        for each in provenance.of(table.name, variable)
    }
    if not origins:
        return
    names = {"dataset": literal(table.name), "variable": literal(variable.name), "column": quote(variable.name)}
    rows = db.execute(_VALUES.format(order=table.order, relation=table.dataset.relation, **names))
    target, method = f"../tabulations/sdtm/{table.file_name}", escape(variable.method or "Direct map")
    while batch := rows.fetchmany(50_000):
        for number, record_id, source, kind, rules in (row for row in batch if row[2:4] in origins):
            uri, field = origins[source, kind]
            name = uuid.uuid5(uuid.NAMESPACE_OID, f"{table.name} {number} {variable.name} {record_id}")
            how = "DirectMap" if variable.origin == "Collected" and not rules else "Derivation"
            yield (
                f'<MapID uuid="{name}"><Transformation '
                f'type="{how}">{escape(rules) if rules else method}</Transformation>'
            )
            if provenance.formats[source] == "tables":
                yield _coordinate("Source", "Tabular", URI=uri, RowKey=record_id, ColumnName=field)
            else:
                yield _coordinate("Source", "Tree", URI=f"{uri}#{record_id}", Path=field)
            yield _coordinate("Target", "Tabular", URI=target, RowIndex=number, ColumnName=variable.name) + "</MapID>\n"


def write_rwd_lineage(
    db: Connection, tables: list[Table], provenance: Provenance, study: Identity, created: datetime, folder: Path
) -> None:
    stamp = f"{created:%Y-%m-%dT%H:%M:%SZ}"
    attributes = {
        "FileType": "Snapshot",
        "FileOID": f"RWDLineage.{study.id}",
        "CreationDateTime": stamp,
        "AsOfDateTime": stamp,
        "Originator": xml_text(study.sponsor),
        "SourceSystem": "rwd2cdisc",
        "SourceSystemVersion": __version__,
    }
    stated = "".join(f" {name}={quoteattr(value)}" for name, value in attributes.items())
    with (folder / FILE_NAME).open("w", encoding="utf-8", newline="") as file:
        file.write(f'<?xml version="1.0" encoding="UTF-8"?>\n<RWDLineage xmlns="{_NAMESPACE}"{stated}>\n')
        for table in (each for each in tables if each.dataset.has("USUBJID") and not each.parent):
            for variable in table.dataset.variables:
                file.writelines(_entries(db, table, variable, provenance))
        file.write("</RWDLineage>\n")
