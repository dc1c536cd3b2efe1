"""A table's many small files, read as one. A query costs more than the rows of a file per patient."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby
from typing import NamedTuple

from rwd2cdisc.database import Connection
from rwd2cdisc.files.intake import Part
from rwd2cdisc.files.sheet import Line, Sheet, load_lines

FEWEST_FILES = 20
_MOST_FILES = 1000
_MOST_BYTES = 2**17


class Pile(NamedTuple):
    """Neighbouring parts with one header. Most piles are a single part."""

    first: int
    """The number of its first part among those of the table."""
    parts: list[Part]
    sheet: Sheet
    """For several parts, its table has the further column `part`, which counts them from 0."""


def _joined(sheets: list[Sheet]) -> Sheet:
    width = len(sheets[0].header)

    def lines() -> Iterator[Line]:
        for number, sheet in enumerate(sheets):
            for line in sheet.lines() if sheet.lines else ():
                yield line._replace(cells=[*line.cells[:width], *[None] * (width - len(line.cells)), str(number)])

    def load(db: Connection, table: str) -> None:
        load_lines(db, table, width + 1, lines())
        db.execute(f"alter table {table} rename c{width} to part")

    return replace(sheets[0], load=load, scan=None)


def piles(found: list[tuple[Part, Sheet]]) -> Iterator[Pile]:
    def likeness(number: int) -> object:
        part, sheet = found[number]
        is_small = sheet.lines and len(found) >= FEWEST_FILES and len(part.file.head(_MOST_BYTES)) < _MOST_BYTES
        return (sheet.header, sheet.row_numbers, number // _MOST_FILES) if is_small else number

    for _, group in groupby(range(len(found)), likeness):
        numbers = list(group)
        sheets = [found[number][1] for number in numbers]
        yield Pile(numbers[0], [found[number][0] for number in numbers], _joined(sheets) if sheets[1:] else sheets[0])
