"""The datasets of one run as they are submitted: which there are, with which variables, and how wide."""

import re
from collections import defaultdict
from collections.abc import Container, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import NamedTuple

import pyarrow as pa

from rwd2cdisc.database import Connection, Row, fetch, literal, quote, scalar
from rwd2cdisc.datasets.buckets import Bucket
from rwd2cdisc.datasets.catalog import study_datasets
from rwd2cdisc.datasets.metadata import Dataset, Variable
from rwd2cdisc.errors import ConformanceError
from rwd2cdisc.overlap import Crew, at_once, in_turn

SUPPQUAL = "SUPPQUAL"
_STORED = 'audit."qualifiers of events"'
MANY = 100_000
"""From this many rows on, a pass over a dataset or a sort of it is worth sparing."""
_DIFFERS_BY_ROW = re.compile(
    r"USUBJID|SITEID|AGE|IDVARVAL|SPDEVID|.*(SEQ|DTC|DY|DT|ORRES|STRESC|STRESN)|AVALC?|BASEC?|P?CHG"
)


class Census(NamedTuple):
    """The distinct combinations of those variables of a large dataset that have few values, each with its `_rows`."""

    relation: str = ""
    columns: frozenset[str] = frozenset()


@dataclass(frozen=True)
class Table:
    dataset: Dataset
    """With only the variables that go into the file."""
    rows: int
    order: str
    widths: dict[str, int]
    """In bytes, for each text variable."""
    census: Census = field(default_factory=Census)
    buckets: tuple[tuple[Bucket, int], ...] = ()
    """On a cluster, the buckets of a large dataset, each with its rows."""

    def by_bucket(self) -> list[tuple[Bucket, "Table"]]:
        """Each has only its own rows, and no census."""
        return [
            (
                bucket,
                Table(replace(self.dataset, relation=bucket.of(self.dataset.relation)), rows, self.order, self.widths),
            )
            for bucket, rows in self.buckets or [(Bucket(), self.rows)]
            if rows
        ]

    def holding(self, *columns: str) -> str:
        """The smallest relation with every combination of these. A row of it stands for `_rows` of the dataset."""
        if self.census.columns.issuperset(columns):
            return self.census.relation
        return f"(select *, 1 as _rows from {self.dataset.relation})"

    @property
    def name(self) -> str:
        return self.dataset.name

    @property
    def parent(self) -> str | None:
        """The dataset that a SUPP-- dataset qualifies."""
        return self.name.removeprefix("SUPP") if self.name.startswith("SUPP") else None

    @property
    def file_name(self) -> str:
        return f"{self.name.lower()}.xpt"


def _order(dataset: Dataset) -> str:
    if dataset.has("QNAM"):
        return "usubjid, seq, place"
    sequence = f"{dataset.name}SEQ"
    if dataset.has("USUBJID") and dataset.has(sequence):
        return f"usubjid, {sequence}"
    return ", ".join(map(quote, dataset.keys))


def _store_qualifiers(db: Connection, suppqual: Dataset, parents: list[str]) -> list[str]:
    """In a large study, each pass over the qualifiers of events would plan and unpivot all datasets of events again.

    Those of findings come from their wordings, in their order, and need no table. Gives the parents that have one.
    """
    datasets = study_datasets(db)
    stored = [each for each in parents if each != "DM" and each in datasets and not datasets[each].has(f"{each}TESTCD")]
    if not stored or not scalar(db, "from raw.size"):
        return []
    rows = f"from {suppqual.relation} where rdomain in ({', '.join(map(literal, stored))})"
    db.execute(f"create or replace table {_STORED} as {rows} order by rdomain, {_order(suppqual)}")
    return stored


def _candidates(db: Connection, schema: str, is_on_cluster: bool) -> Iterator[tuple[Dataset, int]]:
    """Each with its number of rows."""
    for dataset in (each for each in study_datasets(db).values() if each.relation.startswith(f"{schema}.")):
        if dataset.name != SUPPQUAL:
            variables = tuple(each for each in dataset.variables if not each.supplemental)
            yield replace(dataset, variables=variables), scalar(db, f"select count(*) from {dataset.relation}")
            continue
        counts = db.execute(f"select rdomain, count(*) from {dataset.relation} group by 1 order by 1").fetchall()
        # A cluster's workers share that work.
        stored = [] if is_on_cluster else _store_qualifiers(db, dataset, [parent for parent, _ in counts])
        for parent, rows in counts:
            relation = f"(from {_STORED if parent in stored else dataset.relation} where rdomain = {literal(parent)})"
            yield replace(dataset, name=f"SUPP{parent}", label=f"{dataset.label} for {parent}", relation=relation), rows


def _longest(name: str) -> str:
    return f"max(strlen({quote(name)}::varchar))"


def _census_columns(dataset: Dataset) -> tuple[list[str], list[str]]:
    """Those that are counted together, and those that differ by row."""
    own = [each.name for each in dataset.variables if _DIFFERS_BY_ROW.fullmatch(each.name)]
    names = [each.name for each in dataset.variables if each.name not in own]
    return [*names, "variable", "number"] if dataset.has("QNAM") else names, own


