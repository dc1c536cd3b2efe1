"""Checks of single values in study.yaml."""

import os
import re
from collections.abc import Callable
from datetime import date
from pathlib import Path
from typing import Annotated
from zoneinfo import available_timezones

from pydantic import AfterValidator, BeforeValidator, Field, ValidationInfo

from rwd2cdisc.errors import suggestion
from rwd2cdisc.text import fold


def shaped(pattern: str, remedy: str) -> Callable[[str], str]:
    def check(value: object) -> str:
        if not isinstance(value, str) or not re.fullmatch(pattern, value, re.ASCII):
            raise ValueError(f'"{value}" cannot be used. {remedy}')
        return value

    return check


def fitting(limit: int) -> Callable[[str], str]:
    def check(value: str) -> str:
        if not 0 < len(fold(value)) <= limit:
            raise ValueError(f"write between 1 and {limit} characters, counted as ASCII.")
        return value

    return check


def existing(path: Path, info: ValidationInfo) -> Path:
    full = Path(os.path.normpath((info.context or {})["folder"] / path.expanduser()))
    if not full.exists():
        raise ValueError(
            f'"{path}" does not exist (looked for {full}). Paths are relative to the file that names them.'
        )
    return full


def _time_zone(value: str) -> str:
    if value not in (zones := available_timezones()):
        raise ValueError(f'"{value}" is not an IANA time zone. {suggestion(value, zones)}')
    return value


TimeZone = Annotated[str, AfterValidator(_time_zone)]
ExistingPath = Annotated[Path, AfterValidator(existing)]
Statement = Annotated[str, Field(min_length=1, max_length=5000)]
FullDate = Annotated[date, BeforeValidator(shaped(r"\d{4}-\d\d-\d\d", "Write a full date like 2024-01-15."))]


Label = Annotated[str, AfterValidator(fitting(150))]
ShortName = Annotated[str, AfterValidator(shaped(r"[A-Z][A-Z0-9_]{0,7}", "Use up to 8 capitals, digits and _."))]
