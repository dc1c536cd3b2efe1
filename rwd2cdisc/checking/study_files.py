"""The mistakes in study.yaml and in the small files that it names: mappings, code lists and the like."""

import re
from collections.abc import Iterator
from pathlib import Path

from rwd2cdisc.database import connect, insert
from rwd2cdisc.errors import InputError, noting
from rwd2cdisc.guide.sponsor_text import read_markdown
from rwd2cdisc.pipeline.corrections import read_corrections
from rwd2cdisc.pipeline.design_tables import store_design
from rwd2cdisc.pipeline.verdicts import read_event_verdicts, read_row_verdicts
from rwd2cdisc.store.schemas import create_tables
from rwd2cdisc.study.concept_sets import ConceptSet, Members
from rwd2cdisc.study.load import StudyFile
from rwd2cdisc.study.model import UNKNOWN_COUNTRY, Study
from rwd2cdisc.terminology.code_entries import read_entries
from rwd2cdisc.terminology.codelists import load_terminology
from rwd2cdisc.terminology.mappings import Mapping, read_mappings
from rwd2cdisc.terminology.set_files import read_set_file
from rwd2cdisc.terminology.set_tables import read_placed_rows
from rwd2cdisc.typed_yaml import Place, TypedFile
from rwd2cdisc.warehouse.own_project import own_files

_IDENTITY = {"id": "X", "title": "X", "sponsor": "X", "start_date": "2000-01-01", "country": UNKNOWN_COUNTRY}
STAND_INS: dict[Place, object] = {
    ("study",): _IDENTITY,
    **{("study", key): value for key, value in _IDENTITY.items()},
    ("sources", "*", "format"): "tables",
    ("sources", "*", "kind"): "ehr",
    ("sources", "*", "path"): ".",
    ("cohort", "end_date"): "2200-01-01",
}
"""In place of required keys that are wrong, so that the rest of the study can still be checked."""
_PLACEHOLDERS = {"title": "Title to be written", "sponsor": "Sponsor to be named", "country": UNKNOWN_COUNTRY}


def placeholders(file: TypedFile[Study], study: Study) -> Iterator[str]:
    for key, value in _PLACEHOLDERS.items():
        if getattr(study.study, key) == value and not {("study",), ("study", key)} & file.set_aside:
            yield file.document.describe(("study", key), f'"{value}" is a placeholder. Write the study\'s own.')


def _members(study: Study) -> Iterator[tuple[Place, Members]]:
    for name, members in study.concept_sets.items():
        yield ("concept_sets", name), members
        if isinstance(members.without, Members):
            yield ("concept_sets", name, "except"), members.without


def _faults(system: str, cell: str) -> Iterator[str]:
    for entry in (each for each in read_entries(system, cell) if each.fault):
        yield f'"{entry.written}" is {entry.fault}, so it may match no {system} code. Correct it.'


def check_code_lists(file: TypedFile[Study], study: Study, mistakes: list[str], warnings: list[str]) -> None:
    """A code that is none of its system's is only a warning, as it is in a run."""
    for place, members in _members(study):
        for system, cells in members.codes.items():
            for index, cell in enumerate(cells):
                at = file.origin((*place, "codes", system, index))
                warnings += (file.document.describe(at, fault) for fault in _faults(system, cell))
    for path in dict.fromkeys(members.file for _, members in _members(study) if members.file):
        before = len(mistakes)
        with noting(mistakes):
            if path.is_file() and path.suffix.lower() != ".json":
                for line, row in read_placed_rows(path, mistakes)[0]:
                    warnings += (f"{line}: {fault}" for fault in _faults(row.system, row.cell))
            if len(mistakes) == before:
                read_set_file(path)


def _with_line(file: TypedFile[Study], message: str) -> str:
    """For a message that names study.yaml and a value of it, but no line."""
    start = f"{file.document.path}: "
    if not message.startswith(start):
        return message
    words = [*re.findall(r'"([^"]+)"', message)[:1], *re.findall(r"\b[A-Z][A-Z0-9_]+\b", message.removeprefix(start))]
    values = {place: value for place, value in file.document.values() if place[0] != "study"}
    places = (place for word in words for place, value in values.items() if value.lower() == word.lower())
    return file.document.describe(next(places, ()), message.removeprefix(start))


def _check_design(file: TypedFile[Study], study: Study, mappings: list[Mapping]) -> None:
    """Without the members of the concept sets, which may need a large vocabulary."""
    hollow = dict.fromkeys(study.concept_sets, ConceptSet.model_construct(names=("x",)))
    with connect() as db:
        create_tables(db)
        insert(db, "settings.mappings", (vars(each) for each in mappings if each.variable == "HOCAT"))
        try:
            store_design(db, study.model_copy(update={"concept_sets": hollow}), file.document.path)
        except InputError as error:
            raise InputError(_with_line(file, str(error))) from None


def check_named_files(file: TypedFile[Study], study: StudyFile, mistakes: list[str]) -> None:
    settings = study.settings
    mappings = read_mappings(study, load_terminology(), mistakes)
    for read in (read_corrections, read_event_verdicts, read_row_verdicts):
        list(read(study, mistakes=mistakes))
    if settings.cohort:
        with noting(mistakes):
            _check_design(file, settings, mappings)
    for path in settings.guide.prose.values():
        with noting(mistakes):
            read_markdown(path)
    with noting(mistakes):
        own_files(settings.models)


def study_path(path: Path) -> Path:
    return path / "study.yaml" if path.is_dir() else path
