"""The sponsor's findings domains and dbt models as assets."""

from collections.abc import Iterator
from graphlib import CycleError, TopologicalSorter
from typing import Any

import dagster as dg

from rwd2cdisc.database import Connection, scalar
from rwd2cdisc.datasets.catalog import study_datasets
from rwd2cdisc.errors import InputError
from rwd2cdisc.study.model import Study
from rwd2cdisc.warehouse.own_project import own_models, refs_in

from .context import Keys, Workspace, progress
from .ingest import in_warehouse
from .metadata import Metadata, code_link, column_schema, graph_link


def _layer(name: str) -> str:
    return "sdtm" if len(name) == 2 or name == "suppqual" else "adam" if name.startswith("ad") else "own"


def _metadata(db: Connection) -> dict[str, Metadata]:
    return {
        name.lower(): {
            "dagster/row_count": scalar(db, f"select count(*) from {each.relation}"),
            "dagster/column_schema": column_schema(each),
        }
        for name, each in study_datasets(db).items()
        if each.is_sponsors or name[0] in "XYZ"
    }


def own_assets(keys: Keys, study: Study, standard: dg.AssetsDefinition) -> list[dg.AssetsDefinition]:
    """A name that is taken, or a `ref` that leads nowhere, is reported by the run."""
    described = {code.lower(): label for code, label in study.domains.items()}
    models = {name: path for name, path in own_models(study.models).items() if name.isidentifier() and name.isascii()}
    described = dict.fromkeys(models, "One of the sponsor's dbt models.") | described
    named = {name: key for name in described if (key := keys(_layer(name), name)) not in standard.keys}
    known = {key.path[-1]: key for key in standard.keys if key.path[1] in ("sdtm", "adam")} | named
    reads = {name: refs_in(models[name]) & known.keys() - {name} if name in models else set() for name in named}
    try:
        order = list(TopologicalSorter({name: read & named.keys() for name, read in reads.items()}).static_order())
    except CycleError as error:
        raise InputError(f"{study.models}: {' reads '.join(error.args[1])}. Remove one of these refs.") from None
    specs = [
        dg.AssetSpec(
            key,
            deps=[keys("audit", "audit_lineage") if name in models else keys("intermediate", "int_findings")]
            + [known[each] for each in sorted(reads[name])],
            description=described[name],
            group_name=key.path[1],
            metadata=(code_link(models[name]) if name in models else {})
            | (graph_link(name.upper()) if key.path[1] != "own" else {}),
        )
        for name, key in named.items()
    ]
    if not specs:
        return []

    # They wait for all of the standard models, which are one step.
    @dg.multi_asset(specs=specs)
    def own_datasets(workspace: dg.ResourceParam[Workspace]) -> Iterator[Any]:
        if workspace.discreetly("Building the sponsor's datasets", workspace.export.own_datasets):
            progress.info("Built the sponsor's datasets")
        metadata = in_warehouse(workspace, "Counting the sponsor's datasets", _metadata)
        for name in order:
            yield dg.MaterializeResult(asset_key=named[name], metadata=metadata.get(name))

    return [own_datasets]
