"""Conformance as asset checks: by family on the package, and by dataset beside each model."""

from collections.abc import Iterator, Sequence

import dagster as dg

from assets.context import Workspace
from rwd2cdisc.conformance.results import FAMILIES, findings, is_blocking
from rwd2cdisc.database import Row, connect

CONFORMANCE = dg.AssetKey(["export", "conformance"])
OF_DEFINE = "define_against_data"


def check_result(name: str, asset: dg.AssetKey, found: list[Row]) -> dg.AssetCheckResult:
    """An unexplained error fails as an error, and a warning as a warning. Only rules and counts go to Dagster."""
    open_ones = [each for each in found if each["severity"] != "note" and not each["explanation"]]
    counts = {
        " ".join(filter(None, (each["rule"], each["dataset"], each["variable"]))): each["records"] for each in found
    }
    severity = dg.AssetCheckSeverity.ERROR if any(map(is_blocking, found)) else dg.AssetCheckSeverity.WARN
    return dg.AssetCheckResult(
        check_name=name, asset_key=asset, passed=not open_ones, severity=severity, metadata=counts
    )


def conformance_checks(datasets: Sequence[dg.AssetKey]) -> dg.AssetChecksDefinition:
    families = [name for name in FAMILIES if name != OF_DEFINE]
    specs = [
        *(dg.AssetCheckSpec(name, asset=CONFORMANCE, description=", ".join(FAMILIES[name])) for name in families),
        *(dg.AssetCheckSpec("conforms", asset=key, description="Its findings in this run") for key in datasets),
    ]

    # They go before the step that an error stops, so that a failed run shows them too.
    @dg.multi_asset_check(specs=specs, op_tags={"dagster/priority": "1"}, can_subset=True)
    def report_conformance(
        context: dg.AssetCheckExecutionContext, workspace: dg.ResourceParam[Workspace]
    ) -> Iterator[dg.AssetCheckResult]:
        with connect(workspace.out.warehouse) as db:
            found = findings(db)
        for key in context.selected_asset_check_keys:
            dataset = key.asset_key.path[-1].upper().removesuffix("QUAL")
            mine = [
                each
                for each in found
                if (
                    each["rule"] in FAMILIES[key.name]
                    if key.name in FAMILIES
                    else (each["dataset"] or "")[: 4 if dataset == "SUPP" else None] == dataset
                )
            ]
            yield check_result(key.name, key.asset_key, mine)

    return report_conformance
