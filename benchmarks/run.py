"""Measures the figures of docs/performance.md, one after another on an otherwise idle machine."""

import argparse
import json
import os
import re
import shutil
import subprocess
import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

import duckdb

PROGRAM = Path(sys.executable).with_name("rwd2cdisc")
PARTS = ("demo", "tables", "varied", "fhir", "scale")


class Measured(NamedTuple):
    seconds: float
    gigabytes: float
    printed: str


def measure(name: str, *command: object) -> Measured:
    """Wall time, and the peak resident memory of the process or of its largest child."""
    start = time.monotonic()
    with subprocess.Popen(
        list(map(str, command)), stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True
    ) as process:
        printed = process.stdout.read() if process.stdout else ""
        _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"{name} failed:\n{printed[-3000:]}")
    found = Measured(
        time.monotonic() - start, usage.ru_maxrss / (1e9 if sys.platform == "darwin" else 1e9 / 1024), printed
    )
    print(f"{name}: {found.seconds:.1f} s, {found.gigabytes:.2f} GB", flush=True)
    print("".join(re.findall(r"(?m)^ *\d+ s  .*\n", printed)), end="", flush=True)
    return found


def compare(name: str, measured: float, target: float) -> None:
    print(
        f"==> {name}: {measured:.2f}, target at most {target:g}: {'met' if measured <= target else 'MISSED'}\n",
        flush=True,
    )


class Benchmark:
    def __init__(self, tools: Path, folder: Path, results: int) -> None:
        self.tools, self.folder, self.results = tools, folder, results
        self.on_tables: Measured | None = None

    def _study(self, results: int, form: str, settings: str = "") -> Path:
        shutil.rmtree(study := self.folder / "study", ignore_errors=True)
        subprocess.run(
            [sys.executable, self.tools / "make_load.py", study, str(results), form], check=True, capture_output=True
        )
        with (study / "study.yaml").open("a") as file:
            file.write(settings)
        return study

    def _run(self, name: str, study: Path) -> Measured:
        found = measure(name, PROGRAM, "run", study, "--out", study / "out")
        sizes = (
            sum(path.stat().st_size for path in (study / "out" / each).rglob("*")) / 1e9
            for each in ("runs/1/m5", "runs/1/audit", ".work")
        )
        print("  package {:.1f} GB, audit trail {:.1f} GB, .work {:.1f} GB".format(*sizes))
        return found

    def demo(self) -> None:
        empty = (sys.executable, Path(__file__).with_name("empty_models.py"), self.folder / "empty")
        subprocess.run(empty, check=True, capture_output=True)
        subprocess.run([PROGRAM, "demo", "--out", self.folder / "first"], check=True, capture_output=True)
        theirs = measure("80 empty dbt models through Dagster", *empty)
        ours = measure("The demo, again into a new folder", PROGRAM, "demo", "--out", self.folder / "second")
        compare("demo / empty models", ours.seconds / theirs.seconds, 1)

    def tables(self) -> None:
        study = self._study(self.results, "tables")
        baseline = measure(
            "The baseline script", sys.executable, self.tools / "baseline_lb.py", study, study / "lb.xpt"
        )
        self.on_tables = ours = self._run(f"{self.results:,} results in tables", study)
        compare("time / baseline", ours.seconds / baseline.seconds, 1)
        compare("memory in GB", ours.gigabytes, 4)
        row = measure("trace of a row", PROGRAM, "trace", study / "out", "LB", "LOAD-P1", 1, "--json")
        record_id = json.loads(row.printed)["rows"][0]["records"][0]["record_id"]
        record = measure("trace of a record", PROGRAM, "trace", study / "out", "--record", record_id)
        compare("the slower trace in s", max(row.seconds, record.seconds), 2)
        compare("rerun / first run", self._run("Again, with nothing changed", study).seconds / ours.seconds, 0.2)

    def varied(self) -> None:
        """Three more digits make most results unlike any other."""
        study = self._study(self.results, "tables")
        results, longer = study / "data" / "observations.csv", study / "longer.csv"
        rows = duckdb.read_csv(str(results), all_varchar=True)
        rows.select("* replace (value || right(hash(person_id, date)::varchar, 3) as value)").to_csv(str(longer))
        longer.replace(results)
        self._run(f"{self.results:,} varied results in tables", study)

    def fhir(self) -> None:
        on_tables = self.on_tables or self._run(
            f"{self.results:,} results in tables", self._study(self.results, "tables")
        )
        ours = self._run(f"{self.results:,} results in FHIR", self._study(self.results, "fhir"))
        compare("FHIR / tables", ours.seconds / on_tables.seconds, 2)

    def scale(self) -> None:
        small, large = (
            self._run(
                f"{results:,} results within 6GB", self._study(results, "tables", "engine: {memory_limit: 6GB}\n")
            )
            for results in (self.results * 2 // 5, self.results * 4)
        )
        compare("time for ten times the results", large.seconds / small.seconds, 12)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("tools", type=Path, help="the folder with make_load.py and baseline_lb.py")
    parser.add_argument("--results", type=int, default=5_000_000, help="default: %(default)s")
    parser.add_argument("--only", nargs="+", choices=PARTS, default=PARTS)
    arguments = parser.parse_args()
    with TemporaryDirectory(prefix="rwd2cdisc-benchmark-") as scratch:
        benchmark = Benchmark(arguments.tools, Path(scratch), arguments.results)
        for part in arguments.only:
            getattr(benchmark, part)()
