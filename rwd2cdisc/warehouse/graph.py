"""The seeds and models in the order of building, and which of them are out of date."""

from collections.abc import Collection
from typing import Any, Literal, NamedTuple

from rwd2cdisc.database import Connection, fetch, scalar, transaction
from rwd2cdisc.hashing import digest
from rwd2cdisc.store.dbt_files import load_manifest
from rwd2cdisc.store.dbt_files import nodes_in_order as nodes_in_order
from rwd2cdisc.store.dbt_files import parents as parents
from rwd2cdisc.store.state import recorded, remember_all
from rwd2cdisc.warehouse.unneeded import stand_ins, unneeded_models

Node = dict[str, Any]
UNNEEDED = "unneeded"
"""The fingerprint of a model that the study leaves empty."""


class Built(NamedTuple):
    node: Node
    seconds: float | None
    """None for one that was up to date."""


def is_view(node: Node) -> bool:
    return bool(node["config"]["materialized"] == "view")


def program_of(node: Node) -> str | None:
    """The SQL of an ADaM model, which the package holds."""
    return node["compiled_code"] if node["schema"] == "adam" else None


def is_kept_as_view(db: Connection, node: Node) -> bool:
    return is_view(node) or (node["config"]["materialized"] == "wide" and bool(scalar(db, "from raw.size")))


def replace_relation(db: Connection, node: Node, kind: Literal["table", "view"], sql: str) -> None:
    """A wide model may have been of the other kind."""
    db.execute(f"create schema if not exists {node['schema']}")
    if node["config"]["materialized"] == "wide":
        views = "select count(*) from duckdb_views() where (database_name, schema_name, view_name) = (?, ?, ?)"
        was_view = scalar(db, views, [node["database"], node["schema"], node["name"]])
        db.execute(f"drop {'view' if was_view else 'table'} if exists {node['relation_name']}")
    db.execute(f"create or replace {kind} {node['relation_name']} as {sql}")


def ids_behind(*names: str) -> set[str]:
    """Of some models and of all that they read."""
    wanted = {node["unique_id"] for node in nodes_in_order() if node["name"] in names}
    for node in reversed(nodes_in_order()):
        if node["unique_id"] in wanted:
            wanted.update(parents(node))
    return wanted


def contents(db: Connection, relation: str) -> str:
    """A fingerprint of a small table's rows, in any order."""
    return digest(fetch(db, f"select count(*), sum(md5_number_lower(to_json(rows))) from {relation} as rows"))


def _source_fingerprints(db: Connection) -> dict[str, str]:
    known = recorded(db)
    names = [name for (name,) in db.execute("select source from settings.sources order by source").fetchall()]
    large = {
        "raw": digest([known.get(f"source {name}") for name in names]),
        "terminology": known.get("terminology", ""),
    }
    return {
        key: large[source["schema"]] if source["schema"] in large else contents(db, source["relation_name"])
        for key, source in load_manifest()["sources"].items()
    }


def stale_nodes(db: Connection, among: Collection[str] | None = None) -> dict[str, str]:
    """In the order of building, each with the fingerprint that it will have if only those `among` are built."""
    fingerprints, stale = recorded(db) | _source_fingerprints(db), {}
    unneeded = unneeded_models(db)
    for node in nodes_in_order():
        key = node["unique_id"]
        wanted = UNNEEDED if key in unneeded else digest([fingerprints.get(parent) for parent in parents(node)])
        if fingerprints.get(key) != wanted and (among is None or key in among):
            fingerprints[key] = stale[key] = wanted
    return stale


def leave_out_unneeded(db: Connection, stale: dict[str, str]) -> dict[str, str]:
    """Puts an empty relation in the place of each that the study does not need, and gives the others."""
    left_out = [load_manifest()["nodes"][key] for key, fingerprint in stale.items() if fingerprint == UNNEEDED]
    with transaction(db):
        for node in left_out:
            replace_relation(db, node, "view" if is_view(node) else "table", stand_ins()[node["name"]])
        remember_all(db, [(node["unique_id"], UNNEEDED, None) for node in left_out])
    return {key: fingerprint for key, fingerprint in stale.items() if fingerprint != UNNEEDED}
