"""The checks, the exported files and the published run."""

from collections.abc import Iterator
from typing import Any, NamedTuple

import dagster as dg

from rwd2cdisc.audit.lock import since_lock
from rwd2cdisc.conformance.results import findings
from rwd2cdisc.pipeline.run import Export

from .checks import OF_DEFINE, check_result
from .context import Keys, Workspace, progress
from .ingest import in_warehouse
from .metadata import code_link


class _Step(NamedTuple):
    method: str
    after: str
    description: str
    done: str | None = None


_WRITING = {
    "xpt_files": _Step(
        "xpt", "draft", "One XPT version 5 file per dataset, each read back.", "Wrote and read back the XPT files"
    ),
    "define_xml": _Step(
        "define", "xpt_files", "Define-XML 2.1, validated against its schema and compared with the XPT files."
    ),
    "programs": _Step("programs", "draft", "The compiled SQL of the ADaM datasets, as text files."),
    "data_dictionary": _Step(
        "misc", "draft", "The data dictionary and, if the study asks, Dataset-JSON and RWD Lineage XML."
    ),
    "reviewers_guides": _Step(
        "guides",
        "define_xml",
        "csdrg.pdf and adrg.pdf, each with a Word copy.",
        "Wrote Define-XML and the reviewer's guide",
    ),
    "audit_files": _Step(
        "audit",
        "define_xml",
        "The fates, the lineage and the log. They hold source values and stay with the sponsor.",
        "Wrote the audit trail",
    ),
    "report": _Step("report", "define_xml", "report.html: the run in numbers, without a patient's values."),
}


def _writing_assets(keys: Keys) -> dg.AssetsDefinition:
    """They are one step, so that documents are written while DuckDB writes rows."""
    steps = {keys("export", name): step for name, step in _WRITING.items()}
    specs = [
        dg.AssetSpec(
            key,
            deps=[keys("export", step.after)],
            group_name="export",
            description=step.description,
            metadata=code_link(Export),
            skippable=True,
        )
        for key, step in steps.items()
    ]
    check = dg.AssetCheckSpec(OF_DEFINE, asset=keys("export", "define_xml"))

    @dg.multi_asset(specs=specs, check_specs=[check], can_subset=True)
    def write_files(context: dg.AssetExecutionContext, workspace: dg.ResourceParam[Workspace]) -> Iterator[Any]:
        chosen = {key: step for key, step in steps.items() if key in context.selected_asset_keys}
        methods = [step.method for step in chosen.values()]
        if workspace.discreetly("Writing the files", lambda: workspace.export.write(methods)):
            for done in filter(None, (step.done for step in chosen.values())):
                progress.info(done)
        yield from (dg.MaterializeResult(asset_key=key) for key in chosen)
        if context.selected_asset_check_keys:
            yield check_result(check.key, in_warehouse(workspace, "Checking", findings))

    return write_files


def export_assets(keys: Keys, *models: dg.AssetsDefinition) -> list[dg.AssetsDefinition]:
    @dg.asset(
        key=keys("export", "conformance"),
        deps=[key for each in models for key in each.keys if key.path[1] in ("sdtm", "adam", "audit", "own")],
        group_name="export",
        metadata=code_link(Export),
    )
    def conformance(workspace: dg.ResourceParam[Workspace]) -> None:
        """Stops the run unless the sources are usable and the books balance, and checks the datasets."""
        workspace.discreetly("Checking", workspace.export.examine)

    @dg.asset(key=keys("export", "draft"), deps=[conformance], group_name="export", metadata=code_link(Export))
    def draft(workspace: dg.ResourceParam[Workspace]) -> None:
        """The folder of the next run. An error that study.yaml does not explain stops the run here."""
        if copy_of := workspace.discreetly("Judging the findings", workspace.export.admit):
            progress.info("Nothing has changed since run %d, so its files were linked and verified", copy_of)
        else:
            progress.info("Checked: the books balance and the datasets conform")

    files = _writing_assets(keys)

    @dg.asset(
        key=keys("export", "published_run"), deps=sorted(files.keys), group_name="export", metadata=code_link(Export)
    )
    def published_run(workspace: dg.ResourceParam[Workspace]) -> dg.MaterializeResult[None]:
        """The next folder under OUT/runs, with its manifest and its ledger entry. OUT/latest then points to it."""
        run = workspace.discreetly("Publishing", lambda: workspace.export.publish(workspace.occasion))
        changed = since_lock(workspace.export.out, int(run.name))
        return dg.MaterializeResult(
            metadata={"path": dg.MetadataValue.path(run)}
            | ({"since the lock": dg.MetadataValue.text(changed)} if changed else {})
        )

    return [conformance, draft, files, published_run]
