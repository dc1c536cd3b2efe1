"""A table's files into raw.records, and into one working table with the profile's column names."""

import json
from difflib import get_close_matches
from functools import partial
from pathlib import Path

from rwd2cdisc.database import Connection, literal, quote, scalar
from rwd2cdisc.errors import InputError, suggestion
from rwd2cdisc.files.intake import Part
from rwd2cdisc.files.sheet import Sheet, name_key
from rwd2cdisc.paths import as_pattern
from rwd2cdisc.sources.file_store import FileStore
from rwd2cdisc.sources.records import store_records
from rwd2cdisc.sources.tables.identifying import identifier_columns
from rwd2cdisc.sources.tables.piles import Pile
from rwd2cdisc.sources.tables.plan import TablePlan
from rwd2cdisc.sources.tables.showing import (
    NO_FORMATS_FILE,
    SHOWN_FILE,
    create_shown_table,
    load_shown,
    respell_ids,
    shown_table,
)
from rwd2cdisc.study.profile import Profile

# White space of any width, and the ="007" with which exporters keep zeros from Excel.
_PADDING = r"""^[\s\x{A0}\x{3000}\x{FEFF}\x00]+|[\s\x{A0}\x{3000}\x00]+$"""
WIDE = 500
"""Past this many columns, DuckDB takes longer to plan an expression for each than to loop over a list of them."""


def working_table(plan: TablePlan) -> str:
    return quote(f"table {plan.name}")


def find_columns(plan: TablePlan, part: Part, sheet: Sheet) -> dict[str, int]:
    """Where in the sheet each of the plan's columns is, if it is there."""
    keys, found = [name_key(name) for name in sheet.header], {}
    for column in plan.columns:
        if key := next((key for key in plan.spellings(column) if key in keys), None):
            if keys.count(key) > 1:
                raise InputError(
                    f'{part} has two columns named "{sheet.header[keys.index(key)]}". Rename or remove one.'
                )
            found[column] = keys.index(key)
    return found


def check_columns(plan: TablePlan, profile: Profile, part: Part, sheet: Sheet) -> list[str]:
    """Refuses a sheet that lacks a needed column. Gives the unread headers that look like a missing one."""
    found = find_columns(plan, part, sheet)
    spare = {name_key(name): name for index, name in enumerate(sheet.header) if name and index not in found.values()}
    lookalikes = []
    for column in (column for column in plan.columns if column not in found):
        if column in plan.table.required or not (profile.lenient or column in plan.optional):
            raise InputError(
                f'{part} has no column "{column}", which {plan.columns[column]} asks for. '
                f"{suggestion(column, spare.values()) if spare else ''}\n"
                "Rename the column, or list its name under the table's `columns` in a profile of your own."
            )
        if not any(character.isdigit() for character in column):
            near = get_close_matches(name_key(column), spare, n=1, cutoff=0.88)
            lookalikes += [f'"{spare[key]}" is not read as {column}' for key in near]
    return lookalikes


def create_working_table(db: Connection, plan: TablePlan) -> None:
    columns = "".join(f", {quote(name)} varchar" for name in plan.columns)
    db.execute(
        f"create or replace temporary table {working_table(plan)} "
        f"(_position bigint, _part integer, _file varchar, _record_id varchar{columns})"
    )
    create_shown_table(db, plan)


def _cell(index: int, missing: tuple[str, ...]) -> str:
    trimmed = f"regexp_replace(regexp_replace(c{index}, '{_PADDING}', '', 'g'), '^=\"(.*)\"$', '\\1')"
    markers = ", ".join(map(literal, ("", *missing)))
    return (
        f"case when c{index} in ({markers}) then null when is_bare then c{index} "
        f"when {trimmed} not in ({markers}) then {trimmed} end"
    )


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
    return f"concat('{{', if(is_bare, concat_ws(', ', {', '.join(bare)}), concat_ws(', ', {', '.join(pairs)})), '}}')"


def _with_bareness(width: int) -> str:
    """Most rows are ASCII without padding or quotes. One match tells, and spares trimming and escaping each cell."""
    cells = ", ".join(f"c{index}" for index in range(width))
    return rf"""not regexp_matches(concat_ws('|', '', {cells}, ''), '[^ -~]|["\\]| \||\| ') as is_bare"""


