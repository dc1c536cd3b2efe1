"""A study file and the folder that its paths start from."""

import os
from dataclasses import dataclass
from pathlib import Path

from rwd2cdisc.study.model import Study
from rwd2cdisc.typed_yaml import load_yaml


@dataclass(frozen=True)
class StudyFile:
    path: Path
    settings: Study

    def name_of(self, path: Path) -> str:
        """A path as the audit trail states it: relative to the study file, and so the same on any machine."""
        relative = Path(os.path.relpath(path, self.path.parent)).as_posix()
        return os.fsencode(relative).decode("utf-8", "backslashreplace")


def load_study(path: Path) -> StudyFile:
    """Read study.yaml, given the file or its folder."""
    file = path / "study.yaml" if path.is_dir() else path
    return StudyFile(Path(os.path.normpath(file.absolute())), load_yaml(file, Study))
