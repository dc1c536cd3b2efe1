"""The unmapped values of a run as a mapping file to complete, with suggestions."""

import csv
from collections.abc import Iterator
from pathlib import Path

from rwd2cdisc.clock import creation_time
from rwd2cdisc.errors import InputError
from rwd2cdisc.files.office import Worksheet, write_workbook
from rwd2cdisc.spreadsheet_text import from_text, write_csv
from rwd2cdisc.terminology.mappings import COLUMNS
from rwd2cdisc.terminology.suggestions import SUGGESTIONS as SUGGESTIONS
from rwd2cdisc.terminology.suggestions import suggest as suggest

_SUGGESTED = tuple(f"suggestion_{n + 1}" for n in range(SUGGESTIONS))
_HEADER = (*COLUMNS, "records", "source", "source_text", *_SUGGESTED, "unit", "typical_values")
_WIDTHS = (12, 10, 32, 18, 18, 9, 12, 24, 32, 24, 24, 12, 28)
Cells = dict[str, str]


def _read(path: Path) -> list[Cells]:
    """A run of an earlier release has no hints."""
    if not path.exists():
        return []
    csv.field_size_limit(2**26)
    with path.open(encoding="utf-8", newline="") as lines:
        return [{name: from_text(cell) for name, cell in row.items()} for row in csv.DictReader(lines)]


def _typical(hint: Cells) -> str:
    if not hint.get("median"):
        return hint.get("commonest", "")
    low, median, high = (f"{float(hint[name]):.6g}" for name in ("low", "median", "high"))
    return median if low == high else f"{median} ({low} to {high})"


def _line(row: Cells, hint: Cells) -> list[object]:
    typical = float(hint["median"]) if hint.get("median") else None
    suggestions = suggest(row["variable"], row["source_text"] or row["source_value"], hint.get("unit") or None, typical)
    return [
        *(row[name] for name in COLUMNS[:3]),
        "",
        "",
        int(row["records"]),
        row["source"],
        row["source_text"],
        *suggestions,
        *[""] * (SUGGESTIONS - len(suggestions)),
        hint.get("unit", ""),
        _typical(hint),
    ]


def _rows(run: Path) -> Iterator[list[object]]:
    """The values that lack a term, and then the drugs' names, which are submitted as written unless they are mapped."""
    unmapped, hints = _read(run / "audit" / "unmapped.csv"), _read(run / "audit" / "mapping_hints.csv")
    tests = [each for each in reversed(hints) if each["kind"] == "test"]
    known = {(it["source"], it["text"], ""): it for it in tests} | {
        (it["source"], it["code"], it["text"]): it for it in tests
    }
    for row in unmapped:
        is_test = row["variable"].endswith("TESTCD")
        yield _line(row, known.get((row["source"], row["source_value"], row["source_text"]), {}) if is_test else {})
    listed = {(row["source"], row["source_value"]) for row in unmapped if row["variable"] == "CMTRT"}
    for drug in (each for each in hints if each["kind"] == "drug" and (each["source"], each["text"]) not in listed):
        yield _line(drug | {"variable": "CMTRT", "system": "", "source_value": drug["text"], "source_text": ""}, {})


def write_review(run: Path, path: Path) -> int:
    """Gives the number of values. Nothing is written where there are none."""
    if path.suffix.lower() not in (".xlsx", ".csv"):
        raise InputError(f"{path} is neither a workbook nor CSV. End its name with .xlsx or .csv.")
    if path.exists():
        raise InputError(f"{path} exists already, and may hold your work. Name another file with --to.")
    if rows := list(_rows(run)):
        if path.suffix.lower() == ".csv":
            # Excel needs the byte-order mark to read Chinese.
            write_csv(path, _HEADER, rows, "utf-8-sig")
        else:
            write_workbook(
                path, {"mappings": Worksheet(dict(zip(_HEADER, _WIDTHS, strict=True)), rows)}, creation_time()
            )
    return len(rows)
