"""Which of a profile's tables a file is, to judge by its columns."""

from collections.abc import Iterator
from functools import cache
from itertools import islice

from rwd2cdisc.database import connect, scalar
from rwd2cdisc.errors import InputError, PassingError
from rwd2cdisc.files.intake import Part, open_part
from rwd2cdisc.files.sheet import Sheet, name_key
from rwd2cdisc.study.profile import IgnoredFiles, Profile

Owner = str | IgnoredFiles
"""A table's name, or the reason to pass a file over."""
_LINES = 20


@cache
def _columns(signature: str) -> dict[str, str]:
    """Each with the shape that one of its cells must have, if any."""
    return {name_key(name): shape for name, _, shape in (word.partition("=") for word in signature.split())}


def _signatures(profile: Profile) -> Iterator[tuple[Owner, dict[str, str]]]:
    yield from ((name, _columns(each)) for name, table in profile.tables.items() for each in table.known_by)
    yield from ((ignored, _columns(each)) for ignored in profile.ignore_files for each in ignored.known_by)


def _has_cell(sheet: Sheet, index: int, shape: str) -> bool:
    with connect() as db:
        sheet.load(db, "cells")
        return bool(scalar(db, f"select bool_or(regexp_full_match(trim(c{index}), ?)) from cells", [shape]))


def _by_line_length(part: Part, profile: Profile) -> list[Owner]:
    if part.sheet or part.file.suffix in (".csv", ".tsv"):
        return []
    lengths = {len(line) for line in islice(part.file.head(2**15).splitlines()[:-1], _LINES)}
    return [
        name
        for name, table in profile.tables.items()
        if len(lengths) == 1 and lengths & {layout.length for layout in table.fixed_width}
    ]


def _by_header(part: Part, profile: Profile, encoding: str | None, setting: str) -> list[Owner]:
    if not (signatures := list(_signatures(profile))):
        return []
    try:
        sheet = open_part(part, {key for _, columns in signatures for key in columns}, encoding, setting)
    except PassingError:
        raise
    except InputError:
        return []
    keys = [name_key(name) for name in sheet.header]
    fits = [
        (len(columns), owner)
        for owner, columns in signatures
        if columns.keys() <= set(keys)
        and all(_has_cell(sheet, keys.index(key), shape) for key, shape in columns.items() if shape)
    ]
    most = max((size for size, _ in fits), default=0)
    return [owner for size, owner in fits if size == most]


def owner_by_columns(part: Part, profile: Profile, encoding: str | None, setting: str) -> Owner | None:
    """That of the longest signature that fits. Where two fit alike, it is neither."""
    owners = _by_header(part, profile, encoding, setting) or _by_line_length(part, profile)
    return owners[0] if owners and all(each == owners[0] for each in owners) else None
