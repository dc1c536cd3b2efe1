"""Columns whose names differ only in case or sign, such as `Neut%` and `Neut#`. A field names one by its exact name."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence

from rwd2cdisc.files.sheet import name_key, plain_name
from rwd2cdisc.study.profile import FieldSource, Output, Profile, Table

_SIGNS = {"%": "percent", "#": "count", "+": "plus", "-": "minus"}


def twin_names(header: Sequence[str]) -> dict[str, str]:
    """For each such header a name that no other column has, like `neut_percent`."""
    distinct = sorted({each for each in header if name_key(each)})
    keys, names = Counter(map(name_key, distinct)), dict[str, str]()
    for written in (each for each in distinct if keys[name_key(each)] > 1):
        spelled = plain_name(re.sub(r"[%#+-]", lambda sign: f" {_SIGNS[sign[0]]} ", written))
        choices = (spelled, *(f"{spelled}_{number}" for number in range(1, len(keys) + len(distinct) + 1)))
        names[written] = next(each for each in choices if name_key(each) not in keys)
        keys[name_key(names[written])] = 1
    return names


def _renamed(table: Table, names: dict[str, str]) -> Table:
    def in_source(source: FieldSource) -> FieldSource:
        return source.model_copy(update={"column": tuple(names.get(each, each) for each in source.column)})

    def in_output(output: Output) -> Output:
        blocks = {
            key: {name: in_source(source) for name, source in getattr(output, key).items()}
            for key in ("fields", "qualifiers")
        }
        return output.model_copy(update=blocks | {"each": tuple(names.get(each, each) for each in output.each)})

    columns = {name: (written,) for written, name in names.items()} | table.columns
    return table.model_copy(update={"columns": columns, "gives": tuple(map(in_output, table.gives))})


def telling_twins_apart(profile: Profile, headers: Mapping[str, Iterable[Sequence[str]]]) -> Profile:
    """The same profile, with an entry in `columns` for each twin. `headers` has those of each table's files."""
    tables = dict(profile.tables)
    for name, found in headers.items():
        twins = {written: own for header in set(map(tuple, found)) for written, own in twin_names(header).items()}
        stated = {each for column, listed in tables[name].columns.items() for each in (column, *listed)}
        if twins := {written: own for written, own in twins.items() if not {written, own} & stated}:
            tables[name] = _renamed(tables[name], twins)
    return profile.model_copy(update={"tables": tables})
