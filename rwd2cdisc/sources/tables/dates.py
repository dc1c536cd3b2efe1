"""Dates as people write them. Each value has its possible readings, and the whole column chooses among them."""

import re
import unicodedata
from collections.abc import Collection
from dataclasses import dataclass, replace
from datetime import date, datetime, timedelta
from typing import NamedTuple

from rwd2cdisc.errors import InputError

ISO = r"(1[89]|2\d)\d\d-(0[1-9]|1[0-2])(-(0[1-9]|[12]\d|3[01])([T ]\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d(:?\d\d)?)?)?)?"
"""What needs no rewriting."""
ROC_EPOCH = 1911

_ENGLISH = "january february march april may june july august september october november december"
_MONTHS = {name[:size]: n for n, name in enumerate(_ENGLISH.split(), 1) for size in (3, 9)} | {"sept": 9}
_MONTH = re.compile("|".join(sorted(_MONTHS, key=len, reverse=True)))
_NOTHING = re.compile(r"n/?a|nat|nan|none|null|unk(nown)?|un|[-.?/ 0]*|[-./ 9]{5,}|不詳|不明|未知|無")
_UNKNOWN_PART = re.compile(r"99|00|unk?|uk|nk|xxx?|\?\?|--")
_NOISE = re.compile(r"^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\W*|(?<=\d)(st|nd|rd|th)\b|中華|西元|\bof\b")
_TIME = re.compile(
    r"(?P<day>.*?)(?:[t\s:_,]+|(?<=日)|(?<=^\d{8}))(?P<before>上午|下午)?\s*"
    r"(?P<hour>\d\d?):(?P<minute>\d\d)(?::(?P<second>\d\d(?:[.,]\d+)?))?"
    r"\s*(?P<after>[ap])?(?:\.?m\.?)?\s*(?P<zone>z|utc|gmt|[+-]\d\d:?(?:\d\d)?)?"
)
_PACKED_TIME = re.compile(r"(?P<day>\d{7,8})[t ]?(?P<hour>\d\d)(?P<minute>\d\d)(?P<second>\d\d)?(?P<zone>z|[+-]\d{4})?")
_SERIAL = re.compile(r"-?\d{1,5}([.,]\d+)?")
_EPOCHS = {"excel": datetime(1899, 12, 30), "sas": datetime(1960, 1, 1)}
# The year 2040 as a SAS number and as an Excel number.
_SAS_2040, _EXCEL_2040 = 29220, 51136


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

    def ambiguous(self, doubt: str, key: str, choices: str) -> InputError:
        return InputError(f"{self.place}: {doubt}\nSet {self.keys}.{key} to {choices} in study.yaml.")


class Rewritten(NamedTuple):
    iso: str | None
    rule: str = "DATE_REWRITTEN"


class _Parts(NamedTuple):
    year: str
    month: str = "99"
    day: str = "99"

    @property
    def known(self) -> tuple[str, str | None, str | None]:
        month, day = (None if _UNKNOWN_PART.fullmatch(part) else part.lstrip("0") or "0" for part in self[1:])
        return self.year, month, day

    @property
    def is_possible(self) -> bool:
        """Whether the parts make a date in some century."""
        _, month, day = self.known
        try:
            date(2000, int(month or 1), int(day or 1))
        except (ValueError, OverflowError):
            return False
        return self.year.isdecimal() and len(self.year) <= 4 and bool(month or not day)


class _Written(NamedTuple):
    readings: dict[str, _Parts]
    """By order of day, month and year; under "" where the writing leaves no choice."""
    time: str
    is_roc: bool


def _split_time(text: str) -> tuple[str, str]:
    if not (found := _TIME.fullmatch(text) or _PACKED_TIME.fullmatch(text)):
        return text, ""
    parts = found.groupdict()
    hour, half = int(parts["hour"]), parts.get("before") or parts.get("after")
    if half and hour <= 12:
        hour = hour % 12 + (12 if half in ("p", "下午") else 0)
    second = f":{parts['second'].replace(',', '.')}" if parts["second"] else ""
    zone = "Z" if (parts["zone"] or "").isalpha() else parts["zone"] or ""
    return parts["day"], f"T{hour:02}:{parts['minute']}{second}{zone}"


def _packed(digits: str, is_roc: bool) -> dict[str, _Parts]:
    is_year = "1800" <= digits[:4] <= "2299"
    match len(digits):
        case 4 if is_year:
            return {"": _Parts(digits)}
        case 6 if is_year and not is_roc and _Parts("1", digits[4:]).is_possible:
            return {"": _Parts(digits[:4], digits[4:])}
        case 2 | 3 | 5 if is_roc:
            return {"": _Parts(digits[:3], digits[3:] or "99")}
        case 6:
            return _numbered([digits[:2], digits[2:4], digits[4:]], is_roc)
        case 7:
            return {"": _Parts(digits[:3], digits[3:5], digits[5:])}
        case 8 if is_year and digits[4:6] not in ("18", "19", "20", "21", "22"):
            return {"": _Parts(digits[:4], digits[4:6], digits[6:])}
        case 8 if "1800" <= digits[4:] <= "2299":
            return _numbered([digits[:2], digits[2:4], digits[4:]], is_roc)
    return {}


