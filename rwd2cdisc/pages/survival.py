"""The geometry of Kaplan-Meier curves."""

import math
from itertools import groupby
from operator import itemgetter

from rwd2cdisc.database import Connection, Row, fetch, read_sql

LEFT, TOP, WIDTH, HEIGHT = 110, 12, 390, 200


def estimates(db: Connection) -> list[Row]:
    return fetch(db, read_sql(__file__, "survival"))


def round_step(span: float, most: int) -> float:
    power = 10.0 ** math.floor(math.log10(span / most))
    return next(power * each for each in (1, 2, 5, 10) if span <= power * each * most * 1.0001)


def _chart(rows: list[Row]) -> Row:
    last: int = max(*(row["day"] for row in rows), 5)
    fall: float = max(1 - min(row["survival"] for row in rows), 0.05)
    step, stride = round_step(fall, 5), round(round_step(last, 5))
    levels = math.ceil(round(fall / step, 6))
    days = range(0, last + 1, stride)

    def x(day: int) -> int:
        return round(LEFT + WIDTH * day / last)

    def y(survival: float) -> float:
        return round(TOP + HEIGHT * (1 - survival) / (levels * step), 1)

    curves = []
    for (number, arm), found in groupby(rows, itemgetter("arm_number", "arm")):
        own = list(found)
        # One step for each pixel.
        steps = {x(row["day"]): y(row["survival"]) for row in own if row["events"] or row is own[-1]}
        at_risk = [(x(day), next((row["at_risk"] for row in own if row["day"] >= day), 0)) for day in days]
        path = f"M{LEFT},{TOP}" + "".join(f"H{across}V{down}" for across, down in steps.items())
        curves.append({"number": number, "arm": arm, "path": path, "at_risk": at_risk})
    return {
        "name": rows[0]["name"],
        "events": sum(row["events"] for row in rows),
        "curves": curves,
        "days": [(x(day), day) for day in days],
        "levels": [(y(1 - n * step), f"{100 * (1 - n * step):.3g}%") for n in range(levels + 1)],
        "left": LEFT,
        "right": LEFT + WIDTH,
        "bottom": TOP + HEIGHT,
    }


def charts(db: Connection) -> list[Row]:
    return [_chart(list(rows)) for _, rows in groupby(estimates(db), itemgetter("code"))]
