"""A file with an endless line, or millions of empty ones, is refused before a reader works through it."""

from functools import lru_cache

from rwd2cdisc.errors import InputError
from rwd2cdisc.files.source_files import SourceFile

EMPTY_LINE_LIMIT = 2_000_000
"""Above a worksheet's rows, all of which a spreadsheet may save."""
_CHUNK = 2**20
_SAMPLE = 2**12
_NOTHING = b' \t\r\n\x00,;|"'


def _surplus(text: bytes) -> int:
    """At least this many of its lines hold nothing."""
    return max(text.count(b"\n"), text.count(b"\r")) - len(text.translate(None, _NOTHING))


@lru_cache(maxsize=64)
def _check(file: SourceFile, longest: int, _stamp: object) -> None:
    empty = unbroken = lines = 0
    with file.open() as stream:
        while chunk := stream.read(_CHUNK):
            lines += chunk.count(b"\n")
            unbroken = 0 if b"\n" in chunk or b"\r" in chunk else unbroken + len(chunk)
            # The limit is in characters, of up to four bytes. The reader counts them.
            if unbroken > 4 * longest:
                raise InputError(
                    f"{file}, line {lines + 1}: longer than the limit of {longest // 2**20} MiB. "
                    "Export one record per line, without embedded documents."
                )
            empty += max(_surplus(chunk), 0) if _surplus(chunk[-_SAMPLE:]) > 0 else 0
            if empty > EMPTY_LINE_LIMIT:
                raise InputError(
                    f"{file} has more than the limit of {EMPTY_LINE_LIMIT:,} empty lines. Export it without them."
                )


def check_lines(file: SourceFile, longest_line: int) -> None:
    stat = file.path.stat()
    _check(file, longest_line, (stat.st_size, stat.st_mtime_ns))
