"""Writes study.yaml, and a draft profile for each source that needs one."""

import logging
import math
import os
import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from contextlib import suppress
from pathlib import Path
from string import Template
from tempfile import TemporaryDirectory

from rwd2cdisc.clock import creation_time
from rwd2cdisc.errors import InputError
from rwd2cdisc.files.databases.engines import engine_of, file_tables, postgresql_tables
from rwd2cdisc.files.databases.snapshot import snapshot_files, take_snapshot
from rwd2cdisc.files.intake import Part, parts_of
from rwd2cdisc.files.source_files import SourceFile, find_files
from rwd2cdisc.onboarding.draft import draft_profile, mark, quoted
from rwd2cdisc.onboarding.origin import country_of, kind_of
from rwd2cdisc.onboarding.recognise import Recognised, example_headers, recognise_fhir, recognise_tables, recognise_xml
from rwd2cdisc.onboarding.redcap import draft_redcap_profile
from rwd2cdisc.onboarding.sampling import own_name
from rwd2cdisc.onboarding.sdtm import draft_cohort, recognise_sdtm
from rwd2cdisc.onboarding.trial import try_source
from rwd2cdisc.onboarding.unreadable import refuse_other_fhir, refuse_other_formats
from rwd2cdisc.sources.records import is_documentation
from rwd2cdisc.sources.tables.adapting import BY_FILE
from rwd2cdisc.study.model import UNKNOWN_COUNTRY
from rwd2cdisc.study.schemas import PROFILE_SCHEMA, STUDY_SCHEMA, schema_files, schema_line
from rwd2cdisc.study.source import Source, checked_address
from rwd2cdisc.text import fold

_FIRST_ROWS = 100_000
_MOST_APART = 20
_progress = logging.getLogger("rwd2cdisc.progress")
_USUAL_LIMIT = Source.model_fields["max_quarantined"].default
_HINTS = {
    "fhir": ["timezone: America/New_York  # turns times in UTC into local ones"],
    "tables": ["date_order: dmy  # if a run finds a column of dates ambiguous", "encoding: cp950"],
    "sdtm": ["encoding: cp950  # if its text is neither UTF-8 nor Western"],
}


def _slug(path: Path, fallback: str) -> str:
    name = Path(os.path.normpath(path.absolute())).name.partition("?")[0].partition(".")[0]
    return re.sub(r"[^A-Za-z0-9]+", "_", fold(name))[:36].strip("_") or fallback


def _address(path: Path) -> str | None:
    """A database's, from which a path has taken one slash."""
    return re.sub(":/", "://", path.as_posix(), count=1) if re.match("postgres(ql)?:/", path.as_posix()) else None


def _delivery(path: Path) -> Path:
    """A folder whose only data is a database stands for that file."""
    if _address(path):
        return path
    if not path.exists():
        raise InputError(f"{path} does not exist. Name a file or a folder of data.")
    files = [each for each in find_files(path) if not is_documentation(each)]
    return files[0].path if len(files) == 1 and engine_of(files[0].path) else path


def _projects(path: Path) -> list[Path]:
    """Each of several REDCap projects, in a folder of its own, is a source."""
    tables: dict[str, list[Part]] = defaultdict(list)
    for file in find_files(path) if path.is_dir() else ():
        for part in () if is_documentation(file) else parts_of(file):
            tables[file.name.partition("/")[0]].append(part)
    with suppress(InputError):
        if len(tables) > 1 and all((path / name).is_dir() and draft_redcap_profile(it) for name, it in tables.items()):
            return [path / name for name in tables]
    return [path]


def _files(path: Path, scratch: Path) -> list[SourceFile]:
    if address := _address(path):
        try:
            tables = postgresql_tables(checked_address(address), None, _FIRST_ROWS)
        except ValueError as error:
            raise InputError(f"The database's address cannot be used: {error}") from None
    elif engine_of(path):
        tables = file_tables(path)
    else:
        return find_files(path)
    with tables as found:
        take_snapshot(found, scratch / "snapshot")
    return snapshot_files(scratch / "snapshot")


def _recognise(path: Path, name: str, files: list[SourceFile], drafts: dict[str, str]) -> Recognised:
    parts, setting = [part for file in files for part in parts_of(file)], f"sources.{name}.encoding"
    if known := recognise_sdtm(files) or recognise_xml(files):
        return known
    if draft := draft_redcap_profile(parts, files):
        drafts[f"{name}.profile.yaml"] = draft
        return Recognised("tables", "registry", "a REDCap export: check the draft profile", f"{name}.profile.yaml")
    fhir, tables = recognise_fhir(files), recognise_tables(parts, setting)
    if fhir:
        refuse_other_fhir(files)
    if fhir and tables:
        return fhir._replace(evidence=f"{fhir.evidence}; the tables beside them ({tables.profile}) are not read")
    if found := fhir or tables:
        return found
    try:
        if not parts:
            raise InputError(
                f"{path} holds no FHIR JSON, known XML or tables, only such as {files[0].name}. "
                "`rwd2cdisc manual sources` lists the formats."
            )
        refuse_other_formats([part.file for part in parts])
        drafts[f"{name}.profile.yaml"] = draft_profile(parts, path, setting)
    except InputError:
        refuse_other_formats(files)
        raise
    headers = {own_name(part): header for part, header in example_headers(parts, setting).items()}
    (kind, doubt), country = kind_of(headers), country_of(headers)
    evidence, profile = "tables of an unknown layout: check the draft profile", f"{name}.profile.yaml"
    return Recognised("tables", kind, evidence, profile, bool(country), country=country, kind_doubt=doubt)


