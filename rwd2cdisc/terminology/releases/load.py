"""A study's terminologies into the warehouse."""

from collections.abc import Callable
from pathlib import Path

from rwd2cdisc.database import Connection, insert
from rwd2cdisc.files.source_files import sha256
from rwd2cdisc.hashing import digest
from rwd2cdisc.store.schemas import renew_schema
from rwd2cdisc.store.state import refresh
from rwd2cdisc.study.load import StudyFile
from rwd2cdisc.terminology.releases import drugs, icd
from rwd2cdisc.terminology.releases.loinc import load_loinc_mapping
from rwd2cdisc.terminology.releases.meddra import load_meddra
from rwd2cdisc.terminology.releases.release import Release
from rwd2cdisc.terminology.releases.whodrug import load_whodrug

_READERS: dict[str, tuple[str, Callable[[Connection, Release], None]]] = {
    "icd_gems": ("the CMS General Equivalence Mappings", icd.load_gems),
    "fda_ndc": ("the FDA's NDC Directory", drugs.load_fda_ndc),
    "rxnorm": ("an RxNorm release", drugs.load_rxnorm),
    "athena": ("an Athena download", drugs.load_athena),
    "nhi_drugs": ("Taiwan's NHI drug list", drugs.load_nhi_drugs),
    "loinc_lb": ("CDISC's LOINC to LB mapping", load_loinc_mapping),
    "meddra": ("a MedDRA release", load_meddra),
    "whodrug": ("a WHODrug Global release", load_whodrug),
}


def _load(db: Connection, study: StudyFile, releases: list[Release], hashes: dict[Path, str]) -> None:
    renew_schema(db, "terminology")
    icd.load_built_in(db)
    for release in releases:
        _READERS[release.key][1](db, release)
        inputs = ({"path": study.name_of(path), "sha256": hashes[path], "use": release.key} for path in release.used)
        insert(db, "terminology.inputs", inputs)


def load_releases(db: Connection, study: StudyFile) -> list[str]:
    """Gives the keys of the study's releases, if they had to be read."""
    stated = study.settings.terminologies
    releases = [Release(key, title, paths) for key, (title, _) in _READERS.items() if (paths := getattr(stated, key))]
    hashes = {path: sha256(path) for path in {file.path for release in releases for file in release.files}}
    fingerprint = digest(
        [(each.key, study.name_of(file.path), hashes[file.path]) for each in releases for file in each.files]
    )
    was_read = refresh(db, "terminology", fingerprint, lambda: _load(db, study, releases, hashes))
    return [release.key for release in releases if was_read]
