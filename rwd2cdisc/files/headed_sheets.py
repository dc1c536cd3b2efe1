"""The sheets of a small table whose columns go by several headings. No sheet with rows is passed over in silence."""

from collections.abc import Callable, Collection, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from rwd2cdisc.errors import InputError
from rwd2cdisc.files.intake import Part, open_part, parts_of
from rwd2cdisc.files.sheet import name_key
from rwd2cdisc.files.source_files import SourceFile


class HeadedSheet(NamedTuple):
    part: Part
    header: list[str]
    columns: dict[str, str]
    """The heading under which it has each column that was asked for."""


def _headed(part: Part, synonyms: Mapping[str, str], known: Collection[str]) -> HeadedSheet:
    keys = {column: {name_key(each) for each in others.split()} for column, others in synonyms.items()}
    sought = {*map(name_key, synonyms), *known}.union(*keys.values())
    header = [each for each in open_part(part, sought, None, None, may_be_short=True).header if each]
    columns: dict[str, str] = {}
    for column, others in keys.items():
        found = [each for each in header if name_key(each) == name_key(column)][:1]
        found = found or [each for each in header if name_key(each) in others]
        if len(found) > 1:
            raise InputError(
                f'{part}: "{found[0]}" and "{found[1]}" could both be the {column}. Rename one to {column}.'
            )
        columns |= dict.fromkeys([column], found[0]) if found else {}
    return HeadedSheet(part, header, columns)


def headed_sheets(
    path: Path,
    synonyms: Mapping[str, str],
    known: Collection[str] = (),
    has_own_layout: Callable[[HeadedSheet], bool] = lambda _: False,
) -> tuple[list[HeadedSheet], list[str]]:
    """The sheets to read, and the names of those that hold something else. One that lacks a single column is an error.

    `synonyms` has each column's other headings, between spaces, and `known` the keys of any more that mark a header.
    """
    if not path.is_file() or not (parts := parts_of(SourceFile(path, path.name))):
        raise InputError(
            f"{path} is not a table. Name a CSV file or a workbook with the columns {', '.join(synonyms)}."
        )
    sheets = [sheet for part in parts if (sheet := _headed(part, synonyms, known)).header]
    tables = [each for each in sheets if len(each.columns) == len(synonyms) or has_own_layout(each)]
    others = [each for each in sheets if each not in tables]
    for sheet in sorted(others, key=lambda each: -len(each.columns)):
        missing: Sequence[str] = [column for column in synonyms if column not in sheet.columns]
        if len(missing) == 1 or not tables:
            remedy = " If the sheet is no part of the list, remove it." if tables else ""
            raise InputError(
                f'{sheet.part} has no column "{missing[0]}". Its header must name: {", ".join(synonyms)}.{remedy}'
            )
    return tables, [each.part.label for each in others]
