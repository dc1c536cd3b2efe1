"""Shards: in this process, and on a real Dask scheduler with two workers."""

import multiprocessing
import pickle
import shutil
import subprocess
from functools import partial

import dagster as dg
import psutil
import pyarrow.parquet as pq
import pytest
from processes import started, wait_for
from studies import SHARED, as_if_large, needs_shared

from rwd2cdisc import bundle
from rwd2cdisc.audit.books import check_books
from rwd2cdisc.audit.ledger import Occasion
from rwd2cdisc.database import connect, scalar
from rwd2cdisc.errors import ConformanceError, InputError
from rwd2cdisc.out_folder import OutFolder, read_manifest
from rwd2cdisc.overlap import Workers, side_by_side
from rwd2cdisc.pipeline.crew import do_share, hand_out
from rwd2cdisc.pipeline.direct_build import build_models, load_inputs
from rwd2cdisc.pipeline.record_shares import build_shares, is_by_record, with_shares
from rwd2cdisc.pipeline.run import Export
from rwd2cdisc.pipeline.shards import build_shard, is_by_subject, merge_shards, rounds
from rwd2cdisc.store.dbt_files import compiled_nodes, parents
from rwd2cdisc.study.load import load_study
from rwd2cdisc.warehouse.graph import stale_nodes
from rwd2cdisc.warehouse.sql_functions import register_functions


