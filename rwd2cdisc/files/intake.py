"""The one way in for a table, whatever format it was saved in."""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from pathlib import PurePosixPath

from rwd2cdisc.files import typed_files
from rwd2cdisc.files.databases import snapshot
from rwd2cdisc.files.delimited import LINE_LIMIT, open_delimited
from rwd2cdisc.files.encoding import find_encoding
from rwd2cdisc.files.fixed_width import FixedWidth, open_fixed_width
from rwd2cdisc.files.line_limits import check_lines
from rwd2cdisc.files.sheet import Sheet, name_key, plain_name
from rwd2cdisc.files.source_files import SourceFile

_TEXT = ("", ".csv", ".tsv", ".tab", ".psv", ".txt", ".dat", ".asc", ".prn", ".del")
_WORKBOOKS = (".xlsx", ".xlsm", ".xlsb", ".xls", ".ods")
_OTHERS = (".parquet", ".pq", ".sas7bdat", ".xpt", snapshot.SUFFIX)
_STAMPED = re.compile(r"\.[td]\d{6,8}")
"""A mainframe's file, whose name ends in its day or time: P.A1234.ACO.ZC1Y23.D230715.T1030450."""


@dataclass(frozen=True)
class Part:
    """A file, or one sheet of a workbook."""

    file: SourceFile
    sheet: str | None = None
    is_only_sheet: bool = False

    def __str__(self) -> str:
        return f'{self.file}, sheet "{self.sheet}"' if self.sheet else str(self.file)

    @property
    def label(self) -> str:
        """Its name within the source."""
        return f"{self.file.name}, sheet {self.sheet}" if self.sheet and not self.is_only_sheet else self.file.name

    @property
    def own_name(self) -> str:
        return plain_name(self.file.base_name.removesuffix(self.file.suffix).removesuffix(".snappy"))

    @property
    def names(self) -> list[str]:
        """What a profile may know it by, the likeliest first: its sheet, its file, the folders above it."""
        folders = PurePosixPath(self.file.name.replace("!", "/")).parts[-2::-1]
        return [*([plain_name(self.sheet)] if self.sheet else []), self.own_name, *map(plain_name, folders)]


def parts_of(file: SourceFile) -> list[Part]:
    """Nothing for a file that is no table. Exporters often call plain text `.xls`, so the content decides."""
    if file.suffix not in _TEXT + _WORKBOOKS + _OTHERS and not _STAMPED.fullmatch(file.suffix):
        return []
    if file.head(4) in (b"PK\x03\x04", b"\xd0\xcf\x11\xe0"):
        names = typed_files.sheet_names(file)
        return [Part(file, name, len(names) == 1) for name in names]
    return [Part(file)]


def is_plain_text(file: SourceFile) -> bool:
    """By its name, and not packed."""
    return bool(file.suffix in _TEXT or _STAMPED.fullmatch(file.suffix)) and not file.member and not file.is_gzipped


def _has_header(file: SourceFile, encoding: str, known: Collection[str]) -> bool:
    names = re.split(r"[,;|\t\r\n]", file.head(2**13).decode(encoding, "replace"))
    return len({name_key(name) for name in names} & set(known)) > 1


def open_part(
    part: Part,
    known: Collection[str],
    encoding: str | None,
    setting: str | None,
    layouts: Sequence[FixedWidth] = (),
    may_be_short: bool = False,
) -> Sheet:
    """`known` holds the `name_key` of each header that is looked for, and `setting` the key that states the encoding.

    With `may_be_short`, a row may leave out its last cells, as people do who type a file.
    """
    file, head = part.file, part.file.head(32)
    if part.sheet is not None:
        return typed_files.open_worksheet(file, part.sheet, known)
    if file.suffix == snapshot.SUFFIX:
        return snapshot.open_snapshot(file)
    if head.startswith(b"PAR1") or file.suffix in (".parquet", ".pq"):
        return typed_files.open_parquet(file)
    is_transport = head.startswith(b"HEADER RECORD*******LIB")
    if is_transport or file.suffix in (".sas7bdat", ".xpt"):
        return typed_files.open_sas(file, is_transport, encoding, setting or "its encoding")
    check_lines(file, LINE_LIMIT)
    found = find_encoding(file, encoding, setting)
    if layouts and file.suffix not in (".csv", ".tsv") and not _has_header(file, found.name, known):
        return open_fixed_width(file, found, layouts)
    return open_delimited(file, found, known, may_be_short)
