"""The pages of a whole run: its log, and its comparison with another."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from pathlib import Path

from rwd2cdisc.audit.diff import Comparison, runs_to_compare
from rwd2cdisc.audit.diff_overview import Overview
from rwd2cdisc.audit.ledger import entries_by_run, locks
from rwd2cdisc.audit.lock import since_lock
from rwd2cdisc.audit.trace import Trail
from rwd2cdisc.pages.request import PAGE, Export, Request

_FILTERS = ("action", "rule", "dataset", "usubjid", "variable", "record_id")
_LOGGED = (
    *("action", "rule", "record_id", "dataset", "usubjid", "seq", "variable", "old_value", "new_value"),
    *("origin", "rationale"),
)


def _streamed(trail: Trail, sql: str, parameters: Sequence[object]) -> Iterator[Sequence[object]]:
    result = trail.db.execute(sql, parameters)
    while batch := result.fetchmany(10_000):
        yield from batch


@lru_cache(maxsize=4)
def _rules_logged(run: Path) -> dict[str, int]:
    trail = Trail(run)
    counted = (
        f"select rule, count(*) as entries from {trail.relation('transformation_log')} group by rule order by rule"
    )
    return {each["rule"]: each["entries"] for each in trail.query(counted)}


def log(request: Request) -> str | Export:
    trail, filters = request.trail, {name: request.text(name) for name in _FILTERS}
    given = {
        name: value.upper() if name in ("dataset", "variable") else value for name, value in filters.items() if value
    }
    # The page shows only the first characters of a record's id.
    tests = ("starts_with(record_id, ?)" if name == "record_id" else f"{name} = ?" for name in given)
    chosen, values = (
        f"from {trail.relation('transformation_log')} where {' and '.join(['true', *tests])}",
        [*given.values()],
    )
    sql = f"select {', '.join(_LOGGED)} {chosen}"
    if request.wants_csv:
        return Export("transformation-log", _LOGGED, _streamed(trail, sql, values))
    logged = _rules_logged(trail.audit.parent)
    return request.page(
        "log",
        rows=trail.query(f"{sql} limit {PAGE + 1} offset {request.offset}", values),
        found=trail.query(f"select count(*) as entries {chosen}", values)[0]["entries"],
        logged=logged,
        filters=filters,
        rules=trail.rules,
        datasets=trail.datasets,
    )


@lru_cache(maxsize=2)
def _comparison(old: Path, new: Path) -> tuple[Comparison, Overview]:
    return (comparison := Comparison(old, new)), Overview(comparison)


def runs(request: Request) -> str | Export:
    out, ledger = request.out, entries_by_run(request.out)
    listed = [ledger.get(number, {"run": number}) for number in reversed(out.run_numbers())]
    if not (numbers := [number for name in ("old", "new") if (number := request.number(name))]):
        changed = since_lock(out, request.trail.number)
        return request.page("runs", runs=listed, comparison=None, locks=locks(out), changed=changed)
    (comparison, overview), dataset = _comparison(*runs_to_compare(out, numbers)), request.text("dataset") or None
    if request.wants_csv and request.text("of") == "records":
        header = ("change", "source", "file", "locator", "fate", "rule", "old_record_id", "new_record_id")
        return Export("records", header, ([each[name] for name in header] for each in overview.unseen_records()))
    if request.wants_csv:
        names = ("change", "dataset", "usubjid", "old_seq", "new_seq", "cause")
        cells = (
            [*(row[name] for name in names), *each.values()]
            for row in comparison.rows(dataset)
            for each in row["values"]
        )
        return Export("differences", (*names, "variable", "old_value", "new_value"), cells)
    rows = list(comparison.rows(dataset, PAGE + 1, request.offset))
    return request.page("runs", runs=listed, comparison=comparison, overview=overview, rows=rows)
