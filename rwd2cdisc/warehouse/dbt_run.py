"""dbt itself on a warehouse. It runs in this process, so that it cannot outlive a run that is killed."""

import re
import shutil
import time
from collections import Counter
from collections.abc import Collection, Iterator
from contextlib import chdir, suppress
from pathlib import Path
from queue import SimpleQueue
from threading import Thread
from typing import Any

import duckdb
from dbt.cli.main import dbtRunner

from rwd2cdisc.database import Connection, scalar
from rwd2cdisc.errors import RunError
from rwd2cdisc.out_folder import OutFolder
from rwd2cdisc.store import dbt_files
from rwd2cdisc.store.state import forget, remember_all
from rwd2cdisc.warehouse import dbt_plugin
from rwd2cdisc.warehouse.graph import Built, leave_out_unneeded, nodes_in_order, parents, program_of, stale_nodes
from rwd2cdisc.warehouse.unneeded import unmet_needs

_OPTIONS = (
    "--no-populate-cache --no-write-json --fail-fast --log-level none --log-level-file warn --no-use-colors "
    "--exclude-resource-type unit_test"
)
_JINJA = re.compile(r"\{[{%#]")
_REMEMBER_SECONDS = 5
"""A run that is killed builds again the models of its last seconds, but no layer that it had finished."""


def _use_compiled(manifest: Any) -> None:
    """The models' SQL is the same for every study, and dbt has compiled it once for this version."""
    for key, node in manifest.nodes.items():
        sql = node.package_name == "rwd2cdisc" and dbt_files.compiled_nodes()[key].get("compiled_code")
        if sql and not _JINJA.search(sql):
            node.raw_code = sql


def _parsed_manifest() -> Any:
    """Spares dbt a look at every file. It rests on dbt's internals: without it, dbt parses the project itself."""
    with suppress(Exception):
        from dbt.contracts.graph.manifest import Manifest

        manifest: Any = Manifest.from_msgpack(dbt_files.parse_state().read_bytes())
        manifest.build_flat_graph()
        _use_compiled(manifest)
        return manifest
    return None


def _build(project: Path, arguments: list[str], finished: SimpleQueue[Any]) -> str | None:
    """Reports each node that is built, and gives the cause of a failure."""
    reported: set[str] = set()

    def report(key: str, result: Any) -> None:
        if result.status == "success" and key not in reported:
            finished.put((key, result.execution_time))
            reported.add(key)

    def notice(event: Any) -> None:
        # The fields of events may change. A node that is missed here is reported at the end.
        with suppress(AttributeError):
            if event.info.name == "NodeFinished":
                report(event.data.node_info.unique_id, event.data.run_result)

    command = ["build", *_OPTIONS.split(), "--project-dir", str(project), "--profiles-dir", str(project), *arguments]
    done = dbtRunner(manifest := _parsed_manifest(), [notice]).invoke(command)
    if done.exception and manifest is not None and not reported:
        done = dbtRunner(None, [notice]).invoke(command)
    results: Any = done.result or ()
    for each in results:
        report(each.node.unique_id, each)
    failures = (each.message for each in results if each.status == "error")
    return None if done.success else str(done.exception or next(failures, "It was stopped."))


def _invoke(project: Path, arguments: list[str], finished: SimpleQueue[Any]) -> None:
    try:
        finished.put(_build(project, arguments, finished))
    except BaseException as error:
        finished.put(repr(error))


def release_warehouse() -> None:
    """The adapter keeps its connection for the life of the process. If it will not close it, we do."""
    with suppress(Exception):
        from dbt.adapters.duckdb.connections import DuckDBConnectionManager

        DuckDBConnectionManager.close_all_connections()  # type: ignore[no-untyped-call]
    while dbt_plugin.connections:
        dbt_plugin.connections.pop().close()


def _run(project: Path, arguments: list[str]) -> Iterator[tuple[str, float]]:
    finished: SimpleQueue[Any] = SimpleQueue()
    # dbt moves into its project's folder, and stays there.
    with dbt_files.without_dbt_variables(), chdir(project):
        Thread(target=_invoke, args=(project, arguments, finished), daemon=True).start()
        while isinstance(each := finished.get(), tuple):
            yield each
        release_warehouse()
    if each:
        raise RunError(each)


def run_models(db: Connection, out: OutFolder, among: Collection[str] | None = None) -> Iterator[Built]:
    """Builds the seeds and models that are out of date, and gives each one, built or not, after those that it reads."""
    waiting = {node["unique_id"] for node in nodes_in_order() if among is None or node["unique_id"] in among}
    # A model that is left out is done at once, before those that it would have read.
    done: list[tuple[Built, list[str]]] = []
    for built in _built_models(db, out, among):
        done.append((built, parents(built.node)))
        while ready := [each for each, reads in done if waiting.isdisjoint(reads)]:
            yield from ready
            waiting -= {each.node["unique_id"] for each in ready}
            done = [(each, reads) for each, reads in done if each.node["unique_id"] in waiting]


def _selection(db: Connection, stale: Collection[str]) -> list[str]:
    """By tags if they say it, as dbt compares each name that it is given with every model."""
    unmet = unmet_needs(db)
    if all((node["unique_id"] in stale) == unmet.isdisjoint(node["tags"]) for node in nodes_in_order()):
        return ["--exclude", *(f"tag:{tag}" for tag in sorted(unmet))] if unmet else []
    return ["--select", *(node["name"] for node in nodes_in_order() if node["unique_id"] in stale)]


def _built_models(db: Connection, out: OutFolder, among: Collection[str] | None) -> Iterator[Built]:
    stale = stale_nodes(db, among)
    forget(db, *stale)
    stale = leave_out_unneeded(db, stale)
    nodes = {node["unique_id"]: node for node in nodes_in_order() if among is None or node["unique_id"] in among}
    yield from (Built(node, None) for key, node in nodes.items() if key not in stale)
    if not stale:
        return
    project, log = dbt_files.copy_project(out.work), out.logs / "dbt.log"
    # While one model runs, dbt compiles and DuckDB plans the next. They share one memory limit.
    threads = 2 if scalar(db, "from raw.size") else 4
    selection = _selection(db, stale)
    built: list[tuple[str, str, str | None]] = []
    remembered, unbuilt = time.monotonic(), Counter(nodes[key]["schema"] for key in stale)
    try:
        for key, seconds in _run(project, ["--threads", str(threads), *selection]):
            built.append((key, stale[key], program_of(nodes[key])))
            unbuilt[layer := nodes[key]["schema"]] -= 1
            if not unbuilt[layer] or time.monotonic() > remembered + _REMEMBER_SECONDS:
                remember_all(db, built)
                built, remembered = [], time.monotonic()
            yield Built(nodes[key], seconds)
    except RunError as error:
        raise RunError(f"A dbt model failed, so nothing was published. See {log}.\n{error}") from None
    finally:
        # A failure may have closed the database, and must not be hidden by a second one.
        with suppress(duckdb.FatalException, duckdb.ConnectionException):
            remember_all(db, built)
        if (project / "logs/dbt.log").exists():
            shutil.copyfile(project / "logs/dbt.log", log)
