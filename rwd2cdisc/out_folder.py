"""The layout of OUT, and its single writer."""

import getpass
import json
import os
import shutil
import socket
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

from filelock import BaseFileLock, FileLock, Timeout

from rwd2cdisc.errors import InputError

FORMAT_VERSION = 1


def this_user() -> str:
    try:
        name = getpass.getuser()
    except (KeyError, OSError):
        name = f"uid {os.getuid()}"
    return f"{name}@{socket.gethostname()}"


@dataclass(frozen=True)
class OutFolder:
    root: Path

    @property
    def work(self) -> Path:
        """What a run keeps for the next to reuse. It holds source values, and is safe to delete between runs."""
        return self.root / ".work"

    @property
    def warehouse(self) -> Path:
        return self.work / "warehouse.duckdb"

    @property
    def draft(self) -> Path:
        """The run being written."""
        return self.work / "draft"

    @property
    def file_store(self) -> Path:
        return self.work / "files"

    @property
    def ahead(self) -> Path:
        """Files that were parsed ahead of the run, on their way into the file store."""
        return self.work / "ahead"

    @property
    def snapshots(self) -> Path:
        return self.work / "snapshots"

    @property
    def runs(self) -> Path:
        return self.root / "runs"

    @property
    def incoming(self) -> Path:
        """A whole run on its way into the ledger."""
        return self.runs / ".incoming"

    @property
    def next_latest(self) -> Path:
        return self.runs / ".latest"

    @property
    def ledger(self) -> Path:
        return self.root / "ledger.jsonl"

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
        """A link to the newest run or, on a drive without links, a copy of it."""
        return self.root / "latest"

    @property
    def private_folders(self) -> tuple[Path, ...]:
        return self.work, self.logs, self.dagster_home

    def pointed_at(self, pointer: Path) -> Path | None:
        """The run that a link names, or a small file that stands for one."""
        if pointer.is_symlink():
            return self.root / pointer.readlink()
        is_text = pointer.is_file() and pointer.stat().st_size < 100
        return self.root / pointer.read_bytes().decode("ascii", "replace").strip() if is_text else None

    def shard(self, number: int) -> "OutFolder":
        return OutFolder(self.work / f"shard_{number}")

    def worker_lock(self, number: int) -> BaseFileLock:
        """Held by a cluster's worker, which goes on with its step if the run is killed."""
        return FileLock(self.root / f".lock-{number}")

    def worker_failure(self, number: int) -> Path:
        return self.work / f"failure-{number}.txt"

    def run_numbers(self) -> list[int]:
        return sorted(int(path.name) for path in self.root.glob("runs/*") if path.name.isdecimal())

    def run(self, number: int | None = None) -> Path:
        """A published run, by default the latest."""
        numbers = self.run_numbers()
        if not numbers:
            raise InputError(f"{self.root} holds no published run. Name the folder given to --out.")
        if number is None:
            return self.latest.resolve() if self.latest.is_symlink() else self.runs / str(numbers[-1])
        if number not in numbers:
            oldest = f" The oldest that it keeps is {numbers[0]}." if 0 < number < numbers[0] else ""
            raise InputError(f"{self.root} has no run {number}. Its newest is {numbers[-1]}.{oldest}")
        return self.runs / str(number)

    def create(self) -> None:
        if self.latest.exists() and not self.latest.is_symlink() and not self.ledger.exists():
            raise InputError(f"{self.latest} is not a link to a run. Move it away, or choose another --out.")
        try:
            self.root.mkdir(parents=True, exist_ok=True)
            for folder in self.private_folders:
                folder.mkdir(mode=0o700, exist_ok=True)
        except OSError as error:
            raise InputError(f"{self.root} cannot be written: {error.strerror}. Choose another --out.") from None

    def _held(self) -> str:
        try:
            holder = (self.root / ".holder").read_text(encoding="utf-8")
        except (OSError, ValueError):
            holder = ""
        return f"Another run is writing to {self.root}" + (f": {holder}." if holder else ".")

    @contextmanager
    def writing(self, doing: str = "command line", waiting: Callable[[str], object] | None = None) -> Iterator[None]:
        """Hold OUT for one run. The system releases the lock if the process dies.

        If another process holds it, this fails, or tells `waiting` and waits.
        """
        self.create()
        lock = FileLock(self.root / ".lock", is_singleton=True)
        try:
            lock.acquire(timeout=0)
        except Timeout:
            if not waiting:
                raise InputError(f"{self._held()} Wait for it with --wait, or choose another --out.") from None
            waiting(f"{self._held()} Waiting.")
            lock.acquire(poll_interval=1)
        try:
            for workers in self.root.glob(".lock-*"):
                with FileLock(workers):
                    pass
            with suppress(OSError):
                holder = (
                    f"{this_user()}, process {os.getpid()} ({doing}), since {datetime.now(UTC):%Y-%m-%d %H:%M:%S} UTC"
                )
                (self.root / ".holder").write_text(holder, encoding="utf-8")
            yield
        finally:
            lock.release()

    def fresh(self, folder: Path) -> Path:
        """An empty folder in the scratch space."""
        if folder.exists():
            shutil.rmtree(folder)
        folder.mkdir(mode=0o700 if folder in self.private_folders else 0o777, parents=True)
        return folder

    def discard_draft(self) -> None:
        shutil.rmtree(self.draft, ignore_errors=True)


def read_manifest(run: Path) -> dict[str, Any]:
    path = run / "manifest.json"
    try:
        manifest: dict[str, Any] = json.loads(path.read_bytes())
        is_newer = manifest["format_version"] > FORMAT_VERSION
    except PermissionError:
        raise InputError(f"{path} is closed to your account. Ask its owner to set privacy.share_with_group.") from None
    except (OSError, ValueError, KeyError, TypeError):
        raise InputError(
            f"{path} is missing or damaged. Restore the run from a copy, or run the study again."
        ) from None
    if is_newer:
        raise InputError(f"{run} was written by a newer rwd2cdisc. Upgrade to open it.")
    return manifest


def keeps_decimal_ids(out: OutFolder) -> bool:
    """Whether a person whose id a decimal column stores as 81.000000 keeps that id, and is not person 81.

    Releases 473a0dc and cd7bdf6 made USUBJIDs from the stored digits, and a folder that they began keeps its USUBJIDs.
    """
    for number in reversed(out.run_numbers()):
        with suppress(InputError):
            return bool(read_manifest(out.run(number)).get("keeps_decimal_ids", True))
    return False
