"""Workbooks, Parquet and SAS files, whose cells have types. Each cell becomes the text of what it stores."""

import datetime as dt
import io
import math
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from functools import partial
from itertools import islice

import pyarrow as pa
import pyarrow.parquet as pq
import pyreadstat
from python_calamine import CalamineError, CalamineWorkbook

from rwd2cdisc.database import Connection
from rwd2cdisc.errors import InputError
from rwd2cdisc.files import sas_files
from rwd2cdisc.files.row_names import numbering_columns
from rwd2cdisc.files.sheet import HEADER_WITHIN, ColumnType, Line, Sheet, checked_header, find_header, load_lines
from rwd2cdisc.files.source_files import SourceFile
from rwd2cdisc.files.workbooks.cells import Cell, Cells, read_looks
from rwd2cdisc.files.workbooks.looks import Looks

WORKBOOK_LIMIT = 256 * 2**20
_SHOWN = "number bigint, place integer, kind varchar, stored varchar, shown varchar, is_merged boolean"
_ERRORS = (
    CalamineError,
    pa.ArrowException,
    pyreadstat.ReadstatError,
    pyreadstat.PyreadstatError,
    OSError,
    OverflowError,
)


@contextmanager
def _reading(file: SourceFile, kind: str) -> Iterator[None]:
    try:
        yield
    except _ERRORS as error:
        raise InputError(f"{file} cannot be read as {kind} ({error}). Get a whole copy without a password.") from None


def cell_text(cell: object) -> str | None:
    match cell:
        case None | str():
            return cell
        case bool():
            return str(cell).lower()
        case float() if math.isnan(cell):
            return None
        case float():
            # Fifteen digits are all that a spreadsheet shows, and all that a double is sure of.
            return f"{cell:.15g}"
        case dt.date() | dt.time():
            return cell.isoformat()
    return str(cell)


def _content(file: SourceFile) -> bytes:
    with file.open() as stream:
        content = stream.read(WORKBOOK_LIMIT + 1)
    if len(content) > WORKBOOK_LIMIT:
        raise InputError(
            f"{file} is larger than the limit of {WORKBOOK_LIMIT // 2**20} MiB for a workbook. Export CSV."
        )
    return content


def _workbook(file: SourceFile) -> CalamineWorkbook:
    return CalamineWorkbook.from_filelike(io.BytesIO(_content(file)))


def sheet_names(file: SourceFile) -> list[str]:
    with _reading(file, "a workbook"):
        return _workbook(file).sheet_names


def sheet_rows(file: SourceFile, name: str, limit: int | None = None) -> list[list[str | None]]:
    with _reading(file, "a workbook"):
        rows = _workbook(file).get_sheet_by_name(name).to_python(skip_empty_area=False, nrows=limit)
        return [[cell_text(cell) for cell in row] for row in rows] or [[]]


def _load_shown(db: Connection, table: str, cells: Cells, rows: list[int]) -> None:
    db.execute(f"create or replace temporary table {table} ({_SHOWN})")
    found = ((number, place, *cell) for number, row in enumerate(rows) for place, cell in cells.of_row(row))
    while batch := list(islice(found, 200_000)):
        columns = [pa.array(column) for column in zip(*batch, strict=True)]
        db.from_arrow(pa.table(columns, ["number", "place", *Cell._fields])).insert_into(table)


