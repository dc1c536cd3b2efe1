"""The codes that OMOP concept ids stand for, from the vocabulary of an Athena download or of a source."""

from collections.abc import Iterable
from contextlib import suppress
from fnmatch import fnmatchcase
from pathlib import Path
from typing import NamedTuple

from rwd2cdisc.database import Connection, insert, named_queries, scalar
from rwd2cdisc.errors import InputError
from rwd2cdisc.files.intake import open_part, parts_of
from rwd2cdisc.files.named_columns import has_columns
from rwd2cdisc.files.sheet import name_key
from rwd2cdisc.files.source_files import SourceFile
from rwd2cdisc.study.model import Study
from rwd2cdisc.terminology.releases.release import Release

_COLUMNS = {
    "concept": ["concept_id", "vocabulary_id", "concept_code"],
    "concept_ancestor": ["ancestor_concept_id", "descendant_concept_id"],
    "concept_relationship": ["concept_id_1", "concept_id_2", "relationship_id", "invalid_reason"],
}


class Asked(NamedTuple):
    concept_set: str
    concept_id: int
    has_descendants: bool
    is_standard: bool | None = True


class Vocabulary:
    """Its tables may have tens of millions of rows, so only those of the concepts in question are kept."""

    def __init__(self, db: Connection, study: Study, delivered: list[SourceFile]) -> None:
        """`delivered` has the files of the OMOP sources."""
        self.db, self.release = db, Release("athena", "an OMOP vocabulary", study.terminologies.athena)
        self.delivered, self.queries = delivered, named_queries(__file__, "omop")
        self.used: set[Path] = set()

    def _files(self, table: str) -> list[SourceFile]:
        patterns, files = (f"{table}.*", f"*_{table}.*", f"*.{table}.*"), [*self.release.files, *self.delivered]
        return [file for file in files if any(fnmatchcase(file.base_name, each) for each in patterns)] or [
            file for file in self.delivered for part in parts_of(file)[:1] if has_columns(part, _COLUMNS[table])
        ]

    def _load(self, table: str, key: str, among: str, *more: str) -> None:
        columns, where = [*_COLUMNS[table], *more], f"try_cast({key} as bigint) in (select concept_id from {among})"
        self.db.execute(f"create or replace temporary table {table} ({' varchar, '.join(columns)} varchar)")
        for file in self._files(table):
            self.used.add(file.path)
            if file.suffix in (".csv", ".tsv", ".txt"):
                self.release.load(self.db, "omop_rows", file, columns, where=where)
                self.db.execute(f"insert into {table} from omop_rows")
                continue
            sheet = open_part(parts_of(file)[0], set(map(name_key, columns)), None, None)
            keys = [name_key(name) for name in sheet.header]
            if missing := [name for name in columns if name_key(name) not in keys]:
                raise self.release.mismatch(file, f"it has no column {missing[0].upper()}")
            sheet.load(self.db, "omop_rows")
            cells = ", ".join(f"c{keys.index(name_key(name))} as {name}" for name in columns)
            self.db.execute(f"insert into {table} from (select {cells} from omop_rows) where {where}")

    def _descend(self, place: Path) -> None:
        self._load("concept_ancestor", "ancestor_concept_id", "omop_asked where has_descendants")
        if scalar(self.db, self.queries["has_unmarked"]):
            # A CONCEPT table without that column leaves them in doubt, which is the error below.
            with suppress(InputError):
                self._load("concept", "concept_id", "omop_asked where is_standard is null", "standard_concept")
                self.db.execute(self.queries["mark_not_standard"])
        if unknown := self.db.execute(self.queries["without_ancestry"]).fetchall():
            name, ids = unknown[0]
            raise InputError(
                f"{place}: the concept set {name} asks for the descendants of {ids}, and no CONCEPT_ANCESTOR table "
                "lists them. Add that table to the OMOP source, or point terminologies.athena at a download with it. "
                "A concept that is not standard has no descendants: ask for none."
            )

    def codes(self, asked: Iterable[Asked], place: Path) -> list[tuple[str, str, str]]:
        """Each set's systems and codes: of its concepts, and of those that map to them."""
        self.db.execute(self.queries["start"])
        insert(self.db, "omop_asked", (each._asdict() for each in asked))
        if scalar(self.db, "select bool_or(has_descendants) from omop_asked"):
            self._descend(place)
            self.db.execute(self.queries["add_descendants"])
        self._load("concept_relationship", "concept_id_2", "omop_asked")
        self.db.execute(self.queries["add_mapped"])
        self._load("concept", "concept_id", "omop_asked")
        return self.db.execute(self.queries["codes"]).fetchall()
