"""The models that a study's sources and settings leave empty. They are not compiled, planned or built.

A model's tag says what it needs. In its place stands a relation with its columns and no rows. Those columns are found
once for each version, by binding every model in an empty warehouse, and are kept beside the parsed project.
"""

from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

from filelock import FileLock

from rwd2cdisc.database import Connection, connect, fetch, quote, split_queries, transaction
from rwd2cdisc.hashing import code_hash
from rwd2cdisc.store.dbt_files import load_manifest, nodes_in_order, parsed_project, query_of
from rwd2cdisc.store.schemas import create_tables
from rwd2cdisc.warehouse.sql_functions import register_functions

_FHIR = "exists (from settings.sources where format = 'fhir')"
_TRIAL = "exists (from settings.sources where format = 'sdtm')"
_ENTITIES = _FHIR + " or exists (from raw.table_facts where entity in {})"
# A note may mention a drug, a diagnosis or a procedure, and a procedure may bill a drug.
NEEDS = {
    "needs_fhir": _FHIR,
    "needs_notes": _ENTITIES.format(["note"]),
    "needs_diagnoses": _ENTITIES.format(["condition", "note"]),
    "needs_encounters": _ENTITIES.format(["encounter"]),
    "needs_procedures": _ENTITIES.format(["procedure", "note"]),
    "needs_drugs": _ENTITIES.format(["medication", "note", "procedure"]),
    "needs_events": _ENTITIES.format(["encounter", "condition", "medication", "procedure", "note"]),
    "needs_results": _ENTITIES.format(["observation"]) + f" or {_TRIAL}",
    "needs_gems": _ENTITIES.format(["condition", "procedure", "note"]),
    # The descriptions also tell a person's name from the name of a disease.
    "needs_descriptions": _ENTITIES.format(["condition", "procedure", "medication", "note"])
    + " or exists (from raw.identifiers)",
    "needs_concept_sets": "exists (from settings.concept_sets) or exists (from settings.concept_codes)",
    "needs_cohort": "exists (from settings.cohort)",
    "needs_trial": _TRIAL,
    "needs_links": "exists (from settings.sources where link_on is not null) or exists (from linkage.crosswalk) "
    "or exists (from linkage.candidates)",
    # A source's notes count as a further source.
    "needs_second_source": _ENTITIES.format(["note"]) + " or (select count(*) > 1 from settings.sources)",
    "needs_summaries": "exists (from settings.sources where daily_summary)",
    "needs_lc": f"exists (from settings.study where lc) or {_TRIAL}",
    "needs_lines": "exists (from settings.line_rules)",
    "needs_scores": "exists (from settings.covariates where kind = 'score')",
    "needs_own_domains": "exists (from settings.own_domains)",
    "needs_corrections": "exists (from settings.corrections)",
    "needs_reviews": "exists (from settings.outcomes where counts is not null)",
    "needs_entries": "exists (from settings.corrections) or exists (from settings.event_verdicts)",
    "needs_row_verdicts": "exists (from settings.row_verdicts)",
}


def unmet_needs(db: Connection) -> set[str]:
    (met,) = fetch(db, f"select {', '.join(f'{sql} as {tag}' for tag, sql in NEEDS.items())}")
    return {tag for tag, is_met in met.items() if not is_met}


def unneeded_models(db: Connection) -> set[str]:
    unmet = unmet_needs(db)
    return {key for key, node in load_manifest()["nodes"].items() if unmet.intersection(node["tags"])}


def describe_models(db: Connection) -> str:
    """For each model that a study may leave out, a named query with its columns and no rows."""
    text = ""
    for _, node in sorted(load_manifest()["nodes"].items()):
        if NEEDS.keys() & node["tags"]:
            # Those in capitals are the study's own covariates.
            columns = db.execute(f"describe {node['relation_name']}").fetchall()
            listed = ", ".join(f"null::{kind} as {quote(name)}" for name, kind, *_ in columns if name.islower())
            text += f"\n-- name: {node['name']}\nselect {listed} where false\n"
    return text


def _describe_empty_models() -> str:
    with TemporaryDirectory() as folder, connect(Path(folder, "warehouse.duckdb")) as db:
        create_tables(db)
        register_functions(db)
        with transaction(db):
            for node in nodes_in_order():
                described = db.sql(f"from {query_of(node)}")
                columns = (
                    f"{quote(name)} {kind}" for name, kind in zip(described.columns, described.types, strict=True)
                )
                db.execute(f"create schema if not exists {node['schema']}")
                db.execute(f"create table {node['relation_name']} ({', '.join(columns)})")
        return describe_models(db)


@cache
def stand_ins() -> dict[str, str]:
    """By the model's name."""
    kept = parsed_project().parent / f"stand-ins-{code_hash()[:16]}.sql"
    with FileLock(f"{kept}.lock"):
        if not kept.exists():
            (draft := kept.with_suffix(".draft")).write_text(_describe_empty_models(), "utf-8")
            draft.rename(kept)
    return split_queries(kept.read_text("utf-8"))
