"""People and designs whose dates crowd around the edges of windows, gaps and coverage."""

import calendar
import os
from dataclasses import dataclass, replace
from datetime import date, timedelta
from functools import cache

from hypothesis import HealthCheck, Phase, given, seed, settings
from hypothesis import strategies as st

START, END = date(2019, 1, 1), date(2020, 6, 30)
DRUGS = {"A": "00056017275", "B": "00003089421", "C": "00597013554"}
BLEED, OTHER = "K92.2", "I10"
# For a longer search: RWD2CDISC_SEEDS=1,2,3 bin/test tests/models/cohort/test_study_properties.py
SEEDS = [int(each) for each in os.environ.get("RWD2CDISC_SEEDS", "0").split(",")]


@dataclass(frozen=True)
class Person:
    """Dates are ISO 8601 text, which may be partial, or None."""

    born: str
    coverage: tuple  # of (start, end)
    fills: tuple  # of (drug, date, days of supply)
    diagnoses: tuple  # of (code, date)
    creatinines: tuple  # of (result in mg/dL, date)
    deaths: tuple  # of dates
    id: str = ""


def month_end(day):
    return day.replace(day=calendar.monthrange(day.year, day.month)[1])


_STEPS = st.sampled_from([0, 1, 2, 9, 10, 11, 27, 28, 29, 30, 31, 32, 39, 40, 41, 59, 60, 61, 89, 90, 91, 120, 200])
_ANCHORS = st.sampled_from([START, date(2019, 3, 1), date(2019, 7, 31), date(2019, 12, 1), date(2020, 3, 2)])
_PRECISION = st.sampled_from([10] * 14 + [7, 7, 4, 0])


@st.composite
def _people(draw):
    anchor = draw(st.one_of(_ANCHORS, st.dates(START, END), _STEPS.map(lambda step: END - timedelta(step))))

    def near(day, signs=(1, 1, 1, -1)):
        return day + timedelta(draw(st.sampled_from(signs)) * draw(_STEPS))

    def written(day, precision=_PRECISION):
        return str(day)[: draw(precision)] or None

    own, day = draw(st.sampled_from("AABBC")), anchor
    fills = [(own, str(anchor), draw(st.sampled_from([30, 30, 90, 1, None])))]
    if own == "C":
        fills.append(("B", str(anchor + timedelta(draw(st.sampled_from([-29, -28, -1, 0, 1, 28, 29])))), 30))
    for _ in range(draw(st.integers(0, 5))):
        day = near(day, (1,) * 7 + (-1,))
        fills.append((draw(st.sampled_from(own * 5 + "ABC")), written(day), draw(st.sampled_from([30, 30, 90, None]))))
    last = near(near(day), (1,))
    died = draw(st.sampled_from([(), (), (), (last,), (last,), (last, last + timedelta(2)), (last, near(last))]))
    ends = [None, END, month_end(last), month_end(last), last, last - timedelta(1), last.replace(month=12, day=31)]
    first, final = (
        anchor - timedelta(draw(st.sampled_from([900, 900, 900, 91, 90, 89, 0]))),
        draw(st.sampled_from(ends)),
    )
    pause = near(anchor)
    whole, broken = [(first, final)], [(first, pause), (near(pause, (1,)) + timedelta(1), final)]
    periods = draw(st.sampled_from([whole, whole, whole, broken, broken, []]))

    def somewhere():
        return near(draw(st.sampled_from([anchor, day, last])), (1, 1, -1))

    codes, results = st.sampled_from([BLEED, BLEED, OTHER]), st.sampled_from(["0.9", "2", "2.1", "<0.5", ">3", ">1"])
    return Person(
        born=draw(st.sampled_from(["1950-05-17"] * 6 + ["2001", "2001-03", f"{anchor.year - 18}{str(anchor)[4:8]}01"])),
        coverage=tuple((str(start), end and str(end)) for start, end in periods if not end or start <= end),
        fills=tuple(dict.fromkeys(fills)),
        diagnoses=tuple(dict.fromkeys((draw(codes), written(somewhere())) for _ in range(draw(st.integers(0, 4))))),
        creatinines=tuple((draw(results), str(near(anchor, (-1,)))) for _ in range(draw(st.integers(0, 1)))),
        deaths=tuple(dict.fromkeys(written(each, st.sampled_from([10, 10, 10, 7, 4, 0])) for each in died)),
    )


_DESIGNS = st.fixed_dictionaries(
    {
        "combination": st.sampled_from([[-28, 28], [0, 30], None]),
        "washout_days": st.sampled_from([None, 30, 60]),
        "lookback_days": st.sampled_from([None, 0, 90]),
        "entry": st.sampled_from(["first", "first_eligible"]),
        "death_grace_days": st.sampled_from([0, 1, 30]),
        "allowed_gap_days": st.sampled_from([0, 10, 30]),
        "eras": st.fixed_dictionaries(
            {"gap_days": st.sampled_from([0, 10, 30]), "extend_days": st.sampled_from([0, 10, 30]), "stockpile": st.booleans()}
        ),
    }
)  # fmt: skip


def _drawn(strategy, count, number):
    """A build takes seconds whatever its size, so many examples are drawn and then built together."""
    found = []

    @seed(number)
    @settings(max_examples=count, database=None, phases=[Phase.generate], suppress_health_check=list(HealthCheck))
    @given(strategy)
    def collect(example):
        found.append(example)

    collect()
    return found


@cache
def draw_people(count, number, prefix="p"):
    """Hypothesis follows an example with several that differ little, of which one is kept."""
    distinct = {each.fills: each for each in _drawn(_people(), 3 * count, number)}.values()
    return [replace(each, id=f"{prefix}{place}") for place, each in enumerate(distinct)]


def draw_designs(count, number):
    return _drawn(_DESIGNS, 5 * count, number)[4::5]
