"""The baseline characteristics as a reader sees them: a row for each, and a column for each arm."""

from collections import defaultdict
from typing import NamedTuple

from rwd2cdisc.database import Connection, fetch

FEWEST = 5
"""The mean of fewer values could give one away."""
_NAMES = """
select code, coalesce(any_value(param), name)
from settings.covariates left join adam.adcov on paramcd = code
group by code, name
"""


class Line(NamedTuple):
    variable: str
    name: str
    kind: str
    """count, percent, mean or missing."""
    level: str | None
    cells: list[str]
    differences: list[str]
    """From the first arm, for each other."""


def _cell(kind: str, found: dict[str, float]) -> str:
    if not found:
        return ""
    if kind == "percent":
        return f"{found['n']:,.0f} ({found['percent']:.1f}%)"
    if kind == "mean":
        return f"{found['mean']:,.1f} ({found['sd']:,.1f})" if found["n"] >= FEWEST else "–"
    return f"{found['missing' if kind == 'missing' else 'n']:,.0f}"


def baseline_table(db: Connection) -> tuple[list[str], list[Line]]:
    """With the arms' codes."""
    arms = [code for (code,) in db.execute("select armcd from settings.arms order by number").fetchall()]
    names = dict(db.execute(_NAMES).fetchall())
    found: dict[tuple[str, str | None], dict[str, dict[str, float]]] = defaultdict(lambda: defaultdict(dict))
    for row in fetch(db, "from audit.audit_baseline order by place"):
        difference = {} if row["smd"] is None else {"smd": row["smd"]}
        found[row["variable"], row["level"]][row["arm"]] |= {row["statistic"]: row["value"]} | difference
    lines = []
    for (variable, level), by_arm in found.items():
        stated = {name for each in by_arm.values() for name, value in each.items() if value or name != "missing"}
        for kind in (
            ["count"] if variable == "SUBJECTS" else [it for it in ("percent", "mean", "missing") if it in stated]
        ):
            others = (by_arm[arm].get("smd") if kind != "missing" else None for arm in arms[1:])
            differences = ["" if each is None else f"{each:z.2f}" for each in others]
            cells = [_cell(kind, by_arm[arm]) for arm in arms]
            shown = None if variable in names else level
            lines.append(Line(variable, names.get(variable, variable), kind, shown, cells, differences))
    return arms, lines
