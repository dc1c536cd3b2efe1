"""A trace as text for the terminal."""

import re
import textwrap
from collections.abc import Iterator

from rwd2cdisc.audit.trace import Entry

_WIDTH = 110
# Source text must not be able to move the cursor or recolour the auditor's terminal.
_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")


def _text(lines: Iterator[str]) -> str:
    return _CONTROL.sub(lambda found: f"\\x{ord(found[0]):02x}", "\n".join(lines).replace("\r\n", "\n"))


def _prose(text: str, indent: int) -> str:
    return textwrap.fill(text, _WIDTH, initial_indent=" " * indent, subsequent_indent=" " * indent)


def _row_name(entry: Entry) -> str:
    return " ".join(str(entry[key]) for key in ("dataset", "usubjid", "seq") if entry.get(key) is not None)


def _statement(entry: Entry, indent: int) -> str:
    parts = (f"{entry['rule']}: {entry['rationale']}", f"Impact: {entry['impact']}")
    return "\n".join(_prose(part, indent) for part in parts)


def _change(change: Entry, with_row: bool) -> Iterator[str]:
    old, new = (
        f'"{value}"' if value is not None else "(empty)" for value in (change["old_value"], change["new_value"])
    )
    if change["action"] == "deletion":
        yield f"    deletion of {old if change['old_value'] else 'the record'}"
    else:
        place = f"{_row_name(change)} " if with_row else ""
        yield f"    {change['action']} of {place}{change['variable']}: {old} -> {new}"
    yield _statement(change, 6)
    if detail := ": ".join(filter(None, (change["mapping_origin"], change["mapping_rationale"]))):
        yield _prose(f"From {detail}" if change["mapping_origin"] else detail, 6)


def _changes(changes: list[Entry], with_row: bool) -> Iterator[str]:
    yield "\n  Changes" if changes else "\n  No value was changed."
    for change in changes:
        yield from _change(change, with_row)


def _record(record: Entry) -> Iterator[str]:
    role = ", supporting" if record.get("role") == "supporting" else ""
    yield f"  Record {record['record_id']} ({record['fate']}{role})"
    yield f"    {record['source']}: {record['file']}, {record['locator']}"
    if record["rule"]:
        yield _statement(record, 4)
    yield "    As received:"
    yield textwrap.indent(record["as_received"], " " * 6)
    for each in record["mentions"]:
        span = f"characters {each['span_start']}-{each['span_end']}"
        yield f'    Mentions {each["concept_set"]} at {span}, as "{each["words"]}": {each["rule"] or "taken"}'


def _rows(found: Entry) -> Iterator[str]:
    for number, row in enumerate(found["rows"]):
        yield ("\n" if number else "") + _row_name(found | row)
        yield from (f"  {name:<9}{value}" for name, value in row["values"].items())
        if row["derived_from"]:
            yield f"\n  Derived from {_row_name(found | row['derived_from'])}"
        for record in row["records"]:
            yield ""
            yield from _record(record)
        yield from _changes(row["changes"], with_row=False)
        if row["remarks"]:
            yield "\n  Remarks"
            yield from (_statement(remark, 4) for remark in row["remarks"])


def _record_with_rows(found: Entry) -> Iterator[str]:
    yield from _record(found)
    yield "\n  Rows" if found["rows"] else "\n  No row draws on it."
    yield from (f"    {_row_name(row)} ({row['role']})" for row in found["rows"])
    yield from _changes(found["changes"], with_row=True)


def describe_rows(found: Entry) -> str:
    return _text(_rows(found))


def describe_record(found: Entry) -> str:
    return _text(_record_with_rows(found))
