"""A trace as text for the terminal."""

import textwrap
from collections.abc import Iterator

from rwd2cdisc.audit.run_files import Entry
from rwd2cdisc.terminal import printable

_WIDTH = 110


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


def _history(history: list[Entry], shown: int) -> Iterator[str]:
    yield f"\n  History (the above is run {shown})"
    for before, each in zip([None, *history], history, strict=False):
        rows = ", ".join(map(_row_name, each["rows"]))
        state = " ".join(filter(None, (each["fate"] or "not in the sources", each["rule"], rows and f"as {rows}")))
        yield f"    Run {each['run']}, {each['when']}{': ' + each['reason'] if each['reason'] else ''}"
        yield f"      {state}"
        if before and before["rows"] and each["rows"]:
            for name in sorted({name for name, _ in before["values"].items() ^ each["values"].items()}):
                old, new = (
                    f'"{run["values"][name]}"' if name in run["values"] else "(as received)" for run in (before, each)
                )
                yield f"      {name}: {old} -> {new}"


def _record_with_rows(found: Entry) -> Iterator[str]:
    yield from _record(found)
    yield "\n  Rows" if found["rows"] else "\n  No row draws on it."
    yield from (f"    {_row_name(row)} ({row['role']})" for row in found["rows"])
    yield from _changes(found["changes"], with_row=True)
    yield from _history(found["history"], found["run"])


def describe_rows(found: Entry) -> str:
    return printable("\n".join(_rows(found)))


def describe_record(found: Entry) -> str:
    return printable("\n".join(_record_with_rows(found)))
