"""A trial's rows as they are submitted: a table for each dataset, and the view raw.trial_rows over all of them."""

from rwd2cdisc.database import Connection, insert, literal, quote, scalar
from rwd2cdisc.datasets.metadata import datasets_in
from rwd2cdisc.datasets.standard import standard_variables
from rwd2cdisc.datasets.trial_tables import MARKS, locked_name, locked_tables
from rwd2cdisc.errors import InputError
from rwd2cdisc.sources.sdtm.delivery import Received, cell
from rwd2cdisc.text import fold

_OF_THE_STUDY = ("STUDYID", "DOMAIN", "USUBJID")
_OF_THE_ARM = ("ARMCD", "ARM", "ACTARMCD", "ACTARM", "ARMNRS", "ACTARMUD")
_OF_THE_AUDIT_TRAIL = ("SEQ", "PART", "LINKS", "REMARKS", "STAGED", "SHIFTS", "CHANGES", "SOURCE", "DATASET")


def is_taken(dataset: str, name: str) -> bool:
    """Whether the study needs the name for something of its own."""
    return name in _OF_THE_AUDIT_TRAIL or name in (dataset + each for each in MARKS)


def as_qualifiers(received: Received) -> list[str]:
    """Its variables that SDTM does not have, or that the study's dataset has among its supplemental qualifiers."""
    name, ours = received.name, datasets_in("sdtm").get(received.name)
    allowed = dict.fromkeys(
        [*standard_variables(name), *(it for it in received.columns if it.startswith("COVAL"))], True
    )
    allowed |= {each.name: not each.supplemental for each in ours.variables} if ours else {}
    has_key = name == "DM" or f"{name}SEQ" in received.columns
    return [each for each in received.columns if is_taken(name, each) or not allowed.get(each, not has_key)]


def _type(db: Connection, received: Received, name: str) -> str:
    """That of the study's own variable or the standard's, where there is one."""
    ours, column = datasets_in("sdtm").get(received.name), cell(name)
    stated = ours.variable(name).type if ours and ours.has(name) else None
    standard = standard_variables(received.name).get(name)
    if stated == "varchar" or (not stated and (standard.is_text if standard else not received.columns[name].is_number)):
        return "varchar"
    wrong = f"from {received.table} where {column} is not null and isfinite(try_cast({column} as double)) is not true"
    if found := db.execute(f"select file, locator, {column} {wrong} order by position limit 1").fetchone():
        raise InputError(f'{found[0]}, {found[1]}: {name} must be a number, and is "{found[2]}". Export it as SDTM.')
    is_whole = (
        f"select bool_and({column}::double = try_cast({column}::double as integer) is true) from {received.table}"
    )
    return (
        "double" if stated == "double" or scalar(db, f"{is_whole} where {column} is not null") is False else "integer"
    )


def _list_tables(db: Connection) -> None:
    selects = ["select null::varchar as dataset, null::varchar as record_id where false"]
    for table in locked_tables(db):
        if ours := datasets_in("sdtm").get(table.dataset):
            named = (f'{quote(it)} as "{table.dataset.lower()}.{it}"' for it in table.columns if ours.has(it.upper()))
            selects.append(
                f"select {literal(table.dataset)} as dataset, record_id, {', '.join(named)} from {table.relation}"
            )
    db.execute(f"create or replace view raw.trial_rows as {' union all by name '.join(selects)}")


def lock_rows(db: Connection, source: str, received: Received) -> None:
    """Without the variables that the study fills, and those that become qualifiers."""
    left_out = (*_OF_THE_STUDY, *as_qualifiers(received), *(_OF_THE_ARM if received.name == "DM" else ()))
    columns = ["source", "record_id"]
    for name in (each for each in received.columns if each not in left_out):
        kind = _type(db, received, name)
        columns.append(f"{cell(name)}{'' if kind == 'varchar' else f'::double::{kind}'} as {quote(name.lower())}")
    db.execute(
        f"create table {locked_name(source, received.name)} as select {', '.join(columns)} from {received.table} "
        "where fault is null"
    )
    of_dataset = {"source": source, "dataset": received.name, "dataset_label": fold(received.label)[:40].strip()}
    rows = (
        of_dataset | {"variable": each.name, "label": fold(each.label)[:40].strip() or each.name, "place": place}
        for place, each in enumerate(received.columns.values())
        if each.name not in as_qualifiers(received)
    )
    insert(db, "raw.trial_variables", rows)
    _list_tables(db)


def drop_locked_tables(db: Connection, source: str) -> None:
    if tables := [each for each in locked_tables(db) if each.source == source]:
        db.execute("; ".join(f"drop table {each.relation}" for each in tables))
        _list_tables(db)
