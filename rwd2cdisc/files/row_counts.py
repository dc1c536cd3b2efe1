"""How many rows a file holds that nothing reads, found without parsing it where that is possible."""

from functools import partial

import pyarrow.parquet as pq

from rwd2cdisc.database import connect, scalar
from rwd2cdisc.errors import InputError, PassingError
from rwd2cdisc.files.databases.snapshot import rows_in
from rwd2cdisc.files.intake import Part, open_part, parts_of
from rwd2cdisc.files.source_files import SourceFile


def _lines(file: SourceFile) -> int:
    count, last = 0, b"\n"
    with file.open() as stream:
        for block in iter(partial(stream.read, 2**22), b""):
            count, last = count + block.count(b"\n"), block.rstrip(b"\0")[-1:]
    return count + (last != b"\n")


def _rows(part: Part) -> int:
    sheet = open_part(part, (), None, None)
    if sheet.encoding:
        return max(_lines(part.file) - 1, 0)
    if part.file.head(4) == b"PAR1":
        with part.file.open() as stream:
            return int(pq.read_metadata(stream).num_rows)
    with connect() as db:
        sheet.load(db, "cells")
        return int(scalar(db, "select count(*) from cells"))


def rows_in_part(part: Part) -> int | None:
    """A line of text counts as a row. None where it cannot be opened as a table."""
    try:
        return _rows(part) if (stored := rows_in(part.file)) is None else stored
    except PassingError:
        raise
    except InputError:
        return None


def rows_in_file(file: SourceFile) -> int | None:
    """Of all its sheets, or the lines of NDJSON. None for a file that is no table."""
    if file.suffix in (".ndjson", ".jsonl"):
        return _lines(file)
    try:
        counts = [rows for part in parts_of(file) if (rows := rows_in_part(part)) is not None]
    except InputError:
        return None
    return sum(counts) if counts else None
