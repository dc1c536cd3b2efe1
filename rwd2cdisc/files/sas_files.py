"""SAS data sets and transport files in slices of rows, each given with the number of rows before it."""

import io
import re
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import count
from math import inf
from tempfile import TemporaryFile
from typing import Any

import pyreadstat

from rwd2cdisc.files.source_files import SourceFile

SLICE_CELLS = 2_000_000
_CARD = 80
_OBSERVATIONS = b"HEADER RECORD*******OBS"
_STATED_ROWS = re.compile(rb"[^!]*OBSV8[^!]*!{7}(?=[ 0]*[1-9])([ \d]{15})")

SECONDS = re.compile(r"(?i)DATETIME|DATEAMPM|MDYAMPM|DT[A-Z]|NLDATM|[BE]8601(D[NTXZ]|LX)|IS8601D[NTZ]|EURDFDT")
"""The formats of a number that counts seconds since 1960, whether or not they show its time."""
MISREAD = re.compile(r"(?i)DT[A-Z]")
"""pyreadstat takes these seconds for days, so a file with such a column is read with all its dates as numbers."""

Columns = dict[str, list[Any]]


def description(file: SourceFile, is_transport: bool, encoding: str | None) -> Any:
    """pyreadstat's metadata."""
    read = pyreadstat.read_xport if is_transport else pyreadstat.read_sas7bdat
    with _seekable(file) as stream:
        return read(stream, output_format="dict", encoding=encoding, metadataonly=True)[1]


def formats_in(file: SourceFile, is_transport: bool, encoding: str | None) -> list[str]:
    """Each column's format, or an empty text."""
    described = description(file, is_transport, encoding)
    return [described.original_variable_types[name] or "" for name in described.column_names]


def first_row(file: SourceFile, is_transport: bool, encoding: str | None, as_numbers: bool = False) -> Columns:
    """It is empty in a file without rows."""
    read = pyreadstat.read_xport if is_transport else pyreadstat.read_sas7bdat
    with _seekable(file) as stream:
        columns: Columns = read(
            stream, output_format="dict", encoding=encoding, row_limit=1, disable_datetime_conversion=as_numbers
        )[0]
    return columns


@contextmanager
def _seekable(file: SourceFile) -> Iterator[Any]:
    """A stream of bytes. Each step back in a packed file would unpack it from its start."""
    with file.open() as stream:
        if not (file.member or file.is_gzipped):
            yield stream
            return
        with TemporaryFile() as unpacked:
            shutil.copyfileobj(stream, unpacked)
            unpacked.seek(0)
            yield unpacked


def transport_slices(
    file: SourceFile, encoding: str | None, rows: int, as_numbers: bool = False
) -> Iterator[tuple[int, Columns]]:
    """The rows have one length and follow the header, so the header with any run of them is a transport file too."""
    with file.open() as stream:
        cards = []
        for card in iter(lambda: stream.read(_CARD), b""):
            cards.append(card)
            if card.startswith(_OBSERVATIONS):
                break
        header = b"".join(cards)
        _, described = pyreadstat.read_xport(io.BytesIO(header), metadataonly=True, encoding=encoding)
        length = sum(described.variable_storage_width.values())
        # Version 8 states its number of rows, which tells them from the blanks that fill the last card.
        stated = int(found[1].split()[0]) if (found := _STATED_ROWS.match(cards[-1])) else inf
        for before in count(0, rows):
            if not (length and before < stated and (content := stream.read(int(min(rows, stated - before)) * length))):
                return
            columns, _ = pyreadstat.read_xport(
                io.BytesIO(header + content),
                output_format="dict",
                encoding=encoding,
                disable_datetime_conversion=as_numbers,
            )
            yield before, columns


def data_set_slices(
    file: SourceFile, encoding: str | None, rows: int, as_numbers: bool = False
) -> Iterator[tuple[int, Columns]]:
    with _seekable(file) as stream:
        for before in count(0, rows):
            stream.seek(0)
            columns, _ = pyreadstat.read_sas7bdat(
                stream,
                output_format="dict",
                encoding=encoding,
                row_offset=before,
                row_limit=rows,
                disable_datetime_conversion=as_numbers,
            )
            yield before, columns
            if len(next(iter(columns.values()), ())) < rows:
                return
