"""A file that is the same as in the last run is a hard link to it, and takes no room of its own."""

import os
import shutil
from contextlib import suppress
from pathlib import Path

from rwd2cdisc.errors import InputError
from rwd2cdisc.files.source_files import sha256
from rwd2cdisc.out_folder import read_manifest


def link_or_copy(old: str, new: str) -> None:
    """A copy on a drive that has no links, or where the file is another account's."""
    try:
        os.link(old, new)
    except OSError:
        shutil.copyfile(old, new)


def link_unchanged(draft: Path, last: Path) -> None:
    """The last run's file is hashed again, so that damage to it cannot pass into the new run."""
    with suppress(InputError):
        before = {each["path"]: each["sha256"] for each in read_manifest(last)["outputs"]}
        for each in read_manifest(draft)["outputs"]:
            if before.get(each["path"]) == each["sha256"]:
                _replace_by_link(draft / each["path"], last / each["path"], each["sha256"])


def _replace_by_link(new: Path, old: Path, expected: str) -> None:
    link = new.with_name(f".{new.name}.link")
    with suppress(OSError, InputError):
        if not old.is_symlink() and not new.samefile(old) and sha256(old) == expected:
            link.hardlink_to(old)
            link.replace(new)
    link.unlink(missing_ok=True)
