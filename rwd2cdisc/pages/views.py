"""What each audit page shows. A view takes the query's parameters and gives a page, or rows for a CSV file."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from rwd2cdisc.audit.diff import Comparison, runs_to_compare
from rwd2cdisc.audit.history import record_with_history
from rwd2cdisc.audit.ledger import entries_by_run
from rwd2cdisc.audit.run_files import Entry, submitted_values
from rwd2cdisc.audit.trace import Trail
from rwd2cdisc.errors import InputError
from rwd2cdisc.out_folder import OutFolder
from rwd2cdisc.pages.record_fields import MOST_FIELDS, fields_of, marked
from rwd2cdisc.pages.rendering import render
from rwd2cdisc.spreadsheet_text import from_text

PAGE = 200
_FILTERS = ("action", "rule", "dataset", "usubjid", "variable", "record_id")
_LOGGED = ("action", "rule", "record_id", "dataset", "usubjid", "seq", "variable", "old_value", "new_value")
# The variables that say most about a row, without their dataset's prefix.
_TELLING = ("TERM", "TRT", "TEST", "ORRES", "ORRESU", "DOSE", "DOSU", "CAT", "DECOD", "ENDTC")


class Export(NamedTuple):
    name: str
    header: Sequence[str]
    rows: Iterable[Sequence[object]]


class Request:
    def __init__(self, out: OutFolder, parameters: dict[str, str]) -> None:
        self.out, self.parameters = out, parameters
        self.trail = Trail(out.run(self.number("run")))
        self.offset = (max(self.number("page") or 1, 1) - 1) * PAGE
        self.wants_csv = parameters.get("format") == "csv"

    def text(self, name: str) -> str:
        return self.parameters.get(name, "").strip()

    def number(self, name: str) -> int | None:
        if (text := self.text(name)) and not (text.isascii() and text.isdigit() and len(text) < 10):
            raise InputError(f'{name} is "{text}". Give a whole number.')
        return int(text) if text else None

    def page(self, template: str, /, **values: object) -> str:
        paging = {"page": self.offset // PAGE + 1, "page_size": PAGE, "parameters": self.parameters}
        return render(template, study=self.trail.manifest["study"], run=self.trail.number, **paging, **values)


def subjects(request: Request) -> str:
    trail, sought = request.trail, request.text("find")
    in_record = (
        f"select usubjid from {trail.relation('lineage')} semi join (from {trail.relation('source_records')} "
        f"semi join (from {trail.relation('lineage')} where dataset = 'DM') using (record_id) "
        "where contains(lower(body), lower($sought))) using (record_id) where dataset = 'DM'"
    )
    condition = "contains(lower(_subject), lower($sought))" + (f" or _subject in ({in_record})" if sought else "")
    found = trail.query(
        f"from {trail.relation('rows/dm')} where {condition} order by _subject limit {PAGE + 1} offset "
        f"{request.offset}",
        {"sought": sought},
    )
    return request.page("subjects", sought=sought, rows=found, total=trail.manifest["rows"]["DM"])


def subject(request: Request) -> str | Export:
    trail, usubjid, only = request.trail, request.text("usubjid"), request.text("dataset")
    person = trail.rows("DM", usubjid, None)["rows"][0]["values"]
    rows = {name: trail.read(f"rows/{name}", "_subject = ?", [usubjid]) for name in trail.datasets if name != "DM"}
    # ADaM and LC repeat other rows, so they are shown only when asked for.
    shown = [name for name in rows if (name == only if only else name != "LC" and not name.startswith("AD"))]
    events = sorted(((name, row) for name in shown for row in rows[name]), key=lambda each: _moment(*each) or "")
    if request.wants_csv:
        cells = (
            (name, row["_seq"], _moment(name, row), *pair)
            for name, row in events
            for pair in submitted_values(row).items()
        )
        return Export(usubjid, ("dataset", "seq", "date", "variable", "value"), cells)
    timeline = [_event(name, row) for name, row in events[request.offset : request.offset + PAGE + 1]]
    counts = {name: len(found) for name, found in rows.items() if found}
    return request.page("subject", usubjid=usubjid, person=person, rows=timeline, counts=counts, only=only)


def _date_variable(dataset: str, row: Entry) -> str | None:
    return next((name for name in (f"{dataset}STDTC", f"{dataset}DTC", "ASTDT", "ADT") if row.get(name)), None)


def _moment(dataset: str, row: Entry) -> str | None:
    return str(row[name]) if (name := _date_variable(dataset, row)) else None


def _event(dataset: str, row: Entry) -> Entry:
    names = [
        "ELEMENT",
        "PARAM",
        "AVAL",
        "EVNTDESC",
        "TRT01P",
        *(dataset.removeprefix("AD") + each for each in _TELLING),
    ]
    values = submitted_values(row)
    told = {name: values[name] for name in names if name in values}
    return {
        "dataset": dataset,
        "seq": row["_seq"],
        "date": _moment(dataset, row),
        "dated_by": _date_variable(dataset, row),
        "told": told,
    }


def _with_fields(record: Entry, stated: Iterable[str] = (), values: Iterable[str] = ()) -> Entry:
    fields = marked(fields_of(record["as_received"]), record["format"], set(stated), set(values))
    return record | {"fields": [each for number, each in enumerate(fields) if number < MOST_FIELDS or each.is_marked]}


def row(request: Request) -> str:
    trail, variable = request.trail, request.text("variable")
    found = trail.rows(request.text("dataset"), request.text("usubjid"), request.number("seq"))
    dataset, shown = found["dataset"], found["rows"][0]
    described = {(each["dataset"], each["variable"]): each for each in trail.listed("variables")}
    # A copy in ADaM has the sources and the changes of its predecessor.
    parent, _, name = (described.get((dataset, variable), {}).get("predecessor") or f"{dataset}.{variable}").partition(
        "."
    )
    changes = [each for each in shown["changes"] if not variable or each["variable"] == name]
    places = [
        each for each in trail.listed("variable_sources") if (each["dataset"], each["variable"]) == (parent, name)
    ]
    received = {changes[0]["old_value"] or ""} if changes else {str(shown["values"].get(variable, ""))}
    records = []
    for record in shown["records"][:PAGE]:
        own = (each for each in places if (each["source"], each["kind"]) == (record["source"], record["kind"]))
        stated = [field for each in own for field in from_text(each["field"]).split("; ")]
        records.append(_with_fields(record, stated, received - {""} if variable and (stated or changes) else ()))
    about = {key[1]: each for key, each in described.items() if key[0] == dataset}
    return request.page("row", **found, row=shown, variable=variable, changes=changes, records=records, about=about)


def record(request: Request) -> str:
    return request.page(
        "record", record=_with_fields(record_with_history(request.out, request.text("id"), request.number("run")))
    )


def _streamed(trail: Trail, sql: str, parameters: Sequence[object]) -> Iterator[Sequence[object]]:
    result = trail.db.execute(sql, parameters)
    while batch := result.fetchmany(10_000):
        yield from batch


def log(request: Request) -> str | Export:
    trail, filters = request.trail, {name: request.text(name) for name in _FILTERS}
    given = {
        name: value.upper() if name in ("dataset", "variable") else value for name, value in filters.items() if value
    }
    condition = " and ".join(["true", *(f"{name} = ?" for name in given)])
    sql = f"select {', '.join(_LOGGED)} from {trail.relation('transformation_log')} where {condition}"
    if request.wants_csv:
        return Export("transformation-log", _LOGGED, _streamed(trail, sql, list(given.values())))
    rows = trail.query(f"{sql} limit {PAGE + 1} offset {request.offset}", list(given.values()))
    return request.page("log", rows=rows, filters=filters, rules=trail.rules, datasets=trail.datasets)


@lru_cache(maxsize=2)
def _comparison(old: Path, new: Path) -> Comparison:
    return Comparison(old, new)


def runs(request: Request) -> str | Export:
    out, ledger = request.out, entries_by_run(request.out)
    listed = [ledger.get(number, {"run": number}) for number in reversed(out.run_numbers())]
    if not (numbers := [number for name in ("old", "new") if (number := request.number(name))]):
        return request.page("runs", runs=listed, comparison=None)
    comparison, dataset = _comparison(*runs_to_compare(out, numbers)), request.text("dataset") or None
    if request.wants_csv:
        names = ("change", "dataset", "usubjid", "old_seq", "new_seq", "cause")
        cells = (
            [*(row[name] for name in names), *each.values()]
            for row in comparison.rows(dataset)
            for each in row["values"]
        )
        return Export("differences", (*names, "variable", "old_value", "new_value"), cells)
    return request.page(
        "runs", runs=listed, comparison=comparison, rows=list(comparison.rows(dataset, PAGE + 1, request.offset))
    )


VIEWS: dict[str, Callable[[Request], str | Export]] = {
    "/": subjects,
    "/subject": subject,
    "/row": row,
    "/record": record,
    "/log": log,
    "/runs": runs,
    "/report": lambda request: (request.trail.audit.parent / "report.html").read_text(encoding="utf-8"),
}
