"""One run of the Dagster job, with progress on the terminal and the logs in a file."""

import gc
import traceback
import uuid
from contextlib import redirect_stderr, redirect_stdout
from datetime import UTC, datetime
from pathlib import Path

from orchestration.instance import dagster_home
from orchestration.progress import showing_progress
from rwd2cdisc.audit.ledger import Occasion
from rwd2cdisc.errors import RunError, WithheldError
from rwd2cdisc.out_folder import OutFolder
from rwd2cdisc.sources.ahead import parsing_ahead
from rwd2cdisc.study.load import StudyFile


def _execute(study: StudyFile, out: OutFolder, reason: str, new_key: bool) -> None:
    # Importing Dagster takes seconds, and its warnings belong in the log.
    from orchestration.automation import with_reason
    from orchestration.definitions import build_definitions, job_name
    from orchestration.history import open_instance
    from orchestration.stages import context

    job = build_definitions(study, out).resolve_job_def(job_name(study))
    config = with_reason(reason, new_key) | {"loggers": {"console": {"config": {"log_level": "INFO"}}}}
    with open_instance(dagster_home(out)) as instance:
        # What exists by now lasts to the end, so the garbage collector need not look at it.
        gc.freeze()
        run_id = str(uuid.uuid4())
        try:
            job.execute_in_process(config, instance, tags={context.STARTED_BY: Occasion().started_by}, run_id=run_id)
        finally:
            gc.unfreeze()
            # A job's own page lists the runs of its code location, which is named after the study.
            if instance.has_run(run_id):
                instance.add_run_tags(run_id, {".dagster/repository": f"__repository__@{study.settings.study.id}"})


def _users_error(error: BaseException | None) -> RunError | None:
    while error is not None and not isinstance(error, RunError):
        error = error.__cause__
    return error.hidden if isinstance(error, WithheldError) and isinstance(error.hidden, RunError) else error


def run_study(
    study: StudyFile, out: OutFolder, reason: str = "", wait: bool = False, fresh: bool = False, new_key: bool = False
) -> Path:
    """With `fresh`, nothing of an earlier run is reused. `new_key` allows another key than the last run had."""
    with showing_progress() as progress, out.writing(waiting=progress.info if wait else None):
        if fresh:
            out.fresh(out.work)
        log = out.logs / f"run-{datetime.now(UTC):%Y%m%dT%H%M%SZ}.log"
        progress.info("Started study %s", study.settings.study.id)
        with log.open("a", encoding="utf-8", errors="backslashreplace") as lines:
            try:
                with redirect_stdout(lines), redirect_stderr(lines), parsing_ahead(study, out):
                    _execute(study, out, reason, new_key)
            except Exception as error:
                traceback.print_exc(file=lines)
                cause = f"{type(error).__name__}: {str(error).partition(chr(10))[0]}"
                raise _users_error(error) or RunError(f"The run failed. {cause}\nSee {log}.") from None
        return out.run()