def _examine(path: Path, name: str, drafts: dict[str, str]) -> Recognised:
    with TemporaryDirectory() as folder:
        _progress.debug("Listing the files of %s", name)
        files = _files(path, Path(folder))
        _progress.info("Found %s file%s in %s", f"{len(files):,}", "s" * (len(files) > 1), name)
        _progress.debug("Finding the format of %s", name)
        found = _recognise(path, name, files, drafts)
        _progress.info("%s %s", "Drafted a profile for" if found.profile in drafts else "Recognised", name)
        if not found.profile or _address(path):
            return found
        if (profile := found.profile) in drafts:
            (written := Path(folder) / profile).write_text(drafts[profile], encoding="utf-8")
            profile = str(written)
        person = BY_FILE if found.one_person else None
        source = Source.model_construct(format="tables", kind="ehr", path=path, profile=profile, person_id=person)
        _progress.debug("Trying the profile on %s", name)
        trial = try_source(name, source, found.country.value if found.country else UNKNOWN_COUNTRY, files)
        report = [line.replace(f"{folder}/", "") for line in trial.lines]
    if trial.lost > _USUAL_LIMIT:
        outcome = "max_quarantined is raised." if _limit(trial.lost) else "a run will stop. Is a table missing?"
        report.append(f"{trial.lost:.0%} of the rows are unreadable or of no known person, so {outcome}")
    return found._replace(report=tuple(report), lost=trial.lost, left=trial.left)


def _others_in(path: Path, found: Recognised) -> list[Path]:
    """The files and folders that a source leaves whole, and that have a known layout of their own."""
    others = []
    names = sorted({name.partition("/")[0] for name in found.left})
    for child in (path / name for name in names if len(names) <= _MOST_APART and (path / name).exists()):
        files = find_files(child)
        parts = [part for file in files for part in parts_of(file)]
        if {part.file.path for part in parts} <= {path / name for name in found.left} and parts:
            with suppress(InputError):
                other = recognise_tables(parts, "encoding")
                others += [child] if (other and other.profile != found.profile) or draft_redcap_profile(parts) else []
    return others


def _limit(lost: float) -> float | None:
    """One that lets this delivery pass, unless so much is lost that the profile must be wrong."""
    return math.ceil(100 * lost + 1) / 100 if _USUAL_LIMIT < lost < 0.5 else None


def _source(name: str, path: Path, folder: Path, found: Recognised) -> str:
    kinds = "ehr, claims, registry or device"
    remark = mark(f"{found.kind_doubt}. Use {kinds}") if found.kind_doubt else f"  # {kinds}" * (found.kind != "trial")
    lines = [f"format: {found.format}", f"kind: {found.kind}{remark}"]
    if address := _address(path):
        lines += [f"database: {quoted(address)}  # the password comes from PGPASSWORD"]
    else:
        lines += [f"path: {quoted(Path(os.path.relpath(path, folder)).as_posix())}"]
    lines += [f"profile: {quoted(found.profile)}"] if found.profile else []
    lines += ['person_id: "{file}"  # a person per file; or the one person\'s id'] if found.one_person else []
    if found.apart:
        lines += ["ignore_fields:", *(f"  {quoted(name)}: It is read as a source of its own." for name in found.apart)]
    if limit := _limit(found.lost):
        lines += [f"max_quarantined: {limit}  # {found.lost:.0%} of the rows are unreadable or of no known person"]
    lines += [f"# {hint}" for hint in _HINTS.get(found.format, _HINTS["fhir"])]
    return f"  # {found.evidence}\n  {quoted(name)}:\n" + "".join(f"    {line}\n" for line in lines)


def _country(sources: Iterable[Recognised]) -> str:
    told = sorted({each.country for each in sources if each.country}, key=lambda each: (bool(each.doubt), each.value))
    if len({each.value for each in told}) != 1:
        return f"{UNKNOWN_COUNTRY}  # The data do not tell. Write the three-letter code, like USA or TWN."
    return told[0].value + (mark(told[0].doubt) if told[0].doubt else "")


def write_study_file(folder: Path, paths: Sequence[Path]) -> dict[str, Recognised]:
    """Gives what was found for each source. No file is overwritten, but for the schemas."""
    found: dict[str, Recognised] = {}
    files: dict[str, str] = {}
    paths = [each for path in paths for each in _projects(_delivery(path))]
    for path in paths:
        slug = _slug(path, "source").lower()
        name = next(each for n in range(1, len(paths) + 1) if (each := slug + (f"_{n}" if n > 1 else "")) not in found)
        own = _examine(path, name, files)
        # The loop reaches these too.
        paths += (others := _others_in(path, own))
        apart = tuple(each.name for each in others)
        report = (line for line in own.report if not line.startswith(tuple(f"Left: {each}" for each in apart)))
        found[name] = own._replace(apart=apart, report=tuple(report))
    files = {name: schema_line(PROFILE_SCHEMA) + text for name, text in files.items()}
    files["study.yaml"] = schema_line(STUDY_SCHEMA) + Template(
        Path(__file__).with_name("study.template.yaml").read_text(encoding="utf-8")
    ).substitute(
        id=quoted(_slug(folder, "STUDY").upper().replace("_", "-")),
        today=creation_time().date(),
        country=_country(found.values()),
        sources="".join(_source(name, path, folder, found[name]) for name, path in zip(found, paths, strict=True)),
        cohort=draft_cohort(found, creation_time().date()),
    )
    if taken := next((folder / name for name in files if (folder / name).exists()), None):
        raise InputError(f"{taken} exists already. Move it away, or choose another folder.")
    folder.mkdir(parents=True, exist_ok=True)
    for name, text in (files | schema_files()).items():
        (folder / name).write_text(text, encoding="utf-8")
    return found
