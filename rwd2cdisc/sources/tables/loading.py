"""A table's files into raw.records, and into one working table with the profile's column names."""

import json
from difflib import get_close_matches

from rwd2cdisc.database import Connection, literal, quote, read_sql
from rwd2cdisc.errors import InputError, suggestion
from rwd2cdisc.sources.tables.identifying import identifier_columns
from rwd2cdisc.sources.tables.intake import Part
from rwd2cdisc.sources.tables.plan import TablePlan
from rwd2cdisc.sources.tables.profile import Profile
from rwd2cdisc.sources.tables.sheet import Sheet, name_key

# White space of any width, and the ="007" with which exporters keep zeros from Excel.
_PADDING = r"""^[\s\x{A0}\x{3000}\x{FEFF}\x00]+|[\s\x{A0}\x{3000}\x00]+$"""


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


def _cell(index: int, missing: tuple[str, ...]) -> str:
    trimmed = f"regexp_replace(regexp_replace(c{index}, '{_PADDING}', '', 'g'), '^=\"(.*)\"$', '\\1')"
    for marker in ("", *missing):
        trimmed = f"nullif({trimmed}, {literal(marker)})"
    return trimmed


def _as_json(labels: dict[int, str], cell: str) -> str:
    pairs = (
        f"{literal(json.dumps(label, ensure_ascii=False) + ': ')} || to_json({cell.format(index)})"
        for index, label in labels.items()
    )
    return f"'{{' || concat_ws(', ', {', '.join(pairs)}) || '}}'"


def load_part(
    db: Connection, source: str, plan: TablePlan, profile: Profile, number: int, part: Part, sheet: Sheet
) -> int:
    """Add a part's rows. `number` tells its rows from those of other parts. Gives the rows that a lookup lost."""
    sheet.load(db, "incoming")
    start = db.execute("select coalesce(max(position), 0) + 1 from raw.records where source = ?", [source]).fetchall()[
        0
    ][0]
    if not plan.table.lookup:
        labels = {index: name or f"column {index + 1}" for index, name in enumerate(sheet.header)}
        keys = dict(sorted(((index, name_key(name)) for index, name in labels.items()), key=lambda pair: pair[1]))
        db.execute(
            read_sql(__file__, "store").format(
                body=_as_json(labels, "nullif(c{}, '')"), content=_as_json(keys, "nullif(trim(c{}), '')")
            ),
            {"source": source, "kind": plan.name, "file": part.file.name, "start": start},
        )
        for index, kind in identifier_columns(plan, sheet.header).items():
            db.execute(
                "insert into raw.identifiers "
                f"select source, record_id, $kind, {_cell(index, profile.missing)} as value "
                "from incoming inner join (select source, record_id, position from raw.records where source = $source) "
                "on position = incoming.rowid + $start where fault is null and value is not null",
                {"source": source, "start": start, "kind": kind},
            )
    cells = "".join(
        f", {_cell(index, profile.missing)} as {quote(name)}" for name, index in find_columns(plan, part, sheet).items()
    )
    db.execute(
        f"insert into {working_table(plan)} by name "
        f"select incoming.rowid + $start as _position, $part as _part, $file as _file, record_id as _record_id{cells} "
        "from incoming left join "
        "(select record_id, position from raw.records where source = $source and position >= $start) "
        "on position = incoming.rowid + $start where fault is null",
        {"source": source, "start": start, "part": number, "file": part.own_name},
    )
    lost = db.execute("select count(fault) from incoming").fetchall()[0][0] if plan.table.lookup else 0
    db.execute("drop table incoming")
    return int(lost)
