"""Dates that are stored as numbers: since 1900 by Excel, since 1960 by SAS and Stata, since 1970 by R and SQLite."""

import re
from collections.abc import Collection
from datetime import datetime, timedelta

from rwd2cdisc.sources.tables.date_settings import DateSettings, Rewritten

_SERIAL = re.compile(r"-?\d{1,5}([.,]\d+)?")
_EPOCHS = {"excel": datetime(1899, 12, 30), "sas": datetime(1960, 1, 1), "unix": datetime(1970, 1, 1)}
_NUMBER = re.compile(r"-?\d{1,13}(\.\d+)?")
_PACKED = re.compile(r"(19|20)\d\d(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])(\d\d){0,3}|\d{7,8}")
_NO_DATE = re.compile(r"0|-1|-?9+")
_JULIAN_1970 = 2440587.5
# The year 2040 as a SAS number and as an Excel number.
_SAS_2040, _EXCEL_2040 = 29220, 51136


def _dated(start: datetime, seconds: float, has_time: bool) -> Rewritten:
    moment = start + timedelta(seconds=round(seconds))
    return Rewritten((moment if has_time else moment.date()).isoformat(), "DATE_FROM_NUMBER")


def _read_seconds(texts: Collection[str], has_other_dates: bool, settings: DateSettings) -> dict[str, Rewritten]:
    """One number that is too large for days shows that a column counts seconds, also where its others are small."""
    numbers = {text: float(text) for text in texts if _NUMBER.fullmatch(text) and not _NO_DATE.fullmatch(text)}
    epoch = "unix" if settings.date_numbers == "sqlite" else settings.date_numbers
    is_known = epoch in ("sas", "unix")
    large = {
        text: n
        for text, n in numbers.items()
        if (n >= 1e8 or n <= -1e6) and not (_PACKED.fullmatch(text) and (not is_known or n >= 1e11))
    }
    if not (large or settings.counts_seconds):
        return {}
    if not is_known:
        if (
            has_other_dates
            or len(numbers) < len(texts) - 1
            or 2 * len(large) < len(numbers)
            or settings.calendar == "roc"
        ):
            return {}
        text, number = next(iter(large.items()))
        seconds = number / 1000 if abs(number) >= 1e11 else number
        meanings = " or ".join(f"{_dated(_EPOCHS[name], seconds, False).iso} ({name})" for name in ("sas", "unix"))
        raise settings.ambiguous(f"{text} could be {meanings}.", "date_numbers", "sas or unix")
    per_second = 1000 if max(map(abs, large.values()), default=0) >= 1e11 else 1
    # A small number may count days, unless the format or the other values leave no room for that.
    counted = {
        t: n / per_second
        for t, n in numbers.items()
        if settings.counts_seconds or not _SERIAL.fullmatch(t) or n % 86400 == 0
    }
    has_time = epoch == "sas" or any(each % 86400 for each in counted.values())
    found = {
        text: _dated(_EPOCHS[epoch or ""], seconds, has_time)
        for text, seconds in counted.items()
        if abs(seconds) < 2e10
    }
    return {
        text: each._replace(iso=f"{each.iso}Z") if has_time and epoch == "unix" else each
        for text, each in found.items()
    }


def _read_julian_days(texts: Collection[str]) -> dict[str, Rewritten]:
    """SQLite's julianday() gives 2458849.5 for the first of January 2020."""
    days = {text: float(text) - _JULIAN_1970 for text in texts if re.fullmatch(r"24[1-9]\d{4}(\.\d+)?", text)}
    return {text: _dated(_EPOCHS["unix"], each * 86400, bool(each % 1)) for text, each in days.items()}


def read_serials(texts: Collection[str], has_other_dates: bool, settings: DateSettings) -> dict[str, Rewritten]:
    """Days, seconds or milliseconds since a program's epoch."""
    found = _read_seconds(texts, has_other_dates, settings)
    if not found and settings.date_numbers == "sqlite":
        found = _read_julian_days(texts)
    return _read_days([text for text in texts if text not in found], has_other_dates, settings) | found


def _read_days(texts: Collection[str], has_other_dates: bool, settings: DateSettings) -> dict[str, Rewritten]:
    epoch = settings.date_numbers if settings.date_numbers in _EPOCHS else None
    numbers = {text: float(text.replace(",", ".")) for text in texts if _SERIAL.fullmatch(text)}
    not_years = {
        text: n for text, n in numbers.items() if not (1800 <= n <= 2299 or n in (0, -1, -9, -99, 9999, 99999))
    }
    # 2017.03 is a month, and a small number among written dates is a code for "unknown".
    sure = {t: n for t, n in not_years.items() if abs(n) >= 10000 or not (has_other_dates or len(numbers) < len(texts))}
    if not sure or settings.calendar == "roc":
        return {}
    if not epoch and _SAS_2040 < max(sure.values()) < _EXCEL_2040 and min(sure.values()) > 0:
        epoch = "excel"
    if not epoch:
        text, number = next(iter(sure.items()))
        meanings = " or ".join(f"{start + timedelta(number):%Y-%m-%d} ({name})" for name, start in _EPOCHS.items())
        raise settings.ambiguous(f"{text} could be {meanings}.", "date_numbers", "excel, sas or unix")
    rewritten = {}
    for text, number in (sure if epoch == "excel" else numbers).items():
        if number != 99999 and (epoch != "excel" or number > 60):
            rewritten[text] = _dated(_EPOCHS[epoch], number * 86400, bool(round(number * 86400) % 86400))
    return rewritten
