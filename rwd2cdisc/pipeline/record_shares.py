"""The models tagged `by_record` on a cluster: each worker builds them for its share of the records.

A record may feed the rows of several subjects, so a worker has to read all shards. It may then write to none of them.
Each model's share gets a DuckDB file of its own, and a view of the warehouse shows all shares as one relation.
"""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from rwd2cdisc.database import Connection, literal, quote, scalar, shares_folder
from rwd2cdisc.out_folder import OutFolder
from rwd2cdisc.overlap import Share, Workers
from rwd2cdisc.store.dbt_files import compiled_nodes, query_of
from rwd2cdisc.store.state import remember
from rwd2cdisc.warehouse.graph import Node, parents, program_of
from rwd2cdisc.warehouse.sql_functions import register_functions


def is_by_record(node: Node) -> bool:
    return "by_record" in node["tags"]


def with_shares(rounds: Sequence[Sequence[str]]) -> list[list[str]]:
    """These rounds without two further ones, which follow: the models by record, and all that read them."""
    nodes, later = compiled_nodes(), list[str]()
    by_record = [key for ids in rounds for key in ids if is_by_record(nodes[key])]
    for key in (key for ids in rounds for key in ids):
        if any(parent in later or parent in by_record for parent in parents(nodes[key])):
            later.append(key)
    return [*([key for key in ids if key not in later and key not in by_record] for ids in rounds), by_record, later]


def _database_of(node: Node, number: int) -> str:
    return f"{node['name']}-{number}"


def _columns(db: Connection, node: Node) -> str:
    """As the materialization `table` in macros/project.sql declares them."""
    uncompressed = node["config"]["meta"].get("uncompressed", ()) if scalar(db, "from raw.size") else ()
    return ", ".join(
        f"{quote(name)} {kind}{' using compression uncompressed' * (name in uncompressed)}"
        for name, kind, *_ in db.execute(f"describe {query_of(node)}").fetchall()
    )


def _build(ids: list[str], folder: Path, share: Share, db: Connection) -> None:
    """A file gets its name once it is whole, so a worker may die at any time."""
    register_functions(db)
    db.execute(f"set variable share_number = {share.number:d}; set variable share_count = {share.among:d}")
    db.execute("set preserve_insertion_order = false")
    for node in (compiled_nodes()[key] for key in ids):
        name = _database_of(node, share.number)
        for left in folder.glob(f"{name}.draft*"):
            left.unlink()
        db.execute(f"attach {literal(str(draft := folder / f'{name}.draft'))} as draft (read_write)")
        db.execute(f"create table draft.rows ({_columns(db, node)}); insert into draft.rows {query_of(node)}")
        db.execute("detach draft")
        draft.replace(draft.with_suffix(".duckdb"))


def build_shares(db: Connection, out: OutFolder, workers: Workers, stale: dict[str, str]) -> None:
    """Some models by record, by id, each with its fingerprint."""
    (folder := shares_folder(out.warehouse)).mkdir(exist_ok=True)
    workers.each(db, partial(_build, list(stale), folder))
    for key, fingerprint in stale.items():
        node = compiled_nodes()[key]
        shares = (f"from {quote(_database_of(node, number))}.rows" for number in range(workers.shares))
        db.execute(f"create or replace view {node['relation_name']} as {' union all '.join(shares)}")
        remember(db, key, fingerprint, program_of(node))
