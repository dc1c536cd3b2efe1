"""The intermediary model, as the `vars` of dbt_project.yml declare it."""

from typing import Any, Literal

import yaml

from rwd2cdisc import bundle

Kind = Literal["id", "text", "topic", "other_code", "date", "number", "concept", "concepts", "flag"]
_DECLARED: dict[str, Any] = yaml.load((bundle.DBT_PROJECT / "dbt_project.yml").read_bytes(), yaml.CSafeLoader)["vars"]
_TYPES = {"concept": "concept", "concepts": "concept[]", "flag": "boolean"}
# A reader gives the parts of a fact's topic one by one, and staging joins them.
_TOPIC: dict[str, Kind] = dict.fromkeys(("system", "code", "text"), "topic")

PERSON_COLUMNS: dict[str, Kind] = {"person_id": "id", "link_id": "id", **_DECLARED["person_columns"]}
FACT_COLUMNS: dict[str, Kind] = {
    "person_id": "id",
    **_DECLARED["fact_ids"],
    **_DECLARED["fact_placing"],
    **_TOPIC,
    **{name: kind for name, kind in _DECLARED["fact_statement"].items() if name != "topic"},
}
DETAIL_KINDS: dict[str, Kind] = {name: kind for kind, names in _DECLARED["fact_details"].items() for name in names}
ENTITY_OF_DATASET: dict[str, str] = {
    dataset.upper(): entity for entity, stated in _DECLARED["entities"].items() for dataset in stated["datasets"]
}
FIELD_COLUMNS: dict[str, dict[str, str]] = {
    entity: {each.partition(":")[0]: each.rpartition(":")[2] for each in stated["fields"].split()}
    for entity, stated in _DECLARED["entities"].items()
}
"""By entity, the column or the detail that each field of a profile fills."""


def column_definitions(columns: dict[str, Kind]) -> str:
    """As `create table` lists them."""
    return ", ".join(f"{name} {_TYPES.get(kind, 'varchar')}" for name, kind in columns.items())
