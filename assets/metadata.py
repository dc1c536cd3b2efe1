"""What Dagster shows beside an asset: names, types and counts, and never a value."""

import inspect
import re
import warnings
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import dagster as dg

from rwd2cdisc.audit import counts
from rwd2cdisc.database import Connection, scalar
from rwd2cdisc.datasets.metadata import Dataset, Variable, datasets_in
from rwd2cdisc.datasets.provenance import Provenance, fields_of
from rwd2cdisc.warehouse.graph import Node, is_kept_as_view

from .context import Keys

Metadata = dict[str, Any]


def code_link(code: Path | Callable[..., object]) -> Metadata:
    path = code if isinstance(code, Path) else inspect.getfile(inspect.unwrap(code))
    # Dagster would repeat for every asset that these two classes are in beta.
    with warnings.catch_warnings(action="ignore", category=dg.BetaWarning):
        link = dg.LocalFileCodeReference(file_path=str(path))
        return {"dagster/code_references": dg.CodeReferencesMetadataValue(code_references=[link])}


def dataset_of(node: Node) -> Dataset | None:
    return datasets_in(node["schema"])[node["name"].upper()] if node["schema"] in ("sdtm", "adam") else None


def column_schema(dataset: Dataset) -> dg.TableSchema:
    return dg.TableSchema([dg.TableColumn(each.name, each.type, each.label) for each in dataset.variables])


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


def _upstream(keys: Keys, dataset: Dataset, variable: Variable, provenance: Provenance) -> Iterator[dg.TableColumnDep]:
    if variable.predecessor:
        parent, _, name = variable.predecessor.partition(".")
        yield dg.TableColumnDep(keys("adam" if parent.startswith("AD") else "sdtm", parent.lower()), name)
    elif not dataset.is_analysis:
        for origin in provenance.of(dataset.name, variable):
            yield from (
                dg.TableColumnDep(keys("raw", origin.source), f"{origin.table}.{each}")
                for each in origin.field.split("; ")
            )


def _cell(text: str) -> str:
    """A header from a user's file stays text in Markdown."""
    return re.sub(r"[^\w ]|_", lambda found: f"&#{ord(found[0])};", text)


def column_lineage(keys: Keys, dataset: Dataset, provenance: Provenance) -> Metadata:
    """Only Dagster+ draws `dagster/column_lineage`, so a table says the same."""
    deps = {each.name: list(dict.fromkeys(_upstream(keys, dataset, each, provenance))) for each in dataset.variables}
    lines = ["| Variable | From | Through the intermediary field | Derivation |", "|---|---|---|---|"]
    for each in dataset.variables:
        origins = "; ".join(f"{'/'.join(dep.asset_key.path[1:])}: {dep.column_name}" for dep in deps[each.name])
        through = ", ".join(sorted(fields_of(each))) if origins and not dataset.is_analysis else ""
        cells = (each.name, origins, through, each.method or ("No source holds it." if each.empty else each.origin))
        lines.append(f"| {' | '.join(map(_cell, cells))} |")
    return {
        "dagster/column_lineage": dg.TableColumnLineage({name: found for name, found in deps.items() if found}),
        "column lineage": dg.MetadataValue.md("\n".join(lines)),
    }
