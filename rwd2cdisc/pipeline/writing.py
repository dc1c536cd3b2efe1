"""The work of each step that writes files into the draft of a run."""

import os
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from functools import partial
from pathlib import Path
from typing import NamedTuple
from urllib.parse import quote

from rwd2cdisc.audit.files import parquet_files, write_csv_files
from rwd2cdisc.conformance.results import record
from rwd2cdisc.database import Connection, scalar
from rwd2cdisc.datasets.provenance import Provenance
from rwd2cdisc.datasets.tables import Table
from rwd2cdisc.export import rwd_lineage, split
from rwd2cdisc.export.dataset_json import write_dataset_json
from rwd2cdisc.export.define.document import write_define
from rwd2cdisc.export.define.page import render_define
from rwd2cdisc.export.define.validation import check_define
from rwd2cdisc.export.dictionary import write_dictionary
from rwd2cdisc.export.layout import FOLDERS, folder_in_run
from rwd2cdisc.export.layout import package_folder as package_folder
from rwd2cdisc.export.programs.folder import Programs
from rwd2cdisc.export.xpt import xpt_task
from rwd2cdisc.guide.document import Document
from rwd2cdisc.guide.facts import Facts
from rwd2cdisc.guide.guides import write_analysis_guide, write_tabulation_guide
from rwd2cdisc.guide.pdf import pictures_of, write_pdf
from rwd2cdisc.guide.word import write_word
from rwd2cdisc.out_folder import OutFolder
from rwd2cdisc.overlap import Job, Task
from rwd2cdisc.pages.report import write_report
from rwd2cdisc.pipeline.impact import measured_impact
from rwd2cdisc.study.model import Study
from rwd2cdisc.terminology.codelists import Terminology

_PAGES = {"sdtm": "define.html", "adam": "define-adam.html"}
_STANDARDS = {"sdtm": "SDTM", "adam": "ADaM"}
_GUIDES = {"sdtm": ("csdrg", write_tabulation_guide), "adam": ("adrg", write_analysis_guide)}
_DICTIONARY = "data-dictionary.xlsx"


def created_at(db: Connection) -> datetime:
    return datetime.fromisoformat(scalar(db, "select created from settings.run"))


class Work(NamedTuple):
    """What a step has to do. The jobs of all steps run side by side, stage after stage."""

    documents: Sequence[Job] = ()
    """Mostly Python. They start with `rows`, which are mostly DuckDB."""
    rows: Sequence[Task] = ()
    checks: Sequence[Job] = ()
    """They read what was written, and add findings."""
    last: Sequence[Job] = ()
    """They show the findings."""
    trail: Sequence[Task] = ()
    """Rows that no check reads. They are written beside `last`, which is mostly Python."""


