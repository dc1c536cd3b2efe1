"""The rows added, deleted and altered between two runs, with the cause of each."""

from collections.abc import Iterator
from pathlib import Path

from rwd2cdisc.audit.causes import CAUSES as CAUSES
from rwd2cdisc.audit.causes import changed_inputs
from rwd2cdisc.audit.run_files import Entry, RunFiles
from rwd2cdisc.database import fetch, literal, named_queries, quote
from rwd2cdisc.errors import InputError
from rwd2cdisc.out_folder import OutFolder

# Rows that are still unmatched pair off by each of these in turn, where it fits exactly one row of each run.
_IDENTITIES = (
    "_record_id, _part, _topic",
    "_record_id, _part",
    "_subject, _topic, _date",
    "_subject, _topic, _place",
)
# In these one record may stand behind several parameters, so it does not identify a row.
_BY_PARAMETER = ("ADTTE", "ADCOV")
_NO_ROWS = (
    "(select null::varchar as _subject, null::bigint as _seq, null::varchar as _topic, null::varchar as _date, "
    "null::varchar as _record_id, null::varchar as _part, null::varchar as _parent_dataset, null::bigint "
    "as _parent_seq "
    "where false)"
)


def runs_to_compare(out: OutFolder, numbers: list[int]) -> tuple[Path, Path]:
    """By default the last two, and for one number, that run and the latest."""
    latest, known = out.run(), out.run_numbers()
    if len(numbers) > 2:
        raise InputError("Name at most two runs.")
    if not numbers and len(known) < 2:
        raise InputError(f"{out.root} holds one run, and a comparison needs two.")
    first, *second = map(out.run, numbers or known[-2:])
    return first, second[0] if second else latest


class Comparison:
    def __init__(self, old: Path, new: Path) -> None:
        self.old, self.new = RunFiles(old), RunFiles(new)
        self.db, self.sql = self.new.db, named_queries(__file__, "diff")
        self.changed = changed_inputs(self.old, self.new)
        self.db.execute(self.sql["start"])
        for side, run in (("old", self.old), ("new", self.new)):
            for name in ("records", "lineage", "transformation_log"):
                self.new.query(f"create view {side}_{name} as from {run.relation(name)}")
        hashes = [{each["path"]: each["sha256"] for each in run.manifest["outputs"]} for run in (self.old, self.new)]
        for dataset in sorted({*self.old.datasets, *self.new.datasets}):
            if len({each.get(f"audit/rows/{dataset.lower()}.parquet") for each in hashes}) > 1:
                self._compare(dataset)
        self.db.execute(self.sql["causes"], {"changed": self.changed})

    def _load(self, side: str, run: RunFiles, dataset: str) -> list[str]:
        rows = run.relation(f"rows/{dataset}") if dataset in run.datasets else _NO_ROWS
        self.new.query(self.sql["load"].format(side=side, rows=rows))
        return [name for name, *_ in self.db.execute(f"describe {side}_rows").fetchall() if not name.startswith("_")]

    def _compare(self, dataset: str) -> None:
        old, new = self._load("old", self.old, dataset), self._load("new", self.new, dataset)
        self.db.execute("create or replace table pairs (old_row bigint, new_row bigint)")
        for identity in (each for each in _IDENTITIES if "_topic" in each or dataset not in _BY_PARAMETER):
            self.db.execute(
                self.sql["pair"].format(identity=identity, known=identity.partition(",")[0].replace("_subject", "true"))
            )
        # A sequence number shifts whenever an earlier row comes or goes.
        variables = [name for name in dict.fromkeys([*new, *old]) if not name.endswith("SEQ")]
        values = ", ".join(
            f"{{'variable': {literal(name)}, 'old': {f'a.{quote(name)}' if name in old else 'null'}::varchar, "
            f"'new': {f'b.{quote(name)}' if name in new else 'null'}::varchar}}"
            for name in variables
        )
        self.db.execute(self.sql["compare"].format(dataset=literal(dataset), values=values))

    def summary(self) -> list[Entry]:
        return fetch(self.db.cursor(), self.sql["summary"])

    def rows(self, dataset: str | None = None, limit: int | None = None, offset: int = 0) -> Iterator[Entry]:
        result = self.db.cursor().execute(self.sql["rows"], {"dataset": dataset, "limit": limit, "offset": offset})
        names = [column[0] for column in result.description]
        while batch := result.fetchmany(10_000):
            yield from (dict(zip(names, row, strict=True)) for row in batch)
