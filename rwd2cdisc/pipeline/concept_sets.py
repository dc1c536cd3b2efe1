"""A study's concept sets, as the codes and names that the models match."""

import re
from collections.abc import Iterable
from pathlib import Path

from rwd2cdisc.bundle import read_seed
from rwd2cdisc.database import Connection, insert
from rwd2cdisc.errors import InputError
from rwd2cdisc.files.databases.snapshot import SUFFIX
from rwd2cdisc.files.source_files import find_files
from rwd2cdisc.out_folder import OutFolder
from rwd2cdisc.sources.deliveries import delivered_files
from rwd2cdisc.study.design import Members
from rwd2cdisc.study.model import Study
from rwd2cdisc.terminology.omop import Asked, Vocabulary
from rwd2cdisc.terminology.set_files import Listing, read_set_file


def charlson_set(condition: str) -> str:
    """No name of the sponsor's has a space."""
    return f"Charlson {condition}"


def _code(concept_set: str, system: str, written: str) -> dict[str, object]:
    code = written.removesuffix("*")
    # The beginning of an NDC is padded like a whole one.
    if system.upper() == "NDC" and (parts := re.fullmatch(r"(\d{4,5})-(?:(\d{3,4})-?)?", code)):
        code = parts[1].zfill(5) + (parts[2].zfill(4) if parts[2] else "")
    return {"concept_set": concept_set, "system": system, "code": code, "is_prefix": written.endswith("*")}


class _Sets:
    def __init__(self, db: Connection) -> None:
        self.db = db
        self.asked: list[Asked] = []
        self.files: set[Path] = set()

    def add_codes(self, codes: Iterable[tuple[str, str, str]]) -> None:
        insert(self.db, "settings.concept_codes", (_code(*each) for each in codes))

    def add_listing(self, name: str, listing: Listing) -> None:
        self.add_codes((name, *each) for each in listing.codes)
        self.asked += [Asked(name, *each) for each in listing.concepts]

    def add(self, name: str, members: Members) -> Listing:
        """Gives what its file excludes."""
        names = ({"concept_set": name, "name": each, "number": n} for n, each in enumerate(members.names, 1))
        insert(self.db, "settings.concept_names", names)
        codes = [(system, code) for system, codes in members.codes.items() for code in codes]
        self.add_listing(name, Listing(codes, [(each, members.descendants) for each in members.omop]))
        if not members.file:
            return Listing()
        self.files.add(members.file)
        included, excluded = read_set_file(members.file)
        self.add_listing(name, included)
        return excluded


def store_concept_sets(db: Connection, study: Study, place: Path, out: OutFolder | None) -> set[Path]:
    """Gives the files that they were read from."""
    sets = _Sets(db)
    for name, members in study.concept_sets.items():
        excepted = f"{name} except"
        insert(db, "settings.concept_sets", [{"concept_set": name, "excepted": excepted}])
        sets.add_listing(excepted, sets.add(name, members))
        without = study.concept_sets[members.without] if isinstance(members.without, str) else members.without
        if without and sets.add(excepted, without).concepts:
            raise InputError(f"{without.file} has exclusions of its own, so {name} cannot except it. Write it out.")
    if any(each.score for each in study.covariates):
        sets.add_codes(
            (charlson_set(row["condition"]), system, f"{code}*")
            for row in read_seed("charlson")
            for system, column in (("ICD9CM", "icd9"), ("ICD10CM", "icd10"), ("ICD10", "icd10"))
            for code in row[column].split()
        )
    if not sets.asked:
        return sets.files
    omop = {name: source for name, source in study.sources.items() if source.profile == "omop"}
    delivered = [
        file
        for name, source in omop.items()
        for file in (delivered_files(source, name, out) if out else find_files(source.path))
    ]
    vocabulary = Vocabulary(db, study, delivered)
    sets.add_codes(vocabulary.codes(sets.asked, place))
    return sets.files | {path for path in vocabulary.used if path.suffix != SUFFIX}
