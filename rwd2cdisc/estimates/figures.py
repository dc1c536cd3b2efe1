"""The figures of an analysis: balance, overlap, weighted survival and the forest plot of the alternatives."""

import math
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from rwd2cdisc.database import Row
from rwd2cdisc.estimates.drawing import BLUE, GREY, RED, WIDTH, Figure, scale
from rwd2cdisc.estimates.results import RATIO, Comparison, Estimates, interval, wordings

_LINE, _AXIS, _LABELS = 18, 40, 215
_LINES_ON_A_PAGE = 30
_FEWEST, _MOST_LEVELS = 5, 10
_RATIOS = (1.25, 1.5, 2, 3, 5, 10, 25, 100)


class Difference(NamedTuple):
    label: str
    before: float | None
    after: float | None


def differences(comparison: Comparison) -> list[Difference]:
    """A variable with many levels is free text, which may quote a record. Only its common levels are shown."""
    before = [row for row in comparison.balance if row["weights"] == "none"]
    after = {(row["variable"], row["level"]): row["smd"] for row in comparison.balance if row["weights"] != "none"}
    levels = Counter(row["variable"] for row in before)
    return [
        Difference(": ".join(filter(None, key := (row["variable"], row["level"]))), row["smd"], after.get(key))
        for row in before
        if levels[row["variable"]] <= _MOST_LEVELS or row["subjects"] >= _FEWEST
    ]


def _step(span: float, most: int) -> float:
    power = 10.0 ** math.floor(math.log10(span / most))
    return next(power * each for each in (1, 2, 5, 10) if span <= power * each * most * 1.0001)


def _pages(count: int) -> Iterator[slice]:
    return (slice(start, start + _LINES_ON_A_PAGE) for start in range(0, count, _LINES_ON_A_PAGE))


def balance_figures(comparison: Comparison, language: str) -> Iterator[Figure]:
    """The dashed lines are at 0.1, below which a difference is commonly taken as small."""
    words, every = wordings(language), differences(comparison)
    widest = max([0.2, *(abs(value) for each in every for value in each[1:] if value)])
    steps = math.ceil(widest / (step := _step(widest, 3)))
    x = scale(-steps * step, steps * step, _LABELS, WIDTH - 20)
    for rows in (every[page] for page in _pages(len(every))):
        figure = Figure((bottom := 24 + _LINE * len(rows)) + _AXIS)
        figure.axis(((x(n * step), f"{n * step:g}") for n in range(-steps, steps + 1)), 24, bottom, words["difference"])
        for limit in (-0.1, 0.1):
            figure.line((x(limit), 24), (x(limit), bottom), colour=GREY, dashed=True)
        for number, row in enumerate(rows):
            figure.text(_LABELS - 12, 33 + _LINE * number, row.label, "end", most=28)
        for left, name, colour in ((_LABELS, "before", RED), (_LABELS + 120, "after", BLUE))[
            : 1 + bool(comparison.terms)
        ]:
            figure.dot(left, 10, colour, name == "after")
            figure.text(left + 10, 10, words[name])
            for number, value in enumerate(getattr(row, name) for row in rows):
                if value is not None:
                    figure.dot(x(value), 33 + _LINE * number, colour, name == "after")
        yield figure


def _with_arms(figure: Figure, estimates: Estimates, comparison: Comparison, is_dashed: bool) -> Figure:
    for left, name, colour in ((50, comparison.name, BLUE), (290, estimates.reference_name, RED)):
        figure.line((left, 10), (left + 22, 10), colour=colour, weight=2, dashed=is_dashed and colour == RED)
        figure.text(left + 28, 10, name, colour=colour, most=32)
    return figure


