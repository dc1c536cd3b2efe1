"""The results of a wide table, which has a column for each test."""

import re
from collections.abc import Iterator

from rwd2cdisc.onboarding.reading import Block, Reading, doubted
from rwd2cdisc.onboarding.sampling import Column, Sampled
from rwd2cdisc.onboarding.topics import topics
from rwd2cdisc.onboarding.wordings import (
    first_found,
    is_worded,
    known_measure,
    name_and_unit,
    tests_by_wording,
    wordings,
)
from rwd2cdisc.sources.tables.identifying import identifier_kind
from rwd2cdisc.terminology.usual_values import is_possible

_PRESSURES = {"1": "8480-6", "2": "8462-4"}


def _is_long(reading: Reading) -> bool:
    """A table that names each row's test, or has one unit for a row, holds one result in a row."""
    table = reading.table
    return bool(table.named("unit") or table.named("system") or topics(table, "observations", reading.relations, True))


def _is_measured(column: Column) -> bool:
    """Numbers from 0 to 3 are classes, as in a column `glucose` of normal, high and very high."""
    return column.holds("number") and not all(re.fullmatch("[0-3]", each) for each in column.values)


def _unit(reading: Reading, column: Column, stated: str | None) -> Block:
    beside = (it for it in column.table.columns if re.fullmatch(f"{re.escape(column.key)}(units?|uom)", it.key))
    if own := next(beside, None):
        return {"unit": reading.use(own)}
    return {"unit": {"value": stated}} if stated else {}


def _category(table: Sampled) -> str | None:
    return first_found(table.name.replace("_", " "), wordings()["categories"])


def _result(reading: Reading, column: Column, category: str | None) -> Block | None:
    name, unit = name_and_unit(column.header)
    if known := known_measure(name):
        if column.median is not None and is_possible(tests_by_wording()[known.lower()], unit, column.median) is False:
            return None
        is_short = len(name) <= 2 and not unit and not category
        doubt = f"{column.header} is a short name for it, and its values fit" if is_short else None
        return {"text": doubted({"value": known}, doubt), "value": reading.use(column)} | _unit(reading, column, unit)
    is_apart = any(is_worded(column.key, it) for it in ("key", "row_number", "not_clinical"))
    if not category or is_apart or identifier_kind(column.key, True) or column.table.named("age", [column]):
        return None
    text = column.header if column.own_name else name
    fields = {"text": {"value": text}, "value": reading.use(column), "category": {"value": category}}
    return fields | _unit(reading, column, unit)


def wide_results(reading: Reading) -> Iterator[tuple[Block, Block]]:
    """Each output's fields and keys. A test that the seeds do not know is read only from a table of labs or vitals."""
    category = None if _is_long(reading) else _category(reading.table)
    for column in [each for each in reading.table.columns if each not in reading.read and not each.is_date]:
        if column.holds("pressure") and re.search("bp|pressure|血壓", column.key):
            code = {"column": "_piece", "map": _PRESSURES}
            fields = {"system": {"value": "LOINC"}, "code": code, "value": column.name, "unit": {"value": "mmHg"}}
            yield fields, {"split": {"column": reading.use(column), "by": "/"}}
        elif _is_measured(column) and (found := _result(reading, column, category)):
            yield found, {"each": column.name}
