"""Every file of every run against its manifest, and every manifest against the ledger's chain."""

import os
from collections.abc import Iterable, Iterator
from fnmatch import fnmatchcase
from pathlib import Path
from typing import NamedTuple

from rwd2cdisc.audit.ledger import Entry, is_of_a_run, read_ledger
from rwd2cdisc.errors import InputError
from rwd2cdisc.files.source_files import sha256
from rwd2cdisc.out_folder import OutFolder, read_manifest

LITTER = (".DS_Store", "._*", "Thumbs.db", "desktop.ini", ".directory", "~$*", ".~lock.*#")
"""What file managers and office programs leave in a folder that someone has looked at."""


class Verdict(NamedTuple):
    faults: list[str]
    runs: int
    head: str | None


def _without_litter(paths: Iterable[Path]) -> set[Path]:
    return {path for path in paths if path.is_dir() or not any(fnmatchcase(path.name, each) for each in LITTER)}


def _file_fault(path: Path, expected: str) -> str | None:
    if not path.is_symlink() and not path.exists():
        return f"{path} was removed."
    try:
        return f"{path} was changed." if path.is_symlink() or not path.is_file() or sha256(path) != expected else None
    except InputError:
        return f"{path} cannot be read."


def run_faults(run: Path, manifest_hash: str) -> Iterator[str]:
    if fault := _file_fault(run / "manifest.json", manifest_hash) if run.is_dir() else f"{run} was removed.":
        yield fault
        return
    listed = {run / each["path"]: each["sha256"] for each in read_manifest(run)["outputs"]}
    yield from filter(None, (_file_fault(path, expected) for path, expected in listed.items()))
    known = {run / "manifest.json", *listed, *(folder for path in listed for folder in path.parents)}
    yield from (f"{path} was added." for path in sorted(_without_litter(run.rglob("*")) - known))


def _chain_faults(out: OutFolder, entries: list[Entry | None]) -> Iterator[str]:
    if not out.ledger.exists():
        yield f"{out.ledger} was removed."
    for number, (entry, before) in enumerate(zip(entries, [{"hash": None}, *entries], strict=False), 1):
        if not entry:
            yield f"{out.ledger}, line {number}: the entry was changed or added."
        elif before and entry["previous"] != before["hash"]:
            yield (
                f"{out.ledger}, line {number}: it does not follow the line before. An entry was removed, added "
                "or moved."
            )


def _standing(out: OutFolder, entries: list[Entry]) -> list[Entry]:
    """The entries of the runs that should be there. A pruned run that was put back is checked like any other."""
    pruned = {number for entry in entries for number in entry.get("pruned", ())} - set(out.run_numbers())
    return [entry for entry in entries if is_of_a_run(entry) and entry["run"] not in pruned]


def _folder_faults(out: OutFolder, entries: list[Entry]) -> Iterator[str]:
    runs = [out.runs / str(entry["run"]) for entry in entries]
    # A process that was killed just after its ledger entry leaves the last steps to the next run.
    is_unsettled = bool(runs) and out.pointed_at(out.next_latest) == runs[-1]
    for run, entry in zip(runs, entries, strict=True):
        folder = out.incoming if is_unsettled and run == runs[-1] and not run.exists() else run
        yield from run_faults(folder, entry["hashes"]["outputs"])
    strays = _without_litter(out.runs.glob("*")) - {*runs, out.incoming, out.next_latest}
    yield from (f"{path} has no entry in {out.ledger}." for path in sorted(strays))
    if runs and not is_unsettled:
        yield from _latest_faults(out, entries[-1])


def _latest_faults(out: OutFolder, last: Entry) -> Iterator[str]:
    """In a copy of OUT without links, `latest` is a folder, a file that names the run, or absent."""
    if out.latest.is_dir() and not out.latest.is_symlink():
        yield from run_faults(out.latest, last["hashes"]["outputs"])
    elif os.path.lexists(out.latest) and out.pointed_at(out.latest) != out.runs / str(last["run"]):
        yield f"{out.latest} does not point to run {last['run']}, the last in {out.ledger}."


def check_latest(out: OutFolder) -> None:
    """A run replaces `latest`, so that must hold nothing of the user's."""
    entries = [entry for entry in read_ledger(out) if entry]
    if entries and not out.latest.is_symlink() and (fault := next(_latest_faults(out, entries[-1]), None)):
        raise InputError(f"{out.latest} is not a link to a run, or a true copy of one: {fault} Move it away.")


def verify(out: OutFolder, kept_head: str | None = None) -> Verdict:
    """`kept_head` is a head that an earlier verification printed."""
    if not (entries := read_ledger(out)) and not out.run_numbers() and not out.latest.is_symlink():
        raise InputError(f"{out.root} holds no published run. Name the folder given to --out.")
    whole = [entry for entry in entries if entry]
    standing = _standing(out, whole)
    faults = [*_chain_faults(out, entries), *_folder_faults(out, standing)]
    if not entries and not faults:
        faults.append(f"{out.ledger} was emptied.")
    if kept_head is not None and kept_head.strip().lower() not in (entry["hash"] for entry in whole):
        faults.append(f"{out.ledger} has no entry with the hash {kept_head}. It was cut short or written anew.")
    return Verdict(faults, len(standing), whole[-1]["hash"] if whole else None)
