"""Datasets and variables as the YAML of the dbt models states them."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cache
from typing import Any

from rwd2cdisc.store.dbt_files import load_manifest

Node = dict[str, Any]


@dataclass(frozen=True)
class Variable:
    """The fields after `label` and `type` are the keys of a column's `meta`. docs/architecture.md describes them."""

    name: str
    label: str
    type: str
    origin: str
    core: str = "Perm"
    role: str | None = None
    method: str | None = None
    codelist: str | None = None
    dictionary: str | None = None
    predecessor: str | None = None
    day_of: str | None = None
    listed: bool = False
    supplemental: bool = False
    empty: bool = False
    traced: bool = False
    by_test: bool = False
    mapped_by: str | None = None
    maps_as: str | None = None
    fields: tuple[str, ...] = ()
    continues_as: str | None = None
    inputs: tuple[str, ...] = ()
    """Of a variable of the sponsor's models, a propensity score or a weight. inputs.yaml has those of the others."""

    @property
    def is_text(self) -> bool:
        return self.type == "varchar"

    @property
    def is_date(self) -> bool:
        return self.name.endswith("DTC")


@dataclass(frozen=True)
class Dataset:
    name: str
    label: str
    relation: str
    kind: str
    structure: str
    keys: tuple[str, ...]
    variables: tuple[Variable, ...]
    subclass: str | None = None
    is_sponsors: bool = False
    """One of the sponsor's dbt models makes it."""

    @property
    def is_analysis(self) -> bool:
        return self.relation.startswith("adam.")

    @property
    def is_derived(self) -> bool:
        """Its rows come from those of other datasets, and not from facts."""
        return self.is_analysis or self.is_sponsors

    @property
    def has_subjects(self) -> bool:
        """RELREC relates whole datasets, and so names no subject."""
        return self.has("USUBJID") and self.name != "RELREC"

    def variable(self, name: str) -> Variable:
        return next(variable for variable in self.variables if variable.name == name)

    def has(self, name: str) -> bool:
        return any(variable.name == name for variable in self.variables)


def _stated(column: dict[str, Any]) -> dict[str, Any]:
    own = {"name": column["name"].upper(), "label": column["description"], "type": column["data_type"]}
    return {key: value for key, value in own.items() if value} | dict(column["config"]["meta"])


def _with_shared(node: Node, shared: Node) -> list[dict[str, Any]]:
    """The shared variables, with the dataset's prefix and what it states of them, and its own after those named."""
    prefix, without = node["name"].upper(), node["config"]["meta"].get("without", ())
    own = {each["name"]: each for each in map(_stated, node["columns"].values())}
    variables = []
    for each in (each for each in map(_stated, shared["columns"].values()) if each["name"] not in without):
        named = {key: re.sub("^--", prefix, value) if isinstance(value, str) else value for key, value in each.items()}
        variables.append(named | own.pop(named["name"], {}))
    for each in own.values():
        names = [variable["name"] for variable in variables]
        variables.insert(names.index(each.pop("after", names[-1])) + 1, each)
    return variables


def _variables(node: Node, nodes: dict[str, Node]) -> list[Variable]:
    shared = node["config"]["meta"].get("shares")
    stated = _with_shared(node, nodes[shared]) if shared else map(_stated, node["columns"].values())
    given = ({key: value for key, value in each.items() if value is not None} for each in stated)
    return [Variable(**{"type": "varchar"} | each | {"fields": tuple(each.get("fields", ()))}) for each in given]


def _borrowed(variable: Variable, lender: str, borrower: str) -> Variable:
    def renamed(name: str) -> str:
        return borrower + name.removeprefix(lender) if name.startswith(lender) else name

    return replace(
        variable,
        name=renamed(variable.name),
        continues_as=variable.continues_as and renamed(variable.continues_as),
        mapped_by=None,
        # A dataset that the implementation guide lacks takes the role that the SDTM model gives.
        role="Record Qualifier" if variable.name.endswith("LOINC") else variable.role,
        maps_as=variable.maps_as or variable.name,
    )


@cache
def datasets_in(schema: str) -> dict[str, Dataset]:
    nodes = {node["name"]: node for node in load_manifest()["nodes"].values()}
    found = {}
    for name, node in sorted((name, node) for name, node in nodes.items() if node["schema"] == schema):
        meta = node["config"]["meta"]
        lender = meta.get("columns_of")
        variables = _variables(nodes[lender or name], nodes)
        if lender:
            variables = [_borrowed(each, lender.upper(), name.upper()) for each in variables if not each.supplemental]
        found[name.upper()] = Dataset(
            name.upper(),
            node["description"],
            f"{schema}.{name}",
            meta["class"],
            meta["structure"],
            tuple(meta["keys"]),
            tuple(variables),
            meta.get("subclass"),
        )
    return found


def traced_datasets() -> list[Dataset]:
    """The datasets of SDTM and ADaM whose rows have source records."""
    datasets = (*datasets_in("sdtm").values(), *datasets_in("adam").values())
    return [each for each in datasets if each.has_subjects and not each.has("QNAM")]


def findings_domain(code: str, label: str) -> Dataset:
    """One of the sponsor's, with the variables that all findings share."""
    nodes = {node["name"]: node for node in load_manifest()["nodes"].values()}
    node = {"name": code, "columns": {}, "config": {"meta": {"shares": "int_findings"}}}
    own = {f"{code}TESTCD": True, f"{code}TEST": False}
    variables = (replace(v, codelist=None, listed=own[v.name]) if v.name in own else v for v in _variables(node, nodes))
    keys = ("STUDYID", "USUBJID", f"{code}TESTCD", f"{code}DTC", f"{code}SEQ")
    structure = "One record per finding per subject"
    return Dataset(code, label, f"sdtm.{code.lower()}", "FINDINGS", structure, keys, tuple(variables))


def mappable_variables(domains: Iterable[str] = ()) -> dict[str, Variable]:
    """The variables that a mapping file may name, in a study with some domains of the sponsor's."""
    datasets = (*datasets_in("sdtm").values(), *(findings_domain(code, code) for code in domains))
    return {each.name: each for dataset in datasets for each in dataset.variables if each.mapped_by}
