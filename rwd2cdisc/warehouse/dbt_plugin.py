"""Gives dbt's connection the models' Python functions. profiles.yml names this module."""

from dbt.adapters.duckdb.plugins import BasePlugin

from rwd2cdisc.database import Connection
from rwd2cdisc.warehouse.sql_functions import register_functions


class Plugin(BasePlugin):
    def configure_connection(self, conn: Connection) -> None:
        register_functions(conn)
