"""From a submitted row to its source records and back, read from a published run's audit files."""

from collections import defaultdict
from collections.abc import Sequence

from rwd2cdisc.audit.run_files import Entry, RunFiles, among, submitted_values
from rwd2cdisc.errors import InputError

# A correction follows what the reader did.
_IN_STEPS = "order by dataset, seq, variable, step, rule = 'CORRECTED', rule, old_value"


class Trail(RunFiles):
    def stated(self, rule: str | None) -> Entry:
        statement = self.rules.get(rule or "", {})
        return {"rule": rule, "rationale": statement.get("rationale"), "impact": statement.get("impact")}

    def change(self, logged: Entry) -> Entry:
        kept = ("action", "dataset", "usubjid", "seq", "variable", "old_value", "new_value", "record_id")
        mapping = {"mapping_origin": logged["origin"], "mapping_rationale": logged["rationale"]}
        return {key: logged[key] for key in kept} | self.stated(logged["rule"]) | mapping

    def records(self, ids: Sequence[str]) -> dict[str, Entry]:
        wanted = among("record_id", ids)
        received = {row["record_id"]: row for row in self.read("source_records", wanted, ids)}
        mentions = defaultdict(list)
        for mention in self.read("mentions", wanted, ids):
            mentions[mention.pop("record_id")].append(mention)
        return {
            key: row
            | self.stated(row["rule"])
            | {"format": received[key]["format"], "kind": received[key]["kind"], "as_received": received[key]["body"]}
            | {"mentions": mentions[key]}
            for row in self.read("records", wanted, ids)
            for key in [row["record_id"]]
        }

    def by_row(self, name: str, dataset: str, usubjid: str, seq: int | None) -> dict[int | None, list[Entry]]:
        found = defaultdict(list)
        condition = "dataset = ? and usubjid = ?" + ("" if seq is None else f" and seq = {seq:d}")
        for entry in self.read(name, condition, [dataset, usubjid], _IN_STEPS if name == "transformation_log" else ""):
            found[entry["seq"]].append(entry)
        return found

    def _rows(self, dataset: str, usubjid: str, seq: int | None) -> list[Entry]:
        return self.read(f"rows/{dataset}", "_subject = ?" + ("" if seq is None else f" and _seq = {seq:d}"), [usubjid])

    def submitted(self, dataset: str, usubjid: str, seq: int | None) -> list[Entry]:
        """As they lie under rows/. It is an error if there is none."""
        if not (rows := self._rows(dataset, usubjid, seq)):
            raise InputError(self._why_not(dataset, usubjid))
        return rows

    def rows(self, dataset: str, usubjid: str, seq: int | None) -> Entry:
        """A subject's rows in a dataset, or one of them. A SUPP-- row is traced with the row that it qualifies."""
        dataset = self.dataset(dataset)
        rows = self.submitted(dataset, usubjid, seq)
        lineage = self.by_row("lineage", dataset, usubjid, seq)
        records = self.records(sorted({link["record_id"] for links in lineage.values() for link in links}))
        # An analysis row is changed by nothing but its derivation, so its changes are those of its SDTM row.
        tabulated = [
            (row["_parent_dataset"], row["_parent_seq"]) if row["_parent_dataset"] else (dataset, row["_seq"])
            for row in rows
        ]
        log, remarks = (
            {name: self.by_row(file, name, usubjid, seq if name == dataset else None) for name in dict(tabulated)}
            for file in ("transformation_log", "remarks")
        )
        traced = [
            {
                "seq": row["_seq"],
                "derived_from": {"dataset": parent, "seq": number} if parent != dataset else None,
                "values": submitted_values(row),
                "records": [
                    {"role": link["role"]} | records[link["record_id"]]
                    for link in sorted(lineage[row["_seq"]], key=lambda link: link["role"] != "primary")
                ],
                "changes": [self.change(logged) for logged in log[parent][number]],
                "remarks": [self.stated(remark["rule"]) for remark in remarks[parent][number]],
            }
            for row, (parent, number) in zip(rows, tabulated, strict=True)
        ]
        return {"dataset": dataset, "usubjid": usubjid, "rows": traced}

    def _why_not(self, dataset: str, usubjid: str) -> str:
        if not self._rows("DM", usubjid, None):
            return f'This run has no subject "{usubjid}". Give the whole USUBJID, such as {self.example_row()[1]}.'
        if not (numbers := [row["_seq"] for row in self._rows(dataset, usubjid, None)]):
            return f"{usubjid} has no rows in {dataset}."
        if numbers[0] is None:
            return f"{dataset} has one row per subject. Leave out the sequence number."
        return f"{usubjid} has rows 1 to {max(numbers)} in {dataset}. Give one of these."

    def record(self, record_id: str) -> Entry | None:
        """A source record, its fate, the rows that draw on it and the changes to its values."""
        if not (found := self.records([record_id])):
            return None
        links = self.read("lineage", "record_id = ?", [record_id])
        # Naming the subject spares reading the whole log.
        subjects = sorted({link["usubjid"] for link in links})
        places: list[tuple[str, list[str]]] = [
            ("action = 'deletion'", []),
            ("rule = 'CORRECTED' and action != 'deletion' and dataset is null", []),
            *(("dataset is not null and usubjid = ?", [each]) for each in subjects),
        ]
        changes = [
            row
            for place, given in places
            for row in self.read("transformation_log", f"{place} and record_id = ?", [*given, record_id], _IN_STEPS)
        ]
        rows = [{key: link[key] for key in ("dataset", "usubjid", "seq", "role")} for link in links]
        return found[record_id] | {"rows": rows, "changes": [self.change(logged) for logged in changes]}

    def example_row(self) -> list[str]:
        """The arguments of `trace` for a row that shows something."""
        dataset = "LB" if "LB" in self.datasets else "DM"
        row = self.read(f"rows/{dataset}", "true", rest="limit 1")[0]
        return [dataset, *(str(row[key]) for key in ("_subject", "_seq") if row[key] is not None)]
