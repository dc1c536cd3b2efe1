"""Stops a run whose corrections or verdicts no longer fit its records."""

from rwd2cdisc.database import Connection, Row, fetch
from rwd2cdisc.errors import InputError

_SHOWN = 20
_GONE = (
    "no source has the record {record_id} any more. A record that is delivered with any change has a new id. "
    "Find its successor and give that id, or remove the line."
)
_FAULTS = {
    "gone": _GONE,
    "no facts": "the record {record_id} states no fact of its own. Correct the record whose row shows the value.",
    "no field": "no fact of the record {record_id} is of a kind that this line fits. Correct its field or its fact.",
    "other value": "{what} of the record {record_id} is {held}, and not {old}. "
    "Correct old_value, or remove the line if the record is right now.",
    "ambiguous": "it fits several facts of the record {record_id}: {found}. "
    "Add a column fact, with the code, the text or the entity of the one that you mean.",
    "repeated": "{found} corrects the same. Keep one line, whose old_value is the value as it was received.",
}
_CORRECTIONS = """
select distinct number, place, record_id, field, old_value, fault, found from staging.stg_corrections
where fault is not null
qualify row_number() over (partition by number order by column_name = 'text', part) = 1
order by number
"""
# A refuted event that comes again under a new id would count, and a confirmed one would not.
_VERDICTS = """
select place, record_id from settings.event_verdicts inner join settings.outcomes using (number)
anti join (select record_id from raw.records semi join settings.event_verdicts using (record_id)) using (record_id)
where counts != 'all'
order by number, length(place), place
"""


def _fault(row: Row) -> str:
    held, old = (f'"{row[name]}"' if row[name] else "empty" for name in ("found", "old_value"))
    what = f"the {row['field']}" if row["field"] else "what stands in the facts"
    return f"{row['place']}: " + _FAULTS[row["fault"]].format(**row, what=what, held=held, old=old)


def check_entries(db: Connection) -> None:
    lines = [_fault(row) for row in fetch(db, _CORRECTIONS)]
    lines += [f"{row['place']}: {_GONE.format(**row)}" for row in fetch(db, _VERDICTS)]
    if lines:
        more = [f"and {len(lines) - _SHOWN:,} more"] if len(lines) > _SHOWN else []
        title = (
            "A correction or verdict cannot be applied"
            if len(lines) == 1
            else f"{len(lines):,} lines cannot be applied"
        )
        raise InputError("\n  ".join([f"{title}, so nothing was published:", *lines[:_SHOWN], *more]))
