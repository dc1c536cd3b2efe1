"""Where in each source a variable comes from."""

import json
import re
from collections import defaultdict
from fnmatch import fnmatchcase
from functools import cached_property
from typing import NamedTuple

from rwd2cdisc.bundle import read_seed
from rwd2cdisc.database import Connection, fetch
from rwd2cdisc.datasets.metadata import Variable
from rwd2cdisc.intermediary import ENTITY_OF_DATASET
from rwd2cdisc.store.state import recorded
from rwd2cdisc.study.fields import target_of
from rwd2cdisc.study.model import Study
from rwd2cdisc.study.profile import load_profile

# What a variable reads beside the fields whose changes are logged under it.
_READS = {
    "*TESTCD *DECOD *MODIFY *ICD10 *LOINC *TERM *TRT *CLAS*": ("code", "text"),
    "*STRES[CN] *STAT": ("value",),
    "*STRES[CNU]": ("unit",),
    "*STNRLO": ("low",),
    "*STNRHI": ("high",),
    "*DOSTXT": ("dose",),
    "USUBJID": ("person_id",),
    "DTHFL": ("death_date", "deceased"),
    "AGE": ("birth_date",),
    "RACE?*": ("race",),
    "ETHNSRC": ("ethnicity",),
    "SEXBIRTH": ("birth_sex",),
    "SEXADMIN": ("sex",),
    "GENIDENT": ("gender_identity",),
}
# A mention in a note takes its term from the note's text, and is recorded on the note's date.
_MENTIONED, _OF_A_MENTION = ("conditions", "medications"), {"value": "text", "start_date": "recorded_date"}
CONSTANT = "= "
"""In the place of a column, it comes before a value that the profile states."""
_MOST_FILES = 5
_KINDS = "select source, kind from raw.stored_records where format != 'tables' and kind is not null group by all"
_OF_TRIALS = "select dataset, variable, list(source order by source) from raw.trial_variables group by all"
_WORD = re.compile(r"(?i:sas7bdat)|\d+|[^\W\d_]+")
_COUNTS = re.compile(r"\d\d?|(19|20)\d\d")
_OF_ANY_NAME = "part csv tsv tab psv txt dat gz zip xls xlsx xlsm xlsb ods parquet sas7bdat xpt".split()


class Origin(NamedTuple):
    source: str
    table: str
    """A profile's table, a resource type or a kind of element."""
    files: str
    field: str


class Place(NamedTuple):
    """Where a kind of record has a field of the intermediary model. It is a row of audit/field_places.csv."""

    source: str
    kind: str
    entity: str
    field: str
    place: str


def fields_of(variable: Variable) -> set[str]:
    read = (
        fields
        for patterns, fields in _READS.items()
        if any(fnmatchcase(variable.name, each) for each in patterns.split())
    )
    return {*variable.fields, *(field for fields in read for field in fields)}


def _masked(file: str, known: str) -> str:
    words = {*_WORD.findall(known.lower()), *_OF_ANY_NAME}
    masked = _WORD.sub(lambda word: word[0] if word[0].lower() in words or _COUNTS.fullmatch(word[0]) else "*", file)
    return re.sub(r"\*(?:[\W_]*\*)+", "*", masked)


class Provenance:
    def __init__(self, db: Connection, study: Study) -> None:
        self.db, self.study = db, study
        self.formats = {name: source.format for name, source in study.sources.items()}
        self.paths = read_seed("source_paths")
        self.columns: dict[tuple[str, str, str, str], set[str]] = defaultdict(set)
        self.constants: set[Place] = set()
        for row in fetch(db, "from raw.fields"):
            field = row["field"] if row["entity"] == "persons" else target_of(row["entity"], row["field"]).column
            table, is_note = (row["source"], row["source_table"]), row["entity"] == "notes"
            if not row["source_columns"]:
                self.constants.add(
                    Place(*table, row["entity"], field, CONSTANT + json.loads(row["definition"])["value"])
                )
                continue
            mentions = [(each, _OF_A_MENTION[field]) for each in _MENTIONED if is_note and field in _OF_A_MENTION]
            for target in ((row["entity"], field), *mentions):
                self.columns[*table, *target].update(row["source_columns"].split("; "))

    @cached_property
    def files(self) -> dict[tuple[str, str], str]:
        """A file may be named after its patient, so each word that the profile does not know is a `*`."""
        known = {
            (name, table): " ".join((table, *stated.files))
            for name, source in self.study.sources.items()
            if source.format == "tables"
            for table, stated in load_profile(source.profile_path).tables.items()
        }
        names: dict[tuple[str, str], set[str]] = defaultdict(set)
        read = (
            "select source, kind, parse_filename(file) from (select source, kind, file from raw.stored_records "
            "where format = 'tables' union select source, kind, file from raw.record_files where rows > 0)"
        )
        for source, kind, file in self.db.execute(read).fetchall():
            names[source, kind].add(_masked(file, known[source, kind]))
        return {key: ", ".join(sorted(each)) for key, each in names.items() if len(each) <= _MOST_FILES}

    @cached_property
    def feeds(self) -> dict[str, list[tuple[str, str]]]:
        """The sources and kinds of the records behind each dataset of SDTM, once the lineage is built."""
        feeds: dict[str, list[tuple[str, str]]] = defaultdict(list)
        if "model.rwd2cdisc.audit_feeds" in recorded(self.db):
            for row in fetch(self.db, "from audit.audit_feeds where dataset not like 'AD%' order by all"):
                feeds[row["dataset"]].append((row["source"], row["kind"]))
        return feeds

    @cached_property
    def trial_sources(self) -> dict[tuple[str, str], list[str]]:
        """The trials that have each variable of each dataset."""
        return {(dataset, name): sources for dataset, name, sources in self.db.execute(_OF_TRIALS).fetchall()}

    def _places(self, source: str, kind: str, entity: str, fields: set[str]) -> list[str]:
        if self.formats[source] == "tables":
            return sorted(
                {column for field in fields for column in self.columns.get((source, kind, entity, field), ())}
            )
        return [
            row["path"]
            for row in self.paths
            if (row["format"], row["entity"]) == (self.formats[source], entity)
            and fields & set(row["fields"].split())
            and any(fnmatchcase(kind, pattern) for pattern in row["records"].split("|"))
        ]

    def places(self) -> list[Place]:
        """Of every field, in the kinds of record that the sources have."""
        found = [Place(*key, column) for key, columns in self.columns.items() for column in columns]
        found += [
            Place(source, kind, row["entity"], field, row["path"])
            for source, kind in self.db.execute(_KINDS).fetchall()
            for row in self.paths
            if row["format"] == self.formats[source]
            and any(fnmatchcase(kind, pattern) for pattern in row["records"].split("|"))
            for field in row["fields"].split()
        ]
        return sorted({*found, *self.constants})

    def of(self, dataset: str, variable: Variable) -> list[Origin]:
        entity = ENTITY_OF_DATASET.get(dataset, "observations")
        fields = fields_of(variable) if not variable.predecessor else set()
        found = [(source, kind, self._places(source, kind, entity, fields)) for source, kind in self.feeds[dataset]]
        found += [(source, dataset, [variable.name]) for source in self.trial_sources.get((dataset, variable.name), ())]
        return [
            Origin(source, kind, self.files.get((source, kind), ""), "; ".join(places))
            for source, kind, places in found
            if places
        ]
