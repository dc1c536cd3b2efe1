"""The dbt models without dbt's overhead: compiled once per version, then executed in this process."""

from collections.abc import Collection

from rwd2cdisc.database import Connection, connect
from rwd2cdisc.linkage.evidence import store_link_evidence
from rwd2cdisc.out_folder import OutFolder
from rwd2cdisc.pipeline.settings_tables import store_settings
from rwd2cdisc.sources.ingest import ingest_source
from rwd2cdisc.store.dbt_files import compiled_nodes, query_of
from rwd2cdisc.store.state import forget, remember
from rwd2cdisc.study.load import StudyFile
from rwd2cdisc.terminology.releases.load import load_releases
from rwd2cdisc.warehouse.graph import (
    Node,
    is_kept_as_view,
    leave_out_unneeded,
    program_of,
    replace_relation,
    stale_nodes,
)
from rwd2cdisc.warehouse.sql_functions import register_functions


def build_node(db: Connection, node: Node) -> None:
    replace_relation(db, node, "view" if is_kept_as_view(db, node) else "table", query_of(node))


def build_models(db: Connection, among: Collection[str] | None = None) -> list[str]:
    """Builds those that are out of date, and gives their names."""
    stale = stale_nodes(db, among)
    forget(db, *stale)
    stale = leave_out_unneeded(db, stale)
    db.execute("set preserve_insertion_order = false")
    nodes = [compiled_nodes()[key] for key in stale]
    for node, fingerprint in zip(nodes, stale.values(), strict=True):
        build_node(db, node)
        remember(db, node["unique_id"], fingerprint, program_of(node))
    return [node["name"] for node in nodes]


def load_inputs(study: StudyFile, out: OutFolder) -> Connection:
    """The warehouse with all that the models read."""
    out.create()
    store_settings(study, out)
    db = connect(out.warehouse)
    register_functions(db)
    load_releases(db, study)
    for name in study.settings.sources:
        ingest_source(db, study, name, out)
    store_link_evidence(db, study)
    return db
