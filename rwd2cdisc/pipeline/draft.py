"""The folder of the next run, tied to the state of the warehouse that it is written from."""

import os
import shutil

from rwd2cdisc.audit.ledger import entries_by_run
from rwd2cdisc.audit.linking import link_or_copy
from rwd2cdisc.audit.verify import LITTER, run_faults
from rwd2cdisc.database import Connection, scalar
from rwd2cdisc.errors import RunError
from rwd2cdisc.files.source_files import sha256
from rwd2cdisc.hashing import digest
from rwd2cdisc.out_folder import OutFolder
from rwd2cdisc.pipeline.impact import measured_impact
from rwd2cdisc.store.state import forget, note_of, recorded, remember
from rwd2cdisc.study.load import StudyFile
from rwd2cdisc.warehouse.graph import contents, stale_nodes

_OF_THE_EXPORT = ("checks", "draft", "published")
ALL_TOGETHER = "Materialize all assets together."


def export_fingerprint(db: Connection, out: OutFolder) -> str:
    built = {part: fingerprint for part, fingerprint in recorded(db).items() if not part.startswith(_OF_THE_EXPORT)}
    return digest(built, contents(db, "settings.inputs"), measured_impact(db, out), os.environ.get("SOURCE_DATE_EPOCH"))


def check_current(db: Connection, study: StudyFile) -> None:
    if scalar(db, "select sha256 from settings.inputs where use = 'study'") != sha256(study.path):
        raise RunError(f"{study.path} has changed since it was read. {ALL_TOGETHER}")
    if stale := stale_nodes(db):
        raise RunError(f"{len(stale)} models are out of date. {ALL_TOGETHER}")


def _copy_last_run(db: Connection, out: OutFolder) -> str | None:
    """Only a copy that matches the ledger is kept."""
    number = note_of(db, "published") or "0"
    if (entry := entries_by_run(out).get(int(number))) and (out.runs / number).is_dir():
        shutil.copytree(
            out.runs / number, out.draft, True, shutil.ignore_patterns(*LITTER), link_or_copy, dirs_exist_ok=True
        )
        if not any(run_faults(out.draft, entry["hashes"]["outputs"])):
            return number
        out.fresh(out.draft)
    return None


def start_draft(db: Connection, out: OutFolder) -> None:
    """An empty one or, if nothing has changed since the last run, a copy of that."""
    fingerprint, known = export_fingerprint(db, out), recorded(db)
    if known.get("checks") != fingerprint:
        raise RunError(f"The datasets have not been checked. {ALL_TOGETHER}")
    forget(db, "draft")
    out.fresh(out.draft)
    remember(db, "draft", fingerprint, _copy_last_run(db, out) if known.get("published") == fingerprint else None)


def copied_run(db: Connection, out: OutFolder) -> int | None:
    """The run that the draft is a copy of. Fails if there is no draft of what the warehouse now holds."""
    if not out.draft.exists() or recorded(db).get("draft") != export_fingerprint(db, out):
        raise RunError(f"The run's earlier steps have not made a draft. {ALL_TOGETHER}")
    return int(note) if (note := note_of(db, "draft")) else None
