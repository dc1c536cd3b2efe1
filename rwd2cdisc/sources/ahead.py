"""A second process that parses a study's large files while the run starts, and while it loads the files before them.

It only saves time. If it fails or is too late, the run parses the file itself and reports what is wrong with it.
"""

import gc
import os
import shutil
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from threading import Thread

from rwd2cdisc.database import limits
from rwd2cdisc.errors import RunError
from rwd2cdisc.files.source_files import SourceFile, find_files
from rwd2cdisc.out_folder import OutFolder
from rwd2cdisc.study.load import StudyFile, load_study

WORTH_BYTES = 2**23
"""A smaller file is parsed in less time than a process takes to start."""
_MEMORY = "1GB"


def _large_files(study: StudyFile, out: OutFolder) -> dict[str, list[SourceFile]]:
    found = {}
    for name, source in study.settings.sources.items():
        if source.format in ("tables", "fhir") and not source.database:
            with suppress(RunError, OSError):
                files = find_files(source.path, without=out.root)
                found[name] = [each for each in files if each.path.stat().st_size >= WORTH_BYTES]
    return {name: files for name, files in found.items() if files}


@contextmanager
def parsing_ahead(study: StudyFile, out: OutFolder) -> Iterator[None]:
    """For the holder of OUT. A cluster has workers for this, and a study that states one thread gets no second."""
    engine = study.settings.engine
    if engine.scheduler or engine.threads == 1 or not _large_files(study, out):
        yield
        return
    out.fresh(out.ahead)
    command = [sys.executable, "-P", "-m", __name__, str(study.path), str(out.root)]
    with subprocess.Popen(
        command, stdin=subprocess.PIPE, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
    ) as other:
        try:
            yield
        finally:
            other.kill()
            other.wait()
            shutil.rmtree(out.ahead, ignore_errors=True)


def _end_with_the_run() -> None:
    """The pipe closes however the run ends."""
    os.read(sys.stdin.fileno(), 1)
    os._exit(0)


def parse_ahead(study: StudyFile, out: OutFolder) -> None:
    from rwd2cdisc.sources.ingest import open_store, parse_files

    for name, files in _large_files(study, out).items():
        with suppress(RunError):
            parse_files(study, name, files, open_store(study, name, out, files, is_ahead=True), out.ahead)


if __name__ == "__main__":
    Thread(target=_end_with_the_run, daemon=True).start()
    # A batch holds a tuple for each record, and the garbage collector would look at each several times.
    gc.set_threshold(1_000_000)
    its_study = load_study(Path(sys.argv[1]))
    limits.memory, limits.threads = _MEMORY, its_study.settings.engine.threads
    parse_ahead(its_study, OutFolder(Path(sys.argv[2])))
