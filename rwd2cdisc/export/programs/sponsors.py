"""The sponsor's models behind their ADaM datasets, and what those read that a reviewer does not get."""

import re
from collections.abc import Iterable, Mapping

import duckdb

from rwd2cdisc.database import Connection, connect, quote
from rwd2cdisc.datasets.metadata import Dataset
from rwd2cdisc.export.programs.sql_text import column_types, empty_table, program_text, tables_read
from rwd2cdisc.store.state import note_of
from rwd2cdisc.warehouse.own_project import SCHEMA

_HEAD = f"-- The datasets as the sponsor's programs read them.\ncreate schema {SCHEMA};"


def own_table(name: str) -> str:
    return f"{SCHEMA}.{quote(name.lower())}"


def own_program(db: Connection, name: str) -> str | None:
    sql = note_of(db, f"own program {name.lower()}")
    return sql and program_text(sql)


def _lacks(sandbox: Connection, sql: str) -> str | None:
    try:
        sandbox.execute(f"from (\n{sql}\n) limit 0")
    except duckdb.PermissionException:
        return "a file of the sponsor's"
    except duckdb.CatalogException as error:
        name = re.search(r'with name "?([\w.]+)"? does not exist', str(error))
        return name[1] if name else "a table"
    except duckdb.BinderException as error:
        # A pivot takes its columns from rows, and the sandbox has none.
        if not re.search(r"(?i)\bpivot\b", sql):
            name = re.search(r'column (?:named )?"(\w+)"', str(error))
            return f"the column {name[1]}" if name else "a table or a column"
    except duckdb.Error:
        # It found all that it reads, and failed for want of rows.
        return None
    return None


class OwnModels:
    """Those that make some ADaM datasets, with the models and the datasets that they read."""

    def __init__(self, db: Connection, datasets: Mapping[str, Dataset], names: Iterable[str]) -> None:
        self.db, self._datasets = db, datasets
        self.programs: dict[str, str] = {}
        """By the model's name, each after those that it reads."""
        self.read: dict[str, Dataset] = {}
        """A dataset of SDTM is read from its XPT file, also if one of the sponsor's models made it."""
        self._seen: set[str] = set()
        for name in names:
            self._follow(name.lower())

    def _follow(self, name: str) -> None:
        if name in self._seen:
            return
        self._seen.add(name)
        dataset = self._datasets.get(name.upper())
        if dataset and not (dataset.is_sponsors and dataset.is_analysis):
            self.read[dataset.name] = dataset
        elif sql := own_program(self.db, name):
            for _, other in tables_read(sql):
                self._follow(other)
            self.programs[name] = sql

    @property
    def views(self) -> str:
        """They have the variables that `ref` gives a model."""
        lines = [_HEAD]
        for name, dataset in sorted(self.read.items()):
            columns = ", ".join(quote(each.name.lower()) for each in dataset.variables if not each.supplemental)
            relation = dataset.relation if dataset.is_analysis else f"sdtm.{quote(name.lower())}"
            lines.append(f"create view {own_table(name)} as select {columns} from {relation};")
        return "\n\n".join(lines) + "\n"

    def unsubmitted(self, setup: Iterable[str]) -> dict[str, str]:
        """For each model that cannot run on the package, what it lacks.

        Each is tried in a database that opens no file, and whose `setup` makes the package's tables without rows.
        """
        found: dict[str, str] = {}
        with connect() as sandbox:
            for statement in (*setup, self.views, "set enable_external_access = false"):
                sandbox.execute(statement)
            listed = "select lower(table_name) from information_schema.tables where table_schema = ?"
            built = {name for (name,) in self.db.execute(listed, [SCHEMA]).fetchall()}
            for name, sql in self.programs.items():
                inherited = (found[other] for _, other in tables_read(sql) if other in found)
                if lack := next(inherited, None) or _lacks(sandbox, sql):
                    found[name] = lack
                elif name in built:
                    sandbox.execute(empty_table(own_table(name), column_types(self.db, own_table(name))))
        return found
