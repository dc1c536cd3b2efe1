"""What every reader hands to the raw layer."""

from collections.abc import Iterable, Iterator
from typing import Literal, NamedTuple

import pyarrow as pa

_BATCH_ROWS = 100_000
_BATCH_CHARACTERS = 64 * 2**20


class FileUse(NamedTuple):
    use: Literal["read", "lookup", "not read"]
    note: str | None = None


class Record(NamedTuple):
    file: str
    locator: str
    body: str
    container: str | None = None
    fault: str | None = None


def batches(records: Iterable[Record]) -> Iterator[pa.Table]:
    """Records as Arrow tables of bounded size."""
    rows: list[Record] = []
    size = 0
    for record in records:
        rows.append(record)
        size += len(record.body)
        if len(rows) >= _BATCH_ROWS or size >= _BATCH_CHARACTERS:
            yield _table(rows)
            rows, size = [], 0
    if rows:
        yield _table(rows)


def _table(rows: list[Record]) -> pa.Table:
    return pa.table([pa.array(column, pa.large_string()) for column in zip(*rows, strict=True)], Record._fields)
