"""A concept set in a file: a table of systems and codes, or an expression that ATLAS exported."""

import json
import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from rwd2cdisc.errors import InputError
from rwd2cdisc.files.intake import parts_of
from rwd2cdisc.files.named_columns import has_columns, read_named_columns
from rwd2cdisc.files.source_files import SourceFile

_COLUMNS = ("system", "code")
JSON_LIMIT = 2**26


@dataclass
class Listing:
    codes: list[tuple[str, str]] = field(default_factory=list)
    concepts: list[tuple[int, bool]] = field(default_factory=list)
    """OMOP's ids, each with whether its descendants belong too."""


def _read_table(path: Path) -> Listing:
    parts, listing = parts_of(SourceFile(path, path.name)), Listing()
    for part in [part for part in parts if has_columns(part, _COLUMNS)] or parts[:1]:
        for locator, cells in read_named_columns(part, _COLUMNS, _COLUMNS, as_shown=True):
            if not cells["system"] or not re.fullmatch(r"[^*,;|]+\*?", cells["code"]):
                raise InputError(f"{path}, {locator}: give a system and one code, or a code's beginning and one *.")
            listing.codes.append((cells["system"], cells["code"]))
    return listing


def _items(path: Path) -> list[Any]:
    if path.stat().st_size > JSON_LIMIT:
        raise InputError(f"{path} is larger than the limit of 64 MiB. Check that it is one concept set.")
    try:
        stated = json.loads(path.read_bytes())
        return list(stated.get("expression", stated)["items"])
    except (ValueError, AttributeError, KeyError, TypeError, RecursionError):
        raise InputError(
            f'{path} is no concept set of ATLAS. Save the JSON of one set\'s Export tab, which begins with "items".'
        ) from None


def _read_atlas(path: Path) -> tuple[Listing, Listing]:
    included, excluded = Listing(), Listing()
    for number, item in enumerate(_items(path), 1):
        try:
            concept, listing = item["concept"], excluded if item.get("isExcluded") else included
            # ATLAS lets one tick the descendants of a concept that is not standard, and so has none.
            has_descendants = bool(item.get("includeDescendants")) and concept.get("STANDARD_CONCEPT", "S") in (
                "S",
                "C",
            )
            listing.concepts.append((int(concept["CONCEPT_ID"]), has_descendants))
        except (AttributeError, KeyError, TypeError, ValueError):
            raise InputError(f"{path}, item {number}: it has no concept.CONCEPT_ID. Export the set again.") from None
        if concept.get("VOCABULARY_ID") and concept.get("CONCEPT_CODE"):
            listing.codes.append((str(concept["VOCABULARY_ID"]), str(concept["CONCEPT_CODE"])))
    return included, excluded


def read_set_file(path: Path) -> tuple[Listing, Listing]:
    """What it includes, and what it excludes."""
    if not path.is_file():
        raise InputError(f"{path} is a folder. Let a concept set's file name a table or ATLAS's JSON.")
    included, excluded = _read_atlas(path) if path.suffix.lower() == ".json" else (_read_table(path), Listing())
    if not included.codes and not included.concepts:
        raise InputError(f"{path} lists no code. Give it the columns system and code, and a row for each.")
    return included, excluded
