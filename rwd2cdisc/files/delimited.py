"""CSV and its relatives."""

import csv
import io
import re
from collections import Counter, deque
from collections.abc import Collection, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from itertools import chain, islice

import duckdb

from rwd2cdisc.database import Connection
from rwd2cdisc.errors import InputError
from rwd2cdisc.files.encoding import Encoding
from rwd2cdisc.files.row_names import has_row_names, numbering_columns
from rwd2cdisc.files.scanning import scan_of
from rwd2cdisc.files.sheet import (
    HEADER_WITHIN,
    Line,
    Scan,
    Sheet,
    checked_header,
    find_header,
    is_undecoded,
    load_lines,
    shown,
)
from rwd2cdisc.files.source_files import SourceFile

LINE_LIMIT = 8 * 2**20
DELIMITERS = ",;\t|^~:"
_SPACED = re.compile(r'"[^"]*"( "[^"]*")+\s*')
_DECLARED = re.compile(r"sep=(.)\s*", re.IGNORECASE)


@contextmanager
def numbered_lines(file: SourceFile, encoding: str) -> Iterator[Iterator[tuple[int, str]]]:
    """The lines with their endings. Bytes that do not decode are kept as surrogates."""

    def lines(text: io.TextIOWrapper) -> Iterator[tuple[int, str]]:
        for number, line in enumerate(iter(lambda: text.readline(LINE_LIMIT + 1), ""), 1):
            if len(line) > LINE_LIMIT:
                raise InputError(
                    f"{file}, line {number}: longer than the limit of {LINE_LIMIT // 2**20} MiB. "
                    "Export one row per line, without embedded documents."
                )
            yield number, line

    try:
        with file.open() as stream:
            yield lines(io.TextIOWrapper(stream, encoding, "surrogateescape", newline=""))
    except UnicodeError:
        raise InputError(f"{file} is not whole {encoding} text. Save it as UTF-8, or set the encoding.") from None


def _cells(line: str, delimiter: str) -> list[str]:
    return next(csv.reader([line.rstrip("\r\n")], delimiter=delimiter, skipinitialspace=delimiter != " "), [])


@dataclass(frozen=True)
class _Layout:
    delimiter: str
    header_line: int
    header: list[str]
    widths: frozenset[int]
    """The numbers of cells that a whole row may have."""
    has_row_names: bool = False
    row_numbers: frozenset[int] = frozenset()


def _find_layout(file: SourceFile, lines: list[str], known: Collection[str], all_lines: Iterable[str]) -> _Layout:
    def fit(delimiter: str) -> tuple[int, int, int]:
        rows = [_cells(line, delimiter) for line in lines[:HEADER_WITHIN]]
        index, matches = find_header(rows, known)
        width = len(rows[index])
        # Below a header, R begins each row with its name.
        return matches, max(sum(len(row) - more == width > 1 for row in rows[index:]) for more in (0, 1)), width

    declared = _DECLARED.fullmatch(lines[0])
    text = "".join(lines[:HEADER_WITHIN])
    # Those that do not occur fit alike.
    absent = next((each for each in DELIMITERS if each not in text), None)
    candidates = [each for each in DELIMITERS if each in text or each == absent]
    delimiter = declared[1] if declared else max(candidates, key=fit)
    # R parts cells with blanks unless it is told otherwise.
    if not declared and (_SPACED.fullmatch(lines[0]) or (fit(delimiter)[2] == 1 and fit(" ")[0] > 1)):
        delimiter = " "
    rows = [_cells(line, delimiter) for line in lines]
    index, _ = find_header(rows[:HEADER_WITHIN], known)
    header = checked_header(rows[index], file)
    is_quoted = all(line.startswith('"') for line in lines[index : index + 2])
    if has_row_names(header, rows[index + 1 :], is_quoted, (_cells(line, delimiter) for line in all_lines)):
        return _Layout(delimiter, index + 1, header, frozenset({len(header) + 1}), has_row_names=True)
    # A delimiter at the end of the header alone, or of most rows alone, is a habit of the exporter.
    named = max((number for number, name in enumerate(header, 1) if name), default=0)
    usual = Counter(len(row) for row in rows[index + 1 :] if any(row)).most_common(1)
    widths = {len(header), *(width for width, _ in usual if named <= width <= len(header) + 1)}
    return _Layout(
        delimiter, index + 1, header, frozenset(widths), row_numbers=numbering_columns(header, rows[index + 1 :])
    )


