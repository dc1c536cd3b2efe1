"""The beginning of each of a source's files, so that a check takes as long on a terabyte as on a megabyte."""

import re
import zipfile
from collections import Counter
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

import pyarrow as pa
import pyarrow.parquet as pq

from rwd2cdisc.errors import InputError
from rwd2cdisc.files.databases.engines import file_tables, postgresql_tables
from rwd2cdisc.files.databases.snapshot import rows_in, snapshot_files, take_snapshot
from rwd2cdisc.files.intake import Part
from rwd2cdisc.files.source_files import SourceFile, find_files, marked_encoding
from rwd2cdisc.sources.deliveries import is_database
from rwd2cdisc.sources.tables.matching import match_table
from rwd2cdisc.study.profile import Profile
from rwd2cdisc.study.source import Source

HEAD_BYTES = 2**16
HEAD_ROWS = 1000
JOINED_BYTES = 2**19
"""Of a table that others join, so that more of their rows find theirs."""
WHOLE_BYTES = 2**21
"""Of files that cannot be cut, such as bundles and XML documents, for a whole source."""
_OF_A_KIND, _OF_A_TABLE, _OTHERS = 2, 6, 40


@dataclass(frozen=True)
class _Head(SourceFile):
    """Messages name the file that it was taken from."""

    whole: str = field(default="", compare=False)
    most_rows = HEAD_ROWS

    def __str__(self) -> str:
        return self.whole


class Sample(NamedTuple):
    files: list[SourceFile]
    is_whole: bool
    too_large: list[str]
    """The files that can only be read whole, and are too large for that."""


def _first_lines(content: bytes) -> bytes | None:
    """Without the last line, which is cut, and without any that a quoted cell leaves open."""
    encoding = marked_encoding(content) or "latin-1"
    text = (
        content.decode(encoding, "ignore") if encoding.startswith(("utf-16", "utf-32")) else content.decode("latin-1")
    )
    ends = [found.end() for found in re.finditer(r"\r\n|[\r\n]", text[:-1])]
    if not ends:
        return None
    end = next((each for each in ends[:-50:-1] if text.count('"', 0, each) % 2 == 0), ends[-1])
    return text[:end].encode(encoding if encoding.startswith(("utf-16", "utf-32")) else "latin-1")


def _cut_workbook(file: SourceFile, copy: Path, size: int) -> bool:
    with file.open() as stream, zipfile.ZipFile(stream) as whole, zipfile.ZipFile(copy, "w") as cut:
        if "xl/workbook.xml" not in whole.namelist():
            return False
        for name in whole.namelist():
            with whole.open(name) as member:
                # A worksheet's XML is some ten times as long as the same rows in CSV.
                content = member.read(most := 10 * size if re.match("xl/worksheets/[^/]+$", name) else -1)
            if len(content) == most and (ends := list(re.finditer(rb"</(\w+:)?row>", content))):
                content = content[: ends[-1].end()] + b"</%bsheetData></%bworksheet>" % ((ends[-1][1] or b"",) * 2)
            cut.writestr(name, content)
    return True


def _cut_parquet(file: SourceFile, copy: Path) -> bool:
    with file.open() as stream:
        whole = pq.ParquetFile(stream)
        first = next(whole.iter_batches(HEAD_ROWS), None)
        pq.write_table(pa.Table.from_batches([first] if first else [], whole.schema_arrow), copy)
    return True


def _cut(file: SourceFile, copy: Path, size: int, content: bytes) -> SourceFile | None:
    if file.suffix in (".sas7bdat", ".xpt"):
        return None if file.member or file.is_gzipped else _Head(file.path, file.name, whole=str(file))
    copy.parent.mkdir(parents=True)
    try:
        if content.startswith((b"PAR1", b"PK\x03\x04")):
            is_cut = _cut_parquet(file, copy) if content.startswith(b"PAR1") else _cut_workbook(file, copy, size)
        elif file.suffix in (".json", ".xml") or content.startswith(b"\xd0\xcf\x11\xe0"):
            is_cut = False
        else:
            is_cut = bool((lines := _first_lines(content)) and copy.write_bytes(lines))
    except (pa.ArrowException, zipfile.BadZipFile) as error:
        raise InputError(f"{file} is damaged or cut short ({error}). Get a whole copy.") from None
    return _Head(copy, file.name, whole=str(file)) if is_cut else None


def _some_of(files: list[SourceFile], profile: Profile | None) -> dict[SourceFile, str | None]:
    """A few of each table and of each kind of name, with their table."""
    taken: Counter[object] = Counter()
    chosen = {}
    for file in files:
        taken[kind := re.sub(r"[0-9a-f-]{8,}|\d+", "", file.name)] += 1
        if taken[kind] <= _OF_A_KIND or len(files) <= _OTHERS:
            table = found.table if profile and (found := match_table(Part(file), profile)) else None
            taken[table,] += 1
            if taken[table,] <= (_OF_A_TABLE if table else _OTHERS):
                chosen[file] = table
    return chosen


def _of_database(source: Source, folder: Path) -> Sample:
    if source.database:
        opened = postgresql_tables(source.database, source.password_env, HEAD_ROWS)
    else:
        opened = file_tables(source.path, HEAD_ROWS)
    with opened as tables:
        take_snapshot(tables, folder)
    if not (files := snapshot_files(folder)):
        raise InputError(f"{source.place} holds no tables. Correct the source in study.yaml.")
    return Sample(files, all((rows_in(each) or 0) < HEAD_ROWS for each in files), [])


def sample_of(source: Source, profile: Profile | None, folder: Path) -> Sample:
    """`folder` is for the copies, and does not exist yet."""
    if is_database(source):
        return _of_database(source, folder)
    chosen = _some_of(found := find_files(source.path), profile)
    joined = {join.table for table in profile.tables.values() for join in table.join.values()} if profile else set()
    sample, room = Sample([], len(chosen) == len(found), []), WHOLE_BYTES
    for number, (file, table) in enumerate(chosen.items()):
        size = JOINED_BYTES if table in joined else HEAD_BYTES
        if len(content := file.head(size + 1)) <= size:
            sample.files.append(file)
            continue
        if head := _cut(file, folder / str(number) / file.base_name, size, content):
            sample.files.append(head)
        elif (length := len(file.head(room + 1))) <= room:
            sample.files.append(file)
            room -= length
            continue
        else:
            sample.too_large.append(file.name)
        sample = sample._replace(is_whole=False)
    return sample
