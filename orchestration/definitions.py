"""The Dagster definitions of one study."""

import warnings
from pathlib import Path

import dagster as dg

from orchestration.automation import arrival_sensor, failure_hook, schedules
from orchestration.stages import catching_up, checks, cluster, context, export, ingest, models, own
from rwd2cdisc.out_folder import OutFolder
from rwd2cdisc.study.load import StudyFile, load_study


def job_name(study: StudyFile) -> str:
    return f"build_{context.Keys(study.settings.study.id).prefix}"


def build_definitions(study: StudyFile, out: OutFolder) -> dg.Definitions:
    keys, job = context.Keys(study.settings.study.id), job_name(study)
    built = models.model_assets(keys, list(study.settings.sources))
    sponsors = own.own_assets(keys, study.settings, built)
    datasets = sorted(key for each in (built, *sponsors) for key in each.keys if key.path[1] in ("sdtm", "adam"))
    description = f"From the sources of {keys.study_id} to a published run."
    assets = [*ingest.ingest_assets(keys, study), built, *sponsors, *export.export_assets(keys, built, *sponsors)]
    # "Materialize all" starts a job of Dagster's own, so the hook is on the steps and not on our job.
    hooks = {failure_hook(study, out)}
    reporting = checks.conformance_checks(keys("export", "conformance"), datasets).with_hooks(hooks)
    # With a hook they are no longer checks to Dagster, which would convert them back and warn of its own call.
    with warnings.catch_warnings(action="ignore", category=dg.BetaWarning):
        reporting = dg.AssetChecksDefinition(**reporting.get_attributes_dict())
    return dg.Definitions(
        assets=[each.with_hooks(hooks) if isinstance(each, dg.AssetsDefinition) else each for each in assets],
        asset_checks=[reporting],
        jobs=[dg.define_asset_job(job, description=description)],
        schedules=schedules(study, job),
        sensors=[arrival_sensor(study, out, job)],
        # DuckDB allows one writing process.
        executor=dg.in_process_executor,
        resources={
            "workspace": context.workspace_resource(study.path, out, cluster.crew_of, catching_up.catch_up),
            "io_manager": context.NothingPassed(),
        },
    )


def study_definitions(study: str | Path, out: str | Path) -> dg.Definitions:
    """For a deployment's code location: the definitions of a study file, or of its folder, and its output folder."""
    return build_definitions(load_study(Path(study)), OutFolder(Path(out).absolute()))
