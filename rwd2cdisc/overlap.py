"""Work that shares the cores: two stages of a stream, and several files at once."""

from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

from rwd2cdisc.database import Connection, scalar

T = TypeVar("T")
Job = Callable[[Connection], object]
_MOST_JOBS = 4
"""They share one memory limit."""


def consume_beside(items: Iterable[T], consume: Callable[[T], object]) -> None:
    """Consumes each item in order, in another thread, while the next is made."""
    with ThreadPoolExecutor(1) as beside:
        last = None
        for item in items:
            if last:
                last.result()
            last = beside.submit(consume, item)
        if last:
            last.result()


def at_once(db: Connection, jobs: Iterable[Callable[[Connection], T]], threads: int | None = None) -> list[T]:
    """Gives each job a connection of its own, so that one is planned while another runs. The first failure ends it."""

    def run(job: Callable[[Connection], T]) -> T:
        with db.cursor() as own:
            return job(own.execute("set TimeZone = 'UTC'; set enable_progress_bar = false"))

    with ThreadPoolExecutor(min(threads or scalar(db, "select current_setting('threads')"), _MOST_JOBS)) as pool:
        return list(pool.map(run, jobs))


def side_by_side(db: Connection, jobs: Iterable[Callable[[Connection], T]]) -> list[T]:
    """Gives each job a connection and one thread, on which a query's rows always come in the same order."""
    threads = scalar(db, "select current_setting('threads')")
    db.execute("set threads = 1")
    try:
        return at_once(db, jobs, threads)
    finally:
        db.execute(f"set threads = {threads}")
