"""Tables in which people enter their decisions, each row with its reason, who made it and when."""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from datetime import datetime
from pathlib import Path
from typing import NamedTuple

from rwd2cdisc.errors import InputError, noting, suggestion
from rwd2cdisc.files.headed_sheets import headed_sheets
from rwd2cdisc.files.named_columns import read_named_columns
from rwd2cdisc.sources.tables.dates import DateSettings, rewrite_dates
from rwd2cdisc.spreadsheet_text import from_text
from rwd2cdisc.study.load import StudyFile

_SIGNATURE = {"reason": "rationale why comment", "who": "author reviewer", "when": ""}
_DAY = r"\d{4}-\d\d-\d\d"


class SignedRow(NamedTuple):
    place: str
    """The file as the study names it, and the line."""
    cells: dict[str, str]

    def mistake(self, message: str) -> InputError:
        return InputError(f"{self.place}: {message}")

    def choice(self, column: str, choices: Sequence[str]) -> str:
        if (value := self.cells[column].lower()) not in choices:
            stated = f'"{self.cells[column]}" is no {column}' if value else f"the {column} is empty"
            raise self.mistake(f"{stated}. {suggestion(value, choices)}")
        return value

    def record_id(self) -> str:
        if not re.fullmatch(r"[0-9a-f]{24}", found := self.cells["record_id"].lower()):
            raise self.mistake(
                f'"{self.cells["record_id"]}" is no record_id. Copy all 24 characters from the record\'s audit page.'
            )
        return found

    def signature(self) -> dict[str, object]:
        """The columns that every table of decisions has in the warehouse."""
        if not self.cells["who"]:
            raise self.mistake("who is empty. Name the person or the team that decided this.")
        when = self.cells["when"]
        with suppress(ValueError):
            if re.match(_DAY, when) and datetime.fromisoformat(when):
                signed = {"reason": self.cells["reason"] or None, "who": self.cells["who"], "signed_on": when}
                return {"place": self.place, **signed}
        stated = f'"{when}" is no clear date' if when else "when is empty"
        raise self.mistake(f"{stated}. Write the day of the decision under when, like 2024-01-15.")


def _in_iso(texts: set[str], study: StudyFile) -> dict[str, str]:
    """A spreadsheet saves a day as 1/15/2024. Where the column does not settle which is the month, nothing is read."""
    identity = study.settings.study
    settings = DateSettings(place="", keys="", study_year=identity.start_date.year, in_taiwan=identity.country == "TWN")
    with suppress(InputError):
        found = rewrite_dates({each for each in texts if each and not re.match(_DAY, each)}, False, settings)
        return {text: each.iso for text, each in found.items() if each.iso}
    return {}


def read_signed_rows(
    path: Path,
    study: StudyFile,
    columns: Mapping[str, str],
    optional: Sequence[str] = (),
    unread: list[str] | None = None,
    mistakes: list[str] | None = None,
) -> Iterator[SignedRow]:
    """`columns` has each column's other headings. The names of the sheets that hold something else join `unread`."""
    with noting(mistakes):
        sheets, others = headed_sheets(path, {**columns, **_SIGNATURE}, optional)
        if not sheets:
            raise InputError(
                f"{path} is empty. Restore it, or give it the header {', '.join([*columns, *_SIGNATURE])}."
            )
        if unread is not None:
            unread += others
        for part, _, headings in sheets:
            required = list(headings.values())
            rows = [
                (locator, {name: from_text(cells[headings.get(name, name)]) for name in (*headings, *optional)})
                for locator, cells in read_named_columns(part, [*required, *optional], required, mistakes=mistakes)
            ]
            days = _in_iso({cells["when"] for _, cells in rows}, study)
            for locator, cells in rows:
                when = days.get(cells["when"], cells["when"])
                yield SignedRow(f"{study.name_of(path)}, {locator}", cells | {"when": when})
