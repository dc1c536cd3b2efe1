"""What every asset of one study shares."""

import logging
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import dagster as dg

from rwd2cdisc.out_folder import OutFolder
from rwd2cdisc.study.load import StudyFile, load_study

progress = logging.getLogger("rwd2cdisc.progress")
"""One line per stage, which the command line shows."""


@dataclass(frozen=True)
class Workspace:
    study: StudyFile
    out: OutFolder


def workspace_resource(study_path: Path, out: OutFolder) -> dg.ResourceDefinition:
    """Reads the study file as it is when a run starts, and holds OUT until the run ends."""

    @dg.resource(description=f"The study file and its output folder, {out.root}")
    def workspace() -> Iterator[Workspace]:
        with out.writing():
            yield Workspace(load_study(study_path), out)

    return workspace
