"""What a delivery holds and no reader takes, for the summary, the report and the guide. It names no patient."""

import re
from collections import Counter
from pathlib import PurePosixPath

from rwd2cdisc.database import Connection, Row, fetch, named_queries

_QUERIES = named_queries(__file__, "unread")
_TABLES = re.compile(r"(?i)\.(csv|tsv|txt|dat|xlsx?|ods|parquet|sas7bdat|xpt|ndjson)(\.gz)?(, sheet .*)?$")
_WORD = re.compile(r"[^\W_]{2,}")
MOST_SHOWN = 40
GAPS = {
    "FIELD_NOT_READ": "is not read",
    "FIELD_LITTLE_USED": "hardly reaches a dataset",
    "FILE_NOT_READ": "is not read",
    "FILE_EMPTY": "is empty",
    "FILE_MISSING": "is missing or not whole",
    "TABLE_WITHOUT_DATES": "has no dates",
    "TABLE_WITHOUT_RESULTS": "has no results",
    "TABLE_WITHOUT_SEX": "has nobody's sex",
}


def field_totals(db: Connection) -> list[Row]:
    """The filled fields of each source, by their use."""
    return fetch(db, _QUERIES["totals"])


def _identifying_words(db: Connection, gaps: list[Row]) -> set[str]:
    words = {word for gap in gaps for word in _WORD.findall(gap["name"].lower())}
    return {word for (word,) in db.execute(_QUERIES["identifying"], [sorted(words) or [""]]).fetchall()}


def gaps(db: Connection) -> list[Row]:
    """Each with its source, rule, name and records, the largest first.

    A file may be named after a patient. So only a table's name is given, and only if it holds no known identifier;
    other files are counted by their suffix.
    """
    found = fetch(db, _QUERIES["gaps"])
    identifying = _identifying_words(db, [gap for gap in found if gap["is_file"]])
    named: list[Row] = []
    unnamed: Counter[tuple[str, str, str]] = Counter()
    for gap in found:
        is_safe = _TABLES.search(gap["name"]) and not identifying & set(_WORD.findall(gap["name"].lower()))
        if gap.pop("is_file") and not is_safe:
            suffix = PurePosixPath(gap["name"].removesuffix(".gz")).suffix.lower()
            unnamed[gap["source"], gap["rule"], suffix if re.fullmatch(r"\.\w{1,4}", suffix) else ""] += 1
        else:
            named.append(gap)
    return named + [
        {"source": source, "rule": rule, "name": f"*{suffix} × {files:,}", "records": None}
        for (source, rule, suffix), files in sorted(unnamed.items())
    ]
