"""What Dagster is told of a failure, and the file in OUT that has the rest."""

import os
import traceback
import uuid
from collections.abc import Iterator
from contextlib import suppress
from datetime import UTC, datetime
from pathlib import Path

from rwd2cdisc.datasets.metadata import datasets_in
from rwd2cdisc.errors import ConformanceError, InputError, PassingError, RunError
from rwd2cdisc.out_folder import OutFolder
from rwd2cdisc.pipeline.definition import defining_files
from rwd2cdisc.privacy.withholding import WITHHELD, without_records
from rwd2cdisc.sources.tables.plan import plan_tables
from rwd2cdisc.study.load import StudyFile
from rwd2cdisc.study.model import Study
from rwd2cdisc.study.profile import Profile, load_profile

_KINDS = {
    PassingError: "an input cannot be read just now",
    InputError: "an input cannot be used",
    ConformanceError: "the result breaks a rule",
    RunError: "the run cannot go on",
}
_MOST_CHARACTERS = 3000


def keep_failure(out: OutFolder, doing: str, cause: Exception) -> Path:
    """Writes the whole message into a new file, and not into the logs, which get passed on. failure.txt repeats it."""
    text = f"{cause}\n" if isinstance(cause, RunError) else "".join(traceback.format_exception(cause))
    path = out.work / "failures" / f"{datetime.now(UTC):%Y%m%dT%H%M%SZ}-{uuid.uuid4().hex[:6]}.txt"
    with suppress(OSError):
        path.parent.mkdir(exist_ok=True)
        path.write_text(f"{doing} failed.\n{text}", "utf-8", "replace")
        (out.work / "failure.txt").write_text(text, "utf-8", "replace")
    return path


def _stated_names(study: StudyFile, out: OutFolder) -> Iterator[str]:
    settings = study.settings
    for schema in (Study.model_json_schema(), Profile.model_json_schema()):
        yield from (
            key for block in (schema, *schema["$defs"].values()) for key in block.get("properties", ()) if "_" in key
        )
    yield from map(str, (study.path, study.path.parent, out.root, out.logs, *settings.mappings))
    with suppress(InputError, OSError):
        yield from map(study.name_of, defining_files(study))
    yield from (
        *settings.concept_sets,
        *(it.code for it in settings.outcomes),
        *(it.code for it in settings.covariates),
    )
    for dataset in (*datasets_in("sdtm").values(), *datasets_in("adam").values()):
        yield from (dataset.name, *(each.name for each in dataset.variables if len(each.name) > 4))
    for name, source in settings.sources.items():
        yield from (name, str(source.place))
        with suppress(InputError, OSError):
            if source.format == "tables":
                yield from (str(source.profile), str(source.profile_path))
                for plan in plan_tables(load_profile(source.profile_path), "", {}).values():
                    aliases = (each for listed in plan.table.columns.values() for each in listed)
                    yield from (plan.name, *plan.columns, *aliases)


def told_of(study: StudyFile, out: OutFolder, doing: str, cause: Exception, path: Path) -> str:
    """The kind of fault, the table and the remedy. Many may read Dagster's logs, so it quotes no record."""
    if isinstance(cause, RunError):
        kind = next(text for known, text in _KINDS.items() if isinstance(cause, known))
        names = set(_stated_names(study, out))
        said = without_records(str(cause)[:_MOST_CHARACTERS], names, Path(__file__).parent)
        said = (f"In the table {cause.table}: " if cause.table else "") + said
    elif isinstance(cause, OSError) and cause.errno:
        kind, said = "a file cannot be used", f"{os.strerror(cause.errno)}. Check the drive and the file's permissions."
    else:
        kind, said = "an error that was not foreseen", f"It is a {type(cause).__name__}. Please report it."
    why = f"{WITHHELD} stands for what may be a patient's data. " * (WITHHELD in said)
    return f"{doing} failed: {kind}.\n{said}\n{why}The whole message is in {path}."
