"""A dataset as a SAS transport file, streamed, with its first and last rows read back by another library."""

import os
import re
import shutil
from collections.abc import Iterator
from datetime import datetime
from functools import partial
from io import BytesIO
from pathlib import Path

import pyarrow as pa
import pyreadstat

from rwd2cdisc.database import Connection, quote
from rwd2cdisc.datasets.order import checked, write_in_order
from rwd2cdisc.datasets.tables import Table
from rwd2cdisc.errors import ConformanceError
from rwd2cdisc.export.xpt_format import NUMBER_WIDTH, Column, header, padding, records
from rwd2cdisc.files.parts import join_once
from rwd2cdisc.overlap import Task, consume_beside
from rwd2cdisc.text import VALUE_LIMIT

LABEL_LIMIT = 40
DATE_FORMAT = "DATE9."
READ_BACK = 2000
"""Rows at each end of a file."""
_BATCH = 32_768
_NAME = re.compile(r"[A-Z][A-Z0-9_]{0,7}")


def columns_of(table: Table) -> list[Column]:
    return [
        Column(each.name, each.label, table.widths.get(each.name, NUMBER_WIDTH), each.is_text, each.type == "date")
        for each in table.dataset.variables
    ]


def _check_limits(table: Table) -> None:
    dataset = table.dataset
    for name, label in [(dataset.name, dataset.label), *((each.name, each.label) for each in dataset.variables)]:
        if not _NAME.fullmatch(name) or not 0 < len(label) <= LABEL_LIMIT or not label.isascii():
            raise ConformanceError(f"{table.name}: {name} or its label does not fit XPT version 5.")
    for name, width in table.widths.items():
        if width > VALUE_LIMIT:
            raise ConformanceError(f"{table.name}.{name} has a value of {width} bytes; XPT holds {VALUE_LIMIT}.")


def _selected(column: Column) -> str:
    name = quote(column.name)
    return name if column.is_text else f"({name} - date '1960-01-01')::double" if column.is_date else f"{name}::double"


def _read_back(path: Path, table: Table, start: int, first: int, expected: pa.Table) -> None:
    """The file's header and some of its rows, cut out so that the reader need not pass over those before them."""
    columns = columns_of(table)
    width = sum(each.width for each in columns)
    with path.open("rb") as file:
        head = file.read(start)
        file.seek(first * width, 1)
        rows = file.read(len(expected) * width)
    excerpt = BytesIO(head + rows + padding(len(rows)))
    found, meta = pyreadstat.read_xport(
        excerpt, encoding="latin1", output_format="dict", disable_datetime_conversion=True
    )
    for column, values in zip(columns, expected.columns, strict=True):
        written = (values.fill_null("") if column.is_text else values).to_pylist()
        described = meta.table_name, meta.column_names_to_labels[column.name], meta.variable_storage_width[column.name]
        if list(found[column.name]) != written or described != (table.name, column.label, column.width):
            raise ConformanceError(f"{table.file_name} does not read back as it was written, in {column.name}.")


def write_xpt(db: Connection, table: Table, folder: Path, created: datetime) -> None:
    _check_limits(table)
    write_in_order(table, partial(_write, db, table, folder / table.file_name, created))


def _write_bucket(table: Table, path: Path, created: datetime, db: Connection) -> None:
    write_in_order(table, partial(_write, db, table, path, created))


def _join(table: Table, path: Path, created: datetime, parts: dict[Path, int], _: object) -> None:
    join_once(parts, path, partial(_copy_rows, table, path, created, parts))


def _copy_rows(table: Table, path: Path, created: datetime, parts: dict[Path, int]) -> None:
    """Each part is a whole file with the same header, and has been read back."""
    columns = columns_of(table)
    head, width = header(table.name, table.dataset.label, columns, created), sum(each.width for each in columns)
    with path.open("wb") as file:
        file.write(head)
        for part, rows in parts.items():
            os.truncate(part, len(head) + rows * width)
            with part.open("rb") as written:
                written.seek(len(head))
                shutil.copyfileobj(written, file, 2**22)
        file.write(padding(file.tell()))


def xpt_task(table: Table, folder: Path, created: datetime) -> Task:
    """A job for each of the dataset's buckets, if it has any."""
    if not table.buckets:
        return Task([partial(write_xpt, table=table, folder=folder, created=created)])
    _check_limits(table)
    path = folder / table.file_name
    parts = {path.with_suffix(f".part-{number}"): part for number, (_, part) in enumerate(table.by_bucket())}
    jobs = [partial(_write_bucket, part, place, created) for place, part in parts.items()]
    return Task(jobs, partial(_join, table, path, created, {place: part.rows for place, part in parts.items()}))


def _write(db: Connection, table: Table, path: Path, created: datetime, order: str, must_check: bool) -> None:
    columns = columns_of(table)
    keys = {f"_key {name}": name for name in table.order.replace('"', "").split(", ") if must_check}
    selected = [*map(_selected, columns), *(f"{quote(name)} as {quote(key)}" for key, name in keys.items())]
    reader = db.sql(f"select {', '.join(selected)} from {table.dataset.relation} {order}").to_arrow_reader(_BATCH)
    first = last = reader.schema.empty_table().drop_columns(list(keys))
    count = 0

    def batches() -> Iterator[pa.RecordBatch]:
        nonlocal first, last, count
        for batch in (each.drop_columns(list(keys)) for each in checked(reader, list(keys))):
            count, rows = count + len(batch), pa.Table.from_batches([batch])
            first = pa.concat_tables([first, rows])[:READ_BACK]
            last = pa.concat_tables([last, rows])[-READ_BACK:]
            yield batch

    with path.open("wb") as file:
        start = file.write(header(table.name, table.dataset.label, columns, created))
        consume_beside(batches(), lambda batch: file.write(records(batch, columns).data))
        file.write(padding(file.tell()))
    if count != table.rows:
        raise ConformanceError(f"{table.file_name} has {count:,} rows, and its dataset {table.rows:,}.")
    _read_back(path, table, start, 0, first)
    if count > READ_BACK:
        _read_back(path, table, start, count - len(last), last)
