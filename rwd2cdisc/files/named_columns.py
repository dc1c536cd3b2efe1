"""Small tables with known headers, such as mapping files, through the same intake as a source's."""

import re
from collections.abc import Iterator, Sequence

from rwd2cdisc.database import connect
from rwd2cdisc.errors import InputError, noting
from rwd2cdisc.files.intake import Part, open_part
from rwd2cdisc.files.sheet import Sheet, name_key

_FAULTS = {
    "ROW_RAGGED": "it has more cells than there are columns, or an open quote. Quote text that holds a comma",
    "RECORD_ENCODING": "it holds bytes that are not text. Save the file as UTF-8",
}


def _bare(cell: str) -> str:
    """As a source's cell is read: without padding, and without the ="007" that keeps zeros from Excel."""
    return re.sub(r'^="(.*)"$', r"\1", cell.strip().strip("\0\ufeff").strip())


def _open(part: Part, names: Sequence[str]) -> tuple[Sheet, dict[str, int]]:
    sheet = open_part(part, set(map(name_key, names)), None, None, may_be_short=True)
    keys = [name_key(name) for name in sheet.header]
    return sheet, {name: keys.index(name_key(name)) for name in names if name_key(name) in keys}


def count_columns(part: Part, names: Sequence[str]) -> int | None:
    """How many of the names its header has. None for an empty sheet."""
    sheet, indexes = _open(part, names)
    return len(indexes) if any(sheet.header) else None


def has_columns(part: Part, names: Sequence[str]) -> bool:
    return len(_open(part, names)[1]) == len(names)


def read_named_columns(
    part: Part, names: Sequence[str], required: Sequence[str], as_shown: bool = False, mistakes: list[str] | None = None
) -> Iterator[tuple[str, dict[str, str]]]:
    """Each row's place and its trimmed cells. A row that is not whole is an error here.

    With `as_shown`, a workbook's cells are what they show, as a source's codes are. Ids are what they store.
    """
    sheet, indexes = _open(part, names)
    if missing := [name for name in required if name not in indexes]:
        raise InputError(f'{part} has no column "{missing[0]}". Its header must name: {", ".join(required)}.')
    keys = [name_key(name) for name in sheet.header]
    if repeated := [name for name in indexes if keys.count(name_key(name)) > 1]:
        raise InputError(f'{part} has two columns named "{repeated[0]}". Rename or remove one.')
    shown: dict[tuple[int, int], str | None] = {}
    with connect() as db:
        if as_shown and sheet.load_shown:
            sheet.load_shown(db, "lines")
            found = db.execute("select number, place, shown from lines_shown").fetchall()
            shown = {(number, place): text for number, place, text in found}
        else:
            sheet.load(db, "lines")
        rows = db.execute(
            f"select locator, fault, {', '.join(f'c{index}' for index in indexes.values())} from lines"
        ).fetchall()
    for number, (locator, fault, *stored) in enumerate(rows):
        if fault:
            with noting(mistakes):
                raise InputError(f"{part.file}, {locator}: {_FAULTS[fault]}.")
            continue
        cells = (shown.get((number, index), cell) for index, cell in zip(indexes.values(), stored, strict=True))
        yield (
            locator,
            dict.fromkeys(names, "") | {name: _bare(cell or "") for name, cell in zip(indexes, cells, strict=True)},
        )
