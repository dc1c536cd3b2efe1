"""A trace as text for the terminal."""

import textwrap
from collections.abc import Iterator

from rwd2cdisc.audit.run_files import Entry
from rwd2cdisc.terminal import printable

_WIDTH = 110


def _prose(text: str, indent: int) -> str:
    return textwrap.fill(text, _WIDTH, initial_indent=" " * indent, subsequent_indent=" " * indent)


def _quoted(value: object) -> str:
    return "(empty)" if value is None else f'"{value}"' if isinstance(value, str) else str(value).removesuffix(".0")


def _row_name(entry: Entry) -> str:
    return " ".join(str(entry[key]) for key in ("dataset", "usubjid", "seq") if entry.get(key) is not None)


def _statement(entry: Entry, indent: int) -> str:
    parts = (f"{entry['rule']}: {entry['rationale']}", f"Impact: {entry['impact']}")
    return "\n".join(_prose(part, indent) for part in parts)


def _change(change: Entry, with_row: bool) -> Iterator[str]:
    old, new = _quoted(change["old_value"]), _quoted(change["new_value"])
    if change["action"] == "deletion":
        yield f"    deletion of {old if change['old_value'] else 'the record'}"
    elif not change["variable"]:
        yield f"    {change['action']} of {new}" + (f" to {_row_name(change)}" if with_row else "")
    else:
        place = f"{_row_name(change)} " if with_row and change["dataset"] else ""
        yield f"    {change['action']} of {place}{change['variable']}: {old} -> {new}"
    yield _statement(change, 6)
    if detail := ": ".join(filter(None, (change["mapping_origin"], change["mapping_rationale"]))):
        yield _prose(f"From {detail}" if change["mapping_origin"] else detail, 6)


def _changes(changes: list[Entry], with_row: bool) -> Iterator[str]:
    unchanged = "No source value was changed. `trace --variable NAME` shows how a derived value was made."
    yield "\n  Changes" if changes else f"\n  {'No value was changed.' if with_row else unchanged}"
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


def _source_fields(step: Entry, indent: int) -> Iterator[str]:
    use = "" if step["use"] == "primary" else f" ({step['use']})"
    yield f"{' ' * indent}Record {step['record_id']}{use}, {step['source']}: {step['file']}, {step['locator']}"
    yield from (f'{" " * indent}  {each["path"]} = "{each["value"][:200]}"' for each in step["fields"])
    for each in step.get("corrections", ()):
        said = 'CORRECTED: {field} "{old_value}" -> "{new_value}". {place}: {who}, {when}, {reason}'
        yield _prose(said.format(**each), indent + 2)


def _chain(step: Entry, indent: int) -> Iterator[str]:
    margin = " " * indent
    if step["kind"] == "record":
        yield from _source_fields(step, indent)
    elif step["kind"] == "setting":
        yield f"{margin}study.yaml, {step['key']}: {step['value']}"
    elif step["kind"] == "fixed":
        yield margin + step["reason"]
    else:
        row, value = f" of row {step['seq']}" if step["seq"] else "", _quoted(step["value"])
        yield f"{margin}{step['dataset']}.{step['variable']}{row} = {value}{' (see above)' * step['is_repeated']}"
        if step["method"] and not step["is_repeated"] and (indent == 2 or len(step["method"]) < _WIDTH):
            yield _prose(f"({step['method']})", indent + 2)
        for each in reversed(step["changes"]):
            detail = ", ".join(filter(None, (each["mapping_origin"], each["mapping_rationale"]))) or each["rationale"]
            change = f"{each['rule']}: {_quoted(each['old_value'])} -> {_quoted(each['new_value'])}. {detail}"
            yield _prose(change, indent + 2)
        for each in step["inputs"]:
            yield from _chain(each, indent + 2)


def describe_chains(found: Entry) -> str:
    chains = ["\n".join([_row_name(found | row), *_chain(row, 2)]) for row in found["rows"]]
    note = "This run is of an earlier release, which kept the inputs of copied and collected variables only."
    return printable("\n\n".join(chains + [note] * (not found["is_whole"])))


def _person(found: Entry) -> Iterator[str]:
    standing = f"the subject {found['usubjid']}" if found["usubjid"] else "no subject"
    yield f"Person {found['person_id']} of {found['source']} is {standing}."
    yield from (f"  Linked to person {each['person_id']} of {each['source']}." for each in found["linked"])
    if found["criterion"]:
        verb = "lack" if found["category"] == "INCLUSION" else "have"
        yield _prose(f"Left out by {found['rule']}, with those who {verb}: {found['criterion']}", 2)
    elif found["rule"]:
        yield _statement(found, 2)
    if found["reasons"]:
        yield "\n  The records that decided"
        yield from (line for step in found["reasons"] for line in _source_fields(step, 4))
    yield f"\n  Records ({len(found['records']):,})"
    for each in found["records"]:
        rows = ", ".join(_row_name(row | {"usubjid": None}) for row in each["rows"])
        fate = " ".join(filter(None, (each["fate"], each["rule"], rows and f"as {rows}")))
        yield f"    {each['record_id']}  {each['source']}: {each['file']}, {each['locator']}: {fate}"


def describe_person(found: Entry) -> str:
    return printable("\n".join(_person(found)))


def describe_rows(found: Entry) -> str:
    return printable("\n".join(_rows(found)))


def describe_record(found: Entry) -> str:
    return printable("\n".join(_record_with_rows(found)))
