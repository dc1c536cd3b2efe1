"""A table's files into the file store: their cells, and what each record's id is made from."""

import json
from functools import partial
from pathlib import Path

import duckdb

from rwd2cdisc.database import Connection, literal
from rwd2cdisc.files.intake import Part
from rwd2cdisc.files.sheet import Scan, Sheet, letters_of
from rwd2cdisc.paths import as_pattern
from rwd2cdisc.sources.file_store import FileStore
from rwd2cdisc.sources.records import record_id
from rwd2cdisc.sources.tables.piles import Pile
from rwd2cdisc.sources.tables.plan import TablePlan
from rwd2cdisc.sources.tables.showing import NO_FORMATS_FILE, SHOWN_FILE

WIDE = 500
"""Past this many columns, DuckDB takes longer to plan an expression for each than to loop over a list of them."""
LARGE_BYTES = 2**21
"""From this size on, a file's records stay in the file store. See record_files.py."""
_ROWS_FILE = "rows.parquet"


def _as_json(labels: dict[int, str], cell: str) -> str:
    keys = {index: json.dumps(label, ensure_ascii=False) + ": " for index, label in labels.items()}
    if len(keys) > WIDE:
        cells, names = ", ".join(f"c{index}" for index in keys), ", ".join(map(literal, keys.values()))
        pair = f"lambda pair: pair[1] || to_json({cell.replace('c{}', 'pair[2]')})"
        return f"concat('{{', array_to_string(list_transform(list_zip([{names}], [{cells}]), {pair}), ', '), '}}')"
    pairs = (f"{literal(key)} || to_json({cell.format(index)})" for index, key in keys.items())
    bare = (
        f"if(c{index} != '', concat({literal(key + chr(34))}, c{index}, '\"'), null)" for index, key in keys.items()
    )
    # One concatenation is three times as quick as one for each cell.
    is_full = " and ".join(f"c{index} != ''" for index in keys)
    full = (
        f"{literal((chr(34) + ', ' if place else '{') + key + chr(34))}, c{index}"
        for place, (index, key) in enumerate(keys.items())
    )
    return (
        f"case when is_bare and {is_full} then concat({', '.join(full)}, '\"}}') "
        f"when is_bare then concat('{{', concat_ws(', ', {', '.join(bare)}), '}}') "
        f"else concat('{{', concat_ws(', ', {', '.join(pairs)}), '}}') end"
    )


def _labels(sheet: Sheet) -> dict[int, str]:
    return {index: name or f"column {index + 1}" for index, name in enumerate(sheet.header)}


def body_of(sheet: Sheet) -> str:
    """SQL for a parsed row as it was received: its own text, or else its cells as a JSON object."""
    cells = _as_json(_labels(sheet), "nullif(c{}, '')")
    return f"coalesce(text, {cells})"


def _content_key(plan: TablePlan, sheet: Sheet) -> str:
    """A record's content is its table and its cells, whatever their order and padding."""
    keys = dict(sorted(((index, letters_of(name)) for index, name in _labels(sheet).items()), key=lambda pair: pair[1]))
    cells = _as_json(keys, "nullif(trim(c{}), '')")
    return f"md5({literal(plan.name)} || coalesce(text, {cells}))"


def _with_bareness(sheet: Sheet, cells: str) -> str:
    """Most rows are ASCII without padding or quotes. One match tells, and spares trimming and escaping each cell."""
    names = ", ".join(f"c{index}" for index in range(len(sheet.header)))
    is_bare = rf"""not regexp_matches(concat_ws('|', '', {names}, ''), '[^ -~]|["\\]| \||\| ')"""
    return f"select *, {is_bare} as is_bare from {cells}"


def parsed_rows(path: Path) -> str:
    return f"read_parquet({literal(as_pattern(path))}, hive_partitioning = false)"


def _write(db: Connection, plan: TablePlan, sheet: Sheet, rows: str, source: str | None, path: Path) -> None:
    if not plan.table.lookup:
        rows = f"select *, {_content_key(plan, sheet)} as content_key from ({rows})"
    if source:
        rows = f"select *, {record_id(source, '1')} as first_id from ({rows})"
    db.execute(f"copy ({rows}) to {literal(str(path))} (dictionary_size_limit 2048)")


def _write_scanned(db: Connection, plan: TablePlan, sheet: Sheet, scan: Scan, source: str, path: Path) -> bool:
    """Straight from the file, on all cores. Its rows then need no locators, as the first is line 2."""
    cells = f"(select null::varchar as fault, null::varchar as text, * from {scan.relation})"
    rows = f"select *, true as is_bare from {cells}" if scan.is_bare() else _with_bareness(sheet, cells)
    try:
        _write(db, plan, sheet, rows, source, path)
    except (duckdb.Error, UnicodeError):
        return False
    return scan.is_right(db, parsed_rows(path))


def _parse(db: Connection, plan: TablePlan, sheet: Sheet, source: str | None, folder: Path) -> None:
    """With a `source`, the rows get their `first_id`."""
    if source and sheet.scan and _write_scanned(db, plan, sheet, sheet.scan, source, folder / _ROWS_FILE):
        return
    if sheet.load_shown:
        if not sheet.load_shown(db, "cells"):
            (folder / NO_FORMATS_FILE).touch()
        db.execute(f"copy cells_shown to {literal(str(folder / SHOWN_FILE))}; drop table cells_shown")
    else:
        sheet.load(db, "cells")
    (folder / _ROWS_FILE).unlink(missing_ok=True)
    _write(db, plan, sheet, _with_bareness(sheet, "cells"), source, folder / _ROWS_FILE)
    db.execute("drop table cells")


def parse_part(db: Connection, plan: TablePlan, part: Part, sheet: Sheet, store: FileStore) -> Path:
    return parse_pile(db, plan, Pile(0, [part], sheet), store)


def parse_pile(db: Connection, plan: TablePlan, pile: Pile, store: FileStore, source: str | None = None) -> Path:
    files = [part.file for part in pile.parts]
    is_large = not (files[1:] or plan.table.lookup) and len(files[0].head(LARGE_BYTES)) >= LARGE_BYTES
    parse = partial(_parse, db, plan, pile.sheet, source if is_large else None)
    return store.joint_entry(files, parse, pile.parts[0].sheet, plan.name, source) / _ROWS_FILE


def parse_stray_part(db: Connection, part: Part, sheet: Sheet, store: FileStore) -> Path:
    """The cells of a part that belongs to no table, so that they can be counted."""

    def parse(folder: Path) -> None:
        sheet.load(db, "cells")
        db.execute(f"copy ({_with_bareness(sheet, 'cells')}) to {literal(str(folder / _ROWS_FILE))}; drop table cells")

    return store.entry(part.file, parse, part.sheet) / _ROWS_FILE