class _Rows:
    """Rows from lines. A row that is not whole costs only its first line: reading goes on from the next."""

    def __init__(self, lines: Iterator[tuple[int, str]], layout: _Layout) -> None:
        self.lines, self.layout = lines, layout
        self.again: deque[tuple[int, str]] = deque()
        self.taken: list[tuple[int, str]] = []

    def _next_line(self) -> str | None:
        if (line := self.again.popleft() if self.again else next(self.lines, None)) is None:
            return None
        self.taken.append(line)
        return line[1]

    def _is_whole(self, cells: list[str]) -> bool:
        beyond = cells[len(self.layout.header) + self.layout.has_row_names :]
        return len(cells) in self.layout.widths and not any(map(str.strip, beyond))

    def _next_cells(self) -> list[str] | None:
        """The next row's cells, or None if it is not whole. `taken` then holds its lines."""
        delimiter = self.layout.delimiter
        try:
            lines = iter(self._next_line, None)
            cells = next(csv.reader(lines, delimiter=delimiter, skipinitialspace=delimiter != " ", strict=True), [])
            if self._is_whole(cells) or not self.taken:
                return cells
        except csv.Error:
            pass
        self.again.extendleft(reversed(self.taken[1:]))
        del self.taken[1:]
        line = self.taken[0][1].rstrip("\r\n")
        if self.layout.has_row_names or delimiter == " ":
            # R writes a backslash before a quote within text.
            cells = _cells(line.replace('\\"', '""'), delimiter)
            return cells if self._is_whole(cells) and line.count('"') % 2 == line.count('\\"') % 2 else None
        # Blanks after a closing quote, or a file that quotes nothing and has quotes in its text.
        padded = re.sub(f'" +(?={re.escape(delimiter)}|$)', '"', line)
        if padded != line and padded.count('"') % 2 == 0 and self._is_whole(cells := _cells(padded, delimiter)):
            return cells
        cells = line.split(delimiter)
        is_cut_quote = any(cell.count('"') % 2 for cell in cells) and delimiter != "\t"
        return cells if self._is_whole(cells) and not is_cut_quote else None

    def __iter__(self) -> Iterator[Line]:
        nothing = f'{self.layout.delimiter}" \t\r\n\x1a\x00\xa0\u3000'
        while True:
            self.taken = []
            cells = self._next_cells()
            if not self.taken:
                return
            locator, text = f"line {self.taken[0][0]}", "".join(line for _, line in self.taken).rstrip("\r\n")
            if not text.strip(nothing) or (cells and _repeats_header(cells, self.layout.header)):
                continue
            if is_undecoded(text):
                yield Line(locator, (), "RECORD_ENCODING", shown(text))
            elif cells and self.layout.has_row_names:
                yield Line(locator, cells[1:], text=text)
            else:
                yield Line(locator, cells) if cells else Line(locator, (), "ROW_RAGGED", text)


def _repeats_header(cells: list[str], header: list[str]) -> bool:
    return cells[-1].strip() == header[-1] and [cell.lstrip("\ufeff").strip() for cell in cells] == header


def _load_directly(db: Connection, table: str, scan: Scan) -> bool:
    """Let DuckDB read the file. False unless it has exactly one whole row on each line, which gives the locators."""
    try:
        db.execute(
            f"create or replace temporary table {table} as "
            f"select 'line ' || (ordinality + 1) as locator, null::varchar as fault, null::varchar as text, "
            f"* exclude (ordinality) from {scan.relation} with ordinality"
        )
    except (duckdb.Error, UnicodeError):
        return False
    return scan.is_right(db, table)


def open_delimited(file: SourceFile, encoding: Encoding, known: Collection[str], may_be_short: bool = False) -> Sheet:
    csv.field_size_limit(LINE_LIMIT)
    with numbered_lines(file, encoding.name) as lines:
        first = [line for _, line in islice(lines, 2 * HEADER_WITHIN)] or [""]
        layout = _find_layout(file, first, known, chain(first, (line for _, line in lines)))
    if may_be_short and not layout.has_row_names:
        layout = replace(layout, widths=layout.widths | set(range(1, len(layout.header))))

    def rows() -> Iterator[Line]:
        with numbered_lines(file, encoding.name) as lines:
            yield from _Rows(islice(lines, layout.header_line, None), layout)

    is_plain = encoding.name.startswith("utf-8") and layout.header_line == 1 and layout.header and not file.member
    scan = scan_of(file, layout.delimiter, layout.header, LINE_LIMIT) if is_plain and not layout.has_row_names else None

    def load(db: Connection, table: str) -> None:
        if not (scan and _load_directly(db, table, scan)):
            load_lines(db, table, len(layout.header), rows())

    return Sheet(
        layout.header,
        load,
        encoding=encoding.name,
        is_guess=encoding.is_guess,
        row_numbers=layout.row_numbers,
        lines=rows,
        scan=scan,
    )
