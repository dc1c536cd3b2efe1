"""The geometry of a flow diagram: records from sources to fates to datasets, or subjects from line to line."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from itertools import pairwise

from rwd2cdisc.audit.counts import FATES
from rwd2cdisc.database import Row

_COLUMNS = {"source": 190, "fate": 460, "dataset": 780}
BAR = 14
_HEIGHT = 380
_GAP = 22


@dataclass
class Bar:
    column: str
    name: str
    records: int
    x: float
    y: float
    height: float
    entered: float = 0
    left: float = 0


def _bars(column: str, x: int, flows: list[Row], scale: float) -> dict[str, Bar]:
    totals: Counter[str] = Counter()
    for flow in (each for each in flows if each[column]):
        totals[flow[column]] += flow["records"]
    bars, y = {}, 24.0
    for name in [each for each in FATES if each in totals] if column == "fate" else dict(totals.most_common()):
        bars[name] = Bar(column, name, totals[name], x, y, totals[name] * scale)
        y += bars[name].height + _GAP
    return bars


def _band(start: Bar, end: Bar, records: int, scale: float) -> Row:
    width = records * scale
    x0, y0, x1, y1 = start.x + BAR, start.y + start.left + width / 2, end.x, end.y + end.entered + width / 2
    start.left, end.entered = start.left + width, end.entered + width
    middle = (x0 + x1) / 2
    return {
        "path": f"M{x0},{y0:.1f} C{middle},{y0:.1f} {middle},{y1:.1f} {x1},{y1:.1f}",
        "width": round(max(width, 1), 1),
        "fate": start.name if start.column == "fate" else end.name,
        "start": start,
        "title": f"{start.name} to {end.name}: {records:,}",
    }


def lay_out(flows: list[Row], places: Mapping[str, int] = _COLUMNS) -> Row:
    """`places` has each column of the flows, with its distance from the left."""
    scale = _HEIGHT / sum(each["records"] for each in flows)
    columns = {column: _bars(column, x, flows, scale) for column, x in places.items()}
    bands = []
    for before, after in pairwise(places):
        between: Counter[tuple[str, str]] = Counter()
        for flow in flows:
            between[flow[before], flow[after]] += flow["records"]
        pairs = ((start, end) for start in columns[before].values() for end in columns[after].values())
        bands += [
            _band(start, end, records, scale) for start, end in pairs if (records := between[start.name, end.name])
        ]
    bars = [bar for column in columns.values() for bar in column.values()]
    return {
        "bars": bars,
        "bands": bands,
        "bar_width": BAR,
        "height": round(max(bar.y + bar.height for bar in bars)) + 14,
    }
