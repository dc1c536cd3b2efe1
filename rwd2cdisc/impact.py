"""The study run again under each other choice of each decision, to measure what the decision changes."""

import hashlib
import json
import shutil
from collections.abc import Callable, Iterator
from typing import Any, get_args

from rwd2cdisc.database import Connection, Row, fetch, read_sql
from rwd2cdisc.dbt_files import project_hash
from rwd2cdisc.out_folder import OutFolder
from rwd2cdisc.spreadsheet_text import write_csv
from rwd2cdisc.study.load import StudyFile
from rwd2cdisc.study.model import Decisions, Study

COLUMNS = ("decision", "value", "arm", "subjects", "female", "outcome", "events", "person_years", "rate")


def _fingerprint(db: Connection) -> str:
    """Of the models and of every input but the guide's prose."""
    inputs = "select path, sha256 from settings.inputs where use != 'guide' union select path, sha256 from raw.files"
    return hashlib.sha256(json.dumps([project_hash(), sorted(db.execute(inputs).fetchall())]).encode()).hexdigest()


def _alternatives(settings: Study) -> Iterator[tuple[str, Any]]:
    chosen = settings.decisions
    for name, field in Decisions.model_fields.items():
        if name == "meddra_by_parent_code" and not settings.terminologies.meddra:
            continue
        value = getattr(chosen, name)
        if isinstance(value, bool):
            yield name, not value
        elif isinstance(value, int):
            yield from (
                (name, days)
                for days in sorted({value // 2, max(2 * value, 7)} - {value})
                if chosen.reconcile_medications
            )
        else:
            yield from ((name, other) for other in get_args(field.annotation) if other != value)


def measure_impact(study: StudyFile, out: OutFolder, report: Callable[[str], None]) -> list[Row]:
    """Writes OUT/impact.json and OUT/impact.csv, and publishes no run."""
    # dbt is slow to import, and the guide reads the result without it.
    from rwd2cdisc.direct_build import build_node, load_inputs, nodes_behind

    scratch, rows = OutFolder(out.work / "impact"), []
    nodes = nodes_behind("dm", "adtte")
    with out.writing():
        try:
            with load_inputs(study, scratch, without=out) as db:
                for name, value in [("", ""), *_alternatives(study.settings)]:
                    label = f"{name}: {json.dumps(value).strip(chr(34))}" if name else "as chosen"
                    report(f"Running {label}")
                    decisions = study.settings.decisions.model_dump() | ({name: value} if name else {})
                    db.execute(
                        f"update settings.study set {', '.join(f'{each} = ${each}' for each in decisions)}", decisions
                    )
                    for node in nodes:
                        if not name or node["schema"] not in ("seeds", "staging"):
                            build_node(db, node)
                    stated = {"decision": name or "as chosen", "value": label.partition(": ")[2]}
                    rows += [stated | row for row in fetch(db, read_sql(__file__, "impact"))]
                fingerprint = _fingerprint(db)
        finally:
            shutil.rmtree(scratch.root, ignore_errors=True)
        write_csv(out.root / "impact.csv", COLUMNS, ([row[name] for name in COLUMNS] for row in rows))
        (draft := out.work / "impact.json").write_text(json.dumps({"inputs": fingerprint, "rows": rows}, indent=1))
        draft.replace(out.root / "impact.json")
    return rows


def measured_impact(db: Connection, out: OutFolder) -> list[Row]:
    """The rows that `measure_impact` left, if it saw the inputs that this warehouse holds."""
    try:
        stored = json.loads((out.root / "impact.json").read_bytes())
        return list(stored["rows"]) if stored["inputs"] == _fingerprint(db) else []
    except (OSError, ValueError, KeyError, TypeError):
        return []
