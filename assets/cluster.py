"""Work for a Dask cluster, as a job of Dagster's Dask executor with one step for each shard."""

import os
import traceback
import uuid
from contextlib import suppress
from functools import partial
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path
from typing import Any

import dagster as dg

from rwd2cdisc.audit.ledger import Occasion
from rwd2cdisc.errors import InputError, PassingError, RunError
from rwd2cdisc.hashing import code_hash
from rwd2cdisc.out_folder import OutFolder
from rwd2cdisc.overlap import Crew, Workers
from rwd2cdisc.pipeline.crew import do_share, hand_out
from rwd2cdisc.pipeline.shards import build_shard
from rwd2cdisc.sources.ingest import parse_share

from .context import Workspace, open_workspace

Task = dict[str, Any]
"""The study file, OUT, the hash of the code and the number of shards, with a `source` to parse, the `models` to
build, or `jobs` if the run has left some in OUT.
"""
CONNECT_SECONDS = 10


def _work(task: Task, number: int, count: int) -> None:
    if task["code"] != code_hash():
        raise InputError("A Dask worker has another version of rwd2cdisc or of its libraries. Install the same on all.")
    workspace = open_workspace(Path(task["study"]), OutFolder(Path(task["out"])), Occasion())
    if "jobs" in task:
        do_share(workspace.out, number, count)
        return
    if "models" in task:
        build_shard(workspace.out, number, count, dict(task["models"]))
        return
    # The run itself then meets the faulty file, and reports it.
    with suppress(InputError):
        parse_share(workspace.study, task["source"], workspace.out, number, count)


def _step(task: Task, number: int) -> dg.OpDefinition:
    # Dask takes two tasks of one name for the same.
    @dg.op(name=f"shard_{number}_{task['token']}", out=dg.Out(dg.Nothing))
    def step() -> None:
        out = OutFolder(Path(task["out"]))
        if not out.warehouse.exists():
            raise dg.Failure(f"This worker does not see {out.root}. Mount it at the same path on every machine.")
        with out.worker_lock(number):
            try:
                return _work(task, number, task["shards"])
            except Exception as error:
                out.worker_failure(number).write_text(
                    str(error) if isinstance(error, RunError) else traceback.format_exc(), "utf-8", "replace"
                )
        raise dg.Failure(f"The cause may quote patient data, so it is in {out.worker_failure(number)}.")

    return step


def shard_job(task: Task) -> dg.JobDefinition:
    from dagster_dask import dask_executor

    steps = [_step(task, number) for number in range(task["shards"])]
    return dg.GraphDefinition("build_shards", node_defs=steps).to_job(executor_def=dask_executor)


def check_cluster(workspace: Workspace) -> None:
    """Its workers also begin to import this package, which takes seconds if they have not run a study before."""
    address = workspace.study.settings.engine.scheduler
    if not find_spec("dagster_dask"):
        raise InputError(
            f"{workspace.study.path}, engine.scheduler: install the extra for it, with pip install '.[cluster]'."
        )
    from distributed import Client, fire_and_forget

    try:
        with Client(address, timeout=CONNECT_SECONDS, set_as_default=False) as client:  # type: ignore[no-untyped-call]
            client.wait_for_workers(1, CONNECT_SECONDS)
            for worker in client.nthreads():
                ready = client.submit(import_module, __name__, workers=worker, allow_other_workers=True, pure=False)
                fire_and_forget(ready)  # type: ignore[no-untyped-call]
    except (OSError, ValueError):
        raise InputError(
            f"{workspace.study.path}, engine.scheduler: no Dask scheduler with a worker answers at "
            f"{address}. Start them, or correct it."
        ) from None


def spread(workspace: Workspace, instance: dg.DagsterInstance, **work: object) -> None:
    """Returns when every shard has done its part. Dask gives the step of a worker that dies to another."""
    engine, out = workspace.study.settings.engine, workspace.out
    task = {
        "study": str(workspace.study.path),
        "out": str(out.root),
        "code": code_hash(),
        "token": uuid.uuid4().hex[:8],
    }
    failures = [out.worker_failure(number) for number in range(engine.shards)]
    for each in failures:
        each.unlink(missing_ok=True)
    job = dg.build_reconstructable_job(
        __name__, "shard_job", (task | work | {"shards": engine.shards},), reconstructor_working_directory=os.sep
    )
    config = {"execution": {"config": {"cluster": {"existing": {"address": engine.scheduler}}}}}
    with dg.execute_job(job, instance, config, tags={"rwd2cdisc/study": workspace.study.settings.study.id}) as result:
        if result.success:
            return
    if failed := next((each for each in failures if each.exists()), None):
        raise RunError(f"A shard failed, so nothing was published.\n{failed.read_text('utf-8')}")
    raise PassingError(
        f"The cluster at {engine.scheduler} could not finish. Dagster's run {result.run_id} has the cause."
    )


def crew_of(workspace: Workspace, instance: dg.DagsterInstance, take_all_cores: bool = False) -> Crew | None:
    """The cluster's workers, if the study has any."""
    if not workspace.study.settings.engine.scheduler:
        return None
    return partial(
        hand_out, workspace.out, partial(spread, workspace, instance, jobs=True), take_all_cores=take_all_cores
    )


def workers_of(workspace: Workspace, instance: dg.DagsterInstance) -> Workers | None:
    """The same, for work that is divided by record."""
    crew = crew_of(workspace, instance, take_all_cores=True)
    return Workers(crew, workspace.study.settings.engine.shards) if crew else None
