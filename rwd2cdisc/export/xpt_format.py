"""The bytes of a SAS transport file, version 5, as SAS's paper TS-140 lays them out."""

import struct
from collections.abc import Sequence
from datetime import datetime
from typing import NamedTuple

import numpy as np
import numpy.typing as npt
import pyarrow as pa
import pyarrow.compute as pc

from rwd2cdisc.errors import ConformanceError

LINE = 80
NUMBER_WIDTH = 8
_MONTHS = ("JAN", "FEB", "MAR", "APR", "MAY", "JUN", "JUL", "AUG", "SEP", "OCT", "NOV", "DEC")
_MISSING = np.uint64(ord(".") << 56)
Bytes = npt.NDArray[np.uint8]


class Column(NamedTuple):
    name: str
    label: str
    width: int
    is_text: bool
    is_date: bool = False


def padding(size: int) -> bytes:
    return b" " * (-size % LINE)


def _title(kind: str, numbers: str = "") -> str:
    return f"HEADER RECORD*******{kind:<8}HEADER RECORD!!!!!!!{numbers:0<30}  "


def _description(column: Column, number: int, position: int) -> bytes:
    name, label, blank = column.name.ljust(8).encode(), column.label.ljust(40).encode(), b" " * 8
    shown_as, length = (b"DATE    ", 9) if column.is_date else (blank, 0)
    kind, justified = (2, 0) if column.is_text else (1, 1)
    return struct.pack(
        ">4h8s40s8s3h2x8s2hi52x",
        kind,
        0,
        column.width,
        number,
        name,
        label,
        shown_as,
        length,
        0,
        justified,
        blank,
        0,
        0,
        position,
    )


def header(name: str, label: str, columns: Sequence[Column], created: datetime) -> bytes:
    stamp = f"{created:%d}{_MONTHS[created.month - 1]}{created:%y:%H:%M:%S}"
    lines = (
        _title("LIBRARY"),
        f"SAS     SAS     SASLIB  6.06    bsd4.2  {stamp:>40}",
        stamp,
        _title("MEMBER", "000000000000000001600000000140"),
        _title("DSCRPTR"),
        f"SAS     {name:<8}SASDATA 6.06    bsd4.2  {stamp:>40}",
        f"{stamp:<32}{label}",
        _title("NAMESTR", f"{len(columns):010}"),
    )
    positions = np.cumsum([0, *(each.width for each in columns)])
    described = b"".join(_description(each, number + 1, int(positions[number])) for number, each in enumerate(columns))
    return (
        "".join(line.ljust(LINE) for line in lines).encode()
        + described
        + padding(len(described))
        + _title("OBS").encode()
    )


def ibm_floats(numbers: npt.NDArray[np.float64]) -> Bytes:
    """Eight bytes each: a sign, a power of 16 and 56 bits of fraction, which hold a double exactly. NaN is missing."""
    is_missing = np.isnan(numbers)
    fraction, twos = np.frexp(np.abs(np.where(is_missing, 0, numbers)))
    sixteens = -(-twos // 4)
    if not np.isfinite(fraction).all() or sixteens.min(initial=0) < -64 or sixteens.max(initial=0) > 63:
        raise ConformanceError("it has a number beyond those that XPT holds, from 5.4e-79 to 7.2e75")
    digits = np.ldexp(fraction, 56 + twos - 4 * sixteens).astype(np.uint64)
    first_byte = (sixteens + 64 + 128 * (numbers < 0)).astype(np.uint64) << np.uint64(56)
    packed = np.where(is_missing, _MISSING, np.where(digits == 0, np.uint64(0), first_byte | digits))
    return packed.astype(">u8").view(np.uint8)


def _padded(texts: pa.Array, width: int) -> Bytes:
    padded = pc.ascii_rpad(texts.cast(pa.large_string()).fill_null(""), width)
    _, offsets, data = padded.buffers()
    start, end = np.frombuffer(offsets, np.int64)[[padded.offset, padded.offset + len(padded)]]
    content = np.frombuffer(data, np.uint8)[start:end]
    if len(content) != len(texts) * width or content.max() > 127:
        raise ConformanceError(f"it has a value that is not ASCII or is longer than {width}")
    return content


def records(batch: pa.RecordBatch, columns: Sequence[Column]) -> Bytes:
    """One row of bytes for each of a batch's rows. Its columns are text or doubles."""
    packed, position = np.empty((len(batch), sum(each.width for each in columns)), np.uint8), 0
    for column, values in zip(columns, batch.columns, strict=True):
        try:
            cells = (
                _padded(values, column.width) if column.is_text else ibm_floats(values.to_numpy(zero_copy_only=False))
            )
        except ConformanceError as error:
            raise ConformanceError(f"{column.name} cannot be written: {error}.") from None
        packed[:, position : position + column.width] = cells.reshape(len(batch), column.width)
        position += column.width
    return packed
