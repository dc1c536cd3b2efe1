"""One source into the raw layer."""

from pathlib import Path

from rwd2cdisc.database import Connection, insert, scalar
from rwd2cdisc.errors import InputError
from rwd2cdisc.sources.fhir.ingest import ingest_fhir
from rwd2cdisc.sources.files import SourceFile, find_files, sha256
from rwd2cdisc.sources.tables.ingest import ingest_tables
from rwd2cdisc.sources.tables.profile import load_profile
from rwd2cdisc.sources.xml.ingest import ingest_xml
from rwd2cdisc.study.load import StudyFile


def _stamps(files: list[SourceFile]) -> dict[Path, tuple[int, int]]:
    return {file.path: (stat.st_size, stat.st_mtime_ns) for file in files for stat in [file.path.stat()]}


def ingest_source(db: Connection, study: StudyFile, name: str, out: Path) -> int:
    """Replace the source's records and files in `raw`, and count the records."""
    source = study.settings.sources[name]
    files = find_files(source.path, without=out)
    hashes = {path: sha256(path) for path in {file.path for file in files}}
    stamps = _stamps(files)
    for (table,) in db.execute("select table_name from duckdb_tables() where schema_name = 'raw'").fetchall():
        db.execute(f"delete from raw.{table} where source = ?", [name])
    if source.format == "fhir":
        uses = ingest_fhir(db, name, source, files)
    elif source.format == "tables":
        if study.settings.privacy.subject_ids == "source" and load_profile(source.profile_path).withholds_ids:
            raise InputError(
                f"{source.profile_path} withholds the column of the people's ids, and {study.path} would submit them. "
                "Set privacy.subject_ids to pseudonym."
            )
        uses = ingest_tables(db, name, source, study.settings.study, files)
    else:
        uses = ingest_xml(db, name, source, files)
    if changed := [path for path, stamp in _stamps(files).items() if stamp != stamps[path]]:
        raise InputError(f"{changed[0]} changed while it was being read. Run again once the delivery is complete.")
    rows = (
        {"source": name, "file": file.name, "path": study.name_of(file.path), "sha256": hashes[file.path]}
        | uses[file.name]._asdict()
        for file in files
    )
    insert(db, "raw.files", rows)
    return int(scalar(db, "select count(*) from raw.records where source = ?", [name]))
