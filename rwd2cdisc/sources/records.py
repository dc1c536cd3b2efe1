"""What every reader hands to the raw layer."""

import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Literal, NamedTuple

import pyarrow as pa
import pyarrow.parquet as pq

from rwd2cdisc.database import Connection, insert, literal, read_sql, scalar
from rwd2cdisc.files.source_files import SourceFile
from rwd2cdisc.sources.file_store import patterns

_BATCH_ROWS = 122_880
_CHUNK_ROWS = 8192
_BATCH_CHARACTERS = 64 * 2**20
_DOCUMENTATION = re.compile(
    r"(read_?me|licen[cs]e|copying|notice|change(log|s)|citation|(sha\d*|md5|check)sums?)([._-].*)?|.*\.(md|sha\d*|md5)"
    r"|_success"
)


class FileUse(NamedTuple):
    use: Literal["read", "lookup", "not read"]
    note: str | None = None
    is_meant: bool = False
    """Of a file that is not read: the reader knows what it is, and the note says why it is passed over."""


DOCUMENTATION = FileUse("not read", "it describes the delivery", is_meant=True)


def is_documentation(file: SourceFile) -> bool:
    return bool(_DOCUMENTATION.fullmatch(file.base_name))


class Record(NamedTuple):
    file: str
    locator: str
    body: str
    container: str | None = None
    fault: str | None = None


def batches(records: Iterable[Record]) -> Iterator[pa.Table]:
    """One file's records as Arrow tables of bounded size, with each one's `number` in the file."""
    rows: list[Record] = []
    size = start = 0
    for record in records:
        rows.append(record)
        size += len(record.body)
        if len(rows) >= _BATCH_ROWS or size >= _BATCH_CHARACTERS:
            yield _table(rows, start)
            rows, size, start = [], 0, start + len(rows)
    if rows:
        yield _table(rows, start)


def _table(rows: list[Record], start: int) -> pa.Table:
    columns = [pa.array(column, pa.large_string()) for column in zip(*rows, strict=True)]
    whole = pa.table([*columns, pa.array(range(start, start + len(rows)))], [*Record._fields, "number"])
    # DuckDB gives each chunk to one thread.
    return pa.Table.from_batches(whole.to_batches(_CHUNK_ROWS))


def stored_rows(entries: list[Path], table: str) -> str | None:
    """One table of some files' entries as a relation, in which `_position` counts the records through all the files."""
    if not (files := patterns(entries, table)):
        return None
    read = f"read_parquet([{', '.join(map(literal, files))}], union_by_name = true, hive_partitioning = false)"
    return f"(select * exclude (number, start), start + number as _position from {read} inner join starts using (file))"


def place_files(db: Connection, entries: dict[str, Path]) -> None:
    """Gives each file the position of its first record, for `stored_rows`."""
    starts: list[dict[str, object]] = []
    start = 1
    for name, entry in entries.items():
        starts.append({"file": name, "start": start})
        start += sum(pq.read_metadata(path).num_rows for path in entry.glob("records-*.parquet"))
    db.execute("create or replace temporary table starts (file varchar, start bigint)")
    insert(db, "starts", starts)


def find_shared_ids(db: Connection) -> int:
    """Fills the temporary table `shared_ids` from `people`, and gives its size."""
    db.execute(read_sql(__file__, "shared_ids"))
    return int(scalar(db, "select count(*) from shared_ids"))


def record_id(source: str, copy: str) -> str:
    """SQL for the id of the record that is this copy of its `content_key`."""
    return f"left(md5(concat({literal(f'{source}:')}, content_key, ':', {copy})), 24)"


def number_copies(db: Connection, source: str, incoming: str, kind: str | None) -> None:
    """Makes a query the view `incoming`, and fills the table `copies` for those of its records that are repeated."""
    db.execute(f"create or replace temporary view incoming as {incoming}")
    db.execute(read_sql(__file__, "number_copies"), {"source": source, "kind": kind})


def store_records(
    db: Connection, source: str, format: str, incoming: str, columns: str, kind: str | None = None
) -> None:
    """Adds the rows of a query to raw.records, and leaves them, with their ids, as the view `identified`.

    An id comes from the source and the content alone, so that it survives renamed, added and reordered files. Copies of
    one content are numbered, after those that earlier files of one `kind` held.
    """
    number_copies(db, source, incoming, kind)
    db.execute(
        "create or replace temporary view identified as "
        f"select *, {record_id(source, 'coalesce(copy, 1)')} as record_id "
        "from incoming left join copies using (position)"
    )
    db.execute(
        "insert into raw.stored_records by name select ? as source, ? as format, "
        f"record_id, position, file, locator, kind, body, content_key, fault{columns} from identified",
        [source, format],
    )
