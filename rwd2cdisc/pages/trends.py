"""The geometry of the report's charts of data quality over time."""

from itertools import groupby
from operator import itemgetter

from rwd2cdisc.bundle import read_seed
from rwd2cdisc.database import Connection, Row, fetch, named_queries
from rwd2cdisc.pages.survival import HEIGHT, LEFT, TOP, WIDTH, round_step

_LEFT, _WIDTH, _HEIGHT = LEFT // 2, WIDTH + LEFT // 2, HEIGHT * 0.6
_MOST_LINES = 6


def _chart(title: str, rows: list[Row], unit: str) -> Row:
    """A row has its `line`, its time `at` in years, its `value`, and whether it `is_marked`."""
    first, last = int(min(row["at"] for row in rows)), max(row["at"] for row in rows)
    span, top = max(last - first, 1), max(max(row["value"] for row in rows), 1e-3)
    step, stride = round_step(top, 4), max(1, round(round_step(span, 6)))
    levels = next(count for count in range(1, 9) if count * step >= top)

    def x(at: float) -> float:
        return round(float(_LEFT + _WIDTH * (at - first) / span), 1)

    def y(value: float) -> float:
        return round(TOP + _HEIGHT * (1 - value / (levels * step)), 1)

    lines = []
    for name, found in groupby(rows, itemgetter("line")):
        points = [(x(row["at"]), y(row["value"]), row["is_marked"]) for row in found]
        path = "M" + "L".join(f"{across},{down}" for across, down, _ in points)
        lines.append({"name": name, "path": path, "marks": [each[:2] for each in points if each[2]]})
    return {
        "title": title,
        "lines": lines[:_MOST_LINES],
        "years": [(x(year), year) for year in range(first, int(first + span) + 1, stride)],
        "levels": [(y(count * step), f"{count * step:.3g}{unit}") for count in range(levels + 1)],
        "left": _LEFT,
        "right": _LEFT + _WIDTH,
        "bottom": TOP + _HEIGHT,
    }


def rate_charts(db: Connection) -> list[Row]:
    rows = fetch(db, named_queries(__file__, "trends")["rates"])
    return [_chart(title, list(own), "") for title, own in groupby(rows, itemgetter("title"))]


def failure_charts(db: Connection) -> list[Row]:
    rows = fetch(db, named_queries(__file__, "trends")["failures"])
    titles = {row["check"]: row["fails_en"] for row in read_seed("quality_checks")}
    return [_chart(titles[check], list(own), "%") for check, own in groupby(rows, itemgetter("check"))]
