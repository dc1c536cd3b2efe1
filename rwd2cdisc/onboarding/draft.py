"""A first profile for tables that no built-in one knows, guessed from their names and their values."""

import json
import re
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from textwrap import wrap
from typing import Any

from rwd2cdisc.errors import InputError
from rwd2cdisc.files.intake import Part
from rwd2cdisc.onboarding import meaning
from rwd2cdisc.onboarding.guessing import Guess
from rwd2cdisc.onboarding.reading import Doubted, doubted, plain
from rwd2cdisc.onboarding.relations import Reference, Relations, demographics, find_relations, own_key, strength
from rwd2cdisc.onboarding.sampling import Column, Sampled, sample_tables
from rwd2cdisc.sources.records import is_documentation
from rwd2cdisc.terminal import printable

GUESS = "  # guess"
_INTRODUCTION = """\
# `rwd2cdisc check` shows the rows that this profile gives, and `rwd2cdisc manual profiles` describes its language.
# A line whose name and values leave room for doubt is marked as a guess. Correct it if need be, then remove the mark.
# guess: this whole file is a draft. Remove this line once you have read some rows of each table beside their result
"""
_MOST_NAMED = 12
_COMMENT: dict[str, Any] = {"initial_indent": "    # ", "subsequent_indent": "    #   ", "break_on_hyphens": False}
_FIRST = ("persons", "encounters")


def quoted(text: str) -> str:
    """Any text as a YAML scalar."""
    is_plain = re.fullmatch(r"[^\W\d][\w./-]*", text) and text.lower() != "null"
    return text if is_plain else json.dumps(text, ensure_ascii=not text.isprintable())


def _flow(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{quoted(key)}: {_flow(each)}" for key, each in value.items()) + "}"
    return f"[{', '.join(map(_flow, value))}]" if isinstance(value, list) else quoted(value)


def mark(evidence: str) -> str:
    return f"{GUESS}: {' '.join(printable(evidence).split())}"


def _line(start: str, value: Any) -> str:
    return f"{start}: {_flow(plain(value))}" + (mark(value.evidence) if isinstance(value, Doubted) else "")


def _doubt_of(reference: Reference) -> str | None:
    mine, theirs = reference
    if strength(reference) > 1 and reference.share >= 0.8:
        return None
    return f"{reference.share:.0%} of the values of {mine.header} are in {theirs.table.name}.{theirs.header}"


def _unread(table: Sampled, guess: Guess | None, read: set[Column]) -> Iterator[str]:
    """Those that may change a row's meaning come first, each with the reason."""
    doubts = meaning.doubts(guess, guess.entity) if guess and guess.outputs else {}
    for column, reason in doubts.items():
        yield "  " + mark(f"{column.header} is {'read in part' if column in read else 'not read'}: {reason}")
    if unread := [each.header for each in table.columns if each not in read and each not in doubts]:
        yield from wrap(f"Not read: {', '.join(map(quoted, unread))}", 120, **_COMMENT)


def _finding(table: Sampled, tables: list[Sampled], read: list[Column]) -> Iterator[str]:
    """The lines by which a run finds the table's files."""
    is_shared = any(set(table.files) & set(other.files) for other in tables if other is not table)
    if is_shared or len(table.files) > _MOST_NAMED:
        yield f"    files: {quoted(table.name + '_by_its_columns')}"
        yield f"    known_by: {quoted(' '.join(each.name for each in table.columns))}"
    elif table.files != [table.name]:
        yield f"    files: {_flow(table.files)}"
    yield f"    required: {_flow([each.name for each in read[:3]])}"


