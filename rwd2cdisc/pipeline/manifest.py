"""manifest.json: what went into a run and what came out, each file with its hash."""

import json
from concurrent.futures import ThreadPoolExecutor
from datetime import datetime
from importlib.metadata import version
from pathlib import Path
from typing import get_args

from rwd2cdisc import __version__
from rwd2cdisc.audit import advice, counts, unread
from rwd2cdisc.database import Connection, fetch, read_sql, scalar
from rwd2cdisc.datasets.tables import Table
from rwd2cdisc.files.source_files import sha256
from rwd2cdisc.hashing import code_hash, digest
from rwd2cdisc.out_folder import FORMAT_VERSION
from rwd2cdisc.store.dbt_files import project_hash
from rwd2cdisc.study.model import Study, Terminologies
from rwd2cdisc.study.profile import BUILT_IN
from rwd2cdisc.study.review import Section
from rwd2cdisc.study.stated import deciding_settings

_DECLARED = {"format", "kind", "access", "period", "algorithm", "deidentification"}
_PLACEHOLDERS = "select message from audit.findings where rule = 'STUDY_PLACEHOLDER' order by all"
_ENTERED = {"corrections": "corrections", "reviews": "chart review"}
_LINES = {"corrections": "corrections", "verdicts on events": "event_verdicts", "verdicts on rows": "row_verdicts"}
_LIBRARIES = ("dagster", "dbt-core", "dbt-duckdb", "duckdb", "pyreadstat")


def _counts(db: Connection, sql: str) -> dict[str, int]:
    return dict(db.execute(sql).fetchall())


def _hashes(db: Connection, settings: Study) -> dict[str, str]:
    """One for each kind of cause of a difference between runs. None depends on where the study's folder lies."""
    inputs = fetch(db, read_sql(__file__, "inputs"))

    def of_files(*uses: str) -> list[tuple[str, str]]:
        return sorted((each["use"], each["sha256"]) for each in inputs if each["use"] in uses and not each["source"])

    profiles = [(name, each.profile in BUILT_IN and each.profile) for name, each in settings.sources.items()]
    stated = deciding_settings(settings)
    key = scalar(db, "select key_check from settings.run")
    mappings = fetch(db, "from settings.mappings order by all")
    own = {"models": digest(of_files("models"))} if settings.models else {}
    own |= {name: digest(files) for name, use in _ENTERED.items() if (files := of_files(use))}
    own |= {"key": key} if key else {}
    return own | {
        "code": code_hash(),
        "settings": digest(stated, profiles, of_files("profile", "crosswalk", "extractor", "cohort", "concept_set")),
        "mappings": digest(mappings),
        "terminologies": digest(of_files(*Terminologies.model_fields)),
        "inputs": digest([(each["source"], each["file"], each["sha256"]) for each in inputs if each["source"]]),
    }


def write_manifest(
    db: Connection, settings: Study, tables: list[Table], created: datetime, run: Path, keeps_decimal_ids: bool = False
) -> None:
    study = fetch(db, "from settings.study")[0]
    versions = {"rwd2cdisc": __version__, "models": project_hash(), "terminology": study["terminology_version"]}
    versions |= dict(db.execute("select name, version from terminology.versions order by name").fetchall())
    if extractor := settings.notes.extractor:
        versions["note_extractor"] = f"{extractor.name} {extractor.version}"
    if settings.linkage.probabilistic:
        versions["splink"] = version("splink")
    files = sorted(path.relative_to(run).as_posix() for path in run.rglob("*") if path.is_file())
    with ThreadPoolExecutor() as pool:
        hashes = list(pool.map(sha256, (run / name for name in files)))
    manifest = {
        "format_version": FORMAT_VERSION,
        "study": study["studyid"],
        "created": f"{created:%Y-%m-%dT%H:%M:%SZ}",
        "versions": versions | {name: version(name) for name in _LIBRARIES},
        "rows": {table.name: table.rows for table in tables},
        "hashes": _hashes(db, settings),
        "fates": counts.fates(db),
        "findings": _counts(db, "select severity, count(*) from audit.findings group by all order by all"),
        "entered": {name: scalar(db, f"select count(*) from settings.{table}") for name, table in _LINES.items()},
        "attrition": counts.attrition(db),
        "linkage": fetch(db, "select source, people, linked, to_review from audit.audit_linkage order by source"),
        "sources": {name: each.model_dump(mode="json", include=_DECLARED) for name, each in settings.sources.items()},
        "fields": unread.field_totals(db),
        "gaps": unread.gaps(db),
        "unmapped_values": db.execute("select count(*) from audit.audit_unmapped").fetchall()[0][0],
        "shares": advice.source_shares(db),
        "doubts": advice.doubts(db),
        "next_steps": advice.next_steps(db, settings),
        "without_prose": [
            each
            for each in get_args(Section)
            if each not in settings.guide.prose and (each != "analysis" or settings.cohort)
        ],
        "placeholders": [name for (name,) in db.execute(_PLACEHOLDERS).fetchall()],
        "truncated_subjects": counts.truncated_subjects(db),
        "keeps_decimal_ids": keeps_decimal_ids,
        "inputs": [
            {key: value for key, value in row.items() if value not in (None, "")}
            for row in fetch(db, read_sql(__file__, "inputs"))
        ],
        "outputs": [{"path": name, "sha256": found} for name, found in zip(files, hashes, strict=True)],
    }
    (run / "manifest.json").write_text(json.dumps(manifest, indent=2, ensure_ascii=False) + "\n", encoding="utf-8")
