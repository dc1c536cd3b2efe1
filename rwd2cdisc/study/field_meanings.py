"""What each field of a profile means, and which values it takes, by field_meanings.yaml."""

from functools import cache
from pathlib import Path
from typing import NamedTuple

import yaml


class Meaning(NamedTuple):
    meaning: str
    values: str

    @property
    def whole(self) -> str:
        return f"{self.meaning} {self.values}"


@cache
def _stated() -> dict[str, dict[str, list[str]]]:
    stated: dict[str, dict[str, list[str]]] = yaml.load(
        Path(__file__).with_suffix(".yaml").read_bytes(), yaml.CBaseLoader
    )
    return stated


def is_shared(entity: str, field: str) -> bool:
    """Whether it means the same wherever it stands."""
    return field not in _stated()[entity]


def meaning_of(entity: str, field: str) -> Meaning:
    return Meaning(*_stated()["shared" if is_shared(entity, field) else entity][field])
