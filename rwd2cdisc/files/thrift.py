"""Thrift's compact protocol, in which a Parquet file describes itself. It needs no schema to read or write a struct."""

from io import BytesIO
from typing import Any

Struct = dict[int, tuple[int, Any]]
"""Each field's type and value, by its id. A list is the type of its items and those items."""

_TRUE, _FALSE, _BYTE, _I16, _I32, _I64, _DOUBLE, _BINARY, _LIST, _SET, _MAP, _STRUCT = range(1, 13)


def _read_unsigned(stream: BytesIO) -> int:
    number = shift = 0
    while (byte := stream.read(1)[0]) & 0x80:
        number, shift = number | (byte & 0x7F) << shift, shift + 7
    return number | byte << shift


def _read_value(stream: BytesIO, kind: int) -> Any:
    if kind in (_I16, _I32, _I64):
        zigzag = _read_unsigned(stream)
        return zigzag >> 1 ^ -(zigzag & 1)
    if kind == _BINARY:
        return stream.read(_read_unsigned(stream))
    if kind == _STRUCT:
        return read_struct(stream)
    if kind in (_LIST, _SET):
        size, item = divmod(stream.read(1)[0], 16)
        return item, [_read_value(stream, item) for _ in range(size if size < 15 else _read_unsigned(stream))]
    if kind == _MAP:
        raise ValueError("Parquet's metadata has no maps.")
    return stream.read(8 if kind == _DOUBLE else 1)


def read_struct(stream: BytesIO) -> Struct:
    fields: Struct = {}
    number = 0
    while head := stream.read(1)[0]:
        step, kind = divmod(head, 16)
        number = number + step if step else _read_value(stream, _I16)
        # A boolean field's value is its type.
        fields[number] = kind, None if kind in (_TRUE, _FALSE) else _read_value(stream, kind)
    return fields


def _write_unsigned(out: bytearray, number: int) -> None:
    while number > 0x7F:
        out.append(number & 0x7F | 0x80)
        number >>= 7
    out.append(number)


def _write_value(out: bytearray, kind: int, value: Any) -> None:
    if kind in (_I16, _I32, _I64):
        _write_unsigned(out, value << 1 ^ value >> 63)
    elif kind == _STRUCT:
        write_struct(out, value)
    elif kind in (_LIST, _SET):
        item, items = value
        out.append(min(len(items), 15) * 16 + item)
        if len(items) >= 15:
            _write_unsigned(out, len(items))
        for each in items:
            _write_value(out, item, each)
    else:
        if kind == _BINARY:
            _write_unsigned(out, len(value))
        out += value


def write_struct(out: bytearray, fields: Struct) -> None:
    last = 0
    for number, (kind, value) in sorted(fields.items()):
        if 0 < number - last < 16:
            out.append((number - last) * 16 + kind)
        else:
            out.append(kind)
            _write_value(out, _I16, number)
        if kind not in (_TRUE, _FALSE):
            _write_value(out, kind, value)
        last = number
    out.append(0)
