"""A study's schedule, its sensor and its failure hook."""

import json
import os
import subprocess
import time
from typing import Any

import dagster as dg

from rwd2cdisc.errors import InputError, WithheldError
from rwd2cdisc.out_folder import OutFolder
from rwd2cdisc.sources.arrivals import Watch, files_state, look
from rwd2cdisc.study.load import StudyFile
from rwd2cdisc.study.operation import Sensor

HOOK_SECONDS = 60


def with_reason(reason: str, new_key: bool = False) -> dict[str, Any]:
    return {"resources": {"workspace": {"config": {"reason": reason} | ({"new_key": True} if new_key else {})}}}


def schedules(study: StudyFile, job: str) -> list[dg.ScheduleDefinition]:
    if not (stated := study.settings.schedule):
        return []
    try:
        schedule = dg.ScheduleDefinition(
            f"{job}_on_schedule",
            job_name=job,
            cron_schedule=stated.cron,
            execution_timezone=stated.timezone,
            run_config=with_reason(f"Scheduled: {stated.cron}, {stated.timezone}"),
            default_status=dg.DefaultScheduleStatus.RUNNING,
        )
    except dg.DagsterInvalidDefinitionError:
        raise InputError(
            f'{study.path}, schedule.cron: "{stated.cron}" is no cron schedule. Write it like "30 2 * * 1".'
        ) from None
    return [schedule]


def arrival_sensor(study: StudyFile, out: OutFolder, job: str) -> dg.SensorDefinition:
    quiet = (study.settings.sensor or Sensor()).quiet_seconds

    @dg.sensor(
        name=f"{job}_on_arrival",
        job_name=job,
        minimum_interval_seconds=min(quiet, 30),
        default_status=dg.DefaultSensorStatus.RUNNING if study.settings.sensor else dg.DefaultSensorStatus.STOPPED,
        description=f"Starts a run when a source's files have changed, and then stayed as they are for {quiet} s.",
    )
    def on_arrival(context: dg.SensorEvaluationContext) -> dg.RunRequest | dg.SkipReason:
        watch, is_due = look(Watch(*json.loads(context.cursor or "[]")), files_state(study, out), time.time(), quiet)
        context.update_cursor(json.dumps(watch))
        if is_due:
            return dg.RunRequest(f"{watch.seen} {watch.since}", with_reason("The source files changed"))
        return dg.SkipReason(
            "Nothing new." if watch.seen and watch.seen == watch.handled else "Waiting for the files to rest."
        )

    return on_arrival


def failure_hook(study: StudyFile, out: OutFolder) -> dg.HookDefinition:
    @dg.failure_hook
    def on_failure(context: dg.HookContext) -> None:
        """The command learns what Dagster does of the failure. What may quote a patient's data stays in OUT."""
        error = context.op_exception
        facts = {
            "STUDY_ID": study.settings.study.id,
            "RUN_ID": context.run_id,
            "STEP": context.step_key,
            "LOGS": str(out.logs),
            "FAULT": next((str(it) for it in (error, error and error.__cause__) if isinstance(it, WithheldError)), ""),
        }
        if command := study.settings.on_failure:
            environment = os.environ | {f"RWD2CDISC_{name}": value for name, value in facts.items()}
            subprocess.run(
                command,
                cwd=study.path.parent,
                env=environment,
                stdin=subprocess.DEVNULL,
                timeout=HOOK_SECONDS,
                check=True,
            )

    return on_failure
