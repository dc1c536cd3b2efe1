"""The checks, the exported files and the published run."""

import dagster as dg

from assets.context import Workspace, progress
from rwd2cdisc.export.run import Export


def export_assets(models: dg.AssetsDefinition) -> list[dg.AssetsDefinition]:
    @dg.asset(
        key=["export", "checks"],
        deps=[key for key in models.keys if key.path[0] in ("sdtm", "adam", "audit")],
        group_name="export",
    )
    def checks(workspace: dg.ResourceParam[Workspace]) -> dg.MaterializeResult[None]:
        """Stops the run unless the sources are usable, the books balance and the datasets conform."""
        counts = workspace.discreetly("Checking", Export(workspace.study, workspace.out).check)
        progress.info("Checked: the books balance and the datasets conform")
        return dg.MaterializeResult(metadata=counts)

    @dg.asset(key=["export", "xpt_files"], deps=[checks], group_name="export")
    def xpt_files(workspace: dg.ResourceParam[Workspace]) -> dg.MaterializeResult[None]:
        """One XPT version 5 file per dataset, each read back and compared."""
        rows = Export(workspace.study, workspace.out).xpt()
        progress.info("Wrote and read back %d XPT files", len(rows))
        return dg.MaterializeResult(metadata=rows)

    @dg.asset(key=["export", "define_xml"], deps=[checks], group_name="export")
    def define_xml(workspace: dg.ResourceParam[Workspace]) -> None:
        """Define-XML 2.1, validated against its schema."""
        Export(workspace.study, workspace.out).define()
        progress.info("Wrote and validated Define-XML")

    @dg.asset(key=["export", "programs"], deps=[checks], group_name="export")
    def programs(workspace: dg.ResourceParam[Workspace]) -> None:
        """The compiled SQL of the ADaM datasets, as text files."""
        Export(workspace.study, workspace.out).programs()

    @dg.asset(key=["export", "audit_files"], deps=[checks], group_name="export")
    def audit_files(workspace: dg.ResourceParam[Workspace]) -> None:
        """The fates, the lineage and the transformation log. They hold source values and stay with the sponsor."""
        Export(workspace.study, workspace.out).audit()
        progress.info("Wrote the audit trail")

    @dg.asset(key=["export", "published_run"], deps=[xpt_files, define_xml, programs, audit_files], group_name="export")
    def published_run(workspace: dg.ResourceParam[Workspace]) -> dg.MaterializeResult[None]:
        """The next folder under OUT/runs, with its manifest. OUT/latest then points to it."""
        run = Export(workspace.study, workspace.out).publish()
        return dg.MaterializeResult(metadata={"path": dg.MetadataValue.path(run)})

    return [checks, xpt_files, define_xml, programs, audit_files, published_run]
