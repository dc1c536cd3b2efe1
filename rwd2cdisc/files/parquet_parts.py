"""Parquet files of one schema joined into one, without decoding their rows.

A file is its row groups, and then a footer that says where each lies. So the row groups are copied as they are, and
the footers are merged. The numbers are the ids of fields in the format's parquet.thrift.
"""

import os
from collections.abc import Sequence
from functools import partial
from io import BytesIO
from pathlib import Path
from typing import BinaryIO

import pyarrow.parquet as pq

from rwd2cdisc.files.parts import join_once
from rwd2cdisc.files.thrift import Struct, read_struct, write_struct

_MAGIC = b"PAR1"
_BLOCK = 2**22
_ROWS, _ROW_GROUPS = 3, 4
_COLUMNS, _GROUP_OFFSET, _ORDINAL = 1, 5, 7
_CHUNK_OFFSET, _CHUNK_METADATA = 2, 3
_PAGE_INDEX = (4, 5, 6, 7)
"""It holds offsets of its own. Readers do without it."""
_METADATA_OFFSETS = (9, 10, 11, 14)
"""Of the first data page, the index page, the dictionary and the Bloom filter."""


def _read_footer(file: BinaryIO) -> tuple[Struct, int]:
    """With the place where it begins."""
    file.seek(-8, os.SEEK_END)
    size = int.from_bytes(file.read(4), "little")
    start = file.seek(-8 - size, os.SEEK_END)
    return read_struct(BytesIO(file.read(size))), start


def _move(fields: Struct, numbers: Sequence[int], distance: int) -> None:
    """An offset of 0 stands for none."""
    for number in numbers:
        if number in fields and fields[number][1]:
            fields[number] = fields[number][0], fields[number][1] + distance


def _move_group(group: Struct, distance: int) -> None:
    _move(group, [_GROUP_OFFSET], distance)
    group.pop(_ORDINAL, None)
    for chunk in group[_COLUMNS][1][1]:
        _move(chunk, [_CHUNK_OFFSET], distance)
        _move(chunk[_CHUNK_METADATA][1], _METADATA_OFFSETS, distance)
        for number in _PAGE_INDEX:
            chunk.pop(number, None)


def join_parquet(parts: Sequence[Path], path: Path) -> None:
    """The rows of the parts, in their order. The parts are removed."""
    join_once(parts, path, partial(_join, parts, path))


def _join(parts: Sequence[Path], path: Path) -> None:
    if not all(pq.read_schema(part).equals(pq.read_schema(parts[0])) for part in parts[1:]):
        raise ValueError(f"The parts of {path.name} have different columns.")
    if len(parts) == 1:
        parts[0].replace(path)
        return
    footers: list[Struct] = []
    with path.open("wb") as joined:
        joined.write(_MAGIC)
        for part in parts:
            with part.open("rb") as file:
                footer, end = _read_footer(file)
                for group in footer[_ROW_GROUPS][1][1]:
                    _move_group(group, joined.tell() - len(_MAGIC))
                for place in range(file.seek(len(_MAGIC)), end, _BLOCK):
                    joined.write(file.read(min(_BLOCK, end - place)))
            footers.append(footer)
        whole, packed = max(footers, key=lambda each: bool(each[_ROW_GROUPS][1][1])), bytearray()
        kind, (item, _) = whole[_ROW_GROUPS]
        groups = [group for each in footers for group in each[_ROW_GROUPS][1][1]]
        rows = sum(each[_ROWS][1] for each in footers)
        write_struct(packed, whole | {_ROWS: (whole[_ROWS][0], rows), _ROW_GROUPS: (kind, (item, groups))})
        joined.write(packed + len(packed).to_bytes(4, "little") + _MAGIC)
