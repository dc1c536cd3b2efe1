"""The steps from a built warehouse to a published run. Each is one Dagster asset."""

import os
import re
from collections.abc import Callable, Sequence
from datetime import datetime
from functools import cached_property, partial, wraps
from inspect import unwrap
from itertools import chain
from pathlib import Path
from typing import NamedTuple

from rwd2cdisc.audit import ledger
from rwd2cdisc.audit.books import check_books, check_cohort, check_sources
from rwd2cdisc.audit.files import parquet_files, write_csv_files
from rwd2cdisc.conformance.datasets import dataset_tasks
from rwd2cdisc.conformance.quality import past_thresholds, quality_task
from rwd2cdisc.conformance.results import record, refuse_errors, start_outcomes
from rwd2cdisc.conformance.validator import validator_tasks
from rwd2cdisc.database import Connection, connect, insert, scalar
from rwd2cdisc.datasets.buckets import buckets_of
from rwd2cdisc.datasets.provenance import Provenance
from rwd2cdisc.datasets.tables import Table, submitted_tables
from rwd2cdisc.errors import RunError
from rwd2cdisc.export import rwd_lineage, split
from rwd2cdisc.export.constants import design_constants
from rwd2cdisc.export.dataset_json import write_dataset_json
from rwd2cdisc.export.define.document import write_define
from rwd2cdisc.export.define.page import render_define
from rwd2cdisc.export.define.validation import check_define
from rwd2cdisc.export.dictionary import write_dictionary
from rwd2cdisc.export.xpt import xpt_task
from rwd2cdisc.guide.document import Document
from rwd2cdisc.guide.facts import Facts
from rwd2cdisc.guide.guides import write_analysis_guide, write_tabulation_guide
from rwd2cdisc.guide.pdf import write_pdf
from rwd2cdisc.guide.word import write_word
from rwd2cdisc.out_folder import OutFolder
from rwd2cdisc.overlap import Crew, Job, Task, at_once, carry_out, in_turn, side_by_side
from rwd2cdisc.pages.report import write_report
from rwd2cdisc.pipeline.draft import ALL_TOGETHER, check_current, copied_run, export_fingerprint, start_draft
from rwd2cdisc.pipeline.impact import measured_impact
from rwd2cdisc.pipeline.manifest import write_manifest
from rwd2cdisc.pipeline.own_datasets import build_own_datasets
from rwd2cdisc.privacy.access import close_run
from rwd2cdisc.store.state import note_of, recorded, refresh, remember
from rwd2cdisc.study.load import StudyFile
from rwd2cdisc.terminology.codelists import Terminology, stored_terminology
from rwd2cdisc.warehouse.own_project import SCHEMA

_FOLDERS = {
    "sdtm": "tabulations/sdtm",
    "adam": "analysis/adam/datasets",
    "programs": "analysis/adam/programs",
    "misc": "misc",
}
_PAGES = {"sdtm": "define.html", "adam": "define-adam.html"}
_GUIDES = {"sdtm": ("csdrg", write_tabulation_guide), "adam": ("adrg", write_analysis_guide)}
_DICTIONARY = "data-dictionary.xlsx"
WRITING_STEPS = ("xpt", "define", "programs", "misc", "guides", "audit", "report")


def package_folder(run: Path, study_id: str, part: str) -> Path:
    return run / "m5" / "datasets" / study_id / _FOLDERS[part]


def _created(db: Connection) -> datetime:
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


def _writing(plan: Callable[["Export", Connection], Work]) -> Callable[["Export"], bool]:
    """Makes a step's plan a method that carries it out."""

    @wraps(plan)
    def run(export: "Export") -> bool:
        return export.write([plan.__name__])

    return run


