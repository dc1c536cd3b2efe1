"""The DuckDB warehouse of one OUT folder: the dbt project that builds it, and what in it is up to date."""
