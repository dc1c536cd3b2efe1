"""A source of XML files into the raw layer."""

import re
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import NamedTuple

import pyarrow as pa
import pyarrow.parquet as pq

from rwd2cdisc.database import Connection, named_queries
from rwd2cdisc.errors import InputError
from rwd2cdisc.files.source_files import SourceFile
from rwd2cdisc.sources.file_store import FileStore, patterns
from rwd2cdisc.sources.records import FileUse, find_shared_ids, place_files, store_records, stored_rows
from rwd2cdisc.sources.xml import apple_health, ccda, naaccr
from rwd2cdisc.sources.xml.entries import Entry, Fields
from rwd2cdisc.sources.xml.field_use import Ledger
from rwd2cdisc.sources.xml.parsing import MalformedError, root_name
from rwd2cdisc.study.source import Source

_BATCH = 20_000
_KEPT_OF_BROKEN = 2**20
_TABLES = ("records", "table_persons", "common_facts", "table_verdicts", "identifiers")
_PEOPLE = pa.schema([(name, pa.string()) for name in ("person_id", "born", "sex", "given", "family")])
_DOCUMENTS = pa.schema(
    {
        "id": pa.string(),
        "set_id": pa.string(),
        "version": pa.int64(),
        "replaces": pa.list_(pa.string()),
        "is_addition": pa.bool_(),
        "is_withdrawn": pa.bool_(),
    }
)
_USES = pa.schema({"kind": pa.string(), "field": pa.string(), "records": pa.int64(), "use": pa.string()})
# What comes with a format's files and holds nothing for the datasets, by its root element or its name.
_COMPANIONS = {
    "ccda": {
        r"stylesheet|transform|.*\.css": "it styles the documents",
        "SubmitObjectsRequest": "it lists the documents",
    },
    "naaccr": {"NaaccrDictionary": "it defines items, and holds no patient"},
    "apple-health": {r"export_cda\.xml(\.gz)?": "it repeats readings of export.xml", "gpx": "it is a workout's route"},
}
_GATHERING = named_queries(__file__, "gathering")
_RENAMING = named_queries(__file__, "renaming")
# A record's content is its person and its text without layout.
_CONTENT = r"md5(concat(container, ':', regexp_replace(body, '>\s+<', '><', 'g')))"


class Format(NamedTuple):
    root: str
    title: str
    kind: str
    read: Callable[[SourceFile, str, Source, Ledger], Iterator[Entry]]


FORMATS = {
    "ccda": Format("ClinicalDocument", "C-CDA", "ehr", ccda.read_entries),
    "naaccr": Format("NaaccrData", "NAACCR XML", "registry", naaccr.read_entries),
    "apple-health": Format("HealthData", "Apple Health", "device", apple_health.read_entries),
}


def _likeness(entry: Entry, person: Fields) -> Fields:
    def named(*kinds: str) -> str:
        return " ".join(value for kind, value in entry.identifiers if kind in kinds and value)

    sex = (person.get("sex") or {}).get("code")
    return {"born": person.get("birth_date"), "sex": sex, "given": named("given", "name"), "family": named("family")}


class _Writer:
    """One file's rows of each raw table into a folder. A record's number in the file stands for its id."""

    def __init__(self, schemas: dict[str, pa.Schema], file: SourceFile, folder: Path) -> None:
        self.schemas, self.file, self.folder, self.number = schemas, file, folder, 0
        self.rows: dict[str, list[Fields]] = {table: [] for table in schemas}

    def add(self, entry: Entry, fault: str | None = None) -> None:
        key = {"file": self.file.name, "number": self.number}
        self.number += 1
        record = {"locator": entry.locator, "kind": entry.kind, "body": entry.body, "fault": fault}
        self.rows["records"].append(key | record | {"container": entry.person_id})
        owned = key | {"person_id": entry.person_id}
        self.rows["table_persons"] += [
            owned | {"part": f"person {n}" if n else "person", "role": "defines"} | each
            for n, each in enumerate(entry.persons)
        ]
        self.rows["documents"] += [key | entry.document] if entry.document else []
        self.rows["people"] += [owned | _likeness(entry, each) for each in entry.persons if "role" not in each]
        self.rows["common_facts"] += [
            owned | {"part": f"{each['entity']} {n}"} | each for n, each in enumerate(entry.facts, 1)
        ]
        self.rows["table_verdicts"] += [key | {"rule": entry.rule}] if entry.rule else []
        self.rows["identifiers"] += [key | {"kind": kind, "value": value} for kind, value in entry.identifiers if value]
        if len(self.rows["records"]) >= _BATCH:
            self.flush()

    def flush(self) -> None:
        for table, rows in self.rows.items():
            used = set().union(*rows) - {"file"}
            if rows:
                fields = [
                    ("file", pa.string()),
                    ("number", pa.int64()),
                    *(each for each in self.schemas[table] if each.name in used),
                ]
                pq.write_table(
                    pa.Table.from_pylist(rows, pa.schema(fields)), self.folder / f"{table}-{self.number}.parquet"
                )
            rows.clear()


