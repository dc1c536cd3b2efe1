"""One source into the raw layer."""

import shutil
from collections.abc import Callable, Collection
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from rwd2cdisc.database import Connection, connect, insert, quote, scalar
from rwd2cdisc.errors import InputError
from rwd2cdisc.files.databases.snapshot import rows_in
from rwd2cdisc.files.row_counts import rows_in_file
from rwd2cdisc.files.source_files import SourceFile, sha256
from rwd2cdisc.hashing import digest
from rwd2cdisc.out_folder import OutFolder, keeps_decimal_ids
from rwd2cdisc.overlap import Workers
from rwd2cdisc.sources.deliveries import delivered_files, is_database
from rwd2cdisc.sources.fact_tables import drop_fact_tables
from rwd2cdisc.sources.fhir.ingest import ingest_fhir, parse_fhir
from rwd2cdisc.sources.file_store import FileStore, StoreAhead
from rwd2cdisc.sources.record_files import list_records
from rwd2cdisc.sources.records import DOCUMENTATION, is_documentation
from rwd2cdisc.sources.sdtm.ingest import ingest_sdtm
from rwd2cdisc.sources.sdtm.locked_tables import drop_locked_tables
from rwd2cdisc.sources.tables.ingest import ingest_tables, parse_tables
from rwd2cdisc.sources.tables.parsing import is_worth_dividing
from rwd2cdisc.sources.xml.ingest import ingest_xml, parse_xml
from rwd2cdisc.store.state import forget, prepare_warehouse, recorded, refresh
from rwd2cdisc.study.load import StudyFile
from rwd2cdisc.study.profile import load_profile
from rwd2cdisc.study.source import Source

# The keys of a source that no reader looks at.
_LATER = {
    "kind",
    "timezone",
    "daily_summary",
    "mappings",
    "max_quarantined",
    "access",
    "period",
    "algorithm",
    "deidentification",
    "ignore_fields",
}


class Ingested(NamedTuple):
    records: int
    files: int
    """Those that are read."""
    parsed: int
    """The files that no earlier run had read."""


def drop_source(db: Connection, name: str) -> None:
    drop_sources(db, [name])


def drop_sources(db: Connection, names: Collection[str]) -> None:
    if not names:
        return
    forget(db, *(f"source {name}" for name in names))
    for name in names:
        drop_fact_tables(db, name)
        drop_locked_tables(db, name)
    tables = "select table_name from duckdb_tables() where schema_name = 'raw' and database_name = current_database()"
    for (table,) in db.execute(tables).fetchall():
        db.execute(f"delete from raw.{quote(table)} where source in ?", [list(names)])
    list_records(db)


def open_store(
    study: StudyFile, name: str, out: OutFolder, files: list[SourceFile], is_ahead: bool = False
) -> FileStore:
    source, identity = study.settings.sources[name], study.settings.study
    profile = sha256(source.profile_path) if source.format == "tables" else None
    settings = digest(source.model_dump(exclude=_LATER), profile, identity.start_date.year, identity.country)
    return (StoreAhead if is_ahead else FileStore)(out.file_store / name, settings, files, ahead=out.ahead / name)


def read_files(
    db: Connection,
    study: StudyFile,
    name: str,
    files: list[SourceFile],
    store: FileStore,
    keeps_ids: bool = False,
    workers: Workers | None = None,
) -> None:
    """Replaces the source's records in `raw` by those of these files."""
    source = study.settings.sources[name]
    drop_source(db, name)
    if source.format == "tables":
        uses = ingest_tables(db, name, source, study.settings.study, files, store, keeps_ids, workers)
    elif source.format == "sdtm":
        uses = ingest_sdtm(db, name, source, files)
    else:
        uses = (ingest_fhir if source.format == "fhir" else ingest_xml)(db, name, source, files, store)
    store.close()
    uses |= {file.name: DOCUMENTATION for file in files if uses[file.name].use == "not read" and is_documentation(file)}
    database = (source.database or study.name_of(source.path)) if is_database(source) else None
    rows = (
        {"source": name, "file": file.name, "path": database or study.name_of(file.path)}
        | {"sha256": store.hashes[file.path], "rows": rows_in(file)}
        | uses[file.name]._asdict()
        for file in files
    )
    insert(db, "raw.files", rows)
    _count_unread(
        db, name, [file for file in files if uses[file.name].use == "not read" and not uses[file.name].is_meant]
    )


