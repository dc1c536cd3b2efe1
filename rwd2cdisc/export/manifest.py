"""manifest.json: what went into a run and what came out, each file with its hash."""

import json
from datetime import datetime
from importlib.metadata import version
from pathlib import Path

from rwd2cdisc import __version__
from rwd2cdisc.database import Connection, fetch, read_sql
from rwd2cdisc.dbt_files import project_hash
from rwd2cdisc.export.tables import Table
from rwd2cdisc.out_folder import FORMAT_VERSION
from rwd2cdisc.sources.files import sha256
from rwd2cdisc.study.model import Study

_DECLARED = {"format", "kind", "access", "period", "algorithm", "deidentification"}
_LIBRARIES = ("dagster", "dbt-core", "dbt-duckdb", "duckdb", "pyreadstat")


def _counts(db: Connection, sql: str) -> dict[str, int]:
    return dict(db.execute(sql).fetchall())


def write_manifest(db: Connection, settings: Study, tables: list[Table], created: datetime, run: Path) -> None:
    study = fetch(db, "from settings.study")[0]
    versions = {"rwd2cdisc": __version__, "models": project_hash(), "terminology": study["terminology_version"]}
    versions |= dict(db.execute("select name, version from terminology.versions order by name").fetchall())
    if extractor := settings.notes.extractor:
        versions["note_extractor"] = f"{extractor.name} {extractor.version}"
    if settings.linkage.probabilistic:
        versions["splink"] = version("splink")
    files = sorted(path.relative_to(run).as_posix() for path in run.rglob("*") if path.is_file())
    manifest = {
        "format_version": FORMAT_VERSION,
        "study": study["studyid"],
        "created": f"{created:%Y-%m-%dT%H:%M:%SZ}",
        "versions": versions | {name: version(name) for name in _LIBRARIES},
        "rows": {table.name: table.rows for table in tables},
        "fates": _counts(db, "select fate, count(*) from audit.audit_records group by all order by all"),
        "findings": _counts(db, "select severity, count(*) from audit.findings group by all order by all"),
        "attrition": fetch(
            db, "select criterion, category, rule, excluded, remaining from audit.audit_attrition order by step"
        ),
        "linkage": fetch(db, "select source, people, linked, to_review from audit.audit_linkage order by source"),
        "sources": {name: each.model_dump(mode="json", include=_DECLARED) for name, each in settings.sources.items()},
        "unmapped_values": db.execute("select count(*) from audit.audit_unmapped").fetchall()[0][0],
        "inputs": [
            {key: value for key, value in row.items() if value} for row in fetch(db, read_sql(__file__, "inputs"))
        ],
        "outputs": [{"path": name, "sha256": sha256(run / name)} for name in files],
    }
    (run / "manifest.json").write_text(json.dumps(manifest, indent=2, ensure_ascii=False) + "\n", encoding="utf-8")
