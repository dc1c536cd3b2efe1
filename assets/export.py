"""The checks, the exported files and the published run."""

import dagster as dg

from assets.checks import CONFORMANCE, OF_DEFINE, check_result
from assets.context import Workspace, progress
from rwd2cdisc.export.run import Export

_DEFINE = dg.AssetKey(["export", "define_xml"])


def _export(workspace: Workspace) -> Export:
    return Export(workspace.study, workspace.out)


def export_assets(models: dg.AssetsDefinition) -> list[dg.AssetsDefinition]:
    @dg.asset(
        key=CONFORMANCE,
        deps=[key for key in models.keys if key.path[0] in ("sdtm", "adam", "audit")],
        group_name="export",
    )
    def conformance(workspace: dg.ResourceParam[Workspace]) -> None:
        """Stops the run unless the sources are usable and the books balance, and checks the datasets."""
        workspace.discreetly("Checking", _export(workspace).examine)

    @dg.asset(key=["export", "draft"], deps=[conformance], group_name="export")
    def draft(workspace: dg.ResourceParam[Workspace]) -> None:
        """The folder of the next run. An error that study.yaml does not explain stops the run here."""
        _export(workspace).admit()
        progress.info("Checked: the books balance and the datasets conform")

    @dg.asset(key=["export", "xpt_files"], deps=[draft], group_name="export")
    def xpt_files(workspace: dg.ResourceParam[Workspace]) -> dg.MaterializeResult[None]:
        """One XPT version 5 file per dataset, each read back and compared."""
        rows = _export(workspace).xpt()
        progress.info("Wrote and read back %d XPT files", len(rows))
        return dg.MaterializeResult(metadata=rows)

    @dg.asset(
        key=_DEFINE, deps=[xpt_files], group_name="export", check_specs=[dg.AssetCheckSpec(OF_DEFINE, asset=_DEFINE)]
    )
    def define_xml(workspace: dg.ResourceParam[Workspace]) -> dg.MaterializeResult[None]:
        """Define-XML 2.1, validated against its schema and compared with the XPT files."""
        return dg.MaterializeResult(check_results=[check_result(OF_DEFINE, _DEFINE, _export(workspace).define())])

    @dg.asset(key=["export", "programs"], deps=[draft], group_name="export")
    def programs(workspace: dg.ResourceParam[Workspace]) -> None:
        """The compiled SQL of the ADaM datasets, as text files."""
        _export(workspace).programs()

    @dg.asset(key=["export", "data_dictionary"], deps=[draft], group_name="export")
    def data_dictionary(workspace: dg.ResourceParam[Workspace]) -> None:
        """The data dictionary and, if the study asks, Dataset-JSON and RWD Lineage XML."""
        _export(workspace).misc()

    @dg.asset(key=["export", "reviewers_guides"], deps=[define_xml], group_name="export")
    def reviewers_guides(workspace: dg.ResourceParam[Workspace]) -> None:
        """csdrg.pdf and adrg.pdf, each with a Word copy to edit."""
        _export(workspace).guides()
        progress.info("Wrote Define-XML and the reviewer's guide")

    @dg.asset(key=["export", "audit_files"], deps=[define_xml], group_name="export")
    def audit_files(workspace: dg.ResourceParam[Workspace]) -> None:
        """The fates, the lineage and the transformation log. They hold source values and stay with the sponsor."""
        _export(workspace).audit()
        progress.info("Wrote the audit trail")

    files = [programs, data_dictionary, reviewers_guides, audit_files]

    @dg.asset(key=["export", "published_run"], deps=files, group_name="export")
    def published_run(workspace: dg.ResourceParam[Workspace]) -> dg.MaterializeResult[None]:
        """The next folder under OUT/runs, with its manifest. OUT/latest then points to it."""
        run = _export(workspace).publish()
        return dg.MaterializeResult(metadata={"path": dg.MetadataValue.path(run)})

    return [conformance, draft, xpt_files, define_xml, *files, published_run]
