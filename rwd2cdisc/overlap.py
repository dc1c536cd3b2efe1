"""Two stages of a stream on two cores."""

from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

T = TypeVar("T")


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
