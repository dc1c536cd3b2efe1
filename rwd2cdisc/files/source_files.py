"""The files of a source: found, unpacked and hashed."""

import codecs
import gzip
import hashlib
import os
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path, PurePosixPath
from typing import IO, ClassVar, cast

from rwd2cdisc.errors import InputError

_GZIP = b"\x1f\x8b"
_ZIP = b"PK\x03\x04"
# UTF-32 first: its little-endian mark starts with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_WORKBOOKS = (".xlsx", ".xlsm", ".xlsb", ".ods", ".docx", ".pptx")
_DAMAGE = (EOFError, zlib.error, gzip.BadGzipFile, zipfile.BadZipFile)


@dataclass(frozen=True)
class SourceFile:
    """A file, or one member of a zip archive."""

    path: Path
    name: str
    """Relative to the source's path; `archive.zip!member` for a member."""
    member: str | None = None
    most_rows: ClassVar[int | None] = None
    """A subclass may limit the rows of a format whose files cannot be cut short."""

    def __str__(self) -> str:
        if self.path.suffix == ".db-table":
            return f"The table {self.name}"
        return f"{self.path}!{self.member}" if self.member else str(self.path)

    @property
    def base_name(self) -> str:
        """The lower-case file name without folders or `.gz`."""
        return PurePosixPath(self.member or self.path.name).name.lower().removesuffix(".gz")

    @property
    def suffix(self) -> str:
        return PurePosixPath(self.base_name).suffix

    @property
    def is_gzipped(self) -> bool:
        with _readable(self), self.path.open("rb") as stream:
            return stream.read(2) == _GZIP

    @contextmanager
    def open(self) -> Iterator[IO[bytes]]:
        """The unpacked bytes. Damage met while reading them is reported as this file's."""
        with _readable(self), ExitStack() as stack:
            stream: IO[bytes] = stack.enter_context(self.path.open("rb"))
            if self.member:
                archive = stack.enter_context(zipfile.ZipFile(stream))
                try:
                    stream = stack.enter_context(archive.open(self.member))
                except (RuntimeError, NotImplementedError):
                    raise InputError(f"{self} is encrypted or packed in an unknown way. Unpack it first.") from None
            packed = stream.read(2) == _GZIP
            stream.seek(0)
            yield cast(IO[bytes], stack.enter_context(gzip.GzipFile(fileobj=stream))) if packed else stream

    def head(self, size: int) -> bytes:
        with self.open() as stream:
            return stream.read(size)


def marked_encoding(head: bytes) -> str | None:
    """The encoding that a byte-order mark states, or that the zero bytes of unmarked UTF-16 give away."""
    if marked := next((encoding for mark, encoding in _MARKS if head.startswith(mark)), None):
        return marked
    even, odd = head[0:8:2], head[1:8:2]
    if len(head) >= 8 and all(even) != all(odd) and any(even) != any(odd):
        return "utf-16-le" if any(even) else "utf-16-be"
    return None


@contextmanager
def _readable(file: object) -> Iterator[None]:
    try:
        yield
    except _DAMAGE as error:
        raise InputError(f"{file} is damaged or cut short ({error}). Get a whole copy.") from None
    except (PermissionError, FileNotFoundError, IsADirectoryError) as error:
        raise InputError(f"{file} cannot be read: {error.strerror}. Fix or remove it.") from None


def _is_litter(name: str) -> bool:
    """What file managers and office programs leave beside data."""
    return any(part.startswith((".", "~$")) or part == "__MACOSX" for part in PurePosixPath(name).parts if part != "..")


def _walk(folder: Path, skipped: set[Path]) -> Iterator[Path]:
    if (real := folder.resolve()) in skipped:
        return
    skipped.add(real)
    with _readable(folder):
        children = sorted(folder.iterdir())
    for child in children:
        if _is_litter(child.name):
            continue
        if child.is_dir():
            yield from _walk(child, skipped)
        elif child.is_file() or not child.exists():
            yield child


def _members(path: Path, name: str) -> list[SourceFile]:
    with _readable(path), path.open("rb") as stream:
        if stream.read(4) != _ZIP or path.suffix.lower() in _WORKBOOKS:
            return [SourceFile(path, name)]
        with zipfile.ZipFile(stream) as archive:
            members = sorted(m.filename for m in archive.infolist() if not (m.is_dir() or _is_litter(m.filename)))
    if len(set(members)) < len(members):
        raise InputError(f"{path} holds two files of one name. Unpack it and keep both under different names.")
    if nested := next((member for member in members if member.lower().endswith(".zip")), None):
        raise InputError(f"{path} holds another archive, {nested}. Unpack the outer one first.")
    return [SourceFile(path, f"{name}!{member}", member) for member in members]


def find_paths(path: Path, without: Path | None = None) -> list[Path]:
    """Every file at or under a path, in a fixed order. `without` is a folder to pass over, such as OUT."""
    return list(_walk(path, {without.resolve()} if without else set())) if path.is_dir() else [path]


def find_files(path: Path, without: Path | None = None) -> list[SourceFile]:
    """Those of `find_paths`, with each archive's members in its place."""
    paths = find_paths(path, without)
    top = path if path.is_dir() else path.parent
    names = (os.fsencode(each.relative_to(top).as_posix()).decode("utf-8", "backslashreplace") for each in paths)
    files = [file for each, name in zip(paths, names, strict=True) for file in _members(each, name)]
    if not files:
        raise InputError(f"{path} is empty: it holds no files. Put the data there, or correct the source's path.")
    return files


def sha256(path: Path) -> str:
    with _readable(path), path.open("rb") as stream:
        return hashlib.file_digest(stream, "sha256").hexdigest()
