"""All of a study's mistakes at once, and what a sample of its data becomes."""

import os
import re
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from pathlib import Path
from tempfile import TemporaryDirectory

from rwd2cdisc.checking.heads import sample_of
from rwd2cdisc.checking.models import Builder
from rwd2cdisc.checking.preview import MODELS, Shown, files_left, preview, unread_fields
from rwd2cdisc.checking.profiles import try_profile
from rwd2cdisc.checking.study_files import STAND_INS, check_code_lists, check_named_files, placeholders, study_path
from rwd2cdisc.database import Connection, connect
from rwd2cdisc.errors import InputError, noting
from rwd2cdisc.out_folder import OutFolder
from rwd2cdisc.pipeline.settings_tables import store_for_preview
from rwd2cdisc.sources.file_store import FileStore
from rwd2cdisc.sources.ingest import drop_source, read_files, refuse_withheld_ids
from rwd2cdisc.store.schemas import create_tables
from rwd2cdisc.study.guesses import OpenGuess, guesses_in
from rwd2cdisc.study.load import StudyFile
from rwd2cdisc.study.model import Study
from rwd2cdisc.study.people import Privacy
from rwd2cdisc.study.profile import BUILT_IN, Profile, load_profile
from rwd2cdisc.terminology.releases.load import load_releases
from rwd2cdisc.typed_yaml import TypedFile
from rwd2cdisc.warehouse.sql_functions import register_functions

_HARMLESS_KEYS = {"kind", "mappings", "ignore_fields", "access", "period", "algorithm", "deidentification", "timezone"}
"""A mistake in one of these does not keep a source's files from being tried."""


@dataclass
class Checked:
    mistakes: list[str] = field(default_factory=list)
    """What would stop a run."""
    warnings: list[str] = field(default_factory=list)
    guesses: list[OpenGuess] = field(default_factory=list)
    shown: list[Shown] = field(default_factory=list)
    unread: dict[tuple[str, str], list[str]] = field(default_factory=dict)
    files_left: dict[str, list[str]] = field(default_factory=dict)
    cut_sources: list[str] = field(default_factory=list)
    """Those of which only a sample was read."""
    leaves_out: list[str] = field(default_factory=list)
    """The keys of the study that the preview does not apply."""


def _for_preview(study: StudyFile) -> tuple[StudyFile, list[str]]:
    """Without what needs all the data or a large download, and the keys that say so."""
    whole = study.settings
    keys = ("cohort", "outcomes", "covariates", "concept_sets", "notes", "terminologies", "linkage", "models")
    bare = {key: Study.model_fields[key].get_default(call_default_factory=True) for key in keys}
    told = [key for key in ("cohort", "terminologies", "notes", "models") if getattr(whole, key) != bare[key]]
    told += ["privacy"] * bool(whole.privacy.model_fields_set - {"subject_ids", "key_file", "share_with_group"})
    return StudyFile(study.path, whole.model_copy(update=bare | {"privacy": Privacy(subject_ids="source")})), told


def _read_source(db: Connection, study: StudyFile, name: str, folder: Path, is_sound: bool, found: Checked) -> None:
    """Unless its settings are sound, only its profile is checked."""
    source = study.settings.sources[name]
    file = TypedFile(source.profile_path, Profile) if source.profile not in BUILT_IN else None
    profile = file.settle() if file else load_profile(source.profile_path) if source.format == "tables" else None
    try:
        if not is_sound or (file and not profile):
            return
        sample = sample_of(source, profile, folder / "heads")
        found.cut_sources += [] if sample.is_whole else [name]
        if sample.too_large:
            found.warnings.append(f"{source.place}: {sample.too_large[0]} is too large to sample, and is not tried.")

        def read(path: Path | None = None) -> None:
            changed = source.model_copy(update={"profile": str(path)} if path else {})
            settings = study.settings.model_copy(update={"sources": {name: changed}})
            store = FileStore(folder / "store", "", sample.files, is_kept=False)
            try:
                read_files(db, StudyFile(study.path, settings), name, sample.files, store)
            except InputError:
                drop_source(db, name)
                raise

        if file and sample.files:
            folder.mkdir(exist_ok=True)
            try_profile(
                file, name, source, (sample.files, not sample.too_large), folder / "p.yaml", read, found.mistakes
            )
        elif sample.files:
            read()
    finally:
        found.mistakes += file.messages() if file else []
        found.guesses += guesses_in(source.profile_path) if file else []


def _prepare(db: Connection, study: StudyFile, out: OutFolder, mistakes: list[str]) -> Builder:
    load_releases(db, study)
    store_for_preview(db, study, out, mistakes)
    (builder := Builder(db)).build_what_needs_no_data(*MODELS)
    return builder


def _read_sources(file: TypedFile[Study], study: StudyFile, found: Checked) -> None:
    bare, found.leaves_out = _for_preview(study)
    wrong = (place for place in file.set_aside if place[:1] == ("sources",) and place[1:])
    unsound = {place[1] for place in wrong if not set(place[2:3]) & _HARMLESS_KEYS}
    further: list[str] = []
    with TemporaryDirectory() as scratch, connect(Path(scratch, "warehouse.duckdb")) as db:
        create_tables(db)
        register_functions(db)
        with ThreadPoolExecutor(1) as beside:
            prepared = beside.submit(_prepare, db.cursor(), bare, OutFolder(Path(scratch)), further)
            for name in study.settings.sources:
                with noting(found.mistakes):
                    _read_source(db, bare, name, Path(scratch, f"source {name}"), name not in unsound, found)
                with noting(further):
                    refuse_withheld_ids(study, name)
        found.unread, found.files_left = unread_fields(db), files_left(db)
        found.shown = preview(db, prepared.result(), found.cut_sources)
    # These read the profiles again, and would only repeat a mistake in one.
    found.mistakes += [each for each in further if not re.match(r".*, line \d+", each)]


def check_study(path: Path) -> Checked:
    """Given study.yaml or its folder. It writes nothing but temporary files."""
    file, found = TypedFile(study_path(path), Study, STAND_INS), Checked()
    settings = file.settle()
    found.mistakes += file.messages()
    found.guesses += guesses_in(file.document.path)
    if settings:
        study = StudyFile(Path(os.path.normpath(file.document.path.absolute())), settings)
        found.warnings += placeholders(file, settings)
        check_code_lists(file, settings, found.mistakes, found.warnings)
        check_named_files(file, study, found.mistakes)
        _read_sources(file, study, found)
    found.mistakes, found.guesses = list(dict.fromkeys(found.mistakes)), list(dict.fromkeys(found.guesses))
    return found
