"""The models that a study's sources and settings leave empty. They are not compiled, planned or built.

A model's tag says what it needs. In its place stands a relation with its columns and no rows, from unneeded.sql.
After a change to the columns of such a model, write that file anew from the warehouse of a study that built them all:

    rwd2cdisc demo --out OUT && python -m rwd2cdisc.warehouse.unneeded OUT
"""

import sys
from pathlib import Path

from rwd2cdisc.database import Connection, connect, named_queries, quote, scalar
from rwd2cdisc.out_folder import OutFolder
from rwd2cdisc.store.dbt_files import load_manifest

_FHIR = "exists (from settings.sources where format = 'fhir')"
_ENTITIES = _FHIR + " or exists (from raw.table_facts where entity in {})"
# A note may mention a drug, a diagnosis or a procedure, and a procedure may bill a drug.
NEEDS = {
    "needs_fhir": _FHIR,
    "needs_notes": _ENTITIES.format(["note"]),
    "needs_diagnoses": _ENTITIES.format(["condition", "note"]),
    "needs_encounters": _ENTITIES.format(["encounter"]),
    "needs_procedures": _ENTITIES.format(["procedure", "note"]),
    "needs_drugs": _ENTITIES.format(["medication", "note", "procedure"]),
    "needs_concept_sets": "exists (from settings.concept_sets) or exists (from settings.concept_codes)",
    "needs_cohort": "exists (from settings.cohort)",
}


def unneeded_models(db: Connection) -> set[str]:
    unmet = {tag for tag, sql in NEEDS.items() if not scalar(db, f"select {sql}")}
    return {key for key, node in load_manifest()["nodes"].items() if unmet.intersection(node["tags"])}


def stand_ins() -> dict[str, str]:
    """By the model's name."""
    return named_queries(__file__, "unneeded")


def describe_models(db: Connection) -> str:
    """The text of unneeded.sql."""
    text = "-- Written by unneeded.py: the columns of each model that a study may leave out.\n"
    for _, node in sorted(load_manifest()["nodes"].items()):
        if NEEDS.keys() & node["tags"]:
            # Those in capitals are the study's own covariates.
            columns = db.execute(f"describe {node['relation_name']}").fetchall()
            listed = ", ".join(f"null::{kind} as {quote(name)}" for name, kind, *_ in columns if name.islower())
            text += f"\n-- name: {node['name']}\nselect {listed} where false\n"
    return text


if __name__ == "__main__":
    with connect(OutFolder(Path(sys.argv[1])).warehouse) as warehouse:
        Path(__file__).with_suffix(".sql").write_text(describe_models(warehouse), encoding="utf-8")
