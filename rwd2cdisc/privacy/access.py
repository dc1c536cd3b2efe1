"""Who may open the parts of OUT that hold source values: their owner, and one group if the study names it."""

import grp
import os
import stat
from contextlib import suppress
from pathlib import Path

from rwd2cdisc.errors import InputError
from rwd2cdisc.out_folder import OutFolder

_REMEDY = "Correct privacy.share_with_group in study.yaml."


def _group_id(name: str | None) -> int | None:
    if name is None:
        return None
    try:
        number = grp.getgrnam(name).gr_gid
    except KeyError:
        raise InputError(f'This machine has no group "{name}". {_REMEDY}') from None
    if os.geteuid() and number not in (os.getegid(), *os.getgroups()):
        raise InputError(f'Your account is not in the group "{name}". {_REMEDY}')
    return number


def _restrict(path: Path, group: int | None, groups_rights: int = 0o050) -> None:
    """Another member's file stays as they left it, and so does one on a drive that has no permissions."""
    rights = 0o700 | (0 if group is None else groups_rights | stat.S_ISGID)
    with suppress(OSError):
        if group is not None:
            os.chown(path, -1, group)
        path.chmod(rights if path.is_dir() else rights & 0o660)


def close_run(run: Path, group: str | None) -> None:
    number = _group_id(group)
    for path in (run / "manifest.json", run / "audit", *((run / "audit").rglob("*") if group else ())):
        _restrict(path, number)


def close_folder(out: OutFolder, group: str | None) -> None:
    """The group may read every run, and may write what a run needs."""
    for folder in out.private_folders:
        _restrict(folder, _group_id(group), 0o070)
    for run in (*(out.runs / str(number) for number in out.run_numbers()), out.latest):
        close_run(run, group)


def restrict_like(path: Path, other: Path) -> None:
    """Gives a file the readers of another."""
    with suppress(OSError):
        path.chmod(other.stat().st_mode & 0o660)
        os.chown(path, -1, other.stat().st_gid)
