"""Dagster assets, one file per stage. The work itself is done by the rwd2cdisc library and by dbt."""
