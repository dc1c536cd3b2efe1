"""A dataset with its labels and types, from a SAS transport file, a SAS data set or Dataset-JSON."""

import codecs
import io
import json
import math
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import islice
from typing import Any, NamedTuple

import pyreadstat

from rwd2cdisc.errors import InputError
from rwd2cdisc.files import sas_files
from rwd2cdisc.files.source_files import SourceFile

JSON_SUFFIXES = (".ndjson", ".json", ".dsjc")
JSON_LIMIT = 2**30
"""Of a Dataset-JSON file that is one document, which is read into memory."""
_JSON_NUMBERS = ("integer", "float", "double", "decimal")
_HEAD = 2**16
Cells = Sequence[object]


class Column(NamedTuple):
    name: str
    label: str
    is_number: bool


@dataclass(frozen=True)
class DatasetFile:
    file: SourceFile
    name: str
    label: str
    columns: list[Column]
    cells: Callable[[], Iterable[Cells]]

    def rows(self) -> Iterator[list[str | None]]:
        """As text. A number keeps every digit that tells it from its neighbours."""
        with _reading(self.file):
            for number, row in enumerate(islice(self.cells(), self.file.most_rows), 1):
                if not isinstance(row, list | tuple) or len(row) != len(self.columns):
                    raise InputError(
                        f"{self.file}, row {number}: it has not one value for each column. Export it again."
                    )
                yield [_text(cell) for cell in row]


def _text(cell: object) -> str | None:
    if isinstance(cell, float):
        return None if math.isnan(cell) else str(int(cell)) if cell.is_integer() else repr(cell)
    return None if cell is None else str(cell).rstrip(" ") or None


@contextmanager
def _reading(file: SourceFile) -> Iterator[None]:
    try:
        yield
    except UnicodeDecodeError:
        raise
    except (pyreadstat.ReadstatError, pyreadstat.PyreadstatError, ValueError, KeyError, TypeError) as error:
        raise InputError(f"{file} cannot be read as a dataset ({error}). Get a whole copy.") from None


def _open_sas(file: SourceFile, is_transport: bool, encoding: str | None) -> DatasetFile:
    described = sas_files.description(file, is_transport, encoding)
    kinds, labels = described.readstat_variable_types, described.column_names_to_labels
    columns = [Column(name.upper(), labels[name] or "", kinds[name] != "string") for name in described.column_names]
    slices = sas_files.transport_slices if is_transport else sas_files.data_set_slices

    def cells() -> Iterator[Cells]:
        rows = file.most_rows or max(sas_files.SLICE_CELLS // max(len(columns), 1), 1)
        for _, found in slices(file, encoding, rows, True):
            yield from zip(*found.values(), strict=True)

    name = described.table_name or file.base_name.removesuffix(file.suffix)
    return DatasetFile(file, name.upper(), described.file_label or "", columns, cells)


def _lines(file: SourceFile) -> Iterator[Any]:
    with file.open() as stream:
        yield from (json.loads(line) for line in io.TextIOWrapper(stream, "utf-8-sig") if line.strip())


def _document(file: SourceFile) -> Any:
    if len(content := file.head(JSON_LIMIT + 1)) > JSON_LIMIT:
        raise InputError(f"{file} is larger than the limit of 1 GiB for Dataset-JSON. Export NDJSON or XPT.")
    return json.loads(content.removeprefix(codecs.BOM_UTF8))


def _open_json(file: SourceFile) -> DatasetFile:
    """Version 1.1 may also be a line of metadata and a line for each row. In 1.0 each row begins with its number."""
    head = _document(file) if file.suffix == ".json" else next(_lines(file))
    if older := head.get("clinicalData") or head.get("referenceData"):
        (head,) = older["itemGroupData"].values()
    stated, rows = (head["items"], head["itemData"]) if older else (head["columns"], head.get("rows", []))
    skipped = int(stated[0]["name"] == "ITEMGROUPDATASEQ")
    kind = "type" if older else "dataType"
    columns = [Column(it["name"].upper(), it.get("label") or "", it[kind] in _JSON_NUMBERS) for it in stated[skipped:]]

    def cells() -> Iterator[Cells]:
        count = 0
        for row in rows if file.suffix == ".json" else islice(_lines(file), 1, None):
            count += 1
            yield row[skipped:]
        if str(count) != str(head["records"]):
            raise InputError(f"{file} states {head['records']} rows and has {count:,}. Get a whole copy.")

    return DatasetFile(file, head["name"].upper(), head.get("label") or "", columns, cells)


def open_dataset(file: SourceFile, encoding: str | None) -> DatasetFile | None:
    """None for a file of any other format. It raises UnicodeDecodeError, as do its rows, for a wrong encoding."""
    head = file.head(_HEAD)
    is_transport = head.startswith(b"HEADER RECORD*******LIB")
    with _reading(file):
        if is_transport or file.suffix in (".sas7bdat", ".xpt"):
            return _open_sas(file, is_transport or file.suffix == ".xpt", encoding)
        is_json = file.suffix in JSON_SUFFIXES and re.search(rb'"(datasetJSONVersion|itemGroupData)"', head)
        return _open_json(file) if is_json else None
