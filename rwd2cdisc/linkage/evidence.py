"""The crosswalks' rows and the probabilistic pairs, as tables for the models."""

from importlib.metadata import version

from rwd2cdisc.database import Connection, insert
from rwd2cdisc.hashing import digest
from rwd2cdisc.linkage.crosswalk import read_crosswalk
from rwd2cdisc.linkage.probabilistic import find_candidates
from rwd2cdisc.store.state import recorded, refresh
from rwd2cdisc.study.load import StudyFile
from rwd2cdisc.study.people import Linkage


def _store_candidates(db: Connection, linkage: Linkage) -> None:
    db.execute("truncate linkage.candidates")
    if linkage.probabilistic:
        db.from_arrow(find_candidates(db, linkage.review_above)).insert_into("linkage.candidates")


def store_link_evidence(db: Connection, study: StudyFile) -> None:
    db.execute("truncate linkage.crosswalk")
    linkage = study.settings.linkage
    for path in linkage.crosswalk:
        insert(db, "linkage.crosswalk", read_crosswalk(study, path))
    sources = [recorded(db).get(f"source {name}") for name in study.settings.sources]
    fingerprint = digest(linkage.probabilistic and version("splink"), linkage.review_above, sources)
    refresh(db, "candidates", fingerprint, lambda: _store_candidates(db, linkage))
