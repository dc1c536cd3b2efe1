"""Some of the dbt models, side by side. On a few rows nearly all the time goes into planning, which takes one core."""

from collections.abc import Collection
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from graphlib import TopologicalSorter

from rwd2cdisc.database import Connection
from rwd2cdisc.store.dbt_files import compiled_nodes, nodes_in_order, parents, query_of
from rwd2cdisc.warehouse.graph import ids_behind
from rwd2cdisc.warehouse.unneeded import NEEDS, stand_ins, unneeded_models

_AT_ONCE = 3


class Builder:
    def __init__(self, db: Connection) -> None:
        self.db, self.built = db, set[str]()

    def _build_one(self, key: str, is_needed: bool) -> str:
        node = compiled_nodes()[key]
        sql = query_of(node) if is_needed else stand_ins()[node["name"]]
        kind = "view" if node["config"]["materialized"] == "view" else "table"
        with self.db.cursor() as own:
            own.execute(f"set TimeZone = 'UTC'; create {kind} {node['relation_name']} as {sql}")
        return key

    def _build(self, wanted: set[str], unneeded: Collection[str], threads: int) -> None:
        for schema in {compiled_nodes()[key]["schema"] for key in wanted}:
            self.db.execute(f"create schema if not exists {schema}")
        graph = {key: set() if key in unneeded else wanted & set(parents(compiled_nodes()[key])) for key in wanted}
        (order := TopologicalSorter(graph)).prepare()
        running: set[Future[str]] = set()
        with ThreadPoolExecutor(threads) as pool:
            while order.is_active():
                running |= {pool.submit(self._build_one, key, key not in unneeded) for key in order.get_ready()}
                done, running = wait(running, return_when=FIRST_COMPLETED)
                order.done(*(each.result() for each in done))
        self.built |= wanted

    def build(self, *names: str) -> None:
        """These and the models that they read."""
        self._build((ids_behind(*names) & compiled_nodes().keys()) - self.built, unneeded_models(self.db), _AT_ONCE)

    def build_what_needs_no_data(self, *names: str) -> None:
        """Of the models behind these, the seeds and mappings, so that the sources can be read meanwhile."""
        ready: set[str] = set()
        for node in (each for each in nodes_in_order() if not NEEDS.keys() & each["tags"]):
            if all(each in ready or (each.startswith("source.") and ".raw." not in each) for each in parents(node)):
                ready.add(node["unique_id"])
        self._build(ready & ids_behind(*names), (), 1)
