"""One submitted value's own way back: the values that it is made from, and at the end source fields and settings.

A chain is a tree of steps. Each has a `kind`: `variable`, with its `changes` and its `inputs`; `record`, with the
`fields` that counted and their `corrections`; `setting`; or `fixed`.
"""

import re
from collections.abc import Callable, Iterator
from functools import cached_property, partial

from rwd2cdisc.audit.derivations import Derivations
from rwd2cdisc.audit.input_rows import Cell, SubjectRows, applies
from rwd2cdisc.audit.record_fields import Field
from rwd2cdisc.audit.run_files import Entry
from rwd2cdisc.audit.trace import Trail
from rwd2cdisc.audit.value_fields import FieldFinder, of_trial_row, record_step
from rwd2cdisc.datasets.inputs import Input
from rwd2cdisc.datasets.trial_tables import MARKS
from rwd2cdisc.study.fields import CORRECTABLE

_Search = Callable[[], list[Entry]]


class _Chains:
    """Reading records is slow in a large run. So the steps come first, and then all their records at once."""

    def __init__(self, trail: Trail, derivations: Derivations, usubjid: str) -> None:
        self.trail, self.derivations, self.subject = trail, derivations, SubjectRows(trail, usubjid)
        self.finder = FieldFinder(derivations)
        self.records: dict[str, Entry] = {}
        self.searches: list[tuple[Entry, list[_Search], Cell]] = []

    @cached_property
    def _evidence(self) -> list[Entry]:
        if not self.derivations.is_whole:
            return []
        person = self.trail.read("people", "usubjid = ?", [self.subject.usubjid])[0]
        return self.trail.read("evidence", "person_number = ?", [person["person_number"]])

    def _wanting(self, entries: list[Entry]) -> list[Entry]:
        self.records |= {each["record_id"]: {} for each in entries}
        return entries

    def _links(self, cell: Cell, fields: str) -> list[Entry]:
        """Of a subject's several person records, those whose answers were taken."""
        links = self.subject.listed("lineage", cell.dataset, cell.row)
        answers = [each for each in self._evidence if each["entity"] == "persons"] if cell.dataset == "DM" else []
        taken = {each["record_id"] for each in answers if each["use"] in fields.split()}
        return [each for each in links if each["record_id"] in taken] if answers else links

    def _in_own_records(self, cell: Cell, stated: list[Input], changes: list[Entry], links: list[Entry]) -> list[Entry]:
        records = [self.records[each["record_id"]] | {"role": each["role"]} for each in links]
        fields, span = " ".join(each.fields for each in stated), cell.row.get(f"{cell.dataset}SPAN")
        for record in records if span and "text" in fields.split() else ():
            for mention in record["mentions"]:
                if record["role"] == "primary" and span == f"{mention['span_start']}-{mention['span_end']}":
                    return [record_step(record, "primary", [Field(f"characters {span}", mention["words"])])]
        takes_all = any(each.rows == "all" for each in stated)
        return self.finder.of_row(records, stated[0].entities, fields, cell.value, changes, takes_all)

    def _in_evidence(self, stated: Input, entries: list[Entry], values: set[str]) -> list[Entry]:
        steps = []
        for each in entries:
            entities = each["entity"] if each["entity"] in stated.entities.split() else stated.entities
            steps.append(
                self.finder.evidence(self.records[each["record_id"]], each["use"], entities, stated.fields, values)
            )
        return [each for each in steps if each["fields"] or stated.rows != "filled"]

    def _in_trial(self, cell: Cell, links: list[Entry]) -> list[Entry]:
        records = [self.records[each["record_id"]] | {"role": each["role"]} for each in links]
        return of_trial_row(records, cell.variable, cell.value)

    def _is_locked(self, cell: Cell) -> bool:
        """Whether it is a value of a trial's row, and not one that the study's design adds to that row."""
        is_of_trial = cell.row["_part"] == "trial" and not cell.row["_parent_dataset"]
        return is_of_trial and cell.variable not in (cell.dataset + each for each in MARKS)

    def _searches(self, cell: Cell, inputs: list[Input], changes: list[Entry]) -> Iterator[_Search]:
        if own := [each for each in inputs if each.kind == "fields"]:
            links = self._wanting(self._links(cell, " ".join(each.fields for each in own)))
            yield partial(self._in_own_records, cell, own, changes, links)
        values = {str(changes[0]["old_value"] if changes else cell.value)}
        for stated in (each for each in inputs if each.kind == "evidence"):
            of_use = (each for each in self._evidence if each["use"] == stated.input)
            entries = [each for each in of_use if each["for_record_id"] in (None, cell.row["_record_id"])]
            yield partial(self._in_evidence, stated, self._wanting(entries), values)

    def _settings(self, stated: Input, row: Entry) -> Iterator[Entry]:
        """A variable in braces stands for each code that it lists. `CCI.MI` is a condition of the score CCI."""
        keys = [stated.input]
        if named := re.search(r"\{(\w+)\}", stated.input):
            keys = [f"{stated.setting}.{code.partition('.')[0]}" for code in str(row.get(named[1]) or "").split()]
        settings = self.derivations.settings
        for each in keys:
            for key in [each] if each in settings else (it for it in settings if it.startswith(f"{each}.")):
                yield {"kind": "setting", "key": key, "value": settings[key]}

    def step(self, cell: Cell, seen: set[object]) -> Entry:
        described = self.derivations.described[cell.dataset, cell.variable]
        step: Entry = {"kind": "variable", "dataset": cell.dataset, "seq": cell.row["_seq"], "variable": cell.variable}
        step |= {"value": cell.value} | {key: described[key] or None for key in ("label", "method", "predecessor")}
        if cell.key in seen:
            return step | {"is_repeated": True, "changes": [], "inputs": []}
        seen.add(cell.key)
        logged = self.subject.listed("transformation_log", cell.dataset, cell.row)
        changes = [self.trail.change(each) for each in logged if each["variable"] == cell.variable]
        if self._is_locked(cell):
            step |= {"method": None, "is_repeated": False, "changes": changes, "inputs": []}
            links = self._wanting(self.subject.listed("lineage", cell.dataset, cell.row))
            self.searches.append((step, [partial(self._in_trial, cell, links)], cell))
            return step
        rules = {each["rule"] for each in (*changes, *self.subject.listed("remarks", cell.dataset, cell.row))}
        stated = self.derivations.inputs.get((cell.dataset, cell.variable), [])
        inputs, steps = [each for each in stated if applies(each, cell.row, rules)], list[Entry]()
        for each in inputs:
            if each.kind == "variable":
                steps += [self.step(other, seen) for other in self.subject.cells(each, cell) if other.key != cell.key]
            elif each.kind == "setting":
                steps += (settings := [it for it in self._settings(each, cell.row) if it["key"] not in seen])
                seen.update(it["key"] for it in settings)
            elif each.kind == "fixed":
                steps.append({"kind": "fixed", "reason": each.input})
        step |= {"is_repeated": False, "changes": changes, "inputs": steps}
        self.searches.append((step, list(self._searches(cell, inputs, changes)), cell))
        self._wanting(self._primary(cell) if not steps else [])
        return step

    def _primary(self, cell: Cell) -> list[Entry]:
        is_read = any(each.kind == "fields" for each in self.derivations.inputs.get((cell.dataset, cell.variable), []))
        links = self.subject.listed("lineage", cell.dataset, cell.row) if is_read and cell.value is not None else []
        return [each for each in links if each["role"] == "primary"]

    def add_records(self) -> None:
        self.records = self.trail.records(sorted(self.records))
        for step, searches, cell in self.searches:
            step["inputs"][:0] = [found for search in searches for found in search()]
            # The record lacks the field, and a rule has added the value.
            if not step["inputs"]:
                step["inputs"] = [
                    record_step(self.records[it["record_id"]], "primary", []) for it in self._primary(cell)
                ]
            for each in (it for it in step["inputs"] if it["kind"] == "record"):
                each["corrections"] = self._corrections(step, each["record_id"])

    def _corrections(self, step: Entry, record_id: str) -> list[Entry]:
        """Those of the fields that a value is made from, unless they are among its own changes."""
        stated = self.derivations.inputs.get((step["dataset"], step["variable"]), [])
        columns = {CORRECTABLE[name].column for it in stated for name in it.fields.split() if name in CORRECTABLE}
        shown = {(it["old_value"] or "", it["new_value"] or "") for it in step["changes"] if it["rule"] == "CORRECTED"}
        return [
            each
            for each in self.derivations.corrections.get(record_id, [])
            if CORRECTABLE[each["field"]].column in columns and (each["old_value"], each["new_value"]) not in shown
        ]


def value_chains(trail: Trail, dataset: str, usubjid: str, seq: int | None, variable: str) -> Entry:
    """The chain of a variable in one of a subject's rows, or in each of them."""
    dataset, derivations = trail.dataset(dataset), Derivations(trail)
    variable, chains = derivations.variable(dataset, variable), _Chains(trail, derivations, usubjid)
    rows = [chains.step(Cell(dataset, row, variable), set()) for row in trail.submitted(dataset, usubjid, seq)]
    chains.add_records()
    return {
        "dataset": dataset,
        "usubjid": usubjid,
        "variable": variable,
        "is_whole": derivations.is_whole,
        "rows": rows,
    }


def steps_of(step: Entry) -> Iterator[Entry]:
    """A step and all behind it."""
    yield step
    for each in step.get("inputs", ()):
        yield from steps_of(each)
