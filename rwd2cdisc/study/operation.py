"""The typed model of when a study runs by itself."""

import re
from typing import Annotated

from pydantic import AfterValidator, Field

from rwd2cdisc.study.values import TimeZone
from rwd2cdisc.typed_yaml import Settings


def _cron(value: str) -> str:
    if not re.fullmatch(r"@(hourly|daily|weekly|monthly|yearly)|([\w*/,#-]+\s+){4}[\w*/,#-]+", value):
        raise ValueError(
            f'"{value}" is no cron schedule. Write minute, hour, day, month and weekday, like "30 2 * * 1".'
        )
    return value


class Schedule(Settings):
    cron: Annotated[str, AfterValidator(_cron)]
    timezone: TimeZone = "UTC"


class Sensor(Settings):
    quiet_seconds: int = Field(default=300, ge=1, le=7 * 86400)