def _table_lines(table: Sampled, guess: Guess | None, tables: list[Sampled], read: set[Column]) -> Iterator[str]:
    yield f"  {quoted(table.name)}:"
    yield from _unread(table, guess, read)
    yield from _finding(table, tables, [each for each in table.columns if each in read])
    if twins := {each.name: each.header for each in table.columns if each.own_name and each in read}:
        yield _line("    columns", twins)
    if not guess:
        yield "    lookup: true"
        return
    yield from ["    join:"] if guess.joins else []
    for alias, (mine, theirs) in guess.joins.items():
        join = {"table": theirs.table.name, "on": {mine.name: theirs.name}}
        yield _line(f"      {quoted(alias)}", doubted(join, _doubt_of(Reference(mine, theirs))))
    yield from ["    derive:"] if guess.derived else []
    yield from (_line(f"      {quoted(name)}", sql) for name, sql in guess.derived.items())
    yield from ["    exclude:"] if guess.exclusions else []
    yield from (f"      - {_flow(each)}" for each in guess.exclusions)
    yield from ["    gives:"] if guess.outputs else []
    for output in guess.outputs:
        yield _line("      - to", output["to"])
        yield from (_line(f"        {key}", each) for key, each in output.items() if key not in ("to", "fields"))
        yield "        fields:"
        yield from (_line(f"          {name}", each) for name, each in output["fields"].items())


def _conventions(read: set[Column]) -> Iterator[str]:
    orders: Counter[str] = Counter()
    for value in (value for column in read if column.is_date for value in column.values):
        if found := re.match(r"(\d\d?)[-/.](\d\d?)[-/.](\d{4}|\d\d)\b", value):
            orders.update(order for order, part in (("dmy", found[1]), ("mdy", found[2])) if 12 < int(part) <= 31)
    if len(orders) == 1:
        yield f"date_order: {next(iter(orders))}  # some dates can be read in no other way"
    # NA may be sodium, and so is empty only if no column of wordings has it beside a value.
    markers = {it for each in read if each.is_date or each.holds("number") for it in each.markers}
    markers -= {
        "NA" for each in read if "NA" in each.markers and each.table.named("value") and not each.is_date
        and each.holds("wording") and re.search("test|code|name|analyte|item", each.key)
    }  # fmt: skip
    if markers:
        empty = _flow(["NULL", r"\N", *sorted(markers)])
        yield f"missing: {empty}  # columns of numbers or dates have these"


def _guesses(tables: list[Sampled], relations: Relations) -> dict[Sampled, Guess]:
    """Each table after those that it may join."""
    if relations.key:
        direct = [table for table, way in relations.person.items() if isinstance(way, Column)]
        direct.sort(key=lambda it: (it.suggests not in _FIRST, own_key(it) is None))
        owned = direct + [each for each in relations.person if each not in direct]
    else:
        # Without ids, a row is a person if it has a sex or an age, and else a file of readings is one.
        listing = [each for each in tables if demographics(each)]
        owned = listing[:1] or [
            each for each in tables if any(it.is_date for it in each.columns) and each.named("value")
        ]
    guesses: dict[Sampled, Guess] = {}
    for table in owned:
        guesses[table] = guess = Guess(table, relations, guesses, len(owned) == 1)
        guess.guess()
    return guesses


def draft_profile(parts: list[Part], place: Path, setting: str) -> str:
    tables = sample_tables((each for each in parts if not is_documentation(each.file)), setting)
    guesses = _guesses(tables, find_relations(tables))
    useful = [
        each
        for each in guesses.values()
        if any(it["to"] != "persons" or "role" not in it or len(it["fields"]) > 1 for it in each.outputs)
    ]
    for table in (each for each in tables if not useful and len(each.header) == 1 and each.header[0].count(",") > 1):
        raise InputError(
            f"{table.parts[0][0]}: each line is quoted as one cell, as when a spreadsheet opens CSV with another "
            "delimiter and saves it again. Use the file as it was exported."
        )
    if not useful:
        raise InputError(
            f"{place}: no table has a column that looks like a person's id beside clinical data. "
            "Name such a column person_id, or write a profile as `rwd2cdisc manual profiles` shows."
        )
    kept = {each.table for each in useful} | {next(iter(guesses))}
    while joined := {it.theirs.table for each in kept & guesses.keys() for it in guesses[each].joins.values()} - kept:
        kept |= joined
    read = {column for table in kept & guesses.keys() for column in guesses[table].read}
    lines = [*_conventions(read), "tables:"]
    for table in tables:
        if table in kept:
            lines += _table_lines(table, guesses.get(table), tables, read)
        else:
            lines.append(f"  # No guess for {quoted(table.name)}, with {', '.join(map(quoted, table.header[:30]))}")
    return _INTRODUCTION + "\n".join(lines) + "\n"
