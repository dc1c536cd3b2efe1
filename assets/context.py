"""What every asset of one study shares."""

import errno
import logging
import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property, partial
from pathlib import Path
from typing import TypeVar

import dagster as dg

from rwd2cdisc.audit.ledger import Occasion, settle
from rwd2cdisc.database import DEFAULT_MEMORY, Connection, connect, limits
from rwd2cdisc.errors import InputError, PassingError, WithheldError
from rwd2cdisc.out_folder import OutFolder
from rwd2cdisc.overlap import Crew
from rwd2cdisc.pipeline.run import Export
from rwd2cdisc.study.load import StudyFile, load_study

from .failures import keep_failure, told_of

T = TypeVar("T")
STARTED_BY = "rwd2cdisc/started_by"
RETRIES = 3
RETRY_SECONDS = 20
_PASSING = {errno.EIO, errno.ESTALE, errno.ETIMEDOUT, errno.EAGAIN, errno.EBUSY, errno.ECONNRESET, errno.EHOSTDOWN}
_FULL = re.compile("No space left on device|Disk quota exceeded|File too large")
progress = logging.getLogger("rwd2cdisc.progress")
"""One line per stage, which the command line shows."""


@dataclass(frozen=True)
class Keys:
    """Asset keys begin with the study, so that several studies share a deployment."""

    study_id: str

    @property
    def prefix(self) -> str:
        return re.sub(r"\W", "_", self.study_id)

    def __call__(self, layer: str, name: str) -> dg.AssetKey:
        return dg.AssetKey([self.prefix, layer, name.replace("-", "_")])


def _is_passing(error: Exception) -> bool:
    return isinstance(error, PassingError) or (isinstance(error, OSError) and error.errno in _PASSING)


@dataclass(frozen=True)
class Workspace:
    study: StudyFile
    out: OutFolder
    occasion: Occasion
    doing: list[str] = field(default_factory=lambda: [""])
    kept_open: list[Connection] = field(default_factory=list)
    overdue: list[Callable[[], object]] = field(default_factory=list)
    """What has to be done before the first step's own work."""

    def keep_open(self) -> None:
        """Spares each later step opening the warehouse, which in a small study takes longer than its work."""
        self.kept_open.append(connect(self.out.warehouse))

    def let_go(self) -> None:
        """The warehouse closes, and frees its memory, once no step has it open."""
        while self.kept_open:
            self.kept_open.pop().close()

    @cached_property
    def export(self) -> Export:
        return Export(self.study, self.out)

    def discreetly(self, doing: str, work: Callable[[], T]) -> T:
        """Dagster, whose logs many may read, gets a failure's message without what it quotes of a record."""
        if doing != self.doing[0]:
            progress.debug(doing)
            self.doing[0] = doing
        try:
            while self.overdue:
                self.overdue[0]()
                del self.overdue[0]
            return work()
        except Exception as error:
            cause = error
            self.let_go()
            if _FULL.search(str(error)):
                self.out.discard_draft()
                cause = InputError(
                    f"The disk of {self.out.root} is full, so nothing was published. Free some space and run again."
                )
            elif "Out of Memory Error" in str(error):
                cause = InputError(
                    f"{doing} needs more memory. Raise engine.memory_limit in {self.study.path}, or add shards."
                )
                # A few operations cannot spill to disk, and the default limit is not the user's choice.
                if limits.memory and not self.study.settings.engine.memory_limit:
                    limits.memory, cause = None, PassingError(str(cause))
            told = told_of(self.study, self.out, doing, cause, keep_failure(self.out, doing, cause))
            withheld = WithheldError(told if cause is error else str(cause), cause)
        # Raised here, it has no context for Dagster to record.
        if _is_passing(cause):
            progress.info("%s met a fault that may pass", doing)
            raise dg.RetryRequested(RETRIES, RETRY_SECONDS) from withheld
        raise withheld


def open_workspace(study_path: Path, out: OutFolder, occasion: Occasion) -> Workspace:
    engine = (study := load_study(study_path)).settings.engine
    limits.memory, limits.threads = engine.memory_limit or DEFAULT_MEMORY, engine.threads
    return Workspace(study, out, occasion)


def occasion_of(tags: Mapping[str, str], reason: str | None, new_key: bool = False) -> Occasion:
    automation = (f"{kind} {tags[tag]}" for kind in ("schedule", "sensor") if (tag := f"dagster/{kind}_name") in tags)
    return Occasion(reason or None, tags.get(STARTED_BY) or next(automation, "Dagster"), new_key)


def workspace_resource(
    study_path: Path,
    out: OutFolder,
    crew_of: Callable[[Workspace, dg.DagsterInstance], Crew | None] | None = None,
    catch_up: Callable[[Workspace, dg.DagsterRun], None] | None = None,
) -> dg.ResourceDefinition:
    """Waits for OUT, reads the study file as it then is, and holds OUT until the run ends."""
    reason = dg.Field(str, default_value="", description="Why this run is made. It goes into the ledger.")
    new_key = dg.Field(bool, default_value=False, description="Go on with another key, and so with other subject ids.")

    @dg.resource(
        config_schema={"reason": reason, "new_key": new_key},
        description=f"The study file and its output folder, {out.root}",
    )
    def workspace(context: dg.InitResourceContext) -> Iterator[Workspace]:
        occasion = occasion_of(context.run.tags if context.run else {}, **context.resource_config)
        with out.writing(occasion.started_by, waiting=context.log.info if context.log else progress.info):
            settle(out)
            opened = open_workspace(study_path, out, occasion)
            if crew_of and context.instance:
                opened.export.crew = crew_of(opened, context.instance)
            if catch_up and context.run and context.run.parent_run_id:
                opened.overdue.append(partial(catch_up, opened, context.run))
            try:
                yield opened
            finally:
                opened.let_go()

    return workspace


class NothingPassed(dg.IOManager):
    """The steps hand on their results in OUT. Dagster would not re-execute a part of a run that kept them in memory."""

    def handle_output(self, context: dg.OutputContext, obj: object) -> None:
        if obj is not None:
            raise TypeError(f"The step {context.step_key} gave a value, which no later step can read.")

    def load_input(self, context: dg.InputContext) -> None:
        return None
