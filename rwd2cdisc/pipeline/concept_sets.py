"""A study's concept sets, as the codes and names that the models match."""

from collections.abc import Iterable, Iterator
from pathlib import Path

from rwd2cdisc.bundle import read_seed
from rwd2cdisc.database import Connection, insert
from rwd2cdisc.errors import InputError
from rwd2cdisc.files.databases.snapshot import SUFFIX
from rwd2cdisc.files.source_files import find_files
from rwd2cdisc.out_folder import OutFolder
from rwd2cdisc.sources.deliveries import delivered_files
from rwd2cdisc.study.concept_sets import Members
from rwd2cdisc.study.model import Study
from rwd2cdisc.terminology.code_entries import read_entries
from rwd2cdisc.terminology.omop import Asked, Vocabulary
from rwd2cdisc.terminology.set_files import Listing, read_set_file


def charlson_set(condition: str) -> str:
    """No name of the sponsor's has a space."""
    return f"Charlson {condition}"


def _rows(concept_set: str, listed: Iterable[tuple[str, str]]) -> Iterator[dict[str, object]]:
    for system, cell in dict.fromkeys(listed):
        for entry in read_entries(system, cell):
            row: dict[str, object] = {"concept_set": concept_set, "system": system, "entry": entry.written}
            yield from (
                row | {"fault": entry.fault, "is_range": entry.is_range} | each._asdict() for each in entry.sought
            )


class _Sets:
    def __init__(self, db: Connection) -> None:
        self.db = db
        self.asked: list[Asked] = []
        self.files: set[Path] = set()

    def add_codes(self, codes: Iterable[tuple[str, str, str]], is_prefix: bool = False) -> None:
        """Those of a vocabulary, which are what they are."""
        keys = ("concept_set", "system", "code", "is_prefix")
        insert(self.db, "settings.concept_codes", (dict(zip(keys, (*each, is_prefix), strict=True)) for each in codes))

    def add_listing(self, name: str, listing: Listing) -> None:
        if listing.are_as_written:
            insert(self.db, "settings.concept_codes", _rows(name, listing.codes))
        else:
            self.add_codes((name, *each) for each in listing.codes)
        self.asked += [Asked(name, *each, listing.is_standard.get(each[0], True)) for each in listing.concepts]

    def add(self, name: str, members: Members) -> Listing:
        """Gives what its file excludes."""
        names = ({"concept_set": name, "name": each, "number": n} for n, each in enumerate(members.names, 1))
        insert(self.db, "settings.concept_names", names)
        entries = [(system, code) for system, codes in members.codes.items() for code in codes]
        self.add_listing(name, Listing(entries, [(each, members.descendants) for each in members.omop], True))
        if not members.file:
            return Listing()
        included, excluded = read_set_file(members.file)
        if members.file not in self.files:
            insert(self.db, "settings.unread_sheets", ({"name": each} for each in included.unread_sheets))
        self.files.add(members.file)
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
        if without and sets.add(excepted, without):
            raise InputError(f"{without.file} has exclusions of its own, so {name} cannot except it. Write it out.")
    if any(each.score for each in study.covariates):
        beginnings = (
            (charlson_set(row["condition"]), system, code)
            for row in read_seed("charlson")
            for system, column in (("ICD9CM", "icd9"), ("ICD10CM", "icd10"), ("ICD10", "icd10"))
            for code in row[column].split()
        )
        sets.add_codes(beginnings, is_prefix=True)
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
