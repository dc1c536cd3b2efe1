"""The Dagster instance in which the command line records its run."""

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from functools import cache
from pathlib import Path
from typing import Any

import dagster as dg
import sqlalchemy
from dagster._core.storage.event_log import SqliteEventLogStorage


def _keep_connections(storage: Any, stack: ExitStack) -> None:
    """Dagster makes a new engine for each of a run's thousand statements, which takes a third of a small run."""
    connect_once = storage._connect

    @cache
    def engine(shard: str) -> sqlalchemy.Engine:
        with connect_once(shard):
            made = sqlalchemy.create_engine(storage.conn_string_for_shard(shard), connect_args={"timeout": 30})
        sqlalchemy.event.listen(
            made, "connect", lambda connection, _: connection.execute("pragma synchronous = normal")
        )
        stack.callback(made.dispose)
        return made

    storage._connect = lambda shard: engine(shard).begin()
    # It also asks for each event whether its tables have been migrated.
    for question in ("has_table", "has_asset_key_col", "has_secondary_index"):
        setattr(storage, question, cache(getattr(storage, question)))


@contextmanager
def open_instance(home: Path) -> Iterator[dg.DagsterInstance]:
    # Dagster reads the path of dagster.yaml as a pattern, and so misses the file in a folder with [ in its name.
    with (
        dg.DagsterInstance.local_temp(str(home), overrides={"telemetry": {"enabled": False}}) as instance,
        ExitStack() as stack,
    ):
        storage = getattr(instance.event_log_storage, "_storage", instance).event_log_storage
        if type(storage) is SqliteEventLogStorage:
            _keep_connections(storage, stack)
        yield instance
