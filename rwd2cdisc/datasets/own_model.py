"""One of the sponsor's dbt models as a dataset, from its YAML and the types of its columns."""

import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from rwd2cdisc.datasets.metadata import Dataset, Variable
from rwd2cdisc.errors import InputError, suggestion
from rwd2cdisc.text import XPT_NAME

PARENT = ("SRCDOM", "SRCSEQ")
_CLASSES = {
    "adam": ("BASIC DATA STRUCTURE", "OCCURRENCE DATA STRUCTURE", "ADAM OTHER"),
    "sdtm": ("FINDINGS", "FINDINGS ABOUT", "EVENTS", "INTERVENTIONS", "SPECIAL PURPOSE"),
}
_TYPES = {"varchar": "VARCHAR", "date": "DATE", "integer": r"U?\w*INT(EGER)?", "double": r"DOUBLE|FLOAT|DECIMAL.*"}


def sequence_of(name: str) -> str:
    return "ASEQ" if name.startswith("AD") else f"{name}SEQ"


def _check_label(label: str, of: str, path: Path) -> str:
    if not (0 < len(label) <= 40 and label.isascii() and label.isprintable()):
        raise InputError(f"{path}: give {of} a description of up to 40 ASCII characters. It is the label.")
    return label


def _variable(
    column: Mapping[str, Any], kind: str, dataset: str, others: Mapping[str, Dataset], path: Path
) -> Variable:
    name, meta = column["name"].upper(), column.get("meta", {}) | column.get("config", {}).get("meta", {})
    if not XPT_NAME.fullmatch(name):
        raise InputError(f"{path}: {name} does not fit XPT. Use up to 8 letters, digits and _.")
    if not (type_ := next((ours for ours, theirs in _TYPES.items() if re.fullmatch(theirs, kind)), None)):
        raise InputError(f"{path}: {name} is a {kind}. Cast it to text, a number or a date.")
    if unknown := sorted(meta.keys() - {"method", "predecessor", "inputs"}):
        raise InputError(
            f'{path}: {name} has "{unknown[0]}" under meta, where only method, inputs and predecessor are read.'
        )
    inputs = meta.get("inputs") or []
    is_copied = dataset.startswith("AD") and name in ("STUDYID", "USUBJID")
    predecessor = str(meta.get("predecessor") or (f"DM.{name}" if is_copied else "")).upper() or None
    parent, _, theirs = (predecessor or "").partition(".")
    is_known = parent in others and others[parent].has(theirs) and (parent == "ADSL" or not others[parent].is_derived)
    if predecessor and not is_known:
        raise InputError(f"{path}: the predecessor {predecessor} of {name} is no variable of SDTM or ADSL. Correct it.")
    return Variable(
        name,
        _check_label(column["description"].strip(), name, path),
        type_,
        "Predecessor" if predecessor else "Derived",
        core="Req" if name in ("STUDYID", "USUBJID", sequence_of(dataset)) else "Perm",
        method=None if predecessor else str(meta.get("method") or f"See the program {dataset.lower()}.txt."),
        predecessor=predecessor,
        inputs=tuple(str(each).upper() for each in (inputs if isinstance(inputs, list) else [inputs])),
    )


def _check_inputs(dataset: Dataset, others: Mapping[str, Dataset], path: Path) -> None:
    known = [f"{each.name}.{variable.name}" for each in (dataset, *others.values()) for variable in each.variables]
    for variable in dataset.variables:
        for stated in variable.inputs:
            if (name := stated if "." in stated else f"{dataset.name}.{stated}") not in known:
                raise InputError(
                    f"{path}: the input {stated} of {variable.name} is no variable. {suggestion(name, known)}"
                )


def own_dataset(
    node: Mapping[str, Any], types: Mapping[str, str], others: Mapping[str, Dataset], path: Path
) -> Dataset:
    """`types` has the columns that the model gave, in capitals, and `path` is its YAML."""
    name, meta = node["name"].upper(), node["config"]["meta"]
    schema = "adam" if name.startswith("AD") else "sdtm"
    if not re.fullmatch(r"AD[A-Z0-9]{1,6}|[A-Z]{2}", name):
        raise InputError(f"{path}: name the model with two letters for SDTM, or with AD and up to six more for ADaM.")
    if (kind := str(meta["class"]).upper()) not in _CLASSES[schema]:
        raise InputError(f'{path}: "{kind}" is no class for {name}. {suggestion(kind, _CLASSES[schema])}')
    columns = {each["name"].upper(): each for each in node["columns"].values()}
    keys = tuple(str(key).upper() for key in meta.get("keys") or ())
    needed = ("STUDYID", "USUBJID", sequence_of(name), *keys)
    if absent := [each for each in (*needed, *PARENT, *columns) if each not in types]:
        raise InputError(f"{path}: the model {node['name']} gives no column {absent[0]}. Select it.")
    if undescribed := [each for each in types if each not in columns and each not in PARENT]:
        raise InputError(f"{path}: {undescribed[0]} is not under the columns of {node['name']}. List it, or drop it.")
    if not keys or not meta.get("structure"):
        raise InputError(f"{path}: give {node['name']} its structure and its keys under config.meta.")
    variables = tuple(_variable(column, types[key], name, others, path) for key, column in columns.items())
    label, relation = _check_label(node["description"].strip(), name, path), f'{schema}."{name.lower()}"'
    dataset = Dataset(name, label, relation, kind, str(meta["structure"]), keys, variables, is_sponsors=True)
    _check_inputs(dataset, others, path)
    return dataset
