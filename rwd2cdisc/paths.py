"""Paths for programs that read them as patterns."""

import glob
from pathlib import Path


def as_pattern(path: Path) -> str:
    """DuckDB takes *, ? and [ in a path as wildcards."""
    return glob.escape(str(path))
