"""What the terminal shows after a run."""

import shlex
import textwrap
from pathlib import Path
from typing import Any

from rwd2cdisc.audit.lock import since_lock
from rwd2cdisc.audit.trace import Trail
from rwd2cdisc.audit.unread import GAPS
from rwd2cdisc.out_folder import OutFolder, read_manifest
from rwd2cdisc.terminal import printable

_GAPS_SHOWN = 8
_SHARES = {
    "submitted": "submitted",
    "excluded": "excluded",
    "unread_rows": "in files that are not read",
    "rows_passed_over": "in files that the profile passes over",
}


def _counts(title: str, counts: dict[str, int]) -> str:
    # A name and its number stay on one line.
    text = "  ".join(f"{name}\0{count:,}" for name, count in counts.items())
    return textwrap.fill(text, 100, initial_indent=f"  {title:<10}", subsequent_indent=" " * 12).replace("\0", " ")


def _step(step: dict[str, Any]) -> str:
    if not step["rule"]:
        return str(step["criterion"])
    verb = "lack" if step["category"] == "INCLUSION" else "have"
    return f"after {step['excluded']:,} who {verb}: {step['criterion']}"


def _linked(sources: list[dict[str, Any]]) -> list[str]:
    rates = (f"{each['source']} {each['linked']:,} of {each['people']:,}" for each in sources)
    return [f"  {'Linked':<10}{'  '.join(rates)}"] if any(each["linked"] for each in sources) else []


def _entered(manifest: dict[str, Any]) -> list[str]:
    entered = {name: count for name, count in manifest.get("entered", {}).items() if count}
    return [_counts("Entered", entered)] if entered else []


def _gaps(gaps: list[dict[str, Any]]) -> list[str]:
    lines = [
        f"  {each['source']}: {printable(each['name'])} {GAPS[each['rule']]}"
        + (f" (records: {each['records']:,})" if each["records"] else "")
        for each in gaps[:_GAPS_SHOWN]
    ]
    more = [f"  and {len(gaps) - _GAPS_SHOWN:,} more, in the findings"] if len(gaps) > _GAPS_SHOWN else []
    remedy = "  Have a profile read what matters, and give a reason for the rest under the source's ignore_fields."
    return ["\nWarning: not all of the delivery is used", *lines, *more, remedy] if gaps else []


def _shares(sources: list[dict[str, Any]]) -> list[str]:
    def line(each: dict[str, Any]) -> str:
        rows = each["records"] + each.get("unread_rows", 0) + each.get("rows_passed_over", 0)
        shares = (
            f"{max(1000 * each[key] // rows, 1) / 10:g} % {name}" for key, name in _SHARES.items() if each.get(key)
        )
        lacking = f"; {each['without_term']:,} lack a standard term or test" if each["without_term"] else ""
        return f"  {each['source']}: of {rows:,} records, {', '.join(shares)}{lacking}"

    return ["\nSources", *map(line, sources)] if sources else []


def _doubts(doubts: list[dict[str, Any]]) -> list[str]:
    lines = [
        f"  {each['source']}: {each['rule']}" + f" (records: {each['records']:,})" * bool(each["records"])
        for each in doubts[:_GAPS_SHOWN]
    ]
    more = [f"  and {len(doubts) - _GAPS_SHOWN:,} more"] if len(doubts) > _GAPS_SHOWN else []
    remedy = "  The findings give examples of each, and `trace` shows a row's doubts beside its records."
    return ["\nWarning: some rows or rules may be wrong", *lines, *more, remedy] if doubts else []


def _advice(manifest: dict[str, Any]) -> list[str]:
    placeholders = [f"Warning: {each} Replace it in study.yaml." for each in manifest.get("placeholders", [])]
    lines = ["", *placeholders] if placeholders else []
    if subjects := manifest.get("truncated_subjects"):
        warning = (
            f"Warning: to hide the date shift, follow-up ends early (subjects: {subjects:,}), and later records and "
            "outcomes are left out. privacy.truncate_follow_up: false keeps them, and gives the shift away."
        )
        lines.append("\n" + textwrap.fill(warning, 100))
    if sections := manifest.get("without_prose"):
        note = f"Note: the guides have no text of yours for {', '.join(sections)}. Add it under guide.prose."
        lines.append("\n" + textwrap.fill(note, 100))
    steps = [
        f"  {number}. {each['step']}" + (f" (for up to {each['records']:,} records)" if each["records"] else "")
        for number, each in enumerate(manifest.get("next_steps", []), 1)
    ]
    return lines + (["\nWhat would help most", *steps] if steps else [])


def summarize(run: Path, study: Path, out: Path) -> str:
    """`study` and `out` are as the user wrote them, so that the commands shown can be pasted."""
    manifest, latest = read_manifest(run), out / "latest"
    rows, findings = manifest["rows"], manifest["findings"]
    example = " ".join(map(shlex.quote, Trail(run).example_row()))
    places = {
        "Report": latest / "report.html",
        "Package": latest / "m5",
        "Define-XML": latest / "define.html",
        "Guide": latest / next(run.rglob("csdrg.pdf")).relative_to(run),
        "Findings": f"{latest / 'audit/findings.csv'} (warnings: {findings.get('warning', 0)})",
        "Remedies": "rwd2cdisc manual findings",
        "Unmapped": f"rwd2cdisc mappings {shlex.quote(str(out))}  # values: {manifest['unmapped_values']:,}",
        "One row": f"rwd2cdisc trace {shlex.quote(str(out))} {example}",
        "Review": f"rwd2cdisc sample {shlex.quote(str(out))}",
        "Audit": f"rwd2cdisc serve {shlex.quote(str(out))}",
        "Lineage": f"rwd2cdisc ui {shlex.quote(str(study))} --out {shlex.quote(str(out))}",
    }
    return "\n".join(
        [
            f"\nPublished run {run.name} of {manifest['study']}",
            f"  {'Subjects':<10}{rows['DM']:,}",
            *_linked(manifest["linkage"]),
            _counts("Rows", dict(sorted(rows.items(), key=lambda item: (len(item[0]), item[0])))),
            _counts("Records", manifest["fates"]),
            *_entered(manifest),
            *(["\n" + printable(changed)] if (changed := since_lock(OutFolder(run.parents[1]), int(run.name))) else []),
            *(["\nCohort"] if manifest["attrition"] else []),
            *(
                f"  {step['remaining']:>8,}  {_step(step)}"
                for step in manifest["attrition"]
                if step["excluded"] or not step["rule"]
            ),
            *_shares(manifest.get("shares", [])),
            *_gaps(manifest.get("gaps", [])),
            *_doubts(manifest.get("doubts", [])),
            *_advice(manifest),
            "\nWhere to look next",
            *(f"  {name:<12}{place}" for name, place in places.items()),
        ]
    )
