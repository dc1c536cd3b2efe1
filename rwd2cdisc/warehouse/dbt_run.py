"""dbt itself on a warehouse. It runs in this process, so that it cannot outlive a run that is killed."""

import shutil
from collections.abc import Collection, Iterator
from contextlib import chdir
from pathlib import Path
from queue import SimpleQueue
from threading import Thread
from typing import Any

from dbt.adapters.duckdb.connections import DuckDBConnectionManager
from dbt.cli.main import dbtRunner
from dbt.contracts.graph.manifest import Manifest

from rwd2cdisc.database import Connection, scalar
from rwd2cdisc.errors import RunError
from rwd2cdisc.out_folder import OutFolder
from rwd2cdisc.warehouse import dbt_files
from rwd2cdisc.warehouse.graph import Built, nodes_in_order, stale_nodes
from rwd2cdisc.warehouse.state import forget, remember

_OPTIONS = "--no-populate-cache --no-write-json --fail-fast --log-level none --log-level-file info --no-use-colors"
_SMALL = 100_000
"""Below this many records most of a model's time goes into planning it, which takes one core."""


def _invoke(project: Path, arguments: list[str], finished: SimpleQueue[Any]) -> None:
    def notice(event: Any) -> None:
        if event.info.name == "NodeFinished" and event.data.run_result.status == "success":
            finished.put((event.data.node_info.unique_id, event.data.run_result.execution_time))

    outcome: object = None
    try:
        manifest: Any = Manifest.from_msgpack(dbt_files.parse_state().read_bytes())
        manifest.build_flat_graph()
        folders = ["--project-dir", str(project), "--profiles-dir", str(project)]
        done = dbtRunner(manifest, [notice]).invoke(["build", *_OPTIONS.split(), *folders, *arguments])
        results: Any = done.result or ()
        failures = (each.message for each in results if each.status == "error")
        outcome = None if done.success else str(done.exception or next(failures, "It was stopped."))
    except BaseException as error:
        outcome = repr(error)
    finally:
        finished.put(outcome)


def _release_warehouse() -> None:
    """The adapter keeps its connection for the life of the process."""
    manager: Any = DuckDBConnectionManager
    if manager._ENV:
        manager._ENV.close()
    manager.close_all_connections()


def _run(project: Path, arguments: list[str]) -> Iterator[tuple[str, float]]:
    finished: SimpleQueue[Any] = SimpleQueue()
    # dbt moves into its project's folder, and stays there.
    with dbt_files.without_dbt_variables(), chdir(project):
        Thread(target=_invoke, args=(project, arguments, finished), daemon=True).start()
        while isinstance(each := finished.get(), tuple):
            yield each
        _release_warehouse()
    if each:
        raise RunError(each)


def run_models(db: Connection, out: OutFolder, among: Collection[str] | None = None) -> Iterator[Built]:
    """Builds the seeds and models that are out of date, and gives each one, built or not, after those that it reads."""
    stale = stale_nodes(db, among)
    forget(db, *stale)
    nodes = {node["unique_id"]: node for node in nodes_in_order() if among is None or node["unique_id"] in among}
    yield from (Built(node, None) for key, node in nodes.items() if key not in stale)
    if not stale:
        return
    project, log = dbt_files.copy_project(out.work), out.logs / "dbt.log"
    threads = 4 if scalar(db, "select count(*) from raw.records") < _SMALL else 1
    selection = [] if len(stale) == len(nodes_in_order()) else ["--select", *(nodes[key]["name"] for key in stale)]
    try:
        for key, seconds in _run(project, ["--threads", str(threads), *selection]):
            program = project / "target/compiled/rwd2cdisc" / nodes[key]["original_file_path"]
            remember(db, key, stale[key], program.read_text("utf-8") if nodes[key]["schema"] == "adam" else None)
            yield Built(nodes[key], seconds)
    except RunError as error:
        raise RunError(f"A dbt model failed, so nothing was published. See {log}.\n{error}") from None
    finally:
        if (project / "logs/dbt.log").exists():
            shutil.copyfile(project / "logs/dbt.log", log)
