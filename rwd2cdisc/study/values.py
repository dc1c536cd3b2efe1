"""Checks of single values in study.yaml."""

import os
import re
from collections.abc import Callable
from datetime import date
from pathlib import Path
from typing import Annotated

from pydantic import AfterValidator, BeforeValidator, Field, ValidationInfo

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


ExistingPath = Annotated[Path, AfterValidator(existing)]
Statement = Annotated[str, Field(min_length=1, max_length=5000)]
FullDate = Annotated[date, BeforeValidator(shaped(r"\d{4}-\d\d-\d\d", "Write a full date like 2024-01-15."))]
