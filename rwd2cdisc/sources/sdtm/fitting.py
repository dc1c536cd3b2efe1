"""The few changes without which a trial's values could not be submitted: ASCII, and dates that can be read."""

import datetime as dt
import re
from itertools import takewhile

from rwd2cdisc.database import Connection, insert, literal
from rwd2cdisc.sources.sdtm.delivery import Received, cell
from rwd2cdisc.text import fold

_ISO = re.compile(r"\d{4}(-\d\d(-\d\d(T([01]\d|2[0-3])(:[0-5]\d(:[0-5]\d(\.\d+)?)?)?)?)?)?(?!\d)")


def _is_real(text: str) -> bool:
    try:
        return dt.date.fromisoformat(text[:10] + "0000-01-01"[len(text) :]).year > 1800
    except ValueError:
        return False


def readable_date(text: str) -> str | None:
    """What is sure of it: 2013 of 2013---15, and 2013-02 of 2013-02-30 or of 2013-02-01/2013-02-09."""
    ends = (re.findall(r"\D?\d+|\D", each) for each in text.split("/"))
    shared = takewhile(lambda parts: len(set(parts)) == 1, zip(*ends, strict=False))
    found = _ISO.match("".join(parts[0] for parts in shared))
    return next(filter(_is_real, (found[0], found[0][:7], found[0][:4])), None) if found else None


def fit_values(db: Connection, received: Received) -> None:
    """Changes them in its table, and adds each change to the temporary table `changes`."""
    texts = ", ".join(cell(name) for name, column in received.columns.items() if not column.is_number)
    doubtful = f"""
        select distinct variable[3:], value
        from (unpivot (select {texts} from {received.table}) on columns(*) into name variable value value)
        where ends_with(variable, 'DTC') or regexp_matches(value, '[^ -~]|^ ')
    """
    db.execute("create or replace temporary table fitted (variable varchar, rule varchar, was varchar, value varchar)")
    fitted = []
    for name, was in db.execute(doubtful).fetchall():
        folded = fold(was) or None
        value = readable_date(folded) if folded and name.endswith("DTC") else folded
        rule = "TEXT_FOLDED" if value == folded else "TRIAL_DATE_CUT"
        fitted += [{"variable": name, "rule": rule, "was": was, "value": value}] if value != was else []
    insert(db, "fitted", fitted)
    for name in sorted({each["variable"] for each in fitted}):
        found = f"variable = {literal(name)} and was = {cell(name)}"
        db.execute(
            f"insert into changes select record_id, variable, rule, was, value from {received.table} "
            f"inner join fitted on {found}; update {received.table} set {cell(name)} = value from fitted where {found}"
        )
