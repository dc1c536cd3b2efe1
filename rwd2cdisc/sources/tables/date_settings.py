"""What is known of a column of dates before its values are read, and what each value becomes."""

from collections.abc import Collection
from dataclasses import dataclass
from typing import NamedTuple

from rwd2cdisc.errors import InputError


@dataclass(frozen=True)
class DateSettings:
    place: str
    """The file and column, for messages."""
    keys: str
    """Where the settings are in study.yaml, such as `sources.clinic`."""
    study_year: int
    is_birth: bool = False
    in_taiwan: bool = False
    date_order: str | None = None
    date_numbers: str | None = None
    calendar: str | None = None
    latest_birth_year: int | None = None
    heaped: Collection[str] = ()
    """The values that far more rows have than any one day would."""
    counts_seconds: bool = False
    """The column's format says so."""

    def ambiguous(self, doubt: str, key: str, choices: str) -> InputError:
        return InputError(f"{self.place}: {doubt}\nSet {self.keys}.{key} to {choices} in study.yaml.")


class Rewritten(NamedTuple):
    iso: str | None
    rule: str = "DATE_REWRITTEN"
