"""Removes older runs. The ledger keeps their lines, and gains one that says who removed them."""

import shutil

from rwd2cdisc.audit import ledger
from rwd2cdisc.audit.verify import verify
from rwd2cdisc.errors import InputError, VerificationError
from rwd2cdisc.out_folder import OutFolder


def prune(out: OutFolder, keep: int, reason: str | None = None) -> list[int]:
    """Keeps the newest runs and the locked ones, and gives the numbers of those that it removed."""
    if keep < 1:
        raise InputError("The latest run is never removed. Give --keep 1 or more.")
    out.run()
    with out.writing("prune"):
        ledger.settle(out)
        # Removing a run would hide that it was changed, and the runs that stay must be whole.
        if faults := verify(out).faults:
            raise VerificationError("\n".join([*faults, "Nothing was removed. Restore these from a copy first."]))
        locked = {entry["run"] for entry in ledger.locks(out)}
        if numbers := [number for number in out.run_numbers()[:-keep] if number not in locked]:
            ledger.enter_pruning(out, numbers, reason)
        # A run leaves in one step, so that a killed process leaves it whole or gone.
        removed = out.fresh(out.work / "pruned")
        for number in numbers:
            (out.runs / str(number)).rename(removed / str(number))
        shutil.rmtree(removed)
    return numbers
