"""The command as a user runs it, through Dagster and dbt."""

import glob
import os
import subprocess
import sys
from pathlib import Path

import dagster as dg
import duckdb
import pyreadstat
import pytest
from fhir import condition

from orchestration.definitions import build_definitions
from rwd2cdisc import bundle
from rwd2cdisc.audit.ledger import read_ledger
from rwd2cdisc.out_folder import OutFolder, read_manifest
from rwd2cdisc.pipeline.run import package_folder
from rwd2cdisc.study.load import load_study

pytestmark = pytest.mark.slow
PROGRAM = Path(sys.executable).with_name("rwd2cdisc")


def command(*arguments, **environment):
    return subprocess.run([PROGRAM, *arguments], env=os.environ | environment, capture_output=True, text=True)


def files_of(folder):
    return {path.relative_to(folder): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@pytest.fixture(scope="module")
def demo(tmp_path_factory):
    """Run once, killed in its models on a fresh start, and run again in another time zone."""
    out = tmp_path_factory.mktemp("demo") / "a [folder] 資料"
    settings = {"SOURCE_DATE_EPOCH": "1700000000", "DBT_TARGET": "not-ours", "DAGSTER_HOME": str(out.parent)}
    runs = [command("demo", "--out", out, TZ="Pacific/Auckland", **settings)]
    settings["TZ"] = "America/Los_Angeles"
    with subprocess.Popen(
        [PROGRAM, "demo", "--out", out, "--fresh"], env=os.environ | settings, stdout=subprocess.PIPE
    ) as killed:
        next(line for line in killed.stdout if b"Staged" in line)
        killed.kill()
    runs.append(command("demo", "--out", out, "--reason", "After the power cut", **settings))
    assert [(run.returncode, run.stderr) for run in runs] == [(0, "")] * 2
    return out, runs[-1].stdout


@pytest.fixture(scope="module")
def instance(demo):
    with dg.DagsterInstance.from_config(str(demo[0] / ".dagster")) as opened:
        yield opened


def metadata_of(instance, *key):
    event = instance.get_latest_materialization_event(dg.AssetKey(["DEMO", *key]))
    return {name: each.value for name, each in event.asset_materialization.metadata.items()}


def test_the_demo_shows_stages_and_a_summary_but_no_logs(demo):
    # How many lines say what is under way depends on the machine's speed.
    lines = [line for line in demo[1].splitlines() if not line.endswith(" ...")]
    assert len(lines) < 60
    assert {"Subjects", "Rows", "Records"} <= {line.split()[0] for line in lines if line}
    assert "Built the SDTM datasets" in demo[1]


def test_the_same_inputs_give_the_same_bytes_in_any_time_zone(demo):
    out = demo[0]
    assert (out / "latest").resolve() == out / "runs/2"
    assert files_of(out / "runs/1/m5") == files_of(out / "runs/2/m5") != {}


def test_the_trace_that_the_summary_offers_works(demo):
    offer = next(line for line in demo[1].splitlines() if "rwd2cdisc trace" in line)
    assert "As received" in command("trace", demo[0], *offer.split()[-3:]).stdout


def test_runs_are_in_dagsters_history_and_in_the_ledger(demo, instance):
    assert [(run.job_name, run.is_success) for run in instance.get_runs()] == [
        ("build_DEMO", each) for each in (True, False, True)
    ]
    assert [(each["reason"], each["started_by"]) for each in read_ledger(OutFolder(demo[0]))] == [
        (None, "command line"),
        ("After the power cut", "command line"),
    ]
    assert command("verify", demo[0]).returncode == 0


def test_assets_carry_counts_schemas_and_column_lineage(demo, instance):
    manifest, lb = read_manifest(demo[0] / "latest"), metadata_of(instance, "sdtm", "lb")
    assert lb["dagster/row_count"] == manifest["rows"]["LB"]
    assert ("LBORRES", "Result or Finding in Original Units") in [
        (each.name, each.description) for each in lb["dagster/column_schema"].columns
    ]
    assert lb["dagster/column_lineage"].deps_by_column["LBORRES"] == [
        dg.TableColumnDep(dg.AssetKey(["DEMO", "raw", "hospital"]), "Observation.value[x]")
    ]
    submitted = pyreadstat.read_xport(package_folder(demo[0] / "latest", "DEMO", "sdtm") / "lb.xpt", metadataonly=True)
    assert [each.name for each in lb["dagster/column_schema"].columns] == submitted[1].column_names
    assert manifest["fates"].items() <= metadata_of(instance, "audit", "audit_records").items()
    assert metadata_of(instance, "audit", "audit_attrition")["people"] == manifest["attrition"][0]["remaining"]
    assert 90 < metadata_of(instance, "audit", "audit_rule_counts")["percent mapped"] < 100


@pytest.mark.parametrize(
    ("layer", "dataset", "variable", "upstream"),
    [
        ("adam", "adtte", "AVAL", ["sdtm/ae AESTDTC", "adam/adsl INDEXDT", "raw/claims encounters.Class"]),
        ("sdtm", "ds", "DSSTDTC", ["sdtm/dm DTHDTC", "raw/claims coverage.End", "settings/study cohort.end_date"]),
        ("adam", "adsl", "HGBBL", ["adam/adcov AVAL", "settings/study covariates.HGBBL"]),
    ],
)
def test_a_derived_variable_has_its_inputs_as_its_column_lineage(demo, instance, layer, dataset, variable, upstream):
    deps = metadata_of(instance, layer, dataset)["dagster/column_lineage"].deps_by_column[variable]
    assert set(upstream) <= {f"{'/'.join(each.asset_key.path[1:])} {each.column_name}" for each in deps}


def test_no_patients_value_reaches_dagster_the_logs_or_the_report(demo, instance):
    rows = (
        duckdb.read_parquet(glob.escape(str(demo[0] / "latest/audit/rows/dm.parquet")))
        .select("SUBJID, BRTHDTC")
        .fetchall()
    )
    told = "".join(dg.serialize_value(each) for run in instance.get_runs() for each in instance.all_logs(run.run_id))
    told += "".join(path.read_text() for path in (*demo[0].glob("logs/*"), demo[0] / "latest/report.html"))
    assert "LBORRES" in told
    assert [value for row in rows for value in row if len(value or "") > 9 and value in told] == []


def test_a_run_keeps_no_telemetry(demo):
    assert not list(demo[0].parent.rglob("event.log"))


def test_the_assets_form_one_graph_that_ends_in_the_published_run(tmp_path):
    graph = build_definitions(load_study(bundle.DEMO_STUDY), OutFolder(tmp_path)).resolve_asset_graph()
    upstream = dg.AssetSelection.assets(["DEMO", "export", "published_run"]).upstream().resolve(graph)
    assert upstream == graph.materializable_asset_keys
    assert all(node.description for node in graph.asset_nodes)
    assert (
        dg.AssetKey(["DEMO", "raw", "hospital"])
        in graph.get(dg.AssetKey(["DEMO", "staging", "stg_fhir__heads"])).parent_keys
    )


def test_a_failed_run_gives_one_message_and_publishes_nothing(study):
    study.fhir([condition("p", clinicalStatus="active")]).load()
    run = command("run", study.folder, "--out", study.out.root)
    assert (run.returncode, len(run.stderr.splitlines())) == (2, 1)
    assert "STU3" in run.stderr
    assert not study.out.run_numbers()


def test_a_second_run_on_one_folder_says_who_holds_it(study):
    study.fhir([]).load()
    with study.out.writing():
        run = command("run", study.folder, "--out", study.out.root)
    assert run.returncode == 2
    assert f"process {os.getpid()} (command line), since" in run.stderr


def test_trace_and_help_load_no_dagster():
    code = "import sys, orchestration.cli, rwd2cdisc.audit.trace_text; print({'dagster', 'dbt'} & set(sys.modules))"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout == "set()\n"
