"""Runs the dbt models without dbt's overhead: compiled once, then executed in this process."""

import json
from functools import cache
from graphlib import TopologicalSorter

from filelock import FileLock

from rwd2cdisc import bundle, dbt_files
from rwd2cdisc.database import connect
from rwd2cdisc.linkage.evidence import store_link_evidence
from rwd2cdisc.sources.ingest import ingest_source
from rwd2cdisc.sql_functions import register_functions
from rwd2cdisc.study.tables import create_warehouse
from rwd2cdisc.terminology.releases.load import load_releases


@cache
def compiled_nodes():
    folder = dbt_files.parsed_project().parent / "compiled"
    with FileLock(f"{folder}.lock"):
        if not (folder / "done").exists():
            folder.mkdir(exist_ok=True)
            dbt_files.run_dbt(dbt_files.copy_project(folder), "compile", "--no-populate-cache")
            (folder / "done").touch()
    nodes = json.loads((folder / "dbt_project/target/manifest.json").read_text())["nodes"]
    graph = {key: node["depends_on"].get("nodes", []) for key, node in nodes.items()}
    return [nodes[key] for key in TopologicalSorter(graph).static_order() if key in nodes]


def build_node(db, node):
    db.execute(f"create schema if not exists {node['schema']}")
    seed = bundle.SEEDS / node["path"]
    sql = node.get("compiled_code") or f"from read_csv('{seed}', header = true, delim = ',', all_varchar = true)"
    db.execute(f"create table {node['relation_name']} as ({sql}\n)")


def build_warehouse(study, out, build=build_node):
    out.create()
    create_warehouse(study, out)
    db = connect(out.warehouse)
    register_functions(db)
    load_releases(db, study)
    for name in study.settings.sources:
        ingest_source(db, study, name, out.root)
    store_link_evidence(db, study)
    for node in compiled_nodes():
        build(db, node)
        if node["schema"] == "adam":
            program = dbt_files.compiled_model(out.work, "adam", node["name"])
            program.parent.mkdir(parents=True, exist_ok=True)
            program.write_text(node["compiled_code"])
    return db
