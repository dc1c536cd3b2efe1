"""The files of programs/: each dataset's SQL, what that reads, and run.txt, which runs it all on the XPT files."""

import json
import re
from collections.abc import Iterator, Mapping
from functools import cached_property
from graphlib import TopologicalSorter
from pathlib import Path
from typing import Any

from rwd2cdisc.database import Connection, quote
from rwd2cdisc.datasets.catalog import study_datasets
from rwd2cdisc.datasets.core_variables import with_core_sql
from rwd2cdisc.datasets.tables import Table
from rwd2cdisc.export.constants import design_constants
from rwd2cdisc.export.programs.sponsors import OwnModels, own_program, own_table
from rwd2cdisc.export.programs.sql_text import column_types, empty_table, program_text, tables_read
from rwd2cdisc.export.programs.tabulations import OF_OWN_FINDINGS, Tabulations, loaded_as
from rwd2cdisc.export.programs.weighting import Weighting
from rwd2cdisc.store.state import note_of

_SDTM, _ADAM = "../../../tabulations/sdtm", "../datasets"
Step = dict[str, Any]


class Programs:
    def __init__(self, db: Connection, tables: Mapping[str, list[Table]]) -> None:
        """`tables` are the submitted ones, by standard."""
        self.db, self.sdtm, self.adam = db, tables["sdtm"], tables.get("adam", [])
        self.datasets = study_datasets(db)
        self.weighting = Weighting(db)
        self.own = OwnModels(db, self.datasets, (each.name for each in self.adam if each.dataset.is_sponsors))

    @cached_property
    def _built_in(self) -> dict[str, str]:
        """By the dataset's name in lower case, each after those that it reads."""
        names = (each.name.lower() for each in self.adam if not each.dataset.is_sponsors)
        programs = {name: program_text(str(note_of(self.db, f"model.rwd2cdisc.{name}"))) for name in names}
        reads = {name: [other for _, other in tables_read(sql) if other in programs] for name, sql in programs.items()}
        return {name: programs[name] for name in TopologicalSorter(reads).static_order()}

    @cached_property
    def _tabulations(self) -> Tabulations:
        named = set(re.findall(r"\w+", " ".join([*self._built_in.values(), *self.own.programs.values()]).upper()))
        own = [code for (code,) in self.db.execute("select domain from settings.own_domains order by 1").fetchall()]
        named.update(code + name for code in own for name in OF_OWN_FINDINGS)
        read = {name.upper() for sql in self._built_in.values() for _, name in tables_read(sql)} | self.own.read.keys()
        made = Tabulations(self.db, self.sdtm)
        for name in sorted({*read, *own} - {name.upper() for name in self._built_in}):
            made.add(self.datasets[name], named, is_whole=name in self.own.read)
        made.join_own_findings(own)
        return made

    def _empty_package(self) -> Iterator[str]:
        yield from (design_constants(self.db), "create schema xpt")
        for table in self.sdtm:
            types = {each.name: "VARCHAR" if each.is_text else "DOUBLE" for each in table.dataset.variables}
            yield empty_table(loaded_as(table), types)
        yield self._tabulations.sql
        yield from (empty_table(f"adam.{name}", column_types(self.db, f"adam.{name}")) for name in self._built_in)
        yield from self.weighting.empty_tables()

    @cached_property
    def _lacking(self) -> dict[str, str]:
        return self.own.unsubmitted(self._empty_package()) if self.own.programs else {}

    @property
    def not_rebuilt(self) -> dict[str, str]:
        """The sponsor's datasets that read something which is not submitted, each with what that is."""
        return {each.name: self._lacking[each.name.lower()] for each in self.adam if each.name.lower() in self._lacking}

    def _sql_files(self) -> Iterator[tuple[str, str, str | None]]:
        """In the order in which they run, each with its text and the table that its query makes."""
        yield "design.txt", design_constants(self.db).encode("ascii", "backslashreplace").decode(), None
        yield "sdtm.txt", self._tabulations.sql, None
        yield from ((f"{name}.txt", sql, f"adam.{name}") for name, sql in self._built_in.items())
        yield from self.weighting.sql_files()
        if self.own.programs:
            yield "views.txt", self.own.views, None
        for number, (name, sql) in enumerate(self.own.programs.items(), 1):
            # eCTD allows a file's name 64 lower-case letters, digits and hyphens.
            stem = name if name.upper() in self.datasets else f"step-{number}-{re.sub('[^a-z0-9]', '-', name)[:50]}"
            yield f"{stem}.txt", sql, own_table(name)

    def _reading(self, table: Table) -> Step:
        needed = self._tabulations.variables[table.name]
        variables = [each.name for each in table.dataset.variables if each.name in needed]
        path = f"{_SDTM}/{table.file_name}"
        return {"file": path, "table": loaded_as(table), "rows": table.rows, "variables": variables}

    def _writing(self, table: Table) -> Step:
        dataset, names = table.dataset, [each.name for each in table.dataset.variables]
        relation = with_core_sql(dataset, own_table(table.name)) if dataset.is_sponsors else dataset.relation
        columns = ", ".join(f"{quote(name)} as {quote(name)}" for name in names)
        return {
            "dataset": table.name,
            "file": f"{_ADAM}/{table.file_name}",
            "rows": table.rows,
            "variables": names,
            "query": f"select {columns} from {relation} order by {table.order}",
            "needs": self.not_rebuilt.get(table.name),
        }

    @cached_property
    def files(self) -> dict[str, str]:
        """The text of each by its name. Without ADaM there are only the programs of the sponsor's SDTM datasets."""
        own = (each.name.lower() for each in self.sdtm if each.dataset.is_sponsors)
        of_sdtm = {f"{name}.txt": str(own_program(self.db, name)) for name in own}
        if not self.adam:
            return of_sdtm
        programs, left_out = list(self._sql_files()), set(map(own_table, self._lacking))
        steps = {
            "read": [self._reading(each) for each in self.sdtm if each.name in self._tabulations.variables],
            "run": [{"file": name, "table": table} for name, _, table in programs if table not in left_out],
            "write": [self._writing(each) for each in self.adam],
        }
        runner = Path(__file__).with_name("run.py").read_text("utf-8")
        texts = {"run.txt": runner, "steps.txt": json.dumps(steps | self.weighting.steps, indent=2) + "\n"}
        return texts | {name: sql for name, sql, _ in programs} | self.weighting.texts | of_sdtm
