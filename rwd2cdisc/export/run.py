"""The steps from a built warehouse to a published run. Each is one Dagster asset."""

from datetime import datetime
from pathlib import Path

from rwd2cdisc.audit.books import check_books, check_sources
from rwd2cdisc.audit.files import write_audit_files
from rwd2cdisc.database import connect, scalar
from rwd2cdisc.errors import RunError
from rwd2cdisc.export.conformance import check_conformance
from rwd2cdisc.export.define.document import write_define
from rwd2cdisc.export.define.page import render_define
from rwd2cdisc.export.manifest import write_manifest
from rwd2cdisc.export.tables import submitted_tables
from rwd2cdisc.export.xpt import write_xpt
from rwd2cdisc.out_folder import OutFolder
from rwd2cdisc.study.load import StudyFile
from rwd2cdisc.terminology.codelists import stored_terminology


def sdtm_folder(run: Path, study_id: str) -> Path:
    return run / "m5" / "datasets" / study_id / "tabulations" / "sdtm"


class Export:
    """Writes into OUT's draft. `check` starts a new draft, so a step never finds another run's files there."""

    def __init__(self, study: StudyFile, out: OutFolder) -> None:
        self.study, self.out = study, out
        self.sdtm = sdtm_folder(out.draft, study.settings.study.id)

    def _created(self) -> datetime:
        with connect(self.out.warehouse) as db:
            return datetime.fromisoformat(scalar(db, "select created from settings.study"))

    def check(self) -> dict[str, int]:
        self.out.discard_draft()
        with connect(self.out.warehouse) as db:
            check_sources(db, self.study, self.out)
            records = check_books(db)
            checks = check_conformance(db, submitted_tables(db), stored_terminology(db))
        self.sdtm.mkdir(parents=True)
        return {"records": records, "conformance_checks": checks}

    def xpt(self) -> dict[str, int]:
        created = self._created()
        with connect(self.out.warehouse) as db:
            tables = submitted_tables(db)
            for table in tables:
                write_xpt(db, table, self._draft(self.sdtm), created)
        return {table.name: table.rows for table in tables}

    def define(self) -> None:
        created, identity = self._created(), self.study.settings.study
        with connect(self.out.warehouse) as db:
            path = write_define(
                db, identity, submitted_tables(db), stored_terminology(db), created, self._draft(self.sdtm)
            )
        render_define(path, self.out.draft / "define.html")

    def audit(self) -> None:
        with connect(self.out.warehouse) as db:
            write_audit_files(db, self.out.fresh(self._draft(self.out.draft) / "audit"))

    def publish(self) -> Path:
        created = self._created()
        with connect(self.out.warehouse) as db:
            tables = submitted_tables(db)
            for path in (
                *(self.sdtm / table.file_name for table in tables),
                self.sdtm / "define.xml",
                self.out.draft / "audit",
            ):
                self._draft(path)
            write_manifest(db, tables, created, self.out.draft)
        return self.out.publish()

    def _draft(self, path: Path) -> Path:
        if not path.exists():
            raise RunError(f"The run's earlier steps have not made {path.name}. Materialize all assets together.")
        return path
