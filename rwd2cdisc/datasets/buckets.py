"""A study's subjects in buckets, so that large work on its datasets can be done in parts and side by side.

A bucket is a range of USUBJIDs. The parts of a file are therefore in the order of submission once they are joined.
"""

from itertools import pairwise
from typing import NamedTuple

from rwd2cdisc.database import Connection, literal

BUCKET_ROWS = 1_000_000
MOST_BUCKETS = 64
"""Each bucket passes over the USUBJIDs of all rows."""
_BOUNDS = """
select min(usubjid)
from (select usubjid, ntile(?) over (order by usubjid) as bucket from sdtm.dm)
where bucket > 1
group by bucket
order by bucket
"""


class Bucket(NamedTuple):
    """Together, the buckets of a study hold every row, also one with an unknown USUBJID or none."""

    first: str | None = None
    beyond: str | None = None

    @property
    def condition(self) -> str:
        if self.first is None:
            return "true" if self.beyond is None else f"(usubjid < {literal(self.beyond)} or usubjid is null)"
        return f"usubjid >= {literal(self.first)}" + (f" and usubjid < {literal(self.beyond)}" if self.beyond else "")

    def of(self, relation: str) -> str:
        return relation if self == Bucket() else f"(from {relation} where {self.condition})"


def bucket_count(rows: int) -> int:
    return min(max(-(-rows // BUCKET_ROWS), 1), MOST_BUCKETS)


def buckets_for(db: Connection, rows: int) -> list[Bucket]:
    """Their number follows from the rows alone, so that a file's bytes do not depend on the machine."""
    return buckets_of(db, bucket_count(rows))


def buckets_of(db: Connection, count: int) -> list[Bucket]:
    """With equally many subjects. There are fewer if the subjects are fewer."""
    if count == 1:
        return [Bucket()]
    bounds = [bound for (bound,) in db.execute(_BOUNDS, [count]).fetchall()]
    return [Bucket(*pair) for pair in pairwise([None, *bounds, None])]
