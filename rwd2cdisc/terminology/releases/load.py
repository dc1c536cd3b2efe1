"""A study's terminologies into the warehouse."""

from collections.abc import Callable

from rwd2cdisc.database import Connection, insert, read_sql
from rwd2cdisc.sources.files import sha256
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


def load_releases(db: Connection, study: StudyFile) -> list[str]:
    """Gives the keys of the releases that the study supplies."""
    db.execute("drop schema if exists terminology cascade")
    db.execute(read_sql(__file__, "schema"))
    icd.load_descriptions(db)
    icd.load_built_in_gem(db)
    supplied = {key: paths for key in _READERS if (paths := getattr(study.settings.terminologies, key))}
    for key, paths in supplied.items():
        title, read = _READERS[key]
        release = Release(key, title, paths)
        read(db, release)
        db.execute("delete from settings.inputs where use = ?", [key])
        inputs = ({"path": study.name_of(path), "sha256": sha256(path), "use": key} for path in release.used)
        insert(db, "settings.inputs", inputs)
    return list(supplied)
