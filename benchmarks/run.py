"""Measures the figures of docs/performance.md, one after another on an otherwise idle machine."""

import argparse
import json
import os
import re
import shutil
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

import psutil
from dask_cluster import dask_cluster
from make_files import FORMATS, write_files
from make_load import vary_results

PROGRAM = Path(sys.executable).with_name("rwd2cdisc")
HERE = Path(__file__).parent
RELEASE = "cd7bdf6"
PARTS = "demo ten check tables claims payer cluster varied fhir scale files covariates".split()


class Measured(NamedTuple):
    seconds: float
    gigabytes: float
    printed: str
    cpu_seconds: float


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
        time.monotonic() - start,
        usage.ru_maxrss / (1e9 if sys.platform == "darwin" else 1e9 / 1024),
        printed,
        usage.ru_utime + usage.ru_stime,
    )
    print(f"{name}: {found.seconds:.1f} s, {found.gigabytes:.2f} GB", flush=True)
    print("".join(re.findall(r"(?m)^ *\d+ s  .*\n", printed)), end="", flush=True)
    return found


def prepare(*command: object) -> None:
    """A step that is not measured."""
    done = subprocess.run(list(map(str, command)), stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)
    if done.returncode:
        sys.exit(f"{' '.join(done.args)} failed:\n{done.stdout[-3000:]}")


@contextmanager
def scratch() -> Iterator[Path]:
    with TemporaryDirectory(prefix="rwd2cdisc-benchmark-") as folder:
        yield Path(folder)


def gigabytes_in(folder: Path) -> float:
    """A file with several names counts once."""
    return sum({each.st_ino: each.st_size for each in map(Path.lstat, folder.rglob("*"))}.values()) / 1e9


def cpu_seconds(*processes: subprocess.Popen[bytes]) -> float:
    return sum(sum(psutil.Process(each.pid).cpu_times()[:4]) for each in processes)


def run_study(name: str, study: Path, *prefix: str) -> Measured:
    found = measure(name, *prefix, PROGRAM, "run", study, "--out", study / "out")
    sizes = (gigabytes_in(study / "out" / each) for each in ("latest/m5", "latest/audit", ".work"))
    print("  package {:.2f} GB, audit trail {:.2f} GB, .work {:.2f} GB".format(*sizes), flush=True)
    return found


