"""Shards: in this process, and on a real Dask scheduler with two workers."""

import os
import shutil
import subprocess
from contextlib import ExitStack

import dagster as dg
import psutil
import pytest
from processes import answers, free_port, started, wait_for
from studies import SHARED, needs_shared

from rwd2cdisc import bundle
from rwd2cdisc.audit.ledger import Occasion
from rwd2cdisc.database import connect
from rwd2cdisc.errors import InputError
from rwd2cdisc.out_folder import OutFolder, read_manifest
from rwd2cdisc.pipeline.direct_build import build_models, load_inputs
from rwd2cdisc.pipeline.run import Export
from rwd2cdisc.pipeline.shards import build_shard, merge_shards, rounds
from rwd2cdisc.study.load import load_study
from rwd2cdisc.warehouse.graph import stale_nodes
from rwd2cdisc.warehouse.sql_functions import register_functions


@pytest.fixture(autouse=True)
def _same_time(monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1700000000")


def published(study, folder, shards=None):
    """The hash of each file of a run."""
    out = OutFolder(folder)
    load_inputs(study, out).close()
    for number, ids in enumerate(rounds()):
        with connect(out.warehouse) as db:
            register_functions(db)
            stale = stale_nodes(db, ids)
            if not (shards and number % 2):
                build_models(db, ids)
                continue
        for shard in range(shards):
            build_shard(out, shard, shards, stale)
        with connect(out.warehouse) as db:
            merge_shards(db, out, shards, stale)
    return read_manifest(Export(study, out).write_all(Occasion()))["outputs"]


def submitted(outputs):
    return [each for each in outputs if not each["path"].endswith(".parquet")]


@pytest.mark.slow
@needs_shared
def test_shards_give_the_same_package_from_documents_registries_and_devices(tmp_path):
    study = load_study(SHARED / "cases/documents-registries-devices")
    assert submitted(published(study, tmp_path / "shards", 2)) == submitted(published(study, tmp_path / "whole"))


def is_building(worker, out):
    held = {file.path for file in psutil.Process(worker.pid).open_files()}
    return any(str(out.shard(number).warehouse.resolve()) in held for number in range(2))


@pytest.mark.slow
def test_a_cluster_gives_the_same_package_though_a_worker_is_killed(tmp_path):
    folder, out, port = (
        shutil.copytree(bundle.DEMO_STUDY.parent, tmp_path / "study"),
        OutFolder(tmp_path / "out"),
        free_port(),
    )
    with (folder / "study.yaml").open("a") as file:
        file.write(f"engine: {{shards: 2, scheduler: 'tcp://127.0.0.1:{port}', memory_limit: 1GB}}\n")
    local = ("--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0")
    with ExitStack() as stack:
        wait_for(lambda: answers(port), stack.enter_context(started("dask", "scheduler", "--port", port, *local)))
        worker = ("dask", "worker", f"tcp://127.0.0.1:{port}", "--nthreads", 1, "--no-nanny", *local)
        workers = [
            stack.enter_context(started(*worker, env=os.environ | {"RWD2CDISC_KEY": "not the key"})) for _ in range(2)
        ]
        run = stack.enter_context(started("rwd2cdisc", "run", folder, "--out", out.root, stderr=subprocess.PIPE))
        wait_for(lambda: [worker for worker in workers if is_building(worker, out)], run)[0].kill()
        assert (run.communicate()[1], run.returncode) == (b"", 0)
    assert submitted(read_manifest(out.latest)["outputs"]) == submitted(
        published(load_study(folder), tmp_path / "whole")
    )
    with dg.DagsterInstance.from_config(str(out.dagster_home)) as instance:
        runs = instance.get_runs(dg.RunsFilter(job_name="build_shards"))
        starts = [len(instance.all_logs(each.run_id, dg.DagsterEventType.STEP_START)) for each in runs]
    assert (min(starts), max(starts) > 2) == (2, True)


@pytest.mark.parametrize("engine", [{"shards": 4}, {"scheduler": "tcp://127.0.0.1:8786"}, {"memory_limit": "lots"}])
def test_half_a_cluster_or_a_bad_limit_is_refused(study, engine):
    with pytest.raises(InputError, match=r"line \d+, engine"):
        study.fhir([]).load(engine=engine)