class Export:
    """Of one run. It measures the datasets once, when a step first needs them."""

    def __init__(self, study: StudyFile, out: OutFolder) -> None:
        self.study, self.settings, self.out = study, study.settings, out
        self.crew: Crew | None = None
        """A cluster's workers. They check and write the datasets, a bucket of subjects each."""

    @cached_property
    def tables(self) -> dict[str, list[Table]]:
        """By standard. A study without a cohort has no ADaM."""
        with connect(self.out.warehouse) as db:
            crew, buckets = self.crew or at_once, buckets_of(db, self.settings.engine.shards) if self.crew else []
            return {schema: tables for schema in _PAGES if (tables := submitted_tables(db, schema, crew, buckets))}

    @property
    def all_tables(self) -> list[Table]:
        return [table for tables in self.tables.values() for table in tables]

    @cached_property
    def terminology(self) -> Terminology:
        with connect(self.out.warehouse) as db:
            return stored_terminology(db)

    @cached_property
    def parts(self) -> dict[str, list[split.Part]]:
        with connect(self.out.warehouse) as db:
            limit = self.settings.outputs.split_above_gb * 1e9
            return {schema: split.split_tables(db, tables, limit) for schema, tables in self.tables.items()}

    def _folder(self, part: str) -> Path:
        folder = package_folder(self.out.draft, self.settings.study.id, part)
        folder.mkdir(parents=True, exist_ok=True)
        return folder

    def check_conformance(self, db: Connection, *first: Task) -> None:
        """The tasks that go `first` give nothing, and stop the run if they fail."""
        start_outcomes(db)
        tables = sorted(self.all_tables, key=lambda table: -table.rows)
        before = [*first, quality_task(db, tables, self.settings)]
        of_fda, own = validator_tasks(tables), dataset_tasks(tables, self.terminology)
        results = carry_out(db, self.crew or at_once, [*before, *of_fda, *own])[len(before) :]
        insert(db, "audit.validator", chain.from_iterable(results[: len(of_fda)]))
        outcomes = chain(*results[len(of_fda) :], past_thresholds(db, self.settings))
        record(db, outcomes, self.settings.conformance)

    def _examine(self, db: Connection) -> None:
        check_sources(db, self.study, self.out)
        check_cohort(db, self.study)
        self.check_conformance(db, Task([check_books]))

    def own_datasets(self) -> bool:
        """Builds the sponsor's, if they are out of date."""
        with connect(self.out.warehouse) as db:
            check_current(db, self.study)
            return build_own_datasets(db, self.study, self.out)

    def examine(self) -> None:
        """Fails on unusable sources or unbalanced books, and records the findings for `admit` to judge."""
        with connect(self.out.warehouse) as db:
            check_current(db, self.study)
            build_own_datasets(db, self.study, self.out)
            refresh(db, "checks", export_fingerprint(db, self.out), lambda: self._examine(db))

    def admit(self) -> int | None:
        """Starts the draft. Gives the run that it is a copy of, if nothing has changed since."""
        with connect(self.out.warehouse) as db:
            refuse_errors(db)
            start_draft(db, self.out)
            return copied_run(db, self.out)

    def write(self, steps: Sequence[str]) -> bool:
        """Some of WRITING_STEPS. Each leaves a mark in the draft. It gives False in a copy of the last run."""
        marks = [self.out.draft / f".{step}" for step in steps]
        with connect(self.out.warehouse) as db:
            if copied_run(db, self.out):
                return False
            for mark in marks:
                mark.unlink(missing_ok=True)
            # The jobs share these, and must not open the warehouse anew.
            _ = self.tables, self.parts, self.terminology
            works: list[Work] = [unwrap(getattr(Export, step))(self, db) for step in steps]
            documents = Task([partial(in_turn, jobs=[job for each in works for job in each.documents])])
            rows = [task for each in works for task in each.rows]
            if self.crew:
                carry_out(db, at_once, [documents])
                carry_out(db, self.crew, rows)
            else:
                carry_out(db, side_by_side, [documents, *rows])
            in_turn(db, [job for each in works for job in each.checks])
            at_once(db, [job for each in works for job in each.last])
        for mark in marks:
            mark.touch()
        return True

    @_writing
    def xpt(self, db: Connection) -> Work:
        files = [(table, self._folder(schema)) for schema, tables in self.tables.items() for table in tables]
        for schema, parts in self.parts.items():
            for part in parts:
                (folder := self._folder(schema) / split.FOLDER).mkdir(exist_ok=True)
                files.append((part.table, folder))
        files.sort(key=lambda file: -file[0].rows)
        return Work(rows=[xpt_task(table, to, _created(db)) for table, to in files])

    def _write_define(self, schema: str, db: Connection) -> None:
        folder, name = self._folder(schema), _GUIDES[schema][0]
        misc = Path(os.path.relpath(self._folder("misc"), folder))
        documents = {f"{name}.pdf": Document("en", name).title, (misc / _DICTIONARY).as_posix(): "Data Dictionary"}
        if self.settings.outputs.rwd_lineage and schema == "sdtm":
            documents[(misc / rwd_lineage.FILE_NAME).as_posix()] = "RWD Lineage"
        tables, terminology = self.tables[schema], self.terminology
        path = write_define(db, self.settings.study, tables, terminology, _created(db), documents, folder)
        render_define(path, self.out.draft / _PAGES[schema])

    def _check_define(self, db: Connection) -> None:
        db.execute("delete from audit.checks where rule = 'DEFINE_DIFFERS'")
        found = [it for schema, tables in self.tables.items() for it in check_define(db, tables, self._folder(schema))]
        record(db, found, self.settings.conformance)

    @_writing
    def define(self, db: Connection) -> Work:
        """`publish` judges the findings of its comparison with the XPT files."""
        return Work([partial(self._write_define, schema) for schema in self.tables], checks=[self._check_define])

    def _write_programs(self, db: Connection) -> None:
        for dataset in (table.dataset for table in self.all_tables if table.dataset.is_derived):
            name = dataset.name.lower()
            sql = str(note_of(db, f"own program {name}" if dataset.is_sponsors else f"model.rwd2cdisc.{name}"))
            tidy = re.sub(r"\n\s*\n", "\n\n", sql.replace('"warehouse".', "").replace(f'"{SCHEMA}".', "")).strip()
            (self._folder("programs") / f"{name}.txt").write_text(tidy + "\n", "ascii", "backslashreplace")
        if "adam" in self.tables:
            (self._folder("programs") / "design.txt").write_text(design_constants(db), "ascii", "backslashreplace")

    @_writing
    def programs(self, db: Connection) -> Work:
        return Work([self._write_programs])

    def _write_misc(self, db: Connection) -> None:
        folder, outputs, identity = self._folder("misc"), self.settings.outputs, self.settings.study
        provenance, created = Provenance(db, self.settings), _created(db)
        write_dictionary(db, self.all_tables, provenance, self.terminology, created, folder / _DICTIONARY)
        for schema, tables in self.tables.items() if outputs.dataset_json else ():
            for table in tables:
                write_dataset_json(db, table, identity, created, f"../{_FOLDERS[schema]}/define.xml", folder)
        if outputs.rwd_lineage:
            rwd_lineage.write_rwd_lineage(db, self.tables["sdtm"], provenance, identity, created, folder)

    @_writing
    def misc(self, db: Connection) -> Work:
        return Work([self._write_misc])

    def _write_guide(self, schema: str, db: Connection) -> None:
        name, write = _GUIDES[schema]
        document = Document("zh" if self.settings.regulator == "tfda" else "en", name)
        write(Facts(db, self.settings, self.tables, self.parts[schema], measured_impact(db, self.out), document))
        write_pdf(document, self.settings, _created(db), self._folder(schema) / f"{name}.pdf")
        write_word(document, self.settings.study, _created(db), self.out.draft / f"{name}.docx")

    @_writing
    def guides(self, db: Connection) -> Work:
        return Work(last=[partial(self._write_guide, schema) for schema in self.parts])

    @_writing
    def audit(self, db: Connection) -> Work:
        files = parquet_files(db, self.all_tables, folder := self.out.fresh(self.out.draft / "audit"))

        def write_csv(db: Connection) -> None:
            write_csv_files(db, self.all_tables, Provenance(db, self.settings), folder)

        return Work(rows=files, last=[write_csv])

    @_writing
    def report(self, db: Connection) -> Work:
        path, study = self.out.draft / "report.html", self.settings.study
        return Work(last=[partial(write_report, study=study, tables=self.all_tables, created=_created(db), path=path)])

    def publish(self, occasion: ledger.Occasion) -> Path:
        with connect(self.out.warehouse) as db:
            refuse_errors(db)
            if not (copy_of := copied_run(db, self.out)):
                marks = [self.out.draft / f".{step}" for step in WRITING_STEPS]
                if not all(mark.exists() for mark in marks):
                    raise RunError(f"The run's earlier steps have not written all of its files. {ALL_TOGETHER}")
                for mark in marks:
                    mark.unlink()
                write_manifest(db, self.settings, self.all_tables, _created(db), self.out.draft)
            fingerprint = recorded(db)["draft"]
            close_run(self.out.draft, self.settings.privacy.share_with_group)
            run = ledger.publish(self.out, occasion, copy_of)
            close_run(self.out.latest, self.settings.privacy.share_with_group)
            remember(db, "published", fingerprint, run.name)
        return run

    def write_all(self, occasion: ledger.Occasion) -> Path:
        self.examine()
        self.admit()
        self.write(WRITING_STEPS)
        return self.publish(occasion)