def open_worksheet(file: SourceFile, name: str, known: Collection[str]) -> Sheet:
    first = sheet_rows(file, name, 2 * HEADER_WITHIN)
    index, _ = find_header(first[:HEADER_WITHIN], known)
    header = checked_header(first[index], file)
    named = max((number for number, cell in enumerate(header, 1) if cell), default=0)

    def load(db: Connection, table: str, with_shown: bool = False) -> bool:
        with _reading(file, "a workbook"):
            sheet = _workbook(file).get_sheet_by_name(name)
            rows, merged = sheet.to_python(skip_empty_area=False), sheet.merged_cell_ranges or ()
        records: list[int] = []

        def lines() -> Iterator[Line]:
            for number in range(index + 1, len(rows)):
                row = [cell_text(cell) for cell in rows[number]]
                if any(cell and cell.strip() for cell in row) and row != first[index]:
                    records.append(number)
                    # Cells beyond the header are a remark, or a row that has slipped to the right.
                    yield Line(f"sheet {name}, row {number + 1}", row, "ROW_RAGGED" if any(row[named:]) else None)

        load_lines(db, table, len(header), lines())
        if not with_shown:
            return False
        looks = (found := read_looks(_content(file), name)) or Looks()
        looks.merged += [(top, bottom, column) for (top, column), (bottom, _) in merged]
        _load_shown(db, f"{table}_shown", Cells(rows, looks, index + 1, cell_text), records)
        return found is not None

    return Sheet(
        header,
        load,
        date_numbers="excel",
        row_numbers=numbering_columns(header, first[index + 1 :]),
        load_shown=partial(load, with_shown=True),
    )


def _types_in(schema: pa.Schema) -> Iterator[tuple[int, ColumnType]]:
    for index, type in enumerate(schema.types):
        if pa.types.is_decimal(type):
            yield index, "decimal"
        elif pa.types.is_timestamp(type) and type.tz:
            yield index, "instant"


def open_parquet(file: SourceFile) -> Sheet:
    with _reading(file, "Parquet"), file.open() as stream:
        schema = pq.ParquetFile(stream).schema_arrow
    header = checked_header(schema.names, file)
    texts = frozenset(index for index, field in enumerate(schema) if "string" in str(field.type))
    numbering = frozenset(index for index, name in enumerate(header) if name == "__index_level_0__") - texts

    def load(db: Connection, table: str) -> None:
        load_lines(db, table, len(header), ())
        with _reading(file, "Parquet"), file.open() as stream:
            done = 0
            for batch in pq.ParquetFile(stream).iter_batches(500_000):
                rows = pa.Table.from_batches([batch]).rename_columns([f"c{index}" for index in range(len(header))])
                cells = (
                    f"nullif(regexp_replace({field.name}::varchar, '\\.0$', ''), 'nan')"
                    if pa.types.is_floating(field.type)
                    else f"{field.name}::varchar"
                    for field in rows.schema
                )
                db.register("batch", rows)
                place = f"'row ' || ({done} + row_number() over ())"
                db.execute(f"insert into {table} select {place}, null, null, {', '.join(cells)} from batch")
                db.unregister("batch")
                done += len(rows)

    return Sheet(header, load, row_numbers=numbering, text_columns=texts, types=dict(_types_in(schema)))


def open_sas(file: SourceFile, is_transport: bool, encoding: str | None, setting: str) -> Sheet:
    @contextmanager
    def reading() -> Iterator[None]:
        try:
            with _reading(file, "a SAS data set"):
                yield
        except UnicodeDecodeError:
            raise InputError(
                f"{file} does not state its encoding and is not UTF-8. Set {setting} in study.yaml."
            ) from None

    with reading():
        formats = sas_files.formats_in(file, is_transport, encoding)
        as_numbers = any(map(sas_files.MISREAD.match, formats))
        first = sas_files.first_row(file, is_transport, encoding, as_numbers)
    header = checked_header(list(first), file)
    slices = sas_files.transport_slices if is_transport else sas_files.data_set_slices

    def lines() -> Iterator[Line]:
        with reading():
            rows = file.most_rows or max(sas_files.SLICE_CELLS // max(len(header), 1), 1)
            for before, columns in islice(slices(file, encoding, rows, as_numbers), 1 if file.most_rows else None):
                for number, row in enumerate(zip(*columns.values(), strict=True), before + 1):
                    if any(cells := [cell_text(cell) for cell in row]):
                        yield Line(f"row {number}", cells)

    texts = frozenset(index for index, cells in enumerate(first.values()) if len(cells) and isinstance(cells[0], str))
    types: dict[int, ColumnType] = {at: "seconds" for at, name in enumerate(formats) if sas_files.SECONDS.match(name)}
    return Sheet(
        header, lambda db, table: load_lines(db, table, len(header), lines()), "sas", text_columns=texts, types=types
    )
