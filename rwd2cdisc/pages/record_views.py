"""The pages of a submitted row and of a source record."""

from collections.abc import Collection

from rwd2cdisc.audit.correction_lines import correction_line, correction_lines
from rwd2cdisc.audit.derivations import Derivations
from rwd2cdisc.audit.history import record_with_history
from rwd2cdisc.audit.person import people_named_by
from rwd2cdisc.audit.record_fields import MOST_FIELDS, fields_of
from rwd2cdisc.audit.run_files import Entry, RunFiles
from rwd2cdisc.audit.value_chain import steps_of, value_chains
from rwd2cdisc.pages.note_text import note_pieces
from rwd2cdisc.pages.request import PAGE, Request


def _shown(record: Entry, paths: Collection[str] = ()) -> Entry:
    """With its fields, of which those at some `paths` are marked, and with its text if it is a note."""
    fields = [each._replace(is_marked=each.path in paths) for each in fields_of(record["as_received"])]
    note, fields = note_pieces(fields, record["mentions"])
    return record | {"note": note, "fields": [it for at, it in enumerate(fields) if at < MOST_FIELDS or it.is_marked]}


def _records_of(request: Request, chain: Entry) -> list[Entry]:
    steps = [each for each in steps_of(chain) if each["kind"] == "record"]
    uses = {each["record_id"]: each["use"] for each in reversed(steps)}
    records = request.trail.records(ids := list(dict.fromkeys(each["record_id"] for each in steps))[:PAGE])
    paths = {key: {field["path"] for it in steps if it["record_id"] == key for field in it["fields"]} for key in ids}
    return [_shown(records[key] | {"role": uses[key]}, paths[key]) for key in ids]


def row(request: Request) -> str:
    trail, place = request.trail, (request.text("dataset"), request.text("usubjid"), request.number("seq"))
    found = trail.rows(*place)
    shown, described = found["rows"][0], Derivations(trail).described
    about = {variable: each for (dataset, variable), each in described.items() if dataset == found["dataset"]}
    if not request.text("variable"):
        records = [_shown(each) for each in shown["records"][:PAGE]]
        own = {"variable": "", "chain": None, "changes": shown["changes"], "records": records}
        return request.page("row", **found, **own, row=shown, about=about)
    chains = value_chains(trail, *place[:2], shown["seq"], request.text("variable"))
    chain = chains["rows"][0]
    return request.page(
        "row",
        **found,
        row=shown,
        about=about,
        variable=chains["variable"],
        chain=chain,
        is_whole=chains["is_whole"],
        changes=[change for step in steps_of(chain) for change in step.get("changes", ())],
        records=_records_of(request, chain),
        corrections=correction_lines(trail, place[1], chain),
    )


def record(request: Request) -> str:
    found = record_with_history(request.out, request.text("id"), request.number("run"))
    people = people_named_by(RunFiles(request.out.run(found["run"])), found["record_id"])
    return request.page(
        "record", record=_shown(found), people=people, deletion=correction_line(found["record_id"], "delete")
    )
