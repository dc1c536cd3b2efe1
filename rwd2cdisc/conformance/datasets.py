"""Checks of the datasets against their metadata and each other, in a few queries per dataset."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from operator import itemgetter
from typing import NamedTuple

from rwd2cdisc.conformance.results import Outcome
from rwd2cdisc.database import Connection, fetch, literal, quote, read_sql, scalar
from rwd2cdisc.datasets.buckets import Bucket
from rwd2cdisc.datasets.metadata import Variable
from rwd2cdisc.datasets.tables import Table
from rwd2cdisc.overlap import Job, Task, carry_out, in_turn
from rwd2cdisc.terminology.codelists import Terminology
from rwd2cdisc.text import VALUE_LIMIT

_ISO_DATE = r"\d{4}(-(0[1-9]|1[0-2])(-\d\d(T([01]\d|2[0-3])(:[0-5]\d(:[0-5]\d(\.\d+)?)?)?)?)?)?"
_WITH_REFERENCE = " left join (select usubjid, try_cast(rfstdtc as date) as _reference from sdtm.dm) using (usubjid)"
_FEW_TERMS = 10
_WANTED_IN_DM = ("BRTHDTC", "RACE", "ETHNIC")
_REFERENCES = {
    "USUBJID": ("DM", "select usubjid from sdtm.dm"),
    "SPDEVID": ("DI", "select spdevid from sdtm.di"),
    "ARMCD": ("TA", "select armcd from sdtm.ta"),
    "ETCD": ("TE", "select etcd from sdtm.te union all select 'UNPLAN'"),
}


class _Check(NamedTuple):
    rule: str
    variable: str
    fault: str
    aggregate: str
    """0 where the dataset conforms. It counts a row `_rows` times."""


def _where(rule: str, variable: str, fault: str, condition: str) -> _Check:
    return _Check(rule, variable, fault, f"coalesce(sum(_rows) filter ({condition}), 0)::bigint")


def _text_checks(variable: Variable, terminology: Terminology) -> Iterator[_Check]:
    name, column = variable.name, quote(variable.name)
    yield _where("VALUE_NOT_ASCII", name, f"{name} is not printable ASCII", f"regexp_matches({column}, '[^ -~]')")
    yield _where(
        "VALUE_TOO_LONG", name, f"{name} is longer than {VALUE_LIMIT} bytes", f"strlen({column}) > {VALUE_LIMIT}"
    )
    if variable.is_date:
        is_no_day = f"length({column}) >= 10 and try_cast(left({column}, 10) as date) is null"
        # Most values are a plain day, which a cast shows in less time than the pattern.
        is_day = f"strlen({column}) = 10 and try_cast({column} as date)::varchar = {column}"
        yield _where(
            "DATE_NOT_ISO",
            name,
            f"{name} is not an ISO 8601 date",
            f"if({is_day}, false, not regexp_full_match({column}, '{_ISO_DATE}') or {is_no_day})",
        )
    if name not in ("DOMAIN", "RDOMAIN") and (codelist := terminology.codelists.get(variable.codelist or "")):
        terms = f"select term from settings.terms where codelist = {literal(variable.codelist or '')}"
        # Each subquery is a join to plan, and ADSL may have hundreds of flags.
        terms = ", ".join(map(literal, codelist.terms)) if 0 < len(codelist.terms) <= _FEW_TERMS else terms
        outside = f"{column} not in ({terms})" + (f" and {column} != 'MULTIPLE'" if name.startswith("RACE") else "")
        if codelist.extensible:
            yield _where("CODELIST_EXTENDED", name, f"{name} has terms of the sponsor's", outside)
        else:
            yield _where("OUTSIDE_CODELIST", name, f"{name} is outside its closed codelist", outside)


def _variable_checks(table: Table, variable: Variable, terminology: Terminology) -> Iterator[_Check]:
    name, column = variable.name, quote(variable.name)
    if variable.core == "Req":
        yield _where("REQUIRED_EMPTY", name, f"{name} is required but empty", f"coalesce({column}::varchar, '') = ''")
    elif variable.core == "Exp" and not (table.dataset.is_analysis or table.parent or table.name in ("LC", "RELREC")):
        yield _Check("EXPECTED_EMPTY", name, f"{name} has no value", f"if(count({column}) = 0, sum(_rows), 0)::bigint")
    if variable.is_text:
        yield from _text_checks(variable, terminology)
    if name in _REFERENCES and (target := _REFERENCES[name])[0] != table.name:
        yield _where(
            "REFERENCE_BROKEN",
            name,
            f"{name} is not in {target[0]}",
            f"{column} is not null and {column} not in ({target[1]})",
        )
    if variable.day_of and table.dataset.has(dtc := table.name + variable.day_of[2:]):
        gap = f"try_cast(if(length({dtc}) >= 10, left({dtc}, 10), null) as date) - _reference"
        yield _where(
            "STUDY_DAY_WRONG",
            name,
            f"{name} does not follow from {dtc}",
            f"{column} is distinct from {gap} + ({gap} >= 0)::integer",
        )


def _dataset_checks(table: Table, bucket: Bucket) -> Iterator[_Check]:
    dataset, name = table.dataset, table.name
    if (parent := table.parent) and parent != "DM":
        parents = f"select hash(usubjid, seq::varchar) from {bucket.of(f'sdtm.{parent}')}"
        # A trial's qualifier may name its rows by another variable, and then has the first of them as its `seq`.
        is_orphan = f"hash(usubjid, if(idvar = '{parent}SEQ', idvarval, seq::varchar)) not in ({parents})"
        yield _where("REFERENCE_BROKEN", "IDVARVAL", f"IDVARVAL is no row of {parent}", is_orphan)
    elif name == "DM":
        yield from (
            _where("VALUE_MISSING", each, f"{each} is not known", f"{each} is null")
            for each in _WANTED_IN_DM
            if dataset.has(each)
        )
    elif dates := [each for each in (f"{name}DTC", f"{name}STDTC") if dataset.has(each)]:
        yield _where("VALUE_MISSING", dates[-1], "Rows have no date", f"coalesce({', '.join(dates)}) is null")


def _repeated_keys(db: Connection, table: Table) -> Outcome:
    dataset, name, relation = table.dataset, table.name, table.dataset.relation
    keys = ["USUBJID", f"{name}SEQ"] if dataset.has("USUBJID") and dataset.has(f"{name}SEQ") else dataset.keys
    # Keys whose hashes all differ do so too, which is far quicker to see.
    surplus = "select count(*) - count(distinct {}({})) from {}"
    if repeats := scalar(db, surplus.format("hash", ", ".join(map(quote, keys)), relation)):
        repeats = scalar(db, surplus.format("row", ", ".join(map(quote, keys)), relation))
    return Outcome("KEY_REPEATED", name, None, repeats, f"{', '.join(keys)} repeat")


def _test_names(db: Connection, table: Table) -> Iterator[Outcome]:
    dataset, name = table.dataset, table.name
    for code in filter(dataset.has, (f"{name}TESTCD", "PARAMCD")):
        if not dataset.has(test := code.removesuffix("CD")):
            continue
        unmatched = scalar(
            db,
            f"select count(*) - least(count(distinct {code}), count(distinct {test})) "
            f"from (select distinct {code}, {test} from {table.holding(code, test)})",
        )
        yield Outcome("TEST_NAMES_DIFFER", name, code, unmatched, f"{code} and {test} do not match one to one")


def _run(db: Connection, table: Table, checks: list[_Check], relation: str) -> Iterator[Outcome]:
    if not checks:
        return
    counts = db.execute(f"select {', '.join(each.aggregate for each in checks)} from {relation}").fetchall()[0]
    for check, count in zip(checks, counts, strict=True):
        yield Outcome(check.rule, table.name, check.variable, count, check.fault)


def _against_sdtm(db: Connection, table: Table) -> Iterator[Outcome]:
    """Each variable that is copied from SDTM equals its predecessor, and each row's parent exists."""
    copied = [(each, *each.predecessor.partition(".")[::2]) for each in table.dataset.variables if each.predecessor]
    for parent in sorted({parent for _, parent, _ in copied} - {"ADSL"}):
        checks = [
            _where(
                "ADAM_DIFFERS",
                each.name,
                f"{each.name} is not {parent}.{name}",
                f"mine.{each.name} is distinct from theirs.{name}",
            )
            for each, source, name in copied
            if source == parent
        ]
        same_row = "theirs.usubjid = mine.usubjid" + (
            "" if parent == "DM" else f" and theirs.{parent}SEQ = mine.parent_seq"
        )
        yield from _run(
            db, table, checks, f"{table.holding('USUBJID')} as mine left join sdtm.{parent} as theirs on {same_row}"
        )


