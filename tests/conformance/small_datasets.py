"""Datasets of a row or two, from the lines of faults_sdtm.txt and faults_adam.txt.

    AD0092 ADX TRTP=A TRTPN=1; -> TRTPN=2

A row after a semicolon is the one before it but for what it states. NAME= is empty, x*40 is forty times x, and -NAME
takes a variable out of the dataset. Every dataset has STUDYID and USUBJID.
"""

import re
import shlex
from datetime import date
from pathlib import Path
from typing import NamedTuple

import pyarrow as pa

from rwd2cdisc.datasets.metadata import Dataset, Variable, datasets_in
from rwd2cdisc.datasets.tables import Table

OWN = {"XE": "EVENTS", "XF": "FINDINGS", "XI": "INTERVENTIONS", "SV": "SPECIAL PURPOSE", "ADX": "BASIC DATA STRUCTURE"}
_TYPES = {"varchar": (pa.string(), str), "double": (pa.float64(), float), "date": (pa.date32(), date.fromisoformat)}


class Fault(NamedTuple):
    rule: str
    dataset: str
    sound: list[dict]
    broken: list[dict]


def _changed(rows, text):
    rows = [dict(each) for each in rows]
    for word in shlex.split(text):
        name, _, value = word.partition("=")
        if name.startswith("-"):
            rows = [{key: each[key] for key in each if key != name[1:]} for each in rows]
        else:
            rows[-1][name] = re.sub(r"^(\w)\*(\d+)$", lambda it: it[1] * int(it[2]), value) or None
    return rows


def _fault(line):
    rule, dataset, text = line.split(maxsplit=2)
    stated, change = text.split("->")
    rows = []
    for each in stated.split(";"):
        rows = _changed([*rows, rows[-1] if rows else {"STUDYID": "T", "USUBJID": "T-a"}], each)
    return Fault(rule, dataset, rows, _changed(rows, change))


def faults(standard):
    lines = Path(__file__).with_name(f"faults_{standard}.txt").read_text().splitlines()
    return [_fault(line) for line in lines if not line.startswith("#")]


def _type(name, values):
    """As a model would give it, but that a result or a parameter's value is text though it looks like a number."""
    if name.endswith("DT") and all(re.fullmatch(r"\d{4}-\d\d-\d\d", each) for each in values):
        return "date"
    is_number = values and all(re.fullmatch(r"-?[\d.]+", each) for each in values)
    return "double" if is_number and not name.endswith(("STRESC", "TSVAL")) else "varchar"


def small_table(db, name, rows, kind=None):
    """It stands beside the warehouse's dataset of that name, if there is one."""
    schema = "adam" if name.startswith("AD") else "sdtm"
    built_in = datasets_in(schema).get("SUPPQUAL" if name.startswith("SUPP") else name)
    columns, variables = {}, []
    for column in dict.fromkeys(key for row in rows for key in row):
        values = [row.get(column) for row in rows]
        type_ = _type(column, [each for each in values if each])
        arrow_type, read = _TYPES[type_]
        columns[column] = pa.array([each and read(each) for each in values], arrow_type)
        codelist = built_in.variable(column).codelist if built_in and built_in.has(column) else None
        variables.append(Variable(column, column, type_, "Derived", codelist=codelist))
    db.register("small", pa.table(columns))
    db.execute(f"create or replace table {schema}.small as from small")
    kind = kind or (built_in.kind if built_in else OWN[name])
    dataset = Dataset(name, name, f"{schema}.small", kind, "", (), tuple(variables), is_sponsors=not built_in)
    return Table(dataset, len(rows), "", {})
