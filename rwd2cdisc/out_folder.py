"""The layout of OUT, its single writer, and atomic publishing."""

import json
import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from filelock import FileLock, Timeout

from rwd2cdisc.errors import InputError

FORMAT_VERSION = 1


@dataclass(frozen=True)
class OutFolder:
    root: Path

    @property
    def work(self) -> Path:
        """Scratch space. It holds source values, and is safe to delete between runs."""
        return self.root / ".work"

    @property
    def warehouse(self) -> Path:
        return self.work / "warehouse.duckdb"

    @property
    def draft(self) -> Path:
        """The run being written; it becomes runs/N by one rename."""
        return self.work / "draft"

    @property
    def key_file(self) -> Path:
        return self.root / "keys" / "pseudonym.key"

    @property
    def logs(self) -> Path:
        return self.root / "logs"

    @property
    def dagster_home(self) -> Path:
        return self.root / ".dagster"

    @property
    def latest(self) -> Path:
        return self.root / "latest"

    def run_numbers(self) -> list[int]:
        return sorted(int(path.name) for path in self.root.glob("runs/*") if path.name.isdecimal())

    def run(self, number: int | None = None) -> Path:
        """A published run, by default the latest."""
        numbers = self.run_numbers()
        if not numbers:
            raise InputError(f"{self.root} holds no published run. Name the folder given to --out.")
        if number is None:
            return self.latest.resolve() if self.latest.is_symlink() else self.root / "runs" / str(numbers[-1])
        if number not in numbers:
            raise InputError(f"{self.root} has no run {number}. Its newest is {numbers[-1]}.")
        return self.root / "runs" / str(number)

    def create(self) -> None:
        if self.latest.exists() and not self.latest.is_symlink():
            raise InputError(f"{self.latest} is not a link to a run. Move it away, or choose another --out.")
        try:
            self.root.mkdir(parents=True, exist_ok=True)
            for folder in (self.work, self.logs, self.dagster_home):
                folder.mkdir(exist_ok=True)
        except OSError as error:
            raise InputError(f"{self.root} cannot be written: {error.strerror}. Choose another --out.") from None

    @contextmanager
    def writing(self) -> Iterator[None]:
        """Hold OUT for one run. The system releases the lock if the process dies."""
        self.create()
        lock = FileLock(self.root / ".lock", timeout=0)
        try:
            lock.acquire()
        except Timeout:
            raise InputError(f"Another run is writing to {self.root}. Wait for it, or choose another --out.") from None
        try:
            yield
        finally:
            lock.release()

    def fresh(self, folder: Path) -> Path:
        """An empty folder in the scratch space."""
        if folder.exists():
            shutil.rmtree(folder)
        folder.mkdir(parents=True)
        return folder

    def discard_draft(self) -> None:
        shutil.rmtree(self.draft, ignore_errors=True)

    def publish(self) -> Path:
        run = self.root / "runs" / str(max(self.run_numbers(), default=0) + 1)
        run.parent.mkdir(exist_ok=True)
        for path in self.draft.rglob("*"):
            if path.is_file():
                with path.open("rb") as file:
                    os.fsync(file.fileno())
        self.draft.rename(run)
        link = self.work / "latest"
        link.unlink(missing_ok=True)
        link.symlink_to(run.relative_to(self.root), target_is_directory=True)
        link.replace(self.latest)
        return run


def read_manifest(run: Path) -> dict[str, Any]:
    path = run / "manifest.json"
    try:
        manifest: dict[str, Any] = json.loads(path.read_bytes())
        is_newer = manifest["format_version"] > FORMAT_VERSION
    except (OSError, ValueError, KeyError, TypeError):
        raise InputError(
            f"{path} is missing or damaged. Restore the run from a copy, or run the study again."
        ) from None
    if is_newer:
        raise InputError(f"{run} was written by a newer rwd2cdisc. Upgrade to open it.")
    return manifest
