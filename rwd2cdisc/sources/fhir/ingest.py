"""A FHIR source into raw.records."""

from collections import Counter
from functools import partial
from itertools import count
from pathlib import Path

from rwd2cdisc.database import Connection, fetch, insert, literal, read_sql
from rwd2cdisc.errors import InputError, suggestion
from rwd2cdisc.files.source_files import SourceFile
from rwd2cdisc.overlap import consume_beside
from rwd2cdisc.sources.fhir.entries import holds_json, read_records
from rwd2cdisc.sources.fhir.field_use import field_uses
from rwd2cdisc.sources.fhir.manifest import missing_files, read_manifest
from rwd2cdisc.sources.fhir.paths import JsonPath, skeletons
from rwd2cdisc.sources.fhir.releases import Sign, refuse_other_releases, signs_among
from rwd2cdisc.sources.file_store import FileStore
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
        _account_for_fields(db, name, files, records)
    uses = {file.name: FileUse("not read", "not JSON") for file in files} | _account_for_files(db, name, list(entries))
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


def _account_for_fields(db: Connection, source: str, files: list[SourceFile], records: str) -> None:
    filled: Counter[tuple[str | None, JsonPath]] = Counter()
    signs: list[Sign] = []
    for skeleton in skeletons(db, records):
        signs += signs_among(skeleton.paths, skeleton.first)
        for path in skeleton.paths:
            filled[skeleton.kind, path] += skeleton.records
    refuse_other_releases(db, source, files, signs)
    insert(db, "raw.field_use", ({"source": source} | row for row in field_uses(filled)))


def _account_for_files(db: Connection, source: str, names: list[str]) -> dict[str, FileUse]:
    """Files such as a bulk export's log and manifest hold no record at all, rather than broken ones."""
    uses = dict.fromkeys(names, FileUse("read"))
    held = fetch(db, read_sql(__file__, "files"), {"source": source})
    notes = [("FILE_EMPTY", name, "") for name in sorted(set(names) - {file["file"] for file in held})]
    foreign = [file for file in held if file["is_foreign"]]
    if foreign:
        passed_over = [file["file"] for file in foreign]
        db.execute("delete from raw.stored_records where source = ? and file in ?", [source, passed_over])
    for file in foreign:
        if file["is_log"]:
            uses[file["file"]] = FileUse("not read", "it is the log of a bulk export", is_meant=True)
        elif file["records"] == 1 and (listed := read_manifest(file["body"])) is not None:
            uses[file["file"]] = FileUse("not read", "it is a bulk export's manifest, and was checked", is_meant=True)
            notes += [("FILE_MISSING", *missing) for missing in missing_files(db, source, names, listed)]
        else:
            uses[file["file"]] = FileUse("not read", f"JSON without FHIR resources, {file['records']:,} rows")
    insert(db, "raw.notes", (dict(zip(("source", "rule", "file", "detail"), (source, *n), strict=True)) for n in notes))
    return uses
