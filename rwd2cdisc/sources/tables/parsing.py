"""A table's files into the file store: their cells, and what each record's id is made from."""

import json
from collections.abc import Callable
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

import duckdb

from rwd2cdisc.database import Connection, literal
from rwd2cdisc.files.intake import Part, is_plain_text
from rwd2cdisc.files.parquet_parts import join_parquet
from rwd2cdisc.files.sheet import Scan, Sheet, letters_of
from rwd2cdisc.files.source_files import SourceFile
from rwd2cdisc.overlap import Share, Workers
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
DIVIDED_BYTES = 2**26
"""From this size on, a cluster's workers parse a file together in less time than the run does alone."""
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


def _with_keys(plan: TablePlan, sheet: Sheet, rows: str, source: str | None) -> str:
    if not plan.table.lookup:
        rows = f"select *, {_content_key(plan, sheet)} as content_key from ({rows})"
    return f"select *, {record_id(source, '1')} as first_id from ({rows})" if source else rows


def _write(db: Connection, rows: str, path: Path) -> None:
    db.execute(f"copy ({rows}) to {literal(str(path))} (dictionary_size_limit 2048)")


def _of_scanned(plan: TablePlan, sheet: Sheet, source: str) -> dict[bool, str]:
    """The query for the rows of the view `scanned`, by whether all of its cells are bare."""
    cells = "(select null::varchar as fault, null::varchar as text, * from scanned)"
    # A plain `true` would be a required column in Parquet, and such a part of a file could be joined to no other.
    rows = {
        True: f"select *, if(random() < 0, null, true) as is_bare from {cells}",
        False: _with_bareness(sheet, cells),
    }
    return {is_bare: _with_keys(plan, sheet, sql, source) for is_bare, sql in rows.items()}


def _write_scanned(db: Connection, queries: dict[bool, str], scan: Scan, path: Path) -> bool:
    """Straight from the file, on all cores. Its rows then need no locators, as the first is line 2."""
    try:
        db.execute(f"create or replace temporary view scanned as from {scan.relation}")
        _write(db, queries[scan.is_bare()], path)
    except (duckdb.Error, UnicodeError):
        return False
    return scan.is_right(db, parsed_rows(path))


def _write_lines(
    queries: dict[bool, str],
    of_lines: Callable[[int, int, Path], Scan],
    parts: list[Path],
    share: Share,
    db: Connection,
) -> bool:
    """If a worker cannot, the run reads the file itself and reports what is wrong with it."""
    lines = parts[share.number].with_suffix(".csv")
    try:
        return _write_scanned(db, queries, of_lines(*share, lines), parts[share.number])
    except OSError:
        return False
    finally:
        lines.unlink(missing_ok=True)


def _write_divided(db: Connection, queries: dict[bool, str], scan: Scan, workers: Workers | None, path: Path) -> bool:
    """Each of a cluster's workers parses a run of the file's lines."""
    if not (workers and scan.of_lines):
        return _write_scanned(db, queries, scan, path)
    with TemporaryDirectory(dir=path.parent) as folder:
        parts = [Path(folder, f"{number}.parquet") for number in range(workers.shares)]
        if is_right := all(workers.each(db, partial(_write_lines, queries, scan.of_lines, parts))):
            join_parquet(parts, path)
    return is_right


def is_worth_dividing(file: SourceFile) -> bool:
    return file.path.stat().st_size >= DIVIDED_BYTES and is_plain_text(file)


def _parse(
    db: Connection, plan: TablePlan, sheet: Sheet, source: str | None, workers: Workers | None, folder: Path
) -> None:
    """With a `source`, the rows get their `first_id`."""
    path = folder / _ROWS_FILE
    if source and sheet.scan and _write_divided(db, _of_scanned(plan, sheet, source), sheet.scan, workers, path):
        return
    if sheet.load_shown:
        if not sheet.load_shown(db, "cells"):
            (folder / NO_FORMATS_FILE).touch()
        db.execute(f"copy cells_shown to {literal(str(folder / SHOWN_FILE))}; drop table cells_shown")
    else:
        sheet.load(db, "cells")
    path.unlink(missing_ok=True)
    _write(db, _with_keys(plan, sheet, _with_bareness(sheet, "cells"), source), path)
    db.execute("drop table cells")


def parse_part(db: Connection, plan: TablePlan, part: Part, sheet: Sheet, store: FileStore) -> Path:
    return parse_pile(db, plan, Pile(0, [part], sheet), store)


def parse_pile(
    db: Connection,
    plan: TablePlan,
    pile: Pile,
    store: FileStore,
    source: str | None = None,
    workers: Workers | None = None,
) -> Path:
    files = [part.file for part in pile.parts]
    is_large = not (files[1:] or plan.table.lookup) and len(files[0].head(LARGE_BYTES)) >= LARGE_BYTES
    others = workers if workers and is_worth_dividing(files[0]) else None
    parse = partial(_parse, db, plan, pile.sheet, source if is_large else None, others)
    return store.joint_entry(files, parse, pile.parts[0].sheet, plan.name, source) / _ROWS_FILE


def parse_stray_part(db: Connection, part: Part, sheet: Sheet, store: FileStore) -> Path:
    """The cells of a part that belongs to no table, so that they can be counted."""

    def parse(folder: Path) -> None:
        sheet.load(db, "cells")
        db.execute(f"copy ({_with_bareness(sheet, 'cells')}) to {literal(str(folder / _ROWS_FILE))}; drop table cells")

    return store.entry(part.file, parse, part.sheet) / _ROWS_FILE
