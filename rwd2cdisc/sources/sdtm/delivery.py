"""Which files of a trial's delivery hold which dataset, and their rows as text in temporary tables."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice
from pathlib import PurePosixPath

import pyarrow as pa
from lxml import etree

from rwd2cdisc.database import Connection, quote, scalar
from rwd2cdisc.errors import InputError
from rwd2cdisc.files.dataset_files import JSON_SUFFIXES, Column, DatasetFile, open_dataset
from rwd2cdisc.files.source_files import SourceFile
from rwd2cdisc.sources.records import FileUse
from rwd2cdisc.text import XPT_NAME

_DESIGN = ("TS", "TI", "TV", "TD", "TM")
LOOKUPS = ("TA", "TE", "DI")
"""The datasets without subjects that the rows of subjects refer to."""
_FORMATS = (".xpt", ".sas7bdat", *JSON_SUFFIXES)
"""Of one dataset in several formats, the first is read."""
_WESTERN = "cp1252"
_BATCH = 50_000
_APART = FileUse("not read", "it describes the trial, whose own package is submitted apart", is_meant=True)


@dataclass
class Received:
    """One domain, such as QS, from all the files into which it was split. All SUPP-- datasets are SUPPQUAL."""

    name: str
    label: str = ""
    columns: dict[str, Column] = field(default_factory=dict)

    @property
    def table(self) -> str:
        """With the columns file, locator and position, and one for each variable."""
        return quote(f"received {self.name}")

    def column(self, *names: str) -> str:
        """SQL for the first of these variables that has a value. -- stands for the domain's code."""
        present = [name for each in names if (name := each.replace("--", self.name)) in self.columns]
        return f"coalesce({', '.join(map(cell, present))})" if present else "null::varchar"


def cell(variable: str) -> str:
    """A variable's column, which no column of ours is named like."""
    return quote(f"t {variable}")


def _domain(dataset: DatasetFile) -> str | None:
    names = [each.name for each in dataset.columns]
    if "RDOMAIN" in names and {"QNAM", "RELID"} & {*names}:
        return "SUPPQUAL" if "QNAM" in names else "RELREC"
    if "DOMAIN" not in names:
        return dataset.name if dataset.name == "RELSUB" else None
    return dataset.name[:2] if len(dataset.name) <= 4 and not dataset.name.startswith("AP") else dataset.name


def _load_rows(db: Connection, dataset: DatasetFile, into: Received) -> None:
    names, rows = [f"t {each.name}" for each in dataset.columns], enumerate(dataset.rows(), 1)
    before = scalar(db, f"select count(*) from {into.table}")
    while batch := list(islice(rows, _BATCH)):
        columns = [pa.array(each, pa.large_string()) for each in zip(*(row for _, row in batch), strict=True)]
        db.register("batch", pa.table([pa.array(number for number, _ in batch), *columns], ["number", *names]))
        db.execute(
            f"insert into {into.table} by name select ? as file, 'row ' || number as locator, "
            f"{before} + number as position, * exclude (number) from batch",
            [dataset.file.name],
        )
        db.unregister("batch")


class Delivery:
    def __init__(self, db: Connection, name: str, encoding: str | None) -> None:
        self.db, self.name, self.encoding = db, name, encoding
        self.uses: dict[str, FileUse] = {}
        self.received: dict[str, Received] = {}
        self.guessed: list[str] = []
        """The files that were taken to be in Windows' Western encoding."""

    def _open(self, file: SourceFile) -> DatasetFile | None:
        try:
            return open_dataset(file, self.encoding)
        except UnicodeDecodeError:
            return self._as_western(file)

    def _as_western(self, file: SourceFile) -> DatasetFile:
        """A transport file does not state its encoding, and most are written by SAS on Windows."""
        if self.encoding or file.name in self.guessed or file.suffix in JSON_SUFFIXES:
            raise InputError(f"{file} is not text in its encoding. Set sources.{self.name}.encoding in study.yaml.")
        self.guessed.append(file.name)
        return open_dataset(file, _WESTERN) or self._as_western(file)

    def _chosen(self, files: list[SourceFile]) -> Iterator[tuple[str, DatasetFile]]:
        """Each with its domain, but for those that repeat another."""
        found: dict[str, list[DatasetFile]] = defaultdict(list)
        for file in files:
            is_document = file.suffix in (".xml", ".xsl", ".pdf", ".html")
            self.uses[file.name] = _APART if is_document else FileUse("not read", "it is no dataset")
            if dataset := self._open(file):
                found[dataset.name].append(dataset)
        for name, copies in sorted(found.items()):
            copies.sort(key=lambda it: (*_FORMATS, it.file.suffix).index(it.file.suffix))
            first, domain = copies[0], _domain(copies[0])
            for other in copies[1:]:
                if other.file.suffix == first.file.suffix:
                    raise InputError(
                        f"{first.file} and {other.file} are both {name}. Keep one, or give each trial its own source."
                    )
                self.uses[other.file.name] = FileUse("not read", f"it repeats {first.file.name}", is_meant=True)
            whole = f"SUPP{name[4:6]}" if domain == "SUPPQUAL" else domain
            if whole != name and whole in found and PurePosixPath(first.file.name).parent.name.lower() == "split":
                self.uses[first.file.name] = FileUse("not read", f"it is a part of {whole}", is_meant=True)
            elif domain in _DESIGN:
                self.uses[first.file.name] = _APART
            elif not domain or not (domain in LOOKUPS or any(it.name == "USUBJID" for it in first.columns)):
                self.uses[first.file.name] = FileUse("not read", "it is no SDTM dataset of subjects")
            else:
                self.uses[first.file.name] = FileUse("lookup" if domain in LOOKUPS else "read", f"as {domain}")
                yield domain, first

    def _add(self, domain: str, dataset: DatasetFile) -> None:
        names = [each.name for each in dataset.columns]
        if wrong := [it for it in (domain, *names) if not XPT_NAME.fullmatch(it) or names.count(it) > 1]:
            raise InputError(f"{dataset.file}: the name {wrong[0]} repeats, or does not fit XPT. Export it as SDTM.")
        if domain not in self.received:
            self.received[domain] = Received(domain, dataset.label if dataset.name == domain else "")
            table = self.received[domain].table
            self.db.execute(
                f"create or replace temporary table {table} (file varchar, locator varchar, position bigint)"
            )
        into = self.received[domain]
        for column in dataset.columns:
            known = into.columns.setdefault(column.name, column)
            into.columns[column.name] = known._replace(is_number=known.is_number and column.is_number)
            self.db.execute(f"alter table {into.table} add if not exists {cell(column.name)} varchar")
        try:
            _load_rows(self.db, dataset, into)
        except UnicodeDecodeError:
            self.db.execute(f"delete from {into.table} where file = ?", [dataset.file.name])
            self._add(domain, self._as_western(dataset.file))

    def load(self, files: list[SourceFile]) -> None:
        for domain, dataset in self._chosen(files):
            self._add(domain, dataset)


def dictionaries_in(file: SourceFile) -> set[tuple[str, str]]:
    """The name and the version of each dictionary that a define.xml names."""
    parser = etree.XMLParser(resolve_entities=False, no_network=True, recover=True)
    with file.open() as stream:
        root = etree.fromstring(stream.read() or b"<empty/>", parser)
    lists = () if root is None else root.iter("{*}ExternalCodeList")
    return {(each.get("Dictionary", ""), each.get("Version", "")) for each in lists}