def overlap_figure(estimates: Estimates, comparison: Comparison, language: str) -> Figure:
    """The share of each arm by score: the compared arm above the line, and the reference below it."""
    figure, x = Figure(206 + _AXIS), scale(0, 1, 50, WIDTH - 20)
    shares = [[count / sum(counts) for count in counts] for counts in comparison.overlap]
    steps = math.ceil(round((most := max(map(max, shares))) / (step := _step(most, 3)), 6))
    y = scale(-steps * step, steps * step, 206, 26)
    figure.axis(((x(n / 5), f"{n / 5:g}") for n in range(6)), 26, 206, wordings(language)["score"])
    for level in (n * step for n in range(-steps, steps + 1)):
        figure.line((x(0), y(level)), (x(1), y(level)))
        figure.text(x(0) - 8, y(level), f"{100 * abs(level):g}%", "end")
    for arm, sign, colour in zip(shares, (1, -1), (BLUE, RED), strict=True):
        for n, share in (each for each in enumerate(arm) if each[1]):
            figure.box(x(n / len(arm)) + 1, y(sign * share), x((n + 1) / len(arm)) - 1, y(0), colour)
    return _with_arms(figure, estimates, comparison, is_dashed=False)


def survival_figure(estimates: Estimates, comparison: Comparison, outcome: str, language: str) -> Figure:
    curves, figure = comparison.curves[outcome], Figure(206 + _AXIS)
    last = max([5, *(day for curve in curves for day, _ in curve)])
    fall = max([0.05, *(1 - share for curve in curves for _, share in curve)])
    steps, stride = math.ceil(round(fall / (step := _step(fall, 5)), 6)), round(_step(last, 5))
    x, y = scale(0, last, 50, WIDTH - 20), scale(1 - steps * step, 1, 206, 26)
    figure.axis(((x(day), f"{day:,}") for day in range(0, int(last) + 1, stride)), 26, 206, wordings(language)["day"])
    for level in (1 - n * step for n in range(steps + 1)):
        figure.line((x(0), y(level)), (x(last), y(level)))
        figure.text(x(0) - 8, y(level), f"{100 * level:.3g}%", "end")
    for curve, colour in zip(curves, (BLUE, RED), strict=True):
        points = [(x(0), y(1))]
        # One step for each pixel.
        for across, down in {round(x(day)): y(share) for day, share in curve}.items():
            points += [(across, points[-1][1]), (across, down)]
        if curve:
            figure.line(*points, colour=colour, weight=2, dashed=colour == RED)
    return _with_arms(figure, estimates, comparison, is_dashed=True)


def _forest(rows: Sequence[Row], widest: float, label: Callable[[Row], str], language: str) -> Figure:
    words, figure = wordings(language), Figure((bottom := 6 + _LINE * len(rows)) + _AXIS)
    reach = next((each for each in _RATIOS if each >= widest), _RATIOS[-1])
    place = scale(-math.log(reach), math.log(reach), _LABELS + 50, WIDTH - 120)
    figure.axis(((place(math.log(it)), f"{it:.3g}") for it in (1 / reach, 1, reach)), 6, bottom, words["ratio"])
    figure.line((place(0), 6), (place(0), bottom), colour=GREY)
    for number, row in enumerate(rows):
        y, colour = 15 + _LINE * number, RED if row["decision"] == "as chosen" else BLUE
        figure.text(_LABELS + 40, y, label(row), "end", most=48)
        figure.text(WIDTH - 2, y, interval(row) or words["no_estimate"], "end")
        if row["hazard_ratio"] is not None:
            middle, low, high = (place(math.log(max(row[name], 1e-6))) for name in RATIO)
            figure.line((low, y), (high, y), colour=colour, weight=1.5)
            figure.dot(middle, y, colour)
    return figure


def forest_figures(
    alternatives: Sequence[Row], label: Callable[[Row], str], language: str
) -> Iterator[tuple[str, str, list[Figure]]]:
    """For each outcome and each arm that has a hazard ratio in any of the rows of `rwd2cdisc impact`."""
    compared = [row for row in alternatives if row.get("hazard_ratio") is not None or row.get("no_estimate")]
    for key in dict.fromkeys((row["outcome"], row["arm"]) for row in compared):
        rows = [row for row in compared if (row["outcome"], row["arm"]) == key]
        if reaches := [max(row[name], 1 / row[name]) for row in rows for name in RATIO if row[name]]:
            yield *key, [_forest(rows[page], max(reaches), label, language) for page in _pages(len(rows))]
