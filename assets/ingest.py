"""The study's settings, and one asset per source."""

from collections.abc import Sequence

import dagster as dg

from assets.context import Workspace, progress
from rwd2cdisc.database import connect
from rwd2cdisc.errors import InputError
from rwd2cdisc.linkage.evidence import store_link_evidence
from rwd2cdisc.sources.ingest import ingest_source
from rwd2cdisc.study.source import Source
from rwd2cdisc.study.tables import create_warehouse
from rwd2cdisc.terminology.releases.load import load_releases

SETTINGS = dg.AssetKey(["settings", "study"])
LINKAGE = dg.AssetKey(["linkage", "evidence"])
TERMINOLOGIES = dg.AssetKey(["settings", "terminologies"])


def source_key(name: str) -> dg.AssetKey:
    return dg.AssetKey(["raw", name.replace("-", "_")])


def settings_asset(source_names: Sequence[str]) -> dg.AssetsDefinition:
    @dg.asset(key=SETTINGS, group_name="ingest", kinds={"duckdb"})
    def settings(workspace: dg.ResourceParam[Workspace]) -> None:
        """A new warehouse with the study's settings, terminology and mappings."""
        if set(workspace.study.settings.sources) != set(source_names):
            raise InputError(f"The sources in {workspace.study.path} have changed. Reload the definitions.")
        create_warehouse(workspace.study, workspace.out)

    return settings


@dg.asset(key=TERMINOLOGIES, deps=[SETTINGS], group_name="ingest", kinds={"duckdb"})
def terminologies(workspace: dg.ResourceParam[Workspace]) -> None:
    """The built-in ICD descriptions, and the publishers' releases that the study names."""
    with connect(workspace.out.warehouse) as db:
        if supplied := load_releases(db, workspace.study):
            progress.info("Read the terminologies: %s", ", ".join(supplied))


def linkage_asset(source_names: Sequence[str]) -> dg.AssetsDefinition:
    @dg.asset(key=LINKAGE, deps=[source_key(name) for name in source_names], group_name="ingest", kinds={"duckdb"})
    def linkage(workspace: dg.ResourceParam[Workspace]) -> None:
        """The sponsor's crosswalks and, if the study asks, the pairs of people that Splink finds alike."""
        with connect(workspace.out.warehouse) as db:
            workspace.discreetly("Linking", lambda: store_link_evidence(db, workspace.study))

    return linkage


def source_asset(name: str, source: Source) -> dg.AssetsDefinition:
    @dg.asset(
        key=source_key(name),
        deps=[SETTINGS],
        group_name="ingest",
        kinds={"duckdb"},
        description=f"The records of the source {name} ({source.kind}, {source.format}), as received.",
    )
    def ingest(workspace: dg.ResourceParam[Workspace]) -> dg.MaterializeResult[None]:
        with connect(workspace.out.warehouse) as db:
            records = workspace.discreetly(
                f"Reading {name}", lambda: ingest_source(db, workspace.study, name, workspace.out.root)
            )
        progress.info("Read %s: %s records", name, f"{records:,}")
        return dg.MaterializeResult(metadata={"dagster/row_count": records})

    return ingest
