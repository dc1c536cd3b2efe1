"""Locks: signed lines of the ledger. A line holds the hash of the one before, so it covers all earlier runs."""

import json
from datetime import datetime
from pathlib import Path
from typing import NamedTuple

from rwd2cdisc.audit import ledger
from rwd2cdisc.audit.causes import changed_inputs
from rwd2cdisc.audit.ledger import Entry
from rwd2cdisc.audit.run_files import RunFiles
from rwd2cdisc.audit.signatures import allowed_signer, sign, signing_key
from rwd2cdisc.audit.verify import verify
from rwd2cdisc.errors import InputError, VerificationError
from rwd2cdisc.out_folder import OutFolder

MOST_CHARACTERS = 1000


class CheckedLock(NamedTuple):
    entry: Entry
    key: str | None
    signer: str | None
    fault: str | None


def signed_text(entry: Entry) -> bytes:
    stated = {key: value for key, value in entry.items() if key not in ("signature", "hash")}
    return json.dumps(stated, sort_keys=True).encode()


def _refuse_guesses(run: Path) -> None:
    if guesses := [it["message"] for it in RunFiles(run).listed("findings") if it["rule"] == "GUESS_UNCHECKED"]:
        remedy = "Check each line, remove its `# guess` comment, and run the study again."
        raise InputError("\n".join([f"Run {run.name} cannot be locked.", *guesses, remedy]))


def lock(out: OutFolder, key: Path, meaning: str) -> Entry:
    """Signs the last run, and gives the lock's line."""
    if not 0 < len(meaning := meaning.strip()) <= MOST_CHARACTERS:
        raise InputError(
            f'Say in up to {MOST_CHARACTERS:,} characters what the signature means, like --meaning "Approved".'
        )
    out.run()
    with out.writing("lock"):
        ledger.settle(out)
        if faults := verify(out).faults:
            raise VerificationError("\n".join([*faults, "Nothing was locked. Restore these from a copy first."]))
        _refuse_guesses(out.run(out.run_numbers()[-1]))
        ledger.enter_lock(out, meaning, lambda entry: sign(signed_text(entry), key))
    return ledger.locks(out)[-1]


def _checked(entry: Entry, signers: Path | None) -> CheckedLock:
    message, signature, name = signed_text(entry), str(entry.get("signature")), f"The lock of run {entry['run']}"
    if not (key := signing_key(message, signature)):
        return CheckedLock(entry, None, None, f"{name} does not fit its signature. The ledger was written anew.")
    if not signers:
        return CheckedLock(entry, key, None, None)
    try:
        signer = allowed_signer(message, signature, signers, datetime.fromisoformat(entry["when"]))
    except (KeyError, TypeError, ValueError):
        signer = None
    fault = f"{name} was signed with the key {key}, which {signers} does not allow at the time of the lock."
    return CheckedLock(entry, key, signer, None if signer else fault)


def check_locks(out: OutFolder, signers: Path | None) -> tuple[list[CheckedLock], list[str]]:
    """Each lock, and the faults. With `signers` there must be a lock, as whoever rewrites a ledger can leave it out."""
    if signers and not signers.is_file():
        raise InputError(
            f"{signers} is no file. Name an allowed_signers file: a line per signer, with a name and a key."
        )
    checked = [_checked(entry, signers) for entry in ledger.locks(out)]
    faults = [each.fault for each in checked if each.fault]
    if signers and not checked:
        faults.append(f"{out.ledger} has no lock. No run was locked, or the ledger was cut short or written anew.")
    return checked, faults


def since_lock(out: OutFolder, number: int) -> str | None:
    """A sentence on what differs between a run and the last locked one before it."""
    earlier = [entry for entry in ledger.locks(out) if entry["run"] < number and entry["run"] in out.run_numbers()]
    if not earlier:
        return None
    locked = earlier[-1]
    changed = changed_inputs(RunFiles(out.run(locked["run"])), RunFiles(out.run(number)))
    return f'Changed since run {locked["run"]} was locked as "{locked["locked"]}": {", ".join(changed) or "nothing"}.'
