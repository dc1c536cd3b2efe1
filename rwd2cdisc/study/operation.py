"""The typed model of when a study runs by itself, and on what."""

import re
from typing import Annotated, Self

from pydantic import AfterValidator, Field, model_validator

from rwd2cdisc.study.values import TimeZone, shaped
from rwd2cdisc.typed_yaml import Settings

_MEMORY = shaped(r"(?i)[1-9]\d{0,5}(\.\d+)? ?[MGT]i?B", "Write it like 8GB or 500MB.")
_ADDRESS = shaped(
    r"((tcp|tls)://)?[\w.:\[\]-]+:\d{1,5}", "Write the Dask scheduler's address, like tcp://10.0.0.1:8786."
)


def _cron(value: str) -> str:
    if not re.fullmatch(r"@(hourly|daily|weekly|monthly|yearly)|([\w*/,#-]+\s+){4}[\w*/,#-]+", value):
        raise ValueError(
            f'"{value}" is no cron schedule. Write minute, hour, day, month and weekday, like "30 2 * * 1".'
        )
    return value


class Schedule(Settings):
    cron: Annotated[str, AfterValidator(_cron)]
    """Minute, hour, day, month and weekday, like "30 2 * * 1"."""
    timezone: TimeZone = "UTC"
    """The IANA time zone of those times."""


class Engine(Settings):
    memory_limit: Annotated[str, AfterValidator(_MEMORY)] | None = None
    """What DuckDB may use before it spills to disk, like 8GB."""
    threads: int | None = Field(default=None, ge=1, le=1024)
    """The number of threads. By default all cores are used."""
    shards: int = Field(default=1, ge=1, le=256)
    """On a cluster, the number of parts that the subjects and the records are dealt into."""
    scheduler: Annotated[str, AfterValidator(_ADDRESS)] | None = None
    """The address of a Dask scheduler, like tcp://10.0.0.1:8786."""

    @model_validator(mode="after")
    def _has_a_cluster_for_its_shards(self) -> Self:
        if (self.shards > 1) != bool(self.scheduler):
            raise ValueError("a cluster needs both a scheduler and two or more shards. Give both, or neither.")
        return self


class Sensor(Settings):
    quiet_seconds: int = Field(default=300, ge=1, le=7 * 86400)
    """How long the files must stay unchanged before a run starts."""
