"""Rebuilds the ADaM datasets from the submitted SDTM datasets.

    python run.txt TARGET

It needs Python with the packages duckdb and pyreadstat. It follows steps.txt, which lies beside it:

1. It reads the XPT files of SDTM.
2. It runs the programs, which are SQL.
3. It writes each dataset as TARGET/<name>.parquet, and compares it with the submitted XPT file.
4. If ADSL has propensity scores, it fits their model again with refit.txt, and compares the scores.

The exit status is 1 if a dataset could not be rebuilt, or differs from the submitted one.
"""

import csv
import json
import runpy
import sys
from collections.abc import Iterator
from io import BytesIO
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import duckdb
import pyreadstat

HERE = Path(__file__).resolve().parent
LINE = 80
LAST_HEADER = b"HEADER RECORD*******OBS     HEADER RECORD"
CHUNK_BYTES = 2**24
Connection = duckdb.DuckDBPyConnection
Step = dict[str, Any]


def chunks(path: Path, row_bytes: int) -> Iterator[BytesIO]:
    """A large XPT file as several small ones, as pyreadstat keeps all that it reads in memory."""
    with path.open("rb") as file:
        header = b""
        while line := file.read(LINE):
            header += line
            if line.startswith(LAST_HEADER):
                break
        # With 80 rows, or a multiple, a chunk ends where a line does.
        while rows := file.read(row_bytes * LINE * (CHUNK_BYTES // (row_bytes * LINE) + 1)):
            yield BytesIO(header + rows)


def load(db: Connection, work: Path, table: str, step: Step) -> None:
    """Blank text becomes null. The rows pass through a CSV file, for which DuckDB needs no further package."""
    path, names, passage = HERE / step["file"], step["variables"], work / "rows.csv"
    _, file = pyreadstat.read_xport(path, metadataonly=True, output_format="dict")
    types = {name: "VARCHAR" if file.readstat_variable_types[name] == "string" else "DOUBLE" for name in names}
    columns = ", ".join(f'"{name}" {kind}' for name, kind in types.items())
    db.execute(f"create or replace table {table} ({columns})")
    count = 0
    for chunk in chunks(path, sum(file.variable_storage_width.values())):
        values, _ = pyreadstat.read_xport(
            chunk, usecols=names, encoding="latin1", output_format="dict", disable_datetime_conversion=True
        )
        with passage.open("w", encoding="utf-8", newline="") as text:
            csv.writer(text, lineterminator="\n").writerows(zip(*(values[name] for name in names), strict=True))
        added = db.execute(
            f"insert into {table} from read_csv(?, columns = {types}, header = false, auto_detect = false, "
            "delim = ',', quote = '\"', escape = '\"', hive_partitioning = false)",
            [as_pattern(passage)],
        )
        count += added.fetchall()[0][0]
    if count != step["rows"]:
        sys.exit(f"{path.resolve()} has {count:,} rows, and was submitted with {step['rows']:,}. Copy it again.")


def as_pattern(path: Path) -> str:
    """DuckDB reads a file's name as a pattern."""
    return "".join(f"[{each}]" if each in "[*?" else each for each in str(path))


def run(db: Connection, step: Step) -> None:
    """A program that names a table is a query for that table's rows."""
    sql = (HERE / step["file"]).read_text(encoding="utf-8")
    db.execute(f"create table {step['table']} as (\n{sql}\n)" if step["table"] else sql)


def as_in_xpt(name: str, kind: str) -> str:
    if kind == "VARCHAR":
        return f"nullif(rtrim(\"{name}\"), '')"
    return f"(\"{name}\" - date '1960-01-01')::double" if kind == "DATE" else f'"{name}"::double'


def differences(db: Connection, work: Path, step: Step) -> tuple[int, int]:
    """The rows that only the rebuilt dataset has, and those that only the submitted one has."""
    load(db, work, "submitted", step)
    values = ", ".join(as_in_xpt(name, kind) for name, kind, *_ in db.execute("describe rebuilt").fetchall())
    ours, theirs = f"select {values} from rebuilt", "from submitted"
    counts = f"select (select count(*) from ({ours} except all {theirs})), count(*) from ({theirs} except all {ours})"
    added, missing = db.execute(counts).fetchall()[0]
    return added, missing


def write(db: Connection, work: Path, path: Path, step: Step) -> tuple[bool, str]:
    """Gives whether all is well, and what to say."""
    db.execute(f"create or replace view rebuilt as {step['query']}")
    literal = "'" + str(path).replace("'", "''") + "'"
    rows = db.execute(f"copy rebuilt to {literal} (format parquet)").fetchall()[0][0]
    submitted = HERE / step["file"]
    if not submitted.exists():
        return True, f"{rows:,} rows, not compared, as {submitted.name} is not there"
    added, missing = differences(db, work, step)
    if added or missing:
        return False, f"{rows:,} rows, DIFFERENT: {added:,} are not in {submitted.name}, and {missing:,} are only there"
    return True, f"{rows:,} rows, the same as {submitted.name}"


def fits_again(db: Connection, step: Step) -> bool:
    try:
        return bool(runpy.run_path(str(HERE / "refit.txt"))["refit"](db, step))
    except (duckdb.Error, OSError, ValueError) as error:
        print(f"{step['score']}: NOT FITTED AGAIN: {str(error).splitlines()[0]}", flush=True)
        return False


def rebuild(db: Connection, work: Path, target: Path, steps: dict[str, list[Step]]) -> bool:
    db.execute("set TimeZone = 'UTC'; set enable_progress_bar = false; create schema xpt")
    for step in steps["read"]:
        if not (HERE / step["file"]).exists():
            sys.exit(f"{(HERE / step['file']).resolve()} is missing. Keep the folders as they were submitted.")
        load(db, work, step["table"], step)
    for step in steps["run"]:
        try:
            run(db, step)
        except duckdb.Error as error:
            print(f"{step['file']} failed: {error}", file=sys.stderr)
    is_whole = True
    for step in steps["write"]:
        (path := target / f"{step['dataset'].lower()}.parquet").unlink(missing_ok=True)
        is_well, outcome = False, f"NOT REBUILT, as it reads {step['needs']}, which is not submitted"
        try:
            if not step["needs"]:
                is_well, outcome = write(db, work, path, step)
        except duckdb.Error as error:
            outcome = f"NOT REBUILT: {str(error).splitlines()[0]}"
        print(f"{step['dataset']}: {outcome}", flush=True)
        is_whole = is_whole and is_well
    fits = [fits_again(db, step) for step in steps.get("fit", ())]
    return is_whole and all(fits)


def main(arguments: list[str]) -> int:
    if len(arguments) != 1 or arguments[0].startswith("-"):
        print(__doc__, file=sys.stderr)
        return 2
    (target := Path(arguments[0]).resolve()).mkdir(parents=True, exist_ok=True)
    steps = json.loads((HERE / "steps.txt").read_text(encoding="utf-8"))
    # The database is a file, so that a study may be larger than the memory.
    with TemporaryDirectory(dir=target) as work, duckdb.connect(Path(work, "work.duckdb")) as db:
        return 0 if rebuild(db, Path(work), target, steps) else 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
