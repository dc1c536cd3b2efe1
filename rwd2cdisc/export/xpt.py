"""SAS transport files, version 5."""

import re
from datetime import datetime
from pathlib import Path

import numpy as np
import pandas as pd
import pyreadstat

from rwd2cdisc.database import Connection
from rwd2cdisc.errors import ConformanceError
from rwd2cdisc.export.tables import Table
from rwd2cdisc.text import VALUE_LIMIT

LABEL_LIMIT = 40
DATE_FORMAT = "DATE9."
_SAS_DAYS_TO_1970 = 3653
_NAME = re.compile(r"[A-Z][A-Z0-9_]{0,7}")
# Where the library's and the member's header each hold the times of creation and of change.
_TIME_OFFSETS = (144, 160, 464, 480)
_MONTHS = ("JAN", "FEB", "MAR", "APR", "MAY", "JUN", "JUL", "AUG", "SEP", "OCT", "NOV", "DEC")


def _check_limits(table: Table) -> None:
    """pyreadstat cuts or accepts whatever breaks these limits without a word."""
    dataset = table.dataset
    for name, label in [(dataset.name, dataset.label), *((each.name, each.label) for each in dataset.variables)]:
        if not _NAME.fullmatch(name) or not 0 < len(label) <= LABEL_LIMIT or not label.isascii():
            raise ConformanceError(f"{table.name}: {name} or its label does not fit XPT version 5.")
    for name, width in table.widths.items():
        if width > VALUE_LIMIT:
            raise ConformanceError(f"{table.name}.{name} has a value of {width} bytes; XPT holds {VALUE_LIMIT}.")


def _frame(db: Connection, table: Table) -> pd.DataFrame:
    """Python strings and floats, which pyreadstat writes three times as fast as Arrow's."""
    rows = db.sql(table.select).to_arrow_table()
    columns = {}
    for variable in table.dataset.variables:
        column = rows[variable.name]
        if variable.is_text:
            columns[variable.name] = pd.Series(column.fill_null("").to_numpy(zero_copy_only=False), dtype=object)
            continue
        is_date = variable.type == "date"
        numbers = (column.cast("int32") if is_date else column).cast("double").to_numpy(zero_copy_only=False)
        columns[variable.name] = pd.Series(numbers + (_SAS_DAYS_TO_1970 if is_date else 0), dtype=float)
    return pd.DataFrame(columns)


def _stamp(path: Path, created: datetime) -> None:
    stamp = f"{created:%d}{_MONTHS[created.month - 1]}{created:%y:%H:%M:%S}".encode()
    with path.open("r+b") as file:
        for offset in _TIME_OFFSETS:
            file.seek(offset)
            file.write(stamp)


def _read_back(path: Path, table: Table, written: pd.DataFrame) -> None:
    found, meta = pyreadstat.read_xport(path, encoding="latin1", output_format="dict", disable_datetime_conversion=True)
    for variable in table.dataset.variables:
        name, expected = variable.name, written[variable.name]
        if variable.is_text:
            same = list(found[name]) == expected.to_list() and meta.variable_storage_width[name] == table.widths[name]
        else:
            same = np.array_equal(np.array(found[name], dtype=float), expected.to_numpy(), equal_nan=True)
        if not same or meta.column_names_to_labels[name] != variable.label:
            raise ConformanceError(f"{table.file_name} does not read back as it was written, in {name}.")


def write_xpt(db: Connection, table: Table, folder: Path, created: datetime) -> None:
    _check_limits(table)
    frame, path = _frame(db, table), folder / table.file_name
    padded = frame.copy()
    # pyreadstat makes a column as wide as its longest value, and XPT pads with blanks anyway.
    for name, width in table.widths.items():
        padded.at[0, name] = str(frame.at[0, name]).ljust(width)
    labels: list[str | None] = [variable.label for variable in table.dataset.variables]
    pyreadstat.write_xport(
        padded,
        path,
        file_label=table.dataset.label,
        column_labels=labels,
        table_name=table.name,
        file_format_version=5,
        variable_format={each.name: DATE_FORMAT for each in table.dataset.variables if each.type == "date"},
    )
    _stamp(path, created)
    _read_back(path, table, frame)