@pytest.fixture(autouse=True)
def _same_time(monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1700000000")


def sent_away(db, jobs):
    """As a cluster's workers get the jobs and give their results."""
    return pickle.loads(pickle.dumps(side_by_side(db, pickle.loads(pickle.dumps(list(jobs))))))


def in_processes(out, count):
    """Each does its share of the jobs that were handed out."""
    workers = [
        multiprocessing.get_context("spawn").Process(target=do_share, args=(out, number, count))
        for number in range(count)
    ]
    for worker in workers:
        worker.start()
    for worker in workers:
        worker.join()


def workers_of(out, count):
    return Workers(partial(hand_out, out, partial(in_processes, out, count), take_all_cores=True), count)


def contents(run):
    """The hash of each file. A Parquet file's bytes depend on its parts, so its rows stand in their place."""
    return {
        each["path"]: sorted(map(repr, pq.read_table(run / each["path"]).to_pylist()))
        if each["path"].endswith(".parquet")
        else each["sha256"]
        for each in read_manifest(run)["outputs"]
    }


def published(study, folder, shards=None):
    out = OutFolder(folder)
    load_inputs(study, out).close()
    for ids in with_shares(rounds()):
        with connect(out.warehouse) as db:
            register_functions(db)
            stale, first = stale_nodes(db, ids), compiled_nodes()[ids[0]]
            if shards and is_by_record(first):
                build_shares(db, out, workers_of(out, shards), stale)
            if not (shards and is_by_subject(first)):
                build_models(db, ids)
                continue
        for shard in range(shards):
            build_shard(out, shard, shards, stale)
        with connect(out.warehouse) as db:
            merge_shards(db, out, shards, stale)
    export = Export(study, out)
    if shards:
        engine = study.settings.engine.model_copy(update={"shards": shards})
        export.settings, export.crew = study.settings.model_copy(update={"engine": engine}), sent_away
    return contents(export.write_all(Occasion()))


def test_each_round_is_built_in_one_way_and_reads_no_later_one():
    nodes, built = compiled_nodes(), set()
    for ids in with_shares(rounds()):
        assert len({(is_by_subject(nodes[key]), is_by_record(nodes[key])) for key in ids}) == 1
        for key in ids:
            assert {parent for parent in parents(nodes[key]) if parent in nodes} <= built
            assert ("share_count" in nodes[key].get("compiled_code", "")) == is_by_record(nodes[key])
            assert key not in built
            built.add(key)
    assert built == {key for ids in rounds() for key in ids}


@pytest.mark.slow
def test_the_shares_of_the_records_are_built_anew_when_a_source_changes(study):
    def fates(*conditions):
        with load_inputs(study.plain(conditions=["person_id,text", *conditions]).load(), study.out) as db:
            *earlier, by_record, _ = with_shares(rounds())
            build_models(db, [key for ids in earlier for key in ids])
            build_shares(db, study.out, workers_of(study.out, 2), stale_nodes(db, by_record))
            return dict(db.execute("select fate, count(*) from audit.audit_records group by all").fetchall())

    assert fates("p,Asthma") == {"submitted": 2}
    assert fates("p,Asthma", "p,Asthma", "q,Gout") == {"submitted": 4, "merged": 1}


@pytest.mark.slow
@needs_shared
@pytest.mark.long
def test_shards_give_the_same_package_from_documents_registries_and_devices(tmp_path):
    study = load_study(SHARED / "cases/documents-registries-devices")
    assert published(study, tmp_path / "shards", 2) == published(study, tmp_path / "whole")


@pytest.mark.slow
@pytest.mark.long
def test_datasets_that_are_checked_and_written_by_buckets_give_the_same_package(tmp_path):
    study = load_study(bundle.DEMO_STUDY)
    with as_if_large():
        by_buckets = published(study, tmp_path / "shards", 3)
    assert by_buckets == published(study, tmp_path / "whole")
    with connect(OutFolder(tmp_path / "shards").warehouse) as db:
        spans = [db.execute(f"select min(usubjid), max(usubjid) from shard_{n}.intermediate.int_drug_rows").fetchone() for n in range(3)]  # fmt: skip
    assert [each for span in spans for each in span] == sorted(each for span in spans for each in span)


@pytest.mark.slow
@pytest.mark.long
def test_shards_and_buckets_give_the_same_package_from_a_trial_and_its_controls(tmp_path):
    study = load_study(bundle.ROOT / "examples/external-control")
    with as_if_large():
        by_buckets = published(study, tmp_path / "shards", 2)
    assert by_buckets == published(study, tmp_path / "whole")


def test_another_process_does_the_jobs_and_a_fault_in_the_data_keeps_its_kind(study):
    spread = partial(in_processes, study.out, 1)
    study.plain(conditions=["person_id,text", "p,Asthma"]).build()
    study.out.shard(0).work.mkdir(parents=True)
    connect(study.out.shard(0).warehouse).close()
    with connect(study.out.warehouse) as db:
        assert hand_out(study.out, spread, db, [partial(scalar, sql="select mhterm from sdtm.mh"), check_books]) == ["Asthma", 2]  # fmt: skip
        assert scalar(db.cursor(), "select current_database()") == "warehouse"
        db.execute("delete from sdtm.mh")
        with pytest.raises(ConformanceError, match="1 facts reached no dataset"):
            hand_out(study.out, spread, db, [check_books])


def is_building(worker, out):
    held = {file.path for file in psutil.Process(worker.pid).open_files()}
    return any(str(out.shard(number).warehouse.resolve()) in held for number in range(2))


@pytest.mark.slow
def test_a_cluster_gives_the_same_package_though_a_worker_is_killed(tmp_path, script):
    folder, out = shutil.copytree(bundle.DEMO_STUDY.parent, tmp_path / "study"), OutFolder(tmp_path / "out")
    with script("dask_cluster").dask_cluster(2, RWD2CDISC_KEY="not the key") as cluster:
        with (folder / "study.yaml").open("a") as file:
            file.write(f"engine: {{shards: 2, scheduler: '{cluster.address}', memory_limit: 1GB}}\n")
        command = ("rwd2cdisc", "run", folder, "--out", out.root)
        with started(*command, prefix=cluster.client.prefix, stderr=subprocess.PIPE) as run:
            wait_for(lambda: [worker for worker in cluster.workers if is_building(worker, out)], run)[0].kill()
            assert (run.communicate()[1], run.returncode) == (b"", 0)
    assert contents(out.latest) == published(load_study(folder), tmp_path / "whole")
    with dg.DagsterInstance.from_config(str(out.dagster_home)) as instance:
        runs = instance.get_runs(dg.RunsFilter(job_name="build_shards"))
        starts = [len(instance.all_logs(each.run_id, dg.DagsterEventType.STEP_START)) for each in runs]
    assert (min(starts), max(starts) > 2) == (2, True)


@pytest.mark.parametrize("engine", [{"shards": 4}, {"scheduler": "tcp://127.0.0.1:8786"}, {"memory_limit": "lots"}])
def test_half_a_cluster_or_a_bad_limit_is_refused(study, engine):
    with pytest.raises(InputError, match=r"line \d+, engine"):
        study.fhir([]).load(engine=engine)
