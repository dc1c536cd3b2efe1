"""Delimited text as DuckDB reads it by itself, which is quick, and the tests of whether that reading is right."""

from functools import cache, partial
from pathlib import Path
from typing import IO, NamedTuple

from rwd2cdisc.database import Connection, literal, scalar
from rwd2cdisc.files.sheet import Scan
from rwd2cdisc.files.source_files import SourceFile
from rwd2cdisc.paths import as_pattern

_CHUNK = 2**22
_PLAIN = bytes(set(range(ord(" "), ord("~") + 1)) - set(b'"\\')) + b"\r\n"


class _Survey(NamedTuple):
    lines: int
    delimiters: int
    is_bare: bool
    """Each line below the header is plain ASCII without quotes or padding, and is neither empty nor the header."""


def _is_bare(lines: bytes, delimiter: bytes, header: list[str]) -> bool:
    """Of whole lines."""
    text = b"\n" + (lines.replace(b"\r\n", b"\n") if b"\r" in lines else lines) + b"\n"
    if text.translate(None, _PLAIN + delimiter) or b"\r" in text or delimiter == b" ":
        return False
    padding = (b" " + delimiter, delimiter + b" ", b" \n", b"\n ") if b" " in text else ()
    no_rows = (b"\n" + delimiter * (len(header) - 1) + b"\n", delimiter.join(each.encode() for each in header))
    return not any(each in text for each in (*padding, *no_rows))


def _survey(file: SourceFile, delimiter: bytes, header: list[str], line_limit: int) -> _Survey:
    with file.open() as stream:
        last = stream.readline(line_limit)
        lines, delimiters, is_bare = last.count(b"\n"), last.count(delimiter), b"\r" not in last.rstrip(b"\r\n")
        while chunk := stream.read(_CHUNK) + stream.readline(line_limit):
            lines, delimiters = lines + chunk.count(b"\n"), delimiters + chunk.count(delimiter)
            is_bare = is_bare and last.endswith(b"\n") and _is_bare(chunk, delimiter, header)
            last = chunk
    return _Survey(lines + (not last.endswith(b"\n")), delimiters, is_bare)


def _next_line(stream: IO[bytes], offset: int) -> int:
    """Where the first line after this offset begins."""
    stream.seek(offset)
    while (piece := stream.readline(_CHUNK)) and not piece.endswith(b"\n"):
        pass
    return stream.tell()


def _scan_of_lines(
    file: SourceFile, delimiter: str, header: list[str], line_limit: int, number: int, count: int, copy: Path
) -> Scan:
    """DuckDB reads only whole files, so the lines are copied, below the header.

    A cut may fall within a quoted cell that has several lines. The copy before it then fails its test, as the whole
    file would.
    """
    size = file.path.stat().st_size
    with file.path.open("rb") as stream, copy.open("wb") as written:
        body, start, end = (_next_line(stream, size * each // count) for each in (0, number, number + 1))
        for first, last in ((0, body), (start, end)):
            for offset in range(stream.seek(first), last, _CHUNK):
                written.write(stream.read(min(_CHUNK, last - offset)))
    return scan_of(SourceFile(copy, file.name), delimiter, header, line_limit)


def scan_of(file: SourceFile, delimiter: str, header: list[str], line_limit: int) -> Scan:
    names = [f"c{index}" for index in range(len(header))]

    @cache
    def survey() -> _Survey:
        return _survey(file, delimiter.encode(), header, line_limit)

    def is_right(db: Connection, relation: str) -> bool:
        if survey().is_bare:
            rows, within, odd = scalar(db, f"select count(*) from {relation}"), 0, 0
        else:
            rows, within, odd = db.execute(
                "select count(*), coalesce(sum(strlen(joined) - strlen(replace(joined, ?, ''))), 0), count(*) "
                "filter (if(ascii(joined) between 33 and 126, false, trim(joined) = '') or ends_with(joined, ?)) "
                f"from (select concat({', '.join(names)}) as joined from {relation})",
                [delimiter, "".join(header)],
            ).fetchall()[0]
        return not odd and survey()[:2] == (rows + 1, (rows + 1) * (len(names) - 1) + within)

    columns = ", ".join(f"{name}: 'varchar'" for name in names)
    return Scan(
        f"read_csv({literal(as_pattern(file.path))}, auto_detect = false, header = true, delim = {literal(delimiter)}, "
        f"quote = '\"', escape = '\"', columns = {{{columns}}}, compression = {'gzip' if file.is_gzipped else 'none'}, "
        f"hive_partitioning = false, max_line_size = {line_limit})",
        is_right,
        lambda: survey().is_bare,
        None if file.is_gzipped else partial(_scan_of_lines, file, delimiter, header, line_limit),
    )
