"""Checks of the datasets against their metadata, in one query per dataset. A breach stops the run."""

from collections.abc import Iterator
from typing import NamedTuple

from rwd2cdisc.database import Connection, literal, quote
from rwd2cdisc.errors import ConformanceError
from rwd2cdisc.export.tables import Table
from rwd2cdisc.metadata import Variable
from rwd2cdisc.terminology.codelists import Terminology
from rwd2cdisc.text import VALUE_LIMIT

_ISO_DATE = r"\d{4}(-\d\d(-\d\d(T\d\d(:\d\d(:\d\d(\.\d+)?)?)?)?)?)?"


class Check(NamedTuple):
    fault: str
    aggregate: str
    """0 where the dataset conforms."""


def _where(fault: str, condition: str) -> Check:
    return Check(fault, f"count(*) filter ({condition})")


def _variable_checks(variable: Variable, terminology: Terminology) -> Iterator[Check]:
    name, column = variable.name, quote(variable.name)
    if variable.core == "Req":
        yield _where(f"{name} is required but empty", f"coalesce({column}::varchar, '') = ''")
    if not variable.is_text:
        return
    yield _where(f"{name} is not printable ASCII", f"regexp_matches({column}, '[^ -~]')")
    yield _where(f"{name} is longer than {VALUE_LIMIT} bytes", f"strlen({column}) > {VALUE_LIMIT}")
    if variable.is_date:
        yield _where(f"{name} is not an ISO 8601 date", f"not regexp_full_match({column}, '{_ISO_DATE}')")
    if (codelist := terminology.codelists.get(variable.codelist or "")) and not codelist.extensible:
        terms = ", ".join(map(literal, codelist.allowed(name)))
        yield _where(f"{name} is outside its closed codelist", f"{column} not in ({terms})")


def _dataset_checks(table: Table) -> Iterator[Check]:
    dataset, name = table.dataset, table.name
    keys = ["USUBJID", f"{name}SEQ"] if dataset.has("USUBJID") and dataset.has(f"{name}SEQ") else dataset.keys
    yield Check(f"{', '.join(keys)} repeat", f"count(*) - count(distinct row({', '.join(map(quote, keys))}))")
    if dataset.has("USUBJID"):
        yield _where("the subject is not in DM", "usubjid not in (select usubjid from sdtm.dm)")
    for code in filter(dataset.has, (f"{name}TESTCD", "PARAMCD")):
        test = code.removesuffix("CD")
        yield Check(
            f"{code} and {test} do not match one to one",
            f"count(distinct row({code}, {test})) - least(count(distinct {code}), count(distinct {test}))",
        )


def check_conformance(db: Connection, tables: list[Table], terminology: Terminology) -> int:
    """The number of checks that passed."""
    faults, made = [], 0
    for table in tables:
        checks = [*_dataset_checks(table)]
        checks += [check for variable in table.dataset.variables for check in _variable_checks(variable, terminology)]
        counts = db.execute(
            f"select {', '.join(each.aggregate for each in checks)} from {table.dataset.relation}"
        ).fetchall()
        faults += [f"{table.name}: {each.fault} ({n:,} rows)" for each, n in zip(checks, counts[0], strict=True) if n]
        made += len(checks)
    if faults:
        raise ConformanceError("\n".join(["The datasets break these rules, so nothing was published:", *faults]))
    return made
