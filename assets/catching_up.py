"""What a re-execution does before its first step.

Dagster skips the steps that succeeded. But the remedy for a failure is mostly a change to study.yaml or to a source's
files, which those steps have to read again. They do nothing where nothing has changed.
"""

from collections import deque
from collections.abc import Callable

import dagster as dg

from rwd2cdisc.database import connect
from rwd2cdisc.linkage.evidence import store_link_evidence
from rwd2cdisc.pipeline.run import WRITING_STEPS
from rwd2cdisc.pipeline.settings_tables import store_settings
from rwd2cdisc.sources.ingest import ingest_source
from rwd2cdisc.terminology.releases.load import load_releases
from rwd2cdisc.warehouse.dbt_run import run_models
from rwd2cdisc.warehouse.graph import nodes_in_order

from .context import Keys, Workspace


def _will_run(run: dg.DagsterRun) -> Callable[..., bool]:
    def is_chosen(key: dg.AssetKey, step: str = "") -> bool:
        steps, assets = run.step_keys_to_execute, run.asset_selection
        return (steps is None or (step or key.to_python_identifier()) in steps) and (assets is None or key in assets)

    return is_chosen


def catch_up(workspace: Workspace, run: dg.DagsterRun) -> None:
    """Does the work of the skipped steps, up to the first that the run has itself."""
    study, out, export = workspace.study, workspace.out, workspace.export
    keys, will_run, engine = Keys(study.settings.study.id), _will_run(run), study.settings.engine
    if will_run(keys("settings", "study")):
        return
    store_settings(study, out, engine.shards, workspace.occasion.new_key)
    with connect(out.warehouse) as db:
        if not (has_releases := will_run(keys("settings", "terminologies"))):
            load_releases(db, study)
        skipped = [name for name in study.settings.sources if not will_run(keys("raw", name))]
        for name in skipped:
            ingest_source(db, study, name, out)
        if len(skipped) < len(study.settings.sources) or will_run(keys("linkage", "evidence")):
            return
        store_link_evidence(db, study)
        # A cluster builds its models in rounds. If they are out of date, the checks say so.
        if has_releases or engine.scheduler:
            return
        models = [it["unique_id"] for it in nodes_in_order() if not will_run(keys(it["schema"], it["name"]), "models")]
        deque(run_models(db, out, models), maxlen=0)
    if len(models) < len(nodes_in_order()) or will_run(keys("export", "conformance")):
        return
    export.examine()
    if not will_run(keys("export", "draft")):
        export.admit()
        export.write(WRITING_STEPS)
