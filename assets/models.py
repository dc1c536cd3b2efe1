"""The dbt models and seeds as assets."""

import shutil
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from importlib.metadata import version
from typing import Any

import dagster as dg
from dagster_dbt import DagsterDbtTranslator, DagsterDbtTranslatorSettings, DbtCliResource, DbtProject, dbt_assets
from packaging.version import Version

from assets.context import Workspace, progress
from assets.ingest import LINKAGE, SETTINGS, TERMINOLOGIES, source_key
from rwd2cdisc.dbt_files import copy_project, dbt_executable, load_manifest, without_dbt_variables
from rwd2cdisc.errors import RunError

_RAW = dg.AssetKey(["raw", "records"])
_SOURCES = {"raw": _RAW, "settings": SETTINGS, "terminology": TERMINOLOGIES, "linkage": LINKAGE}
_STAGES = {
    "staging": "Staged the records in the intermediary model",
    "intermediate": "Linked people, merged repeats and coded terms",
    "sdtm": "Built the SDTM datasets",
    "adam": "Built the ADaM datasets",
    "audit": "Built the lineage and the transformation log",
}


class _Translator(DagsterDbtTranslator):
    """Groups assets by layer, and puts the ingest assets in the place of dbt's sources."""

    def __init__(self, source_names: Sequence[str]) -> None:
        super().__init__(DagsterDbtTranslatorSettings(enable_duplicate_source_asset_keys=True))
        self.source_keys = [source_key(name) for name in source_names]

    def get_asset_key(self, dbt_resource_props: Mapping[str, Any]) -> dg.AssetKey:
        if dbt_resource_props["resource_type"] == "source":
            return _SOURCES[dbt_resource_props["source_name"]]
        return dg.AssetKey([dbt_resource_props["schema"], dbt_resource_props["name"]])

    def get_group_name(self, dbt_resource_props: Mapping[str, Any]) -> str:
        return str(dbt_resource_props["schema"])

    def get_asset_spec(self, manifest: Mapping[str, Any], unique_id: str, project: DbtProject | None) -> dg.AssetSpec:
        spec = super().get_asset_spec(manifest, unique_id, project)
        keys = {dep.asset_key for dep in spec.deps}
        if _RAW in keys:
            keys = keys - {_RAW} | set(self.source_keys)
        # A seed is loaded into the warehouse that the settings asset makes.
        return spec.replace_attributes(deps=sorted(keys or {SETTINGS}) if unique_id in manifest["nodes"] else [])


class _OfflineDbt(DbtCliResource):
    @cached_property
    def _cli_version(self) -> Version:
        """`dbt --version` would ask a server for the newest release."""
        return Version(version("dbt-core"))

    def _initialize_dbt_core_adapter(self, args: Sequence[str]) -> Any:
        """Only the fetching of column metadata needs an adapter, and it would be a second writer."""
        return None


def _build(context: dg.AssetExecutionContext, workspace: Workspace) -> Iterator[Any]:
    project = copy_project(workspace.out.work)
    dbt = _OfflineDbt(project_dir=str(project), profiles_dir=str(project), dbt_executable=dbt_executable())
    log = workspace.out.logs / "dbt.log"
    with without_dbt_variables():
        arguments = [
            "build",
            "--no-populate-cache",
            "--log-level-file",
            "info",
            "--log-format-file",
            "text",
            "--no-use-colors",
        ]
        invocation = dbt.cli(arguments, context=context, target_path=project / "target", raise_on_error=False)
    yield from invocation.stream()
    shutil.copyfile(project / "target" / "dbt.log", log)
    if not invocation.is_successful():
        raise RunError(f"A dbt model failed, so nothing was published. The cause is in {log}.")


def model_assets(source_names: Sequence[str]) -> dg.AssetsDefinition:
    @dbt_assets(manifest=load_manifest(), name="models", dagster_dbt_translator=_Translator(source_names))
    def models(context: dg.AssetExecutionContext, workspace: dg.ResourceParam[Workspace]) -> Iterator[Any]:
        waiting = Counter(key.path[0] for key in context.selected_asset_keys)
        for event in _build(context, workspace):
            yield event
            if isinstance(event, dg.Output):
                layer = context.asset_key_for_output(event.output_name).path[0]
                waiting[layer] -= 1
                if not waiting[layer] and layer in _STAGES and (layer != "adam" or workspace.study.settings.cohort):
                    progress.info(_STAGES[layer])

    return models
