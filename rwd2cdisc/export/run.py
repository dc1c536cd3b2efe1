"""The steps from a built warehouse to a published run. Each is one Dagster asset."""

import os
import re
from datetime import datetime
from pathlib import Path

from rwd2cdisc.audit.books import check_books, check_cohort, check_sources
from rwd2cdisc.audit.files import write_audit_files
from rwd2cdisc.conformance.datasets import check_datasets
from rwd2cdisc.conformance.define import check_define
from rwd2cdisc.conformance.results import findings, record, refuse_errors, start_outcomes
from rwd2cdisc.database import Connection, Row, connect, scalar
from rwd2cdisc.dbt_files import compiled_model
from rwd2cdisc.errors import RunError
from rwd2cdisc.export import rwd_lineage
from rwd2cdisc.export.dataset_json import write_dataset_json
from rwd2cdisc.export.define.document import write_define
from rwd2cdisc.export.define.page import render_define
from rwd2cdisc.export.dictionary import write_dictionary
from rwd2cdisc.export.manifest import write_manifest
from rwd2cdisc.export.provenance import Provenance
from rwd2cdisc.export.tables import Table, submitted_tables
from rwd2cdisc.export.xpt import write_xpt
from rwd2cdisc.guide.document import Document
from rwd2cdisc.guide.facts import Facts
from rwd2cdisc.guide.guides import write_analysis_guide, write_tabulation_guide
from rwd2cdisc.guide.pdf import write_pdf
from rwd2cdisc.guide.word import write_word
from rwd2cdisc.impact import measured_impact
from rwd2cdisc.out_folder import OutFolder
from rwd2cdisc.study.load import StudyFile
from rwd2cdisc.terminology.codelists import stored_terminology

_FOLDERS = {
    "sdtm": "tabulations/sdtm",
    "adam": "analysis/adam/datasets",
    "programs": "analysis/adam/programs",
    "misc": "misc",
}
_PAGES = {"sdtm": "define.html", "adam": "define-adam.html"}
_GUIDES = {"sdtm": ("csdrg", write_tabulation_guide), "adam": ("adrg", write_analysis_guide)}
_DICTIONARY = "data-dictionary.xlsx"


def package_folder(run: Path, study_id: str, part: str) -> Path:
    return run / "m5" / "datasets" / study_id / _FOLDERS[part]


def _tables(db: Connection) -> dict[str, list[Table]]:
    """By standard. A study without a cohort has no ADaM."""
    return {schema: tables for schema in _PAGES if (tables := submitted_tables(db, schema))}


def _all_tables(db: Connection) -> list[Table]:
    return [table for tables in _tables(db).values() for table in tables]


def _created(db: Connection) -> datetime:
    return datetime.fromisoformat(scalar(db, "select created from settings.study"))


def _made(path: Path) -> Path:
    if not path.exists():
        raise RunError(f"The run's earlier steps have not made {path.name}. Materialize all assets together.")
    return path


