"""Workbooks and documents whose cells stay text and whose bytes depend on their content alone."""

import re
import zipfile
from collections.abc import Iterable, Mapping, Sequence
from copy import copy
from datetime import datetime
from io import BytesIO
from pathlib import Path
from typing import Any, NamedTuple
from xml.sax.saxutils import escape

import openpyxl
from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import DEFAULT_FONT, Alignment, Font, NamedStyle
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation

_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_RETURN = {"\r": "&#13;"}
_CELL_LIMIT = 32767
_HEIGHT_LIMIT = 409
_ROW_LIMIT = 1_000_000


class Worksheet(NamedTuple):
    columns: Mapping[str, int]
    """Each header, with its width."""
    rows: Iterable[Sequence[object]]


class Choices(NamedTuple):
    """A column that offers its values in a list, and shows a question beside the chosen cell."""

    column: str
    values: Sequence[str]
    question: str


def xml_text(value: object) -> str:
    return _NOT_XML.sub(" ", str(value))


def save_dated(packed: BytesIO, path: Path, created: datetime, rows: Mapping[str, bytes] | None = None) -> None:
    """Both libraries put the clock's time on each member and into the properties. `rows` go below a sheet's own."""
    stamp = f"{created:%Y-%m-%dT%H:%M:%SZ}".encode()
    with zipfile.ZipFile(packed) as source, zipfile.ZipFile(path, "w") as target:
        for name in source.namelist():
            content = source.read(name)
            if name == "docProps/core.xml":
                content = re.sub(rb"\d{4}-\d\d-\d\dT[\d:.]+Z?(?=</dcterms:)", stamp, content)
            if rows and name in rows:
                content = content.replace(b"</sheetData>", rows[name] + b"</sheetData>")
            target.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)


def _cell(sheet: Any, text: str, style: str) -> Any:
    cell = WriteOnlyCell(sheet, xml_text(text))
    # No formula is made of it, and what a user types keeps its zeros.
    cell.data_type, cell.style = "s", style
    return cell


def _cell_xml(place: str, value: object, style: int) -> str:
    if isinstance(value, int) and not isinstance(value, bool):
        return f'<c r="{place}" t="n"><v>{value}</v></c>'
    if value in (None, ""):
        return f'<c r="{place}" s="{style}" t="inlineStr"></c>'
    text = xml_text(value)[:_CELL_LIMIT]
    space = ' xml:space="preserve"' if text != text.strip() else ""
    return f'<c r="{place}" s="{style}" t="inlineStr"><is><t{space}>{escape(text, _RETURN)}</t></is></c>'


def _height(row: Sequence[object], widths: Sequence[int]) -> str:
    """Not every program makes a row as high as its text."""
    lines = (
        sum(len(line) // width + 1 for line in str(cell or "").split("\n"))
        for cell, width in zip(row, widths, strict=False)
    )
    return f' ht="{min(15 * max(lines) + 15, _HEIGHT_LIMIT)}" customHeight="1"' if widths else ""


def _rows_xml(rows: Sequence[Sequence[object]], style: int, widths: Sequence[int]) -> bytes:
    """Those below the header. openpyxl writes the same bytes, and takes ten times as long."""

    def cells(number: int, row: Sequence[object]) -> str:
        return "".join(_cell_xml(f"{get_column_letter(n)}{number}", each, style) for n, each in enumerate(row, 1))

    lines = (
        f'<row r="{number}"{_height(row, widths)}>{cells(number, row)}</row>' for number, row in enumerate(rows, 2)
    )
    return "".join(lines).encode("ascii", "xmlcharrefreplace")


def _validation(choices: Choices, columns: Iterable[str], rows: int) -> DataValidation:
    letter = get_column_letter(list(columns).index(choices.column) + 1)
    return DataValidation(
        "list",
        f'"{",".join(choices.values)}"',
        allow_blank=True,
        showErrorMessage=True,
        showInputMessage=True,
        prompt=choices.question,
        sqref=f"{letter}2:{letter}{rows + 1}",
    )


def write_workbook(
    path: Path, sheets: Mapping[str, Worksheet], created: datetime, choices: Choices | None = None
) -> None:
    book, packed, wrapped = openpyxl.Workbook(write_only=True), BytesIO(), Alignment(wrap_text=True, vertical="top")
    book.add_named_style(NamedStyle("Header", Font(bold=True), number_format="@"))
    book.add_named_style(NamedStyle("Cell", copy(DEFAULT_FONT), alignment=wrapped, number_format="@"))
    bodies: dict[str, bytes] = {}
    for title, (columns, rows) in sheets.items():
        everything = list(rows)
        for page, start in enumerate(range(0, len(everything) or 1, _ROW_LIMIT), 1):
            sheet = book.create_sheet(title if page == 1 else f"{title} {page}")
            sheet.freeze_panes, sheet.auto_filter.ref = "A2", f"A1:{get_column_letter(len(columns))}1"
            for number, width in enumerate(columns.values(), 1):
                sheet.column_dimensions[get_column_letter(number)].width = width
            if choices and everything:
                sheet.data_validations.append(_validation(choices, columns, len(everything)))
            sheet.append([_cell(sheet, name, "Header") for name in columns])
            widths = list(columns.values()) if choices else []
            below = _rows_xml(everything[start : start + _ROW_LIMIT], _cell(sheet, "", "Cell").style_id, widths)
            bodies[f"xl/worksheets/sheet{len(book.worksheets)}.xml"] = below
    book.save(packed)
    save_dated(packed, path, created, bodies)
