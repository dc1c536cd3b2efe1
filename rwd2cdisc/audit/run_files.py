"""A published run's audit files, for queries. Nothing here needs the sources or the warehouse."""

import csv
from collections.abc import Mapping, Sequence
from functools import cached_property
from pathlib import Path
from tempfile import gettempdir
from typing import Any
from uuid import uuid4

import duckdb

from rwd2cdisc.errors import InputError, suggestion
from rwd2cdisc.out_folder import read_manifest
from rwd2cdisc.paths import as_pattern

Entry = dict[str, Any]


class RunFiles:
    def __init__(self, run: Path) -> None:
        self.number, self.manifest, self.audit = int(run.name), read_manifest(run), run / "audit"
        # DuckDB would spill source values into the working folder.
        spill = Path(gettempdir(), f"rwd2cdisc-{uuid4().hex}")
        self.db = duckdb.connect(config={"autoinstall_known_extensions": False, "temp_directory": str(spill)})
        self.db.execute("set enable_progress_bar = false")

    def _missing(self, path: Path) -> InputError:
        return InputError(f"{path} is missing or damaged. Restore it from a copy, or run the study again.")

    def has(self, name: str) -> bool:
        """Whether the run was published with this file. Earlier releases wrote fewer."""
        return any(each["path"] == f"audit/{name}" for each in self.manifest["outputs"])

    def listed(self, name: str) -> list[dict[str, str]]:
        """The rows of a CSV file."""
        try:
            with (self.audit / f"{name}.csv").open(encoding="utf-8", newline="") as lines:
                return list(csv.DictReader(lines))
        except (OSError, ValueError):
            raise self._missing(self.audit / f"{name}.csv") from None

    @cached_property
    def rules(self) -> dict[str, dict[str, str]]:
        return {row["rule"]: row for row in self.listed("rules")}

    @property
    def datasets(self) -> list[str]:
        """Without SUPP--, whose values stand with the rows that they qualify."""
        return [name for name in self.manifest["rows"] if not name.startswith("SUPP")]

    def dataset(self, name: str) -> str:
        if name.upper() not in self.manifest["rows"]:
            raise InputError(f'This run has no dataset "{name}". {suggestion(name, self.manifest["rows"])}')
        return name.upper().removeprefix("SUPP")

    def relation(self, name: str) -> str:
        pattern = as_pattern(self.audit / f"{name.lower()}.parquet").replace("'", "''")
        return f"read_parquet('{pattern}', hive_partitioning = false)"

    def query(self, sql: str, parameters: Sequence[object] | Mapping[str, object] = ()) -> list[Entry]:
        try:
            result = self.db.execute(sql, parameters)
            names = [column[0] for column in result.description]
            return [dict(zip(names, row, strict=True)) for row in result.fetchall()]
        except (duckdb.IOException, duckdb.InvalidInputException):
            raise self._missing(self.audit) from None

    def read(self, name: str, condition: str, parameters: Sequence[object] = (), rest: str = "") -> list[Entry]:
        return self.query(f"from {self.relation(name)} where {condition} {rest}", parameters)


def among(column: str, values: Sequence[object]) -> str:
    return f"{column} in ({', '.join('?' * len(values))})" if values else "false"


def submitted_values(row: Entry) -> Entry:
    """The variables of a row under rows/ that have a value."""
    return {
        name: value if isinstance(value, str | int | float) else str(value)
        for name, value in row.items()
        if value is not None and not name.startswith("_")
    }
