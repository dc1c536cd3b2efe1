"""A published run's variables with their inputs, and its settings."""

from collections import defaultdict
from functools import cached_property

from rwd2cdisc.audit.run_files import Entry, RunFiles
from rwd2cdisc.datasets.input_graph import InputGraph
from rwd2cdisc.datasets.inputs import Input
from rwd2cdisc.datasets.provenance import Place
from rwd2cdisc.errors import InputError, suggestion
from rwd2cdisc.spreadsheet_text import from_text


class Derivations:
    def __init__(self, run: RunFiles) -> None:
        self.run, self.is_whole = run, run.has("variable_inputs.csv")
        """A run of an earlier release has only each variable's predecessor and source fields."""
        self.described = {(each["dataset"], each["variable"]): each for each in run.listed("variables")}

    def _rows(self, name: str) -> list[dict[str, str]]:
        return [{key: from_text(cell) for key, cell in row.items()} for row in self.run.listed(name)]

    def _earlier_inputs(self) -> list[Input]:
        """The name of a variable stands for its fields."""
        copies = [Input(*key, "variable", it["predecessor"]) for key, it in self.described.items() if it["predecessor"]]
        read = dict.fromkeys((each.entity, each.field) for each in self.places)
        return copies + [Input(dataset, variable, "fields", "", dataset, variable) for dataset, variable in read]

    @cached_property
    def inputs(self) -> dict[tuple[str, str], list[Input]]:
        found = defaultdict(list)
        for each in (
            [Input(**row) for row in self._rows("variable_inputs")] if self.is_whole else self._earlier_inputs()
        ):
            found[each.dataset, each.variable].append(each)
        return dict(found)

    @cached_property
    def places(self) -> list[Place]:
        if self.is_whole:
            return [Place(**row) for row in self._rows("field_places")]
        return [
            Place(row["source"], row["kind"], row["dataset"], row["variable"], place)
            for row in self._rows("variable_sources")
            for place in row["field"].split("; ")
        ]

    @cached_property
    def settings(self) -> dict[str, str]:
        return {row["key"]: row["value"] for row in self._rows("settings")} if self.is_whole else {}

    @cached_property
    def corrections(self) -> dict[str, list[dict[str, str]]]:
        """By record, the alterations that people made."""
        found: dict[str, list[dict[str, str]]] = defaultdict(list)
        for row in self._rows("corrections") if self.run.has("corrections.csv") else ():
            found[row["record_id"]] += [row] * (row["action"] == "alter")
        return dict(found)

    @cached_property
    def graph(self) -> InputGraph:
        feeds = defaultdict(set)
        for row in self._rows("variable_sources"):
            feeds[row["dataset"]].add((row["source"], row["kind"]))
        return InputGraph((each for found in self.inputs.values() for each in found), self.places, feeds)

    def places_in(self, record: Entry, entities: str, fields: str) -> set[str]:
        """Where that kind of record has some fields of the intermediary model."""
        wanted = (record["source"], record["kind"]), entities.split(), fields.split()
        return {
            it.place for it in self.places if it[:2] == wanted[0] and it.entity in wanted[1] and it.field in wanted[2]
        }

    def variable(self, dataset: str, name: str) -> str:
        if (dataset, name.upper()) not in self.described:
            known = (variable for own, variable in self.described if own == dataset)
            raise InputError(f'{dataset} has no variable "{name}". {suggestion(name, known)}')
        return name.upper()
