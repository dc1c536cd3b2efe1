"""A table's files into raw.records, and into one working table with the profile's column names."""

from difflib import get_close_matches
from pathlib import Path

import pyarrow.parquet as pq

from rwd2cdisc.database import Connection, literal, quote, scalar
from rwd2cdisc.errors import InputError, suggestion
from rwd2cdisc.files.intake import Part
from rwd2cdisc.files.sheet import Sheet, letters_of, name_key
from rwd2cdisc.moved import names_that_left
from rwd2cdisc.sources.record_files import RecordFile, keep_records
from rwd2cdisc.sources.records import store_records
from rwd2cdisc.sources.tables.identifying import identifier_columns
from rwd2cdisc.sources.tables.parsing import body_of, parsed_rows
from rwd2cdisc.sources.tables.piles import Pile
from rwd2cdisc.sources.tables.plan import REWRITTEN_ROLES, TablePlan
from rwd2cdisc.sources.tables.showing import NO_FORMATS_FILE, create_shown_table, load_shown, respell_ids, shown_table
from rwd2cdisc.study.profile import Profile

# White space of any width, and the ="007" with which exporters keep zeros from Excel.
_PADDING = r"""^[\s\x{A0}\x{3000}\x{FEFF}\x00]+|[\s\x{A0}\x{3000}\x00]+$"""


def working_table(plan: TablePlan) -> str:
    return quote(f"table {plan.name}")


def _told_apart(plan: TablePlan, column: str, part: Part, alike: dict[int, str]) -> int:
    """Of headers that differ only in case or sign, the one that the table's `columns` spells exactly."""
    exact = [index for index, header in alike.items() if header in plan.table.columns.get(column, ())]
    if len(exact) == 1:
        return exact[0]
    first, second, *_ = dict.fromkeys((*alike.values(), ""))
    if not second or exact:
        raise InputError(f'{part} has two columns named "{first}". Rename or remove one.')
    raise InputError(
        f'{part} has the columns "{first}" and "{second}", and {plan.columns[column]} could mean either. '
        "Rename one of them. Or, in a profile of your own, write the name exactly as the file does, and for SQL give "
        f'it a name of its own: columns: {{mine: "{first}"}}.'
    )


def find_columns(plan: TablePlan, part: Part, sheet: Sheet, is_exact: bool = True) -> dict[str, int]:
    """Where in the sheet each of the plan's columns is, if it is there. Unless `is_exact`, any of several will do."""
    keys, found = [name_key(name) for name in sheet.header], {}
    # A profile may call the checkbox `illness____4` `illness_4`, where no other column has that name.
    asked = {key for column in plan.columns for key in plan.spellings(column)}
    keys = [
        key if key in asked or letters_of(name) in keys else letters_of(name)
        for key, name in zip(keys, sheet.header, strict=True)
    ]
    for column in plan.columns:
        if key := next((key for key in plan.spellings(column) if key in keys), None):
            found[column] = keys.index(key)
            if is_exact and keys.count(key) > 1:
                alike = {index: sheet.header[index] for index, each in enumerate(keys) if each == key}
                found[column] = _told_apart(plan, column, part, alike)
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
    """A column that no file has is a constant, since storing its nulls would cost nearly as much as storing values."""
    rewritten = [name for name in plan.columns if name in plan.absent and plan.roles.get(name) in REWRITTEN_ROLES]
    columns = "".join(f", {quote(name)} varchar{' as (null)' * (name in plan.absent)}" for name in plan.columns)
    columns += "".join(f", {quote(name + end)} varchar as (null)" for name in rewritten for end in ("__was", "__rule"))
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


def load_part(
    db: Connection, source: str, plan: TablePlan, profile: Profile, number: int, part: Part, sheet: Sheet, rows: Path
) -> int:
    """Add a part's parsed rows. `number` tells them from those of other parts. Gives the rows that a lookup lost."""
    return load_pile(db, source, plan, profile, Pile(number, [part], sheet), rows)


def _of_part(texts: list[str]) -> str:
    """SQL for the one of some texts that belongs to a row's part."""
    return f"[{', '.join(map(literal, texts))}][part::integer + 1]" if texts[1:] else literal(texts[0])


def _identify(db: Connection, source: str, plan: TablePlan, pile: Pile, rows: Path, start: int) -> None:
    """Adds the parsed rows to raw.records, unless they are a lookup's, and leaves them as the view `identified`."""
    parsed, files = pq.read_metadata(rows), [each.file.name for each in pile.parts]
    if "first_id" in parsed.schema.names:
        locator = "locator" if "locator" in parsed.schema.names else "'line ' || (file_row_number + 2)"
        file = RecordFile(source, plan.name, files[0], str(rows), start, parsed.num_rows, locator, body_of(pile.sheet))
        keep_records(db, file)
        return
    incoming = (
        f"select *, file_row_number + {start} as position, {literal(plan.name)} as kind, {_of_part(files)} as file "
        f"from {parsed_rows(rows)}"
    )
    if plan.table.lookup:
        db.execute(f"create or replace temporary view identified as select *, null as record_id from ({incoming})")
    else:
        store_records(db, source, "tables", f"select *, {body_of(pile.sheet)} as body from ({incoming})", "", plan.name)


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
    _identify(db, source, plan, pile, rows, start)
    if not plan.table.lookup:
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


__getattr__ = names_that_left(__name__)
