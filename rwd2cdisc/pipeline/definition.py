"""The files that define a study. Each run keeps a copy of them in audit/definition/."""

import shutil
from pathlib import Path

from rwd2cdisc.database import Connection
from rwd2cdisc.errors import RunError
from rwd2cdisc.files.source_files import sha256
from rwd2cdisc.spreadsheet_text import write_csv
from rwd2cdisc.study.concept_sets import Members
from rwd2cdisc.study.load import StudyFile
from rwd2cdisc.study.profile import BUILT_IN
from rwd2cdisc.warehouse.own_project import own_files


def defining_files(study: StudyFile) -> dict[Path, str]:
    """Each with its use. The sources and the publishers' releases are none of them."""
    settings = study.settings
    sets = (it for each in settings.concept_sets.values() for it in (each, each.without) if isinstance(it, Members))
    uses = {study.path: "study"} | dict.fromkeys(settings.mappings, "mappings")
    uses |= dict.fromkeys(settings.corrections, "corrections")
    uses |= {path: "chart review" for each in settings.outcomes if each.review for path in each.review.file}
    uses |= dict.fromkeys(settings.quality.reviews, "row review")
    uses |= dict.fromkeys(settings.guide.prose.values(), "guide")
    uses |= dict.fromkeys(own_files(settings.models), "models")
    if settings.cohort and settings.cohort.file:
        uses[settings.cohort.file] = "cohort"
    uses |= {each.file: "concept_set" for each in sets if each.file}
    uses |= dict.fromkeys(settings.linkage.crosswalk, "crosswalk")
    if settings.notes.extractor and settings.notes.extractor.file:
        uses[settings.notes.extractor.file] = "extractor"
    for source in settings.sources.values():
        uses |= dict.fromkeys(source.mappings, "mappings")
        if source.profile not in BUILT_IN:
            uses[source.profile_path] = "profile"
    return uses


def _kept_as(name: str) -> str:
    """A file beside the study's folder, such as ../codes.csv, is kept as _up/codes.csv."""
    return "/".join("_up" if each == ".." else each for each in name.split("/"))


def keep_definition(db: Connection, study: StudyFile, audit: Path) -> None:
    as_read, listed = dict(db.execute("select path, sha256 from settings.inputs").fetchall()), []
    files = [(path, study.name_of(path), use) for path, use in defining_files(study).items()]
    built_in = {it.profile: it.profile_path for it in study.settings.sources.values() if it.format == "tables"}
    files += [(path, f"_built-in/{name}.yaml", "profile") for name, path in built_in.items() if name in BUILT_IN]
    for path, name, use in files:
        (copy := audit / "definition" / _kept_as(name)).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(path, copy)
        if path not in BUILT_IN.values() and sha256(copy) != as_read.get(name):
            raise RunError(f"{path} has changed since it was read. Run the study again.")
        listed.append((use, name, copy.relative_to(audit).as_posix()))
    write_csv(audit / "definition.csv", ("use", "path", "kept_as"), sorted(listed))