def _parse(schemas: dict[str, pa.Schema], name: str, source: Source, file: SourceFile, folder: Path) -> None:
    writer, ledger = _Writer(schemas, file, folder), Ledger()
    try:
        if not root_name(file):
            raise MalformedError("broken at line 1")
        for entry in FORMATS[source.format].read(file, name, source, ledger):
            writer.add(entry)
        if uses := list(ledger.rows()):
            pq.write_table(pa.Table.from_pylist(uses, _USES), folder / "field_use-0.parquet")
    except MalformedError as error:
        for written in folder.iterdir():
            written.unlink()
        body = file.head(_KEPT_OF_BROKEN).decode("utf-8", "backslashreplace")
        (writer := _Writer(schemas, file, folder)).add(Entry(f"/ ({error})", "document", body), "DOCUMENT_MALFORMED")
    writer.flush()


def parse_xml(db: Connection, name: str, source: Source, files: list[SourceFile], store: FileStore) -> dict[str, Path]:
    """The entry of each file of the source's format, and of each broken one that is called XML."""
    schemas = {table: db.sql(f"from raw.{table} limit 0").to_arrow_table().schema for table in _TABLES}
    schemas |= {"people": _PEOPLE, "documents": _DOCUMENTS}
    return {
        file.name: store.entry(file, partial(_parse, schemas, name, source, file))
        for file in files
        if (root := root_name(file)) == FORMATS[source.format].root or (not root and file.suffix == ".xml")
    }


def _tell_people_apart(db: Connection, entries: list[Path], records: str) -> bool:
    """Whether some have one id. The table `renamed` then has the person of each of their records."""
    if not (people := stored_rows(entries, "people")):
        return False
    db.execute(f"create or replace temporary table people as select *, _position as place from {people}")
    if not find_shared_ids(db):
        return False
    db.execute(_RENAMING["find"].format(records=records))
    return True


def _gather(db: Connection, name: str, entries: dict[str, Path]) -> None:
    """What follows from all the files together: the replaced documents, the ledger and the empty files."""
    if documents := stored_rows(list(entries.values()), "documents"):
        db.execute(_GATHERING["find_replaced"].format(rows=documents), {"source": name})
        db.execute(_GATHERING["leave_out_replaced"])
    if uses := patterns(list(entries.values()), "field_use"):
        rows = "read_parquet($files, hive_partitioning = false)"
        db.execute(_GATHERING["field_use"].format(rows=rows), {"source": name, "files": uses})
    db.execute(_GATHERING["note_empty"], {"source": name, "files": list(entries)})


def _not_read(file: SourceFile, format: str) -> FileUse:
    root = root_name(file)
    for pattern, note in _COMPANIONS[format].items():
        if any(re.fullmatch(pattern, each or "") for each in (root, file.base_name)):
            return FileUse("not read", note, is_meant=True)
    note = f"not {FORMATS[format].title}"
    if root:
        return FileUse("not read", f"{note}; its root is {root}")
    if file.suffix in (".csv", ".tsv", ".txt", ".ndjson", ".jsonl"):
        with file.open() as stream:
            return FileUse("not read", f"{note}; {sum(1 for line in stream if line.strip()):,} lines")
    return FileUse("not read", note if file.head(1) else "it is empty")


def ingest_xml(
    db: Connection, name: str, source: Source, files: list[SourceFile], store: FileStore
) -> dict[str, FileUse]:
    format = FORMATS[source.format]
    if format.root not in map(root_name, files):
        raise InputError(
            f"{source.path} holds no {format.title} file, whose root is {format.root}, only such as {files[0].name}. "
            f"Correct sources.{name}.path or its format."
        )
    entries = parse_xml(db, name, source, files, store)
    place_files(db, entries)
    is_renamed = False
    if records := stored_rows(list(entries.values()), "records"):
        if is_renamed := _tell_people_apart(db, list(entries.values()), records):
            owned = "* replace (coalesce(new_id, container) as container)"
            records = f"(select {owned} from {records} left join renamed using (_position))"
        store_records(
            db,
            name,
            source.format,
            f"select *, _position as position, {_CONTENT} as content_key from {records}",
            ", container",
        )
    for table in _TABLES[1:]:
        if rows := stored_rows(list(entries.values()), table):
            db.execute(
                f"insert into raw.{table} by name select * exclude (file, _position) from {rows} inner join "
                "(select source, record_id, position as _position from raw.records where source = ?) using (_position)",
                [name],
            )
    if is_renamed:
        db.execute(_RENAMING["records"], {"source": name})
        db.execute(_RENAMING["apply"])
    _gather(db, name, entries)
    return {file.name: FileUse("read") if file.name in entries else _not_read(file, source.format) for file in files}
