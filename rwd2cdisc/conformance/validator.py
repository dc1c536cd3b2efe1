"""Runs the checks that follow the FDA's validator rules for SDTM and the published checks of ADaM."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from functools import partial
from itertools import chain
from textwrap import shorten

import pyarrow as pa

from rwd2cdisc.conformance.checks import Check as Check
from rwd2cdisc.conformance.checks import checks as checks
from rwd2cdisc.conformance.checks import scopes_of
from rwd2cdisc.conformance.names import standard_type
from rwd2cdisc.conformance.probes import OF_DM, Probe, Prober
from rwd2cdisc.database import Connection, Row, insert, named_queries
from rwd2cdisc.datasets.tables import Table
from rwd2cdisc.overlap import Job, Task, carry_out, in_turn

Counts = Counter[tuple[int, str | None]]
"""By the number of a probe, and topic."""
_NUMBER_BYTES = 8


def _finding(check: Check, dataset: str, records: int, variables: Iterable[str] = (), **more: object) -> Row:
    ids = ", ".join(check.ids.split())
    return {
        "rule": check.rule,
        "dataset": dataset,
        "variable": " ".join(dict.fromkeys(variables)) or None,
        "records": int(records),
        "rows": None,
        "commonest": None,
        "message": f"{check.says['en']} ({ids if check.is_of_adam else f'FDA {ids}'}). {check.why['en']}",
    } | more


def _in_rows(table: Table, probes: dict[int, Probe], db: Connection) -> Counts:
    """In one pass. The probes have one topic."""
    aggregates = ", ".join(each.aggregate for each in probes.values())
    relation = table.holding(*(name for each in probes.values() for name in each.reads)) + " as mine"
    if any(f"dm.{name}" in aggregates for name in OF_DM):
        relation += f" left join (select usubjid, {', '.join(OF_DM)} from sdtm.dm) as dm using (usubjid)"
    for name, macro in named_queries(__file__, "macros").items():
        if f"{name}(" in aggregates:
            db.execute(macro)
    topic = next(iter(probes.values())).topic
    rows = db.execute(f"select {topic}::varchar as _topic, {aggregates} from {relation} group by _topic").fetchall()
    return Counts({(it, row[0]): row[place] for row in rows for place, it in enumerate(probes, 1) if row[place]})


def _jobs(table: Table, probes: list[Probe]) -> list[Job]:
    """A probe reads the census if it can, and else each bucket, unless its counts cannot be added up."""
    passes: dict[tuple[str, str], dict[int, Probe]] = defaultdict(dict)
    for number, probe in enumerate(probes):
        if probe.aggregate:
            is_counted = table.census.relation and probe.reads <= table.census.columns
            over = "census" if is_counted else "buckets" if probe.adds_up or not table.buckets else "whole"
            passes[over, probe.topic][number] = probe
    return [
        partial(_in_rows, part, group)
        for (over, _), group in passes.items()
        for part in ([each for _, each in table.by_bucket()] if over == "buckets" else [table])
    ]


def _findings(table: Table, chosen: Sequence[Check], probes: list[Probe], results: list[Counts]) -> list[Row]:
    topics: dict[int, Counter[str | None]] = defaultdict(Counter)
    for (number, topic), count in chain.from_iterable(each.items() for each in results):
        topics[number][topic] += count
    by_rule = defaultdict(list)
    for number, probe in enumerate(probes):
        by_rule[probe.rule].append((probe, topics[number]))

    def finding(check: Check) -> Row:
        faults, variables, is_of_whole = Counter[str | None](), list[str](), False
        for probe, counts in by_rule[check.rule]:
            if probe.fails or bool(counts) != probe.must_occur:
                faults, is_of_whole = faults + counts, is_of_whole or not counts
                variables += probe.variables
        if is_of_whole or not faults:
            rows = table.rows if check.lacks else None
            return _finding(check, check.absent or table.name, is_of_whole * (rows or 1), variables, rows=rows)
        found = sorted(faults.items(), key=lambda it: (-it[1], it[0] or ""))[:3]
        commonest = "; ".join(f"{shorten(name, 90, placeholder='…')} ({count:,})" for name, count in found if name)
        return _finding(check, table.name, faults.total(), variables, rows=table.rows, commonest=commonest or None)

    return [finding(each) for each in chosen if each.rule in by_rule]


def _table_task(table: Table, tables: list[Table], chosen: Sequence[Check]) -> Task:
    prober = Prober(table, {it.name: it for it in tables if it.dataset.is_analysis == table.dataset.is_analysis})
    probes = [probe for check in chosen for probe in prober.probes(check)]
    return Task(_jobs(table, probes), partial(_findings, table, chosen, probes))


def _described(table: Table) -> list[Row]:
    """The columns that `variables` and `datasets` may read."""
    dataset = table.dataset
    size = table.rows * sum(table.widths.get(each.name, _NUMBER_BYTES) for each in dataset.variables)
    of_dataset = {"dataset": table.name, "class": dataset.kind, "bytes": size}
    return [
        of_dataset | {"name": it.name, "type": it.type, "standard_type": standard_type(it.name, dataset.is_analysis)}
        for it in dataset.variables
    ]


def _in_metadata(described: list[Row], conditions: list[str], db: Connection) -> dict[str, list[list[str] | None]]:
    """For each dataset and condition, the variables that meet it."""
    db.register("described", pa.Table.from_pylist(described))
    lists = ", ".join(f"list(name) filter ({each})" for each in conditions)
    rows = db.execute(f"select dataset, {lists} from described group by dataset").fetchall()
    db.unregister("described")
    return {dataset: found for dataset, *found in rows}


def _metadata_task(tables: list[Table], chosen: Sequence[Check]) -> Task:
    own = [each for each in chosen if each.variables or each.datasets]
    conditions = list(dict.fromkeys(case.variables or case.datasets for each in own for case in each.cases))

    def findings(results: list[dict[str, list[list[str] | None]]]) -> list[Row]:
        rows = []
        for table, check in ((table, check) for table in tables for check in own):
            if cases := check.cases_in(scopes_of(table.dataset)):
                found = (results[0][table.name][conditions.index(it.variables or it.datasets)] for it in cases)
                names = sorted(name for each in found for name in each or ())
                records = len(names) if check.variables else bool(names)
                rows.append(_finding(check, table.name, records, names if check.variables else ()))
        return rows

    described = [row for table in tables for row in _described(table)]
    return Task([partial(_in_metadata, described, conditions)] if own and tables else [], findings)


def validator_tasks(tables: list[Table], chosen: Sequence[Check] | None = None) -> list[Task]:
    """Each gives rows of audit.validator."""
    chosen = chosen or list(checks().values())
    return [*(_table_task(each, tables, chosen) for each in tables), _metadata_task(tables, chosen)]


def check_validator_rules(db: Connection, tables: list[Table], chosen: Sequence[Check] | None = None) -> None:
    """Fills audit.validator with a row for each check and each dataset that it applies to."""
    db.execute("delete from audit.validator")
    insert(db, "audit.validator", chain.from_iterable(carry_out(db, in_turn, validator_tasks(tables, chosen))))
