"""The dbt models and seeds as assets."""

import re
import time
from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from functools import partial
from typing import Any

import dagster as dg
from dagster_dbt import DagsterDbtTranslator, DagsterDbtTranslatorSettings, DbtProject, dbt_assets

from rwd2cdisc import bundle
from rwd2cdisc.database import Connection, connect, scalar
from rwd2cdisc.datasets.provenance import Provenance
from rwd2cdisc.datasets.tables import SUPPQUAL
from rwd2cdisc.pipeline.record_shares import build_shares, is_by_record, with_shares
from rwd2cdisc.pipeline.shards import is_by_subject, merge_shards, rounds
from rwd2cdisc.store.dbt_files import compiled_nodes, load_manifest
from rwd2cdisc.store.state import forget, recorded
from rwd2cdisc.study.model import Study
from rwd2cdisc.warehouse.dbt_run import run_models
from rwd2cdisc.warehouse.graph import UNNEEDED, Built, nodes_in_order, stale_nodes
from rwd2cdisc.warehouse.unneeded import unneeded_models

from .cluster import spread, workers_of
from .column_lineage import ColumnLineage, published_datasets
from .context import Keys, Workspace, progress
from .metadata import Metadata, code_link, column_schema, dataset_of, graph_link, table_metadata

_SOURCES = {
    "raw": ("raw", "records"),
    "settings": ("settings", "study"),
    "terminology": ("settings", "terminologies"),
    "linkage": ("linkage", "evidence"),
}
_STAGES = {
    "staging": "Staged the records in the intermediary model",
    "intermediate": "Linked people, merged repeats and coded terms",
    "sdtm": "Built the SDTM datasets",
    "adam": "Built the ADaM datasets",
    "audit": "Built the lineage and the transformation log",
}


class _Translator(DagsterDbtTranslator):
    """Groups assets by layer, and puts the ingest assets in the place of dbt's sources."""

    def __init__(self, keys: Keys, source_names: Sequence[str]) -> None:
        super().__init__(DagsterDbtTranslatorSettings(enable_duplicate_source_asset_keys=True))
        self.keys, self.source_keys = keys, {keys("raw", name) for name in source_names}
        self.specs: dict[str, dg.AssetSpec] = {}

    def get_asset_key(self, dbt_resource_props: Mapping[str, Any]) -> dg.AssetKey:
        if dbt_resource_props["resource_type"] == "source":
            return self.keys(*_SOURCES[dbt_resource_props["source_name"]])
        return self.keys(dbt_resource_props["schema"], dbt_resource_props["name"])

    def get_group_name(self, dbt_resource_props: Mapping[str, Any]) -> str:
        return str(dbt_resource_props["schema"])

    def get_description(self, dbt_resource_props: Mapping[str, Any]) -> str:
        """A model's description or a dataset's label, the comment with which a model's file begins, and its SQL."""
        comment = re.match(r"(?:-- .*\n)*", dbt_resource_props.get("raw_code", ""))
        remark = re.sub(r"\s*\n?-- ", " ", comment[0] if comment else "").strip()
        parts = (dbt_resource_props["description"].strip().removesuffix("."), remark)
        sql = dbt_resource_props.get("raw_code", "").removeprefix(comment[0] if comment else "").strip()
        # A model that only calls a macro shows what that gives.
        if sql.startswith("{{") and sql.endswith("}}") and "\n" not in sql:
            sql = re.sub(r"\n\s*\n", "\n\n", compiled_nodes()[dbt_resource_props["unique_id"]]["compiled_code"]).strip()
        return ". ".join(filter(None, parts)) + (f"\n\n```sql\n{sql}\n```" if sql else "")

    def get_asset_spec(self, manifest: Mapping[str, Any], unique_id: str, project: DbtProject | None) -> dg.AssetSpec:
        """Dagster asks for a model's again for each model that reads it."""
        if unique_id not in self.specs:
            self.specs[unique_id] = self._spec(manifest, unique_id, project)
        return self.specs[unique_id]

    def _spec(self, manifest: Mapping[str, Any], unique_id: str, project: DbtProject | None) -> dg.AssetSpec:
        spec = super().get_asset_spec(manifest, unique_id, project)
        if not (node := manifest["nodes"].get(unique_id)):
            return spec.replace_attributes(deps=[])
        deps = {dep.asset_key for dep in spec.deps}
        if (raw := self.keys(*_SOURCES["raw"])) in deps:
            deps = deps - {raw} | self.source_keys
        # Every study's warehouse has the same tables, which Dagster would show as one.
        shown = {name: value for name, value in spec.metadata.items() if name != "dagster/table_name"}
        shown |= code_link((bundle.DBT_PROJECT / node["original_file_path"]).resolve())
        if dataset := dataset_of(node):
            shown["dagster/column_schema"] = column_schema(dataset)
            shown |= graph_link(dataset.name) if dataset.name != SUPPQUAL else {}
        # A seed is loaded into the warehouse that the settings asset makes.
        return spec.replace_attributes(deps=sorted(deps or {self.keys("settings", "study")}), metadata=shown)


