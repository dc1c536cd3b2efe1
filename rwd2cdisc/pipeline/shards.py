"""A warehouse whose models tagged `by_subject` are built in several files, each for some of the subjects.

The models go in rounds. In an even round the warehouse builds those that need all subjects, reading the shards
through views. In an odd round each shard builds the others, reading the warehouse through views.
"""

from collections import defaultdict
from collections.abc import Iterable
from functools import cache, partial

from rwd2cdisc.database import Connection, attach_shards, connect, literal
from rwd2cdisc.out_folder import OutFolder
from rwd2cdisc.pipeline.direct_build import build_node
from rwd2cdisc.store.dbt_files import compiled_nodes, load_manifest
from rwd2cdisc.store.state import prepare_warehouse, refresh, remember
from rwd2cdisc.warehouse.graph import Node, is_view, nodes_in_order, parents, program_of
from rwd2cdisc.warehouse.sql_functions import register_functions


def is_by_subject(node: Node) -> bool:
    return "by_subject" in node["tags"]


@cache
def rounds() -> list[list[str]]:
    """The ids of each round's seeds and models."""
    numbers: dict[str, int] = {}
    grouped = defaultdict(list)
    for node in nodes_in_order():
        earliest = max((numbers.get(parent, 0) for parent in parents(node)), default=0)
        numbers[node["unique_id"]] = number = earliest + (earliest % 2 != is_by_subject(node))
        grouped[number].append(node["unique_id"])
    return [grouped[number] for number in range(max(grouped) + 1)]


def _name(node: Node) -> str:
    return f"{node['schema']}.{node['name']}"


def _view(db: Connection, node: Node, sql: str) -> None:
    db.execute(f"create schema if not exists {node['schema']}; create or replace view {_name(node)} as {sql}")


def _read_by(keys: Iterable[str]) -> set[str]:
    """The models that some others read, also through views."""
    nodes = compiled_nodes()
    direct = {parent for key in keys for parent in parents(nodes[key]) if parent in nodes}
    return direct and direct | _read_by(key for key in direct if is_view(nodes[key]))


def build_shard(out: OutFolder, number: int, count: int, stale: dict[str, str]) -> None:
    """One round's models, by id, each with its fingerprint. A second call does only what the first left undone."""
    (shard := out.shard(number)).work.mkdir(parents=True, exist_ok=True)
    prepare_warehouse(shard)
    nodes = compiled_nodes()
    read = {key for key in _read_by(stale) if not is_by_subject(nodes[key])}
    with connect(shard.warehouse) as db:
        register_functions(db)
        db.execute(f"attach {literal(str(out.warehouse))} as whole (read_only); set preserve_insertion_order = false")
        sources = load_manifest()["sources"].values()
        for schema in {each["schema"] for each in sources}:
            db.execute(f"drop schema if exists {schema} cascade")
        for node in (*sources, *(nodes[key] for key in read)):
            _view(db, node, f"from whole.{_name(node)}")
        db.execute(
            f"create or replace view settings.shard as select {number:d}::ubigint as number, "
            f"{count:d}::ubigint as count"
        )
        for key, fingerprint in stale.items():
            refresh(db, key, fingerprint, partial(build_node, db, nodes[key]))


def merge_shards(db: Connection, out: OutFolder, count: int, stale: dict[str, str]) -> None:
    """Shows each model that the shards have built as one relation of the warehouse."""
    attach_shards(db, out.warehouse)
    for key, fingerprint in stale.items():
        node = compiled_nodes()[key]
        union = " union all ".join(f"from shard_{number}.{_name(node)}" for number in range(count))
        # A shard's view names the warehouse's relations, which here hold the rows of all shards.
        _view(db, node, f"({node['compiled_code']}\n)" if is_view(node) else union)
        remember(db, key, fingerprint, program_of(node))
