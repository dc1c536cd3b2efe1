"""Conformance as asset checks: by family on the package, and by dataset beside each model."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from functools import partial

import dagster as dg

from rwd2cdisc.conformance.quality import CATEGORIES, quality_totals
from rwd2cdisc.conformance.results import FAMILIES, findings, is_blocking
from rwd2cdisc.conformance.validator import checks
from rwd2cdisc.database import Connection, Row, scalar

from .context import Workspace
from .ingest import in_warehouse

OF_DEFINE = "define_against_data"
_OF_FDA = "fda_validator_rules"
_OF_SOURCES = "sources_and_design"
_OF_QUALITY = [f"quality_{each}" for each in CATEGORIES]


def _belongs(finding: Row, key: dg.AssetCheckKey) -> bool:
    if key.name == _OF_FDA:
        return finding["rule"] in checks()
    if key.name == _OF_SOURCES:
        return finding["rule"] not in checks() and all(finding["rule"] not in each for each in FAMILIES.values())
    if key.name in FAMILIES:
        return finding["rule"] in FAMILIES[key.name]
    model, dataset = key.asset_key.path[-1].upper(), finding["dataset"] or ""
    return dataset.startswith("SUPP") if model == "SUPPQUAL" else dataset == model


def check_result(key: dg.AssetCheckKey, everything: list[Row]) -> dg.AssetCheckResult:
    """An unexplained error fails as an error, and a warning as a warning. Only rules and counts go to Dagster."""
    found = [each for each in everything if _belongs(each, key)]
    records: Counter[str] = Counter()
    for each in found:
        records[" ".join(filter(None, (each["rule"], each["dataset"], each["variable"])))] += each["records"] or 0
    return dg.AssetCheckResult(
        check_name=key.name,
        asset_key=key.asset_key,
        passed=all(each["severity"] == "note" or each["explanation"] for each in found),
        severity=dg.AssetCheckSeverity.ERROR if any(map(is_blocking, found)) else dg.AssetCheckSeverity.WARN,
        metadata=dict(records),
    )


def quality_result(key: dg.AssetCheckKey, db: Connection) -> dg.AssetCheckResult:
    """It fails where a threshold of the sponsor's is passed."""
    category = key.name.removeprefix("quality_")
    past = "select count(*) from audit.quality where category = ? and failed > threshold * checked"
    totals = (each for each in quality_totals(db) if each["category"] == category)
    return dg.AssetCheckResult(
        check_name=key.name,
        asset_key=key.asset_key,
        passed=not scalar(db, past, [category]),
        metadata={f"{it['check']} {it['source']}": f"{it['failed']:,} of {it['checked']:,}" for it in totals},
    )


def _results(keys: Iterable[dg.AssetCheckKey], db: Connection) -> list[dg.AssetCheckResult]:
    found = findings(db)
    return [quality_result(key, db) if key.name in _OF_QUALITY else check_result(key, found) for key in sorted(keys)]


def conformance_checks(conformance: dg.AssetKey, datasets: Sequence[dg.AssetKey]) -> dg.AssetChecksDefinition:
    families = {name: ", ".join(rules) for name, rules in FAMILIES.items() if name != OF_DEFINE}
    specs = [
        *(dg.AssetCheckSpec(name, asset=conformance, description=rules) for name, rules in families.items()),
        dg.AssetCheckSpec(
            _OF_SOURCES,
            asset=conformance,
            description="All other findings, such as quarantined records, unread fields and doubtful terms",
        ),
        dg.AssetCheckSpec(_OF_FDA, asset=conformance, description="The FDA's validator rules 1.3, and the ADaM checks"),
        *(dg.AssetCheckSpec(name, asset=conformance, description="audit/quality.csv") for name in _OF_QUALITY),
        *(dg.AssetCheckSpec("conforms", asset=key, description="Its findings in this run") for key in datasets),
    ]

    # They go before the step that an error stops, so that a failed run shows them too.
    @dg.multi_asset_check(specs=specs, op_tags={"dagster/priority": "1"}, can_subset=True)
    def report_conformance(
        context: dg.AssetCheckExecutionContext, workspace: dg.ResourceParam[Workspace]
    ) -> Iterator[dg.AssetCheckResult]:
        workspace.discreetly("Checking", workspace.export.examine)
        yield from in_warehouse(workspace, "Checking", partial(_results, context.selected_asset_check_keys))

    return report_conformance
