"""What every asset of one study shares."""

import logging
import traceback
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import TypeVar

import dagster as dg

from rwd2cdisc.errors import RunError, WithheldError
from rwd2cdisc.out_folder import OutFolder
from rwd2cdisc.study.load import StudyFile, load_study

T = TypeVar("T")
progress = logging.getLogger("rwd2cdisc.progress")
"""One line per stage, which the command line shows."""


@dataclass(frozen=True)
class Workspace:
    study: StudyFile
    out: OutFolder

    def discreetly(self, doing: str, work: Callable[[], T]) -> T:
        """Keeps a failure's message from Dagster, whose logs many may read: it can quote a record or name a file."""
        try:
            return work()
        except Exception as error:
            place = self.out.work / "failure.txt"
            place.write_text(
                f"{error}\n" if isinstance(error, RunError) else traceback.format_exc(), "utf-8", "replace"
            )
            withheld = WithheldError(f"{doing} failed. The cause may quote patient data, so it is in {place}.", error)
        # Raised here, it has no context for Dagster to record.
        raise withheld


def workspace_resource(study_path: Path, out: OutFolder) -> dg.ResourceDefinition:
    """Reads the study file as it is when a run starts, and holds OUT until the run ends."""

    @dg.resource(description=f"The study file and its output folder, {out.root}")
    def workspace() -> Iterator[Workspace]:
        with out.writing():
            yield Workspace(load_study(study_path), out)

    return workspace
