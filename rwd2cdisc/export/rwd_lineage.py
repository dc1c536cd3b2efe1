"""CDISC's draft RWD Lineage XML: for each value that a source gave, its place there and in SDTM.

A source's file may be named after a patient, so a record is given by its table and its id in the sponsor's audit trail.
"""

import uuid
from collections.abc import Iterator
from datetime import datetime
from pathlib import Path
from urllib.parse import quote as url_quote
from xml.sax.saxutils import escape, quoteattr

import pyarrow as pa

from rwd2cdisc import __version__
from rwd2cdisc.database import Connection, literal, named_queries, quote
from rwd2cdisc.datasets.provenance import Origin, Provenance
from rwd2cdisc.datasets.tables import Table
from rwd2cdisc.files.office import xml_text
from rwd2cdisc.study.model import Identity

FILE_NAME = "rwd-lineage.xml"
_NAMESPACE = "http://www.cdisc.org/ns/rwd-lineage/v1"
_QUERIES = named_queries(__file__, "rwd_lineage")
_GAP = "\0"
"""Where a row's own value goes. No text in XML can hold it."""
_BATCH = 50_000


def _coordinate(side: str, structure: str, **parts: str) -> str:
    # The draft's validator wants these in title case, where its text has capitals.
    inner = "".join(f"<{tag}>{text}</{tag}>" for tag, text in parts.items())
    return f'<{side}><Coordinate storage="Filesystem" structure="{structure}">{inner}</Coordinate></{side}>'


def _around_record(origin: Origin, provenance: Provenance) -> dict[str, str]:
    uri, field = url_quote(f"{origin.source}/{origin.table}"), escape(xml_text(origin.field))
    if provenance.formats[origin.source] == "tables":
        text = _coordinate("Source", "Tabular", URI=uri, RowKey=_GAP, ColumnName=field)
    else:
        text = _coordinate("Source", "Tree", URI=f"{uri}#{_GAP}", Path=field)
    before, after = text.split(_GAP)
    return {"source": origin.source, "kind": origin.table, "before": before, "after": after}


def _entries(db: Connection, table: Table, provenance: Provenance) -> Iterator[str]:
    traced = [(each, found) for each in table.dataset.variables if (found := provenance.of(table.name, each))]
    if not traced:
        return
    filled = f"[{', '.join(f'{quote(variable.name)} is not null' for variable, _ in traced)}]"
    names = {"dataset": literal(table.name), "order": table.order, "relation": table.dataset.relation}
    db.execute(_QUERIES["rows"].format(filled=filled, **names))
    uri = f"../tabulations/sdtm/{table.file_name}"
    for place, (variable, origins) in enumerate(traced, 1):
        db.register("origins", pa.Table.from_pylist([_around_record(each, provenance) for each in origins]))
        before, after = _coordinate("Target", "Tabular", URI=uri, RowIndex=_GAP, ColumnName=variable.name).split(_GAP)
        rows = db.execute(
            _QUERIES["entries"],
            {
                "dataset": table.name,
                "variable": variable.name,
                "place": place,
                "namespace": uuid.NAMESPACE_OID.hex,
                "is_collected": variable.origin == "Collected",
                "method": escape(variable.method or "Direct map"),
                "target_before": before,
                "target_after": after,
            },
        )
        while batch := rows.fetchmany(_BATCH):
            yield from (entry for (entry,) in batch)
        db.unregister("origins")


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
        for table in (each for each in tables if each.dataset.has_subjects and not each.parent):
            file.writelines(_entries(db, table, provenance))
        file.write("</RWDLineage>\n")
