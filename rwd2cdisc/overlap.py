"""Work that shares the cores: two stages of a stream, and several files at once."""

from collections.abc import Callable, Iterable, Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from itertools import islice
from typing import Any, NamedTuple, TypeVar

from rwd2cdisc.database import Connection, scalar

T = TypeVar("T")
Job = Callable[[Connection], object]
Crew = Callable[[Connection, Iterable[Job]], list[Any]]
"""Does jobs that only read the warehouse, and gives their results in order: `at_once`, or a cluster's workers."""
_MOST_JOBS = 4
"""They share one memory limit."""


class Task(NamedTuple):
    """Jobs that may be done anywhere, and what makes one result of theirs."""

    jobs: Sequence[Job]
    finish: Callable[[list[Any]], Any] = list


class Share(NamedTuple):
    """One worker's part of some work, such as the second of eight."""

    number: int
    """From 0."""
    among: int


class Workers(NamedTuple):
    """A cluster's, for work that is divided by record and not by subject."""

    crew: Crew
    """It gives a job all of a worker's cores."""
    shares: int

    def each(self, db: Connection, job: Callable[[Share, Connection], T]) -> list[T]:
        """Has the job done for every share, and gives the results in their order."""
        return self.crew(db, [partial(job, Share(number, self.shares)) for number in range(self.shares)])


def carry_out(db: Connection, crew: Crew, tasks: Sequence[Task]) -> list[Any]:
    """The crew gets the jobs of all tasks together."""
    results = iter(crew(db, [job for task in tasks for job in task.jobs]))
    return [task.finish(list(islice(results, len(task.jobs)))) for task in tasks]


def _finish(finish: Callable[[list[Any]], Any], results: list[Any], _: Connection) -> Any:
    return finish(results)


def carry_out_whole(db: Connection, crew: Crew, tasks: Sequence[Task]) -> list[Any]:
    """The crew also finishes the tasks, which is worth it where that joins the parts of large files."""
    results = carry_out(db, crew, [Task(task.jobs) for task in tasks])
    return crew(db, [partial(_finish, task.finish, each) for task, each in zip(tasks, results, strict=True)])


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


def in_turn(db: Connection, jobs: Iterable[Callable[[Connection], T]]) -> list[T]:
    """On the connection itself, so that the jobs see its temporary tables and what it has not yet committed."""
    return [job(db) for job in jobs]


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