class Export:
    """Writes into OUT's draft. `admit` starts a new draft, so a step never finds another run's files there."""

    def __init__(self, study: StudyFile, out: OutFolder) -> None:
        self.study, self.settings, self.out = study, study.settings, out

    def _folder(self, part: str) -> Path:
        folder = package_folder(_made(self.out.draft), self.settings.study.id, part)
        folder.mkdir(parents=True, exist_ok=True)
        return folder

    def examine(self) -> None:
        """Fails on unusable sources or unbalanced books, and records the findings for `admit` to judge."""
        self.out.discard_draft()
        with connect(self.out.warehouse) as db:
            check_sources(db, self.study, self.out)
            check_cohort(db, self.study)
            check_books(db)
        self.check_conformance()

    def check_conformance(self) -> None:
        with connect(self.out.warehouse) as db:
            start_outcomes(db)
            record(db, check_datasets(db, _all_tables(db), stored_terminology(db)), self.settings.conformance)

    def admit(self) -> None:
        with connect(self.out.warehouse) as db:
            refuse_errors(db)
        self.out.fresh(self.out.draft)

    def check(self) -> None:
        self.examine()
        self.admit()

    def xpt(self) -> dict[str, int]:
        rows = {}
        with connect(self.out.warehouse) as db:
            for schema, tables in _tables(db).items():
                for table in tables:
                    write_xpt(db, table, self._folder(schema), _created(db))
                    rows[table.name] = table.rows
        return rows

    def define(self) -> list[Row]:
        """Gives the findings of its comparison with the XPT files, which `publish` judges."""
        with connect(self.out.warehouse) as db:
            db.execute("delete from audit.checks where rule = 'DEFINE_DIFFERS'")
            for schema, tables in _tables(db).items():
                folder, name = self._folder(schema), _GUIDES[schema][0]
                misc = Path(os.path.relpath(self._folder("misc"), folder))
                documents = {
                    f"{name}.pdf": Document("en", name).title,
                    (misc / _DICTIONARY).as_posix(): "Data Dictionary",
                }
                if self.settings.outputs.rwd_lineage and schema == "sdtm":
                    documents[(misc / rwd_lineage.FILE_NAME).as_posix()] = "RWD Lineage"
                path = write_define(
                    db, self.settings.study, tables, stored_terminology(db), _created(db), documents, folder
                )
                render_define(path, self.out.draft / _PAGES[schema])
                record(db, check_define(db, tables, folder), self.settings.conformance)
            return [each for each in findings(db) if each["rule"] == "DEFINE_DIFFERS"]

    def programs(self) -> None:
        with connect(self.out.warehouse) as db:
            names = [table.name.lower() for table in submitted_tables(db, "adam")]
        for name in names:
            sql = _made(compiled_model(self.out.work, "adam", name)).read_text(encoding="utf-8")
            tidy = re.sub(r"\n\s*\n", "\n\n", sql.replace('"warehouse".', "")).strip()
            (self._folder("programs") / f"{name}.txt").write_text(tidy + "\n", encoding="ascii")

    def misc(self) -> None:
        folder, outputs, identity = self._folder("misc"), self.settings.outputs, self.settings.study
        with connect(self.out.warehouse) as db:
            found, provenance, created = _tables(db), Provenance(db, self.settings), _created(db)
            everything = [table for tables in found.values() for table in tables]
            write_dictionary(db, everything, provenance, stored_terminology(db), created, folder / _DICTIONARY)
            for schema, tables in found.items() if outputs.dataset_json else ():
                for table in tables:
                    write_dataset_json(db, table, identity, created, f"../{_FOLDERS[schema]}/define.xml", folder)
            if outputs.rwd_lineage:
                rwd_lineage.write_rwd_lineage(db, found["sdtm"], provenance, identity, created, folder)

    def guides(self) -> None:
        with connect(self.out.warehouse) as db:
            tables, alternatives = _tables(db), measured_impact(db, self.out)
            for schema in tables:
                name, write = _GUIDES[schema]
                document = Document("zh" if self.settings.regulator == "tfda" else "en", name)
                write(Facts(db, self.settings, tables, alternatives, document))
                write_pdf(document, self.settings, _created(db), self._folder(schema) / f"{name}.pdf")
                write_word(document, self.settings.study, _created(db), self.out.draft / f"{name}.docx")

    def audit(self) -> None:
        with connect(self.out.warehouse) as db:
            write_audit_files(db, self.out.fresh(_made(self.out.draft) / "audit"))

    def publish(self) -> Path:
        with connect(self.out.warehouse) as db:
            refuse_errors(db)
            found = _tables(db)
            for schema, tables in found.items():
                for name in ("define.xml", f"{_GUIDES[schema][0]}.pdf", *(table.file_name for table in tables)):
                    _made(self._folder(schema) / name)
            for table in found.get("adam", ()):
                _made(self._folder("programs") / f"{table.name.lower()}.txt")
            _made(self._folder("misc") / _DICTIONARY)
            _made(self.out.draft / "audit")
            submitted = [table for tables in found.values() for table in tables]
            write_manifest(db, self.settings, submitted, _created(db), self.out.draft)
        return self.out.publish()
