"""A comparison for the terminal, and as JSON."""

import json
import textwrap
from collections.abc import Iterator

from rwd2cdisc.audit.diff import Comparison
from rwd2cdisc.audit.diff_overview import Overview
from rwd2cdisc.audit.run_files import Entry
from rwd2cdisc.terminal import printable, tabulate

SHOWN = 50


def _row(row: Entry) -> Iterator[str]:
    old, new = row["old_seq"], row["new_seq"]
    number = f"{new} (was {old})" if old and new and old != new else new or old
    name = " ".join(map(str, filter(None, (row["dataset"], row["usubjid"], number, row["topic"]))))
    yield f"{row['change']:<8}{name}: {row['cause']}"
    if row["change"] == "altered":
        for value in row["values"]:
            before, after = ("(empty)" if value[side] is None else f'"{value[side]}"' for side in ("old", "new"))
            yield f"        {value['variable']}: {before} -> {after}"
    else:
        shown = (each for each in row["values"] if each["variable"] not in ("STUDYID", "DOMAIN", "USUBJID"))
        yield "        " + " ".join(f'{each["variable"]}="{each["old"] or each["new"] or ""}"' for each in shown)


def _section(title: str, rows: list[Entry], columns: str, is_whole: bool) -> Iterator[str]:
    if rows:
        yield f"\n{title}"
        yield textwrap.indent(tabulate(columns.split(), rows if is_whole else rows[:SHOWN]), "  ")
        yield from [f"  and {len(rows) - SHOWN:,} more"] if len(rows) > SHOWN and not is_whole else []


def _overview(overview: Overview, is_whole: bool) -> Iterator[str]:
    sections = {
        "Runs": (overview.runs, "run when who started_by reason"),
        "Settings": (overview.settings, "key old new"),
        "Subjects who entered or left": (overview.subjects, "change usubjid other_run cause"),
        "Events": (overview.events, "change outcome usubjid old_ending old_date new_ending new_date"),
        "Source records that changed without changing a dataset": (
            overview.unseen,
            "source fate rule added deleted altered",
        ),
    }
    for title, (rows, columns) in sections.items():
        yield from _section(title, rows, columns, is_whole)


def describe_comparison(comparison: Comparison, is_whole: bool) -> Iterator[str]:
    yield (
        f"Run {comparison.old.number} to run {comparison.new.number}. Changed: "
        f"{', '.join(comparison.changed) or 'nothing'}."
    )
    yield from _overview(Overview(comparison), is_whole)
    if not (summary := comparison.summary()):
        yield "\nNo row was added, deleted or altered."
        return
    yield "\n" + tabulate(list(summary[0]), summary) + "\n"
    yield from (printable(line) for row in comparison.rows(limit=None if is_whole else SHOWN) for line in _row(row))
    total = sum(each[change] for each in summary for change in ("added", "deleted", "altered"))
    if total > SHOWN and not is_whole:
        yield f"\nThese are the first {SHOWN} of {total:,} rows. --all or --json gives the rest."


def comparison_json(comparison: Comparison) -> Iterator[str]:
    """One document, a row to a line, so that any number of them can be printed."""
    overview = Overview(comparison)
    head = {
        "from": comparison.old.number,
        "to": comparison.new.number,
        "changed": comparison.changed,
        "summary": comparison.summary(),
        "runs": overview.runs,
        "settings": overview.settings,
        "subjects": overview.subjects,
        "events": overview.events,
        "unseen_records": overview.unseen,
    }
    yield json.dumps(head).removesuffix("}") + ', "rows": ['
    yield from (
        ("," if number else " ") + json.dumps(row, ensure_ascii=False) for number, row in enumerate(comparison.rows())
    )
    yield "]}"
