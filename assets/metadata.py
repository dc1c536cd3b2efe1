"""What Dagster shows beside an asset: names, types and counts, and never a value."""

import inspect
import os
import warnings
from collections.abc import Callable
from pathlib import Path
from typing import Any

import dagster as dg

from rwd2cdisc.audit import counts
from rwd2cdisc.database import Connection, scalar
from rwd2cdisc.datasets.catalog import analysis_datasets, standard_datasets
from rwd2cdisc.datasets.metadata import Dataset, datasets_in
from rwd2cdisc.datasets.provenance import Provenance
from rwd2cdisc.warehouse.graph import Node, is_kept_as_view

from .column_lineage import ColumnLineage
from .context import Keys

Metadata = dict[str, Any]
PAGES_VARIABLE = "RWD2CDISC_PAGES"


def code_link(code: Path | Callable[..., object]) -> Metadata:
    path = code if isinstance(code, Path) else inspect.getfile(inspect.unwrap(code))
    # Dagster would repeat for every asset that these two classes are in beta.
    with warnings.catch_warnings(action="ignore", category=dg.BetaWarning):
        link = dg.LocalFileCodeReference(file_path=str(path))
        return {"dagster/code_references": dg.CodeReferencesMetadataValue(code_references=[link])}


def dataset_of(node: Node) -> Dataset | None:
    return datasets_in(node["schema"])[node["name"].upper()] if node["schema"] in ("sdtm", "adam") else None


def column_schema(dataset: Dataset) -> dg.TableSchema:
    """The supplemental qualifiers are no columns of their dataset, but rows of its SUPP-- dataset."""
    return dg.TableSchema(
        [dg.TableColumn(it.name, it.type, it.label) for it in dataset.variables if not it.supplemental]
    )


def graph_link(dataset: str) -> Metadata:
    """`rwd2cdisc ui` and `rwd2cdisc serve` draw each variable's graph, which only Dagster+ would."""
    pages = os.environ.get(PAGES_VARIABLE, "http://127.0.0.1:8000").rstrip("/")
    return {"graphs of the variables": dg.MetadataValue.url(f"{pages}/variables?dataset={dataset}")}


def _totals(db: Connection, name: str) -> Metadata:
    """Each number is plotted over runs."""
    if name == "audit_records":
        return dict(counts.fates(db))
    if name == "audit_attrition":
        return {
            f"left after {step['rule']}" if step["rule"] else "people": step["remaining"]
            for step in counts.attrition(db)
        }
    if name == "audit_rule_counts":
        coverage = counts.mapping_coverage(db)
        shares = {f"percent mapped in {each['variable']}": counts.mapped_share(each) for each in coverage}
        return {"percent mapped": counts.mapped_share(*coverage)} | shares
    return {}


def table_metadata(db: Connection, node: Node) -> Metadata:
    if dataset := dataset_of(node):
        schema = column_schema(dataset)
    else:
        described = db.execute(f"describe {node['relation_name']}").fetchall()
        schema = dg.TableSchema([dg.TableColumn(name, kind.partition("(")[0].lower()) for name, kind, *_ in described])
        # Counting a view's rows would do its work once more.
        if is_kept_as_view(db, node):
            return {"dagster/column_schema": schema}
    rows = scalar(db, f"select count(*) from {node['relation_name']}")
    return {"dagster/row_count": rows, "dagster/column_schema": schema} | _totals(db, node["name"])


def column_lineage(keys: Keys, dataset: Dataset, provenance: Provenance) -> Metadata:
    """Of one dataset, as if all others had all their variables."""
    datasets = standard_datasets(provenance.db) | analysis_datasets(provenance.db) | {dataset.name: dataset}
    return ColumnLineage(keys, datasets, provenance).of(dataset)