@dataclass(frozen=True)
class Writing:
    """Each public method plans the step of its name."""

    settings: Study
    out: OutFolder
    tables: dict[str, list[Table]]
    parts: dict[str, list[split.Part]]
    terminology: Terminology

    @property
    def _all_tables(self) -> list[Table]:
        return [table for tables in self.tables.values() for table in tables]

    def _folder(self, part: str) -> Path:
        folder = self.out.draft / folder_in_run(self.settings, part)
        folder.mkdir(parents=True, exist_ok=True)
        return folder

    def _pages_beside(self, page: str) -> dict[str, str]:
        """The name of each other page and guide of the run, with its address from there."""
        pages = {"Report": "report.html"}
        for schema in self.tables:
            guide = folder_in_run(self.settings, schema) / f"{_GUIDES[schema][0]}.pdf"
            pages[f"Define-XML of {_STANDARDS[schema]}"] = _PAGES[schema]
            pages[f"Reviewer's guide to {_STANDARDS[schema]}"] = quote(guide.as_posix())
        return {name: address for name, address in pages.items() if address != page}

    def xpt(self, db: Connection) -> Work:
        files = [(table, self._folder(schema)) for schema, tables in self.tables.items() for table in tables]
        for schema, parts in self.parts.items():
            for part in parts:
                (folder := self._folder(schema) / split.FOLDER).mkdir(exist_ok=True)
                files.append((part.table, folder))
        files.sort(key=lambda file: -file[0].rows)
        return Work(rows=[xpt_task(table, to, created_at(db)) for table, to in files])

    def _write_define(self, schema: str, db: Connection) -> None:
        folder, name = self._folder(schema), _GUIDES[schema][0]
        misc = Path(os.path.relpath(self._folder("misc"), folder))
        documents = {f"{name}.pdf": Document("en", name).title, (misc / _DICTIONARY).as_posix(): "Data Dictionary"}
        if self.settings.outputs.rwd_lineage and schema == "sdtm":
            documents[(misc / rwd_lineage.FILE_NAME).as_posix()] = "RWD Lineage"
        tables, terminology = self.tables[schema], self.terminology
        study, in_define = self.settings.study, self.settings.outputs.results_in_define
        path = write_define(db, study, tables, terminology, created_at(db), documents, folder, in_define)
        render_define(path, self.out.draft / _PAGES[schema], self._pages_beside(_PAGES[schema]))

    def _check_define(self, db: Connection) -> None:
        db.execute("delete from audit.checks where rule = 'DEFINE_DIFFERS'")
        found = [it for schema, tables in self.tables.items() for it in check_define(db, tables, self._folder(schema))]
        record(db, found, self.settings.conformance)

    def define(self, db: Connection) -> Work:
        """`publish` judges the findings of its comparison with the XPT files."""
        return Work([partial(self._write_define, schema) for schema in self.tables], checks=[self._check_define])

    def _write_programs(self, db: Connection) -> None:
        for name, text in Programs(db, self.tables).files.items():
            (self._folder("programs") / name).write_bytes(text.encode())

    def programs(self, db: Connection) -> Work:
        return Work([self._write_programs])

    def _write_misc(self, db: Connection) -> None:
        folder, outputs, identity = self._folder("misc"), self.settings.outputs, self.settings.study
        provenance, created = Provenance(db, self.settings), created_at(db)
        write_dictionary(db, self._all_tables, provenance, self.terminology, created, folder / _DICTIONARY)
        for schema, tables in self.tables.items() if outputs.dataset_json else ():
            for table in tables:
                write_dataset_json(db, table, identity, created, f"../{FOLDERS[schema]}/define.xml", folder)
        if outputs.rwd_lineage:
            rwd_lineage.write_rwd_lineage(db, self.tables["sdtm"], provenance, identity, created, folder)

    def misc(self, db: Connection) -> Work:
        return Work([self._write_misc])

    def _write_guide(self, schema: str, db: Connection) -> None:
        name, write = _GUIDES[schema]
        document = Document("zh" if self.settings.regulator == "tfda" else "en", name)
        write(Facts(db, self.settings, self.tables, self.parts[schema], measured_impact(db, self.out), document))
        write_pdf(document, self.settings, created_at(db), self._folder(schema) / f"{name}.pdf")
        pictures = pictures_of(document, self.settings)
        write_word(document, self.settings.study, created_at(db), self.out.draft / f"{name}.docx", pictures)

    def guides(self, db: Connection) -> Work:
        return Work(last=[partial(self._write_guide, schema) for schema in self.parts])

    def _write_csv_files(self, folder: Path, db: Connection) -> None:
        write_csv_files(db, self._all_tables, Provenance(db, self.settings), folder)

    def audit(self, db: Connection) -> Work:
        files = parquet_files(db, self._all_tables, folder := self.out.fresh(self.out.draft / "audit"))
        return Work(trail=files, last=[partial(self._write_csv_files, folder)])

    def report(self, db: Connection) -> Work:
        path, study = self.out.draft / "report.html", self.settings.study
        tables, pages = self._all_tables, self._pages_beside(path.name)
        write = partial(write_report, study=study, tables=tables, created=created_at(db), path=path, pages=pages)
        return Work(last=[partial(write, alternatives=measured_impact(db, self.out))])
