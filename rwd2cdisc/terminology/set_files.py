"""A concept set in a file: a table of systems and codes, or an expression that ATLAS exported."""

import json
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from rwd2cdisc.errors import InputError
from rwd2cdisc.terminology.set_tables import read_set_table

JSON_LIMIT = 2**26
_NEVER_STANDARD = ("ICD9CM", "ICD10", "ICD10CM", "ICD10CN", "ICD10GM", "CIM10", "KCD7", "Read")


@dataclass
class Listing:
    codes: list[tuple[str, str]] = field(default_factory=list)
    """Each with its system."""
    concepts: list[tuple[int, bool]] = field(default_factory=list)
    """OMOP's ids, each with whether its descendants belong too."""
    are_as_written: bool = False
    """Whether the codes are as people write them, with ranges and wildcards, and not as a vocabulary has them."""
    is_standard: dict[int, bool | None] = field(default_factory=dict)
    """As the file says of a concept. One that is not has no descendants, which is then no sign of a missing table."""
    unread_sheets: list[str] = field(default_factory=list)

    def __bool__(self) -> bool:
        return bool(self.codes or self.concepts)


def _read_table(path: Path) -> tuple[Listing, Listing]:
    rows, unread = read_set_table(path)
    included, excluded = Listing(are_as_written=True, unread_sheets=unread), Listing(are_as_written=True)
    for row in rows:
        (excluded if row.is_excluded else included).codes.append((row.system, row.cell))
    return included, excluded


def _is_standard(concept: dict[str, Any]) -> bool | None:
    if mark := concept.get("STANDARD_CONCEPT"):
        return {"S": True, "C": True, "N": False}.get(mark)
    says_not = concept.get("STANDARD_CONCEPT_CAPTION") == "Non-Standard"
    return False if says_not or concept.get("VOCABULARY_ID") in _NEVER_STANDARD else None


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
            listing.concepts.append((omop_id := int(concept["CONCEPT_ID"]), bool(item.get("includeDescendants"))))
            listing.is_standard[omop_id] = _is_standard(concept)
        except (AttributeError, KeyError, TypeError, ValueError):
            raise InputError(f"{path}, item {number}: it has no concept.CONCEPT_ID. Export the set again.") from None
        if concept.get("VOCABULARY_ID") and concept.get("CONCEPT_CODE"):
            listing.codes.append((str(concept["VOCABULARY_ID"]), str(concept["CONCEPT_CODE"])))
    return included, excluded


def read_set_file(path: Path) -> tuple[Listing, Listing]:
    """What it includes, and what it excludes."""
    if not path.is_file():
        raise InputError(f"{path} is a folder. Let a concept set's file name a table or ATLAS's JSON.")
    included, excluded = _read_atlas(path) if path.suffix.lower() == ".json" else _read_table(path)
    if excluded and not included:
        raise InputError(f"{path} excludes every code that it lists. Mark the codes that belong to the set.")
    if not included:
        raise InputError(f"{path} lists no code. Give it the columns system and code, and a row for each.")
    return included, excluded
