"""Whether a study's source files have changed and come to rest. It goes by names, sizes and times alone."""

from pathlib import Path
from typing import NamedTuple

from rwd2cdisc.errors import InputError
from rwd2cdisc.files.source_files import find_paths
from rwd2cdisc.hashing import digest
from rwd2cdisc.out_folder import OutFolder
from rwd2cdisc.study.load import StudyFile

_UNFINISHED = (".part", ".partial", ".filepart", ".crdownload", ".tmp")


class Watch(NamedTuple):
    seen: str | None = None
    since: float = 0
    handled: str | None = None
    """The state for which a run was last started."""


def _journals(paths: list[Path]) -> list[Path]:
    """SQLite and DuckDB commit to a file beside the database, which itself may stay as it is for long."""
    beside = (path.with_name(path.name + end) for path in paths if not paths[1:] for end in ("-wal", ".wal"))
    return [each for each in beside if each.is_file() and each.stat().st_size]


def files_state(study: StudyFile, out: OutFolder) -> str | None:
    """None while a delivery is plainly under way."""
    try:
        paths = [find_paths(source.path, out.root) for source in study.settings.sources.values() if not source.database]
        paths = [[*each, *_journals(each)] for each in paths]
        stats = [
            (str(path), stat.st_size, stat.st_mtime_ns) for each in paths for path in each for stat in [path.stat()]
        ]
    except (OSError, InputError):
        return None
    return digest(stats) if all(paths) and not any(name.endswith(_UNFINISHED) for name, _, _ in stats) else None


def look(watch: Watch, state: str | None, now: float, quiet_seconds: int) -> tuple[Watch, bool]:
    """The watch after one more look, and whether to start a run."""
    if state != watch.seen:
        return Watch(state, now, watch.handled), False
    is_due = state not in (None, watch.handled) and now - watch.since >= quiet_seconds
    return watch._replace(handled=state) if is_due else watch, is_due
