"""A study's settings, terminology and mappings, as tables of its warehouse."""

import re
import shutil
from dataclasses import asdict
from pathlib import Path

from rwd2cdisc.audit.verify import check_latest
from rwd2cdisc.clock import creation_time
from rwd2cdisc.database import Connection, connect, insert
from rwd2cdisc.datasets.catalog import SERIOUS_CRITERIA, standard_datasets
from rwd2cdisc.datasets.metadata import datasets_in
from rwd2cdisc.errors import InputError, noting
from rwd2cdisc.files.source_files import sha256
from rwd2cdisc.guide.pdf import check_font
from rwd2cdisc.guide.sponsor_text import read_markdown
from rwd2cdisc.hashing import digest
from rwd2cdisc.linkage.crosswalk import unread_crosswalk_sheets
from rwd2cdisc.notes.extractors import check_extractor, extractor_hash
from rwd2cdisc.out_folder import OutFolder
from rwd2cdisc.pipeline.corrections import read_corrections
from rwd2cdisc.pipeline.definition import defining_files
from rwd2cdisc.pipeline.design_tables import store_design
from rwd2cdisc.pipeline.same_key import check_key
from rwd2cdisc.pipeline.verdicts import read_event_verdicts, read_row_verdicts
from rwd2cdisc.privacy.access import close_folder
from rwd2cdisc.privacy.keys import fingerprint
from rwd2cdisc.sources.ingest import drop_sources
from rwd2cdisc.sources.record_files import sources_without_files
from rwd2cdisc.store.schemas import renew_schema
from rwd2cdisc.store.state import forget, prepare_warehouse
from rwd2cdisc.study.guesses import open_guesses
from rwd2cdisc.study.load import StudyFile
from rwd2cdisc.study.profile import load_profile
from rwd2cdisc.terminology.codelists import Terminology, load_terminology
from rwd2cdisc.terminology.evs import read_evs
from rwd2cdisc.terminology.mappings import read_mappings, unread_sheets
from rwd2cdisc.text import fold
from rwd2cdisc.warehouse.own_project import read_by_models


def store_settings(study: StudyFile, out: OutFolder, shards: int = 1, new_key: bool = False) -> None:
    check_key(study.settings.privacy, out, new_key)
    check_latest(out)
    close_folder(out, study.settings.privacy.share_with_group)
    out.discard_draft()
    shutil.rmtree(out.snapshots, ignore_errors=True)
    prepare_warehouse(out, shards)
    if study.settings.notes.extractor:
        check_extractor(study.settings.notes.extractor.function, study.path)
    check_font(study.settings)
    for path in study.settings.guide.prose.values():
        read_markdown(path)
    newer = study.settings.terminologies.cdisc_ct
    terminology = read_evs(newer) if newer else load_terminology()
    with connect(out.warehouse) as db:
        db.begin()
        renew_schema(db, "settings")
        _store_study(db, study, out, terminology)
        _store_additions(db, study)
        insert(db, "settings.terms", terminology.rows())
        insert(db, "settings.mappings", map(asdict, read_mappings(study, terminology)))
        sheets = [*unread_sheets(study), *unread_crosswalk_sheets(study)]
        insert(db, "settings.corrections", read_corrections(study, sheets))
        insert(db, "settings.event_verdicts", read_event_verdicts(study, sheets))
        insert(db, "settings.row_verdicts", read_row_verdicts(study, sheets))
        insert(db, "settings.unread_sheets", ({"name": name} for name in sheets))
        if not read_by_models(study.settings.models).is_whole:
            forget(db, "own")
        _store_ignored_fields(db, study)
        _store_variables(db)
        guesses = ({"path": study.name_of(each.path), "line": each.line} for each in open_guesses(study))
        insert(db, "settings.guesses", guesses)
        _store_inputs(db, study, store_design(db, study.settings, study.path, out))
        db.commit()
        _drop_old_sources(db, study, out)


def store_for_preview(db: Connection, study: StudyFile, out: OutFolder, mistakes: list[str]) -> None:
    """What the models need of a study without a design. A wrong mapping is passed over."""
    terminology = load_terminology()
    _store_study(db, study, out, terminology)
    insert(db, "settings.terms", terminology.rows())
    insert(db, "settings.mappings", map(asdict, read_mappings(study, terminology, [])))
    with noting(mistakes):
        _store_additions(db, study)
    _store_variables(db)


def _drop_old_sources(db: Connection, study: StudyFile, out: OutFolder) -> None:
    tables = (f"select source from raw.{name}" for name in ("stored_records", "record_files", "files"))
    gone = {name for (name,) in db.execute(" union ".join(tables)).fetchall()} - study.settings.sources.keys()
    drop_sources(db, gone.union(sources_without_files(db, out.file_store)))
    for name in {path.name for path in out.file_store.glob("*")} - study.settings.sources.keys():
        shutil.rmtree(out.file_store / name)


