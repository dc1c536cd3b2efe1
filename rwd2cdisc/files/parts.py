"""A file that is written in parts, which are then joined."""

from collections.abc import Callable, Collection
from pathlib import Path


def join_once(parts: Collection[Path], path: Path, join: Callable[[], object]) -> None:
    """The parts are removed only when the file is whole, so another worker can take over from one that dies."""
    if not path.exists() or all(part.exists() for part in parts):
        join()
    for part in parts:
        part.unlink(missing_ok=True)
