"""Gives dbt's connection its settings and the models' Python functions. profiles.yml names this module."""

from dbt.adapters.duckdb.plugins import BasePlugin

from rwd2cdisc.database import Connection
from rwd2cdisc.warehouse.sql_functions import register_functions

connections: list[Connection] = []
"""Those that dbt has opened, for whoever has to see them closed."""


class Plugin(BasePlugin):
    def configure_connection(self, conn: Connection) -> None:
        connections.append(conn)
        # The profile's `settings` would be set anew for each model.
        conn.execute("set global TimeZone = 'UTC'; set global preserve_insertion_order = false")
        register_functions(conn)
