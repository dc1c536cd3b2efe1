"""The study's settings, and one asset per source."""

from collections.abc import Callable
from functools import partial
from typing import TypeVar

import dagster as dg

from rwd2cdisc.database import Connection, connect
from rwd2cdisc.errors import InputError
from rwd2cdisc.linkage.evidence import store_link_evidence
from rwd2cdisc.pipeline.settings_tables import store_settings
from rwd2cdisc.sources.ingest import ingest_source
from rwd2cdisc.study.load import StudyFile
from rwd2cdisc.study.source import Source
from rwd2cdisc.terminology.releases.load import load_releases

from .cluster import check_cluster, spread, workers_of
from .context import Keys, Workspace, progress
from .metadata import code_link

T = TypeVar("T")


def in_warehouse(workspace: Workspace, doing: str, work: Callable[[Connection], T]) -> T:
    def connected() -> T:
        with connect(workspace.out.warehouse) as db:
            return work(db)

    return workspace.discreetly(doing, connected)


def _source_assets(keys: Keys, name: str, source: Source) -> tuple[dg.AssetSpec, dg.AssetsDefinition]:
    files = dg.AssetSpec(
        keys("files", name),
        group_name="files",
        description=f"The files of the source {name}: {source.kind}, {source.format}.",
        metadata={"database": source.database} if source.database else {"path": dg.MetadataValue.path(source.path)},
    )

    @dg.asset(
        key=keys("raw", name),
        deps=[files, keys("settings", "study")],
        group_name="raw",
        kinds={"duckdb"},
        description=f"The records of the source {name}, as received.",
        metadata=code_link(ingest_source),
    )
    def ingest(context: dg.AssetExecutionContext, workspace: dg.ResourceParam[Workspace]) -> dg.MaterializeResult[None]:
        workers = workers_of(workspace, context.instance)
        by_file = partial(spread, workspace, context.instance, source=name) if workers else None
        read = in_warehouse(
            workspace,
            f"Reading {name}",
            lambda db: ingest_source(db, workspace.study, name, workspace.out, by_file, workers),
        )
        unchanged = (
            f" ({read.files - read.parsed:,} of {read.files:,} files needed no parsing)"
            if read.parsed < read.files
            else ""
        )
        progress.info("Read %s: %s records%s", name, f"{read.records:,}", unchanged)
        return dg.MaterializeResult(
            metadata={"dagster/row_count": read.records, "files": read.files, "files parsed": read.parsed}
        )

    return files, ingest


def ingest_assets(keys: Keys, study: StudyFile) -> list[dg.AssetSpec | dg.AssetsDefinition]:
    sources = study.settings.sources

    @dg.asset(
        key=keys("settings", "study"), group_name="settings", kinds={"duckdb"}, metadata=code_link(store_settings)
    )
    def settings(workspace: dg.ResourceParam[Workspace]) -> None:
        """The study file, its mapping files and the CDISC terminology, as tables."""
        now = workspace.study.settings
        if (now.study.id, now.sources.keys()) != (keys.study_id, sources.keys()):
            raise InputError(f"The id or the sources in {workspace.study.path} have changed. Reload the definitions.")
        if now.engine.scheduler:
            check_cluster(workspace)
        workspace.discreetly(
            "Reading the settings",
            lambda: store_settings(workspace.study, workspace.out, now.engine.shards, workspace.occasion.new_key),
        )
        if not now.engine.scheduler:
            workspace.keep_open()

    @dg.asset(
        key=keys("settings", "terminologies"),
        deps=[settings],
        group_name="settings",
        kinds={"duckdb"},
        metadata=code_link(load_releases),
    )
    def terminologies(workspace: dg.ResourceParam[Workspace]) -> None:
        """The built-in ICD descriptions, and the publishers' releases that the study names."""
        if read := in_warehouse(workspace, "Reading the terminologies", lambda db: load_releases(db, workspace.study)):
            progress.info("Read the terminologies: %s", ", ".join(read))

    @dg.asset(
        key=keys("linkage", "evidence"),
        deps=[keys("raw", name) for name in sources],
        group_name="raw",
        kinds={"duckdb"},
        metadata=code_link(store_link_evidence),
    )
    def linkage(workspace: dg.ResourceParam[Workspace]) -> None:
        """The sponsor's crosswalks and, if the study asks, the pairs of people that Splink finds alike."""
        in_warehouse(workspace, "Linking", lambda db: store_link_evidence(db, workspace.study))

    return [
        settings,
        terminologies,
        linkage,
        *(each for name, source in sources.items() for each in _source_assets(keys, name, source)),
    ]
