"""The formats that look like a delivery and are not read, so that `init` can name them."""

import json
import re
from collections.abc import Iterator
from typing import Any

from rwd2cdisc.errors import InputError
from rwd2cdisc.files.source_files import SourceFile, marked_encoding
from rwd2cdisc.sources.fhir.entries import holds_json
from rwd2cdisc.sources.fhir.releases import release_shown

_HEAD = 2**20
_FORMATS = {
    r"\A[\s\x0b\ufeff]*(MSH|FHS|BHS)\W\^~": "HL7 version 2 messages. Convert them to FHIR R4, or to tables",
    r"<(\w+:)?ODM\b": "CDISC ODM. Export the data as tables; from REDCap, as CSV with its data dictionary",
    r"<\w+\s[^>]*xmlns=.http://hl7\.org/fhir.": "FHIR as XML. Export it as JSON or NDJSON",
    r"\A\s*ISA\W\d\d\W": "X12 transactions. Export the claims as tables",
    r"(?s)\A.{128}DICM": "DICOM. Export the findings as tables",
}


def _text(file: SourceFile, size: int) -> str:
    return (head := file.head(size)).decode(marked_encoding(head) or "latin-1", "ignore")


def refuse_other_formats(files: list[SourceFile]) -> None:
    for file in files[:200]:
        head = _text(file, 4096)
        if remedy := next((remedy for pattern, remedy in _FORMATS.items() if re.search(pattern, head)), None):
            raise InputError(f"{file} cannot be read: it holds {remedy}.")


def _paths(value: Any, path: str) -> Iterator[str]:
    if isinstance(value, dict):
        for key, each in value.items():
            yield from _paths(each, f"{path}.{key}" if path else key) if key != "contained" else ()
    elif isinstance(value, list):
        yield from (found for each in value for found in _paths(each, path))
    else:
        yield path


def _first_resources(text: str) -> Iterator[dict[str, Any]]:
    """Those that lie whole in the beginning of a file."""
    starts = [0, *(found.end() for found in re.finditer(r'"resource"\s*:\s*|\n(?=\{)', text))]
    for start in starts[:50]:
        try:
            resource, _ = json.JSONDecoder().raw_decode(text.lstrip("\ufeff \r\n") if not start else text, start)
        except (ValueError, RecursionError):
            continue
        if isinstance(resource, dict) and isinstance(resource.get("resourceType"), str):
            yield resource


def refuse_other_fhir(files: list[SourceFile]) -> None:
    for file in [each for each in files if holds_json(each)][:50]:
        for resource in _first_resources(_text(file, _HEAD)):
            signs = (release_shown(resource["resourceType"], path) for path in _paths(resource, ""))
            if sign := next(filter(None, signs), None):
                raise InputError(
                    f"{file}: this is FHIR {sign[1]}, as its {sign[0]} shows. Only R4 is read. "
                    "Export the data as R4, or convert it."
                )
