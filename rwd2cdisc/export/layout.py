"""Where the files of a package lie."""

import re
from pathlib import Path

from rwd2cdisc.study.model import Study

FOLDERS = {
    "sdtm": "tabulations/sdtm",
    "adam": "analysis/adam/datasets",
    "programs": "analysis/adam/programs",
    "misc": "misc",
}
_DATASETS = Path("m5", "datasets")


def ectd_name(study_id: str) -> str:
    """The eCTD specification allows lower-case letters, digits and hyphens in a folder's name."""
    return re.sub("[^a-z0-9]", "-", study_id.lower())


def folder_in_run(settings: Study, part: str) -> Path:
    name = ectd_name(settings.study.id) if settings.outputs.ectd_folder_name else settings.study.id
    return _DATASETS / name / FOLDERS[part]


def package_folder(run: Path, study_id: str, part: str) -> Path:
    """Under whichever of the two names the run gave the study's folder."""
    own, renamed = run / _DATASETS / study_id, run / _DATASETS / ectd_name(study_id)
    return (renamed if renamed.is_dir() and not own.is_dir() else own) / FOLDERS[part]
