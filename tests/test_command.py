"""The command as a user runs it, through Dagster and dbt."""

import os
import subprocess
import sys
from pathlib import Path

import dagster as dg
import pytest
from fhir import condition

from orchestration.definitions import JOB, build_definitions
from rwd2cdisc import bundle
from rwd2cdisc.out_folder import OutFolder
from rwd2cdisc.study.load import load_study


def command(*arguments, **environment):
    program = Path(sys.executable).with_name("rwd2cdisc")
    return subprocess.run([program, *arguments], env=os.environ | environment, capture_output=True, text=True)


def files_of(folder):
    return {path.relative_to(folder): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@pytest.fixture(scope="module")
def demo(tmp_path_factory):
    out = tmp_path_factory.mktemp("demo") / "a [folder] 資料"
    runs = [
        command(
            "demo",
            "--out",
            out,
            SOURCE_DATE_EPOCH="1700000000",
            TZ=zone,
            DBT_TARGET="not-ours",
            DAGSTER_HOME=out.parent,
        )
        for zone in ("Pacific/Auckland", "America/Los_Angeles")
    ]
    assert [(run.returncode, run.stderr) for run in runs] == [(0, "")] * 2
    return out, runs[-1].stdout


def test_the_demo_shows_stages_and_a_summary_but_no_logs(demo):
    lines = demo[1].splitlines()
    assert len(lines) < 45
    assert {"Subjects", "Rows", "Records"} <= {line.split()[0] for line in lines if line}
    assert "Built the SDTM datasets" in demo[1]


def test_the_same_inputs_give_the_same_bytes_in_any_time_zone(demo):
    out = demo[0]
    assert (out / "latest").resolve() == out / "runs/2"
    assert files_of(out / "runs/1/m5") == files_of(out / "runs/2/m5") != {}


def test_the_trace_that_the_summary_offers_works(demo):
    offer = next(line for line in demo[1].splitlines() if "rwd2cdisc trace" in line)
    assert "As received" in command("trace", demo[0], *offer.split()[-3:]).stdout


def test_runs_are_in_dagsters_history(demo):
    with dg.DagsterInstance.from_config(str(demo[0] / ".dagster")) as instance:
        assert [(run.job_name, run.is_success) for run in instance.get_runs()] == [(JOB, True)] * 2


def test_a_run_keeps_no_telemetry(demo):
    assert not list(demo[0].parent.rglob("event.log"))


def test_the_assets_form_one_graph_that_ends_in_the_published_run(tmp_path):
    graph = build_definitions(load_study(bundle.DEMO_STUDY), OutFolder(tmp_path)).resolve_asset_graph()
    upstream = dg.AssetSelection.assets(["export", "published_run"]).upstream().resolve(graph)
    assert upstream == graph.get_all_asset_keys()
    assert dg.AssetKey(["raw", "hospital"]) in graph.get(dg.AssetKey(["staging", "stg_fhir__resources"])).parent_keys


def test_a_failed_run_gives_one_message_and_publishes_nothing(study):
    study.fhir([condition("p", clinicalStatus="active")]).load()
    run = command("run", study.folder, "--out", study.out.root)
    assert (run.returncode, len(run.stderr.splitlines())) == (2, 1)
    assert "STU3" in run.stderr
    assert not study.out.run_numbers()


def test_a_second_run_on_one_folder_is_refused(study):
    study.fhir([]).load()
    with study.out.writing():
        run = command("run", study.folder, "--out", study.out.root)
    assert run.returncode == 2
    assert "Another run is writing" in run.stderr


def test_trace_and_help_load_no_dagster():
    code = "import sys, orchestration.cli, rwd2cdisc.audit.trace_text; print({'dagster', 'dbt'} & set(sys.modules))"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout == "set()\n"
