"""Files whose fields lie at fixed positions."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Annotated

from pydantic import AfterValidator, BeforeValidator, Field

from rwd2cdisc.database import Connection
from rwd2cdisc.errors import InputError
from rwd2cdisc.files.delimited import numbered_lines
from rwd2cdisc.files.encoding import Encoding
from rwd2cdisc.files.sheet import Line, Sheet, is_undecoded, load_lines, plain_name, shown
from rwd2cdisc.files.source_files import SourceFile
from rwd2cdisc.typed_yaml import Settings

_REST = "rest_of_line"


def _span(text: object) -> tuple[int, int]:
    found = re.fullmatch(r"([1-9]\d*)(?:\s*-\s*(\d+))?", str(text))
    if not found or int(found[2] or found[1]) < int(found[1]):
        raise ValueError(f'"{text}" is no position. Write the first and last, counted from 1, like 8-41.')
    return int(found[1]), int(found[2] or found[1])


class FixedWidth(Settings):
    length: int = Field(gt=0)
    """The length of a line in this layout."""
    fields: dict[Annotated[str, AfterValidator(plain_name)], Annotated[tuple[int, int], BeforeValidator(_span)]]
    """Each column's first and last position, counted from 1, like 8-41."""
    may_vary: bool = False
    """Later editions add fields at the end, so a file's lines may all be longer or shorter than `length`."""


def _texts(file: SourceFile, encoding: str) -> Iterator[tuple[int, str]]:
    with numbered_lines(file, encoding) as lines:
        yield from ((number, line.rstrip("\r\n\x1a")) for number, line in lines if line.strip(" \r\n\x1a"))


def _units(text: str, encoding: str, lengths: Sequence[int]) -> str | bytes:
    """Positions count bytes in Big5. In Unicode they count characters, unless only the bytes give a known length."""
    if text.isascii():
        return text
    if not encoding.startswith("utf"):
        return text.encode(encoding, "surrogateescape")
    as_bytes = text.encode("utf-8", "surrogateescape")
    return as_bytes if len(text) not in lengths and len(as_bytes) in lengths else text


def _layouts_by_length(file: SourceFile, encoding: str, layouts: Sequence[FixedWidth]) -> dict[int, FixedWidth]:
    """A line's length tells its layout. In a file whose trailing blanks were cut, the longest line tells it."""
    exact = {layout.length: layout for layout in layouts}
    found: Counter[int] = Counter()
    has_blanks = False
    for _, text in _texts(file, encoding):
        found[len(_units(text, encoding, list(exact)))] += 1
        has_blanks |= text.endswith(" ")
    if found and (varying := next((layout for layout in layouts if layout.may_vary), None)):
        return (
            {found.most_common(1)[0][0]: varying}
            if has_blanks and found.most_common(1)[0][1] >= 0.5 * found.total()
            else dict.fromkeys(found, varying)
        )
    long_enough = [layout for layout in layouts if layout.length >= max(found, default=0)]
    if not has_blanks and len(long_enough) == 1 and sum(found[length] for length in exact) < 0.9 * found.total():
        return dict.fromkeys(found, long_enough[0])
    if found and not found.keys() & exact.keys():
        raise InputError(
            f"{file}: its lines are {found.most_common(1)[0][0]} long, and the profile knows lengths of "
            f"{', '.join(map(str, exact))}. Use the file as it was delivered, or add its layout to the profile."
        )
    return exact


def open_fixed_width(file: SourceFile, encoding: Encoding, layouts: Sequence[FixedWidth]) -> Sheet:
    header = list(dict.fromkeys(name for layout in layouts for name in layout.fields))
    lengths = [layout.length for layout in layouts]
    by_length = _layouts_by_length(file, encoding.name, layouts)
    if any(length > layout.length for length, layout in by_length.items()):
        header.append(_REST)
        by_length = {
            n: it.model_copy(update={"fields": it.fields | {_REST: (it.length + 1, n)}}) for n, it in by_length.items()
        }
    codec = "utf-8" if encoding.name.startswith("utf") else encoding.name

    def line(number: int, text: str) -> Line:
        units = _units(text, encoding.name, lengths)
        if not (layout := by_length.get(len(units))):
            return Line(f"line {number}", (), "ROW_RAGGED", shown(text))
        pieces = (units[span[0] - 1 : span[1]] if (span := layout.fields.get(name)) else "" for name in header)
        cells = [piece if isinstance(piece, str) else piece.decode(codec, "surrogateescape") for piece in pieces]
        if is_undecoded(text) or any(map(is_undecoded, cells)):
            return Line(f"line {number}", (), "RECORD_ENCODING", shown(text))
        return Line(f"line {number}", cells, text=text)

    def load(db: Connection, table: str) -> None:
        load_lines(db, table, len(header), (line(*numbered) for numbered in _texts(file, encoding.name)))

    return Sheet(header, load, encoding=encoding.name, is_guess=encoding.is_guess)
