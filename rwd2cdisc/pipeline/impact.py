"""The study run again under each other choice of each decision, to measure what the decision changes."""

import json
from collections.abc import Callable, Iterator
from typing import Any, get_args

from rwd2cdisc.audit.decisions import COLUMNS, open_decisions
from rwd2cdisc.database import Connection, Row, fetch, read_sql
from rwd2cdisc.hashing import code_hash, digest
from rwd2cdisc.out_folder import OutFolder
from rwd2cdisc.pipeline.direct_build import build_models, load_inputs
from rwd2cdisc.spreadsheet_text import write_csv
from rwd2cdisc.study.load import StudyFile
from rwd2cdisc.study.model import Decisions, Study
from rwd2cdisc.warehouse.graph import ids_behind


def _fingerprint(db: Connection) -> str:
    """Of the code, and of every input but the guide's prose."""
    inputs = (
        "from settings.inputs where use != 'guide' union from terminology.inputs union select path, sha256, "
        "use from raw.files"
    )
    return digest(code_hash(), sorted(db.execute(inputs).fetchall()))


def _of_the_design(settings: Study) -> dict[str, tuple[str, str, int]]:
    """The choices that a sensitivity analysis varies, each with its table, its column and its value."""
    cohort, lines = settings.cohort, settings.lines
    choices = {name: ("follow_up", name, value) for name, value in settings.eras or ()}
    if cohort and cohort.washout_days is not None:
        choices["washout_days"] = "cohort", "washout_days", cohort.washout_days
    if cohort and cohort.death_grace_days:
        choices["death_grace_days"] = "cohort", "death_grace_days", cohort.death_grace_days
    if cohort and cohort.entry == "first_eligible":
        choices["first_eligible"] = "cohort", "first_eligible", True
    if lines:
        choices["regimen_days"] = "line_rules", "regimen_days", lines.regimen_days
        choices["line_gap_days"] = "line_rules", "gap_days", lines.gap_days
    return choices


def _other_days(days: int) -> list[int]:
    return sorted({days // 2, max(2 * days, 7)} - {days})


def _alternatives(db: Connection, settings: Study) -> Iterator[tuple[str, Any]]:
    chosen = settings.decisions
    for name in open_decisions(db, settings):
        value, field = getattr(chosen, name), Decisions.model_fields[name]
        if isinstance(value, bool):
            yield name, not value
        elif isinstance(value, int):
            yield from (
                (name, days)
                for days in _other_days(value)
                if chosen.reconcile_medications or name != "medication_window_days"
            )
        else:
            yield from ((name, other) for other in get_args(field.annotation) if other != value)
    for name, (*_, value) in _of_the_design(settings).items():
        others = [not value] if isinstance(value, bool) else _other_days(value)
        yield from ((name, other) for other in others if other or name != "regimen_days")


def _measure(db: Connection, settings: Study, name: str, value: object) -> list[Row]:
    decisions = settings.decisions.model_dump() | ({name: value} if name in Decisions.model_fields else {})
    db.execute(f"update settings.study set {', '.join(f'{each} = ${each}' for each in decisions)}", decisions)
    for key, (table, column, chosen) in _of_the_design(settings).items():
        db.execute(f"update settings.{table} set {column} = ?", [value if key == name else chosen])
    build_models(db, ids_behind("dm", "adtte"))
    return fetch(db, read_sql(__file__, "impact"))


def measure_impact(study: StudyFile, out: OutFolder, report: Callable[[str], None]) -> list[Row]:
    """Writes OUT/impact.json and OUT/impact.csv, and publishes no run."""
    rows = []
    with out.writing(), load_inputs(study, out) as db:
        build_models(db, ids_behind("dm", "adtte"))
        # The study as chosen comes last, so that the next run finds its models built.
        for name, value in [*_alternatives(db, study.settings), ("", "")]:
            stated = {"decision": name or "as chosen", "value": json.dumps(value).strip('"')}
            report(f"Running {': '.join(filter(None, stated.values()))}")
            rows += [stated | row for row in _measure(db, study.settings, name, value)]
        rows.sort(key=lambda row: row["decision"] != "as chosen")
        fingerprint = _fingerprint(db)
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
