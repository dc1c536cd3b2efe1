"""The lines of a table of corrections that would change a submitted value, with all but the person's part filled in."""

import csv
from collections.abc import Iterator
from io import StringIO

from rwd2cdisc.audit.derivations import Derivations
from rwd2cdisc.audit.run_files import Entry
from rwd2cdisc.audit.trace import Trail
from rwd2cdisc.audit.value_chain import steps_of
from rwd2cdisc.audit.value_fields import FieldFinder
from rwd2cdisc.spreadsheet_text import as_text
from rwd2cdisc.study.fields import CORRECTABLE

# These rules are in the log's first step, as a reader's are, but follow the corrections. The last fill an empty field.
_LATER = ("CORRECTED", "IDENTIFIER_REMOVED", "ONE_POSITION", "DOSING_SPLIT", "DAILY_SUMMARY")
_ADDED_LATER = ("DRUG_FROM_PROCEDURE", "NAME_FROM_ORDER", "DATE_FROM_ORDER", "DOSING_FROM_")
_OF_ONE_FACT = ("value", "low", "high", "dose", "quantity", "days_supply")


def correction_line(record_id: str, action: str, field: str = "", old_value: str = "", fact: str = "") -> str:
    cells = [record_id, action, field, as_text(old_value), "", "", "", "", as_text(fact)]
    csv.writer(line := StringIO(), lineterminator="").writerow(cells)
    return line.getvalue()


def _as_received(value: object, logged: list[Entry]) -> str:
    """What a variable's field held before coding. The log tells, if it has an entry for the variable."""
    if not logged:
        return "" if value is None else str(value).removesuffix(".0") if isinstance(value, float) else str(value)
    if read := [each for each in logged if each["step"] == 1 and not each["rule"].startswith(_LATER + _ADDED_LATER)]:
        return str(read[-1]["new_value"] or "")
    return "" if logged[0]["rule"].startswith(_ADDED_LATER) else str(logged[0]["old_value"] or "")


class _Lines:
    def __init__(self, trail: Trail, usubjid: str) -> None:
        self.trail, self.usubjid, self.derivations = trail, usubjid, Derivations(trail)
        self.finder = FieldFinder(self.derivations)

    def _of_row(self, step: Entry, record: Entry) -> Iterator[str]:
        """A line for each variable of the row that holds one of the fields which the step's value is made from."""
        dataset = step["dataset"]
        inputs = [it for it in self.derivations.inputs.get((dataset, step["variable"]), ()) if it.kind == "fields"]
        wanted = {name for each in inputs for name in each.fields.split()} & CORRECTABLE.keys() - {"person_id"}
        if not wanted or record["mentions"]:
            return
        row = self.trail.submitted(dataset, self.usubjid, step["seq"])[0]
        if dataset != "DM" and row["_record_id"] != record["record_id"]:
            return
        log = self.trail.by_row("transformation_log", dataset, self.usubjid, step["seq"])[step["seq"]]
        code = _as_received(row.get(f"{dataset}SRCCD"), [it for it in log if it["variable"] == f"{dataset}SRCCD"])
        for (own, variable), described in self.derivations.described.items():
            fields = described["fields"].split()
            if own != dataset or row.get(variable) is None or variable[-1].isdigit() or not wanted.intersection(fields):
                continue
            stated = [name for name in fields if self.finder.at(record, inputs[0].entities, name)]
            logged = [it for it in log if it["variable"] == variable and it["record_id"] == record["record_id"]]
            field, old = (stated or fields[-1:])[0], _as_received(row[variable], logged)
            # An age or a term that the record does not state comes from its other fields, and is corrected there.
            if field in ("age", "text") and not stated and not (logged and logged[0]["step"] == 1):
                continue
            for each in old.split("; ") if field in ("race", "ethnicity") else [old]:
                fact = code if field in _OF_ONE_FACT or not old else ""
                yield correction_line(record["record_id"], "alter", field, each, fact)

    def _of_evidence(self, step: Entry, record: Entry) -> Iterator[str]:
        """A record that gives no row, such as a period of coverage, is offered with its dates."""
        for field in ("start_date", "end_date") if record["format"] in ("tables", "fhir") else ():
            paths = {each.path for each in self.finder.at(record, "coverage", field)}
            held = (each["value"].strip() for each in step["fields"] if each["path"] in paths)
            yield from (correction_line(record["record_id"], "alter", field, each) for each in held)

    def of(self, chain: Entry) -> Iterator[str]:
        pairs = [(step, it) for step in steps_of(chain) for it in step.get("inputs", ()) if it["kind"] == "record"]
        records = self.trail.records(sorted({each["record_id"] for _, each in pairs}))
        for step, each in pairs:
            record = records[each["record_id"]]
            yield from self._of_row(step, record) if each["use"] == "primary" else self._of_evidence(each, record)


def correction_lines(trail: Trail, usubjid: str, chain: Entry) -> list[str]:
    """For the fields at the end of a value's chain. A run of an earlier release has none."""
    return list(dict.fromkeys(_Lines(trail, usubjid).of(chain))) if trail.has("corrections.csv") else []
