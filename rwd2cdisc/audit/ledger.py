"""OUT/ledger.jsonl: one line per published run, pruning and lock, each with the hash of the one before.

Appending a line is what publishes a run. Until then its files lie in runs/.incoming, and `settle` finishes or undoes
whatever a killed process left half done.
"""

import errno
import json
import os
import shutil
from collections.abc import Callable
from datetime import UTC, datetime
from pathlib import Path
from typing import Any, NamedTuple

from rwd2cdisc.audit.linking import link_unchanged
from rwd2cdisc.errors import VerificationError
from rwd2cdisc.files.source_files import sha256
from rwd2cdisc.hashing import digest
from rwd2cdisc.out_folder import OutFolder, read_manifest, this_user

Entry = dict[str, Any]


class Occasion(NamedTuple):
    """Why a run was made, and what started it."""

    reason: str | None = None
    started_by: str = "command line"
    new_key: bool = False


def _line(entry: Entry) -> bytes:
    stated = {key: value for key, value in entry.items() if key != "hash"}
    return json.dumps(stated | {"hash": digest(stated)}, sort_keys=True).encode() + b"\n"


def _entry(line: bytes) -> Entry | None:
    try:
        entry: Entry = json.loads(line)
        is_whole = _line(entry) == line and isinstance(entry["run"], int) and entry["hashes"]["outputs"]
        return entry if is_whole and "previous" in entry else None
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError):
        return None


def read_ledger(out: OutFolder) -> list[Entry | None]:
    """None for a line that is not as it was written."""
    return list(map(_entry, out.ledger.read_bytes().splitlines(keepends=True))) if out.ledger.exists() else []


def is_of_a_run(entry: Entry) -> bool:
    return "pruned" not in entry and "locked" not in entry


def entries_by_run(out: OutFolder) -> dict[int, Entry]:
    return {entry["run"]: entry for entry in read_ledger(out) if entry and is_of_a_run(entry)}


def locks(out: OutFolder) -> list[Entry]:
    """Oldest first. `locked` has the meaning of each."""
    return [entry for entry in read_ledger(out) if entry and "locked" in entry]


def _head(out: OutFolder) -> Entry | None:
    entries = read_ledger(out)
    if entries and not entries[-1]:
        raise VerificationError(
            f"{out.ledger}, line {len(entries)}: changed since it was written, so no run can follow it. "
            "Restore the file from a copy, or choose another --out."
        )
    return entries[-1] if entries else None


def _sync(*paths: Path) -> None:
    for path in paths:
        descriptor = os.open(path, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)


def _append(path: Path, line: bytes) -> None:
    with path.open("ab", buffering=0) as file:
        size = file.tell()
        try:
            written = 0
            while written < len(line):
                written += file.write(line[written:])
            os.fsync(file.fileno())
        except OSError:
            file.truncate(size)
            raise


def _point_next(out: OutFolder, run: Path) -> None:
    target = run.relative_to(out.root)
    try:
        out.next_latest.symlink_to(target, target_is_directory=True)
    except OSError as error:
        if error.errno not in (errno.EPERM, errno.EACCES, errno.ENOSYS, errno.EINVAL, errno.ENOTSUP, errno.EOPNOTSUPP):
            raise
        out.next_latest.write_text(target.as_posix(), "ascii")
        _sync(out.next_latest)


def _switch_latest(out: OutFolder, run: Path) -> None:
    """To a link at once. A copy is made aside, so that `latest` is never a part of a run."""
    new = out.next_latest
    if not new.is_symlink():
        new = out.fresh(out.work / "next-latest")
        shutil.copytree(run, new, dirs_exist_ok=True)
    if out.latest.is_dir() and not out.latest.is_symlink():
        out.latest.rename(out.fresh(out.work / "last-latest") / "run")
    elif not new.is_symlink():
        out.latest.unlink(missing_ok=True)
    new.replace(out.latest)
    shutil.rmtree(out.work / "last-latest", ignore_errors=True)


def settle(out: OutFolder) -> None:
    head = _head(out)
    run = out.runs / str(head["run"] if head else 0)
    if head and out.pointed_at(out.next_latest) == run:
        if not run.exists():
            out.incoming.rename(run)
        _switch_latest(out, run)
        _sync(out.runs, out.root)
    out.next_latest.unlink(missing_ok=True)
    shutil.rmtree(out.incoming, ignore_errors=True)


def _now() -> Entry:
    return {"when": f"{datetime.now(UTC):%Y-%m-%dT%H:%M:%SZ}", "who": this_user()}


def _following(head: Entry) -> Entry:
    """A line repeats the latest run's number and hashes, so that the last line of a ledger always has them."""
    return {key: head[key] for key in ("run", "study", "hashes")} | _now() | {"previous": head["hash"]}


def enter_pruning(out: OutFolder, numbers: list[int], reason: str | None) -> None:
    if head := _head(out):
        _append(out.ledger, _line(_following(head) | {"pruned": numbers, "reason": reason}))


def enter_lock(out: OutFolder, meaning: str, sign: Callable[[Entry], str]) -> None:
    if head := _head(out):
        entry = _following(head) | {"locked": meaning}
        _append(out.ledger, _line(entry | {"signature": sign(entry)}))


def publish(out: OutFolder, occasion: Occasion, copy_of: int | None) -> Path:
    """Makes the draft the next run."""
    settle(out)
    head, manifest = _head(out), read_manifest(out.draft)
    run = out.runs / str(max([head["run"] if head else 0, *out.run_numbers()]) + 1)
    entry = occasion._asdict() | {
        "run": int(run.name),
        "study": manifest["study"],
        **_now(),
        "copy_of": copy_of,
        "hashes": manifest["hashes"] | {"outputs": sha256(out.draft / "manifest.json")},
        "previous": head and head["hash"],
    }
    out.runs.mkdir(exist_ok=True)
    if head:
        link_unchanged(out.draft, out.runs / str(head["run"]))
    _sync(out.draft, *out.draft.rglob("*"))
    out.draft.rename(out.incoming)
    _point_next(out, run)
    _sync(out.runs)
    _append(out.ledger, _line(entry))
    settle(out)
    return run
