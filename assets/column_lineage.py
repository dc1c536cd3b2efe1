"""Each dataset's published columns and their lineage, from the inputs that `trace --variable` follows too."""

import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import dagster as dg

from rwd2cdisc.database import Connection, fetch, quote
from rwd2cdisc.datasets.catalog import analysis_datasets, standard_datasets
from rwd2cdisc.datasets.input_graph import InputGraph, Node
from rwd2cdisc.datasets.inputs import study_inputs
from rwd2cdisc.datasets.metadata import Dataset
from rwd2cdisc.datasets.provenance import Provenance
from rwd2cdisc.datasets.tables import SUPPQUAL, kept_variables
from rwd2cdisc.store.state import recorded

from .context import Keys


def published_datasets(db: Connection) -> dict[str, tuple[Dataset, int]]:
    """Each built-in dataset with its number of rows, and with only the variables that will be submitted."""
    built, found = recorded(db), {}
    for name, dataset in (standard_datasets(db) | analysis_datasets(db)).items():
        if f"model.rwd2cdisc.{name.lower()}" in built:
            columns = {row[0].upper() for row in db.execute(f"describe {dataset.relation}").fetchall()}
            asked = [
                it.name for it in dataset.variables if it.name in columns and (it.core == "Perm" or it.supplemental)
            ]
            counts = ["count(*) as _rows", *(f"count({quote(each)}) as {quote(each)}" for each in asked)]
            (counted,) = fetch(db, f"select {', '.join(counts)} from {dataset.relation}")
            kept = kept_variables(db, dataset, {each for each in asked if counted[each]})
            found[name] = replace(dataset, variables=kept), counted["_rows"]
    return found


def _cell(text: str) -> str:
    """A header from a user's file stays text in Markdown."""
    return re.sub(r"[^\w ]|_", lambda found: f"&#{ord(found[0])};", text)


def _named(node: Node) -> str:
    forms = {"variable": "{}.{}", "field": "raw/{}: {}", "evidence": "the record of the {}", "fixed": "{1}"}
    return forms.get(node.kind, "{}: {}").format(node.group, node.name)


class ColumnLineage:
    def __init__(self, keys: Keys, datasets: Mapping[str, Dataset], provenance: Provenance) -> None:
        self.keys, self.datasets = keys, datasets
        inputs = study_inputs(provenance.db, datasets, provenance.study)
        self.graph = InputGraph(inputs, provenance.places(), provenance.feeds)

    def _dependency(self, node: Node) -> dg.TableColumnDep:
        if node.kind == "variable":
            layer = "adam" if self.datasets[node.group].is_analysis else "sdtm"
            return dg.TableColumnDep(self.keys(layer, node.group.lower()), node.name)
        key = self.keys("raw", node.group) if node.kind == "field" else self.keys("settings", "study")
        return dg.TableColumnDep(key, node.name)

    def of(self, dataset: Dataset) -> dict[str, Any]:
        """Dagster's own entry leads to the columns of other assets. Only Dagster+ draws it, so a table follows."""
        others = (each for each in self.datasets.values() if each.name not in (dataset.name, SUPPQUAL))
        columns = {
            Node("variable", it.name, each.name) for it in others for each in it.variables if not each.supplemental
        }
        lines = ["| Variable | Made from | In the end from | Derivation |", "|---|---|---|---|"]
        deps: dict[str, list[dg.TableColumnDep]] = {}
        for variable in (each for each in dataset.variables if not each.supplemental):
            node = Node("variable", dataset.name, variable.name)
            nearest = [
                it for it in self.graph.behind(node, columns) if it in columns or it.kind in ("field", "setting")
            ]
            deps |= {variable.name: list(map(self._dependency, nearest))} if nearest else {}
            ends = sorted(each for each in self.graph.behind(node) if each.kind in ("field", "setting"))
            derivation = variable.method or ("No source holds it." if variable.empty else variable.origin)
            cells = (
                variable.name,
                *("; ".join(map(_named, each)) for each in (self.graph.inputs(node), ends)),
                derivation,
            )
            lines.append(f"| {' | '.join(map(_cell, cells))} |")
        return {
            "dagster/column_lineage": dg.TableColumnLineage(deps),
            "column lineage": dg.MetadataValue.md("\n".join(lines)),
        }