class Benchmark:
    """One load is on the disk at a time. The baseline and the plain results are measured once, for all parts."""

    def __init__(self, tools: Path, results: int, scale_from: int) -> None:
        self.tools, self.results, self.scale_from = tools, results, scale_from
        self.verdicts: list[str] = []

    def _compare(self, name: str, measured: float, target: float, bound: str = "at most") -> None:
        is_met = measured <= target if bound == "at most" else measured >= target
        self.verdicts.append(f"{name}: {measured:.2f}, target {bound} {target:g}: {'met' if is_met else 'MISSED'}")
        print(f"==> {self.verdicts[-1]}\n", flush=True)

    @contextmanager
    def _load(self, script: str, *arguments: object, tools: Path | None = None) -> Iterator[Path]:
        with scratch() as study:
            prepare(sys.executable, (tools or self.tools) / script, study, *arguments)
            yield study

    @cached_property
    def _baseline(self) -> Measured:
        with self._load("make_load.py", self.results, "tables") as study:
            return measure("The baseline", sys.executable, self.tools / "baseline_lb.py", study, study / "lb.xpt")

    @cached_property
    def _plain(self) -> Measured:
        with self._load("make_load.py", self.results, "tables") as study:
            return run_study(f"{self.results:,} results in tables", study)

    @cached_property
    def _claims(self) -> Measured:
        with self._load("make_claims.py", self.results) as study:
            return run_study(f"{self.results:,} claims records with a cohort", study)

    def ten(self) -> None:
        """Against a release from git. Each side's first run fills its cache, and the best of three counts."""
        with self._load("make_load.py", 10, "tables") as study, scratch() as release:
            archive = release / "release.tar"
            prepare("git", "-C", HERE.parent, "archive", "--output", archive, RELEASE)
            shutil.unpack_archive(archive, release)
            # Where Python may not write bytecode, a side without it would be compiled in every run.
            packages = [side / it for side in (release, HERE.parent) for it in ("rwd2cdisc", "assets", "orchestration")]
            prepare(sys.executable, "-m", "compileall", "-q", *packages)
            sides = {RELEASE: ("env", f"PYTHONPATH={release}"), "this version": ()}
            seconds: dict[str, list[float]] = {name: [] for name in sides}
            for _ in range(4):
                for name, prefix in sides.items():
                    shutil.rmtree(study / "out", ignore_errors=True)
                    seconds[name].append(run_study(f"Ten results, {name}", study, *prefix).seconds)
        self._compare(f"ten results / {RELEASE}", min(seconds["this version"][1:]) / min(seconds[RELEASE][1:]), 0.65)

    def check(self) -> None:
        """Against a run of ten results. Each side's best of two counts."""
        with self._load("make_load.py", 10, "tables") as study:
            small = min(measure("Ten results", PROGRAM, "run", study, "--out", study / it).seconds for it in "ab")
        for script, arguments in {"make_load.py": (self.results, "tables"), "make_claims.py": (self.results,)}.items():
            with self._load(script, *arguments) as study:
                seconds = min(measure(f"check of {script}", PROGRAM, "check", study).seconds for _ in range(2))
            self._compare(f"check of {script} / a run of ten results", seconds / small, 0.4)

    def payer(self) -> None:
        with self._load("make_claims.py", 4 * self.results) as study:
            ours = run_study(f"{4 * self.results:,} claims records with a cohort", study)
        self._compare("time for four times the claims", ours.seconds / self._claims.seconds, 4.4)
        self._compare("four times the claims, memory in GB", ours.gigabytes, 4)

    def cluster(self) -> None:
        """Each worker has one thread. The machine that runs the study has one too."""
        seconds = []
        with self._load("make_load.py", self.results, "tables") as study:
            settings = (study / "study.yaml").read_text()
            for count in (1, 2):
                shutil.rmtree(study / "out", ignore_errors=True)
                with dask_cluster(count) as cluster:
                    engine = f"engine: {{shards: 2, threads: 1, scheduler: '{cluster.address}'}}\n"
                    (study / "study.yaml").write_text(settings + engine)
                    before = cpu_seconds(*cluster.workers), cpu_seconds(cluster.scheduler)
                    run = run_study(f"{self.results:,} results, workers: {count}", study, *cluster.client.prefix)
                    of_workers = cpu_seconds(*cluster.workers) - before[0]
                    of_others = run.cpu_seconds + cpu_seconds(cluster.scheduler) - before[1]
                seconds.append(run.seconds)
        self._compare("the workers' share of the CPU time", of_workers / (of_workers + of_others), 0.75, "at least")
        self._compare("one worker / two", seconds[0] / seconds[1], 1.5, "at least")

    def demo(self) -> None:
        with scratch() as folder:
            empty = (sys.executable, HERE / "empty_models.py", folder / "empty")
            prepare(*empty)
            prepare(PROGRAM, "demo", "--out", folder / "first")
            theirs = measure("80 empty dbt models through Dagster", *empty)
            ours = measure("The demo, again into a new folder", PROGRAM, "demo", "--out", folder / "second")
        self._compare("demo / 80 empty models", ours.seconds / theirs.seconds, 1)

    def tables(self) -> None:
        baseline = self._baseline
        with self._load("make_load.py", self.results, "tables") as study:
            self._plain = ours = run_study(f"{self.results:,} results in tables", study)
            self._compare("results / baseline", ours.seconds / baseline.seconds, 1)
            self._compare("results, memory in GB", ours.gigabytes, 4)
            self._compare("results, .work in GB", gigabytes_in(study / "out" / ".work"), 1.5)
            row = measure("trace of a row", PROGRAM, "trace", study / "out", "LB", "LOAD-P0", 1, "--json")
            record_id = json.loads(row.printed)["rows"][0]["records"][0]["record_id"]
            record = measure("trace of a record", PROGRAM, "trace", study / "out", "--record", record_id)
            self._compare("the slower trace in s", max(row.seconds, record.seconds), 2)
            before = gigabytes_in(study / "out")
            again = run_study("Again, with nothing changed", study)
            print(f"  it adds {1000 * (gigabytes_in(study / 'out') - before):.1f} MB", flush=True)
        self._compare("unchanged rerun / first run", again.seconds / ours.seconds, 0.2)

    def claims(self) -> None:
        ours = self._claims
        with self._load("make_claims.py", self.results, "--emulation", tools=HERE) as study:
            emulation = run_study("The same, as a trial emulation", study)
        with self._load("make_claims.py", self.results, "--first-eligible", tools=HERE) as study:
            eligible = run_study("The same, with entry at the first eligible fill", study)
        self._compare("first_eligible / plain cohort", eligible.seconds / ours.seconds, 1.2)
        self._compare("emulation / plain cohort", emulation.seconds / ours.seconds, 1.2)
        self._compare("claims / baseline", ours.seconds / self._baseline.seconds, 0.7)
        self._compare("claims, memory in GB", ours.gigabytes, 4)

    def varied(self) -> None:
        with self._load("make_load.py", self.results, "tables") as study:
            vary_results(study)
            ours = run_study(f"{self.results:,} varied results in tables", study)
        self._compare("varied / plain results", ours.seconds / self._plain.seconds, 1.3)

    def fhir(self) -> None:
        with self._load("make_load.py", self.results, "fhir") as study:
            ours = run_study(f"{self.results:,} results in FHIR", study)
        self._compare("FHIR / tables", ours.seconds / self._plain.seconds, 2)

    def scale(self) -> None:
        seconds = []
        for results in (self.scale_from, 10 * self.scale_from):
            with self._load("make_load.py", results, "tables") as study:
                with (study / "study.yaml").open("a") as file:
                    file.write("engine: {memory_limit: 6GB}\n")
                seconds.append(run_study(f"{results:,} results within 6GB", study).seconds)
        self._compare("time for ten times the results", seconds[1] / seconds[0], 12)

    def covariates(self) -> None:
        seconds = []
        for count in (2, 200):
            with self._load("make_claims.py", 15_000, "--covariates", count, tools=HERE) as study:
                seconds.append(run_study(f"150 people and {count} covariates", study).seconds)
        self._compare("200 covariates / 2", seconds[1] / seconds[0], 2)

    def files(self) -> None:
        def seconds(format: str, people: int, is_one_file: bool = False) -> float:
            with scratch() as study:
                name = f"{people:,} people in {format}, {'in one file' if is_one_file else 'a file each'}"
                return run_study(name, write_files(study, format, people, is_one_file)).seconds

        self._compare("2,000 files / one", seconds("tables", 2000) / seconds("tables", 2000, True), 2)
        # The smallest run stands for the fixed cost. A pile must add enough to it to stand out from its noise.
        for format in FORMATS:
            pile = {"tables": 4000, "fhir": 1000, "ccda": 2000}[format]
            few, some, many = (seconds(format, 20 + more) for more in (0, pile, 4 * pile))
            name = f"{format}: a file's time among {4 * pile:,} / among {pile:,}"
            self._compare(name, (many - few) / 4 / (some - few), 1.3)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, epilog="The loads are written under TMPDIR.")
    parser.add_argument(
        "tools",
        type=Path,
        nargs="?",
        default=HERE,
        help="a folder with another make_load.py, make_claims.py and baseline_lb.py",
    )
    parser.add_argument("--results", type=int, default=5_000_000, help="the records of a load; default: %(default)s")
    parser.add_argument(
        "--scale-from", type=int, metavar="N", help="the smaller load of `scale`; default: two fifths of --results"
    )
    parser.add_argument("--only", nargs="+", choices=PARTS, default=PARTS)
    arguments = parser.parse_args()
    benchmark = Benchmark(arguments.tools, arguments.results, arguments.scale_from or arguments.results * 2 // 5)
    for part in PARTS:
        if part in arguments.only:
            getattr(benchmark, part)()
    print("All targets", *benchmark.verdicts, sep="\n  ")
