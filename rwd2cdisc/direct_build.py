"""The dbt models without dbt's overhead: compiled once per version, then executed in this process."""

import json
from functools import cache
from graphlib import TopologicalSorter
from typing import Any

from filelock import FileLock

from rwd2cdisc import bundle, dbt_files
from rwd2cdisc.database import Connection, connect, literal
from rwd2cdisc.linkage.evidence import store_link_evidence
from rwd2cdisc.out_folder import OutFolder
from rwd2cdisc.paths import as_pattern
from rwd2cdisc.sources.ingest import ingest_source
from rwd2cdisc.sql_functions import register_functions
from rwd2cdisc.study.load import StudyFile
from rwd2cdisc.study.tables import create_warehouse
from rwd2cdisc.terminology.releases.load import load_releases

Node = dict[str, Any]


@cache
def compiled_nodes() -> list[Node]:
    """Each seed and model, after those that it reads."""
    folder = dbt_files.parsed_project().parent / "compiled"
    with FileLock(f"{folder}.lock"):
        if not (folder / "done").exists():
            folder.mkdir(exist_ok=True)
            dbt_files.run_dbt(dbt_files.copy_project(folder), "compile", "--no-populate-cache")
            (folder / "done").touch()
    nodes = json.loads((folder / "dbt_project/target/manifest.json").read_bytes())["nodes"]
    graph = {key: node["depends_on"].get("nodes", []) for key, node in nodes.items()}
    return [nodes[key] for key in TopologicalSorter(graph).static_order() if key in nodes]


def nodes_behind(*names: str) -> list[Node]:
    """Some models and all that they read, in the order of building."""
    wanted = {node["unique_id"] for node in compiled_nodes() if node["name"] in names}
    for node in reversed(compiled_nodes()):
        if node["unique_id"] in wanted:
            wanted.update(node["depends_on"].get("nodes", []))
    return [node for node in compiled_nodes() if node["unique_id"] in wanted]


def build_node(db: Connection, node: Node) -> None:
    seed = literal(as_pattern(bundle.SEEDS / node["path"]))
    sql = node.get("compiled_code") or f"from read_csv({seed}, header = true, delim = ',', all_varchar = true)"
    db.execute(
        f"create schema if not exists {node['schema']}; create or replace table {node['relation_name']} as ({sql}\n)"
    )


def load_inputs(study: StudyFile, out: OutFolder, without: OutFolder | None = None) -> Connection:
    """A new warehouse with all that the models read. `without` is a folder that is no source's, by default `out`."""
    out.create()
    create_warehouse(study, out)
    db = connect(out.warehouse)
    register_functions(db)
    load_releases(db, study)
    for name in study.settings.sources:
        ingest_source(db, study, name, (without or out).root)
    store_link_evidence(db, study)
    return db
