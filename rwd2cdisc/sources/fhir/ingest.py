"""A FHIR source into raw.records."""

from functools import partial
from itertools import count
from pathlib import Path

from rwd2cdisc.database import Connection, fetch, literal, read_sql
from rwd2cdisc.errors import InputError, suggestion
from rwd2cdisc.overlap import consume_beside
from rwd2cdisc.sources.fhir.entries import holds_json, read_records
from rwd2cdisc.sources.file_store import FileStore
from rwd2cdisc.sources.files import SourceFile
from rwd2cdisc.sources.records import FileUse, batches, find_shared_ids, place_files, store_records, stored_rows
from rwd2cdisc.study.source import Source


def _parse(db: Connection, file: SourceFile, encoding: str | None, folder: Path) -> None:
    paths = (folder / f"records-{number}.parquet" for number in count())

    def store(batch: object) -> None:
        db.register("batch", batch)
        db.execute(f"copy ({read_sql(__file__, 'keys')}) to {literal(str(next(paths)))}")
        db.unregister("batch")

    consume_beside(batches(read_records(file, encoding)), store)


def parse_fhir(db: Connection, source: Source, files: list[SourceFile], store: FileStore) -> dict[str, Path]:
    """The entry of each file that holds JSON."""
    return {
        file.name: store.entry(file, partial(_parse, db, file, source.encoding)) for file in files if holds_json(file)
    }


def ingest_fhir(
    db: Connection, name: str, source: Source, files: list[SourceFile], store: FileStore
) -> dict[str, FileUse]:
    if not (entries := parse_fhir(db, source, files, store)):
        raise InputError(
            f"{source.path} holds no FHIR JSON or NDJSON file, only such as {files[0].name}. "
            f"Correct sources.{name}.path or its format. FHIR XML is not read: export JSON."
        )
    place_files(db, entries)
    if records := stored_rows(list(entries.values()), "records"):
        store_records(db, name, "fhir", f"select *, _position as position from {records}", ", container")
    uses = {file.name: FileUse("not read", "not JSON") for file in files}
    uses |= dict.fromkeys(entries, FileUse("read"))
    uses |= {file: FileUse("not read", "JSON without FHIR resources") for file in _drop_foreign_files(db, name)}
    for sign in fetch(db, read_sql(__file__, "other_versions"), {"source": name}):
        file = next(file for file in files if file.name == sign["file"])
        raise InputError(
            f"{file}, {sign['locator']}: this is FHIR {sign['release']}, as its {sign['element']} shows. "
            "Only R4 is read. Export the data as R4, or convert it."
        )
    db.execute(read_sql(__file__, "identifiers"), {"source": name})
    db.execute(read_sql(__file__, "people"), {"source": name})
    if find_shared_ids(db):
        db.execute(
            "insert into raw.shared_ids select source, record_id, container, suffix "
            "from shared_ids inner join raw.records on record_id = place"
        )
    _check_link_system(db, name, source)
    return uses


def _check_link_system(db: Connection, name: str, source: Source) -> None:
    if source.link_on in (None, "person_id"):
        return
    used = fetch(
        db,
        "select distinct trim(unnest(coalesce(body -> 'resource', body::json) ->> '$.identifier[*].system')) as system "
        "from raw.records where source = ? and kind = 'Patient' and fault is null",
        [name],
    )
    if source.link_on not in (systems := [row["system"] for row in used if row["system"]]) and systems:
        raise InputError(
            f'{source.path}: no Patient has an identifier of the system "{source.link_on}", which '
            f"sources.{name}.link_on names. {suggestion(source.link_on or '', [*systems, 'person_id'])}"
        )


def _drop_foreign_files(db: Connection, source: str) -> list[str]:
    """Files such as a bulk export's log and manifest hold no record at all, rather than broken ones."""
    foreign = fetch(
        db,
        "select file from raw.records where source = ? group by file "
        "having bool_and(fault is not distinct from 'RECORD_NOT_RESOURCE' and container is null)",
        [source],
    )
    names = [row["file"] for row in foreign]
    if names:
        db.execute("delete from raw.records where source = ? and file in ?", [source, names])
    return names