def _store_study(db: Connection, study: StudyFile, out: OutFolder, terminology: Terminology) -> None:
    settings, identity = study.settings, study.settings.study
    key = fingerprint(settings.privacy.key_file or out.key_file) if settings.privacy.needs_key else ""
    row = {
        "studyid": identity.id,
        "title": identity.title,
        "sponsor": identity.sponsor,
        "start_date": identity.start_date.isoformat(),
        "country": identity.country,
        "key_file": str(settings.privacy.key_file or out.key_file),
        "link_placeholders": [each.lower() for each in settings.linkage.placeholders] or [""],
        "link_above": settings.linkage.link_above,
        "extractor": settings.notes.extractor.function if settings.notes.extractor else "",
        "lc": settings.outputs.lc,
        "ectd_folder_name": settings.outputs.ectd_folder_name,
        "repeat_source_codes": settings.outputs.repeat_source_codes,
        "terminology_version": terminology.version,
        "outside": digest(key, settings.notes.extractor and extractor_hash(settings.notes.extractor)),
    }
    codes = {value.lower(): code for value, code in identity.codes.items()}
    insert(db, "settings.summary_codes", ({"value": value, "code": code} for value, code in codes.items()))
    insert(db, "settings.run", [{"created": creation_time().isoformat(), "key_check": key}])
    insert(
        db,
        "settings.study",
        [settings.privacy.model_dump(exclude={"share_with_group"}) | settings.decisions.model_dump() | row],
    )
    insert(
        db,
        "settings.sources",
        (
            {"source": name, "trust": trust}
            | source.model_dump(include={"format", "kind", "timezone", "link_on", "daily_summary"})
            for trust, (name, source) in enumerate(settings.sources.items(), 1)
        ),
    )


def _store_additions(db: Connection, study: StudyFile) -> None:
    domains = study.settings.domains.items()
    insert(db, "settings.own_domains", ({"domain": code, "label": fold(label)} for code, label in domains))
    taken = {each.name for dataset in datasets_in("sdtm").values() for each in dataset.variables}
    taken -= set() if study.settings.decisions.infer_serious_events else SERIOUS_CRITERIA
    labels: dict[str, str] = {}
    for source in (each for each in study.settings.sources.values() if each.format == "tables"):
        outputs = (each for table in load_profile(source.profile_path).tables.values() for each in table.gives)
        for name, qualifier in (each for output in outputs for each in output.qualifiers.items()):
            if name in taken or name[:2] in study.settings.domains:
                raise InputError(f"{source.profile_path}: the qualifier {name} is named like a variable. Rename it.")
            if labels.setdefault(name, qualifier.label) != qualifier.label:
                raise InputError(f"{source.profile_path}: the qualifier {name} has two labels. Use one throughout.")
    insert(db, "settings.own_qualifiers", ({"qnam": name, "label": fold(label)} for name, label in labels.items()))


def _store_ignored_fields(db: Connection, study: StudyFile) -> None:
    """In a name, `*` stands for any text."""
    rows = (
        {
            "source": name,
            "field": field,
            "pattern": "(?is)" + ".*".join(re.sub(r"([!-/:-@\[-^`{-~])", r"\\\1", piece) for piece in field.split("*")),
            "reason": reason,
        }
        for name, source in study.settings.sources.items()
        for field, reason in source.ignore_fields.items()
    )
    insert(db, "settings.ignored_fields", rows)


def _store_inputs(db: Connection, study: StudyFile, set_files: set[Path]) -> None:
    settings = study.settings
    uses = dict.fromkeys(read_by_models(settings.models).files, "read by a model")
    uses |= defining_files(study) | dict.fromkeys(set_files, "concept_set")
    if settings.terminologies.cdisc_ct:
        uses[settings.terminologies.cdisc_ct] = "cdisc_ct"
    rows = ({"path": study.name_of(path), "sha256": sha256(path), "use": use} for path, use in uses.items())
    insert(db, "settings.inputs", rows)


def _store_variables(db: Connection) -> None:
    rows = (
        {
            "dataset": dataset.name,
            "variable": variable.name,
            "label": variable.label,
            "origin": variable.origin,
            "list": variable.mapped_by,
            "maps_as": variable.maps_as or variable.name,
            "fields": list(variable.fields),
            "continues_as": variable.continues_as or variable.name,
            "is_supplemental": variable.supplemental,
        }
        for dataset in standard_datasets(db).values()
        for variable in dataset.variables
    )
    insert(db, "settings.variables", rows)
