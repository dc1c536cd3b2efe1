"""What dbt gives the models' Jinja and sqlfluff does not."""

from pathlib import Path

import yaml

_PROJECT = Path(__file__).resolve().parents[2] / "dbt_project" / "dbt_project.yml"
_VARS = yaml.load(_PROJECT.read_bytes(), yaml.CSafeLoader)["vars"]


def var(name: str) -> object:
    return _VARS[name]