def _numbered(parts: list[str], is_roc: bool) -> dict[str, _Parts]:
    first, last = parts[0], parts[-1]
    if len(parts) > 3:
        return {}
    if len(last) == 4 and len(first) < 4:
        if len(parts) == 2:
            return {"": _Parts(last, first)}
        return {"dmy": _Parts(last, parts[1], first), "mdy": _Parts(last, first, parts[1])}
    if len(first) > 2 or is_roc:
        return {"": _Parts(*parts)}
    if len(parts) < 3 or len(last) != 2:
        return {}
    return {"dmy": _Parts(last, parts[1], first), "mdy": _Parts(last, first, parts[1]), "ymd": _Parts(*parts)}


def _named_month(month: int, others: list[str], order: str | None) -> dict[str, _Parts]:
    if len(others) == 1 and len(others[0]) == 4:
        return {"": _Parts(others[0], str(month))}
    if len(others) != 2:
        return {}
    year_first = len(others[0]) == 4 or (len(others[1]) < 4 and order == "ymd")
    year, day = others if year_first else reversed(others)
    return {"": _Parts(year, str(month), day)} if len(year) in (2, 4) else {}


def _read(text: str, settings: DateSettings) -> _Written:
    day, time = _split_time(_NOISE.sub("", text).strip())
    says_roc = day.startswith("民國") or bool(re.match(r"\d{1,3}\s*年", day) and settings.calendar != "gregorian")
    is_roc = says_roc or settings.calendar == "roc"
    month = _MONTH.search(day)
    parts = re.findall(r"\d+|[a-z]+|\?\?|(?<=-)--(?=-|$)", _MONTH.sub(" ", day), re.ASCII)
    if re.search(r"[^-./,\sa-z0-9?民國年月日]", day) or not parts:
        readings = {}
    elif month:
        readings = _named_month(_MONTHS[month[0]], parts, settings.date_order)
    else:
        readings = _packed(parts[0], is_roc) if len(parts) == 1 and parts[0].isdecimal() else _numbered(parts, is_roc)
    has_roc_year = any(len(each.year) == 3 and each.is_possible for each in readings.values())
    return _Written(readings, time, says_roc or has_roc_year)


def _year(written: str, is_roc: bool, text: str, settings: DateSettings) -> tuple[int, str]:
    year, latest = int(written), settings.study_year + 10
    if len(written) == 4 and not (is_roc and year < 1000):
        return year, "DATE_REWRITTEN"
    if is_roc:
        return year + ROC_EPOCH, "DATE_FROM_ROC"
    if settings.is_birth:
        latest = settings.latest_birth_year or settings.study_year + 2
    full = latest - (latest - year) % 100
    if settings.is_birth and not settings.latest_birth_year and settings.study_year - (full - 100) <= 105:
        doubt = f"{text} could be in {full - 100} or in {full}."
        raise settings.ambiguous(doubt, "latest_birth_year", "the last year in which anyone in the source was born")
    return full, "CENTURY_ASSUMED"


def _iso(parts: _Parts, written: _Written, text: str, settings: DateSettings) -> Rewritten | None:
    _, month, day = parts.known
    if not (parts if month else _Parts(parts.year)).is_possible or not int(parts.year) + (len(parts.year) == 2):
        return None
    year, rule = _year(parts.year, written.is_roc or settings.calendar == "roc", text, settings)
    if not month:
        return Rewritten(f"{year:04}", rule)
    if not day:
        return Rewritten(f"{year:04}-{int(month):02}", rule)
    try:
        return Rewritten(date(year, int(month), int(day)).isoformat() + written.time, rule)
    except ValueError:
        return None


def _fitting_orders(text: str, written: _Written, settings: DateSettings) -> set[str]:
    orders = {order for order, parts in written.readings.items() if parts.is_possible}
    # With a short year, 99 is rather that year than an unknown day.
    orders = {order for order in orders if written.readings[order].known[2]} or orders
    if "ymd" in orders and len(orders) > 1 and settings.date_order != "ymd" and not settings.in_taiwan:
        year = written.readings["ymd"].year
        # Outside East Asia a short year does not come first with dots, as one digit, or after the study began.
        is_late = not settings.is_birth and settings.study_year % 100 < int(year) <= 31
        if "." in text[:6] or len(year) == 1 or is_late:
            orders.remove("ymd")
    return orders


