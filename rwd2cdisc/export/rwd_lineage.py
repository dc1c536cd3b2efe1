"""CDISC's draft RWD Lineage XML: for each value that a source gave, its place there and in SDTM.

A source's file may be named after a patient, so a record is given by its table and its id in the sponsor's audit trail.
"""

import uuid
from collections.abc import Iterator
from datetime import datetime
from pathlib import Path
from urllib.parse import quote as url_quote

from lxml import etree

from rwd2cdisc import __version__
from rwd2cdisc.database import Connection, literal, quote
from rwd2cdisc.export.office import xml_text
from rwd2cdisc.export.provenance import Origin, Provenance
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


def _add(parent: etree._Element, tag: str, text: object = None, **attributes: str) -> etree._Element:
    child = etree.SubElement(parent, f"{{{_NAMESPACE}}}{tag}", attributes)
    child.text = None if text is None else xml_text(text)
    return child


def _coordinate(entry: etree._Element, side: str, structure: str, **parts: object) -> None:
    # The draft's validator wants these in title case, where its text has capitals.
    coordinate = _add(_add(entry, side), "Coordinate", storage="Filesystem", structure=structure)
    for tag, text in parts.items():
        _add(coordinate, tag, text)


def _entries(db: Connection, table: Table, variable: Variable, provenance: Provenance) -> Iterator[etree._Element]:
    origins: dict[tuple[str, str], Origin] = {each[:2]: each for each in provenance.of(table.name, variable)}
    if not origins:
        return
    names = {"dataset": literal(table.name), "variable": literal(variable.name), "column": quote(variable.name)}
    rows = db.execute(_VALUES.format(order=table.order, relation=table.dataset.relation, **names))
    while batch := rows.fetchmany(50_000):
        for number, record_id, source, kind, rules in batch:
            if not (origin := origins.get((source, kind))):
                continue
            name = uuid.uuid5(uuid.NAMESPACE_OID, f"{table.name} {number} {variable.name} {record_id}")
            entry = etree.Element(f"{{{_NAMESPACE}}}MapID", uuid=str(name), nsmap={None: _NAMESPACE})  # type: ignore[dict-item]
            is_direct = variable.origin == "Collected" and not rules
            _add(
                entry,
                "Transformation",
                rules or variable.method or "Direct map",
                type="DirectMap" if is_direct else "Derivation",
            )
            uri = url_quote(f"{source}/{kind}")
            if provenance.formats[source] == "tables":
                _coordinate(entry, "Source", "Tabular", URI=uri, RowKey=record_id, ColumnName=origin.field)
            else:
                _coordinate(entry, "Source", "Tree", URI=f"{uri}#{record_id}", Path=origin.field)
            _coordinate(
                entry,
                "Target",
                "Tabular",
                URI=f"../tabulations/sdtm/{table.file_name}",
                RowIndex=number,
                ColumnName=variable.name,
            )
            yield entry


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
    with (folder / FILE_NAME).open("wb") as stream, etree.xmlfile(stream, encoding="UTF-8") as file:
        file.write_declaration()
        with file.element(f"{{{_NAMESPACE}}}RWDLineage", attributes, nsmap={None: _NAMESPACE}):
            for table in (each for each in tables if each.dataset.has("USUBJID") and not each.parent):
                for variable in table.dataset.variables:
                    for entry in _entries(db, table, variable, provenance):
                        file.write("\n", entry)
