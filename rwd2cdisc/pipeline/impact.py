"""The study run again under each other choice of each decision, to measure what the decision changes."""

import json
from collections.abc import Callable, Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any, get_args

from rwd2cdisc.audit.decisions import COLUMNS as COLUMNS
from rwd2cdisc.audit.decisions import columns_of, open_decisions
from rwd2cdisc.database import Connection, Row, fetch, read_sql
from rwd2cdisc.errors import InputError
from rwd2cdisc.estimates.analyse import analyse
from rwd2cdisc.estimates.results import RATIO
from rwd2cdisc.files.source_files import sha256
from rwd2cdisc.hashing import code_hash, digest
from rwd2cdisc.out_folder import OutFolder
from rwd2cdisc.pipeline.direct_build import build_models, load_inputs
from rwd2cdisc.spreadsheet_text import write_csv
from rwd2cdisc.store.state import forget
from rwd2cdisc.study.load import StudyFile
from rwd2cdisc.study.model import Decisions, Study
from rwd2cdisc.warehouse.graph import ids_behind


def _inputs(db: Connection) -> list[tuple[Any, ...]]:
    """The path, the hash and the use of every input but the guide's prose."""
    inputs = (
        "from settings.inputs where use != 'guide' union from terminology.inputs union select path, sha256, "
        "use from raw.files"
    )
    return sorted(db.execute(inputs).fetchall())


def _fingerprint(db: Connection) -> str:
    return digest(code_hash(), _inputs(db))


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
    return _results(db, settings)


def _results(db: Connection, settings: Study) -> list[Row]:
    build_models(db, ids_behind("dm", "adtte"))
    rows = fetch(db, read_sql(__file__, "impact"))
    if not (analysis := settings.analysis):
        return rows
    # The weights in the warehouse are about to be others than the study's.
    forget(db, "own")
    ratios = {
        (row["arm"], row["outcome"]): {name: row[name] for name in ("weights", *RATIO)} | {"no_estimate": row["rule"]}
        for row in analyse(db, analysis).rows
        if row["weights"] == analysis.weights
    }
    return [row | ratios.get((row["arm"], row["outcome"]), {}) for row in rows]


def _under_each_decision(db: Connection, settings: Study, report: Callable[[str], None]) -> list[Row]:
    rows = []
    build_models(db, ids_behind("dm", "adtte"))
    # The study as chosen comes last, so that the next run finds its models built.
    for name, value in [*_alternatives(db, settings), ("", "")]:
        stated = {"decision": name or "as chosen", "value": json.dumps(value).strip('"')}
        report(f"Running {': '.join(filter(None, stated.values()))}")
        rows += [stated | row for row in _measure(db, settings, name, value)]
    return sorted(rows, key=lambda row: row["decision"] != "as chosen")


def _sensitivity(study: StudyFile, name: str, out: OutFolder) -> tuple[list[Row], list[tuple[Any, ...]]]:
    """The rows of one sensitivity analysis, and its inputs."""
    varied = replace(study, settings=study.settings.sensitivity_studies[name])
    try:
        with load_inputs(varied, out) as db:
            inputs = [each for each in _inputs(db) if each[2] != "study"]
            # Until the study's own settings are stored again, nothing can be exported from this warehouse.
            db.execute("update settings.inputs set sha256 = '' where use = 'study'")
            return [{"decision": "sensitivity", "value": name} | row for row in _results(db, varied.settings)], inputs
    except InputError as error:
        raise InputError(f"{study.path}, sensitivity.{name} cannot be run: {error}") from None


def measure_impact(study: StudyFile, out: OutFolder, report: Callable[[str], None]) -> list[Row]:
    """Writes OUT/impact.json and OUT/impact.csv, and publishes no run."""
    with out.writing():
        named, read = [], set()
        for name in study.settings.sensitivity:
            report(f"Running sensitivity: {name}")
            found, inputs = _sensitivity(study, name, out)
            named += found
            read.update(inputs)
        with load_inputs(study, out) as db:
            rows = [*_under_each_decision(db, study.settings, report), *named]
            further = ((study.path.parent / path, hashed) for path, hashed, _ in sorted(read - set(_inputs(db))))
            stored = {"inputs": _fingerprint(db), "files": {str(path): it for path, it in further if path.is_file()}}
        columns = columns_of(rows)
        rows = [dict.fromkeys(columns) | row for row in rows]
        write_csv(out.root / "impact.csv", columns, ([row[name] for name in columns] for row in rows))
        (draft := out.work / "impact.json").write_text(json.dumps(stored | {"rows": rows}, indent=1))
        draft.replace(out.root / "impact.json")
    return rows


def measured_impact(db: Connection, out: OutFolder) -> list[Row]:
    """The rows that `measure_impact` left, if it saw the inputs that this warehouse holds."""
    try:
        stored = json.loads((out.root / "impact.json").read_bytes())
        # Only a sensitivity analysis read these.
        changed = (path for path, hashed in stored["files"].items() if sha256(Path(path)) != hashed)
        return list(stored["rows"]) if stored["inputs"] == _fingerprint(db) and not any(changed) else []
    except (OSError, ValueError, KeyError, TypeError, AttributeError, InputError):
        return []
