"""What `rwd2cdisc check` prints."""

import json
import os
import re
import textwrap
from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import groupby
from pathlib import Path

from rwd2cdisc.checking.check import Checked
from rwd2cdisc.checking.preview import Shown
from rwd2cdisc.terminal import printable

_WIDTH, _LONGEST_VALUE, _LONGEST_RECORD, _MOST_NAMED = 116, 70, 500, 20
_READ_FOR = {"cohort": "COVERAGE_NOT_USED", "notes": "NOTE_NOT_READ"}
_BREAK = "\ue000"
"""Keeps the words of one value on one line."""


def _cut(value: object, length: int = _LONGEST_VALUE) -> str:
    text = " ".join((f"{value:.15g}" if isinstance(value, float) else str(value)).split())
    return text if len(text) <= length else text[: length - 3] + "..."


def _wrapped(label: str, text: str) -> str:
    start = f"    {label:<7}"
    lines = textwrap.wrap(text, _WIDTH, initial_indent=start, subsequent_indent=" " * 11, break_on_hyphens=False)
    return "\n".join(lines).replace(_BREAK, " ")


def _pairs(values: dict[str, object]) -> str:
    return "  ".join(f"{name}={_cut(value)}".replace(" ", _BREAK) for name, value in values.items())


def _record(body: str) -> str:
    with suppress(ValueError):
        cells = json.loads(body)
        if isinstance(cells, dict) and all(isinstance(each, str) for each in cells.values()):
            return _pairs(cells)
    return _cut(body, _LONGEST_RECORD)


def _named(names: list[str]) -> str:
    return ", ".join(names[:_MOST_NAMED]) + (f" and {len(names) - _MOST_NAMED} more" if names[_MOST_NAMED:] else "")


def _outcome(shown: Shown, is_cut: bool, leaves_out: list[str]) -> Iterator[str]:
    yield f"  {shown.record['file']}, {shown.record['locator']}"
    yield _wrapped("source", _record(shown.record["body"] or ""))
    if shown.record["format"] == "sdtm":
        yield _wrapped(">", "submitted as it is, if its subject is in the cohort")
        return
    for dataset, values in shown.rows:
        yield _wrapped(f"> {dataset}", _pairs(values))
        if re.fullmatch(r"X[\dA-Z]{7}", str(values.get(f"{dataset}TESTCD"))):
            yield _wrapped("note", "No mapping knows this test yet. After a run, `rwd2cdisc mappings` suggests one.")
    for each in shown.verdicts:
        if key := next((key for key in leaves_out if _READ_FOR.get(key) == each["rule"]), None):
            yield _wrapped(">", f"read for the study's {key}")
            continue
        beyond = " The row that it refers to may lie beyond the sample." * (is_cut and each["fate"] == "quarantined")
        yield _wrapped(">", f"{each['fate']} ({each['rule']}): {each['rationale']}{beyond}")
    yield from (_wrapped("doubt", f"{each['rule']}: {each['rationale']}") for each in shown.doubts)
    if not shown.rows and not shown.verdicts:
        yield _wrapped(">", "no row of its own")


def _tables(found: Checked) -> Iterator[str]:
    for (source, kind), records in groupby(found.shown, lambda each: (each.record["source"], each.record["kind"])):
        yield f"\n{source}: {kind or 'unreadable records'}"
        yield from (line for each in records for line in _outcome(each, source in found.cut_sources, found.leaves_out))
        if unread := found.unread.get((source, kind)):
            yield textwrap.fill(f"Not read: {_named(unread)}", _WIDTH, initial_indent="  ", subsequent_indent="    ")
    yield from (f"\n{source}: nothing reads {_named(files)}" for source, files in found.files_left.items())
    if found.cut_sources:
        yield f"\nOnly a sample of {_named(found.cut_sources)} was read. A run may meet other values further on."
    if found.leaves_out and found.shown:
        yield f"\nThe rows above are shown without the study's {_named(found.leaves_out)}."


def _listed(title: str, items: Iterable[str]) -> Iterator[str]:
    if lines := [each.replace(f"{Path.cwd()}{os.sep}", "").replace("\n", "\n    ") for each in items]:
        yield f"\n{title} ({len(lines)})"
        yield from (f"  {each}" for each in lines)


def describe(found: Checked) -> str:
    """All but the mistakes."""
    guesses = (
        f"{each.path}, line {each.line}" + f": {_cut(each.setting, 100)}" * bool(each.setting)
        + f"\nWhy: {each.evidence.rstrip('.')}." * bool(each.evidence)
        for each in found.guesses
    )  # fmt: skip
    lines = [*_tables(found), *_listed("Open guesses", guesses), *_listed("Warnings", found.warnings)]
    return printable("\n".join(lines).lstrip("\n"))


def describe_mistakes(found: Checked) -> str:
    return printable("\n".join(_listed("Mistakes that would stop a run", found.mistakes)))