def _parse(db: Connection, plan: TablePlan, sheet: Sheet, folder: Path) -> None:
    if sheet.load_shown:
        if not sheet.load_shown(db, "cells"):
            (folder / NO_FORMATS_FILE).touch()
        db.execute(f"copy cells_shown to {literal(str(folder / SHOWN_FILE))}; drop table cells_shown")
    else:
        sheet.load(db, "cells")
    labels = {index: name or f"column {index + 1}" for index, name in enumerate(sheet.header)}
    keys = dict(sorted(((index, name_key(name)) for index, name in labels.items()), key=lambda pair: pair[1]))
    body, content = _as_json(labels, "nullif(c{}, '')"), _as_json(keys, "nullif(trim(c{}), '')")
    # A record's content is its table and its cells, whatever their order and padding.
    record = f", coalesce(text, {body}) as body, md5({literal(plan.name)} || coalesce(text, {content})) as content_key"
    db.execute(
        f"copy (select * exclude (text){'' if plan.table.lookup else record} "
        f"from (select rowid as number, *, {_with_bareness(len(labels))} from cells)) "
        f"to {literal(str(folder / 'rows.parquet'))} (dictionary_size_limit 2048); drop table cells"
    )


def parse_part(db: Connection, plan: TablePlan, part: Part, sheet: Sheet, store: FileStore) -> Path:
    return parse_pile(db, plan, Pile(0, [part], sheet), store)


def parse_pile(db: Connection, plan: TablePlan, pile: Pile, store: FileStore) -> Path:
    files, parse = [part.file for part in pile.parts], partial(_parse, db, plan, pile.sheet)
    return store.joint_entry(files, parse, pile.parts[0].sheet, plan.name) / "rows.parquet"


def parse_stray_part(db: Connection, part: Part, sheet: Sheet, store: FileStore) -> Path:
    """The cells of a part that belongs to no table, so that they can be counted."""

    def parse(folder: Path) -> None:
        sheet.load(db, "cells")
        db.execute(
            f"copy (select *, {_with_bareness(len(sheet.header))} from cells) "
            f"to {literal(str(folder / 'rows.parquet'))}; drop table cells"
        )

    return store.entry(part.file, parse, part.sheet) / "rows.parquet"


def load_part(
    db: Connection, source: str, plan: TablePlan, profile: Profile, number: int, part: Part, sheet: Sheet, rows: Path
) -> int:
    """Add a part's parsed rows. `number` tells them from those of other parts. Gives the rows that a lookup lost."""
    return load_pile(db, source, plan, profile, Pile(number, [part], sheet), rows)


def _of_part(texts: list[str]) -> str:
    """SQL for the one of some texts that belongs to a row's part."""
    return f"[{', '.join(map(literal, texts))}][part::integer + 1]" if texts[1:] else literal(texts[0])


def load_pile(db: Connection, source: str, plan: TablePlan, profile: Profile, pile: Pile, rows: Path) -> int:
    part, sheet = pile.parts[0], pile.sheet
    start = scalar(db, "select coalesce(max(position), 0) + 1 from raw.records where source = ?", [source])
    if plan.table.lookup:
        # Its rows are no records, and need positions only among themselves.
        start = scalar(db, f"select coalesce(max(_position), 0) + 1 from {working_table(plan)}")
        db.execute(f"delete from {shown_table(plan)} where position >= ?", [start])
    if sheet.load_shown:
        load_shown(db, source, plan, profile, find_columns(plan, part, sheet), rows.parent, start)
    if (rows.parent / NO_FORMATS_FILE).exists():
        db.execute("insert into raw.notes values (?, 'CELL_FORMATS_NOT_READ', ?, '')", [source, part.label])
    incoming = (
        f"select *, number + {start} as position, {literal(plan.name)} as kind, "
        f"{_of_part([each.file.name for each in pile.parts])} as file "
        f"from read_parquet({literal(as_pattern(rows))}, hive_partitioning = false)"
    )
    if plan.table.lookup:
        db.execute(f"create or replace temporary view identified as select *, null as record_id from ({incoming})")
    else:
        store_records(db, source, "tables", incoming, "", plan.name)
        for index, kind in identifier_columns(plan, sheet.header).items():
            db.execute(
                f"insert into raw.identifiers select ?, record_id, ?, {_cell(index, profile.missing)} as value "
                "from identified where fault is null and value is not null",
                [source, kind],
            )
    cells = "".join(
        f", {_cell(index, profile.missing)} as {quote(name)}" for name, index in find_columns(plan, part, sheet).items()
    )
    db.execute(
        f"insert into {working_table(plan)} by name "
        f"select position as _position, {pile.first} + {'part::integer' if pile.parts[1:] else 0} as _part, "
        f"{_of_part([each.own_name for each in pile.parts])} as _file, record_id as _record_id{cells} "
        "from (from identified where fault is null)"
    )
    respell_ids(db, source, plan, working_table(plan))
    return int(scalar(db, "select count(fault) from identified")) if plan.table.lookup else 0
