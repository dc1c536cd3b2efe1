"""The baseline characteristics as a reader sees them: a row for each, and a column for each arm."""

from collections import defaultdict
from typing import NamedTuple

from rwd2cdisc.database import Connection, fetch

FEWEST = 5
"""The mean of fewer values could give one away."""
_SKEWED = ("count", "days_since_first", "days_since_last")
_MOST_LEVELS = 10
Statistics = dict[tuple[str, str | None], dict[str, dict[str, float]]]
"""By variable and level, by arm, and by name."""
_NAMES = """
select code, coalesce(any_value(param), name)
from settings.covariates left join adam.adcov on paramcd = code
group by code, name
"""


class Line(NamedTuple):
    variable: str
    name: str
    kind: str
    """count, percent, mean, median or missing."""
    level: str | None
    cells: list[str]
    differences: list[str]
    """From the first arm, for each other."""


def _cell(kind: str, found: dict[str, float]) -> str:
    if not found:
        return ""
    if kind == "percent":
        return f"{found['n']:,.0f} ({found['percent']:.1f}%)"
    if kind == "median":
        return f"{found['median']:,g} ({found['q1']:,g}–{found['q3']:,g})" if found["n"] >= FEWEST else "–"
    if kind == "mean":
        return f"{found['mean']:,.1f} ({found['sd']:,.1f})" if found["n"] >= FEWEST else "–"
    return f"{found['missing' if kind == 'missing' else 'n']:,.0f}"


def _with_rare_levels_pooled(found: Statistics, variable: str) -> Statistics:
    """A category with many levels is free text, which may quote a record. Only its common levels are shown."""
    levels = [key for key in found if key[0] == variable and key[1] is not None]
    rare = [key for key in levels if sum(each["n"] for each in found[key].values()) < FEWEST]
    if len(levels) <= _MOST_LEVELS or not rare:
        return found
    pooled = {arm: {it: sum(found[key][arm][it] for key in rare) for it in ("n", "percent")} for arm in found[rare[0]]}
    kept: Statistics = {}
    for key, by_arm in found.items():
        kept |= {} if key in rare else {key: by_arm}
        kept |= {(variable, "other values"): pooled} if key == levels[-1] else {}
    return kept


def baseline_table(db: Connection) -> tuple[list[str], list[Line]]:
    """With the arms' codes."""
    arms = [code for (code,) in db.execute("select armcd from settings.arms order by number").fetchall()]
    names = dict(db.execute(_NAMES).fetchall())
    found: Statistics = defaultdict(lambda: defaultdict(dict))
    for row in fetch(db, "from audit.audit_baseline order by place"):
        difference = {} if row["smd"] is None else {"smd": row["smd"]}
        found[row["variable"], row["level"]][row["arm"]] |= {row["statistic"]: row["value"]} | difference
    kinds, lines = dict(db.execute("select code, kind from settings.covariates").fetchall()), []
    for code in (code for code, kind in kinds.items() if kind == "text"):
        found = _with_rare_levels_pooled(found, code)
    for (variable, level), by_arm in found.items():
        stated = {name for each in by_arm.values() for name, value in each.items() if value or name != "missing"}
        stated.discard("mean" if kinds.get(variable) in _SKEWED else "median")
        for kind in (
            ["count"]
            if variable == "SUBJECTS"
            else [it for it in ("percent", "mean", "median", "missing") if it in stated]
        ):
            others = (by_arm[arm].get("smd") if kind != "missing" else None for arm in arms[1:])
            differences = ["" if each is None else f"{each:z.2f}" for each in others]
            cells = [_cell(kind, by_arm[arm]) for arm in arms]
            shown = None if kinds.get(variable) == "flag" else level
            lines.append(Line(variable, names.get(variable, variable), kind, shown, cells, differences))
    return arms, lines
