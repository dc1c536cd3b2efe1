"""A source of XML files into the raw layer."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

import pyarrow as pa

from rwd2cdisc.database import Connection, read_sql
from rwd2cdisc.errors import InputError
from rwd2cdisc.sources.files import SourceFile
from rwd2cdisc.sources.records import FileUse
from rwd2cdisc.sources.xml import apple_health, ccda, naaccr
from rwd2cdisc.sources.xml.entries import Entry, Fields
from rwd2cdisc.sources.xml.parsing import MalformedError, root_name
from rwd2cdisc.study.source import Source

_BATCH = 20_000
_KEPT_OF_BROKEN = 2**20
_TABLES = ("records", "table_persons", "table_facts", "table_verdicts", "identifiers")


class Format(NamedTuple):
    root: str
    title: str
    kind: str
    read: Callable[[SourceFile, str, Source], Iterator[Entry]]


FORMATS = {
    "ccda": Format("ClinicalDocument", "C-CDA", "ehr", ccda.read_entries),
    "naaccr": Format("NaaccrData", "NAACCR XML", "registry", naaccr.read_entries),
    "apple-health": Format("HealthData", "Apple Health", "device", apple_health.read_entries),
}


class _Store:
    """Gathers rows in `incoming_*` tables, where a record's position stands for its id until all are read."""

    def __init__(self, db: Connection) -> None:
        self.db, self.position = db, 0
        self.rows: dict[str, list[Fields]] = {table: [] for table in _TABLES}
        for table in _TABLES:
            db.execute(f"create or replace table incoming_{table} as from raw.{table} limit 0")
        self.schemas = {table: db.sql(f"from incoming_{table}").to_arrow_table().schema for table in _TABLES}

    def add(self, file: SourceFile, entry: Entry, fault: str | None = None) -> None:
        self.position += 1
        key = {"record_id": str(self.position)}
        record = {"file": file.name, "locator": entry.locator, "kind": entry.kind, "body": entry.body, "fault": fault}
        self.rows["records"].append(key | record | {"container": entry.person_id})
        owned = key | {"person_id": entry.person_id}
        self.rows["table_persons"] += [owned | {"part": "person", "role": "defines"} | each for each in entry.persons]
        self.rows["table_facts"] += [
            owned | {"part": f"{each['entity']} {n}"} | each for n, each in enumerate(entry.facts, 1)
        ]
        self.rows["table_verdicts"] += [key | {"rule": entry.rule}] if entry.rule else []
        self.rows["identifiers"] += [key | {"kind": kind, "value": value} for kind, value in entry.identifiers if value]
        if len(self.rows["records"]) >= _BATCH:
            self.flush()

    def flush(self) -> None:
        for table, rows in self.rows.items():
            used = set().union(*rows)
            if rows:
                schema = pa.schema([field for field in self.schemas[table] if field.name in used])
                self.db.register("batch", pa.Table.from_pylist(rows, schema))
                self.db.execute(f"insert into incoming_{table} by name from batch")
                self.db.unregister("batch")
            rows.clear()

    def discard_after(self, position: int) -> None:
        self.flush()
        for table in _TABLES:
            self.db.execute(f"delete from incoming_{table} where record_id::bigint > ?", [position])

    def finish(self, name: str, format: str) -> None:
        self.flush()
        self.db.execute(read_sql(__file__, "store"), {"source": name, "format": format})
        for table in _TABLES[1:]:
            self.db.execute(
                f"insert into raw.{table} select found.* replace ($source as source, records.record_id as record_id) "
                f"from incoming_{table} as found inner join raw.records "
                "on records.source = $source and records.position = found.record_id::bigint",
                {"source": name},
            )
        for table in _TABLES:
            self.db.execute(f"drop table incoming_{table}")


def ingest_xml(db: Connection, name: str, source: Source, files: list[SourceFile]) -> dict[str, FileUse]:
    format, store = FORMATS[source.format], _Store(db)
    roots = {file: root_name(file) for file in files}
    if format.root not in roots.values():
        raise InputError(
            f"{source.path} holds no {format.title} file, whose root is {format.root}, only such as {files[0].name}. "
            f"Correct sources.{name}.path or its format."
        )
    # A file that is called XML and does not begin as XML is a broken document, and no other kind of file.
    wanted = [file for file, root in roots.items() if root == format.root or (not root and file.suffix == ".xml")]
    for file in wanted:
        before = store.position
        try:
            if not roots[file]:
                raise MalformedError("broken at line 1")
            for entry in format.read(file, name, source):
                store.add(file, entry)
        except MalformedError as error:
            store.discard_after(before)
            body = file.head(_KEPT_OF_BROKEN).decode("utf-8", "backslashreplace")
            store.add(file, Entry(f"/ ({error})", "document", body), "DOCUMENT_MALFORMED")
    store.finish(name, source.format)
    return {file.name: FileUse("not read", f"not {format.title}") for file in files} | {
        file.name: FileUse("read") for file in wanted
    }
