"""The datasets that hold a trial's rows, with the variables and qualifiers that only the trial has."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import replace
from itertools import accumulate
from operator import itemgetter
from typing import NamedTuple

from rwd2cdisc.database import Connection, Row, fetch, literal, quote
from rwd2cdisc.datasets.metadata import Dataset, Variable
from rwd2cdisc.datasets.standard import guide_variables, label_and_class, standard_variables
from rwd2cdisc.datasets.trial_tables import LockedTable, locked_tables
from rwd2cdisc.study.fields import QUALIFIER

OF_A_TRIAL = "Not Available"
"""The origin of a variable that only a trial has. The trial's own define.xml states it."""
_VARIABLES = """
select dataset, max(dataset_label) as dataset_label, variable, min(label) as label
from raw.trial_variables group by dataset, variable order by min(place), variable
"""
_QUALIFIERS = """
select dataset, qnam, min(qlabel) as label
from raw.trial_qualifiers inner join raw.trial_places as places on parent_id = places.record_id
group by dataset, qnam order by qnam
"""
_CLASSES = {"TESTCD": "FINDINGS", "TRT": "INTERVENTIONS", "TERM": "EVENTS"}
_ALWAYS = ("STUDYID", "DOMAIN", "USUBJID")


class Pooled(NamedTuple):
    dataset: Dataset
    view: str
    """The query of its relation."""


def _types(tables: list[LockedTable]) -> dict[str, str]:
    """Of a variable that several trials have, the type that holds all their values."""
    found = defaultdict(set)
    for name, kind in (each for table in tables for each in table.columns.items()):
        found[name.upper()].add(kind)
    return {name: next(it for it in ("varchar", "double", "integer") if it in kinds) for name, kinds in found.items()}


def _of_the_trial(dataset: str, name: str, label: str, kind: str) -> Variable:
    """With the standard's label, which may be newer than the trial's."""
    if not (standard := standard_variables(dataset).get(name)):
        return Variable(name, label, kind, OF_A_TRIAL)
    return Variable(name, standard.label, kind, OF_A_TRIAL, standard.core, standard.role)


def _passing_through(name: str, stated: list[Row], dm: Dataset) -> Dataset:
    """A domain that the product has no model for, as yet with its identifiers and the variables that it must have."""
    names = [each["variable"] for each in stated]
    by_topic = next((kind for topic, kind in _CLASSES.items() if name + topic in names), "SPECIAL PURPOSE")
    label, kind = label_and_class(name) or (stated[0]["dataset_label"] or f"{name} of the Trial", by_topic)
    further = [f"{name}SEQ"] if f"{name}SEQ" in names else ["VISITNUM", f"{name}STDTC", "RSUBJID", "SREL", "REFID"]
    keys = ("STUDYID", "USUBJID", *(each for each in further if each in names))
    lacking = (
        replace(_of_the_trial(name, it, it, "varchar" if standard.is_text else "double"), empty=True)
        for it, standard in guide_variables(name).items()
        if standard.core != "Perm" and it not in (*names, *_ALWAYS)
    )
    variables = (*(dm.variable(each) for each in _ALWAYS if each in names), *lacking)
    return Dataset(name, label, "", kind, f"One record per row of {name} in the trial", keys, variables)


def _in_standard_order(dataset: str, variables: list[Variable]) -> list[Variable]:
    """A variable that the guide lacks stays behind the one before it."""
    order = {name: place for place, name in enumerate(guide_variables(dataset))}
    places = accumulate(variables, lambda place, each: order.get(each.name, place), initial=0)
    return [each for _, each in sorted(zip(list(places)[1:], variables, strict=True), key=itemgetter(0))]


def _merged(ours: Dataset, stated: list[Row], types: Mapping[str, str]) -> list[Variable]:
    """Each variable that only the trial has goes after the one that it follows there."""
    variables, place = list(ours.variables), 0
    for row in stated:
        name, names = row["variable"], [each.name for each in variables]
        if name not in names:
            variables.insert(place, _of_the_trial(ours.name, name, row["label"], types[name]))
            place += 1
            continue
        place, own = names.index(name) + 1, variables[names.index(name)]
        kind = "double" if types.get(name) == "double" else own.type
        variables[place - 1] = replace(own, type=kind, empty=False, origin=OF_A_TRIAL if own.empty else own.origin)
    return _in_standard_order(ours.name, variables)


def _view(dataset: Dataset, ours: Dataset | None, tables: list[LockedTable]) -> str:
    name = literal(dataset.name)
    rows = "select studyid, dataset as domain, usubjid, seq, record_id, part, null::ubigint as wording_key"
    own = (
        f"sdtm.{quote(dataset.name.lower())}"
        if ours
        else f"({rows} from intermediate.int_trial_places where dataset = {name})"
    )
    replaced, added = [], []
    for each in (it for it in dataset.variables if it.name not in _ALWAYS):
        column, qualifier = quote(each.name.lower()), f"_qualifiers[{literal(each.name)}]"
        if not ours and each.empty:
            added.append(f"null::{each.type} as {column}")
        elif not ours or not ours.has(each.name):
            added.append(f"{qualifier if each.supplemental else f'theirs.{column}'} as {column}")
        elif each.supplemental and each.fields != (QUALIFIER + each.name,):
            replaced.append(f"coalesce(ours.{column}, {qualifier}) as {column}")
    # A findings model also has columns for the shared variables that its dataset goes without.
    theirs = [each.name for each in dataset.variables if ours and not ours.has(each.name)]
    return f"""
        select ours.* {f"replace ({', '.join(replaced)})" if replaced else ""}, {", ".join(added)}
        from (select columns(lambda name: not list_contains({theirs}::varchar[], upper(name))) from {own}) as ours
        left join ({" union all by name ".join(f"from {each.relation}" for each in tables)}) as theirs using (record_id)
        left join (
            select record_id, qualifiers as _qualifiers from intermediate.int_trial_rows where dataset = {name}
        ) using (record_id)
    """


def pooled_datasets(db: Connection, built_in: Mapping[str, Dataset]) -> list[Pooled]:
    """None in a study without a trial."""
    if not (stated := fetch(db, _VARIABLES)):
        return []
    qualifiers, tables, found = fetch(db, _QUALIFIERS), locked_tables(db), []
    for name in sorted({each.dataset for each in tables}):
        ours, own_tables = built_in.get(name), [each for each in tables if each.dataset == name]
        theirs = [each for each in stated if each["dataset"] == name]
        dataset = ours or _passing_through(name, theirs, built_in["DM"])
        variables = _merged(dataset, theirs, _types(own_tables))
        variables += [
            Variable(each["qnam"], each["label"], "varchar", OF_A_TRIAL, supplemental=True)
            for each in qualifiers
            if each["dataset"] == name and not dataset.has(each["qnam"])
        ]
        relation = f"sdtm.{quote(name.lower() + (' pooled' if ours else ''))}"
        dataset = replace(dataset, relation=relation, variables=tuple(variables))
        found.append(Pooled(dataset, _view(dataset, ours, own_tables)))
    return found
