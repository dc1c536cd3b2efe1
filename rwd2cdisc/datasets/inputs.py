"""What each variable of a study is made from, by inputs.yaml and the YAML of the models."""

import re
from collections.abc import Iterator, Mapping
from fnmatch import translate
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from rwd2cdisc.database import Connection
from rwd2cdisc.datasets.metadata import Dataset, Variable
from rwd2cdisc.datasets.provenance import fields_of
from rwd2cdisc.intermediary import ENTITY_OF_DATASET
from rwd2cdisc.store.state import recorded
from rwd2cdisc.study.model import Study
from rwd2cdisc.study.stated import flat_settings

_STATED = yaml.load(Path(__file__).with_name("inputs.yaml").read_bytes(), yaml.CSafeLoader)
_KINDS = ("variable", "fields", "evidence", "setting", "fixed")
Stated = str | dict[str, Any]


class Input(NamedTuple):
    """A row of audit/variable_inputs.csv. docs/audit-trail.md describes its columns."""

    dataset: str
    variable: str
    kind: str
    input: str
    entities: str = ""
    fields: str = ""
    rows: str = ""
    where: str = ""
    when: str = ""
    unless: str = ""

    @property
    def variables(self) -> list[tuple[str, str]]:
        """The dataset and the name of each variable that it may read. The first of them that has a value counts."""
        dataset, _, names = self.input.partition(".")
        return [(dataset, name) for name in names.split(" | ")] if self.kind == "variable" else []

    @property
    def setting(self) -> str:
        """The key in study.yaml, without the part that depends on the row, as in `outcomes.{PARAMCD}`."""
        return self.input.partition(".{")[0]


@cache
def _entries(prefix: str) -> list[tuple[re.Pattern[str], list[Stated]]]:
    return [
        (re.compile("|".join(map(translate, patterns.replace("--", prefix).split()))), inputs)
        for patterns, inputs in _STATED["variables"].items()
    ]


def _stated_for(dataset: Dataset, variable: Variable) -> list[Stated]:
    if variable.empty:
        return []
    if variable.predecessor:
        return [variable.predecessor]
    if dataset.is_sponsors:
        return [*variable.inputs] or [{"fields": "", "rows": "all"}]
    if variable.inputs:
        return [*variable.inputs, *_STATED["score" if variable.name.startswith("PSCORE") else "weight"]]
    if variable.day_of:
        # LC has the variables of LB under its own prefix.
        return [dataset.name + variable.day_of[2:], "DM.RFSTDTC"]
    name = f"{dataset.name}.{variable.name}"
    listed: list[Stated] = next(
        (inputs for pattern, inputs in _entries(dataset.name) if pattern.match(name)), ["fields"]
    )
    return [*listed, *_STATED["inferred"]] if "fields" in listed else listed


def _variables(stated: dict[str, Any], own: Dataset, datasets: Mapping[str, Dataset]) -> Iterator[str]:
    """As DATASET.NAME | NAME, with only the variables that the study has."""
    wanted, _, names = stated["variable"].rpartition(".")
    wanted = {"": own.name, "==": own.name.removeprefix("AD")}.get(wanted, wanted)
    if wanted == "*":
        among = [each for each in datasets.values() if each.has_subjects and not each.is_derived]
    else:
        among = [datasets[wanted]] if wanted in datasets else []
    for dataset in among:
        present = list(filter(dataset.has, names.replace("--", dataset.name).split(" | ")))
        if present and dataset.has(stated.get("having", "STUDYID").replace("--", dataset.name)):
            yield f"{dataset.name}.{' | '.join(present)}"


def _resolved(stated: Stated, dataset: Dataset, variable: Variable, datasets: Mapping[str, Dataset]) -> Iterator[Input]:
    if isinstance(stated, str):
        stated = {"fields": " ".join(sorted(fields_of(variable)))} if stated == "fields" else {"variable": stated}
        if stated.get("fields") == "":
            return
    kind = "evidence" if "evidence" in stated else next(each for each in _KINDS if each in stated)
    # A variable that the study lacks has no value in any row, so a condition on it is never met.
    if (tested := stated.get("when", "rule").partition(" = ")[0]) != "rule" and not dataset.has(tested):
        return
    choice = {key: stated.get(key, "").replace("{name}", variable.name) for key in ("rows", "where", "when", "unless")}
    own = Input(dataset.name, variable.name, kind, "", **choice)
    if kind == "variable":
        yield from (own._replace(input=each) for each in _variables(stated, dataset, datasets))
    elif kind == "fields":
        yield own._replace(entities=ENTITY_OF_DATASET.get(dataset.name, "observations"), fields=stated["fields"])
    elif kind == "evidence":
        fields = stated.get("fields") or _STATED["evidence"][stated[kind]]
        yield own._replace(input=stated[kind], entities=stated.get("entities", ""), fields=fields)
    else:
        yield own._replace(input=stated[kind].replace("{name}", variable.name).replace("--", dataset.name))


def stated_inputs(datasets: Mapping[str, Dataset]) -> Iterator[Input]:
    """Of the variables that these datasets have. A variable that they lack is no input."""
    for dataset in datasets.values():
        for variable in dataset.variables:
            for stated in _stated_for(dataset, variable):
                yield from _resolved(stated, dataset, variable, datasets)


def _from_audit(db: Connection, model: str, sql: str) -> list[Any]:
    """Nothing before the model is built."""
    return db.execute(sql.format(f"audit.{model}")).fetchall() if f"model.rwd2cdisc.{model}" in recorded(db) else []


def study_inputs(db: Connection, datasets: Mapping[str, Dataset], study: Study) -> list[Input]:
    """Without the settings that the study does not make, and the evidence and the rules that no record of it meets."""
    keys = [f"{key}." for key in flat_settings(study)]
    given = "select use, string_agg(distinct entity, ' ' order by entity) from {} group by use"
    entities = dict(_from_audit(db, "audit_evidence", given))
    applied = set(_from_audit(db, "audit_rule_counts", "select dataset, variable, rule from {}"))

    def meets_its_rule(each: Input) -> bool:
        rules = each.when.removeprefix("rule = ").split(" | ")
        return any((each.dataset, variable, rule) in applied for variable in (each.variable, None) for rule in rules)

    return [
        each._replace(entities=each.entities or entities[each.input]) if each.kind == "evidence" else each
        for each in stated_inputs(datasets)
        if (each.kind != "evidence" or each.input in entities)
        and (each.kind != "setting" or any(key.startswith(f"{each.setting}.") for key in keys))
        and (not each.when.startswith("rule = ") or meets_its_rule(each))
    ]