def _count_unread(db: Connection, name: str, files: list[SourceFile]) -> None:
    """Those that their reader has not counted, such as a table among FHIR files."""
    counted = {
        file.partition(", sheet ")[0]
        for (file,) in db.execute("select file from raw.unread_rows where source = ?", [name]).fetchall()
    }
    rows = [
        {"source": name, "file": file.name, "rows": rows_in_file(file), "is_meant": False}
        for file in files
        if file.name not in counted
    ]
    insert(db, "raw.unread_rows", rows)


def _undivided(source: Source, files: list[SourceFile], shares: int) -> list[SourceFile]:
    """The files that one worker parses whole. A text table that is more than a worker's share is divided among all."""
    share = sum(file.path.stat().st_size for file in files) / shares
    are_tables = source.format == "tables"
    return [file for file in files if not (are_tables and file.path.stat().st_size > share and is_worth_dividing(file))]


def parse_share(study: StudyFile, name: str, out: OutFolder, number: int, count: int) -> None:
    """Parses one of several shares of a source's files into the file store, without the warehouse."""
    source = study.settings.sources[name]
    whole = _undivided(source, delivered_files(source, name, out), count)
    files = sorted(whole, key=lambda file: -file.path.stat().st_size)[number::count]
    parse_files(study, name, files, open_store(study, name, out, files), out.work)


def parse_files(study: StudyFile, name: str, files: list[SourceFile], store: FileStore, within: Path) -> None:
    """With a warehouse of its own, which it makes `within` a folder."""
    source = study.settings.sources[name]
    with TemporaryDirectory(dir=within) as folder:
        (scratch := OutFolder(Path(folder))).work.mkdir()
        prepare_warehouse(scratch)
        with connect(scratch.warehouse) as db:
            if source.format == "tables":
                parse_tables(db, name, source, study.settings.study, files, store)
            elif source.format == "fhir":
                parse_fhir(db, source, files, store)
            else:
                parse_xml(db, name, source, files, store)


def refuse_withheld_ids(study: StudyFile, name: str) -> None:
    source, submits_ids = study.settings.sources[name], study.settings.privacy.subject_ids == "source"
    if source.format == "tables" and submits_ids and load_profile(source.profile_path).withholds_ids:
        raise InputError(
            f"{source.profile_path} withholds the column of the people's ids, and {study.path} would submit them. "
            "Set privacy.subject_ids to pseudonym."
        )


def ingest_source(
    db: Connection,
    study: StudyFile,
    name: str,
    out: OutFolder,
    spread: Callable[[], None] | None = None,
    workers: Workers | None = None,
) -> Ingested:
    """Brings the source's records in `raw` up to date with its files.

    On a cluster, `spread` has the workers parse whole files first, and the `workers` then share the largest tables.
    """
    refuse_withheld_ids(study, name)
    files = delivered_files(source := study.settings.sources[name], name, out)
    store = open_store(study, name, out, files)
    keeps_ids = keeps_decimal_ids(out)
    fingerprint = digest(
        store.settings, keeps_ids, [(file.name, study.name_of(file.path), store.hashes[file.path]) for file in files]
    )
    # A trial's datasets are read together, and not into the file store.
    is_due = source.format != "sdtm" and recorded(db).get(f"source {name}") != fingerprint
    if spread and is_due and len(_undivided(source, files, study.settings.engine.shards)) > 1:
        spread()
    refresh(db, f"source {name}", fingerprint, lambda: read_files(db, study, name, files, store, keeps_ids, workers))
    shutil.rmtree(out.snapshots / name, ignore_errors=True)
    records = scalar(db, "select count(*) from raw.records where source = ?", [name])
    read = db.execute("select file from raw.files where source = ? and use != 'not read'", [name]).fetchall()
    return Ingested(records, len(read), sum(file in store.parsed for (file,) in read))
