"""The pages of people: the list of subjects, one subject, and one person of a source."""

from collections import Counter

from rwd2cdisc.audit.person import find_people
from rwd2cdisc.audit.person import person as traced_person
from rwd2cdisc.audit.run_files import Entry, submitted_values
from rwd2cdisc.audit.trace import Trail
from rwd2cdisc.pages.patient_profile import patient_profile
from rwd2cdisc.pages.request import PAGE, Export, Request

# The variables that say most about a row, without their dataset's prefix.
_TELLING = ("TERM", "TRT", "TEST", "ORRES", "ORRESU", "DOSE", "DOSU", "CAT", "DECOD", "ENDTC")


def _choices(trail: Trail) -> dict[str, dict[str, str]]:
    """The arms and the outcomes, each by its code."""
    arms = trail.query(
        f"select distinct ARMCD, ARM from {trail.relation('rows/dm')} where ARMCD is not null order by 1"
    )
    choices = {"arm": {each["ARMCD"]: each["ARM"] for each in arms}}
    if "ADTTE" in trail.datasets:
        outcomes = trail.query(f"select distinct ASEQ, PARAMCD, PARAM from {trail.relation('rows/adtte')} order by 1")
        choices["event"] = {
            it["PARAMCD"]: it["PARAM"].removeprefix("Time to ").removesuffix(" (days)") for it in outcomes
        }
    return {name: found for name, found in choices.items() if found}


def subjects(request: Request) -> str:
    trail, sought, choices = request.trail, request.text("find"), _choices(request.trail)
    people = find_people(trail, sought, PAGE) if sought else []
    in_record = (
        f"select usubjid from {trail.relation('lineage')} semi join (from {trail.relation('source_records')} "
        f"semi join (from {trail.relation('lineage')} where dataset = 'DM') using (record_id) "
        "where contains(lower(body), lower($find))) using (record_id) where dataset = 'DM'"
    )
    conditions = {
        "find": f"(contains(lower(_subject), lower($find)) or _subject in ({in_record}) "
        "or list_contains($named::varchar[], _subject))",
        "arm": "ARMCD = $arm",
        "event": f"_subject in (select _subject from {trail.relation('rows/adtte')} "
        "where PARAMCD = $event and CNSR = 0)",
    }
    given: Entry = {name: request.text(name) for name in ("find", *choices) if request.text(name)}
    chosen = f"from {trail.relation('rows/dm')} where {' and '.join(['true', *map(conditions.__getitem__, given)])}"
    given |= {"named": [each["usubjid"] for each in people if each["usubjid"]]} if sought else {}
    return request.page(
        "subjects",
        sought=sought,
        choices=choices,
        rows=trail.query(f"{chosen} order by _subject limit {PAGE + 1} offset {request.offset}", given),
        found=trail.query(f"select count(*) as subjects {chosen}", given)[0]["subjects"],
        total=trail.manifest["rows"]["DM"],
        others=[each for each in people if not each["usubjid"]],
    )


def person(request: Request) -> str | Export:
    found = traced_person(request.trail, request.text("source"), request.parameters.get("id", ""))
    if request.wants_csv:
        names = ("record_id", "source", "file", "locator", "fate", "rule")
        return Export("records", names, ([each[name] for name in names] for each in found["records"]))
    return request.page(
        "person",
        person=found,
        fates=Counter(each["fate"] for each in found["records"]),
        rows=found["records"][request.offset : request.offset + PAGE + 1],
        rules=request.trail.rules,
    )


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
    people = trail.read("people", "usubjid = ?", [usubjid]) if trail.has("people.parquet") else []
    numbers = [each["person_number"] for each in people[:1]]
    coverage = trail.read("evidence", "use = 'coverage' and person_number = ?", numbers) if people else []
    return request.page(
        "subject",
        usubjid=usubjid,
        person=person,
        people=people,
        picture=patient_profile(person, rows, coverage),
        rows=timeline,
        counts=counts,
        only=only,
    )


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
