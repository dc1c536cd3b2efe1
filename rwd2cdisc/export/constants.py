"""The tables of constants that the ADaM programs read beside SDTM, as a program of their own."""

from rwd2cdisc.database import Connection, literal, quote

_TABLES = (
    "settings.arms",
    "settings.trial_arms",
    "settings.cohort",
    "settings.follow_up",
    "settings.line_rules",
    "settings.outcomes",
    "settings.covariates",
    "seeds.charlson",
)


def design_constants(db: Connection) -> str:
    lines = [
        "-- The design's constants, which the other programs read.",
        "create schema settings; create schema seeds;",
    ]
    for table in _TABLES:
        columns = ", ".join(f"{quote(name)} {kind}" for name, kind, *_ in db.execute(f"describe {table}").fetchall())
        lines += ["", f"create table {table} ({columns});"]
        for row in db.execute(f"select columns(*)::varchar from {table} order by all").fetchall():
            values = ", ".join("null" if each is None else literal(each) for each in row)
            lines.append(f"insert into {table} values ({values});")
    return "\n".join([*lines, ""])
