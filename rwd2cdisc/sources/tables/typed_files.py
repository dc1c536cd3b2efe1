"""Workbooks, Parquet and SAS files, whose cells have types. Each cell becomes the text that a person would see."""

import datetime as dt
import io
import math
from collections.abc import Collection, Iterator
from contextlib import contextmanager

import pyarrow as pa
import pyarrow.parquet as pq
import pyreadstat
from python_calamine import CalamineError, CalamineWorkbook

from rwd2cdisc.database import Connection
from rwd2cdisc.errors import InputError
from rwd2cdisc.sources.files import SourceFile
from rwd2cdisc.sources.tables.sheet import HEADER_WITHIN, Line, Sheet, checked_header, find_header, load_lines

WORKBOOK_LIMIT = 256 * 2**20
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


def _workbook(file: SourceFile) -> CalamineWorkbook:
    with file.open() as stream:
        content = stream.read(WORKBOOK_LIMIT + 1)
    if len(content) > WORKBOOK_LIMIT:
        raise InputError(
            f"{file} is larger than the limit of {WORKBOOK_LIMIT // 2**20} MiB for a workbook. Export CSV."
        )
    return CalamineWorkbook.from_filelike(io.BytesIO(content))


def sheet_names(file: SourceFile) -> list[str]:
    with _reading(file, "a workbook"):
        return _workbook(file).sheet_names


def sheet_rows(file: SourceFile, name: str) -> list[list[str | None]]:
    with _reading(file, "a workbook"):
        sheet = _workbook(file).get_sheet_by_name(name)
        return [[cell_text(cell) for cell in row] for row in sheet.to_python(skip_empty_area=False)] or [[]]


def open_worksheet(file: SourceFile, name: str, known: Collection[str]) -> Sheet:
    rows = sheet_rows(file, name)
    index, _ = find_header(rows[:HEADER_WITHIN], known)
    header = checked_header(rows[index], file)
    named = max((number for number, cell in enumerate(header, 1) if cell), default=0)

    def lines() -> Iterator[Line]:
        for number, row in enumerate(rows[index + 1 :], index + 2):
            if any(cell and cell.strip() for cell in row) and row != rows[index]:
                place = f"sheet {name}, row {number}"
                # Cells beyond the header are a remark, or a row that has slipped to the right.
                yield Line(place, row, "ROW_RAGGED" if any(row[named:]) else None)

    return Sheet(header, lambda db, table: load_lines(db, table, len(header), lines()), date_numbers="excel")


def open_parquet(file: SourceFile) -> Sheet:
    with _reading(file, "Parquet"), file.open() as stream:
        header = checked_header(pq.ParquetFile(stream).schema_arrow.names, file)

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

    return Sheet(header, load)


def open_sas(file: SourceFile, is_transport: bool, encoding: str | None, setting: str) -> Sheet:
    read = pyreadstat.read_xport if is_transport else pyreadstat.read_sas7bdat
    with file.open() as stream:
        content = io.BytesIO(stream.read())
    try:
        with _reading(file, "a SAS data set"):
            columns, _ = read(content, output_format="dict", encoding=encoding)
    except UnicodeDecodeError:
        raise InputError(f"{file} does not state its encoding and is not UTF-8. Set {setting} in study.yaml.") from None
    header = checked_header(list(columns), file)

    def lines() -> Iterator[Line]:
        for number, row in enumerate(zip(*columns.values(), strict=True), 1):
            if any(cells := [cell_text(cell) for cell in row]):
                yield Line(f"row {number}", cells)

    return Sheet(header, lambda db, table: load_lines(db, table, len(header), lines()), date_numbers="sas")
