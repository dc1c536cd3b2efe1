"""A trial's arms beside the external controls, in numbers, for the guide and the report."""

from typing import NamedTuple

from rwd2cdisc.database import Connection, Row, fetch, quote


class Comparison(NamedTuple):
    kind: str
    """`source`, `subjects`, `years`, `followed`, `between`, `missing` or `criterion`."""
    cells: list[str | bool]
    """One for each arm. True stands for a trial, or for a criterion that applies."""
    of: Row
    """The covariate or the criterion."""


def _quartiles(values: list[float] | None) -> str:
    return f"{values[1]:,.0f} ({values[0]:,.0f}–{values[2]:,.0f})" if values else ""


def _years(arm: Row) -> str:
    return "–".join(str(each) for each in dict.fromkeys((arm["first_year"], arm["last_year"])) if each)


def _missing(db: Connection, arms: list[Row]) -> list[Comparison]:
    """Of the variables that can be missing. A flag is N without a record."""
    variables = [
        {"code": "AGE"},
        *fetch(db, "select code from settings.covariates where kind != 'flag' order by number"),
    ]
    counts = ", ".join(f"count(*) - count({quote(each['code'])})" for each in variables)
    found = {arm: rest for arm, *rest in db.execute(f"select arm, {counts} from adam.adsl group by arm").fetchall()}

    def share(arm: Row, place: int) -> str:
        count = found[arm["arm"]][place] if arm["subjects"] else None
        return "" if count is None else f"{count:,} ({100 * count / arm['subjects']:.0f} %)"

    return [Comparison("missing", [share(arm, place) for arm in arms], each) for place, each in enumerate(variables)]


def compared_sides(db: Connection) -> tuple[list[str], list[Comparison]]:
    """The arms' names and the lines of the table. Both are empty in a study without a trial."""
    if not (arms := fetch(db, "from audit.audit_sides order by number")):
        return [], []
    criteria = fetch(db, "from settings.criteria where step > 1 order by step")
    return [each["arm"] for each in arms], [
        Comparison("source", [each["is_of_trial"] for each in arms], {}),
        Comparison("subjects", [f"{each['subjects']:,}" for each in arms], {}),
        Comparison("years", [_years(each) for each in arms], {}),
        Comparison("followed", [_quartiles(each["days_followed"]) for each in arms], {}),
        Comparison("between", [_quartiles(each["days_between"]) for each in arms], {}),
        *_missing(db, arms),
        *(
            Comparison("criterion", [arm["number"] in (it["arm_numbers"] or [arm["number"]]) for arm in arms], it)
            for it in criteria
        ),
    ]
