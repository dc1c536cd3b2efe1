"""The files of a source, which for a database are those of its snapshot."""

from rwd2cdisc.errors import InputError
from rwd2cdisc.files.databases.engines import engine_of, file_tables, postgresql_tables
from rwd2cdisc.files.databases.snapshot import snapshot_files, take_snapshot
from rwd2cdisc.files.source_files import SourceFile, find_files
from rwd2cdisc.out_folder import OutFolder
from rwd2cdisc.study.source import Source


def is_database(source: Source) -> bool:
    return bool(source.database or (source.format == "tables" and engine_of(source.path)))


def delivered_files(source: Source, name: str, out: OutFolder) -> list[SourceFile]:
    """A database is copied when a run first asks for it, so that all steps see it as of one instant."""
    if not is_database(source):
        return find_files(source.path, without=out.root)
    if not (folder := out.snapshots / name).exists():
        opened = (
            postgresql_tables(source.database, source.password_env) if source.database else file_tables(source.path)
        )
        with opened as tables:
            take_snapshot(tables, folder)
    if not (files := snapshot_files(folder)):
        raise InputError(f"{source.place} holds no tables. Correct sources.{name} in study.yaml.")
    return files
