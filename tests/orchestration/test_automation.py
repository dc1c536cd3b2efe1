"""The schedule, the sensor, retries and the failure hook."""

import errno
import sys

import dagster as dg
import pytest
from fhir import patient
from studies import IDENTITY, Study

from assets import context, ingest
from assets.catching_up import catch_up
from orchestration.definitions import build_definitions
from rwd2cdisc.audit.ledger import Occasion
from rwd2cdisc.audit.run_files import RunFiles
from rwd2cdisc.errors import InputError, RunError
from rwd2cdisc.pipeline.run import Export
from rwd2cdisc.sources.arrivals import Watch, files_state, look


def definitions(study, /, **settings):
    return build_definitions(study.fhir([patient("p")]).load(**settings), study.out)


def test_the_schedule_has_the_studys_cron_and_time_zone(study):
    (schedule,) = definitions(study, schedule={"cron": "30 2 * * 1", "timezone": "Asia/Taipei"}).schedules
    assert (schedule.cron_schedule, schedule.execution_timezone, schedule.job_name) == (
        "30 2 * * 1",
        "Asia/Taipei",
        "build_T",
    )


@pytest.mark.parametrize("cron", ["every night", "61 25 * * *"])
def test_a_bad_cron_is_the_users_error(study, cron):
    with pytest.raises(InputError, match=r"schedule\.cron.*no cron schedule"):
        definitions(study, schedule={"cron": cron})


def test_a_run_is_due_once_when_the_files_have_changed_and_then_rested():
    looks = [
        (0, "a"),
        (59, "a"),
        (60, "a"),
        (200, "a"),
        (210, "b"),
        (260, "c"),
        (300, "c"),
        (320, "c"),
        (330, None),
        (400, None),
        (410, "c"),
        (500, "c"),
    ]
    watch, due = Watch(), []
    for now, state in looks:
        watch, is_due = look(watch, state, now, 60)
        due += [now] * is_due
    assert due == [60, 320]


def test_the_files_state_follows_growth_and_waits_for_an_unfinished_file(study):
    loaded = study.fhir([patient("p")]).load()
    first = files_state(loaded, study.out)
    assert first == files_state(loaded, study.out)
    study.fhir([patient("p"), patient("q")])
    assert files_state(loaded, study.out) not in (first, None)
    study.write("ehr/more.ndjson.part", "")
    assert files_state(loaded, study.out) is None


def test_two_studies_share_no_asset_or_job(tmp_path):
    first, second = (definitions(Study(tmp_path / name), study=IDENTITY | {"id": name}) for name in ("A-1", "B.2"))
    assert not set(first.resolve_all_asset_keys()) & set(second.resolve_all_asset_keys())
    assert [job.name for each in (first, second) for job in each.jobs] == ["build_A_1", "build_B_2"]


@pytest.mark.parametrize(
    ("faults", "attempts", "hooked"),
    [([errno.ESTALE], 2, False), ([errno.ESTALE] * 9, 4, True), ([errno.EACCES], 1, True)],
)
def test_a_passing_fault_is_retried_and_a_lasting_one_calls_the_hook(study, monkeypatch, faults, attempts, hooked):
    real, calls = ingest.ingest_source, []

    def flaky(*arguments):
        calls.append(arguments)
        if len(calls) <= len(faults):
            raise OSError(faults[len(calls) - 1], "Jane Doe's file")
        return real(*arguments)

    hook = "import os; open('told', 'w').write(os.environ['RWD2CDISC_STEP'])"
    job = definitions(study, on_failure=[sys.executable, "-c", hook]).resolve_job_def("build_T")
    monkeypatch.setattr(ingest, "ingest_source", flaky)
    monkeypatch.setattr(context, "RETRY_SECONDS", 0)
    selection = [dg.AssetKey(["T", "settings", "study"]), dg.AssetKey(["T", "raw", "ehr"])]
    result = job.execute_in_process(asset_selection=selection, raise_on_error=False)
    assert (len(calls), result.success) == (attempts, not hooked)
    assert [path.read_text() for path in study.folder.glob("told")] == ["T__raw__ehr"] * hooked
    assert "Jane Doe" not in str(result.all_events)


def test_exports_alone_cannot_publish_models_that_are_out_of_date(study):
    study.fhir([patient("p")]).build().fhir([patient("q")]).ingest()
    with pytest.raises(RunError, match="out of date"):
        Export(study.load(), study.out).examine()
    with pytest.raises(RunError, match="have not made a draft"):
        Export(study.load(), study.out).publish(Occasion())


@pytest.mark.slow
def test_a_re_execution_from_the_last_step_publishes_what_the_files_now_hold(study):
    study.fhir([patient("p")]).build().fhir([patient("q")])
    workspace = context.open_workspace(study.load().path, study.out, Occasion())
    catch_up(workspace, dg.DagsterRun("build_T", step_keys_to_execute=["T__export__published_run"]))
    run = workspace.export.publish(Occasion())
    assert [each["USUBJID"] for each in RunFiles(run).read("rows/dm", "true")] == ["T-q"]


@pytest.mark.slow
def test_a_re_execution_leaves_its_own_steps_and_those_after_them_to_dagster(study):
    study.fhir([patient("p")]).plain(persons=["person_id", "a"]).build()
    study.fhir([patient("q")]).plain(persons=["person_id", "b"])
    workspace = context.open_workspace(study.load().path, study.out, Occasion())
    catch_up(workspace, dg.DagsterRun("build_T", step_keys_to_execute=["T__raw__ehr"]))
    assert study.rows("select person_id from raw.table_persons") == [("b",)]
    assert study.rows("select usubjid from sdtm.dm order by 1") == [("T-a",), ("T-p",)]
