"""A large Parquet file of the audit trail, written in parts that are joined at the end."""

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path

from rwd2cdisc.database import Connection, literal
from rwd2cdisc.datasets.buckets import bucket_count
from rwd2cdisc.files.parquet_parts import join_parquet
from rwd2cdisc.overlap import Task

Writer = Callable[[Connection, Path], object]


def in_parts(path: Path, writers: Sequence[Writer]) -> Task:
    """For `side_by_side` or a cluster, as a part's rows keep their order only on one thread."""
    parts = [path.with_suffix(f".part-{number}") for number in range(len(writers))]
    return Task([partial(_write, *each) for each in zip(writers, parts, strict=True)], partial(_join, parts, path))


def _join(parts: list[Path], path: Path, _: object) -> None:
    join_parquet(parts, path)


def _write(writer: Writer, path: Path, db: Connection) -> None:
    writer(db, path)


def write_query(sql: str, db: Connection, path: Path) -> None:
    """DuckDB marks a column as required if it can tell that it has no nulls, and such a part would fit no other.

    A further row of nulls, which never comes, keeps every column optional.
    """
    rows = f"select * exclude (_none) from (({sql}) union all by name select null as _none where random() < 0)"
    db.execute(
        f"copy ({rows}) to {literal(str(path))} (format parquet, compression zstd, compression_level 1, "
        "row_group_size 61440, dictionary_size_limit 4096, use_tmp_file false)"
    )


def ranges(column: str, first: int, rows: int) -> list[str]:
    """Conditions that cut a run of numbers into parts of about a million."""
    size = -(-rows // bucket_count(rows))
    return [f"{column} between {at} and {min(at + size, first + rows) - 1}" for at in range(first, first + rows, size)]


def record_ranges(db: Connection) -> list[str]:
    """Conditions on `source` and `position` that take all records in their order."""
    sources = db.execute("select source, max(position) from audit.audit_records group by source order by source")
    return [
        f"source = {literal(source)} and {within}"
        for source, last in sources.fetchall()
        for within in ranges("position", 1, last)
    ]
