"""Pairs of people that Splink finds alike in name, date of birth and address.

The weights are stated here and not trained, so that a small study gets sound ones and every run the same.
"""

from typing import Any

import pyarrow as pa

from rwd2cdisc.database import Connection, connect, read_sql, scalar
from rwd2cdisc.errors import InputError

# Each level has its condition, and its chance for one person's two records (m) and for two people's (u).
_NEAR = "damerau_levenshtein({0}_l, {0}_r) <= 1"
_NAME = [
    ("{0}_l = {0}_r", 0.88, 0.005),
    (f"length({{0}}_l) > 2 and ({_NEAR} or jaro_winkler_similarity({{0}}_l, {{0}}_r) >= 0.92)", 0.08, 0.003),
    ("given_l = family_r and family_l = given_r", 0.01, 0.0005),
]
_LEVELS = {
    "given": _NAME,
    "family": _NAME,
    "born": [
        ("born_l = born_r", 0.93, 0.00004),
        (f"{_NEAR} or born_l = born_r[1:5] || born_r[9:10] || born_r[5:7]", 0.06, 0.0015),
    ],
    "street": [("street_l = street_r", 0.6, 0.0002), ("damerau_levenshtein(street_l, street_r) <= 2", 0.1, 0.001)],
    "postal_code": [("postal_code_l = postal_code_r", 0.8, 0.05)],
}
_BLOCKS = ("born", "given family", "family postal_code", "given street")


def _comparison(column: str) -> dict[str, Any]:
    stated = _LEVELS[column]
    rest = ("else", 1 - sum(level[1] for level in stated), 1 - sum(level[2] for level in stated))
    levels: list[dict[str, Any]] = [
        {"sql_condition": condition.format(column), "m_probability": m, "u_probability": u}
        for condition, m, u in (*stated, rest)
    ]
    if column in ("given", "family"):
        levels[0] |= {"tf_adjustment_column": column}
    missing = {"sql_condition": f"{column}_l is null or {column}_r is null", "is_null_level": True}
    return {"output_column_name": column, "comparison_levels": [missing, *levels]}


def find_candidates(db: Connection, least: float) -> pa.Table:
    """Twins share all but a given name, and a parent and child all but a birth date, so `is_doubtful` marks those."""
    try:
        from splink import DuckDBAPI, Linker
    except ImportError:
        raise InputError("linkage.probabilistic needs Splink. Install it with: pip install '.[linkage]'") from None
    people = db.sql(read_sql(__file__, "people")).to_arrow_table()
    with connect() as scratch:
        scratch.register("people", people)
        if scalar(scratch, "select count(distinct source) from people where family is not null") < 2:
            raise InputError(
                "linkage.probabilistic needs people's names in two sources, and fewer have any. "
                "Name their columns under the profile's `identifiers`, or turn it off."
            )
        settings = {
            "link_type": "dedupe_only",
            "probability_two_random_records_match": 1 / max(len(people), 1000),
            "comparisons": [_comparison(column) for column in _LEVELS],
            "blocking_rules_to_generate_predictions": [
                " and ".join(["l.source != r.source", *(f"l.{column} = r.{column}" for column in block.split())])
                for block in _BLOCKS
            ],
            "retain_matching_columns": True,
        }
        api = DuckDBAPI(scratch)
        pairs = Linker(api.register(people), settings, log_level=None).inference.predict(least)
        return scratch.sql(
            "select unique_id_l as record_id, unique_id_r as other_record_id, "
            "round(match_probability, 6) as probability, "
            f"gamma_given <= 0 or gamma_born <= 0 as is_doubtful from {pairs.physical_name}"
        ).to_arrow_table()
