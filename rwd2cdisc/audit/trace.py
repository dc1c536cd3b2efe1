"""From a submitted row to its source records and back, read from a published run's audit files."""

import csv
import json
from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import duckdb

from rwd2cdisc.errors import InputError, suggestion
from rwd2cdisc.out_folder import read_manifest
from rwd2cdisc.paths import as_pattern

Entry = dict[str, Any]


class Trail:
    def __init__(self, run: Path) -> None:
        self.manifest, self.audit = read_manifest(run), run / "audit"
        self.db = duckdb.connect(config={"autoinstall_known_extensions": False})
        with (self.audit / "rules.csv").open(encoding="utf-8", newline="") as lines:
            self.rules = {row["rule"]: row for row in csv.DictReader(lines)}

    def _read(self, name: str, condition: str, parameters: Sequence[object] = (), rest: str = "") -> list[Entry]:
        path = self.audit / f"{name}.parquet"
        try:
            result = self.db.execute(f"from read_parquet(?) where {condition} {rest}", [as_pattern(path), *parameters])
            names = [column[0] for column in result.description]
            return [dict(zip(names, row, strict=True)) for row in result.fetchall()]
        except (duckdb.IOException, duckdb.InvalidInputException):
            raise InputError(f"{path} is missing or damaged. Restore it from a copy, or run the study again.") from None

    def _stated(self, rule: str | None) -> Entry:
        statement = self.rules.get(rule or "", {})
        return {"rule": rule, "rationale": statement.get("rationale"), "impact": statement.get("impact")}

    def _change(self, logged: Entry) -> Entry:
        kept = ("action", "dataset", "usubjid", "seq", "variable", "old_value", "new_value", "record_id")
        mapping = {"mapping_origin": logged["origin"], "mapping_rationale": logged["rationale"]}
        return {key: logged[key] for key in kept} | self._stated(logged["rule"]) | mapping

    def _records(self, ids: Sequence[str]) -> dict[str, Entry]:
        among = f"record_id in ({', '.join('?' * len(ids))})"
        bodies = {row["record_id"]: row["body"] for row in self._read("source_records", among, ids)}
        mentions = defaultdict(list)
        for mention in self._read("mentions", among, ids):
            mentions[mention.pop("record_id")].append(mention)
        return {
            row["record_id"]: row
            | self._stated(row["rule"])
            | {"as_received": bodies[row["record_id"]], "mentions": mentions[row["record_id"]]}
            for row in self._read("records", among, ids)
        }

    def rows(self, dataset: str, usubjid: str, seq: int | None) -> Entry:
        """A subject's rows in a dataset, or one of them. A SUPP-- row is traced with the row that it qualifies."""
        if dataset.upper() not in self.manifest["rows"]:
            raise InputError(f'This run has no dataset "{dataset}". {suggestion(dataset, self.manifest["rows"])}')
        dataset = dataset.upper().removeprefix("SUPP")
        condition, parameters = "dataset = ? and usubjid = ?", list[object]([dataset, usubjid])
        if seq is not None:
            condition, parameters = f"{condition} and seq = ?", [*parameters, seq]
        if not (rows := self._read("rows", condition, parameters)):
            raise InputError(self._why_not(dataset, usubjid))
        # An analysis row is changed by nothing but its derivation, so its changes are those of its SDTM row.
        datasets = sorted({dataset, *(row["parent_dataset"] or dataset for row in rows)})
        among = f"dataset in ({', '.join('?' * len(datasets))}) and usubjid = ?"
        parts: dict[str, dict[tuple[str, int | None], list[Entry]]] = {}
        for name in ("lineage", "transformation_log", "remarks"):
            parts[name] = defaultdict(list)
            for entry in self._read(
                name, *((condition, parameters) if name == "lineage" else (among, [*datasets, usubjid]))
            ):
                parts[name][entry["dataset"], entry["seq"]].append(entry)
        for row in rows:
            row["tabulated"] = (
                (row["parent_dataset"], row["parent_seq"]) if row["parent_dataset"] else (dataset, row["seq"])
            )
        records = self._records(sorted({link["record_id"] for links in parts["lineage"].values() for link in links}))
        traced = [
            {
                "seq": row["seq"],
                "derived_from": row["parent_dataset"] and {"dataset": row["parent_dataset"], "seq": row["parent_seq"]},
                "values": json.loads(row["submitted"]),
                "records": [
                    {"role": link["role"]} | records[link["record_id"]]
                    for link in sorted(
                        parts["lineage"][dataset, row["seq"]], key=lambda link: link["role"] != "primary"
                    )
                ],
                "changes": [self._change(logged) for logged in parts["transformation_log"][row["tabulated"]]],
                "remarks": [self._stated(remark["rule"]) for remark in parts["remarks"][row["tabulated"]]],
            }
            for row in rows
        ]
        return {"dataset": dataset, "usubjid": usubjid, "rows": traced}

    def _why_not(self, dataset: str, usubjid: str) -> str:
        if not self._read("rows", "usubjid = ?", [usubjid], "limit 1"):
            return f'This run has no subject "{usubjid}". Give the whole USUBJID, such as {self.example_row()[1]}.'
        numbers = [row["seq"] for row in self._read("rows", "dataset = ? and usubjid = ?", [dataset, usubjid])]
        if not numbers:
            return f"{usubjid} has no rows in {dataset}."
        if numbers[0] is None:
            return f"{dataset} has one row per subject. Leave out the sequence number."
        return f"{usubjid} has rows 1 to {max(numbers)} in {dataset}. Give one of these."

    def record(self, record_id: str) -> Entry:
        """A source record, its fate, the rows that draw on it and the changes to its values."""
        if not (found := self._records([record_id])):
            raise InputError(f'This run has no record "{record_id}". Its ids are in {self.audit / "records.parquet"}.')
        links = self._read("lineage", "record_id = ?", [record_id])
        changes = self._read("transformation_log", "record_id = ?", [record_id])
        rows = [{key: link[key] for key in ("dataset", "usubjid", "seq", "role")} for link in links]
        return found[record_id] | {"rows": rows, "changes": [self._change(logged) for logged in changes]}

    def example_row(self) -> list[str]:
        """The arguments of `trace` for a row that shows something."""
        row = self._read("lineage", "dataset in ('LB', 'DM')", rest="order by dataset desc, usubjid, seq limit 1")[0]
        return [str(row[key]) for key in ("dataset", "usubjid", "seq") if row[key] is not None]
