"""A cohort that the sponsor chose elsewhere: a table of people with their arms and index dates."""

import re
from collections.abc import Iterator
from contextlib import suppress
from datetime import date
from pathlib import Path

from rwd2cdisc.errors import InputError, suggestion
from rwd2cdisc.files.headed_sheets import headed_sheets
from rwd2cdisc.files.named_columns import read_named_columns
from rwd2cdisc.sources.tables.dates import ISO, DateSettings, rewrite_dates
from rwd2cdisc.study.design import Cohort
from rwd2cdisc.study.model import Study

_COLUMNS = {
    "source": "data_source source_name database",
    "person_id": "person patient patient_id patid pat_id subject_id member_id",
    "arm": "armcd arm_code treatment_arm study_arm treatment_group group",
    "index_date": "index_dt index_day date_of_index cohort_start_date cohort_entry_date",
}


def _in_iso(texts: set[str], place: str, cohort: Cohort, study: Study) -> dict[str, str | None]:
    """As a source's column of dates is read: all its values settle the order of day and month."""
    settings = DateSettings(
        place=place,
        keys="cohort",
        study_year=study.study.start_date.year,
        in_taiwan=study.study.country == "TWN",
        date_order=cohort.date_order,
        date_numbers=cohort.date_numbers,
        calendar=cohort.calendar,
    )
    iso = {text: text for text in texts if re.fullmatch(ISO, text)}
    return {text: each.iso for text, each in rewrite_dates(texts - set(iso), bool(iso), settings).items()} | iso


def _day(text: str, iso: str | None, place: str) -> date:
    """1900-01-01 and 9999-12-31 stand for no date. A time of day in some zone may be on another day in the source's."""
    if found := re.fullmatch(
        r"((?!1900-01-01)(?:19|20)\d\d-\d\d-\d\d)([T ][\d:.]+|[T ][0:.]+(Z|[+-][\d:]+))?", iso or ""
    ):
        with suppress(ValueError):
            return date.fromisoformat(found[1])
    raise InputError(f'{place}: "{text}" is no index date. Write a day like 2024-01-15.')


def read_cohort_sheets(path: Path, cohort: Cohort, study: Study) -> tuple[list[dict[str, object]], list[str]]:
    """Its people, and the names of the sheets that hold something else."""
    choices = {"source": list(study.sources), "arm": [arm.code for arm in cohort.arms]}
    people: dict[tuple[str, str], dict[str, object]] = {}
    sheets, unread = headed_sheets(path, _COLUMNS)
    for part, _, headings in sheets:
        names = list(headings.values())
        rows = [
            (locator, {column: cells[heading] for column, heading in headings.items()})
            for locator, cells in read_named_columns(part, names, names)
        ]
        texts = {cells["index_date"] for _, cells in rows}
        dates = _in_iso(texts, f'{part}, column "{headings["index_date"]}"', cohort, study)
        for locator, cells in rows:
            place, person = f"{path}, {locator}", (cells["source"], cells["person_id"])
            for column, known in choices.items():
                if cells[column] not in known:
                    hint = suggestion(cells[column], known)
                    raise InputError(f'{place}: the study has no {column} "{cells[column]}". {hint}')
            if person in people:
                raise InputError(f"{place}: this person is in {people[person]['place']} too. Give each person one row.")
            people[person] = {
                "place": locator,
                "source": cells["source"],
                "person_id": cells["person_id"],
                "armcd": cells["arm"],
                "index_date": _day(cells["index_date"], dates.get(cells["index_date"]), place),
            }
    return list(people.values()), unread


def read_cohort_file(path: Path, cohort: Cohort, study: Study) -> Iterator[dict[str, object]]:
    """Its people alone."""
    yield from read_cohort_sheets(path, cohort, study)[0]
