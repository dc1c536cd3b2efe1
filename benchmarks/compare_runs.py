"""Names the files in which two runs differ, to show that a change to the core keeps its results.

Make both runs with one RWD2CDISC_KEY and one SOURCE_DATE_EPOCH. Parquet files are compared by their rows, in any
order, and all other files by their bytes. Each argument is a run, or a folder of OUT folders with the same names.
"""

import argparse
import sys
from collections.abc import Iterator
from pathlib import Path

import duckdb

# They hold the version of the code, or a hash of it.
_ALWAYS_DIFFER = ("manifest.json",)


def _rows_apart(old: Path, new: Path) -> str | None:
    first, second = (duckdb.read_parquet(str(path), hive_partitioning=False) for path in (old, new))
    if (first.columns, first.types) != (second.columns, second.types):
        return "other columns"
    gone, added = (len(one.except_(other)) for one, other in ((first, second), (second, first)))
    return f"{gone} rows gone, {added} added" if gone or added else None


def differences(old: Path, new: Path) -> Iterator[str]:
    names = {path.relative_to(run) for run in (old, new) for path in run.rglob("*") if path.is_file()}
    for name in sorted(each for each in names if each.name not in _ALWAYS_DIFFER):
        if not ((old / name).exists() and (new / name).exists()):
            yield f"{name}: only in {old if (old / name).exists() else new}"
        elif (old / name).read_bytes() != (new / name).read_bytes() and (
            how := _rows_apart(old / name, new / name) if name.suffix == ".parquet" else "other bytes"
        ):
            yield f"{name}: {how}"


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("old", type=Path)
    parser.add_argument("new", type=Path)
    arguments = parser.parse_args()
    runs = [path.relative_to(arguments.new) for path in sorted(arguments.new.glob("*/latest"))] or [Path()]
    found = [f"{run / each}" for run in runs for each in differences(arguments.old / run, arguments.new / run)]
    print(*found, f"{len(found)} files differ in {len(runs)} runs.", sep="\n")
    sys.exit(bool(found))
