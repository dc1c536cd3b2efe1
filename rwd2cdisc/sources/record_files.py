"""The records of large tables, which stay in the Parquet files that they were parsed into.

Copying five million records into the warehouse takes as long as parsing them. So the view raw.records reads such a
file where it lies, and makes a record's locator and body from its cells when a query asks for them.
"""

from collections.abc import Iterator, Sequence
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

from rwd2cdisc.database import Connection, insert, literal, scalar
from rwd2cdisc.paths import as_pattern
from rwd2cdisc.sources.records import number_copies, record_id


class RecordFile(NamedTuple):
    """A row of raw.record_files. Its Parquet file has each record's `first_id`, which holds unless it is a copy."""

    source: str
    kind: str
    file: str
    path: str
    start: int
    rows: int
    locator: str
    body: str


def record_files(db: Connection) -> list[RecordFile]:
    return [RecordFile(*row) for row in db.execute("from raw.record_files order by source, start").fetchall()]


def _of_file(values: Sequence[str]) -> str:
    return f"[{', '.join(values)}][file_index::integer + 1]" if values[1:] else values[0]


def _cells(files: Sequence[RecordFile], condition: str = "true") -> str:
    paths = ", ".join(literal(as_pattern(Path(each.path))) for each in files)
    return (
        f"select *, file_row_number, file_row_number + {_of_file([str(each.start) for each in files])} as position, "
        f"{_of_file([literal(each.file) for each in files])} as file "
        f"from read_parquet([{paths}], hive_partitioning = false) where {condition}"
    )


def _identified(db: Connection, files: Sequence[RecordFile], condition: str = "true") -> str:
    later = f"select position, record_id as later_id from raw.later_copies where source = {literal(files[0].source)}"
    if not scalar(db, f"select count(*) from ({later}) where position between ? and ?", _span(files)):
        return f"select *, first_id as record_id from ({_cells(files, condition)})"
    rows = f"({_cells(files, condition)}) left join ({later}) using (position)"
    return f"select *, coalesce(later_id, first_id) as record_id from {rows}"


def _span(files: Sequence[RecordFile]) -> list[int]:
    return [files[0].start, files[-1].start + files[-1].rows - 1]


def records_in(db: Connection, files: Sequence[RecordFile], condition: str = "true") -> str:
    """A query with the columns of raw.records, for files of one layout. `condition` may read `file_row_number`."""
    first = files[0]
    return (
        f"select record_id, {literal(first.source)} as source, 'tables' as format, file, {first.locator} as locator, "
        f"position, {literal(first.kind)} as kind, null::varchar as container, {first.body} as body, content_key, "
        f"fault from ({_identified(db, files, condition)})"
    )


def list_records(db: Connection) -> None:
    """Writes the view raw.records anew."""
    layouts = groupby(record_files(db), lambda each: (each.source, each.kind, each.locator, each.body))
    queries = ["from raw.stored_records", *(records_in(db, list(files)) for _, files in layouts)]
    db.execute(f"create or replace view raw.records as {' union all '.join(queries)}")


def keep_records(db: Connection, file: RecordFile) -> None:
    """Adds a file's records to raw.records, and leaves its cells, with their ids, as the view `identified`."""
    number_copies(db, file.source, _cells([file]), file.kind)
    db.execute(
        f"insert into raw.later_copies select ?, position, {record_id(file.source, 'copy')} "
        "from (select position, copied_key as content_key, copy from copies) where copy > 1 and position >= ?",
        [file.source, file.start],
    )
    insert(db, "raw.record_files", [file._asdict()])
    list_records(db)
    db.execute(f"create or replace temporary view identified as {_identified(db, [file])}")


def sources_without_files(db: Connection, store: Path) -> Iterator[str]:
    """Those whose records are no longer in this file store, because OUT was moved or cleaned."""
    for each in record_files(db):
        if not (Path(each.path).is_relative_to(store) and Path(each.path).exists()):
            yield each.source
