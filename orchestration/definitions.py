"""The Dagster definitions of one study."""

import dagster as dg

from assets.checks import conformance_checks
from assets.context import workspace_resource
from assets.export import export_assets
from assets.ingest import linkage_asset, settings_asset, source_asset, terminologies
from assets.models import model_assets
from rwd2cdisc.out_folder import OutFolder
from rwd2cdisc.study.load import StudyFile

JOB = "build_package"


def build_definitions(study: StudyFile, out: OutFolder) -> dg.Definitions:
    sources = study.settings.sources
    models = model_assets(list(sources))
    return dg.Definitions(
        assets=[
            settings_asset(list(sources)),
            terminologies,
            *(source_asset(name, source) for name, source in sources.items()),
            linkage_asset(list(sources)),
            models,
            *export_assets(models),
        ],
        asset_checks=[conformance_checks([key for key in models.keys if key.path[0] in ("sdtm", "adam")])],
        jobs=[
            dg.define_asset_job(JOB, description=f"From the sources of {study.settings.study.id} to a published run.")
        ],
        # DuckDB allows one writing process.
        executor=dg.in_process_executor,
        resources={"workspace": workspace_resource(study.path, out), "io_manager": dg.mem_io_manager},
    )
