"""Reads a source of tables once, so that `init` can say what a run will take and leave."""

from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from rwd2cdisc.clock import creation_time
from rwd2cdisc.database import Row, connect, fetch, named_queries, scalar
from rwd2cdisc.errors import InputError
from rwd2cdisc.files.source_files import SourceFile
from rwd2cdisc.out_folder import OutFolder
from rwd2cdisc.sources.file_store import FileStore
from rwd2cdisc.sources.tables.ingest import ingest_tables
from rwd2cdisc.store.state import prepare_warehouse
from rwd2cdisc.study.model import Identity
from rwd2cdisc.study.source import Source
from rwd2cdisc.terminal import tabulate

MOST_BYTES = 100 * 2**20
_SHOWN = 40


class Trial(NamedTuple):
    lines: list[str]
    lost: float = 0
    """The share of the records that are unreadable or of no known person."""
    left: tuple[str, ...] = ()
    """The files that nothing reads."""


def _shown(table: Row) -> Row:
    unread = table["unread"] or []
    left = ", ".join(unread[:5]) + (f" and {len(unread) - 5} more" if unread[5:] else "")
    counts = {name: f"{table[name]:,}" for name in ("rows", "read", "dated")}
    return table | counts | {"columns left": left}


def try_source(name: str, source: Source, country: str, files: list[SourceFile]) -> Trial:
    if sum(path.stat().st_size for path in {each.path for each in files}) > MOST_BYTES:
        return Trial([f"It is larger than {MOST_BYTES // 2**20} MiB, so the first run will say what is read and left."])
    study, queries = (
        Identity.model_construct(start_date=creation_time().date(), country=country),
        named_queries(__file__, "trial"),
    )
    with TemporaryDirectory() as folder:
        (out := OutFolder(Path(folder))).work.mkdir()
        prepare_warehouse(out)
        with connect(out.warehouse) as db:
            try:
                uses = ingest_tables(db, name, source, study, files, FileStore(out.file_store, "", files))
            except InputError as error:
                return Trial(["A run will stop until this is settled:", *str(error).splitlines()])
            tables, lost = fetch(db, queries["tables"]), scalar(db, queries["lost"])
    lines = tabulate(("table", "rows", "read", "dated", "as", "columns left"), list(map(_shown, tables))).splitlines()
    unread = tuple(file for file, use in uses.items() if use.use == "not read" and not use.is_meant)
    left = [f"Left: {file} ({uses[file].note})" for file in unread]
    return Trial(
        lines + left[:_SHOWN] + ([f"and {len(left) - _SHOWN:,} more"] if left[_SHOWN:] else []), lost or 0, unread
    )
