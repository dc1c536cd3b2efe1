"""The geometry of a patient profile: one subject's coverage, treatment, events and results on a scale of days."""

import calendar
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date

from rwd2cdisc.audit.run_files import Entry
from rwd2cdisc.database import Row
from rwd2cdisc.pages.survival import round_step

_LEFT, _RIGHT, _GUTTER, _TOP, _LANE = 190, 1180, 26, 34, 22
_LANES = {
    "SE": "Lookback, follow-up",
    "ADEX": "Treatment eras",
    "ADLOT": "Lines of therapy",
    "EX": "Study drugs (EX)",
    "CM": "Other drugs (CM)",
    "HO": "Stays and visits (HO)",
    "MH": "Medical history (MH)",
    "CE": "Clinical events (CE)",
    "AE": "Adverse events (AE)",
    "PR": "Procedures (PR)",
    "DS": "End of observation (DS)",
}
_DATE = re.compile(r"(\d{4})(?:-(\d\d))?(?:-(\d\d))?")


@dataclass(frozen=True)
class Mark:
    lane: str
    first: int
    """Days after the origin."""
    last: int
    title: str
    target: Entry
    """The parameters of the page of its row or its record."""
    style: str = ""
    more: int = 0


def _span(text: object) -> tuple[date, date] | None:
    """The first and the last day that a date, or a partial one, can be."""
    if not (found := _DATE.match(str(text or ""))):
        return None
    year, month, day = (int(each) if each else None for each in found.groups())
    try:
        last_month = month or 12
        last = date(year or 0, last_month, day or calendar.monthrange(year or 0, last_month)[1])
        return date(year or 0, month or 1, day or 1), last
    except ValueError:
        return None


def _row_mark(dataset: str, row: Entry, origin: date) -> Mark | None:
    names = (
        ("ASTDT", "AENDT") if dataset in ("ADEX", "ADLOT") else (f"{dataset}STDTC", f"{dataset}DTC", f"{dataset}ENDTC")
    )
    dated = {name: span for name in names if (span := _span(row.get(name)))}
    if not dated:
        return None
    variable, (first, last) = next(iter(dated.items()))
    words = ("ELEMENT", "PARAM", "REGIMEN", *(dataset + each for each in ("TERM", "TRT", "TEST", "ORRES", "ORRESU")))
    told = " ".join(str(row[name]) for name in words if row.get(name))
    when = " to ".join(dict.fromkeys(str(row[name])[:10] for name in (variable, names[-1]) if name in dated))
    is_notable = dataset == "AE" or row.get("HOCAT") == "INPATIENT" or row.get("SWITCHFL")
    style = "pale" if first != last or row.get("ETCD") == "LOOKBACK" else "notable" if is_notable else ""
    last = max(last, dated.get(names[-1], (last, last))[1])
    target = {"dataset": dataset, "seq": row["_seq"], "variable": variable}
    lane = _LANES.get(dataset, f"Results ({dataset})" if row.get(f"{dataset}TESTCD") else dataset)
    return Mark(lane, (first - origin).days, (last - origin).days, f"{told}: {when}", target, style)


def _outcome_marks(rows: Sequence[Entry]) -> Iterator[Mark]:
    for row in rows:
        lane, day = f"Outcome {row['PARAMCD']}", int(row["AVAL"]) - 1
        target = {"dataset": "ADTTE", "seq": row["_seq"], "variable": "ADT"}
        title = f"{row['PARAM']}: {row['EVNTDESC']} on day {row['AVAL']:g}, {row['ADT']}"
        yield Mark(lane, 0, day, title, target, "at-risk")
        yield Mark(lane, day, day, title, target, "censored" if row["CNSR"] else "event")


def _coverage_marks(periods: Sequence[Entry]) -> Iterator[Mark]:
    for each in periods:
        first, last = each["first_day"], each["last_day"]
        title = f"Covered from day {first:,}" + ("" if last is None else f" to day {last:,}")
        start, end = (day - (day > 0) for day in (first, 10**6 if last is None else last))
        yield Mark("Coverage", start, end, title, {"id": each["record_id"]})


def _ticks(first: int, last: int, origin: date, has_index: bool) -> list[tuple[int, str]]:
    step = max(int(round_step(last - first, 10)), 1)
    days = range(-(-first // step) * step, last + 1, step)
    if not has_index:
        return [(day, date.fromordinal(origin.toordinal() + day).isoformat()) for day in days[::2]]
    # Study days have no day 0.
    return [(day - (day > 0), f"{day:,}") for day in days if day]


def _marks(rows: Mapping[str, Sequence[Entry]], origin: date) -> list[Mark]:
    others = (name for name in rows if name not in _LANES and name != "LC" and not name.startswith("AD"))
    marks = (_row_mark(name, row, origin) for name in (*_LANES, *others) for row in rows.get(name, ()))
    return [*filter(None, marks), *_outcome_marks(rows.get("ADTTE", ()))]


def patient_profile(person: Entry, rows: Mapping[str, Sequence[Entry]], coverage: Sequence[Entry]) -> Row | None:
    """None for a subject without a dated row. Without an index date, the scale has the days of the calendar."""
    index = _span(person.get("RFSTDTC"))
    origin = index[0] if index else date(2000, 1, 1)
    if not (marks := _marks(rows, origin)):
        return None
    # A history of many years would squeeze the study into a corner, so what came before the lookback lies at the edge.
    study = [each for each in marks if each.target["dataset"] in ("SE", "DS")] if index else marks
    first, last = min(each.first for each in study or marks), max(each.last for each in study or marks)
    first = min(first, -max(last // 10, 7)) if index else first
    last = max(last, first + 7)

    def x_of(day: int) -> float:
        return (
            _LEFT - _GUTTER / 2 if day < first else _LEFT + (_RIGHT - _LEFT) * (min(day, last) - first) / (last - first)
        )

    # Marks that would cover each other are one, which leads to the first of them.
    drawn: dict[tuple[str, int, int, str], Mark] = {}
    for mark in (*_coverage_marks(coverage), *marks):
        key = (mark.lane, round(x_of(mark.first) / 3), round(x_of(mark.last) / 3), mark.style)
        if mark.first <= last:
            drawn[key] = replace(drawn[key], more=drawn[key].more + 1) if key in drawn else mark
    lanes = {name: _TOP + _LANE * at for at, name in enumerate(dict.fromkeys(each.lane for each in drawn.values()))}
    return {
        "lanes": lanes,
        "marks": [
            {
                "mark": it,
                "y": lanes[it.lane],
                "x": round(x_of(it.first), 1),
                "width": round(x_of(it.last) - x_of(it.first), 1),
            }
            for it in sorted(drawn.values(), key=lambda each: each.first - each.last)
        ],
        "ticks": [(round(x_of(day), 1), label) for day, label in _ticks(first, last, origin, bool(index))],
        "index": round(x_of(0), 1) if index else None,
        "earlier": _LEFT - _GUTTER / 2 if any(each.first < first for each in drawn.values()) else None,
        "left": _LEFT - _GUTTER,
        "right": _RIGHT,
        "bottom": _TOP + _LANE * len(lanes) - _LANE / 2,
    }
