"""Jobs that only read the warehouse, done by a cluster's workers: those of a share of records or a bucket of subjects.

The jobs and their results can hold patients' values, so they pass through OUT/.work and not through Dask or Dagster.
"""

import pickle
import shutil
from collections.abc import Callable, Iterable
from functools import partial
from pathlib import Path
from typing import Any

from rwd2cdisc.database import Connection, connect, lent_out, literal
from rwd2cdisc.errors import RunError
from rwd2cdisc.out_folder import OutFolder
from rwd2cdisc.overlap import Job, in_turn, side_by_side

_IN_TURN = "in-turn"


def _folder(out: OutFolder) -> Path:
    return out.work / "jobs"


def _do(job: Path, db: Connection) -> None:
    """A fault in the data is a result. The run itself raises it, with its own exit status."""
    try:
        result = pickle.loads(job.read_bytes())(db)
    except RunError as error:
        result = error
    (draft := job.with_suffix(".draft")).write_bytes(pickle.dumps(result))
    draft.replace(job.with_suffix(".done"))


def do_share(out: OutFolder, number: int, count: int) -> None:
    """A worker's share of the jobs. A second call does only what the first left undone."""
    share = sorted(_folder(out).glob("*.job"))[number::count]
    with connect(out.warehouse, read_only=True) as db:
        db.execute(f"set temp_directory = {literal(str(_folder(out) / f'spilled-{number}'))}")
        undone = (job for job in share if not job.with_suffix(".done").exists())
        do_all = in_turn if (_folder(out) / _IN_TURN).exists() else side_by_side
        do_all(db, [partial(_do, job) for job in undone])


def hand_out(
    out: OutFolder, spread: Callable[[], object], db: Connection, jobs: Iterable[Job], take_all_cores: bool = False
) -> list[Any]:
    """`spread` returns when `do_share` has been called for every share.

    A worker gives each job one thread, unless the jobs `take_all_cores`. Then it does one after another.
    """
    folder, paths = out.fresh(_folder(out)), []
    if take_all_cores:
        (folder / _IN_TURN).touch()
    for number, job in enumerate(jobs):
        paths.append(path := folder / f"{number:06}.job")
        path.write_bytes(pickle.dumps(job))
    if paths:
        with lent_out(db, out.warehouse):
            spread()
    results = [pickle.loads(path.with_suffix(".done").read_bytes()) for path in paths]
    shutil.rmtree(folder)
    if failure := next((each for each in results if isinstance(each, RunError)), None):
        raise failure
    return results
