"""Conformance as asset checks: by family on the package, and by dataset beside each model."""

from collections.abc import Iterator, Sequence

import dagster as dg

from assets.context import Workspace
from assets.ingest import in_warehouse
from rwd2cdisc.conformance.results import FAMILIES, findings, is_blocking
from rwd2cdisc.database import Row

OF_DEFINE = "define_against_data"


def _belongs(finding: Row, key: dg.AssetCheckKey) -> bool:
    if key.name in FAMILIES:
        return finding["rule"] in FAMILIES[key.name]
    model, dataset = key.asset_key.path[-1].upper(), finding["dataset"] or ""
    return dataset.startswith("SUPP") if model == "SUPPQUAL" else dataset == model


def check_result(key: dg.AssetCheckKey, everything: list[Row]) -> dg.AssetCheckResult:
    """An unexplained error fails as an error, and a warning as a warning. Only rules and counts go to Dagster."""
    found = [each for each in everything if _belongs(each, key)]
    return dg.AssetCheckResult(
        check_name=key.name,
        asset_key=key.asset_key,
        passed=all(each["severity"] == "note" or each["explanation"] for each in found),
        severity=dg.AssetCheckSeverity.ERROR if any(map(is_blocking, found)) else dg.AssetCheckSeverity.WARN,
        metadata={" ".join(filter(None, (it["rule"], it["dataset"], it["variable"]))): it["records"] for it in found},
    )


def conformance_checks(conformance: dg.AssetKey, datasets: Sequence[dg.AssetKey]) -> dg.AssetChecksDefinition:
    families = {name: ", ".join(rules) for name, rules in FAMILIES.items() if name != OF_DEFINE}
    specs = [
        *(dg.AssetCheckSpec(name, asset=conformance, description=rules) for name, rules in families.items()),
        *(dg.AssetCheckSpec("conforms", asset=key, description="Its findings in this run") for key in datasets),
    ]

    # They go before the step that an error stops, so that a failed run shows them too.
    @dg.multi_asset_check(specs=specs, op_tags={"dagster/priority": "1"}, can_subset=True)
    def report_conformance(
        context: dg.AssetCheckExecutionContext, workspace: dg.ResourceParam[Workspace]
    ) -> Iterator[dg.AssetCheckResult]:
        workspace.discreetly("Checking", workspace.export.examine)
        found = in_warehouse(workspace, "Checking", findings)
        yield from (check_result(key, found) for key in sorted(context.selected_asset_check_keys))

    return report_conformance