def _check_census(table: Table, checks: list[_Check], db: Connection) -> list[Outcome]:
    return [*_test_names(db, table), *_run(db, table, checks, table.census.relation)]


def _check_rows(table: Table, checks: list[_Check], db: Connection) -> list[Outcome]:
    """Of a whole dataset, or of one of its buckets."""
    needs_reference = any(check.rule == "STUDY_DAY_WRONG" for check in checks)
    rows = table.holding("USUBJID") + (_WITH_REFERENCE if needs_reference else "")
    return [_repeated_keys(db, table), *_run(db, table, checks, rows), *_against_sdtm(db, table)]


def _added_up(table: Table, results: list[list[Outcome]]) -> list[Outcome]:
    of_census, *of_buckets = results
    added = [replace(same[0], records=sum(each.records for each in same)) for same in zip(*of_buckets, strict=True)]
    # A variable that is empty in only some buckets has a value.
    return of_census + [
        replace(each, records=0) if each.rule == "EXPECTED_EMPTY" and each.records < table.rows else each
        for each in added
    ]


def _table_task(table: Table, terminology: Terminology) -> Task:
    of_variables = [check for each in table.dataset.variables for check in _variable_checks(table, each, terminology)]

    def checks(bucket: Bucket, by_census: bool) -> list[_Check]:
        every = (*_dataset_checks(table, bucket), *of_variables)
        return [each for each in every if (each.variable in table.census.columns) == by_census]

    jobs: list[Job] = [partial(_check_census, table, checks(Bucket(), True))]
    jobs += [partial(_check_rows, part, checks(bucket, False)) for bucket, part in table.by_bucket()]
    return Task(jobs, partial(_added_up, table))


def _check_study(db: Connection) -> list[Outcome]:
    return [Outcome(**row) for row in fetch(db, read_sql(__file__, "study"))]


def dataset_tasks(tables: list[Table], terminology: Terminology) -> list[Task]:
    """Each gives a list of outcomes."""
    return [*(_table_task(table, terminology) for table in tables), Task([_check_study], itemgetter(0))]


def check_datasets(db: Connection, tables: list[Table], terminology: Terminology) -> Iterator[Outcome]:
    for outcomes in carry_out(db, in_turn, dataset_tasks(tables, terminology)):
        yield from outcomes
