"""One table of a file, whatever its format, and how it gets into DuckDB."""

import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import islice
from pathlib import Path
from typing import Literal, NamedTuple

import pyarrow as pa

from rwd2cdisc.database import Connection
from rwd2cdisc.errors import InputError

HEADER_WITHIN = 50
COLUMN_LIMIT = 5000
SPREADSHEET_ERROR = r"#(DIV/0!|N/A|NAME\?|NULL!|NUM!|REF!|VALUE!|SPILL!|CALC!|#{3,})"
_BATCH_CELLS = 2_000_000
_UNDECODED = re.compile("[\udc80-\udcff]")
# REDCap names the column of a checkbox's choice 4 `illness___4`, and that of choice -4 `illness____4`.
_NEGATIVE_CHOICE = re.compile(r"(?<=[^\W_])____(?=\d+$)")

ColumnType = Literal["decimal", "instant", "seconds"]
"""A number with a fixed count of decimals, a time with its zone, or SAS's seconds since 1960."""


class Line(NamedTuple):
    """A row with its place. `text` is the row as received, where the cells do not hold all of it."""

    locator: str
    cells: Sequence[str | None]
    fault: str | None = None
    text: str | None = None


class Scan(NamedTuple):
    """DuckDB's own reading of a file, which is right only if each line after the header is one whole row."""

    relation: str
    """With the columns c0, c1, ..."""
    is_right: Callable[[Connection, str], bool]
    """Tests a relation that holds what was read."""
    is_bare: Callable[[], bool]
    """Whether every cell is printable ASCII without quotes, backslashes or padding."""
    of_lines: Callable[[int, int, Path], "Scan"] | None = None
    """For one of several runs of the file's lines, by its number and their count. It copies them to the path."""


@dataclass(frozen=True)
class Sheet:
    header: list[str]
    load: Callable[[Connection, str], object]
    """Makes a table of that name with the columns locator, fault, text, c0, c1, ..., in the file's order."""
    date_numbers: Literal["excel", "sas", "sqlite"] | None = None
    encoding: str | None = None
    is_guess: bool = False
    row_numbers: frozenset[int] = frozenset()
    """The columns in which the exporter numbered the rows."""
    text_columns: frozenset[int] = frozenset()
    """Of a file whose columns have types."""
    load_shown: Callable[[Connection, str], bool] | None = None
    """Of a workbook: `load`, and a second table `<name>_shown` of the cells that say more than their stored text.

    It gives False if the number formats could not be read.
    """
    lines: Callable[[], Iterable[Line]] | None = None
    """Of delimited text: the rows, without the database."""
    scan: Scan | None = None
    types: Mapping[int, ColumnType] = field(default_factory=dict)
    """Of the columns whose type says more than their text."""


def plain_name(name: str) -> str:
    """A header or a file's name without its case, width, spacing and punctuation."""
    return _unpunctuated(_NEGATIVE_CHOICE.sub("_minus_", name))


def _unpunctuated(name: str) -> str:
    return re.sub(r"[\W_]+", "_", unicodedata.normalize("NFKC", name).lower()).strip("_")


@lru_cache(maxsize=2**14)
def letters_of(name: str) -> str:
    """Like `name_key`, but equal for a checkbox's choices 4 and -4. Record ids are made from it."""
    return _unpunctuated(name).replace("_", "")


@lru_cache(maxsize=2**14)
def name_key(name: str) -> str:
    """Equal for `Birth Date`, `BirthDate` and `birth_date`."""
    return plain_name(name).replace("_", "")


def find_header(rows: Sequence[Sequence[str | None]], known: Collection[str]) -> tuple[int, int]:
    """The index of the header among a file's first rows, and how many known names it holds.

    Without known names, it is the first row that fills as many cells as the fullest of the usual rows.
    """
    names = set(known)
    matches = [len({name_key(cell) for cell in row if cell and len(cell) < 200} & names) for row in rows]
    if any(matches):
        return matches.index(max(matches)), max(matches)
    filled = [sum(bool(cell and cell.strip()) for cell in row) for row in rows]
    usual = Counter(count for count in filled if count > 1).most_common(1)
    index = next((index for index, count in enumerate(filled) if count >= (usual[0][0] if usual else 1)), 0)
    # A header has one name fewer above rows that R or pandas has numbered.
    is_numbered = index == 1 and 1 < filled[0] == filled[1] - 1 and (rows[1][0] or "").isdecimal()
    return index - is_numbered, 0


def checked_header(cells: Sequence[str | None], place: object) -> list[str]:
    if len(cells) > COLUMN_LIMIT:
        raise InputError(f"{place} has more than the limit of {COLUMN_LIMIT:,} columns. Export only those needed.")
    return [shown((cell or "").lstrip("\ufeff").strip()) for cell in cells]


def is_undecoded(text: str) -> bool:
    return not text.isascii() and bool(_UNDECODED.search(text))


def shown(text: str) -> str:
    """Text in which bytes that could not be decoded stand as escapes."""
    return _UNDECODED.sub(lambda found: f"\\x{ord(found[0]) - 0xDC00:02x}", text)


def load_lines(db: Connection, table: str, width: int, lines: Iterable[Line]) -> None:
    names = ["locator", "fault", "text", *(f"c{index}" for index in range(width))]
    db.execute(f"create or replace temporary table {table} ({', '.join(f'{name} varchar' for name in names)})")
    blank = [None] * width
    rows = ((line.locator, line.fault, line.text, *line.cells[:width], *blank[len(line.cells) :]) for line in lines)
    while batch := list(islice(rows, _BATCH_CELLS // len(names))):
        columns = [pa.array(column, pa.large_string()) for column in zip(*batch, strict=True)]
        db.from_arrow(pa.table(columns, names)).insert_into(table)
