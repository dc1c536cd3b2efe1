"""Each file of a source as its reader left it, in Parquet, so that a file is parsed once however often its source
changes.
"""

import logging
import shutil
from collections.abc import Callable, Mapping
from pathlib import Path

from filelock import FileLock

from rwd2cdisc.errors import PassingError
from rwd2cdisc.files.source_files import SourceFile, sha256
from rwd2cdisc.hashing import digest
from rwd2cdisc.paths import as_pattern

_progress = logging.getLogger("rwd2cdisc.progress")


def _stamp(path: Path) -> tuple[int, int]:
    stat = path.stat()
    return stat.st_size, stat.st_mtime_ns


def patterns(entries: list[Path], table: str) -> list[str]:
    """For `read_parquet`: the files of one table in some entries."""
    return [as_pattern(path) for entry in entries for path in sorted(entry.glob(f"{table}-*.parquet"))]


class FileStore:
    def __init__(
        self, folder: Path, settings: str, files: list[SourceFile], is_kept: bool = True, ahead: Path | None = None
    ) -> None:
        """`settings` is a fingerprint of all else that decides how a file is read.

        Unless the store `is_kept` for a later run, it knows a file by its path and does not hash it. Another process
        may leave entries for it in the folder `ahead`.
        """
        self.folder, self.settings, self.count, self.ahead = folder, settings, len(files), ahead
        self.stamps = {file.path: _stamp(file.path) for file in files if file.path.exists()}
        self.hashes: Mapping[Path, str] = {
            path: sha256(path) if is_kept else str(path) for path in {file.path for file in files}
        }
        self.used: set[Path] = set()
        self.earlier = set(folder.glob("*"))
        self.parsed: set[str] = set()

    def _check_unchanged(self, path: Path) -> None:
        if _stamp(path) != self.stamps[path]:
            raise PassingError(f"{path} changed while it was being read. Run again once the delivery is complete.")

    def _place(self, files: list[SourceFile], within: object) -> Path:
        return self.folder / digest(self.settings, [(it.name, self.hashes[it.path]) for it in files], within)[:32]

    def _fill(self, entry: Path, files: list[SourceFile], read: Callable[[Path], object]) -> None:
        shutil.rmtree(draft := entry.with_suffix(".draft"), ignore_errors=True)
        draft.mkdir(parents=True)
        read(draft)
        for file in files:
            self._check_unchanged(file.path)
        draft.rename(entry)

    def _take_over(self, entry: Path) -> bool:
        """Waits if the other process has begun this entry, and says whether it finished it."""
        if not self.ahead or not (lock := self.ahead / f"{entry.name}.lock").exists():
            return False
        with FileLock(lock):
            if (theirs := self.ahead / entry.name).exists():
                self.folder.mkdir(parents=True, exist_ok=True)
                theirs.rename(entry)
        return entry.exists()

    def entry(self, file: SourceFile, read: Callable[[Path], object], *within: object) -> Path:
        """The folder that `read` has filled for a file, or for the sheet that `within` names, in this run or before."""
        return self.joint_entry([file], read, *within)

    def joint_entry(self, files: list[SourceFile], read: Callable[[Path], object], *within: object) -> Path:
        """For files that are read together, and so again if one of them changes."""
        if not (entry := self._place(files, within)).exists():
            _progress.debug("Reading %s: file %d of %d", self.folder.name, len(self.parsed) + 1, self.count)
            if not self._take_over(entry):
                self._fill(entry, files, read)
        if entry not in self.earlier:
            self.parsed.update(file.name for file in files)
        self.used.add(entry)
        return entry

    def close(self) -> None:
        """Drops the entries of files that have gone or changed."""
        for path in self.stamps:
            self._check_unchanged(path)
        for entry in set(self.folder.glob("*")) - self.used:
            shutil.rmtree(entry)


class StoreAhead(FileStore):
    """The other process's side of a store. It makes only the entries that the run has not, and reads none."""

    def joint_entry(self, files: list[SourceFile], read: Callable[[Path], object], *within: object) -> Path:
        entry = self._place(files, within)
        if self.ahead and not (entry.exists() or entry.with_suffix(".draft").exists()):
            with FileLock(self.ahead / f"{entry.name}.lock"):
                self._fill(self.ahead / entry.name, files, read)
        return entry
