"""The library behind the rwd2cdisc command. It imports no Dagster."""

__version__ = "0.1.0"