def _census_sql(dataset: Dataset, bucket: Bucket) -> str:
    """With the length of each other variable's longest value, which the same pass gives."""
    grouped, own = _census_columns(dataset)
    columns = [*map(quote, grouped), *(f"{_longest(name)} as {quote(f'longest {name}')}" for name in own)]
    return f"select {', '.join(columns)}, count(*) as _rows from {bucket.of(dataset.relation)} group by all"


def _count_bucket(dataset: Dataset, bucket: Bucket, db: Connection) -> pa.Table:
    return db.sql(_census_sql(dataset, bucket)).to_arrow_table()


def _take_census(db: Connection, dataset: Dataset, counted: Sequence[pa.Table]) -> tuple[Census, Row]:
    """From what the buckets have `counted`, or else from the dataset."""
    (grouped, own), relation = _census_columns(dataset), f"audit.{quote(f'census of {dataset.name}')}"
    if counted:
        db.register("counted", pa.concat_tables(counted))
    db.execute(f"create or replace table {relation} as {'from counted' if counted else _census_sql(dataset, Bucket())}")
    lengths = [f"{_longest(name)} as {quote(name)}" for name in grouped]
    lengths += [f"max({quote(f'longest {name}')}) as {quote(name)}" for name in own]
    return Census(relation, frozenset(grouped)), fetch(db, f"select {', '.join(lengths)} from {relation}")[0]


def kept_variables(db: Connection, dataset: Dataset, filled: Container[str]) -> tuple[Variable, ...]:
    """Those that are submitted, given the names of those that have any value."""
    has_reference = scalar(db, "select count(*) from settings.cohort")

    def is_kept(variable: Variable) -> bool:
        dated = dataset.name + variable.day_of[2:] if variable.day_of and has_reference else None
        is_needed = variable.core != "Perm" and not variable.supplemental
        return is_needed or variable.name in filled or bool(dated and is_kept(dataset.variable(dated)))

    return tuple(filter(is_kept, dataset.variables))


def _measure(dataset: Dataset, rows: int, counted: dict[Bucket, pa.Table], db: Connection) -> Table:
    if rows >= MANY:
        census, longest = _take_census(db, dataset, list(counted.values()))
    else:
        lengths = ", ".join(f"{_longest(each.name)} as {quote(each.name)}" for each in dataset.variables)
        census, longest = Census(), fetch(db, f"select {lengths} from {dataset.relation}")[0]
    variables = kept_variables(db, dataset, {name for name, length in longest.items() if length})
    widths = {each.name: longest[each.name] or 1 for each in variables if each.is_text}
    buckets = tuple((bucket, sum(each["_rows"].to_pylist())) for bucket, each in counted.items())
    if buckets and sum(count for _, count in buckets) != rows:
        raise ConformanceError(f"The buckets of {dataset.name} do not hold its {rows:,} rows.")
    return Table(replace(dataset, variables=variables), rows, _order(dataset), widths, census, buckets)


def submitted_tables(db: Connection, schema: str, crew: Crew = in_turn, buckets: Sequence[Bucket] = ()) -> list[Table]:
    """Datasets without rows and permissible variables without values are left out, but for the study day of a date.

    A variable is as wide as its longest value in the study, or in a SUPP-- dataset, in that dataset.
    """
    candidates = [(dataset, rows) for dataset, rows in _candidates(db, schema, bool(buckets)) if rows]
    large = [(each, bucket) for each, rows in candidates if rows >= MANY and each.has_subjects for bucket in buckets]
    counted: dict[str, dict[Bucket, pa.Table]] = defaultdict(dict)
    for (dataset, bucket), found in zip(
        large, crew(db, [partial(_count_bucket, *each) for each in large]), strict=True
    ):
        counted[dataset.name][bucket] = found
    # A census is written into the warehouse, which a cluster's workers only read.
    here: Crew = at_once if buckets else crew
    tables: list[Table] = here(
        db, [partial(_measure, dataset, rows, counted[dataset.name]) for dataset, rows in candidates]
    )
    widest: dict[str, int] = defaultdict(int)
    for table in tables:
        for name, width in table.widths.items():
            widest[name] = max(widest[name], width)
    return [each if each.parent else replace(each, widths={n: widest[n] for n in each.widths}) for each in tables]


def as_published(db: Connection, tables: Sequence[Table]) -> dict[str, Dataset]:
    """Each dataset but SUPP--, with its submitted variables and the supplemental qualifiers that have a value."""
    whole, qualifiers = study_datasets(db), defaultdict[str | None, set[str]](set)
    for table in (each for each in tables if each.parent):
        names = db.execute(f"select distinct qnam from {table.holding('QNAM')}").fetchall()
        qualifiers[table.parent] = {name for (name,) in names}
    return {
        table.name: replace(
            whole[table.name],
            variables=tuple(
                each
                for each in whole[table.name].variables
                if (each.name in qualifiers[table.name] if each.supplemental else table.dataset.has(each.name))
            ),
        )
        for table in tables
        if not table.parent
    }
