"""The steps from a built warehouse to a published run. Each is one Dagster asset."""

import re
from datetime import datetime
from pathlib import Path

from rwd2cdisc.audit.books import check_books, check_cohort, check_sources
from rwd2cdisc.audit.files import write_audit_files
from rwd2cdisc.database import Connection, connect, scalar
from rwd2cdisc.dbt_files import compiled_model
from rwd2cdisc.errors import RunError
from rwd2cdisc.export.conformance import check_conformance
from rwd2cdisc.export.define.document import write_define
from rwd2cdisc.export.define.page import render_define
from rwd2cdisc.export.manifest import write_manifest
from rwd2cdisc.export.tables import Table, submitted_tables
from rwd2cdisc.export.xpt import write_xpt
from rwd2cdisc.out_folder import OutFolder
from rwd2cdisc.study.load import StudyFile
from rwd2cdisc.terminology.codelists import stored_terminology

_FOLDERS = {"sdtm": "tabulations/sdtm", "adam": "analysis/adam/datasets", "programs": "analysis/adam/programs"}
_PAGES = {"sdtm": "define.html", "adam": "define-adam.html"}


def package_folder(run: Path, study_id: str, part: str) -> Path:
    return run / "m5" / "datasets" / study_id / _FOLDERS[part]


def _tables(db: Connection) -> dict[str, list[Table]]:
    """By standard. A study without a cohort has no ADaM."""
    return {schema: tables for schema in _PAGES if (tables := submitted_tables(db, schema))}


def _created(db: Connection) -> datetime:
    return datetime.fromisoformat(scalar(db, "select created from settings.study"))


def _made(path: Path) -> Path:
    if not path.exists():
        raise RunError(f"The run's earlier steps have not made {path.name}. Materialize all assets together.")
    return path


class Export:
    """Writes into OUT's draft. `check` starts a new draft, so a step never finds another run's files there."""

    def __init__(self, study: StudyFile, out: OutFolder) -> None:
        self.study, self.out = study, out

    def _folder(self, part: str) -> Path:
        folder = package_folder(_made(self.out.draft), self.study.settings.study.id, part)
        folder.mkdir(parents=True, exist_ok=True)
        return folder

    def check(self) -> dict[str, int]:
        self.out.discard_draft()
        with connect(self.out.warehouse) as db:
            check_sources(db, self.study, self.out)
            check_cohort(db, self.study)
            records = check_books(db)
            tables = [table for found in _tables(db).values() for table in found]
            checks = check_conformance(db, tables, stored_terminology(db))
        self.out.draft.mkdir()
        return {"records": records, "conformance_checks": checks}

    def xpt(self) -> dict[str, int]:
        rows = {}
        with connect(self.out.warehouse) as db:
            for schema, tables in _tables(db).items():
                for table in tables:
                    write_xpt(db, table, self._folder(schema), _created(db))
                    rows[table.name] = table.rows
        return rows

    def define(self) -> None:
        with connect(self.out.warehouse) as db:
            for schema, tables in _tables(db).items():
                identity, terminology = self.study.settings.study, stored_terminology(db)
                path = write_define(db, identity, tables, terminology, _created(db), self._folder(schema))
                render_define(path, self.out.draft / _PAGES[schema])

    def programs(self) -> None:
        with connect(self.out.warehouse) as db:
            names = [table.name.lower() for table in submitted_tables(db, "adam")]
        for name in names:
            sql = _made(compiled_model(self.out.work, "adam", name)).read_text(encoding="utf-8")
            tidy = re.sub(r"\n\s*\n", "\n\n", sql.replace('"warehouse".', "")).strip()
            (self._folder("programs") / f"{name}.txt").write_text(tidy + "\n", encoding="ascii")

    def audit(self) -> None:
        with connect(self.out.warehouse) as db:
            write_audit_files(db, self.out.fresh(_made(self.out.draft) / "audit"))

    def publish(self) -> Path:
        with connect(self.out.warehouse) as db:
            found = _tables(db)
            for schema, tables in found.items():
                for name in ("define.xml", *(table.file_name for table in tables)):
                    _made(self._folder(schema) / name)
            for table in found.get("adam", ()):
                _made(self._folder("programs") / f"{table.name.lower()}.txt")
            _made(self.out.draft / "audit")
            submitted = [table for tables in found.values() for table in tables]
            write_manifest(db, self.study.settings, submitted, _created(db), self.out.draft)
        return self.out.publish()