class _Progress:
    """One line as each layer is done."""

    def __init__(self, layers: Iterable[str], settings: Study) -> None:
        self.waiting, self.rebuilt, self.settings = Counter(layers), Counter[str](), settings

    def count(self, built: Built) -> None:
        self.waiting[layer := built.node["schema"]] -= 1
        progress.debug("Building the models: %d to go", self.waiting.total())
        self.rebuilt[layer] += built.seconds is not None
        if (
            not self.waiting[layer]
            and self.rebuilt[layer]
            and layer in _STAGES
            and (layer != "adam" or self.settings.cohort)
        ):
            progress.info(_STAGES[layer])
        if not self.waiting.total() and not self.rebuilt.total():
            progress.info("The models are up to date")


def _on_the_cluster(workspace: Workspace, instance: dg.DagsterInstance, among: Collection[str]) -> dict[str, float]:
    """Gives each model that was built its share of the time. The warehouse is closed while the workers read it."""
    workers, nodes = workers_of(workspace, instance), [compiled_nodes()[key] for key in among]
    if not workers or not any(is_by_subject(node) or is_by_record(node) for node in nodes):
        return {}
    with connect(workspace.out.warehouse) as db:
        forget(db, *(stale := stale_nodes(db, among)))
    start = time.monotonic()
    if stale and is_by_record(nodes[0]):
        with connect(workspace.out.warehouse) as db:
            build_shares(db, workspace.out, workers, stale)
    elif stale:
        spread(workspace, instance, models=list(stale.items()))
        with connect(workspace.out.warehouse) as db:
            merge_shards(db, workspace.out, workers.shares, stale)
    return {key: (time.monotonic() - start) / len(stale) for key in stale}


def _turns(settings: Study, selected: Collection[str]) -> list[list[str]]:
    """The models in the groups that are built together. On a cluster, all of a group are built in the same way."""
    groups = with_shares(rounds()) if settings.engine.scheduler else [list(selected)]
    return [among for ids in groups if (among := [key for key in ids if key in selected])]


def _materialization(keys: Keys, built: Built, metadata: Metadata) -> dg.MaterializeResult[None]:
    node, seconds = built
    metadata |= {"rebuilt": seconds is not None, "seconds": round(seconds or 0.0, 3)}
    return dg.MaterializeResult(asset_key=keys(node["schema"], node["name"]), metadata=metadata)


def _with_columns(
    keys: Keys, db: Connection, settings: Study, models: list[Built]
) -> Iterator[dg.MaterializeResult[None]]:
    published = published_datasets(db) if any(dataset_of(each.node) for each in models) else {}
    with_rows = {name: dataset for name, (dataset, rows) in published.items() if rows and name != SUPPQUAL}
    lineage = ColumnLineage(keys, with_rows, Provenance(db, settings))
    for built in models:
        if (name := built.node["name"].upper()) not in published:
            yield _materialization(keys, built, table_metadata(db, built.node))
            continue
        dataset, rows = published[name]
        metadata: Metadata = {"dagster/row_count": rows, "dagster/column_schema": column_schema(dataset)}
        yield _materialization(keys, built, metadata | (lineage.of(dataset) if name in with_rows else {}))


def _never_built(db: Connection) -> set[str]:
    """The models that this study does not need, and did not need in its last run. Dagster has nothing to record."""
    known = recorded(db)
    return {key for key in unneeded_models(db) if known.get(key, UNNEEDED) == UNNEEDED}


def _materializations(
    keys: Keys, workspace: Workspace, context: dg.AssetExecutionContext
) -> Iterator[dg.MaterializeResult[None]]:
    settings, selected = workspace.study.settings, context.selected_asset_keys
    nodes = {node["unique_id"]: node for node in nodes_in_order() if keys(node["schema"], node["name"]) in selected}
    shown = _Progress((node["schema"] for node in nodes.values()), settings)
    # A dataset's column lineage comes from the lineage of its rows, so it and all that follow it wait for that.
    waiting: list[Built] = []
    for among in _turns(settings, nodes):
        in_shards = _on_the_cluster(workspace, context.instance, among)
        with connect(workspace.out.warehouse) as db:
            if scalar(db, "from raw.size"):
                workspace.let_go()
            never_built = _never_built(db)
            for node, own_seconds in run_models(db, workspace.out, among):
                shown.count(built := Built(node, in_shards.get(node["unique_id"], own_seconds)))
                if node["schema"] in ("sdtm", "adam", "audit"):
                    waiting.append(built)
                elif node["unique_id"] not in never_built:
                    yield _materialization(keys, built, table_metadata(db, node))
                # After its last model dbt writes the warehouse to the disk, which leaves a core for this.
                if not shown.waiting.total():
                    yield from _with_columns(keys, db, settings, waiting)


def model_assets(keys: Keys, source_names: Sequence[str]) -> dg.AssetsDefinition:
    @dbt_assets(manifest=load_manifest(), name="models", dagster_dbt_translator=_Translator(keys, source_names))
    def models(context: dg.AssetExecutionContext, workspace: dg.ResourceParam[Workspace]) -> Iterator[Any]:
        results = _materializations(keys, workspace, context)
        yield from iter(partial(workspace.discreetly, "Building the models", partial(next, results, None)), None)

    return models