def _choose_order(values: dict[str, _Written], settings: DateSettings) -> str:
    fits = {text: _fitting_orders(text, each, settings) for text, each in values.items() if "" not in each.readings}
    fits = {text: orders for text, orders in fits.items() if orders}
    common = {"dmy", "mdy", "ymd"}.intersection(*fits.values())
    if stated := settings.date_order:
        if not common or stated in common:
            return stated
        against = next(text for text, orders in fits.items() if stated not in orders)
        raise settings.ambiguous(
            f"{against} does not fit the order {stated}.", "date_order", " or ".join(sorted(common))
        )
    if not common:
        first = min(fits, key=lambda text: len(fits[text]))
        second = next((text for text in fits if not fits[text] & fits[first]), first)
        doubt = (
            f"{first} and {second} have day and month in different orders; those in the other order will be emptied."
        )
        raise settings.ambiguous(doubt, "date_order", "dmy, mdy or ymd")
    _check_resaved(fits, settings)
    for text in fits:
        readings = {values[text].readings[order].known for order in common}
        if len(readings) > 1:
            meanings = " or ".join(_in_words(values[text].readings[order]) for order in sorted(common))
            doubt = f"{text} could be {meanings}, and no other value settles it."
            raise settings.ambiguous(doubt, "date_order", " or ".join(sorted(common)))
    return min(common)


def _check_resaved(fits: dict[str, set[str]], settings: DateSettings) -> None:
    """A spreadsheet of another country rewrites just the dates that it can misread, and leaves the rest as text."""
    shapes: dict[bool, set[str]] = {True: set(), False: set()}
    for text, orders in fits.items():
        shapes[{"dmy", "mdy"} <= orders].add(re.sub(r"\d\d?|[ap](?=m)", "9", text))
    doubtful = [text for text, orders in fits.items() if {"dmy", "mdy"} <= orders]
    if len(doubtful) >= 3 and shapes[False] and not shapes[True] & shapes[False]:
        raise settings.ambiguous(
            f"dates such as {doubtful[0]} are written unlike all that settle the order, so a spreadsheet may have "
            "swapped their day and month. Export the file again, unless you know that they are in one order.",
            "date_order",
            "dmy or mdy",
        )


def _in_words(parts: _Parts) -> str:
    month = (
        _ENGLISH.split()[int(parts.month) - 1].title() if parts.month.isdecimal() and 0 < int(parts.month) < 13 else "?"
    )
    return f"{parts.day.lstrip('0')} {month} {parts.year}"


def _serials(texts: Collection[str], has_other_dates: bool, settings: DateSettings) -> dict[str, Rewritten]:
    """Days since a program's epoch. Large SAS numbers are seconds."""
    epoch = settings.date_numbers
    is_seconds = re.compile(r"-?\d{9,10}(\.\d+)?").fullmatch
    numbers = {
        t: float(t.replace(",", ".")) for t in texts if _SERIAL.fullmatch(t) or (epoch == "sas" and is_seconds(t))
    }
    not_years = {text: n for text, n in numbers.items() if not (1800 <= n <= 2299 or n in (0, 9999, 99999))}
    # 2017.03 is a month, and a small number among written dates is a code for "unknown".
    sure = {t: n for t, n in not_years.items() if abs(n) >= 10000 or not (has_other_dates or len(numbers) < len(texts))}
    if not sure or settings.calendar == "roc":
        return {}
    if not epoch and _SAS_2040 < max(sure.values()) < _EXCEL_2040 and min(sure.values()) > 0:
        epoch = "excel"
    if not epoch:
        text, number = next(iter(sure.items()))
        meanings = " or ".join(f"{start + timedelta(number):%Y-%m-%d} ({name})" for name, start in _EPOCHS.items())
        raise settings.ambiguous(f"{text} could be {meanings}.", "date_numbers", "excel or sas")
    rewritten = {}
    for text, number in (numbers if epoch == "sas" else sure).items():
        seconds = round(number if is_seconds(text) else number * 86400)
        moment = _EPOCHS[epoch] + timedelta(seconds=seconds)
        has_time = is_seconds(text) or seconds % 86400
        if number != 99999 and (epoch == "sas" or number > 60):
            rewritten[text] = Rewritten((moment if has_time else moment.date()).isoformat(), "DATE_FROM_NUMBER")
    return rewritten


def rewrite_dates(column: Collection[str], has_iso_dates: bool, settings: DateSettings) -> dict[str, Rewritten]:
    """ISO 8601 for each distinct value of a column. A value that is no date is left out, for the models to report."""
    clean = {text: unicodedata.normalize("NFKC", text).lower().strip("' ") for text in sorted(column) if len(text) < 80}
    clean = {text: re.sub(r"^(\d+)\.0$", r"\1", each) for text, each in clean.items()}
    values = {each: _read(each, settings) for each in clean.values() if not _NOTHING.fullmatch(each)}
    if not settings.calendar and any(each.is_roc for each in values.values()):
        settings = replace(settings, calendar="roc")
        values = {text: _read(text, settings) for text in values}
    found = _serials({*values, *({"0"} & {*clean.values()})}, has_iso_dates, settings)
    order = _choose_order(values, settings)
    for text, written in values.items():
        if text not in found and (parts := written.readings.get("") or written.readings.get(order)):
            if order == "ymd" and "" not in written.readings and settings.in_taiwan and not settings.calendar:
                raise settings.ambiguous(
                    f"{text} could have a Gregorian or an ROC year.", "calendar", "gregorian or roc"
                )
            if iso := _iso(parts, written, text, settings):
                found[text] = iso
    found |= {
        each: Rewritten(None, "DATE_UNKNOWN") for each in clean.values() if each not in values and each not in found
    }
    return {text: found[each] for text, each in clean.items() if each in found}
